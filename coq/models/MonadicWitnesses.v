(** * Witnesses for the monadic interpreter

    Its tables must be functions, so the checker has to tell elements apart. It does so by their
    indices, having checked that no two tables have the same entries. An application gives exactly
    its entry's output, and only a variable can give less than it has. *)

From Certify Require Export Tables.
Local Open Scope N_scope.

Section Checker.
  Variable s : store.
  Variable last : N.

  Definition entries_of (k : N) : list entry :=
    match Trie.find k s with Some c => entries c | None => [] end.

  Definition in_range (a : element) : bool := match a with Lit _ => true | Tab k => k <=? last end.

  Definition indices : list N := map N.of_nat (seq 0 (S (N.to_nat last))).

  Definition has_more (larger smaller : list entry) : bool :=
    existsb (fun ab => negb (existsb (same_entry ab) smaller)) larger.

  (** Each table is there, refers only to tables that are, and differs from those before it. *)
  Definition canonical : bool :=
    forallb (fun k =>
      let own := entries_of k in
      (if Trie.find k s then true else false) &&&
      forallb (fun ab => in_range (fst ab) &&& in_range (snd ab)) own &&&
      forallb (fun j =>
        if k <=? j then true else if has_more own (entries_of j) then true else has_more (entries_of j) own)
        indices) indices.

  Definition hinted : Type := list N -> option (element * list N).

  (** The body gives each entry's output, and no input comes twice. *)
  Fixpoint tabulate (body : element -> hinted) (all : list entry) (hs : list N) : option (list N) :=
    match all with
    | [] => Some hs
    | (a, b) :: rest =>
        let? (found, hs) := body a hs in
        if same_element found b &&& negb (existsb (fun cd => same_element a (fst cd)) rest)
        then tabulate body rest hs else None
    end.

  Fixpoint interpreted (e : exp) (rho : list (name * element)) (hs : list N) {struct e}
      : option (element * list N) :=
    match e with
    | ENat n => Some (Lit n, hs)
    | EVar x =>
        match lookup rho x, hs with
        | Some (Lit n), _ => Some (Lit n, hs)
        | Some whole, k :: hs => if below s (Tab k) whole then Some (Tab k, hs) else None
        | _, _ => None
        end
    | ELam x body =>
        match hs with
        | k :: hs =>
            if k <=? last
            then let? hs := tabulate (fun a => interpreted body ((x, a) :: rho)) (entries_of k) hs in
                 Some (Tab k, hs)
            else None
        | [] => None
        end
    | EApp e1 e2 =>
        let? (f, hs) := interpreted e1 rho hs in
        let? (argument, hs) := interpreted e2 rho hs in
        match f, hs with
        | Tab k, j :: hs =>
            let? c := Trie.find k s in
            let? (a, b) := Trie.find j (by_row c) in
            if below s a argument then Some (b, hs) else None
        | _, _ => None
        end
    | EPrim f e1 e2 =>
        let? (a, hs) := interpreted e1 rho hs in
        let? (b, hs) := interpreted e2 rho hs in
        match a, b with Lit m, Lit n => Some (Lit (f m n), hs) | _, _ => None end
    | EIf e1 e2 e3 =>
        match interpreted e1 rho hs with
        | Some (Lit n, hs) => if n =? 0 then interpreted e3 rho hs else interpreted e2 rho hs
        | _ => None
        end
    end.
End Checker.

(** The element of a program is a number, or the empty table. *)
Definition check_monadic (witness : list row * list N) (e : exp) : option val :=
  let (rows, hs) := witness in
  let last := N.of_nat (length rows) in
  let? s := load rows in
  if canonical s last
  then match interpreted s last e [] hs with
       | Some (Lit n, []) => Some (VNat n)
       | Some (Tab 0, []) => Some (VFun [])
       | _ => None
       end
  else None.
