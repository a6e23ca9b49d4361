(* The obligation of parallel_or.lam: no closure is parallel-or, so neither test ever returns. *)

theory Parallel_or_same
  imports "../Parallel_or" Certify.Certify_ParallelOrProofs
begin

theorem same: "T0 \<simeq> T1"
  using por_tests_equivalent [of 0 1]
  unfolding T0_def T1_def omega_def por_test_def por_body_def probe_def Omega_def .

end
