(* The side conditions of the laws, for terms with unknowns in them. Each tactic solves its goal,
   or fails. *)

signature SHAPES =
sig
  (* A goal's context, with its hypotheses as rules. *)
  type setting
  val setting: Proof.context -> thm list -> setting
  val context: setting -> Proof.context
  val facts: setting -> thm list

  (* Takes a theorem's quantifiers and conjunctions apart, and restates a claim as an equivalence. *)
  val as_rules: thm -> thm list

  val on_goal: (term -> int -> tactic) -> int -> tactic
  val by: setting -> thm list -> int -> tactic
  val definition: setting -> term -> thm option
  val is_recursive: setting -> term -> bool
  val is_known: setting -> term -> bool  (* whether a proposition is a hypothesis *)

  val arithmetic: setting -> int -> tactic
  val closed: setting -> int -> tactic  (* FV e = {} *)
  val substitutes: setting -> int -> tactic  (* subst x v e = ?r *)
  val value: setting -> int -> tactic  (* is_val e *)
  val recursive: setting -> int -> tactic  (* recursive e ?g ?L *)
  val function: setting -> int -> tactic  (* run e OFun *)
  val halts: setting -> int -> tactic
  val needs: setting -> int -> tactic  (* needs e ?s, with one result for each strict part *)
  val faulty: setting -> int -> tactic  (* E e [] = {} *)
  val same: setting -> int -> tactic  (* a = b, but for arithmetic *)
  val premise: setting -> int -> tactic  (* whichever of these a hypothesis asks for *)
end

structure Shapes: SHAPES =
struct

datatype setting = Setting of {context: Proof.context, facts: thm list, store: Terms.store}

fun context (Setting s) = #context s
fun facts (Setting s) = #facts s

val one_is_one = Compat.meta_equation @{thm One_nat_def [symmetric]}

fun as_rules th =
  let fun with_each rules = map_filter (fn rule => try (op RS) (th, rule)) rules in
    (case with_each @{thms spec mp conjunct1 conjunct2} of
      [] => th :: with_each @{thms run_equiv bad_equiv halts_equiv value_closed}
    | parts => maps as_rules parts)
  end

fun setting ctxt hypotheses =
  let val tidy = Conv.fconv_rule (Compat.rewrite_only ctxt [one_is_one])
  in Setting {context = ctxt, facts = maps (as_rules o tidy) hypotheses, store = Terms.new_store ctxt} end

fun on_goal tac = SUBGOAL (fn (goal, i) =>
  (case try HOLogic.dest_Trueprop (Logic.strip_assums_concl goal) of
    SOME statement => tac statement i
  | NONE => no_tac))

fun by s = resolve_tac (context s)
fun by_fact s = SOLVED' (by s (facts s))

fun is_known s t = exists (fn th => Thm.prop_of th aconv HOLogic.mk_Trueprop t) (facts s)

fun definition s (Const (c, \<^typ>\<open>exp\<close>)) = try (Inference.definition (context s)) c
  | definition _ _ = NONE

fun arithmetic s =
  let
    val ctxt = context s
    val about_terms = exists_type (exists_subtype (fn T => T = \<^typ>\<open>exp\<close>)) o Thm.prop_of
  in
    SOLVED' (Method.insert_tac ctxt (filter_out about_terms (facts s))
      THEN' (asm_full_simp_tac ctxt ORELSE' K all_tac) THEN_ALL_NEW Lin_Arith.tac ctxt)
  end

fun distinct_names s = SOLVED' (simp_tac (context s))


(* Variables *)

fun closed_constant (s as Setting {store, ...}) c =
  let
    val goal = HOLogic.mk_Trueprop (HOLogic.mk_eq (\<^term>\<open>FV\<close> $ c, \<^term>\<open>{} :: nat set\<close>))
    fun prove () =
      Variables.closed store (Terms.expand store c)
      |> Terms.restate store (Thm.cterm_of (context s) goal)
  in by s (the_list (try prove ())) end

fun is_constructor e = Terms.is_plain e andalso not (is_Const e)

fun in_scope s i st =
  (by s @{thms scoped_here} ORELSE' (by s @{thms scoped_there} THEN' in_scope s)) i st

fun scoped s = on_goal (fn
    _ $ _ $ (Const (\<^const_name>\<open>EVar\<close>, _) $ _) => in_scope s
  | _ $ _ $ e =>
      if is_constructor e
      then by s @{thms scoped_nat scoped_lam scoped_app scoped_prim scoped_if} THEN_ALL_NEW scoped s
      else by s @{thms scoped_weaken} THEN' (by_fact s ORELSE' closed_constant s e)
  | _ => K no_tac)

fun closed s = DETERM o (by s @{thms scoped_closed} THEN' scoped s)

fun substitutes s = DETERM o on_goal (fn
    Const (\<^const_name>\<open>HOL.eq\<close>, _) $ (_ $ _ $ _ $ e) $ _ =>
      if is_constructor e then
        by s @{thms subst_into_var subst_shadowed subst_number} ORELSE'
          (by s @{thms subst_other subst_into_lam subst_into_app subst_into_prim subst_into_if}
            THEN_ALL_NEW substitutes s)
      else by s @{thms subst_closed} THEN' closed s
  | _ => distinct_names s)


(* Values *)

fun value s =
  by s @{thms is_val_nat} ORELSE' (by s @{thms is_val_lam} THEN' closed s) ORELSE' by_fact s

fun unfolded s ct =
  (case definition s (Thm.term_of ct) of
    SOME equation => (Conv.rewr_conv equation then_conv unfolded s) ct
  | NONE => Conv.all_conv ct)

fun in_statement s conv =
  CONVERSION (Conv.params_conv ~1 (K (Conv.concl_conv ~1 (Conv.arg_conv conv))) (context s))

fun recursive s =
  let val shown = unfolded s then_conv Conv.try_conv (Conv.binop_conv (unfolded s)) in
    in_statement s (Conv.fun_conv (Conv.arg1_conv shown))
      THEN' by s @{thms recursiveI} THEN' distinct_names s THEN' closed s
  end

fun is_recursive s e =
  \<^term>\<open>recursive\<close> $ e $ Var (("g", 0), \<^typ>\<open>nat\<close>) $ Var (("L", 0), \<^typ>\<open>exp\<close>)
  |> HOLogic.mk_Trueprop |> Thm.cterm_of (context s) |> Goal.init
  |> SINGLE (recursive s 1) |> is_some

fun function s = FIRST'
 [by_fact s,
  in_statement s (Conv.arg1_conv (unfolded s)) THEN' by s @{thms lambda_function},
  by s @{thms recursive_function} THEN' recursive s]

fun halts s = FIRST'
 [by s @{thms value_halts} THEN' value s, by s @{thms function_halts} THEN' function s, by_fact s]

fun needs s i st =
  (by s @{thms needs_itself} APPEND'
    (by s @{thms needs_function needs_argument needs_left needs_right needs_condition} THEN' needs s))
    i st

fun faulty s =
  by s @{thms needs_meaning} THEN' needs s THEN'
    (by s @{thms number_called} ORELSE'
      (by s @{thms function_first function_second function_tested} THEN' function s))


(* Hypotheses *)

fun same s i st =
  DETERM (FIRST'
   [by s @{thms refl},
    by s @{thms same_number} THEN'
      on_goal (fn t => if exists_subterm is_Var t then K no_tac else arithmetic s),
    by s @{thms same_constructors} THEN_ALL_NEW same s] i) st

fun premise s = FIRST' [by_fact s, closed s, value s, arithmetic s]

end
