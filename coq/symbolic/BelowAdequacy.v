(** * The logical relation is contextual equivalence

    It is a precongruence, and it is adequate. So [refines] in both directions
    gives [≃]. The converse holds too, which makes a theorem a lemma of the calculus. *)

From Certify Require Export BelowProofs ErasureProofs Contexts.
Local Open Scope N_scope.

(** ** The fundamental lemma *)

Lemma congruent_bounded k d a b : congruent k d a b -> bounded d a /\ bounded d b.
Proof. induction 1; simpl; try tauto. auto using closed_bounded. Qed.

Lemma congruent_refl k a : forall d, bounded d a -> congruent k d a a.
Proof. induction a; simpl; intros d H; constructor; solve [intuition auto]. Qed.

Lemma congruent_nsubst k j x y d a b :
  (j <= k)%nat -> related j x y -> congruent k (N.succ d) a b ->
  congruent j d (nsubst d x a) (nsubst d y b).
Proof.
  intros Hj [(Hx & Hy & _) Hxy] H. remember (N.succ d) as d' eqn:Hd. revert d Hd.
  induction H as [d' a b Ha Hb Hab|d' i Hi| | | | |]; intros d0 Hd; simpl;
    try solve [constructor; subst; auto].
  - rewrite !nsubst_closed by assumption. eauto using congruent_part, below_down.
  - destruct (N.eqb_spec i d0); [now apply congruent_part|apply congruent_var; lia].
Qed.

Theorem fundamental k a b : congruent k 0 a b -> below k a b.
Proof.
  enough (H : forall n k a b, (k < n)%nat -> congruent k 0 a b -> below k a b) by (eapply H; auto).
  clear. induction n as [|n IHn]; intros k a b Hk H; [lia|]. remember 0 as d eqn:Hd.
  induction H as [|d i Hi|d m|d a a' Hbody _|d a a' b b' _ IHa Hb IHb| |]; subst d.
  - (* a part *) assumption.
  - (* a variable *) lia.
  - (* a number *) now apply below_nat, gives_value.
  - (* a lambda *)
    apply below_lam with a'; [now apply gives_value|]. intros j x y Hj Hxy.
    assert (Hy : nvalue y = true) by apply (same_kind_values x), Hxy.
    apply (below_right _ _ _ _ (leads_one _ _ (advance_beta a' y Hy))).
    apply IHn; [lia|]. apply (congruent_nsubst k); [lia|assumption..].
  - (* an application *) destruct (congruent_bounded _ _ _ _ Hb). auto using below_app.
  - (* an operator *) auto using below_prim.
  - (* an if *) auto using below_if.
Qed.

Corollary refines_refl a : bounded 0 a -> refines a a.
Proof. intros H k. now apply fundamental, congruent_refl. Qed.

Corollary below_trans k a b c : below k a b -> refines b c -> below k a c.
Proof.
  apply below_simulation. clear. intros b c H. split.
  - intros v. now apply refines_gives.
  - intros y Hy k. apply below_app; auto. now apply refines_refl.
Qed.

(** ** Observations *)

Lemma observe_erase v w ob : same_kind (erase [] v) (erase [] w) -> observe v ob -> observe w ob.
Proof. destruct v, w; simpl; try tauto. now intros ->. Qed.

Lemma run_number e n : closed e -> (run e (ONat n) <-> gives (erase [] e) (NNat n)).
Proof.
  intros Hclosed. rewrite erase_gives by assumption. split.
  - intros [([] & Hsteps & Hv)|[_ [=]]]; destruct Hv. eauto using valnat.
  - intros ([] & Hsteps & _ & [= ->]). left. now exists (ENat n).
Qed.

Lemma halts_gives e : closed e -> (halts e <-> exists w, gives (erase [] e) w).
Proof.
  intros Hclosed. split.
  - intros (v & Hsteps & Hv). exists (erase [] v). apply erase_gives; eauto.
  - intros (w & (v & Hsteps & Hv & _)%erase_gives); [now exists v|assumption].
Qed.

Lemma refines_run a b ob : closed a -> closed b ->
  refines (erase [] a) (erase [] b) -> refines (erase [] b) (erase [] a) -> run a ob -> run b ob.
Proof.
  intros Ha Hb Hab Hba [(v & Hsteps & Hob)|[Hnever ->]].
  - destruct (refines_gives _ _ (erase [] v) Hab) as (w & Hw & Hkind).
    { apply erase_gives; eauto using observe_isval. }
    apply erase_gives in Hw as (v' & Hsteps' & _ & <-); [|assumption].
    left. eauto using observe_erase.
  - apply run_bad_iff. rewrite halts_gives in * by assumption. intros [v Hv].
    destruct (refines_gives _ _ _ Hba Hv) as (w & Hw & _). eauto.
Qed.

(** ** Contexts *)

Lemma congruent_plug k a b C : closed a -> closed b -> below k (erase [] a) (erase [] b) ->
  forall xs d, bounded d (erase xs (plug C a)) ->
  congruent k d (erase xs (plug C a)) (erase xs (plug C b)).
Proof.
  intros Ha Hb Hab. induction C; simpl; intros xs d H;
    try solve [constructor; solve [intuition auto using congruent_refl]].
  rewrite (erase_anywhere xs a), (erase_anywhere xs b) by assumption.
  apply congruent_part; [now apply erase_closed..|assumption].
Qed.

Theorem refines_ctx_equiv a b : closed a -> closed b ->
  refines (erase [] a) (erase [] b) -> refines (erase [] b) (erase [] a) -> a ≃ b.
Proof.
  intros Ha Hb Hab Hba C ob HCa HCb.
  split; apply refines_run; trivial; intros k; apply fundamental, congruent_plug; trivial;
    now apply erase_closed.
Qed.

(** One context inside another. *)
Lemma plug_plug C D : exists CD, forall e, plug CD e = plug C (plug D e).
Proof.
  induction C as [|x C [I H]|C [I H] b|a C [I H]|f C [I H] b|f a C [I H]
                  |C [I H] a b|c C [I H] b|c a C [I H]];
    [exists D|exists (CLam x I)|exists (CAppL I b)|exists (CAppR a I)|exists (CPrimL f I b)
     |exists (CPrimR f a I)|exists (CIf1 I a b)|exists (CIf2 c I b)|exists (CIf3 c a I)];
    intros e; simpl; now rewrite ?H.
Qed.

Lemma ctx_equiv_plug D a b : a ≃ b -> plug D a ≃ plug D b.
Proof. intros H C. destruct (plug_plug C D) as [CD Hplug]. rewrite <- !Hplug. apply H. Qed.

Lemma ctx_equiv_sym a b : a ≃ b -> b ≃ a.
Proof. intros H C ob Hb Ha. symmetry. now apply H. Qed.

Lemma ctx_equiv_gives a b v : closed a -> closed b -> a ≃ b ->
  gives (erase [] a) v -> exists w, gives (erase [] b) w /\ same_kind v w.
Proof.
  intros Ha Hb H (u & Hsteps & Hu & <-)%erase_gives; [|assumption].
  assert (exists ob, observe u ob) as [ob Hob]
    by (destruct Hu as [n|]; [now exists (ONat n)|now exists OFun]).
  destruct (proj1 (H CHole ob Ha Hb)) as [(w & Hsteps' & Hob')|[_ ->]];
    [left; eauto| |now destruct u].
  exists (erase [] w). split; [apply erase_gives; eauto using observe_isval|].
  destruct u, w, ob; simpl in *; try tauto; congruence.
Qed.

Theorem ctx_equiv_refines a b : closed a -> closed b -> a ≃ b -> refines (erase [] a) (erase [] b).
Proof.
  intros Ha Hb H k.
  set (R := fun s t => exists a b,
              s = erase [] a /\ t = erase [] b /\ closed a /\ closed b /\ a ≃ b).
  apply (below_simulation R) with (erase [] a);
    [|now apply refines_refl, erase_closed|now exists a, b].
  clear. intros s t (a & b & -> & -> & Ha & Hb & H). split.
  - intros v. now apply ctx_equiv_gives.
  - intros y Hy. destruct (erase_onto y Hy) as [e <-]. exists (EApp a e), (EApp b e).
    rewrite <- !erase_closed in *. do 4 (split; [easy|]).
    exact (ctx_equiv_plug (CAppL CHole e) _ _ H).
Qed.
