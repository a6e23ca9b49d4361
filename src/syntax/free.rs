//! Sets of free variables, cheap enough to keep one in every node of a term.

use std::sync::Arc;

use rpds::RedBlackTreeSetSync;

use super::Name;

/// The first 64 names are bits. The rest are in a persistent set that a node shares with its
/// children, so that ten thousand nested binders do not cost quadratic space.
#[derive(Clone, Default)]
pub(super) struct FreeSet {
    low: u64,
    high: Option<Arc<RedBlackTreeSetSync<u32>>>,
}

impl FreeSet {
    pub fn single(name: Name) -> FreeSet {
        match 1u64.checked_shl(name.0) {
            Some(low) => FreeSet { low, high: None },
            None => FreeSet {
                low: 0,
                high: Some(Arc::new(RedBlackTreeSetSync::new_sync().insert(name.0))),
            },
        }
    }

    pub fn is_empty(&self) -> bool {
        self.low == 0 && self.high.is_none()
    }

    pub fn contains(&self, name: Name) -> bool {
        match 1u64.checked_shl(name.0) {
            Some(bit) => self.low & bit != 0,
            None => self.high.as_ref().is_some_and(|set| set.contains(&name.0)),
        }
    }

    pub fn without(&self, name: Name) -> FreeSet {
        let mut rest = self.clone();
        match (1u64.checked_shl(name.0), &self.high) {
            (Some(bit), _) => rest.low &= !bit,
            (None, Some(set)) if set.contains(&name.0) => {
                rest.high = (set.size() > 1).then(|| Arc::new(set.remove(&name.0)));
            }
            (None, _) => {}
        }
        rest
    }

    pub fn union(&self, other: &FreeSet) -> FreeSet {
        let high = match (&self.high, &other.high) {
            (Some(a), Some(b)) if !Arc::ptr_eq(a, b) => {
                let (small, large) = if a.size() < b.size() { (a, b) } else { (b, a) };
                let mut all = large.clone();
                for index in small.iter().filter(|index| !large.contains(*index)) {
                    Arc::make_mut(&mut all).insert_mut(*index);
                }
                Some(all)
            }
            (a, b) => a.as_ref().or(b.as_ref()).cloned(),
        };
        FreeSet { low: self.low | other.low, high }
    }

    pub fn iter(&self) -> impl Iterator<Item = Name> + '_ {
        let low = (0..u64::BITS - self.low.leading_zeros()).filter(|bit| self.low >> bit & 1 == 1);
        low.chain(self.high.iter().flat_map(|set| set.iter().copied())).map(Name)
    }
}
