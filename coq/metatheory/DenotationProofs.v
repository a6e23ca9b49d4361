(** * Subsumption, environments and joins *)

From Certify Require Export Denotation LambdaProofs ValuesProofs.
Local Open Scope N_scope.

Theorem E_iff_rel_sem e rho v : E e rho v <-> rel_sem rho e v.
Proof.
  split.
  - revert rho v. induction e; simpl; intros rho v.
    + (* EVar *) intros (v' & Hx & Hle). exact (rvar _ _ _ _ Hx Hle).
    + (* ENat *) intros ->. constructor.
    + (* ELam *) intros (t & -> & Hentries). auto using rlam.
    + (* EApp *) intros (t & v2 & a & b & Hfun & Harg & Hin & Ha & Hb). eauto using rapp.
    + (* EPrim *) intros (n1 & n2 & H1 & H2 & ->). auto using rprim.
    + (* EIf *)
      intros (n & Hcond & Helse & Hthen).
      destruct (N.eqb_spec n 0) as [->|Hn]; eauto using rifz, rifnz.
  - induction 1 as [|rho f e1 e2 n1 n2|rho x v v'|rho x e t|rho e1 e2 t v2 a b
                    |rho e1 e2 e3 n|]; simpl.
    + (* rnat *) reflexivity.
    + (* rprim *) now exists n1, n2.
    + (* rvar *) now exists v'.
    + (* rlam *) now exists t.
    + (* rapp *) now exists t, v2, a, b.
    + (* rifnz *) exists n. tauto.
    + (* rifz *) exists 0. tauto.
Qed.

(** [env_le], on the variables [xs] only. *)
Definition env_le_on (xs : list name) (rho rho' : env) : Prop :=
  forall x v, In x xs -> lookup rho x = Some v ->
    exists v', lookup rho' x = Some v' /\ v ⊑ v'.

(** A meaning depends only on the free variables, and grows with them. *)
Theorem change_env e rho rho' v :
  env_le_on (FV e) rho rho' -> E e rho v -> E e rho' v.
Proof.
  unfold env_le_on. revert rho rho' v.
  induction e as [x| |x e IH| | |]; simpl; intros rho rho' v Hle.
  - (* EVar *) intros (a & Ha & Hv). destruct (Hle x a) as (b & Hb & Hab); eauto using val_le_trans.
  - (* ENat *) trivial.
  - (* ELam *)
    intros (t & -> & Ht). exists t. split; [reflexivity|]. intros a b Hab.
    apply IH with (2 := Ht a b Hab). simpl. intros y w Hy.
    destruct (N.eqb_spec y x); [eauto using val_le_refl|].
    apply Hle, in_without. auto.
  - (* EApp *)
    intros (t & v2 & a & b & Hfun & Harg & Hentry). exists t, v2, a, b.
    split; [|split]; eauto 6 using in_or_app.
  - (* EPrim *)
    intros (n1 & n2 & H1 & H2 & Hv). exists n1, n2. repeat split; eauto 6 using in_or_app.
  - (* EIf *) intros (n & Hcond & Helse & Hthen). exists n. repeat split; eauto 8 using in_or_app.
Qed.

Theorem E_monotone e rho rho' v : env_le rho rho' -> E e rho v -> E e rho' v.
Proof. intros H. apply change_env. intros x a _. apply H. Qed.

Lemma E_agree e rho rho' v :
  (forall x, In x (FV e) -> lookup rho x = lookup rho' x) -> E e rho v -> E e rho' v.
Proof.
  intros H. apply change_env. intros x a Hx. rewrite (H x Hx). eauto using val_le_refl.
Qed.

Lemma E_closed e rho rho' v : closed e -> E e rho v -> E e rho' v.
Proof. intros H. apply E_agree. rewrite H. intros x []. Qed.

Lemma E_raise e x a a' rho v :
  a ⊑ a' -> E e ((x, a) :: rho) v -> E e ((x, a') :: rho) v.
Proof.
  intros H. apply E_monotone. intros y w. simpl.
  destruct (y =? x); [intros [= <-]|]; eauto using val_le_refl.
Qed.

(** Meanings are closed downwards. *)
Theorem subsumption e rho v v' : E e rho v -> v' ⊑ v -> E e rho v'.
Proof.
  revert rho v v'. induction e as [x| |x e IH| | |]; simpl; intros rho v v'.
  - (* EVar *) intros (a & Hx & Ha) Hle. eauto using val_le_trans.
  - (* ENat *) intros ->. apply le_nat_inv.
  - (* ELam: each entry of the smaller table is one of the larger, written another way. *)
    intros (t & -> & Ht) Hle. apply le_fun_inv in Hle as (s & -> & Hst).
    exists s. split; [reflexivity|]. intros a b Hab.
    destruct (Hst a b Hab) as (a' & b' & Hin & [_ Ha] & [Hb _]).
    apply (E_raise _ _ _ _ _ _ Ha). exact (IH _ _ _ (Ht _ _ Hin) Hb).
  - (* EApp *)
    intros (t & v2 & a & b & Hfun & Harg & Hin & Ha & Hb) Hle.
    exists t, v2, a, b. repeat split; eauto using val_le_trans.
  - (* EPrim *) intros (n1 & n2 & H1 & H2 & ->) ->%le_nat_inv. now exists n1, n2.
  - (* EIf *) intros (n & Hcond & Helse & Hthen) Hle. exists n. repeat split; eauto.
Qed.

(** So [E] cannot tell apart two lists for the same finite set. *)
Corollary E_respects_val_eq e rho v v' : val_eq v v' -> (E e rho v <-> E e rho v').
Proof. intros []. split; eauto using subsumption. Qed.

(** The meaning of a value is closed under joins. That of an application need
    not be, since a table in [rho] need not be a function. *)
Theorem value_join v rho v1 v2 :
  isval v -> E v rho v1 -> E v rho v2 -> exists v3, join v1 v2 = Some v3 /\ E v rho v3.
Proof.
  intros [n|x e]; simpl.
  - intros -> ->. simpl. rewrite N.eqb_refl. eauto.
  - intros (t1 & -> & H1) (t2 & -> & H2). exists (VFun (t1 ++ t2)).
    split; [reflexivity|]. exists (t1 ++ t2). split; [reflexivity|].
    intros a b [|]%in_app_or; auto.
Qed.

Lemma value_inhabited v rho : isval v -> exists a, E v rho a.
Proof.
  intros [n|x e]; simpl; [eauto|]. exists (VFun []), []. split; [reflexivity|]. intros a b [].
Qed.
