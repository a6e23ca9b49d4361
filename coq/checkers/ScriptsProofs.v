(** * The script checkers are sound *)

From Certify Require Export RulesProofs.
Local Open Scope N_scope.

(** What a block does in each mode. A reduction that [moves] takes a step. *)
Definition effect (m : mode) (moving : bool) (e e' : exp) : Prop :=
  match m, moving with
  | Reducing, true => exists e1, e ⟶ e1 /\ e1 ⟶* e'
  | Reducing, false => e ⟶* e'
  | Rewriting, _ => rewrites_to e e'
  end.

Lemma effect_steps moving e e' : effect Reducing moving e e' -> e ⟶* e'.
Proof. destruct moving; [intros (e1 & ? & ?)|]; eauto using ms_cons. Qed.

Lemma effect_reduce m e e' : e ⟶ e' -> effect m true e e'.
Proof. destruct m; simpl; eauto using ms_nil, rewrites_reduce. Qed.

Lemma effect_trans m a b e1 e2 e3 :
  effect m a e1 e2 -> effect m b e2 e3 -> effect m (a || b) e1 e3.
Proof.
  destruct m; [|apply rewrites_trans]. destruct a.
  - intros (e & ? & ?) ?%effect_steps. simpl. eauto using multi_step_trans.
  - destruct 1 as [|? e ? ? ?]; [trivial|]. intros ?%effect_steps.
    destruct b; simpl; eauto using multi_step_trans, ms_cons.
Qed.

Lemma effect_under m moving C e e' :
  (m = Reducing -> forall a a', a ⟶ a' -> plug C a ⟶ plug C a') ->
  effect m moving e e' -> effect m moving (plug C e) (plug C e').
Proof.
  intros HC. destruct m; [|apply rewrites_under].
  destruct moving; simpl; [intros (e1 & ? & ?); exists (plug C e1)|];
    auto using multi_step_under.
Qed.

(** The context of child [c]. *)
Local Definition around (c : N) (e : exp) : ctx :=
  match e, c with
  | ELam x _, _ => CLam x CHole
  | EApp _ b, 0 => CAppL CHole b
  | EApp a _, _ => CAppR a CHole
  | EPrim f _ b, 0 => CPrimL f CHole b
  | EPrim f a _, _ => CPrimR f a CHole
  | EIf _ b d, 0 => CIf1 CHole b d
  | EIf a _ d, 1 => CIf2 a CHole d
  | EIf a b _, _ => CIf3 a b CHole
  | _, _ => CHole
  end.

Lemma in_child_sound m moving c f :
  respects (effect m moving) f -> respects (effect m moving) (in_child m c f).
Proof.
  intros Hf t u Ht H. pose proof (effect_under m moving (around c (embed t))) as Hunder.
  unfold in_child in H. checked; simpl in Ht, Hunder; rewrite ?both_true in Ht;
    match goal with H : f _ = Some _ |- _ => apply Hf in H as []; [|tauto] end;
    (split; [simpl; rewrite ?both_true; tauto|]);
    (apply Hunder; [try discriminate; auto with reduction|assumption]).
Qed.

Definition block_sound (m : mode) (b : block) : Prop := respects (effect m (moves b)) (perform b).

Lemma skip_sound m : block_sound m skip.
Proof. intros t u Ht [= <-]. destruct m; simpl; auto using ms_nil, rewrites_refl. Qed.

Lemma sequence_sound m a b : block_sound m a -> block_sound m b -> block_sound m (sequence a b).
Proof.
  intros Ha Hb t u Ht H. simpl in H. destruct (perform a t) as [t'|] eqn:H'; [|discriminate].
  destruct (Ha _ _ Ht H') as [Ht' ?], (Hb _ _ Ht' H). simpl. eauto using effect_trans.
Qed.

Lemma exposing_sound m moving f : respects (effect m moving) f -> block_sound m (exposing moving f).
Proof. intros Hf t u Ht%well_marked_expose. rewrite <- (embed_expose t). now apply Hf. Qed.

Lemma compile_step_sound m earlier s b :
  Trie.all (fun _ => block_sound m) earlier -> compile_step m earlier s = Some b -> block_sound m b.
Proof.
  intros Hearlier H. destruct s; simpl in H; checked; apply exposing_sound;
    try discriminate; auto using rule_beta_open_sound, rule_rename_sound.
  { eapply in_child_sound, Hearlier. eassumption. }
  all: apply (respects_weaken _ _ _ (effect_reduce m));
    auto using rule_beta_sound, rule_delta_sound, rule_branch_sound.
Qed.

Lemma compile_block_sound m earlier steps b :
  Trie.all (fun _ => block_sound m) earlier ->
  compile_block m earlier steps = Some b -> block_sound m b.
Proof.
  intros Hearlier. revert b. induction steps; simpl; intros b H; checked;
    eauto using skip_sound, sequence_sound, compile_step_sound.
Qed.

Lemma compile_sound m s b : compile m s = Some b -> block_sound m b.
Proof.
  unfold compile. generalize (Trie.all_empty (fun _ => block_sound m)), (skip_sound m).
  generalize (@Trie.empty block), 0, skip.
  induction s as [|steps s IH]; simpl; intros earlier k last Hearlier Hlast H; checked; trivial.
  apply IH in H; [|apply Trie.all_add|]; eauto using compile_block_sound.
Qed.

Lemma replay_sound m s t u :
  replay m s t = Some u ->
  closed (embed t) /\ well_marked u = true /\ exists moving, effect m moving (embed t) (embed u).
Proof.
  unfold replay. destruct (compile m s) as [b|] eqn:Hb; [|discriminate].
  destruct (closed_term t) eqn:Ht; [|discriminate]. apply closed_term_sound in Ht as [Ht ?].
  intros []%(compile_sound _ _ _ Hb _ _ Ht). eauto.
Qed.

Lemma replay_reduces s t u :
  replay Reducing s t = Some u -> well_marked u = true /\ embed t ⟶* embed u.
Proof. now intros (_ & ? & ? & ?%effect_steps)%replay_sound. Qed.

Lemma replay_rewrites s t u : replay Rewriting s t = Some u -> same_meaning (embed t) (embed u).
Proof. intros (? & _ & ? & ?)%replay_sound. now apply rewrites_closed. Qed.

Lemma check_script_inv m s t u :
  check_script m s t u = true -> exists t', replay m s t = Some t' /\ embed t' = embed u.
Proof. unfold check_script. intros H. checked. eauto using same_term_sound. Qed.

Theorem check_reduction_sound s t u : check_script Reducing s t u = true -> embed t ⟶* embed u.
Proof. now intros (t' & []%replay_reduces & <-)%check_script_inv. Qed.

Theorem check_rewrite_sound s t u :
  check_script Rewriting s t u = true -> same_meaning (embed t) (embed u).
Proof. now intros (t' & ?%replay_rewrites & <-)%check_script_inv. Qed.

Theorem check_joinable_sound s1 s2 t1 t2 :
  check_joinable s1 s2 t1 t2 = true -> same_meaning (embed t1) (embed t2).
Proof.
  unfold check_joinable. intros H. checked.
  eauto using same_meaning_trans, same_meaning_sym, check_rewrite_sound, replay_rewrites.
Qed.
