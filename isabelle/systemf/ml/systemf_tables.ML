(* The tables of a System F witness, and the order on their elements. *)

signature SYSTEMF_TABLES =
sig
  datatype element = Number of Numerals.T | Table of int | Thunk of element | Hollow
  type row = {parent: int, input: element, output: element}
  type T

  (* Rows of three words, such as `0 <T1> 5`. *)
  val parser: T Evidence.parser

  val row: T -> int -> row
  val entries: T -> int -> cterm  (* a finite set of pairs *)
  val term: T -> element -> cterm

  (* Each of these rejects the evidence unless its conclusion holds. *)
  val on_chain: T -> int -> int -> thm  (* the entry of row j is in table k *)
  val below: T -> element * element -> thm  (* a is below b *)
end

structure SystemF_Tables: SYSTEMF_TABLES =
struct

datatype element = Number of Numerals.T | Table of int | Thunk of element | Hollow
type row = {parent: int, input: element, output: element}

(* The terms are built once, so that the kernel finds equal tables at equal addresses. For each
   table, `suffixes` says of the first few tables on its chain that they are within it. *)
datatype T = Tables of
  {rows: (row * cterm) Inttab.table, suffixes: thm Inttab.table Unsynchronized.ref Inference.memo}

fun stored (Tables {rows, ...}) k =
  (case Inttab.lookup rows k of
    SOME found => found
  | NONE => Inference.reject ("there is no earlier row " ^ string_of_int k))

fun row tables = fst o stored tables

fun entries _ 0 = \<^cterm>\<open>{||} :: (val \<times> val) fset\<close>
  | entries tables k = snd (stored tables k)

fun term _ (Number n) = Thm.apply \<^cterm>\<open>VNat\<close> (Numerals.term n)
  | term tables (Table k) = Thm.apply \<^cterm>\<open>val.Fun\<close> (entries tables k)
  | term tables (Thunk a) =
      Thm.apply \<^cterm>\<open>val.Abs\<close> (Thm.apply \<^cterm>\<open>Some :: val \<Rightarrow> _\<close> (term tables a))
  | term _ Hollow = \<^cterm>\<open>val.Abs None\<close>

fun same (Number m, Number n) = Numerals.value m = Numerals.value n
  | same (Table j, Table k) = j = k
  | same (Thunk a, Thunk b) = same (a, b)
  | same (Hollow, Hollow) = true
  | same _ = false


(* Reading *)

fun read_element word =
  (case (try (unprefix "<" o unsuffix ">") word, try (unprefix "T") word) of
    (SOME "none", _) => Hollow
  | (SOME inner, _) => Thunk (read_element inner)
  | (_, SOME k) => Table (Evidence.read Evidence.number [k])
  | _ => Number (Numerals.make (Evidence.read Evidence.number [word])))

fun add_row (k, ((parent, input), output)) (tables as Tables {rows, suffixes}) =
  let
    val pair = Inference.apply \<^cterm>\<open>Pair :: val \<Rightarrow> val \<Rightarrow> _\<close> (map (term tables) [input, output])
    val set = Inference.apply \<^cterm>\<open>finsert :: val \<times> val \<Rightarrow> _\<close> [pair, entries tables parent]
    val new = {parent = parent, input = input, output = output}
  in Tables {rows = Inttab.update (k + 1, (new, set)) rows, suffixes = suffixes} end

val element = Evidence.word >> read_element

val parser = Scan.repeat (Evidence.number -- element -- element) >> (fn rows =>
  fold_index add_row rows (Tables {rows = Inttab.empty, suffixes = Inference.new_memo ()}))


(* Chains *)

val chain_start = Inference.rule @{thm chain_start} "t"
val chain_parent = Inference.rule @{thm chain_parent} "t s a b"
val chain_entry = Inference.rule @{thm chain_entry} "t s a b"
val subset_empty = Inference.rule @{thm chain_empty} "t"
val subset_insert = Inference.rule @{thm chain_insert} "t s a b"

(* The instance of a rule for table k and the parts of a row. *)
fun parts tables k ({parent, input, output}: row) =
  [entries tables k, entries tables parent, term tables input, term tables output]

(* That table j is within table k, if j is on the chain of k. No link is followed twice. *)
fun suffix_of (tables as Tables {suffixes, ...}) k j =
  let
    val known = Inference.memo suffixes [k] (fn () =>
      Unsynchronized.ref (Inttab.make [(k, chain_start [entries tables k] [])]))
    fun descend (i, within) =
      if i <= j then Inttab.lookup (! known) j
      else
        let
          val r = row tables i
          val next = (#parent r, chain_parent (parts tables k r) [within])
        in known := Inttab.update next (! known); descend next end
  in descend (the (Inttab.min (! known))) end

fun lacks_entry k = Inference.reject ("table " ^ string_of_int k ^ " lacks an entry")

fun on_chain tables j k =
  (case suffix_of tables k j of
    SOME within => chain_entry (parts tables k (row tables j)) [within]
  | NONE => lacks_entry k)

(* Some row on the chain of k has the same two elements. *)
fun holds tables k ({input, output, ...}: row) =
  let
    fun search 0 = lacks_entry k
      | search j =
          let val r = row tables j in
            if same (input, #input r) andalso same (output, #output r) then j
            else search (#parent r)
          end
  in on_chain tables (search k) k end

fun row_by_row tables 0 k = subset_empty [entries tables k] []
  | row_by_row tables j k =
      let val r = row tables j
      in subset_insert (parts tables k r) [holds tables k r, row_by_row tables (#parent r) k] end

fun subset tables j k =
  (case if j = 0 then NONE else suffix_of tables k j of
    SOME within => within
  | NONE => row_by_row tables j k)


(* The order *)

val below_same = Inference.rule @{thm below_same} "a"
val below_table = Inference.rule @{thm below_table} "s t"
val below_thunk = Inference.rule @{thm below_thunk} "a b"

fun below tables (Table j, Table k) = below_table (map (entries tables) [j, k]) [subset tables j k]
  | below tables (Thunk a, Thunk b) = below_thunk (map (term tables) [a, b]) [below tables (a, b)]
  | below tables (a, b) =
      (Inference.require (same (a, b)) "an element is not below the one inferred";
       below_same [term tables a] [])

end
