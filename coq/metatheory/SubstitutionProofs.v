(** * Substitution and meaning

    Substituting a value for a variable means the same as binding the variable
    to some element of the value. *)

From Certify Require Export DenotationProofs.
Local Open Scope N_scope.

(** No binder of [e] captures a variable of [v]. *)
Definition free_for (v e : exp) : Prop := forall y, In y (BV e) -> ~ In y (FV v).

(** [P] has an element, and an upper bound for any two. *)
Definition directed (P : val -> Prop) : Prop :=
  (exists a, P a) /\ forall a b, P a -> P b -> exists c, P c /\ a ⊑ c /\ b ⊑ c.

Lemma value_directed v rho : isval v -> directed (E v rho).
Proof.
  intros Hv. split; [now apply value_inhabited|]. intros a b Ha Hb.
  destruct (value_join _ _ _ _ Hv Ha Hb) as (c & ?%join_upper & ?). eauto.
Qed.

Lemma variable_directed y rho a : lookup rho y = Some a -> directed (E (EVar y) rho).
Proof.
  intros Hy. unfold directed. simpl. rewrite Hy. split; [eauto using val_le_refl|].
  intros b c (? & [= <-] & ?) (? & [= <-] & ?). eauto 6 using val_le_refl.
Qed.

Lemma E_fresh e y b rho v : ~ In y (FV e) -> (E e ((y, b) :: rho) v <-> E e rho v).
Proof.
  intros H. split; apply E_agree; intros z Hz; simpl; destruct (N.eqb_spec z y); congruence.
Qed.

Lemma E_swap e x a y b rho v :
  x <> y -> E e ((x, a) :: (y, b) :: rho) v -> E e ((y, b) :: (x, a) :: rho) v.
Proof.
  intros H. apply E_agree. intros z _. simpl.
  destruct (N.eqb_spec z x), (N.eqb_spec z y); congruence.
Qed.

Lemma not_free_in_lam x e : ~ In x (FV (ELam x e)).
Proof. variables. tauto. Qed.

(** Each occurrence of [x] finds in [v] the element that it found in the environment. *)
Lemma subst_of_binding x v e rho a r :
  free_for v e -> E v rho a -> E e ((x, a) :: rho) r -> E (subst x v e) rho r.
Proof.
  unfold free_for. revert rho r.
  induction e as [y| |y e IH| | |]; intros rho r Hfree Ha; simpl in Hfree; cbn [subst].
  - (* EVar *)
    simpl. rewrite (N.eqb_sym y x). destruct (x =? y); [|trivial].
    intros (b & [= <-] & Hle). eauto using subsumption.
  - (* ENat *) trivial.
  - (* ELam *)
    destruct (N.eqb_spec x y) as [<-|Hxy]; [apply E_fresh, not_free_in_lam|].
    intros (t & -> & Ht). exists t. split; [reflexivity|]. intros b c Hbc.
    apply IH; [auto|apply E_fresh; auto|apply E_swap; auto].
  - (* EApp *)
    intros (t & v2 & b & c & Hfun & Harg & Hentry). exists t, v2, b, c.
    split; [|split]; auto 6 using in_or_app.
  - (* EPrim *)
    intros (n1 & n2 & H1 & H2 & Hr). exists n1, n2. repeat split; auto 6 using in_or_app.
  - (* EIf *) intros (n & Hcond & Helse & Hthen). exists n. repeat split; auto 8 using in_or_app.
Qed.

(** Each occurrence of [x] needs some element of [v]; an upper bound serves all. *)
Lemma binding_of_subst P x v e rho r :
  directed P -> free_for v e -> (forall a, E v rho a -> P a) ->
  E (subst x v e) rho r -> exists a, P a /\ E e ((x, a) :: rho) r.
Proof.
  intros [[a0 Ha0] Hbound]. unfold free_for. revert rho r.
  induction e as [y| |y e IH|e1 IH1 e2 IH2|f e1 IH1 e2 IH2|e1 IH1 e2 IH2 e3 IH3];
    intros rho r Hfree HP; simpl in Hfree; cbn [subst].
  - (* EVar *) simpl. rewrite (N.eqb_sym y x). destruct (x =? y); eauto 6 using val_le_refl.
  - (* ENat *) eauto.
  - (* ELam *)
    destruct (N.eqb_spec x y) as [<-|Hxy].
    { (* The binder hides [x], so any element will do. *)
      intros Hr. exists a0. split; [exact Ha0|]. apply E_fresh; auto using not_free_in_lam. }
    (* Otherwise take an upper bound over the entries of the table. *)
    intros (t & -> & Ht).
    enough (exists a, P a /\ forall b c, In (b, c) t -> E e ((y, b) :: (x, a) :: rho) c)
      as (a & Ha & Hentries) by (simpl; eauto).
    induction t as [|[b c] t IHt]; [exists a0; now split|].
    destruct IHt as (a1 & Ha1 & Hrest); [auto using in_cons|].
    destruct (IH ((y, b) :: rho) c) as (a2 & Ha2 & Hfirst); auto using in_eq.
    { intros a Ha. apply E_fresh in Ha; auto. }
    destruct (Hbound a1 a2 Ha1 Ha2) as (a & Ha & Hle1 & Hle2). exists a. split; [exact Ha|].
    intros b' c' [[= <- <-]|Hin]; apply E_swap; trivial; eauto using E_raise, E_swap.
  - (* EApp *)
    intros (t & v2 & b & c & Hfun & Harg & Hentry).
    apply IH1 in Hfun as (a1 & Ha1 & Hfun); auto using in_or_app.
    apply IH2 in Harg as (a2 & Ha2 & Harg); auto using in_or_app.
    destruct (Hbound a1 a2 Ha1 Ha2) as (a & Ha & Hle1 & Hle2). exists a. split; [exact Ha|].
    exists t, v2, b, c. eauto using E_raise.
  - (* EPrim *)
    intros (n1 & n2 & H1 & H2 & Hr).
    apply IH1 in H1 as (a1 & Ha1 & H1); auto using in_or_app.
    apply IH2 in H2 as (a2 & Ha2 & H2); auto using in_or_app.
    destruct (Hbound a1 a2 Ha1 Ha2) as (a & Ha & Hle1 & Hle2). exists a. split; [exact Ha|].
    exists n1, n2. eauto using E_raise.
  - (* EIf: only the branch that is taken needs an element. *)
    intros (n & Hcond & Helse & Hthen).
    apply IH1 in Hcond as (a1 & Ha1 & Hcond); auto using in_or_app.
    assert (exists a2, P a2 /\ E (if n =? 0 then e3 else e2) ((x, a2) :: rho) r)
      as (a2 & Ha2 & Hbranch).
    { destruct (N.eqb_spec n 0); [apply IH3|apply IH2]; auto 6 using in_or_app. }
    destruct (Hbound a1 a2 Ha1 Ha2) as (a & Ha & Hle1 & Hle2). exists a. split; [exact Ha|].
    apply (E_raise _ _ _ _ _ _ Hle1) in Hcond. apply (E_raise _ _ _ _ _ _ Hle2) in Hbranch.
    exists n. destruct (N.eqb_spec n 0); tauto.
Qed.

Theorem substitution x v e rho r :
  directed (E v rho) -> free_for v e ->
  (E (subst x v e) rho r <-> exists a, E v rho a /\ E e ((x, a) :: rho) r).
Proof.
  intros Hv Hfree. split; [now apply binding_of_subst|].
  intros (a & ? & ?). eauto using subst_of_binding.
Qed.

Lemma E_let x e v rho r :
  E (EApp (ELam x e) v) rho r <-> exists a, E v rho a /\ E e ((x, a) :: rho) r.
Proof.
  split.
  - (* The entry's input is below the argument's element. *)
    intros (t & a & b & c & (s & [= <-] & Ht) & Ha & Hin & Hb & Hc). exists a. split; [exact Ha|].
    exact (E_raise _ _ _ _ _ _ Hb (subsumption _ _ _ _ (Ht _ _ Hin) Hc)).
  - (* A table of one entry is enough. *)
    intros (a & Ha & Hr). exists [(a, r)], a, a, r.
    repeat split; auto using val_le_refl, in_eq.
    exists [(a, r)]. split; [reflexivity|]. now intros b c [[= <- <-]|[]].
Qed.

(** Beta, for an argument that may be open. *)
Theorem E_beta x v e rho r :
  directed (E v rho) -> free_for v e ->
  (E (EApp (ELam x e) v) rho r <-> E (subst x v e) rho r).
Proof.
  intros Hv Hfree. eapply iff_trans; [apply E_let|]. now apply iff_sym, substitution.
Qed.

(** A bound variable may be renamed to one that does not occur. *)
Theorem E_rename x y e :
  ~ In y (FV e) -> ~ In y (BV e) -> same_meaning (ELam x e) (ELam y (subst x (EVar y) e)).
Proof.
  intros Hfree Hbound rho v.
  assert (Hfor : free_for (EVar y) e) by now intros z Hz [<-|[]].
  assert (Hy : forall a, lookup ((y, a) :: rho) y = Some a)
    by (intros a; simpl; now rewrite N.eqb_refl).
  assert (Hdrop : forall a b r, E e ((x, a) :: (y, b) :: rho) r <-> E e ((x, a) :: rho) r).
  { split; apply E_agree; intros z Hz; simpl; destruct (N.eqb_spec z y); congruence. }
  split; intros (t & -> & Ht); exists t; (split; [reflexivity|]); intros a r H%Ht.
  - (* from [x] to [y] *)
    apply subst_of_binding with a; [assumption| |now apply Hdrop].
    exists a. auto using val_le_refl.
  - (* from [y] back to [x] *)
    apply substitution in H as (b & (c & Hc & Hle) & H%Hdrop); eauto using variable_directed.
    rewrite Hy in Hc. injection Hc as <-. eauto using E_raise.
Qed.
