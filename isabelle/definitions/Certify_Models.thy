section \<open>Three older models of the lambda calculus\<close>

theory Certify_Models
  imports Decl_Sem_Fun_PL.DeclSemAsDenotFSet
begin

text \<open>
  Section 2 of Siek's ``Revisiting Elementary Denotational Semantics'' adapts three models to call
  by value. This theory defines them, with a translation of tables into each, and proves nothing.
\<close>

subsection \<open>The clauses that Plotkin's and Engeler's semantics share\<close>

text \<open>
  An environment binds each variable to a finite set of elements. The parameter \<open>num\<close> is the
  model's constructor for numbers.
\<close>

type_synonym 'd approximations = "(name \<times> 'd fset) list"

definition var_clause :: "'d approximations \<Rightarrow> name \<Rightarrow> 'd set" where
  "var_clause \<rho> x = {d. \<exists>D. lookup \<rho> x = Some D \<and> d \<in> fset D}"

definition prim_clause :: "(nat \<Rightarrow> 'd) \<Rightarrow> (nat \<Rightarrow> nat \<Rightarrow> nat) \<Rightarrow> 'd set \<Rightarrow> 'd set \<Rightarrow> 'd set" where
  "prim_clause num f A B = {d. \<exists>m n. num m \<in> A \<and> num n \<in> B \<and> d = num (f m n)}"

definition if_clause :: "(nat \<Rightarrow> 'd) \<Rightarrow> 'd set \<Rightarrow> 'd set \<Rightarrow> 'd set \<Rightarrow> 'd set" where
  "if_clause num C A B = {d. \<exists>n. num n \<in> C \<and> (n \<noteq> 0 \<longrightarrow> d \<in> A) \<and> (n = 0 \<longrightarrow> d \<in> B)}"

subsection \<open>Plotkin's model\<close>

text \<open>An element is a number, or one entry of a graph: finitely many inputs and outputs.\<close>

datatype plotkin = PNum nat | PPair "plotkin fset" "plotkin fset"

primrec E_plotkin :: "exp \<Rightarrow> plotkin approximations \<Rightarrow> plotkin set" where
  "E_plotkin (ELam x e) \<rho> = {PPair D D' | D D'. fset D' \<subseteq> E_plotkin e ((x, D) # \<rho>)}"
| "E_plotkin (EApp e1 e2) \<rho> =
    {d. \<exists>D D'. PPair D D' \<in> E_plotkin e1 \<rho> \<and> fset D \<subseteq> E_plotkin e2 \<rho> \<and> d \<in> fset D'}"
| "E_plotkin (EVar x) \<rho> = var_clause \<rho> x"
| "E_plotkin (ENat n) \<rho> = {PNum n}"
| "E_plotkin (EPrim f e1 e2) \<rho> = prim_clause PNum f (E_plotkin e1 \<rho>) (E_plotkin e2 \<rho>)"
| "E_plotkin (EIf e1 e2 e3) \<rho> = if_clause PNum (E_plotkin e1 \<rho>) (E_plotkin e2 \<rho>) (E_plotkin e3 \<rho>)"

text \<open>A table becomes a finite set with one pair for each entry.\<close>

primrec to_plotkin :: "val \<Rightarrow> plotkin fset" where
  "to_plotkin (VNat n) = {|PNum n|}"
| to_plotkin_table:
  "to_plotkin (VFun t) = (\<lambda>(D, D'). PPair D D') |`| (map_prod to_plotkin to_plotkin |`| t)"

subsection \<open>Engeler's model\<close>

text \<open>Here an entry has a single output.\<close>

datatype engeler = ENum nat | EPair "engeler fset" engeler

primrec E_engeler :: "exp \<Rightarrow> engeler approximations \<Rightarrow> engeler set" where
  "E_engeler (ELam x e) \<rho> = {EPair D d | D d. d \<in> E_engeler e ((x, D) # \<rho>)}"
| "E_engeler (EApp e1 e2) \<rho> = {d. \<exists>D. EPair D d \<in> E_engeler e1 \<rho> \<and> fset D \<subseteq> E_engeler e2 \<rho>}"
| "E_engeler (EVar x) \<rho> = var_clause \<rho> x"
| "E_engeler (ENat n) \<rho> = {ENum n}"
| "E_engeler (EPrim f e1 e2) \<rho> = prim_clause ENum f (E_engeler e1 \<rho>) (E_engeler e2 \<rho>)"
| "E_engeler (EIf e1 e2 e3) \<rho> = if_clause ENum (E_engeler e1 \<rho>) (E_engeler e2 \<rho>) (E_engeler e3 \<rho>)"

text \<open>An entry of a table becomes one pair for each element of its translated output.\<close>

definition spread :: "(engeler fset \<times> engeler fset) fset \<Rightarrow> engeler fset" where
  "spread entries = ffUnion ((\<lambda>(D, D'). EPair D |`| D') |`| entries)"

primrec to_engeler :: "val \<Rightarrow> engeler fset" where
  "to_engeler (VNat n) = {|ENum n|}"
| "to_engeler (VFun t) = spread (map_prod to_engeler to_engeler |`| t)"

subsection \<open>The filter model\<close>

text \<open>
  The types of section 2.2. Each number has a singleton type, and \<open>CTop\<close> is the type of all
  functions. Unlike in the AFP's \<open>InterTypeSystem\<close>, any two types have an intersection, arrows are
  contravariant and distribute over intersections, and any term may be given an intersection.
\<close>

datatype filter_ty = CNum nat | CArrow filter_ty filter_ty | CMeet filter_ty filter_ty | CTop

inductive filter_sub :: "filter_ty \<Rightarrow> filter_ty \<Rightarrow> bool" where
  csub_top: "filter_sub (CArrow A B) CTop"
| csub_refl: "filter_sub A A"
| csub_twice: "filter_sub A (CMeet A A)"
| csub_left: "filter_sub (CMeet A B) A"
| csub_right: "filter_sub (CMeet A B) B"
| csub_distrib: "filter_sub (CMeet (CArrow A B) (CArrow A C)) (CArrow A (CMeet B C))"
| csub_meet: "filter_sub A A' \<Longrightarrow> filter_sub B B' \<Longrightarrow> filter_sub (CMeet A B) (CMeet A' B')"
| csub_arrow: "filter_sub A' A \<Longrightarrow> filter_sub B B' \<Longrightarrow> filter_sub (CArrow A B) (CArrow A' B')"
| csub_trans: "filter_sub A B \<Longrightarrow> filter_sub B C \<Longrightarrow> filter_sub A C"

inductive filter_wt :: "(name \<times> filter_ty) list \<Rightarrow> exp \<Rightarrow> filter_ty \<Rightarrow> bool" where
  cwt_nat: "filter_wt \<Gamma> (ENat n) (CNum n)"
| cwt_var: "lookup \<Gamma> x = Some A \<Longrightarrow> filter_wt \<Gamma> (EVar x) A"
| cwt_lam: "filter_wt ((x, A) # \<Gamma>) e B \<Longrightarrow> filter_wt \<Gamma> (ELam x e) (CArrow A B)"
| cwt_top: "filter_wt \<Gamma> (ELam x e) CTop"
| cwt_app: "filter_wt \<Gamma> e1 (CArrow A B) \<Longrightarrow> filter_wt \<Gamma> e2 A \<Longrightarrow> filter_wt \<Gamma> (EApp e1 e2) B"
| cwt_prim: "filter_wt \<Gamma> e1 (CNum m) \<Longrightarrow> filter_wt \<Gamma> e2 (CNum n) \<Longrightarrow>
    filter_wt \<Gamma> (EPrim f e1 e2) (CNum (f m n))"
| cwt_then: "filter_wt \<Gamma> e1 (CNum n) \<Longrightarrow> n \<noteq> 0 \<Longrightarrow> filter_wt \<Gamma> e2 A \<Longrightarrow>
    filter_wt \<Gamma> (EIf e1 e2 e3) A"
| cwt_else: "filter_wt \<Gamma> e1 (CNum 0) \<Longrightarrow> filter_wt \<Gamma> e3 A \<Longrightarrow> filter_wt \<Gamma> (EIf e1 e2 e3) A"
| cwt_meet: "filter_wt \<Gamma> e A \<Longrightarrow> filter_wt \<Gamma> e B \<Longrightarrow> filter_wt \<Gamma> e (CMeet A B)"
| cwt_sub: "filter_wt \<Gamma> e A \<Longrightarrow> filter_sub A B \<Longrightarrow> filter_wt \<Gamma> e B"

text \<open>The meaning of a term is the set of its types.\<close>

definition E_filter :: "exp \<Rightarrow> (name \<times> filter_ty) list \<Rightarrow> filter_ty set" where
  "E_filter e \<Gamma> = {A. filter_wt \<Gamma> e A}"

text \<open>
  A table becomes the intersection of \<open>CTop\<close> and one arrow for each entry. The arrows stand in some
  order; all orders give types that are subtypes of each other.
\<close>

definition arrows :: "(filter_ty \<times> filter_ty) list \<Rightarrow> filter_ty" where
  "arrows entries = foldr (\<lambda>(A, B). CMeet (CArrow A B)) entries CTop"

definition some_order :: "'a fset \<Rightarrow> 'a list" where
  "some_order S = (SOME xs. set xs = fset S)"

primrec to_filter :: "val \<Rightarrow> filter_ty" where
  "to_filter (VNat n) = CNum n"
| to_filter_table: "to_filter (VFun t) = arrows (some_order (map_prod to_filter to_filter |`| t))"

subsection \<open>Environments\<close>

text \<open>An environment is translated binding by binding.\<close>

abbreviation map_env :: "('a \<Rightarrow> 'b) \<Rightarrow> (name \<times> 'a) list \<Rightarrow> (name \<times> 'b) list" where
  "map_env f \<equiv> map (apsnd f)"

end
