(* A reader's theory, written against the names of commit d7d0435. It must keep building as it is.
   Fact and Claims are generated from tests/stored/1. *)

theory Released
  imports Fact Claims Certify.Certify_Scripts Certify.Certify_ConjectureProofs Certify.Audit
begin

section \<open>Generated theorems and constants\<close>

lemma
  "SmallStepLam.run Fact.prog (ONat 120)"
  "Fact.prog \<longrightarrow>* ENat 120"
  "DeclSemAsDenotFSet.E Fact.prog = E (ENat 120)"
  "VNat 120 \<in> E Fact.prog []"
  "E Fact.prog = E prog_opt"
  "Fact.prog \<simeq> prog_opt"
  "InterTypeSystem.wt [] Fact.prog (TNat 120)"
  "VFun {|(VNat 0, VNat 1), (VNat 3, VNat 6)|} \<in> E Fact.fact []"
  "VFun prog_T16 \<in> E H []"
  by (fact prog_result prog_reduces prog_meaning prog_witness prog_opt_meaning prog_opt_equiv
      prog_typing small prog_table_H)+

lemma
  "EApp (EApp (EApp twice twice) Claims.inc) (ENat 0) \<Down> ONat 4"
  "E (EApp Claims.id omega) [] = {} \<and> EApp Claims.id omega \<Down> OBad"
  "E (EApp Claims.inc Claims.id) [] = {} \<and> EApp Claims.inc Claims.id \<Down> OBad \<and>
    goes_wrong (EApp Claims.inc Claims.id)"
  "wt [] Claims.inc (TFun ((TNat 1 \<rightarrow> TNat 2) \<sqinter> (TNat 3 \<rightarrow> TNat 4)))"
  "EApp twice Claims.id \<simeq> Claims.id"
  "\<not> ELam 1 (ELam 0 (EApp (EVar 1) (EVar 0))) \<simeq> Claims.id"
  by (fact four loops faulty typed twice_id no_eta)+

text \<open>The numbers of variables are part of what a reader relies on.\<close>

lemma "twice = ELam 1 (ELam 0 (EApp (EVar 1) (EApp (EVar 1) (EVar 0))))"
  by (fact twice_def)

lemma "\<exists>body. H = ELam 3 (ELam 4 body)"
  by (simp add: H_def)

section \<open>Proof methods\<close>

definition three :: exp where "three = EApp (ELam 0 (EPrim (+) (EVar 0) (ENat 1))) (ENat 2)"
definition wrong :: exp where "wrong = EApp (ENat 1) (ENat 2)"

lemma "three \<Down> ONat 3" by (replay_result \<open>number 3 steps 2\<close>)
lemma "three \<longrightarrow>* ENat 3" by (replay_reduction \<open>block beta delta\<close>)
lemma "E three = E (ENat 3)" by (replay_rewriting \<open>block beta fold 3\<close>)
lemma "opt (EPrim (+) (ENat 1) (ENat 2)) 1 = ENat 3" by replay_opt
lemma "three \<simeq> ENat 3" by (replay_equivalent \<open>left block beta delta right\<close>)
lemma "E wrong [] = {}" by (replay_empty \<open>stuck path\<close>)
lemma "E wrong [] = {} \<and> wrong \<Down> OBad" by (replay_diverges \<open>stuck path\<close>)
lemma "E wrong [] = {} \<and> wrong \<Down> OBad \<and> goes_wrong wrong" by (replay_stuck \<open>\<close>)
lemma "VNat 3 \<in> E three []" by (replay_witness \<open>row 0 2 3 program 3 hints 1 1\<close>)
lemma "VNat 3 \<in> E three []" by (replay_table \<open>row 0 2 3 definition three 3 hints 1 1 term 3 hints\<close>)
lemma "wt [] three (TNat 3)" by (replay_typing \<open>row 0 2 3 program 3 hints 1 1\<close>)

theorem apart: "\<not> ENat 1 \<simeq> ENat 2"
  by (replay_distinct \<open>left number 1 steps 1 right number 2 steps 1\<close> under "ELam 0 (EVar 0)")

certify_audit (kernel) apart

section \<open>The library's facts\<close>

lemma "e \<longrightarrow>* ELam x a \<Longrightarrow> e \<Down> OFun" by (fact run_rules(2))

lemmas released =
  Certify_Claims.equivalent_by_rewriting claim_diverges claim_stuck
  Certify_Conjecture.agrees_on_numbers_def agrees_on_termination_def Omega_def drop_loop_def
    drop_thunk_def
  Certify_ConjectureProofs.to_marked_nonempty E_in_engeler_marked engeler_in_plotkin_strict
    yields_meaning plotkin_strict_closed engeler_in_plotkin_closed E_in_marked_closed circle_numbers
    circle_termination plotkin_strict_agrees engeler_marked_agrees filter_agrees
    engeler_strict_sound Omega_loops Omega_empty drop_loop_meanings conjecture_false
    drop_thunk_meanings engeler_strict_disagrees
  Certify_Evaluator.lookup_benv nat_of_operate eval_if succeeds_iff execute_eval ends_in_run
    ends_in_rules natural_rules code_rules operate_rules ends_in_def
  Certify_Inlining.is_value_rules opt_lambda opt_application opt_inline opt_operator opt_conditional
  Certify_Models.var_clause_def prim_clause_def if_clause_def spread_def E_filter_def arrows_def
    some_order_def
  Certify_ModelsAdequacy.yields_mono yields_all yields_both yields_nat yields_lam yields_app
    yields_prim yields_if yields_var_cons plotkin_strict_yields filter_values_mono filter_yields
    yields_def closures_def
  Certify_ModelsProofs.E_least lookup_map_env shared_clauses in_to_plotkin E_in_plotkin in_spread
    E_in_engeler set_some_order arrows_simps arrows_sub_top arrows_sub_arrow arrows_intro
    to_filter_intro to_filter_top to_filter_entry E_in_filter plotkin_number engeler_number
    filter_number plotkin_element engeler_element filter_element
  Certify_NoValue.takes_value reduce_takes multi_step_takes takes_of_value needs_takes
    valueless_faulty valueless_cycle valueless_empty stuck_rules goes_wrongI valueless_def
  Certify_Numerals.bits_add bits_carry bits_times nat_bits computes_plus computes_times nat_order
    computes_minus computes_div computes_mod computes_equal computes_less computes_greater
    computes_def
  Certify_Outcomes.evaluation_call evaluation_beta evaluation_operator evaluation_conditional
    run_rules run_shows_as run_unique observations_differ distinct_by_outcomes
  Certify_Scripts.step_rules reduces_step reduces_multi_step reduces_trans reduces_at covers_simps
    covers_body rewrites_meaning rewrites_refl rewrites_trans rewrites_step rewrites_at
    rewrites_beta rewrites_beta_open rewrites_rename reduces_def covers_def rewrites_to_def
  Certify_Substitution.E_agree E_fresh E_shadow E_exchange FV_subst E_subst_intro E_subst_eventually
    directed_value directed_variable E_subst E_let E_rename directed_def
  Certify_Tables.entry_rules subtable_rules element_equal
  Certify_Terms.scoped_rules scoped_closed not_free_rules free_rules subst_fresh subst_rules
    avoids_closed avoids_simps avoids_rules not_number not_lambda not_isval is_val_rules scoped_def
    avoids_def is_number_def is_lambda_def
  Certify_Typing.table_has_type element_has_type arrows_induct fset_table_of arrows_smaller
    sub_arrow sub_top sub_by_arrows subtype_of_below lookup_types wt_by_arrows wt_of_meaning
    type_rules typing_of_witness
  Certify_Witnesses.lookup_rules witness_number witness_variable witness_definition witness_lambda
    witness_application witness_operator witness_conditional witness_as_written

end
