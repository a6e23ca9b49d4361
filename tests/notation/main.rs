//! The provers' notation stands for the plain constructors, prints, and disturbs nothing.

#[path = "../common/mod.rs"]
mod common;
mod constructors;
#[path = "../systemf/generate.rs"]
mod generate_systemf;
mod inputs;

use std::path::Path;

use certify::certificate::EvidenceKind;
use certify::emit::project::{Prover, Trust, Unit};
use certify::emit::systemf::System;
use certify::emit::theory::{Settings, Theory};
use certify::prover::{self, Project, Verdict};
use certify::semantics::{self, Options};
use certify::{emit, syntax};
use common::{Scratch, have_coq, have_isabelle};

/// What differs between the provers. The checks are commands to add to a generated theory.
struct Checks {
    prover: Prover,
    /// That a constant is defined as exactly this term.
    same: fn(&str, &str) -> String,
    /// That the typing theorem of a program, named first, gives it exactly this type.
    typing: fn(&str, &str, System, &str) -> String,
    /// Of `fact.lam` with `CLAIMS`: literals, what an author types, and notations of their own.
    reader: &'static str,
    /// Commands that fail and so print a goal, each with its example and a part of that goal.
    goals: &'static [(&'static str, &'static str, &'static str)],
}

const CLAIMS: &str = "\nclaim nested: {{} -> {}, {1 -> 2} -> {}} in \\f. f\n\
                      claim typed: \\f. f : (1 -> 1) & (top -> top) & ((2 -> 3) -> (2 -> 3))\n";

const COQ: Checks = Checks {
    prover: Prover::Coq,
    same: |name, term| {
        format!(
            "Goal True. let e := eval cbv delta [{name}] in {name} in constr_eq e {term}. easy. Qed.\n"
        )
    },
    typing: |theorem, name, _, ty| format!("Check {theorem} : well_typed ([], 0) {name} {ty}.\n"),
    reader: include_str!("Reader.v"),
    goals: &[
        (
            "fact.lam",
            "Goal H = Z. unfold H. exact I.",
            "⟪λ r n, if n == 0 then 1 else n * r (n - 1)⟫",
        ),
        ("fact.lam", "Check small : True.", "⟪{0 ↦ 1, 3 ↦ 6}⟫"),
        ("fact.lam", "Unset Printing Notations. Goal H = Z. unfold H. exact I.", "ELam 3 (ELam 4"),
        ("identity.sf", "Goal id = self. unfold id. exact I.", "⦃Λ _, λ _ : #0, #0⦄"),
    ],
};

const ISABELLE: Checks = Checks {
    prover: Prover::Isabelle,
    same: |name, term| format!("lemma \"{name} = {term}\" by (fact {name}_def)\n"),
    typing: |theorem, name, system, ty| {
        let mark = if system == System::Afp { "" } else { r"\<^sub>a" };
        format!("lemma \"([], 0) \\<turnstile>{mark} {name} : {ty}\" by (fact {theorem})\n")
    },
    reader: include_str!("Reader.isar"),
    goals: &[
        (
            "fact.lam",
            r#"lemma "H = Z" unfolding H_def by (rule refl)"#,
            "r n. if n = 0 then 1 else n * r (n - 1)",
        ),
        ("fact.lam", r#"lemma False using small by (rule refl)"#, "{0 ↦ 1, 3 ↦ 6}"),
        (
            "fact.lam",
            r#"lemma "H = Z" using [[show_abbrevs = false]] unfolding H_def by (rule refl)"#,
            "ELam 3 (ELam 4",
        ),
        ("identity.sf", r#"lemma "id = self" unfolding id_def by (rule refl)"#, "_ : #0. #0"),
    ],
};

fn options(kinds: &[EvidenceKind]) -> Options {
    Options { kinds: kinds.into(), fuel: 2_000, ..Options::default() }
}

impl Checks {
    /// `unit` with `commands` at the end of its theory.
    fn extend(&self, mut unit: Unit, commands: &str) -> Unit {
        let text = &mut unit.files.last_mut().unwrap().text;
        text.insert_str(text.rfind("\ncertify_audit").unwrap_or(text.len()), commands);
        unit
    }

    /// The unit of a `.lam` file, which also compares each constant with its constructors.
    fn untyped(&self, name: &str, source: &str, kinds: &[EvidenceKind]) -> Unit {
        let module = syntax::parse(source).unwrap();
        let certificate = semantics::analyse(&module, &options(kinds)).certificate;
        let settings = Settings::default();
        let theory = Theory::new(name, "t.lam", &certificate, &settings);
        let programs = theory.programs.iter();
        let programs = programs.flat_map(|it| [&it.constant].into_iter().chain(&it.optimized));
        // From 300 nodes on, the optimizer's output may name its parts.
        let constants = theory.definitions.iter().chain(programs);
        let same = (constants.filter(|it| !it.name.ends_with("_opt") || it.term.size() < 300))
            .map(|it| (self.same)(&it.name, &constructors::untyped(self.prover, &theory, it.term)));
        let unit = match self.prover {
            Prover::Coq => emit::coq::unit(&theory),
            Prover::Isabelle => emit::isabelle::unit(&theory),
        };
        self.extend(unit, &same.collect::<String>())
    }

    /// The same for a `.sf` file, and its types.
    fn typed(&self, name: &str, source: &str) -> Unit {
        let module = syntax::systemf::parse(source).unwrap();
        let analysis = semantics::systemf::analyse(&module, &options(&[EvidenceKind::Typing]));
        let (certificate, settings) = (analysis.unwrap().certificate, Settings::default());
        let theory = emit::systemf::Theory::new(name, "t.sf", &certificate, &settings);
        let same = |name: &str, term| {
            (self.same)(name, &constructors::typed(self.prover, &theory, System::of(term), term))
        };
        let mut commands = String::new();
        for definition in &certificate.definitions {
            commands += &same(theory.constant(definition.name), &definition.term);
        }
        for section in &theory.programs {
            let (name, program) = (&section.name, section.program);
            let ty = constructors::ty(self.prover, &program.typing.as_ref().unwrap().ty);
            let theorem = &section.typed.as_ref().unwrap().typing;
            commands += &same(name, &program.term);
            commands += &(self.typing)(theorem, name, System::of(&program.term), &ty);
        }
        let unit = match self.prover {
            Prover::Coq => emit::coq::systemf::unit(&theory),
            Prover::Isabelle => emit::isabelle::systemf::unit(&theory),
        };
        self.extend(unit, &commands)
    }

    fn example(&self, name: &str, file: &str, commands: &str) -> Unit {
        let source = std::fs::read_to_string(common::repo("examples").join(file)).unwrap();
        let unit = match file.ends_with(".sf") {
            true => self.typed(name, &source),
            false => self.untyped(name, &(source + CLAIMS), &[]),
        };
        self.extend(unit, &format!("\n{commands}\n"))
    }

    fn verdicts(&self, units: Vec<Unit>) -> Vec<Verdict> {
        let scratch = Scratch::new();
        let units = units.into_iter().map(|unit| (None, unit)).collect();
        let project =
            Project::new(self.prover, &scratch.path("out"), "Certs", Trust::Kernel, units);
        let cache = Some(Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"));
        let options = prover::Options { cache, ..Default::default() };
        let verdicts = prover::check(&project.unwrap(), &options).unwrap();
        verdicts.into_iter().map(|unit| unit.verdict).collect()
    }

    fn run(&self) {
        let mut units = vec![self.example("Reader", "fact.lam", self.reader)];
        for (index, source) in inputs::untyped().iter().enumerate() {
            let kinds = if index == 2 { &[EvidenceKind::Opt][..] } else { &[] };
            units.push(self.untyped(&format!("Untyped{index}"), source, kinds));
        }
        for (index, source) in inputs::typed().iter().enumerate() {
            units.push(self.typed(&format!("Typed{index}"), source));
        }
        let names: Vec<String> = units.iter().map(|unit| unit.name.clone()).collect();
        // A control: another variable's number makes another term.
        let wrong = (self.same)("I2", "(ELam 1 (EVar 1))");
        units.push(self.extend(self.untyped("Wrong", "I2 = \\x. x\n1", &[]), &wrong));
        for (index, (file, commands, _)) in self.goals.iter().enumerate() {
            units.push(self.example(&format!("Goal{index}"), file, commands));
        }

        let verdicts = self.verdicts(units);
        for (name, verdict) in names.iter().zip(&verdicts) {
            assert!(verdict.is_accepted(), "{name}: {verdict:?}");
        }
        let expected = [""].into_iter().chain(self.goals.iter().map(|(_, _, goal)| *goal));
        for (goal, verdict) in expected.zip(&verdicts[names.len()..]) {
            let Verdict::Rejected { message, .. } = verdict else { panic!("{goal}: {verdict:?}") };
            let message = message.split_whitespace().collect::<Vec<_>>().join(" ");
            assert!(message.contains(goal), "no {goal} in {message}");
        }
    }
}

#[test]
fn coq_reads_and_prints_the_notation() {
    if have_coq() {
        COQ.run();
    }
}

#[test]
fn isabelle_reads_and_prints_the_notation() {
    if have_isabelle() {
        ISABELLE.run();
    }
}

#[test]
fn what_is_too_large_stays_in_constructors() {
    let sum = |count| format!("\\x. x{}\n", " + x".repeat(count));
    let many: String = (0..201).map(|n| format!("d{n} = \\x{n}. x{n} 1\n")).collect();
    for (source, plain) in [(sum(990), false), (sum(1_000), true), (many + "1", true)] {
        let scratch = Scratch::new();
        scratch.write("t.lam", source).certify(&["t.lam", "--coq", "--only", "result"]).exits(0);
        assert_eq!(scratch.read("certs/coq/T.v").contains("ELam"), plain);
    }
}
