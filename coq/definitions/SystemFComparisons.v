(** * System F with general recursion: the comparisons

    They give 1 or 0, and are those of the untyped language. *)

From Coq Require Import BinNat.
From Certify Require Lambda.

Definition op_eq : N -> N -> N := Lambda.op_eq.
Definition op_ne : N -> N -> N := Lambda.op_ne.
Definition op_lt : N -> N -> N := Lambda.op_lt.
Definition op_le : N -> N -> N := Lambda.op_le.
Definition op_gt : N -> N -> N := Lambda.op_gt.
Definition op_ge : N -> N -> N := Lambda.op_ge.
