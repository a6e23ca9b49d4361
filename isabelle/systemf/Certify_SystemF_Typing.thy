section \<open>Replaying a typing derivation of System F\<close>

theory Certify_SystemF_Typing
  imports Certify_SystemF_Soundness Certify_Numerals Certify_Evidence
begin

text \<open>
  A derivation is replayed in the extension. For a term of the AFP's language the result is carried
  back by @{thm [source] typed_embed}. First come the side conditions, as syntax-directed rules.
\<close>

lemma shift_rules:
  shows shift_of_nat: "shift 1 c TNat = TNat"
    and shift_of_bound: "i < c \<Longrightarrow> shift 1 c (TVar i) = TVar i"
    and shift_of_free: "c \<le> i \<Longrightarrow> computes (+) i 1 j \<Longrightarrow> shift 1 c (TVar i) = TVar j"
    and shift_of_arrow: "shift 1 c A = A' \<Longrightarrow> shift 1 c B = B' \<Longrightarrow> shift 1 c (A \<rightarrow> B) = A' \<rightarrow> B'"
    and shift_of_forall: "computes (+) c 1 d \<Longrightarrow> shift 1 d A = A' \<Longrightarrow> shift 1 c (Forall A) = Forall A'"
  by (auto simp: computes_def)

lemma type_subst_rules:
  shows type_subst_nat: "subst k S TNat = TNat"
    and type_subst_here: "subst k S (TVar k) = S"
    and type_subst_inner: "i < k \<Longrightarrow> subst k S (TVar i) = TVar i"
    and type_subst_outer: "k < i \<Longrightarrow> computes (+) j 1 i \<Longrightarrow> subst k S (TVar i) = TVar j"
    and type_subst_arrow: "subst k S A = A' \<Longrightarrow> subst k S B = B' \<Longrightarrow> subst k S (A \<rightarrow> B) = A' \<rightarrow> B'"
    and type_subst_forall:
      "computes (+) k 1 l \<Longrightarrow> shift 1 0 S = S' \<Longrightarrow> subst l S' A = A' \<Longrightarrow>
        subst k S (Forall A) = Forall A'"
  by (auto simp: computes_def)

text \<open>
  A variable's type can be shifted one binder at a time, provided that the context counts at least
  as many type variables as it did at the variable's binder.
\<close>

definition binds :: "tyctx \<Rightarrow> name \<Rightarrow> ty \<Rightarrow> bool" where
  "binds G x A \<longleftrightarrow> lookup G x = Some A \<and> snd (fst G ! x) \<le> snd G"

lemma binds_rules:
  shows binds_here: "binds (push_ty A G) 0 A"
    and binds_past_term: "binds G x A \<Longrightarrow> computes (+) x 1 y \<Longrightarrow> binds (push_ty B G) y A"
    and binds_past_type: "binds G x A \<Longrightarrow> shift 1 0 A = B \<Longrightarrow> binds (push_tyvar G) x B"
  by (auto simp: binds_def lookup_def push_ty_def push_tyvar_def computes_def Suc_diff_le
      compose_shift [symmetric] split: if_splits)

lemma typing_rules:
  shows typing_var: "binds G x A \<Longrightarrow> G \<turnstile>\<^sub>a AVar x : A"
    and typing_nat: "G \<turnstile>\<^sub>a ANat n : TNat"
    and typing_lam: "push_ty A G \<turnstile>\<^sub>a e : B \<Longrightarrow> G \<turnstile>\<^sub>a ALam A e : A \<rightarrow> B"
    and typing_app: "G \<turnstile>\<^sub>a e1 : A \<rightarrow> B \<Longrightarrow> G \<turnstile>\<^sub>a e2 : A \<Longrightarrow> G \<turnstile>\<^sub>a AApp e1 e2 : B"
    and typing_abs: "push_tyvar G \<turnstile>\<^sub>a e : A \<Longrightarrow> G \<turnstile>\<^sub>a AAbs e : Forall A"
    and typing_inst: "G \<turnstile>\<^sub>a e : Forall A \<Longrightarrow> subst 0 S A = B \<Longrightarrow> G \<turnstile>\<^sub>a AInst e S : B"
    and typing_fix: "push_ty (A \<rightarrow> B) G \<turnstile>\<^sub>a e : A \<rightarrow> B \<Longrightarrow> G \<turnstile>\<^sub>a AFix (A \<rightarrow> B) e : A \<rightarrow> B"
    and typing_prim: "G \<turnstile>\<^sub>a e1 : TNat \<Longrightarrow> G \<turnstile>\<^sub>a e2 : TNat \<Longrightarrow> G \<turnstile>\<^sub>a APrim f e1 e2 : TNat"
    and typing_if: "G \<turnstile>\<^sub>a e1 : TNat \<Longrightarrow> G \<turnstile>\<^sub>a e2 : A \<Longrightarrow> G \<turnstile>\<^sub>a e3 : A \<Longrightarrow> G \<turnstile>\<^sub>a AIf e1 e2 e3 : A"
  by (auto simp: binds_def intro: well_typed_a.intros)

ML_file \<open>ml/systemf_terms.ML\<close>
ML_file \<open>ml/systemf_types.ML\<close>
ML_file \<open>ml/systemf_typing.ML\<close>

method_setup systemf_typing = \<open>SystemF_Typing.method\<close>
  "prove a typing judgment of System F from its derivation"

end
