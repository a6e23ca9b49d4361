section \<open>The rules of the logical relation\<close>

theory Certify_BelowProofs
  imports Certify_Below Certify_NamelessProofs
begin

lemma same_kind_simps [simp]:
  "same_kind (NNat n) w \<longleftrightarrow> w = NNat n"
  "same_kind v (NNat n) \<longleftrightarrow> v = NNat n"
  "same_kind (NLam a) (NLam b)"
  by (auto simp: same_kind_def)

lemma same_kind_cases:
  assumes "same_kind v w"
  obtains (numbers) n where "v = NNat n" "w = NNat n"
  | (lambdas) a b where "v = NLam a" "w = NLam b"
  using assms unfolding same_kind_def by blast

lemma same_kind_values: "same_kind v w \<Longrightarrow> nvalue v \<and> nvalue w"
  by (erule same_kind_cases) simp_all

lemma same_kind_refl: "nvalue v \<Longrightarrow> same_kind v v"
  by (erule nvalue_cases) simp_all

lemma same_kind_trans: "same_kind u v \<Longrightarrow> same_kind v w \<Longrightarrow> same_kind u w"
  by (auto simp: same_kind_def)

lemma below_down: "below k a b \<Longrightarrow> j \<le> k \<Longrightarrow> below j a b"
proof (induction k)
  case (Suc k)
  then have "below k a b" by (simp add: below_Suc)
  with Suc show ?case by (auto simp: le_Suc_eq)
qed simp

lemma related_down: "related k v w \<Longrightarrow> j \<le> k \<Longrightarrow> related j v w"
  by (auto simp: related_def elim: below_down)

subsection \<open>Introduction and elimination\<close>

lemma belowI [case_names result call step]:
  assumes "0 < k \<Longrightarrow> nvalue a \<Longrightarrow> \<exists>w. gives b w \<and> same_kind a w"
    and "\<And>j e x y. j < k \<Longrightarrow> a = NLam e \<Longrightarrow> related j x y \<Longrightarrow> below j (nsubst 0 x e) (NApp b y)"
    and "\<And>j a'. j < k \<Longrightarrow> advance a = Some a' \<Longrightarrow> below j a' b"
  shows "below k a b"
proof -
  have "j \<le> k \<Longrightarrow> below j a b" for j
    by (induction j) (use assms in \<open>auto simp: below_Suc related_def\<close>)
  then show ?thesis by simp
qed

lemma below_result:
  assumes "below k v b" and "0 < k" and "nvalue v"
  obtains w where "gives b w" "same_kind v w"
  using assms by (cases k) (auto simp: below_Suc)

lemma below_call:
  assumes "below k (NLam e) b" and "j < k" and "related j x y"
  shows "below j (nsubst 0 x e) (NApp b y)"
  using below_down [OF assms(1), of "Suc j"] assms(2,3) by (simp add: below_Suc related_def)

lemma below_next:
  assumes "below k a b" and "j < k" and "advance a = Some a'"
  shows "below j a' b"
  using below_down [OF assms(1), of "Suc j"] assms(2,3) by (simp add: below_Suc)

lemma below_nat: "gives b (NNat n) \<Longrightarrow> below k (NNat n) b"
  by (rule belowI) simp_all

lemma below_stuck: "\<not> nvalue a \<Longrightarrow> advance a = None \<Longrightarrow> below k a b"
  by (rule belowI) simp_all

text \<open>A step on the left pays for one index.\<close>

lemma below_later: "advance a = Some a' \<Longrightarrow> (\<And>j. j < k \<Longrightarrow> below j a' b) \<Longrightarrow> below k a b"
  by (rule belowI) (simp_all add: advance_busy)

lemma below_left: "leads a a' \<Longrightarrow> below k a' b \<Longrightarrow> below k a b"
proof (induction rule: leads.induct)
  case (leads_step a a' c)
  then have "below k a' b" by simp
  then show ?case by (intro below_later [OF \<open>advance a = Some a'\<close>]) (simp add: below_down)
qed

lemma refines_forward: "leads a a' \<Longrightarrow> refines a b \<Longrightarrow> refines a' b"
  unfolding refines_def by (induction rule: leads.induct) (blast intro: below_next)+

lemma refines_gives:
  assumes "refines a b" and "gives a v"
  obtains w where "gives b w" "same_kind v w"
proof (rule below_result)
  show "below 1 v b"
    using refines_forward [OF gives_leads [OF assms(2)] assms(1)] by (simp add: refines_def)
qed (simp_all add: gives_nvalue [OF assms(2)])

subsection \<open>Changing the right side\<close>

text \<open>It may follow any relation that keeps the kind of a result, and survives a call.\<close>

theorem below_simulation:
  assumes "below k a b" and "R b c"
    and keeps: "\<And>b c v. R b c \<Longrightarrow> gives b v \<Longrightarrow> \<exists>w. gives c w \<and> same_kind v w"
    and survives: "\<And>b c y. R b c \<Longrightarrow> bounded 0 y \<Longrightarrow> R (NApp b y) (NApp c y)"
  shows "below k a c"
  using assms(1,2)
proof (induction k arbitrary: a b c rule: less_induct)
  case (less k)
  show ?case
  proof (rule belowI)
    assume "0 < k" "nvalue a"
    with \<open>below k a b\<close> obtain v where "gives b v" "same_kind a v" by (rule below_result)
    with keeps [OF \<open>R b c\<close>] show "\<exists>w. gives c w \<and> same_kind a w"
      by (blast intro: same_kind_trans)
  next
    fix j e x y assume "j < k" "a = NLam e" and xy: "related j x y"
    with \<open>below k a b\<close> have "below j (nsubst 0 x e) (NApp b y)" by (simp add: below_call)
    moreover from xy \<open>R b c\<close> have "R (NApp b y) (NApp c y)"
      by (simp add: survives related_def alike_def)
    ultimately show "below j (nsubst 0 x e) (NApp c y)" by (rule less.IH [OF \<open>j < k\<close>])
  next
    fix j a' assume "j < k" "advance a = Some a'"
    with \<open>below k a b\<close> have "below j a' b" by (rule below_next)
    from \<open>j < k\<close> this \<open>R b c\<close> show "below j a' c" by (rule less.IH)
  qed
qed

lemma below_same_result:
  assumes "below k a b" and "\<forall>v. gives b v \<longrightarrow> gives c v"
  shows "below k a c"
  using assms
proof (rule below_simulation [where R = "\<lambda>b c. \<forall>v. gives b v \<longrightarrow> gives c v"])
  fix b c v assume "\<forall>v. gives b v \<longrightarrow> gives c v" "gives b v"
  then show "\<exists>w. gives c w \<and> same_kind v w" by (blast intro: same_kind_refl gives_nvalue)
next
  fix b c y assume same: "\<forall>v. gives b v \<longrightarrow> gives c v"
  note called = leads_gives [OF leads_under [OF evaluating_function gives_leads]]
  show "\<forall>v. gives (NApp b y) v \<longrightarrow> gives (NApp c y) v"
  proof (intro allI impI)
    fix v assume v: "gives (NApp b y) v"
    then obtain u where "gives b u" by (rule gives_inside [OF evaluating_function])
    with v same called [of b u] called [of c u] show "gives (NApp c y) v" by simp
  qed
qed

lemma below_right: "leads b b' \<Longrightarrow> below k a b' \<Longrightarrow> below k a b"
  and below_right_forward: "leads b b' \<Longrightarrow> below k a b \<Longrightarrow> below k a b'"
  by (erule below_same_result, simp add: leads_gives)+

subsection \<open>Naming a result\<close>

text \<open>To put \<open>K a\<close> below \<open>b\<close>, it is enough to do so for the value of \<open>a\<close>.\<close>

theorem below_bind:
  assumes K: "evaluating K" and "below k a a'"
    and "\<And>j v w. j \<le> k \<Longrightarrow> gives a v \<Longrightarrow> gives a' w \<Longrightarrow> same_kind v w \<Longrightarrow> below j v w \<Longrightarrow>
      below j (K v) b"
  shows "below k (K a) b"
  using assms(2,3)
proof (induction k arbitrary: a rule: less_induct)
  case (less k)
  note rest = less.prems(2)
  consider (trivial) "k = 0" | (finished) "0 < k" "nvalue a"
    | (stuck) "\<not> nvalue a" "advance a = None" | (step) next_a where "advance a = Some next_a"
    by (cases "advance a") auto
  then show ?case
  proof cases
    case finished
    with \<open>below k a a'\<close> obtain w where w: "gives a' w" "same_kind a w" by (rule below_result)
    have "below k a w" using gives_leads [OF w(1)] \<open>below k a a'\<close> by (rule below_right_forward)
    with w \<open>nvalue a\<close> show ?thesis by (intro rest) (simp_all add: gives_value)
  next
    case stuck
    with K show ?thesis by (intro below_stuck) (simp_all add: evaluating_def)
  next
    case step
    show ?thesis
    proof (rule below_later [OF advance_under [OF K step]])
      fix j assume "j < k"
      from this below_next [OF \<open>below k a a'\<close> this step] show "below j (K next_a) b"
        by (rule less.IH) (rule rest, use \<open>j < k\<close> in \<open>simp_all add: gives_step [OF step]\<close>)
    qed
  qed simp
qed

corollary below_bind_both:
  assumes "evaluating K" and "evaluating K'" and "below k a a'"
    and rest: "\<And>j v w. j \<le> k \<Longrightarrow> gives a v \<Longrightarrow> gives a' w \<Longrightarrow> same_kind v w \<Longrightarrow> below j v w \<Longrightarrow>
      below j (K v) (K' w)"
  shows "below k (K a) (K' a')"
  using assms(1,3)
  by (rule below_bind) (rule below_right [OF leads_under [OF assms(2) gives_leads] rest])

end
