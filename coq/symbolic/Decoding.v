(** * Reading a proof from a list of numbers

    The form is that of [src/certificate/symbolic/words.rs]. Nothing is proved of this: the
    checker judges what comes out. Each turn of a loop reads a word, so the words are its fuel. *)

From Certify Require Export Calculus.
Local Open Scope N_scope.

Definition reader (A : Type) : Type := list N -> option (A * list N).

Definition succeed {A : Type} (a : A) : reader A := fun words => Some (a, words).
Definition fail {A : Type} : reader A := fun _ => None.

Definition and_then {A B : Type} (first : reader A) (rest : A -> reader B) : reader B :=
  fun words => let? (a, words) := first words in rest a words.

(** Reads one more argument for a constructor. *)
Definition field {A B : Type} (before : reader (A -> B)) (argument : reader A) : reader B :=
  and_then before (fun f => and_then argument (fun a => succeed (f a))).

Local Notation "f <$> a" := (field (succeed f) a) (at level 61, left associativity).
Local Infix "<*>" := field (at level 61, left associativity).

Definition word : reader N :=
  fun words => match words with [] => None | n :: words => Some (n, words) end.

Fixpoint select {A : Type} (cases : list (reader A)) (tag : N) : reader A :=
  match cases, tag with
  | [], _ => fail
  | first :: _, 0 => first
  | _ :: cases, _ => select cases (N.pred tag)
  end.

(** A tag, which is a place among the [cases], and then what that case reads. *)
Definition choice {A : Type} (cases : list (reader A)) : reader A := and_then word (select cases).

Fixpoint items {A : Type} (item : reader A) (fuel : list N) (done : list A) (count : N)
    : reader (list A) :=
  match count, fuel with
  | 0, _ => succeed (rev_append done [])
  | _, [] => fail
  | _, _ :: fuel => and_then item (fun a => items item fuel (a :: done) (N.pred count))
  end.

Definition many {A : Type} (item : reader A) : reader (list A) :=
  fun words => and_then word (items item words []) words.

Definition read_bool : reader bool := choice [succeed false; succeed true].
Definition read_side : reader side := choice [succeed Left; succeed Right].

Definition read_operator : reader operator :=
  choice (map succeed
    [Plus; Minus; Times; Quotient; Remainder; Equal; Unequal; Less; AtMost; Greater; AtLeast]).

Definition read_poly : reader poly := normalize <$> many (pair <$> word <*> many word).

Definition read_node : reader node :=
  choice [
    NodeVar <$> word;
    NodeLam <$> word;
    NodeApp <$> word <*> word;
    NodePrim <$> read_operator <*> word <*> word;
    NodeIf <$> word <*> word <*> word;
    NodeUnknown <$> word;
    NodePoly <$> read_poly].

Definition read_sequent : reader (sequent N) :=
  Sequent <$> word
  <*> many (choice [Bound <$> read_poly <*> read_poly; Returns <$> word <*> word <*> word])
  <*> choice [Below <$> word <*> word; Runs <$> word].

Fixpoint refutation_within (fuel : list N) (words : list N) : option (refutation * list N) :=
  match fuel with
  | [] => None
  | _ :: fuel =>
      let inner words := refutation_within fuel words in
      choice [
        BySum <$> many (pair <$> read_poly <*> word);
        BySplit <$> read_poly <*> read_poly <*> inner <*> inner;
        ByCases <$> word <*> many inner] words
  end.

Definition read_refutation : reader refutation := fun words => refutation_within words words.

Definition read_step : reader rule :=
  choice [
    Run <$> read_side <*> word;
    Branch <$> read_side <*> read_bool <*> read_refutation;
    Recall <$> read_side <*> word <*> word <*> many read_refutation;
    succeed Name;
    Bind <$> word <*> word;
    Have <$> read_poly <*> word;
    Define <$> read_operator <*> read_poly <*> read_poly;
    succeed Apply;
    Focus <$> word;
    Loop <$> read_sequent].

Definition read_end : reader rule :=
  choice [
    Same <$> many read_refutation;
    succeed Stuck;
    Absurd <$> read_refutation;
    Split <$> read_poly <*> read_poly;
    succeed Parts;
    Via <$> word;
    Use <$> choice [FromLoop <$> word; FromLemma <$> word; FromInduction <$> word]
      <*> many word <*> many word <*> many read_refutation].

(** What is still to be read: a whole derivation, or some steps and an end. *)
Inductive awaited : Set := Whole | Steps (count : N).

Definition inner_derivations (r : rule) : list awaited :=
  match r with
  | Bind _ _ | Have _ _ | Loop _ => [Whole]
  | Split _ _ | Parts | Via _ => [Whole; Whole]
  | _ => []
  end.

Fixpoint read_rules (fuel : list N) (pending : list awaited) (done : list rule)
    : reader derivation :=
  match pending, fuel with
  | [], _ => succeed (rev_append done [])
  | _, [] => fail
  | Whole :: pending, _ :: fuel =>
      and_then word (fun count => read_rules fuel (Steps count :: pending) done)
  | Steps 0 :: pending, _ :: fuel =>
      and_then read_end (fun r => read_rules fuel (inner_derivations r ++ pending) (r :: done))
  | Steps count :: pending, _ :: fuel =>
      and_then read_step (fun r =>
        read_rules fuel (inner_derivations r ++ Steps (N.pred count) :: pending) (r :: done))
  end.

Definition read_derivation : reader derivation := fun words => read_rules words [Whole] [] words.

Definition read_proof : reader proof :=
  Proof_ <$> many read_node
  <*> many (Lemma_ <$> read_sequent <*> many (pair <$> read_poly <*> read_poly) <*> read_derivation)
  <*> many read_derivation.

Definition decode (words : list N) : option proof :=
  match read_proof words with Some (p, []) => Some p | _ => None end.
