section \<open>No closure is parallel-or\<close>

theory Certify_Sequentiality
  imports Certify_ParallelOr
begin

text \<open>
  Run one closure on three pairs of thunks. A thunk that it forces never returns in the first run or
  in the second. So if both return, it forced none, and all three runs went in step.
\<close>

lemma Omega_no_result: "\<not> eval \<rho> Omega w"
proof
  let ?twice = "EApp (EVar 0) (EVar 0)"
  have loop: False
    if "eval inner e r" and "e = ?twice" and "lookup inner 0 = Some (BClos 0 ?twice \<rho>)" for inner e r
    using that by (induction rule: eval.induct) auto
  assume "eval \<rho> Omega w"
  then obtain x e outer arg where "eval \<rho> (ELam 0 ?twice) (BClos x e outer)"
    and "eval \<rho> (ELam 0 ?twice) arg" and body: "eval ((x, arg) # outer) e w"
    unfolding Omega_def by (rule eval_app_inv)
  then show False by (intro loop [OF body]) (elim eval_lam_inv; simp)+
qed

text \<open>Three values that differ only where the first or the second is a thunk that never returns.\<close>

inductive in_step :: "bval \<Rightarrow> bval \<Rightarrow> bval \<Rightarrow> bool" where
  step_same: "in_step w w w"
| step_closures:
    "(\<And>y a b c. lookup \<rho>1 y = Some a \<Longrightarrow> lookup \<rho>2 y = Some b \<Longrightarrow> lookup \<rho>3 y = Some c \<Longrightarrow>
        in_step a b c) \<Longrightarrow>
      in_step (BClos x e \<rho>1) (BClos x e \<rho>2) (BClos x e \<rho>3)"
| step_first_loops: "in_step (BClos x Omega \<rho>) v w"
| step_second_loops: "in_step u (BClos x Omega \<rho>) w"

definition envs_in_step :: "benv \<Rightarrow> benv \<Rightarrow> benv \<Rightarrow> bool" where
  "envs_in_step \<rho>1 \<rho>2 \<rho>3 \<longleftrightarrow> (\<forall>y a b c.
    lookup \<rho>1 y = Some a \<and> lookup \<rho>2 y = Some b \<and> lookup \<rho>3 y = Some c \<longrightarrow> in_step a b c)"

lemma envs_in_step_same: "envs_in_step \<rho> \<rho> \<rho>"
  by (auto simp: envs_in_step_def step_same)

lemma envs_in_step_bind:
  "in_step a b c \<Longrightarrow> envs_in_step \<rho>1 \<rho>2 \<rho>3 \<Longrightarrow>
    envs_in_step ((x, a) # \<rho>1) ((x, b) # \<rho>2) ((x, c) # \<rho>3)"
  by (simp add: envs_in_step_def)

lemma in_step_numbers: "in_step (BNat l) (BNat m) (BNat n) \<Longrightarrow> m = l \<and> n = l"
  by (erule in_step.cases) simp_all

text \<open>Three calls that return have one lambda, and environments in step.\<close>

lemma in_step_calls:
  assumes "in_step (BClos x1 e1 \<rho>1) (BClos x2 e2 \<rho>2) (BClos x3 e3 \<rho>3)"
    and returns: "eval \<sigma>1 e1 r1" "eval \<sigma>2 e2 r2"
  shows "x2 = x1 \<and> x3 = x1 \<and> e2 = e1 \<and> e3 = e1 \<and> envs_in_step \<rho>1 \<rho>2 \<rho>3"
  using assms(1)
proof cases
  case step_same
  then show ?thesis by (simp add: envs_in_step_same)
next
  case step_closures
  then show ?thesis unfolding envs_in_step_def by blast
qed (use returns in \<open>simp_all add: Omega_no_result\<close>)

lemma eval_branch:
  assumes "eval \<rho> (EIf c a b) r"
  obtains n where "eval \<rho> c (BNat n)" and "eval \<rho> (if n = 0 then b else a) r"
  using assms by (rule eval_if_inv) (rule that, assumption, simp)+

theorem eval_in_step:
  "eval \<rho>1 e r1 \<Longrightarrow> envs_in_step \<rho>1 \<rho>2 \<rho>3 \<Longrightarrow> eval \<rho>2 e r2 \<Longrightarrow> eval \<rho>3 e r3 \<Longrightarrow> in_step r1 r2 r3"
proof (induction arbitrary: \<rho>2 \<rho>3 r2 r3 rule: eval.induct)
  case (eval_nat \<rho> n)
  then show ?case by (elim eval_nat_inv) (simp add: step_same)
next
  case (eval_var \<rho> x v)
  then show ?case unfolding envs_in_step_def by (elim eval_var_inv) blast
next
  case (eval_lam \<rho> x e)
  then have "in_step (BClos x e \<rho>) (BClos x e \<rho>2) (BClos x e \<rho>3)"
    unfolding envs_in_step_def by (intro step_closures) blast
  with eval_lam show ?case by (elim eval_lam_inv) simp
next
  case (eval_app \<rho> e1 x e outer e2 arg v)
  note envs = \<open>envs_in_step \<rho> \<rho>2 \<rho>3\<close>
  from \<open>eval \<rho>2 (EApp e1 e2) r2\<close> obtain x2 b2 outer2 arg2
    where fun2: "eval \<rho>2 e1 (BClos x2 b2 outer2)" and arg2: "eval \<rho>2 e2 arg2"
    and body2: "eval ((x2, arg2) # outer2) b2 r2" by (rule eval_app_inv)
  from \<open>eval \<rho>3 (EApp e1 e2) r3\<close> obtain x3 b3 outer3 arg3
    where fun3: "eval \<rho>3 e1 (BClos x3 b3 outer3)" and arg3: "eval \<rho>3 e2 arg3"
    and body3: "eval ((x3, arg3) # outer3) b3 r3" by (rule eval_app_inv)
  from envs fun2 fun3 have "in_step (BClos x e outer) (BClos x2 b2 outer2) (BClos x3 b3 outer3)"
    by (rule eval_app.IH)
  from in_step_calls [OF this \<open>eval ((x, arg) # outer) e v\<close> body2]
  have same: "x2 = x" "x3 = x" "b2 = e" "b3 = e" and outer: "envs_in_step outer outer2 outer3"
    by simp_all
  from envs arg2 arg3 have "in_step arg arg2 arg3" by (rule eval_app.IH)
  from envs_in_step_bind [OF this outer, of x] body2 body3 show ?case
    unfolding same by (rule eval_app.IH)
next
  case (eval_prim \<rho> a m b n r f)
  note envs = \<open>envs_in_step \<rho> \<rho>2 \<rho>3\<close>
  from \<open>eval \<rho>2 (EPrim f a b) r2\<close> obtain m2 n2 where r2: "r2 = BNat (f m2 n2)"
    and m2: "eval \<rho>2 a (BNat m2)" and n2: "eval \<rho>2 b (BNat n2)" by (rule eval_prim_inv)
  from \<open>eval \<rho>3 (EPrim f a b) r3\<close> obtain m3 n3 where r3: "r3 = BNat (f m3 n3)"
    and m3: "eval \<rho>3 a (BNat m3)" and n3: "eval \<rho>3 b (BNat n3)" by (rule eval_prim_inv)
  from m2 m3 have "m2 = m \<and> m3 = m" by (intro in_step_numbers) (rule eval_prim.IH [OF envs])
  moreover from n2 n3 have "n2 = n \<and> n3 = n"
    by (intro in_step_numbers) (rule eval_prim.IH [OF envs])
  ultimately show ?case by (simp add: r2 r3 \<open>r = f m n\<close> step_same)
next
  case (eval_if0 \<rho> c b v a)
  note envs = \<open>envs_in_step \<rho> \<rho>2 \<rho>3\<close>
  from eval_if0.prems obtain n2 n3 where tests: "eval \<rho>2 c (BNat n2)" "eval \<rho>3 c (BNat n3)"
    and branches: "eval \<rho>2 (if n2 = 0 then b else a) r2" "eval \<rho>3 (if n3 = 0 then b else a) r3"
    by (elim eval_branch) (rule that)
  from tests have "n2 = 0 \<and> n3 = 0" by (intro in_step_numbers) (rule eval_if0.IH [OF envs])
  with branches have "eval \<rho>2 b r2" and "eval \<rho>3 b r3" by simp_all
  then show ?case by (rule eval_if0.IH [OF envs])
next
  case (eval_if1 \<rho> c n a v b)
  note envs = \<open>envs_in_step \<rho> \<rho>2 \<rho>3\<close>
  from eval_if1.prems obtain n2 n3 where tests: "eval \<rho>2 c (BNat n2)" "eval \<rho>3 c (BNat n3)"
    and branches: "eval \<rho>2 (if n2 = 0 then b else a) r2" "eval \<rho>3 (if n3 = 0 then b else a) r3"
    by (elim eval_branch) (rule that)
  from tests have "n2 = n \<and> n3 = n" by (intro in_step_numbers) (rule eval_if1.IH [OF envs])
  with branches \<open>n \<noteq> 0\<close> have "eval \<rho>2 a r2" and "eval \<rho>3 a r3" by simp_all
  then show ?case by (rule eval_if1.IH [OF envs])
qed

text \<open>The three probes become one term when their thunks are put into the environment.\<close>

lemma probe_by_variables:
  assumes "eval \<rho> (probe a b) r"
  shows "eval ((2, BClos 0 a \<rho>) # (3, BClos 0 b \<rho>) # \<rho>) (EApp (EApp (EVar 1) (EVar 2)) (EVar 3)) r"
proof -
  from assms obtain x body outer y last inner where f: "lookup \<rho> 1 = Some (BClos x body outer)"
    and first: "eval ((x, BClos 0 a \<rho>) # outer) body (BClos y last inner)"
    and second: "eval ((y, BClos 0 b \<rho>) # inner) last r"
    unfolding probe_def by blast
  show ?thesis
    by (rule eval_app [OF eval_app [OF eval_var eval_var first] eval_var second])
      (use f in simp_all)
qed

theorem sequentiality:
  assumes first: "eval \<rho> (probe a Omega) (BNat l)" and second: "eval \<rho> (probe Omega b) (BNat m)"
    and third: "eval \<rho> (probe c d) (BNat n)"
  shows "m = l \<and> n = l"
  by (rule in_step_numbers, rule eval_in_step [OF probe_by_variables [OF first] _
        probe_by_variables [OF second] probe_by_variables [OF third]])
    (intro envs_in_step_bind step_first_loops step_second_loops envs_in_step_same)

corollary por_body_no_result: "\<not> eval \<rho> (por_body i) r"
proof
  have guard: "\<exists>n. n \<noteq> 0 \<and> eval \<rho> c (BNat n) \<and> eval \<rho> a r" if "eval \<rho> (EIf c a Omega) r" for c a
    using that Omega_no_result by (elim eval_if_inv) blast+
  assume "eval \<rho> (por_body i) r"
  then obtain l m where "l \<noteq> 0" and first: "eval \<rho> (probe (ENat 1) Omega) (BNat l)"
    and second: "eval \<rho> (probe Omega (ENat 1)) (BNat m)"
    and last: "eval \<rho> (EIf (probe (ENat 0) (ENat 0)) Omega (ENat i)) r"
    unfolding por_body_def by (iprover dest: guard)
  from last have "eval \<rho> (probe (ENat 0) (ENat 0)) (BNat 0)"
    by (rule eval_if_inv) (simp_all add: Omega_no_result)
  from sequentiality [OF first second this] \<open>l \<noteq> 0\<close> show False by simp
qed

end
