(** * The checker of monadic witnesses is sound *)

From Coq Require Import Lia.
From Certify Require Import Monadic MonadicWitnesses TablesProofs.
Local Open Scope N_scope.

(** ** The meaning of a lambda *)

Lemma mapM_entries (f : val -> set_of val) vs t :
  mapM vs (fun v => set_bind (f v) (fun v' => ret (v, v'))) t <->
  map fst t = vs /\ forall a b, In (a, b) t -> f a b.
Proof.
  revert t. induction vs as [|v vs IH]; intros t; cbn [mapM]; unfold ret; split.
  - intros ->. split; [reflexivity|intros a b []].
  - intros [Ht _]. now destruct t.
  - intros (? & (v' & Hv' & ->) & rest & [<- Hrest]%IH & ->). split; [reflexivity|].
    intros a b [[= <- <-]|Hin]; auto.
  - destruct t as [|[a b] rest]; intros [[= -> Hinputs] Hentries].
    exists (v, b). split; [exists b; now auto using in_eq|].
    exists rest. split; [apply IH; auto using in_cons|reflexivity].
Qed.

Lemma interpret_lam finish x e rho v :
  interpret finish (ELam x e) rho v <->
  exists t, val_eq v (VFun t) /\ finite_sets (map fst t) /\
    forall a b, In (a, b) t -> interpret finish e ((x, a) :: rho) b.
Proof.
  split.
  - intros (vs & Hset & t & [<- Hentries]%mapM_entries & Hv). now exists t.
  - intros (t & Hv & Hset & Hentries). exists (map fst t). split; [exact Hset|].
    exists t. split; [now apply mapM_entries|exact Hv].
Qed.

Lemma same_element_iff a b : same_element a b = true <-> a = b.
Proof. destruct a, b; simpl; rewrite ?N.eqb_eq; intuition congruence. Qed.

Lemma has_more_sound larger smaller : incl larger smaller -> has_more larger smaller = false.
Proof.
  intros H. apply Bool.not_true_is_false. intros (ab & Hin%H & Hnot)%existsb_exists.
  enough (Hfound : existsb (same_entry ab) smaller = true) by now rewrite Hfound in Hnot.
  apply existsb_exists. exists ab. split; [assumption|].
  apply both_true. split; now apply same_element_iff.
Qed.

Section Soundness.
  Variable tables : N -> func.
  Variable s : store.
  Variable last : N.
  Hypothesis s_describes : Trie.all (describes tables) s.
  Hypothesis s_canonical : canonical s last = true.

  (** ** Different indices are different tables *)

  Lemma in_indices k : k <= last -> In k (indices last).
  Proof. intros H. apply in_map_iff. exists (N.to_nat k). rewrite in_seq. lia. Qed.

  Lemma canonical_at k : k <= last ->
    tables k = map (denote_entry tables) (entries_of s k) /\
    (forall a b, In (a, b) (entries_of s k) -> in_range last a = true /\ in_range last b = true) /\
    forall j, j < k -> incl (entries_of s j) (entries_of s k) -> ~ incl (entries_of s k) (entries_of s j).
  Proof.
    intros Hk. pose proof (proj1 (forallb_forall _ _) s_canonical k (in_indices k Hk)) as H.
    apply both_true in H as [[Hthere Hrange]%both_true Hnew]. rewrite forallb_forall in Hrange, Hnew.
    split; [|split].
    - unfold entries_of. destruct (Trie.find k s) eqn:Hc; [|discriminate]. now apply s_describes.
    - now intros a b Hin%Hrange%both_true.
    - intros j Hj Hup Hdown. assert (Hin : In j (indices last)) by (apply in_indices; lia).
      apply Hnew in Hin. rewrite !has_more_sound in Hin by assumption.
      destruct (N.leb_spec k j); [lia|discriminate].
  Qed.

  Lemma denote_injective v : forall a b, in_range last a = true -> in_range last b = true ->
    denote tables a = v -> val_eq v (denote tables b) -> a = b.
  Proof.
    induction v as [n|t IH] using val_induction; intros [m|j] [m'|k] Ha Hb Hv [Hup Hdown];
      try discriminate; try now inversion Hup.
    { injection Hv as ->. now inversion Hup. }
    injection Hv as <-. apply N.leb_le in Ha, Hb. simpl in Hup, Hdown. rewrite le_fun_iff in Hup, Hdown.
    destruct (canonical_at j Ha) as (Hj & Hjrange & Hjnew), (canonical_at k Hb) as (Hk & Hkrange & Hknew).
    assert (Hsame : forall a b c d, In (a, b) (entries_of s j) -> In (c, d) (entries_of s k) ->
      val_eq (denote tables a) (denote tables c) -> val_eq (denote tables b) (denote tables d) ->
      (a, b) = (c, d)).
    { intros a b c d Hab Hcd Hac Hbd. destruct (Hjrange _ _ Hab), (Hkrange _ _ Hcd).
      destruct (IH (denote tables a) (denote tables b)) as [IHa IHb].
      - rewrite Hj. exact (in_map (denote_entry tables) _ _ Hab).
      - f_equal; auto. }
    assert (Hjk : incl (entries_of s j) (entries_of s k)).
    { intros [a b] Hab. rewrite Hj, Hk in Hup.
      destruct (Hup _ _ (in_map (denote_entry tables) _ _ Hab))
        as (? & ? & ([c d] & [= <- <-] & Hcd)%in_map_iff & Hac & Hbd).
      now rewrite (Hsame a b c d). }
    assert (Hkj : incl (entries_of s k) (entries_of s j)).
    { intros [c d] Hcd. rewrite Hj, Hk in Hdown.
      destruct (Hdown _ _ (in_map (denote_entry tables) _ _ Hcd))
        as (? & ? & ([a b] & [= <- <-] & Hab)%in_map_iff & Hca%val_eq_sym & Hdb%val_eq_sym).
      now rewrite <- (Hsame a b c d). }
    destruct (N.lt_trichotomy j k) as [Hless|[->|Hless]];
      [destruct (Hknew j Hless Hjk Hkj)|reflexivity|destruct (Hjnew k Hless Hkj Hjk)].
  Qed.

  (** ** The rules *)

  Lemma tabulate_sound body (P : val -> val -> Prop) all :
    (forall a hs b hs', body a hs = Some (b, hs') -> P (denote tables a) (denote tables b)) ->
    (forall a b, In (a, b) all -> in_range last a = true) ->
    forall hs hs', tabulate body all hs = Some hs' ->
    finite_sets (map fst (map (denote_entry tables) all)) /\
    forall a b, In (a, b) (map (denote_entry tables) all) -> P a b.
  Proof.
    intros Hbody. induction all as [|[a b] all IH]; intros Hrange hs hs' H; [easy|]. simpl in H.
    destruct (body a hs) as [[found next]|] eqn:Hfound; [|discriminate].
    destruct (same_element found b) eqn:Hb; [apply same_element_iff in Hb as ->|discriminate].
    destruct (existsb _ all) eqn:Hfresh; [discriminate|].
    destruct (IH (fun a b Hin => Hrange a b (or_intror Hin)) _ _ H) as [Hset Hentries].
    split; [split; [|assumption]|intros x y [[= <- <-]|Hin]; eauto].
    rewrite map_map. intros w ([c d] & <- & Hcd)%in_map_iff Hsame.
    apply (denote_injective _ a c) in Hsame as <-; eauto using in_eq, in_cons.
    apply Bool.not_true_iff_false in Hfresh. apply Hfresh, existsb_exists.
    exists (a, d). now rewrite same_element_iff.
  Qed.

  Definition denote_scope (rho : list (name * element)) : env :=
    map (fun xa => (fst xa, denote tables (snd xa))) rho.

  Lemma lookup_denoted rho x a :
    lookup rho x = Some a -> lookup (denote_scope rho) x = Some (denote tables a).
  Proof.
    induction rho as [|[y b] rho IH]; simpl; [discriminate|].
    destruct (x =? y); [now intros [= ->]|assumption].
  Qed.

  Theorem interpreted_sound e : forall rho hs a hs',
    interpreted s last e rho hs = Some (a, hs') -> E_monadic e (denote_scope rho) (denote tables a).
  Proof.
    pose proof (below_sound tables s s_describes) as Hbelow. unfold E_monadic.
    induction e as [x|n|x body IH|e1 IH1 e2 IH2|f e1 IH1 e2 IH2|e1 IH1 e2 IH2 e3 IH3];
      intros rho hs a hs' H; cbn [interpreted] in H.
    - (* EVar *) destruct (lookup rho x) as [whole|] eqn:Hx; [|discriminate].
      simpl. rewrite (lookup_denoted _ _ _ Hx). destruct whole as [n|k].
      + injection H as <- _. constructor.
      + destruct hs as [|j hs]; [discriminate|].
        destruct (below s (Tab j) (Tab k)) eqn:Hpart; [injection H as <- _|discriminate].
        now apply Hbelow.
    - (* ENat *) now injection H as <- _.
    - (* ELam *) destruct hs as [|k hs]; [discriminate|]. destruct (N.leb_spec k last) as [Hk|]; [|discriminate].
      destruct (tabulate _ _ _) eqn:Hentries; [injection H as <- _|discriminate].
      destruct (canonical_at k Hk) as (Htable & Hrange & _).
      apply interpret_lam. exists (tables k). split; [apply val_eq_refl|]. rewrite Htable.
      refine (tabulate_sound _ (fun a => interpret ret_val body ((x, a) :: denote_scope rho)) _ _ _ _ _ Hentries).
      + intros input. apply (IH ((x, input) :: rho)).
      + now intros input output Hin%Hrange.
    - (* EApp *) destruct (interpreted s last e1 rho hs) as [[f next]|] eqn:Hf; [|discriminate].
      destruct (interpreted s last e2 rho next) as [[argument rest]|] eqn:Hargument; [|discriminate].
      destruct f as [|k], rest as [|j rest]; try discriminate.
      destruct (Trie.find k s) as [c|] eqn:Hc; [apply s_describes in Hc|discriminate].
      destruct (Trie.find j (by_row c)) as [[input output]|] eqn:Hrow; [|discriminate].
      destruct (below s input argument) eqn:Hinput; [injection H as <- _|discriminate].
      exists (VFun (tables k)). split; [exact (IH1 _ _ _ _ Hf)|].
      exists (denote tables argument). split; [eauto|].
      exists (denote_entry tables (input, output)).
      split; [exact (entry_denoted _ _ _ _ Hc (proj1 (by_row_ok _ _ _ Hc _ _ Hrow)))|].
      split; [now apply Hbelow|apply val_eq_refl].
    - (* EPrim *) destruct (interpreted s last e1 rho hs) as [[first next]|] eqn:Hleft; [|discriminate].
      destruct (interpreted s last e2 rho next) as [[second rest]|] eqn:Hright; [|discriminate].
      destruct first as [m|], second as [n|]; try discriminate. injection H as <- _.
      exists (VNat m). split; [exact (IH1 _ _ _ _ Hleft)|].
      exists (VNat n). split; [exact (IH2 _ _ _ _ Hright)|reflexivity].
    - (* EIf *) destruct (interpreted s last e1 rho hs) as [[[n|] next]|] eqn:Htest; try discriminate.
      exists (VNat n). split; [exact (IH1 _ _ _ _ Htest)|]. destruct (n =? 0); eauto.
  Qed.
End Soundness.

Theorem by_monadic witness e v : check_monadic witness e = Some v -> E_monadic e [] v.
Proof.
  destruct witness as [rows hs]. unfold check_monadic.
  destruct (load rows) as [s|] eqn:Hs; [|discriminate].
  destruct (canonical s _) eqn:Hcanonical; [|discriminate].
  destruct (loaded_solvable _ _ Hs) as [tables Hsolves].
  destruct (interpreted _ _ e [] hs) as [[a rest]|] eqn:Ha; [|discriminate].
  apply (interpreted_sound tables _ _ (load_describes _ _ _ Hsolves Hs) Hcanonical) in Ha.
  destruct a as [n|[|]], rest; try discriminate; intros [= <-]; [exact Ha|].
  simpl in Ha. now rewrite (proj1 Hsolves) in Ha.
Qed.
