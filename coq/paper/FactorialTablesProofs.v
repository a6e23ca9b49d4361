(** * The factorial's tables are right for every [n], as printed *)

From Coq Require Import Lia Nnat.
From Certify Require Export FactorialTables DenotationProofs.
Local Open Scope N_scope.

Lemma E_variable x rho a v : lookup rho x = Some a -> v ⊑ a -> E (EVar x) rho v.
Proof. now exists a. Qed.

Lemma E_binding x rho a : lookup rho x = Some a -> E (EVar x) rho a.
Proof. eauto using E_variable, val_le_refl. Qed.

Lemma E_entry e1 e2 rho t a b :
  E e1 rho (VFun t) -> In (a, b) t -> E e2 rho a -> E (EApp e1 e2) rho b.
Proof. intros Hfun Hin Harg. exists t, a, a, b. auto using val_le_refl. Qed.

Lemma E_one_entry x e rho a b : E e ((x, a) :: rho) b -> E (ELam x e) rho (VFun [(a, b)]).
Proof. intros Hb. eexists. split; [reflexivity|]. now intros ? ? [[= <- <-]|[]]. Qed.

Lemma E_no_entry x e rho : E (ELam x e) rho (VFun []).
Proof. exists []. split; [reflexivity|]. intros a b []. Qed.

Lemma E_more_entries x e rho t a b :
  E e ((x, a) :: rho) b -> E (ELam x e) rho (VFun t) -> E (ELam x e) rho (VFun ((a, b) :: t)).
Proof.
  intros Hb (s & [= <-] & Hrest). eexists. split; [reflexivity|].
  intros ? ? [[= <- <-]|Hin]; auto.
Qed.

Lemma E_operator f e1 e2 rho m n r :
  E e1 rho (VNat m) -> E e2 rho (VNat n) -> r = f m n -> E (EPrim f e1 e2) rho (VNat r).
Proof. intros Hm Hn ->. now exists m, n. Qed.

(** ** [F] and [H] *)

Lemma Ft_zero_in_F rho : E term_F rho (Ft 0).
Proof.
  apply E_one_entry. exists 1. split; [|now split].
  apply E_operator with 0 0; [now apply E_binding|reflexivity..].
Qed.

Lemma Ft_next_in_F n rho : lookup rho 3 = Some (Ft n) -> E term_F rho (Ft (S n)).
Proof.
  intros Hr. apply E_one_entry. exists 0. split; [|split; [intros _|now intros []]].
  - (* the test *) apply E_operator with (N.of_nat (S n)) 0; [now apply E_binding|reflexivity..].
  - (* the product *)
    apply E_operator with (N.of_nat (S n)) (factorial n);
      [now apply E_binding| |apply Nat2N.inj_mul].
    eapply E_entry; [apply E_binding, Hr|apply in_eq|].
    apply E_operator with (N.of_nat (S n)) 1; [now apply E_binding|reflexivity|lia].
Qed.

Theorem Ht_in_H n rho : E term_H rho (VFun (Ht n)).
Proof.
  induction n as [|n IH].
  - apply E_one_entry, Ft_zero_in_F.
  - apply E_more_entries; [now apply Ft_next_in_F|exact IH].
Qed.

(** ** [M] and [Z] *)

Lemma Ht_grows n k : (n <= k)%nat -> incl (Ht n) (Ht k).
Proof. induction 1; [apply incl_refl|now apply incl_tl]. Qed.

(** The table of [M] has an entry for its own previous version, which is a part of it. *)
Lemma self_application e rho n : E e rho (VFun (Mt (S n))) -> E (EApp e e) rho (Ft n).
Proof.
  intros He. apply (E_entry _ _ _ _ _ _ He (in_eq _ _)), (subsumption _ _ _ _ He).
  apply incl_le, incl_tl, incl_refl.
Qed.

Theorem Mt_in_M n k : (n <= k)%nat -> E term_M [(0, VFun (Ht k))] (VFun (Mt (S n))).
Proof.
  induction n as [|n IH]; intros Hle; apply E_more_entries.
  - (* the entry for 0 makes no recursive call *)
    eapply E_entry; [now apply E_binding|apply (Ht_grows _ _ Hle), in_eq|apply E_no_entry].
  - apply E_no_entry.
  - (* the entry for [S n] calls the one for [n] *)
    eapply E_entry; [now apply E_binding|apply (Ht_grows _ _ Hle), in_eq|].
    apply E_one_entry. eapply E_entry; [|apply in_eq|now apply E_binding].
    now apply (self_application _ _ n), E_binding.
  - apply IH. lia.
Qed.

Theorem Ft_in_M_M n k : (n <= k)%nat -> E (EApp term_M term_M) [(0, VFun (Ht k))] (Ft n).
Proof. intros Hle. now apply self_application, Mt_in_M. Qed.

Theorem Zt_in_Z n : E term_Z [] (Zt n).
Proof. now apply E_one_entry, Ft_in_M_M. Qed.

Theorem Ft_in_fact n : E term_fact [] (Ft n).
Proof. exact (E_entry _ _ _ _ _ _ (Zt_in_Z n) (in_eq _ _) (Ht_in_H n [])). Qed.

Theorem factorial_in_fact n : E (EApp term_fact (ENat (N.of_nat n))) [] (VNat (factorial n)).
Proof. now apply (E_entry _ _ _ _ _ _ (Ft_in_fact n) (in_eq _ _)). Qed.
