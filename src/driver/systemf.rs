//! The driver's steps for System F.

use super::Request;
use super::document::Document;
use super::inputs::Input;
use super::readable::Readable;
use super::steps::{drop_claim, fitting, omit, report_claim, stored_decision, with_open_cases};
use super::work::{Work, places};
use crate::certificate::systemf::{Assertion, Dossier, KINDS, Program};
use crate::certificate::{EvidenceKind, check_storable};
use crate::check::{Objection, systemf::check_dossier};
use crate::emit::backend::Part;
use crate::emit::project::Prover;
use crate::emit::systemf::{System, Theory};
use crate::emit::{capacity, evidence::systemf::Reader, theory::Model};
use crate::report::{OutcomeKind, ProgramReport, Status};
use crate::semantics::systemf::{Run, Stop, Value, ending, study};
use crate::syntax::systemf::{Type, parse_file};
use crate::syntax::{Diagnostic, abridge};

impl Document for Dossier {
    fn produce(work: &mut Work, request: &Request) -> Result<Self, Diagnostic> {
        let (module, claims) = parse_file(&work.source.text)?;
        work.program_places = places(&module.programs);
        work.claim_places = places(&claims);
        let (mut dossier, findings, decisions) = study(&module, &claims, &request.evidence)?;
        for (program, finding) in dossier.certificate.programs.iter().zip(&findings) {
            let diverges = matches!(dossier.meaning(program.name), Some(Assertion::Empty { .. }));
            let kinds = kinds(&dossier, program, request);
            report(work, program, kinds, Some(&finding.ty), &finding.run, diverges);
            if let Some(reason) = finding.omitted {
                omit(work, program.name, EvidenceKind::Witness, reason, &program.kinds());
            }
        }
        for (claim, decision) in claims.iter().zip(decisions) {
            report_claim(work, claim.name, decision, request);
        }
        dossier.meanings.retain(|it| request.evidence.kinds.contains(&it.assertion.kind()));
        Ok(dossier)
    }

    fn read(work: &mut Work, request: &Request) -> Result<Self, Diagnostic> {
        let (mut dossier, options) = (Dossier::from_json(&work.source.text)?, &request.evidence);
        dossier.certificate.programs.iter_mut().for_each(|program| program.retain(&options.kinds));
        dossier.meanings.retain(|it| options.kinds.contains(&it.assertion.kind()));
        for program in &dossier.certificate.programs {
            let ty = program.typing.as_ref().map(|typing| &typing.ty);
            let (run, empty) = ending(&program.term, options.fuel);
            report(work, program, kinds(&dossier, program, request), ty, &run, empty.is_some());
        }
        for claim in &dossier.claims {
            let decision = stored_decision(!claim.assertion.is_open(), &[], request);
            report_claim(work, claim.name, decision, request);
        }
        Ok(dossier)
    }

    fn unavailable(&self, request: &Request) -> Vec<Diagnostic> {
        let kinds = &request.evidence.kinds;
        let chosen = !EvidenceKind::ALL.iter().all(|kind| kinds.contains(kind));
        let missing = kinds.iter().filter(|kind| chosen && !KINDS.contains(kind)).map(|kind| {
            Diagnostic::warning(format!("System F has no {kind} certificate"))
                .help("its kinds are `typing` and `witness`")
        });
        let models = (request.monadic || !request.theories.models.is_empty())
            .then(|| Diagnostic::warning("--model adds nothing to System F's theorems"));
        missing.chain(models).collect()
    }

    fn has_definitions(&self) -> bool {
        !self.certificate.definitions.is_empty()
    }

    fn check(&self, fuel: u64) -> Vec<Objection> {
        check_dossier(self, fuel)
    }

    fn stored(&self) -> Result<String, Diagnostic> {
        check_storable(self).map(|()| self.to_json())
    }

    fn part(&self, work: &mut Work, prover: Prover, request: &Request) -> Part {
        let Dossier { mut certificate, mut meanings, mut claims } = self.clone();
        for program in &mut certificate.programs {
            let meaning = self.meaning(program.name);
            let judge = |kind, _| match meaning.filter(|it| it.kind() == kind) {
                Some(assertion) => capacity::assertion(&program.term, assertion),
                None => capacity::systemf(program, kind),
            };
            let kept =
                fitting(work, program.name, &kinds(self, program, request), prover, request, judge);
            meanings.retain(|it| it.program != program.name || kept.contains(&it.assertion.kind()));
            program.retain(&kept);
        }
        claims.retain(|claim| {
            let excess = capacity::assertion(&claim.term, &claim.assertion).err();
            excess.inspect(|excess| drop_claim(work, claim.name, prover, excess)).is_none()
        });
        let Input { theory, origin, .. } = &work.input;
        let theory = Theory::with_facts(
            theory,
            origin,
            &certificate,
            (&meanings, &claims),
            &request.theories,
        );
        for section in &theory.programs {
            section.theorems().for_each(|theorem| work.program_has(section.program.name, theorem));
        }
        for fact in &theory.facts {
            match fact.constant {
                Some(_) => work.program_has(fact.source, &fact.name),
                None => work.claim_has(fact.source, &fact.name),
            }
        }
        with_open_cases(work, prover, prover.backend().systemf(&theory))
    }

    fn readable(&self, input: &Input, request: &Request) -> Readable {
        let (certificate, facts) = (&self.certificate, (&*self.meanings, &*self.claims));
        let theory =
            Theory::with_facts(&input.theory, &input.origin, certificate, facts, &request.theories);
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

/// The kinds of evidence that there are for a program, and that were asked for.
fn kinds(dossier: &Dossier, program: &Program, request: &Request) -> Vec<EvidenceKind> {
    let bounded = dossier.meaning(program.name).map(Assertion::kind);
    let bounded = bounded.filter(|kind| request.evidence.kinds.contains(kind));
    bounded.into_iter().chain(program.kinds()).collect()
}

fn report(
    work: &mut Work,
    program: &Program,
    kinds: Vec<EvidenceKind>,
    ty: Option<&Type>,
    run: &Run,
    diverges: bool,
) {
    let name = program.name.to_string();
    let (outcome, value) = match &run.ending {
        _ if diverges => (OutcomeKind::Diverges, None),
        Ok(Value::Number(n)) => (OutcomeKind::Number, Some(n.to_string())),
        Ok(Value::Function(f)) => (OutcomeKind::Function, f.as_ref().map(ToString::to_string)),
        Err(Stop::Stuck) => (OutcomeKind::Stuck, None),
        Err(Stop::Limit(_)) => (OutcomeKind::Unknown, None),
    };
    let description = match (&run.ending, &value) {
        _ if diverges => "diverges: it repeats a call".to_owned(),
        (Ok(_), Some(value)) => format!("evaluates to {}", abridge(value, 60)),
        (Ok(_), None) => "evaluates to a very large function".to_owned(),
        (Err(Stop::Stuck), _) => "gets stuck, so it has no type".to_owned(),
        (Err(limit), _) => format!("has no known outcome: {limit}"),
    };
    if run.ending.is_err() && !diverges {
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
        kinds,
        description,
        ..Default::default()
    });
}
