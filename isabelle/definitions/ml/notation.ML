(* What `translations` cannot do: tell names apart, and print only on request. *)

signature CERTIFY_NOTATION =
sig
  (* The text of an identifier that was read. *)
  val identifier: term -> string option

  (* The value of a numeral that is being printed. *)
  val numeral: term -> int option

  (* Whether a term that is being printed is a constant or a variable. *)
  val is_name: term -> bool

  (* The phrase for a name, for the operand of a constructor, and for a number. *)
  val name: string -> term
  val operand: term -> term
  val number: term -> term

  (* Prints a constant as a phrase within the given brackets. The function raises Match unless it
     has all its arguments. *)
  val printer: string -> string * (Proof.context -> term list -> term) ->
    string * (Proof.context -> term list -> term)

  (* That function for a phrase of `count` operands, and for an operator with its two. *)
  val node: string -> int -> Proof.context -> term list -> term
  val operation: Proof.context -> term list -> term
end

structure Certify_Notation: CERTIFY_NOTATION =
struct

fun identifier t =
  (case Term_Position.strip_positions t of
    Free (x, _) => SOME x
  | _ => NONE)

fun numeral (Const (\<^const_syntax>\<open>Groups.zero\<close>, _)) = SOME 0
  | numeral (Const (\<^const_syntax>\<open>Groups.one\<close>, _)) = SOME 1
  | numeral (Const (\<^const_syntax>\<open>numeral\<close>, _) $ bits) = try Numeral.dest_num_syntax bits
  | numeral _ = NONE

fun name x = Syntax.const \<^syntax_const>\<open>_certify_name\<close> $ Syntax.free x

(* The printer has wrapped each variable in a mark. *)
fun is_name (Const _) = true
  | is_name (Const (mark, _) $ _) = member (op =) ["_free", "_bound", "_var"] mark
  | is_name _ = false

fun operand t =
  if is_name t then Syntax.const \<^syntax_const>\<open>_certify_name\<close> $ t
  else Syntax.const \<^syntax_const>\<open>_certify_escape\<close> $ t

fun number n =
  if is_some (numeral n) then Syntax.const \<^syntax_const>\<open>_certify_literal\<close> $ n
  else Syntax.const \<^syntax_const>\<open>_certify_number\<close> $ n

fun printer brackets (constant, phrase) =
  (constant, fn ctxt => fn arguments =>
    if Config.get ctxt Proof_Context.show_abbrevs
    then Syntax.const brackets $ phrase ctxt arguments
    else raise Match)

fun node phrase count _ arguments =
  if length arguments = count then list_comb (Syntax.const phrase, map operand arguments)
  else raise Match

(* The abbreviation for a comparison, if the function is one. *)
fun operator (f as Abs (_, _, Abs (_, _, Const (\<^const_syntax>\<open>If\<close>, _) $ test $ yes $ no))) =
      (case (test, numeral yes, numeral no) of
        (Const (relation, _) $ Bound a $ Bound b, SOME 1, SOME 0) =>
          (case (relation, a, b) of
            (\<^const_syntax>\<open>HOL.eq\<close>, 1, 0) => Syntax.const \<^const_syntax>\<open>Certify_Notation.equal\<close>
          | (\<^const_syntax>\<open>not_equal\<close>, 1, 0) => Syntax.const \<^const_syntax>\<open>Certify_Notation.unequal\<close>
          | (\<^const_syntax>\<open>less\<close>, 1, 0) => Syntax.const \<^const_syntax>\<open>Certify_Notation.below\<close>
          | (\<^const_syntax>\<open>less_eq\<close>, 1, 0) => Syntax.const \<^const_syntax>\<open>Certify_Notation.at_most\<close>
          | (\<^const_syntax>\<open>less\<close>, 0, 1) => Syntax.const \<^const_syntax>\<open>Certify_Notation.above\<close>
          | (\<^const_syntax>\<open>less_eq\<close>, 0, 1) => Syntax.const \<^const_syntax>\<open>Certify_Notation.at_least\<close>
          | _ => f)
      | _ => f)
  | operator f = f

fun operation _ [f, a, b] =
      Syntax.const \<^syntax_const>\<open>_certify_prim\<close> $ operator f $ operand a $ operand b
  | operation _ _ = raise Match

end
