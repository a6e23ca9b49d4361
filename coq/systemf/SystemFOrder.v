(** * System F: the order on elements

    [val_le] is a preorder, and the meanings of terms and of types are closed
    downwards under it. *)

From Coq Require Import List NArith.
From Certify Require Import SystemFTerms SystemFSemantics.
Import ListNotations.

Fixpoint val_le_refl (v : val) : val_le v v :=
  match v with
  | VNat n => le_nat n
  | Fun t => le_fun t t (incl_refl t)
  | Abs None => le_none
  | Abs (Some u) => le_some u u (val_le_refl u)
  | Wrong => le_wrong
  end.

Lemma val_le_trans : forall u v w, val_le u v -> val_le v w -> val_le u w.
Proof.
  intros u v w Huv. revert w.
  induction Huv; intros w Hvw; inversion Hvw; subst; constructor; eauto using incl_tran.
Qed.

(** ** Terms *)

Definition down_closed (V : val -> Prop) : Prop :=
  forall u v, val_le u v -> V v -> V u.

Lemma bind_intro : forall (m : val -> Prop) (k : val -> val -> Prop) u v,
  m u -> u <> Wrong -> k u v -> bind m k v.
Proof. intros m k u v Hm Hu Hk. left. eauto. Qed.

Lemma nat_down_closed : forall n, down_closed (fun v => v = VNat n).
Proof. intros n u v Hle ->. now inversion Hle. Qed.

Lemma wrong_down_closed : down_closed (fun v => v = Wrong).
Proof. intros u v Hle ->. now inversion Hle. Qed.

Lemma bind_down_closed : forall m k, (forall u, down_closed (k u)) -> down_closed (bind m k).
Proof.
  intros m k Hk u v Hle [(w & Hm & Hw & Hv) | [-> Hm]].
  - apply bind_intro with w; trivial. now apply (Hk w u v).
  - right. now inversion Hle.
Qed.

Theorem E_down_closed : forall e rho, down_closed (E e rho).
Proof.
  induction e as [x | n | A e IH | e1 _ e2 _ | e IH | e _ A | A e IH | f e1 _ e2 _
                 | e1 _ e2 IH2 e3 IH3]; intros rho.
  - intros u v. apply val_le_trans.
  - apply nat_down_closed.
  - intros u v Hle (t & -> & Ht). inversion Hle; subst. simpl. eauto.
  - apply bind_down_closed; intros v1. apply bind_down_closed; intros v2.
    destruct v1; try apply wrong_down_closed.
    intros u v Hle (a & b & Hin & Ha & Hb). eauto 6 using val_le_trans.
  - intros u v Hle [(w & -> & Hw) | [-> Hnone]]; inversion Hle; subst.
    + left. eexists. split; [reflexivity | eapply IH; eassumption].
    + now right.
  - apply bind_down_closed. intros [| | [w|] |]; try apply wrong_down_closed.
    + intros u v. apply val_le_trans.
    + intros u v _ [].
  - intros u v Hle Hv. destruct Hv as [| f f' Hf Hf'].
    + inversion Hle as [| t t' Hincl | | |]; subst.
      rewrite (incl_l_nil Hincl). constructor.
    + apply iterate_again with f; trivial. now apply (IH _ u f').
  - apply bind_down_closed; intros v1. apply bind_down_closed; intros v2.
    destruct v1, v2; auto using nat_down_closed, wrong_down_closed.
  - apply bind_down_closed. intros [[|p] | | |]; try apply wrong_down_closed.
    + apply IH3.
    + apply IH2.
Qed.

(** ** Types *)

Theorem T_down_closed : forall A eta, down_closed (T A eta).
Proof.
  induction A as [i | | A _ B _ | A IH]; intros eta u v Hle; simpl.
  - destruct (nth_error eta i) as [V|]; trivial.
    intros (w & HV & Hw & Hv). exists w. repeat split; eauto using val_le_trans.
    intros ->. inversion Hle. congruence.
  - intros [n ->]. inversion Hle. eauto.
  - intros (t & -> & Ht). inversion Hle; subst. eauto.
  - intros [(w & -> & Hw) | ->]; inversion Hle; subst; auto.
    left. eexists. split; [reflexivity |]. intros V. eapply IH; eauto.
Qed.

Theorem wrong_not_in_T : forall A eta, ~ T A eta Wrong.
Proof.
  intros [i | | A B | A] eta; simpl.
  - destruct (nth_error eta i); [intros (w & _ & _ & H) |]; auto.
  - now intros [n H].
  - now intros (t & H & _).
  - now intros [(w & H & _) | H].
Qed.
