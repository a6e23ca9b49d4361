section \<open>Section 3.3: the factorial and its tables\<close>

theory Certify_FactorialTables
  imports Decl_Sem_Fun_PL.ValuesFSet
begin

text \<open>
  Variables are numbers: f=0, x=1, v=2, r=3, n=4. \<open>M\<close> is \<open>\<lambda>x. f (\<lambda>v. x x v)\<close>, and \<open>F\<close> is
  \<open>\<lambda>n. if n = 0 then 1 else n * r (n - 1)\<close>.
\<close>

definition term_M :: exp where
  "term_M = ELam 1 (EApp (EVar 0) (ELam 2 (EApp (EApp (EVar 1) (EVar 1)) (EVar 2))))"

definition term_Z :: exp where
  "term_Z = ELam 0 (EApp term_M term_M)"

definition term_F :: exp where
  "term_F = ELam 4
    (EIf (EPrim (\<lambda>m n. if m = n then 1 else 0) (EVar 4) (ENat 0))
      (ENat 1)
      (EPrim (*) (EVar 4) (EApp (EVar 3) (EPrim (-) (EVar 4) (ENat 1)))))"

definition term_H :: exp where
  "term_H = ELam 3 term_F"

definition term_fact :: exp where
  "term_fact = EApp term_Z term_H"

definition Ft :: "nat \<Rightarrow> val" where
  "Ft n = VFun {|(VNat n, VNat (fact n))|}"

primrec Ht :: "nat \<Rightarrow> func" where
  "Ht 0 = {|(VFun {||}, Ft 0)|}"
| "Ht (Suc n) = finsert (Ft n, Ft (Suc n)) (Ht n)"

primrec Mt :: "nat \<Rightarrow> func" where
  "Mt 0 = {||}"
| "Mt (Suc n) = finsert (VFun (Mt n), Ft n) (Mt n)"

definition Zt :: "nat \<Rightarrow> val" where
  "Zt n = VFun {|(VFun (Ht n), Ft n)|}"

end
