section \<open>The logical relation\<close>

theory Certify_Below
  imports Certify_Nameless
begin

text \<open>The same number, or two functions.\<close>

definition same_kind :: "nexp \<Rightarrow> nexp \<Rightarrow> bool" where
  "same_kind v w \<longleftrightarrow> (\<exists>n. v = NNat n \<and> w = NNat n) \<or> (\<exists>a b. v = NLam a \<and> w = NLam b)"

definition alike :: "nexp \<Rightarrow> nexp \<Rightarrow> bool" where
  "alike v w \<longleftrightarrow> bounded 0 v \<and> bounded 0 w \<and> same_kind v w"

text \<open>
  \<open>below k a b\<close>: as far as \<open>k\<close> steps of \<open>a\<close> can tell, \<open>b\<close> does whatever \<open>a\<close> does. Getting stuck
  and looping do nothing, so they are below everything.
\<close>

primrec below :: "nat \<Rightarrow> nexp \<Rightarrow> nexp \<Rightarrow> bool" where
  below_zero: "below 0 a b \<longleftrightarrow> True"
| below_Suc [simp del]: "below (Suc k) a b \<longleftrightarrow>
    below k a b \<and>
    (nvalue a \<longrightarrow> (\<exists>w. gives b w \<and> same_kind a w)) \<and>
    (\<forall>e x y. a = NLam e \<longrightarrow> alike x y \<longrightarrow> below k x y \<longrightarrow> below k (nsubst 0 x e) (NApp b y)) \<and>
    (\<forall>a'. advance a = Some a' \<longrightarrow> below k a' b)"

text \<open>The relation on closed values, and the relation at every index.\<close>

definition related :: "nat \<Rightarrow> nexp \<Rightarrow> nexp \<Rightarrow> bool" where
  "related k v w \<longleftrightarrow> alike v w \<and> below k v w"

definition refines :: "nexp \<Rightarrow> nexp \<Rightarrow> bool" where
  "refines a b \<longleftrightarrow> (\<forall>k. below k a b)"

text \<open>Two terms with one shape under \<open>d\<close> binders, but for closed parts that are in the relation.\<close>

inductive congruent_at :: "nat \<Rightarrow> nat \<Rightarrow> nexp \<Rightarrow> nexp \<Rightarrow> bool" for k :: nat where
  congruent_part: "bounded 0 a \<Longrightarrow> bounded 0 b \<Longrightarrow> below k a b \<Longrightarrow> congruent_at k d a b"
| congruent_var: "i < d \<Longrightarrow> congruent_at k d (NVar i) (NVar i)"
| congruent_nat: "congruent_at k d (NNat n) (NNat n)"
| congruent_lam: "congruent_at k (Suc d) a a' \<Longrightarrow> congruent_at k d (NLam a) (NLam a')"
| congruent_app: "congruent_at k d a a' \<Longrightarrow> congruent_at k d b b' \<Longrightarrow>
    congruent_at k d (NApp a b) (NApp a' b')"
| congruent_prim: "congruent_at k d a a' \<Longrightarrow> congruent_at k d b b' \<Longrightarrow>
    congruent_at k d (NPrim f a b) (NPrim f a' b')"
| congruent_if: "congruent_at k d c c' \<Longrightarrow> congruent_at k d a a' \<Longrightarrow> congruent_at k d b b' \<Longrightarrow>
    congruent_at k d (NIf c a b) (NIf c' a' b')"

end
