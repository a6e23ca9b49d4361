(** * The steps that evaluate a side

    Each takes a task to the task that remains, or fails. *)

From Certify Require Export Matching.
Local Open Scope N_scope.

Definition side_of (s : side) (g : goal zipper) : option zipper :=
  match s, g with
  | Left, Below z _ | Right, Below _ z | Right, Runs z => Some z
  | Left, Runs _ => None
  end.

Definition with_side (s : side) (g : goal zipper) (z : zipper) : goal zipper :=
  match s, g with
  | Left, Below _ b => Below z b
  | Right, Below a _ => Below a z
  | _, Runs _ => Runs z
  end.

(** Moves a side to its subterm at a depth. *)
Definition move (s : side) (depth : N) '((K, g) : task) : option task :=
  let? z := side_of s g in let? z := subterm_at depth z in Some (K, with_side s g z).

(** The kinds that the values in a redex must have for it to step. *)
Definition demands (t : sterm) : list (kind * sterm) :=
  match t with
  | SApp _ a b => if svalue a &&& svalue b then [(Function, a)] else []
  | SPrim _ _ a b => if svalue a &&& svalue b then [(Number, a); (Number, b)] else []
  | SIf _ c _ _ => if svalue c then [(Number, c)] else []
  | _ => []
  end.

(** Moves a side to its redex. On the left, that may be taken not to be stuck. *)
Definition force (s : side) (t : task) : option task :=
  let? (K, g) := move s 0 t in
  match s, g with
  | Left, Below z _ => Some (fold_right learn K (demands (focus z)), g)
  | _, _ => Some (K, g)
  end.

(** ** Operators *)

Definition name_result (o : operator) (p q : poly) (K : knowledge) : poly * knowledge :=
  let t := sprim o (SPoly p) (SPoly q) in
  let x := unknown (next K) in
  (x, assume (reserve 1 K) (Returns t t (SPoly x))).

Definition name_remainder (p q : poly) (K : knowledge) : poly * knowledge :=
  let (d, K) := name_result Quotient p q K in
  let (x, K) := name_result Remainder p q K in
  let sum := poly_add (poly_mul q d) x in
  (x, assume (assume K (Bound sum p)) (Bound p sum)).

Definition operate (o : operator) (p q : poly) (K : knowledge) : poly * knowledge :=
  match o, as_constant p, as_constant q with
  | Plus, _, _ => (poly_add p q, K)
  | Times, _, _ => (poly_mul p q, K)
  | _, Some m, Some n => (constant (operation o m n), K)
  | Remainder, _, _ => name_remainder p q K
  | _, _, _ => name_result o p q K
  end.

(** ** Steps at the focus *)

(** A call lowers the index, unless it is on the right of [Below]. *)
Definition after_call (s : side) (g : goal zipper) (K : knowledge) : knowledge :=
  match s, g with Right, Below _ _ => K | _, _ => progressed K end.

Definition contract (s : side) '((K, g) : task) : option task :=
  let? z := side_of s g in
  let leave (K : knowledge) (t : sterm) := Some (K, with_side s g (refill z t)) in
  match focus z with
  | SApp _ (SLam _ body) v => if svalue v then leave (after_call s g K) (ssubst 0 v body) else None
  | SPrim _ o a b =>
      if is_known K Number a &&& is_known K Number b then
        let (result, K) := operate o (as_poly a) (as_poly b) K in leave K (SPoly result)
      else None
  | SIf _ (SPoly p) a b => let? n := as_constant p in leave K (if n =? 0 then b else a)
  | _ => None
  end.

Definition take_branch (s : side) (taken : bool) (debt : refutation) '((K, g) : task)
    : option task :=
  let? z := side_of s g in
  match focus z with
  | SIf _ c a b =>
      if is_known K Number c &&&
         pays K [debt] [if taken then (constant 1, as_poly c) else (as_poly c, [])]
      then Some (K, with_side s g (refill z (if taken then a else b)))
      else None
  | _ => None
  end.

Definition settles (K : knowledge) (refutations : list refutation) (result : option (list bound))
    : bool :=
  match result with Some debts => pays K refutations debts | None => false end.

Definition take_value (s : side) (id : N) (debts : list refutation) '((K, g) : task)
    : option task :=
  let? z := side_of s g in
  match fact_at id (known K) with
  | Some (Returns l r v) =>
      if settles K debts (matches K (focus z) (if s then l else r))
      then Some (K, with_side s g (refill z v))
      else None
  | _ => None
  end.

(** ** The rules *)

(** Repeats a step, and stops at the first failure. *)
Fixpoint repeat_step (count : positive) (step : task -> option task) (t : task) : option task :=
  match count with
  | xH => step t
  | xO half => let? t := repeat_step half step t in repeat_step half step t
  | xI half => let? t := step t in let? t := repeat_step half step t in repeat_step half step t
  end.

Definition run_rule (s : side) (count : N) (t : task) : option task :=
  match count with
  | 0 => Some t
  | N.pos count => repeat_step count (fun t => let? t := force s t in contract s t) t
  end.

Definition branch_rule (s : side) (taken : bool) (debt : refutation) (t : task) : option task :=
  let? t := force s t in take_branch s taken debt t.

Definition recall_rule (s : side) (depth id : N) (debts : list refutation) (t : task)
    : option task :=
  let? t := force s t in let? t := move s depth t in take_value s id debts t.

Definition define_rule (o : operator) (p q : poly) '((K, g) : task) : option task :=
  if poly_in_scope (next K) p &&& poly_in_scope (next K) q then Some (snd (operate o p q K), g)
  else None.
