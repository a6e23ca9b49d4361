(* Rules that read their variables off their premises, in constant time.

   A term that is read off a theorem is a copy of the one in the store, down to the variables of the
   rule that made the theorem. A rule that is applied along a recursion is therefore given its terms:
   otherwise copies pile up, and the kernel must compare them node by node. *)

signature FORWARD =
sig
  (* As `Inference.rule`, but a variable that is not listed must occur in a premise. *)
  val rule: thm -> string -> Inference.rule
  val from: thm -> thm list -> thm

  (* The last argument of a theorem's predicate, and the one before it. *)
  val last: thm -> cterm
  val last_but_one: thm -> cterm
end

structure Forward: FORWARD =
struct

fun places (Var ((x, _), _)) here = [(x, here)]
  | places (f $ a) here = places f (Thm.dest_fun o here) @ places a (Thm.dest_arg o here)
  | places _ _ = []

fun rule thm names =
  let
    val given = space_explode " " names
    val found =
      Thm.prems_of thm
      |> map_index (fn (i, premise) => places premise (fn premises => Thm.cprop_of (nth premises i)))
      |> flat |> distinct (eq_fst (op =)) |> filter_out (member (op =) given o fst)
    val complete = Inference.rule thm (space_implode " " (given @ map fst found))
  in
    fn terms => fn premises => complete (terms @ map (fn (_, read) => read premises) found) premises
  end

fun from thm = rule thm "" []

val last = Thm.dest_arg o Thm.dest_arg o Thm.cprop_of
val last_but_one = Thm.dest_arg1 o Thm.dest_arg o Thm.cprop_of

end
