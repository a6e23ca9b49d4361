section \<open>Reduction scripts and rewrite scripts\<close>

theory Certify_Scripts
  imports Certify_Substitution Certify_Evidence
begin

text \<open>A script is replayed with one rule for each of its steps and positions.\<close>

subsection \<open>Reduction scripts\<close>

text \<open>One step or more. A cycle must take a step, so the rules keep track of that.\<close>

definition reduces :: "exp \<Rightarrow> exp \<Rightarrow> bool" where
  "reduces e e' \<longleftrightarrow> (\<exists>m. reduce e m \<and> m \<longrightarrow>* e')"

lemma step_rules:
  shows step_beta: "is_val v \<Longrightarrow> subst x v e = r \<Longrightarrow> reduce (EApp (ELam x e) v) r"
    and step_delta: "computes f m n k \<Longrightarrow> reduce (EPrim f (ENat m) (ENat n)) (ENat k)"
    and step_if_zero: "reduce (EIf (ENat 0) b c) c"
    and step_if_nonzero: "n \<noteq> 0 \<Longrightarrow> reduce (EIf (ENat n) b c) b"
  unfolding computes_def by (hypsubst?; rule reduce.intros; assumption)+

lemma reduces_step: "reduce e e' \<Longrightarrow> reduces e e'"
  unfolding reduces_def by (rule exI, erule conjI, rule ms_nil)

lemma reduces_multi_step: "reduces e e' \<Longrightarrow> e \<longrightarrow>* e'"
  unfolding reduces_def by (elim exE conjE) (rule ms_cons)

lemma reduces_trans:
  assumes "reduces a b" and "reduces b c"
  shows "reduces a c"
proof -
  from assms(1) obtain m where first: "reduce a m" and rest: "m \<longrightarrow>* b"
    unfolding reduces_def by (elim exE conjE)
  from rest reduces_multi_step [OF assms(2)] have "m \<longrightarrow>* c" by (rule multi_step_trans)
  with first show ?thesis unfolding reduces_def by (intro exI conjI)
qed

lemma reduces_at:
  shows reduces_at_function: "reduces a e \<Longrightarrow> reduces (EApp a b) (EApp e b)"
    and reduces_at_argument: "reduces b e \<Longrightarrow> reduces (EApp a b) (EApp a e)"
    and reduces_at_left: "reduces a e \<Longrightarrow> reduces (EPrim f a b) (EPrim f e b)"
    and reduces_at_right: "reduces b e \<Longrightarrow> reduces (EPrim f a b) (EPrim f a e)"
    and reduces_at_condition: "reduces a e \<Longrightarrow> reduces (EIf a b c) (EIf e b c)"
  unfolding reduces_def
  by (elim exE conjE, rule exI, rule conjI,
      erule app_left app_right prim_left prim_right if_cond,
      erule app_red_cong1 app_red_cong2 prim_red_cong1 prim_red_cong2 if_red_cong1)+

subsection \<open>Rewrite scripts\<close>

text \<open>
  \<open>(\<lambda>x. 7) y\<close> means \<open>7\<close> only where \<open>y\<close> has a value. So a rewrite keeps the meaning in the
  environments that bind every free variable, and for a closed term that is all of them.
\<close>

definition covers :: "(name \<times> val) list \<Rightarrow> exp \<Rightarrow> bool" where
  "covers \<rho> e \<longleftrightarrow> FV e \<subseteq> dom (lookup \<rho>)"

definition rewrites_to :: "exp \<Rightarrow> exp \<Rightarrow> bool" where
  "rewrites_to e e' \<longleftrightarrow> FV e' \<subseteq> FV e \<and> (\<forall>\<rho> \<in> {\<rho>. covers \<rho> e}. E e \<rho> = E e' \<rho>)"

lemma covers_simps [simp]:
  "covers \<rho> (EApp a b) \<longleftrightarrow> covers \<rho> a \<and> covers \<rho> b"
  "covers \<rho> (EPrim f a b) \<longleftrightarrow> covers \<rho> a \<and> covers \<rho> b"
  "covers \<rho> (EIf a b c) \<longleftrightarrow> covers \<rho> a \<and> covers \<rho> b \<and> covers \<rho> c"
  by (auto simp: covers_def)

lemma covers_body: "covers \<rho> (ELam x e) \<Longrightarrow> covers ((x, a) # \<rho>) e"
  by (auto simp: covers_def)

theorem rewrites_meaning: "FV e = {} \<Longrightarrow> rewrites_to e e' \<Longrightarrow> E e = E e'"
  by (rule ext) (simp add: rewrites_to_def covers_def)

lemma rewrites_refl: "rewrites_to e e"
  by (simp add: rewrites_to_def)

lemma rewrites_trans:
  assumes "rewrites_to a b" and "rewrites_to b c"
  shows "rewrites_to a c"
proof -
  from assms have fewer: "FV b \<subseteq> FV a" "FV c \<subseteq> FV b" by (simp_all add: rewrites_to_def)
  have "covers \<rho> b" if "covers \<rho> a" for \<rho>
    using fewer(1) that unfolding covers_def by (rule subset_trans)
  with assms subset_trans [OF fewer(2,1)] show ?thesis by (simp add: rewrites_to_def)
qed

lemma rewrites_step:
  assumes "reduce e e'"
  shows "rewrites_to e e'"
proof -
  from assms have "FV e' \<subseteq> FV e"
  proof induction
    case (beta v x e)
    show ?case using FV_subst [of x v e] by simp
  qed auto
  with reduce_pres_denot [OF assms] show ?thesis by (simp add: rewrites_to_def)
qed

lemma rewrites_at:
  shows rewrites_at_body: "rewrites_to a e \<Longrightarrow> rewrites_to (ELam x a) (ELam x e)"
    and rewrites_at_function: "rewrites_to a e \<Longrightarrow> rewrites_to (EApp a b) (EApp e b)"
    and rewrites_at_argument: "rewrites_to b e \<Longrightarrow> rewrites_to (EApp a b) (EApp a e)"
    and rewrites_at_left: "rewrites_to a e \<Longrightarrow> rewrites_to (EPrim f a b) (EPrim f e b)"
    and rewrites_at_right: "rewrites_to b e \<Longrightarrow> rewrites_to (EPrim f a b) (EPrim f a e)"
    and rewrites_at_condition: "rewrites_to a e \<Longrightarrow> rewrites_to (EIf a b c) (EIf e b c)"
    and rewrites_at_then: "rewrites_to b e \<Longrightarrow> rewrites_to (EIf a b c) (EIf a e c)"
    and rewrites_at_else: "rewrites_to c e \<Longrightarrow> rewrites_to (EIf a b c) (EIf a b e)"
  unfolding rewrites_to_def by (simp add: covers_body; blast)+

lemma rewrites_beta:
  assumes "\<And>\<rho>. covers \<rho> v \<Longrightarrow> directed (E v \<rho>)" and "avoids v e" and "subst x v e = r"
  shows "rewrites_to (EApp (ELam x e) v) r"
  using assms FV_subst [of x v e] unfolding rewrites_to_def E_let by (auto simp: E_subst)

lemma rewrites_beta_open:
  shows rewrites_beta_var:
      "avoids (EVar y) e \<Longrightarrow> subst x (EVar y) e = r \<Longrightarrow> rewrites_to (EApp (ELam x e) (EVar y)) r"
    and rewrites_beta_nat:
      "avoids (ENat n) e \<Longrightarrow> subst x (ENat n) e = r \<Longrightarrow> rewrites_to (EApp (ELam x e) (ENat n)) r"
    and rewrites_beta_lam:
      "avoids (ELam y a) e \<Longrightarrow> subst x (ELam y a) e = r \<Longrightarrow> rewrites_to (EApp (ELam x e) (ELam y a)) r"
  by (rule rewrites_beta; auto simp del: E.simps simp: covers_def
      intro: directed_variable directed_value)+

lemma rewrites_rename:
  "y \<notin> FV e \<Longrightarrow> avoids (EVar y) e \<Longrightarrow> subst x (EVar y) e = r \<Longrightarrow> rewrites_to (ELam x e) (ELam y r)"
  using FV_subst [of x "EVar y" e] unfolding rewrites_to_def by (auto simp: E_rename)

ML_file \<open>ml/scripts.ML\<close>

end
