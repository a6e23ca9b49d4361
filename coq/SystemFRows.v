(** * System F: numbered rows

    A certificate lists its types, steps and tables as rows that refer to
    earlier rows by number, so that each is written once. *)

From Coq Require Import FMapPositive List NArith.
Local Open Scope N_scope.

Definition store (A : Type) : Type := PositiveMap.t A.

Definition get {A : Type} (s : store A) (k : N) : option A :=
  PositiveMap.find (N.succ_pos k) s.

Definition put {A : Type} (s : store A) (k : N) (a : A) : store A :=
  PositiveMap.add (N.succ_pos k) a s.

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

Definition nothing {A : Type} : store A := PositiveMap.empty A.

(** Go on only if the option holds a value. *)
Notation "'let?' p ':=' a 'in' b" := (match a with Some p => b | None => None end)
  (at level 200, p pattern, a at level 200, b at level 200, only parsing).

Lemma get_nothing : forall A k, get (@nothing A) k = None.
Proof. intros A k. apply PositiveMap.gempty. Qed.

Lemma get_put : forall A (s : store A) k a j,
  get (put s k a) j = if j =? k then Some a else get s j.
Proof.
  intros A s k a j. unfold get, put. destruct (N.eqb_spec j k) as [-> | Hne].
  - apply PositiveMap.gss.
  - apply PositiveMap.gso. intros Heq. apply Hne.
    now rewrite <- (N.pos_pred_succ j), Heq, N.pos_pred_succ.
Qed.

(** Whatever [read] guarantees of one row holds of the whole store. *)
Lemma load_invariant : forall R A (read : store A -> N -> R -> option A) (P : N -> A -> Prop),
  (forall s k r a, read s k r = Some a -> P k a) ->
  forall rows k s s', load read k rows s = Some s' ->
  (forall j a, get s j = Some a -> P j a) -> forall j a, get s' j = Some a -> P j a.
Proof.
  intros R A read P Hread. induction rows as [| r rows IH]; simpl; intros k s s' Hload Hs.
  - now injection Hload as <-.
  - destruct (read s k r) as [b|] eqn:Hr; [| discriminate].
    apply (IH _ _ _ Hload). intros j a. rewrite get_put.
    destruct (N.eqb_spec j k) as [-> | _]; [intros [= <-] |]; eauto.
Qed.
