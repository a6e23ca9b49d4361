(** * Small results of the papers that the library has no other use for *)

From Certify Require Export TypingProofs.

(** Section 4: the types are isomorphic to the elements. [val_of_ty_of_val] is the other half. *)
Theorem ty_of_val_of_ty A :
  subtype (ty_of_val (val_of_ty A)) A /\ subtype A (ty_of_val (val_of_ty A)).
Proof. split; apply subtype_iff_le; rewrite val_of_ty_of_val; apply val_le_refl. Qed.

(** The blog post lets a lambda's entry lie below an element of the body. That changes nothing. *)
Theorem blog_lambda_equation x e rho t :
  E (ELam x e) rho (VFun t) <->
  forall a b, In (a, b) t -> exists r, E e ((x, a) :: rho) r /\ b ⊑ r.
Proof.
  split.
  - intros (s & [= <-] & Ht) a b Hin. eauto using val_le_refl.
  - intros Ht. exists t. split; [reflexivity|].
    intros a b (r & Hr & Hle)%Ht. exact (subsumption _ _ _ _ Hr Hle).
Qed.
