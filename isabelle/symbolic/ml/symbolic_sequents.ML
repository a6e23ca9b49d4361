(* Proving sequents and using them: lemmas, Loop and Use. *)

signature SYMBOLIC_SEQUENTS =
sig
  (* Proves `entails Truth S`, by induction on a measure, from the known sequents. *)
  val lemma: Open_Terms.store -> (Paths.sequent * thm) list ->
    Paths.sequent -> (Polynomials.T * Polynomials.T) list -> Paths.derivation -> thm

  (* Proves S on a path, with its unknowns after those in use. *)
  val prove: Paths.sequent -> Paths.derivation -> Paths.T -> thm

  val loop: Paths.sequent -> Paths.derivation -> Paths.step

  datatype source = Loop of int | Lemma of int | Induction of int
  val use: source -> Open_Terms.T list -> int list -> Refutations.T list -> Paths.derivation
end

structure Symbolic_Sequents: SYMBOLIC_SEQUENTS =
struct

open Goals
val from = Forward.from
val rule = Forward.rule

(* Proving *)

fun assertion_of store ({facts, goal, ...}: Paths.sequent) =
  assertion (start goal)
  |> fold_rev (fn fact => fn rest =>
    Inference.apply \<^cterm>\<open>Given\<close> [Knowledge.assertion store fact, rest]) facts

fun check_fact path (Knowledge.Bound (p, q)) = List.app (Paths.check_polynomial path) [p, q]
  | check_fact path (Knowledge.Returns (a, b, v)) =
     (List.app (Paths.check_term path) [a, b, v];
      Inference.require (Open_Terms.is_value v) "a fact's value is not a value")
  | check_fact _ _ = ()

fun prove ({count, facts, goal}: Paths.sequent) derivation outer =
  let val path = Paths.more_unknowns count outer in
    List.app (check_fact path) facts;
    List.app (Paths.check_term path) (case goal of Below (a, b) => [a, b] | Runs b => [b]);
    fold_rev Paths.suppose facts (fn more => derivation more (start goal)) path
  end

val stable_always = rule @{thm stable_always} "F"
val stable_later = from @{thm stable_later}
val loop_induction = from @{thm loop_induction}

fun loop sequent derivation rest path goal =
  let
    val (store, base) = (Paths.store path, Paths.next path)
    fun add usable proof =
      Paths.add_loop {sequent = sequent, base = base, usable = usable, proof = proof}
    val stable =
      stable_always [assertion_of store sequent] [Indices.at_most (Open_Terms.indices store) (base, base)]
    val (inner, later) = Paths.assume (stable_later [stable]) path
    val th = loop_induction [Paths.stable path, prove sequent derivation (add false later inner)]
  in rest (add true (Hypotheses.keep (Knowledge.hypotheses (Paths.known path)) th) path) goal end

val measured_none = rule @{thm measured_none} "n"
val measured_more = from @{thm measured_more}
val stable_smaller = rule @{thm stable_smaller} "F"
val measure_induction = from @{thm measure_induction}

fun measured store n measure =
  measured_none [Indices.term n] []
  |> fold_rev (fn (p, q) => fn th =>
    measured_more (map (Polynomials.within (Open_Terms.indices store) n) [p, q] @ [th])) measure

fun lemma store lemmas (sequent as {count, facts, goal}) measure derivation =
  let
    val path = Paths.more_unknowns count (Paths.root store lemmas)
    val _ = List.app (fn (p, q) => List.app (Paths.check_polynomial path) [p, q]) measure
    fun stable n = stable_smaller [assertion_of store sequent] [measured store n measure]
    val (inner, smaller) = Paths.assume (stable count) path
    val induction = {sequent = sequent, measure = measure, stable = stable, proof = smaller}
  in
    measure_induction
      [prove {count = 0, facts = facts, goal = goal} derivation (Paths.set_induction induction inner)]
  end


(* The three sources of debts in a Use *)

val instance_matches = from @{thm instance_matches}
val instance_below = from @{thm instance_below}
val instance_runs = from @{thm instance_runs}
val instance_bound = from @{thm instance_bound}
val instance_returns = from @{thm instance_returns}
val instance_given = from @{thm instance_given}

fun matches (assignment: Substitutions.assignment) debts (t, general) =
  let val (instance, th) = #term assignment general
  in instance_matches [Matching.matches debts (t, instance), th] end

(* The rule that takes the instance of a sequent's goal to the present goal. *)
fun goal_instance match (Below (a, b), Below (a', b')) =
      let val sides = map match [(a, a'), (b, b')] in fn th => instance_below (th :: sides) end
  | goal_instance match (Runs b, Runs b') =
      let val right = match (b, b') in fn th => instance_runs [th, right] end
  | goal_instance _ _ = Inference.reject "a sequent has another form of goal"

fun fact_instance (assignment: Substitutions.assignment) debts known fact named =
  (case (fact, named) of
    (Knowledge.Bound sides, _) =>
      let val ((p, left), (q, right)) = apply2 (#polynomial assignment) sides in
        (instance_bound [left, right, Matching.owe debts (apply2 Polynomials.exact (p, q))], named)
      end
  | (Knowledge.Returns (a', b', v'), first :: others) =>
      let val ((a, b, v), th) = Knowledge.returns known first in
        (instance_returns (th :: map (matches assignment debts) [(a, a'), (b, b'), (v, v')]), others)
      end
  | _ => Inference.reject "too few facts are named")

val descends_here = rule @{thm descends_here} "M"
val descends_there = from @{thm descends_there}

fun descent store (assignment: Substitutions.assignment) debts component ((p, q) :: others) =
      let
        open Polynomials
        val ((p', left), (q', right)) = apply2 (#polynomial assignment) (p, q)
        val (new, old) = (plus (exact p', exact q), plus (exact p, exact q'))
        val owe = Matching.owe debts
        val count = fold (fn (a, b) => Integer.max (Int.max (scope a, scope b))) others 0
      in
        if component = 0 then
          descends_here [Forward.last (measured store count others)]
            (left :: right :: map owe [(successor (exact q), exact p), (successor new, old)])
        else
          descends_there
            [left, right, owe (new, old), descent store assignment debts (component - 1) others]
      end
  | descent _ _ _ _ [] = Inference.reject "a measure has no such component"


(* Using *)

datatype source = Loop of int | Lemma of int | Induction of int

val use_loop = from @{thm use_loop}
val use_lemma = rule @{thm use_lemma} "\<Gamma>"
val use_induction = from @{thm use_induction}

fun numbered what all i =
  if i < length all then nth all i else Inference.reject ("there is no such " ^ what)

(* A sequent that may be used here, its base, and how to prove its instance. *)
fun find path source =
  let val {lemmas, loops, induction} = Paths.sources path in
    (case (source, induction) of
      (Loop i, _) =>
        let val {sequent, base, usable, proof} = numbered "loop" loops i in
          Inference.require usable "a loop is used before any progress";
          (sequent, base, fn (assignment: Substitutions.assignment) => fn _ =>
            use_loop [Paths.recall path proof, #proper assignment])
        end
    | (Lemma i, _) =>
        let val (sequent, th) = numbered "lemma" lemmas i in
          (sequent, 0, fn assignment => fn _ =>
            use_lemma [Knowledge.context (Paths.known path)] [th, #proper assignment])
        end
    | (Induction component, SOME {sequent, measure, proof, ...}) =>
        (sequent, 0, fn assignment => fn debts =>
          use_induction [Paths.recall path proof, #proper assignment,
            descent (Paths.store path) assignment debts component measure])
    | (Induction _, NONE) => Inference.reject "no lemma is being proved")
  end

fun use source values named refutations path =
  let
    val ({count, facts, goal = general}, base, instance) = find path source
    val _ = Inference.require (length values = count) "a sequent has another number of unknowns"
    val _ = List.app (Paths.check_term path) values
    val assignment = Substitutions.assign (Paths.store path) base values
    val known = Paths.known path
  in
    stated (Paths.store path) (fn goal => Matching.paying known refutations (fn debts =>
      let
        val conclude = goal_instance (matches assignment debts) (goal, general)
        val (premises, spare) = fold_map (fact_instance assignment debts known) facts named
        val _ = Inference.require (null spare) "too many facts are named"
      in
        instance assignment debts
        |> fold (fn premise => fn th => instance_given [th, premise]) premises
        |> conclude
      end))
  end

end
