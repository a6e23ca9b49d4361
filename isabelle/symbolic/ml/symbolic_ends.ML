(* The ends that close or divide a goal as it stands: Same, Absurd, Split, Parts and Via. *)

signature SYMBOLIC_ENDS =
sig
  val same: Refutations.T list -> Paths.derivation
  val absurd: Refutations.T -> Paths.derivation
  val split: Polynomials.T * Polynomials.T -> Paths.derivation * Paths.derivation -> Paths.derivation
  val parts: Paths.derivation * Paths.derivation -> Paths.derivation
  val via: Open_Terms.T -> Paths.derivation * Paths.derivation -> Paths.derivation
end

structure Symbolic_Ends: SYMBOLIC_ENDS =
struct

open Open_Terms Goals
val from = Forward.from

fun below derivation path sides = derivation path (start (Below sides))

val end_same = from @{thm end_same}

fun same debts path =
  two_sided (Paths.store path) (fn (a, b) =>
    end_same [Matching.paying (Paths.known path) debts (fn all => Matching.matches all (a, b)),
      fits (Paths.store path) (0, scope a) a])

val end_absurd = Forward.rule @{thm entails_absurd} "G"

fun absurd refute path goal = end_absurd [assertion goal] [refute (Paths.known path)]

fun split (p, q) cases path goal =
 (List.app (Paths.check_polynomial path) [p, q];
  Refutations.split Paths.suppose (p, q) (apply2 (fn prove => fn more => prove more goal) cases) path)

val end_parts = from @{thm end_parts}

fun parts (function, argument) path =
  two_sided (Paths.store path) (fn sides =>
    (case apply2 shape sides of
      (SApp (f, a), SApp (g, b)) =>
        end_parts (below function path (f, g) :: below argument path (a, b) ::
          map (fits (Paths.store path) (0, Int.max (scope a, scope b))) [a, b])
    | _ => Inference.reject "a side is not an application"))

val end_via = from @{thm end_via}

fun via middle (first, second) path =
  two_sided (Paths.store path) (fn (a, b) =>
   (Paths.check_term path middle;
    end_via [below first path (a, middle), below second (Paths.mirror path) (middle, b)]))

end
