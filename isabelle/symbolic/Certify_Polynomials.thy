section \<open>Normal forms of polynomials\<close>

theory Certify_Polynomials
  imports Certify_Unknowns Certify_Numerals Certify_Evidence
begin

text \<open>
  Sums and products merge sorted lists. No rule mentions the order: it only makes the replay find
  equal forms for equal polynomials.
\<close>

context
  notes [simp] = fun_eq_iff computes_def algebra_simps
begin

lemma poly_plus:
  shows poly_zero_plus: "POp (+) (PConst 0) q = q"
    and poly_plus_zero: "POp (+) p (PConst 0) = p"
    and poly_plus_left: "POp (+) p q = r \<Longrightarrow> POp (+) (PTerm c m p) q = PTerm c m r"
    and poly_plus_right: "POp (+) p q = r \<Longrightarrow> POp (+) p (PTerm c m q) = PTerm c m r"
    and poly_plus_both: "computes (+) a b c \<Longrightarrow> POp (+) p q = r \<Longrightarrow>
      POp (+) (PTerm a m p) (PTerm b m q) = PTerm c m r"
  by auto

lemma monomial_times:
  shows monomial_one_times: "POp (*) (PConst 1) n = n"
    and monomial_times_one: "POp (*) m (PConst 1) = m"
    and monomial_times_left: "POp (*) m n = k \<Longrightarrow> POp (*) (PFactor i m) n = PFactor i k"
    and monomial_times_right: "POp (*) m n = k \<Longrightarrow> POp (*) m (PFactor i n) = PFactor i k"
  by (hypsubst?, simp)+

lemma poly_times:
  shows poly_zero_times: "POp (*) (PConst 0) q = PConst 0"
    and poly_times_zero: "POp (*) p (PConst 0) = PConst 0"
    and poly_one_times: "POp (*) (PNumeral 1) q = q"
    and poly_term_times: "computes (*) a b c \<Longrightarrow> POp (*) m n = k \<Longrightarrow>
      POp (*) (PTerm a m (PConst 0)) q = r \<Longrightarrow>
      POp (*) (PTerm a m (PConst 0)) (PTerm b n q) = PTerm c k r"
    and poly_sum_times: "POp (*) (PTerm a m (PConst 0)) q = r \<Longrightarrow> POp (*) p q = s \<Longrightarrow>
      POp (+) r s = t \<Longrightarrow> POp (*) (PTerm a m p) q = t"
  unfolding computes_def by (hypsubst?, simp)+

lemma poly_normal:
  shows poly_exact: "(p :: poly) = p"
    and poly_constant: "PConst c = PNumeral c"
    and poly_operands: "a = p \<Longrightarrow> b = q \<Longrightarrow> POp f p q = r \<Longrightarrow> POp f a b = r"
    and poly_computes: "PConst i = p \<Longrightarrow> PConst j = q \<Longrightarrow> PConst c = r \<Longrightarrow> computes f i j c \<Longrightarrow>
      POp f p q = r"
  unfolding computes_def by (hypsubst?, simp)+

end

subsection \<open>The unknowns in use\<close>

lemma index_order:
  shows index_zero: "0 \<le> (n :: nat)"
    and index_same: "n \<le> (n :: nat)"
  by simp_all

lemma agree_refl [simp]: "agree n x x"
  and agree_trans: "agree n x y \<Longrightarrow> agree n y z \<Longrightarrow> agree n x z"
  and agree_fewer: "agree n x y \<Longrightarrow> m \<le> n \<Longrightarrow> agree m x y"
  by (simp_all add: agree_def)

lemma withinD: "within n f \<Longrightarrow> agree n x y \<Longrightarrow> f y = f x"
  unfolding within_def by blast

lemma withinI: "(\<And>x y. agree n x y \<Longrightarrow> f y = f x) \<Longrightarrow> within n f"
  unfolding within_def by blast

lemma within_more: "within m f \<Longrightarrow> m \<le> n \<Longrightarrow> within n f"
  by (rule withinI, erule withinD, erule agree_fewer)

lemma poly_within:
  shows within_const: "within n (PConst c)"
    and within_factor: "computes (+) i 1 j \<Longrightarrow> j \<le> n \<Longrightarrow> within n m \<Longrightarrow> within n (PFactor i m)"
    and within_term: "within n m \<Longrightarrow> within n p \<Longrightarrow> within n (PTerm c m p)"
proof -
  show "within n (PConst c)" by (rule withinI) simp
  show "within n (PFactor i m)" if "computes (+) i 1 j" "j \<le> n" "within n m"
    using that(1,2)
    by (intro withinI) (frule withinD [OF that(3)], auto simp: computes_def agree_def)
  show "within n (PTerm c m p)" if "within n m" "within n p"
    by (rule withinI) (frule withinD [OF that(1)], drule withinD [OF that(2)], simp)
qed

lemma within_poly_more: "within m (p :: poly) \<Longrightarrow> m \<le> n \<Longrightarrow> within n p"
  by (rule within_more)

ML_file \<open>ml/forward.ML\<close>
ML_file \<open>ml/indices.ML\<close>
ML_file \<open>ml/polynomials.ML\<close>

end
