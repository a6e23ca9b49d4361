(** * From evidence to theorems

    Generated proofs apply one of these lemmas. Its premise is an equation that
    runs a checker and embeds the terms, and [by_computation] proves it. *)

From Certify Require Export OutcomesProofs WitnessesProofs TypingProofs.
Local Open Scope N_scope.

(** Leaves the equation to the kernel's virtual machine, which runs it once, at
    [Qed]. *)
Ltac by_computation :=
  lazymatch goal with |- @eq ?A _ ?expected => vm_cast_no_check (@eq_refl A expected) end.

(** ** Results *)

Lemma by_evaluation steps e ob : evaluate steps e = Some ob -> run e ob.
Proof. apply evaluate_sound. Qed.

Lemma by_outcome o t e ob :
  (check_outcome o t, embed t, observation o) = (true, e, ob) -> run e ob.
Proof. intros [= H <- <-]. now apply check_outcome_sound. Qed.

Lemma by_no_value e : run e OBad -> closedb e = true -> forall v, ~ E e [] v.
Proof. auto using no_value_no_meaning, closedb_closed. Qed.

Lemma by_divergence o t e :
  (check_outcome o t, embed t, observation o, closedb e) = (true, e, OBad, true) ->
  (forall v, ~ E e [] v) /\ run e OBad.
Proof.
  intros [= H%check_outcome_sound <- Hob Hclosed]. rewrite Hob in H. auto using by_no_value.
Qed.

Lemma by_endless e : diverge e -> closedb e = true -> (forall v, ~ E e [] v) /\ run e OBad.
Proof. intros Hbad%diverge_never_halts%run_bad_iff Hclosed. auto using by_no_value. Qed.

Lemma by_halting o t e :
  (check_outcome o t, embed t, same_obs (observation o) OBad) = (true, e, false) -> halts e.
Proof.
  intros [= Hrun%check_outcome_sound <- Hgood]. destruct Hrun as [(v & Hsteps & Hv)|[_ Hbad]].
  - exists v. eauto using observe_isval.
  - now rewrite Hbad in Hgood.
Qed.

Lemma by_going_wrong s t e :
  (check_goes_wrong s t, embed t, closedb e) = (true, e, true) ->
  (forall v, ~ E e [] v) /\ run e OBad /\ goes_wrong e.
Proof.
  intros [= H%check_goes_wrong_sound <- Hclosed].
  pose proof (proj2 (run_bad_iff _) (wrong_never_halts _ H)). auto using by_no_value.
Qed.

(** ** Scripts

    The last term can be large, so it is written once, as the [exp] of the
    statement, and the equation itself compares it with the replay's. *)

Lemma by_reduction s t e e' :
  (embed t, option_map embed (replay Reducing s t)) = (e, Some e') -> multi_step e e'.
Proof.
  destruct (replay Reducing s t) eqn:H; intros [= <- <-]. now apply replay_reduces in H.
Qed.

Lemma by_rewriting s t e e' :
  (embed t, option_map embed (replay Rewriting s t)) = (e, Some e') ->
  forall rho v, E e rho v <-> E e' rho v.
Proof.
  destruct (replay Rewriting s t) eqn:H; intros [= <- <-]. exact (replay_rewrites _ _ _ H).
Qed.

Lemma by_joining s1 s2 t1 t2 e1 e2 :
  (check_joinable s1 s2 t1 t2, embed t1, embed t2) = (true, e1, e2) -> ctx_equiv e1 e2.
Proof. intros [= H%check_joinable_sound <- <-]. now apply denot_sound_wrt_ctx_equiv. Qed.

Definition check_distinct (o1 o2 : outcome) (f t1 t2 : term) : bool :=
  closed_term (App f t1) &&& closed_term (App f t2) &&&
  check_outcome o1 (App f t1) &&& check_outcome o2 (App f t2) &&&
  negb (same_obs (observation o1) (observation o2)).

Lemma by_distinguishing o1 o2 f t1 t2 e1 e2 :
  (check_distinct o1 o2 f t1 t2, embed t1, embed t2) = (true, e1, e2) -> ~ ctx_equiv e1 e2.
Proof.
  intros [= H <- <-]. unfold check_distinct in H. rewrite !both_true in H.
  destruct H as [[[[[_ C1]%closed_term_sound [_ C2]%closed_term_sound] H1] H2] Hdiffer].
  apply (distinguished _ _ _ _ _ C1 C2 (check_outcome_sound _ _ H1) (check_outcome_sound _ _ H2)).
  intros Hsame%same_obs_iff. now rewrite Hsame in Hdiffer.
Qed.

(** ** Elements that are written out *)

Lemma by_member w e v :
  (check_member w v, embed (subject (conclusion w))) = (true, e) -> E e [] v.
Proof. now intros [= H%check_member_sound <-]. Qed.

Lemma by_typing w e A :
  (check_member w (val_of_ty A), embed (subject (conclusion w))) = (true, e) -> wt [] e A.
Proof. intros H. exact (wt_of_denot [] _ _ (by_member _ _ _ H)). Qed.
