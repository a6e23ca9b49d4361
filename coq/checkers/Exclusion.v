(** * That an element is not in a meaning

    The evidence bounds each lambda from above: on an input in this set, its output is in one of
    those. The sets may refer to any lambda, in circles too, and a call that never returns has no
    results. The checker goes through the term once, and through a lambda's body once for each of
    its cases. *)

From Certify Require Export Values Terms Trie.
Local Open Scope N_scope.

(** A set of elements: all, those below one, or the tables that keep to a lambda's cases. *)
Inductive bound : Set := Anything | Within (v : val) | Keeping (function : N).

Definition cases : Set := list (bound * list bound).

(** ** Comparisons *)

(** Equality as written. *)
Fixpoint same_value (v w : val) : bool :=
  match v, w with
  | VNat m, VNat n => m =? n
  | VFun s, VFun t =>
      (fix entries (s t : func) : bool :=
         match s, t with
         | [], [] => true
         | (a, b) :: s, (c, d) :: t => same_value a c &&& same_value b d &&& entries s t
         | _, _ => false
         end) s t
  | _, _ => false
  end.

(** Inequality as sets. *)
Fixpoint differs (v w : val) : bool :=
  match v, w with
  | VNat m, VNat n => negb (m =? n)
  | VFun s, VFun t =>
      if existsb (fun '(a, b) => forallb (fun '(c, d) => if differs a c then true else differs b d) t) s
      then true
      else existsb (fun '(c, d) => forallb (fun '(a, b) => if differs a c then true else differs b d) s) t
  | _, _ => true
  end.

(** [v] is not below [w]. *)
Definition exceeds (v w : val) : bool :=
  match v, w with
  | VFun s, VFun t =>
      existsb (fun '(a, b) => forallb (fun '(c, d) => if differs a c then true else differs b d) t) s
  | _, _ => differs v w
  end.

Definition same_bound (x y : bound) : bool :=
  match x, y with
  | Anything, Anything => true
  | Within v, Within w => same_value v w
  | Keeping i, Keeping j => i =? j
  | _, _ => false
  end.

Definition covers (large small : bound) : bool :=
  match large with Anything => true | _ => same_bound small large end.

Definition union (xs ys : list bound) : list bound :=
  fold_right (fun x all => if existsb (same_bound x) all then all else x :: all) ys xs.

(** ** The rules *)

Definition operate (f : N -> N -> N) (x y : bound) : list bound :=
  match x, y with
  | Within (VNat m), Within (VNat n) => [Within (VNat (f m n))]
  | Anything, (Anything | Within (VNat _)) | Within (VNat _), Anything => [Anything]
  | _, _ => []
  end.

Definition may_test (zero : bool) (x : bound) : bool :=
  match x with Anything => true | Within (VNat n) => Bool.eqb (n =? 0) zero | _ => false end.

Definition pairs (combine : bound -> bound -> list bound) (xs ys : list bound) : list bound :=
  union (flat_map (fun x => flat_map (combine x) ys) xs) [].

(** From the number of the next lambda, that number afterwards and the sets that hold a meaning. *)
Definition bounding : Type := N -> option (N * list bound).

Definition both (combine : list bound -> list bound -> list bound) (a b : bounding) : bounding :=
  fun next => let? (next, xs) := a next in let? (next, ys) := b next in Some (next, combine xs ys).

Definition provided (reached : bool) (a : bounding) : bounding :=
  if reached then a else fun next => Some (next, []).

Fixpoint each_case (body : bound -> bounding) (all : cases) (next : N) : option N :=
  match all with
  | [] => Some next
  | (x, listed) :: rest =>
      let? (next, found) := body x next in
      if forallb (fun y => existsb (fun z => covers z y) listed) found
      then each_case body rest next else None
  end.

Section Rules.
  Variable cases_of : N -> cases.

  Definition results (function : N) (x : bound) : list bound :=
    match find (fun case => covers (fst case) x) (cases_of function) with
    | Some case => snd case
    | None => [Anything]
    end.

  Fixpoint excludes (v : val) (x : bound) : bool :=
    match x, v with
    | Anything, _ => false
    | Within w, _ => exceeds v w
    | Keeping _, VNat _ => true
    | Keeping i, VFun t => existsb (fun '(a, b) => forallb (excludes b) (results i (Within a))) t
    end.

  Definition call (function x : bound) : list bound :=
    match function with
    | Anything => [Anything]
    | Within (VNat _) => []
    | Within (VFun t) => flat_map (fun '(a, b) => if excludes a x then [] else [Within b]) t
    | Keeping i => results i x
    end.

  Fixpoint bounds (e : exp) (scope : list (name * bound)) (next : N) {struct e}
      : option (N * list bound) :=
    match e with
    | EVar x => Some (next, match lookup scope x with Some y => [y] | None => [] end)
    | ENat n => Some (next, [Within (VNat n)])
    | ELam x body =>
        let? after := each_case (fun y => bounds body ((x, y) :: scope)) (cases_of next) (N.succ next) in
        Some (after, [Keeping next])
    | EApp a b => both (pairs call) (bounds a scope) (bounds b scope) next
    | EPrim f a b => both (pairs (operate f)) (bounds a scope) (bounds b scope) next
    | EIf c a b =>
        let? (next, tests) := bounds c scope next in
        both union (provided (existsb (may_test false) tests) (bounds a scope))
          (provided (existsb (may_test true) tests) (bounds b scope)) next
    end.
End Rules.

Fixpoint numbered (k : N) (functions : list cases) : Trie.t cases :=
  match functions with
  | [] => Trie.empty
  | first :: rest => Trie.add k first (numbered (N.succ k) rest)
  end.

Definition check_exclusion (functions : list cases) (e : exp) (v : val) : bool :=
  let all := numbered 0 functions in
  let cases_of i := match Trie.find i all with Some found => found | None => [] end in
  match bounds cases_of e [] 0 with
  | Some (_, found) => forallb (excludes cases_of v) found
  | None => false
  end.
