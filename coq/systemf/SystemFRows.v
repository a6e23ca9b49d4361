(** * System F: numbered rows

    A certificate lists its types, steps and tables as rows that refer to
    earlier rows by number, so that each is written once. *)

From Coq Require Import List NArith.
From Certify Require Trie.
Local Open Scope N_scope.

Definition store (A : Type) : Type := Trie.Trie.t A.
Definition nothing {A : Type} : store A := Trie.Trie.empty.
Definition get {A : Type} (s : store A) (k : N) : option A := Trie.Trie.find k s.
Definition put {A : Type} (s : store A) (k : N) (a : A) : store A := Trie.Trie.add k a s.

(** [load read k rows s] stores the rows under the numbers from [k] on. [read]
    sees each row with its number and the rows before it, and may refuse it. *)
Fixpoint load {R A : Type} (read : store A -> N -> R -> option A)
    (k : N) (rows : list R) (s : store A) : option (store A) :=
  match rows with
  | nil => Some s
  | r :: rest =>
      match read s k r with
      | Some a => load read (N.succ k) rest (put s k a)
      | None => None
      end
  end.

(** Go on only if the option holds a value. *)
Notation "'let?' p ':=' a 'in' b" := (match a with Some p => b | None => None end)
  (at level 200, p pattern, a at level 200, b at level 200, only parsing).

Definition all {A : Type} (P : N -> A -> Prop) (s : store A) : Prop :=
  forall k a, get s k = Some a -> P k a.

Lemma all_nothing : forall A (P : N -> A -> Prop), all P nothing.
Proof. intros A P. exact (Trie.Trie.all_empty P). Qed.

Lemma all_put : forall A (P : N -> A -> Prop) s k a, P k a -> all P s -> all P (put s k a).
Proof. intros A P s k a. exact (Trie.Trie.all_add P k a s). Qed.

(** Whatever [read] preserves holds of the whole store. *)
Lemma load_invariant : forall R A (read : store A -> N -> R -> option A) (P : N -> A -> Prop),
  (forall s k r a, all P s -> read s k r = Some a -> P k a) ->
  forall rows k s, load read k rows nothing = Some s -> all P s.
Proof.
  intros R A read P Hread rows. generalize (all_nothing A P). generalize (@nothing A).
  induction rows as [| r rows IH]; simpl; intros s Hs k s' Hload.
  - now injection Hload as <-.
  - destruct (read s k r) as [b|] eqn:Hr; [| discriminate].
    eapply IH; [| exact Hload]. eauto using all_put.
Qed.
