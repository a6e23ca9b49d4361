section \<open>Proof methods\<close>

theory Certify_Claims
  imports Certify_Outcomes Certify_Inlining Certify_Typing
begin

text \<open>
  One method for each form of statement. Each takes its evidence as the label of a section of the
  theory's evidence file, or as words in a cartouche.
\<close>

lemma equivalent_by_rewriting: "E a = E c \<Longrightarrow> E b = E c \<Longrightarrow> a \<simeq> b"
  by (rule denot_sound_wrt_ctx_equiv) (erule trans, erule sym)

lemma claim_diverges: "E e [] = {} \<Longrightarrow> FV e = {} \<Longrightarrow> E e [] = {} \<and> run e OBad"
  by (simp add: run_bad)

lemma claim_endless: "diverge e \<Longrightarrow> FV e = {} \<Longrightarrow> E e [] = {} \<and> run e OBad"
  by (rule claim_diverges) (rule diverge_denot_empty)

lemma claim_halts:
  assumes "run e seen" and "seen \<noteq> OBad"
  shows "\<exists>v. e \<longrightarrow>* v \<and> isval v"
proof -
  from assms obtain v where steps: "e \<longrightarrow>* v" and "observe v seen"
    unfolding run_def by blast
  then have "isval v" by (cases v) (simp_all add: isval.valnat isval.vallam)
  with steps show ?thesis by blast
qed

lemma claim_stuck: "goes_wrong e \<Longrightarrow> FV e = {} \<Longrightarrow> E e [] = {} \<and> run e OBad \<and> goes_wrong e"
  by (intro conjI run_bad goes_wrong_denot_empty)

ML_file \<open>ml/claims.ML\<close>

method_setup replay_result = \<open>Evidence.method Outcomes.parse Claims.result\<close>
  \<open>proves \<open>e \<Down> observation\<close>\<close>

method_setup replay_empty = \<open>Evidence.method Outcomes.parse Claims.empty\<close>
  \<open>proves \<open>E e [] = {}\<close>\<close>

method_setup replay_diverges = \<open>Evidence.method Outcomes.parse Claims.diverges\<close>
  \<open>proves \<open>E e [] = {} \<and> e \<Down> OBad\<close>\<close>

method_setup by_endless = \<open>Attrib.thm >> (fn th => fn ctxt => SIMPLE_METHOD' (Claims.endless th ctxt))\<close>
  \<open>proves \<open>E e [] = {} \<and> e \<Down> OBad\<close> or one half from \<open>diverge e\<close>, under the same quantifier\<close>

method_setup replay_stuck = \<open>Evidence.method Scripts.parse Claims.stuck\<close>
  \<open>proves \<open>E e [] = {} \<and> e \<Down> OBad \<and> goes_wrong e\<close>\<close>

method_setup replay_reduction = \<open>
  Evidence.argument -- Scan.option (Scan.lift (Args.$$$ "via") |-- Scan.repeat Args.term)
    >> (fn (words, listing) => Evidence.prove Scripts.parse (Claims.reduction listing) words)\<close>
  \<open>proves \<open>e \<longrightarrow>* e'\<close>, and checks the terms on the way if they are listed\<close>

method_setup replay_rewriting = \<open>Evidence.method Scripts.parse Claims.meaning\<close>
  \<open>proves \<open>E e = E e'\<close>\<close>

method_setup replay_opt = \<open>Scan.succeed (Evidence.prove (Scan.succeed ()) (K o Claims.opt) [])\<close>
  \<open>proves \<open>opt e k = e'\<close>\<close>

method_setup replay_witness = \<open>Evidence.method Witnesses.parse (Witnesses.member Witnesses.of_term)\<close>
  \<open>proves \<open>v \<in> E e []\<close>\<close>

method_setup replay_table =
  \<open>Evidence.method Witnesses.parse (Witnesses.member Witnesses.of_definition)\<close>
  \<open>proves \<open>v \<in> E c []\<close> for a definition in a witness\<close>

method_setup replay_typing = \<open>Evidence.method Witnesses.parse Typing.prove\<close>
  \<open>proves \<open>[] \<turnstile> e : A\<close>\<close>

method_setup replay_equivalent = \<open>Evidence.method (Claims.sides Scripts.parse) Claims.equivalent\<close>
  \<open>proves \<open>a \<simeq> b\<close>\<close>

method_setup replay_distinct = \<open>
  Evidence.argument --| Scan.lift (Args.$$$ "under") -- Args.term
    >> (fn (words, f) => Evidence.prove (Claims.sides Outcomes.parse) (Claims.distinct f) words)\<close>
  \<open>proves \<open>\<not> a \<simeq> b\<close> by applying a function to both\<close>

end
