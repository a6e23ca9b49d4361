(** * Once their debts are paid, matching terms have one meaning *)

From Certify Require Export Matching RefutationsProofs.
Local Open Scope N_scope.

(** The world in which each unknown [x] has the values of [f x]. *)
Definition instance (w : world) (f : N -> sterm) : world :=
  World (index w) (fun s x => w⟨s⟩ (f x)).

Lemma total_instance w f p :
  total (numbers w) (instantiate_poly f p) = total (numbers (instance w f)) p.
Proof. apply total_instantiate. Qed.

Lemma assignment_extends w n base terms :
  proper w -> all_entries (fun _ t => scoped n 0 t /\ svalue t = true) terms ->
  extends base w (instance w (assignment base terms)).
Proof.
  intros Hw Hterms. unfold assignment. split; [|split; [reflexivity|]].
  - intros x. simpl. destruct (x <? base); [apply Hw|].
    destruct (entry _ terms) as [t|] eqn:Ht; [|apply Hw].
    destruct (all_entries_entry _ _ _ _ Hterms Ht). eauto using on_related.
  - intros s x Hx%N.ltb_lt. simpl. now rewrite Hx.
Qed.

(** The match succeeds, and its debts hold. *)
Definition settled (w : world) (result : option (list bound)) : Prop :=
  match result with Some debts => Forall (bound_holds (numbers w)) debts | None => False end.

Lemma settled_both w a b : settled w (a +++ b) -> settled w a /\ settled w b.
Proof. destruct a, b; try easy. apply Forall_app. Qed.

Section Matching.
  Variables (C : setting) (K : knowledge) (w : world).
  Hypothesis Hw : models C K w.

  Lemma match_leaves_sound s a b : settled w (match_leaves K a b) -> w⟨s⟩ a = w⟨s⟩ b.
  Proof.
    unfold match_leaves. destruct (same_unknown a b) eqn:Hsame.
    { unfold same_unknown in Hsame. now checked. }
    destruct (is_known K Number a) eqn:Ha, (is_known K Number b) eqn:Hb; try easy.
    rewrite (is_known_number _ _ _ _ _ Hw Ha), (is_known_number _ _ _ _ _ Hw Hb),
      !on_poly by apply Hw.
    destruct (same_poly _ _) eqn:Hpolys; [now apply same_poly_eq in Hpolys as ->|].
    intros [Hle [Hge _]%Forall_cons_iff]%Forall_cons_iff. f_equal. now apply N.le_antisymm.
  Qed.

  Theorem matches_sound s a : forall b, settled w (matches K a b) -> w⟨s⟩ a = w⟨s⟩ b.
  Proof.
    induction a as [i| | |l a IH|l a IHa b IHb|l o a IHa b IHb|l c IHc a IHa b IHb];
      intros [j| | | | |l' o' a' b'|]; cbn [matches]; try apply match_leaves_sound; simpl denote.
    - now destruct (N.eqb_spec i j) as [->|].
    - now intros ->%IH.
    - now intros [->%IHa ->%IHb]%settled_both.
    - destruct (operator_beq o o') eqn:Ho; [|easy]. apply same_operator_sound in Ho as ->.
      now intros [->%IHa ->%IHb]%settled_both.
    - now intros [->%IHc [->%IHa ->%IHb]%settled_both]%settled_both.
  Qed.

  Variable f : N -> sterm.

  Lemma match_instance_sound t general :
    settled w (match_instance K f t general) -> forall s, w⟨s⟩ t = (instance w f)⟨s⟩ general.
  Proof. intros H s. rewrite (matches_sound _ _ _ H). apply denote_instantiate. Qed.

  Lemma match_goal_sound g general :
    settled w (match_goal K f g general) -> goal_holds (instance w f) general -> goal_holds w g.
  Proof.
    destruct g, general; try easy; cbn [match_goal goal_holds].
    - intros [Ha Hb]%settled_both.
      now rewrite (match_instance_sound _ _ Ha), (match_instance_sound _ _ Hb).
    - intros Hb. now rewrite (match_instance_sound _ _ Hb).
  Qed.

  Lemma match_facts_sound general : forall ids,
    settled w (match_facts K f general ids) -> Forall (fact_holds (instance w f)) general.
  Proof.
    induction general as [|[p q|l' r' v'] general IH]; [constructor| |].
    - (* a bound *)
      intros ids [Hpq%Forall_inv Hrest]%(settled_both _ (Some [_])). constructor; [|eauto].
      cbn [fact_holds]. now rewrite <- !total_instance.
    - (* a value *)
      intros [|id ids]; [easy|]. cbn [match_facts].
      destruct (fact_at id (known K)) as [[|l r v]|] eqn:Hfact; try easy.
      intros [Hl [Hr [Hv Hrest]%settled_both]%settled_both]%settled_both. constructor; [|eauto].
      cbn [fact_holds]. rewrite <- (match_instance_sound _ _ Hl), <- (match_instance_sound _ _ Hr),
        <- !(match_instance_sound _ _ Hv).
      apply (models_fact _ _ _ _ _ Hw Hfact).
  Qed.

  Lemma descent_debts_sound m : forall component,
    settled w (descent_debts f m component) -> descends m (numbers (instance w f)) (numbers w).
  Proof.
    induction m as [|[p q] m IH]; intros component; [easy|]. cbn [descent_debts descends].
    rewrite <- !total_instance. destruct (component =? 0).
    - intros [Hpositive Hless%Forall_inv]%Forall_cons_iff. left. revert Hpositive Hless.
      unfold bound_holds. simpl. totals. lia.
    - intros [Hle%Forall_inv Hrest]%(settled_both _ (Some [_])). right. split; [|eauto].
      revert Hle. unfold bound_holds. simpl. totals. lia.
  Qed.
End Matching.
