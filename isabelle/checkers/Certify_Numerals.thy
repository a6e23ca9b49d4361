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

context
  fixes m n k s :: num
  notes [simp] = num_eq_iff nat_of_num_add nat_of_num_mult
    and [simp del] = add_num_simps mult_num_simps
begin

lemma bits_add:
  "num.One + num.One = num.Bit0 num.One"
  "num.One + num.Bit0 n = num.Bit1 n"
  "num.One + n = k \<Longrightarrow> num.One + num.Bit1 n = num.Bit0 k"
  "n + m = k \<Longrightarrow> m + n = k"
  "m + n = k \<Longrightarrow> num.Bit0 m + num.Bit0 n = num.Bit0 k"
  "m + n = k \<Longrightarrow> num.Bit0 m + num.Bit1 n = num.Bit1 k"
  "m + n = k \<Longrightarrow> num.Bit1 m + num.Bit0 n = num.Bit1 k"
  "m + n + num.One = k \<Longrightarrow> num.Bit1 m + num.Bit1 n = num.Bit0 k"
  by simp_all

lemma bits_carry:
  "num.One + num.One + num.One = num.Bit1 num.One"
  "num.One + n = k \<Longrightarrow> num.One + num.Bit0 n + num.One = num.Bit0 k"
  "num.One + n = k \<Longrightarrow> num.One + num.Bit1 n + num.One = num.Bit1 k"
  "n + m + num.One = k \<Longrightarrow> m + n + num.One = k"
  "m + n = k \<Longrightarrow> num.Bit0 m + num.Bit0 n + num.One = num.Bit1 k"
  "m + n + num.One = k \<Longrightarrow> num.Bit0 m + num.Bit1 n + num.One = num.Bit0 k"
  "m + n + num.One = k \<Longrightarrow> num.Bit1 m + num.Bit0 n + num.One = num.Bit0 k"
  "m + n + num.One = k \<Longrightarrow> num.Bit1 m + num.Bit1 n + num.One = num.Bit1 k"
  by simp_all

lemma bits_times:
  "num.One * n = n"
  "m * n = k \<Longrightarrow> num.Bit0 m * n = num.Bit0 k"
  "m * n = k \<Longrightarrow> num.Bit0 k + n = s \<Longrightarrow> num.Bit1 m * n = s"
  "n * m = k \<Longrightarrow> m * n = k"
  by (simp_all add: algebra_simps)

end

subsection \<open>Natural numbers\<close>

text \<open>A number is written \<open>0\<close>, \<open>1\<close> or \<open>numeral m\<close>.\<close>

context
  fixes a b c d p q r :: nat and m n k :: num
  notes [simp] = computes_def
begin

lemma nat_bits: "(1::nat) = numeral num.One" "(numeral m :: nat) = numeral m"
  by simp_all

lemma computes_plus:
  "computes (+) 0 b b"
  "computes (+) a 0 a"
  "a = numeral m \<Longrightarrow> b = numeral n \<Longrightarrow> c = numeral k \<Longrightarrow> m + n = k \<Longrightarrow> computes (+) a b c"
  by auto

lemma computes_times:
  "computes (*) 0 b 0"
  "computes (*) a 0 0"
  "a = numeral m \<Longrightarrow> b = numeral n \<Longrightarrow> c = numeral k \<Longrightarrow> m * n = k \<Longrightarrow> computes (*) a b c"
  by auto

lemma nat_order:
  "computes (+) a d b \<Longrightarrow> a \<le> b"
  "computes (+) a d b \<Longrightarrow> d = numeral k \<Longrightarrow> a < b"
  "a < b \<Longrightarrow> a \<noteq> b"
  "b < a \<Longrightarrow> a \<noteq> b"
  "a = numeral k \<Longrightarrow> a \<noteq> 0"
  by auto

lemma computes_minus:
  "computes (+) c b a \<Longrightarrow> computes (-) a b c"
  "a \<le> b \<Longrightarrow> computes (-) a b 0"
  by auto

lemma computes_div:
  "computes (div) a 0 0"
  "computes (*) q b p \<Longrightarrow> computes (+) p r a \<Longrightarrow> r < b \<Longrightarrow> computes (div) a b q"
  by auto

lemma computes_mod:
  "computes (mod) a 0 a"
  "computes (*) q b p \<Longrightarrow> computes (+) p r a \<Longrightarrow> r < b \<Longrightarrow> computes (mod) a b r"
  by auto

lemma computes_equal:
  "computes (\<lambda>a b. if a = b then 1 else 0) a a 1"
  "a \<noteq> b \<Longrightarrow> computes (\<lambda>a b. if a = b then 1 else 0) a b 0"
  "computes (\<lambda>a b. if a \<noteq> b then 1 else 0) a a 0"
  "a \<noteq> b \<Longrightarrow> computes (\<lambda>a b. if a \<noteq> b then 1 else 0) a b 1"
  by simp_all

lemma computes_less:
  "a < b \<Longrightarrow> computes (\<lambda>a b. if a < b then 1 else 0) a b 1"
  "b \<le> a \<Longrightarrow> computes (\<lambda>a b. if a < b then 1 else 0) a b 0"
  "a \<le> b \<Longrightarrow> computes (\<lambda>a b. if a \<le> b then 1 else 0) a b 1"
  "b < a \<Longrightarrow> computes (\<lambda>a b. if a \<le> b then 1 else 0) a b 0"
  by simp_all

lemma computes_greater:
  "b < a \<Longrightarrow> computes (\<lambda>a b. if a > b then 1 else 0) a b 1"
  "a \<le> b \<Longrightarrow> computes (\<lambda>a b. if a > b then 1 else 0) a b 0"
  "b \<le> a \<Longrightarrow> computes (\<lambda>a b. if a \<ge> b then 1 else 0) a b 1"
  "a < b \<Longrightarrow> computes (\<lambda>a b. if a \<ge> b then 1 else 0) a b 0"
  by simp_all

end

ML_file \<open>ml/bits.ML\<close>
ML_file \<open>ml/numerals.ML\<close>

end
