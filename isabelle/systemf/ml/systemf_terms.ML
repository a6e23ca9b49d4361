(* Goals about System F programs, restated on plain constructors of the extension. *)

signature SYSTEMF_TERMS =
sig
  (* The arguments of a constant's application. *)
  val arguments: cterm -> cterm list

  (* `in_extension prove ctxt goal` unfolds the program's definitions, embeds it if it is in the
     AFP's language, and hands the judgment that results to `prove`. *)
  val in_extension: (cterm -> thm) -> Proof.context -> cterm -> thm
end

structure SystemF_Terms: SYSTEMF_TERMS =
struct

fun arguments t = snd (Drule.strip_comb t)

(* No constructor is a term by itself, so each constant that is one names a definition. *)
fun add_definitions ctxt = fold_aterms
  (fn Const (c, T) => (fn found =>
        if (T = \<^typ>\<open>exp\<close> orelse T = \<^typ>\<open>aexp\<close>) andalso not (Symtab.defined found c) then
          let val equation = Inference.definition ctxt c
          in add_definitions ctxt (Thm.prop_of equation) (Symtab.update (c, equation) found) end
        else found)
    | _ => I)

val embedding = @{thms embed.simps Ea_embed [symmetric] typed_embed [symmetric]}

fun in_extension prove ctxt goal =
  let
    val definitions = map snd (Symtab.dest (add_definitions ctxt (Thm.term_of goal) Symtab.empty))
    val restated = Compat.rewrite_only ctxt (embedding @ definitions) goal
    val proof = prove (Thm.dest_arg (Thm.rhs_of restated))
  in Thm.equal_elim (Thm.symmetric restated) proof end

end
