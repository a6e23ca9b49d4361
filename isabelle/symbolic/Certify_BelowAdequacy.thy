section \<open>The logical relation is contextual equivalence\<close>

theory Certify_BelowAdequacy
  imports Decl_Sem_Fun_PL.DenotCongruenceFSet Certify_BelowCongruence Certify_Erasure
begin

subsection \<open>Observations\<close>

lemma observe_isval: "observe v seen \<Longrightarrow> isval v"
  by (cases v) auto

lemma observe_same_kind:
  "observe v seen \<Longrightarrow> observe w seen \<longleftrightarrow> same_kind (erase [] v) (erase [] w)"
  by (cases v; cases seen; cases w) (auto simp: same_kind_def)

lemma halts_iff_gives:
  "FV e = {} \<Longrightarrow> (\<exists>v. e \<longrightarrow>* v \<and> isval v) \<longleftrightarrow> (\<exists>w. gives (erase [] e) w)"
  by (blast elim: gives_erased dest: erase_gives)

lemma run_good: "seen \<noteq> OBad \<Longrightarrow> run e seen \<longleftrightarrow> (\<exists>v. e \<longrightarrow>* v \<and> observe v seen)"
  by (simp add: run_def)

lemma run_number_iff:
  assumes "FV e = {}"
  shows "run e (ONat n) \<longleftrightarrow> gives (erase [] e) (NNat n)"
proof -
  have seen: "observe v (ONat n) \<longleftrightarrow> v = ENat n" and erased: "erase [] v = NNat n \<longleftrightarrow> v = ENat n" for v
    by (cases v; simp)+
  have "run e (ONat n) \<longleftrightarrow> e \<longrightarrow>* ENat n" by (simp add: run_good seen)
  also have "\<dots> \<longleftrightarrow> gives (erase [] e) (NNat n)"
  proof
    show "gives (erase [] e) (NNat n)" if "e \<longrightarrow>* ENat n"
      using erase_gives [OF that valnat assms] by simp
    show "e \<longrightarrow>* ENat n" if "gives (erase [] e) (NNat n)"
      using that assms by (rule gives_erased) (unfold erased, hypsubst)
  qed
  finally show ?thesis .
qed

lemma run_bad_iff_empty: "FV e = {} \<Longrightarrow> run e OBad \<longleftrightarrow> E e [] = {}"
proof -
  assume "FV e = {}"
  moreover have "\<not> observe v OBad" for v by (cases v) simp_all
  ultimately show ?thesis
    unfolding run_def using diverge_denot_empty goes_wrong_denot_empty denot_empty_diverge by blast
qed

lemma empty_iff_valueless:
  assumes "FV e = {}"
  shows "E e [] = {} \<longleftrightarrow> (\<forall>w. \<not> gives (erase [] e) w)"
proof -
  have "E e [] \<noteq> {}" if "e \<longrightarrow>* v" "isval v" for v
    using multi_reduce_pres_denot [OF that(1)] e_val [OF that(2), of "[]"] by auto
  moreover have "\<exists>v. e \<longrightarrow>* v \<and> isval v" if "x \<in> E e []" for x
  proof -
    from that obtain w where "eval [] e w" using denot_terminates by blast
    from sound_wrt_small_step [OF this assms] show ?thesis by blast
  qed
  ultimately show ?thesis using halts_iff_gives [OF assms] by blast
qed

lemma refines_run:
  assumes closed: "FV a = {}" "FV b = {}" and "run a seen"
    and ab: "refines (erase [] a) (erase [] b)" and ba: "refines (erase [] b) (erase [] a)"
  shows "run b seen"
proof (cases "seen = OBad")
  case True
  with closed \<open>run a seen\<close> refines_gives [OF ba] show ?thesis
    by (simp add: run_bad_iff_empty empty_iff_valueless) blast
next
  case False
  with \<open>run a seen\<close> obtain v where "a \<longrightarrow>* v" and v: "observe v seen" by (auto simp: run_good)
  with closed have "gives (erase [] a) (erase [] v)" by (simp add: erase_gives observe_isval)
  with ab obtain w where "gives (erase [] b) w" and kind: "same_kind (erase [] v) w"
    by (rule refines_gives)
  with closed obtain u where "b \<longrightarrow>* u" "erase [] u = w" by (blast elim: gives_erased)
  with kind False observe_same_kind [OF v, of u] show ?thesis by (auto simp: run_good)
qed

subsection \<open>Soundness\<close>

lemma congruent_plug:
  assumes "FV a = {}" "FV b = {}" and "below k (erase [] a) (erase [] b)"
    and "bounded d (erase xs (plug C a))"
  shows "congruent_at k d (erase xs (plug C a)) (erase xs (plug C b))"
  using assms(4)
proof (induction C arbitrary: xs d)
  case CHole
  from assms(1-3) erase_anywhere [of a xs] erase_anywhere [of b xs] show ?case
    by (simp add: congruent_part erase_closed)
qed (simp_all add: congruent_lam congruent_app congruent_prim congruent_if congruent_refl)

lemma refines_plug:
  assumes "FV a = {}" "FV b = {}" and "refines (erase [] a) (erase [] b)" and "FV (plug C a) = {}"
  shows "refines (erase [] (plug C a)) (erase [] (plug C b))"
  using assms by (simp add: refines_def congruent_below congruent_plug erase_closed)

lemma refines_equivalent:
  assumes "FV a = {}" "FV b = {}"
    and "refines (erase [] a) (erase [] b)" "refines (erase [] b) (erase [] a)"
  shows "a \<simeq> b"
  unfolding ctx_equiv_def
proof (intro allI impI, elim conjE)
  fix C seen assume closed: "FV (plug C a) = {}" "FV (plug C b) = {}"
  with assms have "refines (erase [] (plug C a)) (erase [] (plug C b))"
    and "refines (erase [] (plug C b)) (erase [] (plug C a))"
    by (simp_all add: refines_plug)
  with closed show "run (plug C a) seen = run (plug C b) seen" using refines_run by blast
qed

subsection \<open>Completeness\<close>

text \<open>This direction makes any theorem \<open>a \<simeq> b\<close> a lemma of the calculus.\<close>

primrec nest :: "ctx \<Rightarrow> ctx \<Rightarrow> ctx" where
  "nest CHole D = D"
| "nest (CLam x C) D = CLam x (nest C D)"
| "nest (CAppL C b) D = CAppL (nest C D) b"
| "nest (CAppR a C) D = CAppR a (nest C D)"
| "nest (CPrimL f C b) D = CPrimL f (nest C D) b"
| "nest (CPrimR f a C) D = CPrimR f a (nest C D)"
| "nest (CIf1 C a b) D = CIf1 (nest C D) a b"
| "nest (CIf2 c C b) D = CIf2 c (nest C D) b"
| "nest (CIf3 c a C) D = CIf3 c a (nest C D)"

lemma plug_nest: "plug C (plug D e) = plug (nest C D) e"
  by (induction C) simp_all

lemma equivalent_plug: "a \<simeq> b \<Longrightarrow> plug D a \<simeq> plug D b"
  unfolding ctx_equiv_def plug_nest by blast

lemma equivalent_sym: "a \<simeq> b \<Longrightarrow> b \<simeq> a"
  unfolding ctx_equiv_def by blast

lemma equivalent_gives:
  assumes "a \<simeq> b" and closed: "FV a = {}" "FV b = {}" and "gives (erase [] a) v"
  shows "\<exists>w. gives (erase [] b) w \<and> same_kind v w"
proof -
  from assms(4,2) obtain u where "a \<longrightarrow>* u" "isval u" and v: "erase [] u = v" by (rule gives_erased)
  from \<open>isval u\<close> obtain seen where seen: "observe u seen" "seen \<noteq> OBad"
    by cases (use observe.simps(1,2) in blast)+
  with \<open>a \<longrightarrow>* u\<close> have "run a seen" by (auto simp: run_good)
  with \<open>a \<simeq> b\<close> [unfolded ctx_equiv_def, rule_format, of CHole seen] closed seen
  obtain w where "b \<longrightarrow>* w" "observe w seen" by (auto simp: run_good)
  with closed v observe_same_kind [OF seen(1), of w] show ?thesis
    by (blast intro: erase_gives observe_isval)
qed

lemma equivalent_refines:
  assumes "a \<simeq> b" and "FV a = {}" "FV b = {}"
  shows "refines (erase [] a) (erase [] b)"
proof -
  define R where "R s t \<longleftrightarrow> (\<exists>a b. s = erase [] a \<and> t = erase [] b \<and> a \<simeq> b \<and> FV a = {} \<and> FV b = {})"
    for s t :: nexp
  have "below k (erase [] a) (erase [] b)" for k
  proof (rule below_simulation [where R = R])
    show "below k (erase [] a) (erase [] a)" using assms by (simp add: below_refl erase_closed)
    show "R (erase [] a) (erase [] b)" using assms unfolding R_def by blast
    show "\<exists>w. gives t w \<and> same_kind v w" if "R s t" "gives s v" for s t v
      using that equivalent_gives unfolding R_def by blast
  next
    fix s t y assume "R s t" and "bounded 0 y"
    from \<open>R s t\<close> obtain f g where "s = erase [] f" "t = erase [] g" "f \<simeq> g" "FV f = {}" "FV g = {}"
      unfolding R_def by blast
    moreover from erase_onto [OF \<open>bounded 0 y\<close>] obtain e where "y = erase [] e" by auto
    ultimately show "R (NApp s y) (NApp t y)"
      using \<open>bounded 0 y\<close> equivalent_plug [of f g "CAppL CHole e"] unfolding R_def
      by - (rule exI [of _ "EApp f e"], rule exI [of _ "EApp g e"], simp add: erase_closed)
  qed
  then show ?thesis by (simp add: refines_def)
qed

theorem equivalent_iff_refines:
  "FV a = {} \<Longrightarrow> FV b = {} \<Longrightarrow>
    a \<simeq> b \<longleftrightarrow> refines (erase [] a) (erase [] b) \<and> refines (erase [] b) (erase [] a)"
  using refines_equivalent equivalent_refines equivalent_sym by blast

end
