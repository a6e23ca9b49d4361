section \<open>Many tables in one definition\<close>

theory Certify_Rows
  imports Decl_Sem_Fun_PL.ValuesFSet
begin

text \<open>
  Isabelle goes over all earlier definitions for each new one. So the tables of a long run are the
  values of one function, which is defined from their rows. The equation of each table is then a
  theorem, and a reader who has those equations needs nothing of this theory.
\<close>

text \<open>A side of a row is an element, or the table of an earlier row.\<close>

datatype (plugins only: size) side = Given val | Earlier num

text \<open>
  A node holds a row: the table that it extends, then the input and the output of its entry. Row 1
  is the root, and rows \<open>2k\<close> and \<open>2k + 1\<close> are below row \<open>k\<close>.
\<close>

datatype (plugins only: size) rows = No_Rows | Rows side side side rows rows

primrec rows_from :: "rows \<Rightarrow> num \<Rightarrow> rows" where
  "rows_from t num.One = t"
| "rows_from t (num.Bit0 k) = (case rows_from t k of Rows _ _ _ l _ \<Rightarrow> l | No_Rows \<Rightarrow> No_Rows)"
| "rows_from t (num.Bit1 k) = (case rows_from t k of Rows _ _ _ _ r \<Rightarrow> r | No_Rows \<Rightarrow> No_Rows)"

primrec side_in :: "(num \<Rightarrow> func) \<Rightarrow> side \<Rightarrow> val" where
  "side_in f (Given v) = v"
| "side_in f (Earlier j) = VFun (f j)"

primrec root_in :: "(num \<Rightarrow> func) \<Rightarrow> rows \<Rightarrow> func" where
  "root_in f No_Rows = {||}"
| "root_in f (Rows p a b l r) =
    (case side_in f p of VFun s \<Rightarrow> finsert (side_in f a, side_in f b) s | VNat _ \<Rightarrow> {||})"

definition tables_of :: "rows \<Rightarrow> num \<Rightarrow> func" where
  "tables_of t = wfrec (measure nat_of_num) (\<lambda>f k. root_in f (rows_from t k))"

end
