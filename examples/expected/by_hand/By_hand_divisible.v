(** This file is yours: certify created it, and will never change it.

    The claim below could be neither proved nor refuted. Prove it, keeping the theorem's name and
    statement, and [certify --coq --check] will report that it holds. *)

From Certify Require Import Kit.
From Certify Require Import Certify.
Require Import Certs.By_hand.
Local Open Scope N_scope.

(* Why it is open:
   no proof was found, and no test refutes it
   assuming (0 < k) * (k <= n) > 0
   it is left to show that (\a. if n - 1 == 0 then a else Z (\go. \n'. \a'. if n' == 0 then a' else go (n' - 1) (n' * a')) (n - 1 - 1) ((n - 1) * a)) n % k => 0 *)

(* At hand: the tactics evaluate, apply_to, by_kind, name_value and by_equations,
   and the lemmas fact_unfold, go_unfold, shared_call, accumulator. *)

(* claim divisible: forall n k where (0 < k) * (k <= n). fact n % k => 0 *)
Theorem divisible : forall n k : N, (if 0 <? k then 1 else 0) * (if k <=? n then 1 else 0) <> 0 -> run ⟪fact $n % $k⟫ (ONat 0).
Proof.
Admitted.
