section \<open>Every context preserves the logical relation\<close>

theory Certify_BelowCongruence
  imports Certify_BelowProofs
begin

subsection \<open>One constructor\<close>

lemma below_app:
  assumes "below k a a'" and "below k b b'" and closed: "bounded 0 b" "bounded 0 b'"
  shows "below k (NApp a b) (NApp a' b')"
proof (rule below_bind_both [OF evaluating_function evaluating_function \<open>below k a a'\<close>])
  fix j f f' assume "j \<le> k" "same_kind f f'" "below j f f'"
  then have "nvalue f" "nvalue f'" by (simp_all add: same_kind_values)
  from evaluating_argument [OF \<open>nvalue f\<close>] evaluating_argument [OF \<open>nvalue f'\<close>]
    below_down [OF \<open>below k b b'\<close> \<open>j \<le> k\<close>]
  show "below j (NApp f b) (NApp f' b')"
  proof (rule below_bind_both)
    fix i x y assume "i \<le> j" "gives b x" "gives b' y" "same_kind x y" "below i x y"
    with closed have xy: "related i x y" and "nvalue x"
      by (simp_all add: related_def alike_def gives_closed gives_nvalue)
    from \<open>nvalue f\<close> show "below i (NApp f x) (NApp f' y)"
    proof (cases rule: nvalue_cases)
      case (lambda e)
      have "below h (nsubst 0 x e) (NApp f' y)" if "h < i" for h
        using that \<open>i \<le> j\<close>
        by (intro below_call [OF \<open>below j f f'\<close> [unfolded lambda]] related_down [OF xy]) simp_all
      with lambda \<open>nvalue x\<close> show ?thesis by - (rule below_later [of _ "nsubst 0 x e"], simp_all)
    qed (simp add: below_stuck \<open>nvalue x\<close>)
  qed
qed

lemma below_prim:
  assumes "below k a a'" and "below k b b'"
  shows "below k (NPrim f a b) (NPrim f a' b')"
proof (rule below_bind_both [OF evaluating_first evaluating_first \<open>below k a a'\<close>])
  fix j v v' assume "j \<le> k" and first: "same_kind v v'"
  then have "nvalue v" "nvalue v'" by (simp_all add: same_kind_values)
  from evaluating_second [OF \<open>nvalue v\<close>] evaluating_second [OF \<open>nvalue v'\<close>]
    below_down [OF \<open>below k b b'\<close> \<open>j \<le> k\<close>]
  show "below j (NPrim f v b) (NPrim f v' b')"
  proof (rule below_bind_both)
    fix i w w' assume second: "same_kind w w'"
    have "below i (NPrim f (NNat m) (NNat n)) (NPrim f (NNat m) (NNat n))" for m n
      by (rule below_later [of _ "NNat (f m n)"]) (simp_all add: below_nat gives_step gives_value)
    with first second show "below i (NPrim f v w) (NPrim f v' w')"
      by (elim same_kind_cases) (simp_all add: below_stuck)
  qed
qed

lemma below_if:
  assumes "below k c c'" and "below k a a'" and "below k b b'"
  shows "below k (NIf c a b) (NIf c' a' b')"
proof (rule below_bind_both [OF evaluating_test evaluating_test \<open>below k c c'\<close>])
  fix j v v' assume "j \<le> k" and "same_kind v v'"
  from \<open>same_kind v v'\<close> show "below j (NIf v a b) (NIf v' a' b')"
  proof (cases rule: same_kind_cases)
    case (numbers n)
    have chosen: "leads (NIf (NNat n) x y) (if n = 0 then y else x)" for x y
      by (rule leads_one) simp
    from assms \<open>j \<le> k\<close> have "below j (if n = 0 then b else a) (if n = 0 then b' else a')"
      by (simp add: below_down)
    then show ?thesis unfolding numbers by (rule below_left [OF chosen below_right [OF chosen]])
  qed (simp add: below_stuck)
qed

subsection \<open>The fundamental lemma\<close>

lemma congruent_bounded: "congruent_at k d a b \<Longrightarrow> bounded d a \<and> bounded d b"
  by (induction rule: congruent_at.induct) (auto elim: closed_bounded)

lemma congruent_refl: "bounded d a \<Longrightarrow> congruent_at k d a a"
  by (induction a arbitrary: d)
    (simp_all add: congruent_var congruent_nat congruent_lam congruent_app congruent_prim
      congruent_if)

lemma congruent_mono: "congruent_at k d a b \<Longrightarrow> d \<le> d' \<Longrightarrow> congruent_at k d' a b"
  by (induction arbitrary: d' rule: congruent_at.induct) (simp_all add: congruent_at.intros)

lemma congruent_nsubst:
  assumes "congruent_at k (Suc d) a b" and "j \<le> k" and xy: "related j x y"
  shows "congruent_at j d (nsubst d x a) (nsubst d y b)"
  using assms(1)
proof (induction "Suc d" a b arbitrary: d rule: congruent_at.induct)
  case (congruent_part a b)
  with \<open>j \<le> k\<close> show ?case by (simp add: nsubst_closed below_down congruent_at.congruent_part)
next
  case (congruent_var i)
  with xy show ?case
    by (simp add: related_def alike_def congruent_at.congruent_part congruent_at.congruent_var)
qed (simp_all add: congruent_nat congruent_lam congruent_app congruent_prim congruent_if)

theorem congruent_below: "congruent_at k 0 a b \<Longrightarrow> below k a b"
proof (induction k arbitrary: a b rule: less_induct)
  case (less k)
  from less.prems show ?case
  proof (induction "0 :: nat" a b rule: congruent_at.induct)
    case (congruent_lam a a')
    show ?case
    proof (rule belowI)
      fix j e x y assume "j < k" "NLam a = NLam e" and xy: "related j x y"
      with \<open>congruent_at k (Suc 0) a a'\<close> have "below j (nsubst 0 x e) (nsubst 0 y a')"
        by (intro less.IH congruent_nsubst [of k]) simp_all
      moreover from xy have "leads (NApp (NLam a') y) (nsubst 0 y a')"
        by (intro leads_one) (auto simp: related_def alike_def dest: same_kind_values)
      ultimately show "below j (nsubst 0 x e) (NApp (NLam a') y)" by (rule below_right [rotated])
    qed (simp_all add: gives_value)
  next
    case (congruent_app a a' b b')
    with congruent_bounded [OF \<open>congruent_at k 0 b b'\<close>] show ?case by (simp add: below_app)
  qed (simp_all add: below_nat gives_value below_prim below_if)
qed

corollary below_refl: "bounded 0 a \<Longrightarrow> below k a a"
  by (rule congruent_below [OF congruent_refl])

corollary below_trans:
  assumes "below k a b" and "refines b c"
  shows "below k a c"
  using assms
proof (rule below_simulation [where R = refines])
  show "\<exists>w. gives c w \<and> same_kind v w" if "refines b c" "gives b v" for b c v
    using that by (rule refines_gives) blast
  show "refines (NApp b y) (NApp c y)" if "refines b c" "bounded 0 y" for b c y
    using that by (simp add: refines_def below_app below_refl)
qed

subsection \<open>Sides that are numbers or have no value\<close>

lemma refines_leads: "leads a a' \<Longrightarrow> refines a b \<longleftrightarrow> refines a' b"
  using refines_forward below_left unfolding refines_def by blast

lemma refines_number: "refines (NNat n) b \<longleftrightarrow> gives b (NNat n)"
proof
  assume "refines (NNat n) b"
  then show "gives b (NNat n)" by (rule refines_gives [of _ _ "NNat n"]) (simp_all add: gives_value)
qed (simp add: refines_def below_nat)

lemma below_valueless: "\<forall>v. \<not> gives a v \<Longrightarrow> below k a b"
proof (induction k arbitrary: a rule: less_induct)
  case (less k)
  then have "\<not> nvalue a" using gives_value by blast
  moreover have "below j a' b" if "j < k" "advance a = Some a'" for j a'
    using less.IH [OF \<open>j < k\<close>] less.prems gives_step [OF \<open>advance a = Some a'\<close>] by blast
  ultimately show ?case by - (rule belowI, simp_all)
qed

lemma refines_valueless: "\<forall>w. \<not> gives b w \<Longrightarrow> refines a b \<longleftrightarrow> (\<forall>v. \<not> gives a v)"
  by (blast elim: refines_gives intro: refines_def [THEN iffD2] below_valueless)

end
