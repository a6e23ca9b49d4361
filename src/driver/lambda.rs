//! The driver's steps for the untyped language.

use super::Request;
use super::document::Document;
use super::inputs::Input;
use super::readable::Readable;
use super::steps::{claim_fits, fitting, omit, report_claim};
use super::work::{Work, places};
use crate::certificate::{Assertion, Certificate, Outcome, Program, check_storable};
use crate::check::{Rejection, check};
use crate::emit::capacity;
use crate::emit::evidence::Reader;
use crate::emit::project::{Prover, Unit};
use crate::emit::theory::{Goal, Model, Theory};
use crate::limits::DEFAULT_DEPTH;
use crate::report::{OutcomeKind, ProgramReport, Status};
use crate::semantics::{self, Decision, Ending, Run};
use crate::syntax::{self, Diagnostic, Expanded};

impl Document for Certificate {
    fn produce(work: &mut Work, request: &Request) -> Result<Self, Diagnostic> {
        let module = syntax::parse(&work.source.text)?;
        work.warn(module.warnings.iter().cloned());
        work.program_places = places(&module.programs);
        work.claim_places = places(&module.claims);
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
                omit(work, program.name, *kind, limit, &program.kinds());
            }
        }
        for (claim, decision) in module.claims.iter().zip(analysis.decisions) {
            report_claim(work, claim.name, decision, request);
        }
        for claim in &analysis.certificate.claims {
            if let Assertion::Diverges { evidence: Some(Outcome::Stuck { .. }), .. } =
                claim.assertion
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
        Ok(analysis.certificate)
    }

    fn read(work: &mut Work, request: &Request) -> Result<Self, Diagnostic> {
        let mut certificate = Certificate::from_json(&work.source.text)?;
        for program in &mut certificate.programs {
            program.retain(&request.evidence.kinds);
            report_program(
                work,
                program,
                &semantics::evaluate(&program.term, request.evidence.fuel),
            );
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

    fn has_definitions(&self) -> bool {
        !self.definitions.is_empty()
    }

    fn check(&self, fuel: u64) -> Vec<Rejection> {
        check(self, fuel)
    }

    fn stored(&self) -> Result<String, Diagnostic> {
        check_storable(self).map(|()| self.to_json())
    }

    fn unit(&self, work: &mut Work, prover: Prover, request: &Request) -> Unit {
        let (mut certificate, settings) = (self.clone(), &request.theories);
        for program in &mut certificate.programs {
            let judge = |kind, trust| capacity::program(program, kind, prover, trust);
            program.retain(&fitting(work, program.name, &program.kinds(), prover, request, judge));
        }
        let mut claims = goals(self);
        claims.retain(|claim| claim_fits(work, claim, prover, request));
        let Input { theory, origin, .. } = &work.input;
        let theory = Theory::with_claims(theory, origin, &certificate, claims, settings);
        for (program, goal) in theory.goals() {
            match (program, &goal.written) {
                (Some(program), _) => work.program_has(program.source, &goal.name),
                (None, Some(claim)) => work.claim_has(claim.name, &goal.name),
                (None, None) => {}
            }
        }
        prover.backend().lambda(&theory)
    }

    fn readable(&self, input: &Input, request: &Request) -> Readable {
        let theory =
            Theory::with_claims(&input.theory, &input.origin, self, goals(self), &request.theories);
        let reader = Reader::new(&theory, request.show_limit);
        let passages = |topic, models: &[Model]| reader.passages(topic, models);
        Readable::new(input, request, passages, || reader.formulas(), || reader.witnesses())
    }
}

/// The claims that are not false, in the file's order.
fn goals(certificate: &Certificate) -> Vec<Goal<'_>> {
    certificate.claims.iter().map(Goal::from).collect()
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
