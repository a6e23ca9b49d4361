section \<open>The grammar that programs of both languages share\<close>

theory Certify_Notation
  imports Main
begin

text \<open>
  A program stands between brackets of its own, in a grammar of its own, and no word becomes a
  keyword. So nothing changes outside the brackets. It is notation for the constructors, which
  \<open>[[show_abbrevs = false]]\<close> shows.
\<close>

nonterminal certify_term and certify_name and certify_numeral

subsection \<open>Names and numerals\<close>

syntax
  "_certify_name" :: "id_position \<Rightarrow> certify_name" ("_")
  "_certify_name" :: "longid_position \<Rightarrow> certify_name" ("_")
  "_certify_name" :: "var_position \<Rightarrow> certify_name" ("_")
  "_certify_numbered" :: "logic \<Rightarrow> certify_name" ("#_" [1000] 1000)
  "_certify_digits" :: "num_const \<Rightarrow> certify_numeral" ("_")
  "_certify_zero" :: "certify_numeral" ("0")
  "_certify_one" :: "certify_numeral" ("1")

translations
  "_certify_digits n" \<rightharpoonup> "_Numeral n"
  "_certify_zero" \<rightharpoonup> "0"
  "_certify_one" \<rightharpoonup> "1"

subsection \<open>Terms\<close>

text \<open>
  \<open>\<guillemotleft>e\<guillemotright>\<close> is any term of HOL, \<open>$n\<close> the number that is the term \<open>n\<close>, and \<open>#x\<close> the variable whose
  number is \<open>x\<close>.
\<close>

syntax
  "" :: "certify_term \<Rightarrow> certify_term" ("'(_')")
  "" :: "certify_name \<Rightarrow> certify_term" ("_")
  "_certify_escape" :: "logic \<Rightarrow> certify_term" ("\<guillemotleft>_\<guillemotright>")
  "_certify_literal" :: "certify_numeral \<Rightarrow> certify_term" ("_")
  "_certify_number" :: "logic \<Rightarrow> certify_term" ("$_" [1000] 1000)
  "_certify_app" :: "certify_term \<Rightarrow> certify_term \<Rightarrow> certify_term" ("(2_/ _)" [900, 901] 900)
  "_certify_if" :: "certify_term \<Rightarrow> certify_term \<Rightarrow> certify_term \<Rightarrow> certify_term"
    ("(if (_)/ then (_)/ else (_))" [0, 0, 0] 10)

subsection \<open>Operators\<close>

abbreviation (input) equal :: "nat \<Rightarrow> nat \<Rightarrow> nat"
  where "equal \<equiv> \<lambda>a b. if a = b then 1 else 0"
abbreviation (input) unequal :: "nat \<Rightarrow> nat \<Rightarrow> nat"
  where "unequal \<equiv> \<lambda>a b. if a \<noteq> b then 1 else 0"
abbreviation (input) below :: "nat \<Rightarrow> nat \<Rightarrow> nat"
  where "below \<equiv> \<lambda>a b. if a < b then 1 else 0"
abbreviation (input) at_most :: "nat \<Rightarrow> nat \<Rightarrow> nat"
  where "at_most \<equiv> \<lambda>a b. if a \<le> b then 1 else 0"
abbreviation (input) above :: "nat \<Rightarrow> nat \<Rightarrow> nat"
  where "above \<equiv> \<lambda>a b. if a > b then 1 else 0"
abbreviation (input) at_least :: "nat \<Rightarrow> nat \<Rightarrow> nat"
  where "at_least \<equiv> \<lambda>a b. if a \<ge> b then 1 else 0"

syntax
  "_certify_prim" :: "logic \<Rightarrow> certify_term \<Rightarrow> certify_term \<Rightarrow> certify_term"
    ("\<guillemotleft>_\<guillemotright>'(_,/ _')")
  "_certify_times" :: "[certify_term, certify_term] \<Rightarrow> certify_term" ("(_ */ _)" [70, 71] 70)
  "_certify_divide" :: "[certify_term, certify_term] \<Rightarrow> certify_term" ("(_ div/ _)" [70, 71] 70)
  "_certify_modulo" :: "[certify_term, certify_term] \<Rightarrow> certify_term" ("(_ mod/ _)" [70, 71] 70)
  "_certify_plus" :: "[certify_term, certify_term] \<Rightarrow> certify_term" ("(_ +/ _)" [65, 66] 65)
  "_certify_minus" :: "[certify_term, certify_term] \<Rightarrow> certify_term" ("(_ -/ _)" [65, 66] 65)
  "_certify_equal" :: "[certify_term, certify_term] \<Rightarrow> certify_term" ("(_ =/ _)" [51, 51] 50)
  "_certify_unequal" :: "[certify_term, certify_term] \<Rightarrow> certify_term" ("(_ \<noteq>/ _)" [51, 51] 50)
  "_certify_below" :: "[certify_term, certify_term] \<Rightarrow> certify_term" ("(_ </ _)" [51, 51] 50)
  "_certify_at_most" :: "[certify_term, certify_term] \<Rightarrow> certify_term" ("(_ \<le>/ _)" [51, 51] 50)
  "_certify_above" :: "[certify_term, certify_term] \<Rightarrow> certify_term" ("(_ >/ _)" [51, 51] 50)
  "_certify_at_least" :: "[certify_term, certify_term] \<Rightarrow> certify_term" ("(_ \<ge>/ _)" [51, 51] 50)

translations
  "_certify_times a b" \<rightleftharpoons> "_certify_prim (CONST times) a b"
  "_certify_divide a b" \<rightleftharpoons> "_certify_prim (CONST divide) a b"
  "_certify_modulo a b" \<rightleftharpoons> "_certify_prim (CONST modulo) a b"
  "_certify_plus a b" \<rightleftharpoons> "_certify_prim (CONST plus) a b"
  "_certify_minus a b" \<rightleftharpoons> "_certify_prim (CONST minus) a b"
  "_certify_equal a b" \<rightleftharpoons> "_certify_prim (CONST equal) a b"
  "_certify_unequal a b" \<rightleftharpoons> "_certify_prim (CONST unequal) a b"
  "_certify_below a b" \<rightleftharpoons> "_certify_prim (CONST below) a b"
  "_certify_at_most a b" \<rightleftharpoons> "_certify_prim (CONST at_most) a b"
  "_certify_above a b" \<rightleftharpoons> "_certify_prim (CONST above) a b"
  "_certify_at_least a b" \<rightleftharpoons> "_certify_prim (CONST at_least) a b"

hide_const (open) equal unequal below at_most above at_least

ML_file \<open>ml/notation.ML\<close>

end
