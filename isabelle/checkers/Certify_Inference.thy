section \<open>Forward inference\<close>

theory Certify_Inference
  imports Main
begin

text \<open>
  Evidence is checked by replaying it: ML code applies proved rules, premises first, and Isabelle's
  kernel checks each application. The ML code is not trusted. If it errs, a proof fails.
\<close>

ML_file \<open>ml/compat.ML\<close>
ML_file \<open>ml/inference.ML\<close>

end
