(* The tactics behind the methods of Certify_Kit. *)

signature KIT =
sig
  val evaluate: int -> Proof.context -> int -> tactic
  val apply_to: Proof.context -> int -> tactic
  val by_kind: term -> Proof.context -> int -> tactic
  val name_value: term -> Proof.context -> int -> tactic
  val rewrite_with: thm list -> Proof.context -> int -> tactic
  val by_equations: Proof.context -> int -> tactic
  val by_unfolding: Proof.context -> int -> tactic
end

structure Kit: KIT =
struct

val by = Shapes.by

(* Runs a tactic with the goal's premises as its hypotheses. *)
fun focused tac =
  Subgoal.FOCUS (fn {context, prems, ...} => HEADGOAL (tac (Shapes.setting context prems)))

(* The simplifier turns 1 into Suc 0, even as the name of a variable. *)
fun tidy ctxt =
  REPEAT_DETERM o hyp_subst_tac ctxt
    THEN' CONVERSION (Compat.rewrite_only ctxt @{thms One_nat_def [symmetric]})

(* Restates a claim of any form as an equivalence, and goes on. *)
fun on_claim ctxt tac =
  let
    fun restate s =
      (by s @{thms number_by_equiv bad_by_equiv diverges_by_equiv halts_by_equiv} THEN' Shapes.closed s)
        ORELSE' Shapes.on_goal (fn
          Const (\<^const_name>\<open>ctx_equiv\<close>, _) $ _ $ _ => K all_tac
        | _ => K no_tac)
  in
    REPEAT_DETERM o resolve_tac ctxt @{thms allI impI} THEN' tidy ctxt THEN' focused restate ctxt
      THEN' tac
  end

fun conclude s =
  let
    val ctxt = Shapes.context s
    val algebra = fold Simplifier.add_simp @{thms algebra_simps [THEN eq_reflection]} ctxt
    val by_algebra = Shapes.arithmetic (Shapes.setting algebra (Shapes.facts s))
  in
    FIRST'
     [by s @{thms equiv_same [OF same_number]} THEN' (TRY o (Shapes.arithmetic s ORELSE' by_algebra)),
      by s @{thms equiv_same} THEN' Shapes.same s,
      Stepping.by_hypothesis s (K true),
      K all_tac]
  end

fun evaluate steps ctxt =
  let
    fun go 0 _ st = all_tac st
      | go fuel i st =
          (tidy ctxt THEN'
            ((focused Stepping.advance ctxt THEN_ALL_NEW go (fuel - 1))
              ORELSE' DETERM o focused conclude ctxt)) i st
  in on_claim ctxt (go steps) end

fun on_equivalence tac ctxt = on_claim ctxt (focused tac ctxt)

fun attempt tac = TRY o SOLVED' tac

(* Applies a rule, and one tactic to each of its first premises. *)
fun with_premises s rule tactics = by s [rule] THEN' RANGE tactics

val apply_to = on_equivalence (fn s =>
  with_premises s @{thm equiv_functions}
    [Shapes.closed s, Shapes.closed s, attempt (Shapes.function s), attempt (Shapes.function s)])

fun by_kind v = on_equivalence (fn s => Stepping.by_kind s v)

fun name_value e = on_equivalence (fn s =>
  let
    val ctxt = Shapes.context s
    val rule = infer_instantiate' ctxt [SOME (Thm.cterm_of ctxt e)] @{thm equiv_naming}
    val needed =
      attempt (eresolve_tac ctxt @{thms needs_halts [rotated 2]} THEN' Shapes.needs s THEN' Shapes.closed s)
  in with_premises s rule (replicate 3 (Shapes.closed s) @ [needed, needed]) end)

fun rewrite_with laws = on_equivalence (fn s =>
  let
    val rules = Shapes.facts (Shapes.setting (Shapes.context s) laws)
    fun rewrite i st =
      DETERM (FIRST'
       [by s rules THEN_ALL_NEW Shapes.premise s,
        by s @{thms equiv_constructors} THEN_ALL_NEW rewrite,
        by s @{thms equiv_refl}] i) st
  in
    CHANGED_PROP o (by s @{thms equiv_left} THEN' rewrite THEN' by s @{thms equiv_right} THEN' rewrite)
  end)

val by_equations = on_equivalence (fn s =>
  by s @{thms equiv_bodies} THEN' EVERY' (replicate 2 (Shapes.recursive s) @ replicate 4 (Shapes.substitutes s)))

fun by_unfolding ctxt =
  let val s = Shapes.setting ctxt []
  in by s @{thms equiv_equation} THEN' Shapes.recursive s THEN' Shapes.substitutes s end

end
