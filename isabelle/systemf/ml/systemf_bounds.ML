(* Proves that a term of System F has no element. The evidence is the word "bounds", and for each
   function the word "function" and the two bounds of each of its cases. *)

signature SYSTEMF_BOUNDS =
sig
  type functions
  val parser: functions Evidence.parser

  (* `Ea e env = {}`, for an environment of a witness's elements. It draws on the given hints. *)
  val empty: SystemF_Tables.T -> functions -> (unit -> int) ->
    (SystemF_Tables.element * cterm) list -> cterm * cterm -> thm
end

structure SystemF_Bounds: SYSTEMF_BOUNDS =
struct

structure Tables = SystemF_Tables
val rule = Inference.rule
val apply = Inference.apply

datatype bound = Nothing | Exactly of Numerals.T | Below of int | Keeping of int | Delayed of bound
type functions = (bound * bound) list list

fun same (Nothing, Nothing) = true
  | same (Exactly m, Exactly n) = Numerals.value m = Numerals.value n
  | same (Below j, Below k) = j = k
  | same (Keeping i, Keeping j) = i = j
  | same (Delayed x, Delayed y) = same (x, y)
  | same _ = false

fun read "none" = Nothing
  | read word =
      let fun number text = Evidence.read Evidence.number [text] in
        (case (try (unprefix "<" o unsuffix ">") word, try (unprefix "T") word, try (unprefix "F") word) of
          (SOME inner, _, _) => Delayed (read inner)
        | (_, SOME k, _) => Below (number k)
        | (_, _, SOME i) => Keeping (number i)
        | _ => Exactly (Numerals.make (number word)))
      end

val bound = Scan.unless (Evidence.keyword "function") Evidence.word >> read

val parser =
  Evidence.keyword "bounds" |-- Scan.repeat (Evidence.keyword "function" |-- Scan.repeat (bound -- bound))

fun bound_of (Tables.Number n) = Exactly n
  | bound_of (Tables.Table k) = Below k
  | bound_of (Tables.Thunk a) = Delayed (bound_of a)
  | bound_of Tables.Hollow = Delayed Nothing

fun numbered items i =
  if i < Vector.length items then Vector.sub (items, i)
  else Inference.reject ("there is no function " ^ string_of_int i)

val case_kind = Listings.kind \<^ctyp>\<open>bound \<times> bound\<close>
val function_kind = Listings.kind \<^ctyp>\<open>cases\<close>

val within_number = rule @{thm within_number} "G n"
val within_table = rule @{thm within_table} "G t"
val within_thunk = rule @{thm within_thunk} "G a y"
val within_hollow = rule @{thm within_hollow} "G"
val scope_nil = rule @{thm scope_nil} "G"
val scope_cons = rule @{thm scope_cons} "G a y env S"
val binds_here = rule @{thm binds_here} "y S"
val binds_later = rule @{thm binds_later} "x x' y z S"
val callable_table = rule @{thm callable_table} "G t"
val callable_function = rule @{thm callable_function} "G i"
val calls_empty = rule @{thm calls_empty} "G x z"
val calls_skipped = rule @{thm calls_skipped} "G m n b t z"
val calls_taken = rule @{thm calls_taken} "G a b t x z"
val calls_case = rule @{thm calls_case} "G i c x z"
val calls_wider = rule @{thm calls_wider} "G f x z"
val keeps_case = rule @{thm keeps_case} "G S e x z"
val strict_function = rule @{thm strict_function} "G S e a"
val strict_argument = rule @{thm strict_argument} "G S a e x"
val strict_instance = rule @{thm strict_instance} "G S e A"
val strict_first = rule @{thm strict_first} "G S f e a"
val strict_second = rule @{thm strict_second} "G S f a e x"
val strict_test = rule @{thm strict_test} "G S e a b"
val by_wider = rule @{thm bounds_wider} "G S e z"
val by_variable = rule @{thm bounds_variable} "G S x y"
val by_number = rule @{thm bounds_number} "G S n"
val by_lambda = rule @{thm bounds_lambda} "G S A e i c"
val by_fix = rule @{thm bounds_fix} "G S A e i c f"
val by_empty_fix = rule @{thm bounds_fix_empty} "G S A e i"
val by_call = rule @{thm bounds_call} "G S a b f x z"
val by_thunk = rule @{thm bounds_thunk} "G S e x"
val by_instance = rule @{thm bounds_instance} "G S e A x"
val by_operator = rule @{thm bounds_operator} "G S f a b m n k"
val by_else = rule @{thm bounds_else} "G S c a b z"
val by_then = rule @{thm bounds_then} "G S c a b n z"
val by_empty = rule @{thm bounds_empty} "G S e env"

fun number (Exactly n) = n
  | number _ = Inference.reject "an operand is not a number"

(* Restates a proof for the bound that a case lists. *)
fun within widen listed (found, th) =
  if same (found, listed) then th
  else if same (found, Nothing) then widen [th]
  else Inference.reject "a case has the wrong result"

fun empty tables functions hint =
  let
    val indices = Listings.indices (length functions)
    val value = Tables.term tables

    fun term Nothing = \<^cterm>\<open>Nothing\<close>
      | term (Exactly n) = apply \<^cterm>\<open>Exactly\<close> [Numerals.term n]
      | term (Below k) = apply \<^cterm>\<open>Below\<close> [Tables.entries tables k]
      | term (Keeping i) = apply \<^cterm>\<open>Keeping\<close> [numbered indices i]
      | term (Delayed x) = apply \<^cterm>\<open>Delayed\<close> [term x]

    fun case_term (x, z) = apply \<^cterm>\<open>Pair :: bound \<Rightarrow> bound \<Rightarrow> _\<close> [term x, term z]
    val all = Listings.make function_kind Listings.term (map (Listings.make case_kind case_term) functions)
    val (G, cases_of) = (Listings.term all, numbered (Listings.places indices all))

    fun holds (Tables.Number n) = within_number [G, Numerals.term n] []
      | holds (Tables.Table k) = within_table [G, Tables.entries tables k] []
      | holds (Tables.Thunk a) = within_thunk [G, value a, term (bound_of a)] [holds a]
      | holds Tables.Hollow = within_hollow [G] []

    fun callable (Below k) = callable_table [G, Tables.entries tables k] []
      | callable (Keeping i) = callable_function [G, numbered indices i] []
      | callable _ = Inference.reject "what is applied is not a function"

    (* The one output of the rows that may be for x. *)
    fun look_up k x =
      let
        fun chain 0 = [] | chain k = let val row = Tables.row tables k in row :: chain (#parent row) end
        fun other ({input = Tables.Number m, ...}: Tables.row) =
              (case x of Exactly n => if same (Exactly m, x) then NONE else SOME (m, n) | _ => NONE)
          | other _ = NONE
        val z = (case find_first (is_none o other) (chain k) of SOME row => bound_of (#output row) | NONE => Nothing)
        fun add (row as {parent, input, output}) rest =
          (case other row of
            SOME (m, n) =>
              calls_skipped [G, Numerals.term m, Numerals.term n, value output, Tables.entries tables parent, term z]
                [Numerals.unequal (m, n), rest]
          | NONE =>
              (Inference.require (same (bound_of output, z)) "a table has two outputs for one call";
               calls_taken [G, value input, value output, Tables.entries tables parent, term x, term z]
                 [holds output, rest]))
      in (z, fold_rev add (chain k) (calls_empty [G, term x, term z] [])) end

    fun call (Keeping i) x =
          let val (cases, is_there) = cases_of i in
            (case Listings.find (fn (y, _) => same (x, y)) cases of
              SOME ((_, z), is_case) =>
                (z, calls_case [G, numbered indices i, Listings.term cases, term x, term z] [is_there, is_case])
            | NONE => Inference.reject "a function has no case for a call")
          end
      | call (Below k) x = look_up k x
      | call _ _ = Inference.reject "what is applied is not a function"

    (* A scope is a term, and each of its bounds with the term for those after it. *)
    fun push x (S, bound) = (apply \<^cterm>\<open>Cons :: bound \<Rightarrow> _\<close> [term x, S], (x, S) :: bound)

    fun variable [] _ = Inference.reject "a variable is not bound"
      | variable ((z, S) :: outer) x' =
          if Numerals.value x' = 0 then (z, binds_here [term z, S] [])
          else
            let
              val (x, sum) = SystemF_Types.predecessor x'
              val (y, found) = variable outer x
            in (y, binds_later (map Numerals.term [x, x'] @ [term y, term z, S]) [found, sum]) end

    fun bounds (scope as (S, bound)) expression =
      let
        val parts = SystemF_Terms.arguments expression
        val given = G :: S :: parts
        fun strictly part stop rest =
          (case bounds scope part of (Nothing, th) => (Nothing, stop [th]) | found => rest found)
        fun both (a, b) first second rest =
          strictly a (first given) (fn (x, left) =>
            strictly b (second (given @ [term x]) o cons left) (fn (y, right) => rest (x, y) [left, right]))
      in
        (case (Term.head_of (Thm.term_of expression), parts) of
          (\<^Const_>\<open>AVar\<close>, [x]) =>
            let val (y, found) = variable bound (Numerals.read (Thm.term_of x))
            in (y, by_variable (given @ [term y]) [found]) end
        | (\<^Const_>\<open>ANat\<close>, [n]) => (Exactly (Numerals.read (Thm.term_of n)), by_number given [])
        | (\<^Const_>\<open>ALam\<close>, [_, e]) => lambda scope given e (hint ())
        | (\<^Const_>\<open>AFix\<close>, [_, e]) => fixed_point scope given e (hint ())
        | (\<^Const_>\<open>AApp\<close>, [a, b]) => both (a, b) strict_function strict_argument (fn (f, x) => fn operands =>
            let val (z, th) = call f x
            in (z, by_call (given @ map term [f, x, z]) (operands @ [callable f, th])) end)
        | (\<^Const_>\<open>AAbs\<close>, [e]) =>
            let val (x, th) = bounds scope e in (Delayed x, by_thunk (given @ [term x]) [th]) end
        | (\<^Const_>\<open>AInst\<close>, [e, _]) => strictly e (strict_instance given) (fn
              (Delayed x, th) => (x, by_instance (given @ [term x]) [th])
            | _ => Inference.reject "what is instantiated is not a thunk")
        | (\<^Const_>\<open>APrim\<close>, [f, a, b]) => both (a, b) strict_first strict_second (fn pair => fn operands =>
            let
              val (m, n) = apply2 number pair
              val (k, th) = #compute (Numerals.read_operator (Thm.term_of f)) (m, n)
            in (Exactly k, by_operator (given @ map Numerals.term [m, n, k]) (operands @ [th])) end)
        | (\<^Const_>\<open>AIf\<close>, [c, a, b]) => strictly c (strict_test given) (fn (x, test) =>
            let
              val n = number x
              val (z, th) = bounds scope (if Numerals.value n = 0 then b else a)
            in
              (z, if Numerals.value n = 0 then by_else (given @ [term z]) [test, th]
                  else by_then (given @ [Numerals.term n, term z]) [test, Numerals.nonzero n, th])
            end)
        | _ => raise CTERM ("not a term of System F", [expression]))
      end

    and lambda (scope as (S, _)) given e i =
      let
        val (cases, is_there) = cases_of i
        fun keeps (x, z) =
          let val inner = push x scope in
            keeps_case [G, S, e, term x, term z] [within (by_wider [G, fst inner, e, term z]) z (bounds inner e)]
          end
      in
        (Keeping i, by_lambda (given @ [numbered indices i, Listings.term cases])
          [is_there, Listings.each (apply \<^cterm>\<open>keeps\<close> [G, S, e]) keeps cases])
      end

    and fixed_point scope given e i =
      (Keeping i,
        (case (bounds (push (Keeping i) scope) e, cases_of i) of
          ((Nothing, th), _) => by_empty_fix (given @ [numbered indices i]) [th]
        | ((f, th), (cases, is_there)) =>
            let fun calls (x, z) = within (calls_wider [G, term f, term x, term z]) z (call f x) in
              by_fix (given @ [numbered indices i, Listings.term cases, term f])
                [th, callable f, is_there, Listings.each (apply \<^cterm>\<open>calls\<close> [G, term f]) calls cases]
            end))

    fun enter (a, env) (scope as (S, _), th) =
      (push (bound_of a) scope, scope_cons [G, value a, term (bound_of a), env, S] [holds a, th])
  in
    fn elements => fn (e, env) =>
      let val (scope, fits) = fold_rev enter elements ((\<^cterm>\<open>[] :: bound list\<close>, []), scope_nil [G] [])
      in by_empty [G, fst scope, e, env] [within hd Nothing (bounds scope e), fits] end
  end

end
