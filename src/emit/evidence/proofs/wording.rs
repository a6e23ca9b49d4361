//! The phrases of a proof.

use crate::certificate::symbolic::{Notation, Polynomial, Saying};
use crate::emit::evidence::terms::{operand, stated};
use crate::emit::evidence::{Piece, Text, text};
use crate::syntax::{Kind, Operator, Term};

/// Our own words, between which a line may break.
pub fn words(words: &str) -> Text {
    let pieces = words.split(' ').flat_map(|word| [Piece::Space, Piece::Prose(word.into())]);
    Text(pieces.skip(1).filter(|piece| *piece != Piece::Prose(String::new())).collect())
}

/// `a`, `a and b`, or `a, b and c`.
pub fn list(items: impl IntoIterator<Item = Text>) -> Text {
    let items = Vec::from_iter(items);
    let (mut text, count) = (Text::default(), items.len());
    for (index, item) in items.into_iter().enumerate() {
        let gap = if index + 1 == count { " and " } else { ", " };
        text.push(text![words(if index == 0 { "" } else { gap }), item]);
    }
    text
}

pub fn saying(saying: &Saying) -> Text {
    match saying {
        Saying::Holds(test) => stated(test),
        Saying::Gives(term, value) => text![operand(term), " ⇓ ", operand(value)],
        Saying::Give(left, right, value) => {
            text![
                operand(left),
                words(" and "),
                operand(right),
                words(" both give "),
                operand(value)
            ]
        }
        Saying::Halts(term) => text![operand(term), words(" halts")],
        Saying::Numeric(term) => text![operand(term), words(" gives a number")],
        Saying::Diverges(term) => text![operand(term), words(" has no value")],
        Saying::Runs(term) => text![operand(term), words(" runs for ever")],
        Saying::Mutual(left, right, _) => text![operand(left), " ≃ ", operand(right)],
        Saying::Below(left, right) => text![operand(left), " ≲ ", operand(right)],
    }
}

/// A fact that a step adds, as the introduction of its value.
pub fn naming(fact: &Saying) -> Text {
    match fact {
        Saying::Gives(term, value) => {
            text![words("Let "), stated(value), words(" be the value of "), stated(term)]
        }
        Saying::Give(.., value) => text![words("Call their value "), stated(value)],
        _ => text![words("Then "), saying(fact)],
    }
}

/// `For all x and y with facts: goal`
pub fn sequent(unknowns: &[Term], facts: &[Saying], goal: &Saying) -> Text {
    let is_shown = |x: &&Term| !matches!(goal, Saying::Mutual(.., selector) if selector == *x);
    let unknowns = &Vec::from_iter(unknowns.iter().filter(is_shown).map(stated))[..];
    let (all, given) = (list(unknowns.to_vec()), list(facts.iter().map(saying)));
    let before = match (unknowns, facts) {
        ([], []) => Text::default(),
        ([], _) => text![words("If "), given, words(", then ")],
        (_, []) => text![words("For all "), all, words(": ")],
        _ => text![words("For all "), all, words(" with "), given, words(": ")],
    };
    text![before, saying(goal)]
}

/// The heading of a case, which may be one direction of the goal.
pub fn case(facts: &[Saying], goal: Option<&Saying>) -> Text {
    if let ([Saying::Holds(test)], Some(Saying::Mutual(.., selector))) = (facts, goal)
        && let Kind::Prim(operator, subject, _) = test.kind()
        && subject == selector
    {
        return words(if *operator == Operator::Eq { "Left to right" } else { "Right to left" });
    }
    text![words("Case "), list(facts.iter().map(saying))]
}

pub fn induction(measure: &[(Polynomial, Polynomial)], notation: &Notation) -> Text {
    let components = measure.iter().map(|(p, q)| match q.terms() {
        [] => notation.polynomial(p),
        _ => Kind::Prim(Operator::Sub, notation.polynomial(p), notation.polynomial(q)).into(),
    });
    let mut text = words("By induction on ");
    for (index, component) in components.enumerate() {
        text.push(text![words(if index == 0 { "" } else { ", then " }), stated(&component)]);
    }
    text
}

/// That the sides have become one term, or two that differ in their arithmetic.
pub fn sameness(left: &Term, right: &Term) -> Text {
    if left == right {
        return text![words("both sides come to "), stated(left)];
    }
    let sides = list([left, right].map(operand));
    text![words("the sides come to "), sides, words(", which are equal by arithmetic")]
}

/// The text as a sentence.
pub fn sentence(mut text: Text) -> Text {
    if let Some(Piece::Prose(word)) = text.0.first_mut()
        && let Some(first) = word.get_mut(..1)
    {
        first.make_ascii_uppercase();
    }
    text![text, words(".")]
}

pub fn title(kind: &'static str, number: Option<usize>) -> Text {
    let number = number.map(|number| text![" ", Piece::Digits(number.to_string())]);
    text![Piece::Keyword(kind), number.unwrap_or_default(), words(". ")]
}
