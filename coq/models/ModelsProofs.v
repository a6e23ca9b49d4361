(** * Every table translates into the older models *)

From Certify Require Export ModelsTranslation.
Local Open Scope N_scope.

(** ** Plotkin's model *)

Lemma to_plotkin_entry t a b :
  In (a, b) t -> In (PPair (to_plotkin a) (to_plotkin b)) (to_plotkin (VFun t)).
Proof. intros H. apply in_map_iff. now exists (a, b). Qed.

Lemma to_plotkin_mono a b : a ⊑ b -> set_le plotkin_eq (to_plotkin a) (to_plotkin b).
Proof.
  revert a b. apply val_le_induction; [intro; apply set_eq_refl, plotkin_eq_refl|].
  intros s t Hst p Hp. apply in_map_iff in Hp as ([a b] & <- & Hab).
  destruct (Hst a b Hab) as (a' & b' & Hin & Ha & Ha' & Hb & Hb').
  eexists. split; [exact (to_plotkin_entry _ _ _ Hin) | now repeat constructor].
Qed.

Theorem E_in_plotkin e rho v :
  E e rho v -> all_in (to_plotkin v) (E_plotkin e (map_env to_plotkin rho)).
Proof.
  apply (translation plotkin_eq PNum);
    [easy | exact plotkin_eq_refl | exact plotkin_eq_trans | now inversion 1 | easy
    | exact to_plotkin_mono | clear ..].
  - (* lambdas: each pair comes from an entry. *)
    intros x e rho t IH d (p & Hp & Hd). apply in_map_iff in Hp as ([a b] & <- & Hab).
    inversion Hd as [|D D' ? ? Hinputs [Houtputs _]]. subst. exists D, D'. split; [reflexivity|].
    intros d' Hd'. apply (IH a b); auto.
  - (* applications: listing [d] among the outputs gives the same set. *)
    intros e1 e2 rho t a b Hfun Harg Hab d Hd.
    exists (to_plotkin a), (d :: to_plotkin b). repeat split; [|exact Harg | now left].
    apply Hfun. eexists. split; [exact (to_plotkin_entry _ _ _ Hab)|].
    pose proof (set_has_in _ plotkin_eq_refl) as Hhas.
    constructor; split; [exact (Hhas _) .. | |].
    + intros d' [<-|Hd']; auto.
    + intros d' Hd'. apply Hhas. now right.
Qed.

(** ** Engeler's model *)

(** The proof also serves the repaired model, whose translation adds [marks] to
    every table. *)
Section Engeler.
  Context (M : exp -> list (name * list engeler) -> engeler -> Prop).
  Context (tr : val -> list engeler) (marks : list engeler).

  Hypothesis shared : has_shared_clauses engeler_eq ENum M.
  Hypothesis tr_nat : forall n, tr (VNat n) = [ENum n].
  Hypothesis tr_fun : forall t,
    tr (VFun t) = marks ++ flat_map (fun '(a, b) => map (EPair (tr a)) (tr b)) t.
  Hypothesis M_mark : forall x e rho d, set_has engeler_eq marks d -> M (ELam x e) rho d.
  Hypothesis M_lam : forall x e rho D d, M e ((x, D) :: rho) d -> M (ELam x e) rho (EPair D d).
  Hypothesis M_app : forall e1 e2 rho a d,
    M e1 rho (EPair (tr a) d) -> all_in (tr a) (M e2 rho) -> M (EApp e1 e2) rho d.

  Lemma in_spread t p :
    In p (tr (VFun t)) <->
    In p marks \/ exists a b d, In (a, b) t /\ In d (tr b) /\ p = EPair (tr a) d.
  Proof.
    rewrite tr_fun. split.
    - intros Hp. apply in_app_or in Hp as [Hmark|Hp]; [now left | right].
      apply in_flat_map in Hp as ([a b] & Hab & Hp). apply in_map_iff in Hp as (d & <- & Hd).
      now exists a, b, d.
    - intros [Hmark|(a & b & d & Hab & Hd & ->)]; apply in_or_app; [now left | right].
      apply in_flat_map. exists (a, b). auto using in_map.
  Qed.

  Lemma spread_entry t a b D d :
    In (a, b) t -> set_eq engeler_eq D (tr a) -> set_has engeler_eq (tr b) d ->
    set_has engeler_eq (tr (VFun t)) (EPair D d).
  Proof.
    intros Hab HD (d' & ? & ?). exists (EPair (tr a) d').
    split; [apply in_spread; eauto 7 | now apply epair_eq].
  Qed.

  Lemma spread_mono a b : a ⊑ b -> set_le engeler_eq (tr a) (tr b).
  Proof.
    revert a b. apply val_le_induction; [intro; apply set_eq_refl, engeler_eq_refl|].
    intros s t Hst p Hp. apply in_spread in Hp as [Hmark|(a & b & d & Hab & Hd & ->)].
    - (* a mark *) apply (set_has_in _ engeler_eq_refl), in_spread. now left.
    - (* a pair from an entry *)
      destruct (Hst a b Hab) as (a' & b' & Hin & Ha & Ha' & Hb & _).
      apply spread_entry with a' b'; [|split|]; auto.
  Qed.

  Theorem engeler_translation e rho v : E e rho v -> all_in (tr v) (M e (map_env tr rho)).
  Proof.
    apply (translation engeler_eq ENum M tr shared engeler_eq_refl engeler_eq_trans
             enum_eq_inv tr_nat spread_mono); clear e rho v.
    - (* lambdas *)
      intros x e rho t IH p (q & Hq & Hp).
      apply in_spread in Hq as [Hmark|(a & b & d' & Hab & Hd' & ->)].
      + apply M_mark. now exists q.
      + apply epair_eq_inv in Hp as (D & d & -> & HD & Hd).
        apply M_lam, (IH a b D Hab HD). now exists d'.
    - (* applications *)
      intros e1 e2 rho t a b Hfun Harg Hab d Hd. apply M_app with (2 := Harg), Hfun.
      apply spread_entry with a b; auto using set_eq_refl, engeler_eq_refl.
  Qed.
End Engeler.

Theorem E_in_engeler e rho v :
  E e rho v -> all_in (to_engeler v) (E_engeler e (map_env to_engeler rho)).
Proof.
  apply engeler_translation with (marks := []); simpl; eauto; [easy|].
  now intros _ ? ? ? (? & [] & _).
Qed.

(** ** The filter model *)

Lemma to_filter_top t : filter_sub (to_filter (VFun t)) CTop.
Proof. induction t as [|[a b] t IH]; simpl; eauto using csub_refl, csub_trans, csub_right. Qed.

Lemma to_filter_entry t a b :
  In (a, b) t -> filter_sub (to_filter (VFun t)) (CArrow (to_filter a) (to_filter b)).
Proof.
  induction t as [|[a' b'] t IH]; [intros [] | intros [[= -> ->]|H]]; [apply csub_left|].
  exact (csub_trans _ _ _ (csub_right _ _) (IH H)).
Qed.

(** What holds of [CTop] and each arrow, and is kept by intersection. *)
Lemma to_filter_intro (P : filter_ty -> Prop) t :
  P CTop -> (forall A B, P A -> P B -> P (CMeet A B)) ->
  (forall a b, In (a, b) t -> P (CArrow (to_filter a) (to_filter b))) ->
  P (to_filter (VFun t)).
Proof. induction t as [|[a b] t IH]; simpl in *; auto 7. Qed.

Lemma to_filter_mono a b : a ⊑ b -> filter_sub (to_filter b) (to_filter a).
Proof.
  revert a b. apply (val_le_induction (fun a b => filter_sub (to_filter b) (to_filter a)));
    [constructor|].
  intros s t H. apply (to_filter_intro (filter_sub _)); [apply to_filter_top | |].
  - intros A B HA HB. exact (csub_trans _ _ _ (csub_twice _) (csub_meet _ _ _ _ HA HB)).
  - intros a b Hab. destruct (H a b Hab) as (a' & b' & Hin & Ha & Ha' & Hb & Hb').
    apply (csub_trans _ _ _ (to_filter_entry _ _ _ Hin)). now apply csub_arrow.
Qed.

(** The typing rules, read through [to_filter], include the rules of [E]. *)
Theorem E_in_filter e rho v : E e rho v -> E_filter e (map_env to_filter rho) (to_filter v).
Proof.
  revert e rho v. unfold E_filter. apply E_least.
  - (* a smaller element *) eauto using cwt_sub, to_filter_mono.
  - (* ENat *) constructor.
  - (* EVar *) intros x rho v Hx. apply cwt_var. now rewrite lookup_map_env, Hx.
  - (* ELam *)
    intros x e rho t IH. apply (to_filter_intro (filter_wt _ _)); [apply cwt_top | apply cwt_meet|].
    intros a b Hab. apply cwt_lam, (IH a b Hab).
  - (* EApp *) eauto using cwt_app, cwt_sub, to_filter_entry.
  - (* EPrim *) intros. now apply cwt_prim.
  - (* EIf *)
    intros e1 e2 e3 rho n v Hcond Hthen Helse.
    destruct (N.eq_dec n 0) as [->|Hn]; [apply cwt_else | apply cwt_then with n]; auto.
Qed.

(** ** Closed terms

    The forms that generated files use: for a number, and for any element. *)

Corollary plotkin_element {e v} : E e [] v -> all_in (to_plotkin v) (E_plotkin e []).
Proof. apply (E_in_plotkin e []). Qed.

Corollary engeler_element {e v} : E e [] v -> all_in (to_engeler v) (E_engeler e []).
Proof. apply (E_in_engeler e []). Qed.

Corollary filter_element {e v} : E e [] v -> E_filter e [] (to_filter v).
Proof. apply (E_in_filter e []). Qed.

Corollary plotkin_number {e n} : E e [] (VNat n) -> E_plotkin e [] (PNum n).
Proof. intros H. apply (plotkin_element H). now left. Qed.

Corollary engeler_number {e n} : E e [] (VNat n) -> E_engeler e [] (ENum n).
Proof. intros H. apply (engeler_element H). now left. Qed.

Corollary filter_number {e n} : E e [] (VNat n) -> E_filter e [] (CNum n).
Proof. exact filter_element. Qed.
