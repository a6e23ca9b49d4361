(** * Symbolic proofs as data

    The twin of [src/certificate/symbolic]. [docs/calculus.md] gives the rules. A proof
    refers to a term by its place among the nodes, and to a fact by its place on the path. *)

From Certify Require Export Polynomials.

Inductive side : Set := Left | Right.

(** The top of a term, whose parts are earlier nodes. *)
Inductive node : Set :=
| NodeVar (i : N)
| NodeLam (body : N)
| NodeApp (a b : N)
| NodePrim (o : operator) (a b : N)
| NodeIf (c a b : N)
| NodeUnknown (x : N)
| NodePoly (p : poly).

(** Facts, goals and sequents, over any kind [T] of term. *)
Inductive fact (T : Set) : Set := Bound (p q : poly) | Returns (l r v : T).
Inductive goal (T : Set) : Set := Below (a b : T) | Runs (b : T).
Record sequent (T : Set) : Set :=
  Sequent { arity : N; assumptions : list (fact T); conclusion : goal T }.
Arguments Bound {T}.
Arguments Returns {T}.
Arguments Below {T}.
Arguments Runs {T}.
Arguments Sequent {T}.
Arguments arity {T}.
Arguments assumptions {T}.
Arguments conclusion {T}.

Definition map_goal {T U : Set} (f : T -> U) (g : goal T) : goal U :=
  match g with Below a b => Below (f a) (f b) | Runs b => Runs (f b) end.

Definition all_sides {T : Set} (P : T -> Prop) (g : goal T) : Prop :=
  match g with Below a b => P a /\ P b | Runs b => P b end.

Inductive refutation : Set :=
| BySum (parts : list (poly * N))
| BySplit (p q : poly) (yes no : refutation)
| ByCases (id : N) (cases : list refutation).

Inductive source : Set := FromLoop (i : N) | FromLemma (i : N) | FromInduction (component : N).

(** A step or an end, without the derivations of its premises. *)
Inductive rule : Set :=
| Run (s : side) (count : N)
| Branch (s : side) (taken : bool) (debt : refutation)
| Recall (s : side) (depth id : N) (debts : list refutation)
| Name
| Bind (depth partner : N)
| Have (p : poly) (t : N)
| Define (o : operator) (p q : poly)
| Apply
| Focus (depth : N)
| Loop (S : sequent N)
| Same (debts : list refutation)
| Stuck
| Absurd (r : refutation)
| Split (p q : poly)
| Parts
| Via (middle : N)
| Use (from : source) (values ids : list N) (debts : list refutation).

(** Each rule comes before the rules for its premises, and those before the rest. *)
Definition derivation : Set := list rule.

(** Differences [p - q] that stop at 0, ordered lexicographically. *)
Definition measure : Set := list (poly * poly).

Record lemma : Set := Lemma_ { stated : sequent N; descent : measure; derived : derivation }.

Record proof : Set := Proof_ { nodes : list node; lemmas : list lemma; goals : list derivation }.
