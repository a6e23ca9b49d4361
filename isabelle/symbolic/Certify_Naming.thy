section \<open>The rules that name values and compare parts\<close>

theory Certify_Naming
  imports Certify_Steps
begin

context
  includes symbolic_syntax
begin

subsection \<open>Naming a result\<close>

lemma bind_unknown:
  assumes a: "a = fill K s" and K: "surrounds n K" and "stable n \<Gamma>"
    and fit: "fits 0 n s" "fits 0 n t" and "within n b" and "\<Gamma> \<tturnstile> Below s t"
    and rest: "\<Gamma> \<tturnstile> Given (Returns s t (SUnknown n)) (Below (fill K (SUnknown n)) b)"
  shows "\<Gamma> \<tturnstile> Below a b"
proof (rule entailsI)
  fix k l r assume "world k l r" and "\<Gamma> k l r"
  with \<open>\<Gamma> \<tturnstile> Below s t\<close> have "below k (s l) (t r)" by (auto dest: entailsD)
  with surrounds_evaluating [OF K] have "below k (K l (s l)) (b r)"
  proof (rule below_bind)
    fix j v w assume "j \<le> k" and results: "gives (s l) v" "gives (t r) w"
      and "same_kind v w" "below j v w"
    with fit [THEN fits_bounded] have "related j v w"
      unfolding related_def alike_def by (blast intro: gives_closed)
    with \<open>world k l r\<close> \<open>j \<le> k\<close> obtain l' r' where "world j l' r'"
      and same: "agree n l l'" "agree n r r'" and named: "content (l' n) = v" "content (r' n) = w"
      by (rule world_extend)
    from \<open>stable n \<Gamma>\<close> \<open>\<Gamma> k l r\<close> \<open>j \<le> k\<close> same have "\<Gamma> j l' r'" by (rule stableD)
    from entailsD [OF rest \<open>world j l' r'\<close> this] results named
      fits_agree [OF fit(1) same(1)] fits_agree [OF fit(2) same(2)]
      surrounds_agree [OF K same(1)] withinD [OF \<open>within n b\<close> same(2)]
    show "below j (K l v) (b r)" by simp
  qed
  with a show "Below a b k l r" by simp
qed

lemma bind_number:
  assumes a: "a = fill K s" and K: "surrounds n K" and "stable m \<Gamma>" and "\<Gamma> \<tturnstile> Below s (SPoly p)"
    and rest: "\<Gamma> \<tturnstile> Given (Returns s (SPoly p) (SPoly p)) (Below (fill K (SPoly p)) b)"
  shows "\<Gamma> \<tturnstile> Below a b"
proof (rule entailsI)
  fix k l r assume "world k l r" and "\<Gamma> k l r"
  with assms(4) have "below k (s l) (NNat (p (numbers r)))" by (auto dest: entailsD)
  with surrounds_evaluating [OF K] have "below k (K l (s l)) (b r)"
  proof (rule below_bind)
    fix j v w assume "j \<le> k" "gives (s l) v" "gives (NNat (p (numbers r))) w" "same_kind v w"
    with entailsD [OF rest world_down [OF \<open>world k l r\<close> \<open>j \<le> k\<close>]] world_numbers [OF \<open>world k l r\<close>]
      stableD [OF \<open>stable m \<Gamma>\<close> \<open>\<Gamma> k l r\<close> \<open>j \<le> k\<close> agree_refl agree_refl]
    show "below j (K l v) (b r)" by (simp add: gives_value)
  qed
  with a show "Below a b k l r" by simp
qed

lemma have_number:
  assumes "is_goal G" and "\<Gamma> \<tturnstile> Below (SPoly p) t" and "\<Gamma> \<tturnstile> Given (Returns (SPoly p) t (SPoly p)) G"
  shows "\<Gamma> \<tturnstile> G"
proof (rule entailsI)
  fix k l r assume at: "world k l r" "\<Gamma> k l r"
  with assms(2,3) [THEN entailsD, OF at] \<open>is_goal G\<close> world_numbers [OF at(1)] show "G k l r"
    by (cases k) (simp_all add: is_goal_def below_Suc gives_value)
qed

subsection \<open>Two functions\<close>

lemma apply_functions:
  assumes "\<Gamma> \<tturnstile> Later \<Delta>" and "stable n \<Delta>" and fit: "fits 0 n f" "fits 0 n g"
    and "\<Gamma> \<tturnstile> Callable f" and "\<Gamma> \<tturnstile> Callable g"
    and called: "\<And>j l r e. world j l r \<Longrightarrow> \<Delta> j l r \<Longrightarrow> f l = NLam e \<Longrightarrow> below (Suc j) (f l) (f r) \<Longrightarrow>
      below j (nsubst 0 (content (l n)) e) (NApp (g r) (content (r n)))"
  shows "\<Gamma> \<tturnstile> Below f g"
proof (rule entailsI)
  fix k l r assume at: "world k l r" "\<Gamma> k l r"
  from assms(5,6) [THEN entailsD, OF at] obtain e e' where f: "f l = NLam e" and g: "g r = NLam e'"
    by auto
  have "below j (nsubst 0 x e) (NApp (g r) y)" if "j < k" "related j x y" for j x y
  proof -
    from at(1) less_imp_le [OF \<open>j < k\<close>] \<open>related j x y\<close> obtain l' r' where "world j l' r'"
      and same: "agree n l l'" "agree n r r'" and named: "content (l' n) = x" "content (r' n) = y"
      by (rule world_extend)
    from entailsD [OF assms(1) at] \<open>j < k\<close> have "\<Delta> j l r" by simp
    from \<open>stable n \<Delta>\<close> this order_refl same have "\<Delta> j l' r'" by (rule stableD)
    have "below (Suc j) (f l) (f r)"
      using fits_below [OF fit(1) at(1)] by (rule below_down) (use \<open>j < k\<close> in simp)
    with called [OF \<open>world j l' r'\<close> \<open>\<Delta> j l' r'\<close>, of e] f named
      fits_agree [OF fit(1) same(1)] fit [THEN fits_agree, OF same(2)]
    show ?thesis by simp
  qed
  with f g show "Below f g k l r" unfolding Below_def by - (rule belowI, simp_all add: gives_value)
qed

lemma apply_lambda:
  assumes "\<Gamma> \<tturnstile> Later \<Delta>" and "stable n \<Delta>" and "fits 0 n (SLam e)" and "fits 0 n g"
    and "\<Gamma> \<tturnstile> Callable g" and "ssubst 0 (SUnknown n) e = e'"
    and rest: "\<Delta> \<tturnstile> Below e' (SApp g (SUnknown n))"
  shows "\<Gamma> \<tturnstile> Below (SLam e) g"
  by (rule apply_functions [OF assms(1-4) callable_lam assms(5)])
    (drule (1) entailsD [OF rest], simp add: assms(6) [symmetric])

lemma apply_unknown:
  assumes "\<Gamma> \<tturnstile> Later \<Delta>" and "stable n \<Delta>" and fit: "fits 0 n f" "fits 0 n g"
    and "\<Gamma> \<tturnstile> Callable f" and "\<Gamma> \<tturnstile> Callable g" and "computes (+) n 1 m"
    and rest: "\<Delta> \<tturnstile> Given (Returns (SApp f (SUnknown n)) (SApp f (SUnknown n)) (SUnknown m))
      (Below (SUnknown m) (SApp g (SUnknown n)))"
  shows "\<Gamma> \<tturnstile> Below f g"
proof (rule apply_functions [OF assms(1-6)])
  fix k l r e assume "world k l r" "\<Delta> k l r" and f: "f l = NLam e" and "below (Suc k) (f l) (f r)"
  let ?x = "content (l n)" and ?y = "content (r n)"
  from \<open>computes (+) n 1 m\<close> have "n < m" by (auto simp: computes_def)
  from \<open>below (Suc k) (f l) (f r)\<close> \<open>world k l r\<close> have "below k (nsubst 0 ?x e) (NApp (f r) ?y)"
    unfolding f world_def by (blast intro: below_call)
  with evaluating_hole show "below k (nsubst 0 ?x e) (NApp (g r) ?y)"
  proof (rule below_bind [where K = "\<lambda>e. e"])
    fix j v w assume "j \<le> k" "gives (nsubst 0 ?x e) v" and w: "gives (NApp (f r) ?y) w"
      and "same_kind v w" "below j v w"
    with f have v: "gives (NApp (f l) ?x) v" by (simp add: gives_step)
    from gives_closed [OF v] gives_closed [OF w] \<open>same_kind v w\<close> \<open>below j v w\<close> have "related j v w"
      by (simp add: related_def alike_def fits_bounded [OF fit(1)])
    with \<open>world k l r\<close> \<open>j \<le> k\<close> obtain l' r' where "world j l' r'"
      and more: "agree m l l'" "agree m r r'" and named: "content (l' m) = v" "content (r' m) = w"
      by (rule world_extend)
    with \<open>n < m\<close> have same: "agree n l l'" "agree n r r'" and "l' n = l n" "r' n = r n"
      by (simp_all add: agree_def)
    from \<open>stable n \<Delta>\<close> \<open>\<Delta> k l r\<close> \<open>j \<le> k\<close> same have "\<Delta> j l' r'" by (rule stableD)
    from entailsD [OF rest \<open>world j l' r'\<close> this] v w named \<open>l' n = l n\<close> \<open>r' n = r n\<close>
      fits_agree [OF fit(1) same(1)] fit [THEN fits_agree, OF same(2)]
    show "below j v (NApp (g r) ?y)" by simp
  qed
qed

subsection \<open>Ends\<close>

lemma end_same: "\<Gamma> \<tturnstile> Matches a b \<Longrightarrow> fits 0 n a \<Longrightarrow> \<Gamma> \<tturnstile> Below a b"
  by pointwise (drule (1) fits_below, simp)

lemma end_parts:
  "\<Gamma> \<tturnstile> Below f g \<Longrightarrow> \<Gamma> \<tturnstile> Below a b \<Longrightarrow> fits 0 n a \<Longrightarrow> fits 0 n b \<Longrightarrow> \<Gamma> \<tturnstile> Below (SApp f a) (SApp g b)"
  by pointwise (simp add: below_app fits_bounded)

lemma end_via:
  assumes "\<Gamma> \<tturnstile> Below a m" and "Mirror n \<Gamma> \<tturnstile> Below m b"
  shows "\<Gamma> \<tturnstile> Below a b"
proof (rule entailsI)
  fix k l r assume at: "world k l r" "\<Gamma> k l r"
  then have "Mirror n \<Gamma> j r r" for j unfolding Mirror_def using agree_refl by blast
  with entailsD [OF assms(2) world_refl] have "refines (m r) (b r)" by (simp add: refines_def)
  with entailsD [OF assms(1) at] show "Below a b k l r" by (simp add: below_trans)
qed

end

ML_file \<open>ml/symbolic_ends.ML\<close>
ML_file \<open>ml/symbolic_naming.ML\<close>

end
