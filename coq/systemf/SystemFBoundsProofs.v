(** * System F: a term's bound holds each of its elements

    An element is finite, so membership in a bound is defined by recursion on the element, however
    the functions refer to each other. *)

From Coq Require Import Bool List NArith.
From Certify Require Import SystemFTerms SystemFSemantics SystemFOrder SystemFRows SystemFTables
  SystemFTableProofs SystemFBounds.
Import ListNotations.
Local Open Scope N_scope.

Lemma bound_eqb_eq x : forall y, bound_eqb x y = true -> x = y.
Proof. induction x; intros [] H; try discriminate; f_equal; auto; now apply N.eqb_eq. Qed.

Section Soundness.
  Variable tables : N -> list (val * val).
  Variable rows_of : N -> list row.
  Variable cases_of : N -> cases.
  Let value := value_in tables.
  Hypothesis tables_rows :
    forall k, tables k = map (fun r => (value (input r), value (output r))) (rows_of k).

  Fixpoint holds (v : val) (x : bound) {struct v} : Prop :=
    match v, x with
    | VNat m, Exactly n => m = n
    | Fun _, Below k => val_le v (Fun (tables k))
    | Fun t, Keeping i =>
        fold_right and True
          (map (fun '(a, b) => forall y z, In (y, z) (cases_of i) -> holds a y -> holds b z) t)
    | Abs None, Delayed _ => True
    | Abs (Some u), Delayed y => holds u y
    | _, _ => False
    end.

  Lemma holds_keeping t i : holds (Fun t) (Keeping i) <->
    forall a b y z, In (a, b) t -> In (y, z) (cases_of i) -> holds a y -> holds b z.
  Proof.
    induction t as [|[c d] t IH]; [easy|]. split.
    - intros [Hfirst Hrest] a b y z [[= <- <-]|Hin]; [apply Hfirst|now apply IH].
    - intros H. split; [intros y z; apply H; now left|]. apply IH. eauto with datatypes.
  Qed.

  Lemma holds_nothing v : ~ holds v Nothing.
  Proof. now destruct v as [| |[]|]. Qed.

  Lemma holds_exactly v n : holds v (Exactly n) -> v = VNat n.
  Proof. destruct v as [| |[]|]; try easy. now intros ->. Qed.

  Lemma holds_callable v f : callable f = true -> holds v f -> exists t, v = Fun t.
  Proof. destruct f, v as [| |[]|]; try easy; eauto. Qed.

  Lemma holds_element a : holds (value a) (bound_of a).
  Proof. induction a; simpl; auto using val_le_refl. Qed.

  (** Inputs are compared in both directions, so the induction needs both. *)
  Lemma holds_ordered v : forall w x,
    (val_le v w -> holds w x -> holds v x) /\ (val_le w v -> holds v x -> holds w x).
  Proof.
    induction v as [n|s IH|u IH| |] using val_induction; intros w x;
      try (split; intros Hle; inversion Hle; subst; tauto).
    - (* a table *) destruct w as [n|t|o|]; try (split; now inversion 1).
      destruct x as [|n|k|i|y]; try easy; [simpl; eauto using val_le_trans|].
      rewrite !holds_keeping, !le_fun_iff. split; intros Hbelow H.
      + intros a b y z Hin Hcase Ha. destruct (IH a b Hin) as [IHa IHb].
        destruct (Hbelow a b Hin) as (c & d & Hcd & [_ Hca] & [Hbd _]).
        exact (proj1 (IHb d z) Hbd (H c d y z Hcd Hcase (proj2 (IHa c y) Hca Ha))).
      + intros c d y z (a & b & Hab & [_ Hac] & [Hdb _])%Hbelow Hcase Hc.
        destruct (IH a b Hab) as [IHa IHb].
        exact (proj2 (IHb d z) Hdb (H a b y z Hab Hcase (proj1 (IHa c y) Hac Hc))).
    - (* a thunk *) split; intros Hle; inversion Hle; subst; destruct x; try easy; simpl; now apply IH.
  Qed.

  Lemma holds_down v w x : val_le v w -> holds w x -> holds v x.
  Proof. apply holds_ordered. Qed.

  Lemma included_sound v x y : included x y = true -> holds v x -> holds v y.
  Proof. destruct x; [now intros _ []%holds_nothing|now intros <-%bound_eqb_eq..]. Qed.

  (** ** Calls *)

  Lemma look_up_sound x r rs : In r rs -> holds (value (input r)) x ->
    forall z, look_up rs x = Some z -> holds (value (output r)) z.
  Proof.
    intros Hin Hx. induction rs as [|first rs IH]; [easy|]. intros z. simpl.
    destruct (look_up rs x) as [others|]; [|discriminate].
    destruct (other_number (input first) x) eqn:Hother.
    - (* a row for another number *) intros [= <-]. destruct Hin as [->|Hin]; [|auto].
      destruct (input r), x; try discriminate. simpl in Hx, Hother. now rewrite Hx, N.eqb_refl in Hother.
    - (* a row that may match *) destruct (included others _) eqn:Hsame; [|discriminate].
      intros [= <-]. destruct Hin as [->|Hin]; eauto using holds_element, included_sound.
  Qed.

  Lemma call_sound f x z t a b : call rows_of cases_of f x = Some z ->
    holds (Fun t) f -> In (a, b) t -> holds a x -> holds b z.
  Proof.
    destruct f as [|n|k|i|y]; try discriminate; cbn [call]; intros H Hf Hin Ha.
    - (* a table *) destruct (proj1 (le_fun_iff _ _) Hf a b Hin) as (c & d & Hcd & [_ Hca] & [Hbd _]).
      rewrite tables_rows in Hcd. apply in_map_iff in Hcd as (r & [= <- <-] & Hr).
      exact (holds_down _ _ _ Hbd (look_up_sound _ _ _ Hr (holds_down _ _ _ Hca Ha) _ H)).
    - (* a function *) destruct (find _ _) as [[y z']|] eqn:Hfound; [injection H as ->|discriminate].
      apply find_some in Hfound as [Hcase ->%bound_eqb_eq]. rewrite holds_keeping in Hf. eauto.
  Qed.

  (** ** Terms *)

  (** Whenever [check] succeeds, its bound holds the set [m]. *)
  Definition bounded (check : bounding) (m : val -> Prop) : Prop :=
    forall hs x hs' v, check hs = Some (x, hs') -> m v -> holds v x.

  Lemma bounded_giving result (m : val -> Prop) :
    (forall x v, result = Some x -> m v -> holds v x) -> bounded (giving result) m.
  Proof. intros H hs x hs' v. destruct result; [intros [= -> _]; auto|discriminate]. Qed.

  Lemma bounded_strictly part rest m k : bounded part m ->
    (forall u x, holds u x -> bounded (rest x) (k u)) -> bounded (strictly part rest) (bind m k).
  Proof.
    intros Hpart Hrest hs z hs' v H Hv. unfold strictly in H.
    destruct (part hs) as [[x next]|] eqn:Hx; [|discriminate].
    destruct Hv as [(u & Hu & _ & Hk)|[_ Hwrong]]; [|destruct (Hpart _ _ _ _ Hx Hwrong)].
    apply (Hpart _ _ _ _ Hx) in Hu. destruct (included x Nothing) eqn:Hempty.
    - destruct (holds_nothing _ (included_sound _ _ _ Hempty Hu)).
    - exact (Hrest _ _ Hu _ _ _ _ H Hk).
  Qed.

  Lemma each_case_sound body x y (m : val -> Prop) v all : bounded (body x) m -> m v ->
    In (x, y) all -> forall hs hs', each_case body all hs = Some hs' -> holds v y.
  Proof.
    intros Hbody Hv Hin. induction all as [|[x' y'] all IH]; [easy|]. intros hs hs'. simpl.
    destruct (body x' hs) as [[found next]|] eqn:Hfound; [|discriminate].
    destruct (included found y') eqn:Hincluded; [|discriminate].
    destruct Hin as [[= -> ->]|Hin]; [|now apply IH]. eauto using included_sound.
  Qed.

  Lemma scope_holds rho scope : Forall2 holds rho scope ->
    forall x y, nth_error scope x = Some y -> holds (nth x rho Wrong) y.
  Proof. induction 1; intros [|i] z; simpl; try discriminate; [now intros [= <-]|auto]. Qed.

  Theorem bounds_sound e : forall rho scope,
    Forall2 holds rho scope -> bounded (bounds rows_of cases_of e scope) (E e rho).
  Proof.
    induction e as [x|n|A e IH|e1 IH1 e2 IH2|e IH|e IH A|A e IH|f e1 IH1 e2 IH2
                   |e1 IH1 e2 IH2 e3 IH3]; intros rho scope Hscope.
    - (* EVar *) apply bounded_giving. intros y v Hy Hv. eauto using holds_down, scope_holds.
    - (* ENat *) now intros hs x hs' v [= <- _] ->.
    - (* ELam *) intros [|i hs] x hs' v H (t & -> & Ht); [discriminate|]. cbn [bounds] in H.
      destruct (each_case _ _ _) eqn:Hcases; [injection H as <- _|discriminate].
      apply holds_keeping. intros a b y z (r & Hr & Hbr)%Ht Hcase Ha. apply (holds_down _ _ _ Hbr).
      refine (each_case_sound _ _ _ _ _ _ _ Hr Hcase _ _ Hcases). auto.
    - (* EApp *) apply bounded_strictly; [auto|intros u f Hu].
      apply bounded_strictly; [auto|intros w x Hw]. apply bounded_giving. intros z v Hcall.
      destruct (holds_callable u f) as [t ->]; [now destruct f|assumption|].
      intros (a & b & Hin & Haw & Hvb).
      exact (holds_down _ _ _ Hvb (call_sound _ _ _ _ _ _ Hcall Hu Hin (holds_down _ _ _ Haw Hw))).
    - (* EAbs *) intros hs x hs' v H Hv. cbn [bounds] in H.
      destruct (bounds _ _ e scope hs) as [[y next]|] eqn:Hy; [injection H as <- _|discriminate].
      destruct Hv as [(u & -> & Hu)|[-> _]]; [exact (IH _ _ Hscope _ _ _ _ Hy Hu)|exact I].
    - (* EInst *) apply bounded_strictly; [auto|intros u x Hu]. apply bounded_giving. intros z v Hz.
      destruct x; try discriminate. injection Hz as ->.
      destruct u as [| |[u|]|]; try easy. intros Hvu. exact (holds_down _ _ _ Hvu Hu).
    - (* EFix: by induction on the iterates *)
      intros [|i hs] x hs' v H Hv; [discriminate|]. cbn [bounds] in H.
      destruct (bounds _ _ e _ hs) as [[f next]|] eqn:Hf; [|discriminate].
      enough (Hstep : forall u, holds u f -> holds u (Keeping i)).
      { assert (x = Keeping i) as ->.
        { destruct (included f Nothing); [congruence|].
          destruct (callable f); [destruct (each_case _ _ _)|]; congruence. }
        induction Hv as [|u u' _ IHu Hu']; [exact I|].
        exact (Hstep _ (IH _ _ (Forall2_cons _ _ IHu Hscope) _ _ _ _ Hf Hu')). }
      intros u Hu. destruct (included f Nothing) eqn:Hempty.
      { destruct (holds_nothing _ (included_sound _ _ _ Hempty Hu)). }
      destruct (callable f) eqn:Hcallable; [|discriminate].
      destruct (each_case _ _ _) eqn:Hcases; [|discriminate].
      destruct (holds_callable _ _ Hcallable Hu) as [t ->]. apply holds_keeping.
      intros a b y z Hin Hcase Ha.
      refine (each_case_sound _ _ _ (eq b) _ _ _ eq_refl Hcase _ _ Hcases).
      apply bounded_giving. intros w ? Hcall <-. exact (call_sound _ _ _ _ _ _ Hcall Hu Hin Ha).
    - (* EPrim *) apply bounded_strictly; [auto|intros u x Hu].
      apply bounded_strictly; [auto|intros w y Hw]. apply bounded_giving. intros z v Hz.
      destruct x, y; try discriminate. injection Hz as <-.
      apply holds_exactly in Hu as ->. apply holds_exactly in Hw as ->. now intros ->.
    - (* EIf *) apply bounded_strictly; [auto|intros u x Hu].
      destruct x as [|n| | |]; try now apply bounded_giving.
      apply holds_exactly in Hu as ->. destruct n; [now apply IH3|now apply IH2].
  Qed.

  (** In an environment of a witness's elements. *)
  Corollary bounds_empty e rho hs hs' v :
    bounds rows_of cases_of e (map bound_of rho) hs = Some (Nothing, hs') -> ~ E e (map value rho) v.
  Proof.
    intros H Hv. refine (holds_nothing _ (bounds_sound _ _ _ _ _ _ _ _ H Hv)). clear H Hv.
    induction rho; constructor; auto using holds_element.
  Qed.
End Soundness.

Theorem check_empty_sound e functions hs : check_empty e functions hs = true -> forall v, ~ E e [] v.
Proof.
  unfold check_empty. destruct (bounds _ _ e [] hs) as [[[] rest]|] eqn:H; try discriminate.
  intros _ v. exact (bounds_empty (fun _ => []) (fun _ => []) _ (fun _ => eq_refl) e [] _ _ v H).
Qed.
