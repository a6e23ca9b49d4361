(** * From a symbolic proof to a theorem

    A generated file requires this module without importing it, so that the many short names of
    the checker hide nothing. Its evidence imports [Theses]. *)

From Certify Require Import ThesesProofs.

(** The earlier claims' statements give [P]. *)
Fixpoint granting (earlier : list thesis) (P : Prop) : Prop :=
  match earlier with [] => P | th :: rest => says th -> granting rest P end.

Theorem by_symbolic th earlier words :
  check_thesis th earlier words = true -> granting earlier (says th).
Proof.
  intros H. generalize (check_thesis_sound _ _ _ H). clear H.
  induction earlier as [|first rest IH]; simpl; auto.
Qed.

(** When the kernel compares [says th] with a statement, it unfolds these first. *)
#[global] Strategy expand
  [granting says for_each says_of form_says quantified condition asserted fill unbind
   is_true_of relate_by amount calculate as_test compare_by operation].
