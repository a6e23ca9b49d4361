(* Replays a typing derivation. The evidence is rows of types, the word "steps", and rows of
   steps. A row is a word and some numbers. *)

signature SYSTEMF_TYPING =
sig
  val method: (Proof.context -> Proof.method) context_parser
end

structure SystemF_Typing: SYSTEMF_TYPING =
struct

open SystemF_Types


(* Reading the rows *)

datatype derivation = Step of string * cterm * derivation list

fun earlier rows k =
  (case Inttab.lookup rows k of
    SOME row => row
  | NONE => Inference.reject ("there is no earlier row " ^ string_of_int k))

fun load read rows = fold_index (fn (k, row) => fn done => Inttab.update (k, read done row) done)
  rows Inttab.empty

fun read_type _ ("nat", []) = make Nat
  | read_type _ ("var", [i]) = make (Variable (Numerals.make i))
  | read_type types ("arrow", [a, b]) = make (Arrow (earlier types a, earlier types b))
  | read_type types ("forall", [a]) = make (Forall (earlier types a))
  | read_type _ _ = Inference.reject "a type is malformed"

fun read_step types steps (rule, conclusion :: premises) =
      Step (rule, earlier types conclusion, map (earlier steps) premises)
  | read_step _ _ _ = Inference.reject "a step has no type"

val rows =
  Scan.repeat (Scan.unless (Evidence.keyword "steps") Evidence.word -- Scan.repeat Evidence.number)

val derivation = rows --| Evidence.keyword "steps" -- rows >> (fn (types, steps) =>
  earlier (load (read_step (load read_type types)) steps) (length steps - 1))


(* Contexts *)

(* Each binder keeps the term of the context outside it. *)
datatype binder = Term_Binder of cterm * cterm | Type_Binder of cterm

fun push_term A (G, binders) =
  (Inference.apply \<^cterm>\<open>push_ty\<close> [A, G], Term_Binder (A, G) :: binders)

fun push_type (G, binders) = (Thm.apply \<^cterm>\<open>push_tyvar\<close> G, Type_Binder G :: binders)

val binds_here = Inference.rule @{thm binds_here} "G A"
val binds_past_term = Inference.rule @{thm binds_past_term} "G x y A B"
val binds_past_type = Inference.rule @{thm binds_past_type} "G x A B"

fun lookup [] _ = Inference.reject "a variable is not bound"
  | lookup (Term_Binder (B, G) :: outer) y =
      if Numerals.value y = 0 then (B, binds_here [G, B] [])
      else
        let
          val (x, sum) = predecessor y
          val (A, bound) = lookup outer x
        in (A, binds_past_term [G, Numerals.term x, Numerals.term y, A, B] [bound, sum]) end
  | lookup (Type_Binder G :: outer) x =
      let
        val (A, bound) = lookup outer x
        val (B, shifted) = shift A
      in (B, binds_past_type [G, Numerals.term x, A, B] [bound, shifted]) end


(* The rules *)

val by_var = Inference.rule @{thm typing_var} "G x A"
val by_nat = Inference.rule @{thm typing_nat} "G n"
val by_lam = Inference.rule @{thm typing_lam} "G e A B"
val by_app = Inference.rule @{thm typing_app} "G e1 e2 A B"
val by_abs = Inference.rule @{thm typing_abs} "G e A"
val by_inst = Inference.rule @{thm typing_inst} "G e S A B"
val by_fix = Inference.rule @{thm typing_fix} "G e A B"
val by_prim = Inference.rule @{thm typing_prim} "G f e1 e2"
val by_if = Inference.rule @{thm typing_if} "G e1 e2 e3 A"

fun expect A (B, proof) =
  (Inference.require (A aconvc B) "a step concludes the wrong type"; proof)

fun arrow T = (case view T of Arrow parts => parts | _ => Inference.reject "a type is no arrow")
fun forall_body T = (case view T of Forall A => A | _ => Inference.reject "a type is no forall")

fun derive (context as (G, binders)) term (Step (rule, conclusion, premises)) =
  let
    fun number e d = expect (make Nat) (derive context e d)
    val (A, proof) =
      (case (Term.head_of (Thm.term_of term), SystemF_Terms.arguments term, rule, premises) of
        (\<^Const_>\<open>AVar\<close>, [x], "var", []) =>
          let val (A, bound) = lookup binders (Numerals.read (Thm.term_of x))
          in (A, by_var [G, x, A] [bound]) end
      | (\<^Const_>\<open>ANat\<close>, [n], "nat", []) => (make Nat, by_nat [G, n] [])
      | (\<^Const_>\<open>ALam\<close>, [A, e], "lam", [d]) =>
          let val (B, body) = derive (push_term A context) e d
          in (make (Arrow (A, B)), by_lam [G, e, A, B] [body]) end
      | (\<^Const_>\<open>AApp\<close>, [e1, e2], "app", [d1, d2]) =>
          let val ((A, B), function) = derive context e1 d1 |>> arrow
          in (B, by_app [G, e1, e2, A, B] [function, expect A (derive context e2 d2)]) end
      | (\<^Const_>\<open>AAbs\<close>, [e], "abs", [d]) =>
          let val (A, body) = derive (push_type context) e d
          in (make (Forall A), by_abs [G, e, A] [body]) end
      | (\<^Const_>\<open>AInst\<close>, [e, S], "inst", [d]) =>
          let
            val (A, general) = derive context e d |>> forall_body
            val (B, instance) = subst S A
          in (B, by_inst [G, e, S, A, B] [general, instance]) end
      | (\<^Const_>\<open>AFix\<close>, [F, e], "fix", [d]) =>
          let val (A, B) = arrow F
          in (F, by_fix [G, e, A, B] [expect F (derive (push_term F context) e d)]) end
      | (\<^Const_>\<open>APrim\<close>, [f, e1, e2], "prim", [d1, d2]) =>
          (make Nat, by_prim [G, f, e1, e2] [number e1 d1, number e2 d2])
      | (\<^Const_>\<open>AIf\<close>, [e1, e2, e3], "if", [d1, d2, d3]) =>
          let val (A, yes) = derive context e2 d2
          in (A, by_if [G, e1, e2, e3, A] [number e1 d1, yes, expect A (derive context e3 d3)]) end
      | _ => Inference.reject ("the rule " ^ quote rule ^ " does not fit its term"))
  in (A, expect conclusion (A, proof)) end

fun prove root = SystemF_Terms.in_extension (fn judgment =>
  (case SystemF_Terms.arguments judgment of
    [G, term, A] => expect A (derive (G, []) term root)
  | _ => raise CTERM ("not a typing judgment", [judgment])))

val method = Evidence.method derivation (fn ctxt => fn root => prove root ctxt)

end
