(** * Section 3.2: the tests for parallel-or

    The language has no pairs and no unit, so a function takes its two thunks one
    after the other, and a thunk is forced with 0. *)

From Certify Require Export Conjecture Contexts.
Local Open Scope N_scope.

(** [f (\x. a) (\x. b)], where [f] is the variable 1. *)
Definition probe (a b : exp) : exp := EApp (EApp (EVar 1) (ELam 0 a)) (ELam 0 b).

(** Gives [i] if [f] behaves as parallel-or on three pairs of thunks, and else nothing. *)
Definition por_body (i : N) : exp :=
  EIf (probe (ENat 1) Omega)
    (EIf (probe Omega (ENat 1))
       (EIf (probe (ENat 0) (ENat 0)) Omega (ENat i))
       Omega)
    Omega.

(** The paper's [T0] and [T1] are [por_test 0] and [por_test 1]. *)
Definition por_test (i : N) : exp := ELam 1 (por_body i).

(** A thunk that gives [n]. *)
Definition thunk_of (n : N) : val := VFun [(VNat 0, VNat n)].

(** The three entries of parallel-or that the tests ask for. *)
Definition por_table : val :=
  VFun [(thunk_of 1, VFun [(VFun [], VNat 1)]);
        (VFun [], VFun [(thunk_of 1, VNat 1)]);
        (thunk_of 0, VFun [(thunk_of 0, VNat 0)])].

Definition fully_abstract : Prop := forall e e', e ≃ e' -> same_meaning e e'.
