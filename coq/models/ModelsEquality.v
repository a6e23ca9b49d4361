(** * The elements of Plotkin's and Engeler's models behave as finite sets

    Isabelle has a type of finite sets, so this file has no twin there. *)

From Certify Require Export Models.

(** ** Lists as sets *)

Section Sets.
  Context {elt : Set} (equal : elt -> elt -> Prop).

  Lemma set_eq_sym D D' : set_eq equal D D' -> set_eq equal D' D.
  Proof. now intros []. Qed.

  Lemma set_eq_nil D : set_eq equal [] D -> D = [].
  Proof.
    destruct D as [|d D]; [trivial|]. intros [_ H]. destruct (H d) as (? & [] & _). now left.
  Qed.

  Lemma set_le_map {B : Set} (R : B -> B -> Prop) (f : elt -> B) D D' :
    set_le R (map f D) (map f D') <-> set_le (fun a b => R (f a) (f b)) D D'.
  Proof.
    split; intros H.
    - intros a Ha. destruct (H _ (in_map f _ _ Ha)) as (? & (b & <- & ?)%in_map_iff & ?).
      now exists b.
    - intros ? (a & <- & (b & ? & ?)%H)%in_map_iff. exists (f b). auto using in_map.
  Qed.

  Lemma set_eq_map {B : Set} (R : B -> B -> Prop) (f : elt -> B) D D' :
    set_eq R (map f D) (map f D') <-> set_eq (fun a b => R (f a) (f b)) D D'.
  Proof.
    split; intros [H H']; split; apply (set_le_map R f); assumption.
  Qed.

  Hypothesis equal_refl : forall d, equal d d.

  Lemma set_has_in D d : In d D -> set_has equal D d.
  Proof. now exists d. Qed.

  Lemma set_eq_refl D : set_eq equal D D.
  Proof. split; exact (set_has_in D). Qed.
End Sets.

(** ** Plotkin's elements *)

Lemma plotkin_induction (P : plotkin -> Prop) :
  (forall n, P (PNum n)) -> (forall A B, all_in A P -> all_in B P -> P (PPair A B)) ->
  forall d, P d.
Proof.
  intros Hnum Hpair. fix IH 1. intros [n|A B]; [apply Hnum|].
  apply Hpair; refine (proj1 (Forall_forall P _) _).
  - induction A; constructor; [apply IH | assumption].
  - induction B; constructor; [apply IH | assumption].
Qed.

Lemma plotkin_eq_induction (R : plotkin -> plotkin -> Prop) :
  (forall n, R (PNum n) (PNum n)) ->
  (forall A B A' B', set_eq R A A' -> set_eq R B B' -> R (PPair A B) (PPair A' B')) ->
  forall d d', plotkin_eq d d' -> R d d'.
Proof.
  intros Hnum Hpair. fix IH 3. intros d d' [n|A B A' B' [H1 H2] [H3 H4]]; [apply Hnum|].
  apply Hpair; split; intros a Ha;
    [case (H1 a Ha) | case (H2 a Ha) | case (H3 a Ha) | case (H4 a Ha)];
    intros b [Hb Hab]; exact (ex_intro _ b (conj Hb (IH _ _ Hab))).
Qed.

Lemma plotkin_eq_refl d : plotkin_eq d d.
Proof.
  induction d using plotkin_induction; constructor; split; intros d Hd; exists d; auto.
Qed.

Lemma plotkin_eq_sym d d' : plotkin_eq d d' -> plotkin_eq d' d.
Proof. intros []; constructor; now apply set_eq_sym. Qed.

(** By induction on the element in the middle. *)
Lemma plotkin_eq_trans a b c : plotkin_eq a b -> plotkin_eq b c -> plotkin_eq a c.
Proof.
  pose (passes b := forall a c, plotkin_eq a b -> plotkin_eq b c -> plotkin_eq a c).
  assert (Hle : forall A B C, all_in B passes ->
    set_le plotkin_eq A B -> set_le plotkin_eq B C -> set_le plotkin_eq A C).
  { intros A B C HB HAB HBC x (y & Hy & Hxy)%HAB. destruct (HBC y Hy) as (z & Hz & Hyz).
    exists z. split; [exact Hz | exact (HB y Hy x z Hxy Hyz)]. }
  revert a c. induction b as [n|B B' IH IH'] using plotkin_induction; intros a c Hab Hbc.
  - now inversion Hab.
  - inversion Hab as [|? ? ? ? [] []]. inversion Hbc as [|? ? ? ? [] []]. subst.
    constructor; split; [apply Hle with B..| apply Hle with B' | apply Hle with B']; assumption.
Qed.

(** ** Engeler's elements *)

Lemma engeler_eq_refl d : engeler_eq d d.
Proof. apply plotkin_eq_refl. Qed.

Lemma engeler_eq_trans a b c : engeler_eq a b -> engeler_eq b c -> engeler_eq a c.
Proof. apply plotkin_eq_trans. Qed.

Lemma epair_eq D D' d d' :
  set_eq engeler_eq D D' -> engeler_eq d d' -> engeler_eq (EPair D d) (EPair D' d').
Proof.
  intros HD Hd. constructor; [now apply set_eq_map|].
  split; intros ? [<-|[]]; eexists; (split; [now left|]); auto using plotkin_eq_sym.
Qed.

Lemma epair_eq_inv p D' d' :
  engeler_eq p (EPair D' d') ->
  exists D d, p = EPair D d /\ set_eq engeler_eq D D' /\ engeler_eq d d'.
Proof.
  destruct p as [n|D d]; inversion 1 as [|? ? ? ? HD [Hd _]]. subst.
  apply (proj1 (set_eq_map _ _ _ _)) in HD.
  destruct (Hd _ (or_introl eq_refl)) as (? & [<-|[]] & ?).
  now exists D, d.
Qed.

Lemma enum_eq_inv d n : engeler_eq d (ENum n) -> d = ENum n.
Proof. destruct d; now inversion 1. Qed.
