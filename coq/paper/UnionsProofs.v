(** * Meanings are closed under unions for programs, and not for open terms *)

From Certify Require Export Unions Adequacy.
Local Open Scope N_scope.

(** ** Programs *)

(** A program with an element means what its value means. *)
Theorem whole_program_sound e a :
  closed e -> E e [] a -> exists v, e ⟶* v /\ isval v /\ E v [] a.
Proof.
  intros Hclosed Ha. destruct (adequacy e a Hclosed Ha) as (v & Hsteps & Hv%observe_isval).
  exists v. repeat split; [assumption..|]. now apply (multi_reduce_pres_denot _ _ Hsteps).
Qed.

Theorem programs_closed_under_joins e rho : closed e -> closed_under_joins (E e rho).
Proof.
  intros Hclosed v1 v2 H1 H2.
  destruct (whole_program_sound e v1 Hclosed (E_closed _ _ _ _ Hclosed H1))
    as (u & Hsteps & Hu & _).
  pose proof (multi_reduce_pres_denot _ _ Hsteps rho) as Hsame.
  destruct (value_join u rho v1 v2 Hu) as (v & Hjoin & Hv%Hsame); [now apply Hsame..|]. eauto.
Qed.

(** ** Open terms *)

Lemma E_call x e rho t a b :
  lookup rho x = Some (VFun t) -> In (a, b) t -> E e rho a -> E (EApp (EVar x) e) rho b.
Proof. intros Hx Hin Ha. exists t, a, a, b. simpl. eauto 8 using val_le_refl. Qed.

Theorem open_terms_not_closed_under_joins :
  ~ closed_under_joins (E (EApp (EVar 0) (ENat 0)) [(0, two_answers)]).
Proof.
  intros Hjoins. destruct (Hjoins (VNat 1) (VNat 2)) as (v & [=] & _);
    (eapply E_call with (a := VNat 0); [reflexivity|simpl; auto|reflexivity]).
Qed.

(** ** Consistent environments *)

Lemma consistent_fun s t :
  consistent (VFun s) (VFun t) <->
  forall a b, In (a, b) s -> forall a' b', In (a', b') t -> consistent a a' -> consistent b b'.
Proof.
  simpl. induction s as [|[a0 b0] s IH]; simpl; [tauto|]. split.
  - intros [Hfirst Hrest] a b [[= <- <-]|Hin]; [exact Hfirst|now apply IH].
  - intros Hall. split; [|apply IH]; eauto.
Qed.

Lemma fun_le_inv s v :
  VFun s ⊑ v -> exists t, v = VFun t /\ forall a b, In (a, b) s -> has_entry t a b.
Proof. inversion 1; eauto. Qed.

(** Inputs are used contravariantly, so the induction needs both directions. *)
Lemma consistent_le v : forall u u' v',
  (u ⊑ v -> u' ⊑ v' -> consistent v v' -> consistent u u') /\
  (v ⊑ u -> v' ⊑ u' -> consistent u u' -> consistent v v').
Proof.
  induction v as [n|t IH] using val_induction; intros u u' v'; split.
  - (* below a number *)
    intros ->%le_nat_inv Hle. destruct v'; [now apply le_nat_inv in Hle as ->|intros []].
  - (* above a number *)
    intros ->%nat_le_inv Hle. destruct u'; [now apply le_nat_inv in Hle as ->|intros []].
  - (* below a table *)
    intros (s & -> & Hs)%le_fun_inv Hle. destruct v' as [|t']; [intros []|].
    apply le_fun_inv in Hle as (s' & -> & Hs'). rewrite !consistent_fun.
    intros Htables a b (c & d & Hin & [_ Hca] & [Hbd _])%Hs.
    intros a' b' (c' & d' & Hin' & [_ Hca'] & [Hbd' _])%Hs' Hinputs.
    destruct (IH c d Hin) as [IHc IHd].
    apply (proj1 (IHd b b' d') Hbd Hbd'), (Htables c d Hin c' d' Hin').
    exact (proj2 (IHc a a' c') Hca Hca' Hinputs).
  - (* above a table *)
    intros (s & -> & Ht)%fun_le_inv Hle. destruct u' as [|s']; [intros []|].
    apply le_fun_inv in Hle as (t' & -> & Ht'). rewrite !consistent_fun.
    intros Htables c d Hcd. destruct (Ht c d Hcd) as (a & b & Hin & [_ Hac] & [Hdb _]).
    intros c' d' (a' & b' & Hin' & [_ Hac'] & [Hdb' _])%Ht' Hinputs.
    destruct (IH c d Hcd) as [IHc IHd].
    apply (proj2 (IHd b b' d') Hdb Hdb'), (Htables a b Hin a' b' Hin').
    exact (proj1 (IHc a a' c') Hac Hac' Hinputs).
Qed.

Lemma consistent_down u u' v v' : u ⊑ v -> u' ⊑ v' -> consistent v v' -> consistent u u'.
Proof. apply consistent_le. Qed.

(** Consistent environments give consistent elements, and so at most one number. *)
Theorem meanings_consistent e rho rho' v v' :
  consistent_envs rho rho' -> E e rho v -> E e rho' v' -> consistent v v'.
Proof.
  revert rho rho' v v'.
  induction e as [x|n|x e IH|e1 IH1 e2 IH2|f e1 IH1 e2 IH2|e1 IH1 e2 IH2 e3 IH3];
    intros rho rho' v v' Henvs.
  - (* EVar *)
    intros (a & Hx & Hle) (a' & Hx' & Hle').
    exact (consistent_down _ _ _ _ Hle Hle' (Henvs x a a' Hx Hx')).
  - (* ENat *) now intros -> ->.
  - (* ELam *)
    intros (t & -> & Ht) (t' & -> & Ht'). apply consistent_fun.
    intros a b Hb%Ht a' b' Hb'%Ht' Hinputs. apply IH with (2 := Hb) (3 := Hb').
    intros y c c'. simpl. destruct (y =? x); [now intros [= <-] [= <-]|apply Henvs].
  - (* EApp *)
    intros (t & w & a & b & Hfun & Harg & Hin & Ha & Hb).
    intros (t' & w' & a' & b' & Hfun' & Harg' & Hin' & Ha' & Hb').
    apply (consistent_down _ _ _ _ Hb Hb').
    apply (proj1 (consistent_fun t t') (IH1 _ _ _ _ Henvs Hfun Hfun') a b Hin a' b' Hin').
    exact (consistent_down _ _ _ _ Ha Ha' (IH2 _ _ _ _ Henvs Harg Harg')).
  - (* EPrim *)
    intros (m & n & Hm & Hn & ->) (m' & n' & Hm' & Hn' & ->).
    exact (f_equal2 f (IH1 _ _ _ _ Henvs Hm Hm') (IH2 _ _ _ _ Henvs Hn Hn')).
  - (* EIf *)
    intros (n & Hcond & Helse & Hthen) (n' & Hcond' & Helse' & Hthen').
    assert (n = n') as <- by exact (IH1 _ _ _ _ Henvs Hcond Hcond').
    destruct (N.eq_dec n 0); eauto.
Qed.

(** So the join exists. *)
Corollary consistent_joins_exist e rho v1 v2 :
  consistent_envs rho rho -> E e rho v1 -> E e rho v2 -> exists v, join v1 v2 = Some v.
Proof.
  intros Hrho H1 H2. pose proof (meanings_consistent _ _ _ _ _ Hrho H1 H2) as Hboth.
  destruct v1, v2; try contradiction; simpl; [|eauto].
  simpl in Hboth. rewrite Hboth, N.eqb_refl. eauto.
Qed.

Lemma E_identity t rho : (forall a b, In (a, b) t -> a = b) -> E identity rho (VFun t).
Proof.
  intros Ht. exists t. split; [reflexivity|]. intros a b ->%Ht. exists b. auto using val_le_refl.
Qed.

(** But it need not be in the meaning: an application gives a part of one entry's output. *)
Theorem consistent_not_closed_under_joins :
  consistent_envs [(0, part_of_identity)] [(0, part_of_identity)] /\
  ~ closed_under_joins (E (EApp (EVar 0) identity) [(0, part_of_identity)]).
Proof.
  split.
  - assert (Hpart : E identity [] part_of_identity)
      by (apply E_identity; now intros a b [[= <- <-]|[[= <- <-]|[]]]).
    intros x v v'. cbn [lookup]. destruct (x =? 0); intros [= <-] [= <-].
    now apply meanings_consistent with (2 := Hpart) (3 := Hpart).
  - assert (Hfixes : forall n rho, E identity rho (fixes n))
      by (intros n rho; apply E_identity; now intros a b [[= <- <-]|[]]).
    intros Hjoins. destruct (Hjoins (fixes 1) (fixes 2)) as (v & Hjoin & Hv).
    { apply E_call with (3 := Hfixes 1 _) (1 := eq_refl). now left. }
    { apply E_call with (3 := Hfixes 2 _) (1 := eq_refl). right. now left. }
    apply join_upper in Hjoin as [Hone Htwo].
    destruct Hv as (t & w & a & b & (f & [= <-] & Hle) & _ & Hin & _ & Hb).
    destruct (proj1 (le_fun_iff _ _) Hle a b Hin) as (a' & b' & Hin' & _ & [Hb' _]).
    assert (Hsame : forall m n, fixes m ⊑ fixes n -> m = n).
    { intros m n Hmn. destruct (proj1 (le_fun_iff _ _) Hmn _ _ (in_eq _ _))
        as (c & d & [[= <- <-]|[]] & [[= ->]%le_nat_inv _] & _). reflexivity. }
    pose proof (val_le_trans _ _ _ Hb Hb') as Hv.
    destruct Hin' as [[= _ <-]|[[= _ <-]|[]]].
    + discriminate (Hsame _ _ (val_le_trans _ _ _ Htwo Hv)).
    + discriminate (Hsame _ _ (val_le_trans _ _ _ Hone Hv)).
Qed.
