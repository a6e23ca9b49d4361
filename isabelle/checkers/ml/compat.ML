(* The parts of Isabelle/ML that have changed between releases. No other file uses them directly.

   Each is written in the one spelling that all the releases in docs/isabelle.md share. *)

signature COMPAT =
sig
  (* The argument of a load command: a file's lines. It is the command's kind, thy_load, that makes
     the file a source of the session, so that a change to it causes a rebuild. *)
  val file_lines: (theory -> string list) parser

  (* Rewrites with the given equations and no others. *)
  val rewrite_only: Proof.context -> thm list -> conv

  (* Puts terms for schematic variables, without a walk over those terms. *)
  val instantiate: ((indexname * typ) * cterm) list -> thm -> thm

  (* `a == b` from either `a = b` or `a == b`. *)
  val meta_equation: thm -> thm

  (* Gives a new constant c and `c == body`, by the kernel's checked rule of definition alone. *)
  val define: binding -> term -> theory -> (term * thm) * theory
end

structure Compat: COMPAT =
struct

val file_lines: (theory -> string list) parser =
  Resources.parse_file >> (fn read => fn thy => #lines (read thy))

val meta_equation = Simpdata.safe_mk_meta_eq

fun rewrite_only ctxt equations =
  Simplifier.clear_simpset ctxt
  |> fold (Simplifier.add_simp o meta_equation) equations
  |> Simplifier.rewrite

fun instantiate terms = Thm.instantiate (TVars.empty, Vars.make terms)

fun define binding body thy =
  let
    val (c, declared) = Sign.declare_const_global ((binding, fastype_of body), NoSyn) thy
    val axiom = (Binding.suffix_name "_def_raw" binding, Logic.mk_equals (c, body))
  in Thm.add_def_global false false axiom declared |>> (pair c o snd) end

end
