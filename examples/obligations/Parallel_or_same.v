(** The obligation of parallel_or.lam: no closure is parallel-or, so neither test ever returns. *)

From Certify Require Import Certify ParallelOrProofs.
Require Import Certs.Parallel_or.

Theorem same : T0 ≃ T1.
Proof. exact (por_tests_equivalent 0 1). Qed.
