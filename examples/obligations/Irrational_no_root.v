(** The obligation of irrational.lam, by descent: a fraction whose square is 2 has a smaller one. *)

From Coq Require Import Lia.
From Certify Require Import Certify.
From Certs Require Import Irrational.
Local Open Scope N_scope.

Lemma descent b : forall a, 0 < b -> a * a <> 2 * (b * b).
Proof.
  induction b as [b IH] using (well_founded_induction N.lt_wf_0). intros a Hb Hroot.
  assert (Habove : b < a) by nia.
  assert (Hbelow : a < 2 * b) by nia.
  apply (IH (a - b)) with (a := 2 * b - a); nia.
Qed.

(* claim no_root: forall a b where b > 0. nudge a b => a *)
Theorem no_root : forall a b : N, b > 0 -> run (EApp (EApp nudge (ENat a)) (ENat b)) (ONat a).
Proof. intros a b Hb. apply settles, descent. lia. Qed.
