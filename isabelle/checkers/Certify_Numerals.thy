section \<open>Arithmetic on binary numerals\<close>

theory Certify_Numerals
  imports Certify_Inference
begin

text \<open>
  The judgment that an operator gives a result. The operator is an argument, so a rule stays in
  normal form when the operator is a lambda.
\<close>

definition computes :: "(nat \<Rightarrow> nat \<Rightarrow> nat) \<Rightarrow> nat \<Rightarrow> nat \<Rightarrow> nat \<Rightarrow> bool" where
  "computes f a b c \<longleftrightarrow> f a b = c"

subsection \<open>Positive numbers, one bit at a time\<close>

text \<open>The rules for several bits at once are composed from these.\<close>

context
  fixes m n k s :: num
  notes [simp] = num_eq_iff nat_of_num_add nat_of_num_mult
    and [simp del] = add_num_simps mult_num_simps
begin

lemma bits_add:
  shows bits_add_one_one: "num.One + num.One = num.Bit0 num.One"
    and bits_add_one_0: "num.One + num.Bit0 n = num.Bit1 n"
    and bits_add_one_1: "num.One + n = k \<Longrightarrow> num.One + num.Bit1 n = num.Bit0 k"
    and bits_add_swap: "n + m = k \<Longrightarrow> m + n = k"
    and bits_add_0_0: "m + n = k \<Longrightarrow> num.Bit0 m + num.Bit0 n = num.Bit0 k"
    and bits_add_0_1: "m + n = k \<Longrightarrow> num.Bit0 m + num.Bit1 n = num.Bit1 k"
    and bits_add_1_0: "m + n = k \<Longrightarrow> num.Bit1 m + num.Bit0 n = num.Bit1 k"
    and bits_add_1_1: "m + n + num.One = k \<Longrightarrow> num.Bit1 m + num.Bit1 n = num.Bit0 k"
  by simp_all

lemma bits_carry:
  shows bits_carry_one_one: "num.One + num.One + num.One = num.Bit1 num.One"
    and bits_carry_one_0: "num.One + n = k \<Longrightarrow> num.One + num.Bit0 n + num.One = num.Bit0 k"
    and bits_carry_one_1: "num.One + n = k \<Longrightarrow> num.One + num.Bit1 n + num.One = num.Bit1 k"
    and bits_carry_swap: "n + m + num.One = k \<Longrightarrow> m + n + num.One = k"
    and bits_carry_0_0: "m + n = k \<Longrightarrow> num.Bit0 m + num.Bit0 n + num.One = num.Bit1 k"
    and bits_carry_0_1: "m + n + num.One = k \<Longrightarrow> num.Bit0 m + num.Bit1 n + num.One = num.Bit0 k"
    and bits_carry_1_0: "m + n + num.One = k \<Longrightarrow> num.Bit1 m + num.Bit0 n + num.One = num.Bit0 k"
    and bits_carry_1_1: "m + n + num.One = k \<Longrightarrow> num.Bit1 m + num.Bit1 n + num.One = num.Bit1 k"
  by simp_all

lemma bits_times:
  shows bits_times_one: "num.One * n = n"
    and bits_times_0: "m * n = k \<Longrightarrow> num.Bit0 m * n = num.Bit0 k"
    and bits_times_1: "m * n = k \<Longrightarrow> num.Bit0 k + n = s \<Longrightarrow> num.Bit1 m * n = s"
    and bits_times_swap: "n * m = k \<Longrightarrow> m * n = k"
  by (simp_all add: algebra_simps)

end

subsection \<open>Natural numbers\<close>

text \<open>A number is written \<open>0\<close>, \<open>1\<close> or \<open>numeral m\<close>.\<close>

context
  fixes a b c d p q r :: nat and m n k :: num
  notes [simp] = computes_def
begin

lemma nat_bits:
  shows nat_bits_one: "(1::nat) = numeral num.One"
    and nat_bits_numeral: "(numeral m :: nat) = numeral m"
  by simp_all

lemma computes_plus:
  shows computes_zero_plus: "computes (+) 0 b b"
    and computes_plus_zero: "computes (+) a 0 a"
    and computes_plus_positive:
      "a = numeral m \<Longrightarrow> b = numeral n \<Longrightarrow> c = numeral k \<Longrightarrow> m + n = k \<Longrightarrow> computes (+) a b c"
  by auto

lemma computes_times:
  shows computes_zero_times: "computes (*) 0 b 0"
    and computes_times_zero: "computes (*) a 0 0"
    and computes_times_positive:
      "a = numeral m \<Longrightarrow> b = numeral n \<Longrightarrow> c = numeral k \<Longrightarrow> m * n = k \<Longrightarrow> computes (*) a b c"
  by auto

lemma nat_order:
  shows le_by_difference: "computes (+) a d b \<Longrightarrow> a \<le> b"
    and less_by_difference: "computes (+) a d b \<Longrightarrow> d = numeral k \<Longrightarrow> a < b"
    and unequal_if_less: "a < b \<Longrightarrow> a \<noteq> b"
    and unequal_if_greater: "b < a \<Longrightarrow> a \<noteq> b"
    and nonzero_if_numeral: "a = numeral k \<Longrightarrow> a \<noteq> 0"
  by auto

lemma computes_minus:
  shows computes_minus_exact: "computes (+) c b a \<Longrightarrow> computes (-) a b c"
    and computes_minus_cut: "a \<le> b \<Longrightarrow> computes (-) a b 0"
  by auto

lemma computes_div:
  shows computes_div_zero: "computes (div) a 0 0"
    and computes_div_positive:
      "computes (*) q b p \<Longrightarrow> computes (+) p r a \<Longrightarrow> r < b \<Longrightarrow> computes (div) a b q"
  by auto

lemma computes_mod:
  shows computes_mod_zero: "computes (mod) a 0 a"
    and computes_mod_positive:
      "computes (*) q b p \<Longrightarrow> computes (+) p r a \<Longrightarrow> r < b \<Longrightarrow> computes (mod) a b r"
  by auto

lemma computes_equal:
  shows computes_eq_true: "computes (\<lambda>a b. if a = b then 1 else 0) a a 1"
    and computes_eq_false: "a \<noteq> b \<Longrightarrow> computes (\<lambda>a b. if a = b then 1 else 0) a b 0"
    and computes_ne_false: "computes (\<lambda>a b. if a \<noteq> b then 1 else 0) a a 0"
    and computes_ne_true: "a \<noteq> b \<Longrightarrow> computes (\<lambda>a b. if a \<noteq> b then 1 else 0) a b 1"
  by simp_all

lemma computes_less:
  shows computes_lt_true: "a < b \<Longrightarrow> computes (\<lambda>a b. if a < b then 1 else 0) a b 1"
    and computes_lt_false: "b \<le> a \<Longrightarrow> computes (\<lambda>a b. if a < b then 1 else 0) a b 0"
    and computes_le_true: "a \<le> b \<Longrightarrow> computes (\<lambda>a b. if a \<le> b then 1 else 0) a b 1"
    and computes_le_false: "b < a \<Longrightarrow> computes (\<lambda>a b. if a \<le> b then 1 else 0) a b 0"
  by simp_all

lemma computes_greater:
  shows computes_gt_true: "b < a \<Longrightarrow> computes (\<lambda>a b. if a > b then 1 else 0) a b 1"
    and computes_gt_false: "a \<le> b \<Longrightarrow> computes (\<lambda>a b. if a > b then 1 else 0) a b 0"
    and computes_ge_true: "b \<le> a \<Longrightarrow> computes (\<lambda>a b. if a \<ge> b then 1 else 0) a b 1"
    and computes_ge_false: "a < b \<Longrightarrow> computes (\<lambda>a b. if a \<ge> b then 1 else 0) a b 0"
  by simp_all

end

ML_file \<open>ml/bits.ML\<close>
ML_file \<open>ml/numerals.ML\<close>

end
