(* Proves `v ~: E e []` by one pass through the term, and through a lambda's body for each case. *)

signature EXCLUSION =
sig
  val prove: Proof.context -> (Bounds.T * Bounds.T list) list list -> cterm -> thm
end

structure Exclusion: EXCLUSION =
struct

open Bounds
val rule = Inference.rule
val apply = Inference.apply

type sets = T Listings.T

val list = Listings.term
val members = Listings.members
val each = Listings.each

(* `G` is the term for all functions. Each has its cases, and `G ! i = cases`. *)
type setting =
 {store: Terms.store, G: cterm, indices: cterm vector, met: int Unsynchronized.ref,
  functions: ((T * sets) Listings.T * thm) vector}

fun numbered items i =
  if i < Vector.length items then Vector.sub (items, i)
  else Inference.reject ("it has no cases for function " ^ string_of_int i)

fun bound_term _ Anything = \<^cterm>\<open>Anything\<close>
  | bound_term _ (Within v) = apply \<^cterm>\<open>Within\<close> [element_term v]
  | bound_term indices (Keeping i) = apply \<^cterm>\<open>Keeping\<close> [numbered indices i]

val set_kind = Listings.kind \<^ctyp>\<open>bound\<close>
val case_kind = Listings.kind \<^ctyp>\<open>bound \<times> bound list\<close>
val function_kind = Listings.kind \<^ctyp>\<open>cases\<close>

fun term (s: setting) = bound_term (#indices s)
fun sets s xs = Listings.make set_kind (term s) (distinct same xs)

fun setting ctxt functions : setting =
  let
    val indices = Listings.indices (length functions)
    val term = bound_term indices
    fun case_term (x, zs) = apply \<^cterm>\<open>Pair :: bound \<Rightarrow> bound list \<Rightarrow> _\<close> [term x, list zs]
    val cases = Listings.make case_kind case_term o map (apsnd (Listings.make set_kind term))
    val all = Listings.make function_kind list (map cases functions)
  in
   {store = Terms.new_store ctxt, G = list all, indices = indices, met = Unsynchronized.ref 0,
    functions = Listings.places indices all}
  end


(* Sets *)

val covered_listed = rule @{thm covered_listed} "G zs x"
val covered_anything = rule @{thm covered_anything} "G zs x"
val numberless_table = rule @{thm numberless_table} "t"
val numberless_lambda = rule @{thm numberless_lambda} "i"
val outside_kind = rule @{thm outside_kind} "G n x"
val outside_number = rule @{thm outside_number} "G v n"
val outside_table = rule @{thm outside_table} "G s t"
val outside_lambda = rule @{thm outside_lambda} "G a b t zs i"
val calls_case = rule @{thm calls_case} "G i c x zs"
val calls_default = rule @{thm calls_default} "G i c x zs"
val calls_unknown = rule @{thm calls_unknown} "G zs f x"

fun listed zs x = Option.map snd (Listings.find (curry same x) zs)

fun covered (s: setting) zs x =
  (case (listed zs x, listed zs Anything) of
    (SOME th, _) => covered_listed [#G s, list zs, term s x] [th]
  | (_, SOME th) => covered_anything [#G s, list zs, term s x] [th]
  | _ => Inference.reject "a case leaves out a result")

fun all_covered (s: setting) zs = each (apply \<^cterm>\<open>covered\<close> [#G s, list zs]) (covered s zs)

fun numberless _ (Within (Table (_, t))) = SOME (numberless_table [t] [])
  | numberless (s: setting) (Keeping i) = SOME (numberless_lambda [numbered (#indices s) i] [])
  | numberless _ _ = NONE

fun unknown_call (s: setting) f x =
  let val zs = sets s [Anything]
  in (zs, calls_unknown [#G s, list zs, term s f, term s x] (the_list (listed zs Anything))) end

(* The results of a lambda's first case for x, with `calls G zs (Keeping i) x`. *)
fun results (s: setting) i x =
  let val (cases, is_there) = numbered (#functions s) i in
    (case Listings.find (fn (y, _) => same (y, x) orelse same (y, Anything)) cases of
      SOME ((y, zs), is_case) =>
        (zs, (if same (y, x) then calls_case else calls_default)
          [#G s, numbered (#indices s) i, list cases, term s x, list zs] [is_there, is_case])
    | NONE => unknown_call s (Keeping i) x)
  end

fun outside _ _ Anything = NONE
  | outside (s: setting) v (Within (w as Number n)) =
      Option.map (outside_number [#G s, element_term v, Numerals.term n] o single) (apart (v, w))
  | outside s (Number n) x = Option.map (outside_kind [#G s, Numerals.term n, term s x] o single) (numberless s x)
  | outside s (v as Table (_, small)) (Within (w as Table (_, large))) =
      Option.map (outside_table [#G s, small, large] o single) (lacking (v, w))
  | outside s (v as Table (_, t)) (Keeping i) =
      let
        fun fails (a, b) =
          let val (zs, gives) = results s i (Within a)
          in Option.map (fn th => (list zs, [gives, th])) (all_outside s b zs) end
      in
        find_entry fails v |> Option.map (fn (a, b, (zs, proofs), is_entry) =>
          outside_lambda [#G s, element_term a, element_term b, t, zs, numbered (#indices s) i]
            (is_entry :: proofs))
      end

and all_outside (s: setting) v zs =
  SOME (each (apply \<^cterm>\<open>outside\<close> [#G s, element_term v]) (the o outside s v) zs)
  handle Option.Option => NONE


(* Calls and operators give their results, and a proof for any sets that cover those. *)

val calls_number = rule @{thm calls_number} "G zs n x"
val calls_empty = rule @{thm calls_empty} "G zs x"
val calls_skipped = rule @{thm calls_skipped} "G zs t x a b"
val calls_taken = rule @{thm calls_taken} "G zs t x a b"
val calls_wider = rule @{thm calls_wider} "G ys f x zs"
val operates_numbers = rule @{thm operates_numbers} "G f zs m n k"
val operates_first = rule @{thm operates_first} "G f zs x y"
val operates_second = rule @{thm operates_second} "G f zs x y"
val operates_unknown = rule @{thm operates_unknown} "G f zs x y"

fun call (s: setting) (f, x) =
  let
    fun widened (ys, th) = (members ys, fn zs =>
      calls_wider [#G s, list ys, term s f, term s x, list zs] [th, all_covered s zs ys])
    fun entry (a, b, t) (found, rest) =
      let fun given zs = [#G s, list zs, t, term s x, element_term a, element_term b] in
        (case outside s a x of
          SOME th => (found, fn zs => calls_skipped (given zs) [rest zs, th])
        | NONE => (Within b :: found, fn zs => calls_taken (given zs) [rest zs, covered s zs (Within b)]))
      end
  in
    (case f of
      Anything => widened (unknown_call s f x)
    | Keeping i => widened (results s i x)
    | Within (Number n) => ([], fn zs => calls_number [#G s, list zs, Numerals.term n, term s x] [])
    | Within (Table (entries, _)) =>
        fold_rev entry entries ([], fn zs => calls_empty [#G s, list zs, term s x] []))
  end

fun operate (s: setting) (f: Numerals.operator) (x, y) =
  let fun given zs = [#G s, #term f, list zs, term s x, term s y] in
    (case (x, y, numberless s x, numberless s y) of
      (Within (Number m), Within (Number n), _, _) =>
        let val (k, th) = #compute f (m, n) in
          ([Within (Number k)], fn zs =>
            operates_numbers ([#G s, #term f, list zs] @ map Numerals.term [m, n, k])
              [th, covered s zs (Within (Number k))])
        end
    | (_, _, SOME th, _) => ([], fn zs => operates_first (given zs) [th])
    | (_, _, _, SOME th) => ([], fn zs => operates_second (given zs) [th])
    | _ => ([Anything], fn zs => operates_unknown (given zs) (the_list (listed zs Anything))))
  end

val each_paired = rule @{thm each_paired} "Q x ys"

(* All results, and `each (paired (judgement zs) ys) xs`. *)
fun pairs s judgement combine (xs, ys) =
  let
    val table = Listings.carrying (fn x => (term s x, Listings.carrying (fn y => combine (x, y)) ys)) xs
    val zs = sets s (maps (maps fst o members o snd) (members table))
    val Q = apply judgement [list zs]
    fun row (x, proofs) = each_paired [Q, x, list ys] [each (apply Q [x]) (fn (_, prove) => prove zs) proofs]
  in (zs, each (apply \<^cterm>\<open>paired :: (bound \<Rightarrow> bound \<Rightarrow> _) \<Rightarrow> _\<close> [Q, list ys]) row table) end


(* Terms. A scope lists its bindings from the inside out, each with the term for the rest. *)

val bound_here = rule @{thm bound_here} "x y S"
val bound_there = rule @{thm bound_there} "x y x' y' S"
val bounds_variable = rule @{thm bounds_variable} "G S x y"
val bounds_number = rule @{thm bounds_number} "G S n"
val bounds_lambda = rule @{thm bounds_lambda} "G S x e i c"
val bounds_call = rule @{thm bounds_call} "G S a b xs ys zs"
val bounds_operator = rule @{thm bounds_operator} "G S f a b xs ys zs"
val bounds_test = rule @{thm bounds_test} "G S c a b xs zs"
val bounds_wider = rule @{thm bounds_wider} "G S e ys zs"
val keeps_case = rule @{thm keeps_case} "G S x e y zs"
val branches_none = rule @{thm branches_none} "G S a b zs x"
val branches_then = rule @{thm branches_then} "G S a b zs n"
val branches_else = rule @{thm branches_else} "G S a b zs"
val branches_both = rule @{thm branches_both} "G S a b zs x"

fun bind s (x, y) (bindings, S) =
  ((x, y, S) :: bindings,
   apply \<^cterm>\<open>Cons :: name \<times> bound \<Rightarrow> _\<close>
     [apply \<^cterm>\<open>Pair :: name \<Rightarrow> bound \<Rightarrow> _\<close> [Numerals.term x, term s y], S])

fun look_up _ _ [] = Inference.reject "the term has a free variable"
  | look_up (s: setting) x ((x', y', S) :: outer) =
      if Numerals.value x = Numerals.value x' then (y', bound_here [Numerals.term x, term s y', S] [])
      else
        let val (y, th) = look_up s x outer in
          (y, bound_there [Numerals.term x, term s y, Numerals.term x', term s y', S]
            [Variables.unequal (#store s) (x, x'), th])
        end

fun is_zero x = same (x, Within (Number (Numerals.make 0)))

(* Sets zs, and `bounds G S e zs`. *)
fun bounds (s: setting) (scope as (bindings, S)) e =
  let
    val given = [#G s, S] @ Terms.parts e
    fun binary conclude judgement combine (a, b) =
      let
        val (xs, first) = bounds s scope a
        val (ys, second) = bounds s scope b
        val (zs, all) = pairs s judgement combine (xs, ys)
      in (zs, conclude (given @ [list xs, list ys, list zs]) [first, second, all]) end
  in
    (case Terms.shape e of
      Terms.EVar x =>
        let val (y, th) = look_up s x bindings in (sets s [y], bounds_variable (given @ [term s y]) [th]) end
    | Terms.ENat n => (sets s [Within (Number n)], bounds_number given [])
    | Terms.ELam (x, body) =>
        let
          val i = Unsynchronized.inc (#met s) - 1
          val (cases, is_there) = numbered (#functions s) i
          fun keeps (y, zs) =
            let val inner = bind s (x, y) scope
            in keeps_case (given @ [term s y, list zs]) [widen s inner body zs (bounds s inner body)] end
        in
          (sets s [Keeping i], bounds_lambda (given @ [numbered (#indices s) i, list cases])
            [is_there, each (apply \<^cterm>\<open>keeps\<close> given) keeps cases])
        end
    | Terms.EApp parts => binary bounds_call (apply \<^cterm>\<open>calls\<close> [#G s]) (call s) parts
    | Terms.EPrim (f, a, b) =>
        binary bounds_operator (apply \<^cterm>\<open>operates\<close> [#G s, #term f]) (operate s f) (a, b)
    | Terms.EIf (c, a, b) => conditional s scope given (c, a, b)
    | Terms.Name (c, _, _) => raise Fail ("unexpanded constant " ^ c))
  end

and widen (s: setting) (_, S) e zs (ys, th) =
  bounds_wider [#G s, S, Terms.term e, list ys, list zs] [th, all_covered s zs ys]

and conditional s (scope as (_, S)) given (c, a, b) =
  let
    val (xs, test) = bounds s scope c
    fun reaches zero x = same (x, Anything) orelse is_none (numberless s x) andalso is_zero x = zero
    fun branch zero e = if exists (reaches zero) (members xs) then [bounds s scope e] else []
    val yes = branch false a
    val no = branch true b
    val zs = sets s (maps (members o fst) (yes @ no))
    val (yes, no) = (map (widen s scope a zs) yes, map (widen s scope b zs) no)
    val common = [#G s, S, Terms.term a, Terms.term b, list zs]
    fun picks (x as Within (Number n)) =
          if is_zero x then branches_else common no
          else branches_then (common @ [Numerals.term n]) (Numerals.nonzero n :: yes)
      | picks Anything = branches_both (common @ [term s Anything]) (yes @ no)
      | picks x = branches_none (common @ [term s x]) (the_list (numberless s x))
  in
    (zs, bounds_test (given @ [list xs, list zs]) [test, each (apply \<^cterm>\<open>branches\<close> common) picks xs])
  end

val bounds_exclude = rule @{thm bounds_exclude} "G e zs v"

fun prove ctxt functions goal =
  (case Thm.term_of goal of
    _ $ (Const (\<^const_name>\<open>Not\<close>, _) $ (_ $ v $ (_ $ t $ _))) =>
      let
        val s = setting ctxt functions
        val (v, e) = (read_element v, Terms.expand (#store s) t)
        val (zs, th) = bounds s ([], \<^cterm>\<open>[] :: (name \<times> bound) list\<close>) e
      in
        (case all_outside s v zs of
          SOME none => bounds_exclude [#G s, Terms.term e, list zs, element_term v] [th, none]
        | NONE => Inference.reject "its bounds do not rule the element out")
        |> Terms.restate (#store s) goal
      end
  | _ => Inference.reject "it proves another statement")

end
