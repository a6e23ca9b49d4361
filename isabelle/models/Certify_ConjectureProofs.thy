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
    by cases (simp_all only: subset_iff to_marked.simps finsert.rep_eq insert_iff in_spread, metis+)
  with below show ?case by blast
next
  case (lam x e \<rho> t)
  then show ?case by (fastforce simp: in_spread)
next
  case (app e1 e2 \<rho> t a b)
  then have "EPair (to_marked a) d \<in> fset (to_marked (VFun t))" if "d \<in> fset (to_marked b)" for d
    using that by (auto simp: in_spread)
  with app.IH(1) have "EPair (to_marked a) d \<in> E_engeler_marked e1 (map_env to_marked \<rho>)"
    if "d \<in> fset (to_marked b)" for d
    using that by (meson subsetD)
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
  shows "E e [] \<noteq> {}" and "W = {BNat n} \<Longrightarrow> VNat n \<in> E e []"
proof -
  from assms(1) obtain w where w: "eval [] e w" "w \<in> W" by (auto simp: yields_def)
  then obtain v ob where steps: "e \<longrightarrow>* v" and v: "isval v" "observe v ob" "bs_observe w ob"
    using sound_wrt_small_step closed by blast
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
  shows "VNat n \<in> E e [] \<Longrightarrow> ENum n \<in> E_engeler_marked e []"
    and "ENum n \<in> E_engeler_marked e [] \<Longrightarrow> PNum n \<in> E_plotkin_strict e []"
    and "PNum n \<in> E_plotkin_strict e [] \<Longrightarrow> FV e = {} \<Longrightarrow> VNat n \<in> E e []"
  using E_in_marked_closed [of "VNat n" e] engeler_in_plotkin_closed [OF subset_refl, of "ENum n" e]
    yields_meaning(2) [OF plotkin_strict_closed, of "PNum n" e n]
  by simp_all

lemma circle_termination:
  shows "E e [] \<noteq> {} \<Longrightarrow> E_engeler_marked e [] \<noteq> {}"
    and "E_engeler_marked e [] \<noteq> {} \<Longrightarrow> E_plotkin_strict e [] \<noteq> {}"
    and "E_plotkin_strict e [] \<noteq> {} \<Longrightarrow> FV e = {} \<Longrightarrow> E e [] \<noteq> {}"
proof -
  show "E e [] \<noteq> {} \<Longrightarrow> E_engeler_marked e [] \<noteq> {}"
    using E_in_marked_closed [of _ e] to_marked_nonempty by (metis equals0I subset_empty)
  show "E_engeler_marked e [] \<noteq> {} \<Longrightarrow> E_plotkin_strict e [] \<noteq> {}"
    using engeler_in_plotkin_closed [OF subset_refl, of _ e] by blast
  show "E_plotkin_strict e [] \<noteq> {} \<Longrightarrow> FV e = {} \<Longrightarrow> E e [] \<noteq> {}"
    using yields_meaning(1) [OF plotkin_strict_closed, of _ e] by (meson equals0I)
qed

theorem plotkin_strict_agrees:
  "agrees_on_numbers PNum E_plotkin_strict" "agrees_on_termination E_plotkin_strict"
  unfolding agrees_on_numbers_def agrees_on_termination_def
  by (meson circle_numbers) (meson circle_termination)

theorem engeler_marked_agrees:
  "agrees_on_numbers ENum E_engeler_marked" "agrees_on_termination E_engeler_marked"
  unfolding agrees_on_numbers_def agrees_on_termination_def
  by (meson circle_numbers) (meson circle_termination)

theorem filter_agrees: "agrees_on_numbers CNum E_filter" "agrees_on_termination E_filter"
proof -
  have yields: "yields [] e (filter_values A)" if "A \<in> E_filter e []" for e A
    using that by (auto simp: E_filter_def elim: filter_yields)
  show "agrees_on_numbers CNum E_filter" unfolding agrees_on_numbers_def
    by (metis filter_number filter_values.simps(1) yields yields_meaning(2))
  show "agrees_on_termination E_filter" unfolding agrees_on_termination_def
    by (metis ex_in_conv filter_element yields yields_meaning(1))
qed

text \<open>Without the mark, Engeler's strict model still gives no wrong number.\<close>

theorem engeler_strict_sound: "ENum n \<in> E_engeler_strict e [] \<Longrightarrow> FV e = {} \<Longrightarrow> VNat n \<in> E e []"
  using engeler_in_plotkin_closed [of "{}" "ENum n" e] by (simp add: circle_numbers(3))

subsection \<open>The models that do not\<close>

lemma Omega_loops: "\<not> yields \<sigma> Omega W"
proof -
  let ?twice = "EApp (EVar 0) (EVar 0)"
  have "False" if "eval \<sigma>' e w" "e = ?twice" "lookup \<sigma>' 0 = Some (BClos 0 ?twice \<sigma>)" for \<sigma>' e w
    using that by (induction rule: eval.induct) auto
  then have "\<not> eval ((0, BClos 0 ?twice \<sigma>) # \<sigma>) ?twice w" for w by (metis lookup.simps(2))
  then show ?thesis unfolding yields_def Omega_def by (metis bval.inject(2) eval_app_inv eval_lam_inv)
qed

lemma Omega_empty: "E Omega [] = {}"
  using circle_termination(1,2) [of Omega] plotkin_strict_closed [of _ Omega] Omega_loops by blast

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
    using engeler_in_plotkin_closed [of "{}" _ Omega] plotkin_strict_closed Omega_loops by blast
  finally show "E_engeler_strict drop_thunk [] = {}" by (simp add: drop_thunk_def)
qed

theorem engeler_strict_disagrees: "\<not> agrees_on_numbers ENum E_engeler_strict"
proof -
  have "FV drop_thunk = {}" by (simp add: drop_thunk_def Omega_def)
  with drop_thunk_meanings show ?thesis unfolding agrees_on_numbers_def by blast
qed

end
