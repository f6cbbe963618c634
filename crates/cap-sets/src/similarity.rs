//! Self-similarity: the γ > 1 with γΣ ⊂ Σ, and the nested sets that one of them gives.

use std::fmt;

use cap_arith::{End, Interval, LatticePoint, Quadratic, QuadraticOrder, Real};
use num_traits::One;

use crate::{CutProjectSet, Error, Result};

/// The condition of the paper's theorem `thmselfs` that a set fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NotSelfSimilar {
    /// ε is provably not quadratic.
    NotQuadratic,
    /// η is not the conjugate of ε.
    NotConjugate,
    /// 0 is not in the closure of the window.
    OriginOutside,
}

impl fmt::Display for NotSelfSimilar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotQuadratic => "eps is not quadratic",
            Self::NotConjugate => "eta is not the conjugate of eps",
            Self::OriginOutside => "0 is not in the closure of the window",
        })
    }
}

/// The factors of a self-similar set.
///
/// γ > 1 is one exactly if it multiplies Z + Zη into itself, and γ′ takes the stars of the set
/// into the window. So the factors are the points of another cut-and-project set. They need not
/// be units, and γ′ may be negative.
///
/// ```
/// let similarity = cap_sets::Preset::Paper.set().self_similarity()?.unwrap();
/// assert_eq!(similarity.least_factor()?.to_string(), "2+sqrt(2)");
/// assert_eq!(similarity.least_unit()?.to_string(), "3+2*sqrt(2)");
/// assert!(!similarity.is_factor(&"1+sqrt(2)".parse()?)?);
/// # Ok::<(), cap_sets::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SelfSimilarity {
    order: QuadraticOrder,
    factors: CutProjectSet,
}

impl CutProjectSet {
    /// The factors of the set, or a condition that it provably fails.
    ///
    /// # Errors
    /// Undecided if no condition is proved to fail and one is open, as for ε = π + e.
    pub fn self_similarity(&self) -> Result<Result<SelfSimilarity, NotSelfSimilar>> {
        let window = self.window();
        let (below, above) = (-window.left(), window.right().clone());
        let origin_is_outside =
            || -> Result<bool> { Ok(below.sign()?.is_lt() || above.sign()?.is_lt()) };
        let eps = match self.eps().to_quadratic() {
            Ok(Some(eps)) => eps,
            Ok(None) => return Ok(Err(NotSelfSimilar::NotQuadratic)),
            // Another condition can still settle it.
            Err(_) if self.eta().to_quadratic() == Ok(None) => {
                return Ok(Err(NotSelfSimilar::NotConjugate));
            }
            Err(_) if origin_is_outside()? => return Ok(Err(NotSelfSimilar::OriginOutside)),
            Err(undecided) => return Err(undecided.into()),
        };
        if self.eta().compare(&eps.conjugate().into())?.is_ne() {
            return Ok(Err(NotSelfSimilar::NotConjugate));
        }
        if origin_is_outside()? {
            return Ok(Err(NotSelfSimilar::OriginOutside));
        }
        // A negative γ′ can at most take the far end onto the near one. That fails only if the
        // far end is a star of the set, and the near one is open.
        let (near, far, ends) = if below.compare(&above)?.is_lt() {
            (below, above, window.ends())
        } else {
            (above, below, (window.ends().1, window.ends().0))
        };
        let order = QuadraticOrder::multipliers_of(&eps)?;
        let lowest = -(near / &far)?;
        // The kind of the end matters only to a γ′ that is compared with it and found equal, and
        // an end that is merely presumed not to be quadratic leaves that comparison undecided.
        let escapes = ends == (End::Open, End::Closed)
            && lowest.presumed_quadratic()?.is_some_and(|x| order.contains(&x))
            && self.internal_module().point_of(&far)?.is_some();
        let ends = if escapes { (End::Open, End::Closed) } else { (End::Closed, End::Open) };
        let generator = order.generator();
        let factors = Self::new(
            generator.conjugate().into(),
            generator.into(),
            Interval::new(lowest, 1, ends)?,
        )?;
        Ok(Ok(SelfSimilarity { order, factors }))
    }

    /// The nested sets Λ/θʲ for the least factor θ of this set Λ.
    ///
    /// # Errors
    /// If the set is not self-similar.
    pub fn least_nesting(&self) -> Result<Nesting> {
        let similarity =
            self.self_similarity()?.map_err(|reason| Error::NotSelfSimilar { reason })?;
        Ok(Nesting { set: self.clone(), theta: similarity.least_factor()? })
    }

    /// The nested sets Λ/θʲ for a factor θ of this set Λ.
    ///
    /// # Errors
    /// If the set is not self-similar, or θ is none of its factors.
    pub fn nesting(&self, theta: &Real) -> Result<Nesting> {
        let similarity =
            self.self_similarity()?.map_err(|reason| Error::NotSelfSimilar { reason })?;
        if !similarity.is_factor(theta)? {
            let least = cap_arith::abbreviate(&similarity.least_factor()?);
            return Err(Error::invalid(
                theta,
                format!("it is no factor of the set; the least is {least}"),
            ));
        }
        Ok(Nesting { set: self.clone(), theta: theta.try_into()? })
    }
}

impl SelfSimilarity {
    /// The set whose points above 1 are the factors.
    pub fn factor_set(&self) -> &CutProjectSet {
        &self.factors
    }

    /// Whether γ > 1 and γΣ ⊂ Σ.
    ///
    /// # Errors
    /// If it is undecided whether γ is quadratic, or whether γ′ is at an end of its range.
    pub fn is_factor(&self, gamma: &Real) -> Result<bool> {
        match gamma.to_quadratic()? {
            Some(gamma) if gamma > 1.into() && self.order.contains(&gamma) => {
                Ok(self.factors.window().contains(&gamma.conjugate().into())?)
            }
            _ => Ok(false),
        }
    }

    /// All the factors, in increasing order and without end.
    ///
    /// # Errors
    /// If a comparison is undecided.
    pub fn factors(&self) -> Result<impl Iterator<Item = Quadratic> + use<>> {
        let set = self.factors.clone();
        let points = set.points_from(set.first_index(&Real::one(), End::Open)?)?;
        Ok(points.map(move |point| Quadratic::try_from(set.value(&point)).expect("η is quadratic")))
    }

    /// The least γ > 1 with γΣ ⊂ Σ. It need not be a unit.
    ///
    /// # Errors
    /// If it is past a [limit](crate::limits), or a comparison is undecided.
    pub fn least_factor(&self) -> Result<Quadratic> {
        let point = self.factors.point(self.factors.first_index(&Real::one(), End::Open)?)?;
        Ok(self.factors.value(&point).try_into()?)
    }

    /// The least factor that is a unit: the fundamental unit of the multiplier ring, or its square.
    ///
    /// # Errors
    /// If the unit is past a [limit](cap_arith::limits).
    pub fn least_unit(&self) -> Result<Quadratic> {
        let unit = self.order.fundamental_unit()?;
        Ok(if self.is_factor(&Real::from(&unit))? { unit } else { unit.checked_mul(&unit)? })
    }
}

/// The sets … ⊂ Λ ⊂ Λ/θ ⊂ Λ/θ² ⊂ … of a self-similar set Λ, and the details between them.
///
/// ```
/// let nesting = cap_sets::Preset::Fibonacci.set().nesting(&"tau^2".parse()?)?;
/// let range = "[0,3)".parse()?;
/// assert_eq!(nesting.level(0, &range)?.count(), 2);
/// assert_eq!(nesting.level(1, &range)?.count(), 4);
/// assert_eq!(nesting.details(0, &range)?.map(|x| x.to_string()).collect::<Vec<_>>(), ["1", "2"]);
/// # Ok::<(), cap_sets::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Nesting {
    set: CutProjectSet,
    theta: Quadratic,
}

impl Nesting {
    /// The set Λ, which is level 0.
    pub fn set(&self) -> &CutProjectSet {
        &self.set
    }

    /// The factor θ between one level and the next.
    pub fn theta(&self) -> &Quadratic {
        &self.theta
    }

    /// The lattice point θx, which is in the set if x is.
    ///
    /// # Errors
    /// None, as a set with a nesting has quadratic slopes.
    pub fn inflate(&self, point: &LatticePoint) -> Result<LatticePoint> {
        let image = self.set.physical_module().point_of(&(self.set.value(point) * &self.theta))?;
        Ok(image.expect("a factor multiplies Z + Zη into itself"))
    }

    /// x/θ, if that is a point of Λ. Otherwise x is not in θΛ.
    ///
    /// # Errors
    /// If its star cannot be told from an end of the window.
    pub fn deflate(&self, point: &LatticePoint) -> Result<Option<LatticePoint>> {
        match self.set.physical_module().point_of(&(self.set.value(point) / &self.theta)?)? {
            Some(source) if self.set.contains(&source)? => Ok(Some(source)),
            _ => Ok(None),
        }
    }

    /// The points of Λ/θʲ in a range, from left to right.
    ///
    /// # Errors
    /// If the range holds 2⁵⁹ points or more, θʲ is past a [limit](cap_arith::limits), or an end cannot
    /// be told from a point.
    pub fn level(&self, j: i64, range: &Interval) -> Result<impl Iterator<Item = Real> + use<>> {
        let (set, scale) = (self.set.clone(), Real::from(self.theta.pow(j)?));
        let (points, shrink) = (set.points_in(&range.scaled(&scale)?)?, scale.recip()?);
        Ok(points.map(move |point| set.value(&point) * &shrink))
    }

    /// The points of Λ/θʲ⁺¹ that Λ/θʲ lacks, in a range, from left to right.
    ///
    /// # Errors
    /// If the range holds 2⁵⁹ points or more, θʲ is past a [limit](cap_arith::limits), or an end cannot
    /// be told from a point.
    pub fn details(&self, j: i64, range: &Interval) -> Result<impl Iterator<Item = Real> + use<>> {
        let mut coarse = self.level(j, range)?.peekable();
        Ok(self.level(j.saturating_add(1), range)?.filter(move |x| coarse.next_if_eq(x).is_none()))
    }
}
