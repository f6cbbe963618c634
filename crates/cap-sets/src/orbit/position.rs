//! Where a given point stands in an orbit.

use cap_arith::{BigInt, Real};

use super::Orbit;
use crate::{Error, Letter, Result};

impl Orbit {
    /// The n with fⁿ(y) = z, or `None` if z is on another orbit, in O(log |n|) integer
    /// operations. By the paper's `eq:xy` there is one exactly if z − y ∈ Z + Zε, and never two.
    ///
    /// # Errors
    /// If z is outside the window, the orbit is periodic, n is past the
    /// [limit](crate::limits::MAX_INDEX_BITS), or it is undecided whether z − y ∈ Z + Zε.
    ///
    /// ```
    /// let set = cap_sets::Preset::Paper.set();
    /// let orbit = set.orbit()?;
    /// assert_eq!(orbit.index_of(&(set.eps() * 7 + 5))?, Some(6.into()));
    /// assert_eq!(orbit.index_of(&"1/3".parse()?)?, None);
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn index_of(&self, z: &Real) -> Result<Option<BigInt>> {
        let map = self.stepping_function();
        map.check_inside(z)?;
        let angle = map.turns(map.shift(Letter::A));
        if matches!(angle.to_rational(), Ok(Some(_))) {
            let rule = "a periodic orbit has no one index for a point; use first_entry";
            return Err(Error::invalid(z, rule));
        }
        // The orbit is the part of a rotation's orbit that lies in the window.
        match map.turns(&(z - self.start())).coordinates_in(&angle)? {
            Some((laps, rotations)) if laps.is_integer() && rotations.is_integer() => {
                self.index_at(&rotations.to_integer()).map(Some)
            }
            _ => Ok(None),
        }
    }
}
