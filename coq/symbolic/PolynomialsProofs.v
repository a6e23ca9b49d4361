(** * The operations on polynomials agree with those on numbers *)

From Coq Require Export Lia.
From Certify Require Export Polynomials TermsProofs.
Local Open Scope N_scope.

(** ** Values *)

Lemma total_constant f n : total f (constant n) = n.
Proof. destruct n; cbn [constant total product]; lia. Qed.

Lemma total_unknown f x : total f (unknown x) = f x.
Proof. cbn [unknown total product]. lia. Qed.

Lemma as_constant_total f p n : as_constant p = Some n -> total f p = n.
Proof. destruct p as [|[c [|]] [|]]; intros [= <-]; cbn [total product]; lia. Qed.

Lemma compare_monomials_eq a : forall b, compare_monomials a b = Eq -> a = b.
Proof.
  induction a as [|x a IH]; intros [|y b]; simpl; try easy.
  destruct (N.compare_spec x y) as [->| |]; try discriminate. now intros ->%IH.
Qed.

Lemma total_add f p : forall q, total f (poly_add p q) = total f p + total f q.
Proof.
  induction p as [|[c a] p IHp]; [reflexivity|].
  induction q as [|[d b] q IHq]; cbn [poly_add total] in *; [lia|].
  destruct (compare_monomials a b) eqn:Horder; cbn [total].
  - (* one monomial *) apply compare_monomials_eq in Horder as ->. rewrite IHp. lia.
  - (* the second's first *) rewrite IHq. lia.
  - (* the first's first *) rewrite IHp. cbn [total]. lia.
Qed.

Lemma total_succ f p : total f (poly_succ p) = total f p + 1.
Proof. unfold poly_succ. now rewrite total_add, total_constant. Qed.

Lemma product_with_factor f x m : product f (with_factor x m) = f x * product f m.
Proof.
  induction m as [|y m IH]; [reflexivity|]. cbn [with_factor].
  destruct (y <=? x); cbn [product]; rewrite ?IH; lia.
Qed.

Lemma total_scale f c a q : total f (scale c a q) = c * product f a * total f q.
Proof.
  assert (Hboth : forall b, product f (fold_right with_factor b a) = product f a * product f b).
  { intros b. induction a as [|x a IH]; cbn [fold_right product];
      rewrite ?product_with_factor, ?IH; lia. }
  unfold scale. induction q as [|[d b] q IH]; cbn [map total]; rewrite ?IH, ?Hboth; lia.
Qed.

Lemma total_mul f p q : total f (poly_mul p q) = total f p * total f q.
Proof.
  induction p as [|[c a] p IH]; [reflexivity|]. cbn [poly_mul total].
  rewrite total_add, total_scale, IH. lia.
Qed.

Lemma total_compose f g h p : (forall x, total f (g x) = h x) -> total f (compose g p) = total h p.
Proof.
  intros Hg. induction p as [|[c m] p IH]; [reflexivity|]. cbn [compose total].
  rewrite total_add, IH. f_equal. induction m as [|x m IHm]; cbn [fold_right product].
  - rewrite total_constant. lia.
  - rewrite total_mul, IHm, Hg. lia.
Qed.

(** Turns the values of compound polynomials into arithmetic. *)
Ltac totals := repeat first [rewrite total_succ|rewrite total_add|rewrite total_mul].

(** ** Tests *)

Lemma same_monomial_eq a b : same_monomial a b = true -> a = b.
Proof. unfold same_monomial. intros H. checked. now apply compare_monomials_eq. Qed.

Lemma same_poly_eq p : forall q, same_poly p q = true -> p = q.
Proof.
  induction p as [|[c a] p IH]; intros [|[d b] q]; simpl; try easy.
  now intros [[->%eqb_true ->%same_monomial_eq]%both_true ->%IH]%both_true.
Qed.

Lemma dominates_total f p : forall q, dominates p q = true -> total f q <= total f p.
Proof.
  induction p as [|[c a] p IH]; intros [|[d b] q]; cbn [dominates total]; try lia.
  destruct (same_monomial a b) eqn:Hsame.
  - apply same_monomial_eq in Hsame as ->. intros [Hle%N.leb_le Hrest%IH]%both_true.
    apply N.add_le_mono; [now apply N.mul_le_mono_r|assumption].
  - intros Hrest%IH. cbn [total] in Hrest. lia.
Qed.

(** ** Scope *)

Lemma poly_scoped_more n n' p : poly_scoped n p -> n <= n' -> poly_scoped n' p.
Proof. intros H Hle f g Hfg. apply H. intros x Hx. apply Hfg. lia. Qed.

Lemma total_ext f g p : (forall x, f x = g x) -> total f p = total g p.
Proof.
  intros H. induction p as [|[c m] p IH]; [reflexivity|]. cbn [total]. rewrite IH. do 2 f_equal.
  induction m; cbn [product]; congruence.
Qed.

Lemma poly_unused_scoped p n : poly_unused p <= n -> poly_scoped n p.
Proof.
  intros H f g Hfg. induction p as [|[c m] p IH]; [reflexivity|]. cbn [poly_unused total] in *.
  enough (poly_unused p <= n /\ product f m = product g m) as [->%IH ->] by reflexivity.
  clear IH. induction m as [|x m IH]; cbn [fold_right product] in *; [easy|].
  destruct IH as [Hp ->]; [lia|]. rewrite Hfg by lia. auto.
Qed.

Lemma poly_in_scope_sound n p : poly_in_scope n p = true -> poly_scoped n p.
Proof. intros H%N.leb_le. now apply poly_unused_scoped. Qed.

Lemma constant_scoped n c : poly_scoped n (constant c).
Proof. intros f g _. now rewrite !total_constant. Qed.

Lemma unknown_scoped n x : x < n -> poly_scoped n (unknown x).
Proof. intros H f g Hfg. rewrite !total_unknown. auto. Qed.

Lemma add_scoped n p q : poly_scoped n p -> poly_scoped n q -> poly_scoped n (poly_add p q).
Proof. intros Hp Hq f g Hfg. rewrite !total_add. f_equal; auto. Qed.

Lemma mul_scoped n p q : poly_scoped n p -> poly_scoped n q -> poly_scoped n (poly_mul p q).
Proof. intros Hp Hq f g Hfg. rewrite !total_mul. f_equal; auto. Qed.

Lemma succ_scoped n p : poly_scoped n p -> poly_scoped n (poly_succ p).
Proof. intros H. apply add_scoped; [assumption|apply constant_scoped]. Qed.

Create HintDb scope.
#[export] Hint Resolve constant_scoped unknown_scoped add_scoped mul_scoped succ_scoped
  poly_in_scope_sound : scope.
