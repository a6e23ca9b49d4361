(** * Checking derivations, lemmas and proofs *)

From Certify Require Export Premises.
Local Open Scope N_scope.

(** Each rule takes the first of the pending tasks, and puts its premises in its place. *)
Fixpoint derives (C : setting) (d : derivation) (pending : list task) : bool :=
  match d, pending with
  | [], [] => true
  | r :: d, t :: pending =>
      match premises C r t with Some first => derives C d (first ++ pending) | None => false end
  | _, _ => false
  end.

Section Proof.
  Variable T : term_table.

  (** With no measure there is no induction. *)
  Definition check_sequent (before : log (sequent sterm)) (m : measure) (d : derivation)
      (general : sequent sterm) : bool :=
    forallb (fun '(p, q) => both_in_scope (arity general) p q) m &&&
    derives (Setting T before general m) d [enter general no_knowledge].

  Fixpoint check_lemmas (before : log (sequent sterm)) (all : list lemma)
      : option (log (sequent sterm)) :=
    match all with
    | [] => Some before
    | l :: rest =>
        let? general := supplied_sequent T 0 (stated l) in
        if check_sequent before (descent l) (derived l) general
        then check_lemmas (push before general) rest
        else None
    end.
End Proof.

(** Whether [p] proves the sequents [wanted] from the sequents [given]. *)
Definition check_proof (given wanted : list (sequent sterm)) (p : proof) : option unit :=
  let? T := load (nodes p) empty_log in
  let? before := check_lemmas T (fold_left push given empty_log) (lemmas p) in
  if pairwise (check_sequent T before []) (goals p) wanted then Some tt else None.
