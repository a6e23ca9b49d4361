(** * Equal meanings: congruence and reduction *)

From Certify Require Export Contexts SmallStepProofs SubstitutionProofs.
Local Open Scope N_scope.

(** ** Congruence *)

(** Equal meanings in one environment. *)
Definition same_in (rho : env) (e e' : exp) : Prop := forall v, E e rho v <-> E e' rho v.

Lemma same_in_refl rho e : same_in rho e e.
Proof. intros v. apply iff_refl. Qed.

Lemma same_in_lam rho x e e' :
  (forall a, same_in ((x, a) :: rho) e e') -> same_in rho (ELam x e) (ELam x e').
Proof.
  intros H v. split; intros (t & -> & Ht); exists t; (split; [reflexivity|]);
    intros a b Hab; apply H; auto.
Qed.

Lemma same_in_app rho e1 e1' e2 e2' :
  same_in rho e1 e1' -> same_in rho e2 e2' -> same_in rho (EApp e1 e2) (EApp e1' e2').
Proof.
  intros H1 H2 v. split; intros (t & v2 & a & b & ?%H1 & ?%H2 & ?); exists t, v2, a, b; auto.
Qed.

Lemma same_in_prim rho f e1 e1' e2 e2' :
  same_in rho e1 e1' -> same_in rho e2 e2' -> same_in rho (EPrim f e1 e2) (EPrim f e1' e2').
Proof.
  intros H1 H2 v. split; intros (n1 & n2 & ?%H1 & ?%H2 & ?); exists n1, n2; auto.
Qed.

Lemma same_in_if rho e1 e1' e2 e2' e3 e3' :
  same_in rho e1 e1' -> same_in rho e2 e2' -> same_in rho e3 e3' ->
  same_in rho (EIf e1 e2 e3) (EIf e1' e2' e3').
Proof.
  intros H1 H2 H3 v. specialize (H2 v). specialize (H3 v).
  split; intros (n & ?%H1 & ?); exists n; tauto.
Qed.

Create HintDb congruence.
#[export] Hint Resolve same_in_refl same_in_lam same_in_app same_in_prim same_in_if : congruence.

Lemma same_meaning_refl e : same_meaning e e.
Proof. intros rho. apply same_in_refl. Qed.

Lemma same_meaning_sym e e' : same_meaning e e' -> same_meaning e' e.
Proof. intros H rho v. apply iff_sym, H. Qed.

Lemma same_meaning_trans e1 e2 e3 :
  same_meaning e1 e2 -> same_meaning e2 e3 -> same_meaning e1 e3.
Proof. intros H1 H2 rho v. exact (iff_trans (H1 rho v) (H2 rho v)). Qed.

Theorem congruence C e e' : same_meaning e e' -> same_meaning (plug C e) (plug C e').
Proof.
  intros H. change (forall rho, same_in rho (plug C e) (plug C e')).
  induction C; [exact H|..]; simpl; auto with congruence.
Qed.

(** ** Reduction preserves meaning, in both directions *)

Lemma E_delta f n1 n2 : same_meaning (EPrim f (ENat n1) (ENat n2)) (ENat (f n1 n2)).
Proof. intros rho v. simpl. split; [now intros (? & ? & [= ->] & [= ->] & ?)|eauto]. Qed.

Lemma E_branch n thn els : same_meaning (EIf (ENat n) thn els) (if n =? 0 then els else thn).
Proof.
  intros rho v. split.
  - intros (? & [= ->] & ?). destruct (N.eqb_spec n 0); tauto.
  - intros H. exists n. simpl. destruct (N.eqb_spec n 0); tauto.
Qed.

Theorem reduce_pres_denot e e' : e ⟶ e' -> same_meaning e e'.
Proof.
  intros H rho. change (same_in rho e e').
  induction H as [x e v [Hv Hclosed]| | | | | |thn els|n thn els Hn|]; auto with congruence.
  - intros r. apply E_beta; [now apply value_directed|]. intros y _. now apply closed_not_free.
  - exact (E_delta _ _ _ rho).
  - exact (E_branch 0 thn els rho).
  - destruct n as [|p]; [congruence|]. exact (E_branch (N.pos p) thn els rho).
Qed.

Theorem multi_reduce_pres_denot e e' : e ⟶* e' -> same_meaning e e'.
Proof.
  induction 1; eauto using same_meaning_refl, same_meaning_trans, reduce_pres_denot.
Qed.
