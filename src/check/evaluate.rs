//! The checker's own evaluator, for results that are values.

use std::rc::Rc;

use super::error::{Budget, Flaw};
use crate::certificate::Observation;
use crate::limits::CHECKER_CELLS;
use crate::syntax::{Kind, Name, Number, Operator, Term};

#[derive(Clone)]
enum Value<'t> {
    Number(Number),
    Function(Name, &'t Term, Env<'t>),
}

type Env<'t> = Option<Rc<Binding<'t>>>;

struct Binding<'t> {
    name: Name,
    value: Value<'t>,
    rest: Env<'t>,
    /// Shared by all bindings, so that its count is theirs.
    _census: Rc<()>,
}

enum Task<'t> {
    Evaluate(&'t Term, Env<'t>),
    Call,
    Operate(Operator),
    Choose(&'t Term, &'t Term, Env<'t>),
}

/// What is seen of the value that a closed term reaches within `steps` steps, if it reaches one.
pub(super) fn observe(
    term: &Term,
    mut steps: u64,
    budget: &mut Budget,
) -> Result<Option<Observation>, Flaw> {
    let census = Rc::new(());
    let mut tasks = vec![Task::Evaluate(term, None)];
    let mut values = Vec::new();
    while let Some(task) = tasks.pop() {
        if let Task::Evaluate(term, env) = task {
            expand(term, env, &mut tasks, &mut values);
            continue;
        }
        let Some(left) = steps.checked_sub(1) else {
            return Ok(None);
        };
        steps = left;
        budget.spend(1)?;
        if tasks.len() + values.len() + Rc::strong_count(&census) > CHECKER_CELLS {
            return Err(Flaw::TooLarge("memory"));
        }
        match (task, values.pop()) {
            (Task::Call, Some(value)) => {
                let Some(Value::Function(name, body, rest)) = values.pop() else {
                    return Ok(None);
                };
                let binding = Binding { name, value, rest, _census: census.clone() };
                tasks.push(Task::Evaluate(body, Some(Rc::new(binding))));
            }
            (Task::Operate(op), Some(Value::Number(b))) => {
                let Some(Value::Number(a)) = values.pop() else {
                    return Ok(None);
                };
                values.push(Value::Number(budget.apply(op, &a, &b)?));
            }
            (Task::Choose(yes, no, env), Some(Value::Number(n))) => {
                tasks.push(Task::Evaluate(if n.is_zero() { no } else { yes }, env));
            }
            _ => return Ok(None),
        }
    }
    Ok(values.pop().map(|value| match value {
        Value::Number(n) => Observation::Number(n),
        Value::Function(..) => Observation::Function,
    }))
}

/// Goes down the left of a term to a value, leaving tasks for the rest.
fn expand<'t>(
    mut term: &'t Term,
    env: Env<'t>,
    tasks: &mut Vec<Task<'t>>,
    values: &mut Vec<Value<'t>>,
) {
    loop {
        term = match term.kind() {
            Kind::Nat(n) => return values.push(Value::Number(n.clone())),
            Kind::Lam(x, body) => return values.push(Value::Function(*x, body, env)),
            Kind::Var(x) => {
                let mut bindings = std::iter::successors(env.as_deref(), |b| b.rest.as_deref());
                let binding = bindings.find(|b| b.name == *x).expect("the term is closed");
                return values.push(binding.value.clone());
            }
            Kind::Def(_, body) => body,
            Kind::App(function, argument) => {
                tasks.extend([Task::Call, Task::Evaluate(argument, env.clone())]);
                function
            }
            Kind::Prim(op, left, right) => {
                tasks.extend([Task::Operate(*op), Task::Evaluate(right, env.clone())]);
                left
            }
            Kind::If(condition, yes, no) => {
                tasks.push(Task::Choose(yes, no, env.clone()));
                condition
            }
        }
    }
}

impl<'t> Binding<'t> {
    /// Lets go of the bindings that this one holds, and returns those that nothing else does.
    fn orphans(&mut self) -> impl Iterator<Item = Binding<'t>> + use<'t> {
        let captured =
            if let Value::Function(.., env) = &mut self.value { env.take() } else { None };
        [self.rest.take(), captured].into_iter().flatten().filter_map(Rc::into_inner)
    }
}

/// A chain of environments can be millions long, so it is taken apart in a loop.
impl Drop for Binding<'_> {
    fn drop(&mut self) {
        let mut pending: Vec<Binding> = self.orphans().collect();
        while let Some(mut binding) = pending.pop() {
            pending.extend(binding.orphans());
        }
    }
}
