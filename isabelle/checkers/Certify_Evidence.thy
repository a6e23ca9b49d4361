section \<open>Reading evidence\<close>

theory Certify_Evidence
  imports Certify_Inference
  keywords "evidence_file" :: thy_load
begin

text \<open>
  Bulk data stays out of theories and away from the term parser. The command
  \<open>evidence_file \<open>Fact.evidence\<close>\<close> loads a text file of sections. A section starts with a line
  \<open>[label]\<close> and holds words. A proof method takes a label, or the words themselves in a cartouche.
  The words are data: none is read as a command or a term, so none can bear on a statement.
\<close>

ML_file \<open>ml/evidence.ML\<close>

end
