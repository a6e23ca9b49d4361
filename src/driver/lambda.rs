//! The driver's steps for the untyped language.

use super::Request;
use super::steps::{advise, precheck, require_content};
use super::work::Work;
use crate::certificate::{Assertion, Certificate, Outcome, Program};
use crate::check::check;
use crate::emit::capacity;
use crate::emit::project::{Prover, Trust, Unit};
use crate::emit::theory::Theory;
use crate::limits::DEFAULT_DEPTH;
use crate::report::{ClaimReport, ClaimStatus, OutcomeKind, ProgramReport, Status};
use crate::semantics::{self, Decision, Ending, Run};
use crate::syntax::{self, Diagnostic, Expanded, Name};

/// The evidence for a source file, or that of a `stored` certificate, unless it is rejected.
pub(super) fn load(
    work: &mut Work,
    stored: bool,
    request: &Request,
) -> Result<Option<Certificate>, Diagnostic> {
    let certificate = if stored { read(work, request)? } else { produce(work, request)? };
    require_content(work, !certificate.definitions.is_empty())?;
    let sound = precheck(work, request, |fuel| check(&certificate, fuel));
    Ok(sound.then_some(certificate))
}

fn produce(work: &mut Work, request: &Request) -> Result<Certificate, Diagnostic> {
    let module = syntax::parse(&work.source.text)?;
    work.warn(module.warnings.iter().cloned());
    work.program_places
        .extend(module.programs.iter().map(|p| (p.name.to_string(), p.span.clone())));
    work.claim_places.extend(module.claims.iter().map(|c| (c.name.to_string(), c.span.clone())));
    let analysis = semantics::analyse(&module, &request.evidence);
    for (program, finding) in analysis.certificate.programs.iter().zip(&analysis.findings) {
        report_program(work, program, &finding.run);
        let wanted = request.evidence.depth.unwrap_or(DEFAULT_DEPTH);
        if let Some(depth) =
            program.opt.as_ref().map(|opt| opt.depth).filter(|depth| *depth < wanted)
        {
            let message = format!(
                "`{}` is optimized at depth {depth}, since at {wanted} it grows too large",
                program.name
            );
            let warning =
                Diagnostic::warning(message).help(format!("--opt {depth} asks for that depth"));
            work.about_program(&program.name.text(), Status::Success, warning);
        }
        for (kind, limit) in &finding.omitted {
            let message = format!("`{}` gets no {kind} certificate: {limit}", program.name);
            let error = advise(Diagnostic::error(message), *kind, &program.kinds());
            work.about_program(&program.name.text(), Status::Undecided, error);
        }
    }
    for (claim, decision) in module.claims.iter().zip(analysis.decisions) {
        report_claim(work, claim.name, decision, request);
    }
    for claim in &analysis.certificate.claims {
        if let Assertion::Diverges { evidence: Some(Outcome::Stuck { .. }), .. } = claim.assertion {
            let warning = Diagnostic::warning(
                "this term has no value, as claimed, but because it gets stuck",
            );
            work.about_claim(&claim.name.text(), Status::Success, warning.help("`stuck` says so"));
        }
    }
    Ok(analysis.certificate)
}

/// Outcomes in the report come from running the programs, never from what the file says of them.
fn read(work: &mut Work, request: &Request) -> Result<Certificate, Diagnostic> {
    let mut certificate = Certificate::from_json(&work.source.text)?;
    for program in &mut certificate.programs {
        program.retain(&request.evidence.kinds);
        report_program(work, program, &semantics::evaluate(&program.term, request.evidence.fuel));
    }
    for claim in &certificate.claims {
        let decision = match (claim.assertion.is_open(), request.precheck) {
            (true, _) => Decision::Open("the certificate has no evidence for it".into()),
            (false, false) => Decision::Open("nothing has accepted its evidence".into()),
            (false, true) => Decision::Holds,
        };
        report_claim(work, claim.name, decision, request);
    }
    Ok(certificate)
}

fn report_program(work: &mut Work, program: &Program, run: &Run) {
    let name = program.name.to_string();
    let (outcome, value) = match &run.ending {
        Ending::Number(n) => (OutcomeKind::Number, Some(n.to_string())),
        Ending::Function(f) => (OutcomeKind::Function, f.as_ref().map(|f| Expanded(f).to_string())),
        Ending::Stuck(_) => (OutcomeKind::Stuck, None),
        Ending::Diverges(_) => (OutcomeKind::Diverges, None),
        Ending::Unknown(_) => {
            work.about_program(
                &name,
                Status::Undecided,
                Diagnostic::error(format!("`{name}` {}", run.ending)),
            );
            (OutcomeKind::Unknown, None)
        }
    };
    work.report.programs.push(ProgramReport {
        name,
        outcome,
        value,
        steps: run.steps,
        optimized: program.opt.as_ref().map(|opt| Expanded(&opt.term).to_string()),
        depth: program.opt.as_ref().map(|opt| opt.depth),
        kinds: program.kinds(),
        description: run.ending.to_string(),
        ..Default::default()
    });
}

fn report_claim(work: &mut Work, name: Name, decision: Decision, request: &Request) {
    let name = name.to_string();
    let (status, reason) = match decision {
        Decision::Holds => (ClaimStatus::Holds, None),
        Decision::False(found) => {
            let error = Diagnostic::error(format!("claim `{name}` is false: {found}"));
            work.about_claim(&name, Status::Failure, error);
            (ClaimStatus::False, Some(found))
        }
        Decision::Open(why) => {
            work.leave_to_provers(&name, request);
            (ClaimStatus::Open, Some(why))
        }
    };
    work.report.claims.push(ClaimReport { name, status, reason, theorem: None });
}

pub(super) fn unit(
    certificate: &Certificate,
    work: &mut Work,
    prover: Prover,
    request: &Request,
) -> Unit {
    let certificate = within_capacity(certificate, work, prover, request.theories.trust);
    let theory =
        Theory::new(&work.input.theory, &work.input.origin, &certificate, &request.theories);
    for section in &theory.programs {
        let place = work.program_places.get(&*section.program.name.text());
        work.theorem_places
            .extend(section.theorems.iter().filter_map(|t| Some((t.name.clone(), place?.clone()))));
    }
    for section in &theory.claims {
        let name = section.claim.name.to_string();
        work.theorem_places
            .extend(work.claim_places.get(&name).map(|at| (section.name.clone(), at.clone())));
        if let Some(claim) = work.report.claims.iter_mut().find(|claim| claim.name == name) {
            claim.theorem = Some(section.name.clone());
        }
    }
    match prover {
        Prover::Coq => crate::emit::coq::unit(&theory),
        Prover::Isabelle => crate::emit::isabelle::unit(&theory),
    }
}

/// The evidence that the prover can take. Each piece left out gets a message.
fn within_capacity(
    certificate: &Certificate,
    work: &mut Work,
    prover: Prover,
    trust: Trust,
) -> Certificate {
    let mut certificate = certificate.clone();
    for program in &mut certificate.programs {
        let judge = |kind, trust| capacity::program(program, kind, prover, trust);
        let fitting: Vec<_> =
            program.kinds().into_iter().filter(|kind| judge(*kind, trust).is_ok()).collect();
        for kind in program.kinds() {
            let Err(excess) = judge(kind, trust) else {
                continue;
            };
            let name = program.name.to_string();
            let message =
                format!("the {kind} certificate of `{name}` is too large for {prover}: {excess}");
            let mut error = advise(Diagnostic::error(message), kind, &fitting);
            if judge(kind, Trust::Eval).is_ok() {
                error = error.help("it fits with --trust eval, which relies on the code generator");
            }
            work.about_program(&name, Status::Undecided, error);
        }
        program.retain(&fitting);
    }
    certificate.claims.retain(|claim| {
        let Err(excess) = capacity::claim(&claim.assertion, prover, trust) else {
            return true;
        };
        let name = claim.name.to_string();
        let message =
            format!("the evidence for claim `{name}` is too large for {prover}: {excess}");
        work.about_claim(&name, Status::Undecided, Diagnostic::error(message));
        false
    });
    certificate
}
