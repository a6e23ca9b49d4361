(* The names of variables, and the printing of untyped terms and tables. *)

signature LAMBDA_NOTATION =
sig
  val readers: (string * (Proof.context -> term list -> term)) list
  val printers: (string * (Proof.context -> term list -> term)) list
end

structure Lambda_Notation: LAMBDA_NOTATION =
struct

val variables = Attrib.setup_config_string \<^binding>\<open>certify_variables\<close> (K "")

fun names ctxt = String.tokens Char.isSpace (Config.get ctxt variables)

(* Reading *)

fun number_of ctxt x =
  (case find_index (fn name => SOME name = Certify_Notation.identifier x) (names ctxt) of
    ~1 => NONE
  | number => SOME (Numeral.mk_number_syntax number))

fun variable ctxt x =
  (case number_of ctxt x of
    SOME number => number
  | NONE => error ("A lambda binds a number such as #0, or one of: " ^ commas (names ctxt)))

fun occurrence ctxt x =
  (case number_of ctxt x of
    SOME number => Syntax.const \<^const_syntax>\<open>EVar\<close> $ number
  | NONE => x)

val readers =
  [(\<^syntax_const>\<open>_certify_variable\<close>, fn ctxt => variable ctxt o the_single),
   (\<^syntax_const>\<open>_certify_occurrence\<close>, fn ctxt => occurrence ctxt o the_single)]

(* Printing terms *)

(* The simplifier turns 1 into Suc 0. *)
fun value (Const (\<^const_syntax>\<open>Suc\<close>, _) $ n) = Option.map (fn k => k + 1) (value n)
  | value n = Certify_Notation.numeral n

fun name ctxt x =
  (case Option.mapPartial (try (nth (names ctxt))) (value x) of
    SOME text => Certify_Notation.name text
  | NONE => Syntax.const \<^syntax_const>\<open>_certify_numbered\<close> $ x)

fun lambda ctxt [x, e] =
      Syntax.const \<^syntax_const>\<open>_certify_lambda\<close> $ name ctxt x $ Certify_Notation.operand e
  | lambda _ _ = raise Match

fun unary phrase ctxt [t] = phrase ctxt t
  | unary _ _ _ = raise Match

(* Printing tables *)

fun is_empty (Const (\<^const_syntax>\<open>fempty\<close>, _)) = true
  | is_empty _ = false

fun element (Const (\<^const_syntax>\<open>VFun\<close>, _) $ t) = table t
  | element (Const (\<^const_syntax>\<open>VNat\<close>, _) $ n) =
      if is_some (Certify_Notation.numeral n)
      then Syntax.const \<^syntax_const>\<open>_certify_digit_value\<close> $ n
      else Syntax.const \<^syntax_const>\<open>_certify_value\<close> $ n
  | element v = Syntax.const \<^syntax_const>\<open>_certify_any_value\<close> $ v

and table t =
  if is_empty t then Syntax.const \<^syntax_const>\<open>_certify_empty\<close>
  else Syntax.const \<^syntax_const>\<open>_certify_braces\<close> $ entries t

and entries (Const (\<^const_syntax>\<open>finsert\<close>, _) $ (Const (\<^const_syntax>\<open>Pair\<close>, _) $ a $ b) $ t) =
      if is_empty t then Syntax.const \<^syntax_const>\<open>_certify_entry\<close> $ element a $ element b
      else Syntax.const \<^syntax_const>\<open>_certify_entries\<close> $ element a $ element b $ entries t
  | entries t =
      if Certify_Notation.is_name t then Syntax.const \<^syntax_const>\<open>_certify_rest\<close> $ t
      else Syntax.const \<^syntax_const>\<open>_certify_any_rest\<close> $ t

val printers =
  Certify_Notation.printer \<^syntax_const>\<open>_certify_table\<close> (\<^const_syntax>\<open>VFun\<close>, unary (K table)) ::
  map (Certify_Notation.printer \<^syntax_const>\<open>_certify_term\<close>)
    [(\<^const_syntax>\<open>EVar\<close>, unary name),
     (\<^const_syntax>\<open>ENat\<close>, unary (K Certify_Notation.number)),
     (\<^const_syntax>\<open>ELam\<close>, lambda),
     (\<^const_syntax>\<open>EApp\<close>, Certify_Notation.node \<^syntax_const>\<open>_certify_app\<close> 2),
     (\<^const_syntax>\<open>EPrim\<close>, Certify_Notation.operation),
     (\<^const_syntax>\<open>EIf\<close>, Certify_Notation.node \<^syntax_const>\<open>_certify_if\<close> 3)]

end
