section \<open>Section 6: the papers' optimizer\<close>

theory Certify_Optimizer
  imports Decl_Sem_Fun_PL.SmallStepLam
begin

text \<open>It inlines every closed value. The AFP's \<open>opt\<close> inlines a lambda only if its body is closed.\<close>

fun opt_paper :: "exp \<Rightarrow> nat \<Rightarrow> exp" where
  "opt_paper (EVar x) k = EVar x"
| "opt_paper (ENat n) k = ENat n"
| "opt_paper (ELam x e) k = ELam x (opt_paper e k)"
| "opt_paper (EApp e1 e2) 0 = EApp (opt_paper e1 0) (opt_paper e2 0)"
| "opt_paper (EApp e1 e2) (Suc k) =
    (let f = opt_paper e1 (Suc k); a = opt_paper e2 (Suc k)
     in case f of
       ELam x e \<Rightarrow> if is_val a then opt_paper (subst x a e) k else EApp f a
     | _ \<Rightarrow> EApp f a)"
| "opt_paper (EPrim f e1 e2) k =
    (case (opt_paper e1 k, opt_paper e2 k) of
      (ENat m, ENat n) \<Rightarrow> ENat (f m n)
    | (a, b) \<Rightarrow> EPrim f a b)"
| "opt_paper (EIf e1 e2 e3) k =
    (let a = opt_paper e2 k; b = opt_paper e3 k
     in case opt_paper e1 k of
       ENat n \<Rightarrow> if n = 0 then b else a
     | c \<Rightarrow> EIf c a b)"

end
