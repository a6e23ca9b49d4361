(** * The rules of the logical relation *)

From Certify Require Export Below NamelessProofs.
Local Open Scope N_scope.

Lemma same_kind_values v w : same_kind v w -> nvalue v = true /\ nvalue w = true.
Proof. now destruct v, w. Qed.

Lemma same_kind_refl v : nvalue v = true -> same_kind v v.
Proof. now destruct v. Qed.

Lemma below_down k j a b : below k a b -> (j <= k)%nat -> below j a b.
Proof. intros H Hle. induction Hle as [|k _ IH]; [assumption|]. apply IH, H. Qed.

Lemma related_down k j v w : related k v w -> (j <= k)%nat -> related j v w.
Proof. intros [] Hle. split; eauto using below_down. Qed.

(** ** Showing that a term is below another *)

Lemma below_nat k n b : gives b (NNat n) -> below k (NNat n) b.
Proof. intros H. now induction k. Qed.

Lemma below_lam k body b body' :
  gives b (NLam body') ->
  (forall j x y, (j < k)%nat -> related j x y -> below j (nsubst 0 x body) (NApp b y)) ->
  below k (NLam body) b.
Proof.
  intros Hb. induction k as [|k IH]; intros H; simpl; [trivial|]. split; [auto|].
  split; [eauto|]. intros x y Halike Hxy. apply H; [lia|now split].
Qed.

Lemma below_busy k a b :
  nvalue a = false -> (forall j a', (j < k)%nat -> advance a = Some a' -> below j a' b) ->
  below k a b.
Proof.
  intros Ha. induction k as [|k IH]; intros H; cbn [below]; [trivial|]. split; [auto|].
  destruct a; try discriminate Ha; auto.
Qed.

Lemma below_stuck k a b : nvalue a = false -> advance a = None -> below k a b.
Proof. intros Ha Hstuck. apply below_busy; [assumption|congruence]. Qed.

(** A step on the left pays for one index. *)
Lemma below_later k a a' b : advance a = Some a' -> below k a' b -> below (S k) a b.
Proof.
  intros Hstep H. apply below_busy; [eauto using advance_busy|].
  intros j a'' Hj Hstep'. replace a'' with a' by congruence. apply (below_down _ _ _ _ H). lia.
Qed.

Lemma below_left k a a' b : leads a a' -> below k a' b -> below k a b.
Proof. induction 1; eauto using below_down, below_later. Qed.

(** ** Using it *)

Lemma below_value k v b :
  below (S k) v b -> nvalue v = true -> exists w, gives b w /\ same_kind v w.
Proof.
  destruct v as [|n|body| | |]; try discriminate; intros [_ H] _.
  - now exists (NNat n).
  - destruct H as [[body' H] _]. now exists (NLam body').
Qed.

Lemma below_call k j body b x y :
  below k (NLam body) b -> (j < k)%nat -> related j x y -> below j (nsubst 0 x body) (NApp b y).
Proof. intros H Hj []. apply (below_down _ (S j)) in H as (_ & _ & H); auto. Qed.

Lemma below_next k a a' b : below (S k) a b -> advance a = Some a' -> below k a' b.
Proof. intros [_ H] Hstep. destruct a; try discriminate Hstep; auto. Qed.

Lemma refines_forward a a' b : leads a a' -> refines a b -> refines a' b.
Proof. unfold refines. induction 1; eauto using below_next. Qed.

Lemma refines_gives a b v : refines a b -> gives a v -> exists w, gives b w /\ same_kind v w.
Proof. intros H [Hsteps Hv]. exact (below_value 0 _ _ (refines_forward _ _ _ Hsteps H _) Hv). Qed.

(** ** Changing the right side *)

Theorem below_simulation R : simulation R -> forall k a b c, below k a b -> R b c -> below k a c.
Proof.
  intros HR. induction k as [|k IH]; [now simpl|]. intros a b c [Hless H] Hbc.
  destruct (HR b c Hbc) as [Hresult Hcall]. split; [eauto|].
  destruct a as [|n|body| | |]; eauto.
  - (* number *)
    destruct (Hresult _ H) as ([] & Hw & Hkind); now destruct Hkind.
  - (* function *)
    destruct H as [[body' Hb] Hbody]. split.
    + destruct (Hresult _ Hb) as ([] & Hw & Hkind); destruct Hkind. eauto.
    + intros x y Halike Hxy. apply IH with (NApp b y); [auto|]. apply Hcall, Halike.
Qed.

Lemma below_same_result k a b c : (forall v, gives b v -> gives c v) -> below k a b -> below k a c.
Proof.
  intros Hbc H. revert H Hbc.
  apply (below_simulation (fun b c => forall v, gives b v -> gives c v)). clear.
  intros b c Hbc. split.
  - intros v Hv. exists v. split; [auto|apply same_kind_refl, Hv].
  - intros y _ v (u & [Hu _]%Hbc & Hv)%(gives_inside _ _ _ (evaluating_function y)).
    exact (gives_back _ _ _ (leads_under _ _ _ (evaluating_function y) Hu) Hv).
Qed.

Lemma below_right k a b b' : leads b b' -> below k a b' -> below k a b.
Proof. intros H. apply below_same_result. eauto using gives_back. Qed.

Lemma below_right_forward k a b b' : leads b b' -> below k a b -> below k a b'.
Proof. intros H. apply below_same_result. eauto using gives_forward. Qed.

(** ** Naming a result *)

(** To put [K a] below [b], it is enough to do so for the value of [a]. *)
Theorem below_bind K b a' : evaluating K -> forall k a, below k a a' ->
  (forall j v w, (j <= k)%nat -> gives a v -> gives a' w -> same_kind v w -> below j v w ->
     below j (K v) b) ->
  below k (K a) b.
Proof.
  intros HK. induction k as [|k IH]; [now simpl|]. intros a H Hrest.
  destruct (nvalue a) eqn:Ha.
  - (* a value *)
    destruct (below_value _ _ _ H Ha) as (w & Hw & Hkind).
    apply Hrest with w; auto using gives_value. exact (below_right_forward _ _ _ _ (proj1 Hw) H).
  - destruct (advance a) as [a1|] eqn:Hstep.
    + (* a step *)
      apply below_later with (K a1); [now apply advance_under|].
      apply IH; [eauto using below_next|]. intros j v w Hj Hv.
      apply Hrest; eauto using gives_back, leads_one.
    + (* stuck *)
      destruct (HK a Ha) as [Hbusy Hnext]. rewrite Hstep in Hnext. now apply below_stuck.
Qed.

Corollary below_bind_both K K' k a a' : evaluating K -> evaluating K' -> below k a a' ->
  (forall j v w, (j <= k)%nat -> gives a v -> gives a' w -> same_kind v w -> below j v w ->
     below j (K v) (K' w)) ->
  below k (K a) (K' a').
Proof.
  intros HK HK' H Hrest. apply (below_bind _ _ _ HK _ _ H). intros j v w Hj Hv Hw Hkind Hvw.
  apply (below_right _ _ _ _ (leads_under _ _ _ HK' (proj1 Hw))). auto.
Qed.

(** ** Compatibility *)

Lemma below_app k a a' b b' :
  bounded 0 b -> bounded 0 b' -> below k a a' -> below k b b' -> below k (NApp a b) (NApp a' b').
Proof.
  intros Hclosed Hclosed' Ha Hb.
  apply (below_bind_both _ _ _ _ _ (evaluating_function b) (evaluating_function b') Ha).
  intros j f f' Hj _ _ [Hf Hf']%same_kind_values Hff'.
  apply below_bind_both; eauto using evaluating_argument, below_down.
  intros i x y Hi Hx Hy Hkind Hxy. apply below_busy; [reflexivity|]. intros h r Hh. simpl.
  rewrite Hf, (proj2 Hx). destruct f; intros [= <-]. apply (below_call j); [assumption|lia|].
  repeat split; eauto using gives_closed. apply (below_down _ _ _ _ Hxy). lia.
Qed.

Lemma below_prim k f a a' b b' :
  below k a a' -> below k b b' -> below k (NPrim f a b) (NPrim f a' b').
Proof.
  intros Ha Hb.
  apply (below_bind_both _ _ _ _ _ (evaluating_first f b) (evaluating_first f b') Ha).
  intros j v v' Hj [_ Hv] [_ Hv'] Hfirst _.
  apply below_bind_both; eauto using evaluating_second, below_down.
  intros i w w' _ _ _ Hsecond _.
  destruct v, v'; destruct Hfirst; destruct w, w'; destruct Hsecond; try now apply below_stuck.
  eapply below_left; [now apply leads_one|]. apply below_nat. split; [now apply leads_one|trivial].
Qed.

Lemma below_if k c c' a a' b b' :
  below k c c' -> below k a a' -> below k b b' -> below k (NIf c a b) (NIf c' a' b').
Proof.
  intros Hc Ha Hb.
  apply (below_bind_both _ _ _ _ _ (evaluating_test a b) (evaluating_test a' b') Hc).
  intros j v v' Hj _ _ Hkind _.
  destruct v as [|n| | | |], v'; destruct Hkind; [|now apply below_stuck].
  eapply below_left; [now apply leads_one|]. eapply below_right; [now apply leads_one|].
  destruct (n =? 0); eauto using below_down.
Qed.
