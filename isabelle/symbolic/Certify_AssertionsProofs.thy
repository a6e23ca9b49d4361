section \<open>Keeping and finding facts\<close>

theory Certify_AssertionsProofs
  imports Certify_Assertions Certify_UnknownsProofs
begin

lemma entailsI: "(\<And>k l r. world k l r \<Longrightarrow> \<Gamma> k l r \<Longrightarrow> F k l r) \<Longrightarrow> entails \<Gamma> F"
  and entailsD: "entails \<Gamma> F \<Longrightarrow> world k l r \<Longrightarrow> \<Gamma> k l r \<Longrightarrow> F k l r"
  by (simp_all add: entails_def)

lemma stableI:
  "(\<And>k l r j l' r'. F k l r \<Longrightarrow> j \<le> k \<Longrightarrow> agree n l l' \<Longrightarrow> agree n r r' \<Longrightarrow> F j l' r') \<Longrightarrow> stable n F"
  and stableD: "stable n F \<Longrightarrow> F k l r \<Longrightarrow> j \<le> k \<Longrightarrow> agree n l l' \<Longrightarrow> agree n r r' \<Longrightarrow> F j l' r'"
  unfolding stable_def by blast+

text \<open>Most rules hold at each index and pair of valuations by themselves.\<close>

method_setup pointwise = \<open>Scan.succeed (fn ctxt => SIMPLE_METHOD' (
  resolve_tac ctxt @{thms entailsI}
  THEN' REPEAT_DETERM o (dresolve_tac ctxt @{thms entailsD} THEN' assume_tac ctxt THEN' assume_tac ctxt)))\<close>
  \<open>turns entailments from one context into facts about one world\<close>

context
  includes symbolic_syntax
begin

lemma entails_rules:
  shows entails_earlier: "Both \<Gamma> F \<tturnstile> \<Gamma>"
    and entails_latest: "Both \<Gamma> F \<tturnstile> F"
    and entails_trans: "\<Gamma> \<tturnstile> \<Delta> \<Longrightarrow> \<Delta> \<tturnstile> F \<Longrightarrow> \<Gamma> \<tturnstile> F"
    and entails_given: "Both \<Gamma> F \<tturnstile> G \<Longrightarrow> \<Gamma> \<tturnstile> Given F G"
    and entails_both: "\<Gamma> \<tturnstile> F \<Longrightarrow> \<Gamma> \<tturnstile> G \<Longrightarrow> \<Gamma> \<tturnstile> Both F G"
    and entails_later: "\<Gamma> \<tturnstile> Later F \<Longrightarrow> \<Gamma> \<tturnstile> Later G \<Longrightarrow> \<Gamma> \<tturnstile> Later (Both F G)"
    and entails_absurd: "\<Gamma> \<tturnstile> Absurd \<Longrightarrow> \<Gamma> \<tturnstile> G"
  by (simp_all add: entails_def)

lemma stable_later_self: "stable n \<Gamma> \<Longrightarrow> \<Gamma> \<tturnstile> Later \<Gamma>"
  by (rule entailsI) (simp, intro allI impI, erule (1) stableD, simp_all)

subsection \<open>Stability\<close>

lemma stable_more: "stable m F \<Longrightarrow> m \<le> n \<Longrightarrow> stable n F"
  by (rule stableI) (erule (2) stableD; erule (1) agree_fewer)

lemma stable_truth: "stable 0 Truth"
  by (simp add: stable_def)

lemma stable_both: "stable n \<Gamma> \<Longrightarrow> stable n F \<Longrightarrow> stable n (Both \<Gamma> F)"
  unfolding stable_def Both_def by blast

lemma stable_later: "stable n F \<Longrightarrow> stable n (Later F)"
  by (rule stableI) (simp, blast intro: less_le_trans stableD [OF _ _ order_refl, of n F])

lemma stable_bound:
  assumes "within n p" and "within n q"
  shows "stable n (Bound p q)"
proof (rule stableI)
  fix k l r j l' r' assume "Bound p q k l r" and "agree n r r'"
  with assms [THEN withinD, OF agree_numbers, of r r'] show "Bound p q j l' r'" by simp
qed

lemma stable_returns:
  assumes "fits 0 n a" and "fits 0 n b" and "fits 0 n v"
  shows "stable n (Returns a b v)"
proof (rule stableI)
  fix k l r j l' r' assume "Returns a b v k l r" and "agree n l l'" "agree n r r'"
  with assms [THEN fits_agree, of l l'] assms [THEN fits_agree, of r r']
  show "Returns a b v j l' r'" by simp
qed

lemma stable_kinds:
  assumes "computes (+) i 1 m" and "m \<le> n"
  shows stable_number: "stable n (Matches (SUnknown i) (SPoly (PAtom i)))"
    and stable_callable: "stable n (Callable (SUnknown i))"
proof -
  from assms have "i < n" by (simp add: computes_def)
  then show "stable n (Matches (SUnknown i) (SPoly (PAtom i)))" "stable n (Callable (SUnknown i))"
    by (auto intro!: stableI simp: agree_def numbers_def)
qed

lemma stable_below:
  assumes "within n a" and "within n b"
  shows "stable n (Below a b)"
  by (rule stableI)
    (drule withinD [OF assms(1)], drule withinD [OF assms(2)], simp add: below_down)

lemma stable_runs:
  assumes "within n b"
  shows "stable n (Runs b)"
proof (rule stableI)
  fix k l r j l' r' assume "Runs b k l r" "j \<le> k" "agree n r r'"
  with withinD [OF assms, of r r'] show "Runs b j l' r'" by (simp add: runs_down)
qed

lemma stable_always: "m \<le> n \<Longrightarrow> stable n (Always m F)"
  by (rule stable_more [of m], rule stableI) (unfold Always_def, blast intro: agree_trans le_trans)

lemma stable_smaller:
  assumes "measured n M"
  shows "stable n (Smaller M F)"
proof (rule stableI)
  fix k l r j l' r' assume "Smaller M F k l r" and "agree n r r'"
  with assms agree_numbers [of n r r'] show "Smaller M F j l' r'"
    unfolding Smaller_def measured_def by blast
qed

lemma measured_none: "measured n []"
  by (simp add: measured_def)

lemma measured_more:
  assumes "within n p" and "within n q" and "measured n M"
  shows "measured n (POp (-) p q # M)"
  unfolding measured_def
proof (intro allI impI)
  fix x y z :: "nat \<Rightarrow> nat" assume "agree n x y"
  with assms(3) have "(z, y) \<in> measures M \<longleftrightarrow> (z, x) \<in> measures M" unfolding measured_def by blast
  with assms(1,2) [THEN withinD, OF \<open>agree n x y\<close>]
  show "(z, y) \<in> measures (POp (-) p q # M) \<longleftrightarrow> (z, x) \<in> measures (POp (-) p q # M)" by simp
qed

subsection \<open>Mirrored facts\<close>

lemma stable_mirror: "stable n (Mirror n \<Gamma>)"
  by (rule stableI) (unfold Mirror_def, blast intro: agree_trans)

lemma mirror_fact:
  assumes "\<Gamma> \<tturnstile> Reflected F" and "stable n F"
  shows "Mirror n \<Gamma> \<tturnstile> F"
proof (rule entailsI)
  fix k l r assume "Mirror n \<Gamma> k l r"
  then obtain j l' r' where "world j l' r'" "\<Gamma> j l' r'" and same: "agree n r' l" "agree n r' r"
    unfolding Mirror_def by blast
  with entailsD [OF assms(1)] have "F k r' r'" by simp
  from assms(2) this order_refl same show "F k l r" by (rule stableD)
qed

lemma reflected_rules:
  shows reflected_bound: "\<Gamma> \<tturnstile> Bound p q \<Longrightarrow> \<Gamma> \<tturnstile> Reflected (Bound p q)"
    and reflected_returns: "\<Gamma> \<tturnstile> Returns a b v \<Longrightarrow> \<Gamma> \<tturnstile> Reflected (Returns b b v)"
    and reflected_matches: "\<Gamma> \<tturnstile> Matches a b \<Longrightarrow> \<Gamma> \<tturnstile> Reflected (Matches a b)"
    and reflected_callable: "\<Gamma> \<tturnstile> Callable a \<Longrightarrow> \<Gamma> \<tturnstile> Reflected (Callable a)"
    and reflected_smaller: "\<Gamma> \<tturnstile> Smaller M F \<Longrightarrow> \<Gamma> \<tturnstile> Reflected (Smaller M F)"
  by (pointwise, simp add: Smaller_def)+

subsection \<open>Kinds and matching\<close>

lemma callable_lam: "\<Gamma> \<tturnstile> Callable (SLam a)"
  and matches_refl: "\<Gamma> \<tturnstile> Matches a a"
  by (simp_all add: entails_def)

lemma kind_cases:
  assumes "\<Gamma> \<tturnstile> Given (Matches (SUnknown i) (SPoly (PAtom i))) G"
    and "\<Gamma> \<tturnstile> Given (Callable (SUnknown i)) G"
  shows "\<Gamma> \<tturnstile> G"
  using assms by pointwise (erule same_kind_cases [OF world_kind, of _ _ _ i]; simp add: numbers_def)

lemma matches_rules:
  shows matches_lam: "\<Gamma> \<tturnstile> Matches a a' \<Longrightarrow> \<Gamma> \<tturnstile> Matches (SLam a) (SLam a')"
    and matches_app: "\<Gamma> \<tturnstile> Matches a a' \<Longrightarrow> \<Gamma> \<tturnstile> Matches b b' \<Longrightarrow> \<Gamma> \<tturnstile> Matches (SApp a b) (SApp a' b')"
    and matches_prim: "\<Gamma> \<tturnstile> Matches a a' \<Longrightarrow> \<Gamma> \<tturnstile> Matches b b' \<Longrightarrow>
      \<Gamma> \<tturnstile> Matches (SPrim f a b) (SPrim f a' b')"
    and matches_if: "\<Gamma> \<tturnstile> Matches a a' \<Longrightarrow> \<Gamma> \<tturnstile> Matches b b' \<Longrightarrow> \<Gamma> \<tturnstile> Matches c c' \<Longrightarrow>
      \<Gamma> \<tturnstile> Matches (SIf a b c) (SIf a' b' c')"
    and matches_number: "\<Gamma> \<tturnstile> Matches a (SPoly p) \<Longrightarrow> \<Gamma> \<tturnstile> Matches b (SPoly p) \<Longrightarrow> \<Gamma> \<tturnstile> Matches a b"
    and matches_numbers: "\<Gamma> \<tturnstile> Matches a (SPoly p) \<Longrightarrow> \<Gamma> \<tturnstile> Matches b (SPoly q) \<Longrightarrow>
      \<Gamma> \<tturnstile> Bound p q \<Longrightarrow> \<Gamma> \<tturnstile> Bound q p \<Longrightarrow> \<Gamma> \<tturnstile> Matches a b"
  by (pointwise, drule world_numbers, simp)+

end

ML_file \<open>ml/hypotheses.ML\<close>
ML_file \<open>ml/knowledge.ML\<close>

end
