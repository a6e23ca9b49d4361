(** * First-order terms

    [exp] holds functions, so two expressions cannot be compared. The checkers
    work on this copy of the syntax, and [embed] leads back. *)

From Certify Require Export Lambda.
Local Open Scope N_scope.

(** Unlike [andb], this skips its right side under [vm_compute]. *)
Notation "a &&& b" := (if a then b else false) (at level 40, left associativity, only parsing).

(** Sequencing of steps that may fail. *)
Notation "'let?' x := a 'in' b" := (match a with Some x => b | None => None end)
  (at level 200, x pattern, a at level 200, b at level 200, only parsing).

Inductive operator : Set :=
| Plus | Minus | Times | Quotient | Remainder
| Equal | Unequal | Less | AtMost | Greater | AtLeast.

Definition operation (o : operator) : N -> N -> N :=
  match o with
  | Plus => N.add | Minus => N.sub | Times => N.mul | Quotient => N.div | Remainder => N.modulo
  | Equal => op_eq | Unequal => op_ne
  | Less => op_lt | AtMost => op_le | Greater => op_gt | AtLeast => op_ge
  end.

Scheme Equality for operator.

(** [Closed d t] stands for [t], and promises that [t] is closed. It marks the
    uses of definition number [d]. A replay also puts it around each value that
    it substitutes, so that no later substitution walks that value again. *)
Inductive term : Set :=
| Var (x : name)
| Num (n : N)
| Lam (x : name) (t : term)
| App (t1 t2 : term)
| Prim (o : operator) (t1 t2 : term)
| Cond (t1 t2 t3 : term)
| Closed (d : N) (t : term).

Fixpoint embed (t : term) : exp :=
  match t with
  | Var x => EVar x
  | Num n => ENat n
  | Lam x t => ELam x (embed t)
  | App t1 t2 => EApp (embed t1) (embed t2)
  | Prim o t1 t2 => EPrim (operation o) (embed t1) (embed t2)
  | Cond t1 t2 t3 => EIf (embed t1) (embed t2) (embed t3)
  | Closed _ t => embed t
  end.

(** A term without the marks around it. *)
Fixpoint expose (t : term) : term :=
  match t with Closed _ t => expose t | _ => t end.

(** The free variables, taking the marks at their word. *)
Fixpoint free (t : term) : list name :=
  match t with
  | Var x => [x]
  | Num _ | Closed _ _ => []
  | Lam x t => without x (free t)
  | App t1 t2 | Prim _ t1 t2 => free t1 ++ free t2
  | Cond t1 t2 t3 => free t1 ++ free t2 ++ free t3
  end.

Definition is_nil {A : Type} (xs : list A) : bool :=
  match xs with [] => true | _ :: _ => false end.

(** Every mark keeps its promise. *)
Fixpoint well_marked (t : term) : bool :=
  match t with
  | Var _ | Num _ => true
  | Lam _ t => well_marked t
  | App t1 t2 | Prim _ t1 t2 => well_marked t1 &&& well_marked t2
  | Cond t1 t2 t3 => well_marked t1 &&& well_marked t2 &&& well_marked t3
  | Closed _ t => well_marked t &&& is_nil (free t)
  end.

Definition closed_term (t : term) : bool := well_marked t &&& is_nil (free t).

(** Whether some lambda of [t] binds [x]. *)
Fixpoint binds (x : name) (t : term) : bool :=
  match t with
  | Var _ | Num _ => false
  | Lam y t => (x =? y) || binds x t
  | App t1 t2 | Prim _ t1 t2 => binds x t1 || binds x t2
  | Cond t1 t2 t3 => binds x t1 || binds x t2 || binds x t3
  | Closed _ t => binds x t
  end.

(** [subst], which stops at the marks. *)
Fixpoint substitute (x : name) (v t : term) : term :=
  match t with
  | Var y => if x =? y then v else t
  | Num _ | Closed _ _ => t
  | Lam y b => if x =? y then t else Lam y (substitute x v b)
  | App t1 t2 => App (substitute x v t1) (substitute x v t2)
  | Prim o t1 t2 => Prim o (substitute x v t1) (substitute x v t2)
  | Cond t1 t2 t3 => Cond (substitute x v t1) (substitute x v t2) (substitute x v t3)
  end.

(** Equality, bound names included and marks aside. *)
Fixpoint same_term (t u : term) : bool :=
  match t, expose u with
  | Closed _ t, u => same_term t u
  | Var x, Var y => x =? y
  | Num m, Num n => m =? n
  | Lam x t, Lam y u => (x =? y) &&& same_term t u
  | App t1 t2, App u1 u2 => same_term t1 u1 &&& same_term t2 u2
  | Prim o t1 t2, Prim p u1 u2 => operator_beq o p &&& same_term t1 u1 &&& same_term t2 u2
  | Cond t1 t2 t3, Cond u1 u2 u3 => same_term t1 u1 &&& same_term t2 u2 &&& same_term t3 u3
  | _, _ => false
  end.

Definition is_number_or_lambda (t : term) : bool :=
  match expose t with Num _ | Lam _ _ => true | _ => false end.
