(* The claim of commute.lam. Both functions have the same tables, and terms that mean the
   same are contextually equivalent. *)

theory Commute_plus_zero
  imports "../Commute"
begin

(* claim plus_zero: add_zero ~= zero_add *)
theorem plus_zero: "add_zero \<simeq> zero_add"
proof (rule denot_sound_wrt_ctx_equiv)
  have "E (EPrim (+) (EVar 0) (ENat 0)) = E (EPrim (+) (ENat 0) (EVar 0))"
    by (rule ext) simp
  then show "E add_zero = E zero_add"
    unfolding add_zero_def zero_add_def by (rule e_lam_cong)
qed

end
