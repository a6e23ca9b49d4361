(* A call that is made twice gives one value. *)

theory By_hand_shared_call
  imports "../By_hand"
begin

theorem shared_call: "\<llangle>\<lambda>f. f 1 + f 1\<rrangle> \<simeq> \<llangle>\<lambda>f. 2 * f 1\<rrangle>"
proof (apply_to, evaluate)
  fix g assume "is_val g"
  then show "\<llangle>g 1 + g 1\<rrangle> \<simeq> \<llangle>2 * g 1\<rrangle>" by (name_value "\<llangle>g 1\<rrangle>") evaluate
qed

end
