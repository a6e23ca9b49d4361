(* Polynomials with natural coefficients in normal form, and proofs of their sums and products. *)

signature POLYNOMIALS =
sig
  type T
  type monomial = int list  (* unknowns, in descending order *)
  val make: (int * monomial) list -> T  (* normalizes *)
  val atom: int -> T
  val terms: T -> (int * monomial) list
  val term: T -> cterm
  val same: T * T -> bool
  val as_constant: T -> int option

  (* The polynomial d with q + d = p, if there is one. *)
  val difference: T * T -> T option

  (* One more than the greatest unknown, and `within n p` for any n from there on. *)
  val scope: T -> int
  val within: Indices.store -> int -> T -> thm

  (* An expression: its normal form, and the equation from the expression to that. *)
  type written = T * thm
  val exact: T -> written
  val constant: int -> written
  val plus: written * written -> written
  val times: written * written -> written
  val successor: written -> written
end

structure Polynomials: POLYNOMIALS =
struct

val from = Forward.from
val rule = Forward.rule

type monomial = int list

(* A coefficient and a monomial with its term. *)
type summand = Numerals.T * (monomial * cterm)

(* Summands in descending order. Each keeps the proof of its scope, once that has been needed. *)
datatype T =
  Zero
| Sum of {first: summand, rest: T, term: cterm, scope: thm option Unsynchronized.ref}

fun term Zero = \<^cterm>\<open>PConst 0\<close>
  | term (Sum {term = t, ...}) = t

fun monomial_term [] = \<^cterm>\<open>PConst 1\<close>
  | monomial_term (i :: m) = Inference.apply \<^cterm>\<open>PFactor\<close> [Indices.term i, monomial_term m]

fun sum (first as (c, (_, m))) rest =
  Sum {first = first, rest = rest, scope = Unsynchronized.ref NONE,
    term = Inference.apply \<^cterm>\<open>PTerm\<close> [Numerals.term c, m, term rest]}

fun terms Zero = []
  | terms (Sum {first = (c, (m, _)), rest, ...}) = (Numerals.value c, m) :: terms rest

val monomial_ord = dict_ord int_ord

fun collect summands =
  map (fn (c, m) => (sort (rev_order o int_ord) m, c)) summands
  |> sort (rev_order o monomial_ord o apply2 fst)
  |> AList.coalesce (op =)
  |> map (fn (m, cs) => (Integer.sum cs, m))
  |> filter (fn (c, _) => c <> 0)

fun make summands =
  fold_rev (fn (c, m) => sum (Numerals.make c, (m, monomial_term m))) (collect summands) Zero

fun atom i = make [(1, [i])]

fun same (p, q) = terms p = terms q

fun as_constant Zero = SOME 0
  | as_constant (Sum {first = (c, ([], _)), ...}) = SOME (Numerals.value c)
  | as_constant _ = NONE

fun difference (p, q) =
  let val rest = collect (terms p @ map (apfst (fn c => ~ c)) (terms q))
  in if forall (fn (c, _) => c > 0) rest then SOME (make rest) else NONE end


(* Scope *)

fun scope (Sum {first = (_, (i :: _, _)), ...}) = i + 1
  | scope _ = 0

val within_const = rule @{thm within_const} "n c"
val within_factor = from @{thm within_factor}
val within_term = rule @{thm within_term} "c m p"
val within_more = from @{thm within_poly_more}

fun monomial_within _ n [] = within_const [Indices.term n, Indices.term 1] []
  | monomial_within store n (i :: m) =
      within_factor
        [Indices.successor store i, Indices.at_most store (i + 1, n), monomial_within store n m]

fun within _ n Zero = within_const [Indices.term n, Indices.term 0] []
  | within store n (p as Sum {first = (c, (m, product)), rest, scope = proof, ...}) =
      let
        val least = scope p
        fun prove () =
          within_term [Numerals.term c, product, term rest]
            [monomial_within store least m, within store least rest]
        val _ = if is_none (! proof) then proof := SOME (prove ()) else ()
      in Indices.widen store within_more (least, n) (the (! proof)) end


(* Sums *)

val zero_plus = rule @{thm poly_zero_plus} "q"
val plus_zero = rule @{thm poly_plus_zero} "p"
val plus_left = rule @{thm poly_plus_left} "c m"
val plus_right = rule @{thm poly_plus_right} "c m"
val plus_both = rule @{thm poly_plus_both} "m"

fun add (Zero, q) = (q, zero_plus [term q] [])
  | add (p, Zero) = (p, plus_zero [term p] [])
  | add (p as Sum {first = (a, m), rest = p', ...}, q as Sum {first = (b, n), rest = q', ...}) =
      let fun keep side (c, k) (r, th) = (sum (c, k) r, side [Numerals.term c, snd k] [th]) in
        (case monomial_ord (fst m, fst n) of
          GREATER => keep plus_left (a, m) (add (p', q))
        | LESS => keep plus_right (b, n) (add (p, q'))
        | EQUAL =>
            let val ((c, first), (r, rest)) = (Numerals.plus (a, b), add (p', q'))
            in (sum (c, m) r, plus_both [snd m] [first, rest]) end)
      end


(* Products. Multiplying by a monomial keeps the order. *)

val one_times_monomial = rule @{thm monomial_one_times} "n"
val monomial_times_one = rule @{thm monomial_times_one} "m"
val factor_left = rule @{thm monomial_times_left} "i"
val factor_right = rule @{thm monomial_times_right} "i"

fun merge_factors ([], n) = (n, one_times_monomial [monomial_term n] [])
  | merge_factors (m, []) = (m, monomial_times_one [monomial_term m] [])
  | merge_factors (i :: m, j :: n) =
      let fun keep side factor (k, th) = (factor :: k, side [Indices.term factor] [th]) in
        if i >= j then keep factor_left i (merge_factors (m, j :: n))
        else keep factor_right j (merge_factors (i :: m, n))
      end

val zero_times = rule @{thm poly_zero_times} "q"
val times_zero = rule @{thm poly_times_zero} "p"
val one_times = rule @{thm poly_one_times} "q"
val term_times = from @{thm poly_term_times}
val sum_times = from @{thm poly_sum_times}

fun scale first Zero = (Zero, times_zero [term (sum first Zero)] [])
  | scale (first as (a, (m, _))) (Sum {first = (b, (n, _)), rest, ...}) =
      let
        val (c, coefficients) = Numerals.times (a, b)
        val (k, monomials) = merge_factors (m, n)
        val (r, others) = scale first rest
      in (sum (c, (k, Forward.last monomials)) r, term_times [coefficients, monomials, others]) end

fun multiply (Zero, q) = (Zero, zero_times [term q] [])
  | multiply (p as Sum {first, rest = Zero, ...}, q) =
      if as_constant p = SOME 1 then (q, one_times [term q] []) else scale first q
  | multiply (Sum {first, rest, ...}, q) =
      let
        val ((r, scaled), (s, others)) = (scale first q, multiply (rest, q))
        val (t, added) = add (r, s)
      in (t, sum_times [scaled, others, added]) end


(* Expressions *)

type written = T * thm

val as_it_is = rule @{thm poly_exact} "p"
val nonzero = rule @{thm poly_constant} "c"
val operands = from @{thm poly_operands}

fun exact p = (p, as_it_is [term p] [])

fun constant 0 = exact Zero
  | constant c = (make [(c, [])], nonzero [Indices.term c] [])

fun combine operation ((p, left), (q, right)) =
  operation (p, q) ||> (fn th => operands [left, right, th])

val plus = combine add
val times = combine multiply

fun successor p = plus (p, constant 1)

end
