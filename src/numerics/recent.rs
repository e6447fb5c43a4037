//! The few values that were used last, so that they need not be made again.

use crate::Result;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// The one used last comes last.
pub struct Recent<K, V>(Mutex<Vec<(K, Arc<V>)>>);

impl<K, V> Default for Recent<K, V> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<K: PartialEq, V> Recent<K, V> {
    fn held(&self) -> MutexGuard<'_, Vec<(K, Arc<V>)>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The value of `key`, which is then one of at `most` so many. With 0, it is made and not kept.
    pub fn get(&self, key: K, most: usize, make: impl FnOnce() -> Result<Arc<V>>) -> Result<Arc<V>> {
        if most == 0 {
            return make();
        }
        let mut held = self.held();
        let known = held.extract_if(.., |(other, _)| *other == key).next();
        // Old values are freed before a new one is made.
        let surplus = (held.len() + 1).saturating_sub(most);
        held.drain(..surplus);
        drop(held);
        let value = known.map_or_else(make, |(_, value)| Ok(value))?;
        self.held().push((key, value.clone()));
        Ok(value)
    }

    pub fn clear(&self) {
        self.held().clear();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_value_that_has_gone_unused_longest_is_made_again() {
        let (recent, mut made) = (Recent::default(), Vec::new());
        for key in [1, 2, 1, 3, 1, 2] {
            let make = || {
                made.push(key);
                Ok(Arc::new(10 * key))
            };
            assert_eq!(*recent.get(key, 2, make).unwrap(), 10 * key);
        }
        assert_eq!(made, [1, 2, 3, 2]);
    }
}
