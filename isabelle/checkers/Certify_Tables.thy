section \<open>Tables\<close>

theory Certify_Tables
  imports Decl_Sem_Fun_PL.ValuesFSetProps Certify_RowsProofs Certify_Evidence
begin

text \<open>
  A table is a chain of entries, \<open>finsert (a, b) t\<close>, down to \<open>{||}\<close>. Written as a tree it can be
  exponentially large, so no rule looks inside \<open>a\<close>, \<open>b\<close> or \<open>t\<close>.
\<close>

context
  fixes a b a' b' c d :: val and s t u :: func
begin

lemma entry_rules:
  shows entry_here: "(a, b) \<in> fset (finsert (a, b) t)"
    and entry_there: "(a, b) \<in> fset t \<Longrightarrow> (a, b) \<in> fset (finsert (c, d) t)"
    and entry_within: "(a, b) \<in> fset s \<Longrightarrow> fset s \<subseteq> fset t \<Longrightarrow> (a, b) \<in> fset t"
    and entry_equal: "a = a' \<Longrightarrow> b = b' \<Longrightarrow> (a', b') \<in> fset t \<Longrightarrow> (a, b) \<in> fset t"
  by auto

lemma subtable_rules:
  shows subtable_refl: "fset t \<subseteq> fset t"
    and subtable_parent: "fset t \<subseteq> fset (finsert (a, b) t)"
    and subtable_trans: "fset s \<subseteq> fset t \<Longrightarrow> fset t \<subseteq> fset u \<Longrightarrow> fset s \<subseteq> fset u"
    and subtable_empty: "fset {||} \<subseteq> fset t"
    and subtable_insert: "(a, b) \<in> fset t \<Longrightarrow> fset s \<subseteq> fset t \<Longrightarrow> fset (finsert (a, b) s) \<subseteq> fset t"
  by auto

lemma element_equal:
  shows element_equal_refl: "a = a"
    and element_equal_tables: "fset s \<subseteq> fset t \<Longrightarrow> fset t \<subseteq> fset s \<Longrightarrow> VFun s = VFun t"
  by (simp_all add: fset_inject [symmetric])

end

ML_file \<open>ml/elements.ML\<close>
ML_file \<open>ml/tables.ML\<close>

end
