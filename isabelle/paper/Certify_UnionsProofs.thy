section \<open>Meanings are closed under unions for programs, and not for open terms\<close>

theory Certify_UnionsProofs
  imports Certify_Unions Certify.Certify_Membership
begin

subsection \<open>Programs\<close>

text \<open>A program with an element means what its value means.\<close>

theorem whole_program_sound:
  assumes closed: "FV e = {}" and element: "a \<in> E e []"
  shows "\<exists>v. e \<longrightarrow>* v \<and> isval v \<and> a \<in> E v []"
proof -
  obtain w where "eval [] e w" using denot_terminates [OF element genv_nil] by blast
  then obtain v where "e \<longrightarrow>* v" and "isval v" using sound_wrt_small_step closed by blast
  with preservation [OF element] show ?thesis by blast
qed

theorem programs_closed_under_joins:
  assumes closed: "FV e = {}"
  shows "closed_under_joins (E e \<rho>)"
  unfolding closed_under_joins_def
proof (intro ballI)
  fix v1 v2 assume v1: "v1 \<in> E e \<rho>" and v2: "v2 \<in> E e \<rho>"
  obtain u where steps: "e \<longrightarrow>* u" and "isval u"
    using whole_program_sound [OF closed E_closed [OF closed v1]] by blast
  from combine_values [OF \<open>isval u\<close>] v1 v2 show "\<exists>v \<in> E e \<rho>. join v1 v2 = Some v"
    unfolding multi_reduce_pres_denot [OF steps] by blast
qed

subsection \<open>Open terms\<close>

lemma E_two_answers:
  assumes "lookup \<rho> x = Some two_answers" and "n \<in> {1, 2}"
  shows "VNat n \<in> E (EApp (EVar x) (ENat 0)) \<rho>"
  by (rule E_entry [OF E_binding [OF assms(1) [unfolded two_answers_def]] _ E_number])
    (use assms(2) in simp)

theorem open_terms_not_closed_under_joins:
  "\<not> closed_under_joins (E (EApp (EVar 0) (ENat 0)) [(0, two_answers)])"
  (is "\<not> closed_under_joins ?V")
proof
  assume "closed_under_joins ?V"
  moreover have "VNat 1 \<in> ?V" and "VNat 2 \<in> ?V" by (rule E_two_answers; simp)+
  ultimately obtain v where "join (VNat 1) (VNat 2) = Some v"
    unfolding closed_under_joins_def by blast
  then show False by simp
qed

subsection \<open>Consistent environments\<close>

lemma consistent_tables:
  "consistent (VFun s) (VFun t) \<longleftrightarrow>
    (\<forall>(a, b) \<in> fset s. \<forall>(a', b') \<in> fset t. consistent a a' \<longrightarrow> consistent b b')"
  by (simp add: case_prod_beta)

lemma consistent_entries:
  assumes "consistent (VFun s) (VFun t)" and "(a, b) \<in> fset s" and "(a', b') \<in> fset t"
    and "consistent a a'"
  shows "consistent b b'"
  using assms unfolding consistent_tables by fast

lemma consistent_cases:
  assumes "consistent v w"
  obtains (numbers) n where "v = VNat n" and "w = VNat n"
    | (tables) s t where "v = VFun s" and "w = VFun t"
  using assms by (cases v) auto

lemma consistent_down:
  assumes both: "consistent v v'" and below: "val_le u v" "val_le u' v'"
  shows "consistent u u'"
  using both
proof (cases rule: consistent_cases)
  case (numbers n)
  with below show ?thesis by auto
next
  case (tables t t')
  with below obtain s s' where parts: "u = VFun s" "u' = VFun s'"
    and "fset s \<subseteq> fset t" and "fset s' \<subseteq> fset t'" by blast
  with both show ?thesis unfolding tables parts consistent_tables by blast
qed

text \<open>Consistent environments give consistent elements, and so at most one number.\<close>

theorem meanings_consistent:
  "consistent_envs \<rho> \<rho>' \<Longrightarrow> v \<in> E e \<rho> \<Longrightarrow> v' \<in> E e \<rho>' \<Longrightarrow> consistent v v'"
proof (induction e arbitrary: \<rho> \<rho>' v v')
  case (EVar x)
  then obtain a a' where "lookup \<rho> x = Some a" "lookup \<rho>' x = Some a'"
    and below: "val_le v a" "val_le v' a'" by auto
  with \<open>consistent_envs \<rho> \<rho>'\<close> have "consistent a a'" unfolding consistent_envs_def by blast
  from this below show ?case by (rule consistent_down)
next
  case (ENat n)
  then show ?case by simp
next
  case (ELam x e)
  then obtain t t' where tables: "v = VFun t" "v' = VFun t'" by auto
  have "consistent b b'"
    if "(a, b) \<in> fset t" and "(a', b') \<in> fset t'" and "consistent a a'" for a b a' b'
  proof (rule ELam.IH)
    show "consistent_envs ((x, a) # \<rho>) ((x, a') # \<rho>')"
      using \<open>consistent_envs \<rho> \<rho>'\<close> \<open>consistent a a'\<close> by (simp add: consistent_envs_def)
    show "b \<in> E e ((x, a) # \<rho>)" and "b' \<in> E e ((x, a') # \<rho>')"
      using ELam.prems that by (simp_all add: tables)
  qed
  then show ?case unfolding tables consistent_tables by blast
next
  case (EApp e1 e2)
  from \<open>v \<in> E (EApp e1 e2) \<rho>\<close> obtain t w a b where "VFun t \<in> E e1 \<rho>" and "w \<in> E e2 \<rho>"
    and entry: "(a, b) \<in> fset t" and a: "val_le a w" and b: "val_le v b" by (rule e_app_elim)
  moreover from \<open>v' \<in> E (EApp e1 e2) \<rho>'\<close> obtain t' w' a' b'
    where "VFun t' \<in> E e1 \<rho>'" and "w' \<in> E e2 \<rho>'"
    and entry': "(a', b') \<in> fset t'" and a': "val_le a' w'" and b': "val_le v' b'"
    by (rule e_app_elim)
  ultimately have tables: "consistent (VFun t) (VFun t')" and arguments: "consistent w w'"
    using EApp.IH [OF \<open>consistent_envs \<rho> \<rho>'\<close>] by blast+
  have "consistent b b'"
    by (rule consistent_entries [OF tables entry entry' consistent_down [OF arguments a a']])
  from this b b' show ?case by (rule consistent_down)
next
  case (EPrim f e1 e2)
  then obtain m n m' n' where "VNat m \<in> E e1 \<rho>" "VNat n \<in> E e2 \<rho>" and v: "v = VNat (f m n)"
    and "VNat m' \<in> E e1 \<rho>'" "VNat n' \<in> E e2 \<rho>'" and v': "v' = VNat (f m' n')"
    by (elim e_prim_elim) (rule that)
  then have "consistent (VNat m) (VNat m')" and "consistent (VNat n) (VNat n')"
    using EPrim.IH [OF \<open>consistent_envs \<rho> \<rho>'\<close>] by blast+
  then show ?case by (simp add: v v')
next
  case (EIf c a b)
  from EIf.prems obtain n n' where "VNat n \<in> E c \<rho>" and v: "v \<in> E (if n = 0 then b else a) \<rho>"
    and "VNat n' \<in> E c \<rho>'" and v': "v' \<in> E (if n' = 0 then b else a) \<rho>'"
    by (elim e_if_elim) (rule that, assumption, simp, assumption, simp)
  then have "consistent (VNat n) (VNat n')" using EIf.IH [OF \<open>consistent_envs \<rho> \<rho>'\<close>] by blast
  with v v' EIf.IH [OF \<open>consistent_envs \<rho> \<rho>'\<close>] show ?case by (cases "n = 0") simp_all
qed

text \<open>So the join exists.\<close>

corollary consistent_joins_exist:
  assumes "consistent_envs \<rho> \<rho>" and "v1 \<in> E e \<rho>" and "v2 \<in> E e \<rho>"
  shows "\<exists>v. join v1 v2 = Some v"
  using meanings_consistent [OF assms] by (cases rule: consistent_cases) simp_all

text \<open>But it need not be in the meaning: an application gives a part of one entry's output.\<close>

theorem consistent_not_closed_under_joins:
  "consistent_envs [(0, part_of_identity)] [(0, part_of_identity)]"
  "\<not> closed_under_joins (E (EApp (EVar 0) identity) [(0, part_of_identity)])"
  (is "\<not> closed_under_joins ?V")
proof -
  have part: "part_of_identity \<in> E identity []" by (simp add: part_of_identity_def identity_def)
  have "consistent_envs [] []" by (simp add: consistent_envs_def)
  from meanings_consistent [OF this part part]
  show "consistent_envs [(0, part_of_identity)] [(0, part_of_identity)]"
    by (simp add: consistent_envs_def)

  have part_in: "fixes_number n \<in> ?V" if "n \<in> {1, 2}" for n
    unfolding part_of_identity_def
    by (rule E_entry [where a = "fixes_number n"], rule E_binding, simp)
      (use that in \<open>auto simp: identity_def fixes_number_def\<close>)
  have one_output: "val_le v (fixes_number 1) \<or> val_le v (fixes_number 2)" if "v \<in> ?V" for v
  proof -
    from that obtain t a b where "VFun t \<in> E (EVar 0) [(0, part_of_identity)]"
      and "(a, b) \<in> fset t" and "val_le v b" by (rule e_app_elim)
    then show ?thesis by (auto simp: part_of_identity_def table_le_iff)
  qed
  show "\<not> closed_under_joins ?V"
  proof
    assume "closed_under_joins ?V"
    moreover have "fixes_number 1 \<in> ?V" and "fixes_number 2 \<in> ?V" by (rule part_in; simp)+
    ultimately obtain v where "v \<in> ?V" and union: "join (fixes_number 1) (fixes_number 2) = Some v"
      unfolding closed_under_joins_def by blast
    have "val_le (fixes_number 2) (fixes_number 1) \<or> val_le (fixes_number 1) (fixes_number 2)"
      using one_output [OF \<open>v \<in> ?V\<close>] val_le_trans [OF le_union1 [OF union]]
        val_le_trans [OF le_union2 [OF union]] by iprover
    then show False by (simp add: fixes_number_def table_le_iff)
  qed
qed

end
