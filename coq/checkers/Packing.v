(** * Long lists in few characters

    Coq reads the digits of one long numeral several times faster than a list of
    short ones, so long evidence is written as hexadecimal digits and unpacked by
    computation. Nothing is proved of this: the checkers judge what comes out. *)

From Certify Require Export Scripts Tables.
Local Open Scope N_scope.

(** A numeral such as [0x1f80%packed], kept as its digits. *)
Inductive packed : Set := Packed (digits : Number.uint).

Definition packed_digits (p : packed) : Number.uint := let 'Packed digits := p in digits.

Declare Scope packed_scope.
Delimit Scope packed_scope with packed.
Number Notation packed Packed packed_digits : packed_scope.

Module Digits.
  Import Hexadecimal.

  (** Each digit holds three bits of a code, highest first. A digit from 8 up says
      that more follow. [high] is what has been read of the current code. *)
  Fixpoint codes (high : N) (u : uint) : list N :=
    let last d rest := d + 8 * high :: rest in
    let more d := d + 8 * high in
    match u with
    | Nil => []
    | D0 u => last 0 (codes 0 u) | D8 u => codes (more 0) u
    | D1 u => last 1 (codes 0 u) | D9 u => codes (more 1) u
    | D2 u => last 2 (codes 0 u) | Da u => codes (more 2) u
    | D3 u => last 3 (codes 0 u) | Db u => codes (more 3) u
    | D4 u => last 4 (codes 0 u) | Dc u => codes (more 4) u
    | D5 u => last 5 (codes 0 u) | Dd u => codes (more 5) u
    | D6 u => last 6 (codes 0 u) | De u => codes (more 6) u
    | D7 u => last 7 (codes 0 u) | Df u => codes (more 7) u
    end.
End Digits.

Definition unpack_codes : list packed -> list N :=
  flat_map (fun p =>
    match packed_digits p with
    | Number.UIntHexadecimal u => Digits.codes 0 u
    | Number.UIntDecimal _ => []
    end).

(** ** Loops

    The evidence for a loop repeats itself, or changes by the same amount at each
    turn. So most codes need not be written: a [rule] predicts them from the
    [history], which has the newest code first. Half the rule is one less than the
    period. An even rule repeats the code of a period ago, and an odd one continues
    the line through that and the code of two periods ago. *)
Definition predict (rule count : N) : list N -> list N :=
  let gap := N.to_nat (N.div2 rule) in
  N.iter count (fun history =>
    match skipn gap history with
    | last :: older => (if N.odd rule then N.double last - nth gap older 0 else last) :: history
    | [] => history
    end).

(** A written code [2c] is the code [c]. [4n + 1] stands for [n] predicted codes,
    and so does [4n + 3], which is followed by a new rule. *)
Definition inflate (data : list packed) : list N :=
  (fix go rule history written :=
     match written with
     | [] => rev_append history []
     | code :: written =>
         let half := N.div2 code in
         match N.odd code, N.odd half, written with
         | false, _, _ => go rule (half :: history) written
         | true, true, rule :: written => go rule (predict rule (N.div2 half) history) written
         | true, _, _ => go rule (predict rule (N.div2 half) history) written
         end
     end) 0 [] (unpack_codes data).

(** ** What codes stand for *)

(** The numbers that are too large for a code, by their positions. *)
Fixpoint index_numbers (k : N) (large : list N) : Trie.t N :=
  match large with
  | [] => Trie.empty
  | n :: large => Trie.add k n (index_numbers (N.succ k) large)
  end.

(** A code's two low bits say what the rest is: the number itself, how far it is
    below or above [base], or its position among the [large] numbers. *)
Definition resolve (large : Trie.t N) (base code : N) : N :=
  let rest := N.div2 (N.div2 code) in
  match N.land code 3 with
  | 0 => rest
  | 1 => base - rest
  | 2 => base + rest
  | _ => match Trie.find rest large with Some n => n | None => 0 end
  end.

(** Each index is relative to the one before. *)
Definition read_indices : list N -> list N :=
  (fix go previous codes :=
     match codes with
     | [] => []
     | code :: codes => let k := resolve Trie.empty previous code in k :: go k codes
     end) 0.

(** A row is three codes, relative to its own index. An element's has one more
    low bit, which is set for a number. *)
Definition read_rows (large : list N) : list N -> list row :=
  let at_row := resolve (index_numbers 0 large) in
  let element k code := (if N.odd code then Lit else Tab) (at_row k (N.div2 code)) in
  (fix go k codes :=
     match codes with
     | p :: a :: b :: codes => Row (at_row k p) (element k a) (element k b) :: go (N.succ k) codes
     | _ => []
     end) 1.

(** A step is a code for its kind, then its arguments, which are relative to the
    index of its block. The code 0 ends a block. *)
Definition read_script (large : list N) : list N -> script :=
  let at_block := resolve (index_numbers 0 large) in
  (fix go k steps codes {struct codes} :=
     match codes with
     | 0 :: codes => rev_append steps [] :: go (N.succ k) [] codes
     | 1 :: c :: b :: codes => go k (At c (at_block k b) :: steps) codes
     | 2 :: codes => go k (Beta :: steps) codes
     | 3 :: codes => go k (Delta :: steps) codes
     | 4 :: codes => go k (IfZero :: steps) codes
     | 5 :: codes => go k (IfNonzero :: steps) codes
     | 6 :: n :: codes => go k (Fold (at_block k n) :: steps) codes
     | 7 :: codes => go k (BetaOpen :: steps) codes
     | 8 :: y :: codes => go k (Rename y :: steps) codes
     | _ => []
     end) 0 [].

(** The same from digits that hold every code. *)
Definition unpack_indices (data : list packed) : list N := read_indices (unpack_codes data).

Definition unpack_rows (large : list N) (data : list packed) : list row :=
  read_rows large (unpack_codes data).

Definition unpack_script (large : list N) (data : list packed) : script :=
  read_script large (unpack_codes data).
