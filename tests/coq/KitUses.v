(** The tactics of the kit, on the theory of examples/by_hand.lam. *)

From Certify Require Import Kit Certify.
Require Import Certs.By_hand.
Local Open Scope N_scope.

(** It splits on tests, and leaves what is false. *)
Goal forall p q, ⟪if $p < $q then $q else $p⟫ ≃ ⟪$p + ($q - $p)⟫.
Proof. evaluate. Qed.

Goal forall p, run ⟪$p / 2 * 2 + $p % 2⟫ (ONat p).
Proof. evaluate. Qed.

Goal forall p, run ⟪if $p then 1 else 0⟫ (ONat 1).
Proof. evaluate. lazymatch goal with _ : p = 0 |- 0 = 1 => idtac end. Abort.

(** An unknown may be a function. *)
Goal ⟪λ x, 0 * x⟫ ≃ ⟪λ x, 0⟫.
Proof. apply_to u. evaluate. lazymatch goal with _ : run u OFun |- nothing ≃ ⟪0⟫ => idtac end.
Abort.

(** A value is named only if both sides need it. *)
Goal ⟪λ f, (λ x, 0) (f 1)⟫ ≃ ⟪λ f, 0⟫.
Proof.
  apply_to g. evaluate. name_value ⟪g 1⟫ as y; [|evaluate].
  lazymatch goal with |- halts ⟪0⟫ -> halts ⟪g 1⟫ => idtac end.
Abort.

Goal ⟪λ f, f 1 + f 2⟫ ≃ ⟪λ f, (λ x, f 1 + x) (f 2)⟫.
Proof.
  apply_to g. evaluate. name_value ⟪g 2⟫ as y. evaluate.
Qed.

(** Rewriting goes under lambdas. *)
Goal ⟪λ x, fact x⟫ ≃ ⟪λ x, (λ n, if n == 0 then 1 else n * fact (n - 1)) x⟫.
Proof. now rewrite <- fact_unfold. Qed.

(** The other forms of claim. *)
Goal forall p, halts ⟪fast $p⟫.
Proof.
  evaluate. generalize 1.
  induction p as [|p IH] using N.peano_ind; intros q; rewrite go_unfold; evaluate.
  replace (N.succ p - 1) with p by lia. apply IH.
Qed.

Goal forall p, (forall u, ~ E ⟪1 + $p 2⟫ [] u) /\ run ⟪1 + $p 2⟫ OBad.
Proof. evaluate. Qed.

(** A term that runs for ever uses up the steps, and no more. *)
Goal ⟪(λ x, x x) (λ x, x x)⟫ ≃ ⟪1⟫.
Proof. evaluate 10. Abort.

(** Loops in step. *)
Goal ⟪Z (λ f n, if n then f (n - 1) + 2 else 0)⟫ ≃ ⟪Z (λ f n, if n == 0 then 0 else f (n - 1) + 2)⟫.
Proof. by_equations; apply_to u; evaluate. Qed.
