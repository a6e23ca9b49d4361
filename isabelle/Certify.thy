section \<open>The library that generated theories import\<close>

theory Certify
  imports Claims ModelsProofs Audit
begin

end
