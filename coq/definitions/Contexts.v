(** * Contextual equivalence

    The twin of the definitions in the AFP's theory [DenotCongruenceFSet]. *)

From Certify Require Export SmallStep.

(** An expression with one hole. *)
Inductive ctx : Set :=
| CHole
| CLam (x : name) (C : ctx)
| CAppL (C : ctx) (e2 : exp)
| CAppR (e1 : exp) (C : ctx)
| CPrimL (f : N -> N -> N) (C : ctx) (e2 : exp)
| CPrimR (f : N -> N -> N) (e1 : exp) (C : ctx)
| CIf1 (C : ctx) (e2 e3 : exp)
| CIf2 (e1 : exp) (C : ctx) (e3 : exp)
| CIf3 (e1 e2 : exp) (C : ctx).

(** Filling the hole may capture variables. *)
Fixpoint plug (C : ctx) (e : exp) : exp :=
  match C with
  | CHole => e
  | CLam x C => ELam x (plug C e)
  | CAppL C e2 => EApp (plug C e) e2
  | CAppR e1 C => EApp e1 (plug C e)
  | CPrimL f C e2 => EPrim f (plug C e) e2
  | CPrimR f e1 C => EPrim f e1 (plug C e)
  | CIf1 C e2 e3 => EIf (plug C e) e2 e3
  | CIf2 e1 C e3 => EIf e1 (plug C e) e3
  | CIf3 e1 e2 C => EIf e1 e2 (plug C e)
  end.

(** No context that closes both expressions tells them apart. *)
Definition ctx_equiv (e e' : exp) : Prop :=
  forall C ob, closed (plug C e) -> closed (plug C e') ->
    (run (plug C e) ob <-> run (plug C e') ob).

Infix "≃" := ctx_equiv (at level 70, no associativity).
