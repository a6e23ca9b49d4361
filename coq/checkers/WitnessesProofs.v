(** * The witness checker is sound *)

From Certify Require Export Witnesses TablesProofs DenotationProofs.
Local Open Scope N_scope.

Section Interpretation.
  Variable tables : N -> func.

  Definition holds (j : judgment) : Prop := E (embed (subject j)) [] (denote tables (result j)).

  Definition all_hold (js : list (N * judgment)) : Prop := forall d j, In (d, j) js -> holds j.

  Definition denote_env (rho : list (name * element)) : env :=
    map (fun '(x, a) => (x, denote tables a)) rho.

  Lemma lookup_denote_env rho x a :
    lookup rho x = Some a -> lookup (denote_env rho) x = Some (denote tables a).
  Proof. induction rho as [|[y b] rho IH]; simpl; [|destruct (x =? y)]; auto; congruence. Qed.

  Lemma lookup_holds known d j : all_hold known -> lookup known d = Some j -> holds j.
  Proof.
    unfold all_hold. induction known as [|[d' j'] known IH]; simpl; intros Hknown H; checked; eauto.
  Qed.

  Lemma as_number_sound inferred n hs :
    as_number inferred = Some (n, hs) -> inferred = Some (Lit n, hs).
  Proof. unfold as_number. intros H. now checked. Qed.

  Variable s : store.
  Hypothesis s_describes : Trie.all (describes tables) s.

  Lemma each_entry_sound body table hs rest a b :
    each_entry s body table hs = Some rest -> In (a, b) table ->
    exists hs r rest, body a hs = Some (r, rest) /\ denote tables b ⊑ denote tables r.
  Proof.
    revert hs. induction table as [|[a' b'] table IH]; simpl; intros hs H; [intros []|].
    checked. intros [[= -> ->]|]; eauto 6 using below_sound.
  Qed.

  (** Each case of [infer] checks the premises of one equation of [E]. *)
  Lemma infer_sound known t : all_hold known -> linked known t = true ->
    forall rho hs r rest, infer s known rho t hs = Some (r, rest) ->
    E (embed t) (denote_env rho) (denote tables r).
  Proof.
    intros Hknown.
    induction t as [x|n|x t IH|f IHf e IHe|o t1 IH1 t2 IH2|c IHc thn IH1 els IH2|d t _];
      simpl; rewrite ?both_true; intros Hlinked rho hs r rest H.
    - (* Var *) checked. eauto using lookup_denote_env, val_le_refl.
    - (* Num *) now checked.
    - (* Lam: the hint names a table, and the body gives at least each output. *)
      destruct hs as [|k hs]; [discriminate|].
      destruct (Trie.find k s) as [c|] eqn:Hk; [apply s_describes in Hk|discriminate].
      destruct (each_entry _ _ _ _) eqn:Hall; [injection H as <- _|discriminate].
      exists (tables k). split; [reflexivity|]. rewrite (entries_ok _ _ _ Hk).
      intros input output Hin. apply in_map_iff in Hin as ([a b] & [= <- <-] & Hab).
      destruct (each_entry_sound _ _ _ _ _ _ Hall Hab) as (before & r & after & Hr & Hb).
      apply (IH Hlinked) in Hr.
      exact (subsumption _ _ _ _ Hr Hb).
    - (* App: the hint names an entry of the function's table. *)
      destruct (infer _ _ _ f _) as [[function ?]|] eqn:Hf;
        [apply IHf in Hf; [|tauto]|discriminate].
      destruct (infer _ _ _ e _) as [[argument hs']|] eqn:He;
        [apply IHe in He; [|tauto]|discriminate].
      destruct function as [|k], hs' as [|j hs']; try discriminate.
      destruct (Trie.find k s) as [c|] eqn:Hk; [apply s_describes in Hk|discriminate].
      destruct (Trie.find j _) as [[a b]|] eqn:Hj; [|discriminate].
      apply (by_row_ok _ _ _ Hk) in Hj as [Hj%(entry_denoted _ _ _ _ Hk) _]. checked.
      do 4 eexists. repeat split; [exact Hf|exact He|exact Hj|..];
        eauto using below_sound, val_le_refl.
    - (* Prim *)
      destruct (as_number _) as [[m ?]|] eqn:H1; [|discriminate].
      destruct (as_number _) as [[n ?]|] eqn:H2 in H; [injection H as <- _|discriminate].
      apply as_number_sound, IH1 in H1; [|tauto]. apply as_number_sound, IH2 in H2; [|tauto].
      now exists m, n.
    - (* Cond *)
      destruct (as_number _) as [[n ?]|] eqn:Hc; [|discriminate].
      apply as_number_sound, IHc in Hc; [|tauto]. exists n.
      destruct (N.eqb_spec n 0); [apply IH2 in H|apply IH1 in H]; tauto.
    - (* Closed: an earlier lemma is about the same term. *)
      destruct (lookup known d) as [j|] eqn:Hj; [injection H as <- _|discriminate].
      rewrite (same_term_sound _ _ Hlinked).
      apply E_monotone with []; [discriminate|]. exact (lookup_holds _ _ _ Hknown Hj).
  Qed.

  Lemma check_judgment_sound known j : all_hold known -> check_judgment s known j = true -> holds j.
  Proof.
    intros Hknown [Hlinked H]%both_true.
    destruct (infer _ _ _ _ _) as [[r []]|] eqn:Hr; try discriminate.
    apply (subsumption _ _ _ _ (infer_sound _ _ Hknown Hlinked _ _ _ _ Hr)).
    eauto using below_sound.
  Qed.

  Lemma check_lemmas_sound pending known last :
    all_hold known -> check_lemmas s known pending last = true ->
    all_hold (known ++ pending) /\ holds last.
  Proof.
    revert known. induction pending as [|[d j] pending IH]; simpl; intros known Hknown H.
    - rewrite app_nil_r. eauto using check_judgment_sound.
    - apply both_true in H as [Hj H]. apply IH in H; [now rewrite <- app_assoc in H|].
      intros d' j' [|[[= <- <-]|[]]]%in_app_or; eauto using check_judgment_sound.
  Qed.
End Interpretation.

Theorem check_witness_sound w tables :
  check_witness w = true -> solves tables (rows w) ->
  all_hold tables (lemmas w) /\ holds tables (conclusion w).
Proof.
  unfold check_witness. destruct (load (rows w)) as [s|] eqn:Hs; [|discriminate].
  intros H Htables. apply (check_lemmas_sound tables s) with (known := []); trivial.
  - exact (load_describes _ _ _ Htables Hs).
  - intros d j [].
Qed.

Theorem check_member_sound w v :
  check_member w v = true -> E (embed (subject (conclusion w))) [] v.
Proof.
  pose proof (check_witness_sound w) as Hsound. unfold check_member, check_witness in *.
  destruct (load (rows w)) as [s|] eqn:Hs; [|discriminate]. intros [H Hv]%both_true.
  destruct (loaded_solvable _ _ Hs) as [tables Htables].
  apply (subsumption _ _ _ _ (proj2 (Hsound tables H Htables))).
  now apply (matches_sound tables s (load_describes _ _ _ Htables Hs)).
Qed.
