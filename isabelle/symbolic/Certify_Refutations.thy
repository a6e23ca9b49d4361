section \<open>Refuting facts about numbers\<close>

theory Certify_Refutations
  imports Certify_AssertionsProofs
begin

abbreviation (input) Less :: "poly \<Rightarrow> poly \<Rightarrow> assertion" where
  "Less p q \<equiv> Bound (POp (+) p (PConst 1)) q"

abbreviation (input) Zero :: "poly \<Rightarrow> assertion \<Rightarrow> assertion" where
  "Zero x G \<equiv> Given (Bound x (PConst 0)) G"

abbreviation (input) Equal :: "poly \<Rightarrow> poly \<Rightarrow> assertion \<Rightarrow> assertion" where
  "Equal p q G \<equiv> Given (Bound p q) (Given (Bound q p) G)"

context
  includes symbolic_syntax
begin

lemma bound_rules:
  shows bound_as_written: "a = p \<Longrightarrow> b = q \<Longrightarrow> \<Gamma> \<tturnstile> Given (Bound p q) G \<Longrightarrow> \<Gamma> \<tturnstile> Given (Bound a b) G"
    and bound_by_refutation: "\<Gamma> \<tturnstile> Given (Less q p) Absurd \<Longrightarrow> \<Gamma> \<tturnstile> Bound p q"
    and bound_cases: "\<Gamma> \<tturnstile> Given (Bound p q) G \<Longrightarrow> \<Gamma> \<tturnstile> Given (Less q p) G \<Longrightarrow> \<Gamma> \<tturnstile> G"
    and bound_none: "\<Gamma> \<tturnstile> Bound (PConst 0) (PConst 0)"
    and bound_absurd: "\<Gamma> \<tturnstile> Bound p q \<Longrightarrow> POp (+) (POp (+) q (PConst 1)) d = p \<Longrightarrow> \<Gamma> \<tturnstile> Absurd"
  by (hypsubst?, pointwise, force)+

lemma bound_sum:
  "\<Gamma> \<tturnstile> Bound p q \<Longrightarrow> \<Gamma> \<tturnstile> Bound a b \<Longrightarrow> POp (+) (POp (*) c a) p = p' \<Longrightarrow>
    POp (+) (POp (*) c b) q = q' \<Longrightarrow> \<Gamma> \<tturnstile> Bound p' q'"
  by (hypsubst, pointwise, simp add: add_mono)

subsection \<open>What an operator gives\<close>

lemma result_of_returns:
  assumes "\<Gamma> \<tturnstile> Returns t (SPrim f a b) v" and "amounts a p" "amounts b q" "amounts v x"
  shows "\<Gamma> \<tturnstile> Result f p q x"
proof (rule entailsI)
  fix k l r assume "world k l r" "\<Gamma> k l r"
  with assms(1) have "gives (NPrim f (a r) (b r)) (v r)" by (auto dest: entailsD)
  with assms(2,3) [THEN amounts_value, of r] have "amount (v r) = f (amount (a r)) (amount (b r))"
    by (elim nvalue_cases) (simp_all add: gives_stuck gives_step gives_value)
  with assms(2-4) [THEN amounts_amount, of r] show "Result f p q x k l r" by simp
qed

lemma remainder_bounds:
  assumes "\<Gamma> \<tturnstile> Result (div) p q d" and "\<Gamma> \<tturnstile> Result (mod) p q x" and "POp (+) (POp (*) q d) x = s"
  shows remainder_at_most: "\<Gamma> \<tturnstile> Bound s p" and remainder_at_least: "\<Gamma> \<tturnstile> Bound p s"
  using assms(1,2) unfolding assms(3) [symmetric] by (pointwise, simp)+

lemma cases_sub:
  "\<Gamma> \<tturnstile> Result (-) p q x \<Longrightarrow> \<Gamma> \<tturnstile> Given (Bound p q) (Zero x Absurd) \<Longrightarrow>
    \<Gamma> \<tturnstile> Equal (POp (+) x q) p Absurd \<Longrightarrow> \<Gamma> \<tturnstile> Absurd"
  by pointwise (simp split: nat_diff_split_asm)

lemma cases_div:
  "\<Gamma> \<tturnstile> Result (div) p q x \<Longrightarrow> \<Gamma> \<tturnstile> Zero q (Zero x Absurd) \<Longrightarrow>
    \<Gamma> \<tturnstile> Given (Bound (POp (*) q x) p) (Given (Less p (POp (+) (POp (*) q x) q)) Absurd) \<Longrightarrow>
    \<Gamma> \<tturnstile> Absurd"
proof pointwise
  have "n \<noteq> 0 \<Longrightarrow> Suc m \<le> n * (m div n) + n" for m n :: nat
    using mod_less_divisor [of n m] mult_div_mod_eq [of n m] by linarith
  then show "Result (div) p q x k l r \<Longrightarrow> Zero q (Zero x Absurd) k l r \<Longrightarrow>
    Given (Bound (POp (*) q x) p) (Given (Less p (POp (+) (POp (*) q x) q)) Absurd) k l r \<Longrightarrow>
    Absurd k l r" for k l r
    by (cases "q (numbers r) = 0") simp_all
qed

lemma cases_mod:
  "\<Gamma> \<tturnstile> Result (mod) p q x \<Longrightarrow> \<Gamma> \<tturnstile> Zero q Absurd \<Longrightarrow> \<Gamma> \<tturnstile> Given (Less x q) Absurd \<Longrightarrow> \<Gamma> \<tturnstile> Absurd"
  by pointwise (simp add: Suc_le_eq)

lemma cases_comparisons:
  shows cases_eq: "\<Gamma> \<tturnstile> Result (\<lambda>a b. if a = b then 1 else 0) p q x \<Longrightarrow>
      \<Gamma> \<tturnstile> Equal p q (Equal (PConst 1) x Absurd) \<Longrightarrow> \<Gamma> \<tturnstile> Given (Less p q) (Zero x Absurd) \<Longrightarrow>
      \<Gamma> \<tturnstile> Given (Less q p) (Zero x Absurd) \<Longrightarrow> \<Gamma> \<tturnstile> Absurd"
    and cases_ne: "\<Gamma> \<tturnstile> Result (\<lambda>a b. if a \<noteq> b then 1 else 0) p q x \<Longrightarrow>
      \<Gamma> \<tturnstile> Equal p q (Zero x Absurd) \<Longrightarrow> \<Gamma> \<tturnstile> Given (Less p q) (Equal (PConst 1) x Absurd) \<Longrightarrow>
      \<Gamma> \<tturnstile> Given (Less q p) (Equal (PConst 1) x Absurd) \<Longrightarrow> \<Gamma> \<tturnstile> Absurd"
    and cases_lt: "\<Gamma> \<tturnstile> Result (\<lambda>a b. if a < b then 1 else 0) p q x \<Longrightarrow>
      \<Gamma> \<tturnstile> Given (Less p q) (Equal (PConst 1) x Absurd) \<Longrightarrow>
      \<Gamma> \<tturnstile> Given (Bound q p) (Zero x Absurd) \<Longrightarrow> \<Gamma> \<tturnstile> Absurd"
    and cases_le: "\<Gamma> \<tturnstile> Result (\<lambda>a b. if a \<le> b then 1 else 0) p q x \<Longrightarrow>
      \<Gamma> \<tturnstile> Given (Bound p q) (Equal (PConst 1) x Absurd) \<Longrightarrow>
      \<Gamma> \<tturnstile> Given (Less q p) (Zero x Absurd) \<Longrightarrow> \<Gamma> \<tturnstile> Absurd"
    and cases_gt: "\<Gamma> \<tturnstile> Result (\<lambda>a b. if a > b then 1 else 0) p q x \<Longrightarrow>
      \<Gamma> \<tturnstile> Given (Less q p) (Equal (PConst 1) x Absurd) \<Longrightarrow>
      \<Gamma> \<tturnstile> Given (Bound p q) (Zero x Absurd) \<Longrightarrow> \<Gamma> \<tturnstile> Absurd"
    and cases_ge: "\<Gamma> \<tturnstile> Result (\<lambda>a b. if a \<ge> b then 1 else 0) p q x \<Longrightarrow>
      \<Gamma> \<tturnstile> Given (Bound q p) (Equal (PConst 1) x Absurd) \<Longrightarrow>
      \<Gamma> \<tturnstile> Given (Less p q) (Zero x Absurd) \<Longrightarrow> \<Gamma> \<tturnstile> Absurd"
  by (pointwise, simp split: if_splits)+

end

hide_const (open) Less Zero Equal

ML_file \<open>ml/refutations.ML\<close>
ML_file \<open>ml/matching.ML\<close>

end
