section \<open>Equivalence without equal meanings\<close>

theory Certify_Realization
  imports Certify_Membership
begin

text \<open>
  An element that no closure realizes makes no difference to a run. So it is enough that each of two
  terms does what the other's meaning promises. The AFP's \<^const>\<open>good\<close> gives the closures that realize
  an element.
\<close>

definition realized_by :: "exp \<Rightarrow> exp \<Rightarrow> bool" where
  "realized_by a b \<longleftrightarrow> (\<forall>\<rho> \<sigma> v. v \<in> E a \<rho> \<and> good_env \<sigma> \<rho> \<longrightarrow> (\<exists>w. eval \<sigma> b w \<and> w \<in> good v))"

lemma realized_byI:
  "(\<And>\<rho> \<sigma> v. v \<in> E a \<rho> \<Longrightarrow> good_env \<sigma> \<rho> \<Longrightarrow> \<exists>w. eval \<sigma> b w \<and> w \<in> good v) \<Longrightarrow> realized_by a b"
  unfolding realized_by_def by blast

lemma realized_byD:
  "realized_by a b \<Longrightarrow> v \<in> E a \<rho> \<Longrightarrow> good_env \<sigma> \<rho> \<Longrightarrow> \<exists>w. eval \<sigma> b w \<and> w \<in> good v"
  unfolding realized_by_def by blast

lemma realized_number:
  "realized_by a b \<Longrightarrow> VNat n \<in> E a \<rho> \<Longrightarrow> good_env \<sigma> \<rho> \<Longrightarrow> eval \<sigma> b (BNat n)"
  by (drule (2) realized_byD) simp

lemma realized_refl: "realized_by e e"
  by (rule realized_byI) (rule denot_terminates)

lemma realized_lam:
  assumes body: "realized_by a b"
  shows "realized_by (ELam x a) (ELam x b)"
proof (rule realized_byI)
  fix \<rho> \<sigma> v assume v: "v \<in> E (ELam x a) \<rho>" and env: "good_env \<sigma> \<rho>"
  then obtain t where table: "v = VFun t" by auto
  have "good_fun t x b \<sigma>"
    using realized_byD [OF body E_table_entry [OF v [unfolded table]] genv_cons [OF _ env]]
    by (intro gfun_intro) blast
  then have "BClos x b \<sigma> \<in> good v" by (simp add: table good_fun_def)
  with eval_lam show "\<exists>w. eval \<sigma> (ELam x b) w \<and> w \<in> good v" by blast
qed

lemma realized_app:
  assumes left: "realized_by a a'" and right: "realized_by b b'"
  shows "realized_by (EApp a b) (EApp a' b')"
proof (rule realized_byI)
  fix \<rho> \<sigma> v assume "v \<in> E (EApp a b) \<rho>" and env: "good_env \<sigma> \<rho>"
  then obtain t u c d where t: "VFun t \<in> E a \<rho>" and u: "u \<in> E b \<rho>"
    and entry: "(c, d) \<in> fset t" and "val_le c u" and "val_le v d" by (elim e_app_elim) (rule that)
  obtain x e outer where closure: "eval \<sigma> a' (BClos x e outer)" and table: "good_fun t x e outer"
    using realized_byD [OF left t env] gfun_elim by blast
  obtain arg where arg: "eval \<sigma> b' arg" and "arg \<in> good c"
    using realized_byD [OF right u env] sub_good [OF _ \<open>val_le c u\<close>] by blast
  then obtain r where body: "eval ((x, arg) # outer) e r" and "r \<in> good v"
    using gfun_mem [OF entry table] sub_good [OF _ \<open>val_le v d\<close>] by blast
  with eval_app [OF closure arg body] show "\<exists>w. eval \<sigma> (EApp a' b') w \<and> w \<in> good v" by blast
qed

lemma realized_prim:
  assumes left: "realized_by a a'" and right: "realized_by b b'"
  shows "realized_by (EPrim f a b) (EPrim f a' b')"
proof (rule realized_byI)
  fix \<rho> \<sigma> v assume "v \<in> E (EPrim f a b) \<rho>" and env: "good_env \<sigma> \<rho>"
  then obtain m n where m: "VNat m \<in> E a \<rho>" and n: "VNat n \<in> E b \<rho>" and v: "v = VNat (f m n)"
    by (elim e_prim_elim) (rule that)
  have "eval \<sigma> (EPrim f a' b') (BNat (f m n))"
    by (rule eval_prim [OF realized_number [OF left m env] realized_number [OF right n env]]) simp
  then show "\<exists>w. eval \<sigma> (EPrim f a' b') w \<and> w \<in> good v" by (simp add: v)
qed

lemma realized_if:
  assumes test: "realized_by c c'" and yes: "realized_by a a'" and no: "realized_by b b'"
  shows "realized_by (EIf c a b) (EIf c' a' b')"
proof (rule realized_byI)
  fix \<rho> \<sigma> v assume "v \<in> E (EIf c a b) \<rho>" and env: "good_env \<sigma> \<rho>"
  then obtain n where "VNat n \<in> E c \<rho>" and branch: "v \<in> E (if n = 0 then b else a) \<rho>"
    by (elim e_if_elim) (rule that, assumption, simp)
  then have n: "eval \<sigma> c' (BNat n)" using realized_number [OF test _ env] by blast
  show "\<exists>w. eval \<sigma> (EIf c' a' b') w \<and> w \<in> good v"
  proof (cases "n = 0")
    case True
    with branch obtain w where "eval \<sigma> b' w" and "w \<in> good v"
      using realized_byD [OF no _ env] by auto
    with eval_if0 [OF n [unfolded True]] show ?thesis by iprover
  next
    case False
    with branch obtain w where "eval \<sigma> a' w" and "w \<in> good v"
      using realized_byD [OF yes _ env] by auto
    with eval_if1 [OF n False] show ?thesis by iprover
  qed
qed

lemma realized_plug: "realized_by a b \<Longrightarrow> realized_by (plug C a) (plug C b)"
  by (induction C) (simp_all add: realized_refl realized_lam realized_app realized_prim realized_if)

text \<open>A result of \<open>a\<close> gives an element, and \<open>b\<close> realizes it.\<close>

lemma realized_result:
  assumes closed: "FV a = {}" "FV b = {}" and realized: "realized_by a b"
    and steps: "a \<longrightarrow>* v" and seen: "observe v ob"
  shows "\<exists>u. b \<longrightarrow>* u \<and> observe u ob"
proof -
  from seen obtain d where "d \<in> E v []" and kind: "\<And>w. w \<in> good d \<Longrightarrow> bs_observe w ob"
  proof (cases v)
    case (ENat n)
    with seen show thesis by (intro that [of "VNat n"]; cases ob) simp_all
  next
    case (ELam x e)
    with seen show thesis by (intro that [of "VFun {||}"]; cases ob) auto
  qed simp_all
  then obtain w where w: "eval [] b w" and "bs_observe w ob"
    using realized_byD [OF realized reverse_multi_step_pres_denot [OF steps] genv_nil] by blast
  moreover obtain u ob' where "b \<longrightarrow>* u" and "observe u ob'" and "bs_observe w ob'"
    using sound_wrt_small_step [OF w \<open>FV b = {}\<close>] by blast
  moreover from \<open>bs_observe w ob\<close> \<open>bs_observe w ob'\<close> have "ob' = ob"
    by (cases w; cases ob; cases ob') simp_all
  ultimately show ?thesis by blast
qed

lemma realized_run:
  assumes a: "FV a = {}" and b: "FV b = {}" and ab: "realized_by a b" and ba: "realized_by b a"
    and "run a ob"
  shows "run b ob"
proof -
  from \<open>run a ob\<close> consider (result) v where "a \<longrightarrow>* v" and "observe v ob"
    | (none) "diverge a \<or> goes_wrong a" and "ob = OBad"
    unfolding run_def by blast
  then show ?thesis
  proof cases
    case result
    from realized_result [OF a b ab this] show ?thesis unfolding run_def by (rule disjI1)
  next
    case none
    with a have empty: "E a [] = {}" using diverge_denot_empty goes_wrong_denot_empty by blast
    have False if d: "d \<in> E b []" for d
    proof -
      obtain w where "eval [] a w" using realized_byD [OF ba d genv_nil] by blast
      from sound_wrt_small_step [OF this a] obtain v where steps: "a \<longrightarrow>* v" and "isval v" by iprover
      then obtain c where "c \<in> E v []" using e_val by iprover
      from reverse_multi_step_pres_denot [OF steps this] show False by (simp add: empty)
    qed
    with b have "diverge b \<or> goes_wrong b" by (intro denot_empty_diverge) blast+
    with \<open>ob = OBad\<close> show ?thesis unfolding run_def by blast
  qed
qed

theorem realized_equivalent:
  assumes "realized_by a b" and "realized_by b a"
  shows "a \<simeq> b"
  unfolding ctx_equiv_def
proof (intro allI impI, elim conjE)
  fix C ob assume a: "FV (plug C a) = {}" and b: "FV (plug C b) = {}"
  from assms have ab: "realized_by (plug C a) (plug C b)" and ba: "realized_by (plug C b) (plug C a)"
    by (simp_all add: realized_plug)
  from realized_run [OF a b ab ba] realized_run [OF b a ba ab]
  show "run (plug C a) ob \<longleftrightarrow> run (plug C b) ob" by (rule iffI)
qed

end
