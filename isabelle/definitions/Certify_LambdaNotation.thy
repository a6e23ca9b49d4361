section \<open>Programs in their own syntax\<close>

theory Certify_LambdaNotation
  imports Certify_Notation Decl_Sem_Fun_PL.ValuesFSet
begin

text \<open>
  Between \<open>\<llangle>\<close> and \<open>\<rrangle>\<close> stands a term or a table, much as in a \<open>.lam\<close> file. The AFP's variables are
  numbers. After \<open>declare [[certify_variables = "f x"]]\<close>, variable 0 is called \<open>f\<close> and variable 1 is
  called \<open>x\<close>. Any other name means what it means outside the brackets.
\<close>

subsection \<open>Terms\<close>

nonterminal certify_names

syntax
  "_certify_term" :: "certify_term \<Rightarrow> logic" ("(1\<llangle>_\<rrangle>)")
  "" :: "certify_name \<Rightarrow> certify_names" ("_")
  "_certify_names" :: "certify_names \<Rightarrow> certify_name \<Rightarrow> certify_names" ("_ _")
  "_certify_lambda" :: "certify_names \<Rightarrow> certify_term \<Rightarrow> certify_term" ("(2\<lambda>_./ _)" [0, 0] 10)
  "_certify_let" :: "certify_name \<Rightarrow> certify_term \<Rightarrow> certify_term \<Rightarrow> certify_term"
    ("let _ = _ in _" [0, 0, 0] 10)
  "_certify_variable" :: "certify_name \<Rightarrow> logic"
  "_certify_occurrence" :: "certify_name \<Rightarrow> logic"

translations
  "_certify_lambda (_certify_names x y) e" \<rightleftharpoons> "_certify_lambda x (_certify_lambda y e)"
  "_certify_let x a e" \<rightharpoonup> "_certify_app (_certify_lambda x e) a"
  "_certify_term (_certify_escape e)" \<rightharpoonup> "e"
  "e" \<leftharpoondown> "_certify_escape (_certify_term e)"
  "_certify_term (_certify_name x)" \<rightharpoonup> "_certify_occurrence x"
  "_certify_term (_certify_numbered x)" \<rightharpoonup> "CONST EVar x"
  "_certify_term (_certify_literal n)" \<rightharpoonup> "CONST ENat n"
  "_certify_term (_certify_number n)" \<rightharpoonup> "CONST ENat n"
  "_certify_term (_certify_lambda (_certify_name x) e)" \<rightharpoonup>
    "CONST ELam (_certify_variable x) (_certify_term e)"
  "_certify_term (_certify_lambda (_certify_numbered x) e)" \<rightharpoonup> "CONST ELam x (_certify_term e)"
  "_certify_term (_certify_app f a)" \<rightharpoonup> "CONST EApp (_certify_term f) (_certify_term a)"
  "_certify_term (_certify_prim f a b)" \<rightharpoonup> "CONST EPrim f (_certify_term a) (_certify_term b)"
  "_certify_term (_certify_if c a b)" \<rightharpoonup>
    "CONST EIf (_certify_term c) (_certify_term a) (_certify_term b)"

subsection \<open>Tables\<close>

text \<open>Entries make a set, perhaps on top of a named one, and braces make that set an element.\<close>

nonterminal certify_element and certify_entries

syntax
  "_certify_table" :: "certify_element \<Rightarrow> logic" ("(1\<llangle>_\<rrangle>)" [1000] 1000)
  "_certify_rows" :: "certify_entries \<Rightarrow> logic" ("(1\<llangle>_\<rrangle>)" [1000] 1000)
  "_certify_braces" :: "certify_entries \<Rightarrow> certify_element" ("(1{_})")
  "_certify_empty" :: "certify_element" ("{}")
  "_certify_value" :: "logic \<Rightarrow> certify_element" ("$_" [1000] 999)
  "_certify_any_value" :: "logic \<Rightarrow> certify_element" ("\<guillemotleft>_\<guillemotright>" [0] 999)
  "_certify_entry" :: "certify_element \<Rightarrow> certify_element \<Rightarrow> certify_entries" ("_ \<mapsto> _")
  "_certify_entries" :: "certify_element \<Rightarrow> certify_element \<Rightarrow> certify_entries \<Rightarrow> certify_entries"
    ("_ \<mapsto> _,/ _")
  "_certify_rest" :: "id_position \<Rightarrow> certify_entries" ("_" [0] 999)
  "_certify_any_rest" :: "logic \<Rightarrow> certify_entries" ("\<guillemotleft>_\<guillemotright>" [0] 999)
  "_certify_digit_value" :: "certify_numeral \<Rightarrow> certify_element" ("_" [0] 999)

translations
  "_certify_table v" \<rightharpoonup> "v"
  "_certify_rows t" \<rightharpoonup> "t"
  "_certify_braces t" \<rightharpoonup> "CONST VFun t"
  "_certify_empty" \<rightharpoonup> "CONST VFun {||}"
  "_certify_digit_value n" \<rightharpoonup> "CONST VNat n"
  "_certify_value n" \<rightharpoonup> "CONST VNat n"
  "_certify_any_value v" \<rightharpoonup> "v"
  "_certify_entry a b" \<rightharpoonup> "{|(a, b)|}"
  "_certify_entries a b t" \<rightharpoonup> "CONST finsert (a, b) t"
  "_certify_rest t" \<rightharpoonup> "t"
  "_certify_any_rest t" \<rightharpoonup> "t"

ML_file \<open>ml/lambda_notation.ML\<close>

parse_translation \<open>Lambda_Notation.readers\<close>
print_translation \<open>Lambda_Notation.printers\<close>

end
