(** * What a proof supplies

    It has no free variable, and only unknowns that are in use. A node's term is built
    once and shared, and testing its scope takes constant time. *)

From Certify Require Export Knowledge.
Local Open Scope N_scope.

Definition traverse {A B : Type} (f : A -> option B) : list A -> option (list B) :=
  fix go xs :=
    match xs with
    | [] => Some []
    | x :: xs => let? y := f x in let? ys := go xs in Some (y :: ys)
    end.

Definition build (T : term_table) (n : node) : option (sterm * N) :=
  match n with
  | NodeVar i => Some (SVar i, 0)
  | NodeUnknown x => Some (SUnknown x, N.succ x)
  | NodePoly p => Some (SPoly p, poly_unused p)
  | NodeLam body => let? (body, u) := entry body T in Some (slam body, u)
  | NodeApp a b =>
      let? (a, u) := entry a T in let? (b, v) := entry b T in Some (sapp a b, N.max u v)
  | NodePrim o a b =>
      let? (a, u) := entry a T in let? (b, v) := entry b T in Some (sprim o a b, N.max u v)
  | NodeIf c a b =>
      let? (c, t) := entry c T in let? (a, u) := entry a T in let? (b, v) := entry b T in
      Some (sif c a b, N.max t (N.max u v))
  end.

Fixpoint load (nodes : list node) (T : term_table) : option term_table :=
  match nodes with
  | [] => Some T
  | n :: nodes => let? built := build T n in load nodes (push T built)
  end.

Section Supplied.
  Variables (T : term_table) (n : N).

  Definition supplied (id : N) : option sterm :=
    let? (t, unused) := entry id T in if (loose t =? 0) &&& (unused <=? n) then Some t else None.

  Definition supplied_value (id : N) : option sterm :=
    let? t := supplied id in if svalue t then Some t else None.

  Definition both_in_scope (p q : poly) : bool := poly_in_scope n p &&& poly_in_scope n q.

  Definition supplied_fact (f : fact N) : option (fact sterm) :=
    match f with
    | Bound p q => if both_in_scope p q then Some (Bound p q) else None
    | Returns l r v =>
        let? l := supplied l in let? r := supplied r in let? v := supplied_value v in
        Some (Returns l r v)
    end.

  Definition supplied_goal (g : goal N) : option (goal sterm) :=
    match g with
    | Below a b => let? a := supplied a in let? b := supplied b in Some (Below a b)
    | Runs b => let? b := supplied b in Some (Runs b)
    end.
End Supplied.

(** A sequent whose own unknowns are those from [base] on. *)
Definition supplied_sequent (T : term_table) (base : N) (S : sequent N) : option (sequent sterm) :=
  let? facts := traverse (supplied_fact T (base + arity S)) (assumptions S) in
  let? g := supplied_goal T (base + arity S) (conclusion S) in
  Some (Sequent (arity S) facts g).
