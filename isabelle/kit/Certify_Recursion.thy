section \<open>Recursive definitions\<close>

theory Certify_Recursion
  imports Certify_Laws
begin

text \<open>
  \<open>rec g y = body\<close> is \<open>Z (\<lambda>g y. body)\<close>. It satisfies its equation, and is the least function that
  does. \<open>Z\<close> is \<open>\<lambda>f. W W\<close>, for the half \<open>W = \<lambda>x. f (\<lambda>v. x x v)\<close>.
\<close>

abbreviation (input) delayed :: "name \<Rightarrow> exp \<Rightarrow> exp" where
  "delayed v W \<equiv> ELam v (EApp (EApp W W) (EVar v))"

abbreviation (input) half :: "name \<Rightarrow> name \<Rightarrow> exp \<Rightarrow> exp" where
  "half x v F \<equiv> ELam x (EApp F (delayed v (EVar x)))"

inductive recursive :: "exp \<Rightarrow> name \<Rightarrow> exp \<Rightarrow> bool" where
  recursiveI: "distinct [f, x, v] \<Longrightarrow> FV (ELam g (ELam y a)) = {} \<Longrightarrow>
    recursive (EApp (ELam f (EApp (half x v (EVar f)) (half x v (EVar f)))) (ELam g (ELam y a)))
      g (ELam y a)"

lemma recursive_closed: "recursive e g L \<Longrightarrow> FV e = {} \<and> FV (ELam g L) = {}"
  by (erule recursive.cases) auto

lemma subst_body_closed: "FV (ELam g L) = {} \<Longrightarrow> FV h = {} \<Longrightarrow> FV (subst g h L) = {}"
  by (rule subst_fv) simp_all

lemma recursive_steps:
  assumes "recursive e g L"
  obtains W v y a where "FV W = {}" "reduce e (EApp W W)" "EApp W W \<longrightarrow>* subst g (delayed v W) L"
    "subst g (delayed v W) L = ELam y a"
  using assms
proof cases
  case (recursiveI f x v y a)
  define F where "F = ELam g L"
  define W where "W = half x v F"
  have F: "is_val F" using recursiveI by (simp add: F_def vallam)
  then have W: "is_val W" by (auto simp: W_def)
  have "reduce e (subst f F (EApp (half x v (EVar f)) (half x v (EVar f))))"
    using F unfolding recursiveI(1,2) F_def by (rule beta)
  with recursiveI(3) have first: "reduce e (EApp W W)" by (simp add: W_def)
  have "reduce (EApp (half x v F) W) (subst x W (EApp F (delayed v (EVar x))))" using W by (rule beta)
  with recursiveI(3) F have "reduce (EApp W W) (EApp F (delayed v W))"
    by (simp add: subst_closed flip: W_def)
  moreover have "reduce (EApp F (delayed v W)) (subst g (delayed v W) L)"
    unfolding F_def by (rule beta) (use W in \<open>simp add: vallam\<close>)
  ultimately have "EApp W W \<longrightarrow>* subst g (delayed v W) L" by (intro ms_cons [OF _ ms_cons [OF _ ms_nil]])
  from that [OF value_closed [OF W] first this] recursiveI(2) show thesis by (cases "g = y") simp_all
qed

theorem recursive_function: "recursive e g L \<Longrightarrow> run e OFun"
proof (erule recursive_steps)
  fix W v y a
  assume "reduce e (EApp W W)" "EApp W W \<longrightarrow>* subst g (delayed v W) L"
    and "subst g (delayed v W) L = ELam y a"
  then have "e \<longrightarrow>* ELam y a" by (intro ms_cons [of e "EApp W W"]) simp_all
  then show "run e OFun" unfolding run_def by (intro disjI1 exI conjI) (assumption, simp)
qed

theorem recursive_unfold:
  assumes "recursive e g L"
  shows "e \<simeq> subst g e L"
proof -
  from assms obtain W v where W: "FV W = {}" and first: "reduce e (EApp W W)"
    and rest: "EApp W W \<longrightarrow>* subst g (delayed v W) L"
    by (rule recursive_steps)
  have same: "delayed v W \<simeq> e"
  proof (rule equiv_functions)
    fix u assume "is_val u"
    then have "EApp (delayed v W) u \<simeq> subst v u (EApp (EApp W W) (EVar v))" by (intro equiv_step beta)
    also from W have "\<dots> = EApp (EApp W W) u" by (simp add: subst_closed)
    also from first have "\<dots> \<simeq> EApp e u" by (rule equiv_function [OF equiv_sym [OF equiv_step]])
    finally show "EApp (delayed v W) u \<simeq> EApp e u" .
  qed (use W recursive_closed [OF assms] recursive_function [OF assms] lambda_function in simp_all)
  from first rest have "e \<simeq> subst g (delayed v W) L" by (intro equiv_steps ms_cons [of e "EApp W W"])
  also from same have "\<dots> \<simeq> subst g e L" by (rule equiv_subst)
  finally show ?thesis .
qed

subsection \<open>Fixed-point induction\<close>

text \<open>Both are closed, and wherever the first gives a result, the second gives that result.\<close>

definition approximates :: "exp \<Rightarrow> exp \<Rightarrow> bool" where
  "approximates a b \<longleftrightarrow> FV a = {} \<and> FV b = {} \<and> refines (erase [] a) (erase [] b)"

lemma equiv_approximates: "a \<simeq> b \<Longrightarrow> FV a = {} \<Longrightarrow> FV b = {} \<Longrightarrow> approximates a b"
  by (simp add: approximates_def equivalent_refines)

lemma approximates_equiv: "approximates a b \<Longrightarrow> approximates b a \<Longrightarrow> a \<simeq> b"
  by (simp add: approximates_def refines_equivalent)

lemma approximates_trans [trans]: "approximates a b \<Longrightarrow> approximates b c \<Longrightarrow> approximates a c"
  unfolding approximates_def refines_def [of "erase [] a"] by (blast intro: below_trans)

lemma approximates_plug:
  "approximates a b \<Longrightarrow> FV (plug C a) = {} \<Longrightarrow> FV (plug C b) = {} \<Longrightarrow>
    approximates (plug C a) (plug C b)"
  by (simp add: approximates_def refines_plug)

lemma approximates_halts: "approximates a b \<Longrightarrow> halts a \<Longrightarrow> halts b"
  unfolding approximates_def using halts_iff_gives [of a] halts_iff_gives [of b]
  by (blast elim: refines_gives)

text \<open>By induction on the index, since each recursive call costs a step.\<close>

lemma halves_least:
  assumes W: "FV W = {}" and F: "FV (ELam g L) = {}" and H: "FV (ELam z b) = {}"
    and halves: "leads (erase [] (EApp W W)) (erase [] (subst g (delayed v W) L))"
    and solves: "refines (erase [] (subst g (ELam z b) L)) (erase [] (ELam z b))"
  shows "below k (erase [] (EApp W W)) (erase [] (ELam z b))"
proof (induction k rule: less_induct)
  case (less k)
  let ?self = "erase [] (delayed v W)" and ?h = "erase [] (ELam z b)"
  have self: "FV (delayed v W) = {}" using W by simp
  have "below k ?self ?h"
  proof (rule belowI)
    show "\<exists>w. gives ?h w \<and> same_kind ?self w" by (simp add: gives_value)
  next
    fix j e x y assume "j < k" "?self = NLam e" "related j x y"
    moreover from \<open>?self = NLam e\<close> W have "nsubst 0 x e = NApp (erase [] (EApp W W)) x"
      using erase_anywhere [OF W, of "[v]"] by (auto simp: nsubst_closed erase_closed)
    ultimately show "below j (nsubst 0 x e) (NApp ?h y)"
      using less [of j] by (simp add: below_app related_def alike_def del: erase.simps)
  qed simp
  with self H have "related k ?self ?h"
    unfolding related_def alike_def erase_closed by simp
  moreover have "congruent_at k (Suc 0) (erase [g] L) (erase [g] L)"
    using F erase_bounded [of "[g]" L] by (simp add: congruent_refl)
  ultimately have "below k (erase [] (subst g (delayed v W) L)) (erase [] (subst g (ELam z b) L))"
    unfolding erase_beta [OF F self] erase_beta [OF F H]
    by (intro congruent_below congruent_nsubst [OF _ order_refl])
  with halves solves show ?case by (intro below_left [OF halves] below_trans [OF _ solves])
qed

theorem recursive_least:
  assumes rec: "recursive e g L" and "run h OFun" and solves: "approximates (subst g h L) h"
  shows "approximates e h"
proof -
  from recursive_closed [OF rec] have e: "FV e = {}" and F: "FV (ELam g L) = {}" by simp_all
  from solves have h: "FV h = {}" by (simp add: approximates_def)
  from \<open>run h OFun\<close> obtain z b where steps: "h \<longrightarrow>* ELam z b" by (rule function_steps)
  note H = reduction_pres_fv [OF steps h] and same = equiv_steps [OF steps]
  from rec obtain W v y a where W: "FV W = {}" and first: "reduce e (EApp W W)"
    and rest: "EApp W W \<longrightarrow>* subst g (delayed v W) L" and result: "subst g (delayed v W) L = ELam y a"
    by (rule recursive_steps)
  have WW: "FV (EApp W W) = {}" using W by simp
  have halves: "leads (erase [] (EApp W W)) (erase [] (subst g (delayed v W) L))"
    by (intro gives_leads erase_gives rest WW) (simp only: result vallam)
  have "approximates (subst g (ELam z b) L) (subst g h L)"
    by (intro equiv_approximates equiv_subst equiv_sym [OF same] subst_body_closed F H h)
  also note solves
  also note equiv_approximates [OF same h H]
  finally have least: "approximates (EApp W W) (ELam z b)"
    using halves_least [OF W F H halves] WW unfolding approximates_def refines_def by blast
  note equiv_approximates [OF equiv_step [OF first] e WW]
  also note least
  also note equiv_approximates [OF equiv_sym [OF same] H h]
  finally show ?thesis .
qed

theorem recursive_unique:
  assumes a: "recursive a f K" and b: "recursive b g L" and "subst f b K \<simeq> b" "subst g a L \<simeq> a"
  shows "a \<simeq> b"
proof -
  have "approximates e h" if e: "recursive e x M" and h: "recursive h y N" and "subst x h M \<simeq> h"
    for e h x y M N
  proof (rule recursive_least [OF e recursive_function [OF h]])
    note F = recursive_closed [OF e, THEN conjunct2] and H = recursive_closed [OF h, THEN conjunct1]
    show "approximates (subst x h M) h" using that(3) subst_body_closed [OF F H] H by (rule equiv_approximates)
  qed
  from this [OF a b assms(3)] this [OF b a assms(4)] show ?thesis by (rule approximates_equiv)
qed

end
