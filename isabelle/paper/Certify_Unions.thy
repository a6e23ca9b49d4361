section \<open>Section 3.1: is a meaning closed under unions?\<close>

theory Certify_Unions
  imports Decl_Sem_Fun_PL.DenotCompleteFSet
begin

definition closed_under_joins :: "val set \<Rightarrow> bool" where
  "closed_under_joins V \<longleftrightarrow> (\<forall>v1 \<in> V. \<forall>v2 \<in> V. \<exists>v \<in> V. join v1 v2 = Some v)"

text \<open>
  Two elements are consistent if they could describe one value: they are the same number, or tables
  that map consistent inputs to consistent outputs.
\<close>

primrec consistent :: "val \<Rightarrow> val \<Rightarrow> bool" where
  "consistent (VNat n) = (\<lambda>w. w = VNat n)"
| "consistent (VFun s) = (\<lambda>w. \<exists>t. w = VFun t \<and>
    (\<forall>(A, B) \<in> fset (fimage (map_prod consistent consistent) s). \<forall>(a, b) \<in> fset t. A a \<longrightarrow> B b))"

definition consistent_envs :: "ValuesFSet.env \<Rightarrow> ValuesFSet.env \<Rightarrow> bool" where
  "consistent_envs \<rho> \<rho>' \<longleftrightarrow>
    (\<forall>x v v'. lookup \<rho> x = Some v \<and> lookup \<rho>' x = Some v' \<longrightarrow> consistent v v')"

text \<open>A table that is not a function.\<close>

definition two_answers :: val where
  "two_answers = VFun {|(VNat 0, VNat 1), (VNat 0, VNat 2)|}"

definition fixes_number :: "nat \<Rightarrow> val" where
  "fixes_number n = VFun {|(VNat n, VNat n)|}"

text \<open>A part of the identity, which knows it on \<open>{1 \<mapsto> 1}\<close> and on \<open>{2 \<mapsto> 2}\<close> but not on their union.\<close>

definition part_of_identity :: val where
  "part_of_identity = VFun {|(fixes_number 1, fixes_number 1), (fixes_number 2, fixes_number 2)|}"

definition identity :: exp where
  "identity = ELam 1 (EVar 1)"

end
