(* A side of a goal: a subterm that evaluation reaches, inside its frames. *)

signature CURSORS =
sig
  type T
  val start: Open_Terms.T -> T
  val focus: T -> Open_Terms.T

  (* The side as the goal states it. Moving the focus does not change that, but `replace` does. *)
  val text: T -> cterm
  val replace: Open_Terms.T -> T -> T

  (* `text = fill K focus` and `surrounds n K`, for a given n or for any. *)
  val frames_at: Open_Terms.store -> int -> T -> thm list
  val frames: T -> thm list
  val within: Open_Terms.store -> int -> T -> thm

  (* Moves to the next redex and then out of so many frames, or rejects. *)
  val subterm: Open_Terms.store -> int -> T -> T

  (* The whole term t, and `text = t`. *)
  val whole: Open_Terms.store -> T -> Open_Terms.T * thm
end

structure Cursors: CURSORS =
struct

open Open_Terms
val from = Forward.from
val rule = Forward.rule

(* All frames up to some one, as a term K with `surrounds scope K`. *)
type context = {term: cterm, scope: int, surrounds: thm}

(* The term `parent` with a hole for one child. *)
type frame = {parent: Open_Terms.T, hole: int, context: context}

datatype T = Cursor of {frames: frame list, focus: Open_Terms.T, split: thm}

fun context ([]: frame list) = {term = \<^cterm>\<open>Hole\<close>, scope = 0, surrounds = @{thm surrounds_hole}}
  | context (frame :: _) = #context frame

val fill_hole = rule @{thm fill_hole} "a"
val fill_same = rule @{thm fill_same} "K s"

fun start t = Cursor {frames = [], focus = t, split = fill_hole [term t] []}

fun focus (Cursor cursor) = #focus cursor
fun text (Cursor cursor) = Forward.last_but_one (#split cursor)

fun replace t (Cursor {frames, ...}) =
  Cursor {frames = frames, focus = t, split = fill_same [#term (context frames), term t] []}

val surrounds_more = from @{thm surrounds_more}
val fill_within = from @{thm fill_within}

fun surrounds store n frames =
  Indices.widen (indices store) surrounds_more (#scope (context frames), n)
    (#surrounds (context frames))

fun frames_at store n (Cursor {frames, split, ...}) = [split, surrounds store n frames]
fun frames (Cursor {frames, split, ...}) = [split, #surrounds (context frames)]

fun within store n cursor =
  fill_within (frames_at store n cursor @ [fits store (0, n) (focus cursor)])


(* One frame *)

(* For each child that may be evaluated, the rule for `parent = fill L child`. *)
val holes = by_shape
 ([], [rule @{thm fill_function} "a b", rule @{thm fill_argument} "a b"],
  [rule @{thm fill_first} "f a b", rule @{thm fill_second} "f a b"],
  [rule @{thm fill_test} "a b c"])

fun opening parent hole = nth (holes parent) hole (parts parent) []

val surrounds_function = from @{thm surrounds_function}
val surrounds_argument = from @{thm surrounds_argument}
val surrounds_first = rule @{thm surrounds_first} "f"
val surrounds_second = rule @{thm surrounds_second} "f"
val surrounds_test = from @{thm surrounds_test}
val surrounds_nested = rule @{thm surrounds_nested} "K"

fun layer store n parent hole =
  let
    val fit = fits store (0, n)
    fun passed a = [fit a, snd (amounts a)]
  in
    (case (shape parent, hole) of
      (SApp (_, b), 0) => surrounds_function [fit b]
    | (SApp (a, _), _) => surrounds_argument (passed a)
    | (SPrim (f, _, b), 0) => surrounds_first [#term f] [fit b]
    | (SPrim (f, a, _), _) => surrounds_second [#term f] (passed a)
    | _ => surrounds_test (map fit (tl (children parent))))
  end

val fill_down = rule @{thm fill_down} "K"
val fill_up = from @{thm fill_up}

fun down store hole (Cursor {frames, focus = parent, split}) =
  let
    val outer = context frames
    val n = Int.max (#scope outer, scope parent)
    val inner = layer store n parent hole
    val all =
     {term = Inference.apply \<^cterm>\<open>Nested\<close> [#term outer, Forward.last inner], scope = n,
      surrounds = surrounds_nested [#term outer] [surrounds store n frames, inner]}
  in
    Cursor {frames = {parent = parent, hole = hole, context = all} :: frames,
      focus = nth (children parent) hole,
      split = fill_down [#term outer] [split, opening parent hole]}
  end

fun up store (Cursor {frames = {parent, hole, ...} :: outer, focus = child, split}) =
      let val t = with_children store parent (nth_map hole (K child) (children parent))
      in Cursor {frames = outer, focus = t, split = fill_up [split, opening t hole]} end
  | up _ _ = Inference.reject "a side has no such subterm"


(* Many frames *)

fun descend store cursor =
  let val t = focus cursor in
    (case find_index (not o is_value) (take (length (holes t)) (children t)) of
      ~1 => cursor
    | hole => descend store (down store hole cursor))
  end

fun subterm store depth cursor =
  cursor |> is_value (focus cursor) ? up store |> descend store |> funpow depth (up store)

val fill_whole = from @{thm fill_whole}

fun whole _ (Cursor {frames = [], focus = t, split}) = (t, fill_whole [split])
  | whole store cursor = whole store (up store cursor)

end
