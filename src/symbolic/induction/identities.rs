//! Using earlier claims about arithmetic that the solver could not have found.

use crate::certificate::symbolic::{Polynomial, TermId};
use crate::symbolic::machine::Peek;
use crate::symbolic::search::{Search, Task};
use crate::symbolic::theory::{Identity, Method};
use crate::syntax::Operator;

/// The most choices of unknowns for one identity's holes.
const CHOICES: u32 = 256;

impl Search {
    /// Learns an instance of an identity whose operators the path has met. Tells if it did.
    pub fn consult_identities(&mut self, task: &mut Task) -> bool {
        let unknowns = self.machine.path.next();
        let identities = self.theory.identities.clone();
        self.methods.allows(Method::Claims)
            && identities.iter().any(|identity| {
                (0..unknowns.saturating_pow(identity.count).min(CHOICES)).any(|mut choice| {
                    let mut next = |_| {
                        let unknown = choice % unknowns;
                        choice /= unknowns;
                        self.machine.terms.unknown_number(unknown)
                    };
                    let values: Vec<_> = (0..identity.count).map(&mut next).collect();
                    let (steps, mark) = (task.steps.len(), self.machine.path.mark());
                    let learned = self.learn_instance(task, identity, &values).is_some();
                    if !learned {
                        task.steps.truncate(steps);
                        self.machine.path.reset(mark);
                    }
                    learned
                })
            })
    }

    fn learn_instance(
        &mut self,
        task: &mut Task,
        identity: &Identity,
        values: &[TermId],
    ) -> Option<()> {
        let machine = &mut self.machine;
        let sides = identity.sides.map(|side| machine.terms.instantiate(side, 0, values));
        let mut is_met = false;
        let [small, large] = sides.map(|side| {
            let steps = task.steps.len();
            let Peek::Value(value) = machine.peek(side, 0, &mut task.steps) else { return None };
            is_met |= task.steps.len() == steps && !machine.terms.is_value(side);
            Some(machine.terms.poly(machine.terms.polynomial(value)))
        });
        let (small, large) = (small.filter(|_| is_met)?, large?);
        let difference = machine.operation(
            Operator::Sub,
            &machine.terms.polynomial(large),
            &Polynomial::default(),
        );
        if machine.has_result(difference, small)
            || machine.same(small, large).is_some()
            || identity.guard.is_some_and(|guard| !machine.holds(guard, values))
        {
            return None;
        }
        let (methods, [a, b]) = (std::mem::take(&mut self.methods), sides);
        let onwards = |this: &mut Search| {
            let cite = |this: &mut Search| this.cite(&identity.citation, values, sides);
            this.via(b, &cite, &|this| this.below(task, b, difference))
        };
        let proof = self.via(a, &|this| this.below(task, small, a), &onwards);
        self.methods = methods;
        self.have(task, small, difference, proof.ok()?);
        Some(())
    }
}
