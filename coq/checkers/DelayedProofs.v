(** * Delayed substitution is sound for reduction *)

From Certify Require Export Delayed TermsProofs.
Local Open Scope N_scope.

(** ** Spelling out *)

Lemma psubst_closed sigma e : (forall y, closed (sigma y)) -> closed (psubst sigma e).
Proof.
  intros Hsigma. apply closed_iff. intros y (z & _ & Hy)%FV_psubst.
  exact (closed_not_free _ _ (Hsigma z) Hy).
Qed.

Fixpoint spell_value_closed (w : bval) : closed (spell_value w).
Proof.
  destruct w as [n|x e rho]; [reflexivity|]. apply (psubst_closed _ (ELam x e)). intros y.
  induction rho as [|[z w] rho IH]; simpl; [reflexivity|].
  destruct (y =? z); [apply spell_value_closed|exact IH].
Qed.

Lemma substitution_lookup rho x :
  substitution spell_value rho x =
  spell_value (match lookup rho x with Some w => w | None => BNat 0 end).
Proof. induction rho as [|[y w] rho IH]; simpl; [|destruct (x =? y)]; trivial. Qed.

Lemma spell_force d : spell d = spell (force d).
Proof. destruct d as [|rho []| | |]; trivial. apply substitution_lookup. Qed.

(** ** Steps *)

Definition action_sound (act : action) : Prop :=
  forall d d', act d = Some d' -> spell d ⟶* spell d'.

(** Reads each part that a step has forced as the constructor that it found. *)
Local Ltac forced :=
  checked;
  repeat match goal with
  | H : force ?d = _ |- context [spell ?d] => rewrite (spell_force d), H; cbn [spell]
  end.

Lemma closure_reduces x e rho w :
  EApp (spell_value (BClos x e rho)) (spell_value w) ⟶ within_env ((x, w) :: rho) e.
Proof.
  change (within_env _ e) with (psubst (bind (substitution spell_value rho) x (spell_value w)) e).
  rewrite <- subst_psubst.
  - apply beta. split; [destruct w; constructor|apply spell_value_closed].
  - intros y _ _. rewrite substitution_lookup. apply closed_not_free, spell_value_closed.
Qed.

Lemma call_sound : action_sound call.
Proof. intros d d' H. unfold call in H. forced. apply multi_step_one, closure_reduces. Qed.

Lemma operate_sound accept : action_sound (operate accept).
Proof. intros d d' H. unfold operate in H. forced. apply multi_step_one, delta. Qed.

Lemma branch_sound zero : action_sound (branch zero).
Proof. intros d d' H. unfold branch in H. forced; apply multi_step_one; now constructor. Qed.

Lemma enter_sound child act : action_sound act -> action_sound (enter child act).
Proof.
  intros Hact d d' H. unfold enter in H. forced.
  - apply (multi_step_under (fun f => EApp f _)); auto with reduction.
  - apply (multi_step_under (EApp _)); auto with reduction.
  - apply (multi_step_under (fun a => EPrim _ a _)); auto with reduction.
  - apply (multi_step_under (EPrim _ _)); auto with reduction.
  - apply (multi_step_under (fun c => EIf c _ _)); auto with reduction.
Qed.

(** ** Blocks *)

Lemma no_action_sound : action_sound Some.
Proof. intros d d' [= <-]. constructor. Qed.

Lemma step_action_sound earlier s act :
  Trie.all (fun _ => action_sound) earlier -> step_action earlier s = Some act -> action_sound act.
Proof.
  intros Hearlier H. destruct s; simpl in H; unfold option_map in H; checked;
    eauto using enter_sound, call_sound, operate_sound, branch_sound; discriminate.
Qed.

Lemma block_action_sound earlier steps act :
  Trie.all (fun _ => action_sound) earlier ->
  block_action earlier steps = Some act -> action_sound act.
Proof.
  intros Hearlier. revert act. induction steps as [|s steps IH]; simpl; intros act H.
  - injection H as <-. exact no_action_sound.
  - destruct (step_action earlier s) as [first|] eqn:Hfirst; [|discriminate].
    destruct (block_action earlier steps) as [rest|]; [injection H as <-|discriminate].
    intros d d' H. destruct (first d) as [middle|] eqn:Hmiddle; [|discriminate].
    apply multi_step_trans with (spell middle).
    + exact (step_action_sound _ _ _ Hearlier Hfirst _ _ Hmiddle).
    + exact (IH rest eq_refl _ _ H).
Qed.

Lemma script_action_sound s : forall earlier k last act,
  Trie.all (fun _ => action_sound) earlier -> action_sound last ->
  script_action earlier k last s = Some act -> action_sound act.
Proof.
  induction s as [|steps s IH]; simpl; intros earlier k last act Hearlier Hlast H; checked; trivial.
  apply IH in H; [|apply Trie.all_add|]; eauto using block_action_sound.
Qed.

(** The lemma that generated proofs apply. *)
Theorem by_steps s e e' : (within_env [] e, reduce_by s e) = (e, Some e') -> multi_step e e'.
Proof.
  unfold reduce_by, option_map. intros [= Hclosed H]. rewrite <- Hclosed at 1.
  destruct (script_action _ _ _ s) as [act|] eqn:Hact; [|discriminate].
  apply script_action_sound in Hact; [|apply Trie.all_empty|exact no_action_sound].
  destruct (act _) as [d|] eqn:Hd; [injection H as <-|discriminate]. exact (Hact _ _ Hd).
Qed.
