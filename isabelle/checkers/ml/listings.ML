(* Lists as shared terms, with all that is proved of their members in linear time. *)

signature LISTINGS =
sig
  (* The rules for one type of member. *)
  type kind
  val kind: ctyp -> kind

  type 'a T
  val make: kind -> ('a -> cterm) -> 'a list -> 'a T
  val term: 'a T -> cterm
  val members: 'a T -> 'a list
  val carrying: ('a -> 'b) -> 'a T -> 'b T  (* the same term *)

  (* The first member that passes a test, with `x : set xs`. *)
  val find: ('a -> bool) -> 'a T -> ('a * thm) option

  (* `each P xs`, from a proof for each member, which are made in order. *)
  val each: cterm -> ('a -> thm) -> 'a T -> thm

  (* The terms 0, Suc 0 and so on, and for each member `xs ! i = x`. *)
  val indices: int -> cterm vector
  val places: cterm vector -> 'a T -> ('a * thm) vector
end

structure Listings: LISTINGS =
struct

type kind =
 {empty: cterm, cons: cterm, none: Inference.rule, more: Inference.rule,
  tail: Inference.rule * Inference.rule * Inference.rule,
  place: Inference.rule * Inference.rule * Inference.rule}

fun kind T : kind =
  let
    val typed = Thm.instantiate' [SOME T] []
    val rule = Inference.rule o typed
    val (empty, cons) = (Drule.dest_term (typed @{thm term_nil}), Drule.dest_term (typed @{thm term_cons}))
  in
   {empty = empty, cons = cons,
    none = rule @{thm each_nil} "P", more = rule @{thm each_cons} "P x xs",
    tail = (rule @{thm tail_whole} "xs", rule @{thm tail_head} "x xs ys", rule @{thm tail_next} "x xs ys"),
    place =
      (rule @{thm place_start} "ys", rule @{thm place_head} "i x xs ys", rule @{thm place_next} "i x xs ys")}
  end

(* A member comes with its term, that of the list after it, and `x : set xs`. *)
datatype 'a T = Listing of kind * cterm * ('a * cterm * cterm * thm) list

fun make (kind as {empty, cons, tail = (whole, head, next), ...}: kind) term items =
  let
    fun add item (parts, xs) =
      let val x = term item in ((item, x, xs) :: parts, Inference.apply cons [x, xs]) end
    val (parts, all) = fold_rev add items ([], empty)
    fun member (item, x, xs) within =
      ((item, x, xs, head [x, xs, all] [within]), next [x, xs, all] [within])
  in Listing (kind, all, fst (fold_map member parts (whole [all] []))) end

fun term (Listing (_, all, _)) = all
fun members (Listing (_, _, parts)) = map (fn (item, _, _, _) => item) parts

fun carrying f (Listing (kind, all, parts)) =
  Listing (kind, all, map (fn (item, x, xs, th) => (f item, x, xs, th)) parts)

fun find test (Listing (_, _, parts)) =
  get_first (fn (item, _, _, th) => if test item then SOME (item, th) else NONE) parts

fun each P prove (Listing ({none, more, ...}, _, parts)) =
  let val proofs = map (fn (item, x, xs, _) => (x, xs, prove item)) parts
  in fold_rev (fn (x, xs, th) => fn rest => more [P, x, xs] [th, rest]) proofs (none [P] []) end

fun indices count =
  fold_map (fn _ => fn i => (i, Thm.apply \<^cterm>\<open>Suc\<close> i)) (1 upto count) \<^cterm>\<open>0 :: nat\<close>
  |> fst |> Vector.fromList

fun places indices (Listing ({place = (start, head, next), ...}, all, parts)) =
  let
    fun place (item, x, xs, _) (i, rest) =
      let val terms = [Vector.sub (indices, i), x, xs, all]
      in ((item, head terms [rest]), (i + 1, next terms [rest])) end
  in Vector.fromList (fst (fold_map place parts (0, start [all] []))) end

end
