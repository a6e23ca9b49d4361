section \<open>Every table translates into the older models\<close>

theory Certify_ModelsProofs
  imports Certify_Models Decl_Sem_Fun_PL.ValuesFSetProps
begin

text \<open>
  \<^const>\<open>E\<close> is the least relation closed under the rules below. So a translation is correct as
  soon as its target obeys these rules.
\<close>

lemma E_least [consumes 1, case_names below nat var lam app prim cond]:
  fixes P :: "exp \<Rightarrow> (name \<times> val) list \<Rightarrow> val \<Rightarrow> bool"
  assumes "v \<in> E e \<rho>"
    and below: "\<And>e \<rho> a b. P e \<rho> b \<Longrightarrow> val_le a b \<Longrightarrow> P e \<rho> a"
    and nat: "\<And>n \<rho>. P (ENat n) \<rho> (VNat n)"
    and var: "\<And>x \<rho> v. lookup \<rho> x = Some v \<Longrightarrow> P (EVar x) \<rho> v"
    and lam: "\<And>x e \<rho> t. (\<And>a b. (a, b) \<in> fset t \<Longrightarrow> P e ((x, a) # \<rho>) b) \<Longrightarrow>
      P (ELam x e) \<rho> (VFun t)"
    and app: "\<And>e1 e2 \<rho> t a b. P e1 \<rho> (VFun t) \<Longrightarrow> P e2 \<rho> a \<Longrightarrow> (a, b) \<in> fset t \<Longrightarrow>
      P (EApp e1 e2) \<rho> b"
    and prim: "\<And>f e1 e2 \<rho> m n. P e1 \<rho> (VNat m) \<Longrightarrow> P e2 \<rho> (VNat n) \<Longrightarrow>
      P (EPrim f e1 e2) \<rho> (VNat (f m n))"
    and cond: "\<And>e1 e2 e3 \<rho> n v. P e1 \<rho> (VNat n) \<Longrightarrow> P (if n = 0 then e3 else e2) \<rho> v \<Longrightarrow>
      P (EIf e1 e2 e3) \<rho> v"
  shows "P e \<rho> v"
  using \<open>v \<in> E e \<rho>\<close>
proof (induction e arbitrary: \<rho> v)
  case (EVar x)
  then obtain b where "lookup \<rho> x = Some b" "val_le v b" by auto
  then show ?case by (rule below [OF var])
next
  case (EApp e1 e2)
  from EApp.prems obtain t r a b
    where "VFun t \<in> E e1 \<rho>" "r \<in> E e2 \<rho>" "val_le a r" "(a, b) \<in> fset t" "val_le v b"
    by auto
  then show ?case by (rule below [OF app [OF EApp.IH(1) below [OF EApp.IH(2)]]])
next
  case (EIf e1 e2 e3)
  from EIf.prems obtain n where test: "VNat n \<in> E e1 \<rho>"
    and branch: "n = 0 \<longrightarrow> v \<in> E e3 \<rho>" "n \<noteq> 0 \<longrightarrow> v \<in> E e2 \<rho>"
    by (simp only: E.simps) blast
  from branch have "P (if n = 0 then e3 else e2) \<rho> v" by (simp add: EIf.IH(2,3))
  with EIf.IH(1) [OF test] show ?case by (rule cond)
qed (auto intro!: nat lam prim)

lemma lookup_map_env [simp]: "lookup (map_env f \<rho>) x = map_option f (lookup \<rho> x)"
  by (induction \<rho>) auto

lemmas shared_clauses = var_clause_def prim_clause_def if_clause_def

subsection \<open>Plotkin's model\<close>

lemma in_to_plotkin:
  "d \<in> fset (to_plotkin (VFun t)) \<longleftrightarrow>
    (\<exists>a b. (a, b) \<in> fset t \<and> d = PPair (to_plotkin a) (to_plotkin b))"
  by (force simp: fimage.rep_eq)

declare to_plotkin_table [simp del]

theorem E_in_plotkin:
  assumes "v \<in> E e \<rho>"
  shows "fset (to_plotkin v) \<subseteq> E_plotkin e (map_env to_plotkin \<rho>)"
  using assms
proof (induction rule: E_least)
  case (below e \<rho> a b)
  from \<open>val_le a b\<close> have "fset (to_plotkin a) \<subseteq> fset (to_plotkin b)"
    by cases (simp_all add: fimage.rep_eq image_mono to_plotkin_table)
  from this below.IH show ?case by (rule subset_trans)
next
  case (lam x e \<rho> t)
  then show ?case by (fastforce simp: in_to_plotkin)
next
  case (app e1 e2 \<rho> t a b)
  then have "PPair (to_plotkin a) (to_plotkin b) \<in> fset (to_plotkin (VFun t))"
    by (auto simp: in_to_plotkin)
  with app show ?case by (simp only: E_plotkin.simps) blast
qed (auto simp: shared_clauses split: if_splits)

subsection \<open>Engeler's model\<close>

lemma in_spread:
  "d \<in> fset (spread (map_prod f f |`| t)) \<longleftrightarrow>
    (\<exists>a b d'. (a, b) \<in> fset t \<and> d' \<in> fset (f b) \<and> d = EPair (f a) d')"
  by (force simp: spread_def ffUnion.rep_eq fimage.rep_eq)

lemma spread_mono:
  "fset s \<subseteq> fset t \<Longrightarrow> fset (spread (map_prod f f |`| s)) \<subseteq> fset (spread (map_prod f f |`| t))"
  unfolding spread_def ffUnion.rep_eq fimage.rep_eq by (intro Union_mono image_mono)

theorem E_in_engeler:
  assumes "v \<in> E e \<rho>"
  shows "fset (to_engeler v) \<subseteq> E_engeler e (map_env to_engeler \<rho>)"
  using assms
proof (induction rule: E_least)
  case (below e \<rho> a b)
  from \<open>val_le a b\<close> have "fset (to_engeler a) \<subseteq> fset (to_engeler b)"
    by cases (simp_all add: spread_mono)
  from this below.IH show ?case by (rule subset_trans)
next
  case (lam x e \<rho> t)
  then show ?case by (fastforce simp: in_spread)
next
  case (app e1 e2 \<rho> t a b)
  then have "EPair (to_engeler a) d \<in> fset (to_engeler (VFun t))" if "d \<in> fset (to_engeler b)" for d
    using that by (auto simp: in_spread)
  with app show ?case by (simp only: E_engeler.simps) blast
qed (auto simp: shared_clauses split: if_splits)

subsection \<open>The filter model\<close>

lemma set_some_order [simp]: "set (some_order S) = fset S"
  unfolding some_order_def by (rule someI_ex) (simp add: finite_list)

lemma arrows_simps [simp]:
  "arrows [] = CTop" "arrows ((A, B) # entries) = CMeet (CArrow A B) (arrows entries)"
  by (simp_all add: arrows_def)

lemma arrows_sub_top: "filter_sub (arrows entries) CTop"
  by (induction entries) (auto intro: csub_refl csub_trans [OF csub_right])

lemma arrows_sub_arrow: "(A, B) \<in> set entries \<Longrightarrow> filter_sub (arrows entries) (CArrow A B)"
  by (induction entries) (auto intro: csub_left csub_trans [OF csub_right])

lemma arrows_intro:
  assumes "filter_wt \<Gamma> e CTop" and "\<And>A B. (A, B) \<in> set entries \<Longrightarrow> filter_wt \<Gamma> e (CArrow A B)"
  shows "filter_wt \<Gamma> e (arrows entries)"
  using assms by (induction entries) (auto intro!: cwt_meet)

lemma to_filter_intro:
  assumes "filter_wt \<Gamma> e CTop"
    and "\<And>a b. (a, b) \<in> fset t \<Longrightarrow> filter_wt \<Gamma> e (CArrow (to_filter a) (to_filter b))"
  shows "filter_wt \<Gamma> e (to_filter (VFun t))"
  using assms by (auto intro!: arrows_intro simp: fimage.rep_eq)

lemma to_filter_top: "filter_wt \<Gamma> e (to_filter (VFun t)) \<Longrightarrow> filter_wt \<Gamma> e CTop"
  by (erule cwt_sub) (simp add: arrows_sub_top)

lemma to_filter_entry:
  assumes "filter_wt \<Gamma> e (to_filter (VFun t))" and "(a, b) \<in> fset t"
  shows "filter_wt \<Gamma> e (CArrow (to_filter a) (to_filter b))"
  using assms(1) by (rule cwt_sub)
    (use assms(2) in \<open>force intro!: arrows_sub_arrow simp: fimage.rep_eq\<close>)

declare to_filter_table [simp del]

theorem E_in_filter:
  assumes "v \<in> E e \<rho>"
  shows "to_filter v \<in> E_filter e (map_env to_filter \<rho>)"
  unfolding E_filter_def mem_Collect_eq using assms
proof (induction rule: E_least)
  case (below e \<rho> a b)
  from \<open>val_le a b\<close> show ?case
    by cases (use below.IH in \<open>auto intro!: to_filter_intro intro: to_filter_top to_filter_entry\<close>)
next
  case (lam x e \<rho> t)
  then show ?case by (auto intro!: to_filter_intro cwt_top cwt_lam)
next
  case (app e1 e2 \<rho> t a b)
  then show ?case by (blast intro: cwt_app to_filter_entry)
qed (auto intro: cwt_nat cwt_var cwt_prim cwt_then cwt_else split: if_splits)

subsection \<open>Closed terms\<close>

text \<open>The forms that generated theories use: for a number, and for any element.\<close>

corollary plotkin_number: "VNat n \<in> E e [] \<Longrightarrow> PNum n \<in> E_plotkin e []"
  using E_in_plotkin [of "VNat n" e "[]"] by simp

corollary engeler_number: "VNat n \<in> E e [] \<Longrightarrow> ENum n \<in> E_engeler e []"
  using E_in_engeler [of "VNat n" e "[]"] by simp

corollary filter_number: "VNat n \<in> E e [] \<Longrightarrow> CNum n \<in> E_filter e []"
  using E_in_filter [of "VNat n" e "[]"] by simp

corollary plotkin_element: "v \<in> E e [] \<Longrightarrow> fset (to_plotkin v) \<subseteq> E_plotkin e []"
  using E_in_plotkin [of v e "[]"] by simp

corollary engeler_element: "v \<in> E e [] \<Longrightarrow> fset (to_engeler v) \<subseteq> E_engeler e []"
  using E_in_engeler [of v e "[]"] by simp

corollary filter_element: "v \<in> E e [] \<Longrightarrow> to_filter v \<in> E_filter e []"
  using E_in_filter [of v e "[]"] by simp

end
