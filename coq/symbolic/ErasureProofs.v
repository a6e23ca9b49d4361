(** * Erasing names changes no result *)

From Certify Require Export NamelessProofs SmallStepProofs.
Local Open Scope N_scope.

(** ** Variables *)

Lemma index_of_in x xs : In x xs <-> index_of x xs < N.of_nat (length xs).
Proof.
  induction xs as [|y ys IH]; cbn [In index_of length]; [lia|].
  destruct (N.eqb_spec x y); rewrite IH; lia.
Qed.

Lemma erase_bounded e : forall xs,
  bounded (N.of_nat (length xs)) (erase xs e) <-> forall x, In x (FV e) -> In x xs.
Proof.
  induction e as [y| |y body IH|a IHa b IHb|f a IHa b IHb|c IHc a IHa b IHb]; intros xs;
    cbn [erase bounded FV].
  - rewrite <- index_of_in. split; [now intros H x [<-|[]]|auto using in_eq].
  - now split.
  - replace (N.succ (N.of_nat (length xs))) with (N.of_nat (length (y :: xs)))
      by (cbn [length]; lia).
    rewrite IH. split; intros H x Hx; specialize (H x); variables; [tauto|].
    destruct (N.eq_dec y x); tauto.
  - rewrite IHa, IHb. split; [intros [] x []%in_app_or|]; auto 6 using in_or_app.
  - rewrite IHa, IHb. split; [intros [] x []%in_app_or|]; auto 6 using in_or_app.
  - rewrite IHc, IHa, IHb. split; [intros (? & ? & ?) x [|[]%in_app_or]%in_app_or|];
      auto 8 using in_or_app.
Qed.

Lemma erase_closed e : bounded 0 (erase [] e) <-> closed e.
Proof. rewrite closed_iff. exact (erase_bounded e []). Qed.

Lemma erase_agree e : forall xs ys,
  (forall x, In x (FV e) -> index_of x xs = index_of x ys) -> erase xs e = erase ys e.
Proof.
  induction e as [| |y body IH| | |]; simpl; intros xs ys H; f_equal; auto 8 using in_or_app.
  apply IH. intros x Hx. simpl. destruct (N.eqb_spec x y); [reflexivity|].
  f_equal. apply H. variables. auto.
Qed.

Lemma erase_anywhere xs e : closed e -> erase xs e = erase [] e.
Proof. intros H. apply erase_agree. now rewrite H. Qed.

(** Every closed nameless term is an erasure: name each binder by its depth. *)
Lemma erase_onto t : bounded 0 t -> exists e, erase [] e = t.
Proof.
  enough (H : forall xs d, (forall i, i < d -> exists x, x < d /\ index_of x xs = i) ->
                bounded d t -> exists e, erase xs e = t) by (apply H; lia).
  induction t as [i|n|body IH|a IHa b IHb|f a IHa b IHb|c IHc a IHa b IHb];
    simpl; intros xs d Hxs H.
  - destruct (Hxs i H) as (x & _ & <-). now exists (EVar x).
  - now exists (ENat n).
  - destruct (IH (d :: xs) (N.succ d)) as [e <-]; [|assumption|now exists (ELam d e)].
    intros i Hi. simpl. destruct (N.eq_dec i 0) as [->|Hpositive].
    + exists d. rewrite N.eqb_refl. lia.
    + destruct (Hxs (N.pred i)) as (x & Hx & Hplace); [lia|].
      exists x. destruct (N.eqb_spec x d); lia.
  - destruct (IHa xs d) as [a' <-], (IHb xs d) as [b' <-]; try tauto. now exists (EApp a' b').
  - destruct (IHa xs d) as [a' <-], (IHb xs d) as [b' <-]; try tauto. now exists (EPrim f a' b').
  - destruct (IHc xs d) as [c' <-], (IHa xs d) as [a' <-], (IHb xs d) as [b' <-]; try tauto.
    now exists (EIf c' a' b').
Qed.

(** ** Substitution *)

Lemma erase_unused v e : forall xs d,
  (forall y, In y (FV e) -> index_of y xs <> d) -> nsubst d v (erase xs e) = erase xs e.
Proof.
  induction e as [y| |z body IH| | |]; simpl; intros xs d H;
    try solve [f_equal; auto 8 using in_or_app].
  - destruct (N.eqb_spec (index_of y xs) d); [now destruct (H y); auto|reflexivity].
  - f_equal. apply IH. intros y Hy. specialize (H y). variables.
    destruct (N.eqb_spec y z); [lia|]. intros Hd%N.succ_inj. apply H; auto.
Qed.

Lemma erase_subst x v e : closed v -> forall xs d,
  (forall y, In y (FV e) -> (index_of y xs = d <-> y = x)) ->
  erase xs (subst x v e) = nsubst d (erase [] v) (erase xs e).
Proof.
  intros Hv. induction e as [y| |z body IH| | |]; simpl; intros xs d H;
    try solve [f_equal; auto 8 using in_or_app].
  - specialize (H y (or_introl eq_refl)).
    destruct (N.eqb_spec x y), (N.eqb_spec (index_of y xs) d);
      [now apply erase_anywhere|lia|lia|reflexivity].
  - assert (Hbody : forall y, In y (FV body) -> y <> z -> (index_of y xs = d <-> y = x)).
    { intros y Hy Hyz. apply H. variables. auto. }
    destruct (N.eqb_spec x z); simpl; f_equal; [symmetry; apply erase_unused|apply IH];
      intros y Hy; specialize (Hbody y Hy); simpl; destruct (N.eqb_spec y z); lia.
Qed.

Lemma erase_beta x body v : closed (ELam x body) -> closed v ->
  erase [] (subst x v body) = nsubst 0 (erase [] v) (erase [x] body).
Proof.
  intros Hlam Hv.
  assert (Honly : forall y, In y (FV body) -> y = x).
  { intros y Hy. apply (closed_not_free _ y) in Hlam. variables.
    destruct (N.eq_dec x y); [congruence|tauto]. }
  rewrite <- (erase_subst x).
  - symmetry. apply erase_anywhere, closed_iff.
    intros y [[->%Honly Hne]|Hy]%FV_subst; [congruence|exact (closed_not_free _ _ Hv Hy)].
  - assumption.
  - intros y ->%Honly. simpl. now rewrite N.eqb_refl.
Qed.

(** ** Steps *)

Lemma erase_value xs e : nvalue (erase xs e) = true <-> isval e.
Proof. destruct e; simpl; split; solve [constructor|discriminate|inversion 1]. Qed.

(** Each nameless step is a step of the AFP's. *)
Lemma advance_reduce e : forall t, bounded 0 (erase [] e) ->
  advance (erase [] e) = Some t -> exists e', e ⟶ e' /\ erase [] e' = t.
Proof.
  induction e as [| | |a IHa b IHb|f a IHa b IHb|c IHc a _ b _]; try discriminate;
    intros t [Hfirst Hrest]; simpl.
  - (* application *)
    destruct (nvalue (erase [] a)); [destruct (nvalue (erase [] b)) eqn:Hb|].
    + apply erase_closed in Hfirst, Hrest. apply erase_value in Hb.
      destruct a as [| |x body| | |]; intros [= <-].
      exists (subst x b body). split; [now constructor|now apply erase_beta].
    + intros (? & (b' & Hstep & <-)%IHb & ->)%option_map_some; eauto with reduction.
    + intros (? & (a' & Hstep & <-)%IHa & ->)%option_map_some; eauto with reduction.
  - (* operator *)
    destruct (nvalue (erase [] a)); [destruct (nvalue (erase [] b))|].
    + destruct a; try discriminate. destruct b; intros [= <-]. eauto with reduction.
    + intros (? & (b' & Hstep & <-)%IHb & ->)%option_map_some; eauto with reduction.
    + intros (? & (a' & Hstep & <-)%IHa & ->)%option_map_some; eauto with reduction.
  - (* if *)
    destruct (nvalue (erase [] c)).
    + destruct c as [|n| | | |]; intros [= <-].
      destruct (N.eqb_spec n 0) as [->|]; eauto with reduction.
    + intros (? & (c' & Hstep & <-)%IHc & ->)%option_map_some; eauto with reduction.
Qed.

(** A step in either order keeps the nameless result. *)
Lemma reduce_gives e e' : e ⟶ e' -> forall w, bounded 0 (erase [] e) ->
  gives (erase [] e') w -> gives (erase [] e) w.
Proof.
  assert (Hunder : forall K a b w, evaluating K -> (forall u, gives b u -> gives a u) ->
                     gives (K b) w -> gives (K a) w).
  { intros K a b w HK Hab (u & [Hu _]%Hab & Hw)%gives_inside; eauto using gives_back, leads_under. }
  assert (Hsecond : forall K : nexp -> nexp -> nexp, forall c a b w,
            (forall y, evaluating (fun x => K x y)) ->
            (forall x, nvalue x = true -> evaluating (K x)) ->
            (forall u, gives b u -> gives a u) -> gives (K c b) w -> gives (K c a) w).
  { intros K c a b w Hleft Hright Hab (u & [Hu Hvalue] & Hw)%(gives_inside _ _ _ (Hleft b)).
    apply (gives_back _ _ _ (leads_under _ _ _ (Hleft a) Hu)). eauto. }
  induction 1 as [x body v [Hv Hclosed]| | | |f|f| |n a b Hn|]; intros w [Hfirst Hrest]; simpl.
  - apply gives_back, leads_one. rewrite erase_beta; [|now apply erase_closed|assumption].
    now apply advance_beta, erase_value.
  - apply (Hunder _ _ _ _ (evaluating_function _)). auto.
  - apply (Hsecond NApp); auto using evaluating_function, evaluating_argument.
  - now apply gives_back, leads_one.
  - apply (Hunder _ _ _ _ (evaluating_first _ _)). auto.
  - apply (Hsecond (NPrim f)); auto using evaluating_first, evaluating_second.
  - now apply gives_back, leads_one.
  - apply gives_back, leads_one. now destruct n.
  - apply (Hunder _ _ _ _ (evaluating_test _ _)). auto.
Qed.

(** ** Results *)

Theorem erase_gives e w :
  closed e -> (gives (erase [] e) w <-> exists v, e ⟶* v /\ isval v /\ erase [] v = w).
Proof.
  intros Hclosed%erase_closed. split.
  - intros [H Hw]. remember (erase [] e) as t eqn:Ht. revert e Ht.
    induction H as [t|t t' w Hstep _ IH]; intros e ->.
    + apply erase_value in Hw. eauto using ms_nil.
    + destruct (advance_reduce _ _ Hclosed Hstep) as (e' & Hreduce & He').
      destruct IH with e' as (v & Hsteps & Hv); eauto using advance_closed, ms_cons.
  - intros (v & H & Hv & <-). induction H as [v|e e' v Hstep _ IH].
    + now apply gives_value, erase_value.
    + apply (reduce_gives _ _ Hstep _ Hclosed), IH; [|assumption].
      apply erase_closed, (closed_incl e); [now apply reduce_FV|now apply erase_closed].
Qed.

(** [e] can make [k] steps in some order. *)
Fixpoint lasts (k : nat) (e : exp) : Prop :=
  match k with O => True | S j => exists e', e ⟶ e' /\ lasts j e' end.

(** By the diamond, any first step leaves all the others. *)
Lemma lasts_any_step k : forall e e', lasts (S k) e -> e ⟶ e' -> lasts k e'.
Proof.
  induction k as [|k IH]; [now simpl|]. intros e e2 (e1 & H1 & Hrest) H2.
  destruct (diamond _ _ _ H1 H2) as [<-|(e3 & H13 & H23)]; [assumption|]. exists e3. eauto.
Qed.

Theorem runs_diverge e : closed e -> (forall k, runs k (erase [] e)) -> diverge e.
Proof.
  intros Hclosed%erase_closed Hruns.
  assert (Hlasts : forall k, lasts k e).
  { intros k. specialize (Hruns k). revert e Hclosed Hruns.
    induction k as [|k IH]; simpl; [trivial|]. intros e Hclosed (t & Hstep & Hrest).
    destruct (advance_reduce _ _ Hclosed Hstep) as (e' & ? & <-). eauto using advance_closed. }
  clear Hclosed Hruns. intros e' Hsteps. induction Hsteps as [e|e e1 e' Hstep _ IH].
  - destruct (Hlasts 1%nat) as (e' & Hstep & _). eauto.
  - eauto using lasts_any_step.
Qed.
