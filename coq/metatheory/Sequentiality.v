(** * No closure is parallel-or

    Run one closure on three pairs of thunks. A thunk that it forces never returns
    in the first run or in the second. So if both return, it forced none, and all
    three runs went in step. *)

From Certify Require Export ParallelOr BigStepProofs.
Local Open Scope N_scope.

Lemma Omega_no_result rho w : ~ eval rho Omega w.
Proof.
  pose (twice := EApp (EVar 0) (EVar 0)).
  assert (Hloop : forall inner e r,
    eval inner e r -> e = twice -> lookup inner 0 <> Some (BClos 0 twice rho)).
  { induction 1 as [| | |inner e1 e2 x body outer arg r Hfun _ Harg _ _ IHbody| | |];
      try discriminate.
    intros [= -> ->] Hself. inversion Hfun. inversion Harg. apply IHbody; [congruence|].
    replace x with 0 by congruence. simpl. congruence. }
  inversion 1 as [| | |inner e1 e2 x body outer arg v Hfun Harg Hbody| | |].
  inversion Hfun. inversion Harg. subst. now apply (Hloop _ _ _ Hbody).
Qed.

Definition pointwise (R : bval -> bval -> bval -> Prop) (rho1 rho2 rho3 : benv) : Prop :=
  forall y a b c,
    lookup rho1 y = Some a -> lookup rho2 y = Some b -> lookup rho3 y = Some c -> R a b c.

(** Three values that differ only where the first or the second is a thunk that never returns. *)
Inductive in_step : bval -> bval -> bval -> Prop :=
| step_same w : in_step w w w
| step_closures x e rho1 rho2 rho3 :
    pointwise in_step rho1 rho2 rho3 ->
    in_step (BClos x e rho1) (BClos x e rho2) (BClos x e rho3)
| step_first_loops x rho v w : in_step (BClos x Omega rho) v w
| step_second_loops x rho u w : in_step u (BClos x Omega rho) w.

Lemma in_step_numbers l m n : in_step (BNat l) (BNat m) (BNat n) -> l = m /\ l = n.
Proof. inversion 1; split; congruence. Qed.

(** Three calls that return have one body, and environments in step. *)
Lemma in_step_calls x1 x2 x3 e1 e2 e3 rho1 rho2 rho3 a1 a2 a3 r1 r2 :
  in_step (BClos x1 e1 rho1) (BClos x2 e2 rho2) (BClos x3 e3 rho3) -> in_step a1 a2 a3 ->
  eval ((x1, a1) :: rho1) e1 r1 -> eval ((x2, a2) :: rho2) e2 r2 ->
  e2 = e1 /\ e3 = e1 /\ pointwise in_step ((x1, a1) :: rho1) ((x2, a2) :: rho2) ((x3, a3) :: rho3).
Proof.
  intros Hfuns Hargs Hfirst Hsecond.
  assert (x2 = x1 /\ x3 = x1 /\ e2 = e1 /\ e3 = e1 /\ pointwise in_step rho1 rho2 rho3)
    as (-> & -> & -> & -> & Henvs).
  { inversion Hfuns; subst; repeat split; try assumption;
      try solve [destruct (Omega_no_result _ _ Hfirst)|destruct (Omega_no_result _ _ Hsecond)].
    intros y a b c -> [= <-] [= <-]. apply step_same. }
  repeat split. intros y a b c. simpl.
  destruct (y =? x1); [now intros [= <-] [= <-] [= <-]|apply Henvs].
Qed.

Lemma eval_if_inv rho c a b r :
  eval rho (EIf c a b) r -> exists n, eval rho c (BNat n) /\ eval rho (if n =? 0 then b else a) r.
Proof.
  inversion 1 as [| | | | | |? ? ? ? n ? Hcond Hn]; subst; [now exists 0|].
  exists n. now destruct (N.eqb_spec n 0).
Qed.

Lemma eval_app_inv rho e1 e2 r :
  eval rho (EApp e1 e2) r -> exists x e outer arg,
    eval rho e1 (BClos x e outer) /\ eval rho e2 arg /\ eval ((x, arg) :: outer) e r.
Proof. inversion 1; subst; eauto 8. Qed.

Theorem eval_in_step rho1 e r1 : eval rho1 e r1 -> forall rho2 rho3 r2 r3,
  pointwise in_step rho1 rho2 rho3 -> eval rho2 e r2 -> eval rho3 e r3 -> in_step r1 r2 r3.
Proof.
  induction 1 as [rho n|rho x w Hx|rho x e|rho e1 e2 x e outer arg w _ IHfun _ IHarg Hbody IHbody
                  |rho f e1 e2 m n _ IHm _ IHn|rho c a b w _ IHc _ IHb
                  |rho c a b n w _ IHc Hn _ IHa];
    intros rho2 rho3 r2 r3 Henvs.
  - (* eval_nat *) inversion_clear 1. inversion_clear 1. apply step_same.
  - (* eval_var *) inversion_clear 1. inversion_clear 1. now apply (Henvs x).
  - (* eval_lam *) inversion_clear 1. inversion_clear 1. now apply step_closures.
  - (* eval_app *)
    intros (x2 & body2 & outer2 & arg2 & Hfun2 & Harg2 & Hbody2)%eval_app_inv.
    intros (x3 & body3 & outer3 & arg3 & Hfun3 & Harg3 & Hbody3)%eval_app_inv.
    destruct (in_step_calls _ _ _ _ _ _ _ _ _ _ _ _ _ _
      (IHfun _ _ _ _ Henvs Hfun2 Hfun3) (IHarg _ _ _ _ Henvs Harg2 Harg3) Hbody Hbody2)
      as (-> & -> & Hinner).
    exact (IHbody _ _ _ _ Hinner Hbody2 Hbody3).
  - (* eval_prim *)
    inversion 1 as [| | | |? ? ? ? m2 n2 Hm2 Hn2| |].
    inversion 1 as [| | | |? ? ? ? m3 n3 Hm3 Hn3| |].
    destruct (in_step_numbers _ _ _ (IHm _ _ _ _ Henvs Hm2 Hm3)) as [<- <-].
    destruct (in_step_numbers _ _ _ (IHn _ _ _ _ Henvs Hn2 Hn3)) as [<- <-]. apply step_same.
  - (* eval_if0 *)
    intros (n2 & Hc2 & Hr2)%eval_if_inv (n3 & Hc3 & Hr3)%eval_if_inv.
    destruct (in_step_numbers _ _ _ (IHc _ _ _ _ Henvs Hc2 Hc3)) as [<- <-].
    exact (IHb _ _ _ _ Henvs Hr2 Hr3).
  - (* eval_if1 *)
    intros (n2 & Hc2 & Hr2)%eval_if_inv (n3 & Hc3 & Hr3)%eval_if_inv.
    destruct (in_step_numbers _ _ _ (IHc _ _ _ _ Henvs Hc2 Hc3)) as [<- <-].
    apply N.eqb_neq in Hn. rewrite Hn in Hr2, Hr3. exact (IHa _ _ _ _ Henvs Hr2 Hr3).
Qed.

(** The three probes become one term when their thunks are put into the environment. *)
Lemma probe_by_variables rho a b r :
  eval rho (probe a b) r ->
  eval ((2, BClos 0 a rho) :: (3, BClos 0 b rho) :: rho) (EApp (EApp (EVar 1) (EVar 2)) (EVar 3)) r.
Proof.
  intros (y & last & inner & second & Hpartial & Hsecond & Hlast)%eval_app_inv.
  apply eval_app_inv in Hpartial as (x & body & outer & first & Hfun & Hfirst & Hbody).
  inversion Hfun. inversion Hfirst. inversion Hsecond. subst.
  eapply eval_app with (3 := Hlast); [eapply eval_app with (3 := Hbody)|]; now apply eval_var.
Qed.

Theorem sequentiality rho a b c d l m n :
  eval rho (probe a Omega) (BNat l) -> eval rho (probe Omega b) (BNat m) ->
  eval rho (probe c d) (BNat n) -> l = m /\ l = n.
Proof.
  intros Hl%probe_by_variables Hm%probe_by_variables Hn%probe_by_variables.
  apply in_step_numbers, (eval_in_step _ _ _ Hl) with (2 := Hm) (3 := Hn).
  intros y u v w. cbn [lookup]. destruct (y =? 2); [|destruct (y =? 3)].
  - intros _ [= <-] _. apply step_second_loops.
  - intros [= <-] _ _. apply step_first_loops.
  - intros -> [= <-] [= <-]. apply step_same.
Qed.

Corollary por_body_no_result rho i r : ~ eval rho (por_body i) r.
Proof.
  intros (l & Hl & Hrest)%eval_if_inv.
  destruct (N.eqb_spec l 0) as [|Htrue]; [exact (Omega_no_result _ _ Hrest)|].
  apply eval_if_inv in Hrest as (m & Hm & Hrest).
  destruct (m =? 0); [exact (Omega_no_result _ _ Hrest)|].
  apply eval_if_inv in Hrest as (n & Hn & Hrest).
  destruct (sequentiality _ _ _ _ _ _ _ _ Hl Hm Hn) as [_ <-].
  destruct (N.eqb_spec l 0); [contradiction|exact (Omega_no_result _ _ Hrest)].
Qed.
