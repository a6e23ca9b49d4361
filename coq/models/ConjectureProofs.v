(** * The conjecture fails as printed, and holds once repaired

    Agreement is proved in a circle: from [E] to Engeler's marked model, to
    Plotkin's strict model, to the big-step semantics, and back to [E]. *)

From Certify Require Export ModelsAdequacy ModelsProofs.
From Certify Require Import DenotationProofs ReductionProofs.
Local Open Scope N_scope.

(** ** From tables to Engeler's marked model *)

(** With the mark, even the empty table has a non-empty translation. *)
Fixpoint to_marked (v : val) : list engeler :=
  match v with
  | VNat n => [ENum n]
  | VFun t => function_mark :: flat_map (fun '(a, b) => map (EPair (to_marked a)) (to_marked b)) t
  end.

Theorem E_in_engeler_marked e rho v :
  E e rho v -> all_in (to_marked v) (E_engeler_marked e (map_env to_marked rho)).
Proof.
  apply engeler_translation with (marks := [function_mark]); [easy .. | | |]; clear; simpl.
  - intros x e rho p (? & [<-|[]] & (D & d & -> & HD & ->%enum_eq_inv)%epair_eq_inv).
    apply set_eq_sym, set_eq_nil in HD as ->. left. now left.
  - intros x e rho D d H. right. now exists D, d.
  - intros e1 e2 rho a d ? ?. exists (to_marked a). split; [now destruct a | auto].
Qed.

(** ** From Engeler's repaired models to Plotkin's *)

(** A single output becomes a singleton. A pair with no input, such as the mark,
    loses its output. *)
Fixpoint prune (d : plotkin) : plotkin :=
  match d with
  | PNum n => PNum n
  | PPair D D' => PPair (map prune D) (match D with [] => [] | _ => map prune D' end)
  end.

Definition as_plotkin (d : engeler) : plotkin := prune (singletons d).

Lemma prune_eq d d' : plotkin_eq d d' -> plotkin_eq (prune d) (prune d').
Proof.
  revert d d'. apply plotkin_eq_induction; [constructor|].
  intros A B A' B' HA HB. constructor; [now apply set_eq_map|]. destruct A, A'.
  - now split.
  - now apply set_eq_nil in HA.
  - now apply set_eq_sym, set_eq_nil in HA.
  - now apply set_eq_map.
Qed.

Lemma as_plotkin_pair D d :
  as_plotkin (EPair D d) =
  PPair (map as_plotkin D) (match D with [] => [] | _ => [as_plotkin d] end).
Proof. unfold as_plotkin. simpl. rewrite map_map. now destruct D. Qed.

Theorem engeler_in_plotkin_strict marks e rho d :
  incl marks [function_mark] -> E_engeler_with marks e rho d ->
  E_plotkin_strict e (map_env (map as_plotkin) rho) (as_plotkin d).
Proof.
  intros Hmarks. revert rho d.
  induction e as [x|n|x e IH|e1 IH1 e2 IH2|f e1 IH1 e2 IH2|e1 IH1 e2 IH2 e3 IH3];
    simpl; intros rho d.
  - intros (D & Hx & d' & ? & Hd). exists (map as_plotkin D). rewrite lookup_map_env, Hx.
    split; [reflexivity|]. exists (as_plotkin d'). split; [now apply in_map | now apply prune_eq].
  - now intros ->.
  - intros [[<-|[]]%Hmarks|(D & d' & -> & H%IH)]; [now exists [], []|].
    rewrite as_plotkin_pair. do 2 eexists. split; [reflexivity|].
    destruct D; [easy | now intros ? [<-|[]]].
  - intros (D & HD & Hf%IH1 & Harg). rewrite as_plotkin_pair in Hf.
    exists (map as_plotkin D), [as_plotkin d].
    repeat split; [now destruct D .. | | now left]. intros ? (a & <- & ?)%in_map_iff. auto.
  - intros (m & n & ?%IH1 & ?%IH2 & ->). now exists m, n.
  - intros (n & ?%IH1 & ? & ?). exists n. auto.
Qed.

(** ** From the big-step semantics back to tables *)

Lemma yields_meaning e W : yields [] e W -> closed e -> exists v, E e [] v.
Proof.
  intros (w & Hw & _) He. destruct (sound_wrt_small_step e w Hw He) as (u & Hu & Hob).
  destruct (value_inhabited u []) as (v & Hv); [destruct u; try easy; constructor|].
  exists v. now apply (multi_reduce_pres_denot e u Hu).
Qed.

Lemma yields_number e n : yields [] e (eq (BNat n)) -> closed e -> E e [] (VNat n).
Proof.
  intros (w & Hw & <-) He. destruct (sound_wrt_small_step e _ Hw He) as (u & Hu & Hob).
  apply (multi_reduce_pres_denot e u Hu). destruct u; simpl in *; now subst.
Qed.

Lemma plotkin_strict_closed e d : E_plotkin_strict e [] d -> yields [] e (plotkin_values d).
Proof. intros H. apply plotkin_strict_yields with (1 := H). now intros y a (? & ? & _). Qed.

Lemma filter_closed e A : E_filter e [] A -> yields [] e (filter_values A).
Proof. intros H. now apply filter_yields with (1 := H). Qed.

(** ** The models that agree with tables *)

Lemma E_in_marked_number e n : E e [] (VNat n) -> E_engeler_marked e [] (ENum n).
Proof. intros H. apply (E_in_engeler_marked e [] _ H). now left. Qed.

Lemma E_in_marked_some e v : E e [] v -> exists d, E_engeler_marked e [] d.
Proof. intros H%E_in_engeler_marked. destruct v; eexists; apply H; now left. Qed.

Lemma marked_in_plotkin e d : E_engeler_marked e [] d -> E_plotkin_strict e [] (as_plotkin d).
Proof. apply (engeler_in_plotkin_strict _ e []), incl_refl. Qed.

Theorem plotkin_strict_agrees :
  agrees_on_numbers PNum E_plotkin_strict /\ agrees_on_termination E_plotkin_strict.
Proof.
  split; [intros e n He | intros e He]; split.
  - intros H%plotkin_strict_closed. now apply yields_number.
  - now intros H%E_in_marked_number%marked_in_plotkin.
  - intros (d & H%plotkin_strict_closed). exact (yields_meaning _ _ H He).
  - intros (v & (d & H%marked_in_plotkin)%E_in_marked_some). eauto.
Qed.

Theorem engeler_marked_agrees :
  agrees_on_numbers ENum E_engeler_marked /\ agrees_on_termination E_engeler_marked.
Proof.
  split; [intros e n He | intros e He]; split.
  - intros H%marked_in_plotkin%plotkin_strict_closed. now apply yields_number.
  - apply E_in_marked_number.
  - intros (d & H%marked_in_plotkin%plotkin_strict_closed). exact (yields_meaning _ _ H He).
  - now intros (v & H%E_in_marked_some).
Qed.

Theorem filter_agrees : agrees_on_numbers CNum E_filter /\ agrees_on_termination E_filter.
Proof.
  split; [intros e n He | intros e He]; split.
  - intros H%filter_closed. now apply yields_number.
  - exact filter_number.
  - intros (A & H%filter_closed). exact (yields_meaning _ _ H He).
  - intros (v & H%filter_element). eauto.
Qed.

Lemma engeler_strict_closed e d :
  E_engeler_strict e [] d -> yields [] e (plotkin_values (as_plotkin d)).
Proof. intros H. now apply plotkin_strict_closed, (engeler_in_plotkin_strict [] e []). Qed.

(** Without the mark, Engeler's strict model still gives no wrong number. *)
Theorem engeler_strict_sound e n : E_engeler_strict e [] (ENum n) -> closed e -> E e [] (VNat n).
Proof. intros H%engeler_strict_closed. now apply yields_number. Qed.

(** ** The models that do not *)

Lemma Omega_loops sigma W : ~ yields sigma Omega W.
Proof.
  pose (twice := EApp (EVar 0) (EVar 0)).
  assert (Hloop : forall sigma' e w,
    eval sigma' e w -> e = twice -> lookup sigma' 0 <> Some (BClos 0 twice sigma)).
  { induction 1 as [| | |? ? ? ? ? ? ? ? Hf _ Ha _ _ IH| | |]; try discriminate.
    intros [= -> ->] Hx. inversion Hf. inversion Ha. apply IH; [congruence|].
    replace x with 0 by congruence. simpl. congruence. }
  intros (w & Hw & _). inversion Hw as [| | |? ? ? ? ? ? ? ? Hf Ha Hbody| | |].
  inversion Hf. inversion Ha. subst. now apply (Hloop _ _ _ Hbody).
Qed.

Lemma Omega_empty v : ~ E Omega [] v.
Proof.
  intros (d & H%marked_in_plotkin%plotkin_strict_closed)%E_in_marked_some.
  exact (Omega_loops _ _ H).
Qed.

Theorem drop_loop_meanings :
  E_plotkin drop_loop [] (PNum 7) /\ E_engeler drop_loop [] (ENum 7) /\
  forall v, ~ E drop_loop [] v.
Proof.
  repeat split.
  - exists [], [PNum 7]. repeat split; [|easy | now left].
    exists [], [PNum 7]. split; [reflexivity | now intros ? [<-|[]]].
  - exists []. split; [now exists [], (ENum 7) | easy].
  - intros v (t & a & ? & ? & _ & Ha & _). exact (Omega_empty a Ha).
Qed.

Theorem conjecture_false : ~ agrees_on_numbers PNum E_plotkin /\ ~ agrees_on_numbers ENum E_engeler.
Proof.
  destruct drop_loop_meanings as (? & ? & Hempty).
  split; intros Hagree; now apply (Hempty (VNat 7)), (Hagree drop_loop 7 eq_refl).
Qed.

Theorem drop_thunk_meanings :
  E drop_thunk [] (VNat 7) /\ forall d, ~ E_engeler_strict drop_thunk [] d.
Proof.
  split.
  - apply (reduce_pres_denot drop_thunk (ENat 7)); [|reflexivity].
    apply (beta 0 (ENat 7)). repeat constructor.
  - intros d ([|a D] & HD & _ & Harg); [easy|].
    destruct (Harg a (in_eq a D)) as [[]|(D0 & d0 & _ & H)].
    exact (Omega_loops _ _ (engeler_strict_closed Omega d0 H)).
Qed.

Theorem engeler_strict_disagrees : ~ agrees_on_numbers ENum E_engeler_strict.
Proof.
  destruct drop_thunk_meanings as [? Hempty]. intros Hagree.
  now apply (Hempty (ENum 7)), (Hagree drop_thunk 7 eq_refl).
Qed.
