(** * Theorems about the tables of a run

    A statement names a large table by a constant, which refers to the constants
    of earlier rows. The virtual machine evaluates each constant once and takes
    one pointer as equal to itself, so comparing the constants with the rows
    expands nothing. *)

From Certify Require Export WitnessesProofs TypingProofs.
Local Open Scope N_scope.

Definition interpretation : Type := N -> func.

Definition table_at (found : Trie.t func) (k : N) : func :=
  match k, Trie.find k found with N.pos _, Some t => t | _, _ => [] end.

Fixpoint fill_in (found : Trie.t func) (k : N) (rows : list row) : Trie.t func :=
  match rows with
  | [] => found
  | r :: rows =>
      let t :=
        match Trie.find k found with Some t => t | None => denote_row (table_at found) r end in
      fill_in (Trie.add k t found) (N.succ k) rows
  end.

(** The interpretation that has the given tables, and builds the others from
    their rows. Nothing is proved of it: its equations are checked. *)
Definition naming (names : list (N * func)) (rows : list row) : N -> func :=
  table_at (fill_in (fold_right (fun '(k, t) => Trie.add k t) Trie.empty names) 1 rows).

(** The work on a witness that all its theorems share. As the body of a constant,
    it is done once. The [facts] are the conclusion, then the lemmas. *)
Record derivation : Type := {
  accepted : bool;
  from_rows : list func;
  from_names : list func;
  facts : list (term * val);
  facts_hold :
    accepted = true -> from_rows = from_names -> forall t v, In (t, v) facts -> E (embed t) [] v }.

Definition facts_of (w : witness) (tables : N -> func) : list (term * val) :=
  map (fun j => (subject j, denote tables (result j))) (conclusion w :: map snd (lemmas w)).

Lemma solution_facts w tables :
  tables 0 = [] ->
  check_witness w = true -> map (denote_row tables) (rows w) = tables_from tables 1 (rows w) ->
  forall t v, In (t, v) (facts_of w tables) -> E (embed t) [] v.
Proof.
  intros Hzero H Hrows. destruct (check_witness_sound w tables H) as [Hlemmas Hlast]; [now split|].
  intros t v (j & [= <- <-] & [<-|([d j'] & <- & Hin)%in_map_iff])%in_map_iff;
    [exact Hlast|exact (Hlemmas _ _ Hin)].
Qed.

Lemma facts_of_hold w names (tables := naming names (rows w)) :
  check_witness w = true -> map (denote_row tables) (rows w) = tables_from tables 1 (rows w) ->
  forall t v, In (t, v) (facts_of w tables) -> E (embed t) [] v.
Proof. now apply solution_facts. Qed.

(** The witness's tables are these. *)
Definition derive_from (w : witness) (given : N -> func) : derivation :=
  let tables k := match k with 0 => [] | _ => given k end in
  {| accepted := check_witness w;
     from_rows := map (denote_row tables) (rows w);
     from_names := tables_from tables 1 (rows w);
     facts := facts_of w tables;
     facts_hold := solution_facts w tables eq_refl |}.

(** The tables with these [indices] are the [constants]. *)
Definition derive (w : witness) (indices : list N) (constants : list func) : derivation :=
  derive_from w (naming (combine indices constants) (rows w)).

Definition fact (d : derivation) (k : N) : option (exp * val) :=
  let? (t, v) := nth_error (facts d) (N.to_nat k) in Some (embed t, v).

Lemma by_derivation d k e v :
  (accepted d, from_rows d, fact d k) = (true, from_names d, Some (e, v)) -> E e [] v.
Proof.
  unfold fact. intros [= Haccepted Hnames H].
  destruct (nth_error _ _) as [[t u]|] eqn:Hk; [injection H as <- <-|discriminate].
  exact (facts_hold d Haccepted Hnames _ _ (nth_error_In _ _ Hk)).
Qed.

Lemma by_derived_typing d k e v :
  (accepted d, from_rows d, fact d k) = (true, from_names d, Some (e, v)) -> wt [] e (ty_of_val v).
Proof. intros H. exact (denot_implies_ts _ [] _ (by_derivation _ _ _ _ H)). Qed.
