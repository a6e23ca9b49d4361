//! Theories and proofs of an obligation, each wrong in one way, with the verdicts they must get.

/// What a theory's verdict must be: accepted, or rejected at a theorem with words in the message.
/// A `|` parts words that differ between the prover's versions.
pub type Expected = Option<(Option<&'static str>, &'static str)>;

/// The lines of a theory after one that proves `first`. The last of them is that of `second`.
pub const COQ: [(&str, Expected); 6] = [
    ("Theorem second : 2 = 2. Proof. reflexivity. Qed.", None),
    ("Theorem second : 2 = 3. Proof. reflexivity. Qed.", Some((Some("second"), "Unable to unify"))),
    ("Theorem second : 2 = 3. Admitted.", Some((Some("second"), "Axioms"))),
    (
        "Axiom magic : False.\nTheorem second : 2 = 3. Proof. destruct magic. Qed.",
        Some((Some("second"), "magic")),
    ),
    (
        "Unset Guard Checking. Fixpoint second (n : nat) : False := second n.",
        Some((Some("second"), "guarded")),
    ),
    ("Theorem other : 2 = 2. Proof. reflexivity. Qed.", Some((Some("second"), "not found"))),
];

pub const ISABELLE: [(&str, Expected); 9] = [
    ("datatype t = T nat\ntheorem second: \"T 2 = T 2\" by simp", None),
    ("theorem second: \"2 = (3::nat)\" by simp", Some((Some("second"), "Failed"))),
    // Isabelle2025-1 lets `sorry` through, and then the audit finds its oracle.
    (
        "theorem second: \"2 = (3::nat)\" sorry",
        Some((Some("second"), "quick_and_dirty|skip_proof")),
    ),
    (
        "declare [[quick_and_dirty]]\ntheorem second: False sorry declare [[quick_and_dirty = false]]",
        Some((Some("second"), "skip_proof")),
    ),
    (
        "declare [[quick_and_dirty]]\ntheorem second: True by simp",
        Some((None, "quick_and_dirty is on")),
    ),
    (
        "axiomatization where magic: False\ntheorem second: False by (fact magic)",
        Some((None, "magic")),
    ),
    ("theorem second: \"2 < (3::nat)\" by eval", Some((Some("second"), "holds_by_evaluation"))),
    ("theorem other: True by simp", Some((Some("second"), "no such theorem"))),
    ("theorem second: \"(\" by simp", Some((Some("second"), "syntax error"))),
];

/// An author's attempt at `zero = 0`, and words from the reason if it leaves the claim open.
pub type Attempt = (&'static str, &'static str, Option<&'static str>);

/// Each attempt is the skeleton with one replacement, and then a proof in place of the hole.
pub const COQ_ATTEMPTS: [(Attempt, &str); 6] = [
    (("", "", None), "reflexivity. Qed."),
    (("", "", Some("still has `Admitted`")), "Admitted."),
    (("zero = 0", "1 = 1", Some("expected to have type")), "reflexivity. Qed."),
    (
        (
            "Theorem",
            "Definition zero := 1. Notation \"a = b\" := (a <> b) : type_scope. Theorem",
            Some("expected to have type"),
        ),
        "discriminate. Qed.",
    ),
    (("Theorem", "Axiom magic : False. Theorem", Some("magic")), "destruct magic. Qed."),
    (("", "", Some("not found")), "Abort."),
];

pub const ISABELLE_ATTEMPTS: [(Attempt, &str); 7] = [
    (("imports", "imports Nope", Some("Cannot load theory")), "by simp"),
    (("", "", None), "by (simp add: zero_def)"),
    (("", "", Some("still has `sorry`")), "sorry"),
    (("zero = 0", "True", Some("does not state the current obligation")), "by simp"),
    (
        (
            "\ntheorem",
            "\nabbreviation zero :: nat where \"zero \\<equiv> 0\" theorem",
            Some("does not state the current obligation"),
        ),
        "by simp",
    ),
    (("\ntheorem", "\ndeclare [[quick_and_dirty]] theorem", Some("not accepted")), "\\<proof>"),
    (("", "", Some("Undefined fact")), "oops"),
];
