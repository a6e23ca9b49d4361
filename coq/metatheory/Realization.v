(** * Equivalence without equal meanings

    An element that no closure realizes makes no difference to a run. So it is
    enough that each of two terms does what the other's meaning promises. *)

From Certify Require Export Adequacy.
Local Open Scope N_scope.

Definition realizes_env (rho : env) (sigma : benv) : Prop :=
  forall x a, lookup rho x = Some a -> exists w, lookup sigma x = Some w /\ realizes a w.

(** [b] evaluates to something that realizes any given element of [a]. *)
Definition realized_by (a b : exp) : Prop :=
  forall rho v, E a rho v -> forall sigma, realizes_env rho sigma ->
    exists w, eval sigma b w /\ realizes v w.

Lemma realized_refl e : realized_by e e.
Proof. exact (denotation_evaluates e). Qed.

Lemma realized_lam x a b : realized_by a b -> realized_by (ELam x a) (ELam x b).
Proof.
  intros Hab rho v (t & -> & Ht) sigma Henv. exists (BClos x b sigma). split; [constructor|].
  apply realizes_fun. intros input output Hin arg Harg. apply (Hab _ _ (Ht _ _ Hin)).
  intros y c. simpl. destruct (y =? x); [intros [= <-]; eauto|apply Henv].
Qed.

Lemma realized_app a a' b b' :
  realized_by a a' -> realized_by b b' -> realized_by (EApp a b) (EApp a' b').
Proof.
  intros Ha Hb rho v (t & u & input & output & Hfun & Harg & Hin & Hinput & Houtput) sigma Henv.
  destruct (Ha _ _ Hfun _ Henv) as ([|x e outer] & Hclosure & Htable); [destruct Htable|].
  destruct (Hb _ _ Harg _ Henv) as (arg & Heval & Hu).
  destruct (proj1 (realizes_fun _ _ _ _) Htable _ _ Hin arg) as (r & Hbody & Hr);
    eauto using eval_app, realizes_down.
Qed.

Lemma realized_prim f a a' b b' :
  realized_by a a' -> realized_by b b' -> realized_by (EPrim f a b) (EPrim f a' b').
Proof.
  intros Ha Hb rho v (m & n & Hm & Hn & ->) sigma Henv.
  destruct (Ha _ _ Hm _ Henv) as (? & Hleft & ->%realizes_nat).
  destruct (Hb _ _ Hn _ Henv) as (? & Hright & ->%realizes_nat).
  exists (BNat (f m n)). split; now constructor.
Qed.

Lemma realized_if c c' a a' b b' :
  realized_by c c' -> realized_by a a' -> realized_by b b' ->
  realized_by (EIf c a b) (EIf c' a' b').
Proof.
  intros Hc Ha Hb rho v (n & Hn & Helse & Hthen) sigma Henv.
  destruct (Hc _ _ Hn _ Henv) as (? & Hcond & ->%realizes_nat).
  destruct (N.eq_dec n 0) as [->|Hnonzero].
  - destruct (Hb _ _ (Helse eq_refl) _ Henv) as (w & Heval & Hw). eauto using eval_if0.
  - destruct (Ha _ _ (Hthen Hnonzero) _ Henv) as (w & Heval & Hw). eauto using eval_if1.
Qed.

Lemma realized_plug C a b : realized_by a b -> realized_by (plug C a) (plug C b).
Proof.
  intros Hab. induction C; simpl;
    auto using realized_refl, realized_lam, realized_app, realized_prim, realized_if.
Qed.

(** A result of [a] gives an element, and [b] realizes it. *)
Lemma realized_result a b v ob :
  closed b -> realized_by a b -> a ⟶* v -> observe v ob -> exists u, b ⟶* u /\ observe u ob.
Proof.
  intros Hclosed Hab Hsteps Hob.
  destruct (completeness a v [] Hsteps (observe_isval _ _ Hob)) as (d & Ha & Hv).
  destruct (Hab _ _ Ha []) as (w & Heval & Hw); [discriminate|].
  replace ob with (bs_observe w); [now apply sound_wrt_small_step|].
  destruct v, ob; try contradiction.
  - (* a number *) simpl in Hv, Hob. subst. now apply realizes_nat in Hw as ->.
  - (* a function *) destruct Hv as (t & -> & _). now destruct w.
Qed.

Lemma realized_run a b ob :
  closed a -> closed b -> realized_by a b -> realized_by b a -> run a ob -> run b ob.
Proof.
  intros Ha Hb Hab Hba [(v & Hsteps & Hob)|[Hnever ->]].
  - left. exact (realized_result _ _ _ _ Hb Hab Hsteps Hob).
  - apply run_bad_iff. intros (v & Hsteps & Hv). apply Hnever.
    assert (exists ob, observe v ob) as [ob Hob]
      by (destruct Hv as [n|]; [exists (ONat n)|exists OFun]; reflexivity).
    destruct (realized_result _ _ _ _ Ha Hba Hsteps Hob) as (u & Hu & Hval%observe_isval).
    now exists u.
Qed.

Theorem realized_equivalent a b : realized_by a b -> realized_by b a -> a ≃ b.
Proof.
  intros Hab Hba C ob Ha Hb. split; apply realized_run; auto using realized_plug.
Qed.
