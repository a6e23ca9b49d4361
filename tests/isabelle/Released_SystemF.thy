(* A reader's theory about System F, written against the names of commit d7d0435. It must keep
   building as it is. Fix_factorial is generated from tests/stored/1. *)

theory Released_SystemF
  imports Fix_factorial Certify.Certify_SystemF
begin

lemma
  "Certify_SystemF_Arith.well_typed_a ([], 0) prog TNat"
  "Certify_SystemF_Arith.Ea prog [] \<subseteq> T TNat []"
  "Wrong \<notin> Ea prog []"
  "VNat 120 \<in> Ea prog []"
  "prog = AApp Fix_factorial.fact (ANat 5)"
  by (fact prog_typing prog_sound prog_safe prog_witness prog_def)+

lemma "([], 0) \<turnstile>\<^sub>a ANat 1 : TNat" by (systemf_typing \<open>nat steps nat 0\<close>)
lemma "VNat 1 \<in> E (ENat 1) []" by (systemf_witness \<open>hints\<close>)

lemmas released =
  Certify_SystemF_Arith.with_number_def open_thunk_def
  Certify_SystemF_Soundness.Ea_embed typed_embed down_closed_empty down_closed_return
    down_closed_set_bind down_closed_bind down_closed_number down_closed_thunk below_none below_some
    down_closed_iterate Ea_down_closed bind_within return_within number_within thunk_within
    welltyped_dont_go_wrong_a program_sound program_safe program_sound_a program_safe_a
    down_closed_def
  Certify_SystemF_Typing.shift_rules type_subst_rules binds_rules typing_rules binds_def
  Certify_SystemF_Witnesses.chain_rules below_rules env_rules element_below element_var element_nat
    element_lam bind_element not_wrong element_app element_abs element_inst element_fix element_prim
    element_if

end
