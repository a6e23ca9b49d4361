(* Putting values for a lambda's variable, and for the unknowns of a sequent. *)

signature SUBSTITUTIONS =
sig
  (* `enter store body v` gives b and `ssubst 0 v body = b`. *)
  val enter: Open_Terms.store -> Open_Terms.T -> Open_Terms.T -> Open_Terms.T * thm

  (* The assignment \<sigma> of closed values to the unknowns from a base on. *)
  type assignment =
   {proper: thm,  (* proper base \<sigma> *)
    term: Open_Terms.T -> Open_Terms.T * thm,  (* sinst \<sigma> t = t' *)
    polynomial: Polynomials.T -> Polynomials.T * thm}  (* pinst \<sigma> p p' *)
  val assign: Open_Terms.store -> int -> Open_Terms.T list -> assignment
end

structure Substitutions: SUBSTITUTIONS =
struct

open Open_Terms
val from = Forward.from
val rule = Forward.rule

fun rules (lam, app, prim, cond) =
  by_shape (rule lam "a a'", rule app "a b a' b'", rule prim "f a b a' b'", rule cond "a b c a' b' c'")

(* Changes each child, and proves the change of the whole from those of the children. *)
fun rebuild store family first change t =
  let val (new, equations) = split_list (map change (children t))
  in (with_children store t new, family t (parts t @ map term new) (first @ equations)) end


(* A variable *)

val ssubst_skip = rule @{thm ssubst_skip} "v t"
val ssubst_var = rule @{thm ssubst_var} "d v"
val ssubst_inside =
  rules (@{thm ssubst_lam}, @{thm ssubst_app}, @{thm ssubst_prim}, @{thm ssubst_if})

(* A subterm with the variable has it as its greatest, so the memo needs no depth. *)
fun enter store body v =
  let
    val done = Inference.new_memo ()
    fun into d t =
      if loose t <= d then (t, ssubst_skip [term v, term t] [fits store (d, scope t) t])
      else
        Inference.memo done [id t] (fn () =>
          (case shape t of
            SVar _ => (v, ssubst_var (parts t @ [term v]) [])
          | SLam _ =>
              rebuild store ssubst_inside [Indices.successor (indices store) d] (into (d + 1)) t
          | _ => rebuild store ssubst_inside [] (into d) t))
  in into 0 body end


(* Unknowns *)

type assignment =
  {proper: thm, term: T -> T * thm, polynomial: Polynomials.T -> Polynomials.T * thm}

val proper_none = rule @{thm proper_none} "n"
val proper_update = rule @{thm proper_update} "v"
val assignment_here = rule @{thm assignment_here} "\<sigma> i v"
val assignment_there = rule @{thm assignment_there} "v"

(* Adds a value to `proper base \<sigma>`, and to the function that proves `\<sigma> i = v`. *)
fun update store base (offset, v) (proper, find) =
  let
    val j = base + offset
    fun find' i =
      if i = j then (v, assignment_here [Forward.last proper, Indices.term j, term v] [])
      else find i ||> (fn th => assignment_there [term v] [Indices.unequal (indices store) (i, j), th])
  in
    (proper_update [term v]
      [proper, Indices.at_most (indices store) (base, j), fits store (0, scope v) v, snd (amounts v)],
     find')
  end

val sinst_skip = rule @{thm sinst_skip} "t"
val sinst_unknown = from @{thm sinst_unknown}
val sinst_poly = from @{thm sinst_poly}
val sinst_inside = rules (@{thm sinst_lam}, @{thm sinst_app}, @{thm sinst_prim}, @{thm sinst_if})
val pinst_const = rule @{thm pinst_const} "\<sigma>"
val pinst_factor = from @{thm pinst_factor}
val pinst_term = from @{thm pinst_term}

fun assign store base values =
  let
    val none = (proper_none [Indices.term base] [], fn _ => raise Fail "an unknown has no value")
    val (proper, find) = fold_index (update store base) values none
    val done = Inference.new_memo ()
    val exact = Polynomials.exact
    fun constant c = Polynomials.constant c ||> (fn th => pinst_const [Forward.last proper] [th])

    fun instance t =
      Inference.memo done [id t] (fn () =>
        if scope t <= base then (t, sinst_skip [term t] [proper, fits store (loose t, base) t])
        else
          (case shape t of
            SUnknown i => find i ||> (fn th => sinst_unknown [proper, th])
          | SPoly p => polynomial p |>> (make store o SPoly) ||> (sinst_poly o single)
          | _ => rebuild store sinst_inside [] instance t))
    and factor i (m, others) =
      let
        val (v, value) = instance (make store (SUnknown i))
        val (p, amount) = amounts v
      in
        Polynomials.times (exact p, exact m) ||> (fn th => pinst_factor [value, amount, others, th])
      end
    and summand (c, m) (p, others) =
      let val (m', first) = fold_rev factor m (constant 1) in
        Polynomials.plus (Polynomials.times (Polynomials.constant c, exact m'), exact p)
        ||> (fn th => pinst_term [first, others, th])
      end
    and polynomial p = fold_rev summand (Polynomials.terms p) (constant 0)
  in {proper = proper, term = instance, polynomial = polynomial} end

end
