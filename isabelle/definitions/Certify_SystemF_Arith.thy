section \<open>System F with arithmetic and a conditional\<close>

theory Certify_SystemF_Arith
  imports Decl_Sem_Fun_PL.SystemF
begin

text \<open>
  The AFP's System F has numbers but no way to compute with them. This extension adds operators, as
  in Figure 10 of Siek's paper, and a conditional. Types, elements, contexts and the meaning
  @{const T} of a type remain the AFP's. The new names differ from the old ones, so a statement
  shows which of the two languages it is about.
\<close>

datatype aexp =
    AVar name
  | ANat nat
  | ALam ty aexp
  | AApp aexp aexp
  | AAbs aexp
  | AInst aexp ty
  | AFix ty aexp
  | APrim "nat \<Rightarrow> nat \<Rightarrow> nat" aexp aexp
  | AIf aexp aexp aexp

text \<open>Each term of the AFP is a term of the extension.\<close>

primrec embed :: "exp \<Rightarrow> aexp" where
  "embed (EVar x) = AVar x"
| "embed (ENat n) = ANat n"
| "embed (ELam \<tau> e) = ALam \<tau> (embed e)"
| "embed (EApp e1 e2) = AApp (embed e1) (embed e2)"
| "embed (EAbs e) = AAbs (embed e)"
| "embed (EInst e \<tau>) = AInst (embed e) \<tau>"
| "embed (EFix \<tau> e) = AFix \<tau> (embed e)"

subsection \<open>Meaning\<close>

text \<open>An operand or a condition must be a number. Anything else is a type error.\<close>

definition with_number :: "val \<Rightarrow> (nat \<Rightarrow> val set) \<Rightarrow> val set" where
  "with_number v k = (case v of VNat n \<Rightarrow> k n | _ \<Rightarrow> return Wrong)"

text \<open>Instantiation opens a thunk.\<close>

definition open_thunk :: "val \<Rightarrow> val set" where
  "open_thunk v = (case v of Abs None \<Rightarrow> {} | Abs (Some u) \<Rightarrow> return u | _ \<Rightarrow> return Wrong)"

primrec Ea :: "aexp \<Rightarrow> env \<Rightarrow> val set" where
  "Ea (AVar x) \<rho> = return (\<rho> ! x)"
| "Ea (ANat n) \<rho> = return (VNat n)"
| "Ea (ALam \<tau> e) \<rho> =
    {Fun t | t. \<forall>a b. (a, b) \<in> fset t \<longrightarrow> (\<exists>r. r \<in> Ea e (a # \<rho>) \<and> b \<sqsubseteq> r)}"
| "Ea (AApp e1 e2) \<rho> = apply_fun (Ea e1 \<rho>) (Ea e2 \<rho>)"
| "Ea (AAbs e) \<rho> = (if Ea e \<rho> = {} then {Abs None} else (\<lambda>v. Abs (Some v)) ` Ea e \<rho>)"
| "Ea (AInst e \<tau>) \<rho> = errset_bind (Ea e \<rho>) open_thunk"
| "Ea (AFix \<tau> e) \<rho> = {v. iterate (Ea e) \<rho> v}"
| "Ea (APrim f e1 e2) \<rho> =
    (v1 := Ea e1 \<rho>; v2 := Ea e2 \<rho>;
     with_number v1 (\<lambda>m. with_number v2 (\<lambda>n. return (VNat (f m n)))))"
| "Ea (AIf e1 e2 e3) \<rho> =
    (v := Ea e1 \<rho>; with_number v (\<lambda>n. if n = 0 then Ea e3 \<rho> else Ea e2 \<rho>))"

subsection \<open>Typing\<close>

inductive well_typed_a :: "tyctx \<Rightarrow> aexp \<Rightarrow> ty \<Rightarrow> bool"
    ("_ \<turnstile>\<^sub>a _ : _" [55, 55, 55] 54) where
  typed_var: "lookup \<Gamma> x = Some \<tau> \<Longrightarrow> \<Gamma> \<turnstile>\<^sub>a AVar x : \<tau>"
| typed_nat: "\<Gamma> \<turnstile>\<^sub>a ANat n : TNat"
| typed_lam: "push_ty \<sigma> \<Gamma> \<turnstile>\<^sub>a e : \<tau> \<Longrightarrow> \<Gamma> \<turnstile>\<^sub>a ALam \<sigma> e : \<sigma> \<rightarrow> \<tau>"
| typed_app: "\<Gamma> \<turnstile>\<^sub>a e1 : \<sigma> \<rightarrow> \<tau> \<Longrightarrow> \<Gamma> \<turnstile>\<^sub>a e2 : \<sigma> \<Longrightarrow> \<Gamma> \<turnstile>\<^sub>a AApp e1 e2 : \<tau>"
| typed_abs: "push_tyvar \<Gamma> \<turnstile>\<^sub>a e : \<tau> \<Longrightarrow> \<Gamma> \<turnstile>\<^sub>a AAbs e : Forall \<tau>"
| typed_inst: "\<Gamma> \<turnstile>\<^sub>a e : Forall \<tau> \<Longrightarrow> \<Gamma> \<turnstile>\<^sub>a AInst e \<sigma> : subst 0 \<sigma> \<tau>"
| typed_fix: "push_ty (\<sigma> \<rightarrow> \<tau>) \<Gamma> \<turnstile>\<^sub>a e : \<sigma> \<rightarrow> \<tau> \<Longrightarrow> \<Gamma> \<turnstile>\<^sub>a AFix (\<sigma> \<rightarrow> \<tau>) e : \<sigma> \<rightarrow> \<tau>"
| typed_prim: "\<Gamma> \<turnstile>\<^sub>a e1 : TNat \<Longrightarrow> \<Gamma> \<turnstile>\<^sub>a e2 : TNat \<Longrightarrow> \<Gamma> \<turnstile>\<^sub>a APrim f e1 e2 : TNat"
| typed_if: "\<Gamma> \<turnstile>\<^sub>a e1 : TNat \<Longrightarrow> \<Gamma> \<turnstile>\<^sub>a e2 : \<tau> \<Longrightarrow> \<Gamma> \<turnstile>\<^sub>a e3 : \<tau> \<Longrightarrow>
    \<Gamma> \<turnstile>\<^sub>a AIf e1 e2 e3 : \<tau>"

end
