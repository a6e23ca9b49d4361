section \<open>Auditing theorems for oracles and axioms\<close>

theory Audit
  imports Main
  keywords "certify_audit" "certify_audit_library" "certify_obligation" :: thy_decl
begin

text \<open>
  Every generated theory ends with \<open>certify_audit (kernel) thm\<^sub>1 \<dots> thm\<^sub>n\<close>. The command fails,
  and the build with it, unless

    \<^item> each name is a theorem of this very theory,
    \<^item> their proofs use no oracle, which rules out a skipped proof too,
    \<^item> each axiom beyond those of \<open>Main\<close> only introduces a constant or a type, and
    \<^item> the option that permits skipped proofs is off.

  With \<open>(eval)\<close> in place of \<open>(kernel)\<close>, the code generator's oracle is allowed and no other.
  The command then exports one line for each theorem, which is the evidence that the tool reads.
\<close>

ML \<open>
signature AUDIT =
sig
  datatype trust = Kernel | Eval
  val theorems: trust -> string list -> theory -> unit
  val library: theory -> unit
end;

structure Audit: AUDIT =
struct

datatype trust = Kernel | Eval;

val main = \<^theory>\<open>Main\<close>;


(* oracles *)

fun allowed_oracles Kernel = []
  | allowed_oracles Eval = [\<^oracle_name>\<open>holds_by_evaluation\<close>];

fun forbidden_oracles trust thms =
  Thm_Deps.all_oracles thms
  |> map (fn ((name, _), _) => name)
  |> distinct (op =)
  |> subtract (op =) (allowed_oracles trust);

(*One walk through the proofs serves all facts. The one at fault is found by halving.*)
fun check_oracles trust facts =
  (case (forbidden_oracles trust (maps snd facts), facts) of
    ([], _) => ()
  | (oracles, [(name, _)]) =>
      error ("Audit of " ^ quote name ^ ": it depends on the oracle " ^ commas oracles)
  | _ =>
      let val (left, right) = chop (length facts div 2) facts
      in check_oracles trust left; check_oracles trust right end);


(* axioms *)

val main_axioms = Symtab.make_set (map fst (Theory.all_axioms_of main));

fun constant_definitions thy =
  Defs.all_specifications_of (Theory.defs_of thy)
  |> maps (map_filter #def o snd)
  |> Symtab.make_set;

fun is_type_definition thy (name, prop) =
  (case Logic.strip_imp_concl prop of
    _ $ (Const (\<^const_name>\<open>type_definition\<close>, _) $ rep $ _ $ _) =>
      (case domain_type (fastype_of rep) of
        Type (t, _) =>
          exists (fn (info, _) => #axiom_name info = name) (Typedef.get_info_global thy t)
      | _ => false)
  | _ => false);

(*Declaring a type also makes an axiom, which says no more than that it is a type of HOL.*)
fun is_type_declaration (_, prop) =
  (case try Logic.dest_of_class (Logic.strip_imp_concl prop) of
    SOME (Type (t, _), class) => [class] = \<^sort>\<open>type\<close> andalso t <> \<^type_name>\<open>prop\<close>
  | _ => false);

fun check_axioms thy =
  let
    val definitions = constant_definitions thy;
    fun harmless (axiom as (name, _)) =
      Symtab.defined main_axioms name orelse Symtab.defined definitions name orelse
        is_type_definition thy axiom orelse is_type_declaration axiom;
  in
    (case filter_out harmless (Theory.all_axioms_of thy) of
      [] => ()
    | axioms => error ("Audit: the theory assumes the axiom " ^ commas (map fst axioms)))
  end;


(* the audit *)

fun check trust facts thy =
 (if Config.get_global thy quick_and_dirty then error "Audit: quick_and_dirty is on" else ();
  check_axioms thy;
  check_oracles trust facts);

fun own_theorem thy name =
  let val full_name = Sign.full_bname thy name in
    if Global_Theory.defined_fact thy full_name
    then (name, [Global_Theory.get_thm thy full_name])
    else error ("Audit of " ^ quote name ^ ": this theory has no such theorem")
  end;

fun export_evidence trust names thy =
  let
    val label = (case trust of Kernel => "kernel" | Eval => "eval");
    val lines = map (fn name => label ^ " " ^ name ^ "\n") names;
    val heading = "audited\n"  (*Isabelle drops an empty export*);
  in Export.export thy \<^path_binding>\<open>audit\<close> [XML.Text (implode (heading :: lines))] end;

(*Exports arrive only when the session ends, so progress is shown by empty files: one for each
  theorem whose proof has ended, and one for the theory when its audit has passed.*)
fun report_progress thy suffix wait =
  (case getenv "CERTIFY_PROGRESS" of
    "" => ()
  | folder =>
      let val name = Long_Name.base_name (Context.theory_long_name thy) ^ suffix
      in ignore (try (fn () => (wait (); File.write (Path.explode folder + Path.basic name) "")) ()) end);

fun theorems trust names thy =
  let
    val facts = map (own_theorem thy) names;
    fun await (i, (_, thms)) =
      report_progress thy ("." ^ string_of_int i) (fn () => Thm.consolidate thms);
  in
    List.app await (map_index I facts);
    check trust facts thy;
    export_evidence trust names thy;
    report_progress thy "" I
  end;

(*For each datatype, Quickcheck defines test generators and skips the proofs of their equations.
  Those facts are left out, but any other fact that used one would be caught.*)
fun is_test_generator name =
  Long_Name.explode (Long_Name.qualifier name)
  |> exists (fn part => exists (fn p => String.isPrefix p part) ["full_exhaustive_", "narrowing_"]);

fun library thy =
  Facts.dest_static true [Global_Theory.facts_of main] (Global_Theory.facts_of thy)
  |> filter_out (is_test_generator o fst)
  |> map (apsnd (map (Thm.transfer thy)))
  |> (fn facts => check Kernel facts thy);

end;

val _ =
  Outer_Syntax.command \<^command_keyword>\<open>certify_audit\<close> "audit theorems of this theory"
    (Args.parens (Args.$$$ "kernel" >> K Audit.Kernel || Args.$$$ "eval" >> K Audit.Eval) --
      Scan.repeat Parse.name
      >> (fn (trust, names) => Toplevel.theory (tap (Audit.theorems trust names))));

val _ =
  Outer_Syntax.command \<^command_keyword>\<open>certify_audit_library\<close> "audit all facts beyond Main"
    (Scan.succeed (Toplevel.theory (tap Audit.library)));
\<close>

text \<open>
  \<open>certify_obligation name in T: "statement" = fact\<close> proves the statement from an author's fact
  and calls it \<open>name\<close>. The statement is read in the ancestor theory \<open>T\<close>, so no constant or
  notation that the author has added can change its meaning.
\<close>

ML \<open>
local

fun discharge (((name, ancestor), statement), fact) thy =
  let
    val home = Theory.check {long = false} (Proof_Context.init_global thy) ancestor;
    val goal = Syntax.read_prop_global home statement;
    val thms = Global_Theory.get_thms thy fact;
    fun by_fact ctxt =
      HEADGOAL (Proof_Context.fact_tac ctxt thms) ORELSE
        (fn _ => error (quote fact ^ " does not state the current obligation: " ^
          Syntax.string_of_term_global home goal));
    val thm = Goal.prove_global thy [] [] goal (by_fact o #context);
  in snd (Global_Theory.store_thm (name, thm) thy) end;

val _ =
  Outer_Syntax.command \<^command_keyword>\<open>certify_obligation\<close> "accept an author's proof"
    (Parse.binding --| \<^keyword>\<open>in\<close> -- Parse.name_position --| \<^keyword>\<open>:\<close> --
      Parse.prop --| \<^keyword>\<open>=\<close> -- Parse.name
      >> (Toplevel.theory o discharge));

in end
\<close>

end
