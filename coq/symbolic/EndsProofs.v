(** * The ends are sound, and so is every rule *)

From Certify Require Export StepsProofs.
Local Open Scope N_scope.

Lemma push_all {A : Set} (P : A -> Prop) xs : Forall P xs ->
  forall l, all_entries (fun _ => P) l -> all_entries (fun _ => P) (fold_left push xs l).
Proof. induction 1; simpl; auto using all_entries_push. Qed.

Section Ends.
  Variable C : setting.
  Hypothesis HC : setting_sound C.

  Theorem same_sound debts t : same_rule debts t = true -> achieved C t.
  Proof.
    destruct t as [K [a b|]]; [|discriminate]. intros H w [Ha _] Hw. unfold holds. simpl in *.
    rewrite <- (matches_sound _ _ _ Hw Right _ _ (settles_sound _ _ _ _ _ Hw H)).
    exact (on_below _ _ _ (models_proper _ _ _ Hw) (whole_scoped _ _ Ha)).
  Qed.

  Theorem stuck_sound t : stuck_rule t = true -> achieved C t.
  Proof.
    unfold stuck_rule. destruct (move Left 0 t) as [[K [z b|]]|] eqn:Hmove; try discriminate.
    intros ([k v] & Hdemand & Hother)%existsb_exists. apply (move_sound _ _ _ _ _ Hmove).
    intros w [Hz _] Hw.
    apply (holds_stuck _ _ _ _ _ _ (models_proper _ _ _ Hw) Hz Hdemand).
    apply (is_known_kind _ _ _ Left _ _ Hw) in Hother. now destruct k, (w⟨Left⟩ v).
  Qed.

  Theorem absurd_sound r t : refutes r (known (fst t)) = true -> achieved C t.
  Proof.
    intros H w _ Hw.
    destruct (refutes_sound w (models_proper _ _ _ Hw) _ _ H (models_known _ _ _ Hw)).
  Qed.

  Theorem split_sound p q : sound_rule C (split_rule p q).
  Proof.
    intros [K g] rest. simpl.
    destruct (both_in_scope _ p q) eqn:Hscope; intros [= <-] [Hyes Hno]%Forall_two w Hg Hw.
    apply both_in_scope_sound in Hscope as [Hp Hq].
    destruct (N.le_gt_cases (total (numbers w) p) (total (numbers w) q)).
    - apply Hyes; [assumption|]. now apply models_assume.
    - apply Hno; [assumption|]. apply models_assume; simpl; auto with scope. rewrite total_succ.
      lia.
  Qed.

  Theorem parts_sound : sound_rule C parts_rule.
  Proof.
    intros [K [z z'|]] rest H Hrest w Hg Hw; [|discriminate]. unfold holds. simpl in *.
    destruct Hg as [Hleft%whole_scoped Hright%whole_scoped].
    destruct (whole z) as [| | | |l f a| |]; try discriminate.
    destruct (whole z') as [| | | |l' f' a'| |]; try discriminate. injection H as <-.
    apply Forall_two in Hrest as [Hfunctions Harguments].
    destruct Hleft as (_ & Hf & Ha), Hright as (_ & Hf' & Ha').
    apply below_app; eauto using on_closed, models_proper, achieved_below.
  Qed.

  Theorem via_sound id : sound_rule C (via_rule (table C) id).
  Proof.
    intros [K g] rest. simpl. destruct (supplied _ _ id) as [middle|] eqn:Hmiddle; [|discriminate].
    destruct g as [a b|];
      intros [= <-] [Hfirst Hsecond]%Forall_two w [Ha%whole_scoped Hb%whole_scoped] Hw.
    apply (supplied_scoped _ (proj1 HC)) in Hmiddle.
    apply (below_trans _ _ _ _ (achieved_below _ _ _ _ _ Hfirst Hw Ha Hmiddle)). intros k.
    exact (achieved_below _ _ _ _ _ Hsecond (models_on_the_right _ _ _ k Hw) Hmiddle Hb).
  Qed.

  Lemma source_holds K w from general first f :
    models C K w -> find_source C K from = Some (general, first) ->
    extends first w (instance w f) ->
    settled w (source_debts C from f) -> sequent_holds (instance w f) general.
  Proof.
    intros Hw Hsource Hextends Hdebts. destruct from as [i|i|component]; simpl in *.
    - (* a loop *)
      destruct (entry i (loops K)) as [l|] eqn:Hl; [|discriminate].
      destruct (N.leb_spec (usable_at l) (progress K)); [injection Hsource as <- <-|discriminate].
      apply (all_entries_entry _ _ _ _ (models_loops _ _ _ Hw) Hl); auto.
    - (* a known sequent *)
      destruct (entry i (proved C)) eqn:Hl; [injection Hsource as <- <-|discriminate].
      apply (all_entries_entry _ _ _ _ (proj2 HC) Hl), Hextends.
    - (* the lemma itself *)
      injection Hsource as <- <-.
      apply (models_induction _ _ _ Hw (numbers w)); [easy|apply Hextends|].
      exact (descent_debts_sound _ _ _ _ Hdebts).
  Qed.

  Theorem use_sound from values ids debts t :
    use_rule C from values ids debts t = true -> achieved C t.
  Proof.
    destruct t as [K g]. intros H w _ Hw. cbn [use_rule fst snd] in *.
    destruct (find_source C K from) as [[general first]|] eqn:Hsource; [|discriminate].
    destruct (traverse _ values) as [terms|] eqn:Hterms; [|discriminate].
    apply (traverse_all _ _ (supplied_value_scoped _ (proj1 HC) (next K))) in Hterms.
    apply both_true, proj2, (settles_sound _ _ _ _ _ Hw) in H.
    destruct (settled_both _ _ _ H) as [Hgoal [Hfacts Hdebts]%settled_both].
    apply (match_goal_sound _ _ _ Hw _ _ _ Hgoal), (source_holds _ _ _ _ _ _ Hw Hsource).
    - apply (assignment_extends _ _ _ _ (models_proper _ _ _ Hw)
        (push_all _ _ Hterms _ (all_entries_empty _))).
    - exact Hdebts.
    - exact (match_facts_sound _ _ _ Hw _ _ _ Hfacts).
  Qed.

  (** ** All rules *)

  Lemma one_premise_sound step : sound_step C step -> sound_rule C (fun t => one_premise (step t)).
  Proof. intros H t rest. destruct (step t) eqn:Ht; intros [= <-] Hrest%Forall_inv. eauto. Qed.

  Lemma no_premise_sound test :
    (forall t, test t = true -> achieved C t) -> sound_rule C (fun t => no_premise (test t)).
  Proof. intros H t rest. destruct (test t) eqn:Ht; [auto|discriminate]. Qed.

  Theorem premises_sound r : sound_rule C (premises C r).
  Proof.
    pose proof (proj1 HC) as HT. unfold premises. destruct r.
    - apply one_premise_sound, run_sound.
    - apply one_premise_sound, branch_sound.
    - apply one_premise_sound, recall_sound.
    - apply one_premise_sound, name_sound.
    - now apply bind_sound.
    - now apply have_sound.
    - apply one_premise_sound, define_sound.
    - apply one_premise_sound, apply_sound.
    - apply one_premise_sound, focus_sound.
    - now apply loop_sound.
    - apply no_premise_sound, same_sound.
    - apply no_premise_sound, stuck_sound.
    - apply no_premise_sound, absurd_sound.
    - apply split_sound.
    - apply parts_sound.
    - apply via_sound.
    - apply no_premise_sound, use_sound.
  Qed.
End Ends.
