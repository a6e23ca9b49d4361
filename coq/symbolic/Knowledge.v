(** * What is known on a path of a derivation

    Every part is a map or a number, so no rule pays for the length of the path. *)

From Certify Require Export Calculus Zippers Trie.
Local Open Scope N_scope.

(** ** Entries that are numbered in order of addition *)

Record log (A : Set) : Set := Log { size : N; entries : Trie.t A }.
Arguments Log {A}.
Arguments size {A}.
Arguments entries {A}.

Definition empty_log {A : Set} : log A := Log 0 Trie.empty.

Definition push {A : Set} (l : log A) (a : A) : log A :=
  Log (N.succ (size l)) (Trie.add (size l) a (entries l)).

Definition entry {A : Set} (i : N) (l : log A) : option A := Trie.find i (entries l).

Definition all_entries {A : Set} (P : N -> A -> Prop) (l : log A) : Prop :=
  Trie.all (fun i a => i < size l /\ P i a) (entries l).

(** ** Facts *)

(** In the first [mirrored] facts, the right term stands for the left one too. *)
Record facts : Set := Facts { mirrored : N; listed : log (fact sterm) }.

Definition mirror (f : fact sterm) : fact sterm :=
  match f with Returns _ r v => Returns r r v | Bound _ _ => f end.

Definition reading (F : facts) (id : N) (f : fact sterm) : fact sterm :=
  if id <? mirrored F then mirror f else f.

Definition fact_at (id : N) (F : facts) : option (fact sterm) :=
  option_map (reading F id) (entry id (listed F)).

Definition add_fact (F : facts) (f : fact sterm) : facts := Facts (mirrored F) (push (listed F) f).

Definition mirror_all (F : facts) : facts := Facts (size (listed F)) (listed F).

Definition all_facts (P : fact sterm -> Prop) (F : facts) : Prop :=
  mirrored F <= size (listed F) /\ all_entries (fun id f => P (reading F id f)) (listed F).

(** ** The state *)

Inductive kind : Set := Number | Function.

(** A sequent over the unknowns from [base] on, which is usable from some progress on. *)
Record loop : Set := Loop_ { repeated : sequent sterm; base : N; usable_at : N }.

Record knowledge : Set := Knowledge {
  next : N;
  known : facts;
  kinds : Trie.t unit;
  loops : log loop;
  progress : N
}.

Definition no_knowledge : knowledge := Knowledge 0 (Facts 0 empty_log) Trie.empty empty_log 0.

Definition reserve (count : N) (K : knowledge) : knowledge :=
  Knowledge (next K + count) (known K) (kinds K) (loops K) (progress K).

Definition assume (K : knowledge) (f : fact sterm) : knowledge :=
  Knowledge (next K) (add_fact (known K) f) (kinds K) (loops K) (progress K).

(** Takes the unknown [next K] for the value of [l] on the left, and of [r] on the right. *)
Definition remember (l r : sterm) (K : knowledge) : knowledge :=
  assume (reserve 1 K) (Returns l r (SUnknown (next K))).

Definition add_loop (S : sequent sterm) (usable_at : N) (K : knowledge) : knowledge :=
  Knowledge (next K) (known K) (kinds K) (push (loops K) (Loop_ S (next K) usable_at)) (progress K).

Definition progressed (K : knowledge) : knowledge :=
  Knowledge (next K) (known K) (kinds K) (loops K) (N.succ (progress K)).

(** What holds at every index, with the right side's values on both sides. *)
Definition on_the_right (K : knowledge) : knowledge :=
  Knowledge (next K) (mirror_all (known K)) (kinds K) empty_log (progress K).

Definition kind_key (k : kind) (x : N) : N :=
  match k with Number => N.double x | Function => N.succ_double x end.

(** Whether [t] is a value that is known to be of the kind [k]. *)
Definition is_known (K : knowledge) (k : kind) (t : sterm) : bool :=
  match t, k with
  | SUnknown x, _ => if Trie.find (kind_key k x) (kinds K) then true else false
  | SPoly _, Number | SLam _ _, Function => true
  | _, _ => false
  end.

Definition learn (demand : kind * sterm) (K : knowledge) : knowledge :=
  match demand with
  | (k, SUnknown x) =>
      Knowledge (next K) (known K) (Trie.add (kind_key k x) tt (kinds K)) (loops K) (progress K)
  | _ => K
  end.

(** A goal, and what may be used to show it. *)
Definition task : Set := knowledge * goal zipper.

Definition show_below (K : knowledge) (a b : sterm) : task := (K, Below (zip a) (zip b)).

(** Takes on a sequent's unknowns, facts and goal. *)
Definition enter (S : sequent sterm) (K : knowledge) : task :=
  (fold_left assume (assumptions S) (reserve (arity S) K), map_goal zip (conclusion S)).

(** The term of each node, with the first unknown after those that it has. *)
Definition term_table : Set := log (sterm * N).

(** What stays the same throughout a derivation. *)
Record setting : Set := Setting {
  table : term_table;
  proved : log (sequent sterm);
  current : sequent sterm;
  current_measure : measure
}.
