(** The factorial against its accumulator form. *)

From Certify Require Import Kit Certify.
Require Import Certs.By_hand.
Local Open Scope N_scope.

Lemma together n : exists r, ⟪fact $n⟫ ≃ ⟪$r⟫ /\ forall a, ⟪go $n $a⟫ ≃ ⟪$(a * r)⟫.
Proof.
  induction n as [|n (r & Hfact & Hgo)] using N.peano_ind; [exists 1|exists (N.succ n * r)];
    (split; [rewrite fact_unfold|intros a; rewrite go_unfold]); evaluate.
Qed.

Theorem accumulator : fact ≃ fast.
Proof.
  apply_to u. evaluate. by_kind u as m.
  - (* a number *) destruct (together m) as (r & Hfact & Hgo). evaluate.
  - (* a function *) rewrite fact_unfold, go_unfold. evaluate.
Qed.
