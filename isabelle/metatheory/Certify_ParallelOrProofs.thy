section \<open>The semantics is not fully abstract\<close>

theory Certify_ParallelOrProofs
  imports Certify_Realization Certify_Sequentiality
begin

subsection \<open>No context tells the tests apart\<close>

text \<open>No closure realizes the input of an entry of a test, or else the test would return.\<close>

lemma por_test_realized: "realized_by (por_test i) (por_test j)"
  unfolding por_test_def
proof (intro realized_lam realized_byI)
  fix \<rho> \<sigma> v assume "v \<in> E (por_body i) \<rho>" and "good_env \<sigma> \<rho>"
  from denot_terminates [OF this] show "\<exists>w. eval \<sigma> (por_body j) w \<and> w \<in> good v"
    by (simp add: por_body_no_result)
qed

theorem por_tests_equivalent: "por_test i \<simeq> por_test j"
  by (intro realized_equivalent por_test_realized)

subsection \<open>Their meanings differ\<close>

lemma Omega_no_element: "v \<notin> E Omega \<rho>"
proof
  assume "v \<in> E Omega \<rho>"
  then have "v \<in> E Omega []" by (rule E_closed [rotated]) (simp add: Omega_def)
  from denot_terminates [OF this genv_nil] show False by (simp add: Omega_no_result)
qed

lemma E_probe:
  assumes "lookup \<rho> 1 = Some (VFun t)" and "(first, VFun {|(second, r)|}) \<in> fset t"
    and "first \<in> E (ELam 0 a) \<rho>" and "second \<in> E (ELam 0 b) \<rho>"
  shows "r \<in> E (probe a b) \<rho>"
proof -
  from assms have "VFun {|(second, r)|} \<in> E (EApp (EVar 1) (ELam 0 a)) \<rho>"
    by (iprover intro: E_entry E_binding)
  from E_entry [OF this _ \<open>second \<in> E (ELam 0 b) \<rho>\<close>] show ?thesis
    by (simp add: probe_def del: E.simps)
qed

theorem por_in_test: "VFun {|(por_table, VNat i)|} \<in> E (por_test i) []"
proof -
  let ?\<rho> = "[(1 :: name, por_table)]"
  have "VNat 1 \<in> E (probe (ENat 1) Omega) ?\<rho>"
    by (rule E_probe [where first = "thunk_of 1" and second = "VFun {||}"])
      (simp add: por_table_def thunk_of_def)+
  moreover have "VNat 1 \<in> E (probe Omega (ENat 1)) ?\<rho>"
    by (rule E_probe [where first = "VFun {||}" and second = "thunk_of 1"])
      (simp add: por_table_def thunk_of_def)+
  moreover have "VNat 0 \<in> E (probe (ENat 0) (ENat 0)) ?\<rho>"
    by (rule E_probe [where first = "thunk_of 0" and second = "thunk_of 0"])
      (simp add: por_table_def thunk_of_def)+
  ultimately show ?thesis
    unfolding por_test_def por_body_def by (iprover intro: E_one_entry E_then E_else E_number)
qed

text \<open>Whatever its argument, a test gives only its own number.\<close>

theorem por_only_in_test:
  assumes "VFun {|(f, VNat j)|} \<in> E (por_test i) []"
  shows "j = i"
proof -
  from assms have "VNat j \<in> E (por_body i) [(1, f)]" by (simp add: por_test_def)
  then have "VNat j \<in> E (ENat i) [(1, f)]"
    unfolding por_body_def using Omega_no_element by (iprover dest: E_either)
  then show ?thesis by simp
qed

theorem por_tests_differ: "E (por_test 0) \<noteq> E (por_test 1)"
proof
  assume "E (por_test 0) = E (por_test 1)"
  with por_in_test [of 0] have "VFun {|(por_table, VNat 0)|} \<in> E (por_test 1) []" by simp
  from por_only_in_test [OF this] show False by simp
qed

theorem not_fully_abstract: "\<not> fully_abstract"
  using por_tests_equivalent por_tests_differ unfolding fully_abstract_def by blast

end
