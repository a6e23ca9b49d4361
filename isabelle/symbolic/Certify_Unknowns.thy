section \<open>Terms with unknowns\<close>

theory Certify_Unknowns
  imports Certify_Below
begin

text \<open>
  A polynomial, a term or a context with unknowns is simply a function of their values. Its
  constructors are combinators, and equal meanings are equal. What is needed of such a function is
  a judgment, which the replay derives along its constructors.
\<close>

typedef closed_value = "{v. nvalue v \<and> bounded 0 v}"
  morphisms content closed_value
  by (rule exI [of _ "NNat 0"]) simp

type_synonym valuation = "nat \<Rightarrow> closed_value"

definition agree :: "nat \<Rightarrow> (nat \<Rightarrow> 'a) \<Rightarrow> (nat \<Rightarrow> 'a) \<Rightarrow> bool" where
  "agree n x y \<longleftrightarrow> (\<forall>i < n. x i = y i)"

text \<open>Only the first \<open>n\<close> unknowns matter.\<close>

definition within :: "nat \<Rightarrow> ((nat \<Rightarrow> 'a) \<Rightarrow> 'b) \<Rightarrow> bool" where
  "within n f \<longleftrightarrow> (\<forall>x y. agree n x y \<longrightarrow> f y = f x)"

text \<open>Each unknown has a value on the left and one on the right.\<close>

definition world :: "nat \<Rightarrow> valuation \<Rightarrow> valuation \<Rightarrow> bool" where
  "world k l r \<longleftrightarrow> (\<forall>i. related k (content (l i)) (content (r i)))"

subsection \<open>Polynomials\<close>

type_synonym poly = "(nat \<Rightarrow> nat) \<Rightarrow> nat"

definition PConst :: "nat \<Rightarrow> poly" where [simp]: "PConst c x = c"

definition PFactor :: "nat \<Rightarrow> poly \<Rightarrow> poly" where [simp]: "PFactor i m x = x i * m x"

definition PTerm :: "nat \<Rightarrow> poly \<Rightarrow> poly \<Rightarrow> poly" where [simp]: "PTerm c m p x = c * m x + p x"

definition POp :: "(nat \<Rightarrow> nat \<Rightarrow> nat) \<Rightarrow> poly \<Rightarrow> poly \<Rightarrow> poly" where
  [simp]: "POp f p q x = f (p x) (q x)"

abbreviation (input) PAtom :: "nat \<Rightarrow> poly" where
  "PAtom i \<equiv> PTerm 1 (PFactor i (PConst 1)) (PConst 0)"

abbreviation (input) PNumeral :: "nat \<Rightarrow> poly" where
  "PNumeral c \<equiv> PTerm c (PConst 1) (PConst 0)"

text \<open>As a number, a function counts as 0.\<close>

definition amount :: "nexp \<Rightarrow> nat" where
  "amount v = (case v of NNat n \<Rightarrow> n | _ \<Rightarrow> 0)"

definition numbers :: "valuation \<Rightarrow> nat \<Rightarrow> nat" where
  "numbers \<rho> i = amount (content (\<rho> i))"

subsection \<open>Terms\<close>

type_synonym sterm = "valuation \<Rightarrow> nexp"

definition SVar :: "nat \<Rightarrow> sterm" where [simp]: "SVar i \<rho> = NVar i"

definition SLam :: "sterm \<Rightarrow> sterm" where [simp]: "SLam a \<rho> = NLam (a \<rho>)"

definition SApp :: "sterm \<Rightarrow> sterm \<Rightarrow> sterm" where [simp]: "SApp a b \<rho> = NApp (a \<rho>) (b \<rho>)"

definition SPrim :: "(nat \<Rightarrow> nat \<Rightarrow> nat) \<Rightarrow> sterm \<Rightarrow> sterm \<Rightarrow> sterm" where
  [simp]: "SPrim f a b \<rho> = NPrim f (a \<rho>) (b \<rho>)"

definition SIf :: "sterm \<Rightarrow> sterm \<Rightarrow> sterm \<Rightarrow> sterm" where
  [simp]: "SIf c a b \<rho> = NIf (c \<rho>) (a \<rho>) (b \<rho>)"

definition SUnknown :: "nat \<Rightarrow> sterm" where [simp]: "SUnknown i \<rho> = content (\<rho> i)"

definition SPoly :: "poly \<Rightarrow> sterm" where [simp]: "SPoly p \<rho> = NNat (p (numbers \<rho>))"

abbreviation (input) SBottom :: sterm where
  "SBottom \<equiv> SApp (SPoly (PConst 0)) (SPoly (PConst 0))"

text \<open>A term under \<open>d\<close> binders, with \<open>n\<close> unknowns.\<close>

definition fits :: "nat \<Rightarrow> nat \<Rightarrow> sterm \<Rightarrow> bool" where
  "fits d n t \<longleftrightarrow> within n t \<and> (\<forall>k l r. world k l r \<longrightarrow> congruent_at k d (t l) (t r))"

text \<open>A term is a value, and counts as the polynomial \<open>p\<close>.\<close>

definition amounts :: "sterm \<Rightarrow> poly \<Rightarrow> bool" where
  "amounts v p \<longleftrightarrow>
    (\<forall>\<rho>. amount (v \<rho>) = p (numbers \<rho>)) \<and> (\<forall>k l r. world k l r \<longrightarrow> same_kind (v l) (v r))"

definition ssubst :: "nat \<Rightarrow> sterm \<Rightarrow> sterm \<Rightarrow> sterm" where
  [simp]: "ssubst d v t \<rho> = nsubst d (v \<rho>) (t \<rho>)"

definition steps :: "sterm \<Rightarrow> sterm \<Rightarrow> bool" where
  "steps a b \<longleftrightarrow> (\<forall>\<rho>. advance (a \<rho>) = Some (b \<rho>))"

subsection \<open>Evaluation contexts\<close>

type_synonym frames = "valuation \<Rightarrow> nexp \<Rightarrow> nexp"

definition Hole :: frames where [simp]: "Hole \<rho> = (\<lambda>e. e)"

definition Nested :: "frames \<Rightarrow> frames \<Rightarrow> frames" where [simp]: "Nested K L \<rho> = (\<lambda>e. K \<rho> (L \<rho> e))"

definition InFunction :: "sterm \<Rightarrow> frames" where [simp]: "InFunction b \<rho> = (\<lambda>e. NApp e (b \<rho>))"

definition InArgument :: "sterm \<Rightarrow> frames" where [simp]: "InArgument a \<rho> = NApp (a \<rho>)"

definition InFirst :: "(nat \<Rightarrow> nat \<Rightarrow> nat) \<Rightarrow> sterm \<Rightarrow> frames" where
  [simp]: "InFirst f b \<rho> = (\<lambda>e. NPrim f e (b \<rho>))"

definition InSecond :: "(nat \<Rightarrow> nat \<Rightarrow> nat) \<Rightarrow> sterm \<Rightarrow> frames" where
  [simp]: "InSecond f a \<rho> = NPrim f (a \<rho>)"

definition InTest :: "sterm \<Rightarrow> sterm \<Rightarrow> frames" where
  [simp]: "InTest a b \<rho> = (\<lambda>e. NIf e (a \<rho>) (b \<rho>))"

definition fill :: "frames \<Rightarrow> sterm \<Rightarrow> sterm" where [simp]: "fill K s \<rho> = K \<rho> (s \<rho>)"

definition surrounds :: "nat \<Rightarrow> frames \<Rightarrow> bool" where
  "surrounds n K \<longleftrightarrow> within n K \<and> (\<forall>\<rho>. evaluating (K \<rho>))"

subsection \<open>Values for unknowns\<close>

type_synonym assignment = "nat \<Rightarrow> sterm"

text \<open>An assignment gives closed values, and leaves the first \<open>n\<close> unknowns as they are.\<close>

definition proper :: "nat \<Rightarrow> assignment \<Rightarrow> bool" where
  "proper n \<sigma> \<longleftrightarrow> (\<forall>i < n. \<sigma> i = SUnknown i) \<and> (\<forall>i. \<exists>m p. fits 0 m (\<sigma> i) \<and> amounts (\<sigma> i) p)"

definition assigned :: "assignment \<Rightarrow> valuation \<Rightarrow> valuation" where
  "assigned \<sigma> \<rho> i = closed_value (\<sigma> i \<rho>)"

definition sinst :: "assignment \<Rightarrow> sterm \<Rightarrow> sterm" where [simp]: "sinst \<sigma> t \<rho> = t (assigned \<sigma> \<rho>)"

definition pinst :: "assignment \<Rightarrow> poly \<Rightarrow> poly \<Rightarrow> bool" where
  "pinst \<sigma> p q \<longleftrightarrow> (\<forall>\<rho>. p (numbers (assigned \<sigma> \<rho>)) = q (numbers \<rho>))"

end
