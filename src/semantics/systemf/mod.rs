//! The producers for System F: the type checker, the evaluator and the finder of witnesses.

mod bounds;
mod claims;
mod derivation;
mod heap;
mod machine;
mod read_back;
mod run;
mod typing;
mod witness;

pub use machine::Stop;
pub(crate) use run::ending;
pub use run::{NoWitness, Run, Value, evaluate};

use super::{Decision, Options};
use crate::certificate::EvidenceKind;
use crate::certificate::systemf::{
    Assertion, Certificate, Claim, Dossier, Meaning, Membership, Program,
};
use crate::syntax::systemf::{Claims, Module, Type, Verb};
use crate::syntax::{Diagnostic, Item};

/// Everything found out about a well-typed file.
#[derive(Clone, Debug)]
pub struct Analysis {
    /// The evidence.
    pub certificate: Certificate,
    /// What was found out about each program.
    pub findings: Vec<Finding>,
}

/// What was found out about a program.
#[derive(Clone, Debug)]
pub struct Finding {
    /// Its type.
    pub ty: Type,
    /// Its run.
    pub run: Run,
    /// Why it has no witness, though it has a value and one was wanted.
    pub omitted: Option<NoWitness>,
}

/// Checks a file's types, then runs its programs.
pub fn analyse(module: &Module, options: &Options) -> Result<Analysis, Diagnostic> {
    let (dossier, findings) = programs(typing::type_check(module, &Vec::new())?, options, false);
    Ok(Analysis { certificate: dossier.certificate, findings })
}

/// The same with the evidence that a [`Certificate`] cannot hold, and what became of each claim.
pub(crate) fn study(
    module: &Module,
    claims: &Claims,
    options: &Options,
) -> Result<(Dossier, Vec<Finding>, Vec<Decision>), Diagnostic> {
    let mut typed = typing::type_check(module, claims)?;
    let terms = std::mem::take(&mut typed.claims);
    let (mut dossier, findings) = programs(typed, options, true);
    let mut decisions = Vec::new();
    for (Item { name, body: (_, verb), .. }, (term, typing, claimed)) in claims.iter().zip(terms) {
        let (assertion, decision) = match verb {
            Verb::Evaluates(n) => claims::evaluates(&term, n, options.fuel),
            Verb::Typed(_) => claims::typed(typing, claimed.expect("its type was resolved")),
            Verb::Diverges => claims::diverges(&term, options.fuel),
        };
        if !matches!(decision, Decision::False(_)) {
            dossier.claims.push(Claim { name: *name, term, assertion });
        }
        decisions.push(decision);
    }
    Ok((dossier, findings, decisions))
}

/// Runs the programs. They get evidence with `bounds` only if that is allowed.
fn programs(typed: typing::Typed, options: &Options, bounds: bool) -> (Dossier, Vec<Finding>) {
    let (mut programs, mut meanings, mut findings) = (Vec::new(), Vec::new(), Vec::new());
    let (fuel, wanted) = (options.fuel, options.kinds.contains(&EvidenceKind::Witness));
    for Item { name, body: (term, typing), .. } in typed.programs {
        let (run, empty) = if bounds { ending(&term, fuel) } else { (evaluate(&term, fuel), None) };
        let (mut witness, mut omitted) = (None, None);
        let mut meaning = empty.map(|it| Assertion::Empty { evidence: Some(it) });
        match (wanted && run.ending.is_ok()).then(|| run::membership(&term, fuel, bounds)) {
            Some(Ok(Membership { witness: plain, functions: None })) => witness = Some(plain),
            Some(Ok(found)) => {
                let element = found.witness.element.clone();
                meaning = Some(Assertion::Member { element, evidence: Some(found) });
            }
            Some(Err(reason)) => omitted = Some(reason),
            None => {}
        }
        meanings.extend(meaning.map(|assertion| Meaning { program: name, assertion }));
        findings.push(Finding { ty: typing.ty.clone(), run, omitted });
        let mut program = Program { name, term, typing: Some(typing), witness };
        program.retain(&options.kinds);
        programs.push(program);
    }
    let certificate = Certificate { definitions: typed.definitions, programs };
    (Dossier { meanings, ..certificate.into() }, findings)
}
