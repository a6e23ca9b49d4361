(* The parts of a claim's statement, as terms with unknowns at one valuation \<rho>. *)

signature TRANSLATION =
sig
  (* For each quantified variable n, in order: its term, and `n = numbers \<rho> i`. *)
  type T
  val make: Proof.context -> Open_Terms.store -> cterm -> (term * thm) list -> T

  (* For a closed expression e: the term t and `erases \<rho> [] e t`. *)
  val erase: T -> term -> Open_Terms.T * thm

  (* For an arithmetical term t: `calculates \<rho> t n` and `decides \<rho> t P`, with n and P in HOL. *)
  val calculates: T -> Open_Terms.T -> thm
  val decides: T -> Open_Terms.T -> thm
end

structure Translation: TRANSLATION =
struct

open Open_Terms
val from = Forward.from
val rule = Forward.rule

type T =
 {context: Proof.context, store: store, valuation: cterm, variables: (term * thm) list,
  names: (Open_Terms.T * thm) Symtab.table Unsynchronized.ref}


(* Binders: their names as a list in HOL, and how to find a name's index. *)

type binders = {names: cterm, find: int -> int * thm}

val no_binders: binders =
  {names = \<^cterm>\<open>[] :: name list\<close>, find = fn _ => error "The claim has a free variable"}

val erases_here = rule @{thm erases_here} "\<rho> x xs"
val erases_there = from @{thm erases_there}

fun bind ({store, valuation, ...}: T) x (outer: binders) : binders =
  let
    val found = Inference.new_memo ()
    fun find y =
      Inference.memo found [y] (fn () =>
        if y = x then (0, erases_here [valuation, Indices.term x, #names outer] [])
        else
          let val (i, th) = #find outer y in
            (i + 1,
             erases_there [Indices.unequal (indices store) (y, x), Indices.successor (indices store) i, th])
          end)
  in {names = Inference.apply \<^cterm>\<open>Cons :: name \<Rightarrow> _\<close> [Indices.term x, #names outer], find = find} end


(* Expressions *)

val erases_closed = rule @{thm erases_closed} "xs"
val erases_name = from @{thm erases_name}
val erases_literal = rule @{thm erases_literal} "\<rho> xs"
val erases_quantified = rule @{thm erases_quantified} "xs"
val erases_inside = by_shape
 (rule @{thm erases_lam} "a", rule @{thm erases_app} "a b", rule @{thm erases_prim} "f a b",
  rule @{thm erases_if} "a b c")

val value = Numerals.value o Numerals.read

fun erase_under (claim as {context, store, valuation, variables, names}: T) (binders: binders) e =
  let
    val sub = erase_under claim binders
    fun whole s premises = let val t = make store s in (t, erases_inside t (parts t) premises) end
    fun number n =
      (case find_index (fn (x, _) => x aconv n) variables of
        ~1 => Polynomials.constant (value n) ||> (erases_literal [valuation, #names binders] o single)
      | i => (Polynomials.atom i, erases_quantified [#names binders] [snd (nth variables i)]))
    fun unfold c () =
      let val definition = Inference.definition context c in
        erase_under claim no_binders (Thm.term_of (Thm.rhs_of definition))
        ||> (fn th => erases_name [definition, th])
      end
  in
    (case e of
      Const (\<^const_name>\<open>EVar\<close>, _) $ x => #find binders (value x) |>> (make store o SVar)
    | Const (\<^const_name>\<open>ENat\<close>, _) $ n => number n |>> (make store o SPoly)
    | Const (\<^const_name>\<open>ELam\<close>, _) $ x $ body =>
        let val (a, th) = erase_under claim (bind claim (value x) binders) body
        in whole (SLam a) [th] end
    | Const (\<^const_name>\<open>EApp\<close>, _) $ x $ y =>
        let val ((a, first), (b, second)) = (sub x, sub y) in whole (SApp (a, b)) [first, second] end
    | Const (\<^const_name>\<open>EPrim\<close>, _) $ f $ x $ y =>
        let val ((a, first), (b, second)) = (sub x, sub y)
        in whole (SPrim (Numerals.read_operator f, a, b)) [first, second] end
    | Const (\<^const_name>\<open>EIf\<close>, _) $ x $ y $ z =>
        let val ((a, first), (b, second), (c, third)) = (sub x, sub y, sub z)
        in whole (SIf (a, b, c)) [first, second, third] end
    | Const (c, _) => Inference.memo_name names c (unfold c) ||> (erases_closed [#names binders] o single)
    | _ => raise TERM ("not a term in plain constructors", [e]))
  end

fun erase claim = erase_under claim no_binders


(* Arithmetic *)

val calculates_literal = rule @{thm calculates_literal} "\<rho>"
val calculates_quantified = from @{thm calculates_quantified}
val calculates_prim = from @{thm calculates_prim}
val calculates_if = from @{thm calculates_if}
val decides_comparison = from @{thm decides_comparison}
val decides_nonzero = from @{thm decides_nonzero}

fun not_arithmetic () = Inference.reject "a condition or result is not plain arithmetic"

fun calculates (claim as {valuation, variables, ...}: T) t =
  (case shape t of
    SPoly p =>
      (case (Polynomials.as_constant p, Polynomials.terms p) of
        (SOME n, _) => calculates_literal [valuation] [snd (Polynomials.constant n)]
      | (_, [(1, [i])]) =>
          if i < length variables then calculates_quantified [snd (nth variables i)]
          else not_arithmetic ()
      | _ => not_arithmetic ())
  | SPrim (f, a, b) =>
      let
        val operands = map (calculates claim) [a, b]
        val result = Thm.beta_conversion true (Inference.apply (#term f) (map Forward.last operands))
      in calculates_prim (operands @ [result]) end
  | SIf (c, a, b) => calculates_if (decides claim c :: map (calculates claim) [a, b])
  | _ => not_arithmetic ())
and decides claim t =
  (case shape t of
    SPrim (f, _, _) => if Term.is_Const (Thm.term_of (#term f)) then decides_nonzero else decides_comparison
  | _ => decides_nonzero) [calculates claim t]

fun make context store valuation variables : T =
 {context = context, store = store, valuation = valuation, variables = variables,
  names = Unsynchronized.ref Symtab.empty}

end
