(* The command certify_tables, and the equations of the tables that it defines. *)

signature ROWS =
sig
  (* For a constant f of that command, `equations ctxt f k` proves `f k == finsert (a, b) t`. *)
  val equations: Proof.context -> string -> int -> thm
end

structure Rows: ROWS =
struct

val rule = Inference.rule


(* Equations *)

val from_root = rule @{thm rows_from_root} "t"
val from_even = rule @{thm rows_from_even} "t k p a b l r"
val from_odd = rule @{thm rows_from_odd} "t k p a b l r"
val given_rule = rule @{thm side_at_given} "f k v"
val earlier_rule = rule @{thm side_at_earlier} "f k j d"
val row_rule = rule @{thm tables_of_row} "f t k p a b l r s u v"

val sides = Thm.dest_binop o Thm.dest_arg o Thm.cprop_of

(* The terms k, p, a, b, l and r of `rows_from t k = Rows p a b l r`. *)
fun node th =
  (case sides th ||> Drule.strip_comb of
    (_, (_, [])) => error "There is no such table"
  | (place, (_, parts)) => Thm.dest_arg place :: parts)

fun equations ctxt name =
  let
    val definition = Inference.definition ctxt name
    val (f, tree) = (Thm.lhs_of definition, Thm.dest_arg (Thm.rhs_of definition))
    val found = Inference.new_memo ()

    fun find 1 = from_root [tree] []
      | find k =
          Inference.memo found [k] (fn () =>
            let val above = find (k div 2)
            in (if k mod 2 = 0 then from_even else from_odd) (tree :: node above) [above] end)

    fun side k index s =
      (case Thm.term_of s of
        Const (\<^const_name>\<open>Earlier\<close>, _) $ bits =>
          let
            val earlier = HOLogic.dest_numeral bits
            val (j, d) = apply2 Bits.make (earlier, Int.max (1, k - earlier))
          in earlier_rule [f, index, Bits.term j, Bits.term d] [snd (Bits.add (j, d))] end
      | _ => given_rule [f, index, Thm.dest_arg s] [])
  in
    fn k =>
      let
        val row = find k
        val parts = node row
        val readings = map (side k (hd parts)) (take 3 (tl parts))
        val values = nth_map 0 Thm.dest_arg (map (snd o sides) readings)
      in row_rule (f :: tree :: parts @ values) (definition :: row :: readings) end
  end


(* Reading the lines *)

fun index k = Thm.term_of (Bits.term (Bits.make k))

fun given_table t = \<^term>\<open>Given\<close> $ (\<^term>\<open>VFun\<close> $ t)

(* A name that no earlier line has is that of a table which the theory has defined before. *)
fun read_table _ _ "" = given_table \<^term>\<open>{||} :: func\<close>
  | read_table thy earlier name =
      (case Symtab.lookup earlier name of
        SOME k => \<^term>\<open>Earlier\<close> $ k
      | NONE =>
          given_table (Sign.cert_term thy (Const (Sign.intern_const thy name, \<^typ>\<open>func\<close>)))
            handle TYPE _ => error ("The table " ^ quote name ^ " is not defined before its use"))

fun read_side thy earlier word =
  (case try (unsuffix "}" o unprefix "{") word of
    SOME name => read_table thy earlier name
  | NONE =>
      (case Numerals.of_word word of
        SOME n => \<^term>\<open>Given\<close> $ (\<^term>\<open>VNat\<close> $ Thm.term_of (Numerals.term n))
      | NONE => error ("Expected a number or a table in braces, not " ^ quote word)))

(* The name, its index, and its node without the two below. *)
fun read_row thy words (count, earlier) =
  let
    fun row name a b parent =
      let
        val k = index (count + 1)
        val parts = read_table thy earlier parent :: map (read_side thy earlier) [a, b]
      in ((name, k, list_comb (\<^term>\<open>Rows\<close>, parts)), (count + 1, Symtab.update (name, k) earlier)) end
  in
    (case words of
      [name, "=", a, "\<mapsto>", b] => row name a b ""
    | [name, "=", a, "\<mapsto>", b, parent] => row name a b parent
    | _ => error ("Not the row of a table: " ^ space_implode " " words))
  end


(* The command *)

fun tree nodes k =
  if k > Vector.length nodes then \<^term>\<open>No_Rows\<close>
  else Vector.sub (nodes, k - 1) $ tree nodes (2 * k) $ tree nodes (2 * k + 1)

fun name_table f (i, (name, k, _)) =
  let
    fun equation context =
      [equations (Context.proof_of context) (fst (dest_Const f)) (i + 1) RS @{thm meta_eq_to_obj_eq}]
  in
    Sign.add_abbrev "" (Binding.name name, f $ k) #> snd #>
    Global_Theory.add_thms_dynamic (Binding.name (Thm.def_name name), equation)
  end

fun define (binding, text) thy =
  let
    val lines = map (String.tokens (fn c => Char.isSpace c orelse c = #",")) (split_lines text)
    val (rows, _) = fold_map (read_row thy) (filter_out null lines) (0, Symtab.empty)
    val body = \<^term>\<open>tables_of\<close> $ tree (Vector.fromList (map #3 rows)) 1
    val ((f, definition), defined) = Compat.define binding body thy
  in
    snd (Global_Theory.store_thm (Thm.def_binding binding, definition) defined)
    |> fold_index (name_table f) rows
  end

val _ =
  Outer_Syntax.command \<^command_keyword>\<open>certify_tables\<close> "define many tables at once"
    (Parse.binding -- Parse.cartouche >> (Toplevel.theory o define))

end
