section \<open>Replaying a witness of System F\<close>

theory Certify_SystemF_Witnesses
  imports Certify_SystemF_Bounds
begin

text \<open>
  A table is a term of nested @{const finsert}s that shares its parts with the tables it refers to.
  No rule looks further into a table than its newest entry, so none is ever expanded.
\<close>

lemma chain_rules:
  fixes s t :: "(val \<times> val) fset"
  shows chain_start: "fset t \<subseteq> fset t"
    and chain_parent: "fset (finsert (a, b) s) \<subseteq> fset t \<Longrightarrow> fset s \<subseteq> fset t"
    and chain_entry: "fset (finsert (a, b) s) \<subseteq> fset t \<Longrightarrow> (a, b) \<in> fset t"
    and chain_empty: "fset {||} \<subseteq> fset t"
    and chain_insert: "(a, b) \<in> fset t \<Longrightarrow> fset s \<subseteq> fset t \<Longrightarrow> fset (finsert (a, b) s) \<subseteq> fset t"
  by auto

lemma below_rules:
  shows below_same: "a \<sqsubseteq> a"
    and below_table: "fset s \<subseteq> fset t \<Longrightarrow> Fun s \<sqsubseteq> Fun t"
    and below_thunk: "a \<sqsubseteq> b \<Longrightarrow> Abs (Some a) \<sqsubseteq> Abs (Some b)"
  by simp_all

lemma env_rules:
  fixes env :: env
  shows env_here: "(a # env) ! 0 = a"
    and env_later: "env ! x = a \<Longrightarrow> computes (+) x 1 y \<Longrightarrow> (b # env) ! y = a"
  by (auto simp: computes_def)

text \<open>The equations of @{const Ea}, read as rules that give one element.\<close>

lemma element_below: "b \<in> Ea e env \<Longrightarrow> a \<sqsubseteq> b \<Longrightarrow> a \<in> Ea e env"
  using Ea_down_closed unfolding down_closed_def by blast

lemma element_var: "env ! x = a \<Longrightarrow> a \<in> Ea (AVar x) env"
  by simp

lemma element_nat: "VNat n \<in> Ea (ANat n) env"
  by simp

lemma element_lam:
  shows element_lam_empty: "Fun {||} \<in> Ea (ALam A e) env"
    and element_lam_entry:
      "b \<in> Ea e (a # env) \<Longrightarrow> Fun t \<in> Ea (ALam A e) env \<Longrightarrow>
        Fun (finsert (a, b) t) \<in> Ea (ALam A e) env"
  by (auto intro: less_refl)

lemma bind_element: "u \<in> V \<Longrightarrow> u \<noteq> Wrong \<Longrightarrow> v \<in> k u \<Longrightarrow> v \<in> errset_bind V k"
  by auto

text \<open>An application passes an error on, so its argument has to be some other element.\<close>

lemma not_wrong:
  shows number_not_wrong: "VNat n \<noteq> Wrong"
    and table_not_wrong: "Fun t \<noteq> Wrong"
    and thunk_not_wrong: "Abs (Some a) \<noteq> Wrong"
    and hollow_not_wrong: "Abs None \<noteq> Wrong"
  by simp_all

lemma element_app:
  assumes "Fun t \<in> Ea e1 env" and "a \<in> Ea e2 env" and "a \<noteq> Wrong" and "(a, b) \<in> fset t"
  shows "b \<in> Ea (AApp e1 e2) env"
  unfolding Ea.simps
  by (rule bind_element [OF assms(1) table_not_wrong], rule bind_element [OF assms(2, 3)])
    (simp only: val.case set_bind_def mem_Collect_eq, intro exI conjI, rule assms(4), simp)

lemma element_abs: "a \<in> Ea e env \<Longrightarrow> Abs (Some a) \<in> Ea (AAbs e) env"
  by auto

lemma element_hollow: "Ea e env = {} \<Longrightarrow> Abs None \<in> Ea (AAbs e) env"
  by simp

lemma element_inst: "Abs (Some a) \<in> Ea e env \<Longrightarrow> a \<in> Ea (AInst e A) env"
  unfolding Ea.simps by (erule bind_element) (simp_all add: open_thunk_def)

lemma element_fix:
  shows element_fix_first: "Fun {||} \<in> Ea (AFix A e) env"
    and element_fix_next: "a \<in> Ea (AFix A e) env \<Longrightarrow> b \<in> Ea e (a # env) \<Longrightarrow> b \<in> Ea (AFix A e) env"
  by (simp_all add: iterate.intros)

lemma element_prim:
  assumes "VNat m \<in> Ea e1 env" and "VNat n \<in> Ea e2 env" and "computes f m n k"
  shows "VNat k \<in> Ea (APrim f e1 e2) env"
  unfolding Ea.simps
  by (rule bind_element [OF assms(1) number_not_wrong],
      rule bind_element [OF assms(2) number_not_wrong])
    (use assms(3) in \<open>simp add: with_number_def computes_def\<close>)

lemma element_if:
  shows element_if_zero: "VNat 0 \<in> Ea e1 env \<Longrightarrow> a \<in> Ea e3 env \<Longrightarrow> a \<in> Ea (AIf e1 e2 e3) env"
    and element_if_nonzero: "VNat n \<in> Ea e1 env \<Longrightarrow> n \<noteq> 0 \<Longrightarrow> a \<in> Ea e2 env \<Longrightarrow> a \<in> Ea (AIf e1 e2 e3) env"
  unfolding Ea.simps by (erule bind_element; simp add: with_number_def)+

ML_file \<open>ml/systemf_tables.ML\<close>
ML_file \<open>ml/systemf_bounds.ML\<close>
ML_file \<open>ml/systemf_witnesses.ML\<close>

method_setup systemf_witness = \<open>SystemF_Witnesses.method\<close>
  "prove that an element is in the meaning of a System F program, from tables and hints"

method_setup systemf_empty = \<open>SystemF_Witnesses.empty_method\<close>
  "prove that a System F program has no element, from bounds on its calls"

hide_type (open) bound cases

hide_const (open) Nothing Exactly Below Keeping Delayed held bounds binds callable calls keeps each

end
