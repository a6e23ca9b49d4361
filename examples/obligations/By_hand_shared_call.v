(** A call that is made twice gives one value. *)

From Certify Require Import Kit Certify.
Require Import Certs.By_hand.
Local Open Scope N_scope.

Theorem shared_call : ⟪λ f, f 1 + f 1⟫ ≃ ⟪λ f, 2 * f 1⟫.
Proof.
  apply_to g. evaluate.
  name_value ⟪g 1⟫ as y. evaluate.
Qed.
