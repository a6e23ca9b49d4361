# Fails unless a file of evidence is data: a comment, then definitions of names, numerals, brackets
# and arithmetic. `Load` runs whatever it is given, and any other command could change the meaning
# of the statements after it.
#
# Coq ends a command at a full stop. Here one may stand only at the end of a line, and the next
# line must start a definition. No comment or string can hide one.

function refuse() {
  printf "%s:%d: evidence may hold only definitions of data\n", FILENAME, FNR > "/dev/stderr"
  exit 1
}

{ sub(/\r$/, "") }

FNR == 1 && /^\(\* [A-Za-z0-9_ ;,.]* \*\)$/ { next }
/^$/ { next }
/\(\*/ { refuse() }
!within && !sub(/^Definition [A-Za-z0-9_']+ : [A-Za-z0-9_ ()*]+ :=/, "") { refuse() }

{
  within = !sub(/\.$/, "")
  gsub(/::|\[|\]/, " ")
  if (/[^A-Za-z0-9_' ();,*+%]/) refuse()
}
