section \<open>Proving and using sequents\<close>

theory Certify_Sequents
  imports Certify_Naming
begin

context
  includes symbolic_syntax
begin

subsection \<open>Induction on the index, and on a measure\<close>

theorem loop_induction:
  assumes "stable n \<Gamma>" and step: "Both \<Gamma> (Later (Always n F)) \<tturnstile> F"
  shows "\<Gamma> \<tturnstile> Always n F"
proof (rule entailsI)
  fix k l r assume "\<Gamma> k l r"
  have "F j l' r'" if "j \<le> k" "agree n l l'" "agree n r r'" "world j l' r'" for j l' r'
    using that
  proof (induction j arbitrary: l' r' rule: less_induct)
    case (less j)
    from \<open>stable n \<Gamma>\<close> \<open>\<Gamma> k l r\<close> less.prems(1-3) have "\<Gamma> j l' r'" by (rule stableD)
    moreover have "Always n F i l' r'" if "i < j" for i
      unfolding Always_def
      by (intro allI impI less.IH)
        (use that less.prems in \<open>auto intro: agree_trans [of n l l'] agree_trans [of n r r']\<close>)
    ultimately show ?case using entailsD [OF step \<open>world j l' r'\<close>] by simp
  qed
  then show "Always n F k l r" by (simp add: Always_def)
qed

theorem measure_induction:
  assumes step: "Both Truth (Smaller M F) \<tturnstile> F"
  shows "Truth \<tturnstile> F"
proof -
  have "\<forall>k l r. numbers r = x \<longrightarrow> world k l r \<longrightarrow> F k l r" for x
    using wf_measures [of M]
  proof (induction x rule: wf_induct_rule)
    case (less x)
    then have "Smaller M F k l r" if "numbers r = x" for k l r
      using that unfolding Smaller_def by blast
    with entailsD [OF step] show ?case by simp
  qed
  then show ?thesis unfolding entails_def by blast
qed

subsection \<open>Instances\<close>

lemma use_lemma: "Truth \<tturnstile> F \<Longrightarrow> proper n \<sigma> \<Longrightarrow> \<Gamma> \<tturnstile> Instance \<sigma> F"
  by (simp add: entails_def proper_world)

lemma use_loop: "\<Gamma> \<tturnstile> Always n F \<Longrightarrow> proper n \<sigma> \<Longrightarrow> \<Gamma> \<tturnstile> Instance \<sigma> F"
  by pointwise (simp add: Always_def proper_world proper_agree)

lemma use_induction: "\<Gamma> \<tturnstile> Smaller M F \<Longrightarrow> proper n \<sigma> \<Longrightarrow> \<Gamma> \<tturnstile> Descends \<sigma> M \<Longrightarrow> \<Gamma> \<tturnstile> Instance \<sigma> F"
  by pointwise (simp add: Smaller_def proper_world)

lemma instance_matches: "\<Gamma> \<tturnstile> Matches a b \<Longrightarrow> sinst \<sigma> t = b \<Longrightarrow> \<Gamma> \<tturnstile> Matches a (sinst \<sigma> t)"
  by simp

lemma instance_rules:
  shows instance_given: "\<Gamma> \<tturnstile> Instance \<sigma> (Given F G) \<Longrightarrow> \<Gamma> \<tturnstile> Instance \<sigma> F \<Longrightarrow> \<Gamma> \<tturnstile> Instance \<sigma> G"
    and instance_bound: "pinst \<sigma> p p' \<Longrightarrow> pinst \<sigma> q q' \<Longrightarrow> \<Gamma> \<tturnstile> Bound p' q' \<Longrightarrow>
      \<Gamma> \<tturnstile> Instance \<sigma> (Bound p q)"
    and instance_returns: "\<Gamma> \<tturnstile> Returns a b v \<Longrightarrow> \<Gamma> \<tturnstile> Matches a (sinst \<sigma> a') \<Longrightarrow>
      \<Gamma> \<tturnstile> Matches b (sinst \<sigma> b') \<Longrightarrow> \<Gamma> \<tturnstile> Matches v (sinst \<sigma> v') \<Longrightarrow>
      \<Gamma> \<tturnstile> Instance \<sigma> (Returns a' b' v')"
    and instance_below: "\<Gamma> \<tturnstile> Instance \<sigma> (Below a' b') \<Longrightarrow> \<Gamma> \<tturnstile> Matches a (sinst \<sigma> a') \<Longrightarrow>
      \<Gamma> \<tturnstile> Matches b (sinst \<sigma> b') \<Longrightarrow> \<Gamma> \<tturnstile> Below a b"
    and instance_runs: "\<Gamma> \<tturnstile> Instance \<sigma> (Runs b') \<Longrightarrow> \<Gamma> \<tturnstile> Matches b (sinst \<sigma> b') \<Longrightarrow> \<Gamma> \<tturnstile> Runs b"
  by (pointwise, simp add: pinst_def)+

lemma descends_rules:
  shows descends_here: "pinst \<sigma> p p' \<Longrightarrow> pinst \<sigma> q q' \<Longrightarrow> \<Gamma> \<tturnstile> Bound (POp (+) q (PConst 1)) p \<Longrightarrow>
      \<Gamma> \<tturnstile> Bound (POp (+) (POp (+) p' q) (PConst 1)) (POp (+) p q') \<Longrightarrow>
      \<Gamma> \<tturnstile> Descends \<sigma> (POp (-) p q # M)"
    and descends_there: "pinst \<sigma> p p' \<Longrightarrow> pinst \<sigma> q q' \<Longrightarrow> \<Gamma> \<tturnstile> Bound (POp (+) p' q) (POp (+) p q') \<Longrightarrow>
      \<Gamma> \<tturnstile> Descends \<sigma> M \<Longrightarrow> \<Gamma> \<tturnstile> Descends \<sigma> (POp (-) p q # M)"
  by (pointwise, simp add: pinst_def, linarith)+

end

ML_file \<open>ml/symbolic_sequents.ML\<close>
ML_file \<open>ml/symbolic_proofs.ML\<close>

end
