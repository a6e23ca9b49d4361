//! A symbolic proof and its claims, as the arguments of `by_symbolic`.

use super::evidence::Evidence;
use super::packing::Packed;
use super::syntax::list;
use crate::certificate::symbolic::{self, Form, Thesis};
use crate::emit::theory::Goal;

impl Evidence<'_> {
    /// The `list N` that `Decoding.v` reads.
    pub(super) fn words(&mut self, stem: &str, proof: &symbolic::Proof) -> String {
        let stem = format!("{stem}_proof");
        let digits = self.digits(&stem, &Packed::plain(&proof.words()));
        self.add(&stem, "list N", format!("unpack_codes {digits}"))
    }

    /// The `thesis` of a goal, and the list of those of its premises. Only a symbolic
    /// proof has them.
    pub(super) fn theses(&mut self, goal: &Goal) -> Option<[String; 2]> {
        let (name, proof) = (&goal.name, goal.proof.as_ref()?);
        let (own, earlier) = proof.theses.split_first()?;
        let earlier = proof.premises.iter().zip(earlier);
        let earlier: Vec<_> = earlier.map(|(name, thesis)| self.thesis(name, thesis)).collect();
        let stem = format!("{name}_lemmas");
        let earlier = self.long_list(&stem, "list thesis", earlier);
        Some([self.thesis(name, own), self.add(&stem, "list thesis", earlier)])
    }

    fn thesis(&mut self, stem: &str, thesis: &Thesis) -> String {
        let variables = list(thesis.variables.iter().map(|x| self.theory.variable(*x).to_string()));
        let mut term = |role: &str, term| self.term(&format!("{stem}{role}"), term);
        let condition = match &thesis.condition {
            Some(condition) => format!("(Some {})", term("_condition", condition)),
            None => "None".into(),
        };
        let form = match &thesis.form {
            Form::Equivalent(a, b) => {
                format!("Equivalent {} {}", term("_left", a), term("_right", b))
            }
            Form::Evaluates(e, t) => format!("Evaluates {} {}", term("", e), term("_result", t)),
            Form::Halts(e) => format!("Halts {}", term("", e)),
            Form::Diverges(e) => format!("NoValue {}", term("", e)),
            Form::Runs(e) => format!("Endless {}", term("", e)),
        };
        self.add(
            &format!("{stem}_thesis"),
            "thesis",
            format!("Thesis {variables} {condition} ({form})"),
        )
    }
}
