(* Checks a witness: its rows, its facts about definitions, and its conclusion. *)

signature WITNESSES =
sig
  type T
  val parse: T Evidence.parser

  (* The element for a term, and `element : E e []`. *)
  type conclusion = Proof.context -> Elements.store -> T -> term -> Elements.T * thm

  (* From the whole witness. *)
  val of_term: conclusion

  (* For a definition, from its own item and those that it uses. *)
  val of_definition: conclusion

  (* Proves a goal `w : E e []`, where w may be written in another order or with named tables. *)
  val member: conclusion -> Proof.context -> T -> cterm -> thm
end

structure Witnesses: WITNESSES =
struct

type derivation = Tables.reference * int list

(* A program's constant is unfolded. In a claim's term, a constant stands for its item. *)
type T =
 {rows: Tables.row list, items: (string * derivation) list, is_program: bool, main: derivation}

type conclusion = Proof.context -> Elements.store -> T -> term -> Elements.T * thm

val parse =
  let
    open Evidence
    val derivation = Tables.parse_reference --| keyword "hints" -- Scan.repeat number
  in
    Tables.parse_rows -- Scan.repeat (keyword "definition" |-- word -- derivation) --
      (keyword "program" >> K true || keyword "term" >> K false) -- derivation
    >> (fn (((rows, items), is_program), main) =>
      {rows = rows, items = items, is_program = is_program, main = main} : T)
  end

val unfold_rule = Inference.rule @{thm witness_definition_unfold} "c e v"

(* Each item is checked when it is first needed. *)
fun checker ctxt elements (witness: T) =
  let
    val store = Terms.new_store ctxt
    val tables = Tables.make elements (#rows witness)
    val thy = Proof_Context.theory_of ctxt
    val items = Vector.fromList (map (apfst (Sign.full_bname thy)) (#items witness))
    val first = Vector.foldli (fn (i, (c, _), all) => Symtab.default (c, i) all) Symtab.empty items
    val checked = Inference.new_memo ()

    fun about_body limit (derivation as (element, _)) constant =
      (case Terms.shape constant of
        Terms.Name (_, definition, body) =>
          unfold_rule
            [Terms.term constant, Terms.term body, Elements.term (Tables.element tables element)]
            [definition, Derivations.member store tables (known limit) derivation body]
      | _ => raise TERM ("not a constant", [Thm.term_of (Terms.term constant)]))

    and item i =
      Inference.memo checked [i] (fn () =>
        let val (c, derivation) = Vector.sub (items, i)
        in (fst derivation, about_body i derivation (Terms.read store (Const (c, \<^typ>\<open>exp\<close>)))) end)

    and known limit c =
      (case Option.mapPartial (Option.filter (fn i => i < limit)) (Symtab.lookup first c) of
        SOME i => item i
      | NONE => Inference.reject ("no earlier item is about " ^ Long_Name.base_name c))

    val count = Vector.length items

    fun main t =
     (Vector.appi (ignore o item o fst) items;
      (fst (#main witness),
       Terms.read store t |>
        (if #is_program witness then about_body count (#main witness)
         else Derivations.member store tables (known count) (#main witness))))
  in
    {main = apfst (Tables.element tables) o main,
     definition = apfst (Tables.element tables) o known count}
  end

fun of_term ctxt elements witness = #main (checker ctxt elements witness)

fun of_definition ctxt elements witness t =
  #definition (checker ctxt elements witness) (fst (dest_Const t))

val as_written = Inference.rule @{thm witness_as_written} "w u v e"

fun member (conclusion: conclusion) ctxt witness goal =
  let
    val (written, meaning) = Thm.dest_binop (Thm.dest_arg goal)
    val e = Thm.dest_arg1 meaning
    val elements = Elements.new_store ctxt
    val (v, th) = conclusion ctxt elements witness (Thm.term_of e)
    val (u, unfolding) = Elements.read elements written
  in
    as_written [written, Elements.term u, Elements.term v, e]
      [unfolding, Elements.equal elements (u, v), th]
  end

end
