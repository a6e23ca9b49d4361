(** * System F with general recursion

    [From Certify Require Import SystemF] gives every name that the theorems
    about a [.sf] file use. Many of them, such as [E] and [ELam], are also names
    of the untyped language, so a file imports one of the two. *)

From Coq Require Export List NArith.
From Certify Require Lambda.
From Certify Require Export SystemFTerms SystemFSemantics SystemFOrder SystemFSoundness
  SystemFTyping SystemFTypingProofs SystemFTables SystemFWitnesses SystemFWitnessProofs.
Export ListNotations.

(** The comparisons, which give 1 or 0, are those of the untyped language. *)
Definition op_eq : N -> N -> N := Lambda.op_eq.
Definition op_ne : N -> N -> N := Lambda.op_ne.
Definition op_lt : N -> N -> N := Lambda.op_lt.
Definition op_le : N -> N -> N := Lambda.op_le.
Definition op_gt : N -> N -> N := Lambda.op_gt.
Definition op_ge : N -> N -> N := Lambda.op_ge.

(** Leaves a checker to the kernel's virtual machine, which runs it once, at [Qed]. *)
Ltac by_checker := vm_cast_no_check (@eq_refl bool true).
