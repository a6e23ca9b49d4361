(** * System F: shared tables

    A certificate knows tables by number, and nothing here expands one. *)

From Coq Require Import List NArith.
From Certify Require Import SystemFRows.
Import ListNotations.
Local Open Scope N_scope.

(** [Hollow] is the thunk of a body that has no element. *)
Inductive element : Type :=
| Num (n : N)
| Tab (k : N)
| Thunk (a : element)
| Hollow.

(** Table 0 is empty. Row [k], counting from 1, defines table [k] as the table
    [parent] plus one entry. *)
Record row : Type := Row { parent : N; input : element; output : element }.

(** The table inside an element, or 0. *)
Fixpoint table_of (a : element) : N :=
  match a with
  | Num _ | Hollow => 0
  | Tab k => k
  | Thunk a => table_of a
  end.

(** A row refers only to earlier tables, which keeps them all finite. *)
Definition read_row (size : N) (_ : store row) (k : N) (r : row) : option row :=
  if ((parent r <? k) && (table_of (input r) <? k) && (table_of (output r) <? k)
      && (k <=? size))%bool
  then Some r else None.

(** The numbers on the chain of row [k], as a set that shares most of its parent's. *)
Definition read_chain (rows : store row) (chains : store (store unit)) (k : N) (_ : row)
    : option (store unit) :=
  let? r := get rows k in
  Some (put (match get chains (parent r) with Some c => c | None => nothing end) k tt).

Fixpoint element_eqb (a b : element) : bool :=
  match a, b with
  | Num m, Num n => m =? n
  | Tab j, Tab k => j =? k
  | Thunk a, Thunk b => element_eqb a b
  | Hollow, Hollow => true
  | _, _ => false
  end.

Section Order.
  (** [size] is the number of rows, which bounds the length of every chain. *)
  Variable rows : store row.
  Variable chains : store (store unit).
  Variable size : nat.

  (** The rows of table [k], from [k] itself back through its parents. *)
  Fixpoint chain (fuel : nat) (k : N) : list row :=
    match fuel, get rows k with
    | S fuel, Some r => r :: chain fuel (parent r)
    | _, _ => []
    end.

  (** Is row [j] on the chain of [k]? *)
  Definition within (j k : N) : bool :=
    if let? c := get chains k in get c j then true else false.

  Definition same_entry (r r' : row) : bool :=
    if element_eqb (input r) (input r') then element_eqb (output r) (output r') else false.

  Fixpoint below (a b : element) : bool :=
    match a, b with
    | Num m, Num n => m =? n
    | Tab 0, Tab _ => true
    | Tab j, Tab k =>
        if within j k then true
        else let large := chain size k in
             forallb (fun r => existsb (same_entry r) large) (chain size j)
    | Thunk a, Thunk b => below a b
    | Hollow, Hollow => true
    | _, _ => false
    end.

  Definition is_table (k : N) : bool :=
    match k, get rows k with
    | Npos _, None => false
    | _, _ => true
    end.
End Order.
