(** * Programs in their own syntax

    Between [⟪] and [⟫] stands a term, a table or a type, much as in a [.lam]
    file. It is notation for the constructors, which [Unset Printing Notations]
    shows. All of it lives in grammars of its own, so it changes no other
    notation.

    A generated file names each of its variables by two more notations:

    [Notation "'x'" := 0 (in custom variable).]
    [Notation "'x'" := (EVar 0) (in custom program).] *)

From Certify Require Import Typing.

(* [$ n] and [# x] are atoms, though no symbol closes them. *)
Local Set Warnings "-level-0-notation-not-closed".

Declare Custom Entry program.
Declare Custom Entry variable.

(** ** Numerals

    They are read as terms, elements or types, by their place. *)

Declare Scope exp_numerals.
Declare Scope val_numerals.
Declare Scope ty_numerals.

Module Numerals.
  Definition to_exp (n : Number.uint) : exp := ENat (N.of_num_uint n).
  Definition to_val (n : Number.uint) : val := VNat (N.of_num_uint n).
  Definition to_ty (n : Number.uint) : ty := TNat (N.of_num_uint n).

  Definition of_exp (e : exp) : option Number.uint :=
    match e with ENat n => Some (N.to_num_uint n) | _ => None end.
  Definition of_val (v : val) : option Number.uint :=
    match v with VNat n => Some (N.to_num_uint n) | _ => None end.
  Definition of_ty (A : ty) : option Number.uint :=
    match A with TNat n => Some (N.to_num_uint n) | _ => None end.
End Numerals.

Number Notation exp Numerals.to_exp Numerals.of_exp : exp_numerals.
Number Notation val Numerals.to_val Numerals.of_val : val_numerals.
Number Notation ty Numerals.to_ty Numerals.of_ty : ty_numerals.

Local Delimit Scope exp_numerals with exp.
Local Delimit Scope val_numerals with val.
Local Delimit Scope ty_numerals with ty.

Notation "⟪ e ⟫" := e%exp (at level 0, e custom program at level 200, format "⟪ '[' e ']' ⟫").

(** ** Coq's own terms: any between guillemets, and a name or numeral as it stands *)

Notation "( e )" := e (in custom program at level 0, e at level 200).
Notation "e" := e (in custom program at level 0, e constr at level 0).

(* Rocq prints by the shortest chain of such rules. This detour keeps guillemets off names. *)
Declare Custom Entry quoted.
Notation "e" := e (in custom quoted at level 0, e constr at level 200).
Notation "« e »" := e (in custom program at level 0, e custom quoted at level 0, format "« e »").

(** ** Terms *)

(** The number that is the Coq term [n], and the variable whose number is [x]. *)
Notation "$ n" := (ENat n) (in custom program at level 0, n constr at level 0, format "$ n").
Notation "# x" := (EVar x) (in custom program at level 0, x constr at level 0, format "# x").

Notation "f a" := (EApp f%exp a%exp)
  (in custom program at level 10, left associativity, format "'[' f  '/  ' a ']'").

Notation "a * b" := (EPrim N.mul a%exp b%exp) (in custom program at level 40, left associativity).
Notation "a / b" := (EPrim N.div a%exp b%exp) (in custom program at level 40, left associativity).
Notation "a % b" := (EPrim N.modulo a%exp b%exp) (in custom program at level 40, left associativity).
Notation "a + b" := (EPrim N.add a%exp b%exp) (in custom program at level 50, left associativity).
Notation "a - b" := (EPrim N.sub a%exp b%exp) (in custom program at level 50, left associativity).
Notation "a == b" := (EPrim op_eq a%exp b%exp) (in custom program at level 70, no associativity).
Notation "a != b" := (EPrim op_ne a%exp b%exp) (in custom program at level 70, no associativity).
Notation "a < b" := (EPrim op_lt a%exp b%exp) (in custom program at level 70, no associativity).
Notation "a <= b" := (EPrim op_le a%exp b%exp) (in custom program at level 70, no associativity).
Notation "a > b" := (EPrim op_gt a%exp b%exp) (in custom program at level 70, no associativity).
Notation "a >= b" := (EPrim op_ge a%exp b%exp) (in custom program at level 70, no associativity).

Notation "'if' c 'then' a 'else' b" := (EIf c%exp a%exp b%exp)
  (in custom program at level 200, c at level 200, a at level 200, b at level 200,
   format "'[hv' 'if'  c  '/' 'then'  a  '/' 'else'  b ']'").

Notation "'λ' # x , e" := (ELam x e%exp)
  (in custom program at level 200, x constr at level 0, e at level 200,
   format "'[' 'λ'  # x ,  '/  ' e ']'").
Notation "'λ' x .. y , e" := (ELam x .. (ELam y e%exp) ..)
  (in custom program at level 200, x custom variable at level 0, y custom variable at level 0,
   e at level 200, format "'[' 'λ'  x  ..  y ,  '/  ' e ']'").

Notation "'let' x := a 'in' b" := (EApp (ELam x b%exp) a%exp)
  (in custom program at level 200, x custom variable at level 0, a at level 200, b at level 200,
   only parsing).

(** ** Tables

    Entries make a list, which braces make an element. *)

Notation "{ t }" := (VFun t) (in custom program at level 0, t at level 200, format "{ '[' t ']' }").
Notation "{ }" := (VFun nil) (in custom program at level 0, format "{ }").
Notation "a ↦ b , t" := (cons (@pair val val a%val b%val) t)
  (in custom program at level 90, b at level 0, t at level 90, format "a  ↦  b ,  '/' t").
Notation "a ↦ b" := (cons (@pair val val a%val b%val) nil)
  (in custom program at level 90, b at level 0).

(** ** Types

    Square brackets make a type of an intersection of arrows. *)

Notation "[ F ]" := (TFun F) (in custom program at level 0, F at level 200).
Notation "'⊤'" := TTop (in custom program at level 0).
Notation "F & G" := (TInt F G) (in custom program at level 75, left associativity).
Notation "A -> B" := (TArrow A%ty B%ty) (in custom program at level 80, no associativity).
