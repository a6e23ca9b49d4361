(* Checks the evidence that a closed term has no value. *)

signature NO_VALUE =
sig
  type T
  val parse: T Evidence.parser
  val empty: Terms.store -> T -> Terms.T -> thm  (* E e [] = {} *)
  val goes_wrong: Terms.store -> Scripts.T -> Terms.T -> thm
end

structure No_Value: NO_VALUE =
struct

open Terms
val rule = Inference.rule

(* A script and a path lead to a subterm. It is a faulty redex, or a cycle leads back to it. *)
type T = (Scripts.T * int list) * (Scripts.T * int list) option

val parse =
  let
    open Evidence
    fun route start path = keyword start |-- Scripts.parse --| keyword path -- Scan.repeat number
  in
    route "stuck" "path" >> rpair NONE ||
    route "diverges" "path" -- (route "cycle" "again" >> SOME)
  end

val needs_itself = rule @{thm needs_itself} "s"
val needs_child = Variables.by_shape
 ([], [], [], map (fn th => rule th "s a b") @{thms needs_function needs_argument},
  map (fn th => rule th "s f a b") @{thms needs_left needs_right},
  [rule @{thm needs_condition} "s a b c"])

(* Gives s and `needs e s`. *)
fun follow [] e = (e, needs_itself [term e] [])
  | follow (c :: path) e =
      let
        val _ = Inference.require (c < length (needs_child e)) "a path leaves the strict children"
        val (s, th) = follow path (nth (children e) c)
      in (s, nth (needs_child e) c (term s :: parts e) [th]) end

val number_applied = rule @{thm valueless_number_applied} "n b"
val lambda_left = rule @{thm valueless_lambda_left} "f b x e"
val lambda_right = rule @{thm valueless_lambda_right} "f a x e"
val lambda_condition = rule @{thm valueless_lambda_condition} "b c x e"

fun faulty s =
  let fun sound () = Inference.reject "the path does not end at a faulty redex" in
    (case shape s of
      EApp (a, b) =>
        if is_number a andalso is_value b then number_applied (parts a @ [term b]) [] else sound ()
    | EPrim (f, a, b) =>
        if is_lambda a andalso is_value b then lambda_left (#term f :: term b :: parts a) []
        else if is_value a andalso is_lambda b then lambda_right (#term f :: term a :: parts b) []
        else sound ()
    | EIf (a, b, c) =>
        if is_lambda a then lambda_condition (term b :: term c :: parts a) [] else sound ()
    | _ => sound ())
  end

val cycle_rule = rule @{thm valueless_cycle} "s e"

fun cycle store (script, again) s =
  (case Scripts.reduces store script s of
    NONE => Inference.reject "the cycle takes no step"
  | SOME (e, steps) =>
      let
        val (s', needs) = follow again e
        val _ = Inference.require (same (s, s')) "the cycle does not come back"
      in cycle_rule [term s, term e] [steps, needs] end)

val empty_rule = rule @{thm valueless_empty} "e e' s"

fun empty store ((script, path), loop) e =
  let
    val (e', steps) = Scripts.multi_step store script e
    val (s, needs) = follow path e'
    val valueless = (case loop of NONE => faulty s | SOME route => cycle store route s)
  in empty_rule (map term [e, e', s]) [Variables.closed store e, steps, needs, valueless] end


(* Terms that no rule steps *)

val stuck_nat = rule @{thm stuck_nat} "n"
val stuck_lam = rule @{thm stuck_lam} "x a"
val stuck_function = rule @{thm stuck_function} "a b"
val stuck_argument = rule @{thm stuck_argument} "a b"
val stuck_left = rule @{thm stuck_left} "f a b"
val stuck_right = rule @{thm stuck_right} "f a b"
val stuck_condition = rule @{thm stuck_condition} "a b c"

val stuck_memo = lemmas ()

fun stuck store e =
  stuck_memo store [id e] (fn () =>
    let
      fun by stuck_rule strict reasons = stuck_rule (parts e) (map (stuck store) strict @ reasons)
      fun steps () = Inference.reject "the last term can still take a step"
    in
      (case shape e of
        ENat _ => by stuck_nat [] []
      | ELam _ => by stuck_lam [] []
      | EApp (a, b) =>
          if not (is_lambda a) then by stuck_function [a, b] [Variables.not_lambda a]
          else if not (is_value b) then by stuck_argument [a, b] [Variables.not_isval b]
          else steps ()
      | EPrim (_, a, b) =>
          if not (is_number a) then by stuck_left [a, b] [Variables.not_number a]
          else if not (is_number b) then by stuck_right [a, b] [Variables.not_number b]
          else steps ()
      | EIf (a, _, _) =>
          if is_number a then steps () else by stuck_condition [a] [Variables.not_number a]
      | _ => Inference.reject "the last term is not closed")
    end)

val goes_wrong_rule = rule @{thm goes_wrongI} "e s"

fun goes_wrong store script e =
  let
    val (s, steps) = Scripts.multi_step store script e
    val _ = Inference.require (not (is_value s)) "the last term is a value"
  in goes_wrong_rule [term e, term s] [steps, stuck store s, Variables.not_isval s] end

end
