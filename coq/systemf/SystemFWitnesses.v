(** * System F: checking a witness

    A witness is a derivation in the equations of [E]. *)

From Coq Require Import List NArith.
From Certify Require Import SystemFTerms SystemFSemantics SystemFRows SystemFTables SystemFBounds.
Import ListNotations.
Local Open Scope N_scope.

Section Checker.
  Variable rows : store row.
  Variable chains : store (store unit).
  Variable size : nat.

  Definition hints : Type := list N.

  (** A body, waiting for the element of its variable. It returns the hints
      that it did not use. *)
  Definition body : Type := element -> hints -> option (element * hints).

  (** Check that the body maps [a] to at least [b]. *)
  Definition maps (f : body) (a b : element) (hs : hints) : option hints :=
    let? (r, hs) := f a hs in if below rows chains size b r then Some hs else None.

  (** A lambda justifies each row of its table. *)
  Fixpoint entries (f : body) (rs : list row) (hs : hints) : option hints :=
    match rs with
    | [] => Some hs
    | r :: rs => let? hs := maps f (input r) (output r) hs in entries f rs hs
    end.

  (** The tables before the next 0, and the hints after it. *)
  Fixpoint until_zero (hs : hints) : option (list N * hints) :=
    match hs with
    | [] => None
    | 0 :: hs => Some ([], hs)
    | k :: hs =>
        if is_table rows k then let? (ks, hs) := until_zero hs in Some (k :: ks, hs) else None
    end.

  (** The body of a [fix] takes each iterate to the next. *)
  Fixpoint iterates (f : body) (k : N) (ks : list N) (hs : hints) : option (element * hints) :=
    match ks with
    | [] => Some (Tab k, hs)
    | k' :: ks => let? hs := maps f (Tab k) (Tab k') hs in iterates f k' ks hs
    end.

  (** If there are bounds, each type abstraction takes a hint, which is 0 unless its body is empty. *)
  Variable functions : option (N -> cases).

  Fixpoint infer_with (e : exp) (rho : list element) (hs : hints) : option (element * hints) :=
    match e with
    | ENat n => Some (Num n, hs)
    | EVar x => let? a := nth_error rho x in Some (a, hs)
    | ELam _ e =>
        match hs with
        | k :: hs =>
            if is_table rows k
            then let? hs := entries (fun a => infer_with e (a :: rho)) (chain rows size k) hs in
                 Some (Tab k, hs)
            else None
        | [] => None
        end
    | EApp e1 e2 =>
        let? (f, hs) := infer_with e1 rho hs in
        let? (a, hs) := infer_with e2 rho hs in
        match f, hs with
        | Tab k, j :: hs =>
            let? r := get rows j in
            if (within chains j k && below rows chains size (input r) a)%bool
            then Some (output r, hs) else None
        | _, _ => None
        end
    | EFix _ e =>
        let? (ks, hs) := until_zero hs in iterates (fun a => infer_with e (a :: rho)) 0 ks hs
    | EAbs e =>
        let full hs := let? (a, hs) := infer_with e rho hs in Some (Thunk a, hs) in
        match functions, hs with
        | None, _ => full hs
        | Some _, 0 :: hs => full hs
        | Some cases_of, _ :: hs =>
            match bounds (chain rows size) cases_of e (map bound_of rho) hs with
            | Some (Nothing, hs) => Some (Hollow, hs)
            | _ => None
            end
        | Some _, [] => None
        end
    | EInst e _ =>
        match infer_with e rho hs with
        | Some (Thunk a, hs) => Some (a, hs)
        | _ => None
        end
    | EPrim f e1 e2 =>
        let? (a, hs) := infer_with e1 rho hs in
        let? (b, hs) := infer_with e2 rho hs in
        match a, b with
        | Num m, Num n => Some (Num (f m n), hs)
        | _, _ => None
        end
    | EIf e1 e2 e3 =>
        match infer_with e1 rho hs with
        | Some (Num 0, hs) => infer_with e3 rho hs
        | Some (Num _, hs) => infer_with e2 rho hs
        | _ => None
        end
    end.
End Checker.

Definition infer (rows : store row) (chains : store (store unit)) (size : nat)
    : exp -> list element -> hints -> option (element * hints) :=
  infer_with rows chains size None.

(** The element of a statement is a number, the empty table or [Abs None], under any number
    of thunks. It is below [a] if it has the same shape. *)
Fixpoint states (v : val) (a : element) : bool :=
  match v, a with
  | VNat m, Num n => m =? n
  | Fun [], Tab _ => true
  | Abs (Some v), Thunk a => states v a
  | Abs None, Hollow => true
  | _, _ => false
  end.

(** Do these rows and hints show that [v] is an element of the closed term [e]? *)
Definition check_with (functions : option (N -> cases)) (e : exp) (v : val) (tables : list row)
    (hs : hints) : bool :=
  let size := length tables in
  match (let? rows := load (read_row (N.of_nat size)) 1 tables nothing in
         let? chains := load (read_chain rows) 1 tables nothing in
         infer_with rows chains size functions e [] hs) with
  | Some (a, []) => states v a
  | _ => false
  end.

Definition check_witness : exp -> val -> list row -> hints -> bool := check_with None.
