(* Between System F's notation and its constructors. Only ML can count the binders around a name. *)

signature SYSTEMF_NOTATION =
sig
  val readers: (string * (Proof.context -> term list -> term)) list
  val printers: (string * (Proof.context -> term list -> term)) list
end

structure SystemF_Notation: SYSTEMF_NOTATION =
struct

(* The constructors that both languages have, and the brackets of each. *)
type language =
  {brackets: string, var: string, nat: string, lam: string, app: string, abs: string,
   inst: string, fix: string}

val afp: language =
  {brackets = \<^syntax_const>\<open>_certify_afp\<close>, var = \<^const_syntax>\<open>EVar\<close>, nat = \<^const_syntax>\<open>ENat\<close>,
   lam = \<^const_syntax>\<open>ELam\<close>, app = \<^const_syntax>\<open>EApp\<close>, abs = \<^const_syntax>\<open>EAbs\<close>,
   inst = \<^const_syntax>\<open>EInst\<close>, fix = \<^const_syntax>\<open>EFix\<close>}

val extended: language =
  {brackets = \<^syntax_const>\<open>_certify_extended\<close>, var = \<^const_syntax>\<open>AVar\<close>, nat = \<^const_syntax>\<open>ANat\<close>,
   lam = \<^const_syntax>\<open>ALam\<close>, app = \<^const_syntax>\<open>AApp\<close>, abs = \<^const_syntax>\<open>AAbs\<close>,
   inst = \<^const_syntax>\<open>AInst\<close>, fix = \<^const_syntax>\<open>AFix\<close>}

fun apply constant arguments = list_comb (Syntax.const constant, arguments)

fun split phrase =
  (case strip_comb phrase of
    (Const (form, _), parts) => (form, parts)
  | _ => ("", []))

(* Reading. A scope lists the names that are bound, innermost first. *)

fun bind binder scope =
  (case split binder of
    (\<^syntax_const>\<open>_certify_binder\<close>, [x]) => the_default "" (Certify_Notation.identifier x) :: scope
  | _ => "" :: scope)

fun occurrence var scope x =
  (case find_index (fn name => SOME name = Certify_Notation.identifier x) scope of
    ~1 => x
  | index => apply var [Numeral.mk_number_syntax index])

fun read_type types phrase =
  (case split phrase of
    (\<^syntax_const>\<open>_certify_type_name\<close>, [name]) => read_type types name
  | (\<^syntax_const>\<open>_certify_name\<close>, [a]) =>
      if Certify_Notation.identifier a = SOME "nat" then apply \<^const_syntax>\<open>TNat\<close> []
      else occurrence \<^const_syntax>\<open>TVar\<close> types a
  | (\<^syntax_const>\<open>_certify_numbered\<close>, [i]) => apply \<^const_syntax>\<open>TVar\<close> [i]
  | (\<^syntax_const>\<open>_certify_type_escape\<close>, [A]) => A
  | (\<^syntax_const>\<open>_certify_arrow\<close>, sides) => apply \<^const_syntax>\<open>SystemF.ty.Fun\<close> (map (read_type types) sides)
  | (\<^syntax_const>\<open>_certify_forall\<close>, [a, A]) => apply \<^const_syntax>\<open>Forall\<close> [read_type (bind a types) A]
  | _ => raise TERM ("Not a type of System F", [phrase]))

fun read_term (language: language) (terms, types) phrase =
  let
    val read = read_term language (terms, types)
    fun binder constructor x A e =
      apply constructor [read_type types A, read_term language (bind x terms, types) e]
    fun arithmetic constructor arguments =
      if language = extended then apply constructor arguments
      else error "The AFP's System F has no operators and no \"if\": use \<lbrace>\<dots>\<rbrace>\<^sub>a"
  in
    (case split phrase of
      (\<^syntax_const>\<open>_certify_name\<close>, [x]) => occurrence (#var language) terms x
    | (\<^syntax_const>\<open>_certify_numbered\<close>, [i]) => apply (#var language) [i]
    | (\<^syntax_const>\<open>_certify_escape\<close>, [e]) => e
    | (\<^syntax_const>\<open>_certify_literal\<close>, [n]) => apply (#nat language) [n]
    | (\<^syntax_const>\<open>_certify_number\<close>, [n]) => apply (#nat language) [n]
    | (\<^syntax_const>\<open>_certify_app\<close>, parts) => apply (#app language) (map read parts)
    | (\<^syntax_const>\<open>_certify_typed_lambda\<close>, [x, A, e]) => binder (#lam language) x A e
    | (\<^syntax_const>\<open>_certify_fix\<close>, [Free ("fix", _), x, A, e]) => binder (#fix language) x A e
    | (\<^syntax_const>\<open>_certify_abs\<close>, [a, e]) =>
        apply (#abs language) [read_term language (terms, bind a types) e]
    | (\<^syntax_const>\<open>_certify_inst\<close>, [e, A]) => apply (#inst language) [read e, read_type types A]
    | (\<^syntax_const>\<open>_certify_prim\<close>, [f, a, b]) => arithmetic \<^const_syntax>\<open>APrim\<close> [f, read a, read b]
    | (\<^syntax_const>\<open>_certify_if\<close>, parts) => arithmetic \<^const_syntax>\<open>AIf\<close> (map read parts)
    | _ => raise TERM ("Not a term of System F", [phrase]))
  end

val readers =
  (\<^syntax_const>\<open>_certify_type\<close>, fn _ => read_type [] o the_single) ::
  map (fn it => (#brackets it, fn _ => read_term it ([], []) o the_single)) [afp, extended]

(* Printing *)

val anonymous = Syntax.const \<^syntax_const>\<open>_certify_anonymous\<close>
val operand = Certify_Notation.operand

fun index i = apply \<^syntax_const>\<open>_certify_numbered\<close> [i]

fun show_type A =
  let fun named name = apply \<^syntax_const>\<open>_certify_type_name\<close> [name] in
    (case split A of
      (\<^const_syntax>\<open>TNat\<close>, []) => named (Certify_Notation.name "nat")
    | (\<^const_syntax>\<open>TVar\<close>, [i]) => named (index i)
    | (\<^const_syntax>\<open>SystemF.ty.Fun\<close>, [B, C]) => apply \<^syntax_const>\<open>_certify_arrow\<close> [show_type B, show_type C]
    | (\<^const_syntax>\<open>Forall\<close>, [B]) => apply \<^syntax_const>\<open>_certify_forall\<close> [anonymous, show_type B]
    | _ =>
        if Certify_Notation.is_name A then named (operand A)
        else apply \<^syntax_const>\<open>_certify_type_escape\<close> [A])
  end

fun term_printers (language: language) =
  map (Certify_Notation.printer (#brackets language))
    [(#var language, fn _ => fn [i] => index i | _ => raise Match),
     (#nat language, fn _ => fn [n] => Certify_Notation.number n | _ => raise Match),
     (#app language, Certify_Notation.node \<^syntax_const>\<open>_certify_app\<close> 2),
     (#lam language, fn _ =>
        fn [A, e] => apply \<^syntax_const>\<open>_certify_typed_lambda\<close> [anonymous, show_type A, operand e]
         | _ => raise Match),
     (#fix language, fn _ =>
        fn [A, e] =>
            apply \<^syntax_const>\<open>_certify_fix\<close> [Syntax.free "fix", anonymous, show_type A, operand e]
         | _ => raise Match),
     (#abs language, fn _ =>
        fn [e] => apply \<^syntax_const>\<open>_certify_abs\<close> [anonymous, operand e] | _ => raise Match),
     (#inst language, fn _ =>
        fn [e, A] => apply \<^syntax_const>\<open>_certify_inst\<close> [operand e, show_type A] | _ => raise Match)]

fun type_printer (constructor, count) =
  Certify_Notation.printer \<^syntax_const>\<open>_certify_type\<close>
    (constructor, fn _ => fn arguments =>
      if length arguments = count then show_type (apply constructor arguments) else raise Match)

val printers =
  maps term_printers [afp, extended] @
  map (Certify_Notation.printer (#brackets extended))
    [(\<^const_syntax>\<open>APrim\<close>, Certify_Notation.operation),
     (\<^const_syntax>\<open>AIf\<close>, Certify_Notation.node \<^syntax_const>\<open>_certify_if\<close> 3)] @
  map type_printer [(\<^const_syntax>\<open>SystemF.ty.Fun\<close>, 2), (\<^const_syntax>\<open>Forall\<close>, 1)]

end
