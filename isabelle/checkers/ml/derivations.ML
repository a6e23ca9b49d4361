(* Infers an element of a term's meaning, taking hints as it goes. *)

signature DERIVATIONS =
sig
  (* `member store tables known (element, hints) e` proves `element : E e []`. For a constant c,
     `known c` gives an element and the same fact about c. *)
  val member: Terms.store -> Tables.T -> (string -> Tables.reference * thm) ->
    Tables.reference * int list -> Terms.T -> thm
end

structure Derivations: DERIVATIONS =
struct

open Terms
val rule = Inference.rule


(* Environments list their bindings from the inside out, each with the term up to it. A binding
   remembers the outer ones that were looked up through it, so a long chain is walked once. *)

type found = {element: Tables.reference, value: cterm}

type binding = {name: Numerals.T, own: found, whole: cterm, outer: (found * thm) Inference.memo}

fun env_term ([]: binding list) = \<^cterm>\<open>[] :: (name \<times> val) list\<close>
  | env_term (binding :: _) = #whole binding

fun bind x element value env =
  let
    val pair = Inference.apply \<^cterm>\<open>Pair :: name \<Rightarrow> val \<Rightarrow> _\<close> [Numerals.term x, value]
    val whole = Inference.apply \<^cterm>\<open>Cons :: name \<times> val \<Rightarrow> _\<close> [pair, env_term env]
    val own = {element = element, value = value}
  in {name = x, own = own, whole = whole, outer = Inference.new_memo ()} :: env end

val lookup_here = rule @{thm lookup_here} "x v \<rho>"
val lookup_there = rule @{thm lookup_there} "x v \<rho> y w"

fun lookup _ _ ([]: binding list) = Inference.reject "a variable is not bound"
  | lookup store x ({name, own, outer, ...} :: env) =
      if Numerals.value x = Numerals.value name
      then (own, lookup_here [Numerals.term x, #value own, env_term env] [])
      else
        Inference.memo outer [Numerals.value x] (fn () =>
          let
            val (found: found, th) = lookup store x env
            val terms = [Numerals.term x, #value found, env_term env, Numerals.term name, #value own]
          in (found, lookup_there terms [Variables.unequal store (x, name), th]) end)


(* Inference *)

val number_rule = rule @{thm witness_number} "\<rho> n"
val variable_rule = rule @{thm witness_variable} "\<rho> x v"
val definition_rule = rule @{thm witness_definition_anywhere} "\<rho> c v"
val lambda_empty = rule @{thm witness_lambda_empty} "\<rho> x e"
val lambda_entry = rule @{thm witness_lambda_entry} "\<rho> x e t a b r"
val application_rule = rule @{thm witness_application} "\<rho> f e t a b r"
val operator_rule = rule @{thm witness_operator} "\<rho> f a b m n k"
val if_zero_rule = rule @{thm witness_if_zero} "\<rho> a b c v"
val if_nonzero_rule = rule @{thm witness_if_nonzero} "\<rho> a b c n v"
val subsumption = rule @{thm e_sub} "\<rho> e v v'"

fun member store tables known (element, all_hints) whole =
  let
    val hints = Unsynchronized.ref all_hints
    fun hint () =
      (case ! hints of
        [] => Inference.reject "the hints run out"
      | h :: rest => (hints := rest; h))

    val value = Elements.term o Tables.element tables

    fun infer env e =
      let val given = env_term env :: parts e in
        (case shape e of
          ENat n => (Tables.Number n, number_rule given [])
        | EVar x =>
            let val (found, th) = lookup store x env
            in (#element found, variable_rule (given @ [#value found]) [th]) end
        | Name (c, _, _) =>
            let val (r, th) = known c
            in (r, definition_rule [env_term env, term e, value r] [th]) end
        | ELam (x, body) =>
            let val k = hint () in (Tables.Table k, lambda given env x body k) end
        | EApp (f, argument) =>
            let
              val (k, function) = table env f
              val (r, th) = infer env argument
              val j = hint ()
              val {input, output, ...} = Tables.row tables j
            in
              (output,
               application_rule (given @ Tables.table_term tables k :: map value [input, output, r])
                 [function, th, Tables.entry tables j k, Tables.below tables (input, r)])
            end
        | EPrim (f, a, b) =>
            let
              val (m, left) = number env a
              val (n, right) = number env b
              val (k, th) = #compute f (m, n)
            in
              (Tables.Number k,
               operator_rule (given @ map Numerals.term [m, n, k]) [left, right, th])
            end
        | EIf (a, b, c) =>
            let
              val (n, test) = number env a
              val (r, th) = infer env (if Numerals.value n = 0 then c else b)
            in
              if Numerals.value n = 0 then (r, if_zero_rule (given @ [value r]) [test, th])
              else
                (r, if_nonzero_rule (given @ [Numerals.term n, value r])
                  [test, Numerals.nonzero n, th])
            end)
      end

    and lambda given _ _ _ 0 = lambda_empty given []
      | lambda given env x body k =
          let
            val {parent, input, output} = Tables.row tables k
            val (r, th) = infer (bind x input (value input) env) body
          in
            lambda_entry (given @ Tables.table_term tables parent :: map value [input, output, r])
              [th, Tables.below tables (output, r), lambda given env x body parent]
          end

    and number env e =
      (case infer env e of
        (Tables.Number n, th) => (n, th)
      | _ => Inference.reject "a table stands where a number is needed")

    and table env e =
      (case infer env e of
        (Tables.Table k, th) => (k, th)
      | _ => Inference.reject "a number is applied")

    val (r, th) = infer [] whole
    val _ = Inference.require (null (! hints)) "some hints are left over"
  in
    subsumption [env_term [], term whole, value r, value element]
      [th, Tables.below tables (element, r)]
  end

end
