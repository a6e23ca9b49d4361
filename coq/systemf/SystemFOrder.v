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

Lemma val_eq_refl : forall v, val_eq v v.
Proof. split; apply val_le_refl. Qed.

Lemma val_eq_sym : forall u v, val_eq u v -> val_eq v u.
Proof. now intros u v []. Qed.

(** Membership in a table as a finite set. *)
Definition has_entry (t : list (val * val)) (a b : val) : Prop :=
  exists a' b', In (a', b') t /\ val_eq a a' /\ val_eq b b'.

Lemma le_fun_iff : forall s t,
  val_le (Fun s) (Fun t) <-> forall a b, In (a, b) s -> has_entry t a b.
Proof.
  intros s t. split; [| apply le_table].
  inversion 1 as [| ? ? Hincl | ? ? Hentries | | |]; [| exact Hentries].
  intros a b Hab. exists a, b. auto using val_eq_refl.
Qed.

Lemma le_fun_inv : forall v t,
  val_le v (Fun t) -> exists s, v = Fun s /\ forall a b, In (a, b) s -> has_entry t a b.
Proof.
  intros [n | s | o |] t Hle; try solve [inversion Hle].
  exists s. split; [reflexivity | now apply le_fun_iff].
Qed.

(** Induction on elements, with a hypothesis for both sides of each entry. *)
Lemma val_induction : forall P : val -> Prop,
  (forall n, P (VNat n)) ->
  (forall t, (forall a b, In (a, b) t -> P a /\ P b) -> P (Fun t)) ->
  (forall v, P v -> P (Abs (Some v))) -> P (Abs None) -> P Wrong ->
  forall v, P v.
Proof.
  intros P Hnat Hfun Hsome Hnone Hwrong. fix IH 1.
  intros [n | t | [v|] |]; [apply Hnat | | apply Hsome, IH | exact Hnone | exact Hwrong].
  apply Hfun. induction t as [| [a0 b0] t IHt]; intros a b Hin; [destruct Hin |].
  destruct Hin as [Hfirst | Hrest]; [| exact (IHt a b Hrest)].
  pose proof (conj (IH a0) (IH b0)) as Hboth. now injection Hfirst as <- <-.
Qed.

(** By induction on the element in the middle, which both directions of a
    comparison of entries share. *)
Lemma val_le_trans : forall u v w, val_le u v -> val_le v w -> val_le u w.
Proof.
  intros u v. revert u.
  induction v as [n | t IH | v IH | |] using val_induction; intros u w Huv Hvw.
  - (* VNat *) now inversion Huv.
  - (* Fun *)
    apply le_fun_inv in Huv as (s & -> & Hst).
    destruct w as [| r | |]; try solve [inversion Hvw].
    apply le_table. intros a b Hab.
    destruct (Hst a b Hab) as (a1 & b1 & Hin1 & [Ha1 Ha1'] & [Hb1 Hb1']).
    destruct (proj1 (le_fun_iff _ _) Hvw a1 b1 Hin1) as (a2 & b2 & Hin2 & [Ha2 Ha2'] & [Hb2 Hb2']).
    destruct (IH a1 b1 Hin1) as [IHa IHb]. exists a2, b2. repeat split; auto.
  - (* Abs (Some v) *) inversion Huv. inversion Hvw. apply le_some, IH; assumption.
  - (* Abs None *) now inversion Huv.
  - (* Wrong *) now inversion Huv.
Qed.

(** ** Terms *)

Definition down_closed (V : val -> Prop) : Prop :=
  forall u v, val_le u v -> V v -> V u.

Lemma bind_intro : forall (m : val -> Prop) (k : val -> val -> Prop) u v,
  m u -> u <> Wrong -> k u v -> bind m k v.
Proof. intros m k u v Hm Hu Hk. left. eauto. Qed.

Lemma bind_mono : forall (m m' : val -> Prop) (k k' : val -> val -> Prop) v,
  (forall u, m u -> m' u) -> (forall u, k u v -> k' u v) -> bind m k v -> bind m' k' v.
Proof.
  intros m m' k k' v Hm Hk [(u & Hu & Hsafe & Hv) | [-> Hwrong]].
  - apply bind_intro with u; auto.
  - right. auto.
Qed.

(** [E] cannot tell apart two ways to write the sets in an environment. It does
    not grow with the environment, since [Abs None] says that a body has no element. *)
Theorem E_respects_env : forall e rho rho' v,
  (forall x, val_eq (nth x rho Wrong) (nth x rho' Wrong)) -> E e rho v -> E e rho' v.
Proof.
  induction e as [x | n | A e IH | e1 IH1 e2 IH2 | e IH | e IH A | A e IH | f e1 IH1 e2 IH2
                 | e1 IH1 e2 IH2 e3 IH3]; intros rho rho' v Hrho; cbn [E].
  all: assert (Hpush : forall a y, val_eq (nth y (a :: rho) Wrong) (nth y (a :: rho') Wrong))
    by (intros a [| y]; [apply val_eq_refl | apply Hrho]).
  - (* EVar *) intros Hv. apply (val_le_trans _ _ _ Hv), Hrho.
  - (* ENat *) trivial.
  - (* ELam *)
    intros (t & -> & Ht). exists t. split; [reflexivity |]. intros a b Hab.
    destruct (Ht a b Hab) as (r & Hr & Hb). exists r. split; [| exact Hb].
    exact (IH _ _ _ (Hpush a) Hr).
  - (* EApp *) apply bind_mono; [eauto |]. intros v1. apply bind_mono; eauto.
  - (* EAbs *)
    intros [(u & -> & Hu) | [-> Hnone]]; [left; eauto | right].
    split; [reflexivity |]. intros u Hu. apply (Hnone u), (IH rho'); auto using val_eq_sym.
  - (* EInst *) apply bind_mono; eauto.
  - (* EFix *)
    induction 1 as [| f f' _ Hf Hf']; [constructor |].
    exact (iterate_again _ _ _ _ Hf (IH _ _ _ (Hpush f) Hf')).
  - (* EPrim *) apply bind_mono; [eauto |]. intros v1. apply bind_mono; eauto.
  - (* EIf *) apply bind_mono; [eauto |]. intros [[| p] | | |]; eauto.
Qed.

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
  induction e as [x | n | A e _ | e1 _ e2 _ | e IH | e _ A | A e IH | f e1 _ e2 _
                 | e1 _ e2 IH2 e3 IH3]; intros rho.
  - (* EVar *) intros u v. apply val_le_trans.
  - (* ENat *) apply nat_down_closed.
  - (* ELam: each entry of the smaller table is one of the larger, written another way. *)
    intros u v Hle (t & -> & Ht). apply le_fun_inv in Hle as (s & -> & Hst).
    exists s. split; [reflexivity |]. intros a b Hab.
    destruct (Hst a b Hab) as (a' & b' & Hin & Ha & [Hb _]).
    destruct (Ht a' b' Hin) as (r & Hr & Hb'). exists r.
    split; [| exact (val_le_trans _ _ _ Hb Hb')].
    apply E_respects_env with (2 := Hr). intros [| x]; [now apply val_eq_sym | apply val_eq_refl].
  - (* EApp *)
    apply bind_down_closed; intros v1. apply bind_down_closed; intros v2.
    destruct v1; try apply wrong_down_closed.
    intros u v Hle (a & b & Hin & Ha & Hb). exists a, b. eauto using val_le_trans.
  - (* EAbs *)
    intros u v Hle [(w & -> & Hw) | [-> Hnone]]; inversion Hle; subst.
    + left. eexists. split; [reflexivity | eapply IH; eassumption].
    + now right.
  - (* EInst *)
    apply bind_down_closed. intros [| | [w|] |]; try apply wrong_down_closed.
    + intros u v. apply val_le_trans.
    + intros u v _ [].
  - (* EFix *)
    intros u v Hle Hv. destruct Hv as [| f f' Hf Hf'].
    + apply le_fun_inv in Hle as ([| [a b] s] & -> & Hempty); [constructor |].
      now destruct (Hempty a b (in_eq _ _)) as (a' & b' & [] & _).
    + apply iterate_again with f; trivial. now apply (IH _ u f').
  - (* EPrim *)
    apply bind_down_closed; intros v1. apply bind_down_closed; intros v2.
    destruct v1, v2; auto using nat_down_closed, wrong_down_closed.
  - (* EIf *)
    apply bind_down_closed. intros [[|p] | | |]; try apply wrong_down_closed.
    + apply IH3.
    + apply IH2.
Qed.

(** ** Types *)

Theorem T_down_closed : forall A eta, down_closed (T A eta).
Proof.
  induction A as [i | | A IHA B _ | A IH]; intros eta u v Hle; simpl.
  - (* TVar *)
    destruct (nth_error eta i) as [V|]; trivial.
    intros (w & HV & Hw & Hv). exists w. repeat split; eauto using val_le_trans.
    intros ->. inversion Hle. congruence.
  - (* TNat *) intros [n ->]. inversion Hle. eauto.
  - (* Arrow *)
    intros (t & -> & Ht). apply le_fun_inv in Hle as (s & -> & Hst).
    exists s. split; [reflexivity |]. intros a b Hab Ha.
    destruct (Hst a b Hab) as (a' & b' & Hin & [_ Ha'] & [Hb _]).
    destruct (Ht a' b' Hin (IHA _ _ _ Ha' Ha)) as (r & Hr & Hb'). eauto using val_le_trans.
  - (* Forall *)
    intros [(w & -> & Hw) | ->]; inversion Hle; subst; auto.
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
