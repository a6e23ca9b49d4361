(* The sets and cases of an exclusion, and the proofs that elements differ. *)

signature BOUNDS =
sig
  (* An element, with the terms of its table and of that table's tails. *)
  datatype element = Number of Numerals.T | Table of (element * element * cterm) list * cterm
  val element_term: element -> cterm
  val read_element: term -> element

  datatype T = Anything | Within of element | Keeping of int
  val same: T * T -> bool
  val parse: (T * T list) list list Evidence.parser

  (* `lacking s t`, and `a ~= b`, if they are true. *)
  val lacking: element * element -> thm option
  val apart: element * element -> thm option

  (* The first entry of a table that gives a result, with `(a, b) : fset t`. *)
  val find_entry: (element * element -> 'a option) -> element -> (element * element * 'a * thm) option
end

structure Bounds: BOUNDS =
struct

val rule = Inference.rule
val apply = Inference.apply

(* Each entry comes with the table after it. *)
datatype element = Number of Numerals.T | Table of (element * element * cterm) list * cterm

fun element_term (Number n) = apply \<^cterm>\<open>VNat\<close> [Numerals.term n]
  | element_term (Table (_, t)) = apply \<^cterm>\<open>VFun\<close> [t]

fun table entries =
  let
    fun add (a, b) (rest, t) =
      ((a, b, t) :: rest,
       apply \<^cterm>\<open>finsert :: _ \<Rightarrow> func \<Rightarrow> _\<close>
         [apply \<^cterm>\<open>Pair :: val \<Rightarrow> val \<Rightarrow> _\<close> (map element_term [a, b]), t])
  in Table (fold_rev add entries ([], \<^cterm>\<open>{||} :: func\<close>)) end

fun read_element (Const (\<^const_name>\<open>VNat\<close>, _) $ n) = Number (Numerals.read n)
  | read_element (Const (\<^const_name>\<open>VFun\<close>, _) $ t) = table (read_entries t)
  | read_element t = raise TERM ("not an element that is written out", [t])
and read_entries (Const (\<^const_name>\<open>finsert\<close>, _) $ (_ $ a $ b) $ t) =
      (read_element a, read_element b) :: read_entries t
  | read_entries _ = []

datatype T = Anything | Within of element | Keeping of int

fun same (Anything, Anything) = true
  | same (Keeping i, Keeping j) = i = j
  | same (Within (Number m), Within (Number n)) = Numerals.value m = Numerals.value n
  | same (Within (Table (_, s)), Within (Table (_, t))) = s aconvc t
  | same _ = false


(* Parsing *)

fun parse_element words =
  (Evidence.number >> (Number o Numerals.make) ||
   Evidence.keyword "{" |-- Scan.repeat (parse_element -- parse_element) --| Evidence.keyword "}" >> table)
  words

val parse_bound =
  Evidence.keyword "anything" >> K Anything ||
  Evidence.keyword "keeping" |-- Evidence.number >> Keeping ||
  parse_element >> Within

val parse =
  Scan.repeat (Evidence.keyword "function" |--
    Scan.repeat (Evidence.keyword "case" |-- parse_bound -- Scan.repeat parse_bound))


(* Differences *)

val entry_here = rule @{thm entry_here} "a b t"
val entry_there = rule @{thm entry_there} "a b c d t"
val lacking_entry = rule @{thm lacking_entry} "a b s t"
val missing_empty = rule @{thm missing_empty} "a b"
val missing_input = rule @{thm missing_input} "a b c d t"
val missing_output = rule @{thm missing_output} "a b c d t"
val apart_numbers = rule @{thm apart_numbers} "m n"
val apart_kinds = rule @{thm apart_kinds} "m t"
val apart_tables = rule @{thm apart_tables} "s t"
val apart_sym = rule @{thm apart_sym} "a b"

val terms = map element_term

fun find_entry _ (Number _) = NONE
  | find_entry test (Table (entries, _)) =
      let
        fun from [] = NONE
          | from ((c, d, t) :: rest) =
              (case test (c, d) of
                SOME x => SOME (c, d, x, entry_here (terms [c, d] @ [t]) [])
              | NONE => from rest |> Option.map (fn (a, b, x, th) =>
                  (a, b, x, entry_there (terms [a, b, c, d] @ [t]) [th])))
      in from entries end

fun missing [] (a, b) = SOME (missing_empty (terms [a, b]) [])
  | missing ((c, d, t) :: rest) (a, b) =
      let
        fun by step th =
          Option.map (fn others => step (terms [a, b, c, d] @ [t]) [th, others]) (missing rest (a, b))
      in
        (case apart (a, c) of
          SOME th => by missing_input th
        | NONE => Option.mapPartial (by missing_output) (apart (b, d)))
      end

and lacking (small as Table (_, s), Table (large, t)) =
      find_entry (missing large) small
      |> Option.map (fn (a, b, absent, present) => lacking_entry (terms [a, b] @ [s, t]) [present, absent])
  | lacking _ = NONE

and apart (Number m, Number n) =
      if Numerals.value m = Numerals.value n then NONE
      else SOME (apart_numbers (map Numerals.term [m, n]) [Numerals.unequal (m, n)])
  | apart (Number m, Table (_, t)) = SOME (apart_kinds [Numerals.term m, t] [])
  | apart (a, b as Number _) = Option.map (apart_sym (terms [b, a]) o single) (apart (b, a))
  | apart (a as Table (_, s), b as Table (_, t)) =
      (case lacking (a, b) of
        SOME th => SOME (apart_tables [s, t] [th])
      | NONE => lacking (b, a) |> Option.map (fn th => apart_sym (terms [b, a]) [apart_tables [t, s] [th]]))

end
