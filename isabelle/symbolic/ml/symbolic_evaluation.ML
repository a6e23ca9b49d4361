(* The rules that evaluate a side: Run, Branch, Recall, Define, Focus and Stuck. *)

signature SYMBOLIC_EVALUATION =
sig
  val run: Goals.side -> int -> Paths.step
  val branch: Goals.side -> bool -> Refutations.T -> Paths.step
  val recall: Goals.side -> int -> int -> Refutations.T list -> Paths.step
  val define: Numerals.operator -> Polynomials.T * Polynomials.T -> Paths.step
  val focus: int -> Paths.step
  val stuck: Paths.derivation

  (* Forces a side's redex, and then moves its focus to the subterm at a depth. *)
  val force: Goals.side -> int -> Paths.step
end

structure Symbolic_Evaluation: SYMBOLIC_EVALUATION =
struct

open Open_Terms Goals
val from = Forward.from
val rule = Forward.rule

fun move which depth path = change which (Cursors.subterm (Paths.store path) depth)
fun subterm which = Cursors.focus o side which

fun number path t =
  (case Knowledge.number (Paths.known path) t of
    SOME result => result
  | NONE => Inference.reject "a value is not known to be a number")


(* Sides without a value *)

val stuck_call = from @{thm stuck_call}
val stuck_first = rule @{thm stuck_first} "f"
val stuck_second = rule @{thm stuck_second} "f"
val stuck_test = rule @{thm stuck_test} "b c"
val end_stuck = rule @{thm end_stuck} "b"

fun stuck_redex known redex =
  let
    fun beside rule other = Option.map (fn th => rule [th, snd (amounts other)])
    val callable = Knowledge.callable known
  in
    (case shape redex of
      SApp (a, b) => beside stuck_call b (Option.map snd (Knowledge.number known a))
    | SPrim (f, a, b) =>
        (case beside (stuck_first [#term f]) b (callable a) of
          NONE => beside (stuck_second [#term f]) a (callable b)
        | found => found)
    | SIf (a, b, c) => Option.map (stuck_test [term b, term c] o single) (callable a)
    | _ => NONE)
  end

fun stuck path goal =
  let val left = side Left (move Left 0 path goal) in
    (case stuck_redex (Paths.known path) (Cursors.focus left) of
      SOME th => end_stuck [Cursors.text (side Right goal)] (Cursors.frames left @ [th])
    | NONE => Inference.reject "the left side is not known to be stuck")
  end

val focus_below = rule @{thm focus_below} "b"
val focus_runs = from @{thm focus_runs}

fun focus depth rest path goal =
  let
    fun inside cursor statement =
      let val inner = Cursors.subterm (Paths.store path) depth cursor
      in Cursors.frames inner @ [rest path (start (statement (Cursors.focus inner)))] end
  in
    (case goal of
      Below (a, b) =>
        focus_below [Cursors.text b] (inside a (fn s => Below (s, bottom (Paths.store path))))
    | Runs b => focus_runs (inside b Runs))
  end


(* Forcing: where an unknown has the wrong kind, the left side is stuck. *)

fun demands redex =
  let fun needs kind t = (case shape t of SUnknown i => [(i, kind i)] | _ => []) in
    (case shape redex of
      SApp (f, _) => needs Knowledge.Function f
    | SPrim (_, a, b) => maps (needs Knowledge.Number) [a, b]
    | SIf (c, _, _) => needs Knowledge.Number c
    | _ => [])
  end

val kind_cases = from @{thm kind_cases}

fun demand (i, kind) rest path goal =
  if Knowledge.has_kind (Paths.known path) kind then rest path goal
  else
    let
      val (if_number, if_function) =
        (case kind of Knowledge.Number _ => (rest, stuck) | _ => (stuck, rest))
      fun given fact prove = Paths.suppose fact (fn more => prove more goal) path
    in kind_cases [given (Knowledge.Number i) if_number, given (Knowledge.Function i) if_function] end

fun force which depth rest path goal =
  let
    val at_redex = move which 0 path goal
    val needed = if which = Left then demands (subterm Left at_redex) else []
  in fold_rev demand needed (fn more => rest more o move which depth more) path at_redex end


(* Operators. Each function passes on the state, and the fact `Returns (p f q) (p f q) x`. *)

val define_result = from @{thm define_result}

fun name_result f (p, q) goal rest path =
  let
    val (store, n) = (Paths.store path, Paths.next path)
    val t = make store (SPrim (f, make store (SPoly p), make store (SPoly q)))
    val fact = Knowledge.Returns (t, t, make store (SPoly (Polynomials.atom n)))
  in
    define_result ([Paths.stable path, Goals.stable store n goal] @
      map (Polynomials.within (indices store) n) [p, q] @
      [Paths.suppose fact (fn more => rest (Knowledge.latest (Paths.known more)) more)
        (Paths.more_unknowns 1 path)])
  end

val remainder_at_most = from @{thm remainder_at_most}
val remainder_at_least = from @{thm remainder_at_least}

fun remainder_bounds (quotient, remainder) path =
  let
    val (((_, p, q, d), first), ((_, _, _, x), second)) =
      apply2 (Refutations.result (Paths.known path)) (quotient, remainder)
    val exact = Polynomials.exact
    val (whole, third) = Polynomials.plus (Polynomials.times (exact q, exact d), exact x)
  in
    path
    |> Paths.note (Knowledge.Bound (whole, p), remainder_at_most [first, second, third])
    |> Paths.note (Knowledge.Bound (p, whole), remainder_at_least [first, second, third])
  end

val poly_computes = from @{thm poly_computes}
val returns_computed = rule @{thm returns_computed} "\<Gamma>"

fun on_constants (f: Numerals.operator) (m, n) =
  let
    val (c, th) = #compute f (apply2 Numerals.make (m, n))
    val all = map Polynomials.constant [m, n, Numerals.value c]
  in (fst (List.last all), poly_computes (map snd all @ [th])) end

fun operate (f: Numerals.operator) (p, q) goal rest path =
  let
    val node = make (Paths.store path)
    fun computed (x, th) =
      let val t = node (SPrim (f, node (SPoly p), node (SPoly q))) in
        rest path ((t, t, node (SPoly x)), returns_computed [Knowledge.context (Paths.known path)] [th])
      end
    fun named fact more = rest more (Knowledge.returns (Paths.known more) fact)
  in
    (case (Numerals.sign f, apply2 Polynomials.as_constant (p, q)) of
      ("+", _) => computed (Polynomials.plus (apply2 Polynomials.exact (p, q)))
    | ("*", _) => computed (Polynomials.times (apply2 Polynomials.exact (p, q)))
    | (_, (SOME m, SOME n)) => computed (on_constants f (m, n))
    | ("%", _) =>
        path |> name_result (Numerals.by_sign "/") (p, q) goal (fn quotient =>
          name_result f (p, q) goal (fn remainder =>
            named remainder o remainder_bounds (quotient, remainder)))
    | _ => name_result f (p, q) goal named path)
  end

fun define f (p, q) rest path goal =
 (List.app (Paths.check_polynomial path) [p, q];
  operate f (p, q) goal (fn more => fn _ => rest more goal) path)


(* Replacing a subterm *)

val leads_by_left = from @{thm leads_by_left}
val leads_by_right = from @{thm leads_by_right}

fun use_fact which debts rest goal path ((left, right, v), returns) =
  let
    val (t, leads) = if which = Left then (left, leads_by_left) else (right, leads_by_right)
    val same =
      Matching.paying (Paths.known path) debts (fn all => Matching.matches all (subterm which goal, t))
  in replace which (v, leads [same, returns]) (rest path) goal end

fun recall which depth fact debts rest =
  force which depth (fn path => fn goal =>
    use_fact which debts rest goal path (Knowledge.returns (Paths.known path) fact))

val leads_to_then = rule @{thm leads_to_then} "side a b"
val leads_to_else = rule @{thm leads_to_else} "side a b"

fun branch which taken debt rest =
  force which 0 (fn path => fn goal =>
    (case shape (subterm which goal) of
      SIf (c, a, b) =>
        let
          val (p, test) = number path c |>> Polynomials.exact
          val (chosen, leads, bound) =
            if taken then (a, leads_to_then, (Polynomials.constant 1, p))
            else (b, leads_to_else, (p, Polynomials.constant 0))
          val on_left = if which = Left then \<^cterm>\<open>True\<close> else \<^cterm>\<open>False\<close>
          val th = leads [on_left, term a, term b] [test, Refutations.at_most bound debt (Paths.known path)]
        in replace which (chosen, th) (rest path) goal end
    | _ => Inference.reject "a redex is not an if"))

val fill_call = from @{thm fill_call}
val leads_by_call = rule @{thm leads_by_call} "\<Gamma>"
val right_leads = from @{thm right_leads}
val left_progress = from @{thm left_progress}
val runs_progress = from @{thm runs_progress}

fun call which (body, v) rest path goal =
  let
    val (result, entered) = Substitutions.enter (Paths.store path) body v
    val step = fill_call (Cursors.frames (side which goal) @ [snd (amounts v), entered])
    val after = change which (Cursors.replace result) goal
    fun with_progress rule =
      let val (lower, later) = Paths.progress path in rule [step, later, rest lower after] end
  in
    (case (which, goal) of
      (Left, _) => with_progress left_progress
    | (Right, Runs _) => with_progress runs_progress
    | (Right, Below _) =>
        right_leads [leads_by_call [Knowledge.context (Paths.known path)] [step], rest path after])
  end

(* Refutes a false bound on constants, once it is the last fact. *)
fun evident known = Refutations.sum [(Polynomials.make [(1, [])], Knowledge.latest known)] known

fun contract which rest =
  force which 0 (fn path => fn goal =>
    let fun unknown () = Inference.reject "the step of a redex is not known" in
      (case shape (subterm which goal) of
        SApp (f, v) =>
          (case shape f of SLam body => call which (body, v) rest path goal | _ => unknown ())
      | SPrim (f, a, b) =>
          operate f (apply2 (fst o number path) (a, b)) goal (use_fact which [] rest goal) path
      | SIf (c, _, _) =>
          (case Polynomials.as_constant (fst (number path c)) of
            SOME n => branch which (n <> 0) evident rest path goal
          | NONE => unknown ())
      | _ => unknown ())
    end)

fun run _ 0 rest path goal = rest path goal
  | run which count rest path goal = contract which (run which (count - 1) rest) path goal

end
