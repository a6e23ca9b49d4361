(* Computes the AFP's `opt` in the kernel, once for each distinct term and depth. *)

signature INLINING =
sig
  val opt: Terms.store -> Numerals.T -> Terms.T -> Terms.T * thm  (* opt e k = e' *)
end

structure Inlining: INLINING =
struct

open Terms
val rule = Inference.rule

datatype decision = Yes of thm | No of thm

val value_nat = rule @{thm is_value_nat} "n"
val value_lam = rule @{thm is_value_lam} "x a"
val open_lam = rule @{thm not_is_value_open} "y x a"
val no_value = rule @{thm not_is_value_other} "e"

(* The AFP inlines a number, or a lambda whose body is closed. *)
fun inlinable store e =
  (case shape e of
    ENat _ => Yes (value_nat (parts e) [])
  | ELam (_, a) =>
      (case map Numerals.make (free a) of
        [] => Yes (value_lam (parts e) [Variables.closed store a])
      | y :: _ => No (open_lam (Numerals.term y :: parts e) [Variables.free store y a]))
  | _ => No (no_value [term e] [Variables.not_isval e]))

val var_rule = rule @{thm opt_variable} "k x"
val nat_rule = rule @{thm opt_number} "k n"
val lam_rule = rule @{thm opt_lambda} "k x a a'"
val app_too_deep = rule @{thm opt_app_too_deep} "a b a' b'"
val app_no_lambda = rule @{thm opt_app_no_lambda} "k a b a' b'"
val app_no_value = rule @{thm opt_app_no_value} "k a b a' b'"
val app_inline = rule @{thm opt_inline} "k a b x e j v e' r"
val prim_fold = rule @{thm opt_prim_fold} "k f a b m n r"
val prim_left = rule @{thm opt_prim_left} "k f a b a' b'"
val prim_right = rule @{thm opt_prim_right} "k f a b a' b'"
val if_zero = rule @{thm opt_if_zero} "k a b c r"
val if_nonzero = rule @{thm opt_if_nonzero} "k a b c n r"
val if_kept = rule @{thm opt_if_kept} "k a b c a' b' c'"

fun opt store =
  let
    val done = Inference.new_memo ()

    fun optimize k e = Inference.memo done [Numerals.value k, id e] (fn () => unfold k e)
    and unfold k e =
      let
        val given = Numerals.term k :: parts e

        (* The constructor stays, over the optimized children. *)
        fun keep kept_rule reasons =
          let val (new, equations) = split_list (map (optimize k) (children e))
          in (with_children store e new, kept_rule (given @ map term new) (equations @ reasons)) end

        fun application (a', a_eq) (v, v_eq) =
          (case (shape a', inlinable store v) of
            (ELam (x, body), Yes is_value) =>
              let
                val j = Numerals.make (Numerals.value k - 1)
                val (inlined, substitution) = Variables.subst store x v body
                val (r, r_eq) = optimize j inlined
                val less = snd (Numerals.plus (Numerals.make 1, j))
              in
                (r, app_inline (given @ parts a' @ Numerals.term j :: map term [v, inlined, r])
                  [a_eq, v_eq, is_value, substitution, less, r_eq])
              end
          | (ELam _, No reason) => keep app_no_value [reason]
          | _ => keep app_no_lambda [Variables.not_lambda a'])

        fun operation (f: Numerals.operator) (a', a_eq) (b', b_eq) =
          (case (shape a', shape b') of
            (ENat m, ENat n) =>
              let val (r, th) = #compute f (m, n) in
                (make store (ENat r),
                 prim_fold (given @ map Numerals.term [m, n, r]) [a_eq, b_eq, th])
              end
          | (ENat _, _) => keep prim_right [Variables.not_number b']
          | _ => keep prim_left [Variables.not_number a'])

        fun conditional (a', a_eq) b c =
          (case shape a' of
            ENat n =>
              let val (r, r_eq) = optimize k (if Numerals.value n = 0 then c else b) in
                if Numerals.value n = 0 then (r, if_zero (given @ [term r]) [a_eq, r_eq])
                else
                  (r, if_nonzero (given @ [Numerals.term n, term r])
                    [a_eq, Numerals.nonzero n, r_eq])
              end
          | _ => keep if_kept [Variables.not_number a'])
      in
        (case shape e of
          EVar _ => keep var_rule []
        | ENat _ => keep nat_rule []
        | EApp (a, b) =>
            if Numerals.value k = 0 then keep (app_too_deep o tl) []
            else application (optimize k a) (optimize k b)
        | EPrim (f, a, b) => operation f (optimize k a) (optimize k b)
        | EIf (a, b, c) => conditional (optimize k a) b c
        | _ => keep lam_rule [])
      end
  in optimize end

end
