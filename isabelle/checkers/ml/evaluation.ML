(* Evaluates a closed term in the kernel. Each distinct subterm and call is evaluated once. *)

signature EVALUATION =
sig
  exception OVER_BUDGET

  (* Gives v and `e -->* v`. It rejects a run of more than `steps` steps, and gives up after
     roughly `budget` inferences. *)
  val run: Terms.store -> {steps: int, budget: int option} -> Terms.T -> Terms.T * thm
end

structure Evaluation: EVALUATION =
struct

open Terms
val rule = Inference.rule

exception OVER_BUDGET

val no_steps = rule @{thm ms_nil} "e"
val call_rule = rule @{thm evaluation_call} "a b f v r"
val beta_rule = rule @{thm evaluation_beta} "x e v e' r"
val operator_rule = rule @{thm evaluation_operator} "f a b m n k"
val if_zero_rule = rule @{thm evaluation_if_zero} "a b c r"
val if_nonzero_rule = rule @{thm evaluation_if_nonzero} "a b c n r"

val inferences_per_term = 8

fun goes_wrong () = Inference.reject "the program gets stuck"

fun bits n = IntInf.log2 (Numerals.value n + 1)

fun run store {steps, budget} =
  let
    val done = Inference.new_memo ()
    val fuel = Unsynchronized.ref steps
    val work = Unsynchronized.ref 0

    fun take count =
      (fuel := ! fuel - count; Inference.require (! fuel >= 0) "the run is longer than it says")

    fun spend count =
     (work := ! work + count;
      (case budget of SOME limit => if ! work > limit then raise OVER_BUDGET else () | NONE => ()))

    (* A remembered run still uses up its steps. *)
    fun evaluate e =
      if is_value e then (e, no_steps [term e] [])
      else
        let
          val start = ! fuel
          val (result, count) =
            Inference.memo done [id e] (fn () =>
              let val result = (spend inferences_per_term; first_time e)
              in (result, start - ! fuel) end)
        in fuel := start; take count; result end

    and number e =
      let val (v, th) = evaluate e
      in (case shape v of ENat n => (n, th) | _ => goes_wrong ()) end

    and call f v =
      (case shape f of
        ELam (x, body) =>
          let
            val (e', substitution) = (take 1; Variables.subst store x v body)
            val (r, th) = evaluate e'
            val is_val = Variables.is_val store v
          in (r, beta_rule (parts f @ map term [v, e', r]) [is_val, substitution, th]) end
      | _ => goes_wrong ())

    and first_time e =
      (case shape e of
        EApp (a, b) =>
          if is_value a andalso is_value b then call a b
          else
            let
              val (f, left) = evaluate a
              val (v, right) = evaluate b
              val (r, th) = evaluate (make store (EApp (f, v)))
            in (r, call_rule (map term [a, b, f, v, r]) [left, right, th]) end
      | EPrim (f, a, b) =>
          let
            val (m, left) = number a
            val (n, right) = number b
            val (k, th) = (take 1; spend (bits m + bits n); #compute f (m, n))
          in
            (make store (ENat k),
             operator_rule (parts e @ map Numerals.term [m, n, k]) [left, right, th])
          end
      | EIf (a, b, c) =>
          let
            val (n, test) = number a
            val (r, th) = (take 1; evaluate (if Numerals.value n = 0 then c else b))
          in
            if Numerals.value n = 0 then (r, if_zero_rule (parts e @ [term r]) [test, th])
            else
              (r, if_nonzero_rule (parts e @ [Numerals.term n, term r])
                [test, Numerals.nonzero n, th])
          end
      | _ => goes_wrong ())
  in evaluate end

end
