(* Replays a witness of System F. The evidence is the rows of the tables, the word "hints", and
   the hints. If bounds follow, each type abstraction takes a hint too. *)

signature SYSTEMF_WITNESSES =
sig
  val method: (Proof.context -> Proof.method) context_parser

  (* For `Ea e [] = {}`, from the word "hints", the hints and the bounds. *)
  val empty_method: (Proof.context -> Proof.method) context_parser
end

structure SystemF_Witnesses: SYSTEMF_WITNESSES =
struct

open SystemF_Tables

(* An environment as a term, and each of its elements with the term for those after it. *)
type env = cterm * (element * cterm) list

fun push tables a ((env, bound): env) : env =
  (Inference.apply \<^cterm>\<open>Cons :: val \<Rightarrow> _\<close> [term tables a, env], (a, env) :: bound)

val env_here = Inference.rule @{thm env_here} "env a"
val env_later = Inference.rule @{thm env_later} "env x y a b"

fun lookup _ [] _ = Inference.reject "a variable is not bound"
  | lookup tables ((b, env) :: outer) y =
      if Numerals.value y = 0 then (b, env_here [env, term tables b] [])
      else
        let
          val (x, sum) = SystemF_Types.predecessor y
          val (a, found) = lookup tables outer x
          val terms = env :: map Numerals.term [x, y] @ map (term tables) [a, b]
        in (a, env_later terms [found, sum]) end

val number_not_wrong = Inference.rule @{thm number_not_wrong} "n"
val table_not_wrong = Inference.rule @{thm table_not_wrong} "t"
val thunk_not_wrong = Inference.rule @{thm thunk_not_wrong} "a"

fun not_wrong _ (Number n) = number_not_wrong [Numerals.term n] []
  | not_wrong tables (Table k) = table_not_wrong [entries tables k] []
  | not_wrong tables (Thunk a) = thunk_not_wrong [term tables a] []
  | not_wrong _ Hollow = @{thm hollow_not_wrong}

fun number (Number n) = n
  | number _ = Inference.reject "an operand is not a number"

val by_below = Inference.rule @{thm element_below} "env e a b"
val by_var = Inference.rule @{thm element_var} "env x a"
val by_nat = Inference.rule @{thm element_nat} "env n"
val by_no_entry = Inference.rule @{thm element_lam_empty} "env A e"
val by_entry = Inference.rule @{thm element_lam_entry} "env A e t a b"
val by_app = Inference.rule @{thm element_app} "env e1 e2 t a b"
val by_abs = Inference.rule @{thm element_abs} "env e a"
val by_hollow = Inference.rule @{thm element_hollow} "env e"
val by_inst = Inference.rule @{thm element_inst} "env e A a"
val by_first_iterate = Inference.rule @{thm element_fix_first} "env A e"
val by_next_iterate = Inference.rule @{thm element_fix_next} "env A e a b"
val by_prim = Inference.rule @{thm element_prim} "env f e1 e2 m n k"
val by_if_zero = Inference.rule @{thm element_if_zero} "env e1 e2 e3 a"
val by_if_nonzero = Inference.rule @{thm element_if_nonzero} "env e1 e2 e3 n a"

(* Proves that `wanted` is in the meaning of the program. *)
fun replay tables functions empty program wanted hint =
  let
    val value = term tables
    val is_empty = Option.map (fn all => SystemF_Bounds.empty tables all hint) functions
    fun until_zero () = (case hint () of 0 => [] | k => k :: until_zero ())

    fun lower env e a (b, proof) =
      by_below [env, e, value a, value b] [proof, below tables (a, b)]

    fun infer (scope as (env, bound)) expression =
      (case (Term.head_of (Thm.term_of expression), SystemF_Terms.arguments expression) of
        (\<^Const_>\<open>AVar\<close>, [x]) =>
          let val (a, found) = lookup tables bound (Numerals.read (Thm.term_of x))
          in (a, by_var [env, x, value a] [found]) end
      | (\<^Const_>\<open>ANat\<close>, [n]) => (Number (Numerals.read (Thm.term_of n)), by_nat [env, n] [])
      | (\<^Const_>\<open>ALam\<close>, [A, e]) => let val k = hint () in (Table k, lambda scope A e k) end
      | (\<^Const_>\<open>AApp\<close>, [e1, e2]) => application scope e1 e2
      | (\<^Const_>\<open>AAbs\<close>, [e]) =>
          if is_some is_empty andalso hint () <> 0
          then (Hollow, by_hollow [env, e] [the is_empty bound (e, env)])
          else let val (a, body) = infer scope e in (Thunk a, by_abs [env, e, value a] [body]) end
      | (\<^Const_>\<open>AInst\<close>, [e, A]) =>
          (case infer scope e of
            (Thunk a, thunk) => (a, by_inst [env, e, A, value a] [thunk])
          | _ => Inference.reject "what is instantiated is not a thunk")
      | (\<^Const_>\<open>AFix\<close>, [A, e]) =>
          fold (iterate scope A e) (until_zero ()) (Table 0, by_first_iterate [env, A, e] [])
      | (\<^Const_>\<open>APrim\<close>, [f, e1, e2]) =>
          let
            val (m, left) = infer scope e1 |>> number
            val (n, right) = infer scope e2 |>> number
            val (k, result) = #compute (Numerals.read_operator (Thm.term_of f)) (m, n)
            val terms = [env, f, e1, e2] @ map Numerals.term [m, n, k]
          in (Number k, by_prim terms [left, right, result]) end
      | (\<^Const_>\<open>AIf\<close>, [e1, e2, e3]) => conditional scope e1 e2 e3
      | _ => raise CTERM ("not a term of System F", [expression]))

    (* The body e takes a to b. *)
    and body scope e a b =
      let val inner = push tables a scope in lower (fst inner) e b (infer inner e) end

    and lambda (env, _) A e 0 = by_no_entry [env, A, e] []
      | lambda scope A e k =
          let
            val {parent, input, output} = row tables k
            val entry = body scope e input output
            val terms = [fst scope, A, e, entries tables parent, value input, value output]
          in by_entry terms [entry, lambda scope A e parent] end

    and iterate scope A e k (previous, proof) =
      (Table k,
       by_next_iterate [fst scope, A, e, value previous, value (Table k)]
         [proof, body scope e previous (Table k)])

    and application (scope as (env, _)) e1 e2 =
      (case infer scope e1 of
        (Table k, function) =>
          let
            val argument = infer scope e2
            val j = hint ()
            val {input, output, ...} = row tables j
          in
            (output,
             by_app [env, e1, e2, entries tables k, value input, value output]
               [function, lower env e2 input argument, not_wrong tables input,
                on_chain tables j k])
          end
      | _ => Inference.reject "what is applied is not a table")

    and conditional (scope as (env, _)) e1 e2 e3 =
      let
        val (n, test) = infer scope e1 |>> number
        val zero = Numerals.value n = 0
        val (a, branch) = infer scope (if zero then e3 else e2)
      in
        (a,
         if zero then by_if_zero [env, e1, e2, e3, value a] [test, branch]
         else
           by_if_nonzero [env, e1, e2, e3, Numerals.term n, value a]
             [test, Numerals.nonzero n, branch])
      end
  in lower empty program wanted (infer (empty, []) program) end

(* The element of a statement is a number, the empty table or `Abs None`, under any number of thunks. *)
fun stated \<^Const_>\<open>VNat for n\<close> = Number (Numerals.read n)
  | stated \<^Const_>\<open>val.Fun for \<^Const_>\<open>bot _\<close>\<close> = Table 0
  | stated \<^Const_>\<open>val.Abs for \<^Const_>\<open>Some _ for a\<close>\<close> = Thunk (stated a)
  | stated \<^Const_>\<open>val.Abs for \<^Const_>\<open>None _\<close>\<close> = Hollow
  | stated t = raise TERM ("not the element of a witness", [t])

fun prove ((tables, hints), functions) = SystemF_Terms.in_extension (fn membership =>
  let
    val (element, meaning) = Thm.dest_binop membership
    val (program, env) = Thm.dest_binop meaning
  in Evidence.with_hints hints (replay tables functions env program (stated (Thm.term_of element))) end)

val hinted = parser --| Evidence.keyword "hints" -- Scan.repeat Evidence.number

val method =
  Evidence.method (hinted -- Scan.option SystemF_Bounds.parser) (fn ctxt => fn witness => prove witness ctxt)

fun prove_empty ((tables, hints), functions) = SystemF_Terms.in_extension (fn equation =>
  Evidence.with_hints hints (fn hint =>
    SystemF_Bounds.empty tables functions hint [] (Thm.dest_binop (Thm.dest_arg1 equation))))

val empty_method =
  Evidence.method (hinted -- SystemF_Bounds.parser) (fn ctxt => fn bounds => prove_empty bounds ctxt)

end
