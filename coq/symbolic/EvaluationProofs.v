(** * The steps that evaluate a side are sound *)

From Certify Require Export OperatorsProofs.
Local Open Scope N_scope.

(** If the task that remains is achieved, so is the task before. *)
Definition sound_step (C : setting) (step : task -> option task) : Prop :=
  forall t t', step t = Some t' -> achieved C t' -> achieved C t.

(** ** Sides *)

Lemma side_scoped n s g z :
  side_of s g = Some z -> all_sides (zipper_scoped n) g -> zipper_scoped n z.
Proof. destruct s, g; intros [= <-]; simpl; tauto. Qed.

Lemma with_side_scoped n s g z :
  all_sides (zipper_scoped n) g -> zipper_scoped n z ->
  all_sides (zipper_scoped n) (with_side s g z).
Proof. destruct s, g; simpl; tauto. Qed.

Lemma holds_back n w s g z t : proper w -> side_of s g = Some z -> zipper_scoped n z ->
  leads (w⟨s⟩ (focus z)) (w⟨s⟩ t) -> holds w (with_side s g (refill z t)) -> holds w g.
Proof.
  intros Hw Hside Hz Hleads.
  apply (leads_under _ _ _ (surround_evaluating _ _ _ (proper_values _ s Hw) Hz)) in Hleads.
  rewrite <- denote_whole, <- (denote_whole _ (refill z t)) in Hleads.
  destruct s, g; try discriminate; injection Hside as ->; unfold holds; simpl;
    eauto using below_left, below_right, runs_back.
Qed.

(** ** Stuck redexes *)

Lemma demand_unmet w k v t : proper w -> In (k, v) (demands t) -> ~ has_kind k (w⟨Left⟩ v) ->
  nvalue (w⟨Left⟩ t) = false /\ advance (w⟨Left⟩ t) = None.
Proof.
  intros Hw. destruct t as [| | | |l a b|l o a b|l c a b]; try easy; simpl.
  - destruct (svalue a) eqn:Ha, (svalue b) eqn:Hb; try easy. intros [[= <- <-]|[]].
    rewrite !on_value by assumption. destruct (w⟨Left⟩ a); simpl; tauto.
  - destruct (svalue a) eqn:Ha, (svalue b) eqn:Hb; try easy. rewrite !on_value by assumption.
    intros [[= <- <-]|[[= <- <-]|[]]]; destruct (w⟨Left⟩ a), (w⟨Left⟩ b); simpl; tauto.
  - destruct (svalue c) eqn:Hc; try easy. intros [[= <- <-]|[]].
    rewrite on_value by assumption. destruct (w⟨Left⟩ c); simpl; tauto.
Qed.

Lemma holds_stuck n w k v z b : proper w -> zipper_scoped n z -> In (k, v) (demands (focus z)) ->
  ~ has_kind k (w⟨Left⟩ v) -> holds w (Below z b).
Proof.
  intros Hw Hz Hdemand Hunmet. destruct (demand_unmet _ _ _ _ Hw Hdemand Hunmet) as [Hbusy Hstuck].
  destruct (surround_evaluating _ _ _ (proper_values _ Left Hw) Hz _ Hbusy) as [Hbusy' Hnext].
  rewrite Hstuck in Hnext. unfold holds. simpl. rewrite (denote_whole _ z). now apply below_stuck.
Qed.

Lemma demands_scoped n k v t : scoped n 0 t -> In (k, v) (demands t) -> scoped n 0 v.
Proof.
  destruct t as [| | | |l a b|l o a b|l a ? b]; try easy; simpl;
    destruct (svalue a), (svalue b); simpl; intuition congruence.
Qed.

Lemma next_learn K ds : next (fold_right learn K ds) = next K.
Proof. now induction ds as [|[k []] ds IH]. Qed.

Section Steps.
  Variable C : setting.

  Lemma sound_then first second : sound_step C first -> sound_step C second ->
    sound_step C (fun t => let? t := first t in second t).
  Proof. intros Hfirst Hsecond t t' H. destruct (first t) eqn:Ht; [eauto|discriminate]. Qed.

  Lemma move_sound s depth : sound_step C (move s depth).
  Proof.
    intros [K g] t' H Hrest w Hg Hw. simpl in *.
    destruct (side_of s g) as [z|] eqn:Hside; [|discriminate].
    destruct (subterm_at depth z) as [z'|] eqn:Hz; [|discriminate]. injection H as <-.
    destruct (subterm_at_moved _ _ _ _ Hz (side_scoped _ _ _ _ Hside Hg)) as [Hscoped Hsame].
    generalize (Hrest w (with_side_scoped _ _ _ _ Hg Hscoped) Hw). unfold holds.
    destruct s, g; try discriminate; injection Hside as ->; simpl; now rewrite Hsame.
  Qed.

  Lemma learn_demands K z b :
    achieved C (fold_right learn K (demands (focus z)), Below z b) -> achieved C (K, Below z b).
  Proof.
    intros Hrest w Hg Hw. simpl in *.
    enough (H : forall ds, incl ds (demands (focus z)) ->
                  holds w (Below z b) \/ models C (fold_right learn K ds) w).
    { destruct (H _ (incl_refl _)); [assumption|]. apply Hrest; simpl; now rewrite ?next_learn. }
    induction ds as [|[k v] ds IH]; [now right|].
    intros [Hdemand [|Hlearnt]%IH]%incl_cons_inv; [now left|].
    assert (has_kind k (w⟨Left⟩ v) \/ ~ has_kind k (w⟨Left⟩ v)) as [Hmet|Hunmet]
      by (destruct k, (w⟨Left⟩ v); simpl; tauto).
    - right. apply (models_learn _ _ _ _ _ Hlearnt); [|assumption].
      rewrite next_learn. apply (demands_scoped _ k _ (focus z)); [apply Hg|assumption].
    - left. exact (holds_stuck _ _ _ _ _ _ (models_proper _ _ _ Hw) (proj1 Hg) Hdemand Hunmet).
  Qed.

  Lemma force_sound s : sound_step C (force s).
  Proof.
    apply (sound_then (move s 0)); [apply move_sound|].
    intros [K g] t'. destruct s, g; intros [= <-]; auto using learn_demands.
  Qed.

  (** The common part of the steps that replace the focus by a term that it leads to. *)
  Lemma replace_focus K w s g z t :
    achieved C (K, with_side s g (refill z t)) -> all_sides (zipper_scoped (next K)) g ->
    models C K w -> side_of s g = Some z -> scoped (next K) 0 t ->
    leads (w⟨s⟩ (focus z)) (w⟨s⟩ t) -> holds w g.
  Proof.
    intros Hrest Hg Hw Hside Ht Hleads. pose proof (side_scoped _ _ _ _ Hside Hg) as Hz.
    apply (holds_back _ _ _ _ _ _ (models_proper _ _ _ Hw) Hside Hz Hleads), Hrest; [|assumption].
    now apply with_side_scoped, refill_scoped.
  Qed.

  (** On the left and in [Runs], a step pays for one index. *)
  Lemma replace_call K w s g z t :
    achieved C (after_call s g K, with_side s g (refill z t)) ->
    all_sides (zipper_scoped (next K)) g -> models C K w -> side_of s g = Some z ->
    scoped (next K) 0 t -> advance (w⟨s⟩ (focus z)) = Some (w⟨s⟩ t) -> holds w g.
  Proof.
    intros Hrest Hg Hw Hside Ht Hstep. pose proof (side_scoped _ _ _ _ Hside Hg) as Hz.
    destruct (index w) as [|j] eqn:Hindex; [now apply holds_at_zero|].
    assert (Hlater : after_call s g K = progressed K ->
      holds (World j (values w)) (with_side s g (refill z t))).
    { intros Hprogress. rewrite Hprogress in Hrest. apply Hrest.
      - now apply with_side_scoped, refill_scoped.
      - apply models_progress; [assumption|lia]. }
    pose proof (surround_evaluating _ _ _ (proper_values _ s (models_proper _ _ _ Hw)) Hz)
      as Haround.
    pose proof (advance_under _ _ _ Haround Hstep) as Hwhole.
    rewrite <- denote_whole, <- (denote_whole _ (refill z t)) in Hwhole.
    destruct s, g; try discriminate.
    - (* the left *)
      injection Hside as ->. unfold holds. simpl. rewrite Hindex.
      exact (below_later _ _ _ _ Hwhole (Hlater eq_refl)).
    - (* the right *) exact (replace_focus _ _ _ _ _ _ Hrest Hg Hw Hside Ht (leads_one _ _ Hstep)).
    - (* Runs *)
      injection Hside as ->. unfold holds. simpl. rewrite Hindex. eexists. split; [exact Hwhole|].
      now apply Hlater.
  Qed.

  Lemma replace_operator K w s g z l o a b :
    focus z = SPrim l o a b -> is_known K Number a = true -> is_known K Number b = true ->
    (let (r, K') := operate o (as_poly a) (as_poly b) K in
     achieved C (K', with_side s g (refill z (SPoly r)))) ->
    all_sides (zipper_scoped (next K)) g -> models C K w -> side_of s g = Some z -> holds w g.
  Proof.
    intros Hfocus Ha Hb Hrest Hg Hw Hside.
    pose proof (proj2 (side_scoped _ _ _ _ Hside Hg)) as Hredex.
    pose proof Hredex as Hparts. rewrite Hfocus in Hparts.
    destruct Hparts as (_ & Hp%as_poly_scoped & Hq%as_poly_scoped).
    pose proof (operate_yields C K w o _ _ Hw Hp Hq) as Hyields.
    destruct (operate o _ _ K) as [r K'],
      Hyields as (w' & Hextends & Hindex & Hw' & Hnext & Hr & Htotal).
    apply (extends_holds _ _ _ _ Hextends Hindex Hg).
    apply (replace_focus _ _ _ _ _ _ Hrest (sides_scoped_more _ _ _ Hg Hnext) Hw' Hside Hr).
    rewrite (extends_on _ _ _ _ _ Hextends Hredex), on_poly, Htotal, Hfocus by apply Hw'.
    cbn [denote].
    rewrite (is_known_number _ _ _ _ _ Hw Ha), (is_known_number _ _ _ _ _ Hw Hb),
      !on_poly by apply Hw.
    now apply leads_one.
  Qed.

  Lemma contract_sound s : sound_step C (contract s).
  Proof.
    intros [K g] t' H Hrest w Hg Hw. simpl in *. pose proof (models_proper _ _ _ Hw) as Hproper.
    destruct (side_of s g) as [z|] eqn:Hside; [|discriminate].
    pose proof (proj2 (side_scoped _ _ _ _ Hside Hg)) as Hredex.
    destruct (focus z) as [| | | |l [| | |l' body| | |] v|l o a b|l [| |p| | | |] a b] eqn:Hfocus;
      try discriminate.
    - (* a call *)
      destruct (svalue v) eqn:Hv; [injection H as <-|discriminate].
      destruct Hredex as (_ & [_ Hbody] & Hscoped).
      apply (replace_call _ _ _ _ _ _ Hrest Hg Hw Hside); [now apply ssubst_scoped|].
      rewrite Hfocus, (denote_ssubst (next K)) by auto using proper_values.
      now apply advance_beta, on_value.
    - (* an operator *)
      destruct (is_known K Number a) eqn:Ha, (is_known K Number b) eqn:Hb; try discriminate.
      apply (replace_operator K w s g z l o a b); trivial. destruct (operate o _ _ K).
      now injection H as <-.
    - (* an if *)
      destruct (as_constant p) as [n|] eqn:Hn; [injection H as <-|discriminate].
      apply (replace_focus _ _ _ _ _ _ Hrest Hg Hw Hside); [destruct (n =? 0); apply Hredex|].
      rewrite Hfocus. apply leads_one. simpl. rewrite (as_constant_total _ _ _ Hn).
      now destruct (n =? 0).
  Qed.

  Lemma take_branch_sound s taken debt : sound_step C (take_branch s taken debt).
  Proof.
    intros [K g] t' H Hrest w Hg Hw. cbn [take_branch fst snd] in *.
    destruct (side_of s g) as [z|] eqn:Hside; [|discriminate].
    pose proof (proj2 (side_scoped _ _ _ _ Hside Hg)) as Hredex.
    destruct (focus z) as [| | | | | |l c a b] eqn:Hfocus; try discriminate.
    destruct (pays K _ _) eqn:Hpaid, (is_known K Number c) eqn:Hc; try discriminate.
    injection H as <-.
    apply (pays_sound _ _ _ _ Hw), Forall_inv in Hpaid.
    apply (replace_focus _ _ _ _ _ _ Hrest Hg Hw Hside); [destruct taken; apply Hredex|].
    rewrite Hfocus. cbn [denote]. rewrite (is_known_number _ _ _ _ _ Hw Hc), on_poly by apply Hw.
    apply leads_one. simpl. unfold bound_holds in Hpaid.
    destruct taken, (N.eqb_spec (total (numbers w) (as_poly c)) 0); trivial; simpl in Hpaid; lia.
  Qed.

  Lemma settles_sound K w refutations result :
    models C K w -> settles K refutations result = true -> settled w result.
  Proof. intros Hw. destruct result; [now apply (pays_sound C)|discriminate]. Qed.

  Lemma take_value_sound s id debts : sound_step C (take_value s id debts).
  Proof.
    intros [K g] t' H Hrest w Hg Hw. simpl in *.
    destruct (side_of s g) as [z|] eqn:Hside; [|discriminate].
    destruct (fact_at id (known K)) as [[|l r v]|] eqn:Hfact; try discriminate.
    destruct (settles K debts _) eqn:Hmatch; [injection H as <-|discriminate].
    destruct (models_fact _ _ _ _ _ Hw Hfact) as [(_ & _ & Hv) [[Hleft _] [Hright _]]].
    apply (replace_focus _ _ _ _ _ _ Hrest Hg Hw Hside Hv).
    rewrite (matches_sound _ _ _ Hw _ _ _ (settles_sound _ _ _ _ Hw Hmatch)). now destruct s.
  Qed.

  (** ** The rules *)

  Theorem run_sound s count : sound_step C (run_rule s count).
  Proof.
    destruct count as [|count]; [now intros t t' [= <-]|]. unfold run_rule.
    pose proof (sound_then _ _ (force_sound s) (contract_sound s)) as Hstep.
    induction count as [half IH|half IH|].
    - exact (sound_then _ _ Hstep (sound_then _ _ IH IH)).
    - exact (sound_then _ _ IH IH).
    - exact Hstep.
  Qed.

  Theorem branch_sound s taken debt : sound_step C (branch_rule s taken debt).
  Proof. exact (sound_then _ _ (force_sound s) (take_branch_sound s taken debt)). Qed.

  Theorem recall_sound s depth id debts : sound_step C (recall_rule s depth id debts).
  Proof.
    exact (sound_then _ _ (force_sound s)
      (sound_then _ _ (move_sound s depth) (take_value_sound s id debts))).
  Qed.

  Theorem define_sound o p q : sound_step C (define_rule o p q).
  Proof.
    intros [K g] t' H Hrest w Hg Hw. simpl in *.
    destruct (poly_in_scope (next K) p) eqn:Hp, (poly_in_scope (next K) q) eqn:Hq; try discriminate.
    injection H as <-.
    pose proof
      (operate_yields C K w o p q Hw (poly_in_scope_sound _ _ Hp) (poly_in_scope_sound _ _ Hq))
      as Hyields.
    destruct (operate o p q K) as [r K'], Hyields as (w' & Hextends & Hindex & Hw' & Hnext & _).
    apply (extends_holds _ _ _ _ Hextends Hindex Hg), Hrest; [|assumption].
    exact (sides_scoped_more _ _ _ Hg Hnext).
  Qed.
End Steps.
