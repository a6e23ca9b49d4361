section \<open>A program with a meaning in a strict model terminates\<close>

theory Certify_ModelsAdequacy
  imports Certify_Conjecture Certify_ModelsProofs Decl_Sem_Fun_PL.BigStepLam
begin

text \<open>
  Each element of a model describes a set of the values of the big-step semantics. A term that has
  the element evaluates to one of those values.
\<close>

definition yields :: "benv \<Rightarrow> exp \<Rightarrow> bval set \<Rightarrow> bool" where
  "yields \<sigma> e W \<longleftrightarrow> (\<exists>w \<in> W. eval \<sigma> e w)"

text \<open>The closures that map each value in \<open>A\<close> to a value in every one of the sets \<open>Bs\<close>.\<close>

definition closures :: "bval set \<Rightarrow> bval set set \<Rightarrow> bval set" where
  "closures A Bs = {BClos x e \<sigma> | x e \<sigma>. \<forall>w \<in> A. \<forall>B \<in> Bs. yields ((x, w) # \<sigma>) e B}"

lemma yields_mono: "yields \<sigma> e A \<Longrightarrow> A \<subseteq> B \<Longrightarrow> yields \<sigma> e B"
  unfolding yields_def by blast

text \<open>Evaluation is deterministic. This is the step that fails for an empty approximation.\<close>

lemma yields_all:
  assumes "I \<noteq> {}" and all: "\<And>i. i \<in> I \<Longrightarrow> yields \<sigma> e (W i)"
  shows "yields \<sigma> e (\<Inter>i \<in> I. W i)"
proof -
  from assms obtain w where w: "eval \<sigma> e w" unfolding yields_def by blast
  have "w \<in> W i" if "i \<in> I" for i
    using all [OF that] big_step_fun [OF w] unfolding yields_def by blast
  with w show ?thesis unfolding yields_def by blast
qed

lemma yields_both: "yields \<sigma> e A \<Longrightarrow> yields \<sigma> e B \<Longrightarrow> yields \<sigma> e (A \<inter> B)"
  using yields_all [of "{A, B}" \<sigma> e "\<lambda>W. W"] by auto

lemma yields_nat: "yields \<sigma> (ENat n) {BNat n}"
  unfolding yields_def by blast

lemma yields_lam:
  assumes "\<And>w B. w \<in> A \<Longrightarrow> B \<in> Bs \<Longrightarrow> yields ((x, w) # \<sigma>) e B"
  shows "yields \<sigma> (ELam x e) (closures A Bs)"
proof -
  from assms have "BClos x e \<sigma> \<in> closures A Bs" by (simp add: closures_def)
  then show ?thesis unfolding yields_def by blast
qed

lemma yields_app:
  assumes "yields \<sigma> e1 (closures A Bs)" and "yields \<sigma> e2 A" and "B \<in> Bs"
  shows "yields \<sigma> (EApp e1 e2) B"
proof -
  from assms(1) obtain c where c: "eval \<sigma> e1 c" "c \<in> closures A Bs" by (auto simp: yields_def)
  from assms(2) obtain w where w: "eval \<sigma> e2 w" "w \<in> A" by (auto simp: yields_def)
  from c(2) w(2) \<open>B \<in> Bs\<close> obtain x e \<sigma>'
    where closure: "c = BClos x e \<sigma>'" and "yields ((x, w) # \<sigma>') e B"
    by (auto simp: closures_def)
  then obtain v where body: "eval ((x, w) # \<sigma>') e v" and "v \<in> B"
    unfolding yields_def by (elim bexE)
  from eval_app [OF c(1) [unfolded closure] w(1) body] \<open>v \<in> B\<close> show ?thesis
    unfolding yields_def ..
qed

lemma yields_prim:
  "yields \<sigma> e1 {BNat m} \<Longrightarrow> yields \<sigma> e2 {BNat n} \<Longrightarrow> yields \<sigma> (EPrim f e1 e2) {BNat (f m n)}"
  by (simp add: yields_def eval_prim)

lemma yields_if:
  assumes "yields \<sigma> e1 {BNat n}" and "yields \<sigma> (if n = 0 then e3 else e2) W"
  shows "yields \<sigma> (EIf e1 e2 e3) W"
proof -
  from assms obtain w where test: "eval \<sigma> e1 (BNat n)"
    and branch: "eval \<sigma> (if n = 0 then e3 else e2) w" and "w \<in> W"
    unfolding yields_def by blast
  from test branch have "eval \<sigma> (EIf e1 e2 e3) w"
    by (cases "n = 0") (simp_all add: eval_if0 eval_if1 [OF test])
  with \<open>w \<in> W\<close> show ?thesis unfolding yields_def ..
qed

lemma yields_var_cons [simp]:
  "yields ((x, w) # \<sigma>) (EVar y) W \<longleftrightarrow> (if y = x then w \<in> W else yields \<sigma> (EVar y) W)"
proof -
  have "eval \<sigma> (EVar y) v \<longleftrightarrow> lookup \<sigma> y = Some v" for \<sigma> v by blast
  then show ?thesis by (simp add: yields_def)
qed

subsection \<open>Plotkin's strict model\<close>

primrec plotkin_values :: "plotkin \<Rightarrow> bval set" where
  "plotkin_values (PNum n) = {BNat n}"
| "plotkin_values (PPair D D') =
    closures (\<Inter> (fset (plotkin_values |`| D))) (fset (plotkin_values |`| D'))"

theorem plotkin_strict_yields:
  assumes "d \<in> E_plotkin_strict e \<rho>"
    and "\<forall>y. \<forall>d \<in> var_clause \<rho> y. yields \<sigma> (EVar y) (plotkin_values d)"
  shows "yields \<sigma> e (plotkin_values d)"
  using assms
proof (induction e arbitrary: d \<rho> \<sigma>)
  case (ELam x e)
  then obtain D D' where d: "d = PPair D D'" and body: "fset D' \<subseteq> E_plotkin_strict e ((x, D) # \<rho>)"
    by auto
  have "yields ((x, w) # \<sigma>) e (plotkin_values d')"
    if "\<forall>a \<in> fset D. w \<in> plotkin_values a" and "d' \<in> fset D'" for w d'
    by (rule ELam.IH [of _ "(x, D) # \<rho>"])
      (use that body ELam.prems(2) in \<open>auto simp: var_clause_def\<close>)
  then show ?case by (auto simp: d fimage.rep_eq intro!: yields_lam)
next
  case (EApp e1 e2)
  from EApp.prems(1) obtain D D' where "fset D \<noteq> {}" and f: "PPair D D' \<in> E_plotkin_strict e1 \<rho>"
    and arg: "fset D \<subseteq> E_plotkin_strict e2 \<rho>" and "d \<in> fset D'"
    by (simp only: E_plotkin_strict.simps) blast
  have "yields \<sigma> e1 (closures (\<Inter>a \<in> fset D. plotkin_values a) (plotkin_values ` fset D'))"
    using EApp.IH(1) [OF f EApp.prems(2)] by (simp add: fimage.rep_eq)
  moreover have "yields \<sigma> e2 (\<Inter>a \<in> fset D. plotkin_values a)"
    using \<open>fset D \<noteq> {}\<close> by (rule yields_all) (use arg EApp.IH(2) [OF _ EApp.prems(2)] in blast)
  ultimately show ?case by (rule yields_app) (simp add: \<open>d \<in> fset D'\<close>)
next
  case (EPrim f e1 e2)
  from EPrim.prems(1) obtain m n where left: "PNum m \<in> E_plotkin_strict e1 \<rho>"
    and right: "PNum n \<in> E_plotkin_strict e2 \<rho>" and "d = PNum (f m n)"
    by (auto simp: prim_clause_def)
  with EPrim.IH(1) [OF left EPrim.prems(2)] EPrim.IH(2) [OF right EPrim.prems(2)] show ?case
    by (simp add: yields_prim)
next
  case (EIf e1 e2 e3)
  from EIf.prems(1) obtain n where test: "PNum n \<in> E_plotkin_strict e1 \<rho>"
    and branch: "d \<in> E_plotkin_strict (if n = 0 then e3 else e2) \<rho>"
    by (fastforce simp: if_clause_def)
  note IH = EIf.IH [OF _ EIf.prems(2)]
  from IH(1) [OF test] have "yields \<sigma> e1 {BNat n}" by simp
  then show ?case by (rule yields_if) (use branch IH(2,3) in auto)
qed (auto simp: yields_nat)

subsection \<open>The filter model\<close>

primrec filter_values :: "filter_ty \<Rightarrow> bval set" where
  "filter_values (CNum n) = {BNat n}"
| "filter_values (CArrow A B) = closures (filter_values A) {filter_values B}"
| "filter_values (CMeet A B) = filter_values A \<inter> filter_values B"
| "filter_values CTop = closures {} {}"

lemma filter_values_mono: "filter_sub A B \<Longrightarrow> filter_values A \<subseteq> filter_values B"
proof (induction rule: filter_sub.induct)
  case (csub_distrib A B C)
  show ?case by (auto simp: closures_def intro!: yields_both)
next
  case (csub_arrow A' A B B')
  then show ?case by (simp add: closures_def) (blast intro: yields_mono)
qed (auto simp: closures_def)

theorem filter_yields:
  assumes "filter_wt \<Gamma> e A"
    and "\<forall>y B. lookup \<Gamma> y = Some B \<longrightarrow> yields \<sigma> (EVar y) (filter_values B)"
  shows "yields \<sigma> e (filter_values A)"
  using assms
proof (induction arbitrary: \<sigma> rule: filter_wt.induct)
  case (cwt_lam x A \<Gamma> e B)
  have "yields ((x, w) # \<sigma>) e (filter_values B)" if "w \<in> filter_values A" for w
    by (rule cwt_lam.IH) (use that cwt_lam.prems in auto)
  then show ?case by (auto intro!: yields_lam)
next
  case (cwt_top \<Gamma> x e)
  show ?case unfolding filter_values.simps by (rule yields_lam) simp
next
  case (cwt_app \<Gamma> e1 A B e2)
  from cwt_app.IH [OF cwt_app.prems] show ?case by (simp add: yields_app)
next
  case (cwt_then \<Gamma> e1 n e2 A e3)
  then show ?case by (intro yields_if [where n = n]) simp_all
next
  case (cwt_else \<Gamma> e1 e3 A e2)
  then show ?case by (intro yields_if [where n = 0]) simp_all
next
  case (cwt_sub \<Gamma> e A B)
  from cwt_sub.IH [OF cwt_sub.prems] filter_values_mono [OF \<open>filter_sub A B\<close>]
  show ?case by (rule yields_mono)
qed (simp_all add: yields_nat yields_prim yields_both)

end
