section \<open>Proofs about all inputs\<close>

theory Certify_Symbolic
  imports Certify_Theses
begin

method_setup replay_symbolic = \<open>
  Evidence.argument >> (fn words => fn ctxt => METHOD (fn earlier => HEADGOAL (CSUBGOAL
    (fn (goal, i) => resolve_tac ctxt [Theses.prove ctxt earlier words goal] i))))\<close>
  \<open>proves a claim by a derivation in the symbolic calculus, using the chained claims\<close>

end
