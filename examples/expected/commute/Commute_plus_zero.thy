(* This file is yours: certify created it, and will never change it.

   The claim below could be neither proved nor refuted. Prove it, keeping the theorem's name and
   statement, and "certify --isabelle --check" will report that it holds. *)

theory Commute_plus_zero
  imports "../Commute"
begin

(* claim plus_zero: add_zero ~= zero_add *)
theorem plus_zero: "add_zero \<simeq> zero_add"
  sorry

end
