(* Replays reduction scripts and rewrite scripts. A block runs once on each distinct term. *)

signature SCRIPTS =
sig
  type T
  val parse: T Evidence.parser

  (* Gives e' and `reduces e e'`, or nothing if the script takes no step. *)
  val reduces: Terms.store -> T -> Terms.T -> (Terms.T * thm) option

  val multi_step: Terms.store -> T -> Terms.T -> Terms.T * thm  (* e -->* e' *)
  val meaning: Terms.store -> T -> Terms.T -> Terms.T * thm  (* E e = E e' *)

  (* The term after each step of a reduction script that is known to be right. *)
  val trace: Terms.store -> T -> Terms.T -> Terms.T list
end

structure Scripts: SCRIPTS =
struct

open Terms
val rule = Inference.rule

datatype step =
  At of int * int | Beta | Delta | If_Zero | If_Nonzero | Fold of int | Beta_Open | Rename of int

type T = step list vector

val parse =
  let
    open Evidence
    val step =
      keyword "at" |-- number -- number >> At ||
      keyword "beta" >> K Beta ||
      keyword "delta" >> K Delta ||
      keyword "if_zero" >> K If_Zero ||
      keyword "if_nz" >> K If_Nonzero ||
      keyword "fold" |-- number >> Fold ||
      keyword "beta_open" >> K Beta_Open ||
      keyword "rename" |-- number >> Rename
  in Scan.repeat (keyword "block" |-- Scan.repeat step) >> Vector.fromList end

fun mismatch name = Inference.reject ("the step " ^ name ^ " does not apply")


(* The steps of the AFP's reduction: each gives e' and `e --> e'`. *)

val beta_rule = rule @{thm step_beta} "x e v r"
val delta_rule = rule @{thm step_delta} "f m n k"
val if_zero_rule = rule @{thm step_if_zero} "b c"
val if_nonzero_rule = rule @{thm step_if_nonzero} "n b c"

fun redex name e =
  (case shape e of
    EApp (f, v) => (case shape f of ELam (x, body) => (x, body, v) | _ => mismatch name)
  | _ => mismatch name)

fun number name e = (case shape e of ENat n => n | _ => mismatch name)

fun beta store e =
  let
    val (x, body, v) = redex "beta" e
    val is_val = Variables.is_val store v
    val (r, substitution) = Variables.subst store x v body
  in (r, beta_rule (Numerals.term x :: map term [body, v, r]) [is_val, substitution]) end

fun delta store e =
  (case shape e of
    EPrim (f, a, b) =>
      let
        val (m, n) = apply2 (number "delta") (a, b)
        val (k, th) = #compute f (m, n)
      in (make store (ENat k), delta_rule (#term f :: map Numerals.term [m, n, k]) [th]) end
  | _ => mismatch "delta")

fun fold_to k store e =
  delta store e |> tap (fn (r, _) =>
    Inference.require (Numerals.value (number "fold" r) = k) "a fold has the wrong value")

fun conditional name e =
  (case shape e of EIf (a, b, c) => (number name a, b, c) | _ => mismatch name)

fun if_zero e =
  let val (n, b, c) = conditional "if_zero" e
  in if Numerals.value n = 0 then (c, if_zero_rule [term b, term c] []) else mismatch "if_zero" end

fun if_nonzero e =
  let val (n, b, c) = conditional "if_nz" e in
    if Numerals.value n = 0 then mismatch "if_nz"
    else (b, if_nonzero_rule [Numerals.term n, term b, term c] [Numerals.nonzero n])
  end

fun reduce store Beta e = beta store e
  | reduce store Delta e = delta store e
  | reduce store (Fold k) e = fold_to k store e
  | reduce _ If_Zero e = if_zero e
  | reduce _ If_Nonzero e = if_nonzero e
  | reduce _ _ _ = Inference.reject "a reduction script uses beta_open or rename"


(* The further steps of a rewrite script: each gives e' and `rewrites_to e e'`. *)

fun not_a_value _ _ : thm = mismatch "beta_open"

val beta_open_rule = Variables.by_shape
 (rule @{thm rewrites_beta_var} "x e r y", rule @{thm rewrites_beta_nat} "x e r n",
  rule @{thm rewrites_beta_lam} "x e r y a", not_a_value, not_a_value, not_a_value)
val rename_rule = rule @{thm rewrites_rename} "x e y r"

fun beta_open store e =
  let
    val (x, body, v) = redex "beta_open" e
    val safe = Variables.avoids store v body
    val (r, substitution) = Variables.subst store x v body
  in (r, beta_open_rule v ([Numerals.term x, term body, term r] @ parts v) [safe, substitution]) end

fun rename store y e =
  (case shape e of
    ELam (x, body) =>
      let
        val v = make store (EVar y)
        val fresh = [Variables.not_free store y body, Variables.avoids store v body]
        val (r, substitution) = Variables.subst store x v body
      in
        (make store (ELam (y, r)),
         rename_rule (parts e @ [Numerals.term y, term r]) (fresh @ [substitution]))
      end
  | _ => mismatch "rename")


(* A relation that scripts can establish: its steps, its rule for each child, and transitivity. *)

type relation =
 {step: store -> step -> Terms.T -> Terms.T * thm,
  at: Terms.T -> Inference.rule list,
  trans: Inference.rule}

fun rules names = map (fn th => rule th names)

fun from_reduce thm =
  let val lift = rule thm "e e'" in
    fn store => fn step => fn e =>
      let val (e', th) = reduce store step e in (e', lift [term e, term e'] [th]) end
  end

val reduction: relation =
 {step = from_reduce @{thm reduces_step},
  at = Variables.by_shape
   ([], [], [],
    rules "e a b" @{thms reduces_at_function reduces_at_argument},
    rules "e f a b" @{thms reduces_at_left reduces_at_right},
    rules "e a b c" @{thms reduces_at_condition}),
  trans = rule @{thm reduces_trans} "a b c"}

val rewrite_by_reducing = from_reduce @{thm rewrites_step}

val rewriting: relation =
 {step = fn store =>
    (fn Beta_Open => beta_open store
      | Rename y => rename store (Numerals.make y)
      | step => rewrite_by_reducing store step),
  at = Variables.by_shape
   ([], [],
    rules "e x a" @{thms rewrites_at_body},
    rules "e a b" @{thms rewrites_at_function rewrites_at_argument},
    rules "e f a b" @{thms rewrites_at_left rewrites_at_right},
    rules "e a b c" @{thms rewrites_at_condition rewrites_at_then rewrites_at_else}),
  trans = rule @{thm rewrites_trans} "a b c"}

fun check_order (b, steps) =
  steps |> List.app
    (fn At (_, b') => Inference.require (b' < b) "a block refers to one that is not earlier"
      | _ => ())

fun run (relation: relation) store (script: T) whole =
  let
    val _ = Vector.appi check_order script
    val done = Inference.new_memo ()

    fun step (At (c, b)) e =
          let
            val _ = Inference.require (c < length (#at relation e)) "a step enters no allowed child"
            fun put (new, th) =
              (with_children store e (nth_map c (K new) (children e)),
               nth (#at relation e) c (term new :: parts e) [th])
          in Option.map put (block b (nth (children e) c)) end
      | step s e = SOME (#step relation store s e)
    and next start s NONE = step s start
      | next start s (SOME (e, so_far)) =
          (case step s e of
            NONE => SOME (e, so_far)
          | SOME (e', th) => SOME (e', #trans relation (map term [start, e, e']) [so_far, th]))
    and block b e =
      Inference.memo done [b, id e] (fn () => fold (next e) (Vector.sub (script, b)) NONE)
  in if Vector.length script = 0 then NONE else block (Vector.length script - 1) whole end

val reduces = run reduction

val no_steps = rule @{thm ms_nil} "e"
val some_steps = rule @{thm reduces_multi_step} "e e'"

fun multi_step store script e =
  (case reduces store script e of
    NONE => (e, no_steps [term e] [])
  | SOME (e', th) => (e', some_steps [term e, term e'] [th]))

val no_rewrite = rule @{thm rewrites_refl} "e"
val meaning_rule = rule @{thm rewrites_meaning} "e e'"

fun meaning store script e =
  let val (e', th) = the_default (e, no_rewrite [term e] []) (run rewriting store script e)
  in (e', meaning_rule [term e, term e'] [Variables.closed store e, th]) end

fun trace store (script: T) whole =
  let
    fun steps [] _ = []
      | steps (first :: rest) e =
          let val terms = step first e in terms @ steps rest (List.last (e :: terms)) end
    and step (At (c, b)) e =
          steps (Vector.sub (script, b)) (nth (children e) c)
          |> map (fn new => with_children store e (nth_map c (K new) (children e)))
      | step s e = [fst (reduce store s e)]
  in
    if Vector.length script = 0 then []
    else steps (Vector.sub (script, Vector.length script - 1)) whole
  end

end
