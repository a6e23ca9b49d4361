section \<open>Witnesses\<close>

theory Certify_Witnesses
  imports Decl_Sem_Fun_PL.ChangeEnv Certify_Terms Certify_Tables
begin

text \<open>The equations of @{const E}, as rules that infer an element of a term's meaning.\<close>

lemma lookup_rules:
  fixes \<rho> :: "(name \<times> val) list"
  shows lookup_here: "lookup ((x, v) # \<rho>) x = Some v"
    and lookup_there: "x \<noteq> y \<Longrightarrow> lookup \<rho> x = Some v \<Longrightarrow> lookup ((y, w) # \<rho>) x = Some v"
  by simp_all

lemma witness_number: "VNat n \<in> E (ENat n) \<rho>"
  by simp

lemma witness_variable: "lookup \<rho> x = Some v \<Longrightarrow> v \<in> E (EVar x) \<rho>"
  by simp

text \<open>What holds of a definition in the empty environment holds in any.\<close>

lemma witness_definition:
  shows witness_definition_unfold: "c \<equiv> e \<Longrightarrow> v \<in> E e [] \<Longrightarrow> v \<in> E c []"
    and witness_definition_anywhere: "v \<in> E c [] \<Longrightarrow> v \<in> E c \<rho>"
  by simp (erule raise_env, simp add: env_le_def)

lemma witness_lambda:
  shows witness_lambda_empty: "VFun {||} \<in> E (ELam x e) \<rho>"
    and witness_lambda_entry:
      "r \<in> E e ((x, a) # \<rho>) \<Longrightarrow> b \<sqsubseteq> r \<Longrightarrow> VFun t \<in> E (ELam x e) \<rho> \<Longrightarrow>
        VFun (finsert (a, b) t) \<in> E (ELam x e) \<rho>"
  by (auto intro: e_sub)

lemma witness_application:
  "VFun t \<in> E f \<rho> \<Longrightarrow> r \<in> E e \<rho> \<Longrightarrow> (a, b) \<in> fset t \<Longrightarrow> a \<sqsubseteq> r \<Longrightarrow> b \<in> E (EApp f e) \<rho>"
  by (erule (3) e_app_intro) simp

lemma witness_operator:
  "VNat m \<in> E a \<rho> \<Longrightarrow> VNat n \<in> E b \<rho> \<Longrightarrow> computes f m n k \<Longrightarrow> VNat k \<in> E (EPrim f a b) \<rho>"
  by (auto simp: computes_def)

lemma witness_conditional:
  shows witness_if_zero: "VNat 0 \<in> E a \<rho> \<Longrightarrow> v \<in> E c \<rho> \<Longrightarrow> v \<in> E (EIf a b c) \<rho>"
    and witness_if_nonzero: "VNat n \<in> E a \<rho> \<Longrightarrow> n \<noteq> 0 \<Longrightarrow> v \<in> E b \<rho> \<Longrightarrow> v \<in> E (EIf a b c) \<rho>"
  by auto

text \<open>The statement may write the element in another way than the evidence.\<close>

lemma witness_as_written: "w \<equiv> u \<Longrightarrow> u = v \<Longrightarrow> v \<in> E e [] \<Longrightarrow> w \<in> E e []"
  by simp

ML_file \<open>ml/derivations.ML\<close>
ML_file \<open>ml/witnesses.ML\<close>

end
