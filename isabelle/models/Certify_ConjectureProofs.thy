section \<open>The conjecture fails as printed, and holds once repaired\<close>

theory Certify_ConjectureProofs
  imports Certify_ModelsAdequacy Decl_Sem_Fun_PL.DenotCompleteFSet
begin

text \<open>
  Agreement is proved in a circle: from \<^const>\<open>E\<close> to Engeler's marked model, to Plotkin's strict
  model, to the big-step semantics, and back to \<^const>\<open>E\<close>.
\<close>

subsection \<open>From tables to Engeler's marked model\<close>

text \<open>With the mark, even the empty table has a non-empty translation.\<close>

primrec to_marked :: "val \<Rightarrow> engeler fset" where
  "to_marked (VNat n) = {|ENum n|}"
| "to_marked (VFun t) = finsert function_mark (spread (map_prod to_marked to_marked |`| t))"

lemma to_marked_nonempty: "fset (to_marked v) \<noteq> {}"
  by (cases v) simp_all

theorem E_in_engeler_marked:
  assumes "v \<in> E e \<rho>"
  shows "fset (to_marked v) \<subseteq> E_engeler_marked e (map_env to_marked \<rho>)"
  using assms
proof (induction rule: E_least)
  case (below e \<rho> a b)
  from \<open>val_le a b\<close> have "fset (to_marked a) \<subseteq> fset (to_marked b)"
    by cases (simp_all add: spread_mono subset_insertI2)
  from this below.IH show ?case by (rule subset_trans)
next
  case (lam x e \<rho> t)
  then show ?case by (fastforce simp: in_spread)
next
  case (app e1 e2 \<rho> t a b)
  then have "EPair (to_marked a) d \<in> fset (to_marked (VFun t))" if "d \<in> fset (to_marked b)" for d
    using that by (auto simp: in_spread)
  with app.IH(1) have "EPair (to_marked a) d \<in> E_engeler_marked e1 (map_env to_marked \<rho>)"
    if "d \<in> fset (to_marked b)" for d
    using that by (simp only: subset_iff)
  with app.IH(2) to_marked_nonempty [of a] show ?case
    unfolding E_engeler_with.simps by (intro subsetI CollectI exI [of _ "to_marked a"]) simp
qed (auto simp: shared_clauses split: if_splits)

subsection \<open>From Engeler's repaired models to Plotkin's\<close>

text \<open>A single output becomes a singleton. A pair with no input, such as the mark, loses its output.\<close>

primrec as_plotkin :: "engeler \<Rightarrow> plotkin" where
  "as_plotkin (ENum n) = PNum n"
| "as_plotkin (EPair D d) =
    PPair (as_plotkin |`| D) (if fset D = {} then {||} else {|as_plotkin d|})"

theorem engeler_in_plotkin_strict:
  assumes "marks \<subseteq> {function_mark}" and "d \<in> E_engeler_with marks e \<rho>"
  shows "as_plotkin d \<in> E_plotkin_strict e (map_env (fimage as_plotkin) \<rho>)"
  using assms(2)
proof (induction e arbitrary: d \<rho>)
  case (ELam x e)
  from ELam.prems assms(1) consider "d = function_mark"
    | D d' where "d = EPair D d'" "d' \<in> E_engeler_with marks e ((x, D) # \<rho>)"
    by auto
  then show ?case by cases (auto dest: ELam.IH)
next
  case (EApp e1 e2)
  let ?M = "\<lambda>e. E_plotkin_strict e (map_env (fimage as_plotkin) \<rho>)"
  from EApp.prems obtain D where D: "fset D \<noteq> {}" and f: "EPair D d \<in> E_engeler_with marks e1 \<rho>"
    and arg: "fset D \<subseteq> E_engeler_with marks e2 \<rho>"
    by (simp only: E_engeler_with.simps) blast
  have "PPair (as_plotkin |`| D) {|as_plotkin d|} \<in> ?M e1" using EApp.IH(1) [OF f] D by simp
  moreover have "fset (as_plotkin |`| D) \<subseteq> ?M e2" using arg EApp.IH(2) by (auto simp: fimage.rep_eq)
  moreover have "fset (as_plotkin |`| D) \<noteq> {}" using D by (simp add: fimage.rep_eq)
  moreover have "as_plotkin d \<in> fset {|as_plotkin d|}" by simp
  ultimately show ?case by (simp only: E_plotkin_strict.simps) blast
next
  case (EPrim f e1 e2)
  from EPrim.prems show ?case by (fastforce simp: prim_clause_def dest: EPrim.IH)
next
  case (EIf e1 e2 e3)
  from EIf.prems show ?case by (fastforce simp: if_clause_def dest: EIf.IH)
qed (auto simp: var_clause_def fimage.rep_eq)

subsection \<open>From the big-step semantics back to tables\<close>

lemma yields_meaning:
  assumes "yields [] e W" and closed: "FV e = {}"
  shows yields_meaning_nonempty: "E e [] \<noteq> {}"
    and yields_meaning_number: "W = {BNat n} \<Longrightarrow> VNat n \<in> E e []"
proof -
  from assms(1) obtain w where w: "eval [] e w" "w \<in> W" by (auto simp: yields_def)
  from sound_wrt_small_step [OF w(1) closed] obtain v ob
    where steps: "e \<longrightarrow>* v" and v: "isval v" "observe v ob" "bs_observe w ob"
    by (elim exE conjE)
  have same: "E e = E v" using steps by (rule multi_reduce_pres_denot)
  show "E e [] \<noteq> {}" unfolding same using e_val [OF \<open>isval v\<close>] by blast
  show "VNat n \<in> E e []" if "W = {BNat n}"
    unfolding same using that w(2) v by (cases v; cases ob) simp_all
qed

lemma plotkin_strict_closed: "d \<in> E_plotkin_strict e [] \<Longrightarrow> yields [] e (plotkin_values d)"
  by (erule plotkin_strict_yields) (simp add: var_clause_def)

lemma engeler_in_plotkin_closed:
  "marks \<subseteq> {function_mark} \<Longrightarrow> d \<in> E_engeler_with marks e [] \<Longrightarrow>
    as_plotkin d \<in> E_plotkin_strict e []"
  using engeler_in_plotkin_strict [of marks d e "[]"] by simp

lemma E_in_marked_closed: "v \<in> E e [] \<Longrightarrow> fset (to_marked v) \<subseteq> E_engeler_marked e []"
  using E_in_engeler_marked [of v e "[]"] by simp

subsection \<open>The models that agree with tables\<close>

lemma circle_numbers:
  shows circle_number_marked: "VNat n \<in> E e [] \<Longrightarrow> ENum n \<in> E_engeler_marked e []"
    and circle_number_plotkin: "ENum n \<in> E_engeler_marked e [] \<Longrightarrow> PNum n \<in> E_plotkin_strict e []"
    and circle_number_table: "PNum n \<in> E_plotkin_strict e [] \<Longrightarrow> FV e = {} \<Longrightarrow> VNat n \<in> E e []"
  using E_in_marked_closed [of "VNat n" e] engeler_in_plotkin_closed [OF subset_refl, of "ENum n" e]
    yields_meaning_number [OF plotkin_strict_closed, of "PNum n" e n]
  by simp_all

lemma circle_termination:
  shows circle_halts_marked: "E e [] \<noteq> {} \<Longrightarrow> E_engeler_marked e [] \<noteq> {}"
    and circle_halts_plotkin: "E_engeler_marked e [] \<noteq> {} \<Longrightarrow> E_plotkin_strict e [] \<noteq> {}"
    and circle_halts_table: "E_plotkin_strict e [] \<noteq> {} \<Longrightarrow> FV e = {} \<Longrightarrow> E e [] \<noteq> {}"
proof -
  show "E_engeler_marked e [] \<noteq> {}" if "E e [] \<noteq> {}"
  proof -
    from that obtain v where "v \<in> E e []" unfolding ex_in_conv [symmetric] ..
    from E_in_marked_closed [OF this] to_marked_nonempty [of v] show ?thesis
      by (intro notI) (simp only: subset_empty)
  qed
  show "E_engeler_marked e [] \<noteq> {} \<Longrightarrow> E_plotkin_strict e [] \<noteq> {}"
    unfolding ex_in_conv [symmetric]
    by (elim exE, rule exI, erule engeler_in_plotkin_closed [OF subset_refl])
  show "E e [] \<noteq> {}" if "E_plotkin_strict e [] \<noteq> {}" and closed: "FV e = {}"
  proof -
    from that obtain d where "d \<in> E_plotkin_strict e []" unfolding ex_in_conv [symmetric] by (elim exE)
    from plotkin_strict_closed [OF this] closed show ?thesis by (rule yields_meaning_nonempty)
  qed
qed

theorem plotkin_strict_agrees:
  "agrees_on_numbers PNum E_plotkin_strict" "agrees_on_termination E_plotkin_strict"
  unfolding agrees_on_numbers_def agrees_on_termination_def
  by (intro allI impI iffI, erule (1) circle_number_table,
      erule circle_number_plotkin [OF circle_number_marked])
    (intro allI impI iffI, erule (1) circle_halts_table,
      erule circle_halts_plotkin [OF circle_halts_marked])

theorem engeler_marked_agrees:
  "agrees_on_numbers ENum E_engeler_marked" "agrees_on_termination E_engeler_marked"
  unfolding agrees_on_numbers_def agrees_on_termination_def
  by (intro allI impI iffI, erule (1) circle_number_table [OF circle_number_plotkin],
      erule circle_number_marked)
    (intro allI impI iffI, erule (1) circle_halts_table [OF circle_halts_plotkin],
      erule circle_halts_marked)

theorem filter_agrees: "agrees_on_numbers CNum E_filter" "agrees_on_termination E_filter"
proof -
  have yields: "yields [] e (filter_values A)" if "A \<in> E_filter e []" for e A
    using that by (auto simp: E_filter_def elim: filter_yields)
  show "agrees_on_numbers CNum E_filter" unfolding agrees_on_numbers_def
  proof (intro allI impI iffI)
    fix e n assume closed: "FV e = {}" and "CNum n \<in> E_filter e []"
    from yields [OF this(2)] closed show "VNat n \<in> E e []" by (rule yields_meaning_number) simp
  qed (rule filter_number)
  show "agrees_on_termination E_filter" unfolding agrees_on_termination_def
  proof (intro allI impI iffI)
    fix e assume closed: "FV e = {}" and "E_filter e [] \<noteq> {}"
    then obtain A where "A \<in> E_filter e []" unfolding ex_in_conv [symmetric] by (elim exE)
    from yields [OF this] closed show "E e [] \<noteq> {}" by (rule yields_meaning_nonempty)
  next
    show "E e [] \<noteq> {} \<Longrightarrow> E_filter e [] \<noteq> {}" for e
      unfolding ex_in_conv [symmetric] by (elim exE, rule exI, erule filter_element)
  qed
qed

text \<open>Without the mark, Engeler's strict model still gives no wrong number.\<close>

theorem engeler_strict_sound: "ENum n \<in> E_engeler_strict e [] \<Longrightarrow> FV e = {} \<Longrightarrow> VNat n \<in> E e []"
  using engeler_in_plotkin_closed [of "{}" "ENum n" e] by (simp add: circle_number_table)

subsection \<open>The models that do not\<close>

lemma Omega_loops: "\<not> yields \<sigma> Omega W"
proof -
  let ?twice = "EApp (EVar 0) (EVar 0)"
  have "False" if "eval \<sigma>' e w" "e = ?twice" "lookup \<sigma>' 0 = Some (BClos 0 ?twice \<sigma>)" for \<sigma>' e w
    using that by (induction rule: eval.induct) auto
  note loops = this
  have False if "eval \<sigma> Omega w" for w
    using that unfolding Omega_def
    by (elim eval_app_inv [of \<sigma>] eval_lam_inv) (rule loops, assumption, simp_all)
  then show ?thesis unfolding yields_def by (intro notI, elim bexE)
qed

lemma Omega_plotkin_empty: "E_plotkin_strict Omega [] = {}"
  by (rule equals0I, drule plotkin_strict_closed) (simp only: Omega_loops)

lemma Omega_empty: "E Omega [] = {}"
  using circle_halts_plotkin [OF circle_halts_marked, of Omega] Omega_plotkin_empty by blast

theorem drop_loop_meanings:
  "PNum 7 \<in> E_plotkin drop_loop []" "ENum 7 \<in> E_engeler drop_loop []" "E drop_loop [] = {}"
proof -
  show "PNum 7 \<in> E_plotkin drop_loop []"
    unfolding drop_loop_def E_plotkin.simps mem_Collect_eq
    by (rule exI [of _ "{||}"], rule exI [of _ "{|PNum 7|}"]) simp
  show "ENum 7 \<in> E_engeler drop_loop []"
    unfolding drop_loop_def E_engeler.simps mem_Collect_eq by (rule exI [of _ "{||}"]) simp
  show "E drop_loop [] = {}" by (simp add: drop_loop_def Omega_empty)
qed

theorem conjecture_false: "\<not> agrees_on_numbers PNum E_plotkin" "\<not> agrees_on_numbers ENum E_engeler"
proof -
  have "FV drop_loop = {}" by (simp add: drop_loop_def Omega_def)
  with drop_loop_meanings
  show "\<not> agrees_on_numbers PNum E_plotkin" "\<not> agrees_on_numbers ENum E_engeler"
    unfolding agrees_on_numbers_def by blast+
qed

theorem drop_thunk_meanings: "VNat 7 \<in> E drop_thunk []" "E_engeler_strict drop_thunk [] = {}"
proof -
  have "drop_thunk \<longrightarrow> subst 0 (ELam 0 Omega) (ENat 7)"
    unfolding drop_thunk_def by (rule reduce.beta) (auto simp: Omega_def)
  then show "VNat 7 \<in> E drop_thunk []" by (simp add: reduce_pres_denot)
  have "E_engeler_strict Omega \<rho> = E_engeler_strict Omega []" for \<rho>
    by (simp add: Omega_def var_clause_def)
  also have "\<dots> = {}"
    by (rule equals0I, drule engeler_in_plotkin_closed [OF empty_subsetI])
      (simp only: Omega_plotkin_empty empty_iff)
  finally show "E_engeler_strict drop_thunk [] = {}" by (simp add: drop_thunk_def)
qed

theorem engeler_strict_disagrees: "\<not> agrees_on_numbers ENum E_engeler_strict"
proof -
  have "FV drop_thunk = {}" by (simp add: drop_thunk_def Omega_def)
  with drop_thunk_meanings show ?thesis unfolding agrees_on_numbers_def by blast
qed

end
