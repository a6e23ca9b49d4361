section \<open>Section 7: the non-deterministic interpreter\<close>

theory Certify_Monadic
  imports Decl_Sem_Fun_PL.DeclSemAsNDInterpFSet
begin

abbreviation E_monadic :: "exp \<Rightarrow> env \<Rightarrow> val set" where
  "E_monadic \<equiv> DeclSemAsNDInterpFSet.E"

text \<open>
  An application ends with \<open>finish\<close>, on the output of the entry that it chose. The AFP's interpreter
  returns that output. The paper's, in Figure 8, returns anything below it.
\<close>

primrec interpret_with :: "(val \<Rightarrow> val set) \<Rightarrow> exp \<Rightarrow> env \<Rightarrow> val set" where
  "interpret_with finish (ENat n) \<rho> = return (VNat n)"
| "interpret_with finish (EVar x) \<rho> = (case lookup \<rho> x of None \<Rightarrow> zero | Some v \<Rightarrow> down v)"
| "interpret_with finish (ELam x e) \<rho> =
    (vs \<leftarrow> UNIV;
     t \<leftarrow> mapM vs (\<lambda>v. (v' \<leftarrow> interpret_with finish e ((x, v) # \<rho>); return (v, v')));
     return (VFun t))"
| "interpret_with finish (EApp e1 e2) \<rho> =
    (v1 \<leftarrow> interpret_with finish e1 \<rho>;
     v2 \<leftarrow> interpret_with finish e2 \<rho>;
     case v1 of
       VFun t \<Rightarrow> ((a, b) \<leftarrow> fset t; if val_le a v2 then finish b else zero)
     | VNat n \<Rightarrow> zero)"
| "interpret_with finish (EPrim f e1 e2) \<rho> =
    (v1 \<leftarrow> interpret_with finish e1 \<rho>;
     v2 \<leftarrow> interpret_with finish e2 \<rho>;
     case (v1, v2) of (VNat m, VNat n) \<Rightarrow> return (VNat (f m n)) | _ \<Rightarrow> zero)"
| "interpret_with finish (EIf e1 e2 e3) \<rho> =
    (v1 \<leftarrow> interpret_with finish e1 \<rho>;
     case v1 of
       VNat n \<Rightarrow> if n \<noteq> 0 then interpret_with finish e2 \<rho> else interpret_with finish e3 \<rho>
     | VFun t \<Rightarrow> zero)"

abbreviation E_figure8 :: "exp \<Rightarrow> env \<Rightarrow> val set" where
  "E_figure8 \<equiv> interpret_with down"

text \<open>Neither can run \<open>(\<lambda>g. g 0 g) (\<lambda>n. \<lambda>h. (\<lambda>u. 7) (h 0))\<close>, where g=0, n=1, h=2 and u=3.\<close>

definition calls_back :: exp where
  "calls_back = ELam 1 (ELam 2 (EApp (ELam 3 (ENat 7)) (EApp (EVar 2) (ENat 0))))"

definition same_input_twice :: exp where
  "same_input_twice = EApp (ELam 0 (EApp (EApp (EVar 0) (ENat 0)) (EVar 0))) calls_back"

text \<open>From here on \<open>E\<close> is the declarative semantics.\<close>

hide_const (open) DeclSemAsNDInterpFSet.E
hide_fact (open) E.simps E.induct E.cases E.elims

end
