(* The words of a symbolic proof. Each rule is read as the function that replays it. *)

signature SYMBOLIC_PROOFS =
sig
  (* A term with its children written in place. *)
  val tree: Open_Terms.store -> Open_Terms.T Evidence.parser

  (* Given the known sequents, a proof proves `entails Truth S` for each sequent S of its claim. *)
  type T = (Paths.sequent * thm) list -> Paths.sequent list -> thm list
  val parse: Open_Terms.store -> T Evidence.parser
end

structure Symbolic_Proofs: SYMBOLIC_PROOFS =
struct

open Open_Terms

val number = Evidence.number

fun times 0 _ words = ([], words)
  | times n item words = (item ::: times (n - 1) item) words

fun list item = number :|-- (fn n => times n item)

fun choice cases = number :|-- (fn tag => if tag < length cases then nth cases tag else Scan.fail)

fun one_of values = choice (map Scan.succeed values)

val polynomial = list (number -- list number) >> Polynomials.make
val polynomials = polynomial -- polynomial
val operator = one_of Numerals.operators
val side = one_of [Goals.Left, Goals.Right]


(* Terms *)

fun node store child =
  choice
   [number >> SVar,
    child >> SLam,
    child -- child >> SApp,
    operator -- child -- child >> (SPrim o Scan.triple1),
    child -- child -- child >> (SIf o Scan.triple1),
    number >> SUnknown,
    polynomial >> SPoly]
  >> make store

fun tree store words = node store (tree store) words

fun listed table = Scan.some (try (fn word => the (Inttab.lookup table (fst (number [word])))))

fun nodes store =
  let
    fun from i count table words =
      if i = count then (listed table, words)
      else
        let val (t, rest) = node store (listed table) words
        in from (i + 1) count (Inttab.update (i, t) table) rest end
  in number :|-- (fn count => from 0 count Inttab.empty) end


(* Rules *)

fun refutation words = words |> choice
 [list (polynomial -- number) >> Refutations.sum,
  polynomials -- (refutation -- refutation) >> uncurry (Refutations.split Knowledge.suppose),
  number -- list refutation >> uncurry Refutations.cases]

val debts = list refutation

fun sequent term =
  let
    val fact =
      choice [polynomials >> Knowledge.Bound, term -- term -- term >> (Knowledge.Returns o Scan.triple1)]
    val goal = choice [term -- term >> Goals.Below, term >> Goals.Runs]
  in
    number -- list fact -- goal >> (fn ((count, facts), goal) =>
      {count = count, facts = facts, goal = goal})
  end

val source = choice (map (fn kind => number >> kind)
  [Symbolic_Sequents.Loop, Symbolic_Sequents.Lemma, Symbolic_Sequents.Induction])

fun derivation term words =
  let
    val premise = derivation term
    val step = choice
     [side -- number >> uncurry Symbolic_Evaluation.run,
      side -- one_of [false, true] -- refutation >> uncurry (uncurry Symbolic_Evaluation.branch),
      side -- number -- number -- debts >> uncurry (uncurry (uncurry Symbolic_Evaluation.recall)),
      Scan.succeed Symbolic_Naming.name,
      number -- term -- premise >> uncurry (uncurry Symbolic_Naming.bind),
      polynomial -- term -- premise >> uncurry (uncurry Symbolic_Naming.have),
      operator -- polynomials >> uncurry Symbolic_Evaluation.define,
      Scan.succeed Symbolic_Naming.apply,
      number >> Symbolic_Evaluation.focus,
      sequent term -- premise >> uncurry Symbolic_Sequents.loop]
    val last = choice
     [debts >> Symbolic_Ends.same,
      Scan.succeed Symbolic_Evaluation.stuck,
      refutation >> Symbolic_Ends.absurd,
      polynomials -- (premise -- premise) >> uncurry Symbolic_Ends.split,
      premise -- premise >> Symbolic_Ends.parts,
      term -- (premise -- premise) >> uncurry Symbolic_Ends.via,
      source -- list term -- list number -- debts >> uncurry (uncurry (uncurry Symbolic_Sequents.use))]
  in (list step -- last >> uncurry (fold_rev I)) words end


(* Proofs *)

type T = (Paths.sequent * thm) list -> Paths.sequent list -> thm list

fun replay store (lemmas, derivations) earlier sequents =
  let
    fun add ((sequent, measure), derivation) known =
      known @ [(sequent, Symbolic_Sequents.lemma store known sequent measure derivation)]
    val _ = Inference.require (length derivations = length sequents) "a claim has other sequents"
    val root = Paths.root store (fold add lemmas earlier)
  in map2 (fn sequent => fn derivation => Symbolic_Sequents.prove sequent derivation root) sequents derivations end

fun parse store =
  nodes store :|-- (fn term =>
    list (sequent term -- list polynomials -- derivation term) -- list (derivation term))
  >> replay store

end
