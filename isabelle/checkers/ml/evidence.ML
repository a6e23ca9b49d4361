(* Files of evidence, and parsers for their words. *)

signature EVIDENCE =
sig
  type 'a parser = string list -> 'a * string list
  val word: string parser
  val keyword: string -> string parser
  val number: int parser

  (* A method's argument: the label of a section, or words in a cartouche. *)
  val argument: string list context_parser

  (* Parses all of the words, or rejects the evidence. *)
  val read: 'a parser -> string list -> 'a

  (* Gives a proof the hints one by one, and rejects any that are left. *)
  val with_hints: int list -> ((unit -> int) -> 'a) -> 'a

  (* A method that proves its first subgoal, a proposition without premises, from the evidence.
     `prove` is given the words, and `method` takes them as its argument. *)
  val prove: 'a parser -> (Proof.context -> 'a -> cterm -> thm) ->
    string list -> Proof.context -> Proof.method
  val method: 'a parser -> (Proof.context -> 'a -> cterm -> thm) ->
    (Proof.context -> Proof.method) context_parser
end

structure Evidence: EVIDENCE =
struct

(* Sections belong to the theory that loads them, so they do not survive a merge. *)
structure Sections = Theory_Data
(
  type T = string list Symtab.table
  val empty = Symtab.empty
  fun merge _ = Symtab.empty
)

fun label line = try (unsuffix "]" o unprefix "[") line

fun sections lines =
  let
    fun add line (body, table) =
      (case label line of
        SOME name => ([], Symtab.update_new (name, body) table)
      | NONE => (line :: body, table))
  in snd (fold_rev add lines ([], Symtab.empty)) end
  handle Symtab.DUP name => error ("Two sections of evidence are labelled " ^ quote name)

val _ =
  Outer_Syntax.command \<^command_keyword>\<open>evidence_file\<close> "load evidence for the proofs below"
    (Compat.file_lines >> (fn load => Toplevel.theory (fn thy =>
      Sections.put (sections (map trim_line (load thy))) thy)))

val words = maps (String.tokens Char.isSpace)

fun section thy name =
  (case Symtab.lookup (Sections.get thy) name of
    SOME lines => words lines
  | NONE => error ("No evidence is labelled " ^ quote name))

val argument =
  Scan.lift Parse.cartouche >> (words o single) ||
  Args.theory -- Scan.lift Parse.name >> uncurry section

type 'a parser = string list -> 'a * string list

(* No word is empty, so the empty string can mark the end. *)
val stopper = Scan.stopper (K "") (fn w => w = "")

val word = Scan.one (fn w => w <> "")
fun keyword k = Scan.one (fn w => w = k)
val number =
  Scan.some (fn w => if CharVector.all Char.isDigit w then IntInf.fromString w else NONE)

fun read parser input =
  (case Scan.read stopper parser input of
    SOME x => x
  | NONE => Inference.reject "it is malformed or cut short")

fun with_hints all prove =
  let
    val hints = Unsynchronized.ref all
    fun hint () =
      (case ! hints of
        h :: rest => (hints := rest; h)
      | [] => Inference.reject "the hints run out")
    val proof = prove hint
  in Inference.require (null (! hints)) "some hints are left over"; proof end

fun prove parser replay input ctxt =
  SIMPLE_METHOD' (CSUBGOAL (fn (goal, i) =>
    resolve_tac ctxt [replay ctxt (read parser input) goal] i))

fun method parser replay = argument >> prove parser replay

end
