(** * Contextual equivalence is an equivalence and a congruence

    With these instances, [rewrite] uses an equation [a ≃ b] anywhere in a side of another. *)

From Coq Require Export Setoid Morphisms.
From Certify Require Export Contexts.
From Certify Require Import BelowAdequacy Adequacy.
Local Open Scope N_scope.

Lemma equiv_steps a b : a ⟶* b -> a ≃ b.
Proof. intros H. now apply denot_sound_wrt_ctx_equiv, multi_reduce_pres_denot. Qed.

Lemma equiv_step a b : a ⟶ b -> a ≃ b.
Proof. intros H. now apply equiv_steps, multi_step_one. Qed.

Lemma equiv_run a b ob : a ≃ b -> closed a -> closed b -> run a ob -> run b ob.
Proof. intros H Ha Hb. exact (proj1 (H CHole ob Ha Hb)). Qed.

Lemma subst_closed x v e : closed e -> subst x v e = e.
Proof. intros H. now apply subst_not_free, closed_not_free. Qed.

(** ** Transitivity

    A context that closes the outer terms need not close the middle one, so it is extended. *)

(** Binds each of [xs] to 0. *)
Fixpoint binding (xs : list name) : ctx :=
  match xs with [] => CHole | x :: xs => CAppL (CLam x (binding xs)) (ENat 0) end.

Lemma binding_free xs e y : In y (FV (plug (binding xs) e)) -> In y (FV e) /\ ~ In y xs.
Proof. induction xs as [|x xs IH]; variables; simpl; tauto. Qed.

Lemma binding_closed xs e : incl (FV e) xs -> closed (plug (binding xs) e).
Proof. intros H. apply closed_iff. now intros y [Hy%H Hnot]%binding_free. Qed.

Lemma binding_run xs e ob : closed e -> closed (plug (binding xs) e) /\
  (run (plug (binding xs) e) ob <-> run e ob).
Proof.
  intros He. assert (Hclosed : forall ys, closed (plug (binding ys) e)).
  { intros ys. apply binding_closed. now rewrite He. }
  split; [trivial|]. refine (equiv_steps (plug (binding xs) e) e _ CHole ob (Hclosed _) He).
  induction xs as [|x xs IH]; [constructor|].
  rewrite <- (subst_closed x (ENat 0) _ (Hclosed xs)) in IH.
  refine (ms_cons _ _ _ _ IH). now repeat constructor.
Qed.

Lemma ctx_equiv_trans a b c : a ≃ b -> b ≃ c -> a ≃ c.
Proof.
  intros Hab Hbc C ob Ha Hc. set (xs := FV (plug C b)).
  pose proof (binding_closed xs (plug C b) (incl_refl _)) as Hb.
  destruct (binding_run xs _ ob Ha) as [Ha' <-], (binding_run xs _ ob Hc) as [Hc' <-].
  rewrite (ctx_equiv_plug C _ _ Hab _ ob Ha' Hb). exact (ctx_equiv_plug C _ _ Hbc _ ob Hb Hc').
Qed.

#[export] Instance ctx_equiv_equivalence : Equivalence ctx_equiv.
Proof. split; [now intros a C ob|exact ctx_equiv_sym|exact ctx_equiv_trans]. Qed.

(** ** Congruence *)

#[export] Instance equiv_lam x : Proper (ctx_equiv ==> ctx_equiv) (ELam x).
Proof. exact (ctx_equiv_plug (CLam x CHole)). Qed.

#[export] Instance equiv_app : Proper (ctx_equiv ==> ctx_equiv ==> ctx_equiv) EApp.
Proof.
  intros a a' Ha b b' Hb.
  exact (ctx_equiv_trans _ _ _ (ctx_equiv_plug (CAppL CHole b) _ _ Ha)
    (ctx_equiv_plug (CAppR a' CHole) _ _ Hb)).
Qed.

#[export] Instance equiv_prim f : Proper (ctx_equiv ==> ctx_equiv ==> ctx_equiv) (EPrim f).
Proof.
  intros a a' Ha b b' Hb.
  exact (ctx_equiv_trans _ _ _ (ctx_equiv_plug (CPrimL f CHole b) _ _ Ha)
    (ctx_equiv_plug (CPrimR f a' CHole) _ _ Hb)).
Qed.

#[export] Instance equiv_if : Proper (ctx_equiv ==> ctx_equiv ==> ctx_equiv ==> ctx_equiv) EIf.
Proof.
  intros c c' Hc a a' Ha b b' Hb.
  apply (ctx_equiv_trans _ _ _ (ctx_equiv_plug (CIf1 CHole a b) _ _ Hc)).
  apply (ctx_equiv_trans _ _ _ (ctx_equiv_plug (CIf2 c' CHole b) _ _ Ha)).
  exact (ctx_equiv_plug (CIf3 c' a' CHole) _ _ Hb).
Qed.

Lemma equiv_subst x u v e : u ≃ v -> subst x u e ≃ subst x v e.
Proof.
  intros H. induction e as [y| |y body IH| | |]; simpl; try destruct (x =? y); try easy.
  - now apply equiv_lam.
  - now apply equiv_app.
  - now apply equiv_prim.
  - now apply equiv_if.
Qed.
