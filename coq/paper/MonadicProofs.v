(** * The monadic interpreter is sound, and not complete *)

From Certify Require Export Monadic MonadicWitnessesProofs UnionsProofs.
Local Open Scope N_scope.

(** ** A lambda's tables are functions *)

Lemma one_entry_each (t : func) a b a' b' :
  finite_sets (map fst t) -> In (a, b) t -> In (a', b') t -> val_eq a a' -> b = b'.
Proof.
  induction t as [|entry t IH]; [intros _ []|]. intros [Hnew Hset] [->|Hin] [Hfirst|Hin'] Hsame.
  - congruence.
  - destruct (Hnew a' (in_map fst _ _ Hin') Hsame).
  - subst entry. destruct (Hnew a (in_map fst _ _ Hin) (val_eq_sym _ _ Hsame)).
  - auto.
Qed.

(** A table of a lambda has one output for an input, up to the way that it is written. *)
Theorem monadic_tables_are_functions finish x e rho v a b b' :
  interpret finish (ELam x e) rho v -> VFun [(a, b)] ⊑ v -> VFun [(a, b')] ⊑ v -> val_eq b b'.
Proof.
  intros (t & [Hv _] & Hset & _)%interpret_lam Hb Hb'.
  assert (Hentry : forall c, VFun [(a, c)] ⊑ v -> has_entry t a c).
  { intros c Hc. exact (proj1 (le_fun_iff _ _) (val_le_trans _ _ _ Hc Hv) _ _ (in_eq _ _)). }
  destruct (Hentry _ Hb) as (a1 & b1 & Hin1 & Ha1 & Hb1).
  destruct (Hentry _ Hb') as (a2 & b2 & Hin2 & Ha2 & Hb2).
  assert (b1 = b2) as <- by exact
    (one_entry_each _ _ _ _ _ Hset Hin1 Hin2 (val_eq_trans _ _ _ (val_eq_sym _ _ Ha1) Ha2)).
  exact (val_eq_trans _ _ _ Hb1 (val_eq_sym _ _ Hb2)).
Qed.

(** ** Its meanings are within those of [E] *)

Lemma interpret_within_E (finish : val -> set_of val) e rho v :
  (forall b u, finish b u -> u ⊑ b) -> interpret finish e rho v -> E e rho v.
Proof.
  intros Hfinish. revert rho v.
  induction e as [x|n|x e IH|e1 IH1 e2 IH2|f e1 IH1 e2 IH2|e1 IH1 e2 IH2 e3 IH3]; intros rho v.
  - (* EVar *) simpl. destruct (lookup rho x); [eauto|intros []].
  - (* ENat *) trivial.
  - (* ELam *)
    intros (t & [Hv _] & _ & Hentries)%interpret_lam. apply subsumption with (2 := Hv).
    exists t. auto.
  - (* EApp *)
    intros ([n|t] & Hfun & arg & Harg & Hv); [destruct Hv|].
    destruct Hv as ([a b] & Hin & Ha & Hb). exists t, arg, a, b. auto 6.
  - (* EPrim *)
    intros ([m|] & Hm & [n|] & Hn & Hv); try contradiction. exists m, n. auto.
  - (* EIf *)
    intros ([n|] & Hn & Hv); [|destruct Hv]. exists n.
    destruct (N.eqb_spec n 0); repeat split; auto; contradiction.
Qed.

Theorem monadic_within_E e rho v : E_monadic e rho v -> E e rho v.
Proof. apply interpret_within_E. now intros b u [Hle _]. Qed.

Theorem figure8_within_E e rho v : E_figure8 e rho v -> E e rho v.
Proof. now apply interpret_within_E. Qed.

(** So a number that it gives to a program is the right one. *)
Corollary monadic_sound e n : closed e -> E_monadic e [] (VNat n) -> run e (ONat n).
Proof. intros Hclosed Hn%monadic_within_E. now apply sound_wrt_op_sem. Qed.

Example monadic_runs_identity n : E_monadic (EApp identity (ENat n)) [] (VNat n).
Proof.
  exists (fixes n). split.
  - apply interpret_lam. exists [(VNat n, VNat n)]. split; [apply val_eq_refl|].
    split; [split; [intros w []|exact I]|]. intros a b [[= <- <-]|[]]. apply val_le_refl.
  - exists (VNat n). split; [reflexivity|]. exists (VNat n, VNat n).
    split; [apply in_eq|]. split; [apply val_le_refl|apply val_eq_refl].
Qed.

(** ** They differ on an open term *)

Theorem monadic_differs_on_open_term :
  let e := ELam 1 (EApp (EVar 0) (ENat 0)) in
  let rho := [(0, two_answers)] in
  E e rho two_answers /\ ~ E_monadic e rho two_answers /\ ~ E_figure8 e rho two_answers.
Proof.
  intros e rho.
  assert (Hnot : forall finish, ~ interpret finish e rho two_answers).
  { intros finish Htable.
    destruct (monadic_tables_are_functions _ _ _ _ _ (VNat 0) (VNat 1) (VNat 2) Htable)
      as [[=]%le_nat_inv _]; apply incl_le; intros entry [<-|[]]; simpl; auto. }
  split; [|split; apply Hnot]. eexists. split; [reflexivity|]. intros a b Hin.
  apply E_call with (1 := eq_refl) (2 := Hin). now destruct Hin as [[= <- _]|[[= <- _]|[]]].
Qed.

(** Without Figure 8's [down], the AFP's interpreter does not even have subsumption. *)
Theorem monadic_not_closed_downwards :
  let e := EApp (EVar 0) (ENat 0) in
  let rho := [(0, VFun [(VNat 0, fixes 1)])] in
  E_monadic e rho (fixes 1) /\ ~ E_monadic e rho (VFun []).
Proof.
  split.
  - eexists. split; [apply val_le_refl|]. exists (VNat 0). split; [reflexivity|].
    eexists. split; [apply in_eq|]. split; [apply val_le_refl|apply val_eq_refl].
  - intros (f & (t & -> & Ht)%le_fun_inv & arg & _ & [a b] & Hin & _ & [_ Hempty]).
    destruct (Ht a b Hin) as (? & ? & [[= <- <-]|[]] & _ & [_ Hb]).
    destruct (proj1 (le_fun_iff _ _) (val_le_trans _ _ _ Hb Hempty) _ _ (in_eq _ _))
      as (? & ? & [] & _).
Qed.
