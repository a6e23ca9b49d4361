section \<open>The monadic interpreter is sound\<close>

theory Certify_MonadicProofs
  imports Certify.Certify_MonadicWitnesses Certify_UnionsProofs
begin

lemma down_eq: "down v = {u. val_le u v}"
  by (auto split: if_splits)

lemma monadic_eq: "E_monadic e \<rho> = interpret_with return e \<rho>"
  by (induction e arbitrary: \<rho>)
    (simp_all only: DeclSemAsNDInterpFSet.E.simps interpret_with.simps choose_def prod.case)

subsection \<open>A lambda's tables are functions\<close>

lemma mapM_entries:
  "t \<in> mapM A (\<lambda>a. (b \<leftarrow> f a; return (a, b))) \<Longrightarrow>
    single_valued (fset t) \<and> fset t \<subseteq> Sigma (fset A) f"
proof (induction A arbitrary: t)
  case empty
  then show ?case by (simp add: mapM_empty)
next
  case (insert a A)
  from insert.prems obtain b rest where t: "t = finsert (a, b) rest" and "b \<in> f a"
    and "rest \<in> mapM A (\<lambda>a. (b \<leftarrow> f a; return (a, b)))"
    unfolding mapM_insert [OF \<open>a |\<notin>| A\<close>] by auto
  with insert.IH have "single_valued (fset rest)" and "fset rest \<subseteq> Sigma (fset A) f" by blast+
  with \<open>a |\<notin>| A\<close> \<open>b \<in> f a\<close> show ?case by (auto simp: t single_valued_def)
qed

lemma interpret_lam:
  assumes "v \<in> interpret_with finish (ELam x e) \<rho>"
  obtains t where "v = VFun t" and "single_valued (fset t)"
    and "\<And>a b. (a, b) \<in> fset t \<Longrightarrow> b \<in> interpret_with finish e ((x, a) # \<rho>)"
proof -
  from assms obtain A t where "v = VFun t"
    and t: "t \<in> mapM A (\<lambda>a. (b \<leftarrow> interpret_with finish e ((x, a) # \<rho>); return (a, b)))" by auto
  with mapM_entries [OF t] show thesis by (intro that) auto
qed

lemma in_case_val:
  "v \<in> (case w of VNat n \<Rightarrow> A n | VFun t \<Rightarrow> B t) \<longleftrightarrow>
    (\<exists>n. w = VNat n \<and> v \<in> A n) \<or> (\<exists>t. w = VFun t \<and> v \<in> B t)"
  by (cases w) simp_all

lemma interpret_app:
  "v \<in> interpret_with finish (EApp e1 e2) \<rho> \<longleftrightarrow>
    (\<exists>t arg a b. VFun t \<in> interpret_with finish e1 \<rho> \<and> arg \<in> interpret_with finish e2 \<rho> \<and>
      (a, b) \<in> fset t \<and> val_le a arg \<and> v \<in> finish b)"
  by (simp add: in_case_val) blast

theorem monadic_tables_are_functions:
  "VFun t \<in> interpret_with finish (ELam x e) \<rho> \<Longrightarrow> single_valued (fset t)"
  by (erule interpret_lam) simp

subsection \<open>Its meanings are within those of the declarative semantics\<close>

lemma interpret_within_E:
  assumes finish: "\<And>b u. u \<in> finish b \<Longrightarrow> val_le u b"
  shows "v \<in> interpret_with finish e \<rho> \<Longrightarrow> v \<in> E e \<rho>"
proof (induction e arbitrary: \<rho> v)
  case (EVar x)
  then show ?case by (auto split: option.splits if_splits)
next
  case (ENat n)
  then show ?case by simp
next
  case (ELam x e)
  from ELam.prems show ?case by (rule interpret_lam) (simp add: ELam.IH)
next
  case (EApp e1 e2)
  then show ?case unfolding interpret_app by (iprover intro: e_app_intro finish)
next
  case (EPrim f e1 e2)
  from EPrim.prems obtain m n where "VNat m \<in> interpret_with finish e1 \<rho>"
    and "VNat n \<in> interpret_with finish e2 \<rho>" and "v = VNat (f m n)"
    by (auto simp: in_case_val)
  with EPrim.IH show ?case by (iprover intro: e_prim_intro)
next
  case (EIf c a b)
  from EIf.prems obtain n where "VNat n \<in> interpret_with finish c \<rho>"
    and "v \<in> (if n \<noteq> 0 then interpret_with finish a \<rho> else interpret_with finish b \<rho>)"
    by (auto simp: in_case_val split del: if_split)
  then show ?case by (intro e_if_intro [where n = n]) (auto intro: EIf.IH)
qed

theorem monadic_within_E: "E_monadic e \<rho> \<subseteq> E e \<rho>"
  unfolding monadic_eq by (rule subsetI, rule interpret_within_E [where finish = return]) simp_all

theorem figure8_within_E: "E_figure8 e \<rho> \<subseteq> E e \<rho>"
  by (rule subsetI, rule interpret_within_E [where finish = down]) (auto split: if_splits)

text \<open>So a number that it gives to a program is the right one.\<close>

corollary monadic_sound:
  assumes closed: "FV e = {}" and number: "VNat n \<in> E_monadic e []"
  shows "run e (ONat n)"
proof -
  from whole_program_sound [OF closed subsetD [OF monadic_within_E number]]
  obtain v where steps: "e \<longrightarrow>* v" and "isval v" and "VNat n \<in> E v []" by iprover
  then have "v = ENat n" by (intro canonical_nat)
  with steps show ?thesis unfolding run_def by (intro disjI1 exI [of _ v]) simp
qed

lemma interpret_one_entry:
  assumes "b \<in> interpret_with finish e ((x, a) # \<rho>)"
  shows "VFun {|(a, b)|} \<in> interpret_with finish (ELam x e) \<rho>"
proof -
  have one: "(a, b) \<in> f a \<Longrightarrow> {|(a, b)|} \<in> mapM {|a|} f" for f
    by (subst mapM_insert) (simp_all add: mapM_empty)
  have "{|(a, b)|} \<in> mapM {|a|} (\<lambda>a. (b \<leftarrow> interpret_with finish e ((x, a) # \<rho>); return (a, b)))"
    by (rule one) (simp add: assms)
  then show ?thesis by auto
qed

lemma monadic_runs_identity: "VNat n \<in> E_monadic (EApp identity (ENat n)) []"
proof -
  have "VFun {|(VNat n, VNat n)|} \<in> interpret_with return identity []"
    unfolding identity_def by (rule interpret_one_entry) (simp add: down_eq del: down_def)
  then show ?thesis
    unfolding monadic_eq interpret_app by (intro exI [of _ "{|(VNat n, VNat n)|}"]) simp
qed

subsection \<open>They differ on an open term\<close>

theorem monadic_differs_on_open_term:
  defines "e \<equiv> ELam 1 (EApp (EVar 0) (ENat 0))" and "\<rho> \<equiv> [(0 :: name, two_answers)]"
  shows "two_answers \<in> E e \<rho>" and "two_answers \<notin> E_monadic e \<rho>" and "two_answers \<notin> E_figure8 e \<rho>"
proof -
  have "VNat n \<in> E (EApp (EVar 0) (ENat 0)) ((1, VNat 0) # \<rho>)" if "n \<in> {1, 2}" for n
    by (rule E_two_answers [OF _ that]) (simp add: \<rho>_def)
  then show "two_answers \<in> E e \<rho>"
    unfolding e_def two_answers_def by (intro e_lam_intro2 e_lam_intro3) blast+
  have "\<not> single_valued (fset {|(VNat 0, VNat 1), (VNat 0, VNat 2)|})"
    by (auto simp: single_valued_def)
  then have "two_answers \<notin> interpret_with finish e \<rho>" for finish
    unfolding e_def two_answers_def using monadic_tables_are_functions by blast
  then show "two_answers \<notin> E_monadic e \<rho>" and "two_answers \<notin> E_figure8 e \<rho>"
    by (simp_all add: monadic_eq)
qed

text \<open>Without Figure 8's \<^const>\<open>down\<close>, the AFP's interpreter does not even have subsumption.\<close>

theorem monadic_not_closed_downwards:
  defines "e \<equiv> EApp (EVar 0) (ENat 0)" and "\<rho> \<equiv> [(0 :: name, VFun {|(VNat 0, fixes_number 1)|})]"
  shows "fixes_number 1 \<in> E_monadic e \<rho>" and "VFun {||} \<notin> E_monadic e \<rho>"
proof -
  have table: "VFun t \<in> interpret_with return (EVar 0) \<rho> \<longleftrightarrow> fset t \<subseteq> {(VNat 0, fixes_number 1)}"
    for t by (simp add: \<rho>_def table_le_iff down_eq del: down_def)
  show "fixes_number 1 \<in> E_monadic e \<rho>"
    unfolding e_def monadic_eq interpret_app table
    by (intro exI [of _ "{|(VNat 0, fixes_number 1)|}"]) simp
  show "VFun {||} \<notin> E_monadic e \<rho>"
    unfolding e_def monadic_eq interpret_app table by (auto simp: fixes_number_def)
qed

end
