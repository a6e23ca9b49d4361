(** * Both optimizers are correct *)

From Certify Require Export Optimizer Adequacy.
Local Open Scope N_scope.

Lemma closedb_closed e : closedb e = true -> closed e.
Proof. unfold closedb, closed. now destruct (FV e). Qed.

Section Optimize.
  Variable inlinable : exp -> bool.
  Hypothesis inlinable_is_val : forall v, inlinable v = true -> is_val v.

  (** What the optimizer does to a term whose children are optimized already. *)
  Definition simplify (k : nat) (e : exp) : exp :=
    match e, k with
    | EApp (ELam x b) v, S k' => if inlinable v then optimize inlinable k' (subst x v b) else e
    | EPrim f (ENat n1) (ENat n2), _ => ENat (f n1 n2)
    | EIf (ENat n) thn els, _ => if n =? 0 then els else thn
    | _, _ => e
    end.

  Definition map_children (f : exp -> exp) (e : exp) : exp :=
    match e with
    | EVar _ | ENat _ => e
    | ELam x b => ELam x (f b)
    | EApp e1 e2 => EApp (f e1) (f e2)
    | EPrim g e1 e2 => EPrim g (f e1) (f e2)
    | EIf e1 e2 e3 => EIf (f e1) (f e2) (f e3)
    end.

  Lemma optimize_unfold k e :
    optimize inlinable k e = simplify k (map_children (optimize inlinable k) e).
  Proof.
    destruct k, e as [| | |e1 e2|f e1 e2|e1 e2 e3]; try reflexivity; simpl;
      match goal with |- context [?go e1] => destruct (go e1); try reflexivity end;
      match goal with |- context [?go e2] => now destruct (go e2) end.
  Qed.

  Lemma simplify_meaning k e :
    (forall k' e, k = S k' -> same_meaning e (optimize inlinable k' e)) ->
    same_meaning e (simplify k e).
  Proof.
    intros IH. destruct e as [| | |[] v|f [] []|[] thn els]; simpl;
      auto using same_meaning_refl, E_delta, E_branch.
    destruct k; [|destruct (inlinable v) eqn:Hv]; try apply same_meaning_refl.
    eapply same_meaning_trans; [apply reduce_pres_denot, beta|]; auto.
  Qed.

  Lemma optimize_meaning k e : same_meaning e (optimize inlinable k e).
  Proof.
    revert e. induction k as [|k IHk]; induction e; rewrite optimize_unfold;
      (eapply same_meaning_trans; [|apply simplify_meaning; now intros ? ? [= <-]]);
      intros rho; apply (same_in_refl rho) || apply same_in_lam || apply same_in_app
        || apply same_in_prim || apply same_in_if; unfold same_in; auto.
  Qed.
End Optimize.

Theorem opt_meaning e k : same_meaning e (opt e k).
Proof.
  apply optimize_meaning. intros [|n|x b| | |] H; try discriminate; split; try now constructor.
  unfold closed. simpl. now rewrite (closedb_closed b H).
Qed.

Theorem opt_paper_meaning e k : same_meaning e (opt_paper e k).
Proof.
  apply optimize_meaning.
  intros [|n|x b| | |] H; try discriminate; split; auto using closedb_closed, isval.
Qed.

Theorem opt_correct e k : e ≃ opt e k.
Proof. apply denot_sound_wrt_ctx_equiv, opt_meaning. Qed.

Theorem opt_paper_correct e k : e ≃ opt_paper e k.
Proof. apply denot_sound_wrt_ctx_equiv, opt_paper_meaning. Qed.
