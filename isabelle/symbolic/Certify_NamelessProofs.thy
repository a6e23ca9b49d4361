section \<open>Evaluation of nameless expressions\<close>

theory Certify_NamelessProofs
  imports Certify_Nameless
begin

lemma nvalue_cases:
  assumes "nvalue v"
  obtains (number) n where "v = NNat n" | (lambda) e where "v = NLam e"
  using assms by (cases v) simp_all

lemma advance_busy: "advance a = Some b \<Longrightarrow> \<not> nvalue a"
  by (cases a) simp_all

subsection \<open>Closed terms\<close>

lemma bounded_mono: "bounded d e \<Longrightarrow> d \<le> d' \<Longrightarrow> bounded d' e"
proof (induction e arbitrary: d d')
  case (NLam e)
  from NLam.IH [of "Suc d" "Suc d'"] NLam.prems show ?case by simp
qed auto

lemma closed_bounded: "bounded 0 e \<Longrightarrow> bounded d e"
  by (erule bounded_mono) simp

lemma nsubst_bounded: "bounded d e \<Longrightarrow> nsubst d v e = e"
  by (induction e arbitrary: d) simp_all

lemma nsubst_closed: "bounded 0 e \<Longrightarrow> nsubst d v e = e"
  by (rule nsubst_bounded [OF closed_bounded])

lemma bounded_nsubst: "bounded (Suc d) e \<Longrightarrow> bounded 0 v \<Longrightarrow> bounded d (nsubst d v e)"
  by (induction e arbitrary: d) (auto elim: closed_bounded)

lemma advance_closed: "advance e = Some e' \<Longrightarrow> bounded 0 e \<Longrightarrow> bounded 0 e'"
proof (induction e arbitrary: e')
  case (NApp a b)
  then show ?case by (auto split: if_splits elim!: nvalue_cases [of a] intro: bounded_nsubst)
next
  case (NPrim f a b)
  then show ?case by (auto split: if_splits elim!: nvalue_cases)
next
  case (NIf c a b)
  then show ?case by (auto split: if_splits elim!: nvalue_cases)
qed simp_all

lemma leads_closed: "leads a b \<Longrightarrow> bounded 0 a \<Longrightarrow> bounded 0 b"
  by (induction rule: leads.induct) (simp_all add: advance_closed)

lemma gives_closed: "gives a v \<Longrightarrow> bounded 0 a \<Longrightarrow> bounded 0 v"
  unfolding gives_def using leads_closed by blast

subsection \<open>Many steps\<close>

lemma leads_one: "advance a = Some b \<Longrightarrow> leads a b"
  by (erule leads_step) (rule leads_refl)

lemma leads_trans: "leads a b \<Longrightarrow> leads b c \<Longrightarrow> leads a c"
  by (induction rule: leads.induct) (auto intro: leads_step)

lemma gives_leads: "gives a v \<Longrightarrow> leads a v"
  and gives_nvalue: "gives a v \<Longrightarrow> nvalue v"
  by (simp_all add: gives_def)

lemma gives_value: "nvalue v \<Longrightarrow> gives v w \<longleftrightarrow> w = v"
  unfolding gives_def by (auto elim: leads.cases dest: advance_busy intro: leads_refl)

lemma gives_step: "advance a = Some b \<Longrightarrow> gives a v \<longleftrightarrow> gives b v"
  unfolding gives_def by (subst leads.simps) (auto dest: advance_busy)

lemma gives_stuck: "\<not> nvalue a \<Longrightarrow> advance a = None \<Longrightarrow> \<not> gives a v"
  unfolding gives_def by (auto elim: leads.cases)

lemma leads_gives: "leads a b \<Longrightarrow> gives a v \<longleftrightarrow> gives b v"
  by (induction rule: leads.induct) (simp_all add: gives_step)

lemma runs_down: "runs k a \<Longrightarrow> j \<le> k \<Longrightarrow> runs j a"
proof (induction j arbitrary: k a)
  case (Suc j)
  then show ?case by (cases k) auto
qed simp

lemma leads_runs: "leads a b \<Longrightarrow> runs k b \<Longrightarrow> runs k a"
proof (induction rule: leads.induct)
  case (leads_step a b c)
  then have "runs (Suc k) a" by simp
  then show ?case by (rule runs_down) simp
qed

lemma leads_endless: "leads a b \<Longrightarrow> \<forall>k. runs k a \<Longrightarrow> runs k b"
proof (induction rule: leads.induct)
  case (leads_step a b c)
  have "runs j b" for j
    using leads_step.prems [rule_format, of "Suc j"] \<open>advance a = Some b\<close> by simp
  with leads_step.IH show ?case by simp
qed simp

subsection \<open>Evaluation contexts\<close>

lemma evaluating_contexts:
  shows evaluating_hole: "evaluating (\<lambda>e. e)"
    and evaluating_function: "evaluating (\<lambda>e. NApp e b)"
    and evaluating_argument: "nvalue a \<Longrightarrow> evaluating (NApp a)"
    and evaluating_first: "evaluating (\<lambda>e. NPrim f e b)"
    and evaluating_second: "nvalue a \<Longrightarrow> evaluating (NPrim f a)"
    and evaluating_test: "evaluating (\<lambda>e. NIf e a b)"
  by (simp_all add: evaluating_def option.map_ident)

lemma evaluating_nested: "evaluating K \<Longrightarrow> evaluating L \<Longrightarrow> evaluating (\<lambda>e. K (L e))"
  by (simp add: evaluating_def option.map_comp comp_def)

lemma advance_under: "evaluating K \<Longrightarrow> advance a = Some b \<Longrightarrow> advance (K a) = Some (K b)"
  by (simp add: evaluating_def advance_busy)

lemma leads_under:
  assumes "evaluating K" and "leads a b"
  shows "leads (K a) (K b)"
  using assms(2) by induction (auto intro: leads.intros advance_under [OF assms(1)])

lemma runs_under:
  assumes "evaluating K" and "runs k a"
  shows "runs k (K a)"
  using assms(2) by (induction k arbitrary: a) (auto simp: advance_under [OF assms(1)])

lemma gives_inside:
  assumes K: "evaluating K" and "gives (K a) v"
  obtains u where "gives a u"
proof -
  have "\<exists>u. gives a u" if "leads e v" "nvalue v" "e = K a" for e
    using that
  proof (induction arbitrary: a rule: leads.induct)
    case (leads_refl e)
    with K have "nvalue a" by (auto simp: evaluating_def)
    then show ?case by (simp add: gives_value)
  next
    case (leads_step e e' v)
    show ?case
    proof (cases "nvalue a")
      case False
      with K leads_step.prems \<open>advance e = Some e'\<close>
      obtain a' where "advance a = Some a'" "e' = K a'"
        by (auto simp: evaluating_def)
      with leads_step.IH \<open>nvalue v\<close> show ?thesis by (simp add: gives_step)
    qed (simp add: gives_value)
  qed
  with assms(2) that show ?thesis unfolding gives_def [of "K a"] by blast
qed

subsection \<open>The order of steps does not matter\<close>

text \<open>A step is either the next one, or it can wait until after that one.\<close>

lemma any_step_waits:
  assumes "any_step a b"
  shows "\<not> nvalue a \<and>
    (advance a = Some b \<or> \<not> nvalue b \<and> rel_option any_step (advance a) (advance b))"
  using assms
proof induction
  case (any_step_next a a')
  then show ?case by (simp add: advance_busy)
next
  case (any_step_function a a' b)
  then show ?case by (cases "advance a"; cases "advance a'") (auto intro: any_step.any_step_function)
next
  case (any_step_argument b b' a)
  then show ?case
    by (cases "advance a"; cases "advance b"; cases "advance b'") (auto intro: any_step.any_step_argument)
next
  case (any_step_first a a' f b)
  then show ?case by (cases "advance a"; cases "advance a'") (auto intro: any_step.any_step_first)
next
  case (any_step_second b b' f a)
  then show ?case
    by (cases "advance a"; cases "advance b"; cases "advance b'") (auto intro: any_step.any_step_second)
next
  case (any_step_test c c' a b)
  then show ?case by (cases "advance c"; cases "advance c'") (auto intro: any_step.any_step_test)
qed

lemma any_step_gives:
  assumes "any_step a b" and "gives b v"
  shows "gives a v"
  using gives_leads [OF assms(2)] gives_nvalue [OF assms(2)] assms(1)
proof (induction arbitrary: a rule: leads.induct)
  case (leads_refl v)
  then have "advance a = Some v" using any_step_waits by blast
  with \<open>nvalue v\<close> show ?case by (simp add: gives_step gives_value)
next
  case (leads_step b b' v)
  from any_step_waits [OF \<open>any_step a b\<close>] \<open>advance b = Some b'\<close>
  consider "advance a = Some b" | a' where "advance a = Some a'" "any_step a' b'"
    by (cases "advance a") auto
  moreover from leads_step have "gives b' v" by (simp add: gives_def)
  ultimately show ?case
    using leads_step.IH \<open>nvalue v\<close> \<open>advance b = Some b'\<close> by cases (simp_all add: gives_step)
qed

lemma any_step_runs: "any_step a b \<Longrightarrow> runs (Suc k) a \<Longrightarrow> runs k b"
proof (induction k arbitrary: a b)
  case (Suc k)
  from Suc.prems obtain a' where a': "advance a = Some a'" "runs (Suc k) a'"
    unfolding runs.simps(2) [of "Suc k"] by blast
  with any_step_waits [OF \<open>any_step a b\<close>]
  consider "b = a'" | b' where "advance b = Some b'" "any_step a' b'"
    by (cases "advance b") auto
  then show ?case
  proof cases
    case (2 b')
    with Suc.IH [OF _ a'(2)] show ?thesis by simp
  qed (simp only: a')
qed simp

end
