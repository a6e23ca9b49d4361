(* What is known on a path: numbered facts, and which unknowns are numbers or functions.
   A theorem here is an entailment from the path's hypotheses \<Gamma>. *)

signature KNOWLEDGE =
sig
  datatype fact =
    Bound of Polynomials.T * Polynomials.T
  | Returns of Open_Terms.T * Open_Terms.T * Open_Terms.T
  | Number of int
  | Function of int
  val assertion: Open_Terms.store -> fact -> cterm
  val stable: Open_Terms.store -> int -> fact -> thm

  type T
  val empty: Open_Terms.store -> T
  val store: T -> Open_Terms.store
  val hypotheses: T -> Hypotheses.T
  val context: T -> cterm  (* \<Gamma> *)

  (* `suppose fact prove` turns a proof of G with the fact into one of `Given fact G`. *)
  val suppose: fact -> (T -> thm) -> T -> thm
  (* Adds a fact that has been proved. *)
  val note: fact * thm -> T -> T
  (* Adds a hypothesis that is no fact. *)
  val assume: cterm -> T -> T * Hypotheses.proof

  (* The number of the last fact, and the facts by their numbers. *)
  val latest: T -> int
  val bound: T -> int -> (Polynomials.T * Polynomials.T) * thm
  val returns: T -> int -> (Open_Terms.T * Open_Terms.T * Open_Terms.T) * thm

  val has_kind: T -> fact -> bool
  val number: T -> Open_Terms.T -> (Polynomials.T * thm) option  (* Matches t (SPoly p) *)
  val callable: T -> Open_Terms.T -> thm option

  (* The same facts about n unknowns, with the right side's values on both sides. *)
  val mirror: int -> T -> T
end

structure Knowledge: KNOWLEDGE =
struct

open Open_Terms
val from = Forward.from

datatype fact =
  Bound of Polynomials.T * Polynomials.T
| Returns of Open_Terms.T * Open_Terms.T * Open_Terms.T
| Number of int
| Function of int

fun assertion _ (Bound (p, q)) = Inference.apply \<^cterm>\<open>Bound\<close> (map Polynomials.term [p, q])
  | assertion _ (Returns (a, b, v)) = Inference.apply \<^cterm>\<open>Returns\<close> (map term [a, b, v])
  | assertion store (Number i) =
      Inference.apply \<^cterm>\<open>Matches\<close>
        (map (term o make store) [SUnknown i, SPoly (Polynomials.atom i)])
  | assertion store (Function i) = Thm.apply \<^cterm>\<open>Callable\<close> (term (make store (SUnknown i)))

val stable_bound = from @{thm stable_bound}
val stable_returns = from @{thm stable_returns}
val stable_number = from @{thm stable_number}
val stable_callable = from @{thm stable_callable}

fun stable store n fact =
  let fun in_use i = [Indices.successor (indices store) i, Indices.at_most (indices store) (i + 1, n)] in
    (case fact of
      Bound (p, q) => stable_bound (map (Polynomials.within (indices store) n) [p, q])
    | Returns (a, b, v) => stable_returns (map (fits store (0, n)) [a, b, v])
    | Number i => stable_number (in_use i)
    | Function i => stable_callable (in_use i))
  end


(* Adding *)

(* A fact's key is its number, and that of a kind is negative. *)
fun key _ (Number i) = ~2 * i - 1
  | key _ (Function i) = ~2 * i - 2
  | key count _ = count

type entry = fact * Hypotheses.proof

(* What was known before the last mirror is not in the table, but comes from `mirrored`. *)
datatype T = Known of
 {store: store, hypotheses: Hypotheses.T, count: int, table: entry Inttab.table,
  mirrored: int -> entry option}

fun empty store =
  Known {store = store, hypotheses = Hypotheses.root \<^cterm>\<open>Truth\<close>, count = 0,
    table = Inttab.empty, mirrored = K NONE}

fun store (Known known) = #store known
fun hypotheses (Known known) = #hypotheses known
val context = Hypotheses.term o hypotheses
fun latest (Known known) = #count known - 1

fun assume assertion (Known {store, hypotheses, count, table, mirrored}) =
  Hypotheses.assume assertion hypotheses |>> (fn more =>
    Known {store = store, hypotheses = more, count = count, table = table, mirrored = mirrored})

fun add (entry as (fact, _)) (Known {store, hypotheses, count, table, mirrored}) =
  let val place = key count fact in
    Known {store = store, hypotheses = hypotheses, count = if place < 0 then count else count + 1,
      table = Inttab.update (place, entry) table, mirrored = mirrored}
  end

fun note (fact, th) known = add (fact, Hypotheses.keep (hypotheses known) th) known

val given = from @{thm entails_given}

fun suppose fact prove known =
  let val (more, proof) = assume (assertion (store known) fact) known
  in given [prove (add (fact, proof) more)] end


(* Finding *)

fun find (Known {table, mirrored, ...}) place =
  (case Inttab.lookup table place of NONE => mirrored place | entry => entry)

fun bound known i =
  (case find known i of
    SOME (Bound sides, proof) => (sides, proof (hypotheses known))
  | _ => Inference.reject "a fact is missing, or is not a bound")

fun returns known i =
  (case find known i of
    SOME (Returns terms, proof) => (terms, proof (hypotheses known))
  | _ => Inference.reject "a fact is missing, or is not about the value of a term")

fun has_kind known kind = is_some (find known (key 0 kind))

fun kind_proof known kind =
  Option.map (fn (_, proof) => proof (hypotheses known)) (find known (key 0 kind))

val matches_refl = Forward.rule @{thm matches_refl} "\<Gamma> a"
val callable_lam = Forward.rule @{thm callable_lam} "\<Gamma> a"

fun number known t =
  (case shape t of
    SPoly p => SOME (p, matches_refl [context known, term t] [])
  | SUnknown i => Option.map (pair (Polynomials.atom i)) (kind_proof known (Number i))
  | _ => NONE)

fun callable known t =
  (case shape t of
    SLam a => SOME (callable_lam [context known, term a] [])
  | SUnknown i => kind_proof known (Function i)
  | _ => NONE)


(* Mirroring, which is paid for fact by fact as they are used *)

val reflected_bound = from @{thm reflected_bound}
val reflected_returns = from @{thm reflected_returns}
val reflected_matches = from @{thm reflected_matches}
val reflected_callable = from @{thm reflected_callable}
val mirror_fact = from @{thm mirror_fact}

fun reflection (Returns (_, b, v)) = (Returns (b, b, v), reflected_returns)
  | reflection (fact as Bound _) = (fact, reflected_bound)
  | reflection (fact as Number _) = (fact, reflected_matches)
  | reflection (fact as Function _) = (fact, reflected_callable)

fun mirror n (known as Known {store, hypotheses, count, ...}) =
  let
    val root = Hypotheses.root (Inference.apply \<^cterm>\<open>Mirror\<close> [Indices.term n, context known])
    fun reflect (fact, proof) =
      let
        val (image, rule) = reflection fact
        fun prove here =
          Hypotheses.keep root (mirror_fact [rule [proof hypotheses], stable store n image]) here
      in (image, prove) end
  in
    Known {store = store, hypotheses = root, count = count, table = Inttab.empty,
      mirrored = Option.map reflect o find known}
  end

end
