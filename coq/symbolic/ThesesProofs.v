(** * A claim's sequents are valid if and only if its statement holds *)

From Certify Require Export TranslationProofs.
From Certify Require Import Adequacy.
Local Open Scope N_scope.

(** ** Results, by the logical relation *)

Lemma refines_number a n b : leads a (NNat n) -> (refines a b <-> gives b (NNat n)).
Proof.
  intros Ha. split.
  - intros H. apply (refines_forward _ _ _ Ha H 1%nat).
  - intros H k. now apply (below_left _ _ _ _ Ha), below_nat.
Qed.

Lemma refines_halts e : refines (NNat 0) (NApp (NLam (NNat 0)) e) <-> exists v, gives e v.
Proof.
  pose proof (evaluating_argument (NLam (NNat 0)) eq_refl) as Haround.
  rewrite (refines_number _ _ _ (leads_refl _)). split.
  - intros (v & Hv & _)%(gives_inside _ _ _ Haround). eauto.
  - intros (v & Hsteps & Hv). apply (gives_back _ _ _ (leads_under _ _ _ Haround Hsteps)).
    split; [exact (leads_one _ _ (advance_beta _ _ Hv))|reflexivity].
Qed.

Lemma refines_bottom e : refines e (NApp (NNat 0) (NNat 0)) <-> ~ exists v, gives e v.
Proof.
  split.
  - intros H [v Hv]. now destruct (refines_gives _ _ _ H Hv) as (u & []%stuck_gives_nothing & _).
  - intros H k. revert e H. induction k as [|k IH]; intros e H; [exact I|].
    destruct (nvalue e) eqn:He; [destruct H; eauto using gives_value|].
    destruct (advance e) as [e'|] eqn:Hstep; [|now apply below_stuck].
    apply (below_later _ _ _ _ Hstep), IH. intros [v Hv]. eauto using gives_back, leads_one.
Qed.

(** ** Goals at given numbers *)

Definition numeric (k : nat) (f : N -> N) : world := World k (fun _ x => NNat (f x)).

Lemma numeric_proper k f : proper (numeric k f).
Proof. intros x. apply related_number. Qed.

(** The goal holds at every index, with the values of [w]. *)
Definition always (w : world) (g : goal sterm) : Prop :=
  match g with
  | Below a b => refines (w⟨Left⟩ a) (w⟨Right⟩ b)
  | Runs b => forall k, runs k (w⟨Right⟩ b)
  end.

Definition is_endless (f : form) : Prop := match f with Endless _ => True | _ => False end.

Section Goals.
  Variables (n : N) (unknowns : numbering).
  Hypothesis Hunknowns : all_below n unknowns.

  Lemma program_scoped t :
    loose (translate unknowns [] t) = 0 -> scoped n 0 (translate unknowns [] t).
  Proof. intros H. apply translate_scoped; [assumption|lia]. Qed.

  Lemma thesis_goals_scoped th all :
    thesis_goals unknowns th = Some all -> Forall (all_sides (scoped n 0)) all.
  Proof.
    unfold thesis_goals. destruct (form_goals _ _) as [plain|] eqn:Hform; [|discriminate].
    assert (Hplain : Forall (all_sides (scoped n 0)) plain).
    { unfold form_goals in Hform.
      destruct (asserted th); checked; repeat constructor; now apply program_scoped. }
    destruct (condition th) as [c|]; [destruct (is_arithmetic _ c) eqn:Hc|]; intros [= <-];
      [|assumption].
    apply arithmetic_closed, program_scoped in Hc. apply Forall_map. revert Hplain.
    apply Forall_impl.
    intros [a b|b]; simpl; now repeat split.
  Qed.

  Variable w : world.
  Hypothesis Hw : proper w.
  Let given := valued (numbers w) unknowns.

  Lemma program_closed t : loose (translate unknowns [] t) = 0 -> closed (fill given t).
  Proof.
    intros H%program_scoped%(on_closed w Left _ _ Hw). rewrite on_translate in H by assumption.
    now apply erase_closed.
  Qed.

  Lemma form_goals_meaning f all : form_goals unknowns f = Some all ->
    (Forall (always w) all -> form_says f given) /\
    (~ is_endless f -> form_says f given -> Forall (always w) all).
  Proof.
    destruct f as [a b|e t|e|e|e]; cbn [form_goals form_says].
    all: try
      (destruct (N.eqb_spec (loose (translate unknowns [] e)) 0) as [He%program_closed|];
      [|discriminate]).
    - (* ≃ *)
      destruct (N.eqb_spec (loose (translate unknowns [] a)) 0) as [Ha%program_closed|];
        [|discriminate].
      destruct (N.eqb_spec (loose (translate unknowns [] b)) 0) as [Hb%program_closed|];
        intros [= <-].
      rewrite !Forall_cons_iff. cbn [always]. rewrite !on_translate by assumption. split.
      + intros (Hab & Hba & _). now apply refines_ctx_equiv.
      + intros _ H. auto 6 using ctx_equiv_refines, ctx_equiv_sym.
    - (* a number *)
      destruct (_ =? 0); [|discriminate]. destruct (is_arithmetic _ t) eqn:Ht; intros [= <-].
      rewrite Forall_cons_iff, Forall_nil_iff. cbn [always].
      rewrite !on_translate, run_number,
        (refines_number _ _ _ (arithmetic_leads _ _ _ Ht)) by assumption. tauto.
    - (* halts *)
      intros [= <-]. rewrite Forall_cons_iff, Forall_nil_iff. simpl.
      rewrite on_translate, halts_gives, refines_halts by assumption. tauto.
    - (* diverges *)
      intros [= <-]. rewrite Forall_cons_iff, Forall_nil_iff. simpl.
      rewrite on_translate, refines_bottom, <- halts_gives, <- run_bad_iff by assumption.
      pose proof (no_value_no_meaning _ He). tauto.
    - (* runs for ever *)
      intros [= <-]. split; [|simpl; tauto]. intros H%Forall_inv. simpl in H.
      rewrite on_translate in H by assumption. now apply runs_diverge.
  Qed.

  Lemma guard_meaning c g : is_arithmetic unknowns c = true ->
    (always w (guard (translate unknowns [] c) g) <-> (is_true_of given c -> always w g)).
  Proof.
    intros Hc%(arithmetic_leads (numbers w)). fold given in Hc. rewrite is_true_of_amount.
    pose proof (fun a b => leads_if _ _ a b Hc) as Hif.
    destruct g as [a b|b]; simpl; rewrite on_translate by assumption; fold given;
      destruct (N.eqb_spec (amount given c) 0) as [Hzero|Htrue]; split; try tauto.
    - intros _ k. now apply (below_left _ _ _ _ (Hif _ _)), below_stuck.
    - intros H _. exact (refines_forward _ _ _ (Hif _ _) H).
    - intros H k. now apply (below_left _ _ _ _ (Hif _ _)), H.
    - intros _ k. apply (runs_back _ _ _ (Hif _ _)). induction k; simpl; eauto.
    - intros H _. exact (runs_forward _ _ (Hif _ _) H).
    - intros H k. now apply (runs_back _ _ _ (Hif _ _)), H.
  Qed.

  Lemma thesis_goals_meaning th all : thesis_goals unknowns th = Some all ->
    (Forall (always w) all -> says_of th given) /\
    (~ is_endless (asserted th) -> says_of th given -> Forall (always w) all).
  Proof.
    unfold thesis_goals, says_of. destruct (form_goals _ _) as [plain|] eqn:Hform; [|discriminate].
    apply form_goals_meaning in Hform.
    destruct (condition th) as [c|]; [destruct (is_arithmetic _ c) eqn:Hc|]; intros [= <-];
      [|assumption].
    enough (Forall (always w) (map (guard (translate unknowns [] c)) plain) <->
            (is_true_of given c -> Forall (always w) plain)) by tauto.
    rewrite Forall_map, !Forall_forall. split; intros H; [intros Htrue g Hg|intros g Hg].
    - now apply (guard_meaning c g Hc); auto.
    - apply guard_meaning; auto.
  Qed.
End Goals.

(** ** Sequents *)

Lemma quantified_below th :
  all_below (N.of_nat (length (quantified th))) (enumerate (quantified th) 0 []).
Proof. apply (enumerate_below _ 0). constructor. Qed.

Lemma sequents_scoped th all :
  sequents th = Some all -> Forall (fun general => sequent_scoped (arity general) general) all.
Proof.
  unfold sequents. destruct (thesis_goals _ th) as [goals|] eqn:H; intros [= <-].
  apply (thesis_goals_scoped _ _ (quantified_below th)) in H. apply Forall_map. revert H.
  apply Forall_impl. split; [constructor|assumption].
Qed.

Theorem valid_says th all : sequents th = Some all -> Forall valid all -> says th.
Proof.
  unfold sequents. destruct (thesis_goals _ th) as [goals|] eqn:H; intros [= <-] Hvalid.
  rewrite Forall_map in Hvalid.
  refine (for_each_intro _ _ 0 [] (Forall_nil _) _ (fun _ => 0)). intros f.
  apply (thesis_goals_meaning _ _ (quantified_below th) _ (numeric_proper 0 f) _ _ H).
  revert Hvalid. apply Forall_impl.
  intros [a b|b] Hg k; exact (Hg _ (numeric_proper k f) (Forall_nil _)).
Qed.

Theorem says_valid th all :
  sequents th = Some all -> ~ is_endless (asserted th) -> says th -> Forall valid all.
Proof.
  unfold sequents. destruct (thesis_goals _ th) as [goals|] eqn:H; intros [= <-] Hform Hsays.
  apply Forall_map, Forall_forall. intros g Hg w Hw _.
  apply (thesis_goals_meaning _ _ (quantified_below th) _ Hw) in H as [_ H].
  specialize (H Hform (for_each_elim _ (numbers w) _ 0 [] Hsays)). rewrite Forall_forall in H.
  destruct g; apply (H _ Hg).
Qed.

Lemma known_sequents_valid earlier :
  Forall says earlier -> forall given, known_sequents earlier = Some given -> Forall valid given.
Proof.
  induction 1 as [|th rest Hth _ IH]; intros given H; [now injection H as <-|].
  assert (~ is_endless (asserted th) /\ (sequents th +++ known_sequents rest) = Some given)
    as [Hform Hboth]
    by (destruct th as [xs c []]; now split).
  clear H. checked. apply Forall_app. eauto using says_valid.
Qed.

Theorem check_thesis_sound th earlier words :
  check_thesis th earlier words = true -> Forall says earlier -> says th.
Proof.
  unfold check_thesis. destruct (known_sequents earlier) as [given|] eqn:Hgiven; [|discriminate].
  destruct (sequents th) as [wanted|] eqn:Hwanted; [|discriminate].
  destruct (decode words) as [p|]; [|discriminate].
  destruct (check_proof given wanted p) as [[]|] eqn:Hproof; [|discriminate]. intros _ Hearlier.
  apply (valid_says _ _ Hwanted), (check_proof_sound _ _ _ Hproof).
  - exact (known_sequents_valid _ Hearlier _ Hgiven).
  - exact (sequents_scoped _ _ Hwanted).
Qed.
