(* The rules that show facts to be contradictory: Sum, Split and Cases. *)

signature REFUTATIONS =
sig
  type T = Knowledge.T -> thm  (* proves Absurd *)
  val sum: (Polynomials.T * int) list -> T
  val cases: int -> T list -> T

  (* Cases on `p <= q`, in a refutation or a derivation, whose state takes facts by `suppose`. *)
  val split: (Knowledge.fact -> ('a -> thm) -> 'a -> thm) ->
    Polynomials.T * Polynomials.T -> ('a -> thm) * ('a -> thm) -> 'a -> thm

  (* Pays a debt: proves `Bound p q` for the expressions as they are written. *)
  val at_most: Polynomials.written * Polynomials.written -> T -> Knowledge.T -> thm

  (* Reads a fact about an operator on values as `Result f p q x`. *)
  val result: Knowledge.T -> int ->
    (Numerals.operator * Polynomials.T * Polynomials.T * Polynomials.T) * thm
end

structure Refutations: REFUTATIONS =
struct

open Polynomials
val from = Forward.from

type T = Knowledge.T -> thm

val as_written = from @{thm bound_as_written}

fun given suppose ((p, left), (q, right)) prove state =
  as_written [left, right, suppose (Knowledge.Bound (p, q)) prove state]

fun less (p, q) = (successor p, q)

val bound_cases = from @{thm bound_cases}
val by_refutation = from @{thm bound_by_refutation}

fun split suppose (p, q) (yes, no) state =
  bound_cases
    [suppose (Knowledge.Bound (p, q)) yes state, given suppose (less (exact q, exact p)) no state]

fun at_most (p, q) refute known = by_refutation [given Knowledge.suppose (less (q, p)) refute known]


(* Sum *)

val bound_none = Forward.rule @{thm bound_none} "\<Gamma>"
val bound_sum = from @{thm bound_sum}
val bound_absurd = from @{thm bound_absurd}

fun sum parts known =
  let
    fun add (factor, fact) ((p, q), so_far) =
      let
        val ((a, b), th) = Knowledge.bound known fact
        fun side (new, old) = plus (times (exact factor, exact new), exact old)
        val ((p', left), (q', right)) = apply2 side ((a, p), (b, q))
      in ((p', q'), bound_sum [so_far, th, left, right]) end
    val ((p, q), th) = fold add parts ((make [], make []), bound_none [Knowledge.context known] [])
    val beyond = successor (exact q)
  in
    (case difference (p, fst beyond) of
      SOME d => bound_absurd [th, snd (plus (beyond, exact d))]
    | NONE => Inference.reject "a sum of bounds is no contradiction")
  end


(* Cases *)

val result_of_returns = from @{thm result_of_returns}

fun result known fact =
  let val ((_, t, v), th) = Knowledge.returns known fact in
    (case Open_Terms.shape t of
      Open_Terms.SPrim (f, a, b) =>
        let
          val ((p, first), (q, second)) = apply2 Open_Terms.amounts (a, b)
          val (x, third) = Open_Terms.amounts v
        in ((f, p, q, x), result_of_returns [th, first, second, third]) end
    | _ => Inference.reject "a fact is not about an operator")
  end

val cases_sub = from @{thm cases_sub}
val cases_div = from @{thm cases_div}
val cases_mod = from @{thm cases_mod}
val cases_eq = from @{thm cases_eq}
val cases_ne = from @{thm cases_ne}
val cases_lt = from @{thm cases_lt}
val cases_le = from @{thm cases_le}
val cases_gt = from @{thm cases_gt}
val cases_ge = from @{thm cases_ge}

(* The rule for `x = p f q`, and the bounds that each of its cases adds. *)
fun cases_of (f: Numerals.operator) p q x =
  let
    fun equal (a, b) = [(a, b), (b, a)]
    fun zero a = (a, constant 0)
    fun yes bounds = bounds @ equal (constant 1, x)
    fun no bounds = bounds @ [zero x]
    fun strict (a, b) = [yes [less (a, b)], no [(b, a)]]
    fun weak (a, b) = [yes [(a, b)], no [less (b, a)]]
  in
    (case Numerals.sign f of
      "-" => (cases_sub, [no [(p, q)], equal (plus (x, q), p)])
    | "/" =>
        let val multiple = times (q, x)
        in (cases_div, [no [zero q], [(multiple, p), less (p, plus (multiple, q))]]) end
    | "%" => (cases_mod, [[zero q], [less (x, q)]])
    | "==" => (cases_eq, [yes (equal (p, q)), no [less (p, q)], no [less (q, p)]])
    | "!=" => (cases_ne, [no (equal (p, q)), yes [less (p, q)], yes [less (q, p)]])
    | "<" => (cases_lt, strict (p, q))
    | "<=" => (cases_le, weak (p, q))
    | ">" => (cases_gt, strict (q, p))
    | ">=" => (cases_ge, weak (q, p))
    | _ => Inference.reject "an operator has no cases")
  end

fun cases fact refutations known =
  let
    val ((f, p, q, x), th) = result known fact
    val (rule, all) = cases_of f (exact p) (exact q) (exact x)
    val _ = Inference.require (length all = length refutations) "an operator has other cases"
  in
    rule (th :: map2 (fn bounds => fn refute =>
      fold_rev (given Knowledge.suppose) bounds refute known) all refutations)
  end

end
