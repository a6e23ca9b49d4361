section \<open>Rules for terms with unknowns\<close>

theory Certify_UnknownsProofs
  imports Certify_Polynomials Certify_BelowCongruence
begin

subsection \<open>Valuations\<close>

lemma content_value [simp]: "nvalue (content v)" and content_closed [simp]: "bounded 0 (content v)"
  using content [of v] by simp_all

lemma content_closed_value [simp]: "nvalue v \<Longrightarrow> bounded 0 v \<Longrightarrow> content (closed_value v) = v"
  by (simp add: closed_value_inverse)

lemma amount_simps [simp]: "amount (NNat n) = n" "amount (NLam a) = 0"
  by (simp_all add: amount_def)

lemma world_refl [simp]: "world k \<rho> \<rho>"
  by (simp add: world_def related_def alike_def same_kind_refl below_refl)

lemma world_down: "world k l r \<Longrightarrow> j \<le> k \<Longrightarrow> world j l r"
  by (auto simp: world_def intro: related_down)

lemma world_kind: "world k l r \<Longrightarrow> same_kind (content (l i)) (content (r i))"
  by (simp add: world_def related_def alike_def)

lemma world_numbers: "world k l r \<Longrightarrow> numbers l = numbers r"
proof
  fix i assume "world k l r"
  from world_kind [OF this, of i] show "numbers l i = numbers r i"
    by (rule same_kind_cases) (simp_all add: numbers_def)
qed

lemma agree_numbers: "agree n l r \<Longrightarrow> agree n (numbers l) (numbers r)"
  by (simp add: agree_def numbers_def)

lemma world_extend:
  assumes "world k l r" and "j \<le> k" and "related j v w"
  obtains l' r' where "world j l' r'" "agree n l l'" "agree n r r'"
    "content (l' n) = v" "content (r' n) = w"
proof (rule that [of "l(n := closed_value v)" "r(n := closed_value w)"])
  from \<open>related j v w\<close> have "content (closed_value v) = v" "content (closed_value w) = w"
    by (auto simp: related_def alike_def dest: same_kind_values)
  with world_down [OF assms(1,2)] \<open>related j v w\<close>
  show "world j (l(n := closed_value v)) (r(n := closed_value w))"
    and "content ((l(n := closed_value v)) n) = v" and "content ((r(n := closed_value w)) n) = w"
    by (simp_all add: world_def)
qed (simp_all add: agree_def)

subsection \<open>Scope\<close>

lemma fits_within: "fits d n t \<Longrightarrow> within n t"
  and fits_congruent: "fits d n t \<Longrightarrow> world k l r \<Longrightarrow> congruent_at k d (t l) (t r)"
  by (simp_all add: fits_def)

lemma fits_agree: "fits d n t \<Longrightarrow> agree n l r \<Longrightarrow> t r = t l"
  by (erule withinD [OF fits_within])

lemma fits_bounded: "fits d n t \<Longrightarrow> bounded d (t \<rho>)"
  using congruent_bounded [OF fits_congruent [OF _ world_refl]] by blast

lemma fits_below: "fits 0 n t \<Longrightarrow> world k l r \<Longrightarrow> below k (t l) (t r)"
  by (rule congruent_below [OF fits_congruent])

lemma fits_more: "fits d m t \<Longrightarrow> d \<le> e \<Longrightarrow> m \<le> n \<Longrightarrow> fits e n t"
  unfolding fits_def by (blast intro: within_more congruent_mono)

lemma fits_var: "computes (+) i 1 d \<Longrightarrow> fits d 0 (SVar i)"
  by (auto simp: fits_def within_def computes_def congruent_var)

lemma fits_unknown: "computes (+) i 1 n \<Longrightarrow> fits 0 n (SUnknown i)"
  by (auto simp: fits_def within_def computes_def agree_def world_def related_def congruent_part)

lemma fits_poly:
  assumes "within n p"
  shows "fits 0 n (SPoly p)"
  unfolding fits_def
  by (auto simp: congruent_nat intro!: withinI withinD [OF assms] agree_numbers dest!: world_numbers)

lemma fits_constructors:
  shows fits_lam: "computes (+) d 1 e \<Longrightarrow> fits e n a \<Longrightarrow> fits d n (SLam a)"
    and fits_app: "fits d n a \<Longrightarrow> fits d n b \<Longrightarrow> fits d n (SApp a b)"
    and fits_prim: "fits d n a \<Longrightarrow> fits d n b \<Longrightarrow> fits d n (SPrim f a b)"
    and fits_if: "fits d n a \<Longrightarrow> fits d n b \<Longrightarrow> fits d n c \<Longrightarrow> fits d n (SIf a b c)"
  unfolding fits_def [of d n "SLam a"] fits_def [of d n "SApp a b"] fits_def [of d n "SPrim f a b"]
    fits_def [of d n "SIf a b c"] within_def computes_def
  by (auto intro!: congruent_lam congruent_app congruent_prim congruent_if
      elim: fits_agree fits_congruent)

subsection \<open>Values\<close>

lemma amounts_rules:
  shows amounts_lam: "amounts (SLam a) (PConst 0)"
    and amounts_unknown: "amounts (SUnknown i) (PAtom i)"
    and amounts_poly: "amounts (SPoly p) p"
  by (auto simp: amounts_def numbers_def [symmetric] world_kind dest: world_numbers)

lemma amounts_amount: "amounts v p \<Longrightarrow> p (numbers \<rho>) = amount (v \<rho>)"
  and amounts_kind: "amounts v p \<Longrightarrow> world k l r \<Longrightarrow> same_kind (v l) (v r)"
  by (auto simp: amounts_def)

lemma amounts_value: "amounts v p \<Longrightarrow> nvalue (v \<rho>)"
  using same_kind_values [OF amounts_kind [OF _ world_refl]] by blast

subsection \<open>Substitution\<close>

lemma ssubst_rules:
  shows ssubst_skip: "fits d n t \<Longrightarrow> ssubst d v t = t"
    and ssubst_var: "ssubst d v (SVar d) = v"
    and ssubst_lam: "computes (+) d 1 e \<Longrightarrow> ssubst e v a = a' \<Longrightarrow> ssubst d v (SLam a) = SLam a'"
    and ssubst_app: "ssubst d v a = a' \<Longrightarrow> ssubst d v b = b' \<Longrightarrow> ssubst d v (SApp a b) = SApp a' b'"
    and ssubst_prim: "ssubst d v a = a' \<Longrightarrow> ssubst d v b = b' \<Longrightarrow>
      ssubst d v (SPrim f a b) = SPrim f a' b'"
    and ssubst_if: "ssubst d v a = a' \<Longrightarrow> ssubst d v b = b' \<Longrightarrow> ssubst d v c = c' \<Longrightarrow>
      ssubst d v (SIf a b c) = SIf a' b' c'"
  by (auto simp: computes_def intro!: ext nsubst_bounded fits_bounded)

subsection \<open>Assignments\<close>

lemma proper_none: "proper n SUnknown"
  unfolding proper_def using fits_unknown amounts_unknown computes_def by blast

lemma proper_update: "proper n \<sigma> \<Longrightarrow> n \<le> i \<Longrightarrow> fits 0 m v \<Longrightarrow> amounts v p \<Longrightarrow> proper n (\<sigma>(i := v))"
  by (auto simp: proper_def)

lemma proper_content: "proper n \<sigma> \<Longrightarrow> content (assigned \<sigma> \<rho> i) = \<sigma> i \<rho>"
  unfolding proper_def assigned_def by (blast intro: content_closed_value amounts_value fits_bounded)

lemma proper_agree: "proper n \<sigma> \<Longrightarrow> agree n \<rho> (assigned \<sigma> \<rho>)"
  by (simp add: proper_def agree_def assigned_def content_inverse)

lemma proper_world:
  assumes "proper n \<sigma>" and "world k l r"
  shows "world k (assigned \<sigma> l) (assigned \<sigma> r)"
  unfolding world_def proper_content [OF assms(1)] related_def alike_def
  using assms unfolding proper_def by (blast intro: fits_bounded fits_below amounts_kind)

lemma assignment_lookup:
  fixes \<sigma> :: assignment
  shows assignment_here: "(\<sigma>(i := v)) i = v"
    and assignment_there: "i \<noteq> j \<Longrightarrow> \<sigma> i = w \<Longrightarrow> (\<sigma>(j := v)) i = w"
  by simp_all

lemma sinst_skip: "proper n \<sigma> \<Longrightarrow> fits d n t \<Longrightarrow> sinst \<sigma> t = t"
  by (rule ext) (simp, erule fits_agree, erule proper_agree)

lemma sinst_rules:
  shows sinst_unknown: "proper n \<sigma> \<Longrightarrow> \<sigma> i = v \<Longrightarrow> sinst \<sigma> (SUnknown i) = v"
    and sinst_poly: "pinst \<sigma> p q \<Longrightarrow> sinst \<sigma> (SPoly p) = SPoly q"
    and sinst_lam: "sinst \<sigma> a = a' \<Longrightarrow> sinst \<sigma> (SLam a) = SLam a'"
    and sinst_app: "sinst \<sigma> a = a' \<Longrightarrow> sinst \<sigma> b = b' \<Longrightarrow> sinst \<sigma> (SApp a b) = SApp a' b'"
    and sinst_prim: "sinst \<sigma> a = a' \<Longrightarrow> sinst \<sigma> b = b' \<Longrightarrow> sinst \<sigma> (SPrim f a b) = SPrim f a' b'"
    and sinst_if: "sinst \<sigma> a = a' \<Longrightarrow> sinst \<sigma> b = b' \<Longrightarrow> sinst \<sigma> c = c' \<Longrightarrow>
      sinst \<sigma> (SIf a b c) = SIf a' b' c'"
  by (auto simp: proper_content pinst_def intro!: ext)

lemma pinst_rules:
  shows pinst_const: "PConst c = q \<Longrightarrow> pinst \<sigma> (PConst c) q"
    and pinst_factor: "sinst \<sigma> (SUnknown i) = v \<Longrightarrow> amounts v p \<Longrightarrow> pinst \<sigma> m m' \<Longrightarrow>
      POp (*) p m' = q \<Longrightarrow> pinst \<sigma> (PFactor i m) q"
    and pinst_term: "pinst \<sigma> m m' \<Longrightarrow> pinst \<sigma> p p' \<Longrightarrow> POp (+) (POp (*) (PConst c) m') p' = q \<Longrightarrow>
      pinst \<sigma> (PTerm c m p) q"
  by (auto simp: pinst_def numbers_def [of "assigned _ _" i] amounts_amount)

ML_file \<open>ml/open_terms.ML\<close>
ML_file \<open>ml/substitutions.ML\<close>

end
