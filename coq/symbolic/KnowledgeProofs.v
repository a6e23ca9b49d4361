(** * Each change of the state, and the change of world that goes with it *)

From Certify Require Export WorldsProofs.
Local Open Scope N_scope.

(** ** Logs *)

Lemma all_entries_empty {A : Set} (P : N -> A -> Prop) : all_entries P empty_log.
Proof. apply Trie.all_empty. Qed.

Lemma all_entries_entry {A : Set} (P : N -> A -> Prop) l i a :
  all_entries P l -> entry i l = Some a -> P i a.
Proof. intros H Hi. now apply H. Qed.

Lemma all_entries_impl {A : Set} (P Q : N -> A -> Prop) l :
  all_entries P l -> (forall i a, i < size l -> P i a -> Q i a) -> all_entries Q l.
Proof. intros H HPQ i a []%H. auto. Qed.

Lemma all_entries_push {A : Set} (P : N -> A -> Prop) l a :
  all_entries P l -> P (size l) a -> all_entries P (push l a).
Proof.
  intros H Ha. apply Trie.all_add; simpl; [split; [lia|assumption]|].
  intros i b []%H. split; [lia|assumption].
Qed.

(** ** Facts *)

Lemma all_facts_at P F id f : all_facts P F -> fact_at id F = Some f -> P f.
Proof. intros [_ H] (g & Hg & ->)%option_map_some. exact (all_entries_entry _ _ _ _ H Hg). Qed.

Lemma all_facts_impl (P Q : fact sterm -> Prop) F :
  all_facts P F -> (forall f, P f -> Q f) -> all_facts Q F.
Proof. intros [Hsize H] HPQ. split; [assumption|]. apply (all_entries_impl _ _ _ H). auto. Qed.

Lemma all_facts_add (P : fact sterm -> Prop) F f :
  all_facts P F -> P f -> all_facts P (add_fact F f).
Proof.
  intros [Hsize H] Hf. split; [simpl; lia|]. apply all_entries_push; [exact H|].
  unfold reading. simpl. now rewrite (proj2 (N.ltb_ge _ _)).
Qed.

Lemma all_facts_mirror (P Q : fact sterm -> Prop) F :
  all_facts P F -> (forall f, P f -> Q (mirror f)) -> all_facts Q (mirror_all F).
Proof.
  intros [_ H] HPQ. split; [apply N.le_refl|]. apply (all_entries_impl _ _ _ H).
  unfold reading. simpl. intros i f ->%N.ltb_lt Hf%HPQ. now destruct (i <? mirrored F), f.
Qed.

Section Models.
  Variable C : setting.

  Lemma models_fact K w id f :
    models C K w -> fact_at id (known K) = Some f -> fact_scoped (next K) f /\ fact_holds w f.
  Proof. intros H. exact (all_facts_at _ _ _ _ (models_facts _ _ _ H)). Qed.

  Lemma models_known K w : models C K w -> all_facts (fact_holds w) (known K).
  Proof. intros H. apply (all_facts_impl _ _ _ (models_facts _ _ _ H)). tauto. Qed.

  Lemma models_assume K w f :
    models C K w -> fact_scoped (next K) f -> fact_holds w f -> models C (assume K f) w.
  Proof. intros [] Hscoped Hf. split; trivial. now apply all_facts_add. Qed.

  (** ** Other worlds *)

  Lemma models_extends K w w' : models C K w -> extends (next K) w w' -> models C K w'.
  Proof.
    intros [_ Hfacts Hkinds Hloops Hinduction] Hw. pose proof Hw as (Hproper & Hindex & Hagree).
    split.
    - assumption.
    - apply (all_facts_impl _ _ _ Hfacts). intros f []. eauto using extends_fact.
    - intros k x []%Hkinds. now rewrite Hagree.
    - apply (all_entries_impl _ _ _ Hloops). intros _ l _ [Hbase Hl]. split; [assumption|].
      intros v Hv Husable. apply Hl; [|lia].
      exact (extends_trans _ _ _ _ _ (extends_less _ _ _ _ Hw Hbase) Hv (N.le_refl _)).
    - intros old v Hold. apply Hinduction. intros x Hx. rewrite Hold by assumption.
      now apply (extends_numbers _ _ _ Hw).
  Qed.

  Lemma models_reserve count K w : models C K w -> models C (reserve count K) w.
  Proof.
    intros [Hproper Hfacts Hkinds Hloops Hinduction]. split; simpl.
    - assumption.
    - apply (all_facts_impl _ _ _ Hfacts). intros f [Hscoped Hf]. split; [|assumption].
      apply (fact_scoped_more _ _ _ Hscoped). lia.
    - intros k x []%Hkinds. split; [lia|assumption].
    - apply (all_entries_impl _ _ _ Hloops). intros _ l _ []. split; [simpl; lia|assumption].
    - intros old v Hold. apply Hinduction. intros x Hx. apply Hold. lia.
  Qed.

  (** A lower index makes every loop usable. *)
  Lemma models_progress K w j :
    models C K w -> (j < index w)%nat -> models C (progressed K) (World j (values w)).
  Proof.
    intros H Hj. assert (Hw : forall n, extends n w (World j (values w))).
    { intros n. apply extends_lower; [apply H|lia]. }
    destruct (models_extends _ _ _ H (Hw _)) as [Hproper Hfacts Hkinds _ Hinduction].
    split; trivial.
    apply (all_entries_impl _ _ _ (models_loops _ _ _ H)). intros _ l _ [Hbase Hl].
    split; [assumption|]. intros v Hv _. apply Hl.
    - exact (extends_trans _ _ _ _ _ (Hw _) Hv (N.le_refl _)).
    - destruct Hv as (_ & Hindex & _). simpl in Hindex. lia.
  Qed.

  Lemma models_on_the_right K w k :
    models C K w -> models C (on_the_right K) (World k (fun _ => values w Right)).
  Proof.
    intros [Hproper Hfacts Hkinds _ Hinduction]. split; trivial.
    - intros x. destruct (proper_values w Right Hproper x) as [Hclosed Hvalue].
      repeat split; [assumption..|now apply same_kind_refl|now apply refines_refl].
    - apply (all_facts_mirror _ _ _ Hfacts). intros []; simpl; tauto.
    - apply all_entries_empty.
  Qed.

  (** ** New unknowns *)

  Lemma models_fresh K w j v v' : models C K w -> (j <= index w)%nat -> related j v v' ->
    exists w', extends (next K) w w' /\ index w' = j /\ models C (reserve 1 K) w' /\
               values w' Left (next K) = v /\ values w' Right (next K) = v'.
  Proof.
    intros H Hj Hv.
    set (w' := World j (fun s x => if x =? next K then if s then v else v' else values w s x)).
    assert (Hw : extends (next K) w w').
    { split; [|split; [assumption|]].
      - intros x. simpl. destruct (x =? next K); [assumption|].
        exact (related_down _ _ _ _ (models_proper _ _ _ H x) Hj).
      - intros s x Hx. simpl. destruct (N.eqb_spec x (next K)); [lia|reflexivity]. }
    exists w'. simpl. rewrite N.eqb_refl. eauto 7 using models_reserve, models_extends.
  Qed.

  Lemma models_remember K w j l r v v' :
    models C K w -> scoped (next K) 0 l -> scoped (next K) 0 r -> (j <= index w)%nat ->
    gives (w⟨Left⟩ l) v -> gives (w⟨Right⟩ r) v' -> same_kind v v' -> below j v v' ->
    exists w', extends (next K) w w' /\ index w' = j /\ models C (remember l r K) w' /\
               values w' Left (next K) = v.
  Proof.
    intros H Hl Hr Hj Hv Hv' Hkind Hbelow. pose proof (models_proper _ _ _ H) as Hproper.
    destruct (models_fresh K w j v v' H Hj) as (w' & Hw & Hindex & H' & Hleft & Hright).
    { repeat split; eauto using gives_closed, on_closed. }
    exists w'. repeat (split; [assumption|]). split; [|assumption]. apply (models_assume _ _ _ H').
    - simpl. repeat split; [apply (scoped_more _ _ _ _ Hl)|apply (scoped_more _ _ _ _ Hr)|]; lia.
    - simpl. now rewrite Hleft, Hright, !(extends_on _ _ _ _ _ Hw).
  Qed.

  (** ** Kinds *)

  Lemma is_known_kind K w s k t : models C K w -> is_known K k t = true -> has_kind k (w⟨s⟩ t).
  Proof.
    intros H. destruct t as [|x| | | | |]; try now destruct k. simpl.
    destruct (Trie.find _ _) as [[]|] eqn:Hx; [intros _|discriminate].
    apply (proper_kind _ Right); [apply H|]. now apply (models_kinds _ _ _ H).
  Qed.

  Lemma is_known_value K k t : is_known K k t = true -> svalue t = true.
  Proof. now destruct t. Qed.

  Lemma is_known_number K w s t :
    models C K w -> is_known K Number t = true -> w⟨s⟩ t = w⟨s⟩ (SPoly (as_poly t)).
  Proof.
    intros H Ht%(is_known_kind _ _ s _ _ H). simpl. rewrite total_as_poly. now destruct (w⟨s⟩ t).
  Qed.

  Lemma models_learn K w k t :
    models C K w -> scoped (next K) 0 t -> has_kind k (w⟨Left⟩ t) -> models C (learn (k, t) K) w.
  Proof.
    intros H Ht Hkind. destruct t as [|x| | | | |]; trivial.
    destruct H as [Hproper Hfacts Hkinds Hloops Hinduction]. split; trivial.
    intros k' y [[Hkey _]|Hold]%Trie.find_add_at; [|now apply Hkinds].
    assert (k' = k /\ y = x) as [-> ->] by (destruct k, k', x, y; now inversion Hkey).
    split; [assumption|]. now apply (proper_kind _ Left).
  Qed.

  (** ** Sequents *)

  Lemma achieved_below K w a b : achieved C (show_below K a b) -> models C K w ->
    scoped (next K) 0 a -> scoped (next K) 0 b -> below (index w) (w⟨Left⟩ a) (w⟨Right⟩ b).
  Proof. intros H Hw Ha Hb. apply H; [split; now apply zip_scoped|assumption]. Qed.

  Lemma achieved_enter K w S : achieved C (enter S K) -> models C K w ->
    sequent_scoped (next K + arity S) S -> sequent_holds w S.
  Proof.
    unfold enter. intros H Hw%(models_reserve (arity S)) [Hscoped Hgoal] Hfacts.
    change (next K + arity S) with (next (reserve (arity S) K)) in *.
    revert H Hw Hscoped Hgoal. generalize (reserve (arity S) K). clear K.
    induction Hfacts as [|f rest Hf _ IH]; intros K H Hw Hscoped Hgoal.
    - destruct (conclusion S); apply H; trivial; simpl in *; intuition auto using zip_scoped.
    - apply Forall_cons_iff in Hscoped as []. apply (IH (assume K f)); auto using models_assume.
  Qed.
End Models.
