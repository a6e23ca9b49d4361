(** * Terms, facts and goals from one world to the next *)

From Certify Require Export Worlds BelowAdequacy ZippersProofs.
Local Open Scope N_scope.

(** ** Proper worlds *)

Lemma proper_values w s : proper w -> closed_values (values w s).
Proof.
  intros H x. destruct (H x) as [(Hleft & Hright & []%same_kind_values) _]. now destruct s.
Qed.

Lemma on_poly w s p : proper w -> w⟨s⟩ (SPoly p) = NNat (total (numbers w) p).
Proof.
  intros H. destruct s; [|reflexivity]. simpl. f_equal. apply total_ext. intros x. unfold numbers.
  destruct (H x) as [(_ & _ & Hkind) _]. now destruct (values w Left x), (values w Right x).
Qed.

Lemma proper_kind w s s' k x : proper w -> has_kind k (values w s x) -> has_kind k (values w s' x).
Proof.
  intros H. destruct (H x) as [(_ & _ & Hkind) _].
  destruct s, s'; trivial; destruct (values w Left x), (values w Right x); now destruct Hkind, k.
Qed.

Lemma on_closed w s n t : proper w -> scoped n 0 t -> bounded 0 (w⟨s⟩ t).
Proof. eauto using denote_bounded, proper_values. Qed.

Lemma on_value w s t : proper w -> svalue t = true -> nvalue (w⟨s⟩ t) = true.
Proof. auto using denote_value, proper_values. Qed.

(** A term on the left is below itself on the right. *)
Lemma on_below w n t : proper w -> scoped n 0 t -> below (index w) (w⟨Left⟩ t) (w⟨Right⟩ t).
Proof.
  intros Hw Ht. apply fundamental. revert Ht. generalize 0.
  induction t as [|x|p| | | |]; intros d H;
    try solve [simpl in *; constructor; solve [intuition auto]].
  - destruct (Hw x) as [(Hleft & Hright & _) Hbelow]. now apply congruent_part.
  - rewrite !on_poly by assumption. apply congruent_nat.
Qed.

Lemma on_related w n t :
  proper w -> scoped n 0 t -> svalue t = true -> related (index w) (w⟨Left⟩ t) (w⟨Right⟩ t).
Proof.
  intros Hw Ht Hvalue. repeat split; eauto using on_closed, on_below.
  destruct t as [|x|p| | | |]; try easy; [apply Hw|]. now rewrite !on_poly.
Qed.

Lemma related_number k n : related k (NNat n) (NNat n).
Proof. repeat split. now apply below_nat, gives_value. Qed.

(** ** Extension *)

Lemma extends_refl n w : proper w -> extends n w w.
Proof. now split. Qed.

Lemma extends_trans n n' w w' w'' :
  extends n w w' -> extends n' w' w'' -> n <= n' -> extends n w w''.
Proof.
  intros (_ & Hindex & Hagree) (Hproper & Hindex' & Hagree') Hn. split; [assumption|].
  split; [lia|]. intros s x Hx. rewrite Hagree' by lia. now apply Hagree.
Qed.

Lemma extends_less n n' w w' : extends n w w' -> n' <= n -> extends n' w w'.
Proof.
  intros (Hproper & Hindex & Hagree) Hn. do 2 (split; [assumption|]). intros s x Hx. apply Hagree.
  lia.
Qed.

Lemma extends_lower n j w : proper w -> (j <= index w)%nat -> extends n w (World j (values w)).
Proof. intros Hw Hj. split; [|easy]. intros x. exact (related_down _ _ _ _ (Hw x) Hj). Qed.

Lemma extends_on n w w' s t : extends n w w' -> scoped n 0 t -> w'⟨s⟩ t = w⟨s⟩ t.
Proof. intros (_ & _ & H). apply denote_agree, H. Qed.

Lemma extends_numbers n w w' : extends n w w' -> agree n (numbers w') (numbers w).
Proof. intros (_ & _ & H) x Hx. unfold numbers. now rewrite H. Qed.

Lemma extends_total n w w' p :
  extends n w w' -> poly_scoped n p -> total (numbers w') p = total (numbers w) p.
Proof. intros H Hp. now apply Hp, extends_numbers. Qed.

Lemma extends_fact n w w' f :
  extends n w w' -> fact_scoped n f -> fact_holds w f -> fact_holds w' f.
Proof.
  intros H. destruct f as [p q|l r v]; simpl.
  - intros [Hp Hq]. now rewrite !(extends_total _ _ _ _ H).
  - intros (Hl & Hr & Hv). now rewrite !(extends_on _ _ _ _ _ H).
Qed.

Lemma extends_holds n w w' g :
  extends n w w' -> index w' = index w -> all_sides (zipper_scoped n) g -> holds w' g -> holds w g.
Proof.
  intros H Hindex. unfold holds. destruct g as [a b|b]; simpl; [intros [Ha Hb]|intros Hb];
    now rewrite Hindex, !(extends_on _ _ _ _ _ H) by now apply whole_scoped.
Qed.

Lemma holds_at_zero w g : index w = O -> holds w g.
Proof. intros H. unfold holds. destruct g; simpl; now rewrite H. Qed.

(** ** Scope *)

Lemma fact_scoped_more n n' f : fact_scoped n f -> n <= n' -> fact_scoped n' f.
Proof. destruct f; simpl; intuition eauto using scoped_more, poly_scoped_more. Qed.

Lemma sides_scoped_more n n' (g : goal zipper) :
  all_sides (zipper_scoped n) g -> n <= n' -> all_sides (zipper_scoped n') g.
Proof. destruct g; simpl; intuition eauto using zipper_scoped_more. Qed.

(** ** Measures *)

Lemma descends_well_founded m : well_founded (descends m).
Proof.
  induction m as [|[p q] m IHm]; [now constructor|].
  set (height f := total f p - total f q).
  enough (H : forall h f, height f <= h -> Acc (descends ((p, q) :: m)) f)
    by (intros f; apply (H (height f)); lia).
  induction h as [h IHh] using (well_founded_ind N.lt_wf_0).
  induction f as [f IHf] using (well_founded_ind IHm). intros Hf. constructor.
  intros g [Hless|[Hsame Hrest]].
  - apply (IHh (height g)); unfold height in *; lia.
  - apply (IHf _ Hrest). unfold height in *. lia.
Qed.
