section \<open>That a term of System F has no element\<close>

theory Certify_SystemF_Bounds
  imports Certify_SystemF_Typing Certify_Lists
begin

text \<open>
  The evidence bounds each lambda and \<open>fix\<close> from above: on an input in this set, its output is in
  that one. The sets may refer to any function, in circles too, so a call that never returns can
  have the result \<open>Nothing\<close>. No set has @{const Wrong}.
\<close>

datatype (plugins only: size) bound =
  Nothing | Exactly nat | Below "(val \<times> val) fset" | Keeping nat | Delayed bound

type_synonym cases = "(bound \<times> bound) list"

primrec held :: "cases list \<Rightarrow> val \<Rightarrow> bound \<Rightarrow> bool" where
  "held G (VNat n) = (\<lambda>x. x = Exactly n)"
| held_table: "held G (val.Fun t) = (\<lambda>x. case x of
      Below s \<Rightarrow> fset t \<subseteq> fset s
    | Keeping i \<Rightarrow> \<forall>(P, Q) \<in> fset (fimage (map_prod (held G) (held G)) t).
        \<forall>(y, z) \<in> set (G ! i). P y \<longrightarrow> Q z
    | _ \<Rightarrow> False)"
| "held G (val.Abs u) = (\<lambda>x. \<exists>y. x = Delayed y \<and> (\<forall>P \<in> set_option (map_option (held G) u). P y))"
| "held G Wrong = (\<lambda>x. False)"

lemma held_simps [simp]:
  shows held_nothing: "\<not> held G v Nothing"
    and held_exactly: "held G v (Exactly n) \<longleftrightarrow> v = VNat n"
    and held_below: "held G v (Below s) \<longleftrightarrow> (\<exists>t. v = val.Fun t \<and> fset t \<subseteq> fset s)"
    and held_delayed: "held G v (Delayed y) \<longleftrightarrow> (\<exists>u. v = val.Abs u \<and> (\<forall>w \<in> set_option u. held G w y))"
  by (cases v; auto simp: option.set_map)+

lemma held_keeping:
  "held G v (Keeping i) \<longleftrightarrow> (\<exists>t. v = val.Fun t \<and>
    (\<forall>a b y z. (a, b) \<in> fset t \<longrightarrow> (y, z) \<in> set (G ! i) \<longrightarrow> held G a y \<longrightarrow> held G b z))"
  by (cases v; simp add: split_beta; simp add: Ball_def)

declare held_table [simp del]

lemma held_down: "v \<sqsubseteq> w \<Longrightarrow> held G w x \<Longrightarrow> held G v x"
proof (induction v w arbitrary: x rule: val_le.induct)
  case (2 s t)
  then show ?case by (cases x; simp add: held_keeping; blast)
qed auto

subsection \<open>The judgements\<close>

definition bounds :: "cases list \<Rightarrow> bound list \<Rightarrow> aexp \<Rightarrow> bound \<Rightarrow> bool" where
  "bounds G S e z \<longleftrightarrow> (\<forall>\<rho> v. list_all2 (held G) \<rho> S \<longrightarrow> v \<in> Ea e \<rho> \<longrightarrow> held G v z)"

definition binds :: "bound list \<Rightarrow> nat \<Rightarrow> bound \<Rightarrow> bool" where
  "binds S x y \<longleftrightarrow> x < length S \<and> S ! x = y"

definition callable :: "cases list \<Rightarrow> bound \<Rightarrow> bool" where
  "callable G f \<longleftrightarrow> (\<forall>v. held G v f \<longrightarrow> (\<exists>t. v = val.Fun t))"

definition calls :: "cases list \<Rightarrow> bound \<Rightarrow> bound \<times> bound \<Rightarrow> bool" where
  "calls G f c \<longleftrightarrow>
    (\<forall>t a b. held G (val.Fun t) f \<longrightarrow> (a, b) \<in> fset t \<longrightarrow> held G a (fst c) \<longrightarrow> held G b (snd c))"

definition keeps :: "cases list \<Rightarrow> bound list \<Rightarrow> aexp \<Rightarrow> bound \<times> bound \<Rightarrow> bool" where
  "keeps G S e c \<longleftrightarrow> bounds G (fst c # S) e (snd c)"

lemma element_rules:
  shows within_number: "held G (VNat n) (Exactly n)"
    and within_table: "held G (val.Fun t) (Below t)"
    and within_thunk: "held G a y \<Longrightarrow> held G (val.Abs (Some a)) (Delayed y)"
    and within_hollow: "held G (val.Abs None) (Delayed Nothing)"
    and scope_nil: "list_all2 (held G) [] []"
    and scope_cons: "held G a y \<Longrightarrow> list_all2 (held G) env S \<Longrightarrow> list_all2 (held G) (a # env) (y # S)"
  by simp_all

lemma binds_rules:
  shows binds_here: "binds (y # S) 0 y"
    and binds_later: "binds S x y \<Longrightarrow> computes (+) x 1 x' \<Longrightarrow> binds (z # S) x' y"
  by (auto simp: binds_def computes_def)

lemma calls_below:
  "calls G (Below t) (x, z) \<longleftrightarrow> (\<forall>a b. (a, b) \<in> fset t \<longrightarrow> held G a x \<longrightarrow> held G b z)"
  by (simp add: calls_def) blast

lemma calls_rules:
  shows callable_table: "callable G (Below t)"
    and callable_function: "callable G (Keeping i)"
    and calls_empty: "calls G (Below {||}) (x, z)"
    and calls_skipped: "m \<noteq> n \<Longrightarrow> calls G (Below t) (Exactly n, z) \<Longrightarrow>
      calls G (Below (finsert (VNat m, b) t)) (Exactly n, z)"
    and calls_taken: "held G b z \<Longrightarrow> calls G (Below t) (x, z) \<Longrightarrow>
      calls G (Below (finsert (a, b) t)) (x, z)"
  by (auto simp: callable_def calls_below held_keeping)

lemma calls_case: "G ! i = c \<Longrightarrow> (x, z) \<in> set c \<Longrightarrow> calls G (Keeping i) (x, z)"
  by (simp add: calls_def held_keeping)

lemma calls_wider: "calls G f (x, Nothing) \<Longrightarrow> calls G f (x, z)"
  by (simp add: calls_def) blast

subsection \<open>Terms\<close>

lemma boundsI:
  "(\<And>\<rho> v. list_all2 (held G) \<rho> S \<Longrightarrow> v \<in> Ea e \<rho> \<Longrightarrow> held G v z) \<Longrightarrow> bounds G S e z"
  by (simp add: bounds_def)

lemma boundsD: "bounds G S e z \<Longrightarrow> list_all2 (held G) \<rho> S \<Longrightarrow> v \<in> Ea e \<rho> \<Longrightarrow> held G v z"
  by (simp add: bounds_def)

theorem bounds_empty: "bounds G S e Nothing \<Longrightarrow> list_all2 (held G) env S \<Longrightarrow> Ea e env = {}"
  by (auto simp: bounds_def)

lemma bounds_wider: "bounds G S e Nothing \<Longrightarrow> bounds G S e z"
  by (rule boundsI) (simp add: bounds_empty)

lemma bounds_strict:
  assumes "bounds G S e Nothing"
  shows strict_function: "bounds G S (AApp e a) Nothing"
    and strict_instance: "bounds G S (AInst e A) Nothing"
    and strict_first: "bounds G S (APrim f e a) Nothing"
    and strict_test: "bounds G S (AIf e a b) Nothing"
  by (rule boundsI, simp add: bounds_empty [OF assms])+

lemma bound_bind:
  assumes "v \<in> errset_bind (Ea e \<rho>) k" and "bounds G S e x" and "list_all2 (held G) \<rho> S"
  obtains u where "held G u x" "v \<in> k u"
  using assms(1) boundsD [OF assms(2,3)] boundsD [OF assms(2,3), of Wrong] by auto

lemma bounds_strict_second:
  assumes a: "bounds G S a x" and e: "bounds G S e Nothing"
  shows strict_argument: "bounds G S (AApp a e) Nothing"
    and strict_second: "bounds G S (APrim f a e) Nothing"
  by (rule boundsI, unfold Ea.simps, erule bound_bind [OF _ a], assumption, simp add: bounds_empty [OF e])+

lemma bounds_variable: "binds S x y \<Longrightarrow> bounds G S (AVar x) y"
  by (rule boundsI) (auto simp: binds_def intro: held_down dest: list_all2_nthD2)

lemma bounds_number: "bounds G S (ANat n) (Exactly n)"
  by (rule boundsI) (rule held_down [OF _ within_number], simp)

lemma keeps_case: "bounds G (x # S) e z \<Longrightarrow> keeps G S e (x, z)"
  by (simp add: keeps_def)

lemma bounds_lambda:
  assumes "G ! i = c" and "each (keeps G S e) c"
  shows "bounds G S (ALam A e) (Keeping i)"
proof (rule boundsI)
  fix \<rho> v assume scope: "list_all2 (held G) \<rho> S" and "v \<in> Ea (ALam A e) \<rho>"
  then obtain t where v: "v = val.Fun t"
    and t: "\<And>a b. (a, b) \<in> fset t \<Longrightarrow> \<exists>r. r \<in> Ea e (a # \<rho>) \<and> b \<sqsubseteq> r"
    by auto
  have "held G b z" if entry: "(a, b) \<in> fset t" and "(y, z) \<in> set (G ! i)" "held G a y" for a b y z
  proof -
    from assms that have "bounds G (y # S) e z" by (auto simp: each_def keeps_def)
    from boundsD [OF this scope_cons [OF \<open>held G a y\<close> scope]] t [OF entry] show ?thesis
      by (blast intro: held_down)
  qed
  with v show "held G v (Keeping i)" unfolding held_keeping by blast
qed

lemma bounds_fix:
  assumes body: "bounds G (Keeping i # S) e f" and "callable G f" "G ! i = c" "each (calls G f) c"
  shows "bounds G S (AFix A e) (Keeping i)"
proof (rule boundsI)
  fix \<rho> v assume scope: "list_all2 (held G) \<rho> S" and "v \<in> Ea (AFix A e) \<rho>"
  have step: "held G u (Keeping i)" if u: "held G u f" for u
  proof -
    from u \<open>callable G f\<close> obtain t where t: "u = val.Fun t" by (auto simp: callable_def)
    have "held G b z" if "(a, b) \<in> fset t" "(y, z) \<in> set (G ! i)" "held G a y" for a b y z
    proof -
      from that(2) assms(3,4) have "calls G f (y, z)" by (simp add: each_def)
      from this [unfolded calls_def prod.sel, rule_format, OF u [unfolded t] that(1,3)] show ?thesis .
    qed
    then show ?thesis unfolding t held_keeping by (intro exI [of _ t] conjI refl allI impI)
  qed
  have "iterate F r v \<Longrightarrow> F = Ea e \<Longrightarrow> r = \<rho> \<Longrightarrow> held G v (Keeping i)" for F r
  proof (induction rule: iterate.induct)
    case iterate_again
    then show ?case using step boundsD [OF body scope_cons [OF _ scope]] by blast
  qed (simp add: held_keeping)
  with \<open>v \<in> Ea (AFix A e) \<rho>\<close> show "held G v (Keeping i)" by simp
qed

lemma bounds_fix_empty: "bounds G (Keeping i # S) e Nothing \<Longrightarrow> bounds G S (AFix A e) (Keeping i)"
  by (erule bounds_fix [OF _ _ refl]) (simp_all add: callable_def each_def calls_def)

lemma bounds_call:
  assumes a: "bounds G S a f" and b: "bounds G S b x" and "callable G f" and "calls G f (x, z)"
  shows "bounds G S (AApp a b) z"
proof (rule boundsI, unfold Ea.simps)
  fix \<rho> v assume scope: "list_all2 (held G) \<rho> S" and "v \<in> apply_fun (Ea a \<rho>) (Ea b \<rho>)"
  from this(2) a scope show "held G v z"
  proof (rule bound_bind)
    fix u assume u: "held G u f"
    with \<open>callable G f\<close> obtain t where t: "u = val.Fun t" by (auto simp: callable_def)
    assume "v \<in> (w := Ea b \<rho>; case u of val.Fun s \<Rightarrow>
      (i, r) \<leftarrow> fset s; if i \<sqsubseteq> w then return r else {} | _ \<Rightarrow> return Wrong)"
    from this b scope obtain w i r where "held G w x" "(i, r) \<in> fset t" "i \<sqsubseteq> w" "v \<sqsubseteq> r"
      by (rule bound_bind) (auto simp: t split: if_splits)
    with u \<open>calls G f (x, z)\<close> show "held G v z"
      unfolding t calls_def prod.sel by (blast intro: held_down)
  qed
qed

lemma bounds_thunk: "bounds G S e x \<Longrightarrow> bounds G S (AAbs e) (Delayed x)"
  by (rule boundsI) (auto dest: boundsD split: if_splits)

lemma bounds_instance:
  assumes "bounds G S e (Delayed x)"
  shows "bounds G S (AInst e A) x"
  by (rule boundsI, unfold Ea.simps, erule bound_bind [OF _ assms], assumption)
    (auto simp: open_thunk_def intro: held_down split: option.splits)

lemma bounds_operator:
  assumes a: "bounds G S a (Exactly m)" and b: "bounds G S b (Exactly n)" and "computes f m n k"
  shows "bounds G S (APrim f a b) (Exactly k)"
  by (rule boundsI, unfold Ea.simps, erule bound_bind [OF _ a], assumption, erule bound_bind [OF _ b],
      assumption, rule held_down [OF _ within_number])
    (use assms(3) in \<open>simp add: with_number_def computes_def\<close>)

lemma bounds_test:
  assumes c: "bounds G S c (Exactly n)" and "bounds G S (if n = 0 then b else a) z"
  shows "bounds G S (AIf c a b) z"
  by (rule boundsI, unfold Ea.simps, erule bound_bind [OF _ c], assumption, erule boundsD [OF assms(2)])
    (simp add: with_number_def split: if_splits)

lemma bounds_branches:
  shows bounds_else: "bounds G S c (Exactly 0) \<Longrightarrow> bounds G S b z \<Longrightarrow> bounds G S (AIf c a b) z"
    and bounds_then: "bounds G S c (Exactly n) \<Longrightarrow> n \<noteq> 0 \<Longrightarrow> bounds G S a z \<Longrightarrow> bounds G S (AIf c a b) z"
  by (erule bounds_test, simp)+

end
