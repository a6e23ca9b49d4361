(** * Tactics that follow the shape of a term

    A term may have parts that are unknown: numbers, and closed terms. So being closed,
    substituting and having no value cannot be computed, and are derived part by part. *)

From Coq Require Export Lia ZifyN.
(* On Rocq, [lia] knows [/] and [mod] only once this is loaded. *)
From Coq Require PreOmega.
From Certify Require Export Recursion.
From Certify Require Import SmallStepProofs.
Local Open Scope N_scope.

(** ** Closed terms *)

Definition bound_by (xs : list name) (e : exp) : Prop := incl (FV e) xs.

Lemma bound_closed e : bound_by [] e -> closed e.
Proof. apply incl_l_nil. Qed.

Lemma bound_part xs e : closed e -> bound_by xs e.
Proof. unfold bound_by. now intros ->. Qed.

Lemma bound_var xs x : existsb (N.eqb x) xs = true -> bound_by xs (EVar x).
Proof. now intros (y & Hy & <-%N.eqb_eq)%existsb_exists z [<-|[]]. Qed.

Lemma bound_lam xs x e : bound_by (x :: xs) e -> bound_by xs (ELam x e).
Proof. now intros H y [[|]%H Hne]%in_without. Qed.

Lemma bound_app xs a b : bound_by xs a -> bound_by xs b -> bound_by xs (EApp a b).
Proof. apply incl_app. Qed.

Lemma bound_prim xs f a b : bound_by xs a -> bound_by xs b -> bound_by xs (EPrim f a b).
Proof. apply incl_app. Qed.

Lemma bound_if xs c a b :
  bound_by xs c -> bound_by xs a -> bound_by xs b -> bound_by xs (EIf c a b).
Proof. intros Hc Ha Hb. exact (incl_app Hc (incl_app Ha Hb)). Qed.

Ltac is_bound :=
  lazymatch goal with
  | |- bound_by _ (EVar _) => apply bound_var; exact eq_refl
  | |- bound_by _ (ELam _ _) => apply bound_lam; is_bound
  | |- bound_by _ (EApp _ _) => apply bound_app; is_bound
  | |- bound_by _ (EPrim _ _ _) => apply bound_prim; is_bound
  | |- bound_by _ (EIf _ _ _) => apply bound_if; is_bound
  | H : is_val ?e |- bound_by ?xs ?e => exact (bound_part xs e (proj2 H))
  | H : closed ?e |- bound_by ?xs ?e => exact (bound_part xs e H)
  | |- bound_by ?xs ?e =>
      first [exact (bound_part xs e eq_refl)|let body := eval red in e in change (bound_by xs body);
        is_bound]
  end.

(** Proves [closed e]. *)
Ltac is_closed := apply bound_closed; is_bound.

(** ** Substitution *)

Section Substitution.
  Variables (x : name) (v a a' b b' c c' : exp).
  Hypotheses (Ha : subst x v a = a') (Hb : subst x v b = b') (Hc : subst x v c = c').

  Lemma subst_lam y : (x =? y) = false -> subst x v (ELam y a) = ELam y a'.
  Proof using Ha. simpl. intros ->. now rewrite Ha. Qed.

  Lemma subst_app : subst x v (EApp a b) = EApp a' b'.
  Proof using Ha Hb. simpl. now rewrite Ha, Hb. Qed.

  Lemma subst_prim f : subst x v (EPrim f a b) = EPrim f a' b'.
  Proof using Ha Hb. simpl. now rewrite Ha, Hb. Qed.

  Lemma subst_if : subst x v (EIf a b c) = EIf a' b' c'.
  Proof using Ha Hb Hc. simpl. now rewrite Ha, Hb, Hc. Qed.
End Substitution.

(** Solves [subst x v e = ?result], and leaves definitions folded. *)
Ltac substitutes :=
  lazymatch goal with |- subst ?x ?v ?e = _ =>
    lazymatch e with
    | EVar ?y =>
        lazymatch eval compute in (x =? y) with true => exact (eq_refl v) | false => exact
          (eq_refl e) end
    | ELam ?y _ =>
        lazymatch eval compute in (x =? y) with
        | true => exact (eq_refl e)
        | false => simple eapply subst_lam; [substitutes|exact eq_refl]
        end
    | EApp _ _ => simple eapply subst_app; substitutes
    | EPrim _ _ _ => simple eapply subst_prim; substitutes
    | EIf _ _ _ => simple eapply subst_if; substitutes
    | _ => refine (subst_closed x v e _); is_closed
    end
  end.

(** ** Kinds of value *)

(** Proves [recursive e ?g ?L]. *)
Ltac is_recursive := refine (recursive_intro _ _ _ _ _ _ _ _); [exact eq_refl|is_closed].

Ltac when_recursive e :=
  let shape := open_constr:(EApp (z_with _ _ _) (ELam _ (ELam _ _))) in unify e shape.

(** Proves [run e OFun]. *)
Ltac is_function :=
  lazymatch goal with
  | H : run ?e OFun |- run ?e OFun => exact H
  | |- run ?e OFun =>
      first [let shape := open_constr:(ELam _ _) in unify e shape; exact (lambda_function _ _)
            |when_recursive e; eapply recursive_function; is_recursive]
  end.

(** Proves [halts e], where nothing is left to evaluate. *)
Ltac is_result :=
  lazymatch goal with
  | |- halts (ENat ?n) => exact (number_halts n)
  | H : is_val ?e |- halts ?e => exact (value_halts e H)
  | H : halts ?e |- halts ?e => exact H
  | |- halts _ => apply function_halts; is_function
  end.

(** ** Strict parts *)

(** Proves [needs e s], for the first strict part [s] of [e] that [wanted] accepts. *)
Ltac strict_part e wanted :=
  first [wanted e; exact (needs_self e)|
    lazymatch e with
    | EApp ?a ?b =>
        first [simple eapply needs_fun; strict_part a wanted|simple eapply needs_arg;
          strict_part b wanted]
    | EPrim _ ?a ?b =>
        first [simple eapply needs_left; strict_part a wanted|simple eapply needs_right;
          strict_part b wanted]
    | EIf ?c _ _ => simple eapply needs_cond; strict_part c wanted
    end].

(** Proves [halts e -> halts s], if [s] is a strict part of [e]. *)
Ltac is_needed :=
  lazymatch goal with |- halts ?e -> halts ?s =>
    refine (needs_halts e s _); strict_part e ltac:(fun part => constr_eq part s)
  end.

Ltac is_stuck :=
  lazymatch goal with
  | H : ~ halts ?e |- ~ halts ?e => exact H
  | |- ~ halts nothing => exact (number_called 0 (ENat 0))
  | |- ~ halts (EApp (ENat ?n) ?e) => exact (number_called n e)
  | |- ~ halts (EPrim _ _ _) => apply function_operand; first [left; is_function|right; is_function]
  | |- ~ halts (EIf _ _ _) => apply function_tested; is_function
  end.

Lemma part_never_halts e s : needs e s -> ~ halts s -> ~ halts e.
Proof. intros Hs Hnever H. exact (Hnever (needs_halts _ _ Hs H)). Qed.

(** Proves [~ halts e], if a strict part of [e] is stuck. *)
Ltac never_halts :=
  lazymatch goal with |- ~ halts ?e =>
    simple eapply part_never_halts;
      [strict_part e
      ltac:(fun part => assert_succeeds (assert (~ halts part) by is_stuck))|is_stuck]
  end.
