(* Rule application in constant time, and memo tables.

   Resolution and the simplifier walk over whole terms. Instantiation does not, and the kernel
   compares two terms by address before it compares them by structure. So a rule costs the same
   however large its instances are, as long as equal terms are shared. *)

signature INFERENCE =
sig
  (* `rule thm "x y" [s, t] premises` puts s for ?x and t for ?y, then discharges the premises. *)
  type rule = cterm list -> thm list -> thm
  val rule: thm -> string -> rule

  (* Applies a function to its arguments. *)
  val apply: cterm -> cterm list -> cterm

  (* `memo table key compute` computes at most once for each key. *)
  type 'a memo
  val new_memo: unit -> 'a memo
  val memo: 'a memo -> int list -> (unit -> 'a) -> 'a
  val memo_name: 'a Symtab.table Unsynchronized.ref -> string -> (unit -> 'a) -> 'a

  (* The equation `c == body` of a constant that was made by `definition`. *)
  val definition: Proof.context -> string -> thm

  (* Fails the proof because the evidence is wrong. *)
  val reject: string -> 'a
  val require: bool -> string -> unit
end

structure Inference: INFERENCE =
struct

type rule = cterm list -> thm list -> thm

fun rule thm names =
  let
    val all = Term.add_vars (Thm.prop_of thm) []
    fun named name =
      (case find_first (fn ((x, _), _) => x = name) all of
        SOME var => var
      | NONE => raise THM ("no variable " ^ name, 0, [thm]))
    val vars = map named (space_explode " " names)
    val _ = length vars = length all orelse raise THM ("a variable is not listed", 0, [thm])
  in
    fn terms => fn premises =>
      Compat.instantiate (vars ~~ terms) thm
      |> fold (fn premise => fn th => Thm.implies_elim th premise) premises
  end

fun apply f args = fold (fn x => fn g => Thm.apply g x) args f

structure Memo = Table(type key = int list val ord = dict_ord int_ord)

type 'a memo = 'a Memo.table Unsynchronized.ref

fun new_memo () = Unsynchronized.ref Memo.empty

fun memoize lookup update table key compute =
  (case lookup (! table) key of
    SOME x => x
  | NONE => let val x = compute () in table := update (key, x) (! table); x end)

fun memo table = memoize Memo.lookup Memo.update table
fun memo_name table = memoize Symtab.lookup Symtab.update table

fun definition ctxt c = Compat.meta_equation (Proof_Context.get_thm ctxt (Thm.def_name c))

fun reject reason = error ("The evidence is wrong: " ^ reason)
fun require holds reason = if holds then () else reject reason

end
