(** * The sequents that a claim amounts to *)

From Certify Require Export Theses Checker Decoding.
Local Open Scope N_scope.

(** Gives the variables the unknowns from [first] on. *)
Fixpoint enumerate (xs : list name) (first : N) (unknowns : numbering) : numbering :=
  match xs with
  | [] => unknowns
  | x :: xs => enumerate xs (N.succ first) ((x, first) :: unknowns)
  end.

(** A term under the lambdas [binders], innermost first. *)
Fixpoint translate (unknowns : numbering) (binders : list name) (t : term) : sterm :=
  match t with
  | Var x =>
      match lookup unknowns x with
      | Some u => SPoly (unknown u)
      | None => SVar (index_of x binders)
      end
  | Num n => SPoly (constant n)
  | Lam x t => slam (translate (unbind x unknowns) (x :: binders) t)
  | App a b => sapp (translate unknowns binders a) (translate unknowns binders b)
  | Prim o a b => sprim o (translate unknowns binders a) (translate unknowns binders b)
  | Cond c a b =>
      sif (translate unknowns binders c) (translate unknowns binders a)
        (translate unknowns binders b)
  | Closed _ t => translate unknowns binders t
  end.

(** Operators and [if], over numbers and the variables. *)
Fixpoint is_arithmetic (given : numbering) (t : term) : bool :=
  match t with
  | Var x => if lookup given x then true else false
  | Num _ => true
  | Prim _ a b => is_arithmetic given a &&& is_arithmetic given b
  | Cond c a b => is_arithmetic given c &&& is_arithmetic given a &&& is_arithmetic given b
  | Closed _ t => is_arithmetic given t
  | Lam _ _ | App _ _ => false
  end.

Definition omega_term : sterm := let half := slam (sapp (SVar 0) (SVar 0)) in sapp half half.

Definition form_goals (unknowns : numbering) (f : form) : option (list (goal sterm)) :=
  let program (t : term) :=
    let t := translate unknowns [] t in if loose t =? 0 then Some t else None in
  match f with
  | Equivalent a b => let? a := program a in let? b := program b in Some [Below a b; Below b a]
  | Evaluates e result =>
      let? e := program e in let? t := program result in
      if is_arithmetic unknowns result then Some [Below t e] else None
  | Halts e => let? e := program e in Some [Below (SPoly []) (sapp (slam (SPoly [])) e)]
  | NoValue e => let? e := program e in Some [Below e bottom]
  | Endless e => let? e := program e in Some [Runs e]
  end.

(** A goal that is trivial where [c] is 0. *)
Definition guard (c : sterm) (g : goal sterm) : goal sterm :=
  match g with Below a b => Below (sif c a bottom) b | Runs b => Runs (sif c b omega_term) end.

Definition thesis_goals (unknowns : numbering) (th : thesis) : option (list (goal sterm)) :=
  let? plain := form_goals unknowns (asserted th) in
  match condition th with
  | Some c =>
      if is_arithmetic unknowns c then Some (map (guard (translate unknowns [] c)) plain) else None
  | None => Some plain
  end.

Definition sequents (th : thesis) : option (list (sequent sterm)) :=
  let? all := thesis_goals (enumerate (quantified th) 0 []) th in
  Some (map (Sequent (N.of_nat (length (quantified th))) []) all).

(** The sequents that earlier claims give. *)
Fixpoint known_sequents (earlier : list thesis) : option (list (sequent sterm)) :=
  match earlier with
  | [] => Some []
  | Thesis _ _ (Endless _) :: _ => None
  | th :: rest => sequents th +++ known_sequents rest
  end.

(** Whether [words] are a proof of [th] from the [earlier] claims. *)
Definition check_thesis (th : thesis) (earlier : list thesis) (words : list N) : bool :=
  match known_sequents earlier, sequents th, decode words with
  | Some given, Some wanted, Some p => if check_proof given wanted p then true else false
  | _, _, _ => false
  end.
