section \<open>That an element is not in a meaning\<close>

theory Certify_Exclusion
  imports Certify_Witnesses Certify_Lists
begin

text \<open>
  The evidence bounds each lambda from above: on an input in this set, its output is in one of
  those. The sets may refer to any lambda, in circles too, and a call that never returns has no
  results. An element is finite, so membership is defined by recursion on the element.
\<close>

datatype (plugins only: size) bound =
  Anything | Within val | Keeping nat

type_synonym cases = "(bound \<times> bound list) list"

primrec held :: "cases list \<Rightarrow> val \<Rightarrow> bound \<Rightarrow> bool" where
  "held G (VNat n) = (\<lambda>x. x = Anything \<or> x = Within (VNat n))"
| "held G (VFun t) = (\<lambda>x. case x of
      Anything \<Rightarrow> True
    | Within w \<Rightarrow> val_le (VFun t) w
    | Keeping i \<Rightarrow> \<forall>(P, Q) \<in> fset (fimage (map_prod (held G) (held G)) t).
        \<forall>(y, zs) \<in> set (G ! i). P y \<longrightarrow> (\<exists>z \<in> set zs. Q z))"

definition among :: "cases list \<Rightarrow> bound list \<Rightarrow> val \<Rightarrow> bool" where
  "among G xs v \<longleftrightarrow> (\<exists>x \<in> set xs. held G v x)"

lemma held_anything [simp]: "held G v Anything"
  by (cases v) simp_all

lemma held_within [simp]: "held G v (Within w) \<longleftrightarrow> val_le v w"
  by (cases v) (auto dest: le_nat_any)

lemma held_keeping:
  "held G (VFun t) (Keeping i) \<longleftrightarrow>
    (\<forall>a b y zs. (a, b) \<in> fset t \<longrightarrow> (y, zs) \<in> set (G ! i) \<longrightarrow> held G a y \<longrightarrow> among G zs b)"
  by (simp add: among_def split_beta) (simp add: Ball_def)

lemma tables_below: "val_le (VFun s) (VFun t) \<longleftrightarrow> fset s \<subseteq> fset t"
  by (subst val_le.simps) simp

declare held.simps(2) [simp del]

lemma held_down:
  assumes "val_le v w" and "held G w x"
  shows "held G v x"
proof (cases x)
  case Within
  with assms show ?thesis by (simp add: val_le_trans [OF assms(1)])
next
  case Keeping
  from assms show ?thesis by cases (simp_all add: Keeping held_keeping, blast)
qed simp

subsection \<open>The judgements\<close>

text \<open>Each takes last what a list or table ranges over.\<close>

definition paired :: "('a \<Rightarrow> 'b \<Rightarrow> bool) \<Rightarrow> 'b list \<Rightarrow> 'a \<Rightarrow> bool" where
  "paired P ys x \<longleftrightarrow> each (P x) ys"

definition covered :: "cases list \<Rightarrow> bound list \<Rightarrow> bound \<Rightarrow> bool" where
  "covered G zs x \<longleftrightarrow> (\<forall>v. held G v x \<longrightarrow> among G zs v)"

definition outside :: "cases list \<Rightarrow> val \<Rightarrow> bound \<Rightarrow> bool" where
  "outside G v x \<longleftrightarrow> \<not> held G v x"

definition calls :: "cases list \<Rightarrow> bound list \<Rightarrow> bound \<Rightarrow> bound \<Rightarrow> bool" where
  "calls G zs f x \<longleftrightarrow>
    (\<forall>t a b. held G (VFun t) f \<longrightarrow> (a, b) \<in> fset t \<longrightarrow> held G a x \<longrightarrow> among G zs b)"

definition operates :: "cases list \<Rightarrow> (nat \<Rightarrow> nat \<Rightarrow> nat) \<Rightarrow> bound list \<Rightarrow> bound \<Rightarrow> bound \<Rightarrow> bool" where
  "operates G f zs x y \<longleftrightarrow>
    (\<forall>m n. held G (VNat m) x \<longrightarrow> held G (VNat n) y \<longrightarrow> among G zs (VNat (f m n)))"

definition numberless :: "bound \<Rightarrow> bool" where
  "numberless x \<longleftrightarrow> x \<noteq> Anything \<and> (\<forall>n. x \<noteq> Within (VNat n))"

definition scope_holds :: "cases list \<Rightarrow> (name \<times> bound) list \<Rightarrow> env \<Rightarrow> bool" where
  "scope_holds G S \<rho> \<longleftrightarrow> (\<forall>x v. lookup \<rho> x = Some v \<longrightarrow> (\<exists>y. lookup S x = Some y \<and> held G v y))"

definition bounds :: "cases list \<Rightarrow> (name \<times> bound) list \<Rightarrow> exp \<Rightarrow> bound list \<Rightarrow> bool" where
  "bounds G S e zs \<longleftrightarrow> (\<forall>\<rho> v. scope_holds G S \<rho> \<longrightarrow> v \<in> E e \<rho> \<longrightarrow> among G zs v)"

definition keeps :: "cases list \<Rightarrow> (name \<times> bound) list \<Rightarrow> name \<Rightarrow> exp \<Rightarrow> bound \<times> bound list \<Rightarrow> bool" where
  "keeps G S x e c \<longleftrightarrow> bounds G ((x, fst c) # S) e (snd c)"

definition branches :: "cases list \<Rightarrow> (name \<times> bound) list \<Rightarrow> exp \<Rightarrow> exp \<Rightarrow> bound list \<Rightarrow> bound \<Rightarrow> bool" where
  "branches G S a b zs x \<longleftrightarrow> (\<forall>n. held G (VNat n) x \<longrightarrow> bounds G S (if n = 0 then b else a) zs)"

lemma each_paired: "each (Q x) ys \<Longrightarrow> paired Q ys x" for x :: bound and ys :: "bound list"
  by (simp add: paired_def)

subsection \<open>Tables\<close>

definition lacking :: "func \<Rightarrow> func \<Rightarrow> bool" where
  "lacking s t \<longleftrightarrow> \<not> fset s \<subseteq> fset t"

lemma difference_rules:
  fixes a b c d :: val
  shows lacking_entry: "(a, b) \<in> fset s \<Longrightarrow> (a, b) \<notin> fset t \<Longrightarrow> lacking s t"
    and missing_empty: "(a, b) \<notin> fset {||}"
    and missing_input: "a \<noteq> c \<Longrightarrow> (a, b) \<notin> fset t \<Longrightarrow> (a, b) \<notin> fset (finsert (c, d) t)"
    and missing_output: "b \<noteq> d \<Longrightarrow> (a, b) \<notin> fset t \<Longrightarrow> (a, b) \<notin> fset (finsert (c, d) t)"
    and apart_numbers: "m \<noteq> n \<Longrightarrow> VNat m \<noteq> VNat n"
    and apart_kinds: "VNat m \<noteq> VFun t"
    and apart_tables: "lacking s t \<Longrightarrow> VFun s \<noteq> VFun t"
    and apart_sym: "a \<noteq> b \<Longrightarrow> b \<noteq> a"
  by (auto simp: lacking_def)

subsection \<open>Sets\<close>

lemma covered_rules:
  shows covered_listed: "x \<in> set zs \<Longrightarrow> covered G zs x"
    and covered_anything: "Anything \<in> set zs \<Longrightarrow> covered G zs x"
  using held_anything unfolding covered_def among_def by blast+

lemma among_wider: "each (covered G zs) xs \<Longrightarrow> among G xs v \<Longrightarrow> among G zs v"
  by (auto simp: each_def covered_def among_def [of G xs])

lemma numberless_rules:
  shows numberless_table: "numberless (Within (VFun t))"
    and numberless_lambda: "numberless (Keeping i)"
  by (simp_all add: numberless_def)

lemma outside_rules:
  shows outside_kind: "numberless x \<Longrightarrow> outside G (VNat n) x"
    and outside_number: "v \<noteq> VNat n \<Longrightarrow> outside G v (Within (VNat n))"
    and outside_table: "lacking s t \<Longrightarrow> outside G (VFun s) (Within (VFun t))"
  by (auto simp: outside_def numberless_def lacking_def tables_below simp del: le_any_nat dest: le_any_nat)

lemma outside_lambda:
  assumes "(a, b) \<in> fset t" and "calls G zs (Keeping i) (Within a)" and "each (outside G b) zs"
  shows "outside G (VFun t) (Keeping i)"
proof -
  have "held G a (Within a)" by simp
  with assms show ?thesis unfolding outside_def calls_def each_def among_def by blast
qed

lemma calls_rules:
  shows calls_number: "calls G zs (Within (VNat n)) x"
    and calls_unknown: "Anything \<in> set zs \<Longrightarrow> calls G zs f x"
    and calls_empty: "calls G zs (Within (VFun {||})) x"
    and calls_case: "G ! i = c \<Longrightarrow> (x, zs) \<in> set c \<Longrightarrow> calls G zs (Keeping i) x"
    and calls_default: "G ! i = c \<Longrightarrow> (Anything, zs) \<in> set c \<Longrightarrow> calls G zs (Keeping i) x"
proof -
  show "calls G zs (Within (VNat n)) x" by (auto simp: calls_def dest: le_any_nat simp del: le_any_nat)
  show "Anything \<in> set zs \<Longrightarrow> calls G zs f x"
    using held_anything unfolding calls_def among_def by blast
  show "calls G zs (Within (VFun {||})) x" by (simp add: calls_def tables_below)
  show "G ! i = c \<Longrightarrow> (x, zs) \<in> set c \<Longrightarrow> calls G zs (Keeping i) x"
    unfolding calls_def held_keeping by blast
  show "G ! i = c \<Longrightarrow> (Anything, zs) \<in> set c \<Longrightarrow> calls G zs (Keeping i) x"
    using held_anything unfolding calls_def held_keeping by blast
qed

lemma calls_wider: "calls G ys f x \<Longrightarrow> each (covered G zs) ys \<Longrightarrow> calls G zs f x"
  unfolding calls_def using among_wider by blast

lemma calls_table_iff:
  "calls G zs (Within (VFun t)) x \<longleftrightarrow> (\<forall>a b. (a, b) \<in> fset t \<longrightarrow> held G a x \<longrightarrow> among G zs b)"
  unfolding calls_def held_within tables_below by blast

lemma calls_entry:
  assumes "calls G zs (Within (VFun t)) x"
  shows calls_skipped: "outside G a x \<Longrightarrow> calls G zs (Within (VFun (finsert (a, b) t))) x"
    and calls_taken: "covered G zs (Within b) \<Longrightarrow> calls G zs (Within (VFun (finsert (a, b) t))) x"
  using assms by (auto simp: calls_table_iff outside_def covered_def)

lemma operates_rules:
  shows operates_numbers: "computes f m n k \<Longrightarrow> covered G zs (Within (VNat k)) \<Longrightarrow>
      operates G f zs (Within (VNat m)) (Within (VNat n))"
    and operates_first: "numberless x \<Longrightarrow> operates G f zs x y"
    and operates_second: "numberless y \<Longrightarrow> operates G f zs x y"
  by (simp_all add: operates_def computes_def covered_def numberless_def del: held_within)

lemma operates_unknown: "Anything \<in> set zs \<Longrightarrow> operates G f zs x y"
  using held_anything unfolding operates_def among_def by blast

lemma branches_rules:
  shows branches_none: "numberless x \<Longrightarrow> branches G S a b zs x"
    and branches_then: "n \<noteq> 0 \<Longrightarrow> bounds G S a zs \<Longrightarrow> branches G S a b zs (Within (VNat n))"
    and branches_else: "bounds G S b zs \<Longrightarrow> branches G S a b zs (Within (VNat 0))"
    and branches_both: "bounds G S a zs \<Longrightarrow> bounds G S b zs \<Longrightarrow> branches G S a b zs x"
  by (simp_all add: branches_def numberless_def del: held_within)

subsection \<open>Terms\<close>

lemma boundsD: "bounds G S e zs \<Longrightarrow> scope_holds G S \<rho> \<Longrightarrow> v \<in> E e \<rho> \<Longrightarrow> among G zs v"
  by (simp add: bounds_def)

lemma boundsI: "(\<And>\<rho> v. scope_holds G S \<rho> \<Longrightarrow> v \<in> E e \<rho> \<Longrightarrow> among G zs v) \<Longrightarrow> bounds G S e zs"
  by (simp add: bounds_def)

lemma bounds_wider: "bounds G S e ys \<Longrightarrow> each (covered G zs) ys \<Longrightarrow> bounds G S e zs"
  unfolding bounds_def using among_wider by blast

lemma scope_rules:
  fixes S :: "(name \<times> bound) list"
  shows bound_here: "lookup ((x, y) # S) x = Some y"
    and bound_there: "x \<noteq> x' \<Longrightarrow> lookup S x = Some y \<Longrightarrow> lookup ((x', y') # S) x = Some y"
  by simp_all

lemma bounds_variable:
  assumes "lookup S x = Some y"
  shows "bounds G S (EVar x) [y]"
proof (rule boundsI)
  fix \<rho> v assume "scope_holds G S \<rho>" and "v \<in> E (EVar x) \<rho>"
  with assms obtain w where "val_le v w" "held G w y" unfolding scope_holds_def by force
  then show "among G [y] v" by (simp add: among_def held_down)
qed

lemma bounds_number: "bounds G S (ENat n) [Within (VNat n)]"
  by (simp add: bounds_def among_def)

lemma keeps_case: "bounds G ((x, y) # S) e zs \<Longrightarrow> keeps G S x e (y, zs)"
  by (simp add: keeps_def)

lemma bounds_lambda:
  assumes "G ! i = c" and "each (keeps G S x e) c"
  shows "bounds G S (ELam x e) [Keeping i]"
proof (rule boundsI)
  fix \<rho> v assume scope: "scope_holds G S \<rho>" and "v \<in> E (ELam x e) \<rho>"
  then obtain t where v: "v = VFun t" and t: "\<And>a b. (a, b) \<in> fset t \<Longrightarrow> b \<in> E e ((x, a) # \<rho>)"
    by auto
  have "among G zs b" if "(a, b) \<in> fset t" "(y, zs) \<in> set (G ! i)" "held G a y" for a b y zs
  proof (rule boundsD [OF _ _ t [OF that(1)]])
    show "bounds G ((x, y) # S) e zs" using assms that(2) by (auto simp: each_def keeps_def)
    show "scope_holds G ((x, y) # S) ((x, a) # \<rho>)" using scope that(3) by (simp add: scope_holds_def)
  qed
  then show "among G [Keeping i] v" by (simp add: v among_def [of G "[Keeping i]"] held_keeping)
qed

lemma bounds_call:
  assumes a: "bounds G S a xs" and b: "bounds G S b ys" and all: "each (paired (calls G zs) ys) xs"
  shows "bounds G S (EApp a b) zs"
proof (rule boundsI)
  fix \<rho> v assume scope: "scope_holds G S \<rho>" and "v \<in> E (EApp a b) \<rho>"
  then obtain t u i r where "VFun t \<in> E a \<rho>" "u \<in> E b \<rho>"
    and entry: "(i, r) \<in> fset t" and "val_le i u" "val_le v r"
    by auto
  with boundsD [OF a scope] boundsD [OF b scope] obtain x y
    where "x \<in> set xs" "held G (VFun t) x" "y \<in> set ys" "held G u y"
    unfolding among_def by blast
  with all entry held_down [OF \<open>val_le i u\<close>] have "among G zs r"
    unfolding each_def paired_def calls_def by blast
  with held_down [OF \<open>val_le v r\<close>] show "among G zs v" unfolding among_def by blast
qed

lemma bounds_operator:
  assumes a: "bounds G S a xs" and b: "bounds G S b ys" and all: "each (paired (operates G f zs) ys) xs"
  shows "bounds G S (EPrim f a b) zs"
proof (rule boundsI)
  fix \<rho> v assume scope: "scope_holds G S \<rho>" and "v \<in> E (EPrim f a b) \<rho>"
  then obtain m n where "VNat m \<in> E a \<rho>" "VNat n \<in> E b \<rho>" and v: "v = VNat (f m n)" by auto
  with boundsD [OF a scope] boundsD [OF b scope] obtain x y
    where "x \<in> set xs" "held G (VNat m) x" "y \<in> set ys" "held G (VNat n) y"
    unfolding among_def by blast
  with all show "among G zs v" unfolding v each_def paired_def operates_def by blast
qed

lemma bounds_test:
  assumes c: "bounds G S c xs" and all: "each (branches G S a b zs) xs"
  shows "bounds G S (EIf c a b) zs"
proof (rule boundsI)
  fix \<rho> v assume scope: "scope_holds G S \<rho>" and "v \<in> E (EIf c a b) \<rho>"
  then obtain n where "VNat n \<in> E c \<rho>" and v: "v \<in> E (if n = 0 then b else a) \<rho>"
    by (clarsimp simp del: neq0_conv)
  with boundsD [OF c scope] all have "bounds G S (if n = 0 then b else a) zs"
    unfolding among_def each_def branches_def by blast
  from this scope v show "among G zs v" by (rule boundsD)
qed

theorem bounds_exclude:
  assumes "bounds G [] e zs" and "each (outside G v) zs"
  shows "v \<notin> E e []"
  using boundsD [OF assms(1), of "[]" v] assms(2)
  by (auto simp: scope_holds_def each_def outside_def among_def)

ML_file \<open>ml/bounds.ML\<close>
ML_file \<open>ml/exclusion.ML\<close>

method_setup replay_exclusion = \<open>Evidence.method Bounds.parse Exclusion.prove\<close>
  \<open>proves \<open>v \<notin> E e []\<close>\<close>

hide_type (open) bound cases

hide_const (open) Anything Within Keeping held among each paired covered outside calls operates
  numberless scope_holds bounds keeps branches lacking

end
