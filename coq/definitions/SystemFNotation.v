(** * System F in its own syntax

    [⦃e⦄] is a term and [⦃: A⦄] a type, much as in a [.sf] file. Variables have
    names, which the brackets turn into de Bruijn indices as they are read, so
    that only constructors remain. Coq therefore prints [_] for each binder and
    [#i] for each variable. [Unset Printing Notations] shows the constructors. *)

From Coq Require Import NArith.
From Certify Require Import SystemFTerms SystemFComparisons.

Declare Custom Entry typed_program.
Declare Custom Entry program_type.
Declare Scope typed_numerals.

(** ** From names to indices *)

Module Named.
  (** A phrase is a function of how many type binders, and how many term
      binders, stand around it. *)
  Definition type : Type := nat -> ty.
  Definition term : Type := nat -> nat -> exp.

  (** The index of the binder that has [outer] others around it, seen from
      below [all] binders. *)
  Fixpoint index (outer all : nat) : nat :=
    match outer, all with
    | _, O => O
    | O, S all => all
    | S outer, S all => index outer all
    end.

  Definition of_ty (A : ty) : type := fun _ => A.
  Definition arrow (A B : type) : type := fun k => Arrow (A k) (B k).
  Definition type_variable (outer : nat) : type := fun k => TVar (index outer k).
  Definition all (A : type -> type) : type := fun k => Forall (A (type_variable k) (S k)).

  Definition of_exp (e : exp) : term := fun _ _ => e.
  Definition variable (outer : nat) : term := fun _ d => EVar (index outer d).
  Definition bind (binder : ty -> exp -> exp) (A : type) (e : term -> term) : term :=
    fun k d => binder (A k) (e (variable d) k (S d)).
  Definition abs (e : type -> term) : term := fun k d => EAbs (e (type_variable k) (S k) d).
  Definition inst (e : term) (A : type) : term := fun k d => EInst (e k d) (A k).
  Definition pair (node : exp -> exp -> exp) (a b : term) : term := fun k d => node (a k d) (b k d).
  Definition cond (c a b : term) : term := fun k d => EIf (c k d) (a k d) (b k d).

  Definition read_numeral (n : Number.uint) : exp := ENat (N.of_num_uint n).
  Definition print_numeral (e : exp) : option Number.uint :=
    match e with ENat n => Some (N.to_num_uint n) | _ => None end.

  (** Unfolds these definitions and no others. *)
  Ltac close phrase :=
    let closed := eval cbv [type term index of_ty arrow type_variable all of_exp variable bind abs
                            inst pair cond] in phrase in
    exact closed.
End Named.

Coercion Named.of_exp : exp >-> Named.term.

Local Delimit Scope typed_numerals with exp.
Number Notation exp Named.read_numeral Named.print_numeral : typed_numerals.

(** ** Reading *)

(* [$ n] and [# x] are atoms, and [e [A]] binds as an application does. *)
Local Set Warnings "-level-0-notation-not-closed,-postfix-notation-not-level-1".

Notation "⦃ e ⦄" := ltac:(Named.close ((e : Named.term) O O))
  (at level 0, e custom typed_program at level 200, only parsing).
Notation "⦃ : A ⦄" := ltac:(Named.close ((A : Named.type) O))
  (at level 0, A custom program_type at level 200, only parsing).

Notation "( A )" := A (in custom program_type at level 0, A at level 200).
Notation "A" := A (in custom program_type at level 0, A constr at level 0).
Notation "« A »" := (Named.of_ty A) (in custom program_type at level 0, A constr, only parsing).
Notation "# i" := (Named.of_ty (TVar i))
  (in custom program_type at level 0, i constr at level 0, only parsing).
Notation "'nat'" := (Named.of_ty TNat) (in custom program_type at level 0, only parsing).
Notation "A -> B" := (Named.arrow A B)
  (in custom program_type at level 99, right associativity, B at level 200, only parsing).
Notation "'forall' a , A" := (Named.all (fun a => A))
  (in custom program_type at level 200, a name, A at level 200, only parsing).

Notation "( e )" := e (in custom typed_program at level 0, e at level 200).
Notation "« e »" := e (in custom typed_program at level 0, e constr, only parsing).
Notation "e" := e (in custom typed_program at level 0, e constr at level 0).
Notation "$ n" := (ENat n) (in custom typed_program at level 0, n constr at level 0, format "$ n").
Notation "# x" := (EVar x) (in custom typed_program at level 0, x constr at level 0, format "# x").

Notation "f a" := (Named.pair EApp f%exp a%exp)
  (in custom typed_program at level 10, left associativity, a at level 0, only parsing).
Notation "e [ A ]" := (Named.inst e%exp A)
  (in custom typed_program at level 10, left associativity, A custom program_type at level 200,
   only parsing).
Notation "'λ' x : A , e" := (Named.bind ELam A (fun x => e%exp))
  (in custom typed_program at level 200, x name, A custom program_type at level 200,
   e at level 200, only parsing).
Notation "'fix' x : A , e" := (Named.bind EFix A (fun x => e%exp))
  (in custom typed_program at level 200, x name, A custom program_type at level 200,
   e at level 200, only parsing).
Notation "'Λ' a , e" := (Named.abs (fun a => e%exp))
  (in custom typed_program at level 200, a name, e at level 200, only parsing).
Notation "'if' c 'then' a 'else' b" := (Named.cond c%exp a%exp b%exp)
  (in custom typed_program at level 200, c at level 200, a at level 200, b at level 200,
   only parsing).

Notation "a * b" := (Named.pair (EPrim N.mul) a%exp b%exp)
  (in custom typed_program at level 40, left associativity, only parsing).
Notation "a / b" := (Named.pair (EPrim N.div) a%exp b%exp)
  (in custom typed_program at level 40, left associativity, only parsing).
Notation "a % b" := (Named.pair (EPrim N.modulo) a%exp b%exp)
  (in custom typed_program at level 40, left associativity, only parsing).
Notation "a + b" := (Named.pair (EPrim N.add) a%exp b%exp)
  (in custom typed_program at level 50, left associativity, only parsing).
Notation "a - b" := (Named.pair (EPrim N.sub) a%exp b%exp)
  (in custom typed_program at level 50, left associativity, only parsing).
Notation "a == b" := (Named.pair (EPrim op_eq) a%exp b%exp)
  (in custom typed_program at level 70, no associativity, only parsing).
Notation "a != b" := (Named.pair (EPrim op_ne) a%exp b%exp)
  (in custom typed_program at level 70, no associativity, only parsing).
Notation "a < b" := (Named.pair (EPrim op_lt) a%exp b%exp)
  (in custom typed_program at level 70, no associativity, only parsing).
Notation "a <= b" := (Named.pair (EPrim op_le) a%exp b%exp)
  (in custom typed_program at level 70, no associativity, only parsing).
Notation "a > b" := (Named.pair (EPrim op_gt) a%exp b%exp)
  (in custom typed_program at level 70, no associativity, only parsing).
Notation "a >= b" := (Named.pair (EPrim op_ge) a%exp b%exp)
  (in custom typed_program at level 70, no associativity, only parsing).

(** ** Printing *)

Notation "⦃ e ⦄" := e
  (at level 0, e custom typed_program at level 200, only printing, format "⦃ '[' e ']' ⦄").
Notation "⦃ : A ⦄" := A
  (at level 0, A custom program_type at level 200, only printing, format "⦃ :  '[' A ']' ⦄").

Notation "# i" := (TVar i)
  (in custom program_type at level 0, i constr at level 0, only printing, format "# i").
Notation "'nat'" := TNat (in custom program_type at level 0, only printing).
Notation "A -> B" := (Arrow A B)
  (in custom program_type at level 99, right associativity, B at level 200, only printing).
Notation "'forall' '_' , A" := (Forall A)
  (in custom program_type at level 200, A at level 200, only printing, format "'forall'  '_' ,  A").

Notation "f a" := (EApp f%exp a%exp)
  (in custom typed_program at level 10, left associativity, a at level 0, only printing,
   format "'[' f  '/  ' a ']'").
Notation "e [ A ]" := (EInst e%exp A)
  (in custom typed_program at level 10, left associativity, A custom program_type at level 200,
   only printing, format "e  [ A ]").
Notation "'λ' '_' : A , e" := (ELam A e%exp)
  (in custom typed_program at level 200, A custom program_type at level 200, e at level 200,
   only printing, format "'[' 'λ'  '_'  :  A ,  '/  ' e ']'").
Notation "'fix' '_' : A , e" := (EFix A e%exp)
  (in custom typed_program at level 200, A custom program_type at level 200, e at level 200,
   only printing, format "'[' 'fix'  '_'  :  A ,  '/  ' e ']'").
Notation "'Λ' '_' , e" := (EAbs e%exp)
  (in custom typed_program at level 200, e at level 200, only printing, format "'Λ'  '_' ,  e").
Notation "'if' c 'then' a 'else' b" := (EIf c%exp a%exp b%exp)
  (in custom typed_program at level 200, c at level 200, a at level 200, b at level 200,
   only printing, format "'[hv' 'if'  c  '/' 'then'  a  '/' 'else'  b ']'").

Notation "a * b" := (EPrim N.mul a%exp b%exp)
  (in custom typed_program at level 40, left associativity, only printing).
Notation "a / b" := (EPrim N.div a%exp b%exp)
  (in custom typed_program at level 40, left associativity, only printing).
Notation "a % b" := (EPrim N.modulo a%exp b%exp)
  (in custom typed_program at level 40, left associativity, only printing).
Notation "a + b" := (EPrim N.add a%exp b%exp)
  (in custom typed_program at level 50, left associativity, only printing).
Notation "a - b" := (EPrim N.sub a%exp b%exp)
  (in custom typed_program at level 50, left associativity, only printing).
Notation "a == b" := (EPrim op_eq a%exp b%exp)
  (in custom typed_program at level 70, no associativity, only printing).
Notation "a != b" := (EPrim op_ne a%exp b%exp)
  (in custom typed_program at level 70, no associativity, only printing).
Notation "a < b" := (EPrim op_lt a%exp b%exp)
  (in custom typed_program at level 70, no associativity, only printing).
Notation "a <= b" := (EPrim op_le a%exp b%exp)
  (in custom typed_program at level 70, no associativity, only printing).
Notation "a > b" := (EPrim op_gt a%exp b%exp)
  (in custom typed_program at level 70, no associativity, only printing).
Notation "a >= b" := (EPrim op_ge a%exp b%exp)
  (in custom typed_program at level 70, no associativity, only printing).
