(* Each iterate of the loop has no entry for a number. *)

theory Counter_up
  imports "../Counter"
begin

definition silent :: "val \<Rightarrow> bool" where
  "silent f \<longleftrightarrow> (\<exists>t. f = Fun t \<and> (\<forall>n b. (VNat n, b) \<notin> fset t))"

lemma below_number [simp]: "a \<sqsubseteq> VNat n \<longleftrightarrow> a = VNat n"
  by (cases a) simp_all

lemma below_silent: "u \<sqsubseteq> f \<Longrightarrow> silent f \<Longrightarrow> silent u"
  by (cases u) (auto simp: silent_def)

lemma call_silent:
  assumes "\<And>u. u \<in> Ea f \<rho> \<Longrightarrow> silent u" and "Ea x \<rho> = {VNat n}"
  shows "Ea (AApp f x) \<rho> = {}"
  by (auto simp: assms(2) silent_def split: if_splits dest!: assms(1))

lemma iterates_silent:
  "iterate F \<rho> f \<Longrightarrow> F = Ea (ALam TNat (AApp (AVar 1) (APrim (+) (AVar 0) (ANat 1)))) \<Longrightarrow> silent f"
proof (induction rule: iterate.induct)
  case (iterate_again F \<rho> f g)
  then have "Ea (AApp (AVar 1) (APrim (+) (AVar 0) (ANat 1))) (VNat n # f # \<rho>) = {}" for n
    by (intro call_silent [where n = "n + 1"]) (auto simp: with_number_def intro: below_silent)
  with iterate_again(2,4) show ?case unfolding silent_def by (auto simp del: Ea.simps(4)) blast
qed (simp add: silent_def)

theorem up:
  "Ea (AApp (AFix (TNat \<rightarrow> TNat) (ALam TNat (AApp (AVar 1) (APrim (+) (AVar 0) (ANat 1))))) (ANat 0)) [] = {}"
  by (rule call_silent [where n = 0], rule iterates_silent [OF _ refl, where \<rho> = "[]"])
    (simp_all del: Ea.simps(3))

end
