(* The left side of an entailment: a chain of assertions, each added to those before it.

   Besides its parent, each link knows one far ancestor, as in a skew-binary list. So a theorem that
   was proved early on a path is brought to its end in logarithmically many inferences. *)

signature HYPOTHESES =
sig
  type T
  val root: cterm -> T
  val term: T -> cterm

  (* An assertion F that holds from some link on. It gives `entails \<Gamma> F` for each later \<Gamma>. *)
  type proof = T -> thm
  val keep: T -> thm -> proof
  val assume: cterm -> T -> T * proof
end

structure Hypotheses: HYPOTHESES =
struct

(* An ancestor \<Delta> comes with `entails \<Gamma> \<Delta>`. *)
datatype T = Root of cterm | Link of {term: cterm, depth: int, parent: T * thm, jump: T * thm}

type proof = T -> thm

val root = Root

fun term (Root t) = t
  | term (Link link) = #term link

fun depth (Root _) = 0
  | depth (Link link) = #depth link

val earlier = Forward.rule @{thm entails_earlier} "\<Gamma> F"
val latest = Forward.rule @{thm entails_latest} "\<Gamma> F"
val trans = Forward.from @{thm entails_trans}

fun keep origin th (here as Link {parent, jump, ...}) =
      if depth here = depth origin then th
      else
        let val (next, step) = if depth (fst jump) >= depth origin then jump else parent
        in trans [step, keep origin th next] end
  | keep _ th (Root _) = th

fun jump_from (old as Link {jump = (near as Link {jump = (far, second), ...}, first), ...}, step) =
      if depth old - depth near = depth near - depth far
      then (far, trans [trans [step, first], second]) else (old, step)
  | jump_from parent = parent

fun assume assertion old =
  let
    val parts = [term old, assertion]
    val parent = (old, earlier parts [])
    val new =
      Link {term = Inference.apply \<^cterm>\<open>Both\<close> parts, depth = depth old + 1, parent = parent,
        jump = jump_from parent}
  in (new, keep new (latest parts [])) end

end
