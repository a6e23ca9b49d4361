(** * Tactics for proofs by hand

    [docs/kit.md] is their manual. Each rewrites a goal [a ≃ b] with the laws of [Laws.v]. *)

From Certify Require Export Shapes.
From Certify Require Import Denotation.
Local Open Scope N_scope.

(** ** Hypotheses *)

(** Proves two terms equal but for arithmetic. *)
Ltac same_terms :=
  lazymatch goal with
  | |- ENat _ = ENat _ => apply (f_equal ENat); first [once (simple apply eq_refl)|lia]
  | |- ELam ?x _ = ELam ?x _ => apply (f_equal (ELam x)); same_terms
  | |- EApp _ _ = EApp _ _ => apply (f_equal2 EApp); same_terms
  | |- EPrim ?f _ _ = EPrim ?f _ _ => apply (f_equal2 (EPrim f)); same_terms
  | |- EIf _ _ _ = EIf _ _ _ => apply (f_equal3 EIf); same_terms
  | |- ?a = ?b => first [constr_eq a b|is_evar b]; exact (eq_refl a)
  end.

Lemma equiv_same a b : a = b -> a ≃ b.
Proof. now intros ->. Qed.

Lemma equiv_recall e e' v : e' ≃ v -> e = e' -> halts v \/ v = nothing -> e ≃ v.
Proof. now intros H ->. Qed.

(** Solves [e ≃ ?v] by a hypothesis that gives [e] a value, or none. *)
Ltac recall :=
  let by_lemma use :=
    simple eapply equiv_recall; [use|same_terms|first [left; is_result|right; same_terms]];
    solve [assumption|lia] in
  match goal with H : ?statement |- _ =>
    lazymatch statement with
    | context [_ ≃ _] => by_lemma ltac:(idtac; simple eapply H)
    | context [run _ (ONat _)] => by_lemma ltac:(idtac; simple eapply run_equiv; simple eapply H)
    end
  end.

(** ** One step *)

Ltac when_numeral n :=
  lazymatch n with
  | N0 => idtac | xH => idtac
  | Npos ?p => when_numeral p | xO ?p => when_numeral p | xI ?p => when_numeral p
  end.

(** Runs [then_ yes no] on what a comparison's two results mean, and [else_] for another operator. *)
Ltac comparing f m n then_ else_ :=
  lazymatch f with
  | op_eq => then_ (m = n) (m <> n) | op_ne => then_ (m <> n) (m = n)
  | op_lt => then_ (m < n) (n <= m) | op_le => then_ (m <= n) (n < m)
  | op_gt => then_ (n < m) (m <= n) | op_ge => then_ (n <= m) (m < n)
  | _ => else_
  end.

Lemma equiv_operate f m n r : f m n = r -> EPrim f (ENat m) (ENat n) ≃ ENat r.
Proof. intros <-. apply equiv_delta. Qed.

Lemma comparisons m n :
  (m = n /\ op_eq m n = 1 /\ op_ne m n = 0 \/ m <> n /\ op_eq m n = 0 /\ op_ne m n = 1) /\
  (m < n /\ op_lt m n = 1 /\ op_ge m n = 0 \/ n <= m /\ op_lt m n = 0 /\ op_ge m n = 1) /\
  (m <= n /\ op_le m n = 1 /\ op_gt m n = 0 \/ n < m /\ op_le m n = 0 /\ op_gt m n = 1).
Proof.
  unfold op_eq, op_ne, op_lt, op_le, op_gt, op_ge.
  destruct (N.eqb_spec m n), (N.ltb_spec m n), (N.leb_spec m n), (N.ltb_spec n m), (N.leb_spec n m);
    lia.
Qed.

Ltac operate f m n :=
  let giving r condition :=
    refine (equiv_operate f m n r _); assert condition by lia; pose proof (comparisons m n); lia in
  tryif (when_numeral m; when_numeral n)
  then let r := eval vm_compute in (f m n) in exact (equiv_operate f m n r eq_refl)
  else comparing f m n
         ltac:(fun yes no => first [giving 1 yes|giving 0 no])
           ltac:(idtac; exact (equiv_delta f m n)).

Lemma equiv_call x body e r : closed e -> halts e -> subst x e body = r -> EApp (ELam x body) e ≃ r.
Proof. intros Hclosed Hhalts <-. now apply equiv_beta. Qed.

Lemma in_function a a' b : a ≃ a' -> EApp a b ≃ EApp a' b.
Proof. now intros ->. Qed.
Lemma in_argument a b b' : b ≃ b' -> EApp a b ≃ EApp a b'.
Proof. now intros ->. Qed.
Lemma in_first f a a' b : a ≃ a' -> EPrim f a b ≃ EPrim f a' b.
Proof. now intros ->. Qed.
Lemma in_second f a b b' : b ≃ b' -> EPrim f a b ≃ EPrim f a b'.
Proof. now intros ->. Qed.
Lemma in_test c c' a b : c ≃ c' -> EIf c a b ≃ EIf c' a b.
Proof. now intros ->. Qed.

(** Solves [e ≃ ?next] by one step outside lambdas and branches. A recursive function stays as it is. *)
Ltac one_step :=
  lazymatch goal with |- ?e ≃ _ =>
    lazymatch e with
    | EApp ?a ?b =>
        tryif when_recursive e then fail else
        first [simple eapply in_argument; one_step
              |recall
              |lazymatch a with
               | ELam _ _ => simple eapply equiv_call; [is_closed|is_result|substitutes]
               | _ => simple eapply in_function; one_step
               end]
    | EPrim ?f (ENat ?m) (ENat ?n) => operate f m n
    | EPrim _ _ _ => first [simple eapply in_first; one_step|simple eapply in_second; one_step]
    | EIf (ENat ?n) ?a ?b => first
      [refine (equiv_then n a b _); lia|refine (equiv_else n a b _); lia]
    | EIf _ _ _ => simple eapply in_test; one_step
    | nothing => fail
    | _ =>
        tryif when_recursive e then fail else
        let body := eval red in e in exact (equiv_same e body eq_refl)
    end
  end.

Ltac side_step :=
  lazymatch goal with
  | |- nothing ≃ _ => fail
  | |- ?e ≃ _ => first [refine (equiv_nothing e _ _); [is_closed|never_halts]|one_step]
  end.

Lemma step_left a a' b : a ≃ a' -> a' ≃ b -> a ≃ b.
Proof. now intros ->. Qed.
Lemma step_right a b b' : b ≃ b' -> a ≃ b' -> a ≃ b.
Proof. now intros ->. Qed.
Lemma step_converges a a' : a ≃ a' -> converges a' -> converges a.
Proof. now intros ->. Qed.

(** ** Cases *)

(** The cases that the unknown value [v] is the number [n], and that it is a function. *)
Tactic Notation "by_kind" constr(v) "as" ident(n) :=
  let kind := fresh "kind" in
  lazymatch goal with H : is_val v |- _ => destruct (value_kind v H) as [[n ->]|kind];
    [clear H|] end.

Ltac split_on yes no := let test := fresh "test" in assert (yes \/ no) as [test|test] by lia.

(** Splits on the first test, or kind of an operand, that stops [e]. *)
Ltac split_in e :=
  let operand v :=
    lazymatch goal with
    | _ : run v OFun |- _ => fail
    | _ : is_val v |- _ => let n := fresh v in by_kind v as n
    | _ => split_in v
    end in
  lazymatch e with
  | EApp ?a ?b => first [split_in a|split_in b]
  | EPrim ?f (ENat ?m) (ENat ?n) => comparing f m n ltac:(fun yes no => split_on yes no)
    ltac:(idtac; fail)
  | EPrim _ ?a ?b => first [operand a|operand b]
  | EIf (ENat ?n) _ _ => split_on (n <> 0) (n = 0)
  | EIf ?c _ _ => operand c
  end.

(** ** The tactics *)

(** Restates a claim of any form with [≃]. *)
Ltac as_equivalence :=
  lazymatch goal with
  | |- _ ≃ _ => idtac
  | |- converges _ => idtac
  | |- run _ (ONat _) => apply number_by_equiv; [is_closed|]
  | |- run _ OBad => apply bad_by_equiv; [is_closed|]
  | |- (forall _, ~ E _ _ _) /\ _ => apply diverges_by_equiv; [is_closed|]
  | |- halts _ => apply halts_by_equiv; [is_closed|]
  | |- _ => fail "the goal is not a claim about programs"
  end.

Ltac conclude :=
  lazymatch goal with
  | |- ENat _ ≃ ENat _ => apply equiv_same, (f_equal ENat); try lia
  | |- _ ≃ _ => try solve [assumption|apply equiv_same; same_terms]
  | |- converges ?e => try (refine (halts_value e _ _); [is_result|is_closed])
  end.

Ltac evaluate_for fuel :=
  lazymatch fuel with
  | O => idtac
  | S ?less =>
      tryif lazymatch goal with
            | |- ?a ≃ ?b =>
                first [simple eapply step_left; [side_step|]|simple eapply step_right; [side_step|]
                      |split_in a|split_in b]
            | |- converges ?a => first [simple eapply step_converges; [one_step|]|split_in a]
            end
      then evaluate_for less else conclude
  end.

(** Evaluates both sides as far as they go, with at most 200 or [steps] steps on each path. *)
Tactic Notation "evaluate" := intros; as_equivalence; evaluate_for 200%nat.
Tactic Notation "evaluate" constr(steps) :=
  intros; as_equivalence; let fuel := eval compute in (N.to_nat steps) in evaluate_for fuel.

(** Calls two functions on the unknown value [v]. *)
Tactic Notation "apply_to" ident(v) :=
  let value := fresh v "_value" in
  apply equiv_functions; [is_closed|is_closed|try is_function|try is_function|intros v value].

(** Names the value of [e], which both sides need, [v]. *)
Tactic Notation "name_value" constr(e) "as" ident(v) :=
  let value := fresh v "_value" in
  let equation := fresh v "_is" in
  apply (equiv_naming e);
    [is_closed|is_closed|is_closed|try is_needed|try is_needed|intros v value equation].

Lemma equiv_bodies a f K b g L Ka Kb La Lb : recursive a f K -> recursive b g L ->
  subst f a K = Ka -> subst f b K = Kb -> subst g a L = La -> subst g b L = Lb ->
  Ka ≃ La -> Kb ≃ Lb -> a ≃ b.
Proof.
  intros Ha Hb <- <- <- <- Hfirst Hsecond. apply (recursive_unique _ _ _ _ _ _ Ha Hb).
  - rewrite Hsecond. symmetry. now apply recursive_unfold.
  - rewrite <- Hfirst. symmetry. now apply recursive_unfold.
Qed.

(** Compares the bodies of two recursive functions: once with the first in all recursive calls,
    and once with the second. *)
Ltac by_equations :=
  simple eapply equiv_bodies;
    [is_recursive|is_recursive|substitutes|substitutes|substitutes|substitutes| |].
