(* Lemmas for the obligations of by_hand.lam: its fact is Isabelle's own factorial. *)

theory Factorials
  imports "../By_hand"
begin

abbreviation factorial :: "nat \<Rightarrow> nat" where
  "factorial \<equiv> semiring_char_0_class.fact"

theorem fact_value: "\<llangle>fact $n\<rrangle> \<Down> ONat (factorial n)"
  by (induction n; rewrite_with fact_unfold; evaluate)

end
