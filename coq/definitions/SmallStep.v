(** * Reduction and observations

    The twin of the AFP's theory [SmallStepLam]. *)

From Certify Require Export Lambda.
Local Open Scope N_scope.

(** Substitution does not rename, so it captures the free variables of [v]. *)
Fixpoint subst (x : name) (v : exp) (e : exp) : exp :=
  match e with
  | EVar y => if x =? y then v else EVar y
  | ENat n => ENat n
  | ELam y e => if x =? y then ELam y e else ELam y (subst x v e)
  | EApp e1 e2 => EApp (subst x v e1) (subst x v e2)
  | EPrim f e1 e2 => EPrim f (subst x v e1) (subst x v e2)
  | EIf e1 e2 e3 => EIf (subst x v e1) (subst x v e2) (subst x v e3)
  end.

(** A value is a number or a lambda. *)
Inductive isval : exp -> Prop :=
| valnat n : isval (ENat n)
| vallam x e : isval (ELam x e).

(** Only closed values are substituted. *)
Definition is_val (v : exp) : Prop := isval v /\ closed v.

(** One call-by-value step. Either operand may go first. *)
Reserved Infix "⟶" (at level 70, no associativity).
Inductive reduce : exp -> exp -> Prop :=
| beta x e v : is_val v -> EApp (ELam x e) v ⟶ subst x v e
| app_left e1 e1' e2 : e1 ⟶ e1' -> EApp e1 e2 ⟶ EApp e1' e2
| app_right e1 e2 e2' : e2 ⟶ e2' -> EApp e1 e2 ⟶ EApp e1 e2'
| delta f n1 n2 : EPrim f (ENat n1) (ENat n2) ⟶ ENat (f n1 n2)
| prim_left f e1 e1' e2 : e1 ⟶ e1' -> EPrim f e1 e2 ⟶ EPrim f e1' e2
| prim_right f e1 e2 e2' : e2 ⟶ e2' -> EPrim f e1 e2 ⟶ EPrim f e1 e2'
| if_zero thn els : EIf (ENat 0) thn els ⟶ els
| if_nz n thn els : n <> 0 -> EIf (ENat n) thn els ⟶ thn
| if_cond c c' thn els : c ⟶ c' -> EIf c thn els ⟶ EIf c' thn els
where "e ⟶ e'" := (reduce e e').

(** Zero or more steps. *)
Reserved Infix "⟶*" (at level 70, no associativity).
Inductive multi_step : exp -> exp -> Prop :=
| ms_nil e : e ⟶* e
| ms_cons e1 e2 e3 : e1 ⟶ e2 -> e2 ⟶* e3 -> e1 ⟶* e3
where "e ⟶* e'" := (multi_step e e').

(** Whatever [e] reduces to can step again. *)
Definition diverge (e : exp) : Prop :=
  forall e', e ⟶* e' -> exists e'', e' ⟶ e''.

(** No rule applies. Values are stuck in this sense. *)
Definition stuck (e : exp) : Prop := ~ exists e', e ⟶ e'.

(** [e] reduces to a stuck term that is not a value. *)
Definition goes_wrong (e : exp) : Prop :=
  exists e', e ⟶* e' /\ stuck e' /\ ~ isval e'.

(** [e] reduces to a value. *)
Definition halts (e : exp) : Prop := exists v, e ⟶* v /\ isval v.

(** What can be seen of a run: its number, that it gave a function, or that
    it gave nothing. *)
Inductive obs : Set := ONat (n : N) | OFun | OBad.

Definition observe (v : exp) (ob : obs) : Prop :=
  match v, ob with
  | ENat n, ONat n' => n = n'
  | ELam _ _, OFun => True
  | _, _ => False
  end.

(** Where this has [~ halts e], the AFP has [diverge e \/ goes_wrong e]. The
    two agree under excluded middle: see [run_classical]. *)
Definition run (e : exp) (ob : obs) : Prop :=
  (exists v, e ⟶* v /\ observe v ob) \/ (~ halts e /\ ob = OBad).
