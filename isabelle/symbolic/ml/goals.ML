(* Goals, as a sequent states them and as the rules work on them. *)

signature GOALS =
sig
  datatype side = Left | Right
  datatype 'a goal = Below of 'a * 'a | Runs of 'a
  type statement = Open_Terms.T goal
  type T = Cursors.T goal
  val start: statement -> T
  val assertion: T -> cterm
  val stable: Open_Terms.store -> int -> T -> thm
  val is_goal: T -> thm

  (* Each rejects the left side of Runs. *)
  val side: side -> T -> Cursors.T
  val change: side -> (Cursors.T -> Cursors.T) -> T -> T

  (* Proves a goal from its statement in whole terms. *)
  val stated: Open_Terms.store -> (statement -> thm) -> T -> thm
  val two_sided: Open_Terms.store -> (Open_Terms.T * Open_Terms.T -> thm) -> T -> thm

  (* Proves a goal from the one in which a side's focus s is v, given `Leads side s v`. *)
  val replace: side -> Open_Terms.T * thm -> (T -> thm) -> T -> thm
end

structure Goals: GOALS =
struct

val from = Forward.from

datatype side = Left | Right
datatype 'a goal = Below of 'a * 'a | Runs of 'a
type statement = Open_Terms.T goal
type T = Cursors.T goal

fun start (Below sides) = Below (apply2 Cursors.start sides)
  | start (Runs b) = Runs (Cursors.start b)

fun by_form (below, _) f (Below (a, b)) = below [f a, f b]
  | by_form (_, runs) f (Runs b) = runs [f b]

val assertion: T -> cterm =
  by_form (apply2 Inference.apply (\<^cterm>\<open>Below\<close>, \<^cterm>\<open>Runs\<close>)) Cursors.text

val stable_rules = (from @{thm stable_below}, from @{thm stable_runs})

fun stable store n = by_form stable_rules (Cursors.within store n)

val is_goal_below = Forward.rule @{thm is_goal_below} "a b"
val is_goal_runs = Forward.rule @{thm is_goal_runs} "b"

fun is_goal goal = by_form (is_goal_below, is_goal_runs) Cursors.text goal []

fun no_left () = Inference.reject "the goal has no left side"

fun side Left (Below (a, _)) = a
  | side Right (Below (_, b)) = b
  | side Right (Runs b) = b
  | side Left (Runs _) = no_left ()

fun change Left f (Below (a, b)) = Below (f a, b)
  | change Right f (Below (a, b)) = Below (a, f b)
  | change Right f (Runs b) = Runs (f b)
  | change Left _ (Runs _) = no_left ()

val below_equal = from @{thm below_equal}
val runs_equal = from @{thm runs_equal}

fun stated store prove (Below sides) =
      let val ((a, left), (b, right)) = apply2 (Cursors.whole store) sides
      in below_equal [left, right, prove (Below (a, b))] end
  | stated store prove (Runs cursor) =
      let val (b, right) = Cursors.whole store cursor in runs_equal [right, prove (Runs b)] end

fun two_sided store prove = stated store (fn Below sides => prove sides | Runs _ => no_left ())

val leads_inside = from @{thm leads_inside}
val left_leads = from @{thm left_leads}
val right_leads = from @{thm right_leads}
val runs_leads = from @{thm runs_leads}

fun replace which (v, leads) prove goal =
  (case (which, goal) of (Left, _) => left_leads | (_, Below _) => right_leads | _ => runs_leads)
    [leads_inside (Cursors.frames (side which goal) @ [leads]),
     prove (change which (Cursors.replace v) goal)]

end
