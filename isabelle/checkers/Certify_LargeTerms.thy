section \<open>Defining a large term\<close>

theory Certify_LargeTerms
  imports Certify_Terms
  keywords "certify_term" :: thy_decl
begin

text \<open>
  Isabelle's parser and type inference take minutes for a term of some thousand nodes.
  \<open>certify_term c \<open>EPrim + (EVar 0) (ENat 1)\<close>\<close> needs neither. It reads constructors, with each
  operator as in a source file, and gives the constant \<open>c\<close> and the theorem \<open>c_def\<close> that
  \<^theory_text>\<open>definition\<close> would. With \<open>(input)\<close> before it, \<open>c\<close> is only a way to write the term in a statement.
\<close>

lemma term_definition: "(c :: exp) \<equiv> e \<Longrightarrow> c = e"
  by simp

ML_file \<open>ml/large_terms.ML\<close>

end
