(** * The operations on terms agree with those on expressions *)

From Certify Require Export Terms LambdaProofs.
Local Open Scope N_scope.

Lemma both_true (a b : bool) : a &&& b = true <-> a = true /\ b = true.
Proof. destruct a; intuition discriminate. Qed.

Lemma is_nil_true {A : Type} (xs : list A) : is_nil xs = true -> xs = [].
Proof. now destruct xs. Qed.

Lemma eqb_true (m n : N) : (m =? n) = true -> m = n.
Proof. apply N.eqb_eq. Qed.

(** Takes apart the hypotheses that say a check succeeded. *)
Ltac checked :=
  repeat match goal with
  | H : false = true |- _ => discriminate H
  | H : None = Some _ |- _ => discriminate H
  | H : Some _ = Some _ |- _ => injection H as; subst
  | H : (_ =? _) = true |- _ => apply eqb_true in H; subst
  | H : is_nil _ = true |- _ => apply is_nil_true in H
  | H : match ?a with _ => _ end = true |- _ => destruct a eqn:?
  | H : match ?a with _ => _ end = Some _ |- _ => destruct a eqn:?
  end.

Lemma embed_expose t : embed (expose t) = embed t.
Proof. now induction t. Qed.

Lemma exposed t u : expose t = u -> embed t = embed u.
Proof. intros <-. symmetry. apply embed_expose. Qed.

Lemma well_marked_expose t : well_marked t = true -> well_marked (expose t) = true.
Proof. induction t; trivial. simpl. intros H. checked. auto. Qed.

Lemma free_FV t : well_marked t = true -> FV (embed t) = free t.
Proof. induction t; simpl; intros H; checked; intuition congruence. Qed.

Lemma closed_term_sound t : closed_term t = true -> well_marked t = true /\ closed (embed t).
Proof.
  intros [Hmarks Hfree%is_nil_true]%both_true. unfold closed. now rewrite free_FV.
Qed.

Lemma binds_BV x t : In x (BV (embed t)) -> binds x t = true.
Proof.
  induction t as [| |y t IH| | | |]; variables; rewrite ?Bool.orb_true_iff; try tauto.
  intros [->|]; auto using N.eqb_refl.
Qed.

Lemma embed_substitute x v t :
  well_marked t = true -> embed (substitute x v t) = subst x (embed v) (embed t).
Proof.
  induction t as [y| |y t IH| | | |d t _]; simpl; intros H;
    try solve [checked; f_equal; auto].
  - now destruct (x =? y).
  - destruct (x =? y); simpl; f_equal; auto.
  - symmetry. now apply subst_not_free, closed_not_free, closed_term_sound.
Qed.

Lemma well_marked_substitute x v t :
  well_marked v = true -> well_marked t = true -> well_marked (substitute x v t) = true.
Proof.
  intros Hv. induction t as [y| |y t IH| | | |]; simpl; trivial;
    try destruct (x =? y); simpl; rewrite ?both_true; tauto.
Qed.

Lemma same_operator_sound o p : operator_beq o p = true -> o = p.
Proof. now destruct o, p. Qed.

Lemma same_term_sound t u : same_term t u = true -> embed t = embed u.
Proof.
  revert u. induction t; intros u H; rewrite <- (embed_expose u); simpl in H; auto;
    checked; simpl; f_equal; auto.
  f_equal. now apply same_operator_sound.
Qed.

Lemma is_number_or_lambda_iff t : is_number_or_lambda t = true <-> isval (embed t).
Proof.
  unfold is_number_or_lambda. induction t; simpl; trivial; split;
    solve [constructor|discriminate|inversion 1].
Qed.
