(* From a goal and its evidence to a theorem. Each function reads the terms of the goal, proves
   what the evidence shows about them, and then compares that with the goal. *)

signature CLAIMS =
sig
  type 'a prover = Proof.context -> 'a -> cterm -> thm
  val sides: 'a Evidence.parser -> ('a * 'a) Evidence.parser
  val result: Outcomes.T prover
  val empty: Outcomes.T prover
  val diverges: Outcomes.T prover
  val endless: thm -> Proof.context -> int -> tactic
  val stuck: Scripts.T prover
  val reduction: term list option -> Scripts.T prover
  val meaning: Scripts.T prover
  val opt: Proof.context -> cterm -> thm
  val equivalent: (Scripts.T * Scripts.T) prover
  val distinct: term -> (Outcomes.T * Outcomes.T) prover
end

structure Claims: CLAIMS =
struct

type 'a prover = Proof.context -> 'a -> cterm -> thm

fun sides parser = Evidence.keyword "left" |-- parser --| Evidence.keyword "right" -- parser

(* The terms that a statement is about, from left to right. *)
fun subjects t =
  if Terms.is_plain t then [t]
  else (case t of f $ x => subjects f @ subjects x | _ => [])

fun about_all prove ctxt evidence goal =
  let val store = Terms.new_store ctxt in
    prove store evidence (map (Terms.expand store) (subjects (Thm.term_of goal)))
    |> Terms.restate store goal
  end

fun wrong_goal () = error "The goal does not have the form that this method proves"

fun about_first prove =
  about_all (fn store => fn evidence =>
    (fn e :: _ => prove store evidence e | _ => wrong_goal ()))

fun about_both prove =
  about_all (fn store => fn evidence =>
    (fn [a, b] => prove store evidence a b | _ => wrong_goal ()))

fun ends_at expected (reached, th) =
  (Inference.require (Terms.same (reached, expected)) "the steps end in another term"; th)

fun no_value store (Outcomes.Bad evidence) e = No_Value.empty store evidence e
  | no_value _ _ _ = Inference.reject "it says that there is a value"

fun if_closed thm prove =
  let val rule = Inference.rule thm "e" in
    about_first (fn store => fn evidence => fn e =>
      rule [Terms.term e] [prove store evidence e, Variables.closed store e])
  end

val result = about_first Outcomes.run
val empty = about_first no_value
val diverges = if_closed @{thm claim_diverges} no_value
val stuck = if_closed @{thm claim_stuck} No_Value.goes_wrong

(* `FV e = {}`. No number has a free variable, so 0 can stand in for each quantified one. *)
val closed_tac = Subgoal.FOCUS (fn {context = ctxt, concl, ...} =>
  let
    val variables = fst (HOLogic.dest_eq (HOLogic.dest_Trueprop (Thm.term_of concl)))
    val plain = map_aterms (fn Free _ => \<^term>\<open>0 :: nat\<close> | t => t) variables
    val store = Terms.new_store ctxt
    val closed =
      Variables.closed store (Terms.expand store (snd (Term.dest_comb plain)))
      |> Terms.restate store (Thm.cterm_of ctxt
        (HOLogic.mk_Trueprop (HOLogic.mk_eq (plain, \<^term>\<open>{} :: nat set\<close>))))
    val unfolding = put_simpset HOL_basic_ss ctxt |> fold Simplifier.add_simp @{thms FV.simps}
  in HEADGOAL (resolve_tac ctxt [closed RSN (2, @{thm trans})] THEN' simp_tac unfolding) end)

fun endless diverges ctxt =
  let val rule = @{thm claim_endless} in
    REPEAT_DETERM o resolve_tac ctxt [@{thm allI}, @{thm impI}]
    THEN' resolve_tac ctxt [rule, rule RS @{thm conjunct1}, rule RS @{thm conjunct2}]
    THEN' (resolve_tac ctxt [Object_Logic.rulify ctxt diverges] THEN_ALL_NEW assume_tac ctxt)
    THEN' closed_tac ctxt
  end

fun check_listing store script e listing =
  Inference.require
    (eq_list Terms.same (Scripts.trace store script e, map (Terms.expand store) listing))
    "the listed terms are not those of the steps"

fun reduction listing =
  about_both (fn store => fn script => fn e => fn e' =>
    ends_at e' (Scripts.multi_step store script e)
    |> tap (fn _ => Option.app (check_listing store script e) listing))

val meaning =
  about_both (fn store => fn script => fn e => fn e' => ends_at e' (Scripts.meaning store script e))

fun opt ctxt goal =
  let val depth = Numerals.read (Thm.term_of (Thm.dest_arg (Thm.dest_arg1 (Thm.dest_arg goal)))) in
    about_both (fn store => fn () => fn e => fn e' => ends_at e' (Inlining.opt store depth e))
      ctxt () goal
  end

val equivalent_rule = Inference.rule @{thm equivalent_by_rewriting} "a b c"

val equivalent =
  about_both (fn store => fn (left, right) => fn a => fn b =>
    let
      val (c, about_a) = Scripts.meaning store left a
      val about_b = ends_at c (Scripts.meaning store right b)
    in equivalent_rule (map Terms.term [a, b, c]) [about_a, about_b] end)

fun distinct f =
  about_both (fn store => fn (left, right) => fn a => fn b =>
    Outcomes.distinct store (Terms.expand store f) (left, a) (right, b))

end
