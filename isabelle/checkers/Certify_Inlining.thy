section \<open>Running the AFP's optimizer\<close>

theory Certify_Inlining
  imports Decl_Sem_Fun_PL.Optimizer Certify_Terms
begin

text \<open>The equations of @{const opt}, one rule for each way that they can go.\<close>

lemma is_value_rules:
  shows is_value_nat: "is_value (ENat n)"
    and is_value_lam: "FV a = {} \<Longrightarrow> is_value (ELam x a)"
    and not_is_value_open: "y \<in> FV a \<Longrightarrow> \<not> is_value (ELam x a)"
    and not_is_value_other: "\<not> isval e \<Longrightarrow> \<not> is_value e"
  by auto

lemma opt_variable: "opt (EVar x) k = EVar x"
  by simp

lemma opt_number: "opt (ENat n) k = ENat n"
  by simp

lemma opt_lambda: "opt a k = a' \<Longrightarrow> opt (ELam x a) k = ELam x a'"
  by simp

lemma opt_application:
  shows opt_app_too_deep: "opt a 0 = a' \<Longrightarrow> opt b 0 = b' \<Longrightarrow> opt (EApp a b) 0 = EApp a' b'"
    and opt_app_no_lambda:
      "opt a k = a' \<Longrightarrow> opt b k = b' \<Longrightarrow> \<not> is_lambda a' \<Longrightarrow> opt (EApp a b) k = EApp a' b'"
    and opt_app_no_value:
      "opt a k = a' \<Longrightarrow> opt b k = b' \<Longrightarrow> \<not> is_value b' \<Longrightarrow> opt (EApp a b) k = EApp a' b'"
  by (cases k; simp add: is_lambda_def Let_def split: exp.split)+

lemma opt_inline:
  assumes "opt a k = ELam x e" and "opt b k = v" and "is_value v"
    and "subst x v e = e'" and "computes (+) 1 j k" and "opt e' j = r"
  shows "opt (EApp a b) k = r"
  using assms by (auto simp: computes_def Let_def)

lemma opt_operator:
  shows opt_prim_fold:
      "opt a k = ENat m \<Longrightarrow> opt b k = ENat n \<Longrightarrow> computes f m n r \<Longrightarrow> opt (EPrim f a b) k = ENat r"
    and opt_prim_left:
      "opt a k = a' \<Longrightarrow> opt b k = b' \<Longrightarrow> \<not> is_number a' \<Longrightarrow> opt (EPrim f a b) k = EPrim f a' b'"
    and opt_prim_right:
      "opt a k = a' \<Longrightarrow> opt b k = b' \<Longrightarrow> \<not> is_number b' \<Longrightarrow> opt (EPrim f a b) k = EPrim f a' b'"
  by (simp_all add: computes_def is_number_def Let_def split: exp.split)

lemma opt_conditional:
  shows opt_if_zero: "opt a k = ENat 0 \<Longrightarrow> opt c k = r \<Longrightarrow> opt (EIf a b c) k = r"
    and opt_if_nonzero: "opt a k = ENat n \<Longrightarrow> n \<noteq> 0 \<Longrightarrow> opt b k = r \<Longrightarrow> opt (EIf a b c) k = r"
    and opt_if_kept:
      "opt a k = a' \<Longrightarrow> opt b k = b' \<Longrightarrow> opt c k = c' \<Longrightarrow> \<not> is_number a' \<Longrightarrow>
        opt (EIf a b c) k = EIf a' b' c'"
  by (simp_all add: is_number_def Let_def split: exp.split)

ML_file \<open>ml/inlining.ML\<close>

end
