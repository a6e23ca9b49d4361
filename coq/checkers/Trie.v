(** * Finite maps on binary numbers

    The standard library's maps would more than double the time that a
    generated file takes to load. *)

From Certify Require Export Lambda.
Local Open Scope N_scope.

Module Trie.
  Inductive t (A : Type) : Type :=
  | empty
  | node (even : t A) (here : option A) (odd : t A).
  Arguments empty {A}.
  Arguments node {A}.

  Fixpoint find_at {A : Type} (p : positive) (m : t A) : option A :=
    match m, p with
    | empty, _ => None
    | node _ here _, xH => here
    | node even _ _, xO q => find_at q even
    | node _ _ odd, xI q => find_at q odd
    end.

  Fixpoint add_at {A : Type} (p : positive) (a : A) (m : t A) : t A :=
    match m, p with
    | empty, xH => node empty (Some a) empty
    | empty, xO q => node (add_at q a empty) None empty
    | empty, xI q => node empty None (add_at q a empty)
    | node even _ odd, xH => node even (Some a) odd
    | node even here odd, xO q => node (add_at q a even) here odd
    | node even here odd, xI q => node even here (add_at q a odd)
    end.

  Definition place (k : N) : positive := match k with 0 => xH | N.pos p => xO p end.

  Definition find {A : Type} (k : N) (m : t A) : option A := find_at (place k) m.
  Definition add {A : Type} (k : N) (a : A) (m : t A) : t A := add_at (place k) a m.

  (** [all P m]: [P] holds of each key and its value. *)
  Definition all {A : Type} (P : N -> A -> Prop) (m : t A) : Prop :=
    forall k a, find k m = Some a -> P k a.

  Lemma find_add_at {A : Type} p q (a b : A) m :
    find_at q (add_at p a m) = Some b -> (q = p /\ b = a) \/ find_at q m = Some b.
  Proof.
    revert q m. induction p as [p IH|p IH|]; intros [q|q|] [|even here odd]; simpl; auto;
      try (intros [[-> ->]|H]%IH; [auto|right; now destruct q]);
      try (now destruct q); intros [= ->]; auto.
  Qed.

  Lemma all_empty {A : Type} (P : N -> A -> Prop) : all P empty.
  Proof. now intros []. Qed.

  Lemma all_add {A : Type} (P : N -> A -> Prop) k a m : P k a -> all P m -> all P (add k a m).
  Proof.
    intros Ha Hm j b [[Hj ->]|H]%find_add_at; [|exact (Hm j b H)].
    destruct j, k; try discriminate; [|injection Hj as ->]; exact Ha.
  Qed.
End Trie.
