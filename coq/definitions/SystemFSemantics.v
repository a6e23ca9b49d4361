(** * System F with general recursion: the meanings of terms and types

    Figures 10 and 11 of Siek's paper. A set of elements is a predicate. *)

From Coq Require Import List NArith.
From Certify Require Import SystemFTerms.
Import ListNotations.

(** ** Elements *)

(** An element is a number, a finite table, a thunk or a type error. The thunk
    [Abs None] stands for a type abstraction whose body has no element. *)
Inductive val : Type :=
| VNat (n : N)
| Fun (t : list (val * val))
| Abs (o : option val)
| Wrong.

(** The order: a table is below those that have all of its entries. As in
    [Values], entries are compared by the order in both directions, so the lists
    are finite sets at every depth. [le_fun] is the special case of [le_table] in
    which the entries are written alike. *)
Inductive val_le : val -> val -> Prop :=
| le_nat n : val_le (VNat n) (VNat n)
| le_fun t t' : incl t t' -> val_le (Fun t) (Fun t')
| le_table t t' :
    (forall a b, In (a, b) t -> exists a' b',
       In (a', b') t' /\ (val_le a a' /\ val_le a' a) /\ (val_le b b' /\ val_le b' b)) ->
    val_le (Fun t) (Fun t')
| le_none : val_le (Abs None) (Abs None)
| le_some v v' : val_le v v' -> val_le (Abs (Some v)) (Abs (Some v'))
| le_wrong : val_le Wrong Wrong.

(** Equality as finite sets: the AFP's [=]. *)
Definition val_eq (v v' : val) : Prop := val_le v v' /\ val_le v' v.

(** ** The meaning of a term *)

Definition env : Type := list val.

(** [bind m k] runs [k] on each element of [m], except that an error in [m]
    is an error of the whole. *)
Definition bind (m : val -> Prop) (k : val -> val -> Prop) (v : val) : Prop :=
  (exists u, m u /\ u <> Wrong /\ k u v) \/ (v = Wrong /\ m Wrong).

(** The finite iterates of a function body, starting from the empty table. *)
Inductive iterate (body : env -> val -> Prop) (rho : env) : val -> Prop :=
| iterate_none : iterate body rho (Fun [])
| iterate_again f f' : iterate body rho f -> body (f :: rho) f' -> iterate body rho f'.

(** [E e rho v] says that [v] is an element of the meaning of [e] in [rho]. *)
Fixpoint E (e : exp) (rho : env) (v : val) : Prop :=
  match e with
  | ENat n => v = VNat n
  | EVar x => val_le v (nth x rho Wrong)
  | ELam _ e =>
      exists t, v = Fun t /\
        forall a b, In (a, b) t -> exists r, E e (a :: rho) r /\ val_le b r
  | EApp e1 e2 =>
      bind (E e1 rho) (fun v1 => bind (E e2 rho) (fun v2 v =>
        match v1 with
        | Fun t => exists a b, In (a, b) t /\ val_le a v2 /\ val_le v b
        | _ => v = Wrong
        end)) v
  | EFix _ e => iterate (E e) rho v
  | EAbs e =>
      (exists u, v = Abs (Some u) /\ E e rho u) \/
      (v = Abs None /\ forall u, ~ E e rho u)
  | EInst e _ =>
      bind (E e rho) (fun v1 v =>
        match v1 with
        | Abs None => False
        | Abs (Some u) => val_le v u
        | _ => v = Wrong
        end) v
  | EPrim f e1 e2 =>
      bind (E e1 rho) (fun v1 => bind (E e2 rho) (fun v2 v =>
        match v1, v2 with
        | VNat m, VNat n => v = VNat (f m n)
        | _, _ => v = Wrong
        end)) v
  | EIf e1 e2 e3 =>
      bind (E e1 rho) (fun v1 v =>
        match v1 with
        | VNat 0%N => E e3 rho v
        | VNat _ => E e2 rho v
        | _ => v = Wrong
        end) v
  end.

(** ** The meaning of a type *)

(** A type variable may stand for any set of elements. *)
Definition tyenv : Type := list (val -> Prop).

(** [T A eta v] says that [v] is an element of the type [A]. *)
Fixpoint T (A : ty) (eta : tyenv) (v : val) : Prop :=
  match A with
  | TNat => exists n, v = VNat n
  | TVar i =>
      match nth_error eta i with
      | Some V => exists u, V u /\ val_le v u /\ v <> Wrong
      | None => False
      end
  | Arrow A B =>
      exists t, v = Fun t /\
        forall a b, In (a, b) t -> T A eta a -> exists r, T B eta r /\ val_le b r
  | Forall A =>
      (exists u, v = Abs (Some u) /\ forall V, T A (V :: eta) u) \/ v = Abs None
  end.

(** Environments for terms and for types that together fit a context. *)
Inductive wfenv : env -> tyenv -> tyctx -> Prop :=
| wfnil : wfenv [] [] ([], 0)
| wfvbind rho eta G v A :
    wfenv rho eta G -> T A eta v -> wfenv (v :: rho) eta (push_ty A G)
| wftbind rho eta G V :
    wfenv rho eta G -> wfenv rho (V :: eta) (push_tyvar G).
