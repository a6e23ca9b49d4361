(** * Facts about variables and substitution *)

From Certify Require Export SmallStep.
Local Open Scope N_scope.

(** Division by zero is as in Isabelle. The library does not build on a Coq
    where it is not. *)
Lemma division_by_zero (n : N) : n / 0 = 0 /\ n mod 0 = n.
Proof. destruct n; split; reflexivity. Qed.

Lemma in_without x y xs : In y (without x xs) <-> In y xs /\ x <> y.
Proof.
  unfold without. rewrite filter_In.
  destruct (N.eqb_spec x y); simpl; intuition discriminate.
Qed.

(** Turns membership in the variables of a compound term into logic. *)
Ltac variables := simpl in *; rewrite ?in_app_iff, ?in_without in *.

Lemma closed_iff e : closed e <-> forall x, ~ In x (FV e).
Proof.
  unfold closed. destruct (FV e) as [|x xs]; split; auto; try discriminate.
  intros H. destruct (H x). now left.
Qed.

Lemma closed_not_free e x : closed e -> ~ In x (FV e).
Proof. intros H. now apply closed_iff. Qed.

Lemma closed_incl e e' : incl (FV e') (FV e) -> closed e -> closed e'.
Proof. rewrite !closed_iff. intros Hincl H x Hx. exact (H x (Hincl x Hx)). Qed.

Lemma subst_not_free x v e : ~ In x (FV e) -> subst x v e = e.
Proof.
  induction e as [y| |y e IH| | |]; intros H; variables; try (f_equal; tauto).
  - destruct (N.eqb_spec x y); intuition congruence.
  - destruct (N.eqb_spec x y); [reflexivity|]. f_equal. intuition congruence.
Qed.

Lemma FV_subst x v e y :
  In y (FV (subst x v e)) -> (In y (FV e) /\ x <> y) \/ In y (FV v).
Proof.
  induction e as [z| |z e IH| | |]; simpl;
    try destruct (N.eqb_spec x z); variables; intuition congruence.
Qed.

Lemma FV_beta x v e : incl (FV (subst x v e)) (FV (EApp (ELam x e) v)).
Proof. intros y H%FV_subst. variables. exact H. Qed.
