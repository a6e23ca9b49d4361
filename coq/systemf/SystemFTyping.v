(** * System F: checking a typing derivation *)

From Coq Require Import Arith List NArith.
From Certify Require Import SystemFTerms SystemFRows.
Import ListNotations.

(** ** Derivations *)

Inductive rule : Type :=
| ByNat | ByVar | ByLam | ByApp | ByFix | ByAbs | ByInst | ByPrim | ByIf.

(** A derivation gives each node's rule and type. The contexts and the subterms
    follow from the term that it is checked against. *)
Inductive derivation : Type :=
| Derive (r : rule) (conclusion : ty) (premises : list derivation).

(** In a certificate, types and steps are rows numbered from 0. *)
Inductive type_row : Type :=
| RowVar (i : N)
| RowNat
| RowArrow (a b : N)
| RowForall (a : N).

Inductive step_row : Type :=
| Step (r : rule) (conclusion : N) (premises : list N).

Definition read_type (types : store ty) (_ : N) (r : type_row) : option ty :=
  match r with
  | RowVar i => Some (TVar (N.to_nat i))
  | RowNat => Some TNat
  | RowArrow a b => let? A := get types a in let? B := get types b in Some (Arrow A B)
  | RowForall a => let? A := get types a in Some (Forall A)
  end.

Fixpoint get_all (steps : store derivation) (ks : list N) : option (list derivation) :=
  match ks with
  | [] => Some []
  | k :: ks => let? d := get steps k in let? ds := get_all steps ks in Some (d :: ds)
  end.

Definition read_step (types : store ty) (steps : store derivation) (_ : N) (s : step_row)
    : option derivation :=
  let (r, conclusion, premises) := s in
  let? A := get types conclusion in
  let? ds := get_all steps premises in
  Some (Derive r A ds).

(** The last step is the root. *)
Definition read_derivation (types : list type_row) (steps : list step_row) : option derivation :=
  let? types' := load read_type 0 types nothing in
  let? steps' := load (read_step types') 0 steps nothing in
  get steps' (N.of_nat (pred (length steps))).

(** ** The checker *)

Fixpoint ty_eqb (A B : ty) : bool :=
  match A, B with
  | TVar i, TVar j => i =? j
  | TNat, TNat => true
  | Arrow A1 A2, Arrow B1 B2 => if ty_eqb A1 B1 then ty_eqb A2 B2 else false
  | Forall A, Forall B => ty_eqb A B
  | _, _ => false
  end.

(** [require A B k] goes on to [k] if the two types are equal. *)
Definition require (A B : ty) (k : option ty) : option ty := if ty_eqb A B then k else None.

(** [concludes G e d] is the conclusion of [d], if [d] derives it for [e]. *)
Fixpoint concludes (G : tyctx) (e : exp) (d : derivation) : option ty :=
  let (r, conclusion, premises) := d in
  let? C :=
    match e, r, premises with
    | ENat _, ByNat, [] => Some TNat
    | EVar x, ByVar, [] => lookup G x
    | ELam A e, ByLam, [d] => option_map (Arrow A) (concludes (push_ty A G) e d)
    | EApp e1 e2, ByApp, [d1; d2] =>
        match concludes G e1 d1, concludes G e2 d2 with
        | Some (Arrow A B), Some A' => require A A' (Some B)
        | _, _ => None
        end
    | EFix (Arrow _ _ as F) e, ByFix, [d] =>
        let? F' := concludes (push_ty F G) e d in require F F' (Some F)
    | EAbs e, ByAbs, [d] => option_map Forall (concludes (push_tyvar G) e d)
    | EInst e B, ByInst, [d] =>
        match concludes G e d with
        | Some (Forall A) => Some (subst 0 B A)
        | _ => None
        end
    | EPrim _ e1 e2, ByPrim, [d1; d2] =>
        match concludes G e1 d1, concludes G e2 d2 with
        | Some TNat, Some TNat => Some TNat
        | _, _ => None
        end
    | EIf e1 e2 e3, ByIf, [d1; d2; d3] =>
        match concludes G e1 d1, concludes G e2 d2, concludes G e3 d3 with
        | Some TNat, Some A, Some A' => require A A' (Some A)
        | _, _, _ => None
        end
    | _, _, _ => None
    end in
  require C conclusion (Some C).

(** Do these rows derive the type [A] for the closed term [e]? *)
Definition check_typing (e : exp) (A : ty) (types : list type_row) (steps : list step_row) : bool :=
  match (let? d := read_derivation types steps in concludes ([], 0) e d) with
  | Some C => ty_eqb C A
  | None => false
  end.
