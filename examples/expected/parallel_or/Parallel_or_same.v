(** This file is yours: certify created it, and will never change it.

    The claim below could be neither proved nor refuted. Prove it, keeping the theorem's name and
    statement, and [certify --coq --check] will report that it holds. *)

From Certify Require Import Kit.
From Certify Require Import Certify.
Require Import Certs.Parallel_or.
Local Open Scope N_scope.

(* Why it is open:
   no proof was found, and no test refutes it
   assuming v (\x. 1) => v'
   assuming v' (\x. omega) => v''
   assuming v'' > 0
   assuming v (\x. omega) => v_3
   assuming v_3 (\x. 1) => v_4
   assuming v_4 > 0
   assuming v (\x. 0) => v_5
   assuming v_5 (\x. 0) => v_6
   assuming v_6 == 0
   it is left to show that 0  ≲  1 *)

(* At hand: the tactics evaluate, apply_to, by_kind, name_value and by_equations,
   and the lemmas por, no_por. *)

(* claim same: T0 ~= T1 *)
Theorem same : ctx_equiv T0 T1.
Proof.
Admitted.
