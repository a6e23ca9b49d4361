section \<open>Facts, goals and sequents\<close>

theory Certify_Assertions
  imports Certify_Unknowns
begin

text \<open>
  Each is an assertion about an index and the values of the unknowns on both sides. A state of the
  calculus is an entailment. Its facts are part of the theorem's statement and not hypotheses of
  the kernel, so that a new unknown costs no walk over them.
\<close>

type_synonym assertion = "nat \<Rightarrow> valuation \<Rightarrow> valuation \<Rightarrow> bool"

definition entails :: "assertion \<Rightarrow> assertion \<Rightarrow> bool" where
  "entails \<Gamma> F \<longleftrightarrow> (\<forall>k l r. world k l r \<longrightarrow> \<Gamma> k l r \<longrightarrow> F k l r)"

bundle symbolic_syntax
begin
notation entails (infix \<open>\<tturnstile>\<close> 52)
end

text \<open>An assertion survives a lower index, and other values for all but \<open>n\<close> unknowns.\<close>

definition stable :: "nat \<Rightarrow> assertion \<Rightarrow> bool" where
  "stable n F \<longleftrightarrow>
    (\<forall>k l r j l' r'. F k l r \<longrightarrow> j \<le> k \<longrightarrow> agree n l l' \<longrightarrow> agree n r r' \<longrightarrow> F j l' r')"

subsection \<open>Connectives\<close>

definition Truth :: assertion where [simp]: "Truth k l r \<longleftrightarrow> True"

definition Absurd :: assertion where [simp]: "Absurd k l r \<longleftrightarrow> False"

definition Both :: "assertion \<Rightarrow> assertion \<Rightarrow> assertion" where
  [simp]: "Both F G k l r \<longleftrightarrow> F k l r \<and> G k l r"

definition Given :: "assertion \<Rightarrow> assertion \<Rightarrow> assertion" where
  [simp]: "Given F G k l r \<longleftrightarrow> (F k l r \<longrightarrow> G k l r)"

definition Later :: "assertion \<Rightarrow> assertion" where
  [simp]: "Later F k l r \<longleftrightarrow> (\<forall>j < k. F j l r)"

subsection \<open>Facts\<close>

definition Bound :: "poly \<Rightarrow> poly \<Rightarrow> assertion" where
  [simp]: "Bound p q k l r \<longleftrightarrow> p (numbers r) \<le> q (numbers r)"

definition Result :: "(nat \<Rightarrow> nat \<Rightarrow> nat) \<Rightarrow> poly \<Rightarrow> poly \<Rightarrow> poly \<Rightarrow> assertion" where
  [simp]: "Result f p q x k l r \<longleftrightarrow> x (numbers r) = f (p (numbers r)) (q (numbers r))"

definition Returns :: "sterm \<Rightarrow> sterm \<Rightarrow> sterm \<Rightarrow> assertion" where
  [simp]: "Returns a b v k l r \<longleftrightarrow> gives (a l) (v l) \<and> gives (b r) (v r)"

definition Matches :: "sterm \<Rightarrow> sterm \<Rightarrow> assertion" where
  [simp]: "Matches a b k l r \<longleftrightarrow> a l = b l \<and> a r = b r"

definition Callable :: "sterm \<Rightarrow> assertion" where
  [simp]: "Callable f k l r \<longleftrightarrow> (\<exists>a. f l = NLam a) \<and> (\<exists>b. f r = NLam b)"

definition Stuck :: "sterm \<Rightarrow> assertion" where
  [simp]: "Stuck a k l r \<longleftrightarrow> \<not> nvalue (a l) \<and> advance (a l) = None"

definition Leads :: "bool \<Rightarrow> sterm \<Rightarrow> sterm \<Rightarrow> assertion" where
  [simp]: "Leads on_left a b k l r \<longleftrightarrow> (if on_left then leads (a l) (b l) else leads (a r) (b r))"

subsection \<open>Goals\<close>

definition Below :: "sterm \<Rightarrow> sterm \<Rightarrow> assertion" where
  [simp]: "Below a b k l r \<longleftrightarrow> below k (a l) (b r)"

definition Runs :: "sterm \<Rightarrow> assertion" where
  [simp]: "Runs b k l r \<longleftrightarrow> runs k (b r)"

text \<open>A goal says nothing at the index 0.\<close>

definition is_goal :: "assertion \<Rightarrow> bool" where
  "is_goal G \<longleftrightarrow> (\<forall>l r. G 0 l r)"

subsection \<open>Sequents\<close>

text \<open>A loop holds up to the present index, for all values of the unknowns from \<open>n\<close> on.\<close>

definition Always :: "nat \<Rightarrow> assertion \<Rightarrow> assertion" where
  "Always n F k l r \<longleftrightarrow>
    (\<forall>j l' r'. j \<le> k \<longrightarrow> agree n l l' \<longrightarrow> agree n r r' \<longrightarrow> world j l' r' \<longrightarrow> F j l' r')"

text \<open>A lemma holds at every index, wherever its measure is smaller.\<close>

definition Smaller :: "poly list \<Rightarrow> assertion \<Rightarrow> assertion" where
  "Smaller M F k l r \<longleftrightarrow>
    (\<forall>j l' r'. (numbers r', numbers r) \<in> measures M \<longrightarrow> world j l' r' \<longrightarrow> F j l' r')"

definition measured :: "nat \<Rightarrow> poly list \<Rightarrow> bool" where
  "measured n M \<longleftrightarrow> (\<forall>x y z. agree n x y \<longrightarrow> (z, y) \<in> measures M \<longleftrightarrow> (z, x) \<in> measures M)"

definition Instance :: "assignment \<Rightarrow> assertion \<Rightarrow> assertion" where
  [simp]: "Instance \<sigma> F k l r \<longleftrightarrow> F k (assigned \<sigma> l) (assigned \<sigma> r)"

definition Descends :: "assignment \<Rightarrow> poly list \<Rightarrow> assertion" where
  [simp]: "Descends \<sigma> M k l r \<longleftrightarrow> (numbers (assigned \<sigma> r), numbers r) \<in> measures M"

text \<open>
  The second premise of transitivity has the right side's values on both sides, at any index. It
  keeps those facts that hold in that form.
\<close>

definition Mirror :: "nat \<Rightarrow> assertion \<Rightarrow> assertion" where
  "Mirror n \<Gamma> k l r \<longleftrightarrow> (\<exists>j l' r'. world j l' r' \<and> \<Gamma> j l' r' \<and> agree n r' l \<and> agree n r' r)"

definition Reflected :: "assertion \<Rightarrow> assertion" where
  [simp]: "Reflected F k l r \<longleftrightarrow> (\<forall>j. F j r r)"

end
