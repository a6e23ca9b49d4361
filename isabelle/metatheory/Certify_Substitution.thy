section \<open>The meaning of substituting an open value\<close>

theory Certify_Substitution
  imports Decl_Sem_Fun_PL.Optimizer Certify_Terms
begin

text \<open>
  The AFP substitutes closed values only. To rewrite under a binder we also substitute variables and
  open lambdas. Their meanings are directed sets, and that is all the proof needs.
\<close>

declare e_if_cong [cong del]

lemma E_agree: "(\<And>x. x \<in> FV e \<Longrightarrow> lookup \<rho> x = lookup \<rho>' x) \<Longrightarrow> E e \<rho> = E e \<rho>'"
  using env_strengthen [of _ e \<rho> \<rho>'] env_strengthen [of _ e \<rho>' \<rho>] by auto

lemma E_fresh: "x \<notin> FV e \<Longrightarrow> E e ((x, a) # \<rho>) = E e \<rho>"
  by (rule E_agree) auto

lemma E_shadow: "E e ((x, a) # (x, b) # \<rho>) = E e ((x, a) # \<rho>)"
  by (rule E_agree) auto

lemma E_exchange: "x \<noteq> y \<Longrightarrow> E e ((x, a) # (y, b) # \<rho>) = E e ((y, b) # (x, a) # \<rho>)"
  by (rule E_agree) auto

lemma FV_subst: "FV (subst x v e) \<subseteq> (FV e - {x}) \<union> FV v"
  by (induction e) auto

lemma E_subst_intro:
  "avoids v e \<Longrightarrow> u \<in> E v \<rho> \<Longrightarrow> w \<in> E e ((x, u) # \<rho>) \<Longrightarrow> w \<in> E (subst x v e) \<rho>"
proof (induction e arbitrary: w \<rho>)
  case (EVar y)
  then show ?case by (auto intro: e_sub)
next
  case (ELam y e)
  show ?case
  proof (cases "x = y")
    case True
    with ELam.prems show ?thesis by (simp add: E_shadow)
  next
    case False
    have "b \<in> E (subst x v e) ((y, a) # \<rho>)" if "b \<in> E e ((y, a) # (x, u) # \<rho>)" for a b
      using ELam.prems(1,2) that by (intro ELam.IH) (simp_all add: E_fresh E_exchange [OF False])
    with False ELam.prems(3) show ?thesis by auto
  qed
next
  case (EApp a b)
  from EApp.prems(3) obtain t and r i k :: val
    where parts: "VFun t \<in> E a ((x, u) # \<rho>)" "r \<in> E b ((x, u) # \<rho>)"
      and entry: "(i, k) \<in> fset t" "i \<sqsubseteq> r" "w \<sqsubseteq> k"
    by (rule e_app_elim)
  from EApp parts have "VFun t \<in> E (subst x v a) \<rho>" "r \<in> E (subst x v b) \<rho>" by simp_all
  from this entry show ?case unfolding subst.simps by (rule e_app_intro)
next
  case (EPrim f a b)
  from EPrim.prems(3) obtain m n
    where parts: "VNat m \<in> E a ((x, u) # \<rho>)" "VNat n \<in> E b ((x, u) # \<rho>)" and w: "w = VNat (f m n)"
    by (rule e_prim_elim)
  from EPrim parts have "VNat m \<in> E (subst x v a) \<rho>" "VNat n \<in> E (subst x v b) \<rho>" by simp_all
  with w show ?case unfolding subst.simps E.simps by (intro CollectI exI conjI)
next
  case (EIf a b c)
  from EIf.prems(3) obtain n where "VNat n \<in> E a ((x, u) # \<rho>)"
    "n = 0 \<longrightarrow> w \<in> E c ((x, u) # \<rho>)" "n \<noteq> 0 \<longrightarrow> w \<in> E b ((x, u) # \<rho>)"
    by (rule e_if_elim)
  with EIf.IH EIf.prems(1,2) show ?case
    unfolding subst.simps by (intro e_if_intro [of n]) simp_all
qed simp

text \<open>
  Conversely, each use of \<open>x\<close> needs a finite piece of \<open>v\<close>, so every large enough piece serves them
  all. A filter says ``large enough''.
\<close>

lemma E_subst_eventually:
  assumes "avoids v e" and "w \<in> E (subst x v e) \<rho>" and "\<forall>a \<in> E v \<rho>. \<forall>\<^sub>F u in F. a \<sqsubseteq> u"
  shows "\<forall>\<^sub>F u in F. w \<in> E e ((x, u) # \<rho>)"
  using assms
proof (induction e arbitrary: w \<rho>)
  case (EVar y)
  then show ?case by (cases "x = y") auto
next
  case (ELam y e)
  show ?case
  proof (cases "x = y")
    case True
    with ELam.prems(2) show ?thesis by (simp add: E_shadow)
  next
    case False
    with ELam.prems(2) obtain t where w: "w = VFun t"
      and t: "\<And>a b. (a, b) \<in> fset t \<Longrightarrow> b \<in> E (subst x v e) ((y, a) # \<rho>)"
      by auto
    have "\<forall>\<^sub>F u in F. b \<in> E e ((x, u) # (y, a) # \<rho>)" if "(a, b) \<in> fset t" for a b
      using ELam.prems(1,3) t [OF that] by (intro ELam.IH) (simp_all add: E_fresh)
    then have "\<forall>\<^sub>F u in F. \<forall>p \<in> fset t. snd p \<in> E e ((x, u) # (y, fst p) # \<rho>)"
      by (intro eventually_ball_finite) auto
    then show ?thesis
      by eventually_elim (auto simp: w E_exchange [OF False])
  qed
next
  case (EApp a b)
  then obtain t and r i k :: val where "VFun t \<in> E (subst x v a) \<rho>" "r \<in> E (subst x v b) \<rho>"
    and entry: "(i, k) \<in> fset t" "i \<sqsubseteq> r" "w \<sqsubseteq> k"
    by auto
  with EApp have "\<forall>\<^sub>F u in F. VFun t \<in> E a ((x, u) # \<rho>)" "\<forall>\<^sub>F u in F. r \<in> E b ((x, u) # \<rho>)"
    by simp_all
  then show ?case by eventually_elim (rule e_app_intro [OF _ _ entry])
next
  case (EPrim f a b)
  then obtain m n where "VNat m \<in> E (subst x v a) \<rho>" "VNat n \<in> E (subst x v b) \<rho>"
    and w: "w = VNat (f m n)"
    by auto
  with EPrim have "\<forall>\<^sub>F u in F. VNat m \<in> E a ((x, u) # \<rho>)" "\<forall>\<^sub>F u in F. VNat n \<in> E b ((x, u) # \<rho>)"
    by simp_all
  then show ?case by eventually_elim (auto simp: w)
next
  case (EIf a b c)
  from EIf.prems(2) obtain n
    where "VNat n \<in> E (subst x v a) \<rho>" "w \<in> E (subst x v (if n = 0 then c else b)) \<rho>"
    unfolding subst.simps by (elim e_if_elim) (rule that, assumption, simp)
  with EIf have "\<forall>\<^sub>F u in F. VNat n \<in> E a ((x, u) # \<rho>)"
    "\<forall>\<^sub>F u in F. w \<in> E (if n = 0 then c else b) ((x, u) # \<rho>)"
    by (simp_all split: if_splits)
  then show ?case by eventually_elim (rule e_if_intro, auto)
qed simp

definition directed :: "val set \<Rightarrow> bool" where
  "directed D \<longleftrightarrow> D \<noteq> {} \<and> (\<forall>a \<in> D. \<forall>b \<in> D. \<exists>c \<in> D. a \<sqsubseteq> c \<and> b \<sqsubseteq> c)"

lemma directed_value:
  assumes "isval v"
  shows "directed (E v \<rho>)"
  unfolding directed_def
proof (intro conjI ballI)
  show "E v \<rho> \<noteq> {}" using e_val [OF assms] by (simp only: ex_in_conv not_False_eq_True)
next
  fix a b assume "a \<in> E v \<rho>" "b \<in> E v \<rho>"
  from combine_values [OF assms this] obtain c where c: "c \<in> E v \<rho>" and join: "a \<squnion> b = Some c"
    by (elim exE conjE)
  from le_union1 [OF join] le_union2 [OF join] c show "\<exists>c \<in> E v \<rho>. a \<sqsubseteq> c \<and> b \<sqsubseteq> c"
    by (intro bexI conjI)
qed

lemma directed_variable: "lookup \<rho> y = Some a \<Longrightarrow> directed (E (EVar y) \<rho>)"
  unfolding directed_def by simp (blast intro: val_le_refl)

theorem E_subst:
  assumes "avoids v e" and "directed (E v \<rho>)"
  shows "E (subst x v e) \<rho> = (\<Union>u \<in> E v \<rho>. E e ((x, u) # \<rho>))"
proof (intro equalityI subsetI)
  fix w assume w: "w \<in> E (subst x v e) \<rho>"
  define F where "F = (INF a \<in> E v \<rho>. principal {u. a \<sqsubseteq> u})"
  have F: "eventually P F \<longleftrightarrow> (\<exists>a \<in> E v \<rho>. \<forall>u \<in> {u. a \<sqsubseteq> u}. P u)" for P
    using assms(2) unfolding F_def directed_def
    by (subst eventually_INF_base) (auto simp: eventually_principal, blast intro: val_le_trans)
  have "\<forall>\<^sub>F u in F. w \<in> E e ((x, u) # \<rho>)"
    by (rule E_subst_eventually [OF assms(1) w]) (auto simp: F)
  then show "w \<in> (\<Union>u \<in> E v \<rho>. E e ((x, u) # \<rho>))"
    unfolding F by (blast intro: val_le_refl)
qed (auto intro: E_subst_intro [OF assms(1)])

lemma E_let: "E (EApp (ELam x e) v) \<rho> = (\<Union>u \<in> E v \<rho>. E e ((x, u) # \<rho>))"
proof (intro equalityI subsetI)
  fix w assume "w \<in> E (EApp (ELam x e) v) \<rho>"
  then obtain t and u a b :: val
    where table: "VFun t \<in> E (ELam x e) \<rho>" and u: "u \<in> E v \<rho>"
      and entry: "(a, b) \<in> fset t" and "a \<sqsubseteq> u" and "w \<sqsubseteq> b"
    by (rule e_app_elim)
  from table entry have "b \<in> E e ((x, a) # \<rho>)" by simp
  from e_sub [OF u \<open>a \<sqsubseteq> u\<close>] e_sub [OF this \<open>w \<sqsubseteq> b\<close>]
  show "w \<in> (\<Union>u \<in> E v \<rho>. E e ((x, u) # \<rho>))" by (rule UN_I)
next
  fix w assume "w \<in> (\<Union>u \<in> E v \<rho>. E e ((x, u) # \<rho>))"
  then obtain u where "u \<in> E v \<rho>" "VFun {|(u, w)|} \<in> E (ELam x e) \<rho>"
    by auto
  then show "w \<in> E (EApp (ELam x e) v) \<rho>"
    by (intro e_app_intro [of "{|(u, w)|}" _ _ u _ u w]) simp_all
qed

lemma E_rename:
  assumes "y \<notin> FV e" and "avoids (EVar y) e"
  shows "E (subst x (EVar y) e) ((y, a) # \<rho>) = E e ((x, a) # \<rho>)"
proof -
  have drop: "E e ((x, u) # (y, a) # \<rho>) = E e ((x, u) # \<rho>)" for u
    using assms(1) by (intro E_agree) auto
  have mono: "w \<in> E e ((x, a) # \<rho>)" if "u \<sqsubseteq> a" "w \<in> E e ((x, u) # \<rho>)" for u w
    using that(2) by (rule change_env) (use that(1) in auto)
  have "directed (E (EVar y) ((y, a) # \<rho>))"
    by (rule directed_variable) simp
  then show ?thesis
    by (subst E_subst [OF assms(2)]) (auto simp: drop intro: mono val_le_refl)
qed

end
