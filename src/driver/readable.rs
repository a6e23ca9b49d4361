//! The evidence that is for people: `--show`, `--latex` and `--dot`.

use super::Request;
use super::inputs::Input;
use crate::emit::evidence::proofs::Account;
use crate::emit::evidence::{Cell, Formula, NamedTables, Passage, Topic};
use crate::emit::project::File;
use crate::emit::theory::Model;
use crate::emit::{dot, latex};

/// What the request asks for of one input.
#[derive(Default)]
pub(super) struct Readable {
    pub shown: Vec<Passage>,
    pub proofs: Vec<Account>,
    pub latex: Vec<File>,
    pub dot: Vec<File>,
}

impl Readable {
    pub fn new<'a, E: Cell + 'a>(
        input: &Input,
        request: &Request,
        passages: impl Fn(Topic, &[Model]) -> Vec<Passage>,
        proofs: impl FnOnce() -> Vec<Account>,
        formulas: impl FnOnce() -> Vec<Formula>,
        witnesses: impl FnOnce() -> Vec<(&'a str, NamedTables<'a, E>)>,
    ) -> Readable {
        let passages = |topics: &[Topic], models| -> Vec<Passage> {
            topics.iter().flat_map(|topic| passages(*topic, models)).collect()
        };
        let mut readable = Readable {
            shown: passages(&request.show, &request.theories.models),
            proofs: if request.show_proofs || request.latex { proofs() } else { Vec::new() },
            ..Readable::default()
        };
        if request.latex {
            let all = passages(&Topic::ALL, &[]);
            readable.latex = latex::files_with_proofs(
                &input.theory,
                &input.origin,
                &formulas(),
                &all,
                &readable.proofs,
            );
        }
        if request.dot {
            readable.dot = dot::files(&input.theory, &witnesses(), request.show_limit);
        }
        readable
    }
}
