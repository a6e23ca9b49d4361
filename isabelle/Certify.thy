section \<open>The library that generated theories import\<close>

theory Certify
  imports Certify_LambdaNotation Certify_Claims Certify_Symbolic Certify_ModelsProofs Audit
begin

end
