(* The methods of the kit, on the theory of examples/by_hand.lam. *)

theory Kit_Uses
  imports Certs.By_hand
begin

text \<open>It splits on tests, and leaves what is false.\<close>

lemma "\<llangle>if $p < $q then $q else $p\<rrangle> \<simeq> \<llangle>$p + ($q - $p)\<rrangle>"
  by evaluate

lemma "\<forall>p. \<llangle>$p div 2 * 2 + $p mod 2\<rrangle> \<Down> ONat p"
  by evaluate

lemma
  assumes wrong: "p = 0 \<Longrightarrow> (0 :: nat) = 1"
  shows "\<llangle>if $p then 1 else 0\<rrangle> \<Down> ONat 1"
  by evaluate (erule wrong)

text \<open>An unknown may be a function.\<close>

lemma
  assumes wrong: "\<And>u. u \<Down> OFun \<Longrightarrow> \<llangle>0 0\<rrangle> \<simeq> \<llangle>0\<rrangle>"
  shows "\<llangle>\<lambda>x. 0 * x\<rrangle> \<simeq> \<llangle>\<lambda>x. 0\<rrangle>"
  by (apply_to, evaluate) (erule wrong)

lemma "is_val u \<Longrightarrow> \<llangle>u + 1\<rrangle> \<simeq> \<llangle>1 + u\<rrangle>"
  by (by_kind u; evaluate)

text \<open>A value is named only if both sides need it.\<close>

lemma
  assumes wrong: "\<exists>w. \<llangle>g 1\<rrangle> \<longrightarrow>* w \<and> isval w"
  shows "is_val g \<Longrightarrow> \<llangle>(\<lambda>x. 0) (g 1)\<rrangle> \<simeq> \<llangle>0\<rrangle>"
  by (name_value "\<llangle>g 1\<rrangle>", rule wrong, evaluate)

lemma "is_val g \<Longrightarrow> \<llangle>g 1 + g 2\<rrangle> \<simeq> \<llangle>(\<lambda>x. g 1 + x) (g 2)\<rrangle>"
  by (name_value "\<llangle>g 2\<rrangle>") evaluate

text \<open>Rewriting goes under lambdas.\<close>

lemma "\<llangle>\<lambda>x. fact x\<rrangle> \<simeq> \<llangle>\<lambda>x. (\<lambda>n. if n = 0 then 1 else n * fact (n - 1)) x\<rrangle>"
  by (rewrite_with fact_unfold [THEN equiv_sym]) evaluate

text \<open>The other forms of claim.\<close>

lemma "\<exists>w. \<llangle>go $p $q\<rrangle> \<longrightarrow>* w \<and> isval w"
  by (induction p arbitrary: q; rewrite_with go_unfold; evaluate)

lemma "\<forall>p. E \<llangle>1 + $p 2\<rrangle> [] = {} \<and> \<llangle>1 + $p 2\<rrangle> \<Down> OBad"
  by evaluate

text \<open>A term that runs for ever uses up the steps, and no more.\<close>

lemma
  assumes wrong: "\<llangle>(\<lambda>x. x x) (\<lambda>x. x x)\<rrangle> \<simeq> \<llangle>1\<rrangle>"
  shows "\<llangle>(\<lambda>x. x x) (\<lambda>x. x x)\<rrangle> \<simeq> \<llangle>1\<rrangle>"
  by (evaluate 10) (rule wrong)

text \<open>Loops in step.\<close>

lemma "\<llangle>Z (\<lambda>f n. if n then f (n - 1) + 2 else 0)\<rrangle> \<simeq> \<llangle>Z (\<lambda>f n. if n = 0 then 0 else f (n - 1) + 2)\<rrangle>"
  by (by_equations; apply_to; evaluate)

end
