(** * A program with a meaning in a strict model terminates

    Each element of a model describes a set of the values of the big-step
    semantics. A term that has the element evaluates to one of those values. *)

From Certify Require Export BigStepProofs Conjecture ModelsEquality.
Local Open Scope N_scope.

Definition values : Type := bval -> Prop.

Definition yields (sigma : benv) (e : exp) (W : values) : Prop := exists w, eval sigma e w /\ W w.

(** The closures that map each value in [A] to a value in every one of the sets
    [Bs]. *)
Definition closures (A : values) (Bs : list values) : values := fun c =>
  exists x e sigma, c = BClos x e sigma /\
    forall w B, A w -> In B Bs -> yields ((x, w) :: sigma) e B.

Definition all_of (As : list values) : values := fun w => forall A, In A As -> A w.

Definition included (A B : values) : Prop := forall w, A w -> B w.

Lemma yields_mono sigma e A B : yields sigma e A -> included A B -> yields sigma e B.
Proof. intros (w & ? & ?) ?. exists w. auto. Qed.

Lemma closures_mono A A' Bs Bs' :
  included A' A -> (forall B', In B' Bs' -> exists B, In B Bs /\ included B B') ->
  included (closures A Bs) (closures A' Bs').
Proof.
  intros HA HB c (x & e & sigma & -> & H). exists x, e, sigma. split; [reflexivity|].
  intros w B' Hw (B & ? & ?)%HB. apply yields_mono with B; auto.
Qed.

Lemma yields_both sigma e A B :
  yields sigma e A -> yields sigma e B -> yields sigma e (fun w => A w /\ B w).
Proof.
  intros (w & Hw & ?) (w' & Hw' & ?). exists w. assert (w = w') as <- by eauto using big_step_fun.
  auto.
Qed.

(** Evaluation is deterministic. This is the step that fails for an empty
    approximation. *)
Lemma yields_all sigma e As :
  As <> [] -> (forall A, In A As -> yields sigma e A) -> yields sigma e (all_of As).
Proof.
  destruct As as [|A0 As]; [easy|]. intros _ H.
  destruct (H A0) as (w & Hw & _); [now left|]. exists w. split; [exact Hw|].
  intros A (w' & Hw' & ?)%H. now assert (w = w') as <- by eauto using big_step_fun.
Qed.

Lemma yields_nat sigma n : yields sigma (ENat n) (eq (BNat n)).
Proof. eexists. split; [constructor | reflexivity]. Qed.

Lemma yields_lam sigma x e (A : values) Bs :
  (forall w B, A w -> In B Bs -> yields ((x, w) :: sigma) e B) ->
  yields sigma (ELam x e) (closures A Bs).
Proof. eexists. split; [constructor | now exists x, e, sigma]. Qed.

Lemma yields_app sigma e1 e2 A Bs B :
  yields sigma e1 (closures A Bs) -> yields sigma e2 A -> In B Bs -> yields sigma (EApp e1 e2) B.
Proof.
  intros (c & Hfun & x & e & outer & -> & Hmaps) (w & Harg & Hw) HB.
  destruct (Hmaps w B Hw HB) as (r & Hbody & Hr). exists r. eauto using eval_app.
Qed.

Lemma yields_prim sigma f e1 e2 m n :
  yields sigma e1 (eq (BNat m)) -> yields sigma e2 (eq (BNat n)) ->
  yields sigma (EPrim f e1 e2) (eq (BNat (f m n))).
Proof. intros (? & ? & <-) (? & ? & <-). eexists. eauto using eval_prim. Qed.

Lemma yields_if sigma e1 e2 e3 n W :
  yields sigma e1 (eq (BNat n)) -> (n <> 0 -> yields sigma e2 W) -> (n = 0 -> yields sigma e3 W) ->
  yields sigma (EIf e1 e2 e3) W.
Proof.
  intros (? & ? & <-) Hthen Helse. destruct (N.eq_dec n 0) as [->|Hn].
  - destruct Helse as (w & ? & ?); [reflexivity|]. exists w. auto using eval_if0.
  - destruct (Hthen Hn) as (w & ? & ?). exists w. eauto using eval_if1.
Qed.

Lemma yields_var_cons sigma x w y (W : values) :
  (if y =? x then W w else yields sigma (EVar y) W) -> yields ((x, w) :: sigma) (EVar y) W.
Proof.
  destruct (y =? x) eqn:Hy; [exists w | intros (v & Hv & ?); exists v; inversion Hv];
    (split; [constructor; simpl; now rewrite Hy | assumption]).
Qed.

(** ** Plotkin's strict model *)

Fixpoint plotkin_values (d : plotkin) : values :=
  match d with
  | PNum n => eq (BNat n)
  | PPair D D' => closures (all_of (map plotkin_values D)) (map plotkin_values D')
  end.

(** Inputs are used contravariantly, so the induction proves both inclusions. *)
Lemma plotkin_values_eq d d' :
  plotkin_eq d d' -> included (plotkin_values d') (plotkin_values d).
Proof.
  pose (R a b := forall w, plotkin_values a w <-> plotkin_values b w).
  assert (Hpair : forall A B A' B', set_le R A A' -> set_le R B' B ->
    included (plotkin_values (PPair A B)) (plotkin_values (PPair A' B'))).
  { intros A B A' B' HA HB. apply closures_mono.
    - (* inputs *)
      intros w Hw W HW. apply in_map_iff in HW as (a & <- & Ha).
      destruct (HA a Ha) as (a' & Ha' & Hsame). now apply Hsame, Hw, in_map.
    - (* outputs *)
      intros W HW. apply in_map_iff in HW as (b' & <- & Hb').
      destruct (HB b' Hb') as (b & Hb & Hsame). exists (plotkin_values b).
      split; [now apply in_map | intros w; apply Hsame]. }
  intros Heq w. apply (plotkin_eq_induction R) with (3 := Heq); [easy|].
  intros A B A' B' [HA HA'] [HB HB']. split; now apply Hpair.
Qed.

(** The fundamental lemma: each clause of the model is matched by a rule of [yields]. *)
Theorem plotkin_strict_yields e rho sigma d :
  E_plotkin_strict e rho d ->
  (forall y d, var_clause plotkin_eq rho y d -> yields sigma (EVar y) (plotkin_values d)) ->
  yields sigma e (plotkin_values d).
Proof.
  revert rho sigma d.
  induction e as [x|n|x e IH|e1 IH1 e2 IH2|f e1 IH1 e2 IH2|e1 IH1 e2 IH2 e3 IH3];
    simpl; intros rho sigma d Hd Hrho.
  - (* EVar *) auto.
  - (* ENat *) subst. apply yields_nat.
  - (* ELam: an argument that fits every input extends the environment. *)
    destruct Hd as (D & D' & -> & Hbody). apply yields_lam.
    intros w W Hw HW. apply in_map_iff in HW as (d' & <- & Hd'). apply IH with (1 := Hbody d' Hd').
    intros y a Ha. apply yields_var_cons. unfold var_clause in Ha. simpl in Ha.
    destruct (y =? x); [|now apply Hrho]. destruct Ha as (D0 & [= <-] & a' & Hin & Hsame).
    now apply (plotkin_values_eq _ _ Hsame), Hw, in_map.
  - (* EApp: the argument has an element, so it evaluates. *)
    destruct Hd as (D & D' & Hnonempty & Hfun & Harg & Hd).
    apply yields_app with (1 := IH1 _ _ _ Hfun Hrho); [|now apply in_map].
    apply yields_all; [now destruct D|].
    intros W HW. apply in_map_iff in HW as (a & <- & Ha). eauto.
  - (* EPrim *)
    destruct Hd as (m & n & Hm & Hn & ->).
    exact (yields_prim _ _ _ _ _ _ (IH1 _ _ _ Hm Hrho) (IH2 _ _ _ Hn Hrho)).
  - (* EIf *)
    destruct Hd as (n & Hcond & Hthen & Helse).
    apply yields_if with (1 := IH1 _ _ _ Hcond Hrho); eauto.
Qed.

(** ** The filter model *)

Fixpoint filter_values (A : filter_ty) : values :=
  match A with
  | CNum n => eq (BNat n)
  | CArrow A B => closures (filter_values A) [filter_values B]
  | CMeet A B => fun w => filter_values A w /\ filter_values B w
  | CTop => closures (fun _ => False) []
  end.

Lemma filter_values_mono A B : filter_sub A B -> included (filter_values A) (filter_values B).
Proof.
  induction 1 as [A B| | | | |A B C| |A A' B B' _ IHA _ IHB|];
    simpl; try (unfold included in *; now intuition).
  - (* csub_top *) now apply closures_mono.
  - (* csub_distrib: both arrows speak of one closure, and its calls are deterministic. *)
    intros c [(x & e & sigma & -> & HB) (x' & e' & sigma' & [= <- <- <-] & HC)].
    exists x, e, sigma. split; [reflexivity|]. intros w W Hw [<-|[]].
    apply yields_both; [apply HB | apply HC]; simpl; auto.
  - (* csub_arrow *) apply closures_mono; [exact IHA|]. intros W [<-|[]]. simpl. eauto.
Qed.

(** Each typing rule is matched by a rule of [yields]. *)
Theorem filter_yields G e A sigma :
  filter_wt G e A ->
  (forall y B, lookup G y = Some B -> yields sigma (EVar y) (filter_values B)) ->
  yields sigma e (filter_values A).
Proof.
  intros Htyped. revert sigma.
  induction Htyped as [| |G x e A B _ IH| | | |G e1 e2 e3 n A _ IH1 Hn _ IH2| | |];
    simpl in *; intros sigma HG.
  - (* cwt_nat *) apply yields_nat.
  - (* cwt_var *) auto.
  - (* cwt_lam *)
    apply yields_lam. intros w W Hw [<-|[]]. apply IH. intros y C Hy.
    apply yields_var_cons. destruct (y =? x); [now injection Hy as <- | auto].
  - (* cwt_top *) now apply yields_lam.
  - (* cwt_app *) eauto using yields_app, in_eq.
  - (* cwt_prim *) auto using yields_prim.
  - (* cwt_then *) apply yields_if with n; now auto.
  - (* cwt_else *) apply yields_if with 0; now auto.
  - (* cwt_meet *) auto using yields_both.
  - (* cwt_sub *) eauto using yields_mono, filter_values_mono.
Qed.
