(** * Reduction gives at most one result

    Either operand may step first, but every order takes the same number of
    steps to the same value. So one run that loops or gets stuck shows that
    no run halts. *)

From Certify Require Export LambdaProofs.
Local Open Scope N_scope.

Create HintDb reduction.
#[export] Hint Constructors isval reduce : reduction.

Lemma multi_step_one e e' : e ⟶ e' -> e ⟶* e'.
Proof. eauto using multi_step. Qed.

Lemma multi_step_trans e1 e2 e3 : e1 ⟶* e2 -> e2 ⟶* e3 -> e1 ⟶* e3.
Proof. induction 1; eauto using multi_step. Qed.

(** Steps lift through any context that lifts one step. *)
Lemma multi_step_under (C : exp -> exp) e e' :
  (forall a a', a ⟶ a' -> C a ⟶ C a') -> e ⟶* e' -> C e ⟶* C e'.
Proof. intros HC. induction 1; eauto using multi_step. Qed.

Lemma value_no_step v e : isval v -> ~ v ⟶ e.
Proof. intros []; inversion 1. Qed.

Lemma reduce_FV e e' : e ⟶ e' -> incl (FV e') (FV e).
Proof.
  induction 1; [apply FV_beta|..]; intros y Hy; variables; intuition auto.
Qed.

Theorem multi_step_closed e e' : e ⟶* e' -> closed e -> closed e'.
Proof. induction 1; eauto using closed_incl, reduce_FV. Qed.

(** Closes a goal in which a value is supposed to step. *)
Local Ltac no_step :=
  match goal with
  | H : ENat _ ⟶ _ |- _ => inversion H
  | H : ELam _ _ ⟶ _ |- _ => inversion H
  | H : ?v ⟶ _, V : is_val ?v |- _ => destruct (value_no_step _ _ (proj1 V) H)
  end.

(** Two steps are the same, lie in different operands and commute, or lie in the same
    operand, where the induction applies. *)
Theorem diamond e e1 e2 :
  e ⟶ e1 -> e ⟶ e2 -> e1 = e2 \/ exists e3, e1 ⟶ e3 /\ e2 ⟶ e3.
Proof.
  intros H1. revert e2.
  induction H1 as [|? ? ? ? IH|? ? ? ? IH| |? ? ? ? ? IH|? ? ? ? ? IH| | |? ? ? ? ? IH];
    inversion 1; subst; try no_step; try congruence; eauto 7 with reduction.
  all: edestruct IH as [->|(? & ? & ?)]; [eassumption|..]; eauto 7 with reduction.
Qed.

(** [within n e v]: [e] reaches the value [v] in at most [n] steps. *)
Inductive within : nat -> exp -> exp -> Prop :=
| within_value n v : isval v -> within n v v
| within_step n e e' v : e ⟶ e' -> within n e' v -> within (S n) e v.

Lemma within_more n e v : within n e v -> within (S n) e v.
Proof. induction 1; eauto using within. Qed.

Lemma within_of_steps e v : e ⟶* v -> isval v -> exists n, within n e v.
Proof.
  induction 1 as [|? ? ? ? ? IH]; intros Hv.
  - exists O. now constructor.
  - destruct (IH Hv). eauto using within.
Qed.

Lemma steps_of_within n e v : within n e v -> e ⟶* v /\ isval v.
Proof. induction 1; intuition eauto using multi_step. Qed.

(** Every step, whichever is taken, is a step nearer. *)
Lemma within_any_step n e v e' :
  within n e v -> e ⟶ e' -> exists m, n = S m /\ within m e' v.
Proof.
  intros H. revert e'. induction H as [n v Hv|n e e1 v H1 Hrest IH]; intros e2 H2.
  - destruct (value_no_step _ _ Hv H2).
  - destruct (diamond _ _ _ H1 H2) as [<-|(e3 & H13 & H23)]; [eauto|].
    destruct (IH _ H13) as (m & -> & ?). eauto using within.
Qed.

Lemma within_any_steps n e v e' : e ⟶* e' -> within n e v -> within n e' v.
Proof.
  induction 1 as [|? ? ? Hstep]; intros Hn; [assumption|].
  destruct (within_any_step _ _ _ _ Hn Hstep) as (m & -> & ?). auto using within_more.
Qed.

Theorem result_unique e v1 v2 : e ⟶* v1 -> isval v1 -> e ⟶* v2 -> isval v2 -> v1 = v2.
Proof.
  intros H1 V1 H2 V2. destruct (within_of_steps _ _ H1 V1) as [n Hn].
  destruct (within_any_steps _ _ _ _ H2 Hn) as [|? ? ? ? Hstep]; [reflexivity|].
  destruct (value_no_step _ _ V2 Hstep).
Qed.

Lemma halts_forward e e' : e ⟶* e' -> halts e -> halts e'.
Proof.
  intros Hsteps (v & H & Hv). destruct (within_of_steps _ _ H Hv) as [n Hn].
  exists v. eauto using steps_of_within, within_any_steps.
Qed.

(** ** Programs without a value *)

(** [needs e s]: [s] is [e], or lies in it behind strict children only. *)
Inductive needs : exp -> exp -> Prop :=
| needs_self s : needs s s
| needs_fun e1 e2 s : needs e1 s -> needs (EApp e1 e2) s
| needs_arg e1 e2 s : needs e2 s -> needs (EApp e1 e2) s
| needs_left f e1 e2 s : needs e1 s -> needs (EPrim f e1 e2) s
| needs_right f e1 e2 s : needs e2 s -> needs (EPrim f e1 e2) s
| needs_cond e1 e2 e3 s : needs e1 s -> needs (EIf e1 e2 e3) s.

Definition halts_within (n : nat) (e : exp) : Prop := exists v, within n e v.

(** The steps of a strict child are among those of its parent. *)
Lemma children_within n e v :
  within n e v ->
  match e with
  | EApp e1 e2 | EPrim _ e1 e2 => halts_within n e1 /\ halts_within n e2
  | EIf e1 _ _ => halts_within n e1
  | _ => True
  end.
Proof.
  assert (Hvalue : forall m u, isval u -> halts_within m u)
    by (intros m u; exists u; now constructor).
  assert (Hmore : forall m a, halts_within m a -> halts_within (S m) a)
    by (intros m a [u]; exists u; now apply within_more).
  assert (Hstep : forall m a a', a ⟶ a' -> halts_within m a' -> halts_within (S m) a)
    by (intros m a a' ? [u]; exists u; eauto using within).
  induction 1 as [n v []|n e e' v [x b u []| | | | | | | |] _ IH]; trivial;
    intuition eauto with reduction.
Qed.

Lemma needs_within n e s : needs e s -> halts_within n e -> halts_within n s.
Proof. induction 1; trivial; intros [v Hv%children_within]; tauto. Qed.

Lemma needs_halts e s : needs e s -> halts e -> halts s.
Proof.
  intros Hs (v & H & Hv). destruct (within_of_steps _ _ H Hv) as [n Hn].
  destruct (needs_within n e s Hs) as [u Hu]; [now exists v|].
  exists u. eauto using steps_of_within.
Qed.

(** A term that steps to something that needs it has no value. *)
Theorem cycle_never_halts s s1 e : s ⟶ s1 -> s1 ⟶* e -> needs e s -> ~ halts s.
Proof.
  intros Hstep Hsteps Hagain (v & H & Hv).
  destruct (within_of_steps _ _ H Hv) as [n Hn]. clear H Hv. revert v Hn.
  induction n as [|n IH]; intros v Hn;
    destruct (within_any_step _ _ _ _ Hn Hstep) as (m & [= <-] & Hm).
  destruct (needs_within n e s Hagain) as [u Hu]; [|exact (IH u Hu)].
  exists v. eauto using within_any_steps.
Qed.

Theorem wrong_never_halts e : goes_wrong e -> ~ halts e.
Proof.
  intros (e' & Hsteps & Hstuck & Hnot) (v & H & Hv)%(halts_forward _ _ Hsteps).
  destruct H; [auto|]. apply Hstuck. eauto.
Qed.

Theorem diverge_never_halts e : diverge e -> ~ halts e.
Proof.
  intros H (v & (e' & Hstep)%H & Hv). exact (value_no_step _ _ Hv Hstep).
Qed.

(** ** Observations *)

Lemma observe_isval v ob : observe v ob -> isval v.
Proof. destruct v; simpl; try tauto; constructor. Qed.

Lemma run_bad_iff e : run e OBad <-> ~ halts e.
Proof.
  split; [|now right]. intros [(v & _ & H)|[H _]]; [now destruct v|exact H].
Qed.

Theorem run_functional e ob1 ob2 : run e ob1 -> run e ob2 -> ob1 = ob2.
Proof.
  intros [(v1 & H1 & O1)|[H1 ->]] [(v2 & H2 & O2)|[H2 ->]]; trivial.
  - assert (v1 = v2) as <- by eauto using result_unique, observe_isval.
    destruct v1, ob1, ob2; simpl in *; try tauto; congruence.
  - destruct H2. exists v1. eauto using observe_isval.
  - destruct H1. exists v2. eauto using observe_isval.
Qed.

(** Under excluded middle, [run] is the AFP's. *)
Theorem run_classical (excluded_middle : forall P : Prop, P \/ ~ P) e ob :
  run e ob <->
  (exists v, e ⟶* v /\ observe v ob) \/ ((diverge e \/ goes_wrong e) /\ ob = OBad).
Proof.
  enough (~ halts e <-> diverge e \/ goes_wrong e) by (unfold run; tauto).
  split; [|intros []; auto using diverge_never_halts, wrong_never_halts].
  intros Hnever. destruct (excluded_middle (goes_wrong e)) as [|Hsafe]; [now right|].
  left. intros e' Hsteps.
  destruct (excluded_middle (exists e'', e' ⟶ e'')) as [|Hstuck]; [assumption|].
  destruct Hsafe. exists e'. repeat split; trivial. intros Hv. apply Hnever. now exists e'.
Qed.
