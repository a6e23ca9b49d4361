(** * Three older models of the lambda calculus

    Section 2 of Siek's "Revisiting Elementary Denotational Semantics" adapts
    three models to call by value. This file defines them, with a translation
    of tables into each, and proves nothing. *)

From Certify Require Export Values.
Local Open Scope N_scope.

(** ** The clauses that Plotkin's and Engeler's semantics share *)

Section Shared.
  (** A model's elements, their equality, and its constructor for numbers. *)
  Context {elt : Set} (equal : elt -> elt -> Prop) (num : N -> elt).

  (** A finite set is a list, in which order and repetition do not count. *)
  Definition set_has (D : list elt) (d : elt) : Prop := exists d', In d' D /\ equal d d'.
  Definition set_le (D D' : list elt) : Prop := forall d, In d D -> set_has D' d.
  Definition set_eq (D D' : list elt) : Prop := set_le D D' /\ set_le D' D.

  (** An environment binds each variable to a finite set. *)
  Definition var_clause (rho : list (name * list elt)) (x : name) (d : elt) : Prop :=
    exists D, lookup rho x = Some D /\ set_has D d.

  Definition prim_clause (f : N -> N -> N) (A B : elt -> Prop) (d : elt) : Prop :=
    exists m n, A (num m) /\ B (num n) /\ d = num (f m n).

  Definition if_clause (C A B : elt -> Prop) (d : elt) : Prop :=
    exists n, C (num n) /\ (n <> 0 -> A d) /\ (n = 0 -> B d).
End Shared.

(** The finite set [D] is a subset of the meaning [A]. *)
Definition all_in {elt : Set} (D : list elt) (A : elt -> Prop) : Prop := forall d, In d D -> A d.

(** ** Plotkin's model *)

(** An element is a number, or one entry of a graph: finitely many inputs and
    outputs. *)
Inductive plotkin : Set :=
| PNum (n : N)
| PPair (D D' : list plotkin).

Inductive plotkin_eq : plotkin -> plotkin -> Prop :=
| pnum_eq n : plotkin_eq (PNum n) (PNum n)
| ppair_eq A B A' B' :
    set_eq plotkin_eq A A' -> set_eq plotkin_eq B B' -> plotkin_eq (PPair A B) (PPair A' B').

Fixpoint E_plotkin (e : exp) (rho : list (name * list plotkin)) (d : plotkin) : Prop :=
  match e with
  | ELam x e => exists D D', d = PPair D D' /\ all_in D' (E_plotkin e ((x, D) :: rho))
  | EApp e1 e2 =>
      exists D D', E_plotkin e1 rho (PPair D D') /\ all_in D (E_plotkin e2 rho) /\ In d D'
  | EVar x => var_clause plotkin_eq rho x d
  | ENat n => d = PNum n
  | EPrim f e1 e2 => prim_clause PNum f (E_plotkin e1 rho) (E_plotkin e2 rho) d
  | EIf e1 e2 e3 => if_clause PNum (E_plotkin e1 rho) (E_plotkin e2 rho) (E_plotkin e3 rho) d
  end.

(** A table becomes a finite set with one pair for each entry. *)
Fixpoint to_plotkin (v : val) : list plotkin :=
  match v with
  | VNat n => [PNum n]
  | VFun t => map (fun '(a, b) => PPair (to_plotkin a) (to_plotkin b)) t
  end.

(** ** Engeler's model *)

(** Here an entry has a single output. *)
Inductive engeler : Set :=
| ENum (n : N)
| EPair (D : list engeler) (d : engeler).

(** Two elements are equal if they are so when each output is read as a
    singleton. *)
Fixpoint singletons (d : engeler) : plotkin :=
  match d with
  | ENum n => PNum n
  | EPair D d => PPair (map singletons D) [singletons d]
  end.

Definition engeler_eq (d d' : engeler) : Prop := plotkin_eq (singletons d) (singletons d').

Fixpoint E_engeler (e : exp) (rho : list (name * list engeler)) (d : engeler) : Prop :=
  match e with
  | ELam x e => exists D d', d = EPair D d' /\ E_engeler e ((x, D) :: rho) d'
  | EApp e1 e2 => exists D, E_engeler e1 rho (EPair D d) /\ all_in D (E_engeler e2 rho)
  | EVar x => var_clause engeler_eq rho x d
  | ENat n => d = ENum n
  | EPrim f e1 e2 => prim_clause ENum f (E_engeler e1 rho) (E_engeler e2 rho) d
  | EIf e1 e2 e3 => if_clause ENum (E_engeler e1 rho) (E_engeler e2 rho) (E_engeler e3 rho) d
  end.

(** An entry of a table becomes one pair for each element of its translated
    output. *)
Fixpoint to_engeler (v : val) : list engeler :=
  match v with
  | VNat n => [ENum n]
  | VFun t => flat_map (fun '(a, b) => map (EPair (to_engeler a)) (to_engeler b)) t
  end.

(** ** The filter model *)

(** The types of section 2.2. Each number has a singleton type, and [CTop] is
    the type of all functions. Unlike in [Typing], any two types have an
    intersection, arrows are contravariant and distribute over intersections,
    and any term may be given an intersection. *)
Inductive filter_ty : Set :=
| CNum (n : N)
| CArrow (A B : filter_ty)
| CMeet (A B : filter_ty)
| CTop.

Inductive filter_sub : filter_ty -> filter_ty -> Prop :=
| csub_top A B : filter_sub (CArrow A B) CTop
| csub_refl A : filter_sub A A
| csub_twice A : filter_sub A (CMeet A A)
| csub_left A B : filter_sub (CMeet A B) A
| csub_right A B : filter_sub (CMeet A B) B
| csub_distrib A B C : filter_sub (CMeet (CArrow A B) (CArrow A C)) (CArrow A (CMeet B C))
| csub_meet A A' B B' :
    filter_sub A A' -> filter_sub B B' -> filter_sub (CMeet A B) (CMeet A' B')
| csub_arrow A A' B B' :
    filter_sub A' A -> filter_sub B B' -> filter_sub (CArrow A B) (CArrow A' B')
| csub_trans A B C : filter_sub A B -> filter_sub B C -> filter_sub A C.

Inductive filter_wt : list (name * filter_ty) -> exp -> filter_ty -> Prop :=
| cwt_nat G n : filter_wt G (ENat n) (CNum n)
| cwt_var G x A : lookup G x = Some A -> filter_wt G (EVar x) A
| cwt_lam G x e A B : filter_wt ((x, A) :: G) e B -> filter_wt G (ELam x e) (CArrow A B)
| cwt_top G x e : filter_wt G (ELam x e) CTop
| cwt_app G e1 e2 A B :
    filter_wt G e1 (CArrow A B) -> filter_wt G e2 A -> filter_wt G (EApp e1 e2) B
| cwt_prim G f e1 e2 m n :
    filter_wt G e1 (CNum m) -> filter_wt G e2 (CNum n) ->
    filter_wt G (EPrim f e1 e2) (CNum (f m n))
| cwt_then G e1 e2 e3 n A :
    filter_wt G e1 (CNum n) -> n <> 0 -> filter_wt G e2 A -> filter_wt G (EIf e1 e2 e3) A
| cwt_else G e1 e2 e3 A :
    filter_wt G e1 (CNum 0) -> filter_wt G e3 A -> filter_wt G (EIf e1 e2 e3) A
| cwt_meet G e A B : filter_wt G e A -> filter_wt G e B -> filter_wt G e (CMeet A B)
| cwt_sub G e A B : filter_wt G e A -> filter_sub A B -> filter_wt G e B.

(** The meaning of a term is the set of its types. *)
Definition E_filter (e : exp) (G : list (name * filter_ty)) (A : filter_ty) : Prop :=
  filter_wt G e A.

(** A table becomes the intersection of [CTop] and one arrow for each entry. *)
Fixpoint to_filter (v : val) : filter_ty :=
  match v with
  | VNat n => CNum n
  | VFun t => fold_right (fun '(a, b) => CMeet (CArrow (to_filter a) (to_filter b))) CTop t
  end.

(** ** Environments *)

(** An environment is translated binding by binding. *)
Definition map_env {A B : Type} (f : A -> B) (rho : list (name * A)) : list (name * B) :=
  map (fun '(x, a) => (x, f a)) rho.
