(** * Nameless expressions

    The model of the symbolic calculus: [exp] with de Bruijn indices, and with
    one order of evaluation, left to right. *)

From Certify Require Export Lambda.
Local Open Scope N_scope.

Inductive nexp : Set :=
| NVar (i : N)
| NNat (n : N)
| NLam (body : nexp)
| NApp (a b : nexp)
| NPrim (f : N -> N -> N) (a b : nexp)
| NIf (c a b : nexp).

(** Every loose index is below [d]. So [bounded 0] says that a term is closed. *)
Fixpoint bounded (d : N) (e : nexp) : Prop :=
  match e with
  | NVar i => i < d
  | NNat _ => True
  | NLam body => bounded (N.succ d) body
  | NApp a b | NPrim _ a b => bounded d a /\ bounded d b
  | NIf c a b => bounded d c /\ bounded d a /\ bounded d b
  end.

(** Only closed values replace only the outermost index, so nothing is shifted. *)
Fixpoint nsubst (d : N) (v e : nexp) : nexp :=
  match e with
  | NVar i => if i =? d then v else e
  | NNat _ => e
  | NLam body => NLam (nsubst (N.succ d) v body)
  | NApp a b => NApp (nsubst d v a) (nsubst d v b)
  | NPrim f a b => NPrim f (nsubst d v a) (nsubst d v b)
  | NIf c a b => NIf (nsubst d v c) (nsubst d v a) (nsubst d v b)
  end.

Definition nvalue (e : nexp) : bool :=
  match e with NNat _ | NLam _ => true | _ => false end.

(** The next step, if there is one. *)
Fixpoint advance (e : nexp) : option nexp :=
  match e with
  | NVar _ | NNat _ | NLam _ => None
  | NApp a b =>
      if nvalue a then
        if nvalue b then match a with NLam body => Some (nsubst 0 b body) | _ => None end
        else option_map (NApp a) (advance b)
      else option_map (fun a' => NApp a' b) (advance a)
  | NPrim f a b =>
      if nvalue a then
        if nvalue b then match a, b with NNat m, NNat n => Some (NNat (f m n)) | _, _ => None end
        else option_map (NPrim f a) (advance b)
      else option_map (fun a' => NPrim f a' b) (advance a)
  | NIf c a b =>
      if nvalue c then match c with NNat n => Some (if n =? 0 then b else a) | _ => None end
      else option_map (fun c' => NIf c' a b) (advance c)
  end.

(** Zero or more steps. *)
Inductive leads : nexp -> nexp -> Prop :=
| leads_refl a : leads a a
| leads_step a b c : advance a = Some b -> leads b c -> leads a c.

(** [a] evaluates to the value [v]. *)
Definition gives (a v : nexp) : Prop := leads a v /\ nvalue v = true.

(** [a] can make [k] steps. *)
Fixpoint runs (k : nat) (a : nexp) : Prop :=
  match k with
  | O => True
  | S j => exists b, advance a = Some b /\ runs j b
  end.

(** [K] is an evaluation context: until its hole is a value, it steps just there. *)
Definition evaluating (K : nexp -> nexp) : Prop :=
  forall a, nvalue a = false -> nvalue (K a) = false /\ advance (K a) = option_map K (advance a).

(** ** From names to indices *)

(** The first place of [x] in a list, or the list's length. *)
Fixpoint index_of (x : name) (xs : list name) : N :=
  match xs with
  | [] => 0
  | y :: ys => if x =? y then 0 else N.succ (index_of x ys)
  end.

(** [e] without its names, under the binders [bound], innermost first. *)
Fixpoint erase (bound : list name) (e : exp) : nexp :=
  match e with
  | EVar x => NVar (index_of x bound)
  | ENat n => NNat n
  | ELam x body => NLam (erase (x :: bound) body)
  | EApp a b => NApp (erase bound a) (erase bound b)
  | EPrim f a b => NPrim f (erase bound a) (erase bound b)
  | EIf c a b => NIf (erase bound c) (erase bound a) (erase bound b)
  end.
