section \<open>System F in its own syntax\<close>

theory Certify_SystemF_Notation
  imports Certify_Notation Certify_SystemF_Arith
begin

text \<open>
  \<open>\<lbrace>e\<rbrace>\<close> is a term of the AFP, \<open>\<lbrace>e\<rbrace>\<^sub>a\<close> a term with arithmetic, and \<open>\<lbrace>: A\<rbrace>\<close> a type, much as in a \<open>.sf\<close>
  file. Variables have names, which the brackets turn into de Bruijn indices as they are read.
  Isabelle therefore prints \<open>_\<close> for each binder and \<open>#i\<close> for each variable.

  \<open>nat\<close> and \<open>fix\<close> are read as identifiers, so that they do not become keywords.
\<close>

nonterminal certify_type and certify_binder

syntax
  "_certify_afp" :: "certify_term \<Rightarrow> logic" ("(1\<lbrace>_\<rbrace>)")
  "_certify_extended" :: "certify_term \<Rightarrow> logic" ("(1\<lbrace>_\<rbrace>\<^sub>a)")
  "_certify_type" :: "certify_type \<Rightarrow> logic" ("(3\<lbrace>: _\<rbrace>)")
  "_certify_binder" :: "id \<Rightarrow> certify_binder" ("_")
  "_certify_anonymous" :: "certify_binder" ("'_")

syntax
  "" :: "certify_type \<Rightarrow> certify_type" ("'(_')")
  "_certify_type_name" :: "certify_name \<Rightarrow> certify_type" ("_")
  "_certify_type_escape" :: "logic \<Rightarrow> certify_type" ("\<guillemotleft>_\<guillemotright>")
  "_certify_arrow" :: "certify_type \<Rightarrow> certify_type \<Rightarrow> certify_type" ("(_ \<rightarrow>/ _)" [21, 0] 20)
  "_certify_forall" :: "certify_binder \<Rightarrow> certify_type \<Rightarrow> certify_type" ("(2\<forall>_./ _)" [0, 0] 10)

syntax
  "_certify_typed_lambda" :: "certify_binder \<Rightarrow> certify_type \<Rightarrow> certify_term \<Rightarrow> certify_term"
    ("(2\<lambda>_ : _./ _)" [0, 0, 0] 10)
  "_certify_fix" :: "id \<Rightarrow> certify_binder \<Rightarrow> certify_type \<Rightarrow> certify_term \<Rightarrow> certify_term"
    ("(2_ _ : _./ _)" [0, 0, 0, 0] 10)
  "_certify_abs" :: "certify_binder \<Rightarrow> certify_term \<Rightarrow> certify_term" ("(2\<And>_./ _)" [0, 0] 10)
  "_certify_inst" :: "certify_term \<Rightarrow> certify_type \<Rightarrow> certify_term" ("(2_/ [_])" [900, 0] 900)

ML_file \<open>ml/systemf_notation.ML\<close>

parse_translation \<open>SystemF_Notation.readers\<close>
print_translation \<open>SystemF_Notation.printers\<close>

translations
  "e" \<leftharpoondown> "_certify_escape (_certify_afp e)"
  "e" \<leftharpoondown> "_certify_escape (_certify_extended e)"

end
