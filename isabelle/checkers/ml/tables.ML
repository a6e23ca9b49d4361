(* The rows of a witness. Elements are compared by reference, and no table is expanded. *)

signature TABLES =
sig
  datatype reference = Number of Numerals.T | Table of int
  type row = {parent: int, input: reference, output: reference}
  val parse_reference: reference Evidence.parser
  val parse_rows: row list Evidence.parser

  type T
  val make: Elements.store -> row list -> T

  (* All of these reject a reference that is out of range, or a conclusion that is false. *)
  val row: T -> int -> row
  val element: T -> reference -> Elements.T
  val table_term: T -> int -> cterm
  val entry: T -> int -> int -> thm  (* the entry of row j is in table k, whose chain has j *)
  val below: T -> reference * reference -> thm  (* a \<sqsubseteq> b *)
end

structure Tables: TABLES =
struct

val rule = Inference.rule

datatype reference = Number of Numerals.T | Table of int
type row = {parent: int, input: reference, output: reference}

val parse_reference =
  Evidence.number >> (Number o Numerals.make) ||
  Scan.some (fn word => Option.mapPartial IntInf.fromString (try (unprefix "T") word)) >> Table

val parse_rows =
  Scan.repeat (Evidence.keyword "row" |-- Evidence.number -- parse_reference -- parse_reference
    >> (fn ((p, a), b) => {parent = p, input = a, output = b}))

(* Besides its parent, each table points to one ancestor, placed as in a skew-binary list. Any
   ancestor is then a logarithmic number of links away. *)
type table = {row: row option, value: Elements.table, depth: int, jump: int}

type T = {tables: table Inttab.table, inclusions: thm Inference.memo}

fun lookup tables k : table =
  (case Inttab.lookup tables k of
    SOME table => table
  | NONE => Inference.reject ("table " ^ string_of_int k ^ " is not defined before its use"))

fun element_in _ (Number n) = Elements.Number n
  | element_in tables (Table k) = Elements.Table (#value (lookup tables k))

fun make store rows : T =
  let
    fun add (i, row as {parent, input, output}) tables =
      let
        val first = lookup tables parent
        val second = lookup tables (#jump first)
        val third = lookup tables (#jump second)
        val even = #depth first - #depth second = #depth second - #depth third
        val entry = apply2 (element_in tables) (input, output)
        val value = Elements.insert store entry (#value first)
      in
        tables |> Inttab.update (i + 1,
          {row = SOME row, value = value, depth = #depth first + 1,
           jump = if even then #jump second else parent})
      end
    val empty = Inttab.make [(0, {row = NONE, value = Elements.empty, depth = 0, jump = 0})]
  in {tables = fold_index add rows empty, inclusions = Inference.new_memo ()} end

fun table (t: T) = lookup (#tables t)
fun element (t: T) = element_in (#tables t)
fun table_term t = Elements.table_term o #value o table t

fun row t k =
  (case #row (table t k) of SOME r => r | NONE => Inference.reject "the empty table has no entry")

fun entry_terms t k = map (Elements.term o element t) [#input (row t k), #output (row t k)]


(* Chains *)

(* The next table on the way from k down to the depth of j. *)
fun towards t j k =
  let val jump = #jump (table t k)
  in if #depth (table t jump) >= #depth (table t j) then jump else #parent (row t k) end

fun is_ancestor t j k =
  if #depth (table t k) <= #depth (table t j) then j = k else is_ancestor t j (towards t j k)

val same_table = rule @{thm subtable_refl} "t"
val parent_table = rule @{thm subtable_parent} "a b t"
val through_table = rule @{thm subtable_trans} "s t u"

(* `fset Tj <= fset Tk` for an ancestor j. *)
fun ancestor (t: T) j k =
  if j = k then same_table [table_term t k] []
  else
    Inference.memo (#inclusions t) [j, k] (fn () =>
      let
        val parent = #parent (row t k)
        val middle = if j = #jump (table t k) then parent else towards t j k
      in
        if j = parent then parent_table (entry_terms t k @ [table_term t j]) []
        else
          through_table (map (table_term t) [j, middle, k])
            [ancestor t j middle, ancestor t middle k]
      end)

val entry_here = rule @{thm entry_here} "a b t"
val entry_within = rule @{thm entry_within} "a b s t"

fun entry t j k =
  let
    val _ = Inference.require (is_ancestor t j k) "a hint is not on the chain of its function"
    val here = entry_here (entry_terms t j @ [table_term t (#parent (row t j))]) []
  in entry_within (entry_terms t j @ map (table_term t) [j, k]) [here, ancestor t j k] end


(* The order on elements *)

fun chain _ 0 = []
  | chain t k = k :: chain t (#parent (row t k))

structure Entries = Table(type key = int * int val ord = prod_ord int_ord int_ord)

fun entry_key t k =
  let fun key (Number n) = Numerals.value n | key (Table j) = ~1 - j
  in apply2 key (#input (row t k), #output (row t k)) end

fun not_below () = Inference.reject "an element is not below the one that it must be below"

val empty_subtable = rule @{thm subtable_empty} "t"
val insert_subtable = rule @{thm subtable_insert} "a b s t"

(* `fset Tj <= fset Tk`, entry by entry. *)
fun by_entries (t: T) j k =
  Inference.memo (#inclusions t) [j, k] (fn () =>
    let
      val rows = fold (fn i => Entries.update (entry_key t i, i)) (chain t k) Entries.empty
      fun add i rest =
        (case Entries.lookup rows (entry_key t i) of
          NONE => not_below ()
        | SOME twin =>
            insert_subtable (entry_terms t i @ map (table_term t) [#parent (row t i), k])
              [entry t twin k, rest])
    in fold_rev add (chain t j) (empty_subtable [table_term t k] []) end)

val number_below = rule @{thm vnat_le} "n"
val table_below = rule @{thm vfun_le} "t1 t2"

fun below _ (Number m, Number n) =
      if Numerals.value m = Numerals.value n then number_below [Numerals.term n] []
      else not_below ()
  | below t (Table j, Table k) =
      table_below (map (table_term t) [j, k])
        [if is_ancestor t j k then ancestor t j k else by_entries t j k]
  | below _ _ = not_below ()

end
