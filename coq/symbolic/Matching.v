(** * Matching terms, and instances of sequents

    Each function gives the debts of a match in the order that they arise. *)

From Certify Require Export Refutations.
Local Open Scope N_scope.

(** The debts of two matches. *)
Notation "a +++ b" := (let? first := a in let? second := b in Some (first ++ second))
  (at level 60, right associativity, only parsing).

Section Matching.
  Variable K : knowledge.

  Definition same_unknown (a b : sterm) : bool :=
    match a, b with SUnknown x, SUnknown y => x =? y | _, _ => false end.

  Definition match_leaves (a b : sterm) : option (list bound) :=
    if same_unknown a b then Some []
    else if is_known K Number a &&& is_known K Number b then
      Some (if same_poly (as_poly a) (as_poly b) then [] else equal (as_poly a) (as_poly b))
    else None.

  Fixpoint matches (s t : sterm) : option (list bound) :=
    match s, t with
    | SVar i, SVar j => if i =? j then Some [] else None
    | SLam _ a, SLam _ a' => matches a a'
    | SApp _ a b, SApp _ a' b' => matches a a' +++ matches b b'
    | SPrim _ o a b, SPrim _ o' a' b' =>
        if operator_beq o o' then matches a a' +++ matches b b' else None
    | SIf _ c a b, SIf _ c' a' b' => matches c c' +++ matches a a' +++ matches b b'
    | _, _ => match_leaves s t
    end.

  (** ** Instances *)

  Variable f : N -> sterm.

  Definition match_instance (t general : sterm) : option (list bound) :=
    matches t (instantiate f general).

  Definition match_goal (g general : goal sterm) : option (list bound) :=
    match g, general with
    | Below a b, Below a' b' => match_instance a a' +++ match_instance b b'
    | Runs b, Runs b' => match_instance b b'
    | _, _ => None
    end.

  (** A bound is a debt, and each other fact takes the next of the facts [ids]. *)
  Fixpoint match_facts (general : list (fact sterm)) (ids : list N) : option (list bound) :=
    match general, ids with
    | [], [] => Some []
    | Bound p q :: general, _ =>
        Some [(instantiate_poly f p, instantiate_poly f q)] +++ match_facts general ids
    | Returns l' r' v' :: general, id :: ids =>
        match fact_at id (known K) with
        | Some (Returns l r v) =>
            match_instance l l' +++ match_instance r r' +++ match_instance v v' +++
            match_facts general ids
        | _ => None
        end
    | _, _ => None
    end.

  (** The components before [component] do not grow, and that one shrinks. *)
  Fixpoint descent_debts (m : measure) (component : N) : option (list bound) :=
    match m with
    | [] => None
    | (p, q) :: m =>
        let new := poly_add (instantiate_poly f p) q in
        let old := poly_add p (instantiate_poly f q) in
        if component =? 0 then Some [less q p; less new old]
        else Some [(new, old)] +++ descent_debts m (N.pred component)
    end.
End Matching.

(** [terms] for the unknowns from [base] on. The others stay. *)
Definition assignment (base : N) (terms : log sterm) (x : N) : sterm :=
  if x <? base then SUnknown x
  else match entry (x - base) terms with Some t => t | None => SUnknown x end.
