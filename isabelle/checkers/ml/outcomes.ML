(* Checks how a closed program ends. *)

signature OUTCOMES =
sig
  datatype T = Number of int * int | Function of int | Bad of No_Value.T  (* with the steps last *)
  val parse: T Evidence.parser
  val run: Terms.store -> T -> Terms.T -> thm  (* e \<Down> observation *)

  (* `~ a \<simeq> b`, from the outcomes of `f a` and `f b`. *)
  val distinct: Terms.store -> Terms.T -> T * Terms.T -> T * Terms.T -> thm
end

structure Outcomes: OUTCOMES =
struct

open Terms
val rule = Inference.rule

datatype T = Number of int * int | Function of int | Bad of No_Value.T

val parse =
  let open Evidence in
    keyword "number" |-- number --| keyword "steps" -- number >> Number ||
    keyword "function" |-- keyword "steps" |-- number >> Function ||
    No_Value.parse >> Bad
  end

val trust = Attrib.setup_config_string \<^binding>\<open>certify_trust\<close> (K "kernel")

(* The kernel does about this many inferences in the time that the code generator takes to start. *)
val kernel_budget = 100000

val number_rule = rule @{thm run_number} "e n"
val function_rule = rule @{thm run_function} "e x a"
val bad_rule = rule @{thm run_bad} "e"

fun run_to store steps expected e =
  let
    val budget = if Config.get (context store) trust = "eval" then SOME kernel_budget else NONE
    val (v, th) = Evaluation.run store {steps = steps, budget = budget} e
  in
    (case (shape v, expected) of
      (ENat n, SOME k) =>
        if Numerals.value n = k then number_rule (term e :: parts v) [th]
        else Inference.reject ("the program gives " ^ string_of_int (Numerals.value n))
    | (ELam _, NONE) => function_rule (term e :: parts v) [th]
    | _ => Inference.reject "the program gives another kind of value")
  end
  handle Evaluation.OVER_BUDGET =>
    Evaluator.run store {steps = steps} (Option.map Numerals.make expected) e

fun run store (Number (n, steps)) e = run_to store steps (SOME n) e
  | run store (Function steps) e = run_to store steps NONE e
  | run store (Bad evidence) e =
      bad_rule [term e] [No_Value.empty store evidence e, Variables.closed store e]

val numbers_differ = rule @{thm differ_numbers} "m n"
val number_function = rule @{thm differ_number_function} "n"
val number_bad = rule @{thm differ_number_bad} "n"

val numeral = Numerals.term o Numerals.make
fun alike () = Inference.reject "the two outcomes are the same"

fun differ (Number (m, _), Number (n, _)) =
      if m = n then alike ()
      else numbers_differ (map numeral [m, n]) [Numerals.unequal (apply2 Numerals.make (m, n))]
  | differ (Number (n, _), Function _) = number_function [numeral n] []
  | differ (Number (n, _), Bad _) = number_bad [numeral n] []
  | differ (Function _, Bad _) = @{thm differ_function_bad}
  | differ (Function _, Function _) = alike ()
  | differ (Bad _, Bad _) = alike ()
  | differ pair = differ (swap pair) RS @{thm not_sym}

val distinct_rule = rule @{thm distinct_by_outcomes} "f a b p q"

fun distinct store f (left, a) (right, b) =
  let
    fun observe outcome x =
      let
        val e = make store (EApp (f, x))
        val th = run store outcome e
      in (Thm.dest_arg (Thm.dest_arg (Thm.cprop_of th)), [th, Variables.closed store e]) end
    val (p, about_a) = observe left a
    val (q, about_b) = observe right b
  in distinct_rule (map term [f, a, b] @ [p, q]) (about_a @ about_b @ [differ (left, right)]) end

end
