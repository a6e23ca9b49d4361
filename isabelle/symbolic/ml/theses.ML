(* From a claim's statement to its sequents and back.

   The words of the evidence are `HEAD {using HEAD} proof PROOF`, where a HEAD is
   `[where TREE] [result TREE]`. The heads give the arithmetic of the claim and of each claim that
   it uses, since several terms can have one spelling in HOL. They are checked like all the rest. *)

signature THESES =
sig
  (* `prove ctxt earlier words statement` *)
  val prove: Proof.context -> thm list -> string list -> cterm -> thm
end

structure Theses: THESES =
struct

open Open_Terms Goals
val from = Forward.from
val rule = Forward.rule

(* A claim at one valuation. *)
type claim =
 {store: store, valuation: cterm, translation: Translation.T,
  condition: Open_Terms.T option, result: Open_Terms.T option}

fun claim_at ctxt store (condition, result) valuation variables : claim =
 {store = store, valuation = valuation, condition = condition, result = result,
  translation = Translation.make ctxt store valuation variables}

fun wrong_form () = error "A statement does not have the form of a claim"

fun conclusion ({condition = NONE, ...}: claim) t = t
  | conclusion _ (Const (\<^const_name>\<open>implies\<close>, _) $ _ $ t) = t
  | conclusion _ _ = wrong_form ()

val guarded_always = rule @{thm guarded_always} "\<rho> t u"
val guarded_if = rule @{thm guarded_if} "t u"

fun guard ({store, valuation, translation, condition, ...}: claim) otherwise t =
  (case condition of
    NONE => (t, guarded_always [valuation, term t, term otherwise] [])
  | SOME c =>
      (make store (SIf (c, t, otherwise)),
       guarded_if [term t, term otherwise] [Translation.decides translation c]))


(* The goals of a statement S, and `(P --> S) = holds_at \<rho> G` for their conjunction G *)

val thesis_equivalent = from @{thm thesis_equivalent}
val thesis_evaluates = from @{thm thesis_evaluates}
val thesis_halts = from @{thm thesis_halts}
val thesis_diverges = from @{thm thesis_diverges}

fun goals (claim as {store, translation, result, ...}: claim) statement =
  let
    val erase = Translation.erase translation
    val guarded = guard claim (bottom store)
  in
    (case (conclusion claim statement, result) of
      (Const (\<^const_name>\<open>ctx_equiv\<close>, _) $ d $ e, NONE) =>
        let
          val ((a, left), (b, right)) = apply2 erase (d, e)
          val ((g, first), (h, second)) = apply2 guarded (a, b)
        in ([Below (g, b), Below (h, a)], thesis_equivalent [left, right, first, second]) end
    | (Const (\<^const_name>\<open>run\<close>, _) $ e $ _, SOME t) =>
        let val ((b, right), (g, left)) = (erase e, guarded t)
        in ([Below (g, b)], thesis_evaluates [right, Translation.calculates translation t, left]) end
    | (Const (\<^const_name>\<open>Ex\<close>, _) $ Abs (_, _, _ $ (_ $ e $ _) $ _), NONE) =>
        let
          val ((b, right), (g, left)) = (erase e, guarded (zero store))
          val discarded = make store (SApp (make store (SLam (zero store)), b))
        in ([Below (g, discarded)], thesis_halts [right, left]) end
    | (Const (\<^const_name>\<open>conj\<close>, _) $ _ $ (Const (\<^const_name>\<open>run\<close>, _) $ e $ _), NONE) =>
        let
          val (a, erased) = erase e
          val (g, left) = guarded a
        in ([Below (g, bottom store)], thesis_diverges [erased, left]) end
    | _ => wrong_form ())
  end

fun sequent count goal : Paths.sequent = {count = count, facts = [], goal = goal}

val any_valuation = \<^cterm>\<open>valuation :: valuation\<close>


(* An earlier claim *)

val variable_any = rule @{thm variable_any} "\<rho> i"
val statement_guard = from @{thm statement_guard}
val statement_gives = from @{thm statement_gives}
val holds_at_first = from @{thm holds_at_first}
val holds_at_second = from @{thm holds_at_second}
val sequent_if_holds = rule @{thm sequent_if_holds} "b"

(* Puts the numbers of the valuation for the quantified variables. *)
fun specialize ctxt variables th =
  (case HOLogic.dest_Trueprop (Thm.prop_of th) of
    Const (\<^const_name>\<open>All\<close>, _) $ _ =>
      let
        val same = variable_any [any_valuation, Indices.term (length variables)] []
        val n = Forward.last same
      in
        specialize ctxt (variables @ [(Thm.term_of n, same)])
          (th RS Drule.infer_instantiate' ctxt [NONE, SOME n] @{thm spec})
      end
  | statement => (variables, statement, th))

fun known_sequents ctxt store (head, general) =
  let
    val (variables, statement, th) = specialize ctxt [] general
    val (all, meaning) = goals (claim_at ctxt store head any_valuation variables) statement
    val holds = statement_gives [meaning, if is_some (fst head) then th else statement_guard [th]]
    val each = if length all = 2 then [holds_at_first [holds], holds_at_second [holds]] else [holds]
    fun known (goal as Below (a, b)) th =
          (sequent (length variables) goal,
           sequent_if_holds [term b]
             [fits store (0, scope a) a, Thm.forall_intr any_valuation th])
      | known _ _ = wrong_form ()
  in map2 known all each end


(* The claim to prove *)

val variable_here = rule @{thm variable_here} "\<rho> i n"
val variable_there = rule @{thm variable_there} "m"

(* Puts free variables for the quantified ones, and builds a valuation of them. *)
fun fix ctxt store (valuation, variables) (Const (\<^const_name>\<open>All\<close>, _) $ body) =
      let
        val j = length variables
        val x = Free ("quantified " ^ string_of_int j, HOLogic.natT)
        val given = [valuation, Indices.term j, Thm.cterm_of ctxt x]
        fun pass (i, (y, th)) =
          (y, variable_there [List.last given] [Indices.unequal (indices store) (i, j), th])
      in
        fix ctxt store
          (Inference.apply \<^cterm>\<open>with_number\<close> given,
           map_index pass variables @ [(x, variable_here given [])])
          (Term.betapply (body, x))
      end
  | fix _ _ fixed statement = (fixed, statement)

val entails_both = from @{thm entails_both}
val holds_at_sequent = rule @{thm holds_at_sequent} "\<rho>"
val statement_from = from @{thm statement_from}
val statement_plain = from @{thm statement_plain}
val thesis_runs = from @{thm thesis_runs}

(* `derive` proves `holds_at \<rho> G` for the conjunction of some goals. *)
fun conclude (claim as {store, translation, ...}: claim) statement derive =
  (case conclusion claim statement of
    Const (\<^const_name>\<open>diverge\<close>, _) $ e =>
      let
        val half = make store (SLam (make store (SApp (apply2 (make store) (SVar 0, SVar 0)))))
        val (b, erased) = Translation.erase translation e
        val (g, guarded) = guard claim (make store (SApp (half, half))) b
      in thesis_runs [erased, guarded, derive [Runs g]] end
  | _ => let val (all, meaning) = goals claim statement in statement_from [meaning, derive all] end)

fun evidence store =
  let
    fun part keyword = Scan.option (Evidence.keyword keyword |-- Symbolic_Proofs.tree store)
    val head = part "where" -- part "result"
  in
    head -- Scan.repeat (Evidence.keyword "using" |-- head) --| Evidence.keyword "proof" --
    Symbolic_Proofs.parse store
  end

fun prove ctxt earlier words goal =
  let
    val store = new_store ()
    val ((head, heads), proof) = Evidence.read (evidence store) words
    val _ = Inference.require (length heads = length earlier) "it uses another number of claims"
    val ((valuation, variables), statement) =
      fix ctxt store (any_valuation, []) (HOLogic.dest_Trueprop (Thm.term_of goal))
    fun derive all =
      proof (maps (known_sequents ctxt store) (heads ~~ earlier)) (map (sequent (length variables)) all)
      |> foldr1 (fn (first, second) => entails_both [first, second])
      |> single |> holds_at_sequent [valuation]
  in
    conclude (claim_at ctxt store head valuation variables) statement derive
    |> is_none (fst head) ? (statement_plain o single)
    |> fold_rev (fn (x, _) => fn th => Thm.forall_intr (Thm.cterm_of ctxt x) th COMP @{thm allI}) variables
  end
  handle THM _ => Inference.reject "it proves another statement"

end
