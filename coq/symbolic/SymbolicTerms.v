(** * Terms with unknown values

    Each inner node records how many binders it needs around it, so substitution
    follows only the paths to its variable, and shares all else. *)

From Certify Require Export Nameless Polynomials.
Local Open Scope N_scope.

Inductive sterm : Set :=
| SVar (i : N)
| SUnknown (x : N)
| SPoly (p : poly)
| SLam (needs : N) (body : sterm)
| SApp (needs : N) (a b : sterm)
| SPrim (needs : N) (o : operator) (a b : sterm)
| SIf (needs : N) (c a b : sterm).

(** One more than the greatest free index. *)
Definition loose (t : sterm) : N :=
  match t with
  | SVar i => N.succ i
  | SUnknown _ | SPoly _ => 0
  | SLam l _ | SApp l _ _ | SPrim l _ _ _ | SIf l _ _ _ => l
  end.

Definition slam (body : sterm) : sterm := SLam (N.pred (loose body)) body.
Definition sapp (a b : sterm) : sterm := SApp (N.max (loose a) (loose b)) a b.
Definition sprim (o : operator) (a b : sterm) : sterm := SPrim (N.max (loose a) (loose b)) o a b.
Definition sif (c a b : sterm) : sterm := SIf (N.max (loose c) (N.max (loose a) (loose b))) c a b.

(** [0 0], which has no value. *)
Definition bottom : sterm := sapp (SPoly []) (SPoly []).

Definition svalue (t : sterm) : bool :=
  match t with SUnknown _ | SPoly _ | SLam _ _ => true | _ => false end.

(** A value as a number, which for a function is 0. *)
Definition as_poly (t : sterm) : poly :=
  match t with SPoly p => p | SUnknown x => unknown x | _ => [] end.

(** A closed value for the greatest free index, which is [d]. *)
Fixpoint ssubst (d : N) (v t : sterm) : sterm :=
  if loose t <=? d then t else
  match t with
  | SVar _ => v
  | SUnknown _ | SPoly _ => t
  | SLam _ body => slam (ssubst (N.succ d) v body)
  | SApp _ a b => sapp (ssubst d v a) (ssubst d v b)
  | SPrim _ o a b => sprim o (ssubst d v a) (ssubst d v b)
  | SIf _ c a b => sif (ssubst d v c) (ssubst d v a) (ssubst d v b)
  end.

Definition instantiate_poly (f : N -> sterm) : poly -> poly := compose (fun x => as_poly (f x)).

(** The closed value [f x] for each unknown [x]. *)
Fixpoint instantiate (f : N -> sterm) (t : sterm) : sterm :=
  match t with
  | SVar _ => t
  | SUnknown x => f x
  | SPoly p => SPoly (instantiate_poly f p)
  | SLam l body => SLam l (instantiate f body)
  | SApp l a b => SApp l (instantiate f a) (instantiate f b)
  | SPrim l o a b => SPrim l o (instantiate f a) (instantiate f b)
  | SIf l c a b => SIf l (instantiate f c) (instantiate f a) (instantiate f b)
  end.

(** ** Meaning *)

Definition as_number (v : nexp) : N := match v with NNat n => n | _ => 0 end.

(** The term that [t] stands for, where [V] gives the value of each unknown. *)
Fixpoint denote (V : N -> nexp) (t : sterm) : nexp :=
  match t with
  | SVar i => NVar i
  | SUnknown x => V x
  | SPoly p => NNat (total (fun x => as_number (V x)) p)
  | SLam _ body => NLam (denote V body)
  | SApp _ a b => NApp (denote V a) (denote V b)
  | SPrim _ o a b => NPrim (operation o) (denote V a) (denote V b)
  | SIf _ c a b => NIf (denote V c) (denote V a) (denote V b)
  end.

Definition closed_values (V : N -> nexp) : Prop := forall x, bounded 0 (V x) /\ nvalue (V x) = true.

(** The unknowns of [t] are below [n], its free indices are below [d], and its records are right. *)
Fixpoint scoped (n d : N) (t : sterm) : Prop :=
  match t with
  | SVar i => i < d
  | SUnknown x => x < n
  | SPoly p => poly_scoped n p
  | SLam l body => l = N.pred (loose body) /\ scoped n (N.succ d) body
  | SApp l a b | SPrim l _ a b => l = N.max (loose a) (loose b) /\ scoped n d a /\ scoped n d b
  | SIf l c a b =>
      l = N.max (loose c) (N.max (loose a) (loose b)) /\
      scoped n d c /\ scoped n d a /\ scoped n d b
  end.
