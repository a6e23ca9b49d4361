(* The steps that name a value: Name, Bind, Have and Apply. *)

signature SYMBOLIC_NAMING =
sig
  val name: Paths.step
  val bind: int -> Open_Terms.T -> Paths.derivation -> Paths.step
  val have: Polynomials.T -> Open_Terms.T -> Paths.derivation -> Paths.step
  val apply: Paths.step
end

structure Symbolic_Naming: SYMBOLIC_NAMING =
struct

open Open_Terms Goals
val from = Forward.from

val bind_number = from @{thm bind_number}
val bind_unknown = from @{thm bind_unknown}

(* Names the left's focus, which `derivation` puts below `partner`. *)
fun bind_focus partner derivation rest path goal =
  let
    val (store, n) = (Paths.store path, Paths.next path)
    val s = Cursors.focus (side Left goal)
    val shared = Cursors.frames_at store n (side Left goal) @ [Paths.stable path]
    val premise = derivation path (start (Below (s, partner)))
    fun named v =
      Paths.suppose (Knowledge.Returns (s, partner, v))
        (fn more => rest more (change Left (Cursors.replace v) goal))
  in
    (case shape partner of
      SPoly _ => bind_number (shared @ [premise, named partner path])
    | _ =>
        bind_unknown (shared @ map (fits store (0, n)) [s, partner] @
          [Cursors.within store n (side Right goal), premise,
           named (make store (SUnknown n)) (Paths.more_unknowns 1 path)]))
  end

fun bind depth partner derivation rest path =
 (Paths.check_term path partner;
  Symbolic_Evaluation.force Left depth (bind_focus partner derivation rest) path)

fun name rest =
  Symbolic_Evaluation.force Left 0 (fn path => fn goal =>
    bind_focus (Cursors.focus (side Left goal)) (Symbolic_Ends.same []) rest path goal)

val have_number = from @{thm have_number}

fun have p t derivation rest path goal =
  let val v = make (Paths.store path) (SPoly p) in
    List.app (Paths.check_term path) [v, t];
    have_number [is_goal goal, derivation path (start (Below (v, t))),
      Paths.suppose (Knowledge.Returns (v, t, v)) (fn more => rest more goal) path]
  end

val apply_lambda = from @{thm apply_lambda}
val apply_unknown = from @{thm apply_unknown}

fun apply_to (f, g) rest path =
  let
    val (store, n) = (Paths.store path, Paths.next path)
    fun callable t =
      (case Knowledge.callable (Paths.known path) t of
        SOME th => th
      | NONE => Inference.reject "a side is not known to be a function")
    val (left, right) = apply2 callable (f, g)
    val (lower, later) = Paths.progress path
    val shared = later :: Paths.stable lower :: map (fits store (0, n)) [f, g]
    val x = make store (SUnknown n)
    fun from_left a more = rest more (start (Below (a, make store (SApp (g, x)))))
  in
    (case shape f of
      SLam body =>
        let val (a, entered) = Substitutions.enter store body x
        in apply_lambda (shared @ [right, entered, from_left a (Paths.more_unknowns 1 lower)]) end
    | _ =>
        let val (call, y) = apply2 (make store) (SApp (f, x), SUnknown (n + 1)) in
          apply_unknown (shared @ [left, right, Indices.successor (indices store) n,
            Paths.suppose (Knowledge.Returns (call, call, y)) (from_left y)
              (Paths.more_unknowns 2 lower)])
        end)
  end

fun apply rest path = two_sided (Paths.store path) (fn sides => apply_to sides rest path)

end
