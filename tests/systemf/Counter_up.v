(** Each iterate of the loop has no entry for a number. *)

From Certify Require Import SystemF.
Require Import Certs.Counter.

Definition next : exp := EApp (EVar 1) (EPrim N.add (EVar 0) (ENat 1%N)).

Definition silent (f : val) : Prop := exists t, f = Fun t /\ forall n b, ~ In (VNat n, b) t.

Lemma call_silent (f x : val -> Prop) v :
  (forall u, f u -> silent u) -> (forall u, x u -> exists n, u = VNat n) ->
  ~ bind f (fun g => bind x (fun w v =>
      match g with Fun t => exists a b, In (a, b) t /\ val_le a w /\ val_le v b | _ => v = Wrong end)) v.
Proof.
  intros Hf Hx [(g & (t & -> & Ht)%Hf & _ & H)|[_ (t & [=] & _)%Hf]].
  destruct H as [(w & [n ->]%Hx & _ & a & b & Hin & Ha & _)|[_ [n [=]]%Hx]].
  inversion Ha; subst. exact (Ht _ _ Hin).
Qed.

Lemma below_silent u f : val_le u f -> silent f -> silent u.
Proof.
  intros Hle (t & -> & Ht). apply le_fun_inv in Hle as (s & -> & Hs). exists s. split; [reflexivity|].
  intros n b (a & c & Hin & [Ha _] & _)%Hs. inversion Ha; subst. exact (Ht _ _ Hin).
Qed.

Lemma iterates_silent f : iterate (E (ELam TNat next)) [] f -> silent f.
Proof.
  induction 1 as [|f g _ IH (t & -> & Ht)]; [now exists []|]. exists t. split; [reflexivity|].
  intros n b (r & Hr & _)%Ht. revert Hr. apply call_silent; [eauto using below_silent|].
  intros u [(x & Hx & _ & H)|[_ Hx]]; inversion Hx; subst.
  destruct H as [(y & -> & _ & ->)|[_ [=]]]. eauto.
Qed.

Theorem up : forall v, ~ E (EApp (EFix (Arrow TNat TNat) (ELam TNat next)) (ENat 0%N)) [] v.
Proof. intros v. apply call_silent; [exact iterates_silent|eauto]. Qed.
