From Coq Require Import NArith List.
Require Import Base.
Import ListNotations.
Open Scope N_scope.
Goal ev (N.to_nat 100000) [] (A (A (A (L 0 (A (L 1 (A (V 0) (L 2 (A (A (V 1) (V 1)) (V 2))))) (L 1 (A (V 0) (L 2 (A (A (V 1) (V 1)) (V 2))))))) (L 3 (L 4 (L 5 (I (P Eq (V 4) (K 0)) (V 5) (A (A (V 3) (P Sub (V 4) (K 1))) (P Mod (P Add (P Mul (V 5) (K 31)) (V 4)) (K 65521)))))))) (K 10000)) (K 1)) = Some (Num 58440).
vm_cast_no_check (eq_refl (Some (Num 58440))).
Qed.
