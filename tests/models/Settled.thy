(* The statements of docs/models.md, spelled out so that no change to the library can weaken them. *)

theory Settled
  imports Certify.Certify_ConjectureProofs Certify.Audit
begin

definition twice :: exp where "twice = ELam 0 (EApp (EVar 0) (EVar 0))"
definition loop :: exp where "loop = EApp (ELam 0 (ENat 7)) (EApp twice twice)"
definition thunk :: exp where "thunk = EApp (ELam 0 (ENat 7)) (ELam 0 (EApp twice twice))"

theorem translated:
  "v \<in> E e \<rho> \<Longrightarrow> fset (to_plotkin v) \<subseteq> E_plotkin e (map (apsnd to_plotkin) \<rho>)"
  "v \<in> E e \<rho> \<Longrightarrow> fset (to_engeler v) \<subseteq> E_engeler e (map (apsnd to_engeler) \<rho>)"
  "v \<in> E e \<rho> \<Longrightarrow> to_filter v \<in> {A. filter_wt (map (apsnd to_filter) \<rho>) e A}"
  by (fact E_in_plotkin E_in_engeler E_in_filter [unfolded E_filter_def])+

theorem counterexamples:
  "PNum 7 \<in> E_plotkin loop []" "ENum 7 \<in> E_engeler loop []" "E loop [] = {}"
  "VNat 7 \<in> E thunk []" "E_engeler_strict thunk [] = {}"
  unfolding loop_def thunk_def twice_def
  by (fact drop_loop_meanings [unfolded drop_loop_def Omega_def]
      drop_thunk_meanings [unfolded drop_thunk_def Omega_def])+

text \<open>Each agreement has two halves: the same numbers, and the same programs with a meaning.\<close>

lemmas halves = agrees_on_numbers_def agrees_on_termination_def

theorem refutations:
  "\<not> (\<forall>e n. FV e = {} \<longrightarrow> (PNum n \<in> E_plotkin e [] \<longleftrightarrow> VNat n \<in> E e []))"
  "\<not> (\<forall>e n. FV e = {} \<longrightarrow> (ENum n \<in> E_engeler e [] \<longleftrightarrow> VNat n \<in> E e []))"
  "\<not> (\<forall>e n. FV e = {} \<longrightarrow> (ENum n \<in> E_engeler_strict e [] \<longleftrightarrow> VNat n \<in> E e []))"
  by (fact conjecture_false [unfolded halves] engeler_strict_disagrees [unfolded halves])+

theorem no_wrong_number: "ENum n \<in> E_engeler_strict e [] \<Longrightarrow> FV e = {} \<Longrightarrow> VNat n \<in> E e []"
  by (fact engeler_strict_sound)

theorem agreements:
  "FV e = {} \<Longrightarrow> PNum n \<in> E_plotkin_strict e [] \<longleftrightarrow> VNat n \<in> E e []"
  "FV e = {} \<Longrightarrow> E_plotkin_strict e [] \<noteq> {} \<longleftrightarrow> E e [] \<noteq> {}"
  "FV e = {} \<Longrightarrow> ENum n \<in> E_engeler_marked e [] \<longleftrightarrow> VNat n \<in> E e []"
  "FV e = {} \<Longrightarrow> E_engeler_marked e [] \<noteq> {} \<longleftrightarrow> E e [] \<noteq> {}"
  "FV e = {} \<Longrightarrow> CNum n \<in> E_filter e [] \<longleftrightarrow> VNat n \<in> E e []"
  "FV e = {} \<Longrightarrow> E_filter e [] \<noteq> {} \<longleftrightarrow> E e [] \<noteq> {}"
  by (erule plotkin_strict_agrees [unfolded halves, rule_format]
      engeler_marked_agrees [unfolded halves, rule_format]
      filter_agrees [unfolded halves, rule_format])+

certify_audit_library

end
