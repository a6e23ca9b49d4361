(** * Section 3.3: the factorial and its tables

    Variables are numbers: f=0, x=1, v=2, r=3, n=4. *)

From Coq Require Factorial.
From Certify Require Export Values.
Local Open Scope N_scope.

(** [\x. f (\v. x x v)] *)
Definition term_M : exp :=
  ELam 1 (EApp (EVar 0) (ELam 2 (EApp (EApp (EVar 1) (EVar 1)) (EVar 2)))).

Definition term_Z : exp := ELam 0 (EApp term_M term_M).

(** [\n. if n = 0 then 1 else n * r (n - 1)] *)
Definition term_F : exp :=
  ELam 4 (EIf (EPrim op_eq (EVar 4) (ENat 0))
            (ENat 1)
            (EPrim N.mul (EVar 4) (EApp (EVar 3) (EPrim N.sub (EVar 4) (ENat 1))))).

Definition term_H : exp := ELam 3 term_F.

Definition term_fact : exp := EApp term_Z term_H.

Definition factorial (n : nat) : N := N.of_nat (Factorial.fact n).

Definition Ft (n : nat) : val := VFun [(VNat (N.of_nat n), VNat (factorial n))].

Fixpoint Ht (n : nat) : func :=
  match n with
  | O => [(VFun [], Ft 0)]
  | S k => (Ft k, Ft (S k)) :: Ht k
  end.

Fixpoint Mt (n : nat) : func :=
  match n with
  | O => []
  | S k => (VFun (Mt k), Ft k) :: Mt k
  end.

Definition Zt (n : nat) : val := VFun [(VFun (Ht n), Ft n)].
