section \<open>Intersection types\<close>

theory Certify_Typing
  imports Certify_Witnesses Decl_Sem_Fun_PL.InterTypeSystem
begin

text \<open>
  The AFP ties its types to tables that are lists. We read a type as a table that is a finite set,
  and prove that a term has each type whose table is in its meaning. So a witness is a typing.
\<close>

text \<open>The symbol stays with contextual equivalence.\<close>

no_notation fty_eq (infix "\<simeq>" 50)

primrec element_of :: "ty \<Rightarrow> val" and table_of :: "funty \<Rightarrow> func" where
  "element_of (TNat n) = VNat n"
| "element_of (TFun F) = VFun (table_of F)"
| "table_of (A \<rightarrow> B) = {|(element_of A, element_of B)|}"
| "table_of (F \<sqinter> G) = table_of F |\<union>| table_of G"
| "table_of \<top> = {||}"

lemma table_has_type:
  "(\<And>a b. (a, b) \<in> fset t \<Longrightarrow> a \<in> range element_of \<and> b \<in> range element_of) \<Longrightarrow> \<exists>F. table_of F = t"
proof (induction t)
  case empty
  show ?case by (rule exI [of _ \<top>]) simp
next
  case (insert entry t)
  then obtain F where "table_of F = t" by auto
  moreover obtain A B where "entry = (element_of A, element_of B)"
    using insert.prems [of "fst entry" "snd entry"] by (cases entry) auto
  ultimately show ?case by (intro exI [of _ "(A \<rightarrow> B) \<sqinter> F"]) simp
qed

lemma element_has_type: "v \<in> range element_of"
proof (induction v)
  case (VNat n)
  show ?case by (rule range_eqI [of _ _ "TNat n"]) simp
next
  case (VFun t)
  then have "\<exists>F. table_of F = t"
    by (intro table_has_type) fastforce
  then obtain F where "table_of F = t" ..
  then show ?case by (intro range_eqI [of _ _ "TFun F"]) simp
qed

subsection \<open>A larger table is a smaller type\<close>

primrec arrows :: "funty \<Rightarrow> (ty \<times> ty) set" where
  "arrows (A \<rightarrow> B) = {(A, B)}"
| "arrows (F \<sqinter> G) = arrows F \<union> arrows G"
| "arrows \<top> = {}"

lemma arrows_induct [case_names arrow meet top]:
  assumes "\<And>A B. P (A \<rightarrow> B)" and "\<And>F G. P F \<Longrightarrow> P G \<Longrightarrow> P (F \<sqinter> G)" and "P \<top>"
  shows "P F"
  by (rule funty.induct [of "\<lambda>_. True" P]) (use assms in auto)

lemma fset_table_of: "fset (table_of F) = map_prod element_of element_of ` arrows F"
  by (induction F rule: arrows_induct) auto

lemma arrows_smaller: "(A, B) \<in> arrows F \<Longrightarrow> size A + size B < size F"
  by (induction F rule: arrows_induct) auto

lemma sub_arrow: "(A, B) \<in> arrows F \<Longrightarrow> F <:: A \<rightarrow> B"
  by (induction F rule: arrows_induct) (auto intro: sub_trans)

lemma sub_top: "F <:: \<top>"
  by (induction F rule: arrows_induct) (auto intro: sub_trans)

lemma sub_by_arrows: "(\<And>A B. (A, B) \<in> arrows G \<Longrightarrow> F <:: A \<rightarrow> B) \<Longrightarrow> F <:: G"
  by (induction G rule: arrows_induct) (simp_all add: sub_top sub_inter_r)

lemma subtype_of_below: "element_of B \<sqsubseteq> element_of A \<Longrightarrow> A <: B"
proof (induction "size A + size B" arbitrary: A B rule: less_induct)
  case less
  have "F <:: G" if types: "A = TFun F" "B = TFun G" for F G
  proof (rule sub_by_arrows)
    fix C D assume G: "(C, D) \<in> arrows G"
    with less.prems types have "(element_of C, element_of D) \<in> fset (table_of F)"
      by (force simp: fset_table_of)
    then obtain C' D' where F: "(C', D') \<in> arrows F"
      and same: "element_of C' = element_of C" "element_of D' = element_of D"
      by (auto simp: fset_table_of)
    have "C' \<rightarrow> D' <:: C \<rightarrow> D"
      using arrows_smaller [OF F] arrows_smaller [OF G]
      by (intro sub_fun less.hyps) (simp_all add: types same)
    with sub_arrow [OF F] show "F <:: C \<rightarrow> D" by (rule sub_trans)
  qed
  with less.prems show ?case by (cases A; cases B) (auto intro: sub_refl)
qed

subsection \<open>From meanings to types\<close>

lemma lookup_types:
  "lookup (map (apsnd element_of) \<Gamma>) x = map_option element_of (lookup \<Gamma> x)"
  by (induction \<Gamma>) auto

lemma wt_by_arrows:
  "(\<And>A B. (A, B) \<in> arrows F \<Longrightarrow> wt ((x, A) # \<Gamma>) e B) \<Longrightarrow> wt \<Gamma> (ELam x e) (TFun F)"
  by (induction F rule: arrows_induct) (simp_all add: wt_lam wt_inter wt_top)

theorem wt_of_meaning: "element_of A \<in> E e (map (apsnd element_of) \<Gamma>) \<Longrightarrow> wt \<Gamma> e A"
proof (induction e arbitrary: A \<Gamma>)
  case (EVar x)
  then obtain B where "lookup \<Gamma> x = Some B" "element_of A \<sqsubseteq> element_of B"
    by (auto simp: lookup_types)
  then show ?case by (rule wt_sub [OF wt_var subtype_of_below])
next
  case (ENat n)
  then show ?case by (cases A) (simp_all add: wt_nat)
next
  case (ELam x e)
  then obtain F where A: "A = TFun F" by (cases A) auto
  show ?case unfolding A
    by (intro wt_by_arrows ELam.IH) (use ELam.prems in \<open>force simp: A fset_table_of\<close>)
next
  case (EApp f e)
  let ?\<rho> = "map (apsnd element_of) \<Gamma>"
  from EApp.prems obtain t and r a b :: val
    where "VFun t \<in> E f ?\<rho>" "(a, b) \<in> fset t" "r \<in> E e ?\<rho>" "a \<sqsubseteq> r"
      and result: "element_of A \<sqsubseteq> b"
    by auto
  then have "VFun {|(a, b)|} \<in> E f ?\<rho>" "a \<in> E e ?\<rho>"
    by (auto elim!: e_sub)
  moreover obtain C D where types: "a = element_of C" "b = element_of D"
    using element_has_type [of a] element_has_type [of b] by (elim rangeE)
  ultimately have "wt \<Gamma> f (TFun (C \<rightarrow> D))" "wt \<Gamma> e C"
    by (simp_all add: EApp.IH)
  from this result show ?case unfolding types by (rule wt_sub [OF wt_app subtype_of_below])
next
  case (EPrim f a b)
  from EPrim.prems obtain m n
    where "VNat m \<in> E a (map (apsnd element_of) \<Gamma>)" "VNat n \<in> E b (map (apsnd element_of) \<Gamma>)"
      and result: "element_of A = VNat (f m n)"
    by (rule e_prim_elim)
  then have "wt \<Gamma> a (TNat m)" "wt \<Gamma> b (TNat n)" by (simp_all add: EPrim.IH)
  with result show ?case by (cases A) (simp_all add: wt_prim)
next
  case (EIf a b c)
  let ?\<rho> = "map (apsnd element_of) \<Gamma>"
  from EIf.prems obtain n where "VNat n \<in> E a ?\<rho>"
    and branches: "n = 0 \<longrightarrow> element_of A \<in> E c ?\<rho>" "n \<noteq> 0 \<longrightarrow> element_of A \<in> E b ?\<rho>"
    by (rule e_if_elim)
  then have test: "wt \<Gamma> a (TNat n)" by (simp add: EIf.IH)
  show ?case
  proof (cases "n = 0")
    case True
    with test branches show ?thesis by (intro wt_ifz) (simp_all add: EIf.IH)
  next
    case False
    with branches show ?thesis by (intro wt_ifnz [OF test]) (simp_all add: EIf.IH)
  qed
qed

subsection \<open>Rules that read a type\<close>

lemma type_rules:
  shows element_of_number: "element_of (TNat n) = VNat n"
    and element_of_function: "table_of F |\<union>| {||} = t \<Longrightarrow> element_of (TFun F) = VFun t"
    and table_of_arrow:
      "element_of A = a \<Longrightarrow> element_of B = b \<Longrightarrow> table_of (A \<rightarrow> B) |\<union>| s = finsert (a, b) s"
    and table_of_meet: "table_of G |\<union>| s = t \<Longrightarrow> table_of F |\<union>| t = u \<Longrightarrow> table_of (F \<sqinter> G) |\<union>| s = u"
    and table_of_top: "table_of \<top> |\<union>| s = s"
    and table_of_constant: "F \<equiv> G \<Longrightarrow> table_of G |\<union>| s = t \<Longrightarrow> table_of F |\<union>| s = t"
  by (auto simp: sup_assoc)

lemma typing_of_witness: "element_of A = u \<Longrightarrow> u = v \<Longrightarrow> v \<in> E e [] \<Longrightarrow> wt [] e A"
  by (rule wt_of_meaning) simp

ML_file \<open>ml/typing.ML\<close>

end
