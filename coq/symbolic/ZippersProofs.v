(** * Moving a zipper changes no term, and its frames are an evaluation context *)

From Certify Require Export Zippers SymbolicTermsProofs.
Local Open Scope N_scope.

(** ** Scope *)

Lemma zipper_scoped_more n n' z : zipper_scoped n z -> n <= n' -> zipper_scoped n' z.
Proof.
  intros [Hframes Hfocus] Hn. split; [|eauto using scoped_more].
  revert Hframes. apply Forall_impl. intros []; simpl; intuition eauto using scoped_more.
Qed.

Lemma zip_scoped n t : scoped n 0 t -> zipper_scoped n (zip t).
Proof. split; [constructor|assumption]. Qed.

Lemma refill_scoped n z t : zipper_scoped n z -> scoped n 0 t -> zipper_scoped n (refill z t).
Proof. intros []. now split. Qed.

Lemma wrap_scoped n t f : scoped n 0 t -> frame_scoped n f -> scoped n 0 (wrap t f).
Proof. destruct f; simpl; tauto. Qed.

Lemma whole_scoped n z : zipper_scoped n z -> scoped n 0 (whole z).
Proof.
  destruct z as [around t]. unfold zipper_scoped, whole. simpl. intros [Hframes Ht]. revert t Ht.
  induction Hframes; simpl; auto using wrap_scoped.
Qed.

(** ** Moving *)

Definition moved (n : N) (z z' : zipper) : Prop := zipper_scoped n z' /\ whole z' = whole z.

Lemma descend_moved n t : forall around,
  zipper_scoped n (Zipper around t) -> moved n (Zipper around t) (descend around t).
Proof.
  induction t as [| | | |l a IHa b IHb|l o a IHa b IHb|l c IHc a _ b _];
    intros around H; try (now split); pose proof H as [Hframes [-> Hparts]]; cbn [descend].
  - (* application *)
    destruct (svalue a) eqn:Ha; [destruct (svalue b); [now split|]|].
    + apply (IHb (InArgument a :: around)). split; [constructor|]; simpl; tauto.
    + apply (IHa (InFunction b :: around)). split; [constructor|]; simpl; tauto.
  - (* operator *)
    destruct (svalue a) eqn:Ha; [destruct (svalue b); [now split|]|].
    + apply (IHb (InSecond o a :: around)). split; [constructor|]; simpl; tauto.
    + apply (IHa (InFirst o b :: around)). split; [constructor|]; simpl; tauto.
  - (* if *)
    destruct (svalue c); [now split|].
    apply (IHc (InTest a b :: around)). split; [constructor|]; simpl; tauto.
Qed.

Lemma ascend_moved n z around : forall depth t,
  ascend depth around t = Some z -> zipper_scoped n (Zipper around t) ->
  moved n (Zipper around t) z.
Proof.
  induction around as [|f around IH]; intros [|depth] t; cbn [ascend];
    try solve [intros [= <-]; now split].
  intros H [[Hf Hframes]%Forall_cons_iff Ht]. apply (IH _ _ H). split; [assumption|].
  now apply wrap_scoped.
Qed.

Lemma subterm_at_moved n depth z z' :
  subterm_at depth z = Some z' -> zipper_scoped n z -> moved n z z'.
Proof.
  unfold subterm_at. destruct (ascend _ _ (focus z)) as [start|] eqn:Hstart; [|discriminate].
  intros Hend Hz. destruct (ascend_moved n _ _ _ _ Hstart Hz) as [Hscoped Hsame].
  destruct (descend_moved n (focus start) (frames start) Hscoped) as [Hredex Hsame'].
  destruct (ascend_moved n _ _ _ _ Hend Hredex) as [Hz' Hsame''].
  split; [assumption|]. unfold whole in *. simpl in *. congruence.
Qed.

(** ** Meaning *)

Lemma denote_whole V z : denote V (whole z) = surround V (frames z) (denote V (focus z)).
Proof.
  destruct z as [around t]. unfold whole. simpl. revert t.
  induction around as [|f around IH]; intros t; simpl; [reflexivity|]. rewrite IH. now destruct f.
Qed.

Lemma denote_refill V z t : denote V (whole (refill z t)) = surround V (frames z) (denote V t).
Proof. apply denote_whole. Qed.

Lemma surround_evaluating n V z :
  closed_values V -> zipper_scoped n z -> evaluating (surround V (frames z)).
Proof.
  intros HV [Hframes _]. induction Hframes as [|f around Hf _ IH]; [exact evaluating_hole|].
  apply (evaluating_nest _ (fun e => denote_frame V e f) IH). destruct f; simpl in *.
  - apply evaluating_function.
  - now apply evaluating_argument, denote_value.
  - apply evaluating_first.
  - now apply evaluating_second, denote_value.
  - apply evaluating_test.
Qed.

Lemma surround_agree n V V' z e :
  agree n V V' -> zipper_scoped n z -> surround V (frames z) e = surround V' (frames z) e.
Proof.
  intros HV [Hframes _]. revert e.
  induction Hframes as [|f around Hf _ IH]; intros e; [reflexivity|].
  simpl. rewrite IH. f_equal.
  destruct f; simpl in *; f_equal; now apply (denote_agree n _ _ _ HV 0).
Qed.
