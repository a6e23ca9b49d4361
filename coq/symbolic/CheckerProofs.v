(** * What the checker accepts is valid *)

From Coq Require Inverse_Image.
From Certify Require Export Checker EndsProofs.
Local Open Scope N_scope.

Lemma derives_sound C d : setting_sound C ->
  forall pending, derives C d pending = true -> Forall (achieved C) pending.
Proof.
  intros HC. induction d as [|r d IH]; intros [|t pending]; try easy. simpl.
  destruct (premises C r t) as [first|] eqn:Hrule; [|discriminate].
  intros [Hfirst Hrest]%IH%Forall_app. constructor; [|assumption].
  exact (premises_sound C HC _ _ _ Hrule Hfirst).
Qed.

Lemma descends_agree n m new old old' : forallb (fun '(p, q) => both_in_scope n p q) m = true ->
  agree n old old' -> descends m new old -> descends m new old'.
Proof.
  intros Hm Hold. induction m as [|[p q] m IH]; [trivial|]. simpl in *.
  apply andb_prop in Hm as [[Hp Hq]%both_in_scope_sound Hm].
  rewrite (Hp _ _ Hold), (Hq _ _ Hold). tauto.
Qed.

(** The induction hypothesis speaks of the lemma's unknowns, so they are reserved first. *)
Lemma enter_reserved general K :
  enter general K =
  enter (Sequent 0 (assumptions general) (conclusion general)) (reserve (arity general) K).
Proof. unfold enter, reserve. simpl. now rewrite N.add_0_r. Qed.

Section Proof.
  Variable T : term_table.
  Hypothesis HT : table_sound T.

  Lemma check_sequent_sound before m d general :
    all_entries (fun _ => valid) before -> sequent_scoped (arity general) general ->
    check_sequent T before m d general = true -> valid general.
  Proof.
    intros Hbefore Hscoped [Hm Hd]%both_true.
    apply derives_sound, Forall_inv in Hd; [|now split]. rewrite enter_reserved in Hd.
    intros w. induction w as [w IH] using (well_founded_ind
      (Inverse_Image.wf_inverse_image _ _ _ numbers (descends_well_founded m))).
    intros Hw. apply (achieved_enter _ _ w _ Hd); [|simpl; now rewrite N.add_0_r]. split; simpl.
    - assumption.
    - split; [apply N.le_refl|apply all_entries_empty].
    - intros k x. now destruct (kind_key k x).
    - apply all_entries_empty.
    - intros old w' Hold Hw' Hless. apply IH; [|assumption].
      exact (descends_agree _ _ _ _ _ Hm Hold Hless).
  Qed.

  Lemma check_lemmas_sound all : forall before after, check_lemmas T before all = Some after ->
    all_entries (fun _ => valid) before -> all_entries (fun _ => valid) after.
  Proof.
    induction all as [|l rest IH]; simpl; intros before after; [now intros [= <-]|].
    destruct (supplied_sequent T 0 (stated l)) as [general|] eqn:Hscoped; [|discriminate].
    destruct (check_sequent T before _ _ general) eqn:Hcheck; [|discriminate].
    intros H Hbefore. apply (IH _ _ H), all_entries_push; [assumption|].
    exact (check_sequent_sound _ _ _ _ Hbefore (supplied_sequent_scoped _ HT _ _ _ Hscoped) Hcheck).
  Qed.
End Proof.

Theorem check_proof_sound given wanted p : check_proof given wanted p = Some tt ->
  Forall valid given -> Forall (fun general => sequent_scoped (arity general) general) wanted ->
  Forall valid wanted.
Proof.
  unfold check_proof. destruct (load _ _) as [T|] eqn:HT; [|discriminate].
  destruct (check_lemmas T _ _) as [before|] eqn:Hbefore; [|discriminate].
  destruct (pairwise _ _ _) eqn:Hgoals; [|discriminate]. intros _ Hgiven Hwanted.
  apply load_sound in HT; [|apply all_entries_empty].
  apply (check_lemmas_sound _ HT) in Hbefore; [|now apply push_all, all_entries_empty].
  revert Hgoals. generalize (goals p).
  induction Hwanted as [|general wanted Hscoped _ IH]; intros [|d ds]; try easy.
  intros [Hfirst Hrest]%both_true. eauto using check_sequent_sound.
Qed.
