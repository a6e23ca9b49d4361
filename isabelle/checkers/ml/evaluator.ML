(* Runs a program through the code generator. The theorem depends on its oracle. *)

signature EVALUATOR =
sig
  (* `e \<Down> ONat n` for `SOME n`, and `e \<Down> OFun` for `NONE`. *)
  val run: Terms.store -> {steps: int} -> Numerals.T option -> Terms.T -> thm
end

structure Evaluator: EVALUATOR =
struct

open Terms
val rule = Inference.rule

(* A copy comes with an equation `f copy = original`. *)
fun copy_in th = Thm.dest_arg (Thm.dest_arg1 (Thm.dest_arg (Thm.cprop_of th)))

val natural_numeral = rule @{thm natural_rules(3)} "m"

fun natural n =
  (case Numerals.value n of
    0 => @{thm natural_rules(1)}
  | 1 => @{thm natural_rules(2)}
  | _ => natural_numeral [Thm.dest_arg (Numerals.term n)] [])

val code_rule = Variables.by_shape
 (rule @{thm code_rules(1)} "k x", rule @{thm code_rules(2)} "k n",
  rule @{thm code_rules(3)} "k p x a", rule @{thm code_rules(4)} "p q a b",
  rule @{thm code_rules(5)} "g p q f a b", rule @{thm code_rules(6)} "p q r a b c")

fun code e =
  let
    val own =
      (case shape e of
        EVar x => [natural x]
      | ENat n => [natural n]
      | ELam (x, _) => [natural x]
      | EPrim (f, _, _) => [nth @{thms operate_rules} (#id f)]
      | _ => [])
    val copies = own @ map code (children e)
  in code_rule e (map copy_in copies @ parts e) copies end

val ends_in_number = rule @{thm ends_in_rules(1)} "c fuel e k n"
val ends_in_function = rule @{thm ends_in_rules(2)} "c fuel e"

(* Discharges the first premise by running it. *)
fun by_evaluation ctxt th =
  let val holds = Code_Runtime.dynamic_holds_conv ctxt (Thm.cprem_of th 1) in
    Thm.implies_elim th (Thm.equal_elim (Thm.symmetric holds) @{thm TrueI})
    handle THM _ => Inference.reject "the program does not end so within the given steps"
  end

fun run store {steps} expected e =
  let
    val copy = code e
    val given = [copy_in copy, copy_in (natural (Numerals.make steps)), term e]
    val (conclusion, premises) =
      (case expected of
        NONE => (ends_in_function given [], [])
      | SOME n => (ends_in_number (given @ [copy_in (natural n), Numerals.term n]) [], [natural n]))
  in
    Drule.implies_elim_list (by_evaluation (context store) conclusion)
      (copy :: Variables.closed store e :: premises)
  end

end
