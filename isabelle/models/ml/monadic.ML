(* Replays a witness for the monadic interpreter. The evidence is rows, "hints" and the hints. *)

signature MONADIC =
sig
  val parse: (Tables.row list * int list) Evidence.parser
  val prove: Proof.context -> Tables.row list * int list -> cterm -> thm
end

structure Monadic: MONADIC =
struct

val rule = Inference.rule
datatype reference = datatype Tables.reference

val parse = Tables.parse_rows --| Evidence.keyword "hints" -- Scan.repeat Evidence.number

fun key (Number n) = 2 * Numerals.value n
  | key (Table k) = 2 * k + 1

fun same (a, b) = key a = key b

fun chain _ 0 = []
  | chain tables k = k :: chain tables (#parent (Tables.row tables k))


(* That elements differ. Those with different references must, or the evidence is rejected. *)

val lacking_entry = rule @{thm lacking_entry} "a b s t"
val missing_empty = rule @{thm missing_empty} "a b"
val missing_input = rule @{thm missing_input} "a b c d t"
val missing_output = rule @{thm missing_output} "a b c d t"
val apart_numbers = rule @{thm apart_numbers} "m n"
val apart_kinds = rule @{thm apart_kinds} "m t"
val apart_tables = rule @{thm apart_tables} "s t"
val apart_sym = rule @{thm apart_sym} "a b"
val unmapped_empty = rule @{thm unmapped_empty} "a"
val unmapped_insert = rule @{thm unmapped_insert} "a c d t"

(* Gives `unmapped a t`, for an element and a table. *)
fun freshness tables =
  let
    val (value, table) = (Elements.term o Tables.element tables, Tables.table_term tables)
    val known = Inference.memo (Inference.new_memo ())
    val absent = Inference.memo (Inference.new_memo ())
    val fresh = Inference.memo (Inference.new_memo ())

    (* `(a, b) ~: fset t`, if that is so. *)
    fun missing (a, b) 0 = SOME (missing_empty [value a, value b] [])
      | missing (a, b) k = absent [key a, key b, k] (fn () =>
          let
            val {parent, input = c, output = d} = Tables.row tables k
            fun by step pair = missing (a, b) parent |> Option.map (fn rest =>
              step (map value [a, b, c, d] @ [table parent]) [apart pair, rest])
          in
            if not (same (a, c)) then by missing_input (a, c)
            else if same (b, d) then NONE
            else by missing_output (b, d)
          end)

    and lacking (j, k) = chain tables j |> get_first (fn i =>
      let val {input = a, output = b, ...} = Tables.row tables i in
        missing (a, b) k |> Option.map (fn th =>
          apart_tables [table j, table k]
            [lacking_entry [value a, value b, table j, table k] [Tables.entry tables i j, th]])
      end)

    and apart (a, b) = known [key a, key b] (fn () =>
      if same (a, b) then Inference.reject "a table has two entries for one input" else differ (a, b))

    and differ (Number m, Number n) = apart_numbers (map Numerals.term [m, n]) [Numerals.unequal (m, n)]
      | differ (Number m, Table k) = apart_kinds [Numerals.term m, table k] []
      | differ (a, b as Number _) = apart_sym [value b, value a] [apart (b, a)]
      | differ (a as Table j, b as Table k) =
          if j < k then apart_sym [value b, value a] [apart (b, a)]
          else
            (case lacking (j, k) of
              SOME th => th
            | NONE =>
                (case lacking (k, j) of
                  SOME th => apart_sym [value b, value a] [th]
                | NONE => Inference.reject "two tables have the same entries"))

    fun unmapped a 0 = unmapped_empty [value a] []
      | unmapped a k = fresh [key a, k] (fn () =>
          let val {parent, input = c, output = d} = Tables.row tables k
          in unmapped_insert (map value [a, c, d] @ [table parent]) [apart (a, c), unmapped a parent] end)
  in unmapped end


(* The interpreter's equations *)

val lookup_here = rule @{thm lookup_here} "x v \<rho>"
val lookup_there = rule @{thm lookup_there} "x v y w \<rho>"
val tabulates_empty = rule @{thm tabulates_empty} "x e \<rho>"
val tabulates_entry = rule @{thm tabulates_entry} "x e \<rho> a b t"
val by_number = rule @{thm monadic_number} "n \<rho>"
val by_variable = rule @{thm monadic_variable} "x \<rho> v w"
val by_lambda = rule @{thm monadic_lambda} "x e \<rho> t"
val by_call = rule @{thm monadic_call} "f e \<rho> t w a b"
val by_operator = rule @{thm monadic_operator} "f a b \<rho> m n k"
val by_then = rule @{thm monadic_then} "c a b \<rho> n v"
val by_else = rule @{thm monadic_else} "c a b \<rho> v"

fun number (Number n, th) = (n, th)
  | number _ = Inference.reject "an operand is not a number"

fun replay store tables hint =
  let
    val (value, table) = (Elements.term o Tables.element tables, Tables.table_term tables)
    val unmapped = freshness tables

    (* A scope is a term, and each of its bindings with the term for those after it. *)
    fun bind (x, a) (rho, bindings) =
      (Inference.apply \<^cterm>\<open>Cons :: name \<times> val \<Rightarrow> _\<close>
        [Inference.apply \<^cterm>\<open>Pair :: name \<Rightarrow> val \<Rightarrow> _\<close> [Numerals.term x, value a], rho],
       (x, a, rho) :: bindings)

    fun look_up _ [] = Inference.reject "the term has a free variable"
      | look_up x ((y, w, rho) :: outer) =
          if Numerals.value x = Numerals.value y then (w, lookup_here [Numerals.term x, value w, rho] [])
          else
            let val (v, th) = look_up x outer in
              (v, lookup_there [Numerals.term x, value v, Numerals.term y, value w, rho]
                [Variables.unequal store (x, y), th])
            end

    fun infer (scope as (rho, bindings)) e =
      let val given = Terms.parts e @ [rho] in
        (case Terms.shape e of
          Terms.ENat n => (Number n, by_number given [])
        | Terms.EVar x =>
            let
              val (w, th) = look_up x bindings
              val v = (case w of Number _ => w | Table _ => Table (hint ()))
            in (v, by_variable (given @ [value v, value w]) [th, Tables.below tables (v, w)]) end
        | Terms.ELam (x, body) =>
            let
              fun entries 0 = tabulates_empty given []
                | entries k =
                    let
                      val {parent, input, output} = Tables.row tables k
                      val (found, th) = infer (bind (x, input) scope) body
                    in
                      Inference.require (same (found, output)) "a body does not give its entry's output";
                      tabulates_entry (given @ [value input, value output, table parent])
                        [th, unmapped input parent, entries parent]
                    end
              val k = hint ()
            in (Table k, by_lambda (given @ [table k]) [entries k]) end
        | Terms.EApp (f, a) =>
            (case infer scope f of
              (Table k, function) =>
                let
                  val (w, argument) = infer scope a
                  val j = hint ()
                  val {input, output, ...} = Tables.row tables j
                in
                  (output, by_call (given @ [table k, value w, value input, value output])
                    [function, argument, Tables.entry tables j k, Tables.below tables (input, w)])
                end
            | _ => Inference.reject "what is applied is not a table")
        | Terms.EPrim (f, a, b) =>
            let
              val (m, left) = number (infer scope a)
              val (n, right) = number (infer scope b)
              val (k, th) = #compute f (m, n)
            in (Number k, by_operator (given @ map Numerals.term [m, n, k]) [left, right, th]) end
        | Terms.EIf (c, a, b) =>
            let
              val (n, test) = number (infer scope c)
              val (v, th) = infer scope (if Numerals.value n = 0 then b else a)
            in
              (v, if Numerals.value n = 0 then by_else (given @ [value v]) [test, th]
                  else by_then (given @ [Numerals.term n, value v]) [test, Numerals.nonzero n, th])
            end
        | Terms.Name (c, _, _) => raise Fail ("unexpanded constant " ^ c))
      end
  in snd o infer (\<^cterm>\<open>[] :: env\<close>, []) end

fun prove ctxt (rows, hints) goal =
  (case Thm.term_of goal of
    _ $ (_ $ _ $ (_ $ t $ _)) =>
      let val (store, tables) = (Terms.new_store ctxt, Tables.make (Elements.new_store ctxt) rows) in
        Evidence.with_hints hints (fn hint => replay store tables hint (Terms.expand store t))
        |> Terms.restate store goal
      end
  | _ => Inference.reject "it proves another statement")

end
