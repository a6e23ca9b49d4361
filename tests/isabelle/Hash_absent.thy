(* An author's file on top of a long run. The constants of its rows are what they are in a short one. *)

theory Hash_absent imports "../Hash" begin

lemma "prog_T2 = finsert (VNat 0, VFun prog_T1) {||}"
  by (rule prog_T2_def)

lemma "(VFun {||}, VFun Hash.prog_T2) \<in> fset prog_T3"
  by (simp add: Hash.prog_T3_def)

lemma "fst ` fset prog_T4000 = {VNat 1003}"
  unfolding prog_T4000_def by simp

certify_tables small \<open>
  A = 1 \<mapsto> {}
  B = {A} \<mapsto> {prog_T2}, A
  C = 70 \<mapsto> {B}, prog_T3
\<close>

lemma "A = \<llangle>1 \<mapsto> {}\<rrangle>" "B = \<llangle>{A} \<mapsto> {prog_T2}, A\<rrangle>" "C = \<llangle>70 \<mapsto> {B}, prog_T3\<rrangle>"
  by (fact A_def B_def C_def)+

certify_term large \<open>ELam 7 (EIf (EPrim <= (EVar 7) (ENat 10)) go (EApp long (EPrim - (ENat 0) (ENat 1))))\<close>

lemma "large = \<llangle>\<lambda>#7. if #7 \<le> 10 then go else long (0 - 1)\<rrangle>"
  by (fact large_def)

theorem absent: "VFun {||} \<notin> E (EPrim (+) (ENat 3) (EApp long (ENat 2))) []"
  by simp

end
