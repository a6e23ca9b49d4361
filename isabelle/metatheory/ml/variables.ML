(* Proofs about the variables and the shape of expanded terms. Each function needs its conclusion
   to be true, unless it says that it rejects. *)

signature VARIABLES =
sig
  val is_free: Numerals.T -> Terms.T -> bool
  val unequal: Terms.store -> Numerals.T * Numerals.T -> thm  (* x ~= y *)
  val closed: Terms.store -> Terms.T -> thm  (* FV e = {}, or rejects *)
  val is_val: Terms.store -> Terms.T -> thm  (* is_val e, or rejects *)
  val free: Terms.store -> Numerals.T -> Terms.T -> thm  (* y : FV e *)
  val not_free: Terms.store -> Numerals.T -> Terms.T -> thm  (* y ~: FV e, or rejects *)
  val avoids: Terms.store -> Terms.T -> Terms.T -> thm  (* avoids v e, or rejects *)
  val subst: Terms.store -> Numerals.T -> Terms.T -> Terms.T -> Terms.T * thm
  val not_number: Terms.T -> thm
  val not_lambda: Terms.T -> thm
  val not_isval: Terms.T -> thm

  (* Given a rule for each constructor in the order of the datatype, picks the one for a term. *)
  val by_shape: 'a * 'a * 'a * 'a * 'a * 'a -> Terms.T -> 'a
end

structure Variables: VARIABLES =
struct

open Terms
val rule = Inference.rule

fun by_shape (var, nat, lam, app, prim, cond) e =
  (case shape e of
    EVar _ => var | ENat _ => nat | ELam _ => lam | EApp _ => app | EPrim _ => prim | EIf _ => cond
  | Name (c, _, _) => raise Fail ("unexpanded constant " ^ c))

fun no_rule _ _ : thm = raise Fail "no rule for this constructor"

fun same_name (x, y) = Numerals.value x = Numerals.value y
fun is_free y e = Ord_List.member int_ord (Terms.free e) (Numerals.value y)
val is_closed = null o Terms.free

val unequal_memo = lemmas ()
fun unequal store (x, y) =
  unequal_memo store (map Numerals.value [x, y]) (fn () => Numerals.unequal (x, y))


(* Closed terms *)

val scoped_weaken = rule @{thm scoped_weaken} "xs e"
val scoped_here = rule @{thm scoped_here} "xs x"
val scoped_there = rule @{thm scoped_there} "xs y x"
val scoped_closed = rule @{thm scoped_closed} "e"
val scoped_rule = by_shape
 (no_rule, rule @{thm scoped_nat} "xs n", rule @{thm scoped_lam} "xs x a",
  rule @{thm scoped_app} "xs a b", rule @{thm scoped_prim} "xs f a b",
  rule @{thm scoped_if} "xs a b c")

(* A scope lists its binders from the inside out, each with the term for the scope up to it. *)
fun scope_term [] = \<^cterm>\<open>[] :: name list\<close>
  | scope_term ((_, t) :: _) = t

fun bind x scope =
  (x, Inference.apply \<^cterm>\<open>Cons :: name \<Rightarrow> _\<close> [Numerals.term x, scope_term scope]) :: scope

fun in_scope x ((y, _) :: outer) =
      if same_name (x, y) then scoped_here [scope_term outer, Numerals.term x] []
      else scoped_there [scope_term outer, Numerals.term y, Numerals.term x] [in_scope x outer]
  | in_scope _ [] = Inference.reject "a term that must be closed has a free variable"

val scoped_within = rule @{thm scoped_within} "xs ys e"
val within_nil = rule @{thm scope_within_nil} "xs"
val within_cons = rule @{thm scope_within_cons} "xs y ys"

fun within outer [] = within_nil [scope_term outer] []
  | within outer ((y, _) :: rest) =
      within_cons [scope_term outer, Numerals.term y, scope_term rest]
        [in_scope y outer, within outer rest]

(* A lambda with few free variables is walked once, in the scope of just those. Otherwise each
   `let` of a chain would walk all that follow it. *)
val most_summarized = 12

fun has_summary e = is_lambda e andalso length (Terms.free e) <= most_summarized
fun own_scope e = fold (bind o Numerals.make) (Terms.free e) []

val closed_memo = lemmas ()
val summary_memo = lemmas ()

fun closed store e =
  closed_memo store [id e] (fn () => scoped_closed [term e] [scoped_inside store [] e])
and summary store e = summary_memo store [id e] (fn () => scoped_inside store (own_scope e) e)
and scoped store scope e =
  if is_closed e then scoped_weaken [scope_term scope, term e] [closed store e]
  else if has_summary e then
    let val own = own_scope e
    in scoped_within [scope_term scope, scope_term own, term e] [summary store e, within scope own] end
  else scoped_inside store scope e
and scoped_inside store scope e =
  let
    fun below inner =
      scoped_rule e (scope_term scope :: parts e) (map (scoped store inner) (children e))
  in
    (case shape e of
      EVar x => in_scope x scope
    | ELam (x, _) => below (bind x scope)
    | _ => below scope)
  end

val is_val_nat = rule @{thm is_val_nat} "n"
val is_val_lam = rule @{thm is_val_lam} "x a"

fun is_val store e =
  if is_number e then is_val_nat (parts e) []
  else if is_lambda e then is_val_lam (parts e) [closed store e]
  else Inference.reject "an argument is not a value"


(* One variable *)

val free_var = rule @{thm free_in_var} "y"
val free_lam = rule @{thm free_in_body} "y x a"
val free_child = by_shape
 ([], [], [], map (fn th => rule th "y a b") @{thms free_in_function free_in_argument},
  map (fn th => rule th "y f a b") @{thms free_in_left free_in_right},
  map (fn th => rule th "y a b c") @{thms free_in_condition free_in_then free_in_else})

fun free store y e =
  (case shape e of
    EVar _ => free_var (parts e) []
  | ELam (x, a) => free_lam (Numerals.term y :: parts e) [unequal store (y, x), free store y a]
  | _ =>
      let val (child, child_rule) = the (find_first (is_free y o fst) (children e ~~ free_child e))
      in child_rule (Numerals.term y :: parts e) [free store y child] end)

val not_free_closed = rule @{thm not_free_closed} "y e"
val not_free_bound = rule @{thm not_free_bound} "y a"
val not_free_rule = by_shape
 (rule @{thm not_free_var} "y x", no_rule, rule @{thm not_free_lam} "y x a",
  rule @{thm not_free_app} "y a b", rule @{thm not_free_prim} "y f a b",
  rule @{thm not_free_if} "y a b c")

val not_free_scoped = rule @{thm not_free_scoped} "y xs e"
val outside_nil = rule @{thm outside_scope_nil} "y"
val outside_cons = rule @{thm outside_scope_cons} "y x xs"

fun outside _ y [] = outside_nil [Numerals.term y] []
  | outside store y ((x, _) :: rest) =
      outside_cons [Numerals.term y, Numerals.term x, scope_term rest]
        [unequal store (y, x), outside store y rest]

val not_free_memo = lemmas ()

fun not_free store y e =
  if is_free y e then Inference.reject "a variable would be captured"
  else if is_closed e then not_free_closed [Numerals.term y, term e] [closed store e]
  else if has_summary e then
    let val own = own_scope e in
      not_free_scoped [Numerals.term y, scope_term own, term e] [summary store e, outside store y own]
    end
  else
    not_free_memo store [Numerals.value y, id e] (fn () =>
      let
        val from = not_free_rule e (Numerals.term y :: parts e)
        fun below () = from (map (not_free store y) (children e))
      in
        (case shape e of
          EVar x => from [unequal store (y, x)]
        | ELam (x, _) => if same_name (x, y) then not_free_bound (parts e) [] else below ()
        | _ => below ())
      end)


(* Substitution *)

val avoids_closed = rule @{thm avoids_closed} "v e"
val avoids_rule = by_shape
 (rule @{thm avoids_var} "v x", rule @{thm avoids_nat} "v n",
  rule @{thm avoids_lam} "v x a", rule @{thm avoids_app} "v a b",
  rule @{thm avoids_prim} "v f a b", rule @{thm avoids_if} "v a b c")

val avoids_memo = lemmas ()

fun avoids store v e =
  if is_closed v then avoids_closed [term v, term e] [closed store v]
  else
    avoids_memo store [id v, id e] (fn () =>
      let val binder = (case shape e of ELam (x, _) => [not_free store x v] | _ => [])
      in avoids_rule e (term v :: parts e) (binder @ map (avoids store v) (children e)) end)

val subst_fresh = rule @{thm subst_fresh} "y v e"
val subst_var = rule @{thm subst_into_var} "y v"
val subst_rule = by_shape
 (no_rule, no_rule, rule @{thm subst_into_lam} "y v x a a'",
  rule @{thm subst_into_app} "y v a b a' b'", rule @{thm subst_into_prim} "y v f a b a' b'",
  rule @{thm subst_into_if} "y v a b c a' b' c'")

fun subst store y v =
  let
    val given = [Numerals.term y, term v]
    fun below e binder =
      let val (new, equations) = split_list (map into (children e)) in
        (with_children store e new,
         subst_rule e (given @ parts e @ map term new) (binder @ equations))
      end
    and into e =
      if is_free y e then
        (case shape e of
          EVar _ => (v, subst_var given [])
        | ELam (x, _) => below e [unequal store (y, x)]
        | _ => below e [])
      else (e, subst_fresh (given @ [term e]) [not_free store y e])
  in into end


(* The outermost constructor *)

val not_number_rule = by_shape
 (rule @{thm not_number_var} "x", no_rule, rule @{thm not_number_lam} "x a",
  rule @{thm not_number_app} "a b", rule @{thm not_number_prim} "f a b",
  rule @{thm not_number_if} "a b c")
val not_lambda_rule = by_shape
 (rule @{thm not_lambda_var} "x", rule @{thm not_lambda_nat} "n", no_rule,
  rule @{thm not_lambda_app} "a b", rule @{thm not_lambda_prim} "f a b",
  rule @{thm not_lambda_if} "a b c")
val not_isval_rule = rule @{thm not_isval} "e"

fun not_number e = not_number_rule e (parts e) []
fun not_lambda e = not_lambda_rule e (parts e) []
fun not_isval e = not_isval_rule [term e] [not_number e, not_lambda e]

end
