(* Facts about the numbers of unknowns and binders, each proved once. Each must be true. *)

signature INDICES =
sig
  type store
  val new_store: unit -> store
  val term: int -> cterm
  val successor: store -> int -> thm  (* computes (+) i 1 j *)
  val at_most: store -> int * int -> thm
  val unequal: store -> int * int -> thm

  (* Takes a judgment about m unknowns to one about n, by a rule with the second premise m <= n. *)
  val widen: store -> (thm list -> thm) -> int * int -> thm -> thm
end

structure Indices: INDICES =
struct

type store = thm Inference.memo

fun new_store () : store = Inference.new_memo ()

val term = Numerals.term o Numerals.make

fun successor store i =
  Inference.memo store [0, i] (fn () => snd (Numerals.plus (apply2 Numerals.make (i, 1))))

val from_zero = Inference.rule @{thm index_zero} "n"
val same = Inference.rule @{thm index_same} "n"

fun at_most store (m, n) =
  Inference.memo store [1, m, n] (fn () =>
    if m = 0 then from_zero [term n] []
    else if m = n then same [term n] []
    else Numerals.less_eq (apply2 Numerals.make (m, n)))

fun unequal store (m, n) =
  Inference.memo store [2, m, n] (fn () => Numerals.unequal (apply2 Numerals.make (m, n)))

fun widen store rule (m, n) th = if m = n then th else rule [th, at_most store (m, n)]

end
