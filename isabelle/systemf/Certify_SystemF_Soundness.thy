section \<open>The extension of System F is sound, and agrees with the AFP\<close>

theory Certify_SystemF_Soundness
  imports Certify_SystemF_Arith
begin

subsection \<open>Agreement on the common part\<close>

theorem Ea_embed: "Ea (embed e) = E e"
proof (induction e)
  case (EInst e \<tau>)
  show ?case
    by (rule ext) (simp only: embed.simps Ea.simps E.simps EInst open_thunk_def [abs_def])
next
  case (EAbs e)
  then show ?case by (intro ext) auto
qed (rule ext, simp only: embed.simps Ea.simps E.simps)+

theorem typed_embed: "\<Gamma> \<turnstile>\<^sub>a embed e : \<tau> \<longleftrightarrow> \<Gamma> \<turnstile> e : \<tau>"
proof
  show "\<Gamma> \<turnstile> e : \<tau>" if "\<Gamma> \<turnstile>\<^sub>a embed e : \<tau>"
    using that by (induction e arbitrary: \<Gamma> \<tau>) (erule well_typed_a.cases; simp; blast)+
  show "\<Gamma> \<turnstile>\<^sub>a embed e : \<tau>" if "\<Gamma> \<turnstile> e : \<tau>"
    using that by induction (simp; blast intro: well_typed_a.intros)+
qed

subsection \<open>Meanings are closed downwards\<close>

definition down_closed :: "val set \<Rightarrow> bool" where
  "down_closed V \<longleftrightarrow> (\<forall>u v. v \<in> V \<longrightarrow> u \<sqsubseteq> v \<longrightarrow> u \<in> V)"

lemma down_closed_empty: "down_closed {}"
  by (simp add: down_closed_def)

lemma down_closed_return: "down_closed (return v)"
  unfolding down_closed_def return_def by (blast intro: SystemF.less_trans)

lemma down_closed_set_bind: "(\<And>x. down_closed (k x)) \<Longrightarrow> down_closed (set_bind m k)"
  unfolding down_closed_def set_bind_def by blast

lemma down_closed_bind: "(\<And>v. down_closed (k v)) \<Longrightarrow> down_closed (errset_bind m k)"
  unfolding down_closed_def errset_bind_def by blast

lemma down_closed_number: "(\<And>n. down_closed (k n)) \<Longrightarrow> down_closed (with_number v k)"
  by (cases v) (simp_all only: with_number_def val.case down_closed_return)

lemma down_closed_thunk: "down_closed (open_thunk v)"
  by (simp add: open_thunk_def down_closed_return down_closed_empty
      del: return_def split: val.split option.split)

lemma below_none: "u \<sqsubseteq> Abs None \<Longrightarrow> u = Abs None"
  by (erule val_le.elims) simp_all

lemma below_some: "u \<sqsubseteq> Abs (Some v) \<Longrightarrow> \<exists>w. u = Abs (Some w) \<and> w \<sqsubseteq> v"
  by (erule val_le.elims) simp_all

lemma down_closed_iterate:
  assumes body: "\<And>\<rho>. down_closed (L \<rho>)"
  shows "down_closed {v. iterate L \<rho> v}"
proof -
  have "iterate L \<rho> u" if "iterate L \<rho> v" and below: "u \<sqsubseteq> v" for u v
    using \<open>iterate L \<rho> v\<close>
  proof cases
    case iterate_none
    with below obtain t where "u = Fun t" and "fset t = fset {||}" by (cases u) simp_all
    then have "u = Fun {||}" by (simp only: fset_inject)
    then show ?thesis by (simp only: iterate.iterate_none)
  next
    case (iterate_again f)
    with body below have "u \<in> L (f # \<rho>)" unfolding down_closed_def by blast
    with \<open>iterate L \<rho> f\<close> show ?thesis by (rule iterate.iterate_again)
  qed
  then show ?thesis unfolding down_closed_def mem_Collect_eq by iprover
qed

theorem Ea_down_closed: "down_closed (Ea e \<rho>)"
proof (induction e arbitrary: \<rho>)
  case (ALam \<tau> e)
  show ?case
    unfolding down_closed_def
  proof (intro allI impI)
    fix u v
    assume v: "v \<in> Ea (ALam \<tau> e) \<rho>" and "u \<sqsubseteq> v"
    moreover from v obtain t where "v = Fun t" by (cases v) simp_all
    moreover from calculation obtain s where "u = Fun s" by (cases u) simp_all
    ultimately show "u \<in> Ea (ALam \<tau> e) \<rho>" by (simp add: subset_iff)
  qed
next
  case (AApp e1 e2)
  show ?case
    unfolding Ea.simps
    by (intro down_closed_bind)
      (auto simp: down_closed_return down_closed_empty intro!: down_closed_set_bind
        simp del: return_def set_bind_def split: val.split)
next
  case (AAbs e)
  from AAbs [of \<rho>] show ?case by (auto simp: down_closed_def dest!: below_none below_some)
next
  case (AFix \<tau> e)
  then show ?case unfolding Ea.simps by (rule down_closed_iterate)
qed (simp_all add: down_closed_return down_closed_bind down_closed_number down_closed_thunk
  del: return_def errset_bind_def)

subsection \<open>Semantic soundness\<close>

text \<open>A computation within a type raises no error, so only its continuation matters.\<close>

lemma bind_within:
  assumes "V \<subseteq> T \<sigma> \<eta>" and "\<And>v. v \<in> T \<sigma> \<eta> \<Longrightarrow> k v \<subseteq> W"
  shows "errset_bind V k \<subseteq> W"
  using assms wrong_not_in_T [of \<sigma> \<eta>] unfolding errset_bind_def by blast

lemma return_within: "v \<in> T \<tau> \<eta> \<Longrightarrow> return v \<subseteq> T \<tau> \<eta>"
  unfolding return_def by (blast intro: T_down_closed)

lemma number_within: "v \<in> T TNat \<eta> \<Longrightarrow> (\<And>n. k n \<subseteq> W) \<Longrightarrow> with_number v k \<subseteq> W"
  by (force simp: with_number_def)

lemma thunk_within:
  assumes "v \<in> T (Forall \<tau>) \<eta>"
  shows "open_thunk v \<subseteq> T (subst 0 \<sigma> \<tau>) \<eta>"
proof (cases "v = Abs None")
  case False
  with assms obtain u where v: "v = Abs (Some u)" and "u \<in> T \<tau> (T \<sigma> \<eta> # \<eta>)" by auto
  then have "u \<in> T (subst 0 \<sigma> \<tau>) \<eta>" using compositionality [of \<tau> "[]" \<sigma> \<eta>] by simp
  then show ?thesis by (simp add: v open_thunk_def return_within del: return_def)
qed (simp add: open_thunk_def)

theorem welltyped_dont_go_wrong_a:
  assumes "\<Gamma> \<turnstile>\<^sub>a e : \<tau>" and "\<turnstile> \<rho>, \<eta> : \<Gamma>"
  shows "Ea e \<rho> \<subseteq> T \<tau> \<eta>"
  using assms
proof (induction arbitrary: \<rho> \<eta>)
  case (typed_var \<Gamma> x \<tau>)
  then have "\<rho> ! x \<in> T \<tau> \<eta>" using lookup_wfenv by blast
  then show ?case unfolding Ea.simps by (rule return_within)
next
  case typed_nat
  show ?case by auto
next
  case (typed_lam \<sigma> \<Gamma> e \<tau>)
  then have "Ea e (a # \<rho>) \<subseteq> T \<tau> \<eta>" if "a \<in> T \<sigma> \<eta>" for a
    using that by (simp add: wfvbind)
  then have entry: "\<exists>r. r \<in> T \<tau> \<eta> \<and> b \<sqsubseteq> r"
    if "\<exists>r. r \<in> Ea e (a # \<rho>) \<and> b \<sqsubseteq> r" and "a \<in> T \<sigma> \<eta>" for a b
    using that by blast
  show ?case
    unfolding Ea.simps T.simps
    by (intro Collect_mono ex_mono conj_mono all_mono imp_refl imp_mono) (iprover intro: entry)
next
  case (typed_app \<Gamma> e1 \<sigma> \<tau> e2)
  show ?case unfolding Ea.simps by (rule fun_app [OF typed_app.IH [OF typed_app.prems]])
next
  case (typed_abs \<Gamma> e \<tau>)
  then have "Ea e \<rho> \<subseteq> T \<tau> (V # \<eta>)" for V by (simp add: wftbind)
  then show ?case by (auto simp: subset_iff)
next
  case (typed_inst \<Gamma> e \<tau> \<sigma>)
  show ?case
    unfolding Ea.simps using typed_inst.IH [OF typed_inst.prems] thunk_within by (rule bind_within)
next
  case (typed_fix \<sigma> \<tau> \<Gamma> e)
  then have "\<forall>f. f \<in> T (\<sigma> \<rightarrow> \<tau>) \<eta> \<longrightarrow> Ea e (f # \<rho>) \<subseteq> T (\<sigma> \<rightarrow> \<tau>) \<eta>"
    by (simp add: wfvbind del: T.simps)
  then show ?case unfolding Ea.simps by (blast intro: iterate_sound)
next
  case (typed_prim \<Gamma> e1 e2 f)
  note operands = typed_prim.IH [OF typed_prim.prems]
  show ?case
    unfolding Ea.simps
    by (rule bind_within [OF operands(1)], rule bind_within [OF operands(2)])
      (auto simp: with_number_def)
next
  case (typed_if \<Gamma> e1 e2 \<tau> e3)
  note parts = typed_if.IH [OF typed_if.prems]
  show ?case
    unfolding Ea.simps
    by (rule bind_within [OF parts(1)], erule number_within) (simp add: parts(2, 3))
qed

subsection \<open>Closed programs, in both languages\<close>

corollary program_sound: "([], 0) \<turnstile> e : \<tau> \<Longrightarrow> E e [] \<subseteq> T \<tau> []"
  using wfnil by (rule welltyped_dont_go_wrong [rotated])

corollary program_safe: "([], 0) \<turnstile> e : \<tau> \<Longrightarrow> Wrong \<notin> E e []"
  by (rule contra_subsetD [OF program_sound wrong_not_in_T])

corollary program_sound_a: "([], 0) \<turnstile>\<^sub>a e : \<tau> \<Longrightarrow> Ea e [] \<subseteq> T \<tau> []"
  using wfnil by (rule welltyped_dont_go_wrong_a [rotated])

corollary program_safe_a: "([], 0) \<turnstile>\<^sub>a e : \<tau> \<Longrightarrow> Wrong \<notin> Ea e []"
  by (rule contra_subsetD [OF program_sound_a wrong_not_in_T])

end
