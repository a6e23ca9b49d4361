//! The driver's steps for System F.

use super::Request;
use super::steps::{advise, precheck, require_content};
use super::work::Work;
use crate::certificate::EvidenceKind;
use crate::certificate::systemf::{Certificate, KINDS, Program};
use crate::check::systemf::check;
use crate::emit::project::{Prover, Unit};
use crate::emit::systemf::{System, Theory};
use crate::emit::{self, capacity};
use crate::report::{OutcomeKind, ProgramReport, Status};
use crate::semantics::systemf::{Run, Stop, Value, analyse, evaluate};
use crate::syntax::systemf::{Type, parse};
use crate::syntax::{Diagnostic, abridge};

/// The evidence for a source file, or that of a `stored` certificate, unless it is rejected.
pub(super) fn load(
    work: &mut Work,
    stored: bool,
    request: &Request,
) -> Result<Option<Certificate>, Diagnostic> {
    let certificate = if stored { read(work, request)? } else { produce(work, request)? };
    require_content(work, !certificate.definitions.is_empty())?;
    work.warn(unavailable(request));
    let sound = precheck(work, request, |fuel| check(&certificate, fuel));
    Ok(sound.then_some(certificate))
}

/// A warning for each thing that was asked for by name, and that System F does not have.
fn unavailable(request: &Request) -> Vec<Diagnostic> {
    let kinds = &request.evidence.kinds;
    let chosen = !EvidenceKind::ALL.iter().all(|kind| kinds.contains(kind));
    let missing = kinds.iter().filter(|kind| chosen && !KINDS.contains(kind)).map(|kind| {
        Diagnostic::warning(format!("System F has no {kind} certificate"))
            .help("its kinds are `typing` and `witness`")
    });
    let models = (!request.theories.models.is_empty())
        .then(|| Diagnostic::warning("--model adds nothing to System F's theorems"));
    missing.chain(models).collect()
}

fn produce(work: &mut Work, request: &Request) -> Result<Certificate, Diagnostic> {
    let module = parse(&work.source.text)?;
    let places = module.programs.iter().map(|p| (p.name.to_string(), p.span.clone()));
    work.program_places.extend(places);
    let analysis = analyse(&module, &request.evidence)?;
    for (program, finding) in analysis.certificate.programs.iter().zip(&analysis.findings) {
        report(work, program, Some(&finding.ty), &finding.run);
        if let Some(reason) = finding.omitted {
            let message = format!("`{}` gets no witness certificate: {reason}", program.name);
            let error = advise(Diagnostic::error(message), EvidenceKind::Witness, &program.kinds());
            work.about_program(&program.name.text(), Status::Undecided, error);
        }
    }
    Ok(analysis.certificate)
}

/// Outcomes in the report come from running the programs, never from what the file says of them.
fn read(work: &mut Work, request: &Request) -> Result<Certificate, Diagnostic> {
    let mut certificate = Certificate::from_json(&work.source.text)?;
    for program in &mut certificate.programs {
        program.retain(&request.evidence.kinds);
        let ty = program.typing.as_ref().map(|typing| &typing.ty);
        report(work, program, ty, &evaluate(&program.term, request.evidence.fuel));
    }
    Ok(certificate)
}

fn report(work: &mut Work, program: &Program, ty: Option<&Type>, run: &Run) {
    let name = program.name.to_string();
    let (outcome, value) = match &run.ending {
        Ok(Value::Number(n)) => (OutcomeKind::Number, Some(n.to_string())),
        Ok(Value::Function(f)) => (OutcomeKind::Function, f.as_ref().map(ToString::to_string)),
        Err(Stop::Stuck) => (OutcomeKind::Stuck, None),
        Err(Stop::Limit(_)) => (OutcomeKind::Unknown, None),
    };
    let description = match (&run.ending, &value) {
        (Ok(_), Some(value)) => format!("evaluates to {}", abridge(value, 60)),
        (Ok(_), None) => "evaluates to a very large function".to_owned(),
        (Err(Stop::Stuck), _) => "gets stuck, so it has no type".to_owned(),
        (Err(limit), _) => format!("has no known outcome: {limit}"),
    };
    if run.ending.is_err() {
        let error = Diagnostic::error(format!("`{name}` {description}"));
        work.about_program(&name, Status::Undecided, error);
    }
    work.report.programs.push(ProgramReport {
        name,
        outcome,
        value,
        steps: run.steps,
        ty: ty.map(ToString::to_string),
        system: Some(System::of(&program.term)),
        kinds: program.kinds(),
        description,
        ..Default::default()
    });
}

/// The theory for one prover. Each piece of evidence that is too large for it gets a message.
pub(super) fn unit(
    certificate: &Certificate,
    work: &mut Work,
    prover: Prover,
    request: &Request,
) -> Unit {
    let mut certificate = certificate.clone();
    for program in &mut certificate.programs {
        let fits = |kind: &EvidenceKind| capacity::systemf(program, *kind).is_ok();
        let fitting: Vec<_> = program.kinds().into_iter().filter(fits).collect();
        for kind in program.kinds() {
            if let Err(excess) = capacity::systemf(program, kind) {
                let name = program.name.text();
                let message = format!(
                    "the {kind} certificate of `{name}` is too large for {prover}: {excess}"
                );
                let error = advise(Diagnostic::error(message), kind, &fitting);
                work.about_program(&name, Status::Undecided, error);
            }
        }
        program.retain(&fitting);
    }
    let theory =
        Theory::new(&work.input.theory, &work.input.origin, &certificate, &request.theories);
    for section in &theory.programs {
        if let Some(place) = work.program_places.get(&*section.program.name.text()) {
            let places = section.theorems().map(|name| (name.clone(), place.clone()));
            work.theorem_places.extend(places);
        }
    }
    match prover {
        Prover::Coq => emit::coq::systemf::unit(&theory),
        Prover::Isabelle => emit::isabelle::systemf::unit(&theory),
    }
}
