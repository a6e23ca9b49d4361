(** * Each rule as a function from a task to its premises

    The premise of a step comes before the task that remains. *)

From Certify Require Export Evaluation Supply.
Local Open Scope N_scope.

(** ** Steps *)

(** What remains of [Below z b], once the focus of [z] is known to be below [partner]. *)
Definition after_bind (K : knowledge) (z b : zipper) (partner : sterm) : task :=
  match partner with
  | SPoly _ => (assume K (Returns (focus z) partner partner), Below (refill z partner) b)
  | _ => (remember (focus z) partner K, Below (refill z (SUnknown (next K))) b)
  end.

Definition name_rule (t : task) : option task :=
  match force Left t with
  | Some (K, Below z b) => Some (after_bind K z b (focus z))
  | _ => None
  end.

Definition bind_rule (T : term_table) (depth partner : N) (t : task) : option (list task) :=
  match (let? t := force Left t in move Left depth t) with
  | Some (K, Below z b) =>
      let? partner := supplied T (next K) partner in
      Some [show_below K (focus z) partner; after_bind K z b partner]
  | _ => None
  end.

Definition have_rule (T : term_table) (p : poly) (b : N) '((K, g) : task) : option (list task) :=
  let? b := supplied T (next K) b in
  if poly_in_scope (next K) p
  then Some [show_below K (SPoly p) b; (assume K (Returns (SPoly p) b (SPoly p)), g)]
  else None.

Definition call_both (K : knowledge) (a b : sterm) : task :=
  let x := SUnknown (next K) in
  let K := reserve 1 (progressed K) in
  match a with
  | SLam _ body => show_below K (ssubst 0 x body) (sapp b x)
  | _ => show_below (remember (sapp a x) (sapp a x) K) (SUnknown (next K)) (sapp b x)
  end.

Definition apply_rule '((K, g) : task) : option task :=
  match map_goal whole g with
  | Below a b =>
      if is_known K Function a &&& is_known K Function b then Some (call_both K a b) else None
  | Runs _ => None
  end.

Definition focus_rule (depth : N) '((K, g) : task) : option task :=
  match g with
  | Below z _ => let? z := subterm_at depth z in Some (show_below K (focus z) bottom)
  | Runs z => let? z := subterm_at depth z in Some (K, Runs (zip (focus z)))
  end.

Definition loop_rule (T : term_table) (general : sequent N) '((K, g) : task) : option (list task) :=
  let? general := supplied_sequent T (next K) general in
  Some [enter general (add_loop general (N.succ (progress K)) K); (add_loop general 0 K, g)].

(** ** Ends *)

Definition same_rule (debts : list refutation) '((K, g) : task) : bool :=
  match map_goal whole g with Below a b => settles K debts (matches K a b) | Runs _ => false end.

Definition other_kind (k : kind) : kind := match k with Number => Function | Function => Number end.

Definition stuck_rule (t : task) : bool :=
  match move Left 0 t with
  | Some (K, Below z _) => existsb (fun '(k, v) => is_known K (other_kind k) v) (demands (focus z))
  | _ => false
  end.

Definition split_rule (p q : poly) '((K, g) : task) : option (list task) :=
  if both_in_scope (next K) p q
  then Some [(assume K (Bound p q), g); (assume K (Bound (poly_succ q) p), g)]
  else None.

Definition parts_rule '((K, g) : task) : option (list task) :=
  match map_goal whole g with
  | Below (SApp _ f a) (SApp _ f' a') => Some [show_below K f f'; show_below K a a']
  | _ => None
  end.

Definition via_rule (T : term_table) (middle : N) '((K, g) : task) : option (list task) :=
  let? middle := supplied T (next K) middle in
  match map_goal whole g with
  | Below a b => Some [show_below K a middle; show_below (on_the_right K) middle b]
  | Runs _ => None
  end.

(** A sequent that may be used here, and the first of its own unknowns. *)
Definition find_source (C : setting) (K : knowledge) (from : source) : option (sequent sterm * N) :=
  match from with
  | FromLoop i =>
      let? l := entry i (loops K) in
      if usable_at l <=? progress K then Some (repeated l, base l) else None
  | FromLemma i => let? general := entry i (proved C) in Some (general, 0)
  | FromInduction _ => Some (current C, 0)
  end.

Definition source_debts (C : setting) (from : source) (f : N -> sterm) : option (list bound) :=
  match from with
  | FromInduction component => descent_debts f (current_measure C) component
  | _ => Some []
  end.

Definition use_rule (C : setting) (from : source) (values ids : list N) (debts : list refutation)
    '((K, g) : task) : bool :=
  match find_source C K from, traverse (supplied_value (table C) (next K)) values with
  | Some (general, first), Some terms =>
      let terms := fold_left push terms empty_log in
      let f := assignment first terms in
      (size terms =? arity general) &&&
      settles K debts
        (match_goal K f (map_goal whole g) (conclusion general) +++
         match_facts K f (assumptions general) ids +++ source_debts C from f)
  | _, _ => false
  end.

(** ** All rules *)

Definition one_premise (result : option task) : option (list task) := let? t := result in Some [t].

Definition no_premise (ok : bool) : option (list task) := if ok then Some [] else None.

Definition premises (C : setting) (r : rule) (t : task) : option (list task) :=
  match r with
  | Run s count => one_premise (run_rule s count t)
  | Branch s taken debt => one_premise (branch_rule s taken debt t)
  | Recall s depth id debts => one_premise (recall_rule s depth id debts t)
  | Name => one_premise (name_rule t)
  | Bind depth partner => bind_rule (table C) depth partner t
  | Have p b => have_rule (table C) p b t
  | Define o p q => one_premise (define_rule o p q t)
  | Apply => one_premise (apply_rule t)
  | Focus depth => one_premise (focus_rule depth t)
  | Loop general => loop_rule (table C) general t
  | Same debts => no_premise (same_rule debts t)
  | Stuck => no_premise (stuck_rule t)
  | Absurd r => no_premise (refutes r (known (fst t)))
  | Split p q => split_rule p q t
  | Parts => parts_rule t
  | Via middle => via_rule (table C) middle t
  | Use from values ids debts => no_premise (use_rule C from values ids debts t)
  end.
