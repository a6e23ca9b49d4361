#!/bin/sh
# Writes a Coq file or an Isabelle theory that times the reading of terms, in notation and in
# constructors. Each term repeats a phrase of 10 nodes, nested or in a row.
#
#   benches/notation.sh coq|isabelle NODES...
set -eu
prover=$1; shift

repeat() { i=0; while [ "$i" -lt "$count" ]; do printf '%s' "$1"; i=$((i + 1)); done; }

if [ "$prover" = coq ]; then
  printf '%s\n' 'From Certify Require Import Lambda LambdaNotation.' 'Local Open Scope N_scope.' \
    "Notation \"'x'\" := 0 (in custom variable)." "Notation \"'x'\" := (EVar 0) (in custom program)."
  open='⟪' close='⟫' lambda='λ x,' plus=N.add minus=N.sub times=N.mul
  time_it() { printf 'Goal True. idtac "%s". Abort.\nTime Definition %s : exp := %s.\n' "$1" "$1" "$2"; }
else
  printf '%s\n' 'theory Reading imports Certify.Certify_LambdaNotation begin' \
    'declare [[certify_variables = "x"]]'
  open='\<llangle>' close='\<rrangle>' lambda='\<lambda>x.' plus='(+)' minus='(-)' times='(*)'
  time_it() {
    printf 'ML_val \\<open>writeln ("%s " ^ Timing.message (fst (Timing.timing\n' "$1"
    printf '  (Syntax.read_term @{context}) "%s")))\\<close>\n' "$2"
  }
fi

phrase="($lambda x * x (x - 2)) 3"
plain="(EApp (ELam 0 (EPrim $times (EVar 0) (EApp (EVar 0) (EPrim $minus (EVar 0) (ENat 2))))) (ENat 3))"
for nodes; do
  count=$((nodes / 10))
  time_it "nested_notation_$nodes" "$open$(repeat "$phrase + (")x$(repeat ')')$close"
  time_it "nested_constructors_$nodes" "$(repeat "EPrim $plus $plain (")EVar 0$(repeat ')')"
  time_it "row_notation_$nodes" "${open}x$(repeat " + $phrase")$close"
  time_it "row_constructors_$nodes" "$(repeat "EPrim $plus (")EVar 0$(repeat ") $plain")"
done
[ "$prover" = coq ] || echo end
