(** * A claim's symbolic terms stand for the expressions of its statement *)

From Certify Require Export Translation CheckerProofs.
Local Open Scope N_scope.

(** ** Variables *)

(** Each variable with the number of its unknown. *)
Definition valued (f : N -> N) : numbering -> numbering := map (fun '(x, u) => (x, f u)).

Definition all_below (n : N) : numbering -> Prop := Forall (fun '(_, u) => u < n).

Lemma lookup_valued f unknowns x : lookup (valued f unknowns) x = option_map f (lookup unknowns x).
Proof. induction unknowns as [|[y u] rest IH]; simpl; [|destruct (x =? y)]; trivial. Qed.

Lemma unbind_valued f unknowns x : unbind x (valued f unknowns) = valued f (unbind x unknowns).
Proof. induction unknowns as [|[y u] rest IH]; simpl; [|destruct (x =? y)]; simpl; congruence. Qed.

Lemma lookup_below n unknowns x u : all_below n unknowns -> lookup unknowns x = Some u -> u < n.
Proof.
  induction 1 as [|[y v] rest Hv _ IH]; simpl; [discriminate|].
  destruct (x =? y); [now intros [= <-]|auto].
Qed.

Lemma unbind_below n unknowns x : all_below n unknowns -> all_below n (unbind x unknowns).
Proof.
  unfold all_below. induction 1 as [|[y v] rest Hv _ IH]; simpl; [|destruct (x =? y)]; auto.
Qed.

Lemma cons_below n unknowns x : all_below n unknowns -> all_below (N.succ n) ((x, n) :: unknowns).
Proof. intros H. constructor; [lia|]. revert H. apply Forall_impl. intros [y u]. lia. Qed.

Lemma enumerate_below xs : forall first unknowns, all_below first unknowns ->
  all_below (first + N.of_nat (length xs)) (enumerate xs first unknowns).
Proof.
  induction xs as [|x xs IH]; intros first unknowns H; cbn [length enumerate];
    [now rewrite N.add_0_r|].
  replace (first + _) with (N.succ first + N.of_nat (length xs)) by lia. now apply IH, cons_below.
Qed.

(** Quantifying over the variables is quantifying over the numbers of their unknowns. *)
Lemma for_each_elim P f xs : forall first unknowns,
  for_each xs (valued f unknowns) P -> P (valued f (enumerate xs first unknowns)).
Proof. induction xs as [|x xs IH]; simpl; intros first unknowns H; [assumption|]. apply IH, H. Qed.

Lemma for_each_intro (P : numbering -> Prop) xs : forall first unknowns, all_below first unknowns ->
  (forall f, P (valued f (enumerate xs first unknowns))) -> forall f,
  for_each xs (valued f unknowns) P.
Proof.
  induction xs as [|x xs IH]; simpl; intros first unknowns Hbelow H f; [apply H|]. intros n.
  set (g u := if u =? first then n else f u).
  replace ((x, n) :: valued f unknowns) with (valued g ((x, first) :: unknowns)).
  - exact (IH _ _ (cons_below _ _ _ Hbelow) H g).
  - unfold g. simpl. rewrite N.eqb_refl. f_equal. apply map_ext_Forall. revert Hbelow.
    apply Forall_impl. intros [y u] Hu. destruct (N.eqb_spec u first); [lia|reflexivity].
Qed.

(** ** Terms *)

Lemma translate_scoped n t : forall unknowns binders d, all_below n unknowns ->
  loose (translate unknowns binders t) <= d -> scoped n d (translate unknowns binders t).
Proof.
  induction t as [x|m|x t IH|a IHa b IHb|o a IHa b IHb|c IHc a IHa b IHb|mark t IH];
    intros unknowns binders d Hbelow; cbn [translate slam sapp sprim sif loose scoped].
  - destruct (lookup unknowns x) eqn:Hx; simpl; [|lia]. eauto using unknown_scoped, lookup_below.
  - intros _. apply constant_scoped.
  - intros Hd. split; [reflexivity|]. apply IH; [now apply unbind_below|lia].
  - intros Hd. repeat split; [apply IHa|apply IHb]; trivial; lia.
  - intros Hd. repeat split; [apply IHa|apply IHb]; trivial; lia.
  - intros Hd. repeat split; [apply IHc|apply IHa|apply IHb]; trivial; lia.
  - now apply IH.
Qed.

Lemma on_translate w s t : proper w -> forall unknowns binders,
  w⟨s⟩ (translate unknowns binders t) = erase binders (fill (valued (numbers w) unknowns) t).
Proof.
  intros Hw. induction t as [x|n|x t IH| | | |]; intros unknowns binders; cbn [translate fill];
    try solve [auto|simpl; f_equal; auto].
  - rewrite lookup_valued. destruct (lookup unknowns x); [|reflexivity].
    now rewrite on_poly, total_unknown.
  - now rewrite on_poly, total_constant.
  - simpl. now rewrite IH, unbind_valued.
Qed.

(** ** Arithmetic *)

Lemma arithmetic_closed unknowns t :
  is_arithmetic unknowns t = true -> loose (translate unknowns [] t) = 0.
Proof.
  induction t as [x| | | | | |]; simpl; rewrite ?both_true; try solve [easy|intuition lia].
  now destruct (lookup unknowns x).
Qed.

Lemma calculate_test given t : calculate given t = as_test (amount given t).
Proof.
  unfold amount. induction t as [| | | |o a _ b _|c _ a _ b _|]; simpl; trivial.
  - destruct (calculate given a) as [m ?], (calculate given b) as [n ?].
    now destruct (compare_by o m n) as [[]|].
  - now destruct (calculate given c), (calculate given a), (calculate given b).
Qed.

Lemma amount_prim given o a b :
  amount given (Prim o a b) = operation o (amount given a) (amount given b).
Proof.
  unfold amount. simpl. destruct (calculate given a) as [m ?], (calculate given b) as [n ?].
  destruct o; trivial. simpl. unfold op_ne. now destruct (m =? n).
Qed.

Lemma amount_cond given c a b :
  amount given (Cond c a b) = if amount given c =? 0 then amount given b else amount given a.
Proof. unfold amount at 1. simpl. rewrite !calculate_test. simpl. now destruct (_ =? 0). Qed.

Lemma is_true_of_amount given t : is_true_of given t <-> amount given t <> 0.
Proof.
  induction t as [| | | |o a _ b _| |]; try easy. rewrite amount_prim. cbn [is_true_of].
  generalize (amount given a) (amount given b). intros m n. destruct o; try reflexivity; simpl.
  - unfold op_eq. destruct (N.eqb_spec m n); lia.
  - unfold op_ne. destruct (N.eqb_spec m n); lia.
  - unfold op_lt. destruct (N.ltb_spec m n); lia.
  - unfold op_le. destruct (N.leb_spec m n); lia.
  - unfold op_gt. destruct (N.ltb_spec n m); lia.
  - unfold op_ge. destruct (N.leb_spec n m); lia.
Qed.

Lemma arithmetic_leads f unknowns t : is_arithmetic unknowns t = true ->
  leads (erase [] (fill (valued f unknowns) t)) (NNat (amount (valued f unknowns) t)).
Proof.
  induction t as [x| | | |o a IHa b IHb|c IHc a IHa b IHb|]; try discriminate;
    cbn [is_arithmetic fill].
  - unfold amount. simpl. rewrite lookup_valued.
    destruct (lookup unknowns x); [constructor|discriminate].
  - constructor.
  - intros []%both_true. rewrite amount_prim. apply leads_prim; auto.
  - intros [[Hc%IHc Ha]%both_true Hb]%both_true. rewrite amount_cond.
    apply (leads_trans _ _ _ (leads_if _ _ _ _ Hc)). destruct (_ =? 0); auto.
  - assumption.
Qed.
