(* One move of evaluation on a goal `a ~= b`: a step of one side, or the split that allows one. *)

signature STEPPING =
sig
  val advance: Shapes.setting -> int -> tactic

  (* Solves the goal by a hypothesis whose two sides pass the test. *)
  val by_hypothesis: Shapes.setting -> (term * term -> bool) -> int -> tactic
  val by_kind: Shapes.setting -> term -> int -> tactic
end

structure Stepping: STEPPING =
struct

val by = Shapes.by

fun sides (Const (\<^const_name>\<open>ctx_equiv\<close>, _) $ a $ b) = SOME (a, b)
  | sides _ = NONE

fun on_sides tac = Shapes.on_goal (fn goal => the_default (K no_tac) (Option.map tac (sides goal)))

fun is_nothing e = e aconv \<^term>\<open>nothing\<close>
fun is_unknown s v = not (Terms.is_plain v) andalso Shapes.is_known s (\<^term>\<open>is_val\<close> $ v)

fun number (Const (\<^const_name>\<open>ENat\<close>, _) $ n) = SOME n
  | number _ = NONE

(* What a comparison asks of its two numbers. *)
fun condition f a b =
  (case (number a, number b) of
    (SOME m, SOME n) =>
      (case betapplys (f, [m, n]) of Const (\<^const_name>\<open>If\<close>, _) $ test $ _ $ _ => SOME test | _ => NONE)
  | _ => NONE)


(* Steps, on a goal `e ~= ?next` *)

fun by_hypothesis s is_wanted =
  let
    fun rule th =
      (case Option.mapPartial sides (try HOLogic.dest_Trueprop (Thm.concl_of th)) of
        SOME pair =>
          if is_wanted pair then SOME (Drule.rotate_prems ~1 (th RS @{thm equiv_recall})) else NONE
      | NONE => NONE)
  in (by s (map_filter rule (Shapes.facts s)) THEN' Shapes.same s) THEN_ALL_NEW Shapes.premise s end

(* By a hypothesis that gives the term a value, or none. *)
fun recall s =
  let
    fun is_result (Const (\<^const_name>\<open>ELam\<close>, _) $ _ $ _) = true
      | is_result e = is_some (number e) orelse is_nothing e orelse is_unknown s e
  in by_hypothesis s (fn (e, result) => is_result result andalso not (is_result e)) end

fun operate s is_comparison =
  let
    val ctxt = Shapes.context s
    val simplified =
      Simplifier.rewrite ctxt then_conv Compat.rewrite_only ctxt @{thms One_nat_def [symmetric]}
  in
    by s @{thms equiv_operate} THEN'
      (if is_comparison then by s @{thms if_P if_not_P} THEN' Shapes.arithmetic s
       else CONVERSION (Conv.arg_conv (Conv.arg1_conv simplified)) THEN' by s @{thms refl})
  end

(* Outside lambdas and branches. A recursive function stays as it is. *)
fun step s = on_sides (fn (e, _) =>
  let fun inside rule = by s [rule] THEN' step s in
    (case e of
      Const (\<^const_name>\<open>EApp\<close>, _) $ _ $ _ =>
        if Shapes.is_recursive s e then K no_tac
        else FIRST'
         [inside @{thm equiv_argument}, recall s,
          by s @{thms equiv_call} THEN' Shapes.halts s THEN' Shapes.closed s THEN' Shapes.substitutes s,
          inside @{thm equiv_function}]
    | Const (\<^const_name>\<open>EPrim\<close>, _) $ f $ a $ b =>
        if is_some (number a) andalso is_some (number b) then operate s (is_some (condition f a b))
        else inside @{thm equiv_first} ORELSE' inside @{thm equiv_second}
    | Const (\<^const_name>\<open>EIf\<close>, _) $ _ $ _ $ _ =>
        (by s @{thms equiv_then equiv_else} THEN' Shapes.arithmetic s) ORELSE' inside @{thm equiv_test}
    | _ =>
        recall s ORELSE'
          (case Shapes.definition s e of
            SOME equation =>
              if Shapes.is_recursive s e then K no_tac
              else by s [equation RS @{thm meta_eq_to_obj_eq} RS @{thm equiv_same}]
          | NONE => K no_tac))
  end)

fun side_step s = on_sides (fn (e, _) =>
  if is_nothing e then K no_tac
  else (by s @{thms equiv_nothing} THEN' Shapes.faulty s THEN' Shapes.closed s) ORELSE' step s)


(* Splits *)

fun by_instance s t rule =
  by s [infer_instantiate' (Shapes.context s) [SOME (Thm.cterm_of (Shapes.context s) t)] rule]

fun by_kind s v = by_instance s v @{thm value_kind} THEN' Shapes.value s

(* On the first test, or kind of an operand, that stops a term. *)
fun split s e =
  let
    fun on_test test = by_instance s test @{thm case_split}
    fun operand v =
      if Shapes.is_known s (\<^term>\<open>run\<close> $ v $ \<^term>\<open>OFun\<close>) then K no_tac
      else if is_unknown s v then by_kind s v
      else split s v
  in
    (case e of
      Const (\<^const_name>\<open>EApp\<close>, _) $ a $ b => split s a ORELSE' split s b
    | Const (\<^const_name>\<open>EPrim\<close>, _) $ f $ a $ b =>
        (case condition f a b of SOME test => on_test test | NONE => operand a ORELSE' operand b)
    | Const (\<^const_name>\<open>EIf\<close>, _) $ c $ _ $ _ =>
        (case number c of
          SOME n => on_test (HOLogic.mk_eq (n, \<^term>\<open>0 :: nat\<close>))
        | NONE => operand c)
    | _ => K no_tac)
  end

fun advance s = DETERM o on_sides (fn (a, b) =>
  FIRST' [by s @{thms equiv_left equiv_right} THEN' side_step s, split s a, split s b])

end
