(** * System F: that a term has no element

    The evidence bounds each lambda and [fix] from above: on an input in this set, its output is in
    that one. The sets may refer to any function, in circles too, so a call that never returns can
    have the result [Nothing]. *)

From Coq Require Import List NArith.
From Certify Require Import SystemFTerms SystemFRows SystemFTables.
Import ListNotations.
Local Open Scope N_scope.

(** A set of elements. None has [Wrong]. *)
Inductive bound : Type :=
| Nothing
| Exactly (n : N)
| Below (table : N)
| Keeping (function : N)
| Delayed (b : bound).

Definition cases : Type := list (bound * bound).

Fixpoint bound_of (a : element) : bound :=
  match a with
  | Num n => Exactly n
  | Tab k => Below k
  | Thunk a => Delayed (bound_of a)
  | Hollow => Delayed Nothing
  end.

Fixpoint bound_eqb (x y : bound) : bool :=
  match x, y with
  | Nothing, Nothing => true
  | Exactly m, Exactly n | Below m, Below n | Keeping m, Keeping n => m =? n
  | Delayed x, Delayed y => bound_eqb x y
  | _, _ => false
  end.

Definition included (x y : bound) : bool := match x with Nothing => true | _ => bound_eqb x y end.

Definition callable (f : bound) : bool := match f with Below _ | Keeping _ => true | _ => false end.

Definition other_number (input : element) (x : bound) : bool :=
  match input, x with Num m, Exactly n => negb (m =? n) | _, _ => false end.

(** The one output of the rows that may be for [x]. *)
Fixpoint look_up (rs : list row) (x : bound) : option bound :=
  match rs with
  | [] => Some Nothing
  | r :: rs =>
      let? others := look_up rs x in
      if other_number (input r) x then Some others
      else if included others (bound_of (output r)) then Some (bound_of (output r)) else None
  end.

(** From the hints, a term's bound and the hints that are left. *)
Definition bounding : Type := list N -> option (bound * list N).

(** A term has no element if a part that it needs has none. *)
Definition strictly (part : bounding) (rest : bound -> bounding) : bounding :=
  fun hs => let? (x, hs) := part hs in if included x Nothing then Some (Nothing, hs) else rest x hs.

Definition giving (result : option bound) : bounding := fun hs => let? x := result in Some (x, hs).

Fixpoint each_case (body : bound -> bounding) (all : cases) (hs : list N) : option (list N) :=
  match all with
  | [] => Some hs
  | (x, y) :: all =>
      let? (found, hs) := body x hs in if included found y then each_case body all hs else None
  end.

Section Checker.
  Variable rows_of : N -> list row.
  Variable cases_of : N -> cases.

  Definition call (f x : bound) : option bound :=
    match f with
    | Keeping i => option_map snd (find (fun case => bound_eqb x (fst case)) (cases_of i))
    | Below k => look_up (rows_of k) x
    | _ => None
    end.

  Fixpoint bounds (e : exp) (scope : list bound) (hs : list N) {struct e} : option (bound * list N) :=
    match e, hs with
    | ENat n, _ => Some (Exactly n, hs)
    | EVar x, _ => giving (nth_error scope x) hs
    | ELam _ e, i :: hs =>
        let? hs := each_case (fun x => bounds e (x :: scope)) (cases_of i) hs in Some (Keeping i, hs)
    | EFix _ e, i :: hs =>
        let? (f, hs) := bounds e (Keeping i :: scope) hs in
        if included f Nothing then Some (Keeping i, hs)
        else if callable f
        then let? hs := each_case (fun x => giving (call f x)) (cases_of i) hs in Some (Keeping i, hs)
        else None
    | EApp e1 e2, _ =>
        strictly (bounds e1 scope) (fun f => strictly (bounds e2 scope) (fun x => giving (call f x))) hs
    | EAbs e, _ => let? (x, hs) := bounds e scope hs in Some (Delayed x, hs)
    | EInst e _, _ =>
        strictly (bounds e scope) (fun x => giving (match x with Delayed y => Some y | _ => None end)) hs
    | EPrim f e1 e2, _ =>
        strictly (bounds e1 scope) (fun x => strictly (bounds e2 scope) (fun y =>
          giving (match x, y with Exactly m, Exactly n => Some (Exactly (f m n)) | _, _ => None end))) hs
    | EIf e1 e2 e3, _ =>
        strictly (bounds e1 scope) (fun x =>
          match x with
          | Exactly 0 => bounds e3 scope
          | Exactly _ => bounds e2 scope
          | _ => giving None
          end) hs
    | _, [] => None
    end.
End Checker.

Definition numbered (functions : list cases) : N -> cases :=
  let all := load (fun _ _ found => Some found) 0 functions nothing in
  fun i => match (let? all := all in get all i) with Some found => found | None => [] end.

(** Do these cases and hints show that the closed term [e] has no element? *)
Definition check_empty (e : exp) (functions : list cases) (hs : list N) : bool :=
  match bounds (fun _ => []) (numbered functions) e [] hs with
  | Some (Nothing, []) => true
  | _ => false
  end.
