(* The obligation of irrational.lam, by descent: a fraction whose square is 2 has a smaller one. *)

theory Irrational_no_root
  imports "../Irrational"
begin

lemma descent: "0 < b \<Longrightarrow> a * a \<noteq> 2 * (b * b)" for a b :: nat
proof (induction b arbitrary: a rule: less_induct)
  case (less b)
  show ?case
  proof
    assume root: "a * a = 2 * (b * b)"
    then have "even (a * a)" by simp
    then obtain c where a: "a = 2 * c" by (auto elim: evenE)
    with root have smaller: "b * b = 2 * (c * c)" by simp
    with \<open>0 < b\<close> have "0 < c" by (cases "c = 0") simp_all
    moreover have "c < b"
    proof (rule ccontr)
      assume "\<not> c < b"
      then have "b * b \<le> c * c" by (simp add: mult_le_mono)
      with smaller \<open>0 < c\<close> show False by simp
    qed
    ultimately show False using less.IH smaller by blast
  qed
qed

(* claim no_root: forall a b where b > 0. nudge a b => a *)
theorem no_root: "\<forall>a b. b > 0 \<longrightarrow> EApp (EApp nudge (ENat a)) (ENat b) \<Down> ONat a"
  by (intro allI impI settles [rule_format] descent)

end
