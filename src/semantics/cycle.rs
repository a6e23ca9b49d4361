//! Noticing that a run has come back to an earlier state.
//!
//! A run cannot end if a call begins while an equal call is still under way, whatever context has
//! grown in between. As in Brent's method, one call is remembered and replaced at ever longer
//! intervals. It is also replaced when it returns, so it settles on one that never does.

use super::Limit;
use super::heap::{Heap, Value};

#[derive(Clone, Copy)]
pub(super) struct Call {
    pub closure: u32,
    pub argument: Value,
    /// The steps taken before it.
    pub steps: u64,
    /// The height of the stack that waits for it.
    pub height: usize,
}

#[derive(Default)]
pub(super) struct Watch {
    pending: Option<Call>,
    deadline: u64,
}

impl Watch {
    pub fn stack_fell_to(&mut self, height: usize) {
        self.pending.take_if(|call| height < call.height);
    }

    /// If `call` repeats the remembered one, the steps that were taken before that.
    #[inline]
    pub fn call(&mut self, heap: &mut Heap, call: Call) -> Result<Option<u64>, Limit> {
        match self.pending {
            Some(old) if old.steps < call.steps && repeats(heap, old, call)? => {
                return Ok(Some(old.steps));
            }
            Some(_) if call.steps < self.deadline => {}
            Some(_) => (self.pending, self.deadline) = (Some(call), 2 * call.steps + 1),
            None => self.pending = Some(call),
        }
        Ok(None)
    }
}

fn repeats(heap: &mut Heap, old: Call, new: Call) -> Result<bool, Limit> {
    let lambda = |call: Call| heap.closure(call.closure).0.fingerprint();
    if lambda(old) != lambda(new) {
        return Ok(false);
    }
    let pairs =
        [(old.argument, new.argument), (Value::Closure(old.closure), Value::Closure(new.closure))];
    if pairs.iter().any(|(a, b)| a != b && heap.hash(*a) != heap.hash(*b)) {
        return Ok(false);
    }
    for (a, b) in pairs.into_iter().filter(|(a, b)| a != b) {
        if heap.read_back(a)? != heap.read_back(b)? {
            return Ok(false);
        }
    }
    Ok(true)
}
