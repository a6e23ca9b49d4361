(** * Inlining and constant folding

    The twin of the AFP's theory [Optimizer], and the papers' variant of it. *)

From Certify Require Export SmallStep.
Local Open Scope N_scope.

(** The optimizer inlines the arguments that [inlinable] picks, and then
    optimizes the result again with one less of the depth [k]. *)
Fixpoint optimize (inlinable : exp -> bool) (k : nat) : exp -> exp :=
  fix go (e : exp) : exp :=
    match e with
    | EVar x => EVar x
    | ENat n => ENat n
    | ELam x e => ELam x (go e)
    | EApp e1 e2 =>
        let e1' := go e1 in
        let e2' := go e2 in
        match k, e1' with
        | S k', ELam x e =>
            if inlinable e2' then optimize inlinable k' (subst x e2' e) else EApp e1' e2'
        | _, _ => EApp e1' e2'
        end
    | EPrim f e1 e2 =>
        match go e1, go e2 with
        | ENat n1, ENat n2 => ENat (f n1 n2)
        | e1', e2' => EPrim f e1' e2'
        end
    | EIf e1 e2 e3 =>
        match go e1 with
        | ENat n => if n =? 0 then go e3 else go e2
        | e1' => EIf e1' (go e2) (go e3)
        end
    end.

Definition closedb (e : exp) : bool :=
  match FV e with [] => true | _ :: _ => false end.

(** The AFP inlines a number, or a lambda whose _body_ is closed. *)
Definition is_value (e : exp) : bool :=
  match e with
  | ENat _ => true
  | ELam _ body => closedb body
  | _ => false
  end.

Definition opt (e : exp) (k : nat) : exp := optimize is_value k e.

(** The papers inline every closed value. *)
Definition is_closed_value (e : exp) : bool :=
  match e with
  | ENat _ | ELam _ _ => closedb e
  | _ => false
  end.

Definition opt_paper (e : exp) (k : nat) : exp := optimize is_closed_value k e.
