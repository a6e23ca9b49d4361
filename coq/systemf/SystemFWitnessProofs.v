(** * System F: the checker of witnesses is sound *)

From Coq Require Import Bool List NArith.
From Certify Require Import SystemFTerms SystemFSemantics SystemFOrder SystemFRows
  SystemFTables SystemFTableProofs SystemFBounds SystemFBoundsProofs SystemFWitnesses.
Import ListNotations.
Local Open Scope N_scope.

Section Soundness.
  Variable rows : store row.
  Variable chains : store (store unit).
  Variable size : nat.
  Hypothesis ordered : all (in_order size) rows.
  Hypothesis chains_sound : all (parts_of rows size) chains.

  (** The checker [f] is sound for the body [e] in [rho]. *)
  Definition sound_body (f : body) (e : exp) (rho : env) : Prop :=
    forall a hs r hs', f a hs = Some (r, hs') ->
    E e (value rows size a :: rho) (value rows size r).

  Lemma maps_sound : forall f e rho a b hs hs', sound_body f e rho ->
    maps rows chains size f a b hs = Some hs' ->
    E e (value rows size a :: rho) (value rows size b).
  Proof.
    unfold maps. intros f e rho a b hs hs' Hf H.
    destruct (f a hs) as [[r rest]|] eqn:Hr; [| discriminate].
    destruct (below rows chains size b r) eqn:Hle; [| discriminate].
    apply (below_sound _ _ ordered _ chains_sound) in Hle.
    exact (E_down_closed _ _ _ _ Hle (Hf _ _ _ _ Hr)).
  Qed.

  Lemma entries_sound : forall f e rho, sound_body f e rho ->
    forall rs hs hs', entries rows chains size f rs hs = Some hs' ->
    forall a b, In (a, b) (map (entry rows size) rs) -> E e (a :: rho) b.
  Proof.
    intros f e rho Hf. induction rs as [| r rs IH]; simpl; intros hs hs' H a b Hin; [easy |].
    destruct (maps _ _ _ _ _ _ hs) eqn:Hr; [| discriminate].
    destruct Hin as [[= <- <-] | Hin]; eauto using maps_sound.
  Qed.

  Lemma iterates_sound : forall f e rho, sound_body f e rho ->
    forall ks k hs r hs', iterates rows chains size f k ks hs = Some (r, hs') ->
    iterate (E e) rho (value rows size (Tab k)) ->
    iterate (E e) rho (value rows size r).
  Proof.
    intros f e rho Hf. induction ks as [| k' ks IH]; cbn [iterates]; intros k hs r hs' H Hk.
    - now injection H as <- _.
    - destruct (maps _ _ _ _ _ _ hs) eqn:Hnext; [| discriminate].
      eauto using iterate_again, maps_sound.
  Qed.

  Lemma value_not_wrong : forall a, value rows size a <> Wrong.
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

  (** Each case of [infer] checks the premises of one equation of [E]. *)
  Lemma infer_with_sound functions : forall e rho hs r hs',
    infer_with rows chains size functions e rho hs = Some (r, hs') ->
    E e (map (value rows size) rho) (value rows size r).
  Proof.
    induction e as [x | n | A e IH | e1 IH1 e2 IH2 | e IH | e IH A | A e IH | f e1 IH1 e2 IH2
                   | e1 IH1 e2 IH2 e3 IH3]; intros rho hs r hs' H;
      cbn [infer_with] in H; succeed H; try injection H as <- _; cbn [E].
    - (* EVar *) erewrite nth_error_nth by (apply map_nth_error; eassumption). apply val_le_refl.
    - (* ENat *) reflexivity.
    - (* ELam *)
      eexists. split; [reflexivity |]. intros a b Hin. rewrite table_chain in Hin by assumption.
      exists b. split; [| apply val_le_refl].
      eapply entries_sound; [| eassumption ..]. intros u. apply (IH (u :: rho)).
    - (* EApp: the hint names a row on the chain of the function's table. *)
      operand IH1. operand IH2.
      match goal with H : (_ && _)%bool = true |- _ => apply andb_prop in H as [Hin Hle] end.
      apply (within_sound _ _ _ chains_sound) in Hin.
      erewrite table_row in Hin by eassumption.
      apply incl_cons_inv in Hin as [Hin _].
      apply (below_sound _ _ ordered _ chains_sound) in Hle. eauto 6 using val_le_refl.
    - (* EAbs, with the hint 0 *) left. eexists. split; [reflexivity | eapply IH; eassumption].
    - (* EAbs, with an empty body *) right. split; [reflexivity |]. intros u.
      eapply bounds_empty; [| eassumption]. intros k. now apply table_chain.
    - (* EAbs, with no hint *) left. eexists. split; [reflexivity | eapply IH; eassumption].
    - (* EInst *) operand IH. apply val_le_refl.
    - (* EFix *)
      eapply iterates_sound; [| eassumption |].
      + intros u. apply (IH (u :: rho)).
      + cbn. rewrite table_zero by assumption. constructor.
    - (* EPrim *) operand IH1. now operand IH2.
    - (* EIf, on zero *) operand IH1. eauto.
    - (* EIf, on another number *) operand IH1. eauto.
  Qed.

  Corollary infer_sound : forall e rho hs r hs',
    infer rows chains size e rho hs = Some (r, hs') ->
    E e (map (value rows size) rho) (value rows size r).
  Proof. exact (infer_with_sound None). Qed.

  Lemma states_sound : forall a v, states v a = true -> val_le v (value rows size a).
  Proof.
    induction a as [n | k | a IH |]; intros [m | [|] | [v|] |] H; try discriminate.
    - apply N.eqb_eq in H as ->. constructor.
    - constructor. apply incl_nil_l.
    - constructor. now apply IH.
    - constructor.
  Qed.
End Soundness.

Lemma check_with_sound functions : forall e v tables hs,
  check_with functions e v tables hs = true -> E e [] v.
Proof.
  unfold check_with. intros e v tables hs H.
  destruct (load (read_row _) _ _ _) as [rows|] eqn:Hrows; [| discriminate].
  destruct (load (read_chain _) _ _ _) as [chains|] eqn:Hchains; [| discriminate].
  destruct (infer_with _ _ _ _ e [] hs) as [[a [|]]|] eqn:Ha; try discriminate.
  apply (load_invariant _ _ _ _ (read_row_sound _)) in Hrows.
  apply (load_invariant _ _ _ _ (read_chain_sound _ _ Hrows)) in Hchains.
  apply (infer_with_sound _ _ _ Hrows Hchains) in Ha.
  exact (E_down_closed _ _ _ _ (states_sound _ _ _ _ H) Ha).
Qed.

Theorem check_witness_sound : forall e v tables hs,
  check_witness e v tables hs = true -> E e [] v.
Proof. exact (check_with_sound None). Qed.

Theorem check_hollow_sound e v functions tables hs :
  check_with (Some (numbered functions)) e v tables hs = true -> E e [] v.
Proof. apply check_with_sound. Qed.
