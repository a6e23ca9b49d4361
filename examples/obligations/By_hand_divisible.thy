(* The obligation of by_hand.lam: each number up to n divides its factorial. *)

theory By_hand_divisible
  imports "../By_hand" Factorials
begin

theorem divisible:
  "\<forall>n k. (if 0 < k then 1 else 0) * (if k \<le> n then 1 else 0) \<noteq> (0 :: nat) \<longrightarrow>
    \<llangle>fact $n mod $k\<rrangle> \<Down> ONat 0"
  using fact_value by evaluate (simp add: dvd_fact split: if_splits)

end
