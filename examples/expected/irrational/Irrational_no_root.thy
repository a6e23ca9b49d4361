(* This file is yours: certify created it, and will never change it.

   The claim below could be neither proved nor refuted. Prove it, keeping the theorem's name and
   statement, and "certify --isabelle --check" will report that it holds. *)

theory Irrational_no_root
  imports "../Irrational"
begin

(* Why it is open:
   no proof was found, and no test refutes it
   assuming b > 0
   it is left to show that nudge a b => a *)

(* At hand: the methods evaluate, apply_to, by_kind, name_value, rewrite_with and by_equations,
   and the lemmas nudge_unfold, settles. *)

(* claim no_root: forall a b where b > 0. nudge a b => a *)
theorem no_root: "\<forall>a b. b > 0 \<longrightarrow> \<llangle>nudge $a $b\<rrangle> \<Down> ONat a"
  sorry

end
