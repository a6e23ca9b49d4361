//! A proof as a flat list of naturals: what certificate files hold and both provers read.
//!
//! A list is its length and then its elements. A record is its fields in order. A choice is the
//! tag given below and then its fields. `false` and `Left` are 0, `true` and `Right` are 1, and an
//! operator is its place in `+ - * / % == != < <= > >=`. A polynomial is a list of pairs of a
//! coefficient and a list of unknowns. A proof is its nodes, its lemmas and its goals.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::{
    Derivation, End, Fact, Goal, Lemma, Monomial, Node, Polynomial, Proof, Refutation, Sequent,
    Side, Source, Step,
};
use crate::limits::{self, deep};
use crate::syntax::{Name, Number, Operator};

/// A proof in a file. The names are kept apart, since no prover needs them.
#[derive(Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored {
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    uses: Vec<Name>,
    /// The name of each lambda among the nodes.
    binders: Vec<Name>,
    words: String,
}

#[derive(Default)]
struct Writer {
    words: Vec<Number>,
    binders: Vec<Name>,
}

struct Reader<'a> {
    words: std::str::SplitAsciiWhitespace<'a>,
    binders: std::slice::Iter<'a, Name>,
    position: usize,
    depth: u32,
}

trait Words: Sized {
    fn write(&self, out: &mut Writer);
    fn read(input: &mut Reader) -> Result<Self, String>;
}

macro_rules! record {
    ($type:ident { $($field:ident),* }) => {
        impl Words for $type {
            fn write(&self, out: &mut Writer) {
                $(self.$field.write(out);)*
            }

            fn read(input: &mut Reader) -> Result<Self, String> {
                Ok($type { $($field: Words::read(input)?),* })
            }
        }
    };
}

macro_rules! choice {
    ($type:ident: $($tag:literal $case:ident $(($($part:ident),*))? $({ $($field:ident),* })?,)*) => {
        impl Words for $type {
            fn write(&self, out: &mut Writer) {
                deep(|| match self {
                    $($type::$case $(($($part),*))? $({ $($field),* })? => {
                        u32::write(&$tag, out);
                        $($($part.write(out);)*)?
                        $($($field.write(out);)*)?
                    })*
                })
            }

            fn read(input: &mut Reader) -> Result<Self, String> {
                input.nested(|input| match u32::read(input)? {
                    $($tag => {
                        $($(let $part = Words::read(input)?;)*)?
                        $($(let $field = Words::read(input)?;)*)?
                        Ok($type::$case $(($($part),*))? $({ $($field),* })?)
                    })*
                    tag => Err(format!("{tag} is not the tag of a {}", stringify!($type))),
                })
            }
        }
    };
}

choice! { Node:
    0 Var(index),
    1 Lam(name, body),
    2 App(function, argument),
    3 Prim(operator, left, right),
    4 If(test, yes, no),
    5 Unknown(unknown),
    6 Poly(polynomial),
}
record! { Lemma { sequent, measure, derivation } }
record! { Sequent { count, facts, goal } }
choice! { Fact: 0 Bound(small, large), 1 Returns { left, right, value }, }
choice! { Goal: 0 Below(left, right), 1 Runs(term), }
choice! { Side: 0 Left, 1 Right, }
record! { Derivation { steps, end } }
choice! { Step:
    0 Run { side, count },
    1 Branch { side, taken, debt },
    2 Recall { side, depth, fact, debts },
    3 Name,
    4 Bind { depth, partner, derivation },
    5 Have { value, term, derivation },
    6 Define { operator, left, right },
    7 Apply,
    8 Focus { depth },
    9 Loop { sequent, derivation },
}
choice! { End:
    0 Same { debts },
    1 Stuck,
    2 Absurd { refutation },
    3 Split { small, large, yes, no },
    4 Parts { function, argument },
    5 Via { middle, first, second },
    6 Use { source, values, facts, debts },
}
choice! { Source: 0 Loop(index), 1 Lemma(index), 2 Induction(component), }
choice! { Refutation:
    0 Sum { parts },
    1 Split { small, large, yes, no },
    2 Cases { fact, cases },
}
choice! { Operator: 0 Add, 1 Sub, 2 Mul, 3 Div, 4 Mod, 5 Eq, 6 Ne, 7 Lt, 8 Le, 9 Gt, 10 Ge, }

impl Reader<'_> {
    fn number(&mut self) -> Result<Number, String> {
        self.position += 1;
        let word = self.words.next().ok_or("the proof ends too soon")?;
        word.parse().map_err(|error: crate::syntax::Diagnostic| error.message.clone())
    }

    fn nested<T>(
        &mut self,
        read: impl FnOnce(&mut Self) -> Result<T, String>,
    ) -> Result<T, String> {
        if self.depth == limits::PROOF_DEPTH {
            return Err(format!("the rules nest past the limit of {} levels", limits::PROOF_DEPTH));
        }
        self.depth += 1;
        let result = deep(|| read(self));
        self.depth -= 1;
        result
    }
}

impl Words for u32 {
    fn write(&self, out: &mut Writer) {
        out.words.push(u64::from(*self).into());
    }

    fn read(input: &mut Reader) -> Result<u32, String> {
        let small = input.number()?.small().and_then(|n| n.try_into().ok());
        small.ok_or_else(|| "this number is too large for an index".into())
    }
}

impl Words for BigUint {
    fn write(&self, out: &mut Writer) {
        out.words.push(self.clone().into());
    }

    fn read(input: &mut Reader) -> Result<BigUint, String> {
        Ok(input.number()?.big().into_owned())
    }
}

impl Words for bool {
    fn write(&self, out: &mut Writer) {
        u32::from(*self).write(out);
    }

    fn read(input: &mut Reader) -> Result<bool, String> {
        u32::read(input)?.try_into().map_err(|_| "this is neither 0 nor 1".into())
    }
}

impl Words for Name {
    fn write(&self, out: &mut Writer) {
        out.binders.push(*self);
    }

    fn read(input: &mut Reader) -> Result<Name, String> {
        input.binders.next().copied().ok_or_else(|| "this lambda has no name in `binders`".into())
    }
}

impl Words for Polynomial {
    fn write(&self, out: &mut Writer) {
        write_list(self.terms(), out);
    }

    fn read(input: &mut Reader) -> Result<Polynomial, String> {
        Ok(Vec::<(BigUint, Monomial)>::read(input)?.into_iter().collect())
    }
}

fn write_list<T: Words>(items: &[T], out: &mut Writer) {
    out.words.push((items.len() as u64).into());
    items.iter().for_each(|item| item.write(out));
}

impl<T: Words> Words for Vec<T> {
    fn write(&self, out: &mut Writer) {
        write_list(self, out);
    }

    fn read(input: &mut Reader) -> Result<Vec<T>, String> {
        (0..u32::read(input)?).map(|_| T::read(input)).collect()
    }
}

impl<T: Words> Words for Box<T> {
    fn write(&self, out: &mut Writer) {
        T::write(self, out);
    }

    fn read(input: &mut Reader) -> Result<Box<T>, String> {
        T::read(input).map(Box::new)
    }
}

impl<A: Words, B: Words> Words for (A, B) {
    fn write(&self, out: &mut Writer) {
        self.0.write(out);
        self.1.write(out);
    }

    fn read(input: &mut Reader) -> Result<(A, B), String> {
        Ok((A::read(input)?, B::read(input)?))
    }
}

impl Proof {
    /// The proof as the provers read it.
    pub fn words(&self) -> Vec<Number> {
        self.written().words
    }

    fn written(&self) -> Writer {
        let mut out = Writer::default();
        self.nodes.write(&mut out);
        self.lemmas.write(&mut out);
        self.goals.write(&mut out);
        out
    }

    fn read(uses: Vec<Name>, input: &mut Reader) -> Result<Proof, String> {
        let (nodes, (lemmas, goals)) = Words::read(input)?;
        match input.words.next() {
            None => Ok(Proof { uses, nodes, lemmas, goals }),
            Some(_) => Err("more words follow the end of the proof".into()),
        }
    }
}

impl Serialize for Proof {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Writer { words, binders } = self.written();
        let words = words.iter().map(Number::to_string).collect::<Vec<_>>().join(" ");
        Stored { uses: self.uses.clone(), binders, words }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Proof {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Proof, D::Error> {
        let Stored { uses, binders, words } = Stored::deserialize(deserializer)?;
        let words = words.split_ascii_whitespace();
        if words.clone().count() > limits::PROOF_WORDS {
            let limit = limits::PROOF_WORDS;
            return Err(serde::de::Error::custom(format!(
                "this is over the limit of {limit} words"
            )));
        }
        let mut input = Reader { words, binders: binders.iter(), position: 0, depth: 0 };
        Proof::read(uses, &mut input)
            .map_err(|cause| serde::de::Error::custom(format!("word {}: {cause}", input.position)))
    }
}
