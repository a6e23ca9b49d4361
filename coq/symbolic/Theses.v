(** * Claims about all numbers: what they say, and their sequents

    [says] is built so that on a given thesis it unfolds to the very statement of the theorem. *)

From Certify Require Export Checker Decoding Contexts Denotation.
Local Open Scope N_scope.

Inductive form : Set :=
| Equivalent (a b : term)
| Evaluates (e result : term)
| Halts (e : term)
| Diverges (e : term)
| Endless (e : term).

(** [forall quantified where condition. asserted]. *)
Record thesis : Set := Thesis { quantified : list name; condition : option term; asserted : form }.

(** ** Statements *)

(** A number for each of some variables. *)
Definition numbering : Set := list (name * N).

Fixpoint unbind (x : name) (given : numbering) : numbering :=
  match given with
  | [] => []
  | (y, n) :: rest => if x =? y then unbind x rest else (y, n) :: unbind x rest
  end.

(** The expression with numbers for the variables. *)
Fixpoint fill (given : numbering) (t : term) : exp :=
  match t with
  | Var x => match lookup given x with Some n => ENat n | None => EVar x end
  | Num n => ENat n
  | Lam x t => ELam x (fill (unbind x given) t)
  | App a b => EApp (fill given a) (fill given b)
  | Prim o a b => EPrim (operation o) (fill given a) (fill given b)
  | Cond c a b => EIf (fill given c) (fill given a) (fill given b)
  | Closed _ t => fill given t
  end.

Definition compare_by (o : operator) (m n : N) : option bool :=
  match o with
  | Equal => Some (m =? n) | Unequal => Some (negb (m =? n))
  | Less => Some (m <? n) | AtMost => Some (m <=? n)
  | Greater => Some (n <? m) | AtLeast => Some (n <=? m)
  | _ => None
  end.

Definition relate_by (o : operator) (m n : N) : Prop :=
  match o with
  | Equal => m = n | Unequal => m <> n
  | Less => m < n | AtMost => m <= n
  | Greater => m > n | AtLeast => m >= n
  | _ => operation o m n <> 0
  end.

Definition as_test (n : N) : N * bool := (n, negb (n =? 0)).

(** A term without functions in Coq's own arithmetic: as a number, and as the test of an [if]. *)
Fixpoint calculate (given : numbering) (t : term) : N * bool :=
  match t with
  | Var x => as_test (match lookup given x with Some n => n | None => 0 end)
  | Num n => as_test n
  | Prim o a b =>
      let (m, _) := calculate given a in
      let (n, _) := calculate given b in
      match compare_by o m n with
      | Some test => (if test then 1 else 0, test)
      | None => as_test (operation o m n)
      end
  | Cond c a b =>
      let (_, test) := calculate given c in
      let (m, _) := calculate given a in
      let (n, _) := calculate given b in
      as_test (if test then m else n)
  | Closed _ t => calculate given t
  | Lam _ _ | App _ _ => as_test 0
  end.

Definition amount (given : numbering) (t : term) : N := let (n, _) := calculate given t in n.

Fixpoint is_true_of (given : numbering) (t : term) : Prop :=
  match t with
  | Prim o a b => relate_by o (amount given a) (amount given b)
  | Closed _ t => is_true_of given t
  | _ => amount given t <> 0
  end.

Definition form_says (f : form) (given : numbering) : Prop :=
  match f with
  | Equivalent a b => fill given a ≃ fill given b
  | Evaluates e result => run (fill given e) (ONat (amount given result))
  | Halts e => halts (fill given e)
  | Diverges e => (forall v, ~ E (fill given e) [] v) /\ run (fill given e) OBad
  | Endless e => diverge (fill given e)
  end.

Definition says_of (th : thesis) (given : numbering) : Prop :=
  match condition th with
  | Some c => is_true_of given c -> form_says (asserted th) given
  | None => form_says (asserted th) given
  end.

Fixpoint for_each (xs : list name) (given : numbering) (P : numbering -> Prop) : Prop :=
  match xs with [] => P given | x :: xs => forall n : N, for_each xs ((x, n) :: given) P end.

Definition says (th : thesis) : Prop := for_each (quantified th) [] (says_of th).

(** ** Sequents *)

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
  | Diverges e => let? e := program e in Some [Below e bottom]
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
