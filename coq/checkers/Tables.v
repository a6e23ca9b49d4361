(** * Shared tables

    Written as a tree, a table can be exponentially larger than the run that
    made it. So a certificate numbers its tables, and nothing here expands one. *)

From Certify Require Export Values Terms Trie.
Local Open Scope N_scope.

(** A number, or a table by its index. Table 0 is empty. *)
Inductive element : Set := Lit (n : N) | Tab (k : N).

Definition entry : Set := element * element.

(** The [k]th row, from 1, defines table [k] as table [parent] and one more entry. *)
Inductive row : Set := Row (parent : N) (input output : element).

(** Each row refers only to tables before its own. The first is table [k]. *)
Fixpoint ordered (k : N) (rows : list row) : bool :=
  let earlier a := match a with Lit _ => true | Tab j => j <? k end in
  match rows with
  | [] => true
  | Row p a b :: rows => (p <? k) &&& earlier a &&& earlier b &&& ordered (N.succ k) rows
  end.

(** ** What the rows mean

    An interpretation gives each index a table. *)

Definition denote (tables : N -> func) (a : element) : val :=
  match a with Lit n => VNat n | Tab k => VFun (tables k) end.

Definition denote_entry (tables : N -> func) (ab : entry) : val * val :=
  (denote tables (fst ab), denote tables (snd ab)).

Definition denote_row (tables : N -> func) (r : row) : func :=
  let 'Row p a b := r in denote_entry tables (a, b) :: tables p.

(** The tables from index [k] on, one for each row. *)
Fixpoint tables_from (tables : N -> func) (k : N) (rows : list row) : list func :=
  match rows with
  | [] => []
  | _ :: rows => tables k :: tables_from tables (N.succ k) rows
  end.

(** The interpretation meets the equation of each row. *)
Definition solves (tables : N -> func) (rows : list row) : Prop :=
  tables 0 = [] /\ map (denote_row tables) rows = tables_from tables 1 rows.

(** ** Looking things up *)

Definition same_element (a b : element) : bool :=
  match a, b with
  | Lit m, Lit n | Tab m, Tab n => m =? n
  | _, _ => false
  end.

Definition same_entry (x y : entry) : bool :=
  same_element (fst x) (fst y) &&& same_element (snd x) (snd y).

(** A hash, which reads only the low bits of a large number. *)
Definition hash_entry (ab : entry) : N :=
  let low a := match a with Lit n | Tab n => N.land n 1023 end in
  low (fst ab) + 5 * low (snd ab).

(** A table's chain of rows, three ways. Each shares all but a logarithm of its
    space with the parent's. *)
Record chain : Set := {
  entries : list entry;
  by_row : Trie.t entry;
  by_hash : Trie.t (list entry) }.

Definition bucket (ab : entry) (c : chain) : list entry :=
  match Trie.find (hash_entry ab) (by_hash c) with Some found => found | None => [] end.

Definition empty_chain : chain := {| entries := []; by_row := Trie.empty; by_hash := Trie.empty |}.

Definition extend (k : N) (ab : entry) (c : chain) : chain :=
  {| entries := ab :: entries c;
     by_row := Trie.add k ab (by_row c);
     by_hash := Trie.add (hash_entry ab) (ab :: bucket ab c) (by_hash c) |}.

(** The chain of each table. *)
Definition store : Set := Trie.t chain.

Fixpoint load_from (s : store) (k : N) (rows : list row) : option store :=
  match rows with
  | [] => Some s
  | Row p a b :: rows =>
      let? c := Trie.find p s in load_from (Trie.add k (extend k (a, b) c) s) (N.succ k) rows
  end.

Definition load (rows : list row) : option store :=
  if ordered 1 rows then load_from (Trie.add 0 empty_chain Trie.empty) 1 rows else None.

(** A sufficient test of [⊑]: the first table is on the chain of the second, or
    each of its entries is. *)
Definition below (s : store) (a b : element) : bool :=
  match a, b with
  | Lit m, Lit n => m =? n
  | Tab j, Tab k =>
      match Trie.find j s, Trie.find k s with
      | Some small, Some large =>
          if Trie.find j (by_row large) then true
          else forallb (fun ab => existsb (same_entry ab) (bucket ab large)) (entries small)
      | _, _ => false
      end
  | _, _ => false
  end.

(** The written element [v] has exactly the entries of [a], at every depth. Each
    written entry is compared with each row once. *)
Fixpoint matches (s : store) (v : val) (a : element) {struct v} : bool :=
  match v, a with
  | VNat m, Lit n => m =? n
  | VFun t, Tab k =>
      match Trie.find k s with
      | Some c =>
          let hits :=
            map (fun '(input, output) =>
                   filter (fun ab => matches s input (fst ab) &&& matches s output (snd ab))
                     (entries c)) t in
          forallb (fun found => negb (is_nil found)) hits &&&
          forallb (fun ab => existsb (existsb (same_entry ab)) hits) (entries c)
      | None => false
      end
  | _, _ => false
  end.
