(** * The bounds of [Exclusion.v] hold each element of a meaning

    An element is finite, so membership in a set is defined by recursion on the element, however
    the sets refer to each other. *)

From Certify Require Import Exclusion Denotation ValuesProofs TermsProofs.
Local Open Scope N_scope.

(** ** Comparisons *)

Lemma same_value_sound v : forall w, same_value v w = true -> v = w.
Proof.
  induction v as [m|s IH] using val_induction; intros [n|t]; try discriminate.
  - (* numbers *) now intros ->%N.eqb_eq.
  - (* tables *) intros H. f_equal. revert t H.
    induction s as [|[a b] s IHs]; intros [|[c d] t]; try easy.
    intros [[Ha Hb]%both_true Hrest]%both_true. destruct (IH a b (or_introl eq_refl)) as [IHa IHb].
    rewrite (IHa _ Ha), (IHb _ Hb). f_equal. apply IHs; auto with datatypes.
Qed.

Lemma same_bound_sound x y : same_bound x y = true -> x = y.
Proof.
  destruct x, y; try easy; [now intros ->%same_value_sound|now intros ->%N.eqb_eq].
Qed.

Lemma differs_sound v : forall w, val_eq v w -> differs v w = true -> False.
Proof.
  induction v as [m|s IH] using val_induction; intros w [Hvw Hwv].
  - (* a number *) apply nat_le_inv in Hvw as ->. simpl. now rewrite N.eqb_refl.
  - (* a table *) destruct (le_fun_inv _ _ Hwv) as (t & -> & Hback). rewrite le_fun_iff in Hvw.
    assert (Hentry : forall a b c d, In (a, b) s -> val_eq a c -> val_eq b d ->
      (if differs a c then true else differs b d) = true -> False).
    { intros a b c d [IHa IHb]%IH Ha Hb. destruct (differs a c) eqn:Hac; eauto. }
    simpl. destruct (existsb _ s) eqn:Hleft.
    + intros _. apply existsb_exists in Hleft as ([a b] & Hin & Hall).
      destruct (Hvw a b Hin) as (c & d & Hcd & Ha & Hb). rewrite forallb_forall in Hall.
      exact (Hentry a b c d Hin Ha Hb (Hall _ Hcd)).
    + intros ([c d] & Hin & Hall)%existsb_exists.
      destruct (Hback c d Hin) as (a & b & Hab & Ha%val_eq_sym & Hb%val_eq_sym).
      rewrite forallb_forall in Hall. exact (Hentry a b c d Hab Ha Hb (Hall _ Hab)).
Qed.

Lemma exceeds_sound v w : v ⊑ w -> exceeds v w = true -> False.
Proof.
  intros [n|s t Hbelow]; [exact (differs_sound _ _ (val_eq_refl (VNat n)))|].
  intros ([a b] & (c & d & Hcd & Ha & Hb)%Hbelow & Hall)%existsb_exists.
  rewrite forallb_forall in Hall. specialize (Hall _ Hcd). simpl in Hall.
  destruct (differs a c) eqn:Hac; [exact (differs_sound _ _ Ha Hac)|exact (differs_sound _ _ Hb Hall)].
Qed.

Lemma in_union x xs ys : In x xs \/ In x ys -> In x (union xs ys).
Proof.
  induction xs as [|first xs IH]; simpl; [tauto|]. destruct (existsb _ _) eqn:Hknown; [|simpl; tauto].
  apply existsb_exists in Hknown as (y & Hy & <-%same_bound_sound). intuition congruence.
Qed.

Lemma in_pairs combine x y z xs ys :
  In x xs -> In y ys -> In z (combine x y) -> In z (pairs combine xs ys).
Proof.
  intros Hx Hy Hz. apply in_union. left. apply in_flat_map. exists x. rewrite in_flat_map. eauto.
Qed.

(** ** What a set holds *)

Section Soundness.
  Variable cases_of : N -> cases.

  Fixpoint holds (v : val) (x : bound) {struct v} : Prop :=
    match x, v with
    | Anything, _ => True
    | Within w, _ => v ⊑ w
    | Keeping _, VNat _ => False
    | Keeping i, VFun t =>
        fold_right and True (map (fun '(a, b) =>
          forall y zs, In (y, zs) (cases_of i) -> holds a y -> exists z, In z zs /\ holds b z) t)
    end.

  Definition among (v : val) (xs : list bound) : Prop := exists x, In x xs /\ holds v x.

  Lemma holds_anything v : holds v Anything.
  Proof. now destruct v. Qed.

  Lemma holds_within v w : holds v (Within w) <-> v ⊑ w.
  Proof. now destruct v. Qed.

  Lemma holds_keeping t i : holds (VFun t) (Keeping i) <->
    forall a b y zs, In (a, b) t -> In (y, zs) (cases_of i) -> holds a y -> among b zs.
  Proof.
    induction t as [|[c d] t IH]; [easy|]. split.
    - intros [Hfirst Hrest] a b y zs [[= <- <-]|Hin]; [apply Hfirst|now apply IH].
    - intros H. split; [intros y zs; apply H; now left|]. apply IH. eauto with datatypes.
  Qed.

  Lemma among_one v x : holds v x -> among v [x].
  Proof. exists x. simpl. auto. Qed.

  (** Inputs are compared in both directions, so the induction needs both. *)
  Lemma holds_ordered v : forall w x,
    (v ⊑ w -> holds w x -> holds v x) /\ (w ⊑ v -> holds v x -> holds w x).
  Proof.
    induction v as [n|s IH] using val_induction; intros w x.
    { split; [now intros ->%nat_le_inv|now intros ->%le_nat_inv]. }
    destruct x as [|u|i].
    - (* anything *) auto using holds_anything.
    - (* within *) rewrite !holds_within. eauto using val_le_trans.
    - (* keeping *) destruct w as [n|t]; [split; now inversion 1|].
      rewrite !holds_keeping, !le_fun_iff. split; intros Hbelow H.
      + intros a b y zs Hin Hcase Ha. destruct (IH a b Hin) as [IHa IHb].
        destruct (Hbelow a b Hin) as (c & d & Hcd & [_ Hca] & [Hbd _]).
        destruct (H c d y zs Hcd Hcase (proj2 (IHa c y) Hca Ha)) as (z & Hz & Hd).
        exists z. split; [assumption|exact (proj1 (IHb d z) Hbd Hd)].
      + intros c d y zs (a & b & Hab & [_ Hac] & [Hdb _])%Hbelow Hcase Hc.
        destruct (IH a b Hab) as [IHa IHb].
        destruct (H a b y zs Hab Hcase (proj1 (IHa c y) Hac Hc)) as (z & Hz & Hb).
        exists z. split; [assumption|exact (proj2 (IHb d z) Hdb Hb)].
  Qed.

  Lemma holds_down v w x : v ⊑ w -> holds w x -> holds v x.
  Proof. apply holds_ordered. Qed.

  Lemma covers_sound v large small : covers large small = true -> holds v small -> holds v large.
  Proof. destruct large; [auto using holds_anything|now intros ->%same_bound_sound..]. Qed.

  (** ** The rules *)

  Lemma results_sound t i a b x :
    holds (VFun t) (Keeping i) -> In (a, b) t -> holds a x -> among b (results cases_of i x).
  Proof.
    rewrite holds_keeping. intros H Hin Ha. unfold results.
    destruct (find _ _) as [[y zs]|] eqn:Hfound; [|apply among_one, holds_anything].
    apply find_some in Hfound as [Hcase Hcovers]. eauto using covers_sound.
  Qed.

  Lemma excludes_sound v : forall x, holds v x -> excludes cases_of v x = true -> False.
  Proof.
    induction v as [n|t IH] using val_induction; intros [|w|i] H; try easy;
      try exact (exceeds_sound _ _ H).
    intros ([a b] & Hin & Hall)%existsb_exists. rewrite forallb_forall in Hall.
    destruct (results_sound t i a b (Within a) H Hin) as (z & Hz & Hb).
    { apply holds_within, val_le_refl. }
    exact (proj2 (IH a b Hin) z Hb (Hall z Hz)).
  Qed.

  Lemma call_sound t f a b x :
    holds (VFun t) f -> In (a, b) t -> holds a x -> among b (call cases_of f x).
  Proof.
    intros Hf Hin Ha. destruct f as [|[n|s]|i].
    - (* anything *) apply among_one, holds_anything.
    - (* a number *) inversion Hf.
    - (* a table *) destruct (proj1 (le_fun_iff _ _) Hf a b Hin) as (c & d & Hcd & [_ Hca] & [Hbd _]).
      exists (Within d). rewrite holds_within. split; [|assumption].
      apply in_flat_map. exists (c, d). split; [assumption|].
      destruct (excludes cases_of c x) eqn:Hout; [|now left].
      destruct (excludes_sound c x (holds_down _ _ _ Hca Ha) Hout).
    - (* a lambda *) eauto using results_sound.
  Qed.

  Lemma number_held n x : holds (VNat n) x -> x = Anything \/ x = Within (VNat n).
  Proof. destruct x; [auto|intros ->%nat_le_inv; auto|intros []]. Qed.

  Lemma operate_sound f m n x y :
    holds (VNat m) x -> holds (VNat n) y -> among (VNat (f m n)) (operate f x y).
  Proof. intros [->| ->]%number_held [->| ->]%number_held; apply among_one; constructor. Qed.

  Lemma may_test_sound n xs : among (VNat n) xs -> existsb (may_test (n =? 0)) xs = true.
  Proof.
    intros (x & Hin & Hx%number_held). apply existsb_exists. exists x.
    destruct Hx as [->| ->]; simpl; auto using Bool.eqb_reflx.
  Qed.

  Lemma each_case_sound body all : forall next after x listed,
    each_case body all next = Some after -> In (x, listed) all ->
    exists k k' found, body x k = Some (k', found) /\ forall v, among v found -> among v listed.
  Proof.
    induction all as [|[y zs] all IH]; [easy|]. intros next after x listed H Hin. simpl in H.
    destruct (body y next) as [[k found]|] eqn:Hbody; [|discriminate].
    destruct (forallb _ found) eqn:Hall; [|discriminate]. destruct Hin as [[= -> ->]|Hin]; [|eauto].
    exists next, k, found. split; [assumption|]. intros v (small & Hsmall & Hv).
    rewrite forallb_forall in Hall. apply Hall, existsb_exists in Hsmall as (large & Hlarge & Hcovers).
    exists large. eauto using covers_sound.
  Qed.

  Lemma both_parts combine a b next after zs : both combine a b next = Some (after, zs) ->
    exists k xs ys, a next = Some (k, xs) /\ b k = Some (after, ys) /\ zs = combine xs ys.
  Proof.
    unfold both. destruct (a next) as [[k xs]|]; [|discriminate].
    destruct (b k) as [[k' ys]|] eqn:Hb; [|discriminate]. intros [= <- <-]. eauto 6.
  Qed.

  Definition held (rho : env) (scope : list (name * bound)) : Prop :=
    forall x v, lookup rho x = Some v -> exists y, lookup scope x = Some y /\ holds v y.

  Theorem bounds_sound e : forall rho scope next after found v,
    bounds cases_of e scope next = Some (after, found) -> held rho scope -> E e rho v -> among v found.
  Proof.
    induction e as [x|n|x body IH|a IHa b IHb|f a IHa b IHb|c IHc a IHa b IHb];
      intros rho scope next after found v H Hscope; cbn [bounds] in H.
    - (* a variable *) intros (w & (y & Hy & Hw)%Hscope & Hvw). rewrite Hy in H. injection H as _ <-.
      eauto using among_one, holds_down.
    - (* a number *) intros ->. injection H as _ <-. apply among_one. constructor.
    - (* a lambda *) intros (t & -> & Ht).
      destruct (each_case _ _ _) eqn:Hcases; [|discriminate]. injection H as _ <-.
      apply among_one, holds_keeping. intros a b y zs Hin Hcase Ha.
      destruct (each_case_sound _ _ _ _ _ _ Hcases Hcase) as (k & k' & ys & Hbody & Hlisted).
      refine (Hlisted _ (IH _ _ _ _ _ _ Hbody _ (Ht a b Hin))).
      intros z w. simpl. destruct (z =? x); [intros [= <-]; eauto|apply Hscope].
    - (* a call *) intros (t & u & i & o & Hf & Hu & Hin & Hiu & Hvo).
      apply both_parts in H as (k & xs & ys & Hxs & Hys & ->).
      destruct (IHa _ _ _ _ _ _ Hxs Hscope Hf) as (x & Hx & Ht).
      destruct (IHb _ _ _ _ _ _ Hys Hscope Hu) as (y & Hy & Hi%(holds_down _ _ _ Hiu)).
      destruct (call_sound _ _ _ _ _ Ht Hin Hi) as (z & Hz & Ho).
      exists z. eauto using in_pairs, holds_down.
    - (* an operator *) intros (m & n & Hm & Hn & ->).
      apply both_parts in H as (k & xs & ys & Hxs & Hys & ->).
      destruct (IHa _ _ _ _ _ _ Hxs Hscope Hm) as (x & Hx & Hmx).
      destruct (IHb _ _ _ _ _ _ Hys Hscope Hn) as (y & Hy & Hny).
      destruct (operate_sound f _ _ _ _ Hmx Hny) as (z & Hz & Hv). exists z. eauto using in_pairs.
    - (* a test *) intros (n & Hn & Hzero & Hother).
      destruct (bounds cases_of c scope next) as [[k tests]|] eqn:Htests; [|discriminate].
      apply both_parts in H as (k' & xs & ys & Hxs & Hys & ->).
      pose proof (may_test_sound _ _ (IHc _ _ _ _ _ _ Htests Hscope Hn)) as Hreached.
      destruct (N.eqb_spec n 0); rewrite Hreached in *.
      + destruct (IHb _ _ _ _ _ v Hys Hscope) as (z & Hz & Hv); [auto|exists z; auto using in_union].
      + destruct (IHa _ _ _ _ _ v Hxs Hscope) as (z & Hz & Hv); [auto|exists z; auto using in_union].
  Qed.
End Soundness.

Theorem by_exclusion functions e v : check_exclusion functions e v = true -> ~ E e [] v.
Proof.
  unfold check_exclusion. destruct (bounds _ e [] 0) as [[after found]|] eqn:Hbounds; [|discriminate].
  rewrite forallb_forall. intros Hall Hv.
  destruct (bounds_sound _ _ [] _ _ _ _ v Hbounds) as (x & Hx & Hholds); [easy|assumption|].
  exact (excludes_sound _ _ _ Hholds (Hall x Hx)).
Qed.
