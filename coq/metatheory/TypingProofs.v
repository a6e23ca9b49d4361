(** * The intersection type system is equivalent to [E] *)

From Certify Require Export Typing DenotationProofs.
Local Open Scope N_scope.

Scheme ty_induction := Induction for ty Sort Prop
  with funty_induction := Induction for funty Sort Prop.

Scheme subtype_induction := Minimality for subtype Sort Prop
  with fsubtype_induction := Minimality for fsubtype Sort Prop.

Lemma val_of_ty_of_val v : val_of_ty (ty_of_val v) = v.
Proof.
  induction v as [n|t IH] using val_induction; simpl; f_equal.
  induction t as [|[a b] t IHt]; simpl; [reflexivity|].
  destruct (IH a b) as [-> ->]; [now left|]. f_equal. auto using in_cons.
Qed.

Lemma lookup_env_of_tyenv Gamma x :
  lookup (env_of_tyenv Gamma) x = option_map val_of_ty (lookup Gamma x).
Proof. induction Gamma as [|[y A] Gamma IH]; simpl; [|destruct (x =? y)]; auto. Qed.

(** ** Subtyping is [⊑], reversed *)

Lemma subtype_le A B : subtype A B -> val_of_ty B ⊑ val_of_ty A.
Proof.
  revert A B.
  apply subtype_induction with (P0 := fun F G => VFun (func_of_funty G) ⊑ VFun (func_of_funty F));
    simpl; intros; auto using val_le_refl, app_le.
  - (* sub_fun *) constructor. intros a b [[= <- <-]|[]]. eauto 8 using in_eq.
  - (* sub_inter_l1 *) apply incl_le, incl_appl, incl_refl.
  - (* sub_inter_l2 *) apply incl_le, incl_appr, incl_refl.
  - (* sub_fun_top *) apply incl_le. intros entry [].
  - (* sub_trans *) eauto using val_le_trans.
Qed.

(** [arrow_of F A B]: [TArrow A B] is one of the arrows that [F] intersects. *)
Fixpoint arrow_of (F : funty) (A B : ty) : Prop :=
  match F with
  | TArrow A' B' => A = A' /\ B = B'
  | TInt F G => arrow_of F A B \/ arrow_of G A B
  | TTop => False
  end.

Lemma entry_of_arrow F A B : arrow_of F A B -> In (val_of_ty A, val_of_ty B) (func_of_funty F).
Proof. induction F; simpl; [intros [-> ->]|intros []|]; auto using in_or_app. Qed.

Lemma arrow_of_entry F a b :
  In (a, b) (func_of_funty F) -> exists A B, arrow_of F A B /\ a = val_of_ty A /\ b = val_of_ty B.
Proof.
  induction F as [|F IHF G IHG|]; simpl.
  - intros [[= <- <-]|[]]. eauto 6.
  - intros [(A & B & ?)%IHF|(A & B & ?)%IHG]%in_app_or; exists A, B; tauto.
  - tauto.
Qed.

Lemma fsubtype_arrow F A B : arrow_of F A B -> fsubtype F (TArrow A B).
Proof.
  induction F; simpl; [intros [-> ->]|intros []|tauto];
    eauto using fsub_refl, sub_trans, sub_inter_l1, sub_inter_l2.
Qed.

Lemma fsubtype_top F : fsubtype F TTop.
Proof. induction F; eauto using sub_fun_top, sub_top_top, sub_trans, sub_inter_l1. Qed.

Lemma fsubtype_intro F G :
  (forall A B, arrow_of G A B -> fsubtype F (TArrow A B)) -> fsubtype F G.
Proof. induction G; simpl; auto 6 using sub_inter_r, fsubtype_top. Qed.

(** Arrows are compared both ways, so the induction needs both directions. *)
Definition order_reflected (A : ty) : Prop := forall B,
  (val_of_ty B ⊑ val_of_ty A -> subtype A B) /\ (val_of_ty A ⊑ val_of_ty B -> subtype B A).

Lemma le_subtype A : order_reflected A.
Proof.
  apply ty_induction with (P0 := fun F =>
    forall A B, arrow_of F A B -> order_reflected A /\ order_reflected B); clear A; simpl.
  - (* TNat *) intros n [m|G]; split; inversion 1; constructor.
  - (* TFun: each arrow of the one type has an equivalent arrow in the other. *)
    intros F IH [m|G]; split; inversion 1 as [|t1 t2 Hle]; subst;
      apply sub_funty, fsubtype_intro; intros A B Harrow;
      destruct (Hle _ _ (entry_of_arrow _ _ _ Harrow)) as (a & b & Hin & [Ha Ha'] & [Hb Hb']);
      apply arrow_of_entry in Hin as (A' & B' & Harrow' & -> & ->);
      apply (sub_trans _ _ _ (fsubtype_arrow _ _ _ Harrow')).
    + destruct (IH _ _ Harrow') as [IHA IHB], (IHA A), (IHB B). auto using sub_fun.
    + destruct (IH _ _ Harrow) as [IHA IHB], (IHA A'), (IHB B'). auto using sub_fun.
  - (* TArrow *) now intros A IHA B IHB ? ? [-> ->].
  - (* TInt *) intros F IHF G IHG A B []; auto.
  - (* TTop *) tauto.
Qed.

Theorem subtype_iff_le A B : subtype A B <-> val_of_ty B ⊑ val_of_ty A.
Proof. split; [apply subtype_le|apply le_subtype]. Qed.

(** ** Typing is membership *)

Theorem ts_implies_denot Gamma e A : wt Gamma e A -> E e (env_of_tyenv Gamma) (val_of_ty A).
Proof.
  induction 1 as [Gamma x A Hx| | | | |Gamma x e F G _ (s & [= <-] & HF) _ (t & [= <-] & HG)
                  | | | |Gamma e1 e2 e3 n]; simpl in *.
  - (* wt_var *) rewrite lookup_env_of_tyenv, Hx. simpl. eauto using val_le_refl.
  - (* wt_nat *) reflexivity.
  - (* wt_lam *) eexists. split; [reflexivity|]. now intros a b [[= <- <-]|[]].
  - (* wt_app *) do 4 eexists. repeat split; eauto using in_eq, val_le_refl.
  - (* wt_top *) exists []. now split.
  - (* wt_inter *) eexists. split; [reflexivity|]. intros a b []%in_app_or; auto.
  - (* wt_sub *) eauto using subsumption, subtype_le.
  - (* wt_prim *) eauto.
  - (* wt_ifz *) exists 0. tauto.
  - (* wt_ifnz *) exists n. tauto.
Qed.

(** Where [E] uses [⊑], the derivation uses subtyping. *)
Theorem wt_of_denot Gamma e A : E e (env_of_tyenv Gamma) (val_of_ty A) -> wt Gamma e A.
Proof.
  revert Gamma A.
  induction e as [x|n|x e IH|e1 IH1 e2 IH2|f e1 IH1 e2 IH2|e1 IH1 e2 IH2 e3 IH3];
    intros Gamma A; simpl.
  - (* EVar *)
    rewrite lookup_env_of_tyenv. intros (v & Hx & Hle).
    destruct (lookup Gamma x) as [B|] eqn:HB; [injection Hx as <-|discriminate].
    apply wt_sub with B; [now constructor|now apply subtype_iff_le].
  - (* ENat *) destruct A; intros [= ->]. constructor.
  - (* ELam: one derivation for each arrow. *)
    intros (t & Ht & Hentries). destruct A as [|F]; [discriminate|]. injection Ht as <-.
    induction F; simpl in Hentries.
    + apply wt_lam, IH, Hentries. now left.
    + apply wt_inter; auto 6 using in_or_app.
    + apply wt_top.
  - (* EApp: give the function the type of the one entry that is used. *)
    intros (t & v2 & a & b & H1 & H2 & Hin & Ha & Hb).
    apply wt_sub with (ty_of_val b); [apply wt_app with (ty_of_val a)|apply subtype_iff_le];
      [apply IH1|apply IH2|]; simpl; rewrite !val_of_ty_of_val; [|eauto using subsumption|trivial].
    apply (subsumption _ _ _ _ H1), incl_le. now intros entry [<-|[]].
  - (* EPrim *)
    intros (n1 & n2 & H1 & H2 & HA). destruct A; [injection HA as ->|discriminate].
    auto using wt_prim.
  - (* EIf *)
    intros (n & Hcond & Helse & Hthen). apply (IH1 Gamma (TNat n)) in Hcond.
    destruct (N.eqb_spec n 0) as [->|]; eauto using wt_ifz, wt_ifnz.
Qed.

Theorem denot_implies_ts e rho v : E e rho v -> wt (tyenv_of_env rho) e (ty_of_val v).
Proof.
  intros H. apply wt_of_denot. rewrite val_of_ty_of_val.
  replace (env_of_tyenv (tyenv_of_env rho)) with rho; [exact H|].
  clear H. induction rho as [|[x a] rho IH]; simpl; [|rewrite val_of_ty_of_val, <- IH]; trivial.
Qed.

Corollary wt_iff_denot Gamma e A : wt Gamma e A <-> E e (env_of_tyenv Gamma) (val_of_ty A).
Proof. split; [apply ts_implies_denot|apply wt_of_denot]. Qed.
