(** A reader's file, written against the first release. It must compile as it
    stands, so never adapt it to a change. It restates each theorem, and fails
    if one is weakened. *)

From Certify Require Import Certify ModelsProofs.
From Certs Require Import Fact.
Local Open Scope N_scope.

(** * The generated theorems *)

Goal run prog (ONat 120). Proof. exact prog_result. Qed.
Goal multi_step prog (ENat 120). Proof. exact prog_reduces. Qed.
Goal forall rho v, E prog rho v <-> E (ENat 120) rho v. Proof. exact prog_meaning. Qed.
Goal E prog [] (VNat 120). Proof. exact prog_witness. Qed.
Goal E H [] (VFun Evidence.prog_T16). Proof. exact prog_table_H. Qed.
Goal forall rho v, E prog rho v <-> E prog_opt rho v. Proof. exact prog_opt_meaning. Qed.
Goal ctx_equiv prog prog_opt. Proof. exact prog_opt_equiv. Qed.
Goal wt [] prog (TNat 120). Proof. exact prog_typing. Qed.
Goal E fact [] (VFun [(VNat 0, VNat 1); (VNat 3, VNat 6)]). Proof. exact small. Qed.
Goal E_plotkin prog [] (PNum 120). Proof. exact prog_plotkin. Qed.
Goal E_engeler prog [] (ENum 120). Proof. exact prog_engeler. Qed.
Goal E_filter prog [] (CNum 120). Proof. exact prog_filter. Qed.

(** * The generated definitions, with the numbers of their variables *)

Goal prog = EApp (EApp Z H) (ENat 5). Proof. reflexivity. Qed.
Goal length Certs.Fact.Evidence.prog_T16 = 6%nat. Proof. reflexivity. Qed.

Goal H = ELam 3 (ELam 4
  (EIf (EPrim op_eq (EVar 4) (ENat 0))
     (ENat 1)
     (EPrim N.mul (EVar 4) (EApp (EVar 3) (EPrim N.sub (EVar 4) (ENat 1)))))).
Proof. reflexivity. Qed.

(** * The library: its full names, its theorems and its tactics *)

Definition three : Certify.Lambda.exp := EApp fact (Certify.Lambda.ENat 3).

Goal run three (ONat 6).
Proof. apply (by_evaluation 100); by_computation. Qed.

Goal E fact [] (VFun [(VNat 3, VNat 6)]).
Proof.
  apply (subsumption _ _ _ _ small), incl_le. intros entry [<-|[]]. right. now left.
Qed.

Goal forall n, E prog [] (VNat n) -> n = 120.
Proof.
  intros n Hn. apply (Certify.Adequacy.sound_wrt_op_sem prog n eq_refl) in Hn.
  now injection (run_functional _ _ _ Hn prog_result).
Qed.

Goal forall C, same_meaning (plug C prog) (plug C (ENat 120)).
Proof. intros C. apply congruence, multi_reduce_pres_denot, prog_reduces. Qed.

Goal forall e k, e ≃ opt e k /\ e ≃ opt_paper e k.
Proof. split; [apply opt_correct | apply opt_paper_correct]. Qed.

Goal EApp (ELam 0 (ENat 1)) (ENat 2) ⟶* subst 0 (ENat 2) (ENat 1).
Proof. apply multi_step_one, beta. split; [auto with reduction | reflexivity]. Qed.

Goal forall v : val, v ⊑ v.
Proof. intros v. induction v; apply val_le_refl. Qed.
