section \<open>Facts about the syntax of terms\<close>

theory Certify_Terms
  imports Decl_Sem_Fun_PL.SmallStepLam Certify_Numerals
begin

text \<open>
  The side conditions of the semantics, as syntax-directed rules. Where a rule has a case for closed
  terms, that case spares a walk over the term.
\<close>

subsection \<open>Free variables\<close>

definition scoped :: "name list \<Rightarrow> exp \<Rightarrow> bool" where
  "scoped xs e \<longleftrightarrow> FV e \<subseteq> set xs"

lemma scoped_rules:
  shows scoped_weaken: "FV e = {} \<Longrightarrow> scoped xs e"
    and scoped_here: "scoped (x # xs) (EVar x)"
    and scoped_there: "scoped xs (EVar x) \<Longrightarrow> scoped (y # xs) (EVar x)"
    and scoped_nat: "scoped xs (ENat n)"
    and scoped_lam: "scoped (x # xs) a \<Longrightarrow> scoped xs (ELam x a)"
    and scoped_app: "scoped xs a \<Longrightarrow> scoped xs b \<Longrightarrow> scoped xs (EApp a b)"
    and scoped_prim: "scoped xs a \<Longrightarrow> scoped xs b \<Longrightarrow> scoped xs (EPrim f a b)"
    and scoped_if: "scoped xs a \<Longrightarrow> scoped xs b \<Longrightarrow> scoped xs c \<Longrightarrow> scoped xs (EIf a b c)"
  by (auto simp: scoped_def)

lemma scoped_closed: "scoped [] e \<Longrightarrow> FV e = {}"
  by (simp add: scoped_def)

text \<open>What is known of a term in the scope of its own free variables serves in any other.\<close>

lemma scoped_summary:
  fixes xs ys :: "name list" and x y :: name
  shows scoped_within: "scoped ys e \<Longrightarrow> set ys \<subseteq> set xs \<Longrightarrow> scoped xs e"
    and scope_within_nil: "set [] \<subseteq> set xs"
    and scope_within_cons: "scoped xs (EVar y) \<Longrightarrow> set ys \<subseteq> set xs \<Longrightarrow> set (y # ys) \<subseteq> set xs"
    and not_free_scoped: "scoped xs e \<Longrightarrow> y \<notin> set xs \<Longrightarrow> y \<notin> FV e"
    and outside_scope_nil: "y \<notin> set []"
    and outside_scope_cons: "y \<noteq> x \<Longrightarrow> y \<notin> set xs \<Longrightarrow> y \<notin> set (x # xs)"
  by (auto simp: scoped_def)

lemma not_free_rules:
  shows not_free_closed: "FV e = {} \<Longrightarrow> y \<notin> FV e"
    and not_free_var: "y \<noteq> x \<Longrightarrow> y \<notin> FV (EVar x)"
    and not_free_bound: "y \<notin> FV (ELam y a)"
    and not_free_lam: "y \<notin> FV a \<Longrightarrow> y \<notin> FV (ELam x a)"
    and not_free_app: "y \<notin> FV a \<Longrightarrow> y \<notin> FV b \<Longrightarrow> y \<notin> FV (EApp a b)"
    and not_free_prim: "y \<notin> FV a \<Longrightarrow> y \<notin> FV b \<Longrightarrow> y \<notin> FV (EPrim f a b)"
    and not_free_if: "y \<notin> FV a \<Longrightarrow> y \<notin> FV b \<Longrightarrow> y \<notin> FV c \<Longrightarrow> y \<notin> FV (EIf a b c)"
  by auto

lemma free_rules:
  shows free_in_var: "y \<in> FV (EVar y)"
    and free_in_body: "y \<noteq> x \<Longrightarrow> y \<in> FV a \<Longrightarrow> y \<in> FV (ELam x a)"
    and free_in_function: "y \<in> FV a \<Longrightarrow> y \<in> FV (EApp a b)"
    and free_in_argument: "y \<in> FV b \<Longrightarrow> y \<in> FV (EApp a b)"
    and free_in_left: "y \<in> FV a \<Longrightarrow> y \<in> FV (EPrim f a b)"
    and free_in_right: "y \<in> FV b \<Longrightarrow> y \<in> FV (EPrim f a b)"
    and free_in_condition: "y \<in> FV a \<Longrightarrow> y \<in> FV (EIf a b c)"
    and free_in_then: "y \<in> FV b \<Longrightarrow> y \<in> FV (EIf a b c)"
    and free_in_else: "y \<in> FV c \<Longrightarrow> y \<in> FV (EIf a b c)"
  by auto

subsection \<open>Substitution\<close>

lemma subst_fresh: "y \<notin> FV e \<Longrightarrow> subst y v e = e"
  by (induction e) auto

lemma subst_rules:
  shows subst_into_var: "subst y v (EVar y) = v"
    and subst_into_lam: "y \<noteq> x \<Longrightarrow> subst y v a = a' \<Longrightarrow> subst y v (ELam x a) = ELam x a'"
    and subst_into_app: "subst y v a = a' \<Longrightarrow> subst y v b = b' \<Longrightarrow> subst y v (EApp a b) = EApp a' b'"
    and subst_into_prim:
      "subst y v a = a' \<Longrightarrow> subst y v b = b' \<Longrightarrow> subst y v (EPrim f a b) = EPrim f a' b'"
    and subst_into_if:
      "subst y v a = a' \<Longrightarrow> subst y v b = b' \<Longrightarrow> subst y v c = c' \<Longrightarrow>
        subst y v (EIf a b c) = EIf a' b' c'"
  by auto

text \<open>
  The AFP's @{const subst} captures. An open term \<open>v\<close> may still go into \<open>e\<close> if no binder of \<open>e\<close>
  names a free variable of \<open>v\<close>.
\<close>

definition avoids :: "exp \<Rightarrow> exp \<Rightarrow> bool" where
  "avoids v e \<longleftrightarrow> FV v \<inter> BV e = {}"

lemma avoids_closed: "FV v = {} \<Longrightarrow> avoids v e"
  by (simp add: avoids_def)

lemma avoids_simps [simp]:
  "avoids v (EVar x)"
  "avoids v (ENat n)"
  "avoids v (ELam x a) \<longleftrightarrow> x \<notin> FV v \<and> avoids v a"
  "avoids v (EApp a b) \<longleftrightarrow> avoids v a \<and> avoids v b"
  "avoids v (EPrim f a b) \<longleftrightarrow> avoids v a \<and> avoids v b"
  "avoids v (EIf a b c) \<longleftrightarrow> avoids v a \<and> avoids v b \<and> avoids v c"
  by (auto simp: avoids_def)

lemma avoids_rules:
  shows avoids_var: "avoids v (EVar x)"
    and avoids_nat: "avoids v (ENat n)"
    and avoids_lam: "x \<notin> FV v \<Longrightarrow> avoids v a \<Longrightarrow> avoids v (ELam x a)"
    and avoids_app: "avoids v a \<Longrightarrow> avoids v b \<Longrightarrow> avoids v (EApp a b)"
    and avoids_prim: "avoids v a \<Longrightarrow> avoids v b \<Longrightarrow> avoids v (EPrim f a b)"
    and avoids_if: "avoids v a \<Longrightarrow> avoids v b \<Longrightarrow> avoids v c \<Longrightarrow> avoids v (EIf a b c)"
  by simp_all

subsection \<open>The outermost constructor\<close>

definition is_number :: "exp \<Rightarrow> bool" where
  "is_number e \<longleftrightarrow> (\<exists>n. e = ENat n)"

definition is_lambda :: "exp \<Rightarrow> bool" where
  "is_lambda e \<longleftrightarrow> (\<exists>x a. e = ELam x a)"

lemma not_number:
  shows not_number_var: "\<not> is_number (EVar x)"
    and not_number_lam: "\<not> is_number (ELam x a)"
    and not_number_app: "\<not> is_number (EApp a b)"
    and not_number_prim: "\<not> is_number (EPrim f a b)"
    and not_number_if: "\<not> is_number (EIf a b c)"
  by (simp_all add: is_number_def)

lemma not_lambda:
  shows not_lambda_var: "\<not> is_lambda (EVar x)"
    and not_lambda_nat: "\<not> is_lambda (ENat n)"
    and not_lambda_app: "\<not> is_lambda (EApp a b)"
    and not_lambda_prim: "\<not> is_lambda (EPrim f a b)"
    and not_lambda_if: "\<not> is_lambda (EIf a b c)"
  by (simp_all add: is_lambda_def)

lemma not_isval: "\<not> is_number e \<Longrightarrow> \<not> is_lambda e \<Longrightarrow> \<not> isval e"
  by (cases e) (auto simp: is_number_def is_lambda_def)

lemma is_val_rules:
  shows is_val_nat: "is_val (ENat n)"
    and is_val_lam: "FV (ELam x a) = {} \<Longrightarrow> is_val (ELam x a)"
  by auto

ML_file \<open>ml/terms.ML\<close>
ML_file \<open>ml/variables.ML\<close>

end
