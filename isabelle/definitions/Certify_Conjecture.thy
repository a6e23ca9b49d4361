section \<open>The conjecture that the older models are equivalent to tables\<close>

theory Certify_Conjecture
  imports Certify_Models
begin

text \<open>
  The paper conjectures that \<^const>\<open>E_plotkin\<close> and \<^const>\<open>E_engeler\<close> are equivalent to \<^const>\<open>E\<close>.
  The least that this can mean is that they give closed programs the same numbers.
\<close>

definition agrees_on_numbers :: "(nat \<Rightarrow> 'd) \<Rightarrow> (exp \<Rightarrow> 'b list \<Rightarrow> 'd set) \<Rightarrow> bool" where
  "agrees_on_numbers num M \<longleftrightarrow> (\<forall>e n. FV e = {} \<longrightarrow> (num n \<in> M e [] \<longleftrightarrow> VNat n \<in> E e []))"

text \<open>A second test is that the same closed programs have a meaning at all.\<close>

definition agrees_on_termination :: "(exp \<Rightarrow> 'b list \<Rightarrow> 'd set) \<Rightarrow> bool" where
  "agrees_on_termination M \<longleftrightarrow> (\<forall>e. FV e = {} \<longrightarrow> (M e [] \<noteq> {} \<longleftrightarrow> E e [] \<noteq> {}))"

text \<open>The counterexamples are \<open>(\<lambda>u. 7) \<Omega>\<close>, which diverges, and \<open>(\<lambda>u. 7) (\<lambda>x. \<Omega>)\<close>, which gives 7.\<close>

definition Omega :: exp where
  "Omega = EApp (ELam 0 (EApp (EVar 0) (EVar 0))) (ELam 0 (EApp (EVar 0) (EVar 0)))"

definition drop_loop :: exp where
  "drop_loop = EApp (ELam 0 (ENat 7)) Omega"

definition drop_thunk :: exp where
  "drop_thunk = EApp (ELam 0 (ENat 7)) (ELam 0 Omega)"

subsection \<open>The repairs\<close>

text \<open>The \<^emph>\<open>strict\<close> models differ in one place: an argument's approximation may not be empty.\<close>

primrec E_plotkin_strict :: "exp \<Rightarrow> plotkin approximations \<Rightarrow> plotkin set" where
  "E_plotkin_strict (ELam x e) \<rho> = {PPair D D' | D D'. fset D' \<subseteq> E_plotkin_strict e ((x, D) # \<rho>)}"
| "E_plotkin_strict (EApp e1 e2) \<rho> = {d. \<exists>D D'. fset D \<noteq> {} \<and>
    PPair D D' \<in> E_plotkin_strict e1 \<rho> \<and> fset D \<subseteq> E_plotkin_strict e2 \<rho> \<and> d \<in> fset D'}"
| "E_plotkin_strict (EVar x) \<rho> = var_clause \<rho> x"
| "E_plotkin_strict (ENat n) \<rho> = {PNum n}"
| "E_plotkin_strict (EPrim f e1 e2) \<rho> =
    prim_clause PNum f (E_plotkin_strict e1 \<rho>) (E_plotkin_strict e2 \<rho>)"
| "E_plotkin_strict (EIf e1 e2 e3) \<rho> =
    if_clause PNum (E_plotkin_strict e1 \<rho>) (E_plotkin_strict e2 \<rho>) (E_plotkin_strict e3 \<rho>)"

text \<open>
  In Engeler's model a function that never returns has no element, so the strict model cannot pass
  it as an argument. The \<^emph>\<open>marked\<close> model also gives every lambda the elements \<open>marks\<close>. One is enough:
  a pair with no input, which no strict application can use.
\<close>

primrec E_engeler_with :: "engeler set \<Rightarrow> exp \<Rightarrow> engeler approximations \<Rightarrow> engeler set" where
  "E_engeler_with marks (ELam x e) \<rho> =
    marks \<union> {EPair D d | D d. d \<in> E_engeler_with marks e ((x, D) # \<rho>)}"
| "E_engeler_with marks (EApp e1 e2) \<rho> = {d. \<exists>D. fset D \<noteq> {} \<and>
    EPair D d \<in> E_engeler_with marks e1 \<rho> \<and> fset D \<subseteq> E_engeler_with marks e2 \<rho>}"
| "E_engeler_with marks (EVar x) \<rho> = var_clause \<rho> x"
| "E_engeler_with marks (ENat n) \<rho> = {ENum n}"
| "E_engeler_with marks (EPrim f e1 e2) \<rho> =
    prim_clause ENum f (E_engeler_with marks e1 \<rho>) (E_engeler_with marks e2 \<rho>)"
| "E_engeler_with marks (EIf e1 e2 e3) \<rho> = if_clause ENum
    (E_engeler_with marks e1 \<rho>) (E_engeler_with marks e2 \<rho>) (E_engeler_with marks e3 \<rho>)"

abbreviation function_mark :: engeler where
  "function_mark \<equiv> EPair {||} (ENum 0)"

abbreviation E_engeler_strict :: "exp \<Rightarrow> engeler approximations \<Rightarrow> engeler set" where
  "E_engeler_strict \<equiv> E_engeler_with {}"

abbreviation E_engeler_marked :: "exp \<Rightarrow> engeler approximations \<Rightarrow> engeler set" where
  "E_engeler_marked \<equiv> E_engeler_with {function_mark}"

end
