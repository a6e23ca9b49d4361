(** * Rows define tables, and the tests on them are sound *)

From Certify Require Export Tables TermsProofs ValuesProofs.
Local Open Scope N_scope.

(** ** Ordered rows have a solution *)

(** Each row defines its table from earlier ones, which later rows leave as they are. *)
Lemma ordered_solvable_from rows : forall k (start : N -> func),
  ordered k rows = true ->
  exists tables, (forall j, j < k -> tables j = start j) /\
                 map (denote_row tables) rows = tables_from tables k rows.
Proof.
  induction rows as [|[p a b] rows IH]; intros k start H; [now exists start|].
  simpl in H. rewrite !both_true in H. destruct H as [[[Hp Ha] Hb] Hrows].
  destruct (IH (N.succ k) (fun j => if j =? k then denote_row start (Row p a b) else start j) Hrows)
    as (tables & Hkept & Hsolved).
  assert (Hstart : forall j, j < k -> tables j = start j).
  { intros j Hj. rewrite Hkept by now apply N.lt_lt_succ_r.
    destruct (N.eqb_spec j k) as [->|]; [destruct (N.lt_irrefl _ Hj)|reflexivity]. }
  exists tables. split; [exact Hstart|]. simpl. f_equal; [|exact Hsolved].
  rewrite (Hkept k), N.eqb_refl by apply N.lt_succ_diag_r. simpl. unfold denote_entry.
  destruct a, b; simpl; now rewrite !Hstart by now apply N.ltb_lt.
Qed.

Theorem loaded_solvable rows s : load rows = Some s -> exists tables, solves tables rows.
Proof.
  unfold load. destruct (ordered 1 rows) eqn:H; [intros _|discriminate].
  destruct (ordered_solvable_from _ _ (fun _ => []) H) as (tables & Hzero & ?).
  exists tables. split; [now apply Hzero|assumption].
Qed.

Lemma same_entry_sound x y : same_entry x y = true -> x = y.
Proof. destruct x, y. unfold same_entry, same_element. simpl. intros H. now checked. Qed.

Lemma among_sound ab found : existsb (same_entry ab) found = true -> In ab found.
Proof. now intros (y & Hy & ->%same_entry_sound)%existsb_exists. Qed.

Section Interpretation.
  Variable tables : N -> func.

  (** ** The store describes the tables *)

  Record describes (k : N) (c : chain) : Prop := {
    entries_ok : tables k = map (denote_entry tables) (entries c);
    by_row_ok : Trie.all (fun j ab => In ab (entries c) /\ incl (tables j) (tables k)) (by_row c);
    by_hash_ok : Trie.all (fun _ found => incl found (entries c)) (by_hash c) }.

  Lemma bucket_entries k c ab : describes k c -> incl (bucket ab c) (entries c).
  Proof.
    intros Hc. unfold bucket. destruct (Trie.find _ _) eqn:H; [|intros x []].
    exact (by_hash_ok _ _ Hc _ _ H).
  Qed.

  Lemma entry_denoted k c ab :
    describes k c -> In ab (entries c) -> In (denote_entry tables ab) (tables k).
  Proof. intros [-> _ _]. apply in_map. Qed.

  Lemma extend_describes k p ab c :
    describes p c -> tables k = denote_entry tables ab :: tables p -> describes k (extend k ab c).
  Proof.
    intros Hc Hk. split; simpl.
    - now rewrite Hk, (entries_ok _ _ Hc).
    - apply Trie.all_add; [auto using incl_refl|].
      intros j x []%(by_row_ok _ _ Hc). rewrite Hk. auto using incl_tl.
    - apply Trie.all_add.
      + apply incl_cons; [now left|]. exact (incl_tl _ (bucket_entries _ _ _ Hc)).
      + intros h found ?%(by_hash_ok _ _ Hc). now apply incl_tl.
  Qed.

  Theorem load_describes rows s : solves tables rows -> load rows = Some s -> Trie.all describes s.
  Proof.
    intros [Hzero Hrows]. unfold load. destruct (ordered 1 rows); [|discriminate].
    assert (Hstart : Trie.all describes (Trie.add 0 empty_chain Trie.empty)).
    { apply Trie.all_add; [split; [exact Hzero|..]|]; apply Trie.all_empty. }
    revert Hrows Hstart. generalize 1, (Trie.add 0 empty_chain Trie.empty).
    induction rows as [|[p a b] rows IH]; simpl; intros k start Hrows Hstart H; checked; trivial.
    injection Hrows as Hk Hrows. apply (IH _ _ Hrows) in H; [exact H|].
    apply Trie.all_add; [apply extend_describes with p|]; auto.
  Qed.

  (** ** The tests *)

  Variable s : store.
  Hypothesis s_describes : Trie.all describes s.

  Theorem below_sound a b : below s a b = true -> denote tables a ⊑ denote tables b.
  Proof.
    destruct a as [m|j], b as [n|k]; try discriminate; simpl.
    { intros ->%eqb_true. constructor. }
    destruct (Trie.find j s) as [small|] eqn:Hj; [apply s_describes in Hj|discriminate].
    destruct (Trie.find k s) as [large|] eqn:Hk; [apply s_describes in Hk|discriminate].
    intros H. apply incl_le. destruct (Trie.find j (by_row large)) eqn:Hrow.
    - (* Row [j] is on the chain of [k]. *) apply (by_row_ok _ _ Hk _ _ Hrow).
    - (* Otherwise each entry of [j] was found among those of [k]. *)
      rewrite (entries_ok _ _ Hj). intros x (ab & <- & Hab)%in_map_iff.
      apply (entry_denoted _ _ _ Hk), (bucket_entries _ _ ab Hk), among_sound.
      exact (proj1 (forallb_forall _ _) H _ Hab).
  Qed.

  (** The check compares the written entries with the rows in both directions. *)
  Theorem matches_sound v a : matches s v a = true -> val_eq v (denote tables a).
  Proof.
    revert a. induction v as [m|t IH] using val_induction; intros [n|k]; try discriminate; simpl.
    { intros ->%eqb_true. apply val_eq_refl. }
    destruct (Trie.find k s) as [c|] eqn:Hk; [apply s_describes in Hk|discriminate].
    intros [Hwritten Hrows]%both_true. rewrite forallb_forall in Hwritten, Hrows.
    split; apply le_fun_iff; intros a b Hab.
    - (* Each written entry matches a row. *)
      specialize (Hwritten _ (in_map _ _ _ Hab)). simpl in Hwritten.
      destruct (filter _ _) as [|hit rest] eqn:Hfilter in Hwritten; [discriminate|].
      pose proof (in_eq hit rest) as Hhit. rewrite <- Hfilter in Hhit.
      apply filter_In in Hhit as [Hhit%(entry_denoted _ _ _ Hk) [Ha Hb]%both_true].
      destruct (IH a b Hab) as [IHa IHb]. do 2 eexists. split; [exact Hhit|auto].
    - (* Each row is matched by a written entry. *)
      rewrite (entries_ok _ _ Hk) in Hab. apply in_map_iff in Hab as (ab & [= <- <-] & Hab).
      apply Hrows, existsb_exists in Hab as (found & ([a b] & <- & Hab)%in_map_iff & Hhit).
      apply among_sound, filter_In in Hhit as [_ [Ha Hb]%both_true].
      destruct (IH a b Hab) as [IHa IHb]. exists a, b. auto using val_eq_sym.
  Qed.
End Interpretation.
