(** * Section 8: Figure 10's [iterate], and the lemmas on the way to soundness

    [welltyped_dont_go_wrong] proves these lemmas in place. *)

From Coq Require Import Lia.
From Certify Require Export SystemF.

(** Figure 10 starts from [zero], where [iterate] starts from the empty table. *)
Fixpoint iterate_as_printed (k : nat) (body : env -> val -> Prop) (rho : env) (v : val) : Prop :=
  match k with
  | O => False
  | S j => bind (iterate_as_printed j body rho) (fun f => body (f :: rho)) v
  end.

(** So no [fix] would have an element. *)
Theorem iterate_as_printed_empty k body rho v : ~ iterate_as_printed k body rho v.
Proof.
  revert v. induction k as [|k IH]; intros v; [intros []|].
  intros [(f & []%IH & _)|[_ []%IH]].
Qed.

(** No variable was bound under more type variables than there are now. *)
Lemma wfenv_good_ctx rho eta G :
  wfenv rho eta G -> forall A level, In (A, level) (fst G) -> level <= snd G.
Proof.
  induction 1 as [|rho eta G v B _ IH _|rho eta G V _ IH]; intros A level; simpl.
  - (* wfnil *) intros [].
  - (* wfvbind *) intros [[= _ <-]|Hin%IH]; lia.
  - (* wftbind *) intros Hin%IH. lia.
Qed.

Lemma fun_app e1 e2 rho A B eta :
  (forall v, E e1 rho v -> T (Arrow A B) eta v) -> (forall v, E e2 rho v -> T A eta v) ->
  forall v, E (EApp e1 e2) rho v -> T B eta v.
Proof.
  intros Hfun Harg v Hv. cbn [E] in Hv.
  destruct (bind_typed _ _ _ _ _ Hv Hfun) as (v1 & (t & -> & Ht) & Hrest).
  destruct (bind_typed _ _ _ _ _ Hrest Harg) as (v2 & Hv2 & a & b & Hin & Ha & Hb).
  destruct (Ht a b Hin (T_down_closed _ _ _ _ Ha Hv2)) as (r & Hr & Hbr).
  exact (T_down_closed _ _ _ _ (val_le_trans _ _ _ Hb Hbr) Hr).
Qed.

Lemma iterate_sound (body : env -> val -> Prop) rho A B eta :
  (forall f f', T (Arrow A B) eta f -> body (f :: rho) f' -> T (Arrow A B) eta f') ->
  forall f, iterate body rho f -> T (Arrow A B) eta f.
Proof.
  intros Hbody. induction 1 as [|f f' _ Hf Hf']; [|exact (Hbody f f' Hf Hf')].
  exists []. split; [reflexivity|]. intros a b [].
Qed.
