From Certify Require Import ConjectureProofs.
Local Open Scope N_scope.

Definition twice : exp := ELam 0 (EApp (EVar 0) (EVar 0)).
Definition loop : exp := EApp (ELam 0 (ENat 7)) (EApp twice twice).
Definition thunk : exp := EApp (ELam 0 (ENat 7)) (ELam 0 (EApp twice twice)).

Theorem translated :
  (forall e rho v d, E e rho v -> In d (to_plotkin v) -> E_plotkin e (map_env to_plotkin rho) d) /\
  (forall e rho v d, E e rho v -> In d (to_engeler v) -> E_engeler e (map_env to_engeler rho) d) /\
  (forall e rho v, E e rho v -> filter_wt (map_env to_filter rho) e (to_filter v)).
Proof.
  split; [intros e rho v d H; exact (E_in_plotkin e rho v H d)|].
  split; [intros e rho v d H; exact (E_in_engeler e rho v H d)|].
  exact E_in_filter.
Qed.

Theorem counterexamples :
  (E_plotkin loop [] (PNum 7) /\ E_engeler loop [] (ENum 7) /\ forall v, ~ E loop [] v) /\
  (E thunk [] (VNat 7) /\ forall d, ~ E_engeler_strict thunk [] d).
Proof. exact (conj drop_loop_meanings drop_thunk_meanings). Qed.

Theorem refuted :
  (~ (forall e n, FV e = [] -> (E_plotkin e [] (PNum n) <-> E e [] (VNat n))) /\
   ~ (forall e n, FV e = [] -> (E_engeler e [] (ENum n) <-> E e [] (VNat n)))) /\
  ~ (forall e n, FV e = [] -> (E_engeler_strict e [] (ENum n) <-> E e [] (VNat n))).
Proof. exact (conj conjecture_false engeler_strict_disagrees). Qed.

Theorem no_wrong_number : forall e n, E_engeler_strict e [] (ENum n) -> FV e = [] -> E e [] (VNat n).
Proof. exact engeler_strict_sound. Qed.

(** Each agreement has two halves: the same numbers, and the same programs with a meaning. *)

Theorem plotkin_repaired :
  (forall e n, FV e = [] -> (E_plotkin_strict e [] (PNum n) <-> E e [] (VNat n))) /\
  (forall e, FV e = [] -> ((exists d, E_plotkin_strict e [] d) <-> (exists v, E e [] v))).
Proof. exact plotkin_strict_agrees. Qed.

Theorem engeler_repaired :
  (forall e n, FV e = [] -> (E_engeler_marked e [] (ENum n) <-> E e [] (VNat n))) /\
  (forall e, FV e = [] -> ((exists d, E_engeler_marked e [] d) <-> (exists v, E e [] v))).
Proof. exact engeler_marked_agrees. Qed.

Theorem filter_as_printed :
  (forall e n, FV e = [] -> (filter_wt [] e (CNum n) <-> E e [] (VNat n))) /\
  (forall e, FV e = [] -> ((exists A, filter_wt [] e A) <-> (exists v, E e [] v))).
Proof. exact filter_agrees. Qed.

Definition settled :=
  (translated, counterexamples, refuted, no_wrong_number,
   plotkin_repaired, engeler_repaired, filter_as_printed).
Print Assumptions settled.
