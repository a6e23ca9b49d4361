section \<open>From claims to sequents and back\<close>

theory Certify_Theses
  imports Certify_Sequents Certify_BelowAdequacy
begin

text \<open>
  For each valuation, the statement of a claim at those numbers is equivalent to its sequents at
  that valuation. So one translation serves the claim being proved and the claims that it uses.
\<close>

definition holds_at :: "valuation \<Rightarrow> assertion \<Rightarrow> bool" where
  "holds_at \<rho> G \<longleftrightarrow> (\<forall>k. G k \<rho> \<rho>)"

lemma holds_at_rules:
  shows holds_at_sequent: "entails Truth G \<Longrightarrow> holds_at \<rho> G"
    and holds_at_first: "holds_at \<rho> (Both F G) \<Longrightarrow> holds_at \<rho> F"
    and holds_at_second: "holds_at \<rho> (Both F G) \<Longrightarrow> holds_at \<rho> G"
  by (simp_all add: holds_at_def entails_def)

lemma holds_at_below: "holds_at \<rho> (Below a b) \<longleftrightarrow> refines (a \<rho>) (b \<rho>)"
  by (simp add: holds_at_def refines_def)

lemma sequent_if_holds: "fits 0 n a \<Longrightarrow> (\<And>\<rho>. holds_at \<rho> (Below a b)) \<Longrightarrow> entails Truth (Below a b)"
  by (rule entailsI) (simp add: holds_at_below, blast intro: below_trans fits_below)

subsection \<open>Quantified variables\<close>

definition with_number :: "valuation \<Rightarrow> nat \<Rightarrow> nat \<Rightarrow> valuation" where
  "with_number \<rho> i n = \<rho>(i := closed_value (NNat n))"

lemma variable_rules:
  shows variable_any: "numbers \<rho> i = numbers \<rho> i"
    and variable_here: "n = numbers (with_number \<rho> i n) i"
    and variable_there: "i \<noteq> j \<Longrightarrow> n = numbers \<rho> i \<Longrightarrow> n = numbers (with_number \<rho> j m) i"
  by (simp_all add: with_number_def numbers_def)

subsection \<open>Terms\<close>

definition erases :: "valuation \<Rightarrow> name list \<Rightarrow> exp \<Rightarrow> sterm \<Rightarrow> bool" where
  "erases \<rho> xs e t \<longleftrightarrow> t \<rho> = erase xs e \<and> FV e \<subseteq> set xs"

lemma erases_closed: "erases \<rho> [] e t \<Longrightarrow> erases \<rho> xs e t"
  using erase_anywhere [of e xs] by (simp add: erases_def)

lemma erases_rules:
  shows erases_name: "(d \<equiv> e) \<Longrightarrow> erases \<rho> [] e t \<Longrightarrow> erases \<rho> [] d t"
    and erases_here: "erases \<rho> (x # xs) (EVar x) (SVar 0)"
    and erases_there: "x \<noteq> y \<Longrightarrow> computes (+) i 1 j \<Longrightarrow> erases \<rho> xs (EVar x) (SVar i) \<Longrightarrow>
      erases \<rho> (y # xs) (EVar x) (SVar j)"
    and erases_literal: "PConst n = p \<Longrightarrow> erases \<rho> xs (ENat n) (SPoly p)"
    and erases_quantified: "n = numbers \<rho> i \<Longrightarrow> erases \<rho> xs (ENat n) (SPoly (PAtom i))"
    and erases_lam: "erases \<rho> (x # xs) d a \<Longrightarrow> erases \<rho> xs (ELam x d) (SLam a)"
    and erases_app: "erases \<rho> xs d a \<Longrightarrow> erases \<rho> xs e b \<Longrightarrow> erases \<rho> xs (EApp d e) (SApp a b)"
    and erases_prim: "erases \<rho> xs d a \<Longrightarrow> erases \<rho> xs e b \<Longrightarrow>
      erases \<rho> xs (EPrim f d e) (SPrim f a b)"
    and erases_if: "erases \<rho> xs d a \<Longrightarrow> erases \<rho> xs e b \<Longrightarrow> erases \<rho> xs g c \<Longrightarrow>
      erases \<rho> xs (EIf d e g) (SIf a b c)"
  by (auto simp: erases_def computes_def)

subsection \<open>Arithmetic\<close>

text \<open>A term has the value of a number of HOL, or is nonzero just if a formula holds.\<close>

definition calculates :: "valuation \<Rightarrow> sterm \<Rightarrow> nat \<Rightarrow> bool" where
  "calculates \<rho> t n \<longleftrightarrow> leads (t \<rho>) (NNat n)"

definition decides :: "valuation \<Rightarrow> sterm \<Rightarrow> bool \<Rightarrow> bool" where
  "decides \<rho> t P \<longleftrightarrow> (\<exists>n. calculates \<rho> t n \<and> (P \<longleftrightarrow> n \<noteq> 0))"

lemma decides_leads:
  assumes "decides \<rho> c P"
  shows "leads (NIf (c \<rho>) a b) (if P then a else b)"
proof -
  from assms obtain n where c: "leads (c \<rho>) (NNat n)" and "P \<longleftrightarrow> n \<noteq> 0"
    unfolding decides_def calculates_def by blast
  then show ?thesis by (intro leads_trans [OF leads_under [OF evaluating_test c] leads_one]) simp
qed

lemma calculates_rules:
  shows calculates_literal: "PConst n = p \<Longrightarrow> calculates \<rho> (SPoly p) n"
    and calculates_quantified: "n = numbers \<rho> i \<Longrightarrow> calculates \<rho> (SPoly (PAtom i)) n"
    and decides_nonzero: "calculates \<rho> t n \<Longrightarrow> decides \<rho> t (n \<noteq> 0)"
  by (auto simp: calculates_def decides_def leads_refl)

lemma decides_comparison: "calculates \<rho> t (if P then 1 else 0) \<Longrightarrow> decides \<rho> t P"
  by (drule decides_nonzero) (simp split: if_splits)

lemma calculates_prim:
  assumes "calculates \<rho> a m" and "calculates \<rho> b n" and "f m n \<equiv> k"
  shows "calculates \<rho> (SPrim f a b) k"
proof -
  have "leads (NPrim f (a \<rho>) (b \<rho>)) (NPrim f (NNat m) (b \<rho>))"
    using assms(1) unfolding calculates_def by (rule leads_under [OF evaluating_first])
  moreover have "leads (NPrim f (NNat m) (b \<rho>)) (NPrim f (NNat m) (NNat n))"
    using assms(2) unfolding calculates_def by (intro leads_under [OF evaluating_second]) simp_all
  moreover have "leads (NPrim f (NNat m) (NNat n)) (NNat k)" by (simp add: leads_one assms(3))
  ultimately show ?thesis unfolding calculates_def SPrim_def by (blast intro: leads_trans)
qed

lemma calculates_if:
  "decides \<rho> c P \<Longrightarrow> calculates \<rho> a m \<Longrightarrow> calculates \<rho> b n \<Longrightarrow>
    calculates \<rho> (SIf c a b) (if P then m else n)"
  unfolding calculates_def SIf_def by (erule leads_trans [OF decides_leads]) simp

text \<open>Under the condition \<open>P\<close>, the term \<open>g\<close> is \<open>t\<close>. Otherwise it is \<open>u\<close>.\<close>

definition guarded :: "valuation \<Rightarrow> bool \<Rightarrow> sterm \<Rightarrow> sterm \<Rightarrow> sterm \<Rightarrow> bool" where
  "guarded \<rho> P t u g \<longleftrightarrow> leads (g \<rho>) (if P then t \<rho> else u \<rho>)"

lemma guarded_rules:
  shows guarded_always: "guarded \<rho> True t u t"
    and guarded_if: "decides \<rho> c P \<Longrightarrow> guarded \<rho> P t u (SIf c t u)"
  by (simp_all only: guarded_def SIf_def if_True leads_refl decides_leads)

lemma guarded_below:
  assumes "guarded \<rho> P t SBottom g"
  shows "holds_at \<rho> (Below g b) \<longleftrightarrow> (P \<longrightarrow> refines (t \<rho>) (b \<rho>))"
  unfolding holds_at_below refines_leads [OF assms [unfolded guarded_def]]
  by (simp add: refines_def below_stuck)

subsection \<open>Statements\<close>

lemma thesis_equivalent:
  assumes "erases \<rho> [] d a" and "erases \<rho> [] e b"
    and "guarded \<rho> P a SBottom g" and "guarded \<rho> P b SBottom h"
  shows "(P \<longrightarrow> d \<simeq> e) \<longleftrightarrow> holds_at \<rho> (Both (Below g b) (Below h a))"
proof -
  have "holds_at \<rho> (Both F G) \<longleftrightarrow> holds_at \<rho> F \<and> holds_at \<rho> G" for F G by (auto simp: holds_at_def)
  with assms(1,2) show ?thesis
    by (auto simp: assms(3,4) [THEN guarded_below] erases_def equivalent_iff_refines)
qed

lemma thesis_evaluates:
  assumes "erases \<rho> [] e b" and "calculates \<rho> t n" and "guarded \<rho> P t SBottom g"
  shows "(P \<longrightarrow> run e (ONat n)) \<longleftrightarrow> holds_at \<rho> (Below g b)"
  using assms(1) refines_leads [OF assms(2) [unfolded calculates_def]]
  by (simp add: guarded_below [OF assms(3)] erases_def run_number_iff refines_number)

lemma thesis_halts:
  assumes "erases \<rho> [] e b" and "guarded \<rho> P (SPoly (PConst 0)) SBottom g"
  shows "(P \<longrightarrow> (\<exists>v. e \<longrightarrow>* v \<and> isval v)) \<longleftrightarrow> holds_at \<rho> (Below g (SApp (SLam (SPoly (PConst 0))) b))"
proof -
  have discard: "evaluating (NApp (NLam (NNat 0)))" by (simp add: evaluating_argument)
  have "gives (NApp (NLam (NNat 0)) a) (NNat 0)" if "gives a w" for a w
    using leads_gives [OF leads_under [OF discard gives_leads [OF that]]] gives_nvalue [OF that]
    by (simp add: gives_step gives_value)
  then have "gives (NApp (NLam (NNat 0)) a) (NNat 0) \<longleftrightarrow> (\<exists>w. gives a w)" for a
    using gives_inside [OF discard] by blast
  with assms(1) show ?thesis
    by (simp add: guarded_below [OF assms(2)] erases_def halts_iff_gives refines_number)
qed

lemma thesis_diverges:
  assumes "erases \<rho> [] e a" and "guarded \<rho> P a SBottom g"
  shows "(P \<longrightarrow> E e [] = {} \<and> run e OBad) \<longleftrightarrow> holds_at \<rho> (Below g SBottom)"
  using assms(1)
  by (simp add: guarded_below [OF assms(2)] erases_def run_bad_iff_empty empty_iff_valueless
    refines_valueless gives_stuck)

lemma thesis_runs:
  assumes "erases \<rho> [] e b" and "guarded \<rho> P b u g" and "holds_at \<rho> (Runs g)"
  shows "P \<longrightarrow> diverge e"
  using assms leads_endless [of "g \<rho>" "b \<rho>"]
  by (auto simp: erases_def guarded_def holds_at_def intro!: endless_diverge)

lemma statement_rules:
  shows statement_gives: "P \<longleftrightarrow> Q \<Longrightarrow> P \<Longrightarrow> Q"
    and statement_from: "P \<longleftrightarrow> Q \<Longrightarrow> Q \<Longrightarrow> P"
    and statement_guard: "P \<Longrightarrow> True \<longrightarrow> P"
    and statement_plain: "True \<longrightarrow> P \<Longrightarrow> P"
  by simp_all

ML_file \<open>ml/translation.ML\<close>
ML_file \<open>ml/theses.ML\<close>

end
