(** * The checkers of results are sound *)

From Certify Require Export Outcomes ScriptsProofs OptimizerProofs.
Local Open Scope N_scope.

(** ** Evaluation *)

Definition evaluator_sound (f : evaluator) : Prop :=
  forall rho e v, f rho e = Some v -> eval rho e v.

Lemma evaluate_with_sound call : evaluator_sound call -> evaluator_sound (evaluate_with call).
Proof.
  intros Hcall rho e. induction e; simpl; intros v H; checked; eauto using eval.
  eapply eval_if1; eauto. discriminate.
Qed.

Lemma nest_sound depth call : evaluator_sound call -> evaluator_sound (nest depth call).
Proof.
  revert call. induction depth as [half IH|half IH|]; intros call Hcall.
  - exact (evaluate_with_sound _ (IH _ (IH _ Hcall))).
  - exact (IH _ (IH _ Hcall)).
  - exact (evaluate_with_sound _ Hcall).
Qed.

Theorem evaluate_sound steps e ob : evaluate steps e = Some ob -> run e ob.
Proof.
  unfold evaluate, option_map. intros H. checked. left.
  apply sound_wrt_small_step; [|now apply closedb_closed].
  eapply nest_sound; [|eassumption]. discriminate.
Qed.

(** ** No value *)

Lemma follow_needs path t u : follow path t = Some u -> needs (embed t) (embed u).
Proof.
  revert t. induction path as [|c path IH]; simpl; intros t H.
  - checked. constructor.
  - rewrite <- (embed_expose t). checked; simpl; auto using needs.
Qed.

Lemma is_number_complete t n : ENat n = embed t -> is_number t = true.
Proof. unfold is_number. now induction t. Qed.

Lemma is_lambda_complete t x e : ELam x e = embed t -> is_lambda t = true.
Proof. unfold is_lambda. now induction t. Qed.

Lemma can_step_complete t e : embed t ⟶ e -> can_step t = true.
Proof.
  revert e. induction t; simpl; eauto; inversion 1; subst;
    rewrite ?Bool.orb_true_iff, ?Bool.andb_true_iff; eauto 6 using is_number_complete.
  left. left. split; [eauto using is_lambda_complete|].
  apply is_number_or_lambda_iff. now unfold is_val in *.
Qed.

Lemma is_wrong_sound t : is_wrong t = true -> stuck (embed t) /\ ~ isval (embed t).
Proof.
  intros [Hvalue Hstep]%both_true. split.
  - intros [e H%can_step_complete]. now rewrite H in Hstep.
  - intros H%is_number_or_lambda_iff. now rewrite H in Hvalue.
Qed.

Lemma faulty_never_halts t : faulty t = true -> ~ halts (embed t).
Proof.
  unfold faulty. intros H. apply wrong_never_halts. exists (embed t).
  split; [constructor|]. apply is_wrong_sound. now checked.
Qed.

Lemma reach_halts s path t u : reach s path t = Some u -> halts (embed t) -> halts (embed u).
Proof.
  unfold reach. destruct (replay Reducing s t) eqn:H; [|discriminate].
  apply replay_reduces in H as []. eauto using needs_halts, follow_needs, halts_forward.
Qed.

(** The script takes at least one step, and leads to a term that needs [t] again. *)
Lemma comes_back_never_halts cycle again t : comes_back cycle again t = true -> ~ halts (embed t).
Proof.
  unfold comes_back, reach, replay.
  destruct (compile Reducing cycle) as [b|] eqn:Hb; [|discriminate].
  destruct (closed_term t) eqn:Ht; [apply closed_term_sound in Ht as [Ht _]|discriminate].
  destruct (perform b t) as [t'|] eqn:Hcycle; [|discriminate].
  destruct (follow again t') as [u|] eqn:Hagain; [|discriminate].
  intros [Hmoves Hsame%same_term_sound]%both_true.
  destruct (compile_sound _ _ _ Hb _ _ Ht Hcycle) as [_ H]. rewrite Hmoves in H.
  destruct H as (e1 & Hstep & Hsteps). apply (cycle_never_halts _ _ _ Hstep Hsteps).
  rewrite <- Hsame. exact (follow_needs _ _ _ Hagain).
Qed.

Theorem check_stuck_sound s path t : check_stuck s path t = true -> run (embed t) OBad.
Proof.
  unfold check_stuck. intros H. checked. apply run_bad_iff. intros Hhalts.
  eapply faulty_never_halts; eauto using reach_halts.
Qed.

Theorem check_diverges_sound s path cycle again t :
  check_diverges s path cycle again t = true -> run (embed t) OBad.
Proof.
  unfold check_diverges. intros H. checked. apply run_bad_iff. intros Hhalts.
  eapply comes_back_never_halts; eauto using reach_halts.
Qed.

Lemma same_obs_iff a b : same_obs a b = true <-> a = b.
Proof. destruct a, b; simpl; rewrite ?N.eqb_eq; split; congruence. Qed.

Theorem check_outcome_sound o t : check_outcome o t = true -> run (embed t) (observation o).
Proof.
  destruct o as [ob steps| |]; simpl; [|apply check_stuck_sound|apply check_diverges_sound].
  destruct (evaluate steps (embed t)) eqn:H; [|discriminate].
  intros <-%same_obs_iff. exact (evaluate_sound _ _ _ H).
Qed.

Theorem check_goes_wrong_sound s t : check_goes_wrong s t = true -> goes_wrong (embed t).
Proof.
  unfold check_goes_wrong. destruct (replay Reducing s t) as [u|] eqn:H; [|discriminate].
  apply replay_reduces in H as []. intros ?%is_wrong_sound. now exists (embed u).
Qed.
