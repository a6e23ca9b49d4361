(* Addition and multiplication of positive binary numerals, with one inference for several bits. *)

signature BITS =
sig
  type T
  val make: int -> T
  val term: T -> cterm
  val add: T * T -> T * thm  (* m + n = k *)
  val times: T * T -> T * thm  (* m * n = k; fastest if m is the shorter *)
end

structure Bits: BITS =
struct

val rule = Inference.rule

type T = cterm

fun term m = m

fun bit 0 = Thm.apply \<^cterm>\<open>num.Bit0\<close>
  | bit _ = Thm.apply \<^cterm>\<open>num.Bit1\<close>

fun power width = IntInf.pow (2, width)

(* Puts the `width` lowest bits of i below m. *)
fun prefix 0 _ m = m
  | prefix width i m = bit (i mod 2) (prefix (width - 1) (i div 2) m)

(* A large number is divided once for each word, not for each bit. *)
val word = 24
val beyond_word = power word

fun make 1 = \<^cterm>\<open>num.One\<close>
  | make i =
      let val (width, divisor) = if i < beyond_word then (1, 2) else (word, beyond_word)
      in IntInf.quotRem (i, divisor) |> (fn (high, low) => prefix width low (make high)) end

(* The value of the `width` lowest bits, if the leading one is not among them. *)
fun lowest width m =
  let
    fun read 0 _ _ sum = SOME sum
      | read left weight (Const (c, _) $ t) sum =
          read (left - 1) (2 * weight) t (if c = \<^const_name>\<open>num.Bit1\<close> then sum + weight else sum)
      | read _ _ _ _ = NONE
  in read width 1 (Thm.term_of m) 0 end

fun higher width = funpow width Thm.dest_arg

fun result th = Thm.dest_arg (Thm.dest_arg (Thm.cprop_of th))


(* Sums. A carry is 0 or 1, and the second makes the statement `m + n + One = k`. *)

fun one_bit (0, 0, 0) = @{thm bits_add_0_0}
  | one_bit (0, 0, _) = @{thm bits_add_0_1}
  | one_bit (0, _, 0) = @{thm bits_add_1_0}
  | one_bit (0, _, _) = @{thm bits_add_1_1}
  | one_bit (_, 0, 0) = @{thm bits_carry_0_0}
  | one_bit (_, 0, _) = @{thm bits_carry_0_1}
  | one_bit (_, _, 0) = @{thm bits_carry_1_0}
  | one_bit (_, _, _) = @{thm bits_carry_1_1}

fun several_bits 1 low = one_bit low
  | several_bits width (carry, a, b) =
      several_bits (width - 1) ((carry + a mod 2 + b mod 2) div 2, a div 2, b div 2)
        RS one_bit (carry, a mod 2, b mod 2)

(* A rule for each carry and each value of the lowest bits of both operands. *)
fun rules width =
  let
    val base = power width
    fun derive i =
      several_bits width (i div base div base, i div base mod base, i mod base)
      |> Drule.zero_var_indexes
  in (width, base, Vector.tabulate (2 * base * base, fn i => rule (derive i) "k m n")) end

val widest_first = map rules [4, 2, 1]

(* What differs with the carry where an operand is One. *)
val ends = Vector.fromList
 [{both = @{thm bits_add_one_one}, odd = rule @{thm bits_add_one_1} "k n",
   swap = rule @{thm bits_add_swap} "k m n"},
  {both = @{thm bits_carry_one_one}, odd = rule @{thm bits_carry_one_1} "k n",
   swap = rule @{thm bits_carry_swap} "k m n"}]

val add_one_even = rule @{thm bits_add_one_0} "n"
val carry_one_even = rule @{thm bits_carry_one_0} "k n"

fun from step operands th = step (result th :: operands) [th]

fun sum carry (m, n) =
  let
    fun by [] = with_one carry (m, n)
      | by ((width, base, steps) :: narrower) =
          (case (lowest width m, lowest width n) of
            (SOME a, SOME b) =>
              let val (m', n') = apply2 (higher width) (m, n) in
                sum ((carry + a + b) div base) (m', n')
                |> from (Vector.sub (steps, (carry * base + a) * base + b)) [m', n']
              end
          | _ => by narrower)
  in by widest_first end

and with_one carry (m, n) =
  let
    val {both, odd, swap} = Vector.sub (ends, carry)
    fun ripple step = from step [higher 1 n] (sum 0 (m, higher 1 n))
  in
    (case (lowest 1 m, lowest 1 n) of
      (NONE, NONE) => both
    | (NONE, SOME 0) => if carry = 0 then add_one_even [higher 1 n] [] else ripple carry_one_even
    | (NONE, SOME _) => ripple odd
    | (SOME _, _) => from swap [m, n] (sum carry (n, m)))
  end

val add = `result o sum 0


(* Products *)

val times_one = rule @{thm bits_times_one} "n"
val times_even = rule @{thm bits_times_0} "k m n"
val times_odd = rule @{thm bits_times_1} "m n k s"

fun product (m, n) =
  (case lowest 1 m of
    NONE => times_one [n] []
  | SOME 0 => from times_even [higher 1 m, n] (product (higher 1 m, n))
  | SOME _ =>
      let
        val (k, half) = `result (product (higher 1 m, n))
        val (s, whole) = add (bit 0 k, n)
      in times_odd [higher 1 m, n, k, s] [half, whole] end)

val times = `result o product

end
