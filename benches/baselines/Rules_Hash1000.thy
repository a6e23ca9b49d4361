theory Rules_Hash1000 imports "Decl_Sem_Fun_PL.Optimizer" begin
lemma pr: "\<rho> \<turnstile> a \<Down> BNat x \<Longrightarrow> \<rho> \<turnstile> b \<Down> BNat y \<Longrightarrow> f x y = n \<Longrightarrow> \<rho> \<turnstile> EPrim f a b \<Down> BNat n" by blast
lemma iff: "\<rho> \<turnstile> c \<Down> BNat n \<Longrightarrow> (if n = 0 then b else a) = e \<Longrightarrow> \<rho> \<turnstile> e \<Down> v \<Longrightarrow> \<rho> \<turnstile> EIf c a b \<Down> v" by (metis eval_if0 eval_if1)
lemma l1: "lookup ((x,v)#r) x = Some v" by simp
lemma l2: "x \<noteq> y \<Longrightarrow> lookup r x = Some w \<Longrightarrow> lookup ((y,v)#r) x = Some w" by simp
lemma fin: "[] \<turnstile> e \<Down> BNat m \<Longrightarrow> m = n \<Longrightarrow> [] \<turnstile> e \<Down> BNat n" by simp
lemma "[] \<turnstile> (EApp (EApp (EApp (ELam 0 (EApp (ELam 1 (EApp (EVar 0) (ELam 2 (EApp (EApp (EVar 1) (EVar 1)) (EVar 2))))) (ELam 1 (EApp (EVar 0) (ELam 2 (EApp (EApp (EVar 1) (EVar 1)) (EVar 2))))))) (ELam 3 (ELam 4 (ELam 5 (EIf (EPrim (\<lambda>a b. if a = b then 1 else 0) (EVar 4) (ENat 0)) (EVar 5) (EApp (EApp (EVar 3) (EPrim (-) (EVar 4) (ENat 1))) (EPrim (mod) (EPrim (+) (EPrim (*) (EVar 5) (ENat 31)) (EVar 4)) (ENat 65521)))))))) (ENat 1000)) (ENat 1)) \<Down> BNat 9725" by (rule fin, (rule eval_nat eval_var eval_lam eval_app pr iff l1 l2 | (simp; fail))+)
end
