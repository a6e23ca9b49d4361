(** * The logical relation

    [below k a b]: as far as [k] steps of [a] can tell, [b] does whatever [a]
    does. Getting stuck and looping do nothing, so they are below everything. *)

From Certify Require Export Nameless.
Local Open Scope N_scope.

(** The same number, or two functions. *)
Definition same_kind (v w : nexp) : Prop :=
  match v, w with
  | NNat m, NNat n => m = n
  | NLam _, NLam _ => True
  | _, _ => False
  end.

(** Closed values that no test of their kind tells apart. *)
Definition alike (v w : nexp) : Prop := bounded 0 v /\ bounded 0 w /\ same_kind v w.

(** The first conjunct closes the relation downwards, and keeps the recursion structural. *)
Fixpoint below (k : nat) (a b : nexp) : Prop :=
  match k with
  | O => True
  | S j =>
      below j a b /\
      match a with
      | NNat n => gives b (NNat n)
      | NLam body =>
          (exists body', gives b (NLam body')) /\
          forall x y, alike x y -> below j x y -> below j (nsubst 0 x body) (NApp b y)
      | _ => forall a', advance a = Some a' -> below j a' b
      end
  end.

(** The relation on closed values. *)
Definition related (k : nat) (v w : nexp) : Prop := alike v w /\ below k v w.

(** The relation at every index. *)
Definition refines (a b : nexp) : Prop := forall k, below k a b.

(** [R] is an applicative simulation: it keeps the kind of a result, and survives a call. *)
Definition simulation (R : nexp -> nexp -> Prop) : Prop :=
  forall b c, R b c ->
    (forall v, gives b v -> exists w, gives c w /\ same_kind v w) /\
    (forall y, bounded 0 y -> R (NApp b y) (NApp c y)).

(** Two terms with one shape under [d] binders, but for closed parts that are [below k]. *)
Inductive congruent (k : nat) : N -> nexp -> nexp -> Prop :=
| congruent_part d a b : bounded 0 a -> bounded 0 b -> below k a b -> congruent k d a b
| congruent_var d i : i < d -> congruent k d (NVar i) (NVar i)
| congruent_nat d n : congruent k d (NNat n) (NNat n)
| congruent_lam d a a' : congruent k (N.succ d) a a' -> congruent k d (NLam a) (NLam a')
| congruent_app d a a' b b' :
    congruent k d a a' -> congruent k d b b' -> congruent k d (NApp a b) (NApp a' b')
| congruent_prim d f a a' b b' :
    congruent k d a a' -> congruent k d b b' -> congruent k d (NPrim f a b) (NPrim f a' b')
| congruent_if d c c' a a' b b' :
    congruent k d c c' -> congruent k d a a' -> congruent k d b b' ->
    congruent k d (NIf c a b) (NIf c' a' b').
