(** * Replaying scripts

    A script lists steps with their positions, in blocks that later blocks may
    reuse. Each block is compiled once, to a function on terms. *)

From Certify Require Export Terms Trie.
Local Open Scope N_scope.

Inductive step : Set :=
| At (child block : N)
| Beta | Delta | IfZero | IfNonzero | Fold (n : N)
| BetaOpen | Rename (y : name).

(** The last block runs on the whole term. *)
Definition script : Set := list (list step).

(** A reduction keeps to the rules of [⟶]. A rewrite may go anywhere. *)
Inductive mode : Set := Reducing | Rewriting.

Definition rewriter : Set := term -> option term.

(** ** The rules *)

(** A closed lambda is marked before it is substituted. *)
Definition closed_value (v : term) : option term :=
  match v with
  | Num _ => Some v
  | Closed _ _ => if is_number_or_lambda v then Some v else None
  | Lam _ _ => if is_nil (free v) then Some (Closed 0 v) else None
  | _ => None
  end.

(** A value or variable that no binder of [body] would capture. *)
Definition open_value (body v : term) : option term :=
  match closed_value v, v with
  | Some marked, _ => Some marked
  | None, (Var _ | Lam _ _) =>
      if forallb (fun y => negb (binds y body)) (free v) then Some v else None
  | None, _ => None
  end.

Definition rule_beta (argument : term -> rewriter) : rewriter := fun t =>
  match t with
  | App f v =>
      match expose f with
      | Lam x body => let? v := argument body v in Some (substitute x v body)
      | _ => None
      end
  | _ => None
  end.

Definition number (t : term) : option N :=
  match expose t with Num n => Some n | _ => None end.

(** [accept] judges the operator's value. *)
Definition rule_delta (accept : N -> bool) : rewriter := fun t =>
  match t with
  | Prim o t1 t2 =>
      let? m := number t1 in
      let? n := number t2 in
      let k := operation o m n in
      if accept k then Some (Num k) else None
  | _ => None
  end.

(** [accept] judges the condition. *)
Definition rule_branch (accept : N -> bool) : rewriter := fun t =>
  match t with
  | Cond c thn els =>
      let? n := number c in
      if accept n then Some (if n =? 0 then els else thn) else None
  | _ => None
  end.

Definition rule_rename (y : name) : rewriter := fun t =>
  match t with
  | Lam x body =>
      if (existsb (N.eqb y) (free body) || binds y body)%bool then None
      else Some (Lam y (substitute x (Var y) body))
  | _ => None
  end.

(** Runs [f] on child [c]. A reduction enters strict children only. *)
Definition in_child (m : mode) (c : N) (f : rewriter) : rewriter := fun t =>
  match t, c, m with
  | App a b, 0, _ => let? a := f a in Some (App a b)
  | App a b, 1, _ => let? b := f b in Some (App a b)
  | Prim o a b, 0, _ => let? a := f a in Some (Prim o a b)
  | Prim o a b, 1, _ => let? b := f b in Some (Prim o a b)
  | Cond a b d, 0, _ => let? a := f a in Some (Cond a b d)
  | Cond a b d, 1, Rewriting => let? b := f b in Some (Cond a b d)
  | Cond a b d, 2, Rewriting => let? d := f d in Some (Cond a b d)
  | Lam x a, 0, Rewriting => let? a := f a in Some (Lam x a)
  | _, _, _ => None
  end.

(** ** Blocks *)

(** All the steps of a block run, so it is known beforehand whether a block
    that succeeds [moves]: whether it applies at least one rule. *)
Record block : Set := { moves : bool; perform : rewriter }.

Definition skip : block := {| moves := false; perform := Some |}.

Definition sequence (a b : block) : block :=
  {| moves := moves a || moves b;
     perform := fun t => let? t := perform a t in perform b t |}.

Definition exposing (moving : bool) (f : rewriter) : block :=
  {| moves := moving; perform := fun t => f (expose t) |}.

(** Fails on a reference to a block that is not among the [earlier] ones. *)
Definition compile_step (m : mode) (earlier : Trie.t block) (s : step) : option block :=
  let rule f := Some (exposing true f) in
  match s, m with
  | At c k, _ =>
      let? b := Trie.find k earlier in Some (exposing (moves b) (in_child m c (perform b)))
  | Beta, _ => rule (rule_beta (fun _ => closed_value))
  | Delta, _ => rule (rule_delta (fun _ => true))
  | Fold k, _ => rule (rule_delta (N.eqb k))
  | IfZero, _ => rule (rule_branch (fun n => n =? 0))
  | IfNonzero, _ => rule (rule_branch (fun n => negb (n =? 0)))
  | BetaOpen, Rewriting => rule (rule_beta open_value)
  | Rename y, Rewriting => rule (rule_rename y)
  | (BetaOpen | Rename _), Reducing => rule (fun _ => None)
  end.

Fixpoint compile_block (m : mode) (earlier : Trie.t block) (steps : list step) : option block :=
  match steps with
  | [] => Some skip
  | s :: steps =>
      let? a := compile_step m earlier s in
      let? b := compile_block m earlier steps in
      Some (sequence a b)
  end.

(** [k] numbers the next block, and [last] is the one before it. *)
Fixpoint compile_from (m : mode) (earlier : Trie.t block) (k : N) (last : block) (s : script)
  : option block :=
  match s with
  | [] => Some last
  | steps :: s =>
      let? b := compile_block m earlier steps in
      compile_from m (Trie.add k b earlier) (N.succ k) b s
  end.

Definition compile (m : mode) (s : script) : option block :=
  compile_from m Trie.empty 0 skip s.

(** ** The checkers *)

(** Runs a script on a closed term. *)
Definition replay (m : mode) (s : script) (t : term) : option term :=
  let? b := compile m s in
  if closed_term t then perform b t else None.

(** The script turns [t] into exactly [u]. *)
Definition check_script (m : mode) (s : script) (t u : term) : bool :=
  match replay m s t with Some t' => same_term t' u | None => false end.

(** The two scripts rewrite [t1] and [t2] to one term. *)
Definition check_joinable (s1 s2 : script) (t1 t2 : term) : bool :=
  match replay Rewriting s2 t2 with
  | Some u => check_script Rewriting s1 t1 u
  | None => false
  end.
