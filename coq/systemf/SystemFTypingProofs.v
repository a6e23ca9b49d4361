(** * System F: the checker of typing derivations is sound *)

From Coq Require Import Arith List.
From Certify Require Import SystemFTerms SystemFTyping.
Import ListNotations.

Lemma ty_eqb_eq : forall A B, ty_eqb A B = true -> A = B.
Proof.
  induction A as [i | | A1 IH1 A2 IH2 | A IH]; intros [j | | B1 B2 | B] H;
    simpl in H; try discriminate; trivial.
  - f_equal. now apply Nat.eqb_eq.
  - destruct (ty_eqb A1 B1) eqn:H1; [f_equal; auto | discriminate].
  - f_equal. auto.
Qed.

(** Follow the one path on which the checker succeeds. *)
Local Ltac succeed :=
  repeat match goal with
  | H : Some _ = Some _ |- _ => injection H as H; subst
  | H : ty_eqb _ _ = true |- _ => apply ty_eqb_eq in H; subst
  | H : match ?x with _ => _ end = Some _ |- _ =>
      first [is_var x; destruct x | destruct x eqn:?]; try discriminate H
  end.

Lemma concludes_sound : forall e G d A, concludes G e d = Some A -> well_typed G e A.
Proof.
  induction e; intros G [r conclusion premises] C H;
    cbn [concludes] in H; unfold require, option_map in H; succeed; econstructor; eauto.
Qed.

Theorem check_typing_sound : forall e A types steps,
  check_typing e A types steps = true -> well_typed ([], 0) e A.
Proof.
  unfold check_typing. intros e A types steps H.
  destruct (read_derivation types steps) as [d|]; [| discriminate].
  destruct (concludes _ e d) as [C|] eqn:HC; [| discriminate].
  apply ty_eqb_eq in H. subst C. eapply concludes_sound; eassumption.
Qed.
