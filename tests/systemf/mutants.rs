//! Certificates with one thing changed, and whether each is still a true certificate.

use certify::certificate::systemf::{Certificate, Program, Rule, TypeRow, Typing, Witness};
use certify::check::systemf::check;
use certify::limits::DEFAULT_FUEL;

use crate::analysis;

/// Within the AFP's System F, with a thunk that is instantiated twice.
const POLYMORPHIC: &str = r"(\f:(forall a. a -> a). f [forall a. a -> a] f) (/\a. \x:a. x) [nat] 7";
/// In the extension.
const RECURSIVE: &str = r"(fix f:nat -> nat. \n:nat. if n = 0 then 1 else n * f (n - 1)) 3";

pub struct Mutant {
    pub name: &'static str,
    pub certificate: Certificate,
    /// The theorem that must fail, if the change does harm.
    pub breaks: Option<&'static str>,
}

fn mutant(
    name: &'static str,
    source: &str,
    breaks: Option<&'static str>,
    change: impl FnOnce(&mut Program),
) -> Mutant {
    let mut certificate = analysis(source).certificate;
    let before = certificate.to_json();
    change(&mut certificate.programs[0]);
    assert_ne!(certificate.to_json(), before, "{name} changes nothing");
    Mutant { name, certificate, breaks }
}

fn typing(name: &'static str, source: &str, change: fn(&mut Typing)) -> Mutant {
    mutant(name, source, Some("prog_typing"), |p| change(p.typing.as_mut().unwrap()))
}

fn witness(name: &'static str, source: &str, change: fn(&mut Witness)) -> Mutant {
    mutant(name, source, Some("prog_witness"), |p| change(p.witness.as_mut().unwrap()))
}

fn step(typing: &mut Typing, rule: Rule) -> &mut certify::certificate::systemf::Step {
    typing.steps.iter_mut().find(|step| step.rule == rule).unwrap()
}

/// Gives a program the term of an ill-typed one, and leaves it its derivation.
fn ill_typed(name: &'static str, source: &str, term: &str) -> Mutant {
    mutant(name, source, Some("prog_typing"), |program| {
        let mut scope = certify::syntax::systemf::Scope::default();
        (program.term, program.witness) = (scope.resolve(&term.parse().unwrap()).unwrap(), None);
    })
}

pub fn all() -> Vec<Mutant> {
    vec![
        typing("stated_type", POLYMORPHIC, |t| t.ty = "nat -> nat".parse().unwrap()),
        typing("instance", POLYMORPHIC, |t| step(t, Rule::Inst).conclusion -= 1),
        typing("index", POLYMORPHIC, |t| t.types[0] = TypeRow::Var(1)),
        typing("rule", RECURSIVE, |t| step(t, Rule::Fix).rule = Rule::Lam),
        typing("premise_order", RECURSIVE, |t| step(t, Rule::If).premises.rotate_left(1)),
        typing("missing_premise", RECURSIVE, |t| step(t, Rule::Prim).premises.truncate(1)),
        typing("cyclic_step", RECURSIVE, |t| t.steps[2].premises[0] = 2),
        typing("unused_cyclic_type", RECURSIVE, |t| {
            t.types.push(TypeRow::Forall(t.types.len() as u32))
        }),
        typing("no_steps", POLYMORPHIC, |t| t.steps.clear()),
        ill_typed("argument", r"(\x:nat. 1) 2", r"(\x:nat -> nat. 1) 2"),
        ill_typed(
            "hidden_variable",
            r"/\a. \x:a. /\b. (\y:a. 0) x",
            r"/\a. \x:a. /\a. (\y:a. 0) x",
        ),
        witness("input", RECURSIVE, |w| w.tables.rows[1].input = "9".parse().unwrap()),
        witness("output", RECURSIVE, |w| w.tables.rows[2].output = "9".parse().unwrap()),
        witness("result", RECURSIVE, |w| w.element = "7".parse().unwrap()),
        witness("iterate_order", RECURSIVE, |w| w.hints.swap(1, 2)),
        witness("missing_iterate", RECURSIVE, |w| _ = w.hints.remove(0)),
        witness("missing_entry", POLYMORPHIC, |w| w.tables.rows[1].parent = 0),
        witness("missing_thunk", POLYMORPHIC, |w| w.tables.rows[2].input.thunks = 0),
        witness("spare_thunk", POLYMORPHIC, |w| w.element.thunks = 1),
        witness("cyclic_table", POLYMORPHIC, |w| w.tables.rows[1].input = "<T2>".parse().unwrap()),
        witness("no_such_row", POLYMORPHIC, |w| w.hints[0] = 99),
        witness("cut_short", POLYMORPHIC, |w| _ = w.hints.pop()),
        witness("spare_hint", RECURSIVE, |w| w.hints.push(0)),
        mutant("unused_type", RECURSIVE, None, |p| {
            p.typing.as_mut().unwrap().types.push(TypeRow::Var(5))
        }),
        // The argument's table is now a copy, which is on no chain with the table that is needed.
        mutant("copied_table", r"(\f:nat -> nat. f 1) (\x:nat. x)", None, |program| {
            let witness = program.witness.as_mut().unwrap();
            witness.tables.rows.push(witness.tables.rows[0].clone());
            witness.hints[2] = witness.tables.rows.len() as u32;
        }),
    ]
}

#[test]
fn the_built_in_checker_judges_each_mutant() {
    for Mutant { name, certificate, breaks } in all() {
        let rejected = check(&certificate, DEFAULT_FUEL);
        let broken: Vec<_> = rejected.iter().map(|r| format!("prog_{}", r.kind.unwrap())).collect();
        assert_eq!(broken, Vec::from_iter(breaks), "{name}");
    }
}

#[test]
fn listings_survive_each_mutant() {
    let scratch = crate::common::Scratch::new();
    for mutant in all() {
        scratch.write(&format!("in/{}.cert.json", mutant.name), mutant.certificate.to_json());
    }
    let args = ["in", "--no-precheck", "--show", "types", "--show", "tables", "--latex", "--dot"];
    assert!(scratch.certify(&args).exits(0).stdout.contains("judgments"));
}
