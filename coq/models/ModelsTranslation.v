(** * What makes a translation of tables correct *)

From Certify Require Export Denotation ModelsEquality.
Local Open Scope N_scope.

(** [E] is the least relation closed under these rules. So a translation is
    correct as soon as its target obeys them. *)
Lemma E_least (P : exp -> env -> val -> Prop) :
  (forall e rho a b, P e rho b -> a ⊑ b -> P e rho a) ->
  (forall n rho, P (ENat n) rho (VNat n)) ->
  (forall x rho v, lookup rho x = Some v -> P (EVar x) rho v) ->
  (forall x e rho t,
     (forall a b, In (a, b) t -> P e ((x, a) :: rho) b) -> P (ELam x e) rho (VFun t)) ->
  (forall e1 e2 rho t a b,
     P e1 rho (VFun t) -> P e2 rho a -> In (a, b) t -> P (EApp e1 e2) rho b) ->
  (forall f e1 e2 rho m n,
     P e1 rho (VNat m) -> P e2 rho (VNat n) -> P (EPrim f e1 e2) rho (VNat (f m n))) ->
  (forall e1 e2 e3 rho n v,
     P e1 rho (VNat n) -> (n <> 0 -> P e2 rho v) -> (n = 0 -> P e3 rho v) ->
     P (EIf e1 e2 e3) rho v) ->
  forall e rho v, E e rho v -> P e rho v.
Proof.
  intros Hbelow Hnat Hvar Hlam Happ Hprim Hif. induction e; simpl; intros rho v.
  - (* EVar *) intros (b & Hx & Hle). eauto.
  - (* ENat *) now intros ->.
  - (* ELam *) intros (t & -> & Hentries). auto.
  - (* EApp *)
    intros (t & arg & a & b & Hfun & Harg & Hin & Ha & Hb).
    apply Hbelow with b; [apply Happ with t a|]; eauto.
  - (* EPrim *) intros (m & n & Hm & Hn & ->). auto.
  - (* EIf *) intros (n & Hcond & Helse & Hthen). apply Hif with n; auto.
Qed.

Lemma val_le_induction (R : val -> val -> Prop) :
  (forall n, R (VNat n) (VNat n)) ->
  (forall s t,
     (forall a b, In (a, b) s ->
        exists a' b', In (a', b') t /\ R a a' /\ R a' a /\ R b b' /\ R b' b) ->
     R (VFun s) (VFun t)) ->
  forall v w, v ⊑ w -> R v w.
Proof.
  intros Hnat Hfun. fix IH 3. intros v w [n|s t H]; [apply Hnat|]. apply Hfun.
  intros a b Hab. destruct (H a b Hab) as (a' & b' & Hin & [H1 H2] & [H3 H4]).
  exists a', b'. repeat split; [exact Hin | apply IH; assumption ..].
Qed.

Lemma lookup_map_env {A B : Type} (f : A -> B) rho x :
  lookup (map_env f rho) x = option_map f (lookup rho x).
Proof. induction rho as [|[y a] rho IH]; simpl; [|destruct (x =? y)]; trivial. Qed.

(** ** What a semantics with the shared clauses must do besides *)

Section Translation.
  Context {elt : Set} (equal : elt -> elt -> Prop) (num : N -> elt).
  Context (M : exp -> list (name * list elt) -> elt -> Prop) (tr : val -> list elt).

  Definition has_shared_clauses : Prop :=
    (forall rho x, M (EVar x) rho = fun d => var_clause equal rho x d) /\
    (forall rho n, M (ENat n) rho = fun d => d = num n) /\
    (forall rho f e1 e2,
       M (EPrim f e1 e2) rho = fun d => prim_clause num f (M e1 rho) (M e2 rho) d) /\
    (forall rho e1 e2 e3,
       M (EIf e1 e2 e3) rho = fun d => if_clause num (M e1 rho) (M e2 rho) (M e3 rho) d).

  (** The meaning [A] includes the translation of [v], however it is written. *)
  Definition covers (A : elt -> Prop) (v : val) : Prop := forall d, set_has equal (tr v) d -> A d.

  Hypothesis shared : has_shared_clauses.
  Hypothesis equal_refl : forall d, equal d d.
  Hypothesis equal_trans : forall a b c, equal a b -> equal b c -> equal a c.
  Hypothesis equal_num : forall d n, equal d (num n) -> d = num n.
  Hypothesis tr_nat : forall n, tr (VNat n) = [num n].
  Hypothesis tr_mono : forall a b, a ⊑ b -> set_le equal (tr a) (tr b).
  Hypothesis lambdas : forall x e rho t,
    (forall a b D, In (a, b) t -> set_eq equal D (tr a) -> covers (M e ((x, D) :: rho)) b) ->
    covers (M (ELam x e) rho) (VFun t).
  Hypothesis applications : forall e1 e2 rho t a b,
    covers (M e1 rho) (VFun t) -> all_in (tr a) (M e2 rho) -> In (a, b) t ->
    covers (M (EApp e1 e2) rho) b.

  (** By [E_least], for every environment that covers [rho] however its sets are written. *)
  Theorem translation e rho v : E e rho v -> all_in (tr v) (M e (map_env tr rho)).
  Proof.
    destruct shared as (Mvar & Mnat & Mprim & Mif).
    assert (Hle : forall D D' d, set_le equal D D' -> set_has equal D d -> set_has equal D' d).
    { intros D D' d HD (a & Ha & Hda). destruct (HD a Ha) as (b & Hb & Hab). exists b. eauto. }
    assert (Hin : forall A v, covers A v -> all_in (tr v) A).
    { intros A w H d Hd. now apply H, set_has_in. }
    assert (Hnum : forall A n, covers A (VNat n) <-> A (num n)).
    { unfold covers. intros A n. rewrite tr_nat. split.
      - intros H. apply H, set_has_in; simpl; auto.
      - now intros H d (? & [<-|[]] & ->%equal_num). }
    pose (P e rho v := forall rho',
      (forall x a, lookup rho x = Some a -> covers (var_clause equal rho' x) a) ->
      covers (M e rho') v).
    intros H. apply Hin, (E_least P) with (rho := rho); [clear e rho v H; unfold P .. | exact H |].
    - (* a smaller element *) intros e rho a b IH Hab rho' Hrho d Hd. apply IH; eauto.
    - (* ENat *) intros n rho rho' _. now rewrite Hnum, Mnat.
    - (* EVar *) intros x rho v Hx rho' Hrho. rewrite Mvar. now apply Hrho.
    - (* ELam *)
      intros x e rho t IH rho' Hrho. apply lambdas. intros a b D Hab [_ HD].
      apply (IH a b Hab). intros y w. unfold var_clause. simpl.
      destruct (y =? x); [intros [= <-] d Hd; eauto | apply Hrho].
    - (* EApp *) intros e1 e2 rho t a b IH1 IH2 Hab rho' Hrho. apply applications with t a; auto.
    - (* EPrim *)
      intros f e1 e2 rho m n IH1 IH2 rho' Hrho. rewrite Hnum, Mprim.
      exists m, n. repeat split; apply Hnum; auto.
    - (* EIf *)
      intros e1 e2 e3 rho n v IH1 IH2 IH3 rho' Hrho d Hd. rewrite Mif.
      exists n. repeat split; [apply Hnum; auto | intro; now apply IH2 | intro; now apply IH3].
    - (* The translated environment covers [rho]. *)
      intros x a Hx d Hd. exists (tr a). now rewrite lookup_map_env, Hx.
  Qed.
End Translation.
