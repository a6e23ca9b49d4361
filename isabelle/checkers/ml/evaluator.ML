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

val natural_numeral = rule @{thm natural_copy_numeral} "m"

fun natural n =
  (case Numerals.value n of
    0 => @{thm natural_copy_zero}
  | 1 => @{thm natural_copy_one}
  | _ => natural_numeral [Thm.dest_arg (Numerals.term n)] [])

fun operator (f: Numerals.operator) =
  let fun original th = Thm.dest_arg (Thm.dest_arg (Thm.cprop_of th))
  in the (find_first (fn th => original th aconvc #term f) @{thms operate_rules}) end

val code_rule = Variables.by_shape
 (rule @{thm code_of_var} "k x", rule @{thm code_of_nat} "k n",
  rule @{thm code_of_lam} "k p x a", rule @{thm code_of_app} "p q a b",
  rule @{thm code_of_prim} "g p q f a b", rule @{thm code_of_if} "p q r a b c")

fun code e =
  let
    val own =
      (case shape e of
        EVar x => [natural x]
      | ENat n => [natural n]
      | ELam (x, _) => [natural x]
      | EPrim (f, _, _) => [operator f]
      | _ => [])
    val copies = own @ map code (children e)
  in code_rule e (map copy_in copies @ parts e) copies end

val ends_in_number = rule @{thm ends_in_number} "c fuel e k n"
val ends_in_function = rule @{thm ends_in_function} "c fuel e"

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
