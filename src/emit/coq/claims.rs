//! The theorems and obligations of claims.

use super::numbers::numeral;
use super::theorem::{Form, Proof, corollary};
use super::{Chapter, Writer, layout, syntax};
use crate::certificate::{Assertion, Observation};
use crate::emit::project::Obligation;
use crate::emit::templates::render;
use crate::syntax::{Literal, Proposition};

impl Writer<'_> {
    /// A theorem for each claim that has evidence, and an obligation for each other.
    pub(super) fn claims(&mut self) -> (Chapter, Vec<Obligation>) {
        let (mut theorems, mut obligations) = (Vec::new(), Vec::new());
        for section in &self.theory.claims {
            let (name, assertion) = (&section.name, &section.claim.assertion);
            let proposition = assertion.proposition();
            let form = self.form(&proposition);
            let source = layout::quote(format_args!("claim {}: {proposition}", section.claim.name));
            let Some(proof) = self.proof(name, assertion) else {
                obligations.push(Obligation {
                    name: name.clone(),
                    statement: self.binders.statement(&form),
                    source,
                    imports: self.imports(),
                });
                continue;
            };
            let mut theorem = self.binders.theorem(name, &form, proof);
            theorem.source = Some(layout::fill(&source, 3));
            theorems.push(theorem);

            if let (Form::Member { term, element }, Proposition::Member(literal, _)) =
                (form, proposition)
            {
                let number = match literal {
                    Literal::Number(n) => Some(numeral(&n)),
                    Literal::Table(_) => None,
                };
                theorems.extend(section.corollaries.iter().map(|(model, corollary_name)| {
                    let (form, proof) = corollary(
                        *model,
                        name.clone(),
                        term.clone(),
                        element.clone(),
                        number.clone(),
                    );
                    self.binders.theorem(corollary_name, &form, proof)
                }));
            }
        }
        let chapter = Chapter { title: "Claims".into(), constants: Vec::new(), theorems };
        (chapter, obligations)
    }

    fn imports(&self) -> Vec<String> {
        let context = serde_json::json!({
            "session": self.theory.settings.session,
            "name": self.theory.name,
        });
        let text = render("coq/imports.v", &context);
        text.lines().map(str::to_owned).collect()
    }

    fn form(&self, proposition: &Proposition) -> Form {
        let exp = |term| self.exp(term);
        match proposition {
            Proposition::Evaluates(term, value) => Form::Runs {
                term: exp(term),
                observation: syntax::observation(&Observation::Number(value.clone())),
            },
            Proposition::Diverges(term) => Form::NoValue { term: exp(term), wrong: false },
            Proposition::Stuck(term) => Form::NoValue { term: exp(term), wrong: true },
            Proposition::Member(element, term) => {
                Form::Member { term: exp(term), element: syntax::value(element) }
            }
            Proposition::Typed(term, ty) => Form::Typed { term: exp(term), ty: syntax::ty(ty) },
            Proposition::Equivalent(a, b) => Form::Equivalent { left: exp(a), right: exp(b) },
            Proposition::Distinct(a, b, _) => Form::Distinct { left: exp(a), right: exp(b) },
        }
    }

    /// The proof from the claim's evidence, if it has any.
    fn proof(&mut self, name: &str, assertion: &Assertion) -> Option<Proof> {
        let data = &mut self.evidence;
        let [on_left, on_right] = ["left", "right"].map(|side| format!("{name}_{side}"));
        Some(match assertion {
            Assertion::Evaluates { term, evidence, .. } => {
                let outcome = data.outcome(name, evidence.as_ref()?);
                Proof::check("outcome", [outcome, data.term(name, term)])
            }
            Assertion::Diverges { term, evidence } => {
                let outcome = data.outcome(name, evidence.as_ref()?);
                Proof::check("divergence", [outcome, data.term(name, term)])
            }
            Assertion::Stuck { term, evidence } => {
                let script = data.script(name, &evidence.as_ref()?.script);
                Proof::check("going_wrong", [script, data.term(name, term)])
            }
            Assertion::Member { term, evidence, .. } => {
                Proof::check("member", [data.witness(name, term, evidence.as_ref()?)])
            }
            Assertion::Typed { term, evidence, .. } => {
                Proof::check("typing", [data.witness(name, term, evidence.as_ref()?)])
            }
            Assertion::Equivalent { left, right, evidence } => {
                let scripts = evidence.as_ref()?;
                let evidence = [
                    data.script(&on_left, &scripts.left),
                    data.script(&on_right, &scripts.right),
                    data.term(&on_left, left),
                    data.term(&on_right, right),
                ];
                Proof::check("joining", evidence)
            }
            Assertion::Distinct { left, right, by, evidence } => {
                let outcomes = evidence.as_ref()?;
                let evidence = [
                    data.outcome(&on_left, &outcomes.left),
                    data.outcome(&on_right, &outcomes.right),
                    data.term(&format!("{name}_test"), by),
                    data.term(&on_left, left),
                    data.term(&on_right, right),
                ];
                Proof::check("distinguishing", evidence)
            }
        })
    }
}
