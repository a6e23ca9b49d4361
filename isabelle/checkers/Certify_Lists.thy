section \<open>Lists in evidence\<close>

theory Certify_Lists
  imports Certify_Evidence
begin

definition each :: "('a \<Rightarrow> bool) \<Rightarrow> 'a list \<Rightarrow> bool" where
  "each P xs \<longleftrightarrow> (\<forall>x \<in> set xs. P x)"

lemma list_rules:
  shows each_nil: "each P []"
    and each_cons: "P x \<Longrightarrow> each P xs \<Longrightarrow> each P (x # xs)"
    and tail_whole: "set xs \<subseteq> set xs"
    and tail_next: "set (x # xs) \<subseteq> set ys \<Longrightarrow> set xs \<subseteq> set ys"
    and tail_head: "set (x # xs) \<subseteq> set ys \<Longrightarrow> x \<in> set ys"
    and place_start: "drop 0 ys = ys"
    and place_next: "drop i ys = x # xs \<Longrightarrow> drop (Suc i) ys = xs"
    and place_head: "drop i ys = x # xs \<Longrightarrow> ys ! i = x"
  by (simp_all add: each_def drop_Suc drop_tl nth_via_drop)

lemma term_nil: "TERM []" .
lemma term_cons: "TERM (#)" .

ML_file \<open>ml/listings.ML\<close>

end
