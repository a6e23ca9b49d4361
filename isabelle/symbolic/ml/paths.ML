(* The state of a derivation apart from its goal: the unknowns in use, what is known of them, and
   the sequents that may be used. *)

signature PATHS =
sig
  type sequent = {count: int, facts: Knowledge.fact list, goal: Goals.statement}

  (* The proof of a loop is of `Always base S`, or until there is progress of `Later` that. *)
  type loop = {sequent: sequent, base: int, usable: bool, proof: Hypotheses.proof}

  (* The proof of an induction's hypothesis is of `Smaller M S`, and `stable n` is about that too. *)
  type induction =
   {sequent: sequent, measure: (Polynomials.T * Polynomials.T) list, stable: int -> thm,
    proof: Hypotheses.proof}

  type sources = {lemmas: (sequent * thm) list, loops: loop list, induction: induction option}

  type T
  val root: Open_Terms.store -> (sequent * thm) list -> T
  val known: T -> Knowledge.T
  val store: T -> Open_Terms.store
  val next: T -> int  (* the first unused unknown *)
  val stable: T -> thm  (* stable next \<Gamma> *)
  val sources: T -> sources
  val recall: T -> Hypotheses.proof -> thm

  (* Each rejects what has a free variable, or an unknown that is not in use. *)
  val check_term: T -> Open_Terms.T -> unit
  val check_polynomial: T -> Polynomials.T -> unit

  val more_unknowns: int -> T -> T
  val suppose: Knowledge.fact -> (T -> thm) -> T -> thm
  val note: Knowledge.fact * thm -> T -> T

  (* Adds the hypothesis F, given `stable next F`. *)
  val assume: thm -> T -> T * Hypotheses.proof
  val add_loop: loop -> T -> T
  val set_induction: induction -> T -> T

  (* The state \<Delta> at a lower index, in which every loop is usable, and `entails \<Gamma> (Later \<Delta>)`. *)
  val progress: T -> T * thm

  (* The state for the second premise of Via. *)
  val mirror: T -> T

  (* A derivation proves `entails \<Gamma> goal`, and a step makes one from the derivation after it. *)
  type derivation = T -> Goals.T -> thm
  type step = derivation -> derivation
end

structure Paths: PATHS =
struct

val from = Forward.from
val rule = Forward.rule

type sequent = {count: int, facts: Knowledge.fact list, goal: Goals.statement}
type loop = {sequent: sequent, base: int, usable: bool, proof: Hypotheses.proof}
type induction =
 {sequent: sequent, measure: (Polynomials.T * Polynomials.T) list, stable: int -> thm,
  proof: Hypotheses.proof}
type sources = {lemmas: (sequent * thm) list, loops: loop list, induction: induction option}

datatype T = Path of {known: Knowledge.T, next: int, stable: thm, sources: sources}

type derivation = T -> Goals.T -> thm
type step = derivation -> derivation

fun root store lemmas =
  Path {known = Knowledge.empty store, next = 0, stable = @{thm stable_truth},
    sources = {lemmas = lemmas, loops = [], induction = NONE}}

fun known (Path path) = #known path
fun next (Path path) = #next path
fun stable (Path path) = #stable path
fun sources (Path path) = #sources path
val store = Knowledge.store o known
val indices = Open_Terms.indices o store

fun recall path proof = proof (Knowledge.hypotheses (known path))

fun in_use path scope = Inference.require (scope <= next path) "an unknown is not in use"

fun check_term path t =
 (Inference.require (Open_Terms.loose t = 0) "a term has a free variable";
  in_use path (Open_Terms.scope t))

fun check_polynomial path = in_use path o Polynomials.scope


(* Unknowns and facts *)

val stable_more = from @{thm stable_more}
val stable_both = rule @{thm stable_both} "\<Gamma>"

fun more_unknowns count (path as Path {known, next, stable, sources}) =
  Path {known = known, next = next + count, sources = sources,
    stable = Indices.widen (indices path) stable_more (next, next + count) stable}

fun extended (Path {known, next, stable, sources}) added more =
  Path {known = more, next = next, sources = sources,
    stable = stable_both [Knowledge.context known] [stable, added]}

fun suppose fact prove path =
  Knowledge.suppose fact (prove o extended path (Knowledge.stable (store path) (next path) fact))
    (known path)

fun assume added path = Knowledge.assume (Forward.last added) (known path) |>> extended path added

fun note fact (Path {known, next, stable, sources}) =
  Path {known = Knowledge.note fact known, next = next, stable = stable, sources = sources}


(* Sequents *)

fun map_sources f (Path {known, next, stable, sources}) =
  Path {known = known, next = next, stable = stable, sources = f sources}

fun map_loops f = map_sources (fn {lemmas, loops, induction} =>
  {lemmas = lemmas, loops = f loops, induction = induction})

fun add_loop loop = map_loops (fn loops => loops @ [loop])

fun set_induction induction = map_sources (fn {lemmas, loops, ...} =>
  {lemmas = lemmas, loops = loops, induction = SOME induction})

val later_self = rule @{thm stable_later_self} "\<Gamma>"
val later_both = from @{thm entails_later}
val stable_always = rule @{thm stable_always} "F"

fun progress path =
  let
    fun release (loop as {sequent, base, usable, proof}: loop) (lower, later) =
      if usable then (loop, (lower, later))
      else
        let
          val pending = recall path proof
          val body = Thm.dest_arg (Thm.dest_arg (Forward.last pending))
          val in_scope = Indices.at_most (indices path) (base, next path)
          val (more, now) = assume (stable_always [body] [in_scope]) lower
        in
          ({sequent = sequent, base = base, usable = true, proof = now},
           (more, later_both [later, pending]))
        end
    val same = later_self [Knowledge.context (known path)] [stable path]
    val (loops, (lower, later)) = fold_map release (#loops (sources path)) (path, same)
  in (map_loops (K loops) lower, later) end

val stable_mirror = rule @{thm stable_mirror} "n \<Gamma>"
val reflected_smaller = from @{thm reflected_smaller}
val mirror_fact = from @{thm mirror_fact}

fun mirror (path as Path {known, next, sources = {lemmas, induction, ...}, ...}) =
  let
    val mirrored = Knowledge.mirror next known
    fun reflect ({sequent, measure, stable, proof}: induction) =
     {sequent = sequent, measure = measure, stable = stable,
      proof = Hypotheses.keep (Knowledge.hypotheses mirrored)
        (mirror_fact [reflected_smaller [recall path proof], stable next])}
  in
    Path {known = mirrored, next = next,
      stable = stable_mirror [Indices.term next, Knowledge.context known] [],
      sources = {lemmas = lemmas, loops = [], induction = Option.map reflect induction}}
  end

end
