(** * System F: the checker of witnesses is sound *)

From Coq Require Import Bool Lia List NArith.
From Certify Require Import SystemFTerms SystemFSemantics SystemFOrder SystemFRows
  SystemFWitnesses.
Import ListNotations.
Local Open Scope N_scope.

Lemma element_eqb_eq : forall a b, element_eqb a b = true -> a = b.
Proof.
  induction a; intros [] H; try discriminate; f_equal; auto; now apply N.eqb_eq.
Qed.

(** The value of an element, given the tables. *)
Fixpoint value_in (tables : N -> list (val * val)) (a : element) : val :=
  match a with
  | Num n => VNat n
  | Tab k => Fun (tables k)
  | Thunk a => Abs (Some (value_in tables a))
  end.

Lemma value_in_ext : forall f g a,
  f (table_of a) = g (table_of a) -> value_in f a = value_in g a.
Proof. induction a; simpl; intros H; [| rewrite H | rewrite IHa]; auto. Qed.

(** What [read_row] ensures. *)
Definition in_order (size : nat) (k : N) (r : row) : Prop :=
  parent r < k /\ table_of (input r) < k /\ table_of (output r) < k /\ k <= N.of_nat size.

Section Soundness.
  Variable rows : store row.
  Variable size : nat.
  Hypothesis ordered : forall k r, get rows k = Some r -> in_order size k r.

  (** ** What the rows stand for *)

  Fixpoint expand (fuel : nat) (k : N) : list (val * val) :=
    match fuel, get rows k with
    | S fuel, Some r =>
        (value_in (expand fuel) (input r), value_in (expand fuel) (output r))
        :: expand fuel (parent r)
    | _, _ => []
    end.

  Definition table : N -> list (val * val) := expand size.
  Definition value : element -> val := value_in table.
  Definition entry (r : row) : val * val := (value (input r), value (output r)).

  Lemma expand_enough : forall m n k,
    k <= N.of_nat m -> k <= N.of_nat n -> expand m k = expand n k.
  Proof.
    induction m as [| m IH]; intros [| n] k Hm Hn; simpl; trivial;
      destruct (get rows k) as [r|] eqn:Hr; trivial;
      destruct (ordered _ _ Hr) as (Hp & Ha & Hb & _); try lia.
    f_equal; [f_equal; apply value_in_ext |]; apply IH; lia.
  Qed.

  Lemma table_row : forall k r, get rows k = Some r -> table k = entry r :: table (parent r).
  Proof.
    intros k r Hr. destruct (ordered _ _ Hr) as (_ & _ & _ & Hk). unfold table at 1.
    rewrite (expand_enough size (S size)) by lia. simpl. now rewrite Hr.
  Qed.

  Lemma table_no_row : forall k, get rows k = None -> table k = [].
  Proof. intros k Hk. unfold table. destruct size; simpl; now rewrite ?Hk. Qed.

  Lemma table_zero : table 0 = [].
  Proof. unfold table. now rewrite (expand_enough size 0) by lia. Qed.

  Lemma table_chain : forall k, table k = map entry (chain rows size k).
  Proof.
    assert (H : forall fuel k, (get rows k <> None -> k <= N.of_nat fuel) ->
                table k = map entry (chain rows fuel k)).
    { induction fuel as [| fuel IH]; intros k Hk; simpl;
        destruct (get rows k) as [r|] eqn:Hr; auto using table_no_row;
        destruct (ordered _ _ Hr) as [Hp _]; specialize (Hk ltac:(discriminate)); [lia |].
      rewrite (table_row _ _ Hr). simpl. f_equal. apply IH. lia. }
    intros k. apply H. destruct (get rows k) as [r|] eqn:Hr; [| easy].
    intros _. apply (ordered _ _ Hr).
  Qed.

  (** ** The order *)

  Lemma on_chain_sound : forall test fuel k, on_chain rows test fuel k = true ->
    exists j r, get rows j = Some r /\ test j r = true /\ incl (table j) (table k).
  Proof.
    induction fuel as [| fuel IH]; simpl; intros k H; [discriminate |].
    destruct (get rows k) as [r|] eqn:Hr; [| discriminate].
    destruct (test k r) eqn:Htest; [eauto 6 using incl_refl |].
    destruct (IH _ H) as (j & r' & Hj & Htest' & Hincl).
    rewrite (table_row _ _ Hr). eauto 6 using incl_tl.
  Qed.

  Lemma within_sound : forall j k, within rows size j k = true -> incl (table j) (table k).
  Proof. intros j k H. now apply on_chain_sound in H as (i & _ & _ & ->%N.eqb_eq & Hincl). Qed.

  Lemma holds_sound : forall k r, holds rows size k r = true -> In (entry r) (table k).
  Proof.
    intros k r H. apply on_chain_sound in H as (j & r' & Hj & Hsame & Hincl).
    apply andb_prop in Hsame as [Ha%element_eqb_eq Hb%element_eqb_eq].
    apply Hincl. rewrite (table_row _ _ Hj). left. unfold entry. now rewrite Ha, Hb.
  Qed.

  Lemma below_sound : forall a b, below rows size a b = true -> val_le (value a) (value b).
  Proof.
    induction a as [m | [| j] | a IH]; intros [n | k | b] H; try discriminate; simpl in H.
    - apply N.eqb_eq in H as ->. constructor.
    - constructor. rewrite table_zero. apply incl_nil_l.
    - constructor. apply orb_prop in H as [H | H].
      + now apply within_sound.
      + rewrite table_chain. intros p (r & <- & Hr)%in_map_iff.
        rewrite forallb_forall in H. auto using holds_sound.
    - constructor. now apply IH.
  Qed.

  (** ** Terms *)

  (** The checker [f] is sound for the body [e] in [rho]. *)
  Definition sound_body (f : body) (e : exp) (rho : env) : Prop :=
    forall a hs r hs', f a hs = Some (r, hs') -> E e (value a :: rho) (value r).

  Lemma maps_sound : forall f e rho a b hs hs', sound_body f e rho ->
    maps rows size f a b hs = Some hs' -> E e (value a :: rho) (value b).
  Proof.
    unfold maps. intros f e rho a b hs hs' Hf H.
    destruct (f a hs) as [[r rest]|] eqn:Hr; [| discriminate].
    destruct (below rows size b r) eqn:Hle; [| discriminate].
    exact (E_down_closed _ _ _ _ (below_sound _ _ Hle) (Hf _ _ _ _ Hr)).
  Qed.

  Lemma entries_sound : forall f e rho, sound_body f e rho ->
    forall rs hs hs', entries rows size f rs hs = Some hs' ->
    forall a b, In (a, b) (map entry rs) -> E e (a :: rho) b.
  Proof.
    intros f e rho Hf. induction rs as [| r rs IH]; simpl; intros hs hs' H a b Hin; [easy |].
    destruct (maps _ _ _ _ _ hs) eqn:Hr; [| discriminate].
    destruct Hin as [[= <- <-] | Hin]; eauto using maps_sound.
  Qed.

  Lemma iterates_sound : forall f e rho, sound_body f e rho ->
    forall ks k hs r hs', iterates rows size f k ks hs = Some (r, hs') ->
    iterate (E e) rho (value (Tab k)) -> iterate (E e) rho (value r).
  Proof.
    intros f e rho Hf. induction ks as [| k' ks IH]; cbn [iterates]; intros k hs r hs' H Hk.
    - now injection H as <- _.
    - destruct (maps _ _ _ _ _ hs) eqn:Hnext; [| discriminate].
      eauto using iterate_again, maps_sound.
  Qed.

  Lemma value_not_wrong : forall a, value a <> Wrong.
  Proof. now intros []. Qed.

  (** Follow the one path on which the checker succeeds. *)
  Local Ltac succeed H :=
    repeat match type of H with
    | match ?x with _ => _ end = Some _ =>
        first [is_var x; destruct x | destruct x eqn:?]; try discriminate H
    end.

  (** Bind the element that the checker inferred for the next operand. *)
  Local Ltac operand IH :=
    eapply bind_intro; [eapply IH; eassumption | apply value_not_wrong | cbn].

  Lemma infer_sound : forall e rho hs r hs',
    infer rows size e rho hs = Some (r, hs') -> E e (map value rho) (value r).
  Proof.
    induction e as [x | n | A e IH | e1 IH1 e2 IH2 | e IH | e IH A | A e IH | f e1 IH1 e2 IH2
                   | e1 IH1 e2 IH2 e3 IH3]; intros rho hs r hs' H;
      cbn [infer] in H; succeed H; try injection H as <- _; cbn [E].
    - erewrite nth_error_nth by (apply map_nth_error; eassumption). apply val_le_refl.
    - reflexivity.
    - eexists. split; [reflexivity |]. intros a b Hin. rewrite table_chain in Hin.
      exists b. split; [| apply val_le_refl].
      eapply entries_sound; [| eassumption ..]. intros u. apply (IH (u :: rho)).
    - operand IH1. operand IH2.
      match goal with H : (_ && _)%bool = true |- _ => apply andb_prop in H as [Hin Hle] end.
      apply within_sound in Hin. erewrite table_row in Hin by eassumption.
      apply incl_cons_inv in Hin as [Hin _]. apply below_sound in Hle. eauto 6 using val_le_refl.
    - left. eexists. split; [reflexivity | eapply IH; eassumption].
    - operand IH. apply val_le_refl.
    - eapply iterates_sound; [| eassumption |].
      + intros u. apply (IH (u :: rho)).
      + cbn. rewrite table_zero. constructor.
    - operand IH1. now operand IH2.
    - operand IH1. eauto.
    - operand IH1. eauto.
  Qed.

  Lemma states_sound : forall a v, states v a = true -> val_le v (value a).
  Proof.
    induction a as [n | k | a IH]; intros [m | [|] | [v|] |] H; try discriminate.
    - apply N.eqb_eq in H as ->. constructor.
    - constructor. apply incl_nil_l.
    - constructor. now apply IH.
  Qed.
End Soundness.

Theorem check_witness_sound : forall e v tables hs,
  check_witness e v tables hs = true -> E e [] v.
Proof.
  unfold check_witness. intros e v tables hs H.
  destruct (load _ 1 tables nothing) as [rows|] eqn:Hload; [| discriminate].
  destruct (infer _ _ e [] hs) as [[a [|]]|] eqn:Ha; try discriminate.
  assert (Hrows : forall k r, get rows k = Some r -> in_order (length tables) k r).
  { eapply load_invariant; [| exact Hload].
    unfold read_row, in_order. intros _ k r r' Hr.
    destruct (_ && _) eqn:Hok in Hr; [injection Hr as <- | discriminate].
    rewrite !andb_true_iff, !N.ltb_lt, N.leb_le in Hok. tauto. }
  eapply E_down_closed; [apply states_sound, H | exact (infer_sound _ _ Hrows _ _ _ _ _ Ha)].
Qed.
