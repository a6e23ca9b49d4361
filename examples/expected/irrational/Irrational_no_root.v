(** This file is yours: certify created it, and will never change it.

    The claim below could be neither proved nor refuted. Prove it, keeping the theorem's name and
    statement, and [certify --coq --check] will report that it holds. *)

From Certify Require Import Kit.
From Certify Require Import Certify.
Require Import Certs.Irrational.
Local Open Scope N_scope.

(* Why it is open:
   no proof was found, and no test refutes it
   assuming b > 0
   it is left to show that nudge a b => a *)

(* At hand: the tactics evaluate, apply_to, by_kind, name_value and by_equations,
   and the lemmas nudge_unfold, settles. *)

(* claim no_root: forall a b where b > 0. nudge a b => a *)
Theorem no_root : forall a b : N, b > 0 -> run ⟪nudge $a $b⟫ (ONat a).
Proof.
Admitted.
