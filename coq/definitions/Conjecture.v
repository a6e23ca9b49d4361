(** * The conjecture that the older models are equivalent to tables *)

From Certify Require Export Denotation Models.
Local Open Scope N_scope.

(** The paper conjectures that [E_plotkin] and [E_engeler] are equivalent to
    [E]. The least that this can mean is that they give closed programs the same
    numbers. *)
Definition agrees_on_numbers {elt binding : Type}
    (num : N -> elt) (M : exp -> list binding -> elt -> Prop) : Prop :=
  forall e n, closed e -> (M e [] (num n) <-> E e [] (VNat n)).

(** A second test is that the same closed programs have a meaning at all. *)
Definition agrees_on_termination {elt binding : Type}
    (M : exp -> list binding -> elt -> Prop) : Prop :=
  forall e, closed e -> ((exists d, M e [] d) <-> (exists v, E e [] v)).

(** The counterexamples are [(\u. 7) Omega], which diverges, and
    [(\u. 7) (\x. Omega)], which gives 7. *)
Definition Omega : exp :=
  EApp (ELam 0 (EApp (EVar 0) (EVar 0))) (ELam 0 (EApp (EVar 0) (EVar 0))).
Definition drop_loop : exp := EApp (ELam 0 (ENat 7)) Omega.
Definition drop_thunk : exp := EApp (ELam 0 (ENat 7)) (ELam 0 Omega).

(** ** The repairs *)

(** The strict models differ in one place: an argument's approximation may not
    be empty. *)
Fixpoint E_plotkin_strict (e : exp) (rho : list (name * list plotkin)) (d : plotkin) : Prop :=
  match e with
  | ELam x e => exists D D', d = PPair D D' /\ all_in D' (E_plotkin_strict e ((x, D) :: rho))
  | EApp e1 e2 =>
      exists D D', D <> [] /\
        E_plotkin_strict e1 rho (PPair D D') /\ all_in D (E_plotkin_strict e2 rho) /\ In d D'
  | EVar x => var_clause plotkin_eq rho x d
  | ENat n => d = PNum n
  | EPrim f e1 e2 => prim_clause PNum f (E_plotkin_strict e1 rho) (E_plotkin_strict e2 rho) d
  | EIf e1 e2 e3 =>
      if_clause PNum
        (E_plotkin_strict e1 rho) (E_plotkin_strict e2 rho) (E_plotkin_strict e3 rho) d
  end.

(** In Engeler's model a function that never returns has no element, so the
    strict model cannot pass it as an argument. The marked model also gives every
    lambda the elements [marks]. One is enough: a pair with no input, which no
    strict application can use. *)
Fixpoint E_engeler_with (marks : list engeler)
    (e : exp) (rho : list (name * list engeler)) (d : engeler) : Prop :=
  let M := E_engeler_with marks in
  match e with
  | ELam x e => In d marks \/ exists D d', d = EPair D d' /\ M e ((x, D) :: rho) d'
  | EApp e1 e2 => exists D, D <> [] /\ M e1 rho (EPair D d) /\ all_in D (M e2 rho)
  | EVar x => var_clause engeler_eq rho x d
  | ENat n => d = ENum n
  | EPrim f e1 e2 => prim_clause ENum f (M e1 rho) (M e2 rho) d
  | EIf e1 e2 e3 => if_clause ENum (M e1 rho) (M e2 rho) (M e3 rho) d
  end.

Definition function_mark : engeler := EPair [] (ENum 0).

Definition E_engeler_strict : exp -> list (name * list engeler) -> engeler -> Prop :=
  E_engeler_with [].

Definition E_engeler_marked : exp -> list (name * list engeler) -> engeler -> Prop :=
  E_engeler_with [function_mark].
