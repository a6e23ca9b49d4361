(** This file is yours: certify created it, and will never change it.

    The claim below could be neither proved nor refuted. Prove it, keeping the theorem's name and
    statement, and [certify --coq --check] will report that it holds. *)

From Certify Require Import Certify.
From Certs Require Import Commute.
Local Open Scope N_scope.

(* claim plus_zero: add_zero ~= zero_add *)
Theorem plus_zero : ctx_equiv add_zero zero_add.
Proof.
Admitted.
