(* Nameless terms with unknowns, hash-consed. Each carries the proof of its scope. *)

signature OPEN_TERMS =
sig
  type T
  datatype shape =
    SVar of int
  | SLam of T
  | SApp of T * T
  | SPrim of Numerals.operator * T * T
  | SIf of T * T * T
  | SUnknown of int
  | SPoly of Polynomials.T

  val id: T -> int
  val shape: T -> shape
  val term: T -> cterm
  val loose: T -> int  (* one more than the greatest free index *)
  val scope: T -> int  (* one more than the greatest unknown *)
  val children: T -> T list
  val parts: T -> cterm list  (* the operator, if there is one, and the children *)
  val is_value: T -> bool

  (* Picks the rule for a lambda, an application, an operator or an `if`. *)
  val by_shape: 'a * 'a * 'a * 'a -> T -> 'a

  type store
  val new_store: unit -> store
  val indices: store -> Indices.store
  val make: store -> shape -> T
  val with_children: store -> T -> T list -> T
  val zero: store -> T
  val bottom: store -> T

  (* `fits d n t`, where d and n are at least the term's own. *)
  val fits: store -> int * int -> T -> thm

  (* The polynomial p that a value counts as, and `amounts v p`. Rejects any other term. *)
  val amounts: T -> Polynomials.T * thm
end

structure Open_Terms: OPEN_TERMS =
struct

datatype T = Node of {id: int, shape: shape, term: cterm, loose: int, scope: int, fits: thm}
and shape =
  SVar of int
| SLam of T
| SApp of T * T
| SPrim of Numerals.operator * T * T
| SIf of T * T * T
| SUnknown of int
| SPoly of Polynomials.T

fun id (Node node) = #id node
fun shape (Node node) = #shape node
fun term (Node node) = #term node
fun loose (Node node) = #loose node
fun scope (Node node) = #scope node

fun subterms (SLam a) = [a]
  | subterms (SApp (a, b)) = [a, b]
  | subterms (SPrim (_, a, b)) = [a, b]
  | subterms (SIf (a, b, c)) = [a, b, c]
  | subterms _ = []

fun arguments (SVar i) = [Indices.term i]
  | arguments (SUnknown i) = [Indices.term i]
  | arguments (SPoly p) = [Polynomials.term p]
  | arguments (SPrim (f, a, b)) = [#term f, term a, term b]
  | arguments s = map term (subterms s)

val children = subterms o shape
val parts = arguments o shape

fun is_value t = (case shape t of SLam _ => true | SUnknown _ => true | SPoly _ => true | _ => false)

fun by_shape (lam, app, prim, cond) t =
  (case shape t of
    SLam _ => lam | SApp _ => app | SPrim _ => prim | SIf _ => cond
  | _ => raise Fail "a term without children")


(* The store *)

type store = {indices: Indices.store, count: int Unsynchronized.ref, nodes: T Inference.memo}

fun new_store () : store =
  {indices = Indices.new_store (), count = Unsynchronized.ref 0, nodes = Inference.new_memo ()}

fun indices (store: store) = #indices store

val fits_more = Forward.from @{thm fits_more}

fun fits store (d, n) (Node node) =
  if d = #loose node andalso n = #scope node then #fits node
  else
    fits_more (#fits node :: map (Indices.at_most (indices store)) [(#loose node, d), (#scope node, n)])

(* The constructor, and a key that tells shapes apart but for their subterms. *)
fun head (SVar i) = (\<^cterm>\<open>SVar\<close>, [0, i])
  | head (SLam _) = (\<^cterm>\<open>SLam\<close>, [1])
  | head (SApp _) = (\<^cterm>\<open>SApp\<close>, [2])
  | head (SPrim (f, _, _)) = (\<^cterm>\<open>SPrim\<close>, [3, #id f])
  | head (SIf _) = (\<^cterm>\<open>SIf\<close>, [4])
  | head (SUnknown i) = (\<^cterm>\<open>SUnknown\<close>, [5, i])
  | head (SPoly p) = (\<^cterm>\<open>SPoly\<close>, 6 :: maps (fn (c, m) => ~ c :: m) (Polynomials.terms p))

val fits_var = Forward.from @{thm fits_var}
val fits_unknown = Forward.from @{thm fits_unknown}
val fits_poly = Forward.rule @{thm fits_poly} "p"
val fits_lam = Forward.rule @{thm fits_lam} "a"
val fits_app = Forward.rule @{thm fits_app} "a b"
val fits_prim = Forward.rule @{thm fits_prim} "f a b"
val fits_if = Forward.rule @{thm fits_if} "a b c"

(* The least d and n with which a new term fits, and the proof. *)
fun least_fit store s parts =
  let
    fun most f = fold (Integer.max o f) (subterms s) 0
    val (d, n) = (most loose, most scope)
    val successor = Indices.successor (indices store)
    fun from_children rule = (d, n, rule parts (map (fits store (d, n)) (subterms s)))
  in
    (case s of
      SVar i => (i + 1, 0, fits_var [successor i])
    | SUnknown i => (0, i + 1, fits_unknown [successor i])
    | SPoly p =>
        let val n = Polynomials.scope p
        in (0, n, fits_poly parts [Polynomials.within (indices store) n p]) end
    | SLam a =>
        let val outer = Int.max (d - 1, 0)
        in (outer, n, fits_lam parts [successor outer, fits store (outer + 1, n) a]) end
    | SApp _ => from_children fits_app
    | SPrim _ => from_children fits_prim
    | SIf _ => from_children fits_if)
  end

fun make (store: store) s =
  let val (constructor, key) = head s in
    Inference.memo (#nodes store) (key @ map id (subterms s)) (fn () =>
      let
        val parts = arguments s
        val (d, n, th) = least_fit store s parts
      in
        Node {id = Unsynchronized.inc (#count store), shape = s, loose = d, scope = n, fits = th,
          term = Inference.apply constructor parts}
      end)
  end

fun with_children store t new =
  (case (shape t, new) of
    (SLam _, [a]) => make store (SLam a)
  | (SApp _, [a, b]) => make store (SApp (a, b))
  | (SPrim (f, _, _), [a, b]) => make store (SPrim (f, a, b))
  | (SIf _, [a, b, c]) => make store (SIf (a, b, c))
  | _ => t)

fun zero store = make store (SPoly (Polynomials.make []))
fun bottom store = make store (SApp (zero store, zero store))


(* Values *)

val amounts_lam = Forward.rule @{thm amounts_lam} "a"
val amounts_unknown = Forward.rule @{thm amounts_unknown} "i"
val amounts_poly = Forward.rule @{thm amounts_poly} "p"

fun amounts t =
  (case shape t of
    SLam _ => (Polynomials.make [], amounts_lam (parts t) [])
  | SUnknown i => (Polynomials.atom i, amounts_unknown (parts t) [])
  | SPoly p => (p, amounts_poly (parts t) [])
  | _ => Inference.reject "a term is not a value")

end
