section \<open>Programs without a value\<close>

theory Certify_NoValue
  imports Certify_Scripts
begin

text \<open>
  \<open>takes e n v\<close> says that \<open>e\<close> evaluates to \<open>v\<close> in \<open>n\<close> steps. The AFP's reduction may step either
  operand, but every step lowers this count. So a term that reduces to one that needs the value of
  the term itself has no value.
\<close>

inductive takes :: "exp \<Rightarrow> nat \<Rightarrow> exp \<Rightarrow> bool" where
  takes_nat: "takes (ENat n) 0 (ENat n)"
| takes_lam: "takes (ELam x e) 0 (ELam x e)"
| takes_app: "takes a i (ELam x e) \<Longrightarrow> takes b j v \<Longrightarrow> FV v = {} \<Longrightarrow> takes (subst x v e) k r \<Longrightarrow>
    takes (EApp a b) (Suc (i + j + k)) r"
| takes_prim: "takes a i (ENat m) \<Longrightarrow> takes b j (ENat n) \<Longrightarrow>
    takes (EPrim f a b) (Suc (i + j)) (ENat (f m n))"
| takes_if: "takes a i (ENat n) \<Longrightarrow> takes (if n = 0 then c else b) j r \<Longrightarrow>
    takes (EIf a b c) (Suc (i + j)) r"

inductive_simps takes_iff:
  "takes (ENat n) k r" "takes (ELam x e) k r" "takes (EApp a b) k r"
  "takes (EPrim f a b) k r" "takes (EIf a b c) k r"

lemma takes_value: "isval v \<Longrightarrow> takes v k r \<longleftrightarrow> k = 0 \<and> r = v"
  by (cases v) (auto simp: takes_iff)

lemma pull_ex: "(\<exists>x. P x) \<and> Q \<longleftrightarrow> (\<exists>x. P x \<and> Q)" "Q \<and> (\<exists>x. P x) \<longleftrightarrow> (\<exists>x. Q \<and> P x)"
  by simp_all

lemma reduce_takes: "reduce e e' \<Longrightarrow> takes e k r \<longleftrightarrow> (\<exists>j. k = Suc j \<and> takes e' j r)"
proof (induction arbitrary: k r rule: reduce.induct)
  case (beta v x e)
  then show ?case by (auto simp: takes_iff takes_value)
qed (simp add: takes_iff pull_ex del: ex_simps split del: if_split; blast)+

lemma multi_step_takes: "e \<longrightarrow>* e' \<Longrightarrow> takes e k r \<Longrightarrow> \<exists>j \<le> k. takes e' j r"
  by (induction arbitrary: k rule: multi_step.induct) (auto simp: reduce_takes intro: le_SucI)

lemma takes_of_value: "e \<longrightarrow>* v \<Longrightarrow> isval v \<Longrightarrow> \<exists>k. takes e k v"
  by (induction rule: multi_step.induct) (auto simp: reduce_takes takes_value)

text \<open>\<open>needs e s\<close> says that a path through strict children leads from \<open>e\<close> to \<open>s\<close>.\<close>

inductive needs :: "exp \<Rightarrow> exp \<Rightarrow> bool" where
  needs_itself: "needs s s"
| needs_function: "needs a s \<Longrightarrow> needs (EApp a b) s"
| needs_argument: "needs b s \<Longrightarrow> needs (EApp a b) s"
| needs_left: "needs a s \<Longrightarrow> needs (EPrim f a b) s"
| needs_right: "needs b s \<Longrightarrow> needs (EPrim f a b) s"
| needs_condition: "needs a s \<Longrightarrow> needs (EIf a b c) s"

lemma needs_takes: "needs e s \<Longrightarrow> takes e k r \<Longrightarrow> \<exists>j v. j \<le> k \<and> takes s j v"
proof -
  have later: "\<exists>j v. j \<le> k \<and> takes s j v" if "\<exists>j v. j \<le> i \<and> takes s j v" and "i \<le> k" for i k s
    using that by (elim exE conjE, intro exI conjI) (erule (1) le_trans, assumption)
  show "needs e s \<Longrightarrow> takes e k r \<Longrightarrow> \<exists>j v. j \<le> k \<and> takes s j v"
  proof (induction arbitrary: k r rule: needs.induct)
    case (needs_itself s)
    then show ?case by (intro exI conjI) (rule order_refl)
  qed (simp only: takes_iff, elim exE conjE, rule later, assumption, simp)+
qed

definition valueless :: "exp \<Rightarrow> bool" where
  "valueless e \<longleftrightarrow> (\<forall>k r. \<not> takes e k r)"

lemma valueless_faulty:
  shows valueless_number_applied: "valueless (EApp (ENat n) b)"
    and valueless_lambda_left: "valueless (EPrim f (ELam x e) b)"
    and valueless_lambda_right: "valueless (EPrim f a (ELam x e))"
    and valueless_lambda_condition: "valueless (EIf (ELam x e) b c)"
  by (simp_all add: valueless_def takes_iff)

lemma valueless_cycle:
  assumes "reduces s e" and "needs e s"
  shows "valueless s"
proof -
  have "\<not> takes s k r" for k r
  proof (induction k arbitrary: r rule: less_induct)
    case (less k)
    from assms(1) obtain m where first: "reduce s m" and rest: "m \<longrightarrow>* e"
      unfolding reduces_def by (elim exE conjE)
    show ?case
    proof
      assume "takes s k r"
      then obtain j where "k = Suc j" and "takes m j r"
        unfolding reduce_takes [OF first] by (elim exE conjE)
      from multi_step_takes [OF rest \<open>takes m j r\<close>] obtain i where "i \<le> j" and "takes e i r"
        by (elim exE conjE)
      from needs_takes [OF assms(2) \<open>takes e i r\<close>] obtain l v where "l \<le> i" and "takes s l v"
        by (elim exE conjE)
      with \<open>k = Suc j\<close> \<open>i \<le> j\<close> less [of l v] show False by simp
    qed
  qed
  then show ?thesis by (simp add: valueless_def)
qed

theorem valueless_empty:
  assumes "FV e = {}" and "e \<longrightarrow>* e'" and "needs e' s" and "valueless s"
  shows "E e [] = {}"
proof (rule ccontr)
  assume "E e [] \<noteq> {}"
  then obtain u where "u \<in> E e []" unfolding ex_in_conv [symmetric] ..
  from denot_terminates [OF this genv_nil] obtain w where "eval [] e w"
    by (elim exE conjE)
  from sound_wrt_small_step [OF this assms(1)] obtain v where "e \<longrightarrow>* v" "isval v"
    by (elim exE conjE)
  from takes_of_value [OF this] obtain k where "takes e k v" ..
  from multi_step_takes [OF assms(2) this] obtain j where "takes e' j v"
    by (elim exE conjE)
  from needs_takes [OF assms(3) this] \<open>valueless s\<close> show False
    by (simp add: valueless_def)
qed

subsection \<open>Stuck terms\<close>

lemma stuck_rules:
  shows stuck_nat: "stuck (ENat n)"
    and stuck_lam: "stuck (ELam x a)"
    and stuck_function: "stuck a \<Longrightarrow> stuck b \<Longrightarrow> \<not> is_lambda a \<Longrightarrow> stuck (EApp a b)"
    and stuck_argument: "stuck a \<Longrightarrow> stuck b \<Longrightarrow> \<not> isval b \<Longrightarrow> stuck (EApp a b)"
    and stuck_left: "stuck a \<Longrightarrow> stuck b \<Longrightarrow> \<not> is_number a \<Longrightarrow> stuck (EPrim f a b)"
    and stuck_right: "stuck a \<Longrightarrow> stuck b \<Longrightarrow> \<not> is_number b \<Longrightarrow> stuck (EPrim f a b)"
    and stuck_condition: "stuck a \<Longrightarrow> \<not> is_number a \<Longrightarrow> stuck (EIf a b c)"
  unfolding is_lambda_def is_number_def by (auto elim: reduce.cases)

lemma goes_wrongI: "e \<longrightarrow>* s \<Longrightarrow> stuck s \<Longrightarrow> \<not> isval s \<Longrightarrow> goes_wrong e"
  unfolding goes_wrong_def by (intro exI conjI)

ML_file \<open>ml/no_value.ML\<close>

end
