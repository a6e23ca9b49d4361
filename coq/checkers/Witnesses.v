(** * Checking a derivation in the equations of [E]

    The checker infers an element for a term. The equations leave two choices,
    the table of a lambda and the entry of an application, and hints make them. *)

From Certify Require Export Tables.
Local Open Scope N_scope.

(** The claim that [result] is in the meaning of [subject]. *)
Record judgment : Set := Judgment { subject : term; result : element; hints : list N }.

(** [lemmas] are about the definitions, by their numbers, in the order to check them. *)
Record witness : Set := Witness {
  rows : list row;
  lemmas : list (N * judgment);
  conclusion : judgment }.

Section Infer.
  Variable s : store.
  (** The lemmas that have been checked. *)
  Variable known : list (N * judgment).

  (** Checks each entry of a lambda's table against its [body]. *)
  Definition each_entry (body : element -> list N -> option (element * list N))
    : list entry -> list N -> option (list N) :=
    fix loop table hints :=
      match table with
      | [] => Some hints
      | (a, b) :: table =>
          let? (r, hints) := body a hints in
          if below s b r then loop table hints else None
      end.

  Definition as_number (inferred : option (element * list N)) : option (N * list N) :=
    match inferred with Some (Lit n, hints) => Some (n, hints) | _ => None end.

  (** An element of [t], and the hints that are left. *)
  Fixpoint infer (rho : list (name * element)) (t : term) (hints : list N) {struct t}
    : option (element * list N) :=
    match t with
    | Num n => Some (Lit n, hints)
    | Var x => let? a := lookup rho x in Some (a, hints)
    | Closed d _ => let? j := lookup known d in Some (result j, hints)
    | Lam x body =>
        match hints with
        | k :: hints =>
            let? c := Trie.find k s in
            let? hints := each_entry (fun a => infer ((x, a) :: rho) body) (entries c) hints in
            Some (Tab k, hints)
        | [] => None
        end
    | App f e =>
        let? (function, hints) := infer rho f hints in
        let? (argument, hints) := infer rho e hints in
        match function, hints with
        | Tab k, j :: hints =>
            let? c := Trie.find k s in
            let? (a, b) := Trie.find j (by_row c) in
            if below s a argument then Some (b, hints) else None
        | _, _ => None
        end
    | Prim o t1 t2 =>
        let? (m, hints) := as_number (infer rho t1 hints) in
        let? (n, hints) := as_number (infer rho t2 hints) in
        Some (Lit (operation o m n), hints)
    | Cond c thn els =>
        let? (n, hints) := as_number (infer rho c hints) in
        if n =? 0 then infer rho els hints else infer rho thn hints
    end.

  (** Where [t] uses a definition, it has the body that the lemma is about.
      Comparing them once here spares [infer] from doing so at each use. *)
  Fixpoint linked (t : term) : bool :=
    match t with
    | Var _ | Num _ => true
    | Lam _ t => linked t
    | App t1 t2 | Prim _ t1 t2 => linked t1 &&& linked t2
    | Cond t1 t2 t3 => linked t1 &&& linked t2 &&& linked t3
    | Closed d body =>
        match lookup known d with Some j => same_term body (subject j) | None => true end
    end.

  Definition check_judgment (j : judgment) : bool :=
    linked (subject j) &&&
    match infer [] (subject j) (hints j) with
    | Some (r, []) => below s (result j) r
    | _ => false
    end.
End Infer.

(** Checks each lemma from those before it, and then the conclusion from all. *)
Fixpoint check_lemmas (s : store) (known pending : list (N * judgment)) (last : judgment) : bool :=
  match pending with
  | [] => check_judgment s known last
  | (d, j) :: pending =>
      check_judgment s known j &&& check_lemmas s (known ++ [(d, j)]) pending last
  end.

Definition check_witness (w : witness) : bool :=
  match load (rows w) with
  | Some s => check_lemmas s [] (lemmas w) (conclusion w)
  | None => false
  end.

(** The witness is right, and its element is the one written [v]. *)
Definition check_member (w : witness) (v : val) : bool :=
  match load (rows w) with
  | Some s => check_lemmas s [] (lemmas w) (conclusion w) &&& matches s v (result (conclusion w))
  | None => false
  end.
