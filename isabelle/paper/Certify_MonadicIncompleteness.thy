section \<open>A program that gives 7, and has no monadic meaning\<close>

theory Certify_MonadicIncompleteness
  imports Certify_MonadicProofs Certify.Certify_Conjecture
begin

text \<open>
  In \<open>g 0 g\<close>, the table of \<open>g\<close> has one entry \<open>0 \<mapsto> R\<close>. The function \<open>R\<close> is given a part of that table
  and calls it on 0, so the part holds the same entry, and \<open>R\<close> lies inside itself. In \<^const>\<open>E\<close> the
  inner call has a second entry, \<open>0 \<mapsto> {}\<close>.
\<close>

lemma vsize_entry:
  assumes "(a, b) \<in> fset t"
  shows "vsize a + vsize b < vsize (VFun t)"
proof -
  from assms have t: "t = finsert (a, b) (t |-| {|(a, b)|})" by auto
  have "fsize t = vsize a + vsize b + fsize (t |-| {|(a, b)|})"
    by (subst t, rule fsize_finsert_notin) simp
  then show ?thesis by simp
qed

lemma E_call_on_zero:
  assumes "v \<in> E (EApp (EVar x) (ENat 0)) \<rho>" and "lookup \<rho> x = Some f"
  obtains t r where "f = VFun t" and "(VNat 0, r) \<in> fset t" and "val_le v r"
  using assms by auto

text \<open>Any table for \<open>g\<close> has two outputs for 0, of which one lies inside the other.\<close>

lemma two_outputs:
  assumes g: "VFun g \<in> E calls_back []"
    and v: "v \<in> E (EApp (EApp (EVar 0) (ENat 0)) (EVar 0)) [(0, VFun g)]"
  shows "\<not> single_valued (fset g)"
proof
  from v obtain t arg h b where partial: "VFun t \<in> E (EApp (EVar 0) (ENat 0)) [(0, VFun g)]"
    and "arg \<in> E (EVar 0) [(0, VFun g)]" and "(h, b) \<in> fset t" and "val_le h arg"
    by (rule e_app_elim)
  then have part: "val_le h (VFun g)" by (simp del: Eapp) (erule (1) val_le_trans)
  from partial obtain r where "(VNat 0, r) \<in> fset g" and "val_le (VFun t) r"
    by (rule E_call_on_zero) (simp, blast)
  with \<open>(h, b) \<in> fset t\<close> obtain outer
    where outer: "(VNat 0, VFun outer) \<in> fset g" and entry: "(h, b) \<in> fset outer" by blast

  from E_table_entry [OF E_table_entry [OF g [unfolded calls_back_def] outer] entry]
  obtain u where "u \<in> E (EApp (EVar 2) (ENat 0)) [(2, h), (1, VNat 0)]" by (rule e_app_elim)
  then obtain s inner where h: "h = VFun s" and inner: "(VNat 0, inner) \<in> fset s"
    by (rule E_call_on_zero) (simp, blast)
  with part have "(VNat 0, inner) \<in> fset g" by blast

  moreover assume "single_valued (fset g)"
  ultimately have "inner = VFun outer" using outer by (elim single_valuedD)
  with vsize_entry [OF inner] vsize_entry [OF entry] show False unfolding h by (simp only:)
qed

lemma same_input_twice_empty:
  assumes finish: "\<And>b u. u \<in> finish b \<Longrightarrow> val_le u b"
  shows "interpret_with finish same_input_twice [] = {}"
proof (rule equals0I)
  let ?body = "EApp (EApp (EVar 0) (ENat 0)) (EVar 0)"
  fix v assume "v \<in> interpret_with finish same_input_twice []"
  then obtain t arg a b where t: "VFun t \<in> interpret_with finish (ELam 0 ?body) []"
    and arg: "arg \<in> interpret_with finish calls_back []"
    and entry: "(a, b) \<in> fset t" and "val_le a arg"
    unfolding same_input_twice_def interpret_app by blast
  from arg obtain g where g: "arg = VFun g" and "single_valued (fset g)"
    unfolding calls_back_def by (rule interpret_lam)
  have "b \<in> E ?body [(0, a)]"
    by (rule E_table_entry [OF interpret_within_E [OF finish t] entry])
  then have "b \<in> E ?body [(0, arg)]" by (rule change_env) (simp add: \<open>val_le a arg\<close>)
  moreover have "arg \<in> E calls_back []" by (rule interpret_within_E [OF finish arg])
  ultimately show False using two_outputs \<open>single_valued (fset g)\<close> unfolding g by blast
qed

lemma same_input_twice_closed: "FV same_input_twice = {}"
  by (auto simp: same_input_twice_def calls_back_def)

lemma same_input_twice_runs: "run same_input_twice (ONat 7)"
proof -
  have "eval [] same_input_twice (BNat 7)"
    unfolding same_input_twice_def calls_back_def
    by (rule eval_app eval_lam eval_nat | (rule eval_var, simp))+
  from sound_wrt_small_step [OF this same_input_twice_closed] obtain v ob
    where "same_input_twice \<longrightarrow>* v" and "observe v ob" and "bs_observe (BNat 7) ob" by iprover
  then show ?thesis unfolding run_def by (intro disjI1 exI [of _ v]; cases ob) simp_all
qed

theorem monadic_incomplete:
  shows "run same_input_twice (ONat 7)" and "VNat 7 \<in> E same_input_twice []"
    and "E_monadic same_input_twice [] = {}" and "E_figure8 same_input_twice [] = {}"
proof -
  show "run same_input_twice (ONat 7)" by (rule same_input_twice_runs)
  then show "VNat 7 \<in> E same_input_twice []" by (simp add: complete_wrt_op_sem)
  show "E_monadic same_input_twice [] = {}"
    unfolding monadic_eq by (rule same_input_twice_empty) simp
  show "E_figure8 same_input_twice [] = {}"
    by (rule same_input_twice_empty) (auto split: if_splits)
qed

corollary monadic_disagrees:
  shows "\<not> agrees_on_numbers VNat E_monadic" and "\<not> agrees_on_termination E_monadic"
proof -
  have "VNat 7 \<in> E same_input_twice []" and "E_monadic same_input_twice [] = {}"
    by (rule monadic_incomplete)+
  then show "\<not> agrees_on_numbers VNat E_monadic" and "\<not> agrees_on_termination E_monadic"
    unfolding agrees_on_numbers_def agrees_on_termination_def not_all
    by (intro exI [of _ same_input_twice]; auto simp: same_input_twice_closed)+
qed

end
