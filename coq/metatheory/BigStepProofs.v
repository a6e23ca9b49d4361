(** * Evaluation with closures is sound for reduction *)

From Certify Require Export BigStep SmallStepProofs.
Local Open Scope N_scope.

(** ** Simultaneous substitution *)

Definition bind (sigma : name -> exp) (x : name) (v : exp) : name -> exp :=
  fun y => if y =? x then v else sigma y.

Fixpoint psubst (sigma : name -> exp) (e : exp) : exp :=
  match e with
  | EVar x => sigma x
  | ENat n => ENat n
  | ELam x e => ELam x (psubst (bind sigma x (EVar x)) e)
  | EApp e1 e2 => EApp (psubst sigma e1) (psubst sigma e2)
  | EPrim f e1 e2 => EPrim f (psubst sigma e1) (psubst sigma e2)
  | EIf e1 e2 e3 => EIf (psubst sigma e1) (psubst sigma e2) (psubst sigma e3)
  end.

Lemma psubst_ext e sigma tau :
  (forall y, sigma y = tau y) -> psubst sigma e = psubst tau e.
Proof.
  revert sigma tau. induction e as [| |x e IH| | |]; simpl; intros; f_equal; auto.
  apply IH. intros y. unfold bind. now destruct (y =? x).
Qed.

Lemma psubst_id e sigma : (forall y, sigma y = EVar y) -> psubst sigma e = e.
Proof.
  revert sigma. induction e as [| |x e IH| | |]; simpl; intros; f_equal; auto.
  apply IH. intros y. unfold bind. destruct (N.eqb_spec y x); congruence.
Qed.

Lemma FV_psubst e sigma y :
  In y (FV (psubst sigma e)) -> exists z, In z (FV e) /\ In y (FV (sigma z)).
Proof.
  revert sigma. induction e as [| |x e IH|e1 IH1 e2 IH2|f e1 IH1 e2 IH2|e1 IH1 e2 IH2 e3 IH3];
    intros sigma Hy; variables.
  - (* EVar *) eauto.
  - (* ENat *) destruct Hy.
  - (* ELam *)
    destruct Hy as [Hy Hxy]. apply IH in Hy as (z & Hz & Hy). exists z. unfold bind in Hy.
    destruct (N.eqb_spec z x); variables; intuition congruence.
  - (* EApp *) destruct Hy as [(z & Hz)%IH1|(z & Hz)%IH2]; exists z; variables; tauto.
  - (* EPrim *) destruct Hy as [(z & Hz)%IH1|(z & Hz)%IH2]; exists z; variables; tauto.
  - (* EIf *)
    destruct Hy as [(z & Hz)%IH1|[(z & Hz)%IH2|(z & Hz)%IH3]]; exists z; variables; tauto.
Qed.

(** One more substitution joins the others, if they do not bring in its variable. *)
Lemma subst_psubst x v e sigma :
  (forall y, In y (FV e) -> x <> y -> ~ In x (FV (sigma y))) ->
  subst x v (psubst (bind sigma x (EVar x)) e) = psubst (bind sigma x v) e.
Proof.
  revert sigma. induction e as [y| |z e IH| | |]; simpl; intros sigma H;
    try solve [f_equal; auto 8 using in_or_app].
  - (* EVar *)
    unfold bind. destruct (N.eqb_spec y x); simpl.
    + now rewrite N.eqb_refl.
    + auto using subst_not_free.
  - (* ELam: the binder hides [x], or the two bindings commute. *)
    destruct (N.eqb_spec x z) as [<-|Hxz]; f_equal.
    + apply psubst_ext. intros y. unfold bind. now destruct (y =? x).
    + assert (Hswap : forall u, psubst (bind (bind sigma x u) z (EVar z)) e
                                = psubst (bind (bind sigma z (EVar z)) x u) e).
      { intros u. apply psubst_ext. intros y. unfold bind.
        destruct (N.eqb_spec y z), (N.eqb_spec y x); congruence. }
      rewrite !Hswap. apply IH. intros y Hy Hxy. unfold bind.
      destruct (N.eqb_spec y z); [simpl; intuition congruence|]. apply H; variables; auto.
Qed.

(** ** Reading closures back *)

(** A closure stands for its lambda, with its environment substituted. *)
Inductive stands_for : bval -> exp -> Prop :=
| stands_nat n : stands_for (BNat n) (ENat n)
| stands_clos x e rho sigma :
    (forall y, In y (FV (ELam x e)) ->
       exists w, lookup rho y = Some w /\ closed (sigma y) /\ stands_for w (sigma y)) ->
    stands_for (BClos x e rho) (psubst sigma (ELam x e)).

Lemma stands_for_is_val w v : stands_for w v -> is_val v.
Proof.
  intros [n|x e rho sigma H]; split; try now constructor.
  apply closed_iff. intros y (z & (u & _ & Hclosed & _)%H & Hy)%FV_psubst.
  exact (closed_not_free _ _ Hclosed Hy).
Qed.

Lemma steps_in_both (C : exp -> exp -> exp) a a' b b' c r :
  (forall x x' y, x ⟶ x' -> C x y ⟶ C x' y) -> (forall x y y', y ⟶ y' -> C x y ⟶ C x y') ->
  a ⟶* a' -> b ⟶* b' -> C a' b' ⟶ c -> c ⟶* r -> C a b ⟶* r.
Proof.
  intros Hleft Hright Ha Hb Hc Hr.
  apply multi_step_trans with (C a' b); [apply (multi_step_under (fun x => C x b)); auto|].
  apply multi_step_trans with (C a' b'); [apply multi_step_under; auto|].
  exact (ms_cons _ _ _ Hc Hr).
Qed.

Lemma steps_in_cond c n thn els r :
  c ⟶* ENat n -> (if n =? 0 then els else thn) ⟶* r -> EIf c thn els ⟶* r.
Proof.
  intros Hc Hr. apply multi_step_trans with (EIf (ENat n) thn els).
  - apply (multi_step_under (fun x => EIf x thn els)); auto with reduction.
  - apply ms_cons with (2 := Hr). destruct (N.eqb_spec n 0) as [->|]; now constructor.
Qed.

(** Evaluation in [rho] is reduction of the term into which [rho] has been substituted. *)
Lemma eval_reduces rho e w : eval rho e w -> forall sigma,
  (forall y, In y (FV e) ->
     exists u, lookup rho y = Some u /\ closed (sigma y) /\ stands_for u (sigma y)) ->
  exists v, psubst sigma e ⟶* v /\ stands_for w v.
Proof.
  induction 1 as [|rho x w Hx| |rho e1 e2 x e rho' arg w _ IH1 _ IH2 _ IH3
                  |rho f e1 e2 n1 n2 _ IH1 _ IH2
                  |rho e1 e2 e3 w _ IH1 _ IH2|rho e1 e2 e3 n w _ IH1 Hn _ IH2];
    intros sigma Hsigma.
  4-7: simpl in Hsigma; destruct (IH1 sigma) as (v1 & S1 & R1); [auto using in_or_app|];
    destruct (IH2 sigma) as (v2 & S2 & R2); [auto 6 using in_or_app|].
  - (* eval_nat *) eauto using ms_nil, stands_nat.
  - (* eval_var *)
    destruct (Hsigma x) as (u & Hu & _ & Hstands); [now left|].
    replace w with u by congruence. eauto using ms_nil.
  - (* eval_lam *) eauto using ms_nil, stands_clos.
  - (* eval_app: both sides reduce to values, and beta extends the closure's substitution. *)
    inversion R1 as [|? ? ? tau Htau]; subst.
    pose proof (stands_for_is_val _ _ R2) as Hv2.
    destruct (IH3 (bind tau x v2)) as (v & S3 & R3).
    { intros y Hy. unfold bind. simpl. destruct (N.eqb_spec y x).
      - destruct Hv2. eauto.
      - apply Htau. variables. auto. }
    exists v. split; [|exact R3].
    rewrite <- subst_psubst in S3.
    + apply (steps_in_both EApp) with (3 := S1) (4 := S2) (6 := S3); simpl; auto with reduction.
    + intros y Hy Hxy. destruct (Htau y) as (u & _ & Hclosed & _); variables;
        auto using closed_not_free.
  - (* eval_prim *)
    inversion R1; inversion R2; subst. exists (ENat (f n1 n2)). split; [|constructor].
    eapply (steps_in_both (EPrim f)) with (3 := S1) (4 := S2); eauto using ms_nil with reduction.
  - (* eval_if0 *)
    inversion R1; subst. exists v2. split; [|exact R2]. now apply steps_in_cond with 0.
  - (* eval_if1 *)
    inversion R1; subst. exists v2. split; [|exact R2].
    apply steps_in_cond with n; [assumption|]. now destruct (N.eqb_spec n 0).
Qed.

Theorem sound_wrt_small_step e w :
  eval [] e w -> closed e -> exists v, e ⟶* v /\ observe v (bs_observe w).
Proof.
  intros H Hclosed. destruct (eval_reduces _ _ _ H EVar) as (v & Hsteps & Hv).
  - rewrite Hclosed. intros y [].
  - rewrite psubst_id in Hsteps by reflexivity. exists v. now destruct Hv.
Qed.

Theorem big_step_fun rho e w w' : eval rho e w -> eval rho e w' -> w = w'.
Proof.
  intros H. revert w'. induction H; inversion 1; subst;
    repeat match goal with
    | IH : forall w', eval ?rho ?e w' -> ?w = w', H : eval ?rho ?e ?other |- _ =>
        assert_fails constr_eq w other; apply IH in H; try (injection H as; subst); subst
    end; congruence.
Qed.
