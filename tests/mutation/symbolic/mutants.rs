//! Damaged symbolic certificates, each with the built-in checker's verdict.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use certify::certificate::Dossier;
use certify::check::check_dossier;
use certify::syntax::{Formula, parse_file};
use serde_json::{Value, json};

use super::tree::Tree;
use super::{damage, forged};
use crate::FUEL;

const SOURCE: &str = include_str!("originals.lam");
/// The most mutants that one way of damaging gives. A change of the claim gives all of its own.
const PER_WAY: usize = 24;

/// What `--cert` wrote for `SOURCE`. It is stored, so that the mutants do not change with the search.
pub const STORED: &str = include_str!("originals.cert.json");
static ORIGINAL: LazyLock<Value> = LazyLock::new(|| serde_json::from_str(STORED).unwrap());

#[derive(Clone)]
pub struct Mutant {
    pub way: String,
    /// Its entry in a certificate's claims, within `general`.
    pub claim: Value,
    /// What it says, if that is not what its original says.
    pub formula: Option<Formula>,
    pub objection: Option<String>,
}

impl Mutant {
    fn new(way: &str, claim: Value, formula: Option<Formula>) -> Mutant {
        let mut mutant = Mutant { way: way.into(), claim, formula, objection: None };
        let text = certificate(std::slice::from_ref(&mutant));
        let dossier = Dossier::from_json(&text).unwrap_or_else(|error| panic!("{error}: {text}"));
        mutant.objection = check_dossier(&dossier, FUEL).pop().map(|objection| objection.reason);
        mutant
    }
}

/// A certificate with the mutants as `mutant_0` and so on, after the original claims that they use.
pub fn certificate(mutants: &[Mutant]) -> String {
    let mut claims = Vec::from_iter(mutants.iter().enumerate().map(|(index, mutant)| {
        let mut claim = mutant.claim.clone();
        claim["name"] = format!("mutant_{index}").into();
        claim
    }));
    for original in originals().rev() {
        let uses = |claim: &Value| evidence(claim).1["uses"].as_array().cloned();
        if claims.iter().filter_map(uses).flatten().any(|name| name == original["name"]) {
            claims.insert(0, original.clone());
        }
    }
    let claims = Vec::from_iter(claims.iter().map(|claim| json!({ "general": claim })));
    let [format, language, definitions] =
        ["format", "language", "definitions"].map(|key| &ORIGINAL[key]);
    json!({ "format": format, "language": language, "definitions": definitions, "claims": claims })
        .to_string()
}

pub fn originals() -> impl DoubleEndedIterator<Item = &'static Value> {
    ORIGINAL["claims"].as_array().unwrap().iter().map(|claim| &claim["general"])
}

/// The kind of a claim's evidence, and its proof.
fn evidence(claim: &Value) -> (&String, &Value) {
    claim["evidence"].as_object().expect("a symbolic proof").iter().next().unwrap()
}

pub fn proof_of(claim: &Value) -> Tree {
    Tree::read(evidence(claim).1["words"].as_str().unwrap())
}

fn with_proof(claim: &Value, proof: &Tree) -> Value {
    let mut changed = claim.clone();
    let stored = &mut changed["evidence"][evidence(claim).0];
    stored["words"] = proof.words().into();
    stored["binders"] = proof.all().iter().filter(|it| it.name() == "Lam").map(|_| "x").collect();
    changed
}

fn formula(claim: &str) -> Formula {
    let definitions = SOURCE.split("\nclaim ").next().unwrap();
    parse_file(&format!("{definitions}\nclaim c: {claim}")).unwrap().claims.remove(0).body
}

/// The honest lemmas and their forgeries, each with the fault that it should have.
pub fn forgeries() -> Vec<(Mutant, Option<&'static str>)> {
    let claim = json!({ "formula": formula(forged::CLAIM), "evidence": { "symbolic": {} } });
    let mutant = |(way, proof, fault)| (Mutant::new(way, with_proof(&claim, &proof), None), fault);
    forged::proofs().into_iter().map(mutant).collect()
}

/// All mutants of the originals, by the way that they were damaged.
pub static MUTANTS: LazyLock<Vec<Vec<Mutant>>> = LazyLock::new(|| {
    let proofs = Vec::from_iter(originals().map(|claim| (claim, proof_of(claim))));
    let mut edits = BTreeMap::<String, Vec<_>>::new();
    for original in &proofs {
        for (way, path, new) in damage::of_proof(&original.1) {
            edits.entry(way).or_default().push((original, path, new));
        }
    }
    let mut rng = fastrand::Rng::with_seed(7);
    let mut piles = vec![restated()];
    for (way, mut edits) in edits {
        rng.shuffle(&mut edits);
        let mut claims = Vec::new();
        for ((claim, proof), path, new) in edits.into_iter().take(PER_WAY) {
            let claim = with_proof(claim, &proof.replaced(&path, &new));
            claims.extend((!claims.contains(&claim)).then_some(claim));
        }
        piles.push(claims.into_iter().map(|claim| Mutant::new(&way, claim, None)).collect());
    }
    piles
});

/// The original proofs under other claims, and as the other kind of evidence.
fn restated() -> Vec<Mutant> {
    let mut mutants = Vec::new();
    for (line, original) in SOURCE.split("\nclaim ").skip(1).zip(originals()) {
        for text in damage::of_claim(line.split_once(": ").unwrap().1.trim()) {
            let (formula, mut claim) = (formula(&text), original.clone());
            claim["formula"] = json!(formula);
            if evidence(original).0 == "symbolic" || text.ends_with("diverges") {
                mutants.push(Mutant::new("another claim", claim, Some(formula)));
            }
        }
        if line.trim().ends_with("diverges") {
            let ((kind, proof), mut claim) = (evidence(original), original.clone());
            let other = if kind == "symbolic" { "endless" } else { "symbolic" };
            claim["evidence"] = json!({ other: proof });
            mutants.push(Mutant::new("another kind of evidence", claim, None));
        }
    }
    mutants
}

/// The forgeries, and then mutants up to `count`, from each way in turn.
pub fn sample(count: usize) -> Vec<Mutant> {
    let mut rng = fastrand::Rng::with_seed(11);
    let mut sample = Vec::from_iter(forgeries().into_iter().map(|(mutant, _)| mutant));
    let mut piles = Vec::from_iter(MUTANTS.iter().flat_map(|pile| pile.chunks(PER_WAY)));
    rng.shuffle(&mut piles);
    let rounds = (0..PER_WAY).flat_map(|round| piles.iter().filter_map(move |it| it.get(round)));
    sample.extend(rounds.take(count - sample.len()).cloned());
    assert_eq!(sample.len(), count, "there are too few mutants");
    sample
}
