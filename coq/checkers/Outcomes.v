(** * Checking the result of a program *)

From Certify Require Export BigStep Optimizer Scripts.
Local Open Scope N_scope.

(** ** Programs that halt are run again *)

Definition evaluator : Set := benv -> exp -> option bval.

(** Evaluates an expression, and leaves the bodies of calls to [call]. *)
Definition evaluate_with (call : evaluator) : evaluator :=
  fix go (rho : benv) (e : exp) {struct e} : option bval :=
    match e with
    | EVar x => lookup rho x
    | ENat n => Some (BNat n)
    | ELam x e => Some (BClos x e rho)
    | EApp e1 e2 =>
        match go rho e1 with
        | Some (BClos x e rho') => let? arg := go rho e2 in call ((x, arg) :: rho') e
        | _ => None
        end
    | EPrim f e1 e2 =>
        match go rho e1 with
        | Some (BNat n1) =>
            match go rho e2 with Some (BNat n2) => Some (BNat (f n1 n2)) | _ => None end
        | _ => None
        end
    | EIf e1 e2 e3 =>
        match go rho e1 with
        | Some (BNat 0) => go rho e3
        | Some (BNat _) => go rho e2
        | _ => None
        end
    end.

(** [depth] layers of [evaluate_with] around [call]. A layer is built only when
    it is reached, so a generous depth costs nothing. *)
Fixpoint nest (depth : positive) (call : evaluator) (rho : benv) (e : exp) : option bval :=
  match depth with
  | xH => evaluate_with call rho e
  | xO half => nest half (nest half call) rho e
  | xI half => evaluate_with (nest half (nest half call)) rho e
  end.

(** A run of [steps] steps cannot nest its calls deeper than that. *)
Definition evaluate (steps : N) (e : exp) : option obs :=
  if closedb e then option_map bs_observe (nest (N.succ_pos steps) (fun _ _ => None) [] e)
  else None.

(** ** Programs without a value *)

(** The subterm at a path through strict children. *)
Fixpoint follow (path : list N) (t : term) : option term :=
  match path with
  | [] => Some t
  | c :: path =>
      match expose t, c with
      | (App a _ | Prim _ a _ | Cond a _ _), 0 | (App _ a | Prim _ _ a), 1 => follow path a
      | _, _ => None
      end
  end.

Definition is_number (t : term) : bool := match expose t with Num _ => true | _ => false end.
Definition is_lambda (t : term) : bool := match expose t with Lam _ _ => true | _ => false end.

(** Whether a rule of [⟶] applies, to a closed term. *)
Fixpoint can_step (t : term) : bool :=
  match t with
  | Var _ | Num _ | Lam _ _ => false
  | App a b => is_lambda a && is_number_or_lambda b || can_step a || can_step b
  | Prim _ a b => is_number a && is_number b || can_step a || can_step b
  | Cond a _ _ => is_number a || can_step a
  | Closed _ t => can_step t
  end.

Definition is_wrong (t : term) : bool := negb (is_number_or_lambda t) &&& negb (can_step t).

(** A faulty redex: its strict children are values, and yet no rule applies. *)
Definition faulty (t : term) : bool :=
  match expose t with
  | App a b | Prim _ a b => is_number_or_lambda a &&& is_number_or_lambda b &&& is_wrong t
  | Cond a _ _ => is_number_or_lambda a &&& is_wrong t
  | _ => false
  end.

(** Runs a reduction script, then follows a path. *)
Definition reach (s : script) (path : list N) (t : term) : option term :=
  let? u := replay Reducing s t in follow path u.

Definition check_stuck (s : script) (path : list N) (t : term) : bool :=
  match reach s path t with Some u => faulty u | None => false end.

(** [cycle] rewrites [t] at least once, and [again] leads back to [t]. *)
Definition comes_back (cycle : script) (again : list N) (t : term) : bool :=
  match compile Reducing cycle, reach cycle again t with
  | Some b, Some u => moves b &&& same_term u t
  | _, _ => false
  end.

Definition check_diverges (s : script) (path : list N) (cycle : script) (again : list N)
    (t : term) : bool :=
  match reach s path t with Some u => comes_back cycle again u | None => false end.

(** ** Any result *)

Inductive outcome : Set :=
| Returns (ob : obs) (steps : N)
| Stuck (s : script) (path : list N)
| Diverges (s : script) (path : list N) (cycle : script) (again : list N).

Definition observation (o : outcome) : obs :=
  match o with Returns ob _ => ob | Stuck _ _ | Diverges _ _ _ _ => OBad end.

Definition same_obs (a b : obs) : bool :=
  match a, b with
  | ONat m, ONat n => m =? n
  | OFun, OFun | OBad, OBad => true
  | _, _ => false
  end.

Definition check_outcome (o : outcome) (t : term) : bool :=
  match o with
  | Returns ob steps =>
      match evaluate steps (embed t) with Some found => same_obs found ob | None => false end
  | Stuck s path => check_stuck s path t
  | Diverges s path cycle again => check_diverges s path cycle again t
  end.

(** The script leads to a term that is not a value and cannot step. *)
Definition check_goes_wrong (s : script) (t : term) : bool :=
  match replay Reducing s t with Some u => is_wrong u | None => false end.
