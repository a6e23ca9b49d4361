(** The claim of commute.lam. Both functions have the same tables, and terms that mean the
    same are contextually equivalent. *)

From Certify Require Import Certify.
From Certs Require Import Commute.
Local Open Scope N_scope.

Lemma commute f a b : (forall m n, f m n = f n m) -> same_meaning (EPrim f a b) (EPrim f b a).
Proof.
  intros Hf rho v.
  split; intros (m & n & Hm & Hn & ->); exists n, m; rewrite (Hf n m); auto.
Qed.

(* claim plus_zero: add_zero ~= zero_add *)
Theorem plus_zero : ctx_equiv add_zero zero_add.
Proof.
  apply denot_sound_wrt_ctx_equiv, (congruence (CLam 0 CHole)), commute, N.add_comm.
Qed.
