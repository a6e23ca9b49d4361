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
  by (rule multi_step_trans [OF app_red_cong1 multi_step_trans [OF app_red_cong2]])

lemma evaluation_beta: "is_val v \<Longrightarrow> subst x v e = e' \<Longrightarrow> e' \<longrightarrow>* r \<Longrightarrow> EApp (ELam x e) v \<longrightarrow>* r"
  by (rule ms_cons [OF step_beta])

lemma evaluation_operator:
  "a \<longrightarrow>* ENat m \<Longrightarrow> b \<longrightarrow>* ENat n \<Longrightarrow> computes f m n k \<Longrightarrow> EPrim f a b \<longrightarrow>* ENat k"
  by (rule multi_step_trans
      [OF prim_red_cong1 multi_step_trans [OF prim_red_cong2 ms_cons [OF step_delta ms_nil]]])

lemma evaluation_conditional:
  shows evaluation_if_zero: "a \<longrightarrow>* ENat 0 \<Longrightarrow> c \<longrightarrow>* r \<Longrightarrow> EIf a b c \<longrightarrow>* r"
    and evaluation_if_nonzero: "a \<longrightarrow>* ENat n \<Longrightarrow> n \<noteq> 0 \<Longrightarrow> b \<longrightarrow>* r \<Longrightarrow> EIf a b c \<longrightarrow>* r"
  by (erule (1) multi_step_trans [OF if_red_cong1 ms_cons [OF step_if_zero]])
    (erule (2) multi_step_trans [OF if_red_cong1 ms_cons [OF step_if_nonzero]])

subsection \<open>Observations\<close>

lemma run_rules:
  shows run_number: "e \<longrightarrow>* ENat n \<Longrightarrow> run e (ONat n)"
    and run_function: "e \<longrightarrow>* ELam x a \<Longrightarrow> run e OFun"
    and run_bad: "E e [] = {} \<Longrightarrow> FV e = {} \<Longrightarrow> run e OBad"
  unfolding run_def
  by (rule disjI1, intro exI conjI, assumption, simp)+ (intro disjI2 conjI denot_empty_diverge refl)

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

lemma observations_differ:
  shows differ_numbers: "m \<noteq> n \<Longrightarrow> ONat m \<noteq> ONat n"
    and differ_number_function: "ONat n \<noteq> OFun"
    and differ_number_bad: "ONat n \<noteq> OBad"
    and differ_function_bad: "OFun \<noteq> OBad"
  by simp_all

lemma distinct_by_outcomes:
  assumes "run (EApp f a) p" "FV (EApp f a) = {}" and "run (EApp f b) q" "FV (EApp f b) = {}"
    and "p \<noteq> q"
  shows "\<not> a \<simeq> b"
proof
  assume "a \<simeq> b"
  from this [unfolded ctx_equiv_def, rule_format, of "CAppR f CHole" p] assms(1,2,4)
  have "run (EApp f b) p" by simp
  from this assms(3,4) have "p = q" by (rule run_unique)
  with \<open>p \<noteq> q\<close> show False ..
qed

ML_file \<open>ml/evaluation.ML\<close>
ML_file \<open>ml/outcomes.ML\<close>

end
