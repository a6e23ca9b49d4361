(** * Recursive definitions

    [rec g y = body] is [Z (λg y. body)].
    It satisfies its equation, and is the least function that does. *)

From Certify Require Export Laws.
From Certify Require Import BelowAdequacy.
Local Open Scope N_scope.

(** [λx. F (λv. x x v)] *)
Definition z_half (x v : name) (F : exp) : exp :=
  ELam x (EApp F (ELam v (EApp (EApp (EVar x) (EVar x)) (EVar v)))).

(** The combinator [Z], over any three variables. *)
Definition z_with (f x v : name) : exp := ELam f (EApp (z_half x v (EVar f)) (z_half x v (EVar f))).

Definition distinct_names (f x v : name) : bool := negb ((f =? x) || (f =? v) || (x =? v)).

(** [recursive e g L]: [e] is the closed term [Z (λg. L)], and [L] is a lambda. *)
Inductive recursive : exp -> name -> exp -> Prop :=
| recursive_intro f x v g y body :
    distinct_names f x v = true -> closed (ELam g (ELam y body)) ->
    recursive (EApp (z_with f x v) (ELam g (ELam y body))) g (ELam y body).

Lemma closed_subst x v e : closed (ELam x e) -> closed v -> closed (subst x v e).
Proof. intros He Hv. exact (closed_incl _ _ (FV_beta x v e) (closed_app _ _ He Hv)). Qed.

(** ** Its steps, without names *)

Definition nameless_half (F : nexp) : nexp :=
  NLam (NApp F (NLam (NApp (NApp (NVar 1) (NVar 1)) (NVar 0)))).

(** What the recursive calls call: [λv. W W v], for the half [W]. *)
Definition nameless_self (F : nexp) : nexp :=
  NLam (NApp (NApp (nameless_half F) (nameless_half F)) (NVar 0)).

Section Nameless.
  Variable B : nexp.
  Hypothesis HB : bounded 0 (NLam B).
  Let W := nameless_half (NLam B).
  Let self := nameless_self (NLam B).

  Lemma half_closed : bounded 0 W.
  Proof. split; [now apply closed_bounded|simpl; lia]. Qed.

  Lemma self_closed : bounded 0 self.
  Proof. split; [split; apply closed_bounded, half_closed|simpl; lia]. Qed.

  Lemma half_leads : leads (NApp W W) (nsubst 0 self B).
  Proof.
    apply leads_step with (NApp (nsubst 0 W (NLam B)) self); [reflexivity|].
    rewrite nsubst_closed by assumption. now apply leads_one.
  Qed.

  Lemma self_called u : nsubst 0 u (NApp (NApp W W) (NVar 0)) = NApp (NApp W W) u.
  Proof.
    change (NApp (NApp (nsubst 0 u W) (nsubst 0 u W)) u = NApp (NApp W W) u).
    now rewrite nsubst_closed by apply half_closed.
  Qed.

  (** By induction on the index, since each recursive call costs a step. *)
  Lemma half_least G :
    bounded 0 (NLam G) -> refines (nsubst 0 (NLam G) B) (NLam G) -> refines (NApp W W) (NLam G).
  Proof.
    intros HG H k. induction k as [k IH] using (well_founded_ind Wf_nat.lt_wf).
    apply (below_left _ _ _ _ half_leads). refine (below_trans _ _ _ _ _ H).
    apply fundamental, (congruent_nsubst k); [constructor| |now apply congruent_refl].
    split; [now repeat split; try apply self_closed|].
    apply below_lam with G; [now apply gives_value|]. intros j x y Hj [(Hx & Hy & _) Hxy].
    fold W. rewrite self_called. apply below_app; auto.
  Qed.
End Nameless.

Lemma recursive_parts e g L : recursive e g L ->
  closed e /\ closed (ELam g L) /\ (exists y body, L = ELam y body) /\
  let W := nameless_half (erase [] (ELam g L)) in leads (erase [] e) (NApp W W).
Proof.
  intros [f x v g' y body Hnames Hclosed]. unfold distinct_names in Hnames.
  assert (Hz : erase [] (z_with f x v) =
    NLam (NApp (nameless_half (NVar 1)) (nameless_half (NVar 1)))).
  { simpl. rewrite !N.eqb_refl. now destruct (f =? x), (x =? v), (f =? v). }
  repeat split; eauto.
  - apply closed_app; [|assumption]. apply erase_closed. rewrite Hz. simpl. lia.
  - apply leads_one. change (erase [] (EApp ?a ?b)) with (NApp (erase [] a) (erase [] b)).
    now rewrite Hz.
Qed.

Lemma recursive_closed e g L : recursive e g L -> closed e.
Proof. now intros H%recursive_parts. Qed.

(** It evaluates to its body, with a closed function [self] that calls it again for [g]. *)
Lemma recursive_value e g L : recursive e g L -> exists self,
  is_val self /\ run self OFun /\ erase [] self = nameless_self (erase [] (ELam g L)) /\
  leads (erase [] e) (erase [] (subst g self L)).
Proof.
  intros (He & HF & _ & Hleads)%recursive_parts. pose proof (proj2 (erase_closed _) HF) as HB.
  destruct (erase_onto _ (self_closed _ HB)) as [self Hself].
  assert (Hclosed : closed self) by (apply erase_closed; rewrite Hself; now apply self_closed).
  exists self. rewrite erase_beta, Hself by assumption.
  destruct self; try discriminate Hself. repeat split; auto using lambda_function, vallam.
  exact (leads_trans _ _ _ Hleads (half_leads _ HB)).
Qed.

Lemma equiv_by_result a b : closed a -> closed b ->
  (forall u, gives (erase [] a) u <-> gives (erase [] b) u) -> a ≃ b.
Proof.
  intros Ha Hb H. apply refines_ctx_equiv; trivial; intros k;
    (eapply below_same_result; [apply H|now apply refines_refl, erase_closed]).
Qed.

Lemma leads_same_result a b c : leads a c -> leads b c -> forall u, gives a u <-> gives b u.
Proof. split; eauto using gives_back, gives_forward. Qed.

(** ** The laws *)

Theorem recursive_function e g L : recursive e g L -> run e OFun.
Proof.
  intros H. destruct (recursive_parts _ _ _ H) as (He & _ & (y & body & ->) & _).
  destruct (recursive_value _ _ _ H) as (self & _ & _ & _ & Hleads).
  destruct (proj1 (erase_gives e (erase [] (subst g self (ELam y body))) He))
    as (v & Hsteps & _ & Hv).
  { split; [assumption|]. simpl. now destruct (g =? y). }
  left. exists v. split; [assumption|]. simpl in Hv. now destruct (g =? y), v.
Qed.

Theorem recursive_unfold e g L : recursive e g L -> e ≃ subst g e L.
Proof.
  intros H. destruct (recursive_parts _ _ _ H) as (He & HF & _ & Hhalves).
  destruct (recursive_value _ _ _ H) as (self & [_ Hclosed] & Hfunction & Hself & Hleads).
  transitivity (subst g self L).
  - apply equiv_by_result; auto using closed_subst.
    exact (leads_same_result _ _ _ Hleads (leads_refl _)).
  - apply equiv_subst, equiv_functions; eauto using recursive_function. intros v [Hv Hclosed'].
    apply equiv_by_result; auto using closed_app. cbn [erase]. rewrite Hself.
    refine (leads_same_result _ _ _ _ (leads_under _ _ _ (evaluating_function _) Hhalves)).
    apply leads_one. unfold nameless_self. rewrite advance_beta by now apply erase_value.
    f_equal. now apply self_called, (erase_closed (ELam g L)).
Qed.

(** Generated proofs of [NAME_unfold] apply this. *)
Lemma by_unfolding f x v g y body e' : let F := ELam g (ELam y body) in
  (distinct_names f x v, FV F, subst g (EApp (z_with f x v) F) (ELam y body)) = (true, [], e') ->
  EApp (z_with f x v) F ≃ e'.
Proof.
  intros F [[Hnames Hclosed]%pair_equal_spec <-]%pair_equal_spec. now apply recursive_unfold.
Qed.

(** [a ≲ b]: both are closed, and wherever [a] gives a result, [b] gives that result. *)
Definition approximates (a b : exp) : Prop :=
  closed a /\ closed b /\ refines (erase [] a) (erase [] b).

Infix "≲" := approximates (at level 70, no associativity).

Lemma equiv_approximates a b : closed a -> closed b -> a ≃ b -> a ≲ b.
Proof. repeat split; auto using ctx_equiv_refines. Qed.

Lemma approximates_equiv a b : a ≲ b -> b ≲ a -> a ≃ b.
Proof. intros (Ha & Hb & Hab) (_ & _ & Hba). now apply refines_ctx_equiv. Qed.

#[export] Instance approximates_trans : Transitive approximates.
Proof.
  intros a b c (Ha & _ & Hab) (_ & Hc & Hbc). repeat split; trivial. intros k.
  exact (below_trans _ _ _ _ (Hab k) Hbc).
Qed.

Lemma approximates_plug C a b :
  closed (plug C a) -> closed (plug C b) -> a ≲ b -> plug C a ≲ plug C b.
Proof.
  intros HCa HCb (Ha & Hb & H). repeat split; trivial. intros k.
  apply fundamental, congruent_plug; trivial. now apply erase_closed.
Qed.

Lemma approximates_halts a b : a ≲ b -> halts a -> halts b.
Proof.
  intros (Ha & Hb & H). rewrite !halts_gives by assumption. intros [v Hv].
  destruct (refines_gives _ _ _ H Hv) as (w & Hw & _). eauto.
Qed.

(** Fixed-point induction, which does the work of the calculus's loops. *)
Theorem recursive_least e g L h : recursive e g L -> run h OFun -> subst g h L ≲ h -> e ≲ h.
Proof.
  intros (He & HF & _ & Hleads)%recursive_parts (y & body & Hsteps)%function_steps H.
  pose proof H as (Hbefore & Hh & _). pose proof (multi_step_closed _ _ Hsteps Hh) as Hvalue.
  pose proof (equiv_steps _ _ Hsteps) as Hsame. pose proof (closed_subst _ _ _ HF Hvalue) as Hafter.
  assert (subst g (ELam y body) L ≲ ELam y body) as (_ & _ & Hless).
  { transitivity h; [transitivity (subst g h L); [|assumption]|]; apply equiv_approximates; trivial.
    now apply equiv_subst. }
  transitivity (ELam y body); [|now apply equiv_approximates]. repeat split; trivial.
  rewrite erase_beta in Hless by assumption. intros k. apply (below_left _ _ _ _ Hleads).
  apply erase_closed in HF, Hvalue. exact (half_least _ HF _ Hvalue Hless k).
Qed.

(** Two recursive functions are equivalent if each satisfies the other's equation. *)
Theorem recursive_unique a f K b g L : recursive a f K -> recursive b g L ->
  subst f b K ≃ b -> subst g a L ≃ a -> a ≃ b.
Proof.
  intros Ha Hb Hab Hba.
  destruct (recursive_parts _ _ _ Ha) as (Hca & HK & _),
    (recursive_parts _ _ _ Hb) as (Hcb & HL & _).
  apply approximates_equiv; eapply recursive_least;
    eauto using recursive_function, equiv_approximates, closed_subst.
Qed.
