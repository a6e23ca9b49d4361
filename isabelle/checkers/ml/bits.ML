(* Addition and multiplication of positive binary numerals, with one inference for each bit. *)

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

datatype T = One | Bit0 of cterm * T | Bit1 of cterm * T

fun term One = \<^cterm>\<open>num.One\<close>
  | term (Bit0 (t, _)) = t
  | term (Bit1 (t, _)) = t

fun bit0 m = Bit0 (Thm.apply \<^cterm>\<open>num.Bit0\<close> (term m), m)
fun bit1 m = Bit1 (Thm.apply \<^cterm>\<open>num.Bit1\<close> (term m), m)

fun make 1 = One
  | make i =
      let val (half, bit) = IntInf.quotRem (i, 2)
      in (if bit = 0 then bit0 else bit1) (make half) end

(* Extends a result about the higher bits `args` by the lowest bit. *)
fun extend thm names bit =
  let val rule = Inference.rule thm names
  in fn args => fn (k, th) => (bit k, rule (map term (k :: args)) [th]) end

val add_1_0 = Inference.rule @{thm bits_add_one_0} "n"
val add_1_1 = extend @{thm bits_add_one_1} "k n" bit0
val add_swap = extend @{thm bits_add_swap} "k m n" I
val add_00 = extend @{thm bits_add_0_0} "k m n" bit0
val add_01 = extend @{thm bits_add_0_1} "k m n" bit1
val add_10 = extend @{thm bits_add_1_0} "k m n" bit1
val add_11 = extend @{thm bits_add_1_1} "k m n" bit0
val carry_1_0 = extend @{thm bits_carry_one_0} "k n" bit0
val carry_1_1 = extend @{thm bits_carry_one_1} "k n" bit1
val carry_swap = extend @{thm bits_carry_swap} "k m n" I
val carry_00 = extend @{thm bits_carry_0_0} "k m n" bit1
val carry_01 = extend @{thm bits_carry_0_1} "k m n" bit0
val carry_10 = extend @{thm bits_carry_1_0} "k m n" bit0
val carry_11 = extend @{thm bits_carry_1_1} "k m n" bit1

fun add (One, One) = (bit0 One, @{thm bits_add_one_one})
  | add (One, Bit0 (_, n)) = (bit1 n, add_1_0 [term n] [])
  | add (One, Bit1 (_, n)) = add_1_1 [n] (add (One, n))
  | add (m, One) = add_swap [m, One] (add (One, m))
  | add (Bit0 (_, m), Bit0 (_, n)) = add_00 [m, n] (add (m, n))
  | add (Bit0 (_, m), Bit1 (_, n)) = add_01 [m, n] (add (m, n))
  | add (Bit1 (_, m), Bit0 (_, n)) = add_10 [m, n] (add (m, n))
  | add (Bit1 (_, m), Bit1 (_, n)) = add_11 [m, n] (carry (m, n))
and carry (One, One) = (bit1 One, @{thm bits_carry_one_one})
  | carry (One, Bit0 (_, n)) = carry_1_0 [n] (add (One, n))
  | carry (One, Bit1 (_, n)) = carry_1_1 [n] (add (One, n))
  | carry (m, One) = carry_swap [m, One] (carry (One, m))
  | carry (Bit0 (_, m), Bit0 (_, n)) = carry_00 [m, n] (add (m, n))
  | carry (Bit0 (_, m), Bit1 (_, n)) = carry_01 [m, n] (carry (m, n))
  | carry (Bit1 (_, m), Bit0 (_, n)) = carry_10 [m, n] (carry (m, n))
  | carry (Bit1 (_, m), Bit1 (_, n)) = carry_11 [m, n] (carry (m, n))

val times_one = Inference.rule @{thm bits_times_one} "n"
val times_0 = extend @{thm bits_times_0} "k m n" bit0
val times_1 = Inference.rule @{thm bits_times_1} "m n k s"

fun times (One, n) = (n, times_one [term n] [])
  | times (Bit0 (_, m), n) = times_0 [m, n] (times (m, n))
  | times (Bit1 (_, m), n) =
      let
        val (k, product) = times (m, n)
        val (s, sum) = add (bit0 k, n)
      in (s, times_1 (map term [m, n, k, s]) [product, sum]) end

end
