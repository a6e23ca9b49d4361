(* Elements of the semantic domain, hash-consed like terms. *)

signature ELEMENTS =
sig
  type table
  datatype T = Number of Numerals.T | Table of table
  val term: T -> cterm  (* of type val *)
  val table_term: table -> cterm  (* of type func *)
  val table_id: table -> int
  val key: T -> int

  type store
  val new_store: Proof.context -> store
  val empty: table
  val insert: store -> T * T -> table -> table

  (* Gives the element and `t == element`. Constants that name tables are unfolded once each. *)
  val read: store -> cterm -> T * thm

  (* `a = b`, where the order of entries does not matter, or rejects. *)
  val equal: store -> T * T -> thm
end

structure Elements: ELEMENTS =
struct

val rule = Inference.rule

datatype table = Empty | Insert of {id: int, term: cterm, entry: T * T, rest: table}
and T = Number of Numerals.T | Table of table

val empty = Empty

fun table_id Empty = 0
  | table_id (Insert row) = #id row

fun table_term Empty = \<^cterm>\<open>{||} :: func\<close>
  | table_term (Insert row) = #term row

fun term (Number n) = Thm.apply \<^cterm>\<open>VNat\<close> (Numerals.term n)
  | term (Table t) = Thm.apply \<^cterm>\<open>VFun\<close> (table_term t)

fun key (Number n) = Numerals.value n
  | key (Table t) = ~1 - table_id t

type store =
 {context: Proof.context,
  count: int Unsynchronized.ref,
  tables: table Inference.memo,
  names: (table * thm) Symtab.table Unsynchronized.ref,
  families: ((int -> thm) * (table * thm) Inference.memo) Symtab.table Unsynchronized.ref,
  equations: thm option Inference.memo}

fun new_store ctxt : store =
 {context = ctxt,
  count = Unsynchronized.ref 0,
  tables = Inference.new_memo (),
  names = Unsynchronized.ref Symtab.empty,
  families = Unsynchronized.ref Symtab.empty,
  equations = Inference.new_memo ()}

val finsert = \<^cterm>\<open>finsert :: _ \<Rightarrow> func \<Rightarrow> func\<close>
val pair = \<^cterm>\<open>Pair :: val \<Rightarrow> val \<Rightarrow> _\<close>

fun insert (store: store) (a, b) rest =
  Inference.memo (#tables store) [table_id rest, key a, key b] (fn () =>
    Insert {id = Unsynchronized.inc (#count store), entry = (a, b), rest = rest,
      term = Inference.apply finsert [Inference.apply pair [term a, term b], table_term rest]})


(* Reading *)

fun congruence f equations = fold (fn x => fn g => Thm.combination g x) equations (Thm.reflexive f)

fun read store ct =
  (case Thm.term_of ct of
    Const (\<^const_name>\<open>VNat\<close>, _) $ n => (Number (Numerals.read n), Thm.reflexive ct)
  | Const (\<^const_name>\<open>VFun\<close>, _) $ _ =>
      let val (t, th) = read_table store (Thm.dest_arg ct)
      in (Table t, congruence \<^cterm>\<open>VFun\<close> [th]) end
  | t => raise TERM ("not an element in plain constructors", [t]))
and read_table (store: store) ct =
  (case Thm.term_of ct of
    Const (\<^const_name>\<open>bot\<close>, _) => (Empty, Thm.reflexive ct)
  | Const (\<^const_name>\<open>finsert\<close>, _) $ (Const (\<^const_name>\<open>Pair\<close>, _) $ _ $ _) $ _ =>
      let
        val ((a, a_eq), (b, b_eq)) = apply2 (read store) (Thm.dest_binop (Thm.dest_arg1 ct))
        val (rest, rest_eq) = read_table store (Thm.dest_arg ct)
        val t = insert store (a, b) rest
        val th = congruence finsert [congruence pair [a_eq, b_eq], rest_eq]
      in (t, Thm.transitive th (Thm.reflexive (table_term t))) end
  | Const (c, _) =>
      Inference.memo_name (#names store) c (fn () =>
        unfold store (Inference.definition (#context store) c))
  | Const (c, _) $ index =>
      let
        val (equation, tables) =
          Inference.memo_name (#families store) c (fn () =>
            (Rows.equations (#context store) c, Inference.new_memo ()))
        val k = HOLogic.dest_numeral index
      in Inference.memo tables [k] (fn () => unfold store (equation k)) end
  | t => raise TERM ("not a table in plain constructors", [t]))
and unfold store equation = read_table store (Thm.rhs_of equation) ||> Thm.transitive equation


(* Equality *)

val entry_here = rule @{thm entry_here} "a b t"
val entry_there = rule @{thm entry_there} "a b c d t"
val entry_equal = rule @{thm entry_equal} "a b a' b' t"
val empty_subtable = rule @{thm subtable_empty} "t"
val insert_subtable = rule @{thm subtable_insert} "a b s t"
val equal_itself = rule @{thm element_equal_refl} "a"
val equal_tables = rule @{thm element_equal_tables} "s t"

fun terms (a, b) = [term a, term b]

fun and_then f = Option.mapPartial f

fun try_equal (store: store) (a, b) =
  if key a = key b then SOME (equal_itself [term a] [])
  else
    (case (a, b) of
      (Table s, Table t) =>
        Inference.memo (#equations store) [table_id s, table_id t] (fn () =>
          subtable store s t |> and_then (fn forth =>
          subtable store t s |> Option.map (fn back =>
            equal_tables [table_term s, table_term t] [forth, back])))
    | _ => NONE)
and subtable _ Empty t = SOME (empty_subtable [table_term t] [])
  | subtable store (Insert {entry, rest, ...}) t =
      find store entry t |> and_then (fn here =>
      subtable store rest t |> Option.map (fn others =>
        insert_subtable (terms entry @ [table_term rest, table_term t]) [here, others]))
and find _ _ Empty = NONE
  | find store (a, b) (Insert {entry = (c, d), rest, term = whole, ...}) =
      (case (try_equal store (a, c), try_equal store (b, d)) of
        (SOME input, SOME output) =>
          SOME (entry_equal (map term [a, b, c, d] @ [whole])
            [input, output, entry_here (terms (c, d) @ [table_term rest]) []])
      | _ =>
          find store (a, b) rest
          |> Option.map (entry_there (map term [a, b, c, d] @ [table_term rest]) o single))

fun equal store (a, b) =
  (case try_equal store (a, b) of
    SOME th => th
  | NONE => Inference.reject "its element is not the one in the statement")

end
