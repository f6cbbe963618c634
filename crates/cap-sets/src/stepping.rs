//! The stepping function: an exchange of two or three intervals.

use std::sync::Arc;

use cap_arith::{BigInt, End, Interval, RationalSlope, Real, uninterrupted};

use crate::tiers::Tiers;
use crate::{Error, Letter, Orbit, Result};

/// The map f of a window that takes the star of each point to the star of its successor.
///
/// With δ₁ = d − Δ₁* and δ₂ = c − Δ₂*, it moves \[c, δ₁) by Δ₁*, \[δ₁, δ₂) by Δ₁* + Δ₂*, and
/// \[δ₂, d) by Δ₂*. For a window (c, d] each piece is closed on the right instead.
///
/// ```
/// use cap_sets::{Letter, Preset, Real};
///
/// let set = Preset::Paper.set();
/// let f = set.stepping_function()?;
/// let zero = Real::from(0);
/// assert_eq!(f.letter(&zero)?, Letter::A);
/// assert_eq!(f.apply(&zero)?, set.eps() + 1);
/// assert_eq!(f.apply_inverse(&zero)?, -set.eps());
/// # Ok::<(), cap_sets::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SteppingFunction(Arc<Data>);

#[derive(Debug)]
struct Data {
    window: Interval,
    shifts: [Real; 3],
    discontinuities: [Real; 2],
    is_rotation: bool,
    /// 1/(Δ₁* − Δ₂*).
    scale: Real,
    slopes: Tiers<RationalSlope>,
}

impl SteppingFunction {
    /// The exchange of a half-open window with the steps Δ₁* > 0 > Δ₂*. Their ratio may be
    /// rational, which makes every orbit periodic.
    ///
    /// # Errors
    /// Unless the window is half-open, and max(Δ₁*, −Δ₂*) < ℓ ≤ Δ₁* − Δ₂* for its length ℓ.
    pub fn new(window: Interval, star1: Real, star2: Real) -> Result<Self> {
        if !window.is_half_open() {
            return Err(Error::invalid(&window, "an interval exchange needs [c,d) or (c,d]"));
        }
        let discontinuities = [window.right() - &star1, window.left() - &star2];
        let middle = discontinuities[0].compare(&discontinuities[1])?;
        if middle.is_gt()
            || discontinuities[0].compare(window.left())?.is_le()
            || discontinuities[1].compare(window.right())?.is_ge()
        {
            let rule =
                "its length must exceed the size of each step, and not that of both together";
            return Err(Error::invalid(&window, rule));
        }
        Ok(Self(Arc::new(Data {
            window,
            scale: (&star1 - &star2).recip()?,
            shifts: [star1.clone(), &star1 + &star2, star2],
            discontinuities,
            is_rotation: middle.is_eq(),
            slopes: Tiers::default(),
        })))
    }

    /// The domain, which is half-open.
    pub fn window(&self) -> &Interval {
        &self.0.window
    }

    /// The points δ₁ ≤ δ₂ at which the pieces of A, B and C meet.
    pub fn discontinuities(&self) -> &[Real; 2] {
        &self.0.discontinuities
    }

    /// Whether δ₁ = δ₂, so that only two intervals are exchanged.
    pub fn is_rotation(&self) -> bool {
        self.0.is_rotation
    }

    /// The letters that occur: A and C, with B unless this is a rotation.
    pub fn alphabet(&self) -> &'static [Letter] {
        if self.is_rotation() { &[Letter::A, Letter::C] } else { &Letter::ALL }
    }

    /// What f adds on the piece of a letter.
    pub fn shift(&self, letter: Letter) -> &Real {
        &self.0.shifts[letter.index()]
    }

    /// The piece of the window where a letter starts, or `None` for B in a rotation.
    pub fn piece(&self, letter: Letter) -> Option<Interval> {
        let window = self.window();
        let [first, second] = self.discontinuities();
        let ends = [window.left(), first, second, window.right()];
        self.alphabet().contains(&letter).then(|| {
            let (left, right) = (ends[letter.index()], ends[letter.index() + 1]);
            uninterrupted(|| Interval::new(left, right, window.ends()))
                .expect("the constructor proved the order of these ends")
        })
    }

    /// The letter of the piece that holds y.
    ///
    /// # Errors
    /// If y is outside the window, or cannot be told from the end of a piece.
    pub fn letter(&self, y: &Real) -> Result<Letter> {
        Ok(Letter::ALL[self.cuts_passed(y, self.discontinuities())?])
    }

    /// The letter of the piece that holds f⁻¹(y): the gap before a point with the star y.
    ///
    /// # Errors
    /// If y is outside the window, or cannot be told from the end of a piece.
    pub fn previous_letter(&self, y: &Real) -> Result<Letter> {
        Ok(Letter::ALL[2 - self.cuts_passed(y, &self.inverse_discontinuities())?])
    }

    /// The discontinuities of f⁻¹: d + Δ₂* ≤ c + Δ₁*.
    pub fn inverse_discontinuities(&self) -> [Real; 2] {
        let window = self.window();
        [window.right() + self.shift(Letter::C), window.left() + self.shift(Letter::A)]
    }

    /// f(y): the star of the next point, after one with the star y.
    ///
    /// # Errors
    /// If y is outside the window, or cannot be told from the end of a piece.
    pub fn apply(&self, y: &Real) -> Result<Real> {
        Ok(y + self.shift(self.letter(y)?))
    }

    /// f⁻¹(y): the star of the point before one with the star y.
    ///
    /// # Errors
    /// If y is outside the window, or cannot be told from the end of a piece.
    pub fn apply_inverse(&self, y: &Real) -> Result<Real> {
        Ok(y - self.shift(self.previous_letter(y)?))
    }

    /// The orbit of any real y in the window, for fⁿ(y) and its letters at any n.
    ///
    /// # Errors
    /// If y is outside the window, or cannot be told from one of its ends.
    pub fn orbit(&self, y: Real) -> Result<Orbit> {
        self.check_inside(&y)?;
        Ok(Orbit::new(self.clone(), y))
    }

    pub(crate) fn is_closed_on_left(&self) -> bool {
        self.window().ends().0 == End::Closed
    }

    /// x as a fraction of the circle of length Δ₁* − Δ₂*, whose rotation f is induced from.
    pub(crate) fn turns(&self, x: &Real) -> Real {
        x * &self.0.scale
    }

    /// The angle of that rotation, for a reach of so many bits.
    pub(crate) fn slope(&self, bits: u64) -> Result<Arc<RationalSlope>> {
        self.0.slopes.get(bits, |bits| {
            let reach = (BigInt::ONE << bits) - 1;
            Ok(RationalSlope::new(&self.turns(self.shift(Letter::A)), &reach)?)
        })
    }

    /// iΔ₁* + jΔ₂*.
    pub(crate) fn displacement(&self, (i, j): (BigInt, BigInt)) -> Real {
        self.shift(Letter::A) * i + self.shift(Letter::C) * j
    }

    pub(crate) fn check_inside(&self, y: &Real) -> Result<()> {
        if self.window().contains(y)? {
            return Ok(());
        }
        let window = cap_arith::abbreviate(self.window());
        Err(Error::invalid(y, format!("it must lie in the window {window}")))
    }

    fn cuts_passed(&self, y: &Real, cuts: &[Real; 2]) -> Result<usize> {
        self.check_inside(y)?;
        let mut passed = 0;
        for cut in cuts {
            let side = y.compare(cut)?;
            passed += usize::from(side.is_gt() || (side.is_eq() && self.is_closed_on_left()));
        }
        Ok(passed)
    }
}
