(* Matching terms up to arithmetic, and paying the debts that a rule runs up. *)

signature MATCHING =
sig
  (* Each debt is paid as it arises, by the next of a rule's refutations. None may be left over. *)
  type debts
  val paying: Knowledge.T -> Refutations.T list -> (debts -> thm) -> thm
  val owe: debts -> Polynomials.written * Polynomials.written -> thm  (* Bound p q *)
  val matches: debts -> Open_Terms.T * Open_Terms.T -> thm  (* Matches a b *)
end

structure Matching: MATCHING =
struct

open Open_Terms
val rule = Forward.rule

structure Pairs = Table(type key = int * int val ord = prod_ord int_ord int_ord)

(* `free` has the pairs that matched with no debt, which terms may share exponentially often. *)
type debts =
 {known: Knowledge.T,
  refutations: Refutations.T list Unsynchronized.ref,
  free: thm Pairs.table Unsynchronized.ref}

fun paying known refutations prove =
  let
    val unspent = Unsynchronized.ref refutations
    val th = prove {known = known, refutations = unspent, free = Unsynchronized.ref Pairs.empty}
  in Inference.require (null (! unspent)) "a rule has a refutation to spare"; th end

fun owe ({known, refutations, ...}: debts) bound =
  (case ! refutations of
    next :: rest => (refutations := rest; Refutations.at_most bound next known)
  | [] => Inference.reject "a debt has no refutation")

val matches_refl = rule @{thm matches_refl} "\<Gamma> a"
val matches_number = Forward.from @{thm matches_number}
val matches_numbers = Forward.from @{thm matches_numbers}
val matches_inside = by_shape
 (rule @{thm matches_lam} "a a'", rule @{thm matches_app} "a b a' b'",
  rule @{thm matches_prim} "f a b a' b'", rule @{thm matches_if} "a b c a' b' c'")

fun numbers debts ((p, left), (q, right)) =
  if Polynomials.same (p, q) then matches_number [left, right]
  else
    matches_numbers (left :: right :: map (owe debts o apply2 Polynomials.exact) [(p, q), (q, p)])

fun one_constructor (SLam _, SLam _) = true
  | one_constructor (SApp _, SApp _) = true
  | one_constructor (SPrim (f, _, _), SPrim (g, _, _)) = #id f = #id g
  | one_constructor (SIf _, SIf _) = true
  | one_constructor _ = false

fun matches (debts as {known, refutations, free}: debts) (a, b) =
  if id a = id b then matches_refl [Knowledge.context known, term a] []
  else
    (case Pairs.lookup (! free) (id a, id b) of
      SOME th => th
    | NONE =>
        let
          val unspent = length (! refutations)
          val th = different debts (a, b)
        in
          if length (! refutations) = unspent then free := Pairs.update ((id a, id b), th) (! free)
          else ();
          th
        end)
and different debts (a, b) =
  (case apply2 (Knowledge.number (#known debts)) (a, b) of
    (SOME p, SOME q) => numbers debts (p, q)
  | _ =>
     (Inference.require (one_constructor (shape a, shape b)) "two terms do not match";
      matches_inside a (parts a @ map term (children b))
        (map (matches debts) (children a ~~ children b))))

end
