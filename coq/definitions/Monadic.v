(** * Section 7: the non-deterministic interpreter

    The twin of the AFP's theory [DeclSemAsNDInterpFSet]. *)

From Certify Require Export Values.
Local Open Scope N_scope.

(** ** The monad of sets *)

Definition set_of (A : Type) : Type := A -> Prop.

Definition set_bind {A B : Type} (m : set_of A) (f : A -> set_of B) : set_of B :=
  fun b => exists a, m a /\ f a b.

Local Notation "a <- m ;; rest" := (set_bind m (fun a => rest))
  (at level 100, m at next level, right associativity).

Definition ret {A : Type} (a : A) : set_of A := fun b => b = a.

Definition zero {A : Type} : set_of A := fun _ => False.

Definition choose {A : Type} (l : list A) : set_of A := fun a => In a l.

(** [if P then m else zero] *)
Definition provided {A : Type} (P : Prop) (m : set_of A) : set_of A := fun a => P /\ m a.

(** Returns an element, in each of the ways to write its sets as lists. *)
Definition ret_val (v : val) : set_of val := fun u => val_eq u v.

Definition down (v : val) : set_of val := fun u => u ⊑ v.

Fixpoint mapM {A B : Type} (l : list A) (f : A -> set_of B) : set_of (list B) :=
  match l with
  | [] => ret []
  | a :: rest => b <- f a ;; bs <- mapM rest f ;; ret (b :: bs)
  end.

(** The finite sets of elements, as lists that name each member once. *)
Fixpoint finite_sets (vs : list val) : Prop :=
  match vs with
  | [] => True
  | v :: rest => (forall w, In w rest -> ~ val_eq v w) /\ finite_sets rest
  end.

(** ** The interpreter *)

(** An application ends with [finish], on the output of the entry that it chose. *)
Fixpoint interpret (finish : val -> set_of val) (e : exp) (rho : env) : set_of val :=
  match e with
  | ENat n => ret (VNat n)
  | EVar x => match lookup rho x with None => zero | Some v => down v end
  | ELam x e =>
      vs <- finite_sets ;;
      t <- mapM vs (fun v => v' <- interpret finish e ((x, v) :: rho) ;; ret (v, v')) ;;
      ret_val (VFun t)
  | EApp e1 e2 =>
      v1 <- interpret finish e1 rho ;;
      v2 <- interpret finish e2 rho ;;
      match v1 with
      | VFun t => entry <- choose t ;; provided (fst entry ⊑ v2) (finish (snd entry))
      | VNat _ => zero
      end
  | EPrim f e1 e2 =>
      v1 <- interpret finish e1 rho ;;
      v2 <- interpret finish e2 rho ;;
      match v1, v2 with
      | VNat n1, VNat n2 => ret (VNat (f n1 n2))
      | _, _ => zero
      end
  | EIf e1 e2 e3 =>
      v1 <- interpret finish e1 rho ;;
      match v1 with
      | VNat n => if n =? 0 then interpret finish e3 rho else interpret finish e2 rho
      | VFun _ => zero
      end
  end.

(** The AFP's interpreter returns that output. *)
Definition E_monadic : exp -> env -> set_of val := interpret ret_val.

(** The paper's, in Figure 8, returns anything below it. *)
Definition E_figure8 : exp -> env -> set_of val := interpret down.

(** ** A program that neither can run

    [(\g. g 0 g) (\n. \h. (\u. 7) (h 0))], where g=0, n=1, h=2 and u=3. *)

Definition calls_back : exp :=
  ELam 1 (ELam 2 (EApp (ELam 3 (ENat 7)) (EApp (EVar 2) (ENat 0)))).

Definition same_input_twice : exp :=
  EApp (ELam 0 (EApp (EApp (EVar 0) (ENat 0)) (EVar 0))) calls_back.
