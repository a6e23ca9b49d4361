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

lemma reduce_takes: "reduce e e' \<Longrightarrow> takes e k r \<longleftrightarrow> (\<exists>j. k = Suc j \<and> takes e' j r)"
proof (induction arbitrary: k r rule: reduce.induct)
  case (beta v x e)
  then show ?case by (auto simp: takes_iff takes_value)
qed (simp add: takes_iff ex_simps(1,2) [symmetric] del: ex_simps split del: if_split; blast)+

lemma multi_step_takes: "e \<longrightarrow>* e' \<Longrightarrow> takes e k r \<Longrightarrow> \<exists>j \<le> k. takes e' j r"
  by (induction arbitrary: k rule: multi_step.induct) (auto simp: reduce_takes intro: le_SucI)

lemma takes_of_value: "e \<longrightarrow>* v \<Longrightarrow> isval v \<Longrightarrow> \<exists>k. takes e k v"
  by (induction rule: multi_step.induct) (auto simp: reduce_takes takes_value)

text \<open>\<open>needs e s\<close> says that a path through strict children leads from \<open>e\<close> to \<open>s\<close>.\<close>

inductive needs :: "exp \<Rightarrow> exp \<Rightarrow> bool" where
  "needs s s"
| "needs a s \<Longrightarrow> needs (EApp a b) s"
| "needs b s \<Longrightarrow> needs (EApp a b) s"
| "needs a s \<Longrightarrow> needs (EPrim f a b) s"
| "needs b s \<Longrightarrow> needs (EPrim f a b) s"
| "needs a s \<Longrightarrow> needs (EIf a b c) s"

lemma needs_takes: "needs e s \<Longrightarrow> takes e k r \<Longrightarrow> \<exists>j v. j \<le> k \<and> takes s j v"
  by (induction arbitrary: k r rule: needs.induct)
    (blast, (simp only: takes_iff, elim exE conjE, hypsubst,
      meson le_SucI trans_le_add1 trans_le_add2)+)

definition valueless :: "exp \<Rightarrow> bool" where
  "valueless e \<longleftrightarrow> (\<forall>k r. \<not> takes e k r)"

lemma valueless_faulty:
  "valueless (EApp (ENat n) b)"
  "valueless (EPrim f (ELam x e) b)"
  "valueless (EPrim f a (ELam x e))"
  "valueless (EIf (ELam x e) b c)"
  by (simp_all add: valueless_def takes_iff)

lemma valueless_cycle:
  assumes "reduces s e" and "needs e s"
  shows "valueless s"
proof -
  have "\<not> takes s k r" for k r
  proof (induction k arbitrary: r rule: less_induct)
    case (less k)
    from assms(1) obtain m where first: "reduce s m" and rest: "m \<longrightarrow>* e"
      unfolding reduces_def by blast
    show ?case
    proof
      assume "takes s k r"
      then obtain j where "k = Suc j" "takes m j r"
        using reduce_takes [OF first] by blast
      then obtain i where "i < k" "takes e i r"
        using multi_step_takes [OF rest] le_imp_less_Suc by blast
      then show False
        using needs_takes [OF assms(2)] less le_less_trans by blast
    qed
  qed
  then show ?thesis by (simp add: valueless_def)
qed

theorem valueless_empty:
  assumes "FV e = {}" and "e \<longrightarrow>* e'" and "needs e' s" and "valueless s"
  shows "E e [] = {}"
proof (rule ccontr)
  assume "E e [] \<noteq> {}"
  then obtain w where "eval [] e w"
    using denot_terminates by blast
  then obtain v where "e \<longrightarrow>* v" "isval v"
    using sound_wrt_small_step assms(1) by meson
  with assms(2-4) show False
    by (meson multi_step_takes needs_takes takes_of_value valueless_def)
qed

subsection \<open>Stuck terms\<close>

lemma stuck_rules:
  "stuck (ENat n)"
  "stuck (ELam x a)"
  "stuck a \<Longrightarrow> stuck b \<Longrightarrow> \<not> is_lambda a \<Longrightarrow> stuck (EApp a b)"
  "stuck a \<Longrightarrow> stuck b \<Longrightarrow> \<not> isval b \<Longrightarrow> stuck (EApp a b)"
  "stuck a \<Longrightarrow> stuck b \<Longrightarrow> \<not> is_number a \<Longrightarrow> stuck (EPrim f a b)"
  "stuck a \<Longrightarrow> stuck b \<Longrightarrow> \<not> is_number b \<Longrightarrow> stuck (EPrim f a b)"
  "stuck a \<Longrightarrow> \<not> is_number a \<Longrightarrow> stuck (EIf a b c)"
  unfolding is_lambda_def is_number_def by (auto elim: reduce.cases)

lemma goes_wrongI: "e \<longrightarrow>* s \<Longrightarrow> stuck s \<Longrightarrow> \<not> isval s \<Longrightarrow> goes_wrong e"
  unfolding goes_wrong_def by blast

ML_file \<open>ml/no_value.ML\<close>

end
