(** * The declarative and the operational semantics agree *)

From Certify Require Export BigStepProofs ReductionProofs.
Local Open Scope N_scope.

(** ** Whatever has a meaning halts

    By a logical relation: a closure realizes a table if it maps whatever
    realizes an entry's input to something that realizes its output. *)

Fixpoint realizes (v : val) (w : bval) {struct v} : Prop :=
  match v, w with
  | VNat n, BNat n' => n = n'
  | VFun t, BClos x e rho =>
      fold_right and True
        (map (fun '(a, b) => forall arg, realizes a arg ->
                exists r, eval ((x, arg) :: rho) e r /\ realizes b r) t)
  | _, _ => False
  end.

Lemma realizes_fun t x e rho :
  realizes (VFun t) (BClos x e rho) <->
  forall a b, In (a, b) t -> forall arg, realizes a arg ->
    exists r, eval ((x, arg) :: rho) e r /\ realizes b r.
Proof.
  simpl. induction t as [|[a0 b0] t IH]; simpl; [tauto|]. split.
  - intros [H0 H] a b [[= <- <-]|Hin]; [exact H0|now apply IH].
  - intros H. split; [|apply IH]; eauto.
Qed.

Lemma realizes_nat n w : realizes (VNat n) w -> w = BNat n.
Proof. destruct w; simpl; [congruence|tauto]. Qed.

(** Inputs are used contravariantly, so the induction needs both directions. *)
Lemma realizes_le v : forall u w,
  (u ⊑ v -> realizes v w -> realizes u w) /\ (v ⊑ u -> realizes u w -> realizes v w).
Proof.
  induction v as [n|t IH] using val_induction; intros u w.
  { (* VNat *) split; [now intros ->%le_nat_inv|now intros ->%nat_le_inv]. }
  split; inversion 1 as [|t1 t2 Hle]; subst; (destruct w as [|x e rho]; [intros []|]);
    rewrite !realizes_fun; intros Hw a b Hab arg Harg;
    destruct (Hle a b Hab) as (a' & b' & Hin & [Ha Ha'] & [Hb Hb']).
  - (* [u] is below the table [t]. *)
    destruct (IH a' b' Hin) as [IHa IHb].
    destruct (Hw a' b' Hin arg (proj2 (IHa a arg) Ha' Harg)) as (r & Heval & Hr).
    exists r. split; [exact Heval|exact (proj1 (IHb b r) Hb Hr)].
  - (* [u] is above it. *)
    destruct (IH a b Hab) as [IHa IHb].
    destruct (Hw a' b' Hin arg (proj1 (IHa a' arg) Ha' Harg)) as (r & Heval & Hr).
    exists r. split; [exact Heval|exact (proj2 (IHb b' r) Hb Hr)].
Qed.

Lemma realizes_down u v w : u ⊑ v -> realizes v w -> realizes u w.
Proof. apply realizes_le. Qed.

(** The fundamental lemma, by induction on the rules of [E]. *)
Lemma denotation_evaluates e rho v : E e rho v -> forall rho',
  (forall x a, lookup rho x = Some a -> exists w, lookup rho' x = Some w /\ realizes a w) ->
  exists w, eval rho' e w /\ realizes v w.
Proof.
  intros H%E_iff_rel_sem.
  induction H as [rho n|rho f e1 e2 n1 n2 _ IH1 _ IH2|rho x v v' Hx Hv|rho x e t _ IH
                  |rho e1 e2 t v2 a b v _ IH1 _ IH2 Hin Ha Hb
                  |rho e1 e2 e3 n v _ IH1 Hn _ IH2|rho e1 e2 e3 v _ IH1 _ IH2];
    intros rho' Hrho;
    try destruct (IH1 rho' Hrho) as (w1 & E1 & R1), (IH2 rho' Hrho) as (w2 & E2 & R2).
  - (* rnat *) exists (BNat n). split; constructor.
  - (* rprim *)
    apply realizes_nat in R1 as ->, R2 as ->. exists (BNat (f n1 n2)). split; now constructor.
  - (* rvar *) destruct (Hrho x v' Hx) as (w & Hw & Hrealizes). eauto using eval_var, realizes_down.
  - (* rlam *)
    exists (BClos x e rho'). split; [constructor|]. apply realizes_fun.
    intros a b Hin arg Harg. apply (IH a b Hin). intros y c. simpl.
    destruct (y =? x); [intros [= <-]|]; eauto.
  - (* rapp: the closure maps the argument as the entry says. *)
    destruct w1 as [|x e rho1]; [destruct R1|].
    destruct (proj1 (realizes_fun _ _ _ _) R1 a b Hin w2) as (r & Hbody & Hr);
      eauto using eval_app, realizes_down.
  - (* rifnz *) apply realizes_nat in R1 as ->. eauto using eval_if1.
  - (* rifz *) apply realizes_nat in R1 as ->. eauto using eval_if0.
Qed.

(** What can be seen of an element. *)
Definition val_observe (v : val) : obs :=
  match v with VNat n => ONat n | VFun _ => OFun end.

Theorem adequacy e v :
  closed e -> E e [] v -> exists u, e ⟶* u /\ observe u (val_observe v).
Proof.
  intros Hclosed H. destruct (denotation_evaluates _ _ _ H []) as (w & Hw & Hv); [discriminate|].
  replace (val_observe v) with (bs_observe w); [now apply sound_wrt_small_step|].
  destruct v, w; simpl in *; try tauto; congruence.
Qed.

Theorem sound_wrt_op_sem e n : closed e -> E e [] (VNat n) -> run e (ONat n).
Proof. intros Hclosed H. left. exact (adequacy _ _ Hclosed H). Qed.

(** A program that diverges or goes wrong means nothing. *)
Theorem no_value_no_meaning e : closed e -> run e OBad -> forall v, ~ E e [] v.
Proof.
  intros Hclosed Hbad v Hv. destruct (adequacy e v Hclosed Hv) as (u & Hsteps & Hob).
  apply run_bad_iff in Hbad. apply Hbad.
  exists u. split; [exact Hsteps|exact (observe_isval _ _ Hob)].
Qed.

Corollary diverge_denot_empty e : closed e -> diverge e -> forall v, ~ E e [] v.
Proof. intros Hclosed ?%diverge_never_halts%run_bad_iff. now apply no_value_no_meaning. Qed.

Corollary goes_wrong_denot_empty e : closed e -> goes_wrong e -> forall v, ~ E e [] v.
Proof. intros Hclosed ?%wrong_never_halts%run_bad_iff. now apply no_value_no_meaning. Qed.

(** ** Whatever halts has a meaning *)

Theorem completeness e v rho : e ⟶* v -> isval v -> exists a, E e rho a /\ E v rho a.
Proof.
  intros H%multi_reduce_pres_denot [a Ha]%(value_inhabited v rho).
  exists a. split; [apply H|]; exact Ha.
Qed.

Theorem complete_wrt_op_sem e n : run e (ONat n) -> same_meaning e (ENat n).
Proof.
  intros [(v & H & Hv)|[_ [=]]]. destruct v; try contradiction.
  destruct Hv. now apply multi_reduce_pres_denot.
Qed.

(** The converse of [sound_wrt_small_step]. *)
Theorem complete_wrt_small_step e : halts e -> exists w, eval [] e w.
Proof.
  intros (v & H & Hv). destruct (completeness e v [] H Hv) as (a & Ha & _).
  destruct (denotation_evaluates _ _ _ Ha []) as (w & ? & _); [discriminate|eauto].
Qed.

(** ** Equal meanings cannot be told apart *)

(** A result gives an element, which passes to the other term and makes it halt alike. *)
Lemma same_meaning_run e e' ob :
  closed e -> closed e' -> same_meaning e e' -> run e ob -> run e' ob.
Proof.
  intros Hclosed Hclosed' Hsame [(v & H & Hob)|[Hnever ->]].
  - (* [e] has a value. *)
    destruct (completeness e v [] H (observe_isval _ _ Hob)) as (a & Ha%Hsame & Hva).
    left. replace ob with (val_observe a); [now apply adequacy|].
    destruct v, ob; try contradiction; simpl in *.
    + now subst.
    + now destruct Hva as (t & -> & _).
  - (* [e] has none, and a value of [e'] would give it an element. *)
    apply run_bad_iff. intros (v & H & Hv).
    destruct (completeness e' v [] H Hv) as (a & Ha%Hsame & _).
    revert Ha. now apply no_value_no_meaning, run_bad_iff.
Qed.

Theorem denot_sound_wrt_ctx_equiv e e' : same_meaning e e' -> e ≃ e'.
Proof.
  intros H C ob Hclosed Hclosed'. apply (congruence C) in H.
  split; apply same_meaning_run; auto using same_meaning_sym.
Qed.

(** A function whose two runs differ tells its arguments apart. *)
Theorem distinguished f e e' ob ob' :
  closed (EApp f e) -> closed (EApp f e') ->
  run (EApp f e) ob -> run (EApp f e') ob' -> ob <> ob' -> ~ e ≃ e'.
Proof.
  intros Hclosed Hclosed' H H' Hdiffer Hequiv.
  apply (Hequiv (CAppR f CHole) ob Hclosed Hclosed') in H.
  exact (Hdiffer (run_functional _ _ _ H H')).
Qed.
