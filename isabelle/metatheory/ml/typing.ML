(* Proves a typing from a witness for the type's table. *)

signature TYPING =
sig
  val prove: Proof.context -> Witnesses.T -> cterm -> thm  (* the goal is `wt [] e A` *)
end

structure Typing: TYPING =
struct

val rule = Inference.rule

val number_rule = rule @{thm element_of_number} "n"
val function_rule = rule @{thm element_of_function} "F t"
val arrow_rule = rule @{thm table_of_arrow} "A B a b s"
val meet_rule = rule @{thm table_of_meet} "F G s t u"
val top_rule = rule @{thm table_of_top} "s"
val constant_rule = rule @{thm table_of_constant} "F G s t"

(* Gives a and `element_of A = a`. *)
fun read ctxt elements =
  let
    val names = Unsynchronized.ref Symtab.empty
    val table_terms = map Elements.table_term

    fun element A =
      (case Thm.term_of A of
        Const (\<^const_name>\<open>TNat\<close>, _) $ n =>
          (Elements.Number (Numerals.read n), number_rule [Thm.dest_arg A] [])
      | Const (\<^const_name>\<open>TFun\<close>, _) $ _ =>
          let val (t, th) = add (Thm.dest_arg A) Elements.empty
          in (Elements.Table t, function_rule (Thm.dest_arg A :: table_terms [t]) [th]) end
      | t => raise TERM ("not a type in plain constructors", [t]))

    (* Gives t and `table_of F |\<union>| s = t`. *)
    and add F s =
      (case Thm.term_of F of
        Const (\<^const_name>\<open>TTop\<close>, _) => (s, top_rule (table_terms [s]) [])
      | Const (\<^const_name>\<open>TArrow\<close>, _) $ _ $ _ =>
          let
            val (A, B) = Thm.dest_binop F
            val ((a, input), (b, output)) = apply2 element (A, B)
          in
            (Elements.insert elements (a, b) s,
             arrow_rule ([A, B] @ map Elements.term [a, b] @ table_terms [s]) [input, output])
          end
      | Const (\<^const_name>\<open>TInt\<close>, _) $ _ $ _ =>
          let
            val (left, right) = Thm.dest_binop F
            val (t, inner) = add right s
            val (u, outer) = add left t
          in (u, meet_rule ([left, right] @ table_terms [s, t, u]) [inner, outer]) end
      | Const (c, _) =>
          Inference.memo_name names (c ^ " " ^ string_of_int (Elements.table_id s)) (fn () =>
            let
              val definition = Inference.definition ctxt c
              val (t, th) = add (Thm.rhs_of definition) s
            in
              (t, constant_rule ([F, Thm.rhs_of definition] @ table_terms [s, t]) [definition, th])
            end)
      | t => raise TERM ("not a type in plain constructors", [t]))
  in element end

val typing_rule = rule @{thm typing_of_witness} "A u v e"

fun prove ctxt witness goal =
  let
    val (e, A) = Thm.dest_binop (Thm.dest_arg goal)
    val elements = Elements.new_store ctxt
    val (v, th) = Witnesses.of_term ctxt elements witness (Thm.term_of e)
    val (u, reading) = read ctxt elements A
    val matches = Elements.equal elements (u, v)
  in typing_rule [A, Elements.term u, Elements.term v, e] [reading, matches, th] end

end
