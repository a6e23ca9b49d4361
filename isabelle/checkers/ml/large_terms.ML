(* The command certify_term. *)

structure Large_Terms: sig end =
struct

val words =
  String.tokens Char.isSpace o String.translate (fn #"(" => " ( " | #")" => " ) " | c => str c)

fun expected what rest =
  error ("Expected " ^ what ^ " at " ^ quote (space_implode " " (take 8 rest)))

(* Each reader takes the constructor with its arguments so far, and gives it one more. *)

fun one_word what read (f, words) =
  (case Option.mapPartial (read o fst) (List.getItem words) of
    SOME t => (f $ Thm.term_of t, tl words)
  | NONE => expected what words)

val number = one_word "a number" (Option.map Numerals.term o Numerals.of_word)
val operator = one_word "an operator" (Option.map #term o try Numerals.by_sign)

fun argument thy (f, words) =
  (case words of
    "(" :: inside =>
      (case node thy inside of
        (t, ")" :: rest) => (f $ t, rest)
      | (_, rest) => expected "a closing bracket" rest)
  | name :: rest => (f $ Const (Sign.intern_const thy name, \<^typ>\<open>exp\<close>), rest)
  | [] => expected "a term" [])

and node thy words =
  let val term = argument thy in
    (case words of
      "EVar" :: rest => (\<^term>\<open>EVar\<close>, rest) |> number
    | "ENat" :: rest => (\<^term>\<open>ENat\<close>, rest) |> number
    | "ELam" :: rest => (\<^term>\<open>ELam\<close>, rest) |> number |> term
    | "EApp" :: rest => (\<^term>\<open>EApp\<close>, rest) |> term |> term
    | "EPrim" :: rest => (\<^term>\<open>EPrim\<close>, rest) |> operator |> term |> term
    | "EIf" :: rest => (\<^term>\<open>EIf\<close>, rest) |> term |> term |> term
    | _ => expected "a constructor" words)
  end

val as_equation = Inference.rule @{thm term_definition} "c e"

fun read thy text =
  (case node thy (words text) of (t, []) => t | (_, rest) => expected "the end" rest)

fun define (binding, text) thy =
  let
    val ((_, definition), defined) = Compat.define binding (read thy text) thy
    val equation = as_equation [Thm.lhs_of definition, Thm.rhs_of definition] [definition]
  in snd (Global_Theory.store_thm (Thm.def_binding binding, equation) defined) end

fun abbreviate (binding, text) thy =
  snd (Sign.add_abbrev Print_Mode.input (binding, read thy text) thy)

val _ =
  Outer_Syntax.command \<^command_keyword>\<open>certify_term\<close> "define or abbreviate a large term"
    (Args.mode "input" -- (Parse.binding -- Parse.cartouche)
      >> (fn (input, text) => Toplevel.theory ((if input then abbreviate else define) text)))

end
