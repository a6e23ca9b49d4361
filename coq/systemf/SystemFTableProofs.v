(** * System F: rows define tables, and the tests on them are sound *)

From Coq Require Import Bool Lia List NArith.
From Certify Require Import SystemFSemantics SystemFRows SystemFTables.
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
  | Hollow => Abs None
  end.

Lemma value_in_ext : forall f g a,
  f (table_of a) = g (table_of a) -> value_in f a = value_in g a.
Proof. induction a; simpl; intros H; [| rewrite H | rewrite IHa |]; auto. Qed.

(** What [read_row] ensures. *)
Definition in_order (size : nat) (k : N) (r : row) : Prop :=
  parent r < k /\ table_of (input r) < k /\ table_of (output r) < k /\ k <= N.of_nat size.

Lemma read_row_sound : forall size rows k r r',
  all (in_order size) rows -> read_row (N.of_nat size) rows k r = Some r' -> in_order size k r'.
Proof.
  unfold read_row, in_order. intros size rows k r r' _ H.
  destruct (_ && _) eqn:Hok in H; [injection H as <- | discriminate].
  rewrite !andb_true_iff, !N.ltb_lt, N.leb_le in Hok. tauto.
Qed.

Section Soundness.
  Variable rows : store row.
  Variable size : nat.
  Hypothesis ordered : all (in_order size) rows.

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

  (** Each number in the set [c] is that of a part of table [k]. *)
  Definition parts_of (k : N) (c : store unit) : Prop :=
    all (fun j _ => incl (table j) (table k)) c.

  Lemma read_chain_sound : forall chains k r c,
    all parts_of chains -> read_chain rows chains k r = Some c -> parts_of k c.
  Proof.
    unfold read_chain. intros chains k _ c Hchains H.
    destruct (get rows k) as [r|] eqn:Hr; [injection H as <- | discriminate].
    apply all_put; [apply incl_refl |].
    destruct (get chains (parent r)) as [c|] eqn:Hc; [| apply all_nothing].
    intros j u Hj. rewrite (table_row _ _ Hr). apply incl_tl, (Hchains _ _ Hc _ _ Hj).
  Qed.

  Variable chains : store (store unit).
  Hypothesis chains_sound : all parts_of chains.

  Lemma within_sound : forall j k, within chains j k = true -> incl (table j) (table k).
  Proof.
    unfold within. intros j k H. destruct (get chains k) as [c|] eqn:Hc; [| discriminate].
    destruct (get c j) eqn:Hj; [exact (chains_sound _ _ Hc _ _ Hj) | discriminate].
  Qed.

  Lemma same_entry_sound : forall r r', same_entry r r' = true -> entry r = entry r'.
  Proof.
    intros r r' [Ha%element_eqb_eq Hb%element_eqb_eq]%andb_prop. unfold entry. now rewrite Ha, Hb.
  Qed.

  Lemma below_sound : forall a b,
    below rows chains size a b = true -> val_le (value a) (value b).
  Proof.
    induction a as [m | [| j] | a IH |]; intros [n | k | b |] H; try discriminate; simpl in H.
    - (* numbers *) apply N.eqb_eq in H as ->. constructor.
    - (* the empty table *) constructor. rewrite table_zero. apply incl_nil_l.
    - (* other tables: by the chain, or entry by entry. *)
      constructor. apply orb_prop in H as [H | H].
      + now apply within_sound.
      + rewrite !table_chain. intros p (r & <- & Hr)%in_map_iff. rewrite forallb_forall in H.
        apply H, existsb_exists in Hr as (r' & Hr' & ->%same_entry_sound). now apply in_map.
    - (* thunks *) constructor. now apply IH.
    - (* the empty thunk *) constructor.
  Qed.
End Soundness.
