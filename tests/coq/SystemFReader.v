(** A reader's file on System F, written against the first release. It must
    compile as it stands, so never adapt it to a change. *)

From Certify Require Import SystemF.
From Certs Require Import Identity.

Goal well_typed ([], 0) prog TNat. Proof. exact prog_typing. Qed.
Goal forall v, E prog [] v -> T TNat [] v. Proof. exact prog_sound. Qed.
Goal ~ E prog [] Wrong. Proof. exact prog_safe. Qed.
Goal E prog [] (VNat 7). Proof. exact prog_witness. Qed.

Goal forall e A, well_typed ([], 0) e A -> forall v, E e [] v -> T A [] v.
Proof. intros e A Htyped. exact (welltyped_dont_go_wrong _ _ _ Htyped [] [] wfnil). Qed.

Goal forall e t t', incl t t' -> E e [] (Fun t') -> E e [] (Fun t).
Proof. intros e t t' Hincl. apply E_down_closed, le_fun, Hincl. Qed.

Goal forall t, val_le (Fun []) (Fun t).
Proof. intros t. constructor. apply incl_nil_l. Qed.

Goal Certify.SystemF.op_le 2 3 = 1%N /\ op_gt 2 3 = 0%N.
Proof. split; reflexivity. Qed.
