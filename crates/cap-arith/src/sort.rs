//! Sorting by comparisons that can fail.

use crate::monitor::Task;
use crate::{Real, Result, memory};

/// Sorts items by a real key, stably. The standard sorts cannot take a comparison that fails.
///
/// # Errors
/// If two keys cannot be told apart. The items are then unchanged.
///
/// ```
/// use cap_arith::{Real, sort_by_real};
/// let mut numbers = vec![Real::pi(), Real::tau(), Real::e()];
/// sort_by_real(&mut numbers, |x| x)?;
/// assert_eq!(numbers, [Real::tau(), Real::e(), Real::pi()]);
/// # Ok::<(), cap_arith::Error>(())
/// ```
pub fn sort_by_real<T>(items: &mut Vec<T>, key: impl Fn(&T) -> &Real) -> Result<()> {
    let keys = memory::collect(items.iter().map(key))?;
    let order = sorted_places(&keys, 0, &Task::start("comparisons", None))?;
    let mut unsorted = memory::with_capacity(items.len())?;
    unsorted.extend(items.drain(..).map(Some));
    items.extend(order.into_iter().filter_map(|place| unsorted[place].take()));
    Ok(())
}

/// A merge sort of the places `first`, `first` + 1, … of the keys.
fn sorted_places(keys: &[&Real], first: usize, task: &Task) -> Result<Vec<usize>> {
    if keys.len() <= 1 {
        return Ok((first..first + keys.len()).collect());
    }
    let half = keys.len() / 2;
    let mut right = sorted_places(&keys[half..], first + half, task)?.into_iter().peekable();
    let mut merged = memory::with_capacity(keys.len())?;
    for place in sorted_places(&keys[..half], first, task)? {
        task.advance(1)?;
        while let Some(&other) = right.peek()
            && keys[other - first].compare(keys[place - first])?.is_lt()
        {
            merged.extend(right.next());
        }
        merged.push(place);
    }
    merged.extend(right);
    Ok(merged)
}
