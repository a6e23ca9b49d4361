(** System F's tables are finite sets at every depth, as the AFP's are. *)

From Certify Require Import SystemF.
Local Open Scope N_scope.

Definition a : val * val := (VNat 1, VNat 2).
Definition b : val * val := (VNat 3, VNat 4).
Definition around (t : list (val * val)) : val := Fun [(Fun t, VNat 0)].

Lemma around_le s t : incl s t -> incl t s -> val_le (around s) (around t).
Proof.
  intros Hst Hts. apply le_table. intros input output [[= <- <-]|[]].
  exists (Fun t), (VNat 0). repeat split; auto using in_eq, le_fun, le_nat.
Qed.

(** The identity maps a table to itself, in whichever order it is written. *)
Goal forall A, E (ELam A (EVar 0)) [] (Fun [(around [a; b], around [b; a])]).
Proof.
  intros A. eexists. split; [reflexivity|]. intros u w [[= <- <-]|[]].
  exists (around [b; a]). split; [|apply val_le_refl].
  apply around_le; intros entry; simpl; tauto.
Qed.

(** Repetition does not count either. *)
Goal val_le (around [a; a]) (around [a]).
Proof. apply around_le; intros entry; simpl; tauto. Qed.

(** A table inside an entry must still be the same set, and not a part of it. *)
Goal ~ val_le (around []) (around [a]).
Proof.
  intros Hle. destruct (proj1 (le_fun_iff _ _) Hle _ _ (in_eq _ _))
    as (input & output & [[= <- <-]|[]] & [_ Hback] & _).
  destruct (proj1 (le_fun_iff _ _) Hback _ _ (in_eq _ _)) as (? & ? & [] & _).
Qed.
