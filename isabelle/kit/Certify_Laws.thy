section \<open>The rules of the symbolic calculus, as laws of \<open>\<simeq>\<close>\<close>

theory Certify_Laws
  imports Certify_Congruence Certify_NoValue
begin

text \<open>
  An unknown value is a variable \<open>v\<close> with \<open>is_val v\<close>, and \<open>v \<Down> OFun\<close> says that it is a function.
  Every closed term without a value is equivalent to \<open>0 0\<close>.
\<close>

abbreviation (input) halts :: "exp \<Rightarrow> bool" where
  "halts e \<equiv> \<exists>v. e \<longrightarrow>* v \<and> isval v"

abbreviation (input) nothing :: exp where
  "nothing \<equiv> EApp (ENat 0) (ENat 0)"

subsection \<open>Values\<close>

lemma value_closed: "is_val v \<Longrightarrow> FV v = {}"
  by simp

lemma value_halts: "is_val v \<Longrightarrow> halts v"
  by (intro exI [of _ v] conjI ms_nil) simp

lemma lambda_function: "run (ELam x e) OFun"
  unfolding run_def by (intro disjI1 exI [of _ "ELam x e"] conjI ms_nil) simp

lemma function_steps:
  assumes "run e OFun"
  obtains x a where "e \<longrightarrow>* ELam x a"
proof -
  from assms obtain v where "e \<longrightarrow>* v" "observe v OFun" by (auto simp: run_good)
  with that show thesis by (cases v) simp_all
qed

lemma function_halts: "run e OFun \<Longrightarrow> halts e"
  by (erule function_steps) (intro exI conjI, assumption, rule vallam)

lemma value_kind [consumes 1, case_names number lambda]:
  assumes "is_val v"
  obtains n where "v = ENat n" | "run v OFun"
  using assms lambda_function by (auto elim: isval.cases)

lemma halts_value:
  assumes "halts e" and "FV e = {}"
  obtains v where "is_val v" "e \<simeq> v"
proof -
  from assms obtain v where steps: "e \<longrightarrow>* v" and "isval v" by blast
  with reduction_pres_fv [OF steps assms(2)] have "is_val v" by simp
  from this equiv_steps [OF steps] show thesis ..
qed

lemma halts_iff_meaning: "FV e = {} \<Longrightarrow> halts e \<longleftrightarrow> E e [] \<noteq> {}"
  by (simp add: halts_iff_gives empty_iff_valueless)

lemma equiv_halts: "a \<simeq> b \<Longrightarrow> FV a = {} \<Longrightarrow> FV b = {} \<Longrightarrow> halts a \<longleftrightarrow> halts b"
  using equiv_run [of a b OBad] by (simp add: halts_iff_meaning run_bad_iff_empty)

subsection \<open>Steps\<close>

theorem equiv_beta:
  assumes "FV e = {}" and "halts e"
  shows "EApp (ELam x a) e \<simeq> subst x e a"
proof -
  from assms(2,1) obtain v where "is_val v" and same: "e \<simeq> v" by (rule halts_value)
  from same have "EApp (ELam x a) e \<simeq> EApp (ELam x a) v" by (rule equiv_argument)
  also from \<open>is_val v\<close> have "\<dots> \<simeq> subst x v a" by (intro equiv_step beta)
  also from equiv_sym [OF same] have "\<dots> \<simeq> subst x e a" by (rule equiv_subst)
  finally show ?thesis .
qed

theorem equiv_delta: "EPrim f (ENat m) (ENat n) \<simeq> ENat (f m n)"
  by (intro equiv_step delta)

theorem equiv_then: "n \<noteq> 0 \<Longrightarrow> EIf (ENat n) a b \<simeq> a"
  by (intro equiv_step if_nz)

theorem equiv_else: "n = 0 \<Longrightarrow> EIf (ENat n) a b \<simeq> b"
  by hypsubst (intro equiv_step if_zero)

subsection \<open>Functions\<close>

lemma function_gives:
  assumes "run f OFun" and "FV f = {}"
  obtains a where "gives (erase [] f) (NLam a)"
  using assms(1) by (rule function_steps) (use erase_gives [OF _ vallam assms(2)] that in fastforce)

lemma refines_functions:
  assumes closed: "FV f = {}" "FV g = {}" and "run f OFun" "run g OFun"
    and calls: "\<And>v. is_val v \<Longrightarrow> EApp f v \<simeq> EApp g v"
  shows "refines (erase [] f) (erase [] g)"
proof -
  from assms(3,1) obtain a where f: "gives (erase [] f) (NLam a)" by (rule function_gives)
  from assms(4,2) obtain b where g: "gives (erase [] g) (NLam b)" by (rule function_gives)
  have "refines (erase [] f) (erase [] f)" by (simp add: refines_def below_refl erase_closed closed)
  with gives_leads [OF f] have own: "refines (NLam a) (erase [] f)" by (rule refines_forward)
  have "below k (NLam a) (erase [] g)" for k
  proof (induct rule: belowI [where k = k and a = "NLam a" and b = "erase [] g"])
    case result
    from g show ?case by (intro exI [of _ "NLam b"]) simp
  next
    case (call j e x y)
    then have "bounded 0 y" "nvalue y" by (auto simp: related_def alike_def dest: same_kind_values)
    moreover from erase_onto [OF \<open>bounded 0 y\<close>] obtain v where y: "y = erase [] v" by auto
    ultimately have "is_val v" by (simp add: erase_closed)
    with equivalent_refines [OF calls] closed y
    have "refines (NApp (erase [] f) y) (NApp (erase [] g) y)" by simp
    moreover from own call have "below j (nsubst 0 x e) (NApp (erase [] f) y)"
      by (intro below_call [of k]) (simp_all add: refines_def)
    ultimately show ?case by (rule below_trans [rotated])
  qed simp
  then show ?thesis using below_left [OF gives_leads [OF f]] by (simp add: refines_def)
qed

theorem equiv_functions:
  assumes "FV f = {}" "FV g = {}" and "run f OFun" "run g OFun"
    and calls: "\<And>v. is_val v \<Longrightarrow> EApp f v \<simeq> EApp g v"
  shows "f \<simeq> g"
  using assms(1,2) refines_functions [OF assms] refines_functions [OF assms(2,1,4,3) equiv_sym [OF calls]]
  by (rule refines_equivalent)

subsection \<open>Terms that may have no value\<close>

theorem equiv_if_halts:
  assumes closed: "FV a = {}" "FV b = {}" and "halts a \<or> halts b \<Longrightarrow> a \<simeq> b"
  shows "a \<simeq> b"
proof (cases "halts a \<or> halts b")
  case False
  with closed show ?thesis
    by (intro refines_equivalent) (simp_all only: halts_iff_gives, simp_all add: refines_def below_valueless)
qed (rule assms(3))

theorem equiv_naming:
  assumes "FV e = {}" "FV a = {}" "FV b = {}" and "halts a \<Longrightarrow> halts e" "halts b \<Longrightarrow> halts e"
    and named: "\<And>v. is_val v \<Longrightarrow> e \<simeq> v \<Longrightarrow> a \<simeq> b"
  shows "a \<simeq> b"
  using assms(2,3)
proof (rule equiv_if_halts)
  assume "halts a \<or> halts b"
  then have "halts e" using assms(4,5) by (rule disjE)
  from this \<open>FV e = {}\<close> show "a \<simeq> b" by (rule halts_value) (rule named)
qed

lemma needs_closed: "needs a e \<Longrightarrow> FV a = {} \<Longrightarrow> FV e = {}"
  by (induction rule: needs.induct) simp_all

lemma needs_meaning: "needs a e \<Longrightarrow> E e [] = {} \<Longrightarrow> E a [] = {}"
  by (induction rule: needs.induct) simp_all

theorem needs_halts: "needs a e \<Longrightarrow> FV a = {} \<Longrightarrow> halts a \<Longrightarrow> halts e"
  using needs_closed needs_meaning halts_iff_meaning [of a] halts_iff_meaning [of e] by blast

lemma function_no_number: "run e OFun \<Longrightarrow> VNat n \<notin> E e []"
  by (erule function_steps) (simp add: multi_reduce_pres_denot)

lemma faulty_meanings:
  shows number_called: "E (EApp (ENat n) a) [] = {}"
    and function_first: "run a OFun \<Longrightarrow> E (EPrim f a b) [] = {}"
    and function_second: "run b OFun \<Longrightarrow> E (EPrim f a b) [] = {}"
    and function_tested: "run a OFun \<Longrightarrow> E (EIf a b c) [] = {}"
  by (simp_all add: function_no_number)

theorem equiv_nothing:
  assumes "E e [] = {}" and "FV e = {}"
  shows "e \<simeq> nothing"
  by (rule equiv_if_halts) (use assms halts_iff_meaning [of e] halts_iff_meaning [of nothing] in simp_all)

subsection \<open>The other forms of claim, in terms of \<open>\<simeq>\<close>\<close>

lemma run_equiv: "run e (ONat n) \<Longrightarrow> e \<simeq> ENat n"
proof -
  assume "run e (ONat n)"
  then obtain v where "e \<longrightarrow>* v" "observe v (ONat n)" by (auto simp: run_good)
  then show ?thesis by (cases v) (simp_all add: equiv_steps)
qed

lemma number_by_equiv: "FV e = {} \<Longrightarrow> e \<simeq> ENat n \<Longrightarrow> run e (ONat n)"
  by (simp add: equiv_run run_number_iff gives_value)

lemma bad_equiv: "run e OBad \<Longrightarrow> FV e = {} \<Longrightarrow> e \<simeq> nothing"
  by (simp add: run_bad_iff_empty equiv_nothing)

lemma bad_by_equiv: "FV e = {} \<Longrightarrow> e \<simeq> nothing \<Longrightarrow> run e OBad"
  using equiv_run [of e nothing OBad] run_bad_iff_empty [of nothing] by simp

lemma diverges_by_equiv: "FV e = {} \<Longrightarrow> e \<simeq> nothing \<Longrightarrow> E e [] = {} \<and> run e OBad"
  using bad_by_equiv run_bad_iff_empty by blast

lemma halts_equiv: "halts e \<Longrightarrow> FV e = {} \<Longrightarrow> EApp (ELam 0 (ENat 0)) e \<simeq> ENat 0"
  using equiv_beta [of e 0 "ENat 0"] by simp

lemma halts_by_equiv:
  assumes "FV e = {}" and same: "EApp (ELam 0 (ENat 0)) e \<simeq> ENat 0"
  shows "halts e"
proof (rule needs_halts [OF needs_argument [OF needs_itself]])
  show closed: "FV (EApp (ELam 0 (ENat 0)) e) = {}" using assms by simp
  show "halts (EApp (ELam 0 (ENat 0)) e)"
    using equiv_halts [OF same closed] value_halts [OF is_val_nat] by simp
qed

end
