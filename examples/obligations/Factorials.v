(** Lemmas for the obligations of by_hand.lam: its [fact] is Coq's own factorial. *)

From Coq Require Factorial.
From Certify Require Import Kit Certify.
Require Import Certs.By_hand.
Local Open Scope N_scope.

Definition factorial (n : nat) : N := N.of_nat (Factorial.fact n).

Theorem fact_value n : run ⟪fact $(N.of_nat n)⟫ (ONat (factorial n)).
Proof.
  unfold factorial. induction n as [|n IH]; evaluate; rewrite fact_unfold; evaluate.
  all: cbn [Factorial.fact]; lia.
Qed.
