section \<open>A small result of the papers that the AFP does not state\<close>

theory Certify_PaperLemmas
  imports Certify.Certify_Membership
begin

text \<open>The blog post lets a lambda's entry lie below an element of the body. That changes nothing.\<close>

theorem blog_lambda_equation:
  "VFun t \<in> E (ELam x e) \<rho> \<longleftrightarrow> (\<forall>(a, b) \<in> fset t. \<exists>r \<in> E e ((x, a) # \<rho>). val_le b r)"
proof -
  have "(\<exists>r \<in> E e \<sigma>. val_le b r) \<longleftrightarrow> b \<in> E e \<sigma>" for \<sigma> b using e_sub val_le_refl by blast
  then show ?thesis by auto
qed

end
