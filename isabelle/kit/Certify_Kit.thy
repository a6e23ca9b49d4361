section \<open>Methods for proofs by hand\<close>

theory Certify_Kit
  imports Certify_Recursion
begin

text \<open>\<open>docs/kit.md\<close> is their manual. Each rewrites a goal \<open>a \<simeq> b\<close> with the laws.\<close>

lemma subst_skips:
  shows subst_other: "y \<noteq> x \<Longrightarrow> subst y v (EVar x) = EVar x"
    and subst_shadowed: "subst y v (ELam y a) = ELam y a"
    and subst_number: "subst y v (ENat n) = ENat n"
  by simp_all

lemma same_number: "m = n \<Longrightarrow> ENat m = ENat n"
  by simp

lemma same_constructors:
  "a = a' \<Longrightarrow> ELam x a = ELam x a'"
  "a = a' \<Longrightarrow> b = b' \<Longrightarrow> EApp a b = EApp a' b'"
  "a = a' \<Longrightarrow> b = b' \<Longrightarrow> EPrim f a b = EPrim f a' b'"
  "a = a' \<Longrightarrow> b = b' \<Longrightarrow> c = c' \<Longrightarrow> EIf a b c = EIf a' b' c'"
  by simp_all

lemma equiv_recall: "e' \<simeq> v \<Longrightarrow> e = e' \<Longrightarrow> e \<simeq> v"
  by simp

lemma equiv_call: "halts e \<Longrightarrow> FV e = {} \<Longrightarrow> subst x e a = r \<Longrightarrow> EApp (ELam x a) e \<simeq> r"
  using equiv_beta by blast

lemma equiv_operate: "f m n = r \<Longrightarrow> EPrim f (ENat m) (ENat n) \<simeq> ENat r"
  using equiv_delta by blast

lemma equiv_left: "a \<simeq> a' \<Longrightarrow> a' \<simeq> b \<Longrightarrow> a \<simeq> b"
  by (rule equiv_trans)

lemma equiv_right: "b \<simeq> b' \<Longrightarrow> a \<simeq> b' \<Longrightarrow> a \<simeq> b"
  by (rule equiv_trans [OF _ equiv_sym])

lemma equiv_equation: "recursive e g L \<Longrightarrow> subst g e L = r \<Longrightarrow> e \<simeq> r"
  using recursive_unfold by blast

lemma equiv_bodies:
  assumes a: "recursive a f K" and b: "recursive b g L"
    and bodies: "subst f a K = Ka" "subst f b K = Kb" "subst g a L = La" "subst g b L = Lb"
    and "Ka \<simeq> La" "Kb \<simeq> Lb"
  shows "a \<simeq> b"
  using a b
proof (rule recursive_unique, unfold bodies)
  show "Kb \<simeq> b" using equiv_equation [OF b bodies(4)] \<open>Kb \<simeq> Lb\<close> by (rule equiv_right)
  show "La \<simeq> a" using equiv_equation [OF a bodies(1)] equiv_sym [OF \<open>Ka \<simeq> La\<close>] by (rule equiv_right)
qed

ML_file \<open>ml/shapes.ML\<close>
ML_file \<open>ml/stepping.ML\<close>
ML_file \<open>ml/kit.ML\<close>

method_setup evaluate = \<open>
  Scan.lift (Scan.optional Parse.nat 200) >> (fn steps => SIMPLE_METHOD' o Kit.evaluate steps)\<close>
  \<open>evaluates both sides as far as they go, with unknown numbers and values\<close>

method_setup apply_to = \<open>Scan.succeed (SIMPLE_METHOD' o Kit.apply_to)\<close>
  \<open>calls two functions on an unknown value\<close>

method_setup by_kind = \<open>Args.term >> (fn v => SIMPLE_METHOD' o Kit.by_kind v)\<close>
  \<open>splits on whether an unknown value is a number or a function\<close>

method_setup name_value = \<open>Args.term >> (fn e => SIMPLE_METHOD' o Kit.name_value e)\<close>
  \<open>names the value of a term that both sides need\<close>

method_setup rewrite_with = \<open>Attrib.thms >> (fn laws => SIMPLE_METHOD' o Kit.rewrite_with laws)\<close>
  \<open>rewrites both sides once with equivalences\<close>

method_setup by_equations = \<open>Scan.succeed (SIMPLE_METHOD' o Kit.by_equations)\<close>
  \<open>compares two recursive functions by their bodies\<close>

method_setup by_unfolding = \<open>Scan.succeed (SIMPLE_METHOD' o Kit.by_unfolding)\<close>
  \<open>proves the equation of a recursive definition\<close>

end
