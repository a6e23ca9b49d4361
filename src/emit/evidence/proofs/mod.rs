//! Proofs about all inputs as a paper would give them, by following the built-in checker.

mod narrator;
mod outline;
mod wording;

use super::{Text, counted, statements, text};
use crate::certificate::symbolic::Thesis;
use crate::check::symbolic::replay;
use crate::emit::theory::{Datum, Goal, Relation, Theory};
use narrator::Narrator;

/// The proof of one theorem, in words.
#[derive(Clone, Debug)]
pub struct Account {
    /// The theorem's name in the provers.
    pub subject: String,
    /// What it holds, in our own words: `a proof with 1 lemma`.
    pub summary: String,
    /// The sentences, each with the number of cases and subgoals that it is inside.
    pub lines: Vec<(usize, Text)>,
}

/// An account of each symbolic proof, in at most `limit` lines. A claim that has other evidence
/// gets one with no lines.
pub fn accounts(theory: &Theory, limit: usize) -> Vec<Account> {
    theory.goals().filter_map(|(_, goal)| account(goal, limit)).collect()
}

fn account(goal: &Goal, limit: usize) -> Option<Account> {
    let (subject, argument) = (goal.name.clone(), goal.proof.as_ref()?);
    let ([(_, Datum::Symbolic(proof))], [thesis, earlier @ ..]) =
        (goal.evidence(), &argument.theses[..])
    else {
        let summary = other_evidence(goal)?.into();
        return Some(Account { subject, summary, lines: Vec::new() });
    };
    let theses: Vec<&Thesis> = argument.theses.iter().collect();
    let mut narrator = Narrator::new(proof, &theses, statements::fact(&goal.fact, None), limit);
    let verdict = replay(thesis, earlier, proof, &mut |moment| narrator.follow(moment));
    let (mut lines, left_out) = narrator.finish();
    if left_out > 0 {
        lines.push((0, text!["… ", Text::prose(counted(left_out, "more rule"))]));
    }
    let summary = match proof.lemmas.len() as u64 {
        _ if verdict.is_err() => "a proof that the built-in checker does not accept".into(),
        0 => "a proof".into(),
        count => format!("a proof with {}", counted(count, "lemma")),
    };
    Some(Account { subject, summary, lines })
}

/// Where to read about a claim that needs no symbolic proof.
fn other_evidence(goal: &Goal) -> Option<&'static str> {
    goal.written.as_ref()?;
    Some(match goal.fact.relation {
        _ if goal.evidence().is_empty() => return None,
        Relation::Equivalent => "by rewriting, which --show opt lists",
        Relation::Member => "by tables, which --show tables lists",
        Relation::Typed => "by types, which --show types lists",
        Relation::NotMember => "by bounds on what each call gives, which --cert writes down",
        _ => "by running, which --show steps lists",
    })
}
