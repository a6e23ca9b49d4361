(* This file is yours: certify created it, and will never change it.

   The claim below could be neither proved nor refuted. Prove it, keeping the theorem's name and
   statement, and "certify --isabelle --check" will report that it holds. *)

theory Irrational_no_root
  imports "../Irrational"
begin

(* claim no_root: forall a b where b > 0. nudge a b => a *)
theorem no_root: "\<forall>a b. b > 0 \<longrightarrow> EApp (EApp nudge (ENat a)) (ENat b) \<Down> ONat a"
  sorry

end
