(** * Refuted facts hold in no world *)

From Certify Require Export Refutations KnowledgeProofs.
Local Open Scope N_scope.

Definition bound_holds (f : N -> N) (b : bound) : Prop := total f (fst b) <= total f (snd b).

Lemma add_bounds_hold w bounds : Forall (bound_holds (numbers w)) bounds ->
  forall F, all_facts (fact_holds w) F -> all_facts (fact_holds w) (add_bounds bounds F).
Proof. induction 1 as [|[p q] bounds Hpq _ IH]; simpl; auto using all_facts_add. Qed.

Lemma add_up_holds w F parts : all_facts (fact_holds w) F ->
  forall b, add_up F parts = Some b -> bound_holds (numbers w) b.
Proof.
  intros HF. unfold bound_holds. induction parts as [|[factor id] parts IH]; simpl; intros b.
  - now intros [= <-].
  - destruct (fact_at id F) as [[p q|]|] eqn:Hfact; try discriminate.
    destruct (add_up F parts) as [[small large]|]; intros [= <-].
    simpl. totals. apply N.add_le_mono; [|exact (IH _ eq_refl)].
    apply N.mul_le_mono_l, (all_facts_at _ _ _ _ HF Hfact).
Qed.

Lemma division_facts m n :
  (n = 0 /\ m / n = 0 /\ m mod n = m) \/ (m = n * (m / n) + m mod n /\ m mod n < n).
Proof.
  destruct (N.eq_dec n 0) as [->|Hn]; [left; now destruct m|right].
  auto using N.div_mod, N.mod_lt.
Qed.

Lemma cases_of_hold f o p q x cases :
  cases_of o p q x = Some cases -> total f x = operation o (total f p) (total f q) ->
  Exists (Forall (bound_holds f)) cases.
Proof.
  intros Hcases Hx.
  destruct o; try discriminate Hcases; injection Hcases as <-; unfold equal, less;
    rewrite ?Exists_cons, ?Forall_cons_iff, ?Forall_nil_iff; unfold bound_holds;
    cbn [fst snd total product]; totals; rewrite Hx; clear Hx; cbn [operation];
    generalize (total f p) (total f q); intros m n.
  - (* - *) lia.
  - (* / *) pose proof (division_facts m n). generalize dependent (m mod n). lia.
  - (* % *) destruct (division_facts m n) as [[-> _]|[_ H]]; [now left|].
    generalize dependent (m mod n). lia.
  - (* == *) unfold op_eq. destruct (N.eqb_spec m n); lia.
  - (* != *) unfold op_ne. destruct (N.eqb_spec m n); lia.
  - (* < *) unfold op_lt. destruct (N.ltb_spec m n); lia.
  - (* <= *) unfold op_le. destruct (N.leb_spec m n); lia.
  - (* > *) unfold op_gt. destruct (N.ltb_spec n m); lia.
  - (* >= *) unfold op_ge. destruct (N.leb_spec n m); lia.
Qed.

Lemma gives_prim f a b v : nvalue a = true -> nvalue b = true ->
  gives (NPrim f a b) v -> v = NNat (f (as_number a) (as_number b)).
Proof.
  intros Ha Hb H. destruct a as [|m| | | |], b as [|n| | | |]; try discriminate;
    try now apply stuck_gives_nothing in H.
  apply (gives_unique (NPrim f (NNat m) (NNat n))); [|assumption].
  split; [now apply leads_one|reflexivity].
Qed.

Lemma cases_at_hold w F id cases : proper w -> all_facts (fact_holds w) F ->
  cases_at id F = Some cases -> Exists (Forall (bound_holds (numbers w))) cases.
Proof.
  intros Hw HF. unfold cases_at.
  destruct (fact_at id F) as [[|l [| | | | |? o a b|] x]|] eqn:Hfact; try discriminate.
  destruct (svalue a) eqn:Ha, (svalue b) eqn:Hb; try discriminate. intros Hcases.
  apply (cases_of_hold _ _ _ _ _ _ Hcases). unfold numbers. rewrite !total_as_poly.
  destruct (all_facts_at _ _ _ _ HF Hfact) as [_ ->%gives_prim]; auto using on_value.
Qed.

Theorem refutes_sound w :
  proper w -> forall r F, refutes r F = true -> ~ all_facts (fact_holds w) F.
Proof.
  intros Hw. fix IH 1. intros [parts|p q yes no|id each] F H HF; cbn [refutes] in H.
  - (* Sum *)
    destruct (add_up F parts) as [[small large]|] eqn:Hsum; [|discriminate].
    apply (add_up_holds w _ _ HF) in Hsum. apply (dominates_total (numbers w)) in H.
    unfold bound_holds in Hsum. rewrite total_succ in H. simpl in Hsum. lia.
  - (* Split *)
    apply both_true in H as [Hyes Hno].
    destruct (N.le_gt_cases (total (numbers w) p) (total (numbers w) q)) as [Hle|Hgt].
    + now apply (IH _ _ Hyes), all_facts_add.
    + apply (IH _ _ Hno), all_facts_add; [assumption|]. simpl. rewrite total_succ. lia.
  - (* Cases *)
    destruct (cases_at id F) as [cases|] eqn:Hcases; [|discriminate].
    apply (cases_at_hold w _ _ _ Hw HF) in Hcases. revert cases Hcases H.
    induction each as [|r each IHeach]; intros ? [bounds cases Hhere|bounds cases Hlater];
      try discriminate; intros [Hfirst Hrest]%both_true.
    + now apply (IH _ _ Hfirst), add_bounds_hold.
    + exact (IHeach _ Hlater Hrest).
Qed.

Theorem pays_sound C K w refutations : models C K w ->
  forall debts, pays K refutations debts = true -> Forall (bound_holds (numbers w)) debts.
Proof.
  intros H. induction refutations as [|r rest IH]; intros [|[p q] debts]; try easy.
  intros [Hfirst Hrest]%both_true. constructor; [|now apply IH]. apply N.nlt_ge. intros Hless.
  apply (refutes_sound w (models_proper _ _ _ H) _ _ Hfirst), all_facts_add;
    [now apply (models_known C)|].
  simpl in *. rewrite total_succ. lia.
Qed.
