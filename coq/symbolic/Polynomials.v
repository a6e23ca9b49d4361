(** * Polynomials with natural coefficients

    The operations keep a normal form, so that equal polynomials are equal lists.
    Soundness does not depend on that. *)

From Certify Require Export Terms.
Local Open Scope N_scope.

(** A product of unknowns, in descending order. *)
Definition monomial : Set := list N.

(** Nonzero multiples of distinct monomials, in descending order. *)
Definition poly : Set := list (N * monomial).

(** ** Meaning *)

Fixpoint product (at_ : N -> N) (m : monomial) : N :=
  match m with [] => 1 | x :: m => at_ x * product at_ m end.

(** The value of [p], where [at_] gives the number of each unknown. *)
Fixpoint total (at_ : N -> N) (p : poly) : N :=
  match p with [] => 0 | (c, m) :: p => c * product at_ m + total at_ p end.

(** Two assignments are the same on the unknowns below [n]. *)
Definition agree {A : Type} (n : N) (f g : N -> A) : Prop := forall x, x < n -> f x = g x.

(** [p] depends only on the unknowns below [n]. *)
Definition poly_scoped (n : N) (p : poly) : Prop :=
  forall f g, agree n f g -> total f p = total g p.

(** ** Operations *)

Definition constant (n : N) : poly := match n with 0 => [] | _ => [(n, [])] end.

Definition unknown (x : N) : poly := [(1, [x])].

Definition as_constant (p : poly) : option N :=
  match p with [] => Some 0 | [(n, [])] => Some n | _ => None end.

Fixpoint compare_monomials (a b : monomial) : comparison :=
  match a, b with
  | [], [] => Eq
  | [], _ => Lt
  | _, [] => Gt
  | x :: a, y :: b => match x ?= y with Eq => compare_monomials a b | order => order end
  end.

Fixpoint poly_add (p : poly) : poly -> poly :=
  match p with
  | [] => fun q => q
  | (c, a) :: p' =>
      fix merge q :=
        match q with
        | [] => p
        | (d, b) :: q' =>
            match compare_monomials a b with
            | Eq => (c + d, a) :: poly_add p' q'
            | Gt => (c, a) :: poly_add p' q
            | Lt => (d, b) :: merge q'
            end
        end
  end.

Definition poly_succ (p : poly) : poly := poly_add p (constant 1).

Fixpoint with_factor (x : N) (m : monomial) : monomial :=
  match m with
  | [] => [x]
  | y :: m' => if y <=? x then x :: m else y :: with_factor x m'
  end.

(** [c * a * q]. A common factor keeps the order of monomials. *)
Definition scale (c : N) (a : monomial) (q : poly) : poly :=
  map (fun '(d, b) => (c * d, fold_right with_factor b a)) q.

Fixpoint poly_mul (p q : poly) : poly :=
  match p with [] => [] | (c, a) :: p => poly_add (scale c a q) (poly_mul p q) end.

(** [p] with [f x] for each unknown [x]. *)
Fixpoint compose (f : N -> poly) (p : poly) : poly :=
  match p with
  | [] => []
  | (c, m) :: p => poly_add (fold_right (fun x => poly_mul (f x)) (constant c) m) (compose f p)
  end.

(** The normal form of any sum of products. *)
Definition normalize : poly -> poly := compose unknown.

(** ** Tests *)

Definition same_monomial (a b : monomial) : bool :=
  match compare_monomials a b with Eq => true | _ => false end.

Fixpoint same_poly (p q : poly) : bool :=
  match p, q with
  | [], [] => true
  | (c, a) :: p, (d, b) :: q => (c =? d) &&& same_monomial a b &&& same_poly p q
  | _, _ => false
  end.

(** No coefficient of [q] exceeds that of [p]. *)
Fixpoint dominates (p q : poly) : bool :=
  match p, q with
  | _, [] => true
  | [], _ => false
  | (c, a) :: p', (d, b) :: q' =>
      if same_monomial a b then (d <=? c) &&& dominates p' q' else dominates p' q
  end.

(** The first unknown after all those of [p]. *)
Fixpoint poly_unused (p : poly) : N :=
  match p with
  | [] => 0
  | (_, m) :: p => fold_right (fun x => N.max (N.succ x)) (poly_unused p) m
  end.

Definition poly_in_scope (n : N) (p : poly) : bool := poly_unused p <=? n.
