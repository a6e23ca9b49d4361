(** * Showing that no numbers satisfy the facts *)

From Certify Require Export Knowledge.
Local Open Scope N_scope.

(** That the first is at most the second. *)
Definition bound : Set := poly * poly.

Definition less (p q : poly) : bound := (poly_succ p, q).
Definition equal (p q : poly) : list bound := [(p, q); (q, p)].

Definition add_bounds : list bound -> facts -> facts :=
  fold_left (fun F '(p, q) => add_fact F (Bound p q)).

(** The lists are equally long, and [test] holds at each place. *)
Definition pairwise {A B : Type} (test : A -> B -> bool) : list A -> list B -> bool :=
  fix go xs ys :=
    match xs, ys with
    | [], [] => true
    | x :: xs, y :: ys => test x y &&& go xs ys
    | _, _ => false
    end.

(** The sum of multiples of bounds. *)
Fixpoint add_up (F : facts) (parts : list (poly * N)) : option bound :=
  match parts with
  | [] => Some ([], [])
  | (factor, id) :: parts =>
      match fact_at id F, add_up F parts with
      | Some (Bound p q), Some (small, large) =>
          Some (poly_add (poly_mul factor p) small, poly_add (poly_mul factor q) large)
      | _, _ => None
      end
  end.

(** What it can mean that [x] is [p o q]. *)
Definition cases_of (o : operator) (p q x : poly) : option (list (list bound)) :=
  let yes bounds := bounds ++ equal (constant 1) x in
  let no bounds := bounds ++ [(x, [])] in
  match o with
  | Plus | Times => None
  | Minus => Some [no [(p, q)]; equal (poly_add x q) p]
  | Quotient => let m := poly_mul q x in Some [no [(q, [])]; [(m, p); less p (poly_add m q)]]
  | Remainder => Some [[(q, [])]; [less x q]]
  | Equal => Some [yes (equal p q); no [less p q]; no [less q p]]
  | Unequal => Some [no (equal p q); yes [less p q]; yes [less q p]]
  | AtMost => Some [yes [(p, q)]; no [less q p]]
  | Less => Some [yes [less p q]; no [(q, p)]]
  | AtLeast => Some [yes [(q, p)]; no [less p q]]
  | Greater => Some [yes [less q p]; no [(p, q)]]
  end.

Definition cases_at (id : N) (F : facts) : option (list (list bound)) :=
  match fact_at id F with
  | Some (Returns _ (SPrim _ o a b) x) =>
      if svalue a &&& svalue b then cases_of o (as_poly a) (as_poly b) (as_poly x) else None
  | _ => None
  end.

Fixpoint refutes (r : refutation) (F : facts) : bool :=
  match r with
  | BySum parts =>
      match add_up F parts with
      | Some (small, large) => dominates small (poly_succ large)
      | None => false
      end
  | BySplit p q yes no =>
      refutes yes (add_bounds [(p, q)] F) &&& refutes no (add_bounds [less q p] F)
  | ByCases id each =>
      match cases_at id F with
      | Some cases => pairwise (fun r bounds => refutes r (add_bounds bounds F)) each cases
      | None => false
      end
  end.

(** Each debt has its refutation, and none is spare. *)
Definition pays (K : knowledge) : list refutation -> list bound -> bool :=
  pairwise (fun r '(p, q) => refutes r (add_bounds [less q p] (known K))).
