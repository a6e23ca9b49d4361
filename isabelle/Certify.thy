section \<open>The library that generated theories import\<close>

theory Certify
  imports Certify_LambdaNotation Certify_LargeTerms Certify_Claims Certify_Exclusion Certify_Symbolic
    Certify_Kit Certify_ModelsProofs Audit
begin

text \<open>The plain names of the symbolic calculus and the kit stay free for importing files.\<close>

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
  zeroing halts nothing delayed half recursive approximates

end
