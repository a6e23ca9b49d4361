(** * Evaluation of nameless expressions *)

From Coq Require Export Lia.
From Certify Require Export Nameless.
Local Open Scope N_scope.

(** ** Closed terms *)

Lemma bounded_more e : forall d d', bounded d e -> d <= d' -> bounded d' e.
Proof.
  induction e as [i| |body IH|a IHa b IHb|f a IHa b IHb|c IHc a IHa b IHb];
    simpl; intros d d' H Hle.
  - lia.
  - trivial.
  - apply (IH _ _ H). lia.
  - destruct H. eauto.
  - destruct H. eauto.
  - destruct H as (? & ? & ?). eauto 6.
Qed.

Lemma closed_bounded d e : bounded 0 e -> bounded d e.
Proof. intros H. apply (bounded_more _ _ _ H). lia. Qed.

Lemma nsubst_bounded v e : forall d, bounded d e -> nsubst d v e = e.
Proof.
  induction e as [i| | | | |]; simpl; intros d H; try (f_equal; intuition auto; fail).
  destruct (N.eqb_spec i d); [lia|reflexivity].
Qed.

Lemma nsubst_closed d v e : bounded 0 e -> nsubst d v e = e.
Proof. auto using nsubst_bounded, closed_bounded. Qed.

Lemma bounded_nsubst v e :
  bounded 0 v -> forall d, bounded (N.succ d) e -> bounded d (nsubst d v e).
Proof.
  intros Hv. induction e as [i| | | | |]; simpl; intros d H; try (intuition auto; fail).
  destruct (N.eqb_spec i d); [now apply closed_bounded|simpl; lia].
Qed.

Lemma option_map_some {A B : Type} (f : A -> B) o b :
  option_map f o = Some b -> exists a, o = Some a /\ b = f a.
Proof. destruct o; intros [= <-]. eauto. Qed.

Lemma advance_closed e : forall e', advance e = Some e' -> bounded 0 e -> bounded 0 e'.
Proof.
  induction e as [| | |a IHa b IHb|f a IHa b IHb|c IHc a _ b _]; try discriminate;
    intros e'; simpl.
  - (* application *)
    destruct (nvalue a); [destruct (nvalue b)|].
    + destruct a; intros [= <-] [Ha Hb]. now apply bounded_nsubst.
    + intros (b' & Hstep & ->)%option_map_some []. simpl. auto.
    + intros (a' & Hstep & ->)%option_map_some []. simpl. auto.
  - (* operator *)
    destruct (nvalue a); [destruct (nvalue b)|].
    + destruct a; try discriminate. now destruct b; intros [= <-].
    + intros (b' & Hstep & ->)%option_map_some []. simpl. auto.
    + intros (a' & Hstep & ->)%option_map_some []. simpl. auto.
  - (* if *)
    destruct (nvalue c).
    + destruct c as [|n| | | |]; intros [= <-]. destruct (n =? 0); tauto.
    + intros (c' & Hstep & ->)%option_map_some []. simpl. auto.
Qed.

Lemma gives_closed a v : gives a v -> bounded 0 a -> bounded 0 v.
Proof. intros [H _]. induction H; eauto using advance_closed. Qed.

(** ** Steps and results *)

Lemma advance_busy a b : advance a = Some b -> nvalue a = false.
Proof. now destruct a. Qed.

Lemma leads_one a b : advance a = Some b -> leads a b.
Proof. eauto using leads. Qed.

Lemma leads_trans a b c : leads a b -> leads b c -> leads a c.
Proof. induction 1; eauto using leads. Qed.

Lemma gives_value v : nvalue v = true -> gives v v.
Proof. split; [constructor|assumption]. Qed.

Lemma value_gives v w : nvalue v = true -> gives v w -> w = v.
Proof. intros Hv [H _]. destruct H as [|a b c Hstep%advance_busy _]; congruence. Qed.

Lemma gives_back a b v : leads a b -> gives b v -> gives a v.
Proof. intros H []. split; eauto using leads_trans. Qed.

Lemma gives_forward a b v : leads a b -> gives a v -> gives b v.
Proof.
  induction 1 as [|a b c Hstep _ IH]; [trivial|]. intros [H Hv]. apply IH.
  destruct H as [a|a b' v Hstep' Hrest].
  - apply advance_busy in Hstep. congruence.
  - split; congruence.
Qed.

Lemma gives_unique a v w : gives a v -> gives a w -> w = v.
Proof. intros [H Hv] Hw. eauto using value_gives, gives_forward. Qed.

Lemma stuck_gives_nothing a v : nvalue a = false -> advance a = None -> ~ gives a v.
Proof. intros Ha Hstuck [H Hv]. destruct H; congruence. Qed.

Lemma advance_beta body v :
  nvalue v = true -> advance (NApp (NLam body) v) = Some (nsubst 0 v body).
Proof. simpl. now intros ->. Qed.

(** ** Evaluation contexts *)

Lemma evaluating_hole : evaluating (fun a => a).
Proof. intros a Ha. now destruct (advance a). Qed.

Lemma evaluating_nest K L : evaluating K -> evaluating L -> evaluating (fun a => K (L a)).
Proof.
  intros HK HL a [[Hbusy ->]%HK ->]%HL. now destruct (advance a).
Qed.

Lemma evaluating_function b : evaluating (fun a => NApp a b).
Proof. intros a Ha. simpl. now rewrite Ha. Qed.

Lemma evaluating_argument v : nvalue v = true -> evaluating (NApp v).
Proof. intros Hv a Ha. simpl. now rewrite Hv, Ha. Qed.

Lemma evaluating_first f b : evaluating (fun a => NPrim f a b).
Proof. intros a Ha. simpl. now rewrite Ha. Qed.

Lemma evaluating_second f v : nvalue v = true -> evaluating (NPrim f v).
Proof. intros Hv a Ha. simpl. now rewrite Hv, Ha. Qed.

Lemma evaluating_test a b : evaluating (fun c => NIf c a b).
Proof. intros c Hc. simpl. now rewrite Hc. Qed.

Lemma advance_under K a b : evaluating K -> advance a = Some b -> advance (K a) = Some (K b).
Proof. intros HK H. destruct (HK a (advance_busy _ _ H)) as [_ ->]. now rewrite H. Qed.

Lemma leads_under K a b : evaluating K -> leads a b -> leads (K a) (K b).
Proof. intros HK. induction 1; eauto using leads, advance_under. Qed.

(** If a context has a value, so has its hole. *)
Lemma gives_inside K a v : evaluating K -> gives (K a) v -> exists u, gives a u /\ gives (K u) v.
Proof.
  intros HK Hgives.
  enough (exists u, gives a u) as [u Hu].
  { exists u. split; [assumption|]. destruct Hu. eauto using gives_forward, leads_under. }
  destruct Hgives as [H Hv]. remember (K a) as e eqn:He. revert a He.
  induction H as [e|e e' v Hstep _ IH]; intros a ->;
    destruct (nvalue a) eqn:Ha; eauto using gives_value; destruct (HK a Ha) as [Hbusy Hnext].
  - congruence.
  - rewrite Hnext in Hstep. apply option_map_some in Hstep as (a' & Hstep & ->).
    destruct (IH Hv a' eq_refl) as [u Hu]. eauto using gives_back, leads_one.
Qed.

Lemma leads_prim f a b m n :
  leads a (NNat m) -> leads b (NNat n) -> leads (NPrim f a b) (NNat (f m n)).
Proof.
  intros Ha Hb. eapply leads_trans; [exact (leads_under _ _ _ (evaluating_first f b) Ha)|].
  eapply leads_trans; [exact (leads_under _ _ _ (evaluating_second f (NNat m) eq_refl) Hb)|].
  now apply leads_one.
Qed.

Lemma leads_if c n a b : leads c (NNat n) -> leads (NIf c a b) (if n =? 0 then b else a).
Proof.
  intros Hc. eapply leads_trans; [exact (leads_under _ _ _ (evaluating_test a b) Hc)|].
  now apply leads_one.
Qed.

(** ** Running on *)

Lemma runs_down k : forall j a, runs k a -> (j <= k)%nat -> runs j a.
Proof.
  induction k as [|k IH]; intros [|j] a H Hle; simpl; trivial; [lia|].
  destruct H as (b & Hstep & H). exists b. split; [assumption|]. apply IH; [assumption|lia].
Qed.

Lemma runs_back k a b : leads a b -> runs k b -> runs k a.
Proof.
  induction 1 as [|a b c Hstep _ IH]; [trivial|]. intros H%IH.
  apply (runs_down (S k)); [simpl; eauto|lia].
Qed.

Lemma runs_forward a b : leads a b -> (forall k, runs k a) -> forall k, runs k b.
Proof.
  induction 1 as [|a b c Hstep _ IH]; [trivial|]. intros H. apply IH. intros k.
  destruct (H (S k)) as (b' & Hstep' & Hrest). now replace b with b' by congruence.
Qed.

Lemma runs_under K k : evaluating K -> forall a, runs k a -> runs k (K a).
Proof.
  intros HK. induction k as [|k IH]; simpl; [trivial|].
  intros a (b & Hstep & H). eauto using advance_under.
Qed.
