//! Linking a claim, and the rules for its quantifier. A stored certificate obeys them too.

use rustc_hash::FxHashSet;

use super::cursor::Parsed;
use super::link::Linker;
use super::{Diagnostic, Formula, Kind, Name, Predicate, Span, Term, abridge};
use crate::limits::QUANTIFIED;

/// Where the parts of a quantified claim are written, if it comes from a source file.
#[derive(Default)]
pub(crate) struct Places {
    pub variables: Vec<Span>,
    pub premise: Option<Span>,
    pub value: Option<Span>,
}

impl Formula {
    /// Puts the definitions in place of their names, and checks that the claim is well formed.
    pub(crate) fn link(&mut self, linker: &Linker, places: &Places) -> Parsed<()> {
        self.check_form()?;
        let variables = self.variables.clone();
        for term in self.terms_mut() {
            *term = linker.link_under(term, &variables)?;
        }
        let value = match &mut self.predicate {
            Predicate::Evaluates { value, .. } => Some(value),
            _ => None,
        };
        for (term, place) in [(self.premise.as_mut(), &places.premise), (value, &places.value)] {
            if let Some(term) = term {
                *term = linker.link_under(term, &variables)?;
                check_arithmetic(term).map_err(|error| placed(error, place.as_ref()))?;
            }
        }
        let mut seen = FxHashSet::default();
        for (index, x) in variables.into_iter().enumerate() {
            let fault = if !seen.insert(x) {
                "is quantified twice"
            } else if linker.defines(x) {
                "is a definition, so it cannot be quantified"
            } else if !self.mentions(x) {
                "is quantified, but the claim does not use it"
            } else {
                continue;
            };
            let error = Diagnostic::error(format!("`{x}` {fault}"));
            return Err(placed(error, places.variables.get(index)));
        }
        Ok(())
    }

    fn mentions(&self, x: Name) -> bool {
        self.terms().into_iter().chain(self.arithmetic()).any(|term| term.has_free(x))
    }

    fn check_form(&self) -> Parsed<()> {
        use Predicate::*;
        let closed = self.variables.is_empty();
        let fault = match &self.predicate {
            _ if self.variables.len() > QUANTIFIED => {
                &format!("this claim is over the limit of {QUANTIFIED} variables")
            }
            _ if closed && self.premise.is_some() => "`where` needs a `forall`",
            Evaluates { value, .. } if closed && !matches!(value.kind(), Kind::Nat(_)) => {
                "without `forall`, `=>` takes a number"
            }
            Stuck { .. } | Member { .. } | NotMember { .. } | Typed { .. } | Distinct { .. }
                if !closed =>
            {
                "`forall` goes only with `=>`, `halts`, `diverges` and `~=`"
            }
            _ => return Ok(()),
        };
        Err(Diagnostic::error(fault))
    }
}

/// Refuses what a prover cannot state in its own arithmetic.
fn check_arithmetic(term: &Term) -> Parsed<()> {
    let mut pending = vec![term];
    while let Some(part) = pending.pop() {
        if let Kind::Lam(..) | Kind::App(..) | Kind::Def(..) = part.kind() {
            return Err(Diagnostic::error(format!("`{}` is not arithmetic", abridge(part, 60)))
                .help("only operators and `if` over numbers and the quantified variables go here")
                .help("to compare two programs, use `~=`"));
        }
        pending.extend(part.kind().children().rev());
    }
    Ok(())
}

fn placed(error: Diagnostic, place: Option<&Span>) -> Diagnostic {
    place.into_iter().fold(error, Diagnostic::or_at)
}
