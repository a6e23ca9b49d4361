section \<open>What the theories of System F programs import\<close>

text \<open>
  The AFP's untyped language and its System F share names such as \<open>E\<close> and \<open>ELam\<close>, so each has its
  own entry to this library.
\<close>

theory Certify_SystemF
  imports Audit Certify_SystemF_Notation Certify_SystemF_Witnesses
begin

end
