(** * What facts, goals and states mean

    They are true or false in a world: an index, and for each unknown a value on the
    left and one on the right, related at that index. *)

From Certify Require Export Below Knowledge.
Local Open Scope N_scope.

Record world : Type := World { index : nat; values : side -> N -> nexp }.

Definition proper (w : world) : Prop :=
  forall x, related (index w) (values w Left x) (values w Right x).

(** [w⟨s⟩ t] is the term that [t] stands for on the side [s]. *)
Notation "w ⟨ s ⟩" := (denote (values w s)) (at level 1, format "w ⟨ s ⟩").

(** Each unknown as a number, which in a proper world is the same on both sides. *)
Definition numbers (w : world) (x : N) : N := as_number (values w Right x).

(** [w'] keeps the unknowns below [n], and has no greater index. *)
Definition extends (n : N) (w w' : world) : Prop :=
  proper w' /\ (index w' <= index w)%nat /\ forall s, agree n (values w' s) (values w s).

Definition has_kind (k : kind) (v : nexp) : Prop :=
  match k, v with Number, NNat _ | Function, NLam _ => True | _, _ => False end.

(** ** Facts, goals and sequents *)

Definition fact_holds (w : world) (f : fact sterm) : Prop :=
  match f with
  | Bound p q => total (numbers w) p <= total (numbers w) q
  | Returns l r v => gives (w⟨Left⟩ l) (w⟨Left⟩ v) /\ gives (w⟨Right⟩ r) (w⟨Right⟩ v)
  end.

Definition goal_holds (w : world) (g : goal sterm) : Prop :=
  match g with
  | Below a b => below (index w) (w⟨Left⟩ a) (w⟨Right⟩ b)
  | Runs b => runs (index w) (w⟨Right⟩ b)
  end.

Definition sequent_holds (w : world) (S : sequent sterm) : Prop :=
  Forall (fact_holds w) (assumptions S) -> goal_holds w (conclusion S).

Definition valid (S : sequent sterm) : Prop := forall w, proper w -> sequent_holds w S.

Definition fact_scoped (n : N) (f : fact sterm) : Prop :=
  match f with
  | Bound p q => poly_scoped n p /\ poly_scoped n q
  | Returns l r v => scoped n 0 l /\ scoped n 0 r /\ scoped n 0 v
  end.

Definition sequent_scoped (n : N) (S : sequent sterm) : Prop :=
  Forall (fact_scoped n) (assumptions S) /\ all_sides (scoped n 0) (conclusion S).

(** The measure is less at the numbers [new] than at the numbers [old]. *)
Fixpoint descends (m : measure) (new old : N -> N) : Prop :=
  match m with
  | [] => False
  | (p, q) :: m =>
      let height f := total f p - total f q in
      height new < height old \/ (height new <= height old /\ descends m new old)
  end.

(** ** States *)

(** A loop holds at all lesser indices, and once it is usable at the present one too. *)
Definition loop_holds (K : knowledge) (w : world) (l : loop) : Prop :=
  base l <= next K /\
  forall w', extends (base l) w w' -> (index w' < index w)%nat \/ usable_at l <= progress K ->
    sequent_holds w' (repeated l).

Record models (C : setting) (K : knowledge) (w : world) : Prop := {
  models_proper : proper w;
  models_facts : all_facts (fun f => fact_scoped (next K) f /\ fact_holds w f) (known K);
  models_kinds : forall k x,
    Trie.find (kind_key k x) (kinds K) = Some tt -> x < next K /\ has_kind k (values w Right x);
  models_loops : all_entries (fun _ => loop_holds K w) (loops K);
  (** The induction hypothesis, which holds at every index. *)
  models_induction : forall old w', agree (next K) old (numbers w) -> proper w' ->
    descends (current_measure C) (numbers w') old -> sequent_holds w' (current C)
}.

Definition holds (w : world) (g : goal zipper) : Prop := goal_holds w (map_goal whole g).

(** The goal holds wherever the knowledge does. *)
Definition achieved (C : setting) (t : task) : Prop :=
  forall w, all_sides (zipper_scoped (next (fst t))) (snd t) -> models C (fst t) w ->
    holds w (snd t).

Definition table_sound (T : term_table) : Prop :=
  all_entries (fun _ '(t, unused) => scoped unused (loose t) t) T.

Definition setting_sound (C : setting) : Prop :=
  table_sound (table C) /\ all_entries (fun _ => valid) (proved C).
