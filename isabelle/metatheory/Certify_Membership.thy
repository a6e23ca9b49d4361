section \<open>Rules for the elements of a meaning\<close>

theory Certify_Membership
  imports Decl_Sem_Fun_PL.DenotCongruenceFSet
begin

lemma E_binding: "lookup \<rho> x = Some a \<Longrightarrow> a \<in> E (EVar x) \<rho>"
  by simp

lemma E_number: "VNat n \<in> E (ENat n) \<rho>"
  by simp

lemma E_entry: "VFun t \<in> E e1 \<rho> \<Longrightarrow> (a, b) \<in> fset t \<Longrightarrow> a \<in> E e2 \<rho> \<Longrightarrow> b \<in> E (EApp e1 e2) \<rho>"
  by (rule e_app_intro [OF _ _ _ val_le_refl val_le_refl])

lemma E_table: "(\<And>a b. (a, b) \<in> fset t \<Longrightarrow> b \<in> E e ((x, a) # \<rho>)) \<Longrightarrow> VFun t \<in> E (ELam x e) \<rho>"
  by simp

lemma E_table_entry: "VFun t \<in> E (ELam x e) \<rho> \<Longrightarrow> (a, b) \<in> fset t \<Longrightarrow> b \<in> E e ((x, a) # \<rho>)"
  by simp

lemma E_one_entry: "b \<in> E e ((x, a) # \<rho>) \<Longrightarrow> VFun {|(a, b)|} \<in> E (ELam x e) \<rho>"
  by simp

lemma E_then: "VNat 1 \<in> E c \<rho> \<Longrightarrow> v \<in> E a \<rho> \<Longrightarrow> v \<in> E (EIf c a b) \<rho>"
  by (erule e_if_intro) simp_all

lemma E_else: "VNat 0 \<in> E c \<rho> \<Longrightarrow> v \<in> E b \<rho> \<Longrightarrow> v \<in> E (EIf c a b) \<rho>"
  by (erule e_if_intro) simp_all

lemma E_either: "v \<in> E (EIf c a b) \<rho> \<Longrightarrow> v \<in> E a \<rho> \<or> v \<in> E b \<rho>"
  by (erule e_if_elim) blast

lemma E_closed: "FV e = {} \<Longrightarrow> v \<in> E e \<rho> \<Longrightarrow> v \<in> E e \<rho>'"
  by (erule env_strengthen) simp

lemma table_le_iff: "val_le (VFun s) (VFun t) \<longleftrightarrow> fset s \<subseteq> fset t"
  by (subst val_le.simps) simp

end
