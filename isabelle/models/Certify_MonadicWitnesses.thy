section \<open>Witnesses for the monadic interpreter\<close>

theory Certify_MonadicWitnesses
  imports Certify_Monadic Certify_Exclusion
begin

lemma mapM_empty: "mapM {||} f = {{||}}"
  and mapM_insert: "a |\<notin>| A \<Longrightarrow> mapM (finsert a A) f = {finsert b B | b B. b \<in> f a \<and> B \<in> mapM A f}"
proof -
  define step where "step = (\<lambda>a r. {finsert b B | b B. b \<in> f a \<and> B \<in> r})"
  have "(\<lambda>a r. (b \<leftarrow> f a; B \<leftarrow> r; return (finsert b B))) = step" by (auto simp: step_def fun_eq_iff)
  then have fold: "mapM A f = ffold step {{||}} A" for A by (simp only: mapM_def return_def)
  have stepI: "finsert b B \<in> step a r" if "b \<in> f a" and "B \<in> r" for a b B r
    using that unfolding step_def by blast
  have "C \<in> step a' (step a r)" if "C \<in> step a (step a' r)" for a a' r C
  proof -
    from that obtain b b' B where "C = finsert b (finsert b' B)" "b \<in> f a" "b' \<in> f a'" "B \<in> r"
      by (auto simp only: step_def mem_Collect_eq)
    then show ?thesis by (simp only: finsert_commute [of b b'] stepI)
  qed
  then have "step a (step a' r) \<subseteq> step a' (step a r)" for a a' r by (rule subsetI)
  then interpret comp_fun_commute step by unfold_locales (simp add: fun_eq_iff subset_antisym)
  show "mapM {||} f = {{||}}" by (simp add: fold)
  show "mapM (finsert a A) f = {finsert b B | b B. b \<in> f a \<and> B \<in> mapM A f}" if "a |\<notin>| A"
    by (simp only: fold ffold_finsert [OF that]) (simp only: step_def)
qed

text \<open>
  A lambda's table must be a function, so each entry needs an input that the rest has not. An
  application gives exactly its entry's output, and only a variable can give less than it has.
\<close>

definition unmapped :: "val \<Rightarrow> func \<Rightarrow> bool" where
  "unmapped a t \<longleftrightarrow> a \<notin> fst ` fset t"

definition tabulates :: "name \<Rightarrow> exp \<Rightarrow> env \<Rightarrow> func \<Rightarrow> bool" where
  "tabulates x e \<rho> t \<longleftrightarrow>
    t \<in> mapM (fimage fst t) (\<lambda>a. (b \<leftarrow> E_monadic e ((x, a) # \<rho>); return (a, b)))"

lemma unmapped_rules:
  shows unmapped_empty: "unmapped a {||}"
    and unmapped_insert: "a \<noteq> c \<Longrightarrow> unmapped a t \<Longrightarrow> unmapped a (finsert (c, d) t)"
  by (simp_all add: unmapped_def)

lemma tabulates_empty: "tabulates x e \<rho> {||}"
  by (simp add: tabulates_def mapM_empty)

lemma tabulates_entry:
  assumes "b \<in> E_monadic e ((x, a) # \<rho>)" and "unmapped a t" and "tabulates x e \<rho> t"
  shows "tabulates x e \<rho> (finsert (a, b) t)"
proof -
  from \<open>unmapped a t\<close> have new: "a |\<notin>| fimage fst t" by (simp add: unmapped_def)
  from assms(1,3) show ?thesis
    unfolding tabulates_def fimage_finsert fst_conv mapM_insert [OF new]
    by (intro CollectI exI [of _ "(a, b)"] exI [of _ t]) simp
qed

lemma monadic_rules:
  shows monadic_number: "VNat n \<in> E_monadic (ENat n) \<rho>"
    and monadic_variable: "lookup \<rho> x = Some w \<Longrightarrow> val_le v w \<Longrightarrow> v \<in> E_monadic (EVar x) \<rho>"
  by auto

lemma monadic_lambda: "tabulates x e \<rho> t \<Longrightarrow> VFun t \<in> E_monadic (ELam x e) \<rho>"
  unfolding tabulates_def by simp blast

lemma bind_member: "a \<in> m \<Longrightarrow> b \<in> k a \<Longrightarrow> b \<in> set_bind m k"
  by auto

lemma monadic_call:
  assumes "VFun t \<in> E_monadic f \<rho>" "w \<in> E_monadic e \<rho>" and "(a, b) \<in> fset t" "val_le a w"
  shows "b \<in> E_monadic (EApp f e) \<rho>"
  unfolding Eapp2
  by (rule bind_member [OF assms(1)], rule bind_member [OF assms(2)], unfold val.case choose_def,
      rule bind_member [OF assms(3)]) (simp add: assms(4))

lemma monadic_operator:
  assumes "VNat m \<in> E_monadic a \<rho>" "VNat n \<in> E_monadic b \<rho>" and "computes f m n k"
  shows "VNat k \<in> E_monadic (EPrim f a b) \<rho>"
  unfolding Eprim2
  by (rule bind_member [OF assms(1)], rule bind_member [OF assms(2)])
    (use assms(3) in \<open>simp add: computes_def\<close>)

lemma monadic_branches:
  shows monadic_then: "VNat n \<in> E_monadic c \<rho> \<Longrightarrow> n \<noteq> 0 \<Longrightarrow> v \<in> E_monadic a \<rho> \<Longrightarrow>
      v \<in> E_monadic (EIf c a b) \<rho>"
    and monadic_else: "VNat 0 \<in> E_monadic c \<rho> \<Longrightarrow> v \<in> E_monadic b \<rho> \<Longrightarrow> v \<in> E_monadic (EIf c a b) \<rho>"
  unfolding Eif2 by (erule bind_member, simp)+

ML_file \<open>ml/monadic.ML\<close>

method_setup replay_monadic = \<open>Evidence.method Monadic.parse Monadic.prove\<close>
  \<open>proves \<open>v \<in> E_monadic e []\<close>\<close>

hide_const (open) unmapped tabulates

end
