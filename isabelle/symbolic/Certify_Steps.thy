section \<open>The rules that evaluate a side\<close>

theory Certify_Steps
  imports Certify_Refutations Certify_Cursors
begin

context
  includes symbolic_syntax
begin

subsection \<open>Replacing a subterm\<close>

lemma leads_rules:
  shows leads_by_call: "steps a b \<Longrightarrow> \<Gamma> \<tturnstile> Leads False a b"
    and leads_by_left: "\<Gamma> \<tturnstile> Matches s a \<Longrightarrow> \<Gamma> \<tturnstile> Returns a b v \<Longrightarrow> \<Gamma> \<tturnstile> Leads True s v"
    and leads_by_right: "\<Gamma> \<tturnstile> Matches s b \<Longrightarrow> \<Gamma> \<tturnstile> Returns a b v \<Longrightarrow> \<Gamma> \<tturnstile> Leads False s v"
    and leads_to_then: "\<Gamma> \<tturnstile> Matches c (SPoly p) \<Longrightarrow> \<Gamma> \<tturnstile> Bound (PConst 1) p \<Longrightarrow>
      \<Gamma> \<tturnstile> Leads side (SIf c a b) a"
    and leads_to_else: "\<Gamma> \<tturnstile> Matches c (SPoly p) \<Longrightarrow> \<Gamma> \<tturnstile> Bound p (PConst 0) \<Longrightarrow>
      \<Gamma> \<tturnstile> Leads side (SIf c a b) b"
  by (pointwise, drule world_numbers, simp add: steps_def leads_one gives_leads)+

lemma leads_inside:
  "a = fill K s \<Longrightarrow> surrounds n K \<Longrightarrow> \<Gamma> \<tturnstile> Leads side s v \<Longrightarrow> \<Gamma> \<tturnstile> Leads side a (fill K v)"
  by pointwise (simp add: leads_under surrounds_evaluating split: if_splits)

lemma goal_leads:
  shows left_leads: "\<Gamma> \<tturnstile> Leads True a a' \<Longrightarrow> \<Gamma> \<tturnstile> Below a' b \<Longrightarrow> \<Gamma> \<tturnstile> Below a b"
    and right_leads: "\<Gamma> \<tturnstile> Leads False b b' \<Longrightarrow> \<Gamma> \<tturnstile> Below a b' \<Longrightarrow> \<Gamma> \<tturnstile> Below a b"
    and runs_leads: "\<Gamma> \<tturnstile> Leads False b b' \<Longrightarrow> \<Gamma> \<tturnstile> Runs b' \<Longrightarrow> \<Gamma> \<tturnstile> Runs b"
  by (pointwise, simp, erule (1) below_left below_right leads_runs)+

lemma goal_equal:
  shows below_equal: "a = a' \<Longrightarrow> b = b' \<Longrightarrow> \<Gamma> \<tturnstile> Below a' b' \<Longrightarrow> \<Gamma> \<tturnstile> Below a b"
    and runs_equal: "b = b' \<Longrightarrow> \<Gamma> \<tturnstile> Runs b' \<Longrightarrow> \<Gamma> \<tturnstile> Runs b"
  by simp_all

lemma is_goal_rules:
  shows is_goal_below: "is_goal (Below a b)" and is_goal_runs: "is_goal (Runs b)"
  by (simp_all add: is_goal_def)

subsection \<open>Progress\<close>

lemma entails_later_then: "\<Gamma> \<tturnstile> Later \<Delta> \<Longrightarrow> \<Delta> \<tturnstile> G \<Longrightarrow> \<Gamma> \<tturnstile> Later G"
  by (rule entailsI, drule (2) entailsD) (auto elim!: entailsD world_down)

lemma left_progress: "steps a a' \<Longrightarrow> \<Gamma> \<tturnstile> Later \<Delta> \<Longrightarrow> \<Delta> \<tturnstile> Below a' b \<Longrightarrow> \<Gamma> \<tturnstile> Below a b"
  by (drule (1) entails_later_then, thin_tac "\<Delta> \<tturnstile> _", pointwise)
    (simp add: steps_def, rule below_later, erule spec, simp)

lemma runs_progress: "steps b b' \<Longrightarrow> \<Gamma> \<tturnstile> Later \<Delta> \<Longrightarrow> \<Delta> \<tturnstile> Runs b' \<Longrightarrow> \<Gamma> \<tturnstile> Runs b"
proof -
  assume "steps b b'" "\<Gamma> \<tturnstile> Later \<Delta>" "\<Delta> \<tturnstile> Runs b'"
  then have "Later (Runs b') k l r \<Longrightarrow> Runs b k l r" for k l r
    by (cases k) (simp_all add: steps_def)
  with entails_later_then [OF \<open>\<Gamma> \<tturnstile> Later \<Delta>\<close> \<open>\<Delta> \<tturnstile> Runs b'\<close>] show ?thesis
    unfolding entails_def by blast
qed

subsection \<open>Operators\<close>

lemma returns_computed:
  "POp f p q = x \<Longrightarrow> \<Gamma> \<tturnstile> Returns (SPrim f (SPoly p) (SPoly q)) (SPrim f (SPoly p) (SPoly q)) (SPoly x)"
  by (hypsubst, simp add: entails_def gives_step gives_value)

lemma define_result:
  assumes "stable n \<Gamma>" and "stable n G" and "within n p" and "within n q"
    and "\<Gamma> \<tturnstile> Given (Returns (SPrim f (SPoly p) (SPoly q)) (SPrim f (SPoly p) (SPoly q))
      (SPoly (PAtom n))) G"
  shows "\<Gamma> \<tturnstile> G"
proof (rule entailsI)
  fix k l r assume "world k l r" and "\<Gamma> k l r"
  let ?x = "NNat (f (p (numbers r)) (q (numbers r)))"
  have "related k ?x ?x" by (simp add: related_def alike_def below_refl)
  with \<open>world k l r\<close> order_refl obtain l' r'
    where "world k l' r'" and same: "agree n l l'" "agree n r r'" and "content (r' n) = ?x"
    by (rule world_extend)
  from \<open>stable n \<Gamma>\<close> \<open>\<Gamma> k l r\<close> order_refl same have "\<Gamma> k l' r'" by (rule stableD)
  note rest = entailsD [OF assms(5) \<open>world k l' r'\<close> this]
  from \<open>content (r' n) = ?x\<close> assms(3,4) [THEN withinD, OF agree_numbers, OF same(2)]
  have "numbers r' n = f (p (numbers r')) (q (numbers r'))" by (simp add: numbers_def [of r' n])
  with rest world_numbers [OF \<open>world k l' r'\<close>] have "G k l' r'"
    by (simp add: gives_step gives_value)
  from \<open>stable n G\<close> this order_refl show "G k l r"
    by (rule stableD) (use same in \<open>simp_all add: agree_def\<close>)
qed

subsection \<open>Sides without a value\<close>

lemma stuck_redexes:
  shows stuck_call: "\<Gamma> \<tturnstile> Matches a (SPoly p) \<Longrightarrow> amounts b q \<Longrightarrow> \<Gamma> \<tturnstile> Stuck (SApp a b)"
    and stuck_first: "\<Gamma> \<tturnstile> Callable a \<Longrightarrow> amounts b q \<Longrightarrow> \<Gamma> \<tturnstile> Stuck (SPrim f a b)"
    and stuck_second: "\<Gamma> \<tturnstile> Callable b \<Longrightarrow> amounts a q \<Longrightarrow> \<Gamma> \<tturnstile> Stuck (SPrim f a b)"
    and stuck_test: "\<Gamma> \<tturnstile> Callable a \<Longrightarrow> \<Gamma> \<tturnstile> Stuck (SIf a b c)"
  by (pointwise, drule (1) amounts_kind, erule same_kind_cases; clarsimp)+ (pointwise, clarsimp)

lemma end_stuck:
  assumes "a = fill K s" and "surrounds n K" and "\<Gamma> \<tturnstile> Stuck s"
  shows "\<Gamma> \<tturnstile> Below a b"
  using assms(3) surrounds_evaluating [OF assms(2)]
  by (simp add: entails_def assms(1) below_stuck evaluating_def)

lemma focus_below:
  assumes "a = fill K s" and "surrounds n K" and "\<Gamma> \<tturnstile> Below s SBottom"
  shows "\<Gamma> \<tturnstile> Below a b"
  using assms(3)
  by pointwise
    (simp add: assms(1), erule below_bind [OF surrounds_evaluating [OF assms(2)]],
      simp add: gives_stuck)

lemma focus_runs: "b = fill K s \<Longrightarrow> surrounds n K \<Longrightarrow> \<Gamma> \<tturnstile> Runs s \<Longrightarrow> \<Gamma> \<tturnstile> Runs b"
  by pointwise (simp add: runs_under surrounds_evaluating)

end

ML_file \<open>ml/goals.ML\<close>
ML_file \<open>ml/paths.ML\<close>
ML_file \<open>ml/symbolic_evaluation.ML\<close>

end
