From Coq Require Import NArith List.
Require Import Base.
Import ListNotations.
Open Scope N_scope.
Goal ev 1000 [] (A (A (L 0 (A (L 1 (A (V 0) (L 2 (A (A (V 1) (V 1)) (V 2))))) (L 1 (A (V 0) (L 2 (A (A (V 1) (V 1)) (V 2))))))) (L 3 (L 4 (I (P Lt (V 4) (K 2)) (V 4) (P Add (A (V 3) (P Sub (V 4) (K 1))) (A (V 3) (P Sub (V 4) (K 2)))))))) (K 15)) = Some (Num 610).
vm_cast_no_check (eq_refl (Some (Num 610))).
Qed.
