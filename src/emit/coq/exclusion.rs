//! The bounds that exclude an element, as the argument of `by_exclusion`.

use super::evidence::Evidence;
use super::syntax::{list, plain_value};
use crate::certificate::exclusion::{Bound, Case, Exclusion};
use crate::syntax::Literal;

impl Evidence<'_> {
    /// A `list cases`.
    pub(super) fn exclusion(&mut self, stem: &str, exclusion: &Exclusion) -> String {
        let stem = format!("{stem}_bounds");
        let functions = exclusion.functions.iter().enumerate().map(|(index, cases)| {
            let cases = cases.iter().map(|case| self.case(case)).collect();
            self.long_list(&format!("{stem}_of_{index}"), "cases", cases)
        });
        let functions = functions.collect();
        let functions = self.long_list(&stem, "list cases", functions);
        self.add(&stem, "list cases", functions)
    }

    fn case(&mut self, Case { argument, results }: &Case) -> String {
        let argument = self.set(argument);
        format!("({argument}, {})", list(results.iter().map(|result| self.set(result))))
    }

    fn set(&mut self, bound: &Bound) -> String {
        match bound {
            Bound::Anything => "Anything".into(),
            Bound::Number(n) => format!("Within (VNat {})", self.number(n)),
            Bound::Table(entries) => {
                format!("Within {}", plain_value(&Literal::Table(entries.clone())))
            }
            Bound::Function(index) => format!("Keeping {index}"),
        }
    }
}
