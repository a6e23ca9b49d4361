(* The factorial against its accumulator form. *)

theory By_hand_accumulator
  imports "../By_hand"
begin

lemma go_value: "\<llangle>go $n $a\<rrangle> \<simeq> \<llangle>$(a * \<Prod>{1..n})\<rrangle>"
  by (induction n arbitrary: a; rewrite_with go_unfold; evaluate)

lemma fact_product: "\<llangle>fact $n\<rrangle> \<simeq> \<llangle>$(\<Prod>{1..n})\<rrangle>"
  by (induction n; rewrite_with fact_unfold; evaluate)

theorem accumulator: "fact \<simeq> fast"
proof (apply_to, evaluate)
  fix u assume "is_val u"
  then show "\<llangle>fact u\<rrangle> \<simeq> \<llangle>go u 1\<rrangle>"
  proof (cases rule: value_kind)
    case number with go_value fact_product show ?thesis by evaluate
  qed (use \<open>is_val u\<close> in \<open>rewrite_with fact_unfold go_unfold, evaluate\<close>)
qed

end
