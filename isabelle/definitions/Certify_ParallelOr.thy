section \<open>Section 3.2: the tests for parallel-or\<close>

theory Certify_ParallelOr
  imports Certify_Conjecture Decl_Sem_Fun_PL.DenotCongruenceFSet
begin

text \<open>
  The language has no pairs and no unit, so a function takes its two thunks one after the other, and
  a thunk is forced with 0. A probe is \<open>f (\<lambda>x. a) (\<lambda>x. b)\<close>, where \<open>f\<close> is the variable 1.
\<close>

definition probe :: "exp \<Rightarrow> exp \<Rightarrow> exp" where
  "probe a b = EApp (EApp (EVar 1) (ELam 0 a)) (ELam 0 b)"

text \<open>This gives \<open>i\<close> if \<open>f\<close> behaves as parallel-or on three pairs of thunks, and else nothing.\<close>

definition por_body :: "nat \<Rightarrow> exp" where
  "por_body i =
    EIf (probe (ENat 1) Omega)
      (EIf (probe Omega (ENat 1))
        (EIf (probe (ENat 0) (ENat 0)) Omega (ENat i))
        Omega)
      Omega"

text \<open>The paper's \<open>T0\<close> and \<open>T1\<close> are \<open>por_test 0\<close> and \<open>por_test 1\<close>.\<close>

definition por_test :: "nat \<Rightarrow> exp" where
  "por_test i = ELam 1 (por_body i)"

definition thunk_of :: "nat \<Rightarrow> val" where
  "thunk_of n = VFun {|(VNat 0, VNat n)|}"

text \<open>The three entries of parallel-or that the tests ask for.\<close>

definition por_table :: val where
  "por_table = VFun
    {|(thunk_of 1, VFun {|(VFun {||}, VNat 1)|}),
      (VFun {||}, VFun {|(thunk_of 1, VNat 1)|}),
      (thunk_of 0, VFun {|(thunk_of 0, VNat 0)|})|}"

definition fully_abstract :: bool where
  "fully_abstract \<longleftrightarrow> (\<forall>e e'. e \<simeq> e' \<longrightarrow> E e = E e')"

end
