section \<open>An evaluator for the code generator\<close>

theory Certify_Evaluator
  imports Decl_Sem_Fun_PL.BigStepLam Certify_Terms
begin

text \<open>
  Only \<open>--trust eval\<close> uses this theory. An @{const EPrim} holds a function, so the evaluator runs on
  a first-order copy of the syntax. Its numbers are of type @{typ natural}, which the code generator
  maps to ML's integers with no change to how it treats @{typ nat}.
\<close>

datatype operator = Add | Sub | Mul | Div | Mod | Eq | Ne | Lt | Le | Gt | Ge

datatype code = Var natural | Num natural | Lam natural code | App code code
  | Prim operator code code | Cond code code code

datatype result = Number natural | Closure natural code "(natural \<times> result) list"

text \<open>What an operator does, on @{typ nat} and on @{typ natural} alike.\<close>

primrec operate :: "operator \<Rightarrow> 'a::{semiring_modulo, minus, linorder, zero_neq_one} \<Rightarrow> 'a \<Rightarrow> 'a" where
  "operate Add = (+)"
| "operate Sub = (-)"
| "operate Mul = (*)"
| "operate Div = (div)"
| "operate Mod = (mod)"
| "operate Eq = (\<lambda>a b. if a = b then 1 else 0)"
| "operate Ne = (\<lambda>a b. if a \<noteq> b then 1 else 0)"
| "operate Lt = (\<lambda>a b. if a < b then 1 else 0)"
| "operate Le = (\<lambda>a b. if a \<le> b then 1 else 0)"
| "operate Gt = (\<lambda>a b. if a > b then 1 else 0)"
| "operate Ge = (\<lambda>a b. if a \<ge> b then 1 else 0)"

text \<open>The evaluator spends one unit of fuel on each step, and returns what is left.\<close>

partial_function (option) execute ::
  "(natural \<times> result) list \<Rightarrow> code \<Rightarrow> natural \<Rightarrow> (result \<times> natural) option" where
  [code]: "execute env c fuel =
    (case c of
      Var x \<Rightarrow> map_option (\<lambda>v. (v, fuel)) (lookup env x)
    | Num n \<Rightarrow> Some (Number n, fuel)
    | Lam x a \<Rightarrow> Some (Closure x a env, fuel)
    | App a b \<Rightarrow>
        Option.bind (execute env a fuel) (\<lambda>(f, fuel).
        Option.bind (execute env b fuel) (\<lambda>(v, fuel).
          (case f of
            Closure x body env' \<Rightarrow> if fuel = 0 then None else execute ((x, v) # env') body (fuel - 1)
          | Number _ \<Rightarrow> None)))
    | Prim f a b \<Rightarrow>
        Option.bind (execute env a fuel) (\<lambda>(u, fuel).
        Option.bind (execute env b fuel) (\<lambda>(v, fuel).
          (case (u, v) of
            (Number m, Number n) \<Rightarrow>
              if fuel = 0 then None else Some (Number (operate f m n), fuel - 1)
          | _ \<Rightarrow> None)))
    | Cond a b c \<Rightarrow>
        Option.bind (execute env a fuel) (\<lambda>(u, fuel).
          (case u of
            Number n \<Rightarrow> if fuel = 0 then None else execute env (if n = 0 then c else b) (fuel - 1)
          | Closure _ _ _ \<Rightarrow> None)))"

text \<open>Whether a program ends in the given number, or for @{const None} in a function.\<close>

definition ends_in :: "code \<Rightarrow> natural \<Rightarrow> natural option \<Rightarrow> bool" where
  "ends_in c fuel expected \<longleftrightarrow>
    (case execute [] c fuel of
      Some (Number n, _) \<Rightarrow> expected = Some n
    | Some (Closure _ _ _, _) \<Rightarrow> expected = None
    | None \<Rightarrow> False)"

subsection \<open>Soundness\<close>

primrec exp_of :: "code \<Rightarrow> exp" where
  "exp_of (Var x) = EVar (nat_of_natural x)"
| "exp_of (Num n) = ENat (nat_of_natural n)"
| "exp_of (Lam x a) = ELam (nat_of_natural x) (exp_of a)"
| "exp_of (App a b) = EApp (exp_of a) (exp_of b)"
| "exp_of (Prim f a b) = EPrim (operate f) (exp_of a) (exp_of b)"
| "exp_of (Cond a b c) = EIf (exp_of a) (exp_of b) (exp_of c)"

primrec bval_of :: "result \<Rightarrow> bval" where
  "bval_of (Number n) = BNat (nat_of_natural n)"
| "bval_of (Closure x a env) =
    BClos (nat_of_natural x) (exp_of a) (map (map_prod nat_of_natural bval_of) env)"

abbreviation (input) benv_of :: "(natural \<times> result) list \<Rightarrow> benv" where
  "benv_of \<equiv> map (map_prod nat_of_natural bval_of)"

lemma lookup_benv: "lookup (benv_of env) (nat_of_natural x) = map_option bval_of (lookup env x)"
  by (induction env) (auto simp: natural_eq_iff)

lemma nat_of_operate:
  "nat_of_natural (operate f m n) = operate f (nat_of_natural m) (nat_of_natural n)"
  by (cases f) (simp_all add: natural_eq_iff less_natural.rep_eq less_eq_natural.rep_eq)

lemma eval_if:
  "eval \<rho> a (BNat (nat_of_natural n)) \<Longrightarrow> eval \<rho> (exp_of (if n = 0 then c else b)) v \<Longrightarrow>
    eval \<rho> (EIf a (exp_of b) (exp_of c)) v"
  by (cases "n = 0") (simp_all add: eval_if0 eval_if1 natural_eq_iff)

lemma succeeds_iff:
  "Option.bind p f = Some r \<longleftrightarrow> (\<exists>x. p = Some x \<and> f x = Some r)"
  "(if P then None else p) = Some r \<longleftrightarrow> \<not> P \<and> p = Some r"
  "(case v of Number n \<Rightarrow> g n | _ \<Rightarrow> None) = Some r \<longleftrightarrow> (\<exists>n. v = Number n \<and> g n = Some r)"
  "(case v of Closure x a env \<Rightarrow> h x a env | _ \<Rightarrow> None) = Some r \<longleftrightarrow>
    (\<exists>x a env. v = Closure x a env \<and> h x a env = Some r)"
  by (simp_all add: bind_eq_Some_conv split: result.split)

lemma execute_eval:
  "execute env c fuel = Some out \<Longrightarrow> eval (benv_of env) (exp_of c) (bval_of (fst out))"
proof (induction rule: execute.raw_induct [rotated, consumes 1])
  case (1 run env c fuel out)
  have IH: "eval (benv_of env) (exp_of c) (bval_of v)"
    if "run env c n = Some (v, m)" for env c n v m
    using "1.IH" [OF that] by simp
  obtain r left where out: "out = (r, left)" by (rule prod.exhaust)
  note result = "1.hyps" [unfolded out]
  show ?case
  proof (cases c)
    case (App a b)
    with result obtain x body env' v i j k where
      "run env a fuel = Some (Closure x body env', i)" "run env b i = Some (v, j)"
      "run ((x, v) # env') body k = Some (r, left)"
      by (auto simp: succeeds_iff split del: if_split)
    from this [THEN IH] show ?thesis by (simp add: App out eval_app)
  next
    case (Prim f a b)
    with result obtain m n i j where
      operands: "run env a fuel = Some (Number m, i)" "run env b i = Some (Number n, j)"
      and r: "r = Number (operate f m n)"
      by (auto simp: succeeds_iff split del: if_split)
    from operands [THEN IH] show ?thesis by (simp add: Prim out r nat_of_operate eval_prim)
  next
    case (Cond a b c')
    with result obtain n i where
      "run env a fuel = Some (Number n, i)"
      "run env (if n = 0 then c' else b) (i - 1) = Some (r, left)"
      by (auto simp: succeeds_iff split del: if_split)
    from this [THEN IH] show ?thesis by (simp add: Cond out eval_if split del: if_split)
  qed (use result in \<open>auto simp: out lookup_benv\<close>)
qed

theorem ends_in_run:
  assumes "ends_in c fuel expected" and "exp_of c = e" and "FV e = {}"
  shows "run e (case expected of Some n \<Rightarrow> ONat (nat_of_natural n) | None \<Rightarrow> OFun)"
    (is "run e ?seen")
proof -
  from assms(1) obtain r left where out: "execute [] c fuel = Some (r, left)"
    by (auto simp: ends_in_def split: option.splits)
  then have "eval [] e (bval_of r)"
    using execute_eval [OF out] by (simp add: assms(2))
  from sound_wrt_small_step [OF this assms(3)] obtain v seen
    where steps: "e \<longrightarrow>* v" and small: "observe v seen" and big: "bs_observe (bval_of r) seen"
    by (elim exE conjE)
  from steps small have "run e seen"
    unfolding run_def by (intro disjI1 exI conjI)
  also from big assms(1) out have "seen = ?seen"
    by (cases r; cases seen) (simp_all add: ends_in_def)
  finally show ?thesis .
qed

subsection \<open>Rules that copy a term\<close>

lemma ends_in_rules:
  shows ends_in_number:
      "ends_in c fuel (Some k) \<Longrightarrow> exp_of c = e \<Longrightarrow> FV e = {} \<Longrightarrow> nat_of_natural k = n \<Longrightarrow> run e (ONat n)"
    and ends_in_function: "ends_in c fuel None \<Longrightarrow> exp_of c = e \<Longrightarrow> FV e = {} \<Longrightarrow> run e OFun"
  by (drule (2) ends_in_run, simp)+

lemma natural_rules:
  shows natural_copy_zero: "nat_of_natural 0 = 0"
    and natural_copy_one: "nat_of_natural 1 = 1"
    and natural_copy_numeral: "nat_of_natural (numeral m) = numeral m"
  by simp_all

lemma code_rules:
  shows code_of_var: "nat_of_natural k = x \<Longrightarrow> exp_of (Var k) = EVar x"
    and code_of_nat: "nat_of_natural k = n \<Longrightarrow> exp_of (Num k) = ENat n"
    and code_of_lam: "nat_of_natural k = x \<Longrightarrow> exp_of p = a \<Longrightarrow> exp_of (Lam k p) = ELam x a"
    and code_of_app: "exp_of p = a \<Longrightarrow> exp_of q = b \<Longrightarrow> exp_of (App p q) = EApp a b"
    and code_of_prim:
      "operate g = f \<Longrightarrow> exp_of p = a \<Longrightarrow> exp_of q = b \<Longrightarrow> exp_of (Prim g p q) = EPrim f a b"
    and code_of_if: "exp_of p = a \<Longrightarrow> exp_of q = b \<Longrightarrow> exp_of r = c \<Longrightarrow> exp_of (Cond p q r) = EIf a b c"
  by simp_all

lemmas operate_rules = operate.simps [where 'a = nat]

ML_file \<open>ml/evaluator.ML\<close>

hide_type (open) operator code result
hide_const (open) Add Sub Mul Div Mod Eq Ne Lt Le Gt Ge Var Num Lam App Prim Cond Number Closure

end
