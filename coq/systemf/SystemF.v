(** * System F with general recursion

    [From Certify Require Import SystemF] gives every name that the theorems
    about a [.sf] file use. Many of them, such as [E] and [ELam], are also names
    of the untyped language, so a file imports one of the two. *)

From Coq Require Export List NArith.
From Certify Require SystemFComparisons.
From Certify Require Export SystemFTerms SystemFSemantics SystemFOrder SystemFSoundness
  SystemFTyping SystemFTypingProofs SystemFTables SystemFWitnesses SystemFWitnessProofs.
Export ListNotations.

Include SystemFComparisons.

(** Leaves a checker to the kernel's virtual machine, which runs it once, at [Qed]. *)
Ltac by_checker := vm_cast_no_check (@eq_refl bool true).
