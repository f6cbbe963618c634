//! What an expression evaluates to: a number, or inside `root(…)` a polynomial in x.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

use crate::limits::{MAX_BITS, MAX_DEGREE, MAX_POLYNOMIAL_BITS};
use crate::{Error, Real, Result, rational};

#[derive(Clone)]
pub(super) enum Value {
    Number(Real),
    /// Coefficients from the constant term up.
    Polynomial(Vec<BigRational>),
}

fn not_a_polynomial() -> Error {
    let rule = "root needs a polynomial in x with rational coefficients, such as x^3-x-1";
    Error::domain(&"this expression", rule)
}

impl Value {
    pub(super) fn x() -> Self {
        Self::Polynomial(vec![BigRational::zero(), BigRational::one()])
    }

    /// The exact value of a decimal, if it is well formed.
    pub(super) fn decimal(text: &str) -> Option<Result<Real>> {
        let text = text.replace('_', "").replace('−', "-");
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((&text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        if (whole.len() + fraction.len()) as f64 > MAX_BITS as f64 * std::f64::consts::LOG10_2 {
            return Some(Err(Error::too_many_bits()));
        }
        let digits: BigInt = format!("{whole}{fraction}").parse().ok()?;
        let exponent = exponent.parse::<i32>().map_or(i64::MAX, i64::from) - fraction.len() as i64;
        Some(Real::from(10).powi(exponent).map(|scale| scale * digits))
    }

    pub(super) fn into_number(self) -> Result<Real> {
        match self {
            Self::Number(x) => Ok(x),
            Self::Polynomial(_) => Err(not_a_polynomial()),
        }
    }

    pub(super) fn into_coefficients(self) -> Result<Vec<BigRational>> {
        match self {
            Self::Number(x) => Ok(vec![x.to_rational()?.ok_or_else(not_a_polynomial)?]),
            Self::Polynomial(coefficients) => Ok(coefficients),
        }
    }

    /// Roughly the work of one operation on it.
    pub(super) fn weight(&self) -> u64 {
        match self {
            Self::Number(x) => (x.size() + 64).saturating_mul(x.terms() as u64),
            Self::Polynomial(p) => p.iter().map(|c| rational::bits(c) + 1024).sum(),
        }
    }

    pub(super) fn neg(self) -> Self {
        match self {
            Self::Number(x) => Self::Number(-x),
            Self::Polynomial(p) => Self::Polynomial(p.into_iter().map(|c| -c).collect()),
        }
    }

    pub(super) fn add(self, other: Self) -> Result<Self> {
        if let (Self::Number(x), Self::Number(y)) = (&self, &other) {
            return (x + y).within_limits().map(Self::Number);
        }
        let (mut sum, other) = (self.into_coefficients()?, other.into_coefficients()?);
        sum.resize(sum.len().max(other.len()), BigRational::zero());
        (sum.iter_mut().zip(&other)).for_each(|(c, d)| *c = rational::add(c, d));
        Ok(Self::Polynomial(sum))
    }

    pub(super) fn mul(self, other: Self) -> Result<Self> {
        if let (Self::Number(x), Self::Number(y)) = (&self, &other) {
            return x.limited_product(y).map(Self::Number);
        }
        let (p, q) = (self.into_coefficients()?, other.into_coefficients()?);
        if p.len() + q.len() - 2 > MAX_DEGREE {
            return Err(Error::degree_too_high());
        }
        if p.iter().chain(&q).any(|c| rational::bits(c) > MAX_POLYNOMIAL_BITS) {
            let what = "the bits in a coefficient";
            return Err(Error::limit(what, MAX_POLYNOMIAL_BITS, "use smaller coefficients"));
        }
        let mut product = vec![BigRational::zero(); p.len() + q.len() - 1];
        for (i, c) in p.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            for (entry, d) in product[i..].iter_mut().zip(&q) {
                *entry = rational::add(entry, &rational::mul(c, d));
            }
        }
        Ok(Self::Polynomial(product))
    }

    pub(super) fn div(self, divisor: Self) -> Result<Self> {
        let divisor = divisor.into_number()?;
        self.mul(Self::Number(divisor.recip()?.within_limits()?))
    }

    pub(super) fn pow(self, exponent: Self) -> Result<Self> {
        let exponent = exponent.into_number()?;
        if let Self::Number(base) = &self {
            return base.pow(&exponent)?.within_limits().map(Self::Number);
        }
        let count = (exponent.to_rational()?)
            .filter(|n| n.is_integer() && *n >= BigRational::zero())
            .ok_or_else(not_a_polynomial)?;
        let count = count.numer().to_usize().filter(|&n| n <= MAX_DEGREE);
        let count = count.ok_or_else(Error::degree_too_high)?;
        (0..count).try_fold(Self::Number(Real::one()), |power, _| power.mul(self.clone()))
    }
}
