section \<open>Contextual equivalence is a congruence\<close>

theory Certify_Congruence
  imports Certify_BelowAdequacy Certify_Terms
begin

lemma equiv_same: "a = b \<Longrightarrow> a \<simeq> b"
  by (simp add: ctx_equiv_def)

lemma equiv_refl: "a \<simeq> a"
  by (rule equiv_same) (rule refl)

lemmas equiv_sym = equivalent_sym

lemma equiv_steps: "a \<longrightarrow>* b \<Longrightarrow> a \<simeq> b"
  by (intro denot_sound_wrt_ctx_equiv multi_reduce_pres_denot)

lemma equiv_step: "reduce a b \<Longrightarrow> a \<simeq> b"
  by (intro denot_sound_wrt_ctx_equiv reduce_pres_denot)

lemma equiv_run: "a \<simeq> b \<Longrightarrow> FV a = {} \<Longrightarrow> FV b = {} \<Longrightarrow> run a seen \<longleftrightarrow> run b seen"
  unfolding ctx_equiv_def by (drule spec [of _ CHole]) simp

lemma subst_closed: "FV e = {} \<Longrightarrow> subst x v e = e"
  by (simp add: subst_fresh)

text \<open>
  A context that closes two terms need not close a third between them. So transitivity binds the
  variables of the third, which makes no difference to the others.
\<close>

primrec zeroing :: "name list \<Rightarrow> ctx" where
  "zeroing [] = CHole"
| "zeroing (x # xs) = CAppL (CLam x (zeroing xs)) (ENat 0)"

lemma FV_zeroing: "FV (plug (zeroing xs) e) = FV e - set xs"
  by (induction xs) auto

lemma run_zeroing:
  assumes "FV e = {}"
  shows "run (plug (zeroing xs) e) seen \<longleftrightarrow> run e seen"
proof (induction xs)
  case (Cons x xs)
  let ?inner = "plug (zeroing xs) e"
  have closed: "FV ?inner = {}" using assms by (simp add: FV_zeroing)
  have "reduce (EApp (ELam x ?inner) (ENat 0)) (subst x (ENat 0) ?inner)"
    by (intro beta is_val_nat)
  with closed have "EApp (ELam x ?inner) (ENat 0) \<simeq> ?inner" by (simp add: subst_closed equiv_step)
  from equiv_run [OF this] closed Cons show ?case by simp
qed simp

lemma finite_FV: "finite (FV e)"
  by (induction e) simp_all

lemma equiv_trans [trans]:
  assumes "a \<simeq> b" and "b \<simeq> c"
  shows "a \<simeq> c"
  unfolding ctx_equiv_def
proof (intro allI impI, elim conjE)
  fix C seen assume closed: "FV (plug C a) = {}" "FV (plug C c) = {}"
  obtain xs where xs: "set xs = FV (plug C b)" using finite_list [OF finite_FV] ..
  let ?test = "\<lambda>e. plug (zeroing xs) (plug C e)"
  have "run (?test a) seen \<longleftrightarrow> run (?test b) seen" "run (?test b) seen \<longleftrightarrow> run (?test c) seen"
    by (rule equiv_run; simp add: equivalent_plug assms FV_zeroing closed xs)+
  with closed show "run (plug C a) seen = run (plug C c) seen" by (simp add: run_zeroing)
qed

lemma equiv_inside:
  assumes "a \<simeq> a'"
  shows equiv_lam: "ELam x a \<simeq> ELam x a'"
    and equiv_function: "EApp a b \<simeq> EApp a' b"
    and equiv_argument: "EApp b a \<simeq> EApp b a'"
    and equiv_first: "EPrim f a b \<simeq> EPrim f a' b"
    and equiv_second: "EPrim f b a \<simeq> EPrim f b a'"
    and equiv_test: "EIf a b c \<simeq> EIf a' b c"
    and equiv_yes: "EIf b a c \<simeq> EIf b a' c"
    and equiv_no: "EIf b c a \<simeq> EIf b c a'"
proof -
  note within = equivalent_plug [OF assms]
  show "ELam x a \<simeq> ELam x a'" using within [of "CLam x CHole"] by simp
  show "EApp a b \<simeq> EApp a' b" using within [of "CAppL CHole b"] by simp
  show "EApp b a \<simeq> EApp b a'" using within [of "CAppR b CHole"] by simp
  show "EPrim f a b \<simeq> EPrim f a' b" using within [of "CPrimL f CHole b"] by simp
  show "EPrim f b a \<simeq> EPrim f b a'" using within [of "CPrimR f b CHole"] by simp
  show "EIf a b c \<simeq> EIf a' b c" using within [of "CIf1 CHole b c"] by simp
  show "EIf b a c \<simeq> EIf b a' c" using within [of "CIf2 b CHole c"] by simp
  show "EIf b c a \<simeq> EIf b c a'" using within [of "CIf3 b c CHole"] by simp
qed

lemma equiv_app: "a \<simeq> a' \<Longrightarrow> b \<simeq> b' \<Longrightarrow> EApp a b \<simeq> EApp a' b'"
  by (rule equiv_trans [OF equiv_function equiv_argument])

lemma equiv_prim: "a \<simeq> a' \<Longrightarrow> b \<simeq> b' \<Longrightarrow> EPrim f a b \<simeq> EPrim f a' b'"
  by (rule equiv_trans [OF equiv_first equiv_second])

lemma equiv_if: "a \<simeq> a' \<Longrightarrow> b \<simeq> b' \<Longrightarrow> c \<simeq> c' \<Longrightarrow> EIf a b c \<simeq> EIf a' b' c'"
  by (rule equiv_trans [OF equiv_test equiv_trans [OF equiv_yes equiv_no]])

lemmas equiv_constructors = equiv_lam equiv_app equiv_prim equiv_if

lemma equiv_subst: "u \<simeq> v \<Longrightarrow> subst x u e \<simeq> subst x v e"
  by (induction e) (simp_all add: equiv_refl equiv_constructors)

end
