section \<open>Proofs about all inputs\<close>

theory Certify_Symbolic
  imports Certify_Theses
begin

method_setup replay_symbolic = \<open>
  Evidence.argument >> (fn words => fn ctxt => METHOD (fn earlier => HEADGOAL (CSUBGOAL
    (fn (goal, i) => resolve_tac ctxt [Theses.prove ctxt earlier words goal] i))))\<close>
  \<open>proves a claim by a derivation in the symbolic calculus, using the chained claims\<close>

text \<open>The plain names stay free for the files that import the library.\<close>

hide_type (open) nexp closed_value valuation poly sterm frames assignment assertion

hide_const (open)
  NVar NNat NLam NApp NPrim NIf bounded nsubst nvalue advance leads gives runs evaluating any_step
  same_kind alike below related refines congruent_at index_of erase nest
  closed_value content agree within world PConst PFactor PTerm POp PAtom PNumeral amount numbers
  SVar SLam SApp SPrim SIf SUnknown SPoly SBottom fits amounts ssubst steps
  Hole Nested InFunction InArgument InFirst InSecond InTest fill surrounds
  proper assigned sinst pinst entails stable Truth Absurd Both Given Later
  Bound Result Returns Matches Callable Stuck Leads Below Runs is_goal
  Always Smaller measured Instance Descends Mirror Reflected
  holds_at with_number erases calculates decides guarded

end
