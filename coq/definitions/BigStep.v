(** * Evaluation with closures

    The twin of the AFP's theory [BigStepLam]. *)

From Certify Require Export SmallStep.
Local Open Scope N_scope.

(** A number, or a lambda with the environment that it was evaluated in. *)
Inductive bval : Set :=
| BNat (n : N)
| BClos (x : name) (e : exp) (rho : list (name * bval)).

Definition benv : Set := list (name * bval).

(** [eval rho e v]: in [rho], [e] evaluates to [v]. *)
Inductive eval : benv -> exp -> bval -> Prop :=
| eval_nat rho n : eval rho (ENat n) (BNat n)
| eval_var rho x v : lookup rho x = Some v -> eval rho (EVar x) v
| eval_lam rho x e : eval rho (ELam x e) (BClos x e rho)
| eval_app rho e1 e2 x e rho' arg v :
    eval rho e1 (BClos x e rho') -> eval rho e2 arg ->
    eval ((x, arg) :: rho') e v ->
    eval rho (EApp e1 e2) v
| eval_prim rho f e1 e2 n1 n2 :
    eval rho e1 (BNat n1) -> eval rho e2 (BNat n2) ->
    eval rho (EPrim f e1 e2) (BNat (f n1 n2))
| eval_if0 rho e1 e2 e3 v :
    eval rho e1 (BNat 0) -> eval rho e3 v ->
    eval rho (EIf e1 e2 e3) v
| eval_if1 rho e1 e2 e3 n v :
    eval rho e1 (BNat n) -> n <> 0 -> eval rho e2 v ->
    eval rho (EIf e1 e2 e3) v.

(** What can be seen of a result. *)
Definition bs_observe (v : bval) : obs :=
  match v with
  | BNat n => ONat n
  | BClos _ _ _ => OFun
  end.
