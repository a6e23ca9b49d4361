(** * A term as a subterm inside frames

    A side of a goal stays open at its last redex, so a step does not cost that redex's depth. *)

From Certify Require Export SymbolicTerms.
Local Open Scope N_scope.

(** A node with a hole where evaluation goes next. *)
Inductive frame : Set :=
| InFunction (argument : sterm)
| InArgument (function : sterm)
| InFirst (o : operator) (second : sterm)
| InSecond (o : operator) (first : sterm)
| InTest (yes no : sterm).

(** The innermost frame comes first. *)
Record zipper : Set := Zipper { frames : list frame; focus : sterm }.

Definition wrap (t : sterm) (f : frame) : sterm :=
  match f with
  | InFunction b => sapp t b
  | InArgument a => sapp a t
  | InFirst o b => sprim o t b
  | InSecond o a => sprim o a t
  | InTest a b => sif t a b
  end.

Definition whole (z : zipper) : sterm := fold_left wrap (frames z) (focus z).

Definition zip : sterm -> zipper := Zipper [].

Definition refill (z : zipper) (t : sterm) : zipper := Zipper (frames z) t.

(** Moves in to the redex of a term that is no value, left to right. *)
Fixpoint descend (around : list frame) (t : sterm) : zipper :=
  match t with
  | SApp _ a b =>
      if svalue a then if svalue b then Zipper around t else descend (InArgument a :: around) b
      else descend (InFunction b :: around) a
  | SPrim _ o a b =>
      if svalue a then if svalue b then Zipper around t else descend (InSecond o a :: around) b
      else descend (InFirst o b :: around) a
  | SIf _ c a b => if svalue c then Zipper around t else descend (InTest a b :: around) c
  | _ => Zipper around t
  end.

(** Moves out through [depth] frames. *)
Fixpoint ascend (depth : N) (around : list frame) (t : sterm) : option zipper :=
  match depth, around with
  | 0, _ => Some (Zipper around t)
  | _, [] => None
  | _, f :: around => ascend (N.pred depth) around (wrap t f)
  end.

(** Moves to the redex, and then out through [depth] frames. A value has no redex. *)
Definition subterm_at (depth : N) (z : zipper) : option zipper :=
  let? start := ascend (if svalue (focus z) then 1 else 0) (frames z) (focus z) in
  let redex := descend (frames start) (focus start) in
  ascend depth (frames redex) (focus redex).

(** ** Meaning *)

Definition frame_scoped (n : N) (f : frame) : Prop :=
  match f with
  | InFunction b | InFirst _ b => scoped n 0 b
  | InArgument a | InSecond _ a => scoped n 0 a /\ svalue a = true
  | InTest a b => scoped n 0 a /\ scoped n 0 b
  end.

Definition zipper_scoped (n : N) (z : zipper) : Prop :=
  Forall (frame_scoped n) (frames z) /\ scoped n 0 (focus z).

Definition denote_frame (V : N -> nexp) (e : nexp) (f : frame) : nexp :=
  match f with
  | InFunction b => NApp e (denote V b)
  | InArgument a => NApp (denote V a) e
  | InFirst o b => NPrim (operation o) e (denote V b)
  | InSecond o a => NPrim (operation o) (denote V a) e
  | InTest a b => NIf e (denote V a) (denote V b)
  end.

(** The evaluation context that frames stand for. *)
Definition surround (V : N -> nexp) : list frame -> nexp -> nexp := fold_left (denote_frame V).
