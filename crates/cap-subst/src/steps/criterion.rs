//! The theorem of Baláži, Masáková and Pelantová on words of complexity 2n + 1 (arXiv:0709.2638).

use std::fmt;

use crate::{CutProjectSet, Letter, Orbit, Quadratic, Real, Result};

/// Whether a primitive substitution on A, B and C fixes a set's two-sided word, by the theorem of
/// Baláži, Masáková and Pelantová (arXiv:0709.2638).
///
/// Take the normal form, moved by the star of x₀ so that its window from c to c + ℓ holds 0, and
/// let e = −ε. For ℓ ∉ Z + Zε there is such a substitution exactly when e is a Sturm number, c and
/// ℓ lie in Q(ε), and both −c′ and (c + ℓ)′ lie between e′ and 1 − e′, ends included.
///
/// ```
/// use cap_subst::{Criterion, CutProjectSet, FailedCondition};
///
/// let verdict = |window: &str| {
///     Criterion::of(&CutProjectSet::with_default_eta("-1/tau".parse()?, window.parse()?)?)
/// };
/// assert_eq!(verdict("[0,9/10)")?, Criterion::Holds);
/// assert_eq!(verdict("[0,pi/4)")?, Criterion::Fails(FailedCondition::Field));
/// assert_eq!(verdict("[0,1)")?, Criterion::NotApplicable);
/// # Ok::<(), cap_subst::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Criterion {
    /// There is one.
    Holds,
    /// There is none, and this is the first condition that fails.
    Fails(FailedCondition),
    /// ℓ lies in Z + Zε, of which the theorem says nothing.
    NotApplicable,
}

/// A condition of the [`Criterion`] that a set fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FailedCondition {
    /// e is no Sturm number.
    SturmNumber,
    /// c or ℓ is not in Q(ε).
    Field,
    /// −c′ is not between e′ and 1 − e′.
    LeftEnd,
    /// (c + ℓ)′ is not between e′ and 1 − e′.
    RightEnd,
}

impl FailedCondition {
    /// A name for programs: `sturm_number`, `field`, `left_end` or `right_end`.
    pub fn name(self) -> &'static str {
        match self {
            Self::SturmNumber => "sturm_number",
            Self::Field => "field",
            Self::LeftEnd => "left_end",
            Self::RightEnd => "right_end",
        }
    }
}

/// The verdict as a sentence.
impl fmt::Display for Criterion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("The criterion of Baláži, Masáková and Pelantová ")?;
        match self {
            Self::Holds => f.write_str("holds, so a primitive substitution fixes the word"),
            Self::Fails(condition) => {
                write!(f, "fails, so no primitive substitution fixes the word: {condition}")
            }
            Self::NotApplicable => f.write_str("does not apply, as ℓ lies in Z + Zε"),
        }
    }
}

impl fmt::Display for FailedCondition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::SturmNumber => "in the normal form, −ε is no Sturm number",
            Self::Field => "an end of the window is not in Q(ε)",
            Self::LeftEnd => "in the normal form, −c′ is not between −ε′ and 1 + ε′",
            Self::RightEnd => "in the normal form, (c + ℓ)′ is not between −ε′ and 1 + ε′",
        })
    }
}

impl Criterion {
    /// The verdict for any set, in a few operations on its parameters.
    ///
    /// # Errors
    /// If the window is singular, or it is undecided whether a parameter lies in Z + Zε or is
    /// quadratic.
    pub fn of(set: &CutProjectSet) -> Result<Self> {
        Self::of_orbit(set.orbit()?)
    }

    pub(super) fn of_orbit(orbit: &Orbit) -> Result<Self> {
        let map = orbit.stepping_function();
        if map.connection()?.is_some() {
            return Ok(Self::NotApplicable);
        }
        let circle = map.shift(Letter::A) - map.shift(Letter::C);
        let scaled = |x: Real| (x / &circle)?.to_quadratic();
        let Some(e) = scaled(-map.shift(Letter::C))?.filter(Quadratic::is_sturm) else {
            return Ok(Self::Fails(FailedCondition::SturmNumber));
        };
        let in_field = |x: Real| scaled(x).map(|x| x.filter(|x| x.shares_field(&e)));
        let (Some(left_room), Some(right_room)) = (
            in_field(orbit.start() - map.window().left())?,
            in_field(map.window().right() - orbit.start())?,
        ) else {
            return Ok(Self::Fails(FailedCondition::Field));
        };
        let mut bounds = [e.conjugate(), Quadratic::from(1).checked_sub(&e.conjugate())?];
        bounds.sort();
        let is_between = |x: Quadratic| (&bounds[0]..=&bounds[1]).contains(&&x.conjugate());
        Ok(if !is_between(left_room) {
            Self::Fails(FailedCondition::LeftEnd)
        } else if !is_between(right_room) {
            Self::Fails(FailedCondition::RightEnd)
        } else {
            Self::Holds
        })
    }
}
