(* The operators of the language on numerals of type nat, proved in the kernel. *)

signature NUMERALS =
sig
  type T
  val make: int -> T
  val read: term -> T
  val of_word: string -> T option  (* in decimal *)
  val value: T -> int
  val term: T -> cterm

  (* Each of these needs its conclusion to be true. *)
  val less: T * T -> thm  (* a < b *)
  val less_eq: T * T -> thm  (* a <= b *)
  val unequal: T * T -> thm  (* a ~= b *)
  val nonzero: T -> thm  (* a ~= 0 *)

  (* `compute (a, b)` gives c and `computes f a b c`, where f is `term`. *)
  type operator = {id: int, term: cterm, compute: T * T -> T * thm}
  val plus: T * T -> T * thm
  val times: T * T -> T * thm
  val read_operator: term -> operator
  val operators: operator list
  val sign: operator -> string  (* as in a source file *)
  val by_sign: string -> operator
end

structure Numerals: NUMERALS =
struct

(* Zero has no bits. *)
datatype T = Numeral of int * cterm * Bits.T option

fun value (Numeral (i, _, _)) = i
fun term (Numeral (_, t, _)) = t
fun bits (Numeral (_, _, m)) = the m

val zero = Numeral (0, \<^cterm>\<open>0 :: nat\<close>, NONE)
val one = Numeral (1, \<^cterm>\<open>1 :: nat\<close>, SOME (Bits.make 1))

fun positive 1 _ = one
  | positive i m = Numeral (i, Thm.apply \<^cterm>\<open>numeral :: num \<Rightarrow> nat\<close> (Bits.term m), SOME m)

fun make 0 = zero
  | make i = positive i (Bits.make i)

fun read t = make (snd (HOLogic.dest_number t))

fun of_word word =
  if CharVector.all Char.isDigit word then Option.map make (IntInf.fromString word) else NONE

(* A rule whose variables are all numbers. *)
fun rule thm names = Inference.rule thm names o map term

val numeral_bits = Inference.rule @{thm nat_bits_numeral} "m"

(* a = numeral m *)
fun has_bits a = if value a = 1 then @{thm nat_bits_one} else numeral_bits [Bits.term (bits a)] []

(* Lifts an operation on bits to positive numbers. *)
fun lift thm on_ints on_bits =
  let val lifted = Inference.rule thm "a b c m n k" in
    fn (a, b) =>
      let
        val (k, th) = on_bits (a, b)
        val c = positive (on_ints (value a, value b)) k
        val all = [a, b, c]
      in (c, lifted (map term all @ map (Bits.term o bits) all) (map has_bits all @ [th])) end
  end


(* Sums and products *)

val zero_plus = rule @{thm computes_zero_plus} "b"
val plus_zero = rule @{thm computes_plus_zero} "a"
val plus_positive = lift @{thm computes_plus_positive} (op +) (Bits.add o apply2 bits)

fun plus (a, b) =
  if value a = 0 then (b, zero_plus [b] [])
  else if value b = 0 then (a, plus_zero [a] [])
  else plus_positive (a, b)

val times_swap = Inference.rule @{thm bits_times_swap} "m n k"

fun times_bits (a, b) =
  if value a <= value b then Bits.times (bits a, bits b)
  else
    let val (k, th) = Bits.times (bits b, bits a)
    in (k, times_swap (map Bits.term [bits a, bits b, k]) [th]) end

val zero_times = rule @{thm computes_zero_times} "b"
val times_zero = rule @{thm computes_times_zero} "a"
val times_positive = lift @{thm computes_times_positive} (op * ) times_bits

fun times (a, b) =
  if value a = 0 then (zero, zero_times [b] [])
  else if value b = 0 then (zero, times_zero [a] [])
  else times_positive (a, b)


(* Order: the difference is the evidence. *)

val less_eq_by = rule @{thm le_by_difference} "a b d"
val less_by = Inference.rule @{thm less_by_difference} "a b d k"
val unequal_less = rule @{thm unequal_if_less} "a b"
val unequal_greater = rule @{thm unequal_if_greater} "a b"
val nonzero_by = Inference.rule @{thm nonzero_if_numeral} "a k"

fun difference (a, b) =
  if value a <= value b then make (value b - value a) else raise Fail "negative difference"

fun less_eq (a, b) =
  let val d = difference (a, b) in less_eq_by [a, b, d] [snd (plus (a, d))] end

fun less (a, b) =
  let val d = difference (a, b)
  in less_by [term a, term b, term d, Bits.term (bits d)] [snd (plus (a, d)), has_bits d] end

fun nonzero a = nonzero_by [term a, Bits.term (bits a)] [has_bits a]

fun unequal (a, b) =
  if value b = 0 then nonzero a
  else if value a < value b then unequal_less [a, b] [less (a, b)]
  else unequal_greater [a, b] [less (b, a)]


(* Differences and quotients are checked by their inverses. *)

val minus_exact = rule @{thm computes_minus_exact} "a b c"
val minus_cut = rule @{thm computes_minus_cut} "a b"

fun minus (a, b) =
  if value a < value b then (zero, minus_cut [a, b] [less_eq (a, b)])
  else let val c = difference (b, a) in (c, minus_exact [a, b, c] [snd (plus (c, b))]) end

(* `pick` chooses between the quotient and the remainder. *)
fun division pick (if_zero, if_positive) =
  let
    val by_zero = rule if_zero "a"
    val by_positive = rule if_positive "a b p q r"
  in
    fn (a, b) =>
      if value b = 0 then (pick (zero, a), by_zero [a] [])
      else
        let
          val (q, r) = apply2 make (IntInf.quotRem (value a, value b))
          val (p, product) = times (q, b)
        in (pick (q, r), by_positive [a, b, p, q, r] [product, snd (plus (p, r)), less (r, b)]) end
  end


(* Comparisons *)

fun equality (same, if_same) (other, if_other) =
  let
    val same_rule = rule same "a"
    val other_rule = rule other "a b"
  in
    fn (a, b) =>
      if value a = value b then (if_same, same_rule [a] [])
      else (if_other, other_rule [a, b] [unequal (a, b)])
  end

(* A comparison that is decided by `x < y` or by `y <= x`, where `(x, y) = orient (a, b)`. *)
fun ordering orient (strict, if_strict) (weak, if_weak) =
  let
    val strict_rule = rule strict "a b"
    val weak_rule = rule weak "a b"
  in
    fn (a, b) =>
      let val (x, y) = orient (a, b) in
        if value x < value y then (if_strict, strict_rule [a, b] [less (x, y)])
        else (if_weak, weak_rule [a, b] [less_eq (y, x)])
      end
  end


(* Operators *)

type operator = {id: int, term: cterm, compute: T * T -> T * thm}

(* Each operator's term is read off a theorem about it. *)
fun operator (id, compute) : operator =
  let val judgment = Thm.dest_arg (Thm.cprop_of (snd (compute (zero, zero))))
  in {id = id, term = Thm.dest_arg (funpow 3 Thm.dest_fun judgment), compute = compute} end

val operators = map_index operator
 [plus, minus, times,
  division fst (@{thm computes_div_zero}, @{thm computes_div_positive}),
  division snd (@{thm computes_mod_zero}, @{thm computes_mod_positive}),
  equality (@{thm computes_eq_true}, one) (@{thm computes_eq_false}, zero),
  equality (@{thm computes_ne_false}, zero) (@{thm computes_ne_true}, one),
  ordering I (@{thm computes_lt_true}, one) (@{thm computes_lt_false}, zero),
  ordering swap (@{thm computes_le_false}, zero) (@{thm computes_le_true}, one),
  ordering swap (@{thm computes_gt_true}, one) (@{thm computes_gt_false}, zero),
  ordering I (@{thm computes_ge_false}, zero) (@{thm computes_ge_true}, one)]

fun read_operator t =
  (case find_first (fn f => Thm.term_of (#term f) aconv t) operators of
    SOME f => f
  | NONE => raise TERM ("not an operator of the language", [t]))

val signs = ["+", "-", "*", "/", "%", "==", "!=", "<", "<=", ">", ">="]

fun sign (f: operator) = nth signs (#id f)
fun by_sign s = the (find_first (fn f => sign f = s) operators)

end
