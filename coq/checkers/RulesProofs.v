(** * Each rule of a script is sound *)

From Certify Require Export Scripts TermsProofs ReductionProofs.
Local Open Scope N_scope.

(** [f] keeps the marks right, and its input and output are related by [R]. *)
Definition respects (R : exp -> exp -> Prop) (f : rewriter) : Prop :=
  forall t u, well_marked t = true -> f t = Some u ->
    well_marked u = true /\ R (embed t) (embed u).

Lemma respects_weaken (R S : exp -> exp -> Prop) f :
  (forall e e', R e e' -> S e e') -> respects R f -> respects S f.
Proof. intros HRS Hf t u Ht H. destruct (Hf t u Ht H). auto. Qed.

(** ** The rules of [⟶] *)

Lemma closed_value_sound : respects (fun v v' => v' = v /\ is_val v) closed_value.
Proof.
  intros v u Hv H. unfold is_val, closed. rewrite (free_FV _ Hv), <- is_number_or_lambda_iff.
  unfold closed_value in H. checked; auto.
  repeat split; trivial. apply both_true. split; [assumption|].
  now destruct (free (Lam _ _)).
Qed.

Lemma rule_beta_inv argument t u :
  well_marked t = true -> rule_beta argument t = Some u ->
  exists x body v v', embed t = EApp (ELam x (embed body)) (embed v) /\
    well_marked body = true /\ well_marked v = true /\
    argument body v = Some v' /\ u = substitute x v' body.
Proof.
  destruct t as [| | |f v| | |]; try discriminate. simpl.
  intros [Hf%well_marked_expose Hv]%both_true H. rewrite <- (embed_expose f).
  checked. simpl. eauto 10.
Qed.

Lemma rule_beta_sound : respects reduce (rule_beta (fun _ => closed_value)).
Proof.
  intros t u Ht (x & body & v & v' & -> & Hbody & Hv & H & ->)%rule_beta_inv; [|assumption].
  destruct (closed_value_sound _ _ Hv H) as (Hv' & Hsame & Hvalue).
  rewrite embed_substitute, Hsame; auto using well_marked_substitute, beta.
Qed.

Lemma number_sound t n : number t = Some n -> embed t = ENat n.
Proof. unfold number. intros H. rewrite <- embed_expose. now checked. Qed.

Lemma rule_delta_sound accept : respects reduce (rule_delta accept).
Proof.
  intros [| | | |o t1 t2| |] u _ H; simpl in *; checked.
  erewrite (number_sound t1), (number_sound t2) by eassumption. split; constructor.
Qed.

Lemma rule_branch_sound accept : respects reduce (rule_branch accept).
Proof.
  intros [| | | | |c thn els|] u Ht H; try discriminate. simpl in *.
  destruct (number c) as [n|] eqn:Hc; [rewrite (number_sound _ _ Hc)|discriminate].
  checked. destruct (N.eqb_spec n 0) as [->|]; auto with reduction.
Qed.

(** ** The rules for open terms

    Inlining an unbound variable could give a meaning to a term that has none,
    so rewriting preserves meaning only where the free variables are bound. *)

Definition covers (rho : env) (e : exp) : Prop :=
  forall x, In x (FV e) -> lookup rho x <> None.

Definition rewrites_to (e e' : exp) : Prop :=
  incl (FV e') (FV e) /\ forall rho, covers rho e -> same_in rho e e'.

Lemma rewrites_refl e : rewrites_to e e.
Proof. split; auto using incl_refl, same_in_refl. Qed.

Lemma rewrites_trans e1 e2 e3 : rewrites_to e1 e2 -> rewrites_to e2 e3 -> rewrites_to e1 e3.
Proof.
  intros [F12 H12] [F23 H23]. split; [exact (incl_tran F23 F12)|]. intros rho Hrho v.
  apply (iff_trans (H12 rho Hrho v)), H23. intros x Hx. auto.
Qed.

Lemma rewrites_reduce e e' : e ⟶ e' -> rewrites_to e e'.
Proof.
  intros H. split; [now apply reduce_FV|]. intros rho _. exact (reduce_pres_denot _ _ H rho).
Qed.

Lemma rewrites_closed e e' : closed e -> rewrites_to e e' -> same_meaning e e'.
Proof. intros Hclosed [_ H] rho. apply H. intros x. rewrite Hclosed. intros []. Qed.

Lemma rewrites_under C e e' : rewrites_to e e' -> rewrites_to (plug C e) (plug C e').
Proof.
  intros H. induction C as [|x C [HFV IH]|C [HFV IH]|? C [HFV IH]|? C [HFV IH]|? ? C [HFV IH]
                            |C [HFV IH]|? C [HFV IH]|? ? C [HFV IH]];
    [exact H|..]; (split; [intros y Hy; specialize (HFV y); variables; tauto|]);
    unfold covers in *; simpl; intros rho Hrho.
  (* Only a lambda changes the environment, and it binds the variable that it adds. *)
  2-8: auto 9 using in_or_app with congruence.
  apply same_in_lam. intros a. apply IH. intros y Hy. simpl.
  destruct (N.eqb_spec y x); [discriminate|]. apply Hrho, in_without. auto.
Qed.

Lemma rule_beta_open_sound : respects rewrites_to (rule_beta open_value).
Proof.
  intros t u Ht Hrule.
  destruct (rule_beta_inv _ _ _ Ht Hrule) as (x & body & v & v' & -> & Hbody & Hv & Harg & ->).
  rewrite embed_substitute by assumption. unfold open_value in Harg.
  destruct (closed_value v) eqn:Hclosed.
  { (* A closed value makes it a step of reduction. *)
    injection Harg as ->. destruct (closed_value_sound _ _ Hv Hclosed) as (Hmarked & -> & Hvalue).
    auto using well_marked_substitute, rewrites_reduce, beta. }
  destruct (forallb _ (free v)) eqn:Hfresh; [|now destruct v].
  replace v' with v by (destruct v; congruence).
  split; [now apply well_marked_substitute|]. split; [apply FV_beta|].
  intros rho Hrho r. apply E_beta.
  - (* A lambda or a bound variable has a directed meaning. *)
    destruct v as [y| | | | | |]; try discriminate; [|apply value_directed; constructor].
    destruct (lookup rho y) eqn:Hy; [exact (variable_directed _ _ _ Hy)|].
    destruct (Hrho y); [apply in_or_app, or_intror, in_eq|assumption].
  - (* The checker has seen that no binder captures it. *)
    intros y Hbound%binds_BV. rewrite (free_FV _ Hv). intros Hy.
    apply (proj1 (forallb_forall _ _) Hfresh) in Hy. now rewrite Hbound in Hy.
Qed.

Lemma rule_rename_sound y : respects rewrites_to (rule_rename y).
Proof.
  intros [| |x body| | | |] u Ht H; try discriminate. simpl in *.
  destruct (existsb _ _) eqn:Hfree, (binds y body) eqn:Hbound; try discriminate.
  injection H as <-. simpl. rewrite embed_substitute by assumption.
  split; [now apply well_marked_substitute|]. split.
  - (* No variable becomes free. *) intros z [Hz%FV_subst ?]%in_without. variables. tauto.
  - (* The checker has seen that [y] occurs nowhere in the body. *)
    intros rho _ v. apply E_rename; [|now intros Hy%binds_BV; congruence].
    rewrite (free_FV _ Ht). intros Hy.
    rewrite (proj2 (existsb_exists _ _)) in Hfree; [discriminate|eauto using N.eqb_refl].
Qed.
