section \<open>How a program ends\<close>

theory Certify_Outcomes
  imports Certify_NoValue Certify_Evaluator
begin

subsection \<open>Evaluation\<close>

text \<open>
  Big steps over the AFP's small ones. A call is a lemma of its own, so that it is proved once
  however often the program makes it.
\<close>

lemma evaluation_call: "a \<longrightarrow>* f \<Longrightarrow> b \<longrightarrow>* v \<Longrightarrow> EApp f v \<longrightarrow>* r \<Longrightarrow> EApp a b \<longrightarrow>* r"
  by (meson app_red_cong1 app_red_cong2 multi_step_trans)

lemma evaluation_beta: "is_val v \<Longrightarrow> subst x v e = e' \<Longrightarrow> e' \<longrightarrow>* r \<Longrightarrow> EApp (ELam x e) v \<longrightarrow>* r"
  by (rule ms_cons [OF step_rules(1)])

lemma evaluation_operator:
  "a \<longrightarrow>* ENat m \<Longrightarrow> b \<longrightarrow>* ENat n \<Longrightarrow> computes f m n k \<Longrightarrow> EPrim f a b \<longrightarrow>* ENat k"
  by (meson ms_cons ms_nil multi_step_trans prim_red_cong1 prim_red_cong2 step_rules(2))

lemma evaluation_conditional:
  "a \<longrightarrow>* ENat 0 \<Longrightarrow> c \<longrightarrow>* r \<Longrightarrow> EIf a b c \<longrightarrow>* r"
  "a \<longrightarrow>* ENat n \<Longrightarrow> n \<noteq> 0 \<Longrightarrow> b \<longrightarrow>* r \<Longrightarrow> EIf a b c \<longrightarrow>* r"
  by (meson if_red_cong1 ms_cons multi_step_trans step_rules(3,4))+

subsection \<open>Observations\<close>

lemma run_rules:
  "e \<longrightarrow>* ENat n \<Longrightarrow> run e (ONat n)"
  "e \<longrightarrow>* ELam x a \<Longrightarrow> run e OFun"
  "E e [] = {} \<Longrightarrow> FV e = {} \<Longrightarrow> run e OBad"
  unfolding run_def by (meson denot_empty_diverge observe.simps(1,2))+

text \<open>A closed program has one outcome, since its meaning tells which.\<close>

primrec shows_as :: "val set \<Rightarrow> obs \<Rightarrow> bool" where
  "shows_as D (ONat n) \<longleftrightarrow> D = {VNat n}"
| "shows_as D OFun \<longleftrightarrow> VFun {||} \<in> D"
| "shows_as D OBad \<longleftrightarrow> D = {}"

lemma run_shows_as:
  assumes "run e seen" and "FV e = {}"
  shows "shows_as (E e []) seen"
  using assms(1) unfolding run_def
proof (elim disjE exE conjE)
  fix v assume "e \<longrightarrow>* v" "observe v seen"
  then show ?thesis
    by (simp only: multi_reduce_pres_denot) (cases v; cases seen; simp)
qed (use assms(2) diverge_denot_empty goes_wrong_denot_empty in \<open>simp_all del: goes_wrong_def\<close>)

theorem run_unique: "run e seen \<Longrightarrow> run e seen' \<Longrightarrow> FV e = {} \<Longrightarrow> seen = seen'"
  by (drule (1) run_shows_as)+ (cases seen; cases seen'; auto)

lemma observations_differ: "m \<noteq> n \<Longrightarrow> ONat m \<noteq> ONat n" "ONat n \<noteq> OFun" "ONat n \<noteq> OBad" "OFun \<noteq> OBad"
  by simp_all

lemma distinct_by_outcomes:
  assumes "run (EApp f a) p" "FV (EApp f a) = {}" and "run (EApp f b) q" "FV (EApp f b) = {}"
    and "p \<noteq> q"
  shows "\<not> a \<simeq> b"
proof
  assume "a \<simeq> b"
  with assms(1,2,4) have "run (EApp f b) p"
    unfolding ctx_equiv_def by (metis plug.simps(1,4))
  with assms(3-5) show False using run_unique by blast
qed

ML_file \<open>ml/evaluation.ML\<close>
ML_file \<open>ml/outcomes.ML\<close>

end
