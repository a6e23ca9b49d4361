From Certify Require Import ConjectureProofs.
Local Open Scope N_scope.

Definition twice : exp := ELam 0 (EApp (EVar 0) (EVar 0)).
Definition loop : exp := EApp (ELam 0 (ENat 7)) (EApp twice twice).
Definition thunk : exp := EApp (ELam 0 (ENat 7)) (ELam 0 (EApp twice twice)).

Theorem settled :
  (forall e rho v d, E e rho v -> In d (to_plotkin v) -> E_plotkin e (map_env to_plotkin rho) d) /\
  (forall e rho v d, E e rho v -> In d (to_engeler v) -> E_engeler e (map_env to_engeler rho) d) /\
  (forall e rho v, E e rho v -> filter_wt (map_env to_filter rho) e (to_filter v)) /\
  (E_plotkin loop [] (PNum 7) /\ E_engeler loop [] (ENum 7) /\ forall v, ~ E loop [] v) /\
  (E thunk [] (VNat 7) /\ forall d, ~ E_engeler_strict thunk [] d) /\
  (forall e n, FV e = [] -> (E_plotkin_strict e [] (PNum n) <-> E e [] (VNat n))) /\
  (forall e n, FV e = [] -> (E_engeler_marked e [] (ENum n) <-> E e [] (VNat n))) /\
  (forall e n, FV e = [] -> (filter_wt [] e (CNum n) <-> E e [] (VNat n))).
Proof.
  split; [intros e rho v d H; exact (E_in_plotkin e rho v H d)|].
  split; [intros e rho v d H; exact (E_in_engeler e rho v H d)|].
  exact (conj E_in_filter (conj drop_loop_meanings (conj drop_thunk_meanings
    (conj (proj1 plotkin_strict_agrees)
      (conj (proj1 engeler_marked_agrees) (proj1 filter_agrees)))))).
Qed.

Print Assumptions settled.
