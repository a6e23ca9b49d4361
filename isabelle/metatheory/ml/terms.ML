(* Terms of type exp, hash-consed: within one store, equal terms have one number and one address. *)

signature TERMS =
sig
  type T
  datatype shape =
    EVar of Numerals.T
  | ENat of Numerals.T
  | ELam of Numerals.T * T
  | EApp of T * T
  | EPrim of Numerals.operator * T * T
  | EIf of T * T * T
  | Name of string * thm * T  (* a constant, its definition and its body *)

  val id: T -> int
  val same: T * T -> bool
  val shape: T -> shape
  val term: T -> cterm
  val free: T -> int Ord_List.T
  val parts: T -> cterm list  (* the arguments of the constructor *)
  val children: T -> T list
  val is_number: T -> bool
  val is_lambda: T -> bool
  val is_value: T -> bool

  type store
  val new_store: Proof.context -> store
  val context: store -> Proof.context
  val make: store -> shape -> T
  val with_children: store -> T -> T list -> T

  (* A new family of memoized theorems, kept in the store. *)
  val lemmas: unit -> store -> int list -> (unit -> thm) -> thm

  (* Whether a part of a statement is a constant of type exp, or starts with a constructor. *)
  val is_plain: term -> bool

  (* `read` keeps the constants of a term, and `expand` replaces them by their bodies. *)
  val read: store -> term -> T
  val expand: store -> term -> T

  (* `restate store goal thm` proves the goal, given that `thm` is the goal with terms expanded. *)
  val restate: store -> cterm -> thm -> thm
end

structure Terms: TERMS =
struct

datatype T = Node of {id: int, shape: shape, term: cterm, free: int Ord_List.T}
and shape =
  EVar of Numerals.T
| ENat of Numerals.T
| ELam of Numerals.T * T
| EApp of T * T
| EPrim of Numerals.operator * T * T
| EIf of T * T * T
| Name of string * thm * T

fun id (Node node) = #id node
fun shape (Node node) = #shape node
fun term (Node node) = #term node
fun free (Node node) = #free node
fun same (a, b) = id a = id b

fun subterms (ELam (_, a)) = [a]
  | subterms (EApp (a, b)) = [a, b]
  | subterms (EPrim (_, a, b)) = [a, b]
  | subterms (EIf (a, b, c)) = [a, b, c]
  | subterms _ = []

(* The constructor, its arguments before the subterms, and a key that tells those apart. *)
fun head (EVar x) = (\<^cterm>\<open>EVar\<close>, [Numerals.term x], [0, Numerals.value x])
  | head (ENat n) = (\<^cterm>\<open>ENat\<close>, [Numerals.term n], [1, Numerals.value n])
  | head (ELam (x, _)) = (\<^cterm>\<open>ELam\<close>, [Numerals.term x], [2, Numerals.value x])
  | head (EApp _) = (\<^cterm>\<open>EApp\<close>, [], [3])
  | head (EPrim (f, _, _)) = (\<^cterm>\<open>EPrim\<close>, [#term f], [4, #id f])
  | head (EIf _) = (\<^cterm>\<open>EIf\<close>, [], [5])
  | head (Name (_, definition, _)) = (Thm.lhs_of definition, [], [6, serial ()])

fun free_in (EVar x) = [Numerals.value x]
  | free_in (ELam (x, a)) = Ord_List.remove int_ord (Numerals.value x) (free a)
  | free_in (Name (_, _, body)) = free body
  | free_in s = fold (Ord_List.union int_ord o free) (subterms s) []

val children = subterms o shape
fun parts e = #2 (head (shape e)) @ map term (children e)

fun is_number e = (case shape e of ENat _ => true | _ => false)
fun is_lambda e = (case shape e of ELam _ => true | _ => false)
fun is_value e = is_number e orelse is_lambda e


(* The store *)

type store =
 {context: Proof.context,
  count: int Unsynchronized.ref,
  nodes: T Inference.memo,
  names: T Symtab.table Unsynchronized.ref,
  expansions: (T * thm) Inference.memo,
  lemmas: thm Inference.memo}

fun new_store ctxt : store =
 {context = ctxt,
  count = Unsynchronized.ref 0,
  nodes = Inference.new_memo (),
  names = Unsynchronized.ref Symtab.empty,
  expansions = Inference.new_memo (),
  lemmas = Inference.new_memo ()}

fun context (store: store) = #context store

fun make (store: store) s =
  let
    val (constructor, arguments, key) = head s
    val below = subterms s
  in
    Inference.memo (#nodes store) (key @ map id below) (fn () =>
      Node {id = Unsynchronized.inc (#count store), shape = s, free = free_in s,
        term = Inference.apply constructor (arguments @ map term below)})
  end

fun with_children store e new =
  (case (shape e, new) of
    (ELam (x, _), [a]) => make store (ELam (x, a))
  | (EApp _, [a, b]) => make store (EApp (a, b))
  | (EPrim (f, _, _), [a, b]) => make store (EPrim (f, a, b))
  | (EIf _, [a, b, c]) => make store (EIf (a, b, c))
  | _ => e)

fun lemmas () =
  let val family = serial ()
  in fn store: store => fn key => Inference.memo (#lemmas store) (family :: key) end


(* Reading *)

val constructors = map (fst o dest_Const)
  [\<^term>\<open>EVar\<close>, \<^term>\<open>ENat\<close>, \<^term>\<open>ELam\<close>, \<^term>\<open>EApp\<close>, \<^term>\<open>EPrim\<close>, \<^term>\<open>EIf\<close>]

fun is_plain t =
  fastype_of t = \<^typ>\<open>exp\<close> andalso
    (case strip_comb t of
      (Const (c, _), arguments) => null arguments orelse member (op =) constructors c
    | _ => false)

fun read (store: store) t =
  let
    val node = make store
    val sub = read store
  in
    (case t of
      Const (\<^const_name>\<open>EVar\<close>, _) $ x => node (EVar (Numerals.read x))
    | Const (\<^const_name>\<open>ENat\<close>, _) $ n => node (ENat (Numerals.read n))
    | Const (\<^const_name>\<open>ELam\<close>, _) $ x $ a => node (ELam (Numerals.read x, sub a))
    | Const (\<^const_name>\<open>EApp\<close>, _) $ a $ b => node (EApp (sub a, sub b))
    | Const (\<^const_name>\<open>EPrim\<close>, _) $ f $ a $ b =>
        node (EPrim (Numerals.read_operator f, sub a, sub b))
    | Const (\<^const_name>\<open>EIf\<close>, _) $ a $ b $ c => node (EIf (sub a, sub b, sub c))
    | Const (c, _) =>
        Inference.memo_name (#names store) c (fn () =>
          let val definition = Inference.definition (#context store) c
          in node (Name (c, definition, sub (Thm.term_of (Thm.rhs_of definition)))) end)
    | _ => raise TERM ("not a term in plain constructors", [t]))
  end

(* Gives e' and `e == e'`. The last step puts the shared copy of e' into the theorem. *)
fun expansion (store: store) e =
  Inference.memo (#expansions store) [id e] (fn () =>
    (case shape e of
      Name (_, definition, body) => expansion store body ||> Thm.transitive definition
    | s =>
        let
          val (constructor, arguments, _) = head s
          val (new, equations) = split_list (map (expansion store) (children e))
          val e' = with_children store e new
          val th =
            Thm.reflexive (Inference.apply constructor arguments)
            |> fold (fn x => fn f => Thm.combination f x) equations
        in (e', Thm.transitive th (Thm.reflexive (term e'))) end))

fun expand store = fst o expansion store o read store

fun restate store goal th =
  let
    fun conversion ct =
      if is_plain (Thm.term_of ct) then snd (expansion store (read store (Thm.term_of ct)))
      else if can Thm.dest_comb ct then Conv.comb_conv conversion ct
      else Thm.reflexive ct
  in
    Thm.equal_elim (Thm.symmetric (conversion goal)) th
    handle THM _ => Inference.reject "it proves another statement"
  end

end
