section \<open>The equations of tables that are defined together\<close>

theory Certify_RowsProofs
  imports Certify_Rows Certify_Numerals
  keywords "certify_tables" :: thy_decl
begin

text \<open>
  \<open>certify_tables f \<open>\<dots>\<close>\<close> has a line for each table, such as \<open>T2 = 1 \<mapsto> {T1}, T1\<close>. It defines \<open>f\<close> from
  all the lines, makes \<open>T2\<close> an abbreviation for a value of \<open>f\<close>, and provides the theorem \<open>T2_def\<close>:
  \<open>T2 = finsert (VNat 1, VFun T1) T1\<close>. That is proved whenever it is asked for.
\<close>

lemma rows_from_rules:
  shows rows_from_root: "rows_from t num.One = t"
    and rows_from_even: "rows_from t k = Rows p a b l r \<Longrightarrow> rows_from t (num.Bit0 k) = l"
    and rows_from_odd: "rows_from t k = Rows p a b l r \<Longrightarrow> rows_from t (num.Bit1 k) = r"
  by simp_all

definition side_at :: "(num \<Rightarrow> func) \<Rightarrow> num \<Rightarrow> side \<Rightarrow> val" where
  "side_at f k = side_in (cut f (measure nat_of_num) k)"

lemma side_at_given: "side_at f k (Given v) = v"
  by (simp add: side_at_def)

lemma side_at_earlier:
  assumes "j + d = k"
  shows "side_at f k (Earlier j) = VFun (f j)"
proof -
  have "nat_of_num j < nat_of_num k"
    using nat_of_num_pos [of d] by (simp add: assms [symmetric] nat_of_num_add)
  then show ?thesis by (simp add: side_at_def cut_apply)
qed

lemma tables_of_row:
  assumes f: "f \<equiv> tables_of t" and "rows_from t k = Rows p a b l r"
    and "side_at f k p = VFun s" "side_at f k a = u" "side_at f k b = v"
  shows "f k \<equiv> finsert (u, v) s"
proof (rule eq_reflection)
  have "f k = root_in (cut f (measure nat_of_num) k) (rows_from t k)"
    unfolding f tables_of_def by (rule wfrec [OF wf_measure])
  with assms(2-) show "f k = finsert (u, v) s" by (simp add: side_at_def)
qed

ML_file \<open>ml/rows.ML\<close>

hide_type (open) side rows
hide_const (open) Given Earlier No_Rows Rows rows_from side_in root_in tables_of side_at

end
