(* Tables and types are the plain ones. *)
Check small : E fact [] (VFun [(VNat 0, VNat 1); (VNat 3, VNat 6)]).
Check nested :
  E (ELam 0 (EVar 0)) [] (VFun [(VFun [], VFun []); (VFun [(VNat 1, VNat 2)], VFun [])]).
Check typed :
  let t := TFun (TArrow (TNat 2) (TNat 3)) in
  wt [] (ELam 0 (EVar 0))
    (TFun (TInt (TInt (TArrow (TNat 1) (TNat 1)) (TArrow (TFun TTop) (TFun TTop))) (TArrow t t))).

(* An author can write each form. *)
Goal forall (n : N) (e r : exp),
  ⟪let x := $n in λ #9, e «r» r #9 $(n + 1)⟫ =
  EApp (ELam 1 (ELam 9 (EApp (EApp (EApp (EApp e r) (EVar 3)) (EVar 9)) (ENat (n + 1))))) (ENat n).
Proof. reflexivity. Qed.

(* Outside the brackets, names, numerals and an author's notations are as they were. *)
Notation "<{ a }>" := (a + 1).
Infix "==" := N.eqb (at level 70).
Notation "a ↦ b" := (a, b) (at level 90).
Definition own (f x r n : N) : {k : N | k = 3} * (bool * N) :=
  (exist _ 3 eq_refl, (<{ f }> == x * r ↦ n)).
Fail Check (5 : exp).
Fail Check 5%exp.
