section \<open>The papers' optimizer is correct\<close>

theory Certify_OptimizerProofs
  imports Certify_Optimizer Decl_Sem_Fun_PL.DenotEqualitiesFSet
begin

text \<open>Each case is a congruence, and then at most one step of reduction.\<close>

theorem opt_paper_meaning: "E e = E (opt_paper e k)"
proof (induction e k rule: opt_paper.induct [case_names var nat lam app inline prim cond])
  case (lam x e k)
  then show ?case unfolding opt_paper.simps by (rule e_lam_cong)
next
  case (app e1 e2)
  then show ?case unfolding opt_paper.simps by (rule e_app_cong)
next
  case (inline e1 e2 k)
  let ?f = "opt_paper e1 (Suc k)" and ?a = "opt_paper e2 (Suc k)"
  have "E (EApp e1 e2) = E (EApp ?f ?a)" by (intro e_app_cong inline.IH) (rule refl)
  also have "\<dots> = E (opt_paper (EApp e1 e2) (Suc k))"
  proof (cases "\<exists>x e. ?f = ELam x e \<and> is_val ?a")
    case True
    then obtain x e where f: "?f = ELam x e" and a: "is_val ?a" by blast
    have "E (EApp ?f ?a) = E (subst x ?a e)" unfolding f by (rule eval_app_lam [OF a])
    also have "\<dots> = E (opt_paper (subst x ?a e) k)" by (rule inline.IH) (rule refl f a)+
    finally show ?thesis using a by (simp add: f)
  next
    case False
    then have "opt_paper (EApp e1 e2) (Suc k) = EApp ?f ?a"
      by (cases ?f) (simp_all add: Let_def del: is_val_def)
    then show ?thesis by (simp only:)
  qed
  finally show ?case .
next
  case (prim f e1 e2 k)
  let ?parts = "EPrim f (opt_paper e1 k) (opt_paper e2 k)"
  from prim have "E (EPrim f e1 e2) = E ?parts" by (rule e_prim_cong)
  also have "\<dots> = E (opt_paper (EPrim f e1 e2) k)"
    by (cases "opt_paper e1 k"; cases "opt_paper e2 k") simp_all
  finally show ?case .
next
  case (cond e1 e2 e3 k)
  let ?parts = "EIf (opt_paper e1 k) (opt_paper e2 k) (opt_paper e3 k)"
  have "E (EIf e1 e2 e3) = E ?parts" by (intro e_if_cong cond.IH) (rule refl)+
  also have "\<dots> = E (opt_paper (EIf e1 e2 e3) k)"
    by (cases "opt_paper e1 k") (simp_all add: Let_def)
  finally show ?case .
qed simp_all

theorem opt_paper_correct: "e \<simeq> opt_paper e k"
  by (intro denot_sound_wrt_ctx_equiv opt_paper_meaning)

end
