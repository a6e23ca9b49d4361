//! Checking a System F file's claims, and the meanings that need bounds.

use super::{Breach, Judged, bounds, typing, witness};
use crate::certificate::Tables;
use crate::certificate::systemf::bounds::Emptiness;
use crate::certificate::systemf::{Assertion, Dossier, Membership};
use crate::check::error::Budget;
use crate::check::{Flaw, Objection};
use crate::syntax::systemf::Term;

/// Checks all of a dossier's evidence, and returns what it does not accept.
pub(crate) fn check_dossier(dossier: &Dossier, fuel: u64) -> Vec<Objection> {
    let meanings = dossier.certificate.programs.iter().filter_map(|program| {
        let assertion = dossier.meaning(program.name)?;
        Some((program.name, Some(assertion.kind()), &program.term, assertion))
    });
    let claims =
        dossier.claims.iter().map(|claim| (claim.name, None, &claim.term, &claim.assertion));
    let objections = meanings.chain(claims).filter_map(|(name, kind, term, assertion)| {
        let breach = check_assertion(term, assertion, fuel).err()?;
        let too_large = matches!(breach, Breach::Flaw(Flaw::TooLarge(_)));
        Some(Objection { name, kind, reason: breach.to_string(), too_large })
    });
    let rejections = super::check(&dossier.certificate, fuel).into_iter().map(Objection::from);
    rejections.chain(objections).collect()
}

/// Checks the evidence for a statement about a closed term, if it has any.
fn check_assertion(term: &Term, assertion: &Assertion, fuel: u64) -> Judged<()> {
    let budget = &mut Budget::new(fuel);
    match assertion {
        Assertion::Member { element, evidence: Some(Membership { witness, functions }) }
            if witness.element == *element =>
        {
            witness::check(term, witness, functions.as_deref(), budget, &mut |_, _| {})
        }
        Assertion::Typed { ty, evidence: Some(derivation) } if derivation.ty == *ty => {
            Ok(typing::check(term, derivation)?)
        }
        Assertion::Empty { evidence: Some(Emptiness { functions, hints }) } => {
            let (tables, hints) = (&Tables { rows: Vec::new() }, &mut hints.iter());
            bounds::Checker { functions, tables, hints, scope: Vec::new(), budget }.empty(term)?;
            match hints.len() {
                0 => Ok(()),
                spare => Err(Flaw::SpareHints(spare).into()),
            }
        }
        _ if assertion.is_open() => Ok(()),
        _ => Err(Flaw::OtherStatement.into()),
    }
}
