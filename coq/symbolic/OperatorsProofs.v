(** * Operating on polynomials names the operator's result *)

From Certify Require Export Evaluation MatchingProofs.
Local Open Scope N_scope.

(** Some world that keeps the index and the unknowns of [w] models the new knowledge, and in it
    the polynomial has the value [n]. *)
Definition yields (C : setting) (K : knowledge) (w : world) (n : N) '((r, K') : poly * knowledge)
    : Prop :=
  exists w', extends (next K) w w' /\ index w' = index w /\ models C K' w' /\ next K <= next K' /\
             poly_scoped (next K') r /\ total (numbers w') r = n.

Section Operators.
  Variable C : setting.

  Lemma yields_here K w n r :
    models C K w -> poly_scoped (next K) r -> total (numbers w) r = n -> yields C K w n (r, K).
  Proof. intros H Hr Hn. exists w. split; [apply extends_refl, H|]. auto using N.le_refl. Qed.

  Lemma name_result_yields K w o p q :
    models C K w -> poly_scoped (next K) p -> poly_scoped (next K) q ->
    yields C K w (operation o (total (numbers w) p) (total (numbers w) q)) (name_result o p q K).
  Proof.
    intros H Hp Hq. set (n := operation o _ _).
    destruct (models_fresh C K w _ _ _ H (le_n _) (related_number _ n))
      as (w' & Hw & Hindex & H' & _ & Hright).
    assert (Hn : total (numbers w') (unknown (next K)) = n).
    { rewrite total_unknown. unfold numbers. now rewrite Hright. }
    assert (Hmore : next K <= next K + 1) by lia.
    assert (Hx : poly_scoped (next K + 1) (unknown (next K))) by (apply unknown_scoped; lia).
    exists w'. repeat (split; [assumption|]). split; [|auto]. apply (models_assume _ _ _ _ H').
    - simpl. repeat split; eauto using poly_scoped_more.
    - assert (Hgives : forall s,
        gives (w'⟨s⟩ (sprim o (SPoly p) (SPoly q))) (w'⟨s⟩ (SPoly (unknown (next K))))).
      { intros s. change (w'⟨s⟩ (sprim o ?a ?b)) with (NPrim (operation o) (w'⟨s⟩ a) (w'⟨s⟩ b)).
        rewrite !on_poly, Hn, !(extends_total _ _ _ _ Hw) by (assumption || apply Hw).
        split; [now apply leads_one|reflexivity]. }
      split; apply Hgives.
  Qed.

  Lemma name_remainder_yields K w p q :
    models C K w -> poly_scoped (next K) p -> poly_scoped (next K) q ->
    yields C K w (total (numbers w) p mod total (numbers w) q) (name_remainder p q K).
  Proof.
    intros H Hp Hq. unfold name_remainder.
    pose proof (name_result_yields K w Quotient p q H Hp Hq) as Hquotient.
    destruct (name_result Quotient p q K) as [d K1],
      Hquotient as (w1 & Hw1 & Hi1 & H1 & Hn1 & Hd & Hdiv).
    pose proof (name_result_yields K1 w1 Remainder p q H1
                  (poly_scoped_more _ _ _ Hp Hn1) (poly_scoped_more _ _ _ Hq Hn1)) as Hremainder.
    destruct (name_result Remainder p q K1) as [x K2],
      Hremainder as (w2 & Hw2 & Hi2 & H2 & Hn2 & Hx & Hmod).
    rewrite (extends_total _ _ _ _ Hw1 Hp), (extends_total _ _ _ _ Hw1 Hq) in Hmod.
    pose proof (extends_trans _ _ _ _ _ Hw1 Hw2 Hn1) as Hw.
    pose proof (N.le_trans _ _ _ Hn1 Hn2) as Hn.
    set (sum := poly_add (poly_mul q d) x).
    assert (Hsum : total (numbers w2) sum = total (numbers w2) p).
    { unfold sum. rewrite total_add, total_mul, Hmod, (extends_total _ _ _ _ Hw2 Hd), Hdiv,
        (extends_total _ _ _ _ Hw Hp), (extends_total _ _ _ _ Hw Hq). symmetry. apply N.div_mod'. }
    assert (Hscoped : poly_scoped (next K2) sum /\ poly_scoped (next K2) p).
    { split; [apply add_scoped; [apply mul_scoped|]|]; eauto using poly_scoped_more. }
    exists w2. split; [assumption|]. split; [congruence|]. split; [|auto].
    repeat apply models_assume; simpl; solve [tauto|lia].
  Qed.

  Theorem operate_yields K w o p q :
    models C K w -> poly_scoped (next K) p -> poly_scoped (next K) q ->
    yields C K w (operation o (total (numbers w) p) (total (numbers w) q)) (operate o p q K).
  Proof.
    intros H Hp Hq.
    assert (Hconstants : forall m n, as_constant p = Some m -> as_constant q = Some n ->
              yields C K w (operation o (total (numbers w) p) (total (numbers w) q))
                (constant (operation o m n), K)).
    { intros m n ->%(as_constant_total (numbers w)) ->%(as_constant_total (numbers w)).
      auto using yields_here, total_constant with scope. }
    pose proof (name_result_yields K w o p q H Hp Hq) as Hnamed.
    pose proof (name_remainder_yields K w p q H Hp Hq) as Hremainder.
    unfold operate. destruct o; try solve [destruct (as_constant p), (as_constant q); auto].
    - (* plus *) apply yields_here; auto using total_add with scope.
    - (* times *) apply yields_here; auto using total_mul with scope.
  Qed.
End Operators.
