(** * The declarative semantics

    The twin of the AFP's theories [DeclSemAsDenotFSet] and
    [RelationalSemFSet]. *)

From Certify Require Export Values.
Local Open Scope N_scope.

(** [E e rho v]: the element [v] is in the meaning of [e]. *)
Fixpoint E (e : exp) (rho : env) (v : val) {struct e} : Prop :=
  match e with
  | ENat n => v = VNat n
  | EVar x => exists v', lookup rho x = Some v' /\ v ⊑ v'
  | ELam x e =>
      exists t, v = VFun t /\ forall v1 v2, In (v1, v2) t -> E e ((x, v1) :: rho) v2
  | EApp e1 e2 =>
      exists t v2 v2' v3',
        E e1 rho (VFun t) /\ E e2 rho v2 /\ In (v2', v3') t /\ v2' ⊑ v2 /\ v ⊑ v3'
  | EPrim f e1 e2 =>
      exists n1 n2, E e1 rho (VNat n1) /\ E e2 rho (VNat n2) /\ v = VNat (f n1 n2)
  | EIf e1 e2 e3 =>
      exists n, E e1 rho (VNat n) /\ (n = 0 -> E e3 rho v) /\ (n <> 0 -> E e2 rho v)
  end.

(** The AFP's [E e = E e'], pointwise: that needs no extensionality axiom. *)
Definition same_meaning (e e' : exp) : Prop :=
  forall rho v, E e rho v <-> E e' rho v.

(** The same semantics as inference rules. *)
Inductive rel_sem : env -> exp -> val -> Prop :=
| rnat rho n : rel_sem rho (ENat n) (VNat n)
| rprim rho f e1 e2 n1 n2 :
    rel_sem rho e1 (VNat n1) -> rel_sem rho e2 (VNat n2) ->
    rel_sem rho (EPrim f e1 e2) (VNat (f n1 n2))
| rvar rho x v v' : lookup rho x = Some v' -> v ⊑ v' -> rel_sem rho (EVar x) v
| rlam rho x e t :
    (forall v v', In (v, v') t -> rel_sem ((x, v) :: rho) e v') ->
    rel_sem rho (ELam x e) (VFun t)
| rapp rho e1 e2 t v2 v3 v3' v :
    rel_sem rho e1 (VFun t) -> rel_sem rho e2 v2 ->
    In (v3, v3') t -> v3 ⊑ v2 -> v ⊑ v3' ->
    rel_sem rho (EApp e1 e2) v
| rifnz rho e1 e2 e3 n v :
    rel_sem rho e1 (VNat n) -> n <> 0 -> rel_sem rho e2 v ->
    rel_sem rho (EIf e1 e2 e3) v
| rifz rho e1 e2 e3 v :
    rel_sem rho e1 (VNat 0) -> rel_sem rho e3 v ->
    rel_sem rho (EIf e1 e2 e3) v.
