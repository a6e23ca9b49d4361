(** * System F: semantic type soundness

    The meaning of a well-typed term lies within the meaning of its type, which
    never holds [Wrong]. *)

From Coq Require Import Arith Lia List NArith.
From Certify Require Import SystemFTerms SystemFSemantics SystemFOrder.
Import ListNotations.

(** ** Types that mean the same *)

Definition same (A : ty) (eta : tyenv) (B : ty) (theta : tyenv) : Prop :=
  forall v, T A eta v <-> T B theta v.

Lemma same_arrow : forall A B A' B' eta theta,
  same A eta A' theta -> same B eta B' theta -> same (Arrow A B) eta (Arrow A' B') theta.
Proof.
  intros A B A' B' eta theta HA HB v.
  split; intros (t & -> & Ht); exists t; split; trivial;
    intros a b Hin Ha; apply HA in Ha;
    destruct (Ht a b Hin Ha) as (r & Hr & Hle); apply HB in Hr; eauto.
Qed.

Lemma same_forall : forall A B eta theta,
  (forall V, same A (V :: eta) B (V :: theta)) -> same (Forall A) eta (Forall B) theta.
Proof.
  intros A B eta theta H v.
  split; (intros [(u & -> & Hu) | ->]; [left | now right]);
    exists u; split; trivial; intros V; apply (H V), Hu.
Qed.

(** Shifting makes room for variables that the type does not mention. *)
Lemma T_shift : forall A inner new outer,
  same (shift (length new) (length inner) A) (inner ++ new ++ outer) A (inner ++ outer).
Proof.
  induction A as [i | | A IHA B IHB | A IH]; intros inner new outer; cbn [shift].
  - (* TVar *)
    intros v. destruct (Nat.leb_spec (length inner) i); simpl.
    + rewrite !nth_error_app2 by lia.
      now replace (i + length new - length inner - length new) with (i - length inner) by lia.
    + now rewrite !nth_error_app1 by lia.
  - (* TNat *) now intros v.
  - (* Arrow *) now apply same_arrow.
  - (* Forall *) apply same_forall. intros V. apply (IH (V :: inner)).
Qed.

Lemma T_shift_one : forall A V eta, same (shift 1 0 A) (V :: eta) A eta.
Proof. intros A V eta. apply (T_shift A [] [V]). Qed.

(** Substituting [B] for a variable is the same as letting it mean [B]. *)
Lemma T_subst : forall A B V inner outer,
  (forall v, V v <-> T B (inner ++ outer) v) ->
  same (subst (length inner) B A) (inner ++ outer) A (inner ++ V :: outer).
Proof.
  induction A as [i | | A1 IH1 A2 IH2 | A IH]; intros B V inner outer HV; cbn [subst].
  - (* TVar: the substituted variable, one above it, or one below it. *)
    intros v. destruct (Nat.eqb_spec (length inner) i) as [<- | Hne].
    + simpl. rewrite nth_error_app2, Nat.sub_diag by lia. simpl. split.
      * intros Hv. exists v. repeat split; [now apply HV | apply val_le_refl |].
        intros ->. now apply wrong_not_in_T in Hv.
      * intros (u & Hu & Hle & _). apply HV in Hu. now apply (T_down_closed _ _ v u).
    + destruct (Nat.ltb_spec (length inner) i); simpl.
      * rewrite !nth_error_app2 by lia.
        now replace (i - length inner) with (S (i - 1 - length inner)) by lia.
      * now rewrite !nth_error_app1 by lia.
  - (* TNat *) now intros v.
  - (* Arrow *) apply same_arrow; auto.
  - (* Forall *)
    apply same_forall. intros W. apply (IH _ V (W :: inner)).
    intros v. rewrite HV. symmetry. apply T_shift_one.
Qed.

(** ** Environments *)

Lemma shift_zero : forall A c, shift 0 c A = A.
Proof.
  induction A as [i | | A IHA B IHB | A IH]; intros c; simpl; try congruence.
  rewrite Nat.add_0_r. now destruct (c <=? i).
Qed.

(** A variable's element is in its type, read without the type variables that
    were bound after it. *)
Lemma wfenv_binder : forall rho eta G x A level,
  wfenv rho eta G -> nth_error (fst G) x = Some (A, level) ->
  exists new old,
    eta = new ++ old /\ snd G = level + length new /\ T A old (nth x rho Wrong).
Proof.
  intros rho eta G x A level Hwf. revert x.
  induction Hwf as [| rho eta G v B _ IH Hv | rho eta G V _ IH]; intros x Hx.
  - now destruct x.
  - destruct x as [| x]; [| exact (IH x Hx)].
    injection Hx as <- <-. exists [], eta. simpl. auto.
  - destruct (IH x Hx) as (new & old & -> & Hlevel & Hv).
    exists (V :: new), old. simpl. repeat split; trivial. lia.
Qed.

Lemma wfenv_lookup : forall rho eta G x A,
  wfenv rho eta G -> lookup G x = Some A -> T A eta (nth x rho Wrong).
Proof.
  unfold lookup. intros rho eta G x A Hwf.
  destruct (nth_error (fst G) x) as [[B level]|] eqn:Hx; [intros [= <-] | discriminate].
  destruct (wfenv_binder _ _ _ _ _ _ Hwf Hx) as (new & old & -> & -> & Hv).
  replace (level + length new - level) with (length new) by lia.
  now apply (T_shift B [] new old).
Qed.

(** ** Soundness *)

(** When [m] is within a type, binding it raises no error of its own. *)
Lemma bind_typed : forall (m : val -> Prop) k A eta v,
  bind m k v -> (forall u, m u -> T A eta u) -> exists u, T A eta u /\ k u v.
Proof.
  intros m k A eta v [(u & Hu & _ & Hk) | [_ Hwrong]] Hm; [eauto |].
  now apply Hm, wrong_not_in_T in Hwrong.
Qed.

(** By induction on the typing. No operand is [Wrong], so each has the shape that its type says. *)
Theorem welltyped_dont_go_wrong : forall G e A, well_typed G e A ->
  forall rho eta, wfenv rho eta G -> forall v, E e rho v -> T A eta v.
Proof.
  induction 1 as [G n | G x A Hx | G e1 e2 A B _ IH1 _ IH2 | G e A B _ IH | G e A B _ IH
                 | G e A _ IH | G e A B _ IH | G f e1 e2 _ IH1 _ IH2
                 | G e1 e2 e3 A _ IH1 _ IH2 _ IH3]; intros rho eta Hwf v Hv; cbn [E] in Hv.
  - (* ENat *) now exists n.
  - (* EVar *) apply (T_down_closed _ _ _ _ Hv). eapply wfenv_lookup; eassumption.
  - (* EApp *)
    destruct (bind_typed _ _ _ _ _ Hv (IH1 _ _ Hwf)) as (v1 & (t & -> & Ht) & Hv').
    destruct (bind_typed _ _ _ _ _ Hv' (IH2 _ _ Hwf)) as (v2 & Hv2 & a & b & Hin & Ha & Hb).
    destruct (Ht a b Hin (T_down_closed _ _ _ _ Ha Hv2)) as (r & Hr & Hbr).
    exact (T_down_closed _ _ _ _ (val_le_trans _ _ _ Hb Hbr) Hr).
  - (* ELam *)
    destruct Hv as (t & -> & Ht). exists t. split; trivial.
    intros a b Hin Ha. destruct (Ht a b Hin) as (r & Hr & Hle). eauto using wfvbind.
  - (* EFix: every iterate is in the type, from the empty table on. *)
    induction Hv as [| f f' _ Hf Hf']; [| eauto using wfvbind].
    exists []. split; trivial. intros a b [].
  - (* EAbs *) destruct Hv as [(u & -> & Hu) | [-> _]]; [left | now right]. eauto using wftbind.
  - (* EInst: the variable stands for the meaning of [B]. *)
    destruct (bind_typed _ _ _ _ _ Hv (IH _ _ Hwf)) as (v1 & [(u & -> & Hu) | ->] & Hle);
      [| contradiction].
    apply (T_down_closed _ _ _ _ Hle), (T_subst A B (T B eta) [] eta); [reflexivity | apply Hu].
  - (* EPrim *)
    destruct (bind_typed _ _ _ _ _ Hv (IH1 _ _ Hwf)) as (v1 & [m ->] & Hv').
    destruct (bind_typed _ _ _ _ _ Hv' (IH2 _ _ Hwf)) as (v2 & [n ->] & ->).
    now exists (f m n).
  - (* EIf *) destruct (bind_typed _ _ _ _ _ Hv (IH1 _ _ Hwf)) as (v1 & [[| p] ->] & Hv'); eauto.
Qed.

Corollary program_sound : forall e A,
  well_typed ([], 0) e A -> forall v, E e [] v -> T A [] v.
Proof. intros e A H. exact (welltyped_dont_go_wrong _ _ _ H [] [] wfnil). Qed.

Corollary program_safe : forall e A, well_typed ([], 0) e A -> ~ E e [] Wrong.
Proof. intros e A H Hwrong. exact (wrong_not_in_T _ _ (program_sound _ _ H _ Hwrong)). Qed.
