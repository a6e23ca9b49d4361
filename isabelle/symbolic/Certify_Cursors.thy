section \<open>A subterm inside frames\<close>

theory Certify_Cursors
  imports Certify_UnknownsProofs
begin

text \<open>The replay keeps its place in a term, so that a step does not cost the depth of its redex.\<close>

lemma fill_rules:
  shows fill_hole: "a = fill Hole a"
    and fill_same: "fill K s = fill K s"
    and fill_whole: "a = fill Hole s \<Longrightarrow> a = s"
    and fill_down: "a = fill K t \<Longrightarrow> t = fill L s \<Longrightarrow> a = fill (Nested K L) s"
    and fill_up: "a = fill (Nested K L) s \<Longrightarrow> t = fill L s \<Longrightarrow> a = fill K t"
    and fill_function: "SApp a b = fill (InFunction b) a"
    and fill_argument: "SApp a b = fill (InArgument a) b"
    and fill_first: "SPrim f a b = fill (InFirst f b) a"
    and fill_second: "SPrim f a b = fill (InSecond f a) b"
    and fill_test: "SIf a b c = fill (InTest b c) a"
  by (simp_all add: fun_eq_iff)

lemma surrounds_evaluating: "surrounds n K \<Longrightarrow> evaluating (K \<rho>)"
  by (simp add: surrounds_def)

lemma surrounds_agree: "surrounds n K \<Longrightarrow> agree n l r \<Longrightarrow> K r = K l"
  unfolding surrounds_def by (blast intro: withinD)

lemma surroundsI: "(\<And>l r. agree n l r \<Longrightarrow> K r = K l) \<Longrightarrow> (\<And>\<rho>. evaluating (K \<rho>)) \<Longrightarrow> surrounds n K"
  unfolding surrounds_def by (blast intro: withinI)

lemma surrounds_more: "surrounds m K \<Longrightarrow> m \<le> n \<Longrightarrow> surrounds n K"
  unfolding surrounds_def by (blast intro: within_more)

lemma surrounds_hole: "surrounds 0 Hole"
  by (rule surroundsI) (simp_all add: evaluating_hole)

lemma surrounds_nested:
  assumes "surrounds n K" and "surrounds n L"
  shows "surrounds n (Nested K L)"
proof (rule surroundsI)
  show "Nested K L r = Nested K L l" if "agree n l r" for l r
    using assms [THEN surrounds_agree, OF that] by simp
  show "evaluating (Nested K L \<rho>)" for \<rho>
    unfolding Nested_def by (rule evaluating_nested) (fact assms [THEN surrounds_evaluating])+
qed

lemma surrounds_frames:
  shows surrounds_function: "fits 0 n b \<Longrightarrow> surrounds n (InFunction b)"
    and surrounds_argument: "fits 0 n a \<Longrightarrow> amounts a p \<Longrightarrow> surrounds n (InArgument a)"
    and surrounds_first: "fits 0 n b \<Longrightarrow> surrounds n (InFirst f b)"
    and surrounds_second: "fits 0 n a \<Longrightarrow> amounts a p \<Longrightarrow> surrounds n (InSecond f a)"
    and surrounds_test: "fits 0 n b \<Longrightarrow> fits 0 n c \<Longrightarrow> surrounds n (InTest b c)"
  by (rule surroundsI, (drule (1) fits_agree)+, simp, simp add: evaluating_contexts amounts_value)+

lemma fill_within:
  assumes "a = fill K s" and "surrounds n K" and "fits 0 n s"
  shows "within n a"
  by (rule withinI)
    (frule surrounds_agree [OF assms(2)], drule fits_agree [OF assms(3)], simp add: assms(1))

lemma fill_call:
  assumes "a = fill K (SApp (SLam e) v)" and "surrounds n K" and "amounts v p"
    and "ssubst 0 v e = e'"
  shows "steps a (fill K e')"
  unfolding steps_def assms(1) assms(4) [symmetric] fill_def
  by (rule allI, rule advance_under [OF surrounds_evaluating [OF assms(2)]])
    (simp add: amounts_value [OF assms(3)])

ML_file \<open>ml/cursors.ML\<close>

end
