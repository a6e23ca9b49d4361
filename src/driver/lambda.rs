//! The driver's steps for the untyped language.

use super::Request;
use super::document::Document;
use super::inputs::Input;
use super::readable::Readable;
use super::steps::{
    fitting, fitting_claims, omit, report_claim, stored_decision, warn_of_vacuity, with_open_cases,
};
use super::work::{Work, places};
use crate::certificate::{
    Assertion, Dossier, Evidence, EvidenceKind, Outcome, Program, check_storable,
};
use crate::check::{Objection, check_dossier};
use crate::decide;
use crate::emit::backend::Part;
use crate::emit::capacity;
use crate::emit::evidence::Reader;
use crate::emit::evidence::proofs::accounts;
use crate::emit::project::Prover;
use crate::emit::theory::{Model, Theory, claim_goals};
use crate::limits::DEFAULT_DEPTH;
use crate::report::{OutcomeKind, ProgramReport, Status};
use crate::semantics::{Ending, Run};
use crate::syntax::{self, Diagnostic, Expanded, Name};

impl Document for Dossier {
    fn produce(work: &mut Work, request: &Request) -> Result<Self, Diagnostic> {
        let file = syntax::parse_file(&work.source.text)?;
        work.warn(file.warnings.iter().cloned());
        work.program_places = places(&file.programs);
        work.claim_places = places(&file.claims);
        let decide::Study { mut dossier, findings, decisions } =
            decide::study(&file, &request.evidence);
        for (program, finding) in dossier.programs.iter().zip(&findings) {
            report_program(work, &dossier, program, &finding.run);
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
                omit(work, program.name, *kind, limit, &program.kinds());
            }
        }
        for (claim, decision) in file.claims.iter().zip(decisions) {
            report_claim(work, claim.name, decision, request);
        }
        for claim in &dossier.claims {
            if let Some(Evidence::Concrete(Assertion::Diverges { evidence, .. })) = &claim.evidence
                && matches!(evidence, Some(Outcome::Stuck { .. }))
            {
                let warning = Diagnostic::warning(
                    "this term has no value, as claimed, but because it gets stuck",
                );
                work.about_claim(
                    &claim.name.text(),
                    Status::Success,
                    warning.help("`stuck` says so"),
                );
            }
        }
        add_monadic(work, &mut dossier, request);
        Ok(dossier)
    }

    fn read(work: &mut Work, request: &Request) -> Result<Self, Diagnostic> {
        let mut dossier = Dossier::from_json(&work.source.text)?;
        let options = &request.evidence;
        dossier.programs.iter_mut().for_each(|program| program.retain(&options.kinds));
        dossier.divergences.retain(|_| options.kinds.contains(&EvidenceKind::Result));
        decide::strengthen(&mut dossier);
        for program in &dossier.programs {
            let (run, _) = decide::ending(&program.term, options.fuel);
            report_program(work, &dossier, program, &run);
        }
        let unsettled = dossier.unsettled();
        for claim in &dossier.claims {
            let awaited = claim.uses().iter().copied().filter(|name| unsettled.contains(name));
            let decision =
                stored_decision(claim.evidence.is_some(), &Vec::from_iter(awaited), request);
            report_claim(work, claim.name, decision, request);
        }
        add_monadic(work, &mut dossier, request);
        Ok(dossier)
    }

    fn has_definitions(&self) -> bool {
        !self.definitions.is_empty()
    }

    fn check(&self, fuel: u64) -> Vec<Objection> {
        check_dossier(self, fuel)
    }

    fn stored(&self) -> Result<String, Diagnostic> {
        check_storable(self).map(|()| self.to_json())
    }

    fn part(&self, work: &mut Work, prover: Prover, request: &Request) -> Part {
        let (mut certificate, settings) = (self.outline(), &request.theories);
        for program in &mut certificate.programs {
            let judge = |kind, trust| capacity::program(program, kind, prover, trust);
            program.retain(&fitting(work, program.name, &program.kinds(), prover, request, judge));
        }
        let claims = fitting_claims(work, claim_goals(self), prover, request);
        let divergences = self.divergences.iter().chain(&self.further).filter(|it| {
            let judge = |_, trust| capacity::divergence(&it.evidence, prover, trust);
            !fitting(work, it.program, &[EvidenceKind::Result], prover, request, judge).is_empty()
        });
        let divergences: Vec<_> = divergences.collect();
        let monadic = self.monadic.iter().filter(|it| {
            let excess = capacity::monadic(&it.witness, prover, settings.trust).err();
            let excess =
                excess.map(|excess| format!("its witness is too large for {prover}: {excess}"));
            excess.inspect(|reason| no_monadic(work, it.program, reason)).is_none()
        });
        let monadic: Vec<_> = monadic.collect();
        let Input { theory, origin, .. } = &work.input;
        let theory = Theory::with_claims(theory, origin, &certificate, claims, settings)
            .with_divergences(divergences)
            .with_monadic(monadic);
        for (program, goal) in theory.goals() {
            match (program, &goal.written) {
                (Some(program), _) => work.program_has(program.source, &goal.name),
                (None, Some(claim)) => work.claim_has(claim.name, &goal.name),
                (None, None) => {}
            }
        }
        if request.provers.first() == Some(&prover) {
            warn_of_vacuity(work, &theory);
        }
        with_open_cases(work, prover, prover.backend().lambda(&theory))
    }

    fn readable(&self, input: &Input, request: &Request) -> Readable {
        let (outline, claims) = (self.outline(), claim_goals(self));
        let theory =
            Theory::with_claims(&input.theory, &input.origin, &outline, claims, &request.theories)
                .with_divergences(self.divergences.iter().chain(&self.further))
                .with_monadic(&self.monadic);
        let reader = Reader::new(&theory, request.show_limit);
        let passages = |topic, models: &[Model]| reader.passages(topic, models);
        let proofs = || accounts(&theory, request.show_limit);
        Readable::new(input, request, passages, proofs, || reader.formulas(), || reader.witnesses())
    }
}

/// If it is asked for, finds a monadic witness for each program that has a value.
fn add_monadic(work: &mut Work, dossier: &mut Dossier, request: &Request) {
    let has_value =
        |it: &ProgramReport| matches!(it.outcome, OutcomeKind::Number | OutcomeKind::Function);
    let wanted =
        Vec::from_iter(work.report.programs.iter().map(|it| request.monadic && has_value(it)));
    for (program, _) in dossier.programs.iter().zip(wanted).filter(|(_, wanted)| *wanted) {
        match decide::monadic(program, request.evidence.fuel) {
            Ok(found) => dossier.monadic.push(found),
            Err(reason) => no_monadic(work, program.name, reason),
        }
    }
}

fn no_monadic(work: &mut Work, program: Name, reason: impl std::fmt::Display) {
    let error = Diagnostic::error(format!("`{program}` gets no monadic theorem: {reason}"));
    work.about_program(&program.text(), Status::Undecided, error);
}

fn report_program(work: &mut Work, dossier: &Dossier, program: &Program, run: &Run) {
    let divergence = dossier.divergences.iter().find(|it| it.program == program.name);
    let kinds = divergence.map(|_| EvidenceKind::Result).into_iter().chain(program.kinds());
    let description = match (&run.ending, divergence.map(|it| &it.evidence)) {
        (Ending::Diverges(_), Some(Evidence::Symbolic(_))) => {
            "diverges, or gets stuck in the end".into()
        }
        (ending, _) => ending.to_string(),
    };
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
        kinds: kinds.collect(),
        description,
        ..Default::default()
    });
}
