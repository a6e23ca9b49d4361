section \<open>Nameless expressions\<close>

theory Certify_Nameless
  imports Main
begin

text \<open>
  The model of the symbolic calculus: the AFP's expressions with de Bruijn indices, and with one
  order of evaluation, left to right.
\<close>

datatype (plugins only: size) nexp =
  NVar nat
| NNat nat
| NLam nexp
| NApp nexp nexp
| NPrim "nat \<Rightarrow> nat \<Rightarrow> nat" nexp nexp
| NIf nexp nexp nexp

text \<open>Every loose index is below \<open>d\<close>. So \<open>bounded 0\<close> says that a term is closed.\<close>

primrec bounded :: "nat \<Rightarrow> nexp \<Rightarrow> bool" where
  "bounded d (NVar i) \<longleftrightarrow> i < d"
| "bounded d (NNat n) \<longleftrightarrow> True"
| "bounded d (NLam a) \<longleftrightarrow> bounded (Suc d) a"
| "bounded d (NApp a b) \<longleftrightarrow> bounded d a \<and> bounded d b"
| "bounded d (NPrim f a b) \<longleftrightarrow> bounded d a \<and> bounded d b"
| "bounded d (NIf c a b) \<longleftrightarrow> bounded d c \<and> bounded d a \<and> bounded d b"

text \<open>Only closed values replace only the outermost index, so nothing is shifted.\<close>

primrec nsubst :: "nat \<Rightarrow> nexp \<Rightarrow> nexp \<Rightarrow> nexp" where
  "nsubst d v (NVar i) = (if i = d then v else NVar i)"
| "nsubst d v (NNat n) = NNat n"
| "nsubst d v (NLam a) = NLam (nsubst (Suc d) v a)"
| "nsubst d v (NApp a b) = NApp (nsubst d v a) (nsubst d v b)"
| "nsubst d v (NPrim f a b) = NPrim f (nsubst d v a) (nsubst d v b)"
| "nsubst d v (NIf c a b) = NIf (nsubst d v c) (nsubst d v a) (nsubst d v b)"

primrec nvalue :: "nexp \<Rightarrow> bool" where
  "nvalue (NVar i) \<longleftrightarrow> False"
| "nvalue (NNat n) \<longleftrightarrow> True"
| "nvalue (NLam a) \<longleftrightarrow> True"
| "nvalue (NApp a b) \<longleftrightarrow> False"
| "nvalue (NPrim f a b) \<longleftrightarrow> False"
| "nvalue (NIf c a b) \<longleftrightarrow> False"

text \<open>The next step, if there is one.\<close>

primrec advance :: "nexp \<Rightarrow> nexp option" where
  "advance (NVar i) = None"
| "advance (NNat n) = None"
| "advance (NLam a) = None"
| "advance (NApp a b) =
    (if \<not> nvalue a then map_option (\<lambda>a'. NApp a' b) (advance a)
     else if \<not> nvalue b then map_option (NApp a) (advance b)
     else case a of NLam e \<Rightarrow> Some (nsubst 0 b e) | _ \<Rightarrow> None)"
| "advance (NPrim f a b) =
    (if \<not> nvalue a then map_option (\<lambda>a'. NPrim f a' b) (advance a)
     else if \<not> nvalue b then map_option (NPrim f a) (advance b)
     else case a of NNat m \<Rightarrow> (case b of NNat n \<Rightarrow> Some (NNat (f m n)) | _ \<Rightarrow> None) | _ \<Rightarrow> None)"
| "advance (NIf c a b) =
    (if \<not> nvalue c then map_option (\<lambda>c'. NIf c' a b) (advance c)
     else case c of NNat n \<Rightarrow> Some (if n = 0 then b else a) | _ \<Rightarrow> None)"

inductive leads :: "nexp \<Rightarrow> nexp \<Rightarrow> bool" where
  leads_refl: "leads a a"
| leads_step: "advance a = Some b \<Longrightarrow> leads b c \<Longrightarrow> leads a c"

definition gives :: "nexp \<Rightarrow> nexp \<Rightarrow> bool" where
  "gives a v \<longleftrightarrow> leads a v \<and> nvalue v"

text \<open>A term can make so many steps.\<close>

primrec runs :: "nat \<Rightarrow> nexp \<Rightarrow> bool" where
  "runs 0 a \<longleftrightarrow> True"
| "runs (Suc k) a \<longleftrightarrow> (\<exists>b. advance a = Some b \<and> runs k b)"

text \<open>An evaluation context: until its hole is a value, it steps just there.\<close>

definition evaluating :: "(nexp \<Rightarrow> nexp) \<Rightarrow> bool" where
  "evaluating K \<longleftrightarrow>
    (\<forall>a. \<not> nvalue a \<longrightarrow> \<not> nvalue (K a) \<and> advance (K a) = map_option K (advance a))"

text \<open>A step in any order of evaluation, as the AFP allows.\<close>

inductive any_step :: "nexp \<Rightarrow> nexp \<Rightarrow> bool" where
  any_step_next: "advance a = Some a' \<Longrightarrow> any_step a a'"
| any_step_function: "any_step a a' \<Longrightarrow> any_step (NApp a b) (NApp a' b)"
| any_step_argument: "any_step b b' \<Longrightarrow> any_step (NApp a b) (NApp a b')"
| any_step_first: "any_step a a' \<Longrightarrow> any_step (NPrim f a b) (NPrim f a' b)"
| any_step_second: "any_step b b' \<Longrightarrow> any_step (NPrim f a b) (NPrim f a b')"
| any_step_test: "any_step c c' \<Longrightarrow> any_step (NIf c a b) (NIf c' a b)"

end
