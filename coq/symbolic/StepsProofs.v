(** * The steps that name values, call functions and start loops are sound *)

From Certify Require Export Premises EvaluationProofs SupplyProofs.
Local Open Scope N_scope.

(** If a rule's premises are achieved, so is its task. *)
Definition sound_rule (C : setting) (rule : task -> option (list task)) : Prop :=
  forall t rest, rule t = Some rest -> Forall (achieved C) rest -> achieved C t.

Lemma Forall_two {A : Type} (P : A -> Prop) a b : Forall P [a; b] -> P a /\ P b.
Proof. now intros [Ha Hb%Forall_inv]%Forall_cons_iff. Qed.

Section Steps.
  Variable C : setting.
  Hypothesis HT : table_sound (table C).

  (** ** Naming *)

  Lemma after_bind_sound K w z b partner :
    achieved C (after_bind K z b partner) -> all_sides (zipper_scoped (next K)) (Below z b) ->
    models C K w -> scoped (next K) 0 partner ->
    below (index w) (w⟨Left⟩ (focus z)) (w⟨Right⟩ partner) -> holds w (Below z b).
  Proof.
    intros Hrest Hg Hw Hpartner Hbelow. pose proof Hg as [Hz Hb].
    pose proof (models_proper _ _ _ Hw) as Hproper.
    unfold holds. simpl. rewrite (denote_whole _ z).
    apply (below_bind _ _ _ (surround_evaluating _ _ _ (proper_values _ Left Hproper) Hz) _ _
      Hbelow).
    intros j v v' Hj Hv Hv' Hkind Hrelated.
    assert ((exists p, partner = SPoly p) \/
            after_bind K z b partner =
              (remember (focus z) partner K, Below (refill z (SUnknown (next K))) b))
      as [[p ->]|Hnamed] by (destruct partner; eauto).
    - (* the partner is the value *)
      pose proof Hv' as ->%value_gives; [|reflexivity].
      assert (v = w⟨Left⟩ (SPoly p)) as ->.
      { rewrite on_poly in Hkind |- * by assumption. destruct v; now destruct Hkind. }
      rewrite <- denote_refill. apply (below_down (index w)); [|assumption].
      apply Hrest; [split; [now apply refill_scoped|assumption]|].
      apply models_assume; [assumption|repeat split; trivial; apply Hz|now split].
    - (* a new unknown is *)
      rewrite Hnamed in Hrest.
      destruct (models_remember C K w j _ _ v v' Hw (proj2 Hz) Hpartner Hj Hv Hv' Hkind Hrelated)
        as (w' & Hextends & <- & Hw' & <-).
      rewrite <- (extends_on _ _ _ _ _ Hextends (whole_scoped _ _ Hb)),
        <- (surround_agree _ _ _ _ _ (proj2 (proj2 Hextends) Left) Hz).
      change (values w' Left (next K)) with (w'⟨Left⟩ (SUnknown (next K))).
      rewrite <- denote_refill.
      apply Hrest; [|assumption]. simpl.
      split; [apply refill_scoped|]; try (eapply zipper_scoped_more; [eassumption|]); simpl; lia.
  Qed.

  Theorem name_sound : sound_step C name_rule.
  Proof.
    intros t t'. unfold name_rule.
    destruct (force Left t) as [[K [z b|]]|] eqn:Hforce; intros [= <-] Hrest.
    apply (force_sound _ _ _ _ Hforce). intros w Hg Hw. pose proof (proj2 (proj1 Hg)) as Hredex.
    exact (after_bind_sound _ _ _ _ _ Hrest Hg Hw Hredex
      (on_below _ _ _ (models_proper _ _ _ Hw) Hredex)).
  Qed.

  Theorem bind_sound depth id : sound_rule C (bind_rule (table C) depth id).
  Proof.
    intros t rest. unfold bind_rule.
    destruct (let? t := force Left t in move Left depth t) as [[K [z b|]]|] eqn:Hmove;
      try discriminate.
    destruct (supplied _ _ id) as [partner|] eqn:Hpartner;
      intros [= <-] [Hpremise Hrest]%Forall_two.
    apply (supplied_scoped _ HT) in Hpartner.
    apply (sound_then _ _ _ (force_sound C Left) (move_sound C Left depth) _ _ Hmove).
    intros w Hg Hw.
    apply (after_bind_sound _ _ _ _ _ Hrest Hg Hw Hpartner), (achieved_below _ _ _ _ _ Hpremise Hw);
      [apply Hg|assumption].
  Qed.

  Theorem have_sound p id : sound_rule C (have_rule (table C) p id).
  Proof.
    intros [K g] rest. simpl. destruct (supplied _ _ id) as [b|] eqn:Hb; [|discriminate].
    destruct (poly_in_scope _ p) eqn:Hp; intros [= <-] [Hpremise Hrest]%Forall_two w Hg Hw.
    apply (supplied_scoped _ HT) in Hb. apply poly_in_scope_sound in Hp.
    pose proof (achieved_below _ _ _ _ _ Hpremise Hw Hp Hb) as Hbelow.
    destruct (index w) as [|j] eqn:Hindex; [now apply holds_at_zero|].
    apply Hrest; [assumption|]. apply models_assume; [assumption|now repeat split|].
    split; [now apply gives_value|]. rewrite on_poly in Hbelow |- * by apply Hw. apply Hbelow.
  Qed.

  (** ** Calling two functions *)

  Lemma call_both_sound K w a b : achieved C (call_both K a b) -> models C K w ->
    scoped (next K) 0 a -> scoped (next K) 0 b ->
    is_known K Function a = true -> is_known K Function b = true ->
    below (index w) (w⟨Left⟩ a) (w⟨Right⟩ b).
  Proof.
    intros Hrest Hw Ha Hb Hleft%(is_known_kind _ _ _ Left _ _ Hw)
      Hright%(is_known_kind _ _ _ Right _ _ Hw).
    pose proof (on_below _ _ _ (models_proper _ _ _ Hw) Ha) as Hself.
    destruct (w⟨Left⟩ a) as [| |body| | |] eqn:Hbody; try easy.
    destruct (w⟨Right⟩ b) as [| |body'| | |] eqn:Hbody'; try easy.
    apply below_lam with body'; [now apply gives_value|]. intros j x y Hj Hxy.
    destruct (models_fresh C _ _ j x y (models_progress _ _ _ _ Hw Hj) (le_n _) Hxy)
      as (w1 & Hextends & <- & Hw1 & <- & <-). cbn [next progressed] in *.
    assert (Hsame : forall s t, scoped (next K) 0 t -> w⟨s⟩ t = w1⟨s⟩ t).
    { intros s t Ht. symmetry. exact (extends_on _ _ _ _ _ Hextends Ht). }
    rewrite <- Hbody'. rewrite Hsame in Hbody, Hself |- * by assumption. clear Hsame Hbody'.
    apply (scoped_more _ (next K + 1)) in Ha, Hb; try lia.
    assert (Hx : scoped (next K + 1) 0 (SUnknown (next K))) by (simpl; lia).
    assert (Hcall : forall t, scoped (next K + 1) 0 t ->
      scoped (next K + 1) 0 (sapp t (SUnknown (next K))))
      by (now repeat split).
    destruct a as [|f| |l inside| | |]; try discriminate Hbody.
    - (* an unknown function *)
      apply (below_bind _ _ _ evaluating_hole _ _ (below_call _ _ _ _ _ _ Hself Hj Hxy)).
      intros i v v' Hi Hv Hv' Hkind Hrelated.
      destruct (models_remember C _ w1 i _ _ v v' Hw1 (Hcall _ Ha) (Hcall _ Ha) Hi)
        as (w2 & Hextends2 & <- & Hw2 & <-); trivial.
      { simpl in *. rewrite Hbody.
        refine (gives_back _ _ _ (leads_one _ _ (advance_beta _ _ _)) Hv).
        apply (proper_values w1 Left), Hw1. }
      change (NApp _ _) with (w1⟨Right⟩ (sapp b (SUnknown (next K)))).
      rewrite <- (extends_on _ _ _ _ _ Hextends2 (Hcall _ Hb)).
      apply (achieved_below _ _ _ _ _ Hrest Hw2); [|apply (scoped_more _ _ _ _ (Hcall _ Hb))];
        simpl; lia.
    - (* a lambda *)
      injection Hbody as <-. destruct Ha as [_ Hinside].
      change (values w1 Left (next K)) with (w1⟨Left⟩ (SUnknown (next K))).
      rewrite <-
        (denote_ssubst _ _ _ _ (proper_values w1 Left (models_proper _ _ _ Hw1)) _ Hinside).
      apply (achieved_below _ _ _ _ _ Hrest Hw1); [now apply ssubst_scoped|now apply Hcall].
  Qed.

  Theorem apply_sound : sound_step C apply_rule.
  Proof.
    intros [K [a b|]] t'; [simpl|discriminate].
    destruct (is_known K Function (whole a)) eqn:Ha, (is_known K Function (whole b)) eqn:Hb;
      intros [= <-] Hrest w [] Hw.
    apply (call_both_sound _ _ _ _ Hrest); auto using whole_scoped.
  Qed.

  (** ** A subterm with no value *)

  Theorem focus_sound depth : sound_step C (focus_rule depth).
  Proof.
    intros [K [z b|z]] t'; simpl; destruct (subterm_at depth z) as [z'|] eqn:Hmove;
      intros [= <-] Hrest w Hg Hw; unfold holds; simpl in *.
    - destruct (subterm_at_moved _ _ _ _ Hmove (proj1 Hg)) as [Hz <-]. rewrite (denote_whole _ z').
      apply (below_bind _ _ _
        (surround_evaluating _ _ _ (proper_values _ Left (models_proper _ _ _ Hw)) Hz) _ _
               (achieved_below _ _ _ _ _ Hrest Hw (proj2 Hz) (scoped_bottom _))).
      now intros j v v' _ _ []%stuck_gives_nothing.
    - destruct (subterm_at_moved _ _ _ _ Hmove Hg) as [Hz <-]. rewrite denote_whole.
      apply (runs_under _ _
        (surround_evaluating _ _ _ (proper_values _ Right (models_proper _ _ _ Hw)) Hz)).
      apply Hrest; [apply zip_scoped, Hz|assumption].
  Qed.

  (** ** Loops *)

  Lemma models_add_loop K w general usable : models C K w ->
    (forall w', extends (next K) w w' -> (index w' < index w)%nat \/ usable <= progress K ->
       sequent_holds w' general) ->
    models C (add_loop general usable K) w.
  Proof.
    intros [] H. split; trivial. apply all_entries_push; [assumption|].
    split; [apply N.le_refl|exact H].
  Qed.

  Theorem loop_sound stated : sound_rule C (loop_rule (table C) stated).
  Proof.
    intros [K g] rest. simpl. destruct (supplied_sequent _ _ stated) as [general|] eqn:Hscoped;
      intros [= <-] [Hpremise Hrest]%Forall_two w Hg Hw.
    apply (supplied_sequent_scoped _ HT) in Hscoped.
    (* by induction on the index *)
    assert (Hloop : forall k w', (index w' < k)%nat -> models C K w' -> sequent_holds w' general).
    { induction k as [|k IH]; intros w' Hk Hw'; [lia|].
      apply (achieved_enter _ _ _ _ Hpremise); [|assumption]. apply (models_add_loop _ _ _ _ Hw').
      intros w'' Hextends Hless. apply IH; [lia|exact (models_extends _ _ _ _ Hw' Hextends)]. }
    apply Hrest; [assumption|]. apply (models_add_loop _ _ _ _ Hw). intros w' Hextends _.
    exact (Hloop _ _ (le_n _) (models_extends _ _ _ _ Hw Hextends)).
  Qed.
End Steps.
