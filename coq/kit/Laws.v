(** * The rules of the symbolic calculus, as laws of [≃]

    An unknown value is a variable [v] with [is_val v], and [run v OFun] says that it is a function.
    *)

From Certify Require Export Congruence.
From Certify Require Import BelowAdequacy Adequacy.
Local Open Scope N_scope.

(** The term [0 0], to which every closed term without a value is equivalent. *)
Definition nothing : exp := EApp (ENat 0) (ENat 0).

(** ** Values *)

Lemma value_halts v : is_val v -> halts v.
Proof. intros [H _]. exists v. split; [constructor|assumption]. Qed.

Lemma number_halts n : halts (ENat n).
Proof. now apply value_halts; repeat constructor. Qed.

Lemma lambda_function x body : run (ELam x body) OFun.
Proof. left. exists (ELam x body). now repeat constructor. Qed.

Lemma function_steps e : run e OFun -> exists x body, e ⟶* ELam x body.
Proof. intros [([] & Hsteps & [])|[_ [=]]]. eauto. Qed.

Lemma function_halts e : run e OFun -> halts e.
Proof. intros (x & body & H)%function_steps. eexists. split; [eassumption|constructor]. Qed.

Lemma value_kind v : is_val v -> (exists n, v = ENat n) \/ run v OFun.
Proof. intros [[] _]; eauto using lambda_function. Qed.

Lemma halts_value e : halts e -> closed e -> exists v, is_val v /\ e ≃ v.
Proof.
  intros (v & H & Hv) He. exists v. unfold is_val. eauto using equiv_steps, multi_step_closed.
Qed.

(** ** Steps *)

Theorem equiv_beta x body e : closed e -> halts e -> EApp (ELam x body) e ≃ subst x e body.
Proof.
  intros Hclosed (v & Hv & He)%halts_value; [|assumption].
  rewrite (equiv_subst x _ _ body He), He. now apply equiv_step, beta.
Qed.

Theorem equiv_delta f m n : EPrim f (ENat m) (ENat n) ≃ ENat (f m n).
Proof. apply equiv_step, delta. Qed.

Theorem equiv_then n a b : n <> 0 -> EIf (ENat n) a b ≃ a.
Proof. intros H. now apply equiv_step, if_nz. Qed.

Theorem equiv_else n a b : n = 0 -> EIf (ENat n) a b ≃ b.
Proof. intros ->. apply equiv_step, if_zero. Qed.

(** ** Functions *)

Lemma refines_functions f g : closed f -> closed g -> run f OFun -> run g OFun ->
  (forall v, is_val v -> refines (erase [] (EApp f v)) (erase [] (EApp g v))) ->
  refines (erase [] f) (erase [] g).
Proof.
  intros Hf Hg (x & a & Ha)%function_steps (y & b & Hb)%function_steps H k.
  assert (Hgives : forall e z body, closed e -> e ⟶* ELam z body ->
    gives (erase [] e) (NLam (erase [z] body))).
  { intros e z body He Hsteps. apply erase_gives; eauto using vallam. }
  pose proof
    (refines_forward _ _ _ (proj1 (Hgives _ _ _ Hf Ha)) (refines_refl _ (proj2 (erase_closed _) Hf))
    k) as Hself.
  apply (below_left _ _ _ _ (proj1 (Hgives _ _ _ Hf Ha))), (below_lam _ _ _ _ (Hgives _ _ _ Hg Hb)).
  intros j u w Hj Huw. apply (below_trans _ _ _ _ (below_call _ _ _ _ _ _ Hself Hj Huw)).
  destruct Huw as [(_ & Hclosed & [_ Hvalue]%same_kind_values) _].
  destruct (erase_onto w Hclosed) as [v <-].
  apply H. split; [now apply (erase_value [])|now apply erase_closed].
Qed.

Lemma closed_app a b : closed a -> closed b -> closed (EApp a b).
Proof. unfold closed. simpl. now intros -> ->. Qed.

(** Two functions are equivalent if they are so at each value. *)
Theorem equiv_functions f g : closed f -> closed g -> run f OFun -> run g OFun ->
  (forall v, is_val v -> EApp f v ≃ EApp g v) -> f ≃ g.
Proof.
  intros Hf Hg Hfun Hgun H.
  apply refines_ctx_equiv; trivial; apply refines_functions; trivial; intros v Hv;
    apply ctx_equiv_refines; try (apply closed_app; [assumption|apply Hv]); now rewrite H.
Qed.

(** ** Terms that may have no value *)

Lemma refines_if_halts a b :
  closed a -> (halts a -> refines (erase [] a) b) -> refines (erase [] a) b.
Proof.
  intros Ha H k.
  apply (below_bind _ b _ evaluating_hole k _ (refines_refl _ (proj2 (erase_closed _) Ha) k)).
  intros j v _ _ Hv _ _ _. apply (refines_forward _ _ _ (proj1 Hv)), H, halts_gives; eauto.
Qed.

(** To show two terms equivalent, one may assume that one of them halts. *)
Theorem equiv_if_halts a b : closed a -> closed b -> (halts a \/ halts b -> a ≃ b) -> a ≃ b.
Proof.
  intros Ha Hb H. apply refines_ctx_equiv; trivial; apply refines_if_halts; trivial; intros Hhalts;
    apply ctx_equiv_refines; auto using ctx_equiv_sym.
Qed.

(** Names the value of a term [e] that both sides need. *)
Theorem equiv_naming e a b : closed e -> closed a -> closed b ->
  (halts a -> halts e) -> (halts b -> halts e) -> (forall v, is_val v -> e ≃ v -> a ≃ b) -> a ≃ b.
Proof.
  intros He Ha Hb Hleft Hright H. apply equiv_if_halts; trivial. intros Hhalts.
  destruct (halts_value e) as (v & Hv & Hev); [tauto|assumption|eauto].
Qed.

(** What a term that halts asks of its strict parts. *)
Lemma halts_kinds e : halts e ->
  match e with
  | EApp a _ => exists x body, a ⟶* ELam x body
  | EPrim _ a b => (exists m, a ⟶* ENat m) /\ exists n, b ⟶* ENat n
  | EIf c _ _ => exists n, c ⟶* ENat n
  | _ => True
  end.
Proof.
  intros (v & H & Hv). induction H as [v|e e' v Hstep _ IH]; [now destruct Hv|]. specialize (IH Hv).
  destruct Hstep; try solve [eauto using ms_nil]; decompose [ex and] IH; eauto 6 using ms_cons.
Qed.

Lemma function_no_number e n : run e OFun -> ~ e ⟶* ENat n.
Proof.
  intros (x & body & Hfunction)%function_steps Hnumber.
  discriminate (result_unique _ _ _ Hfunction (vallam _ _) Hnumber (valnat _)).
Qed.

Theorem number_called n e : ~ halts (EApp (ENat n) e).
Proof.
  intros (x & body & H)%halts_kinds. apply (function_no_number (ENat n) n); [|constructor].
  left. now exists (ELam x body).
Qed.

Theorem function_operand f a b : run a OFun \/ run b OFun -> ~ halts (EPrim f a b).
Proof. intros [H|H] [[m Hm] [n Hn]]%halts_kinds; eapply function_no_number; eassumption. Qed.

Theorem function_tested c a b : run c OFun -> ~ halts (EIf c a b).
Proof. intros H [n Hn]%halts_kinds. exact (function_no_number _ _ H Hn). Qed.

Theorem equiv_nothing e : closed e -> ~ halts e -> e ≃ nothing.
Proof.
  intros He H. apply equiv_if_halts; [assumption|reflexivity|]. now intros [|[]%number_called].
Qed.

(** ** The other forms of claim, in terms of [≃] *)

Lemma run_equiv e n : run e (ONat n) -> e ≃ ENat n.
Proof. intros [([] & Hsteps & [])|[_ [=]]]. now apply equiv_steps. Qed.

Lemma number_by_equiv e n : closed e -> e ≃ ENat n -> run e (ONat n).
Proof.
  intros He H. apply (equiv_run (ENat n)); [now symmetry|reflexivity|assumption|].
  left. exists (ENat n). now repeat constructor.
Qed.

Lemma bad_by_equiv e : closed e -> e ≃ nothing -> run e OBad.
Proof.
  intros He H. apply (equiv_run nothing); [now symmetry|reflexivity|assumption|].
  apply run_bad_iff, number_called.
Qed.

Lemma diverges_by_equiv e : closed e -> e ≃ nothing -> (forall v, ~ E e [] v) /\ run e OBad.
Proof. auto using no_value_no_meaning, bad_by_equiv. Qed.

(** [halts], in a form that can be rewritten. *)
Definition converges (e : exp) : Prop := exists v, is_val v /\ e ≃ v.

#[export] Instance equiv_converges : Proper (ctx_equiv ==> iff) converges.
Proof. intros a b H. unfold converges. now setoid_rewrite H. Qed.

Lemma halts_by_equiv e : closed e -> converges e -> halts e.
Proof.
  intros He (v & [Hvalue Hclosed] & H).
  assert (exists ob, run v ob /\ ob <> OBad) as (ob & Hrun & Hgood).
  { destruct Hvalue as [n|x body]; [exists (ONat n)|exists OFun]; (split; [|discriminate]).
    - now apply number_by_equiv.
    - apply lambda_function. }
  destruct (equiv_run v e ob (symmetry H) Hclosed He Hrun) as [(w & Hsteps & Hw)|[]];
    [|contradiction].
  exists w. eauto using observe_isval.
Qed.
