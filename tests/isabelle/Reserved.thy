(* The lists of reserved names cover the Isabelle that runs this: its keywords, and the theories
   below the library. The two text files are copies of those in templates/. *)

theory Reserved
  imports Certify.Certify
begin

external_file \<open>reserved.txt\<close>
external_file \<open>reserved-theories.txt\<close>

ML \<open>
fun require_listed file names =
  let
    val text = File.read (Resources.master_directory \<^theory> + Path.basic file)
    val listed = filter_out (String.isPrefix "#") (split_lines text) |> maps (space_explode " ")
  in
    (case subtract (op =) listed names of
      [] => if null names then error ("Nothing to look up in " ^ file) else ()
    | missing => error (file ^ " lacks " ^ commas missing))
  end

val keywords =
  [Keyword.major_keywords, Keyword.minor_keywords]
  |> maps (fn kind => Scan.dest_lexicon (kind (Thy_Header.get_keywords \<^theory>)))
  |> filter Symbol.is_ascii_identifier

val theories =
  map Context.theory_long_name (Theory.ancestors_of \<^theory>)
  |> filter_out (String.isPrefix "Certify.")
  |> map Long_Name.base_name

val _ = require_listed "reserved.txt" keywords
val _ = require_listed "reserved-theories.txt" theories
\<close>

end
