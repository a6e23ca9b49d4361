(** * A program that gives 7, and has no monadic meaning

    In [g 0 g], the table of [g] has one entry [0 ↦ R]. The function [R] is given a
    part of that table and calls it on 0, so the part holds the same entry, and [R]
    lies inside itself. In [E] the inner call has a second entry, [0 ↦ {}]. *)

From Coq Require Import Lia.
From Certify Require Export MonadicProofs Conjecture.
Local Open Scope N_scope.

(** ** The depth of an element *)

Fixpoint nesting (v : val) : nat :=
  match v with
  | VNat _ => O
  | VFun t => S (list_max (map (fun '(a, b) => Nat.max (nesting a) (nesting b)) t))
  end.

Lemma nesting_entry t a b :
  In (a, b) t -> (nesting a < nesting (VFun t) /\ nesting b < nesting (VFun t))%nat.
Proof.
  simpl. induction t as [|[c d] t IH]; [intros []|]. intros [[= -> ->]|Hin%IH]; simpl; lia.
Qed.

Lemma nesting_le u : forall v, u ⊑ v -> (nesting u <= nesting v)%nat.
Proof.
  induction u as [n|s IH] using val_induction; intros v; [simpl; lia|].
  intros (t & -> & Hst)%fun_le_inv. cbn [nesting].
  apply le_n_S, list_max_le, Forall_map, Forall_forall.
  intros [a b] Hin. destruct (IH a b Hin) as [IHa IHb].
  destruct (Hst a b Hin) as (a' & b' & Hdeeper%nesting_entry & [Ha%IHa _] & [Hb%IHb _]).
  cbn [nesting] in Hdeeper. lia.
Qed.

(** ** The program *)

Lemma E_table_entry x e rho t a b :
  E (ELam x e) rho (VFun t) -> In (a, b) t -> E e ((x, a) :: rho) b.
Proof. intros (s & [= <-] & Hentries). apply Hentries. Qed.

Lemma E_call_on_zero x rho f v :
  E (EApp (EVar x) (ENat 0)) rho v -> lookup rho x = Some f ->
  exists r, VFun [(VNat 0, r)] ⊑ f /\ v ⊑ r.
Proof.
  intros (t & ? & a & r & (g & -> & Hle) & -> & Hin & ->%le_nat_inv & Hv) [= ->].
  exists r. split; [|exact Hv]. apply val_le_trans with (2 := Hle), incl_le.
  now intros entry [<-|[]].
Qed.

(** Any table for [g] has two outputs for 0, of which one lies deeper than the other. *)
Lemma two_outputs g v :
  E calls_back [] g -> E (EApp (EApp (EVar 0) (ENat 0)) (EVar 0)) [(0, g)] v ->
  exists outer inner, VFun [(VNat 0, outer)] ⊑ g /\ VFun [(VNat 0, inner)] ⊑ g /\
    (nesting inner < nesting outer)%nat.
Proof.
  intros Hg (t & arg & h & b & Hpartial & (? & [= <-] & Harg) & Hin & Hh & _).
  destruct (E_call_on_zero _ _ _ _ Hpartial eq_refl) as (outer & Houter & Ht).
  (* [t] is a table of the inner lambda, and its input [h] is called on 0. *)
  pose proof (E_table_entry _ _ _ _ _ _ (subsumption _ _ _ _ Hg Houter) (in_eq _ _)) as Hresult.
  destruct (E_table_entry _ _ _ _ _ _ (subsumption _ _ _ _ Hresult Ht) Hin)
    as (? & ignored & ? & ? & _ & Hcall & _).
  destruct (E_call_on_zero _ _ _ _ Hcall eq_refl) as (inner & Hinner & _).
  exists outer, inner. split; [exact Houter|]. split; [eauto using val_le_trans|].
  apply nesting_le in Hinner, Ht. apply nesting_entry in Hin.
  pose proof (nesting_entry _ _ _ (in_eq (VNat 0, inner) [])). lia.
Qed.

Lemma same_input_twice_empty (finish : val -> set_of val) v :
  (forall b u, finish b u -> u ⊑ b) -> ~ interpret finish same_input_twice [] v.
Proof.
  intros Hfinish ([n|t] & Hfun & g & Hg & Hv); [destruct Hv|].
  destruct Hv as ([a b] & Hin & Ha & _).
  apply (interpret_within_E _ _ _ _ Hfinish) in Hfun.
  destruct (two_outputs g b (interpret_within_E _ _ _ _ Hfinish Hg))
    as (outer & inner & Houter & Hinner & Hdeeper).
  - exact (E_raise _ _ _ _ _ _ Ha (E_table_entry _ _ _ _ _ _ Hfun Hin)).
  - destruct (monadic_tables_are_functions _ _ _ _ _ _ _ _ Hg Houter Hinner) as [Hle%nesting_le _].
    lia.
Qed.

Lemma same_input_twice_runs : run same_input_twice (ONat 7).
Proof.
  left. apply (sound_wrt_small_step _ (BNat 7)); [|reflexivity].
  unfold same_input_twice, calls_back. repeat econstructor.
Qed.

Theorem monadic_incomplete :
  run same_input_twice (ONat 7) /\ E same_input_twice [] (VNat 7) /\
  (forall v, ~ E_monadic same_input_twice [] v) /\ (forall v, ~ E_figure8 same_input_twice [] v).
Proof.
  split; [exact same_input_twice_runs|].
  split; [now apply (complete_wrt_op_sem _ _ same_input_twice_runs)|].
  split; intros v; apply same_input_twice_empty; [now intros b u [Hle _]|trivial].
Qed.

Corollary monadic_disagrees :
  ~ agrees_on_numbers VNat E_monadic /\ ~ agrees_on_termination E_monadic.
Proof.
  destruct monadic_incomplete as (_ & Hseven & Hempty & _). split; intros Hagrees.
  - now apply (Hempty (VNat 7)), Hagrees.
  - destruct (proj2 (Hagrees same_input_twice eq_refl)) as [v Hv]; [eauto|exact (Hempty v Hv)].
Qed.
