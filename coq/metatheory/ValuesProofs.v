(** * Tables behave as finite sets *)

From Certify Require Export Values.

(** Induction on elements, with a hypothesis for both sides of each entry. *)
Lemma val_induction (P : val -> Prop) :
  (forall n, P (VNat n)) ->
  (forall t, (forall a b, In (a, b) t -> P a /\ P b) -> P (VFun t)) ->
  forall v, P v.
Proof.
  intros Hnat Hfun. fix IH 1. intros [n|t]; [apply Hnat|]. apply Hfun.
  induction t as [|[a0 b0] t IHt]; intros a b H; [destruct H|]. destruct H as [H|H].
  - pose proof (conj (IH a0) (IH b0)) as H0. now injection H as <- <-.
  - exact (IHt a b H).
Qed.

(** Membership in a table as a finite set. *)
Definition has_entry (t : func) (a b : val) : Prop :=
  exists a' b', In (a', b') t /\ val_eq a a' /\ val_eq b b'.

Lemma le_fun_iff t1 t2 :
  VFun t1 ⊑ VFun t2 <-> forall a b, In (a, b) t1 -> has_entry t2 a b.
Proof. split; [now inversion 1 | apply vfun_le]. Qed.

Lemma le_nat_inv v n : v ⊑ VNat n -> v = VNat n.
Proof. now inversion 1. Qed.

Lemma nat_le_inv v n : VNat n ⊑ v -> v = VNat n.
Proof. now inversion 1. Qed.

Lemma le_fun_inv v t :
  v ⊑ VFun t -> exists s, v = VFun s /\ forall a b, In (a, b) s -> has_entry t a b.
Proof. inversion 1; eauto. Qed.

Theorem val_le_refl v : v ⊑ v.
Proof.
  induction v as [n|t IH] using val_induction; constructor.
  intros a b H. exists a, b. destruct (IH a b H). auto.
Qed.

(** By induction on the element in the middle, which both directions of a
    comparison of entries share. *)
Theorem val_le_trans u v w : u ⊑ v -> v ⊑ w -> u ⊑ w.
Proof.
  revert u w. induction v as [n|t IH] using val_induction; intros u w Huv Hvw.
  - now apply le_nat_inv in Huv as ->.
  - apply le_fun_inv in Huv as (s & -> & Hs).
    inversion Hvw as [|? r Hr]; subst. constructor. intros a b Hab.
    destruct (Hs a b Hab) as (a1 & b1 & Hin1 & [] & []).
    destruct (Hr a1 b1 Hin1) as (a2 & b2 & Hin2 & [] & []).
    destruct (IH a1 b1 Hin1) as [IHa IHb]. exists a2, b2. auto 6.
Qed.

Lemma val_eq_refl v : val_eq v v.
Proof. split; apply val_le_refl. Qed.

Lemma val_eq_sym u v : val_eq u v -> val_eq v u.
Proof. now intros []. Qed.

Lemma val_eq_trans u v w : val_eq u v -> val_eq v w -> val_eq u w.
Proof. intros [] []. split; eapply val_le_trans; eassumption. Qed.

Lemma has_entry_in t a b : In (a, b) t -> has_entry t a b.
Proof. exists a, b. auto using val_eq_refl. Qed.

Lemma incl_le t1 t2 : incl t1 t2 -> VFun t1 ⊑ VFun t2.
Proof. intros H. apply le_fun_iff. auto using has_entry_in. Qed.

(** [⊑] on tables is the subset relation, as in the AFP's [ValuesFSet]. *)
Theorem le_is_subset t1 t2 :
  VFun t1 ⊑ VFun t2 <-> forall a b, has_entry t1 a b -> has_entry t2 a b.
Proof.
  rewrite le_fun_iff. split; [|auto using has_entry_in].
  intros H a b (a1 & b1 & (a2 & b2 & H2 & Ha2 & Hb2)%H & Ha1 & Hb1).
  exists a2, b2. eauto using val_eq_trans.
Qed.

(** Two tables are equal exactly when they have the same entries. *)
Theorem table_extensionality t1 t2 :
  val_eq (VFun t1) (VFun t2) <-> forall a b, has_entry t1 a b <-> has_entry t2 a b.
Proof.
  unfold val_eq. rewrite !le_is_subset. split.
  - intros [H1 H2] a b. split; auto.
  - intros H. split; intros a b; apply H.
Qed.

(** ** Joins *)

Lemma app_le t1 t2 v : VFun t1 ⊑ v -> VFun t2 ⊑ v -> VFun (t1 ++ t2) ⊑ v.
Proof.
  inversion 1; subst. inversion 1; subst. constructor.
  intros a b [|]%in_app_or; auto.
Qed.

Theorem join_upper v1 v2 v : join v1 v2 = Some v -> v1 ⊑ v /\ v2 ⊑ v.
Proof.
  destruct v1 as [n1|t1], v2 as [n2|t2]; simpl; try discriminate.
  - destruct (N.eqb_spec n1 n2) as [->|]; intros [= <-]. split; constructor.
  - intros [= <-]. split; apply incl_le; auto using incl_appl, incl_appr, incl_refl.
Qed.

(** Elements with an upper bound have a join, and it is the least one. *)
Theorem join_least v1 v2 w :
  v1 ⊑ w -> v2 ⊑ w -> exists v, join v1 v2 = Some v /\ v ⊑ w.
Proof.
  intros H1 H2. destruct w as [n|t].
  - apply le_nat_inv in H1 as ->, H2 as ->. simpl. rewrite N.eqb_refl.
    eauto using vnat_le.
  - destruct (le_fun_inv _ _ H1) as (t1 & -> & _), (le_fun_inv _ _ H2) as (t2 & -> & _).
    simpl. eauto using app_le.
Qed.
