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

(** The general translation applies, once its three clauses are checked. *)
Theorem E_in_engeler_marked e rho v :
  E e rho v -> all_in (to_marked v) (E_engeler_marked e (map_env to_marked rho)).
Proof.
  apply engeler_translation with (marks := [function_mark]); [easy .. | | |]; clear; simpl.
  - (* A lambda has the mark, however it is written. *)
    intros x e rho p (mark & [<-|[]] & Hp).
    apply epair_eq_inv in Hp as (D & d & -> & HD & Hd). apply enum_eq_inv in Hd as ->.
    apply set_eq_sym, set_eq_nil in HD as ->. left. now left.
  - (* A lambda has the pairs of its body. *)
    intros x e rho D d Hbody. right. now exists D, d.
  - (* An application is strict, and no translation is empty. *)
    intros e1 e2 rho a d Hfun Harg. exists (to_marked a). split; [now destruct a | auto].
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

(** Equal sets of inputs are empty together, so both pairs lose their outputs or neither does. *)
Lemma prune_eq d d' : plotkin_eq d d' -> plotkin_eq (prune d) (prune d').
Proof.
  revert d d'. apply plotkin_eq_induction; [constructor|].
  intros A B A' B' Hinputs Houtputs. constructor; [now apply set_eq_map|].
  destruct A as [|a A], A' as [|a' A'].
  - (* Neither has an input. *) now split.
  - (* Only the second has. *) now apply set_eq_nil in Hinputs.
  - (* Only the first has. *) now apply set_eq_sym, set_eq_nil in Hinputs.
  - (* Both have. *) now apply set_eq_map.
Qed.

Lemma as_plotkin_pair D d :
  as_plotkin (EPair D d) =
  PPair (map as_plotkin D) (match D with [] => [] | _ => [as_plotkin d] end).
Proof. unfold as_plotkin. simpl. rewrite map_map. now destruct D. Qed.

(** A strict application never uses a pair without input, so pruning loses nothing that it needs. *)
Theorem engeler_in_plotkin_strict marks e rho d :
  incl marks [function_mark] -> E_engeler_with marks e rho d ->
  E_plotkin_strict e (map_env (map as_plotkin) rho) (as_plotkin d).
Proof.
  intros Hmarks. revert rho d.
  induction e as [x|n|x e IH|e1 IH1 e2 IH2|f e1 IH1 e2 IH2|e1 IH1 e2 IH2 e3 IH3];
    simpl; intros rho d.
  - (* EVar *)
    intros (D & Hx & d' & Hin & Hd). exists (map as_plotkin D). rewrite lookup_map_env, Hx.
    split; [reflexivity|]. exists (as_plotkin d'). split; [now apply in_map | now apply prune_eq].
  - (* ENat *) now intros ->.
  - (* ELam *)
    intros [Hmark|(D & d' & -> & Hbody)].
    + (* the mark *) destruct (Hmarks d Hmark) as [<-|[]]. now exists [], [].
    + (* a pair *)
      apply IH in Hbody. rewrite as_plotkin_pair. do 2 eexists. split; [reflexivity|].
      destruct D; [easy | now intros output [<-|[]]].
  - (* EApp: the pair has an input, so it keeps its output. *)
    intros (D & Hnonempty & Hfun & Harg). apply IH1 in Hfun. rewrite as_plotkin_pair in Hfun.
    exists (map as_plotkin D), [as_plotkin d]. repeat split; [now destruct D .. | | now left].
    intros input Hinput. apply in_map_iff in Hinput as (a & <- & Ha). apply IH2, Harg, Ha.
  - (* EPrim *)
    intros (m & n & Hm & Hn & ->). apply IH1 in Hm. apply IH2 in Hn. now exists m, n.
  - (* EIf *)
    intros (n & Hcond & Hthen & Helse). apply IH1 in Hcond. exists n. auto.
Qed.

(** ** From the big-step semantics back to tables *)

(** What evaluates reduces to a value, which has an element, and reduction keeps meanings. *)
Lemma yields_meaning e W : yields [] e W -> closed e -> exists v, E e [] v.
Proof.
  intros (w & Heval & _) Hclosed.
  destruct (sound_wrt_small_step e w Heval Hclosed) as (u & Hsteps & Hob).
  destruct (value_inhabited u [] (observe_isval _ _ Hob)) as (v & Hv).
  exists v. now apply (multi_reduce_pres_denot e u Hsteps).
Qed.

Lemma yields_number e n : yields [] e (eq (BNat n)) -> closed e -> E e [] (VNat n).
Proof.
  intros (w & Heval & <-) Hclosed.
  destruct (sound_wrt_small_step e _ Heval Hclosed) as (u & Hsteps & Hob).
  apply (multi_reduce_pres_denot e u Hsteps). destruct u; simpl in *; now subst.
Qed.

Lemma plotkin_strict_closed e d : E_plotkin_strict e [] d -> yields [] e (plotkin_values d).
Proof.
  intros Hd. apply plotkin_strict_yields with (1 := Hd). now intros y a (D & Hunbound & _).
Qed.

Lemma filter_closed e A : E_filter e [] A -> yields [] e (filter_values A).
Proof. intros H. now apply filter_yields with (1 := H). Qed.

(** ** The models that agree with tables *)

Lemma E_in_marked_number e n : E e [] (VNat n) -> E_engeler_marked e [] (ENum n).
Proof. intros H. apply (E_in_engeler_marked e [] _ H). now left. Qed.

Lemma E_in_marked_some e v : E e [] v -> exists d, E_engeler_marked e [] d.
Proof.
  intros Hv. apply E_in_engeler_marked in Hv. destruct v; eexists; apply Hv; now left.
Qed.

Lemma marked_in_plotkin e d : E_engeler_marked e [] d -> E_plotkin_strict e [] (as_plotkin d).
Proof. apply (engeler_in_plotkin_strict _ e []), incl_refl. Qed.

(** Each direction is an arc of the circle. *)
Theorem plotkin_strict_agrees :
  agrees_on_numbers PNum E_plotkin_strict /\ agrees_on_termination E_plotkin_strict.
Proof.
  split; [intros e n Hclosed | intros e Hclosed]; split.
  - (* A number of the model is one of [E]. *)
    intros Hn. exact (yields_number _ _ (plotkin_strict_closed _ _ Hn) Hclosed).
  - (* A number of [E] is one of the model. *)
    intros Hn. exact (marked_in_plotkin _ _ (E_in_marked_number _ _ Hn)).
  - (* A meaning in the model gives one in [E]. *)
    intros (d & Hd). exact (yields_meaning _ _ (plotkin_strict_closed _ _ Hd) Hclosed).
  - (* A meaning in [E] gives one in the model. *)
    intros (v & Hv). destruct (E_in_marked_some _ _ Hv) as (d & Hd).
    exists (as_plotkin d). exact (marked_in_plotkin _ _ Hd).
Qed.

Theorem engeler_marked_agrees :
  agrees_on_numbers ENum E_engeler_marked /\ agrees_on_termination E_engeler_marked.
Proof.
  split; [intros e n Hclosed | intros e Hclosed]; split.
  - (* A number of the model is one of [E]. *)
    intros Hn. apply marked_in_plotkin, plotkin_strict_closed in Hn. now apply yields_number.
  - (* A number of [E] is one of the model. *)
    apply E_in_marked_number.
  - (* A meaning in the model gives one in [E]. *)
    intros (d & Hd). apply marked_in_plotkin, plotkin_strict_closed in Hd.
    exact (yields_meaning _ _ Hd Hclosed).
  - (* A meaning in [E] gives one in the model. *)
    intros (v & Hv). exact (E_in_marked_some _ _ Hv).
Qed.

Theorem filter_agrees : agrees_on_numbers CNum E_filter /\ agrees_on_termination E_filter.
Proof.
  split; [intros e n Hclosed | intros e Hclosed]; split.
  - (* A number of the model is one of [E]. *)
    intros Hn. exact (yields_number _ _ (filter_closed _ _ Hn) Hclosed).
  - (* A number of [E] is one of the model. *)
    exact filter_number.
  - (* A meaning in the model gives one in [E]. *)
    intros (A & HA). exact (yields_meaning _ _ (filter_closed _ _ HA) Hclosed).
  - (* A meaning in [E] gives one in the model. *)
    intros (v & Hv). exists (to_filter v). exact (filter_element Hv).
Qed.

Lemma engeler_strict_closed e d :
  E_engeler_strict e [] d -> yields [] e (plotkin_values (as_plotkin d)).
Proof. intros H. now apply plotkin_strict_closed, (engeler_in_plotkin_strict [] e []). Qed.

(** Without the mark, Engeler's strict model still gives no wrong number. *)
Theorem engeler_strict_sound e n : E_engeler_strict e [] (ENum n) -> closed e -> E e [] (VNat n).
Proof. intros Hn. exact (yields_number _ _ (engeler_strict_closed _ _ Hn)). Qed.

(** ** The models that do not *)

(** An evaluation of [x x], with [x] bound to [\x. x x], holds a smaller one of the same kind. *)
Lemma Omega_loops sigma W : ~ yields sigma Omega W.
Proof.
  pose (twice := EApp (EVar 0) (EVar 0)).
  assert (Hloop : forall inner e w,
    eval inner e w -> e = twice -> lookup inner 0 <> Some (BClos 0 twice sigma)).
  { induction 1 as [| | |inner e1 e2 x body outer arg w Hfun _ Harg _ _ IHbody| | |];
      try discriminate.
    intros [= -> ->] Hself. inversion Hfun. inversion Harg. apply IHbody; [congruence|].
    replace x with 0 by congruence. simpl. congruence. }
  intros (w & Heval & _).
  inversion Heval as [| | |inner e1 e2 x body outer arg v Hfun Harg Hbody| | |].
  inversion Hfun. inversion Harg. subst. now apply (Hloop _ _ _ Hbody).
Qed.

Lemma Omega_empty v : ~ E Omega [] v.
Proof.
  intros Hv. destruct (E_in_marked_some _ _ Hv) as (d & Hd).
  apply marked_in_plotkin, plotkin_strict_closed in Hd. exact (Omega_loops _ _ Hd).
Qed.

(** The older models approximate [Omega] by the empty set, where [E] needs an element of it. *)
Theorem drop_loop_meanings :
  E_plotkin drop_loop [] (PNum 7) /\ E_engeler drop_loop [] (ENum 7) /\
  forall v, ~ E drop_loop [] v.
Proof.
  repeat split.
  - (* Plotkin's model *)
    exists [], [PNum 7]. repeat split; [|easy | now left].
    exists [], [PNum 7]. split; [reflexivity | now intros d [<-|[]]].
  - (* Engeler's model *)
    exists []. split; [now exists [], (ENum 7) | easy].
  - (* [E] *)
    intros v (t & arg & a & b & _ & Harg & _). exact (Omega_empty arg Harg).
Qed.

Theorem conjecture_false : ~ agrees_on_numbers PNum E_plotkin /\ ~ agrees_on_numbers ENum E_engeler.
Proof.
  destruct drop_loop_meanings as (Hplotkin & Hengeler & Hempty).
  split; intros Hagree; apply (Hempty (VNat 7)), (Hagree drop_loop 7 eq_refl).
  - exact Hplotkin.
  - exact Hengeler.
Qed.

Theorem drop_thunk_meanings :
  E drop_thunk [] (VNat 7) /\ forall d, ~ E_engeler_strict drop_thunk [] d.
Proof.
  split.
  - (* In [E], one step gives 7. *)
    apply (reduce_pres_denot drop_thunk (ENat 7)); [|reflexivity].
    apply (beta 0 (ENat 7)). repeat constructor.
  - (* In the strict model the argument needs a pair, whose output is an element of [Omega]. *)
    intros d ([|a D] & Hnonempty & _ & Harg); [easy|].
    destruct (Harg a (in_eq a D)) as [[]|(inputs & output & _ & Houtput)].
    exact (Omega_loops _ _ (engeler_strict_closed Omega output Houtput)).
Qed.

Theorem engeler_strict_disagrees : ~ agrees_on_numbers ENum E_engeler_strict.
Proof.
  destruct drop_thunk_meanings as [Hseven Hempty]. intros Hagree.
  apply (Hempty (ENum 7)), (Hagree drop_thunk 7 eq_refl), Hseven.
Qed.
