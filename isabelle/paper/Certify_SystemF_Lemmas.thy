section \<open>Section 8: the iteration of Figure 10\<close>

theory Certify_SystemF_Lemmas
  imports Decl_Sem_Fun_PL.SystemF
begin

text \<open>Figure 10 starts from the empty set, where \<^const>\<open>iterate\<close> starts from the empty table.\<close>

primrec iterate_as_printed :: "nat \<Rightarrow> (env \<Rightarrow> val set) \<Rightarrow> env \<Rightarrow> val set" where
  "iterate_as_printed 0 body \<rho> = {}"
| "iterate_as_printed (Suc k) body \<rho> = errset_bind (iterate_as_printed k body \<rho>) (\<lambda>f. body (f # \<rho>))"

text \<open>So no \<open>fix\<close> would have an element.\<close>

theorem iterate_as_printed_empty: "iterate_as_printed k body \<rho> = {}"
  by (induction k) simp_all

end
