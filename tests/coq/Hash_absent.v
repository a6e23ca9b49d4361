(** An author's file on top of a long run. The constants of its rows are what they are in a short one. *)

From Certify Require Import Certify.
Require Import Certs.Hash.
Local Open Scope N_scope.

Goal Evidence.prog_T2 = [(VNat 0, VFun Evidence.prog_T1)].
Proof. by_computation. Qed.

Goal Evidence.prog_T3 = [(VFun [], VFun Hash.Evidence.prog_T2)].
Proof. by_computation. Qed.

Goal map fst Evidence.prog_T4000 = [VNat 1003].
Proof. by_computation. Qed.

Theorem absent : ~ E (EPrim N.add (ENat 3) (EApp long (ENat 2))) [] (VFun []).
Proof. now intros (m & n & _ & _ & H). Qed.
