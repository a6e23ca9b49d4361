(** * The operations on symbolic terms agree with those on their meanings *)

From Certify Require Export SymbolicTerms NamelessProofs PolynomialsProofs.
Local Open Scope N_scope.

(** ** Scope *)

(** A scope may grow, and may lose the binders that the term does not need. *)
Lemma scoped_change n n' t : n <= n' ->
  forall d d', scoped n d t -> d <= d' \/ loose t <= d' -> scoped n' d' t.
Proof.
  intros Hn.
  induction t as [i|x|p|l body IH|l a IHa b IHb|l o a IHa b IHb|l c IHc a IHa b IHb];
    cbn [scoped loose]; intros d d' H Hd.
  - lia.
  - lia.
  - exact (poly_scoped_more _ _ _ H Hn).
  - destruct H as [-> Hbody]. split; [reflexivity|]. apply (IH _ _ Hbody). lia.
  - destruct H as (-> & Ha & Hb). repeat split; [apply (IHa _ _ Ha)|apply (IHb _ _ Hb)]; lia.
  - destruct H as (-> & Ha & Hb). repeat split; [apply (IHa _ _ Ha)|apply (IHb _ _ Hb)]; lia.
  - destruct H as (-> & Hc & Ha & Hb).
    repeat split; [apply (IHc _ _ Hc)|apply (IHa _ _ Ha)|apply (IHb _ _ Hb)]; lia.
Qed.

Lemma scoped_more n n' d t : scoped n d t -> n <= n' -> scoped n' d t.
Proof. intros H Hn. apply (scoped_change _ _ _ Hn _ _ H). lia. Qed.

Lemma scoped_loose n d d' t : scoped n d t -> loose t <= d' -> scoped n d' t.
Proof. intros H Hd. apply (scoped_change _ _ _ (N.le_refl n) _ _ H). now right. Qed.

Lemma scoped_bottom n : scoped n 0 bottom.
Proof. repeat split. Qed.

Lemma as_poly_scoped n d t : scoped n d t -> poly_scoped n (as_poly t).
Proof. destruct t; simpl; auto using unknown_scoped; now intros _. Qed.

(** Splits on whether [ssubst] leaves the term as it is. *)
Local Ltac on_shortcut Hclosed Hopen :=
  cbn [ssubst];
  match goal with |- context [?l <=? ?d] => destruct (N.leb_spec l d) as [Hclosed|Hopen] end.

Lemma ssubst_scoped n v t :
  scoped n 0 v -> forall d, scoped n (N.succ d) t -> scoped n d (ssubst d v t).
Proof.
  intros Hv. induction t; intros d H;
    (on_shortcut Hclosed Hopen; [exact (scoped_loose _ _ _ _ H Hclosed)|]);
    simpl in *; intuition auto.
  apply (scoped_change _ _ _ (N.le_refl n) _ _ Hv). lia.
Qed.

(** ** Meaning *)

Lemma denote_agree n V V' t : agree n V V' -> forall d, scoped n d t -> denote V t = denote V' t.
Proof.
  intros HV. induction t; simpl; intros d H; try solve [auto|f_equal; intuition eauto].
  f_equal. apply H. intros x Hx. now rewrite HV.
Qed.

Lemma denote_bounded n V t : closed_values V -> forall d, scoped n d t -> bounded d (denote V t).
Proof. intros HV. induction t; simpl; intuition auto. apply closed_bounded, HV. Qed.

Lemma denote_value V t : closed_values V -> svalue t = true -> nvalue (denote V t) = true.
Proof. intros HV. destruct t; try easy. intros _. apply HV. Qed.

Lemma total_as_poly V t : total (fun x => as_number (V x)) (as_poly t) = as_number (denote V t).
Proof. destruct t; trivial. apply total_unknown. Qed.

Lemma denote_ssubst n V v t : closed_values V -> forall d, scoped n (N.succ d) t ->
  denote V (ssubst d v t) = nsubst d (denote V v) (denote V t).
Proof.
  intros HV. induction t as [i| | | | | |]; intros d H;
    (on_shortcut Hclosed Hopen;
     [symmetry; eauto using nsubst_bounded, denote_bounded, scoped_loose|]);
    cbn [loose] in Hopen; try lia; simpl in *; try solve [f_equal; intuition auto].
  destruct (N.eqb_spec i d); [reflexivity|lia].
Qed.

Lemma total_instantiate V f p :
  total (fun x => as_number (V x)) (instantiate_poly f p) =
  total (fun x => as_number (denote V (f x))) p.
Proof. apply total_compose. intros x. apply total_as_poly. Qed.

Lemma denote_instantiate V f t : denote V (instantiate f t) = denote (fun x => denote V (f x)) t.
Proof. induction t; simpl; f_equal; trivial. apply total_instantiate. Qed.
