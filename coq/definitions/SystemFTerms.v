(** * System F with general recursion: syntax and type system

    Figure 9 of Siek's "Revisiting Elementary Denotational Semantics", with a
    conditional added. Both kinds of variable are de Bruijn indices. *)

From Coq Require Import Arith List NArith.
Import ListNotations.

(** ** Syntax *)

Inductive ty : Type :=
| TVar (i : nat)
| TNat
| Arrow (A B : ty)
| Forall (A : ty).

(** [ELam] and [EFix] bind a term variable, and [EAbs] a type variable. *)
Inductive exp : Type :=
| EVar (x : nat)
| ENat (n : N)
| ELam (A : ty) (e : exp)
| EApp (e1 e2 : exp)
| EAbs (e : exp)
| EInst (e : exp) (A : ty)
| EFix (A : ty) (e : exp)
| EPrim (f : N -> N -> N) (e1 e2 : exp)
| EIf (e1 e2 e3 : exp).

(** ** Substitution in types *)

(** [shift k c A] adds [k] to each index of [A] that is at least [c]. *)
Fixpoint shift (k c : nat) (A : ty) : ty :=
  match A with
  | TVar i => if c <=? i then TVar (i + k) else TVar i
  | TNat => TNat
  | Arrow A B => Arrow (shift k c A) (shift k c B)
  | Forall A => Forall (shift k (S c) A)
  end.

(** [subst k B A] puts [B] for index [k] of [A], and closes the gap. *)
Fixpoint subst (k : nat) (B A : ty) : ty :=
  match A with
  | TVar i => if k =? i then B else if k <? i then TVar (i - 1) else TVar i
  | TNat => TNat
  | Arrow A1 A2 => Arrow (subst k B A1) (subst k B A2)
  | Forall A => Forall (subst (S k) (shift 1 0 B) A)
  end.

(** ** Contexts *)

(** A context counts the type variables in scope. With each term variable it
    keeps the type and what the count was at the variable's binder. *)
Definition tyctx : Type := list (ty * nat) * nat.

Definition push_ty (A : ty) (G : tyctx) : tyctx := ((A, snd G) :: fst G, snd G).

Definition push_tyvar (G : tyctx) : tyctx := (fst G, S (snd G)).

(** A variable's type moves past the type variables that were bound since. *)
Definition lookup (G : tyctx) (x : nat) : option ty :=
  match nth_error (fst G) x with
  | Some (A, level) => Some (shift (snd G - level) 0 A)
  | None => None
  end.

(** ** The typing judgment *)

Inductive well_typed : tyctx -> exp -> ty -> Prop :=
| wtnat G n :
    well_typed G (ENat n) TNat
| wtvar G x A :
    lookup G x = Some A ->
    well_typed G (EVar x) A
| wtapp G e1 e2 A B :
    well_typed G e1 (Arrow A B) -> well_typed G e2 A ->
    well_typed G (EApp e1 e2) B
| wtlam G e A B :
    well_typed (push_ty A G) e B ->
    well_typed G (ELam A e) (Arrow A B)
| wtfix G e A B :
    well_typed (push_ty (Arrow A B) G) e (Arrow A B) ->
    well_typed G (EFix (Arrow A B) e) (Arrow A B)
| wtabs G e A :
    well_typed (push_tyvar G) e A ->
    well_typed G (EAbs e) (Forall A)
| wtinst G e A B :
    well_typed G e (Forall A) ->
    well_typed G (EInst e B) (subst 0 B A)
| wtprim G f e1 e2 :
    well_typed G e1 TNat -> well_typed G e2 TNat ->
    well_typed G (EPrim f e1 e2) TNat
| wtif G e1 e2 e3 A :
    well_typed G e1 TNat -> well_typed G e2 A -> well_typed G e3 A ->
    well_typed G (EIf e1 e2 e3) A.
