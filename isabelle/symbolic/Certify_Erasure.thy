section \<open>From names to indices\<close>

theory Certify_Erasure
  imports Decl_Sem_Fun_PL.SmallStepLam Certify_NamelessProofs
begin

text \<open>The first place of a name in a list, or the list's length.\<close>

primrec index_of :: "name \<Rightarrow> name list \<Rightarrow> nat" where
  "index_of x [] = 0"
| "index_of x (y # ys) = (if x = y then 0 else Suc (index_of x ys))"

text \<open>A term without its names, under the given binders, innermost first.\<close>

primrec erase :: "name list \<Rightarrow> exp \<Rightarrow> nexp" where
  "erase xs (EVar x) = NVar (index_of x xs)"
| "erase xs (ENat n) = NNat n"
| "erase xs (ELam x a) = NLam (erase (x # xs) a)"
| "erase xs (EApp a b) = NApp (erase xs a) (erase xs b)"
| "erase xs (EPrim f a b) = NPrim f (erase xs a) (erase xs b)"
| "erase xs (EIf c a b) = NIf (erase xs c) (erase xs a) (erase xs b)"

lemma nvalue_erase [simp]: "nvalue (erase xs e) \<longleftrightarrow> isval e"
  by (cases e) auto

subsection \<open>Free variables\<close>

lemma index_of_less: "index_of x xs < length xs \<longleftrightarrow> x \<in> set xs"
  by (induction xs) simp_all

lemma index_of_append:
  "index_of x (xs @ ys) = (if x \<in> set xs then index_of x xs else length xs + index_of x ys)"
  by (induction xs) simp_all

lemma erase_bounded: "bounded (length xs) (erase xs e) \<longleftrightarrow> FV e \<subseteq> set xs"
proof (induction e arbitrary: xs)
  case (ELam x e)
  from ELam.IH [of "x # xs"] show ?case by auto
qed (simp_all add: index_of_less conj_assoc)

lemma erase_closed: "bounded 0 (erase [] e) \<longleftrightarrow> FV e = {}"
  using erase_bounded [of "[]"] by simp

lemma erase_append: "FV e \<subseteq> set xs \<Longrightarrow> erase (xs @ ys) e = erase xs e"
proof (induction e arbitrary: xs)
  case (ELam x e)
  from ELam.IH [of "x # xs"] ELam.prems show ?case by auto
qed (simp_all add: index_of_append)

lemma erase_anywhere: "FV e = {} \<Longrightarrow> erase xs e = erase [] e"
  using erase_append [of e "[]"] by simp

lemma erase_onto: "bounded d a \<Longrightarrow> \<exists>e. erase (rev [0..<d]) e = a"
proof (induction a arbitrary: d)
  case (NVar i)
  then have "index_of (d - Suc i) (rev [0..<d]) = i"
  proof (induction d arbitrary: i)
    case (Suc d)
    then show ?case by (cases i) auto
  qed simp
  then show ?case by (intro exI [of _ "EVar (d - Suc i)"]) simp
next
  case (NNat n)
  show ?case by (rule exI [of _ "ENat n"]) simp
next
  case (NLam a)
  then obtain e where "erase (rev [0..<Suc d]) e = a" unfolding bounded.simps by blast
  then show ?case by (intro exI [of _ "ELam d e"]) simp
next
  case (NApp a b)
  from NApp.IH [of d] NApp.prems obtain x y
    where "erase (rev [0..<d]) x = a" "erase (rev [0..<d]) y = b"
    by auto
  then show ?case by (intro exI [of _ "EApp x y"]) simp
next
  case (NPrim f a b)
  from NPrim.IH [of d] NPrim.prems obtain x y
    where "erase (rev [0..<d]) x = a" "erase (rev [0..<d]) y = b"
    by auto
  then show ?case by (intro exI [of _ "EPrim f x y"]) simp
next
  case (NIf c a b)
  from NIf.IH [of d] NIf.prems obtain x y z
    where "erase (rev [0..<d]) x = c" "erase (rev [0..<d]) y = a" "erase (rev [0..<d]) z = b"
    by auto
  then show ?case by (intro exI [of _ "EIf x y z"]) simp
qed

subsection \<open>Steps\<close>

lemma erase_subst:
  assumes "FV v = {}" and "x \<notin> set xs" and "FV e \<subseteq> insert x (set xs)"
  shows "erase xs (subst x v e) = nsubst (length xs) (erase [] v) (erase (xs @ [x]) e)"
  using assms(2,3)
proof (induction e arbitrary: xs)
  case (EVar y)
  with index_of_less [of y xs] erase_anywhere [OF \<open>FV v = {}\<close>, of xs] show ?case
    by (auto simp: index_of_append)
next
  case (ELam y e)
  show ?case
  proof (cases "x = y")
    case True
    with ELam.prems have "FV (ELam y e) \<subseteq> set xs" by auto
    with True show ?thesis
      by (simp only: erase_append nsubst_bounded erase_bounded) simp
  next
    case False
    with ELam.IH [of "y # xs"] ELam.prems show ?thesis by auto
  qed
qed simp_all

lemma erase_beta:
  "FV (ELam x e) = {} \<Longrightarrow> FV v = {} \<Longrightarrow> erase [] (subst x v e) = nsubst 0 (erase [] v) (erase [x] e)"
  using erase_subst [of v x "[]" e] by simp

lemma erase_reduce: "reduce e e' \<Longrightarrow> FV e = {} \<Longrightarrow> any_step (erase [] e) (erase [] e')"
proof (induction rule: reduce.induct)
  case (beta v x e)
  then show ?case by (intro any_step_next) (simp add: erase_beta)
qed (simp_all add: any_step.intros)

lemma erase_advance:
  "advance (erase [] e) = Some a \<Longrightarrow> FV e = {} \<Longrightarrow> \<exists>e'. reduce e e' \<and> erase [] e' = a"
proof (induction e arbitrary: a)
  case (EApp f v)
  show ?case
  proof (cases "isval f \<and> isval v")
    case True
    with EApp.prems obtain x e where "f = ELam x e" by (cases f) auto
    with True EApp.prems show ?thesis
      by (intro exI [of _ "subst x v e"]) (simp add: erase_beta reduce.beta)
  next
    case False
    with EApp show ?thesis by (fastforce split: if_splits)
  qed
next
  case (EPrim f x y)
  show ?case
  proof (cases "isval x \<and> isval y")
    case True
    with EPrim.prems obtain m n where "x = ENat m" "y = ENat n" by (auto elim!: isval.cases)
    with EPrim.prems show ?thesis by (intro exI [of _ "ENat (f m n)"]) (simp add: reduce.delta)
  next
    case False
    with EPrim show ?thesis by (fastforce split: if_splits)
  qed
next
  case (EIf c x y)
  show ?case
  proof (cases "isval c")
    case True
    with EIf.prems obtain n where "c = ENat n" by (auto elim!: isval.cases)
    with EIf.prems show ?thesis by (intro exI [of _ "if n = 0 then y else x"]) auto
  next
    case False
    with EIf show ?thesis by fastforce
  qed
qed simp_all

subsection \<open>Results\<close>

lemma erase_gives: "e \<longrightarrow>* v \<Longrightarrow> isval v \<Longrightarrow> FV e = {} \<Longrightarrow> gives (erase [] e) (erase [] v)"
proof (induction rule: multi_step.induct)
  case (ms_cons e e' v)
  then show ?case by (intro any_step_gives [OF erase_reduce [of e e']]) (simp_all add: red_pres_fv)
qed (simp add: gives_value)

lemma gives_erased:
  assumes "gives (erase [] e) w" and "FV e = {}"
  obtains v where "e \<longrightarrow>* v" "isval v" "erase [] v = w"
proof -
  have "\<exists>v. e \<longrightarrow>* v \<and> erase [] v = w" if "leads a w" "a = erase [] e" "FV e = {}" for a
    using that
  proof (induction arbitrary: e rule: leads.induct)
    case (leads_step a b w)
    then obtain e' where "reduce e e'" "erase [] e' = b" using erase_advance by blast
    with leads_step.IH [of e'] \<open>FV e = {}\<close> show ?case using red_pres_fv by blast
  qed blast
  with assms that show ?thesis unfolding gives_def by fastforce
qed

theorem endless_diverge:
  assumes "\<forall>k. runs k (erase [] e)" and "FV e = {}"
  shows "diverge e"
proof -
  have "\<exists>e''. reduce e' e''" if "e \<longrightarrow>* e'" for e'
    using that assms
  proof (induction rule: multi_step.induct)
    case (ms_nil e)
    then have "runs (Suc 0) (erase [] e)" by blast
    with \<open>FV e = {}\<close> show ?case by (auto dest: erase_advance)
  next
    case (ms_cons e middle e')
    then have "\<forall>k. runs k (erase [] middle)" using any_step_runs erase_reduce by blast
    with ms_cons show ?case using red_pres_fv by blast
  qed
  then show ?thesis unfolding diverge_def by blast
qed

end
