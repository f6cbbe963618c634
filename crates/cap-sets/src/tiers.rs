//! Caches for what depends on a reach, which is rounded up so that nearby queries share it.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use crate::{ErrorKind, Result};

/// The largest reach, in bits, whose states fit a machine word.
pub(crate) const WORD_REACH: u64 = 61;

/// A short call pays only for the first.
const KEPT: [u64; 3] = [12, 32, WORD_REACH];

#[derive(Debug)]
pub(crate) struct Tiers<T> {
    kept: [OnceLock<Result<Arc<T>>>; KEPT.len()],
    /// The last larger one, with its bits.
    last: Mutex<Option<(u64, Arc<T>)>>,
}

impl<T> Default for Tiers<T> {
    fn default() -> Self {
        Self { kept: Default::default(), last: Mutex::default() }
    }
}

impl<T> Tiers<T> {
    /// The value for a reach of at least so many bits. `build` is told how many.
    pub(crate) fn get(&self, needed: u64, build: impl FnOnce(u64) -> Result<T>) -> Result<Arc<T>> {
        if let Some(tier) = KEPT.iter().position(|&bits| needed <= bits) {
            if let Some(kept) = self.kept[tier].get() {
                return kept.clone();
            }
            return match build(KEPT[tier]).map(Arc::new) {
                // Any other error would only be met again.
                Err(error) if error.kind() == ErrorKind::Cancelled => Err(error),
                built => self.kept[tier].get_or_init(|| built).clone(),
            };
        }
        let mut last = self.last.lock().unwrap_or_else(PoisonError::into_inner);
        match &*last {
            Some((bits, value)) if (needed..=2 * needed).contains(bits) => Ok(value.clone()),
            _ => {
                let bits = needed.next_multiple_of(32);
                Ok(last.insert((bits, Arc::new(build(bits)?))).1.clone())
            }
        }
    }
}
