(** * The declarative semantics of call-by-value lambda calculus

    [From Certify Require Import Certify] gives the definitions, the metatheory
    and the checkers.

    A theorem's statement rests on these files alone, which hold no proofs:
    - [Lambda]: syntax;
    - [SmallStep] and [BigStep]: the operational semantics;
    - [Values] and [Denotation]: tables, [⊑] and [E];
    - [Contexts]: contextual equivalence;
    - [Optimizer]: both optimizers;
    - [Typing]: intersection types. *)

From Certify Require DelayedProofs.
From Certify Require Export Claims Derivations Packing.
