(** * Claims about all numbers, and what they say

    [says] is built so that on a given thesis it unfolds to the very statement of the theorem. *)

From Certify Require Export Terms Contexts Denotation.
Local Open Scope N_scope.

Inductive form : Set :=
| Equivalent (a b : term)
| Evaluates (e result : term)
| Halts (e : term)
| NoValue (e : term)
| Endless (e : term).

(** [forall quantified where condition. asserted]. *)
Record thesis : Set := Thesis { quantified : list name; condition : option term; asserted : form }.

(** A number for each of some variables. *)
Definition numbering : Set := list (name * N).

Fixpoint unbind (x : name) (given : numbering) : numbering :=
  match given with
  | [] => []
  | (y, n) :: rest => if x =? y then unbind x rest else (y, n) :: unbind x rest
  end.

(** The expression with numbers for the variables. *)
Fixpoint fill (given : numbering) (t : term) : exp :=
  match t with
  | Var x => match lookup given x with Some n => ENat n | None => EVar x end
  | Num n => ENat n
  | Lam x t => ELam x (fill (unbind x given) t)
  | App a b => EApp (fill given a) (fill given b)
  | Prim o a b => EPrim (operation o) (fill given a) (fill given b)
  | Cond c a b => EIf (fill given c) (fill given a) (fill given b)
  | Closed _ t => fill given t
  end.

Definition compare_by (o : operator) (m n : N) : option bool :=
  match o with
  | Equal => Some (m =? n) | Unequal => Some (negb (m =? n))
  | Less => Some (m <? n) | AtMost => Some (m <=? n)
  | Greater => Some (n <? m) | AtLeast => Some (n <=? m)
  | _ => None
  end.

Definition relate_by (o : operator) (m n : N) : Prop :=
  match o with
  | Equal => m = n | Unequal => m <> n
  | Less => m < n | AtMost => m <= n
  | Greater => m > n | AtLeast => m >= n
  | _ => operation o m n <> 0
  end.

Definition as_test (n : N) : N * bool := (n, negb (n =? 0)).

(** A term without functions in Coq's own arithmetic: as a number, and as the test of an [if]. *)
Fixpoint calculate (given : numbering) (t : term) : N * bool :=
  match t with
  | Var x => as_test (match lookup given x with Some n => n | None => 0 end)
  | Num n => as_test n
  | Prim o a b =>
      let (m, _) := calculate given a in
      let (n, _) := calculate given b in
      match compare_by o m n with
      | Some test => (if test then 1 else 0, test)
      | None => as_test (operation o m n)
      end
  | Cond c a b =>
      let (_, test) := calculate given c in
      let (m, _) := calculate given a in
      let (n, _) := calculate given b in
      as_test (if test then m else n)
  | Closed _ t => calculate given t
  | Lam _ _ | App _ _ => as_test 0
  end.

Definition amount (given : numbering) (t : term) : N := let (n, _) := calculate given t in n.

Fixpoint is_true_of (given : numbering) (t : term) : Prop :=
  match t with
  | Prim o a b => relate_by o (amount given a) (amount given b)
  | Closed _ t => is_true_of given t
  | _ => amount given t <> 0
  end.

Definition form_says (f : form) (given : numbering) : Prop :=
  match f with
  | Equivalent a b => fill given a ≃ fill given b
  | Evaluates e result => run (fill given e) (ONat (amount given result))
  | Halts e => halts (fill given e)
  | NoValue e => (forall v, ~ E (fill given e) [] v) /\ run (fill given e) OBad
  | Endless e => diverge (fill given e)
  end.

Definition says_of (th : thesis) (given : numbering) : Prop :=
  match condition th with
  | Some c => is_true_of given c -> form_says (asserted th) given
  | None => form_says (asserted th) given
  end.

Fixpoint for_each (xs : list name) (given : numbering) (P : numbering -> Prop) : Prop :=
  match xs with [] => P given | x :: xs => forall n : N, for_each xs ((x, n) :: given) P end.

Definition says (th : thesis) : Prop := for_each (quantified th) [] (says_of th).
