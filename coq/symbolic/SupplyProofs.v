(** * What a proof supplies is in scope *)

From Certify Require Export Supply KnowledgeProofs.
Local Open Scope N_scope.

Lemma traverse_all {A B : Type} (f : A -> option B) (P : B -> Prop) :
  (forall x y, f x = Some y -> P y) -> forall xs ys, traverse f xs = Some ys -> Forall P ys.
Proof. intros Hf. induction xs; simpl; intros ys H; checked; eauto. Qed.

Lemma entry_scoped T id t unused n d :
  table_sound T -> entry id T = Some (t, unused) -> unused <= n -> loose t <= d -> scoped n d t.
Proof.
  intros HT Hid Hn Hd. apply (scoped_change _ _ _ Hn _ _ (all_entries_entry _ _ _ _ HT Hid)).
  now left.
Qed.

Lemma build_scoped T n t unused :
  table_sound T -> build T n = Some (t, unused) -> scoped unused (loose t) t.
Proof.
  intros HT H. destruct n; simpl in H; checked; cbn [slam sapp sprim sif scoped loose];
    repeat split; try solve [lia|eapply entry_scoped; [eassumption..|lia|lia]].
  now apply poly_unused_scoped.
Qed.

Lemma load_sound nodes : forall T T', load nodes T = Some T' -> table_sound T -> table_sound T'.
Proof.
  induction nodes as [|n nodes IH]; simpl; intros T T'; [now intros [= <-]|].
  destruct (build T n) as [[t unused]|] eqn:Hbuild; [|discriminate].
  intros H HT. apply (IH _ _ H), all_entries_push; eauto using build_scoped.
Qed.

Lemma both_in_scope_sound n p q : both_in_scope n p q = true -> poly_scoped n p /\ poly_scoped n q.
Proof. intros []%both_true. auto with scope. Qed.

Section Supplied.
  Variable T : term_table.
  Hypothesis HT : table_sound T.

  Lemma supplied_scoped n id t : supplied T n id = Some t -> scoped n 0 t.
  Proof.
    unfold supplied. destruct (entry id T) as [[u unused]|] eqn:Hid; [|discriminate].
    destruct (N.eqb_spec (loose u) 0), (N.leb_spec unused n); intros [= <-].
    apply (entry_scoped _ _ _ _ _ _ HT Hid); lia.
  Qed.

  Lemma supplied_value_scoped n id t :
    supplied_value T n id = Some t -> scoped n 0 t /\ svalue t = true.
  Proof. unfold supplied_value. intros H. checked. eauto using supplied_scoped. Qed.

  Lemma supplied_fact_scoped n f f' : supplied_fact T n f = Some f' -> fact_scoped n f'.
  Proof.
    destruct f; simpl; intros H; checked; [now apply both_in_scope_sound|].
    repeat split; eauto using supplied_scoped. eapply supplied_value_scoped; eassumption.
  Qed.

  Lemma supplied_sequent_scoped base S S' :
    supplied_sequent T base S = Some S' -> sequent_scoped (base + arity S') S'.
  Proof.
    unfold supplied_sequent, supplied_goal. intros H.
    checked; split; simpl; eauto using traverse_all, supplied_fact_scoped, supplied_scoped.
  Qed.
End Supplied.
