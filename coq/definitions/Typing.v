(** * Intersection types

    The twin of the AFP's theory [InterTypeSystem], with the translations of
    [EquivDenotInterTypes]. *)

From Certify Require Export Values.
Local Open Scope N_scope.

(** Each number is a type. A function type is an intersection of arrows. *)
Inductive ty : Set :=
| TNat (n : N)
| TFun (F : funty)
with funty : Set :=
| TArrow (A B : ty)
| TInt (F G : funty)
| TTop.

(** Arrows are invariant on both sides, as the entries of a table are. *)
Inductive subtype : ty -> ty -> Prop :=
| sub_refl A : subtype A A
| sub_funty F G : fsubtype F G -> subtype (TFun F) (TFun G)
with fsubtype : funty -> funty -> Prop :=
| sub_fun A A' B B' :
    subtype A A' -> subtype A' A -> subtype B B' -> subtype B' B ->
    fsubtype (TArrow A B) (TArrow A' B')
| sub_inter_l1 F G : fsubtype (TInt F G) F
| sub_inter_l2 F G : fsubtype (TInt F G) G
| sub_inter_r F G H : fsubtype H F -> fsubtype H G -> fsubtype H (TInt F G)
| sub_fun_top A B : fsubtype (TArrow A B) TTop
| sub_top_top : fsubtype TTop TTop
| fsub_refl F : fsubtype F F
| sub_trans F G H : fsubtype F G -> fsubtype G H -> fsubtype F H.

Definition tyenv : Set := list (name * ty).

(** [wt Gamma e A]: in [Gamma], [e] has the type [A]. *)
Inductive wt : tyenv -> exp -> ty -> Prop :=
| wt_var Gamma x A : lookup Gamma x = Some A -> wt Gamma (EVar x) A
| wt_nat Gamma n : wt Gamma (ENat n) (TNat n)
| wt_lam Gamma x e A B :
    wt ((x, A) :: Gamma) e B -> wt Gamma (ELam x e) (TFun (TArrow A B))
| wt_app Gamma e1 e2 A B :
    wt Gamma e1 (TFun (TArrow A B)) -> wt Gamma e2 A -> wt Gamma (EApp e1 e2) B
| wt_top Gamma x e : wt Gamma (ELam x e) (TFun TTop)
| wt_inter Gamma x e F G :
    wt Gamma (ELam x e) (TFun F) -> wt Gamma (ELam x e) (TFun G) ->
    wt Gamma (ELam x e) (TFun (TInt F G))
| wt_sub Gamma e A B : wt Gamma e A -> subtype A B -> wt Gamma e B
| wt_prim Gamma f e1 e2 n1 n2 :
    wt Gamma e1 (TNat n1) -> wt Gamma e2 (TNat n2) ->
    wt Gamma (EPrim f e1 e2) (TNat (f n1 n2))
| wt_ifz Gamma e1 e2 e3 B :
    wt Gamma e1 (TNat 0) -> wt Gamma e3 B -> wt Gamma (EIf e1 e2 e3) B
| wt_ifnz Gamma e1 e2 e3 n B :
    wt Gamma e1 (TNat n) -> n <> 0 -> wt Gamma e2 B -> wt Gamma (EIf e1 e2 e3) B.

(** A type read as an element: arrows are entries, and intersection is union. *)
Fixpoint val_of_ty (A : ty) : val :=
  match A with
  | TNat n => VNat n
  | TFun F => VFun (func_of_funty F)
  end
with func_of_funty (F : funty) : func :=
  match F with
  | TArrow A B => [(val_of_ty A, val_of_ty B)]
  | TInt F G => func_of_funty F ++ func_of_funty G
  | TTop => []
  end.

Definition env_of_tyenv (Gamma : tyenv) : env :=
  map (fun '(x, A) => (x, val_of_ty A)) Gamma.

(** An element read as a type. *)
Fixpoint ty_of_val (v : val) : ty :=
  match v with
  | VNat n => TNat n
  | VFun t =>
      TFun (fold_right (fun '(a, b) => TInt (TArrow (ty_of_val a) (ty_of_val b))) TTop t)
  end.

Definition tyenv_of_env (rho : env) : tyenv :=
  map (fun '(x, v) => (x, ty_of_val v)) rho.
