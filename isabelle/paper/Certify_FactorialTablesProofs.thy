section \<open>The factorial's tables are right for every number, as printed\<close>

theory Certify_FactorialTablesProofs
  imports Certify_FactorialTables Certify.Certify_Membership
begin

lemma E_call_Ft: "Ft n \<in> E f \<rho> \<Longrightarrow> VNat n \<in> E a \<rho> \<Longrightarrow> VNat (fact n) \<in> E (EApp f a) \<rho>"
  unfolding Ft_def by (erule E_entry [where a = "VNat n"]) simp_all

subsection \<open>F and H\<close>

lemma Ft_zero_in_F: "Ft 0 \<in> E term_F \<rho>"
  unfolding Ft_def term_F_def
  by (intro E_one_entry E_then e_prim_intro [where ?n1.0 = 0 and ?n2.0 = 0]) simp_all

lemma Ft_next_in_F:
  assumes r: "lookup \<rho> 3 = Some (Ft n)"
  shows "Ft (Suc n) \<in> E term_F \<rho>"
proof -
  let ?\<rho> = "(4, VNat (Suc n)) # \<rho>"
  have n: "VNat (Suc n) \<in> E (EVar 4) ?\<rho>" by simp
  have call: "VNat (fact n) \<in> E (EApp (EVar 3) (EPrim (-) (EVar 4) (ENat 1))) ?\<rho>"
    by (intro E_call_Ft E_binding e_prim_intro [OF n E_number]) (simp_all add: r)
  show ?thesis
    unfolding Ft_def term_F_def
    by (intro E_one_entry E_else e_prim_intro [OF n E_number] e_prim_intro [OF n call]) simp_all
qed

theorem Ht_in_H: "VFun (Ht n) \<in> E term_H \<rho>"
  unfolding term_H_def by (induction n) (simp_all add: Ft_zero_in_F Ft_next_in_F)

subsection \<open>M and Z\<close>

lemma Ht_first: "(VFun {||}, Ft 0) \<in> fset (Ht k)"
  by (induction k) simp_all

lemma Ht_next: "n < k \<Longrightarrow> (Ft n, Ft (Suc n)) \<in> fset (Ht k)"
  by (induction k) (auto simp: less_Suc_eq)

text \<open>The table of \<open>M\<close> has an entry for its own previous version, which is a part of it.\<close>

lemma self_application:
  assumes whole: "VFun (Mt (Suc n)) \<in> E e \<rho>"
  shows "Ft n \<in> E (EApp e e) \<rho>"
proof (rule E_entry [OF whole])
  show "(VFun (Mt n), Ft n) \<in> fset (Mt (Suc n))" by simp
  show "VFun (Mt n) \<in> E e \<rho>" by (rule e_sub [OF whole]) (simp add: table_le_iff subset_insertI)
qed

lemma entry_of_M:
  assumes "n \<le> k"
  shows "Ft n \<in> E (EApp (EVar 0) (ELam 2 (EApp (EApp (EVar 1) (EVar 1)) (EVar 2))))
    [(1, VFun (Mt n)), (0, VFun (Ht k))]" (is "_ \<in> E (EApp _ ?again) ?\<rho>")
proof -
  have f: "VFun (Ht k) \<in> E (EVar 0) ?\<rho>" by simp
  show ?thesis
  proof (cases n)
    case 0
    with E_entry [OF f Ht_first e_lam_intro3] show ?thesis by (simp only:)
  next
    case (Suc m)
    have "VNat (fact m) \<in> E (EApp (EApp (EVar 1) (EVar 1)) (EVar 2)) ((2, VNat m) # ?\<rho>)"
      by (intro E_call_Ft self_application E_binding) (simp_all add: Suc)
    then have again: "Ft m \<in> E ?again ?\<rho>" unfolding Ft_def by (rule E_one_entry)
    from Suc \<open>n \<le> k\<close> have "(Ft m, Ft n) \<in> fset (Ht k)" by (simp add: Ht_next)
    from f this again show ?thesis by (rule E_entry)
  qed
qed

theorem Mt_in_M: "n \<le> k \<Longrightarrow> VFun (Mt (Suc n)) \<in> E term_M [(0, VFun (Ht k))]"
  unfolding term_M_def
proof (induction n)
  case 0
  from E_one_entry [OF entry_of_M [OF this]] show ?case by (simp only: Mt.simps)
next
  case (Suc n)
  from e_lam_intro2 [OF Suc.IH [OF Suc_leD] entry_of_M, OF Suc.prems Suc.prems] show ?case
    by (simp only: Mt.simps)
qed

theorem Ft_in_M_M: "n \<le> k \<Longrightarrow> Ft n \<in> E (EApp term_M term_M) [(0, VFun (Ht k))]"
  by (intro self_application Mt_in_M)

theorem Zt_in_Z: "Zt n \<in> E term_Z []"
  unfolding Zt_def term_Z_def by (intro E_one_entry Ft_in_M_M order_refl)

theorem Ft_in_fact: "Ft n \<in> E term_fact []"
  unfolding term_fact_def
  by (rule E_entry [OF Zt_in_Z [of n, unfolded Zt_def] _ Ht_in_H [of n]]) simp

theorem factorial_in_fact: "VNat (fact n) \<in> E (EApp term_fact (ENat n)) []"
  by (intro E_call_Ft Ft_in_fact E_number)

end
