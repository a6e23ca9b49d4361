(** * Numbers and finite tables

    The twin of the AFP's theories [ValuesFSet] and [Values]. *)

From Certify Require Export Lambda.

(** A function is approximated by a finite table of inputs and outputs. *)
Inductive val : Set :=
| VNat (n : N)
| VFun (t : list (val * val)).

Definition func : Set := list (val * val).

(** One table is below another if the second has each entry of the first.
    Entries are compared up to [⊑] in both directions, so that order and
    repetition count for nothing at any depth: the lists are finite sets. *)
Reserved Infix "⊑" (at level 70, no associativity).
Inductive val_le : val -> val -> Prop :=
| vnat_le n : VNat n ⊑ VNat n
| vfun_le t1 t2 :
    (forall a b, In (a, b) t1 ->
       exists a' b', In (a', b') t2 /\ (a ⊑ a' /\ a' ⊑ a) /\ (b ⊑ b' /\ b' ⊑ b)) ->
    VFun t1 ⊑ VFun t2
where "v ⊑ v'" := (val_le v v').

(** Equality as finite sets. *)
Definition val_eq (v v' : val) : Prop := v ⊑ v' /\ v' ⊑ v.

(** The least upper bound, for two tables or two equal numbers. *)
Definition join (v1 v2 : val) : option val :=
  match v1, v2 with
  | VNat n1, VNat n2 => if N.eqb n1 n2 then Some (VNat n1) else None
  | VFun t1, VFun t2 => Some (VFun (t1 ++ t2))
  | _, _ => None
  end.

Definition env : Set := list (name * val).

(** [rho'] binds each variable of [rho], to at least as much. *)
Definition env_le (rho rho' : env) : Prop :=
  forall x v, lookup rho x = Some v -> exists v', lookup rho' x = Some v' /\ v ⊑ v'.
