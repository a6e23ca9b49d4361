(** * Section 3.1: is a meaning closed under unions? *)

From Certify Require Export Denotation.
Local Open Scope N_scope.

(** Any two elements of [P] have a join, and it is in [P]. *)
Definition closed_under_joins (P : val -> Prop) : Prop :=
  forall v1 v2, P v1 -> P v2 -> exists v, join v1 v2 = Some v /\ P v.

(** Two elements could describe one value: they are the same number, or tables
    that map consistent inputs to consistent outputs. *)
Fixpoint consistent (v w : val) {struct v} : Prop :=
  match v, w with
  | VNat m, VNat n => m = n
  | VFun s, VFun t =>
      fold_right and True
        (map (fun '(a, b) => forall a' b', In (a', b') t -> consistent a a' -> consistent b b') s)
  | _, _ => False
  end.

Definition consistent_envs (rho rho' : env) : Prop :=
  forall x v v', lookup rho x = Some v -> lookup rho' x = Some v' -> consistent v v'.

(** [{0 ↦ 1, 0 ↦ 2}], which is not a function. *)
Definition two_answers : val := VFun [(VNat 0, VNat 1); (VNat 0, VNat 2)].

(** [{n ↦ n}] *)
Definition fixes (n : N) : val := VFun [(VNat n, VNat n)].

(** A part of the identity, which knows it on [{1 ↦ 1}] and on [{2 ↦ 2}] but not on their union. *)
Definition part_of_identity : val := VFun [(fixes 1, fixes 1); (fixes 2, fixes 2)].

Definition identity : exp := ELam 1 (EVar 1).
