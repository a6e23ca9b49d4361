(** * The semantics is not fully abstract *)

From Certify Require Export Realization Sequentiality.
Local Open Scope N_scope.

(** ** No context tells the tests apart *)

(** No closure realizes the input of an entry of a test, or else the test would return. *)
Lemma por_test_realized i j : realized_by (por_test i) (por_test j).
Proof.
  apply realized_lam. intros rho v Hv sigma Henv.
  destruct (realized_refl _ _ _ Hv _ Henv) as (w & []%por_body_no_result & _).
Qed.

Theorem por_tests_equivalent i j : por_test i ≃ por_test j.
Proof. apply realized_equivalent; apply por_test_realized. Qed.

(** ** Their meanings differ *)

Lemma Omega_no_element rho v : ~ E Omega rho v.
Proof.
  intros Hv%(E_closed Omega rho [] v eq_refl).
  destruct (realized_refl _ _ _ Hv []) as (w & []%Omega_no_result & _). discriminate.
Qed.

Lemma E_probe rho t s first second r a b :
  lookup rho 1 = Some (VFun t) -> In (first, VFun s) t -> In (second, r) s ->
  E (ELam 0 a) rho first -> E (ELam 0 b) rho second -> E (probe a b) rho r.
Proof.
  intros Hf Hfirst Hsecond Ha Hb. exists s, second, second, r.
  repeat apply conj; auto using val_le_refl.
  exists t, first, first, (VFun s). repeat apply conj; auto using val_le_refl.
  exists (VFun t). auto using val_le_refl.
Qed.

Theorem por_in_test i : E (por_test i) [] (VFun [(por_table, VNat i)]).
Proof.
  assert (Hthunk : forall rho n, E (ELam 0 (ENat n)) rho (thunk_of n)).
  { intros rho n. eexists. split; [reflexivity|]. now intros a b [[= <- <-]|[]]. }
  assert (Hloop : forall rho, E (ELam 0 Omega) rho (VFun [])).
  { intros rho. exists []. split; [reflexivity|]. intros a b []. }
  eexists. split; [reflexivity|]. intros f r [[= <- <-]|[]].
  exists 1. split; [|split; [discriminate|intros _]].
  { eapply E_probe; [reflexivity|apply in_eq|apply in_eq|apply Hthunk|apply Hloop]. }
  exists 1. split; [|split; [discriminate|intros _]].
  { eapply E_probe; [reflexivity|right; apply in_eq|apply in_eq|apply Hloop|apply Hthunk]. }
  exists 0. split; [|now split].
  eapply E_probe; [reflexivity|do 2 right; apply in_eq|apply in_eq|apply Hthunk..].
Qed.

Lemma E_if_inv c a b rho v : E (EIf c a b) rho v -> E a rho v \/ E b rho v.
Proof. intros (n & _ & Helse & Hthen). destruct (N.eq_dec n 0); auto. Qed.

(** Whatever its argument, a test gives only its own number. *)
Theorem por_only_in_test i j f : E (por_test i) [] (VFun [(f, VNat j)]) -> j = i.
Proof.
  intros (t & [= <-] & Ht). specialize (Ht _ _ (in_eq _ _)).
  apply E_if_inv in Ht as [Ht|[]%Omega_no_element].
  apply E_if_inv in Ht as [Ht|[]%Omega_no_element].
  apply E_if_inv in Ht as [[]%Omega_no_element|Ht]. now injection Ht.
Qed.

Theorem por_tests_differ : ~ same_meaning (por_test 0) (por_test 1).
Proof.
  intros Hsame. discriminate (por_only_in_test _ _ _ (proj1 (Hsame _ _) (por_in_test 0))).
Qed.

Theorem not_fully_abstract : ~ fully_abstract.
Proof. intros Habstract. apply por_tests_differ, Habstract, por_tests_equivalent. Qed.
