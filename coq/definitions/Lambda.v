(** * Syntax

    The twin of the AFP's theory [Lambda]. *)

From Coq Require Export BinNat List.
Export ListNotations.
Local Open Scope N_scope.

(** A variable is a number. *)
Definition name : Set := N.
Bind Scope N_scope with name.

(** An operator is any function on two numbers, so expressions have no
    decidable equality. *)
Inductive exp : Set :=
| EVar (x : name)
| ENat (n : N)
| ELam (x : name) (e : exp)
| EApp (e1 e2 : exp)
| EPrim (f : N -> N -> N) (e1 e2 : exp)
| EIf (e1 e2 e3 : exp).

(** The first binding of [x] in an environment. *)
Fixpoint lookup {A : Type} (env : list (name * A)) (x : name) : option A :=
  match env with
  | [] => None
  | (y, v) :: rest => if x =? y then Some v else lookup rest x
  end.

(** Sets of variables are lists. Only membership and emptiness matter. *)
Definition without (x : name) (xs : list name) : list name :=
  filter (fun y => negb (x =? y)) xs.

(** The free variables. *)
Fixpoint FV (e : exp) : list name :=
  match e with
  | EVar x => [x]
  | ENat _ => []
  | ELam x e => without x (FV e)
  | EApp e1 e2 | EPrim _ e1 e2 => FV e1 ++ FV e2
  | EIf e1 e2 e3 => FV e1 ++ FV e2 ++ FV e3
  end.

(** The variables that some lambda binds. *)
Fixpoint BV (e : exp) : list name :=
  match e with
  | EVar _ | ENat _ => []
  | ELam x e => x :: BV e
  | EApp e1 e2 | EPrim _ e1 e2 => BV e1 ++ BV e2
  | EIf e1 e2 e3 => BV e1 ++ BV e2 ++ BV e3
  end.

Definition closed (e : exp) : Prop := FV e = [].

(** ** The operators of the input language

    Arithmetic is [N.add], [N.sub], [N.mul], [N.div] and [N.modulo]. A
    comparison gives 1 or 0. *)

Definition op_eq (m n : N) : N := if m =? n then 1 else 0.
Definition op_ne (m n : N) : N := if m =? n then 0 else 1.
Definition op_lt (m n : N) : N := if m <? n then 1 else 0.
Definition op_le (m n : N) : N := if m <=? n then 1 else 0.
Definition op_gt (m n : N) : N := if n <? m then 1 else 0.
Definition op_ge (m n : N) : N := if n <=? m then 1 else 0.
