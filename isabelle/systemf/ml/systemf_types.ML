(* Shifting and substitution in the types of System F, proved in the kernel. *)

signature SYSTEMF_TYPES =
sig
  datatype view = Nat | Variable of Numerals.T | Arrow of cterm * cterm | Forall of cterm
  val view: cterm -> view
  val make: view -> cterm

  (* `predecessor i` gives j and `computes (+) j 1 i`. *)
  val predecessor: Numerals.T -> Numerals.T * thm

  val shift: cterm -> cterm * thm  (* shift 1 0 A = B *)
  val subst: cterm -> cterm -> cterm * thm  (* subst 0 S A = B *)
end

structure SystemF_Types: SYSTEMF_TYPES =
struct

datatype view = Nat | Variable of Numerals.T | Arrow of cterm * cterm | Forall of cterm

fun view A =
  (case Thm.term_of A of
    \<^Const_>\<open>TNat\<close> => Nat
  | \<^Const_>\<open>ty.TVar for i\<close> => Variable (Numerals.read i)
  | \<^Const_>\<open>ty.Fun for _ _\<close> => Arrow (Thm.dest_binop A)
  | \<^Const_>\<open>ty.Forall for _\<close> => Forall (Thm.dest_arg A)
  | t => raise TERM ("not a type of System F", [t]))

fun make Nat = \<^cterm>\<open>TNat\<close>
  | make (Variable i) = Thm.apply \<^cterm>\<open>ty.TVar\<close> (Numerals.term i)
  | make (Arrow (A, B)) = Inference.apply \<^cterm>\<open>ty.Fun\<close> [A, B]
  | make (Forall A) = Thm.apply \<^cterm>\<open>ty.Forall\<close> A

val index = Numerals.term
val zero = Numerals.make 0

fun successor i = Numerals.plus (i, Numerals.make 1)
fun predecessor i = let val j = Numerals.make (Numerals.value i - 1) in (j, snd (successor j)) end

val shift_nat = Inference.rule @{thm shift_of_nat} "c"
val shift_bound = Inference.rule @{thm shift_of_bound} "c i"
val shift_free = Inference.rule @{thm shift_of_free} "c i j"
val shift_arrow = Inference.rule @{thm shift_of_arrow} "c A B A' B'"
val shift_forall = Inference.rule @{thm shift_of_forall} "c d A A'"

fun shift_from c T =
  (case view T of
    Nat => (T, shift_nat [index c] [])
  | Variable i =>
      if Numerals.value i < Numerals.value c
      then (T, shift_bound (map index [c, i]) [Numerals.less (i, c)])
      else
        let val (j, sum) = successor i
        in (make (Variable j), shift_free (map index [c, i, j]) [Numerals.less_eq (c, i), sum]) end
  | Arrow (A, B) =>
      let val ((A', left), (B', right)) = apply2 (shift_from c) (A, B)
      in (make (Arrow (A', B')), shift_arrow [index c, A, B, A', B'] [left, right]) end
  | Forall A =>
      let
        val (d, sum) = successor c
        val (A', body) = shift_from d A
      in (make (Forall A'), shift_forall [index c, index d, A, A'] [sum, body]) end)

val shift = shift_from zero

val subst_nat = Inference.rule @{thm type_subst_nat} "k S"
val subst_here = Inference.rule @{thm type_subst_here} "k S"
val subst_inner = Inference.rule @{thm type_subst_inner} "S k i"
val subst_outer = Inference.rule @{thm type_subst_outer} "S k i j"
val subst_arrow = Inference.rule @{thm type_subst_arrow} "k S A B A' B'"
val subst_forall = Inference.rule @{thm type_subst_forall} "k l S S' A A'"

fun subst_at k S T =
  (case view T of
    Nat => (T, subst_nat [index k, S] [])
  | Variable i =>
      (case int_ord (apply2 Numerals.value (i, k)) of
        EQUAL => (S, subst_here [index k, S] [])
      | LESS => (T, subst_inner (S :: map index [k, i]) [Numerals.less (i, k)])
      | GREATER =>
          let val (j, sum) = predecessor i in
            (make (Variable j), subst_outer (S :: map index [k, i, j]) [Numerals.less (k, i), sum])
          end)
  | Arrow (A, B) =>
      let val ((A', left), (B', right)) = apply2 (subst_at k S) (A, B)
      in (make (Arrow (A', B')), subst_arrow [index k, S, A, B, A', B'] [left, right]) end
  | Forall A =>
      let
        val (l, sum) = successor k
        val (S', shifted) = shift S
        val (A', body) = subst_at l S' A
      in
        (make (Forall A'), subst_forall [index k, index l, S, S', A, A'] [sum, shifted, body])
      end)

val subst = subst_at zero

end
