//! The driver's steps for System F.

use super::Request;
use super::document::Document;
use super::inputs::Input;
use super::readable::Readable;
use super::steps::{fitting, omit};
use super::work::{Work, places};
use crate::certificate::systemf::{Certificate, KINDS, Program};
use crate::certificate::{EvidenceKind, check_storable};
use crate::check::{Objection, systemf::check};
use crate::emit::backend::Part;
use crate::emit::project::Prover;
use crate::emit::systemf::{System, Theory};
use crate::emit::{capacity, evidence::systemf::Reader, theory::Model};
use crate::report::{OutcomeKind, ProgramReport, Status};
use crate::semantics::systemf::{Run, Stop, Value, analyse, evaluate};
use crate::syntax::systemf::{Type, parse};
use crate::syntax::{Diagnostic, abridge};

impl Document for Certificate {
    fn produce(work: &mut Work, request: &Request) -> Result<Self, Diagnostic> {
        let module = parse(&work.source.text)?;
        work.program_places = places(&module.programs);
        let analysis = analyse(&module, &request.evidence)?;
        for (program, finding) in analysis.certificate.programs.iter().zip(&analysis.findings) {
            report(work, program, Some(&finding.ty), &finding.run);
            if let Some(reason) = finding.omitted {
                omit(work, program.name, EvidenceKind::Witness, reason, &program.kinds());
            }
        }
        Ok(analysis.certificate)
    }

    fn read(work: &mut Work, request: &Request) -> Result<Self, Diagnostic> {
        let mut certificate = Certificate::from_json(&work.source.text)?;
        for program in &mut certificate.programs {
            program.retain(&request.evidence.kinds);
            let ty = program.typing.as_ref().map(|typing| &typing.ty);
            report(work, program, ty, &evaluate(&program.term, request.evidence.fuel));
        }
        Ok(certificate)
    }

    fn unavailable(&self, request: &Request) -> Vec<Diagnostic> {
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

    fn has_definitions(&self) -> bool {
        !self.definitions.is_empty()
    }

    fn check(&self, fuel: u64) -> Vec<Objection> {
        check(self, fuel).into_iter().map(Objection::from).collect()
    }

    fn stored(&self) -> Result<String, Diagnostic> {
        check_storable(self).map(|()| self.to_json())
    }

    fn part(&self, work: &mut Work, prover: Prover, request: &Request) -> Part {
        let mut certificate = self.clone();
        for program in &mut certificate.programs {
            let judge = |kind, _| capacity::systemf(program, kind);
            program.retain(&fitting(work, program.name, &program.kinds(), prover, request, judge));
        }
        let theory =
            Theory::new(&work.input.theory, &work.input.origin, &certificate, &request.theories);
        for section in &theory.programs {
            section.theorems().for_each(|theorem| work.program_has(section.program.name, theorem));
        }
        prover.backend().systemf(&theory).into()
    }

    fn readable(&self, input: &Input, request: &Request) -> Readable {
        let theory = Theory::new(&input.theory, &input.origin, self, &request.theories);
        let reader = Reader::new(&theory, request.show_limit);
        let passages = |topic, _: &[Model]| reader.passages(topic);
        Readable::new(
            input,
            request,
            passages,
            Vec::new,
            || reader.formulas(),
            || reader.witnesses(),
        )
    }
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
