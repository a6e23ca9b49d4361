(** * Reduction scripts, with substitution delayed

    To substitute is to walk the whole body, so a chain of [let]s would take
    quadratic time. Here a step only extends an environment, and the term is
    spelled out once, at the end. The rules are those of [Scripts], [Reducing]. *)

From Certify Require Export BigStepProofs Scripts.
Local Open Scope N_scope.

(** A closed term, of which only the parts that steps have entered are built. *)
Inductive delayed : Set :=
| Value (w : bval)
| Pending (rho : benv) (e : exp)
| Applying (f a : delayed)
| Operating (f : N -> N -> N) (a b : delayed)
| Branching (c : delayed) (rho : benv) (thn els : exp).

(** ** The term that it stands for *)

(** A variable without a binding is 0, so that every result is closed. *)
Definition substitution (spell : bval -> exp) : benv -> name -> exp :=
  fix find rho y :=
    match rho with
    | [] => ENat 0
    | (x, w) :: rho => if y =? x then spell w else find rho y
    end.

Fixpoint spell_value (w : bval) : exp :=
  match w with
  | BNat n => ENat n
  | BClos x e rho => psubst (substitution spell_value rho) (ELam x e)
  end.

Definition within_env (rho : benv) (e : exp) : exp := psubst (substitution spell_value rho) e.

Fixpoint spell (d : delayed) : exp :=
  match d with
  | Value w => spell_value w
  | Pending rho e => within_env rho e
  | Applying f a => EApp (spell f) (spell a)
  | Operating f a b => EPrim f (spell a) (spell b)
  | Branching c rho thn els => EIf (spell c) (within_env rho thn) (within_env rho els)
  end.

(** The same term, with its outermost constructor built. *)
Definition force (d : delayed) : delayed :=
  match d with
  | Pending rho (EVar x) => Value (match lookup rho x with Some w => w | None => BNat 0 end)
  | Pending _ (ENat n) => Value (BNat n)
  | Pending rho (ELam x e) => Value (BClos x e rho)
  | Pending rho (EApp f a) => Applying (Pending rho f) (Pending rho a)
  | Pending rho (EPrim f a b) => Operating f (Pending rho a) (Pending rho b)
  | Pending rho (EIf c thn els) => Branching (Pending rho c) rho thn els
  | _ => d
  end.

(** ** Steps *)

Definition action : Set := delayed -> option delayed.

Definition call : action := fun d =>
  match force d with
  | Applying f a =>
      match force f, force a with
      | Value (BClos x e rho), Value w => Some (Pending ((x, w) :: rho) e)
      | _, _ => None
      end
  | _ => None
  end.

(** [accept] judges the operator's value. *)
Definition operate (accept : N -> bool) : action := fun d =>
  match force d with
  | Operating f a b =>
      match force a, force b with
      | Value (BNat m), Value (BNat n) =>
          let k := f m n in if accept k then Some (Value (BNat k)) else None
      | _, _ => None
      end
  | _ => None
  end.

(** The condition must be 0 just if [zero]. *)
Definition branch (zero : bool) : action := fun d =>
  match force d with
  | Branching c rho thn els =>
      match force c, zero with
      | Value (BNat 0), true => Some (Pending rho els)
      | Value (BNat (N.pos _)), false => Some (Pending rho thn)
      | _, _ => None
      end
  | _ => None
  end.

Definition enter (child : N) (act : action) : action := fun d =>
  match force d, child with
  | Applying f a, 0 => let? f := act f in Some (Applying f a)
  | Applying f a, 1 => let? a := act a in Some (Applying f a)
  | Operating f a b, 0 => let? a := act a in Some (Operating f a b)
  | Operating f a b, 1 => let? b := act b in Some (Operating f a b)
  | Branching c rho thn els, 0 => let? c := act c in Some (Branching c rho thn els)
  | _, _ => None
  end.

(** ** Blocks *)

(** Fails on a reference to a block that is not among the [earlier] ones. *)
Definition step_action (earlier : Trie.t action) (s : step) : option action :=
  match s with
  | At child k => option_map (enter child) (Trie.find k earlier)
  | Beta => Some call
  | Delta => Some (operate (fun _ => true))
  | Fold k => Some (operate (N.eqb k))
  | IfZero => Some (branch true)
  | IfNonzero => Some (branch false)
  | BetaOpen | Rename _ => Some (fun _ => None)
  end.

Fixpoint block_action (earlier : Trie.t action) (steps : list step) : option action :=
  match steps with
  | [] => Some Some
  | s :: steps =>
      let? first := step_action earlier s in
      let? rest := block_action earlier steps in
      Some (fun d => let? d := first d in rest d)
  end.

(** [k] numbers the next block, and [last] is the one before it. *)
Fixpoint script_action (earlier : Trie.t action) (k : N) (last : action) (s : script)
  : option action :=
  match s with
  | [] => Some last
  | steps :: s =>
      let? act := block_action earlier steps in
      script_action (Trie.add k act earlier) (N.succ k) act s
  end.

(** The term that a script reduces [within_env [] e] to. That is [e] if it is closed. *)
Definition reduce_by (s : script) (e : exp) : option exp :=
  let? act := script_action Trie.empty 0 Some s in option_map spell (act (Pending [] e)).
