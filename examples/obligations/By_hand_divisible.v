(** The obligation of by_hand.lam: each number up to [n] divides its factorial. *)

From Certify Require Import Kit Certify.
Require Import Certs.By_hand Certs.obligations.Factorials.
Local Open Scope N_scope.

Lemma factor k n : 0 < k <= N.of_nat n -> (k | factorial n).
Proof.
  unfold factorial. induction n as [|n IH]; intros Hk; [lia|]. cbn [Factorial.fact].
  rewrite Nnat.Nat2N.inj_mul. destruct (N.eq_dec k (N.of_nat (S n))) as [<-|Hless].
  - apply N.divide_factor_l.
  - apply N.divide_mul_r, IH. lia.
Qed.

Theorem divisible : forall n k : N,
  (if 0 <? k then 1 else 0) * (if k <=? n then 1 else 0) <> 0 -> run ⟪fact $n % $k⟫ (ONat 0).
Proof.
  intros n k Hk. destruct (N.ltb_spec 0 k), (N.leb_spec k n); try lia.
  pose proof (fact_value (N.to_nat n)) as Hfact. evaluate.
  destruct (factor k (N.to_nat n)) as [q ->]; [lia|]. symmetry. apply (N.mod_unique _ _ q); lia.
Qed.
