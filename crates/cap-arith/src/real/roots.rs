//! Real roots of polynomials.

use std::cmp::Ordering;

use num_bigint::BigInt;

use super::Real;
use crate::limits::{MAX_DEGREE, MAX_POLYNOMIAL_BITS};
use crate::polynomial::{Polynomial, RealRoot};
use crate::symbolic::{Atom, Kind};
use crate::{Error, Result, abbreviate};

impl Real {
    /// The distinct real roots of a polynomial, in increasing order. Its coefficients start
    /// from the constant term, and it need not be irreducible.
    ///
    /// # Errors
    /// If the polynomial is constant, or past a [limit](crate::limits).
    ///
    /// ```
    /// let roots = cap_arith::Real::polynomial_roots(&[-1, -2, 0, 1].map(Into::into))?; // x³ − 2x − 1
    /// assert_eq!(format!("{roots:?}"), "[-1, (1-sqrt(5))/2, (1+sqrt(5))/2]");
    /// # Ok::<(), cap_arith::Error>(())
    /// ```
    pub fn polynomial_roots(coefficients: &[BigInt]) -> Result<Vec<Self>> {
        Ok(Self::unsimplified_roots(coefficients)?.into_iter().map(Self::simplified).collect())
    }

    fn unsimplified_roots(coefficients: &[BigInt]) -> Result<Vec<Self>> {
        let polynomial = Polynomial::new(coefficients.to_vec());
        let degree = polynomial.degree();
        if degree == 0 {
            return Err(Error::domain(&polynomial, "a root needs a polynomial that holds x"));
        }
        if degree > MAX_DEGREE {
            return Err(Error::degree_too_high());
        }
        if degree as u64 * polynomial.height() > MAX_POLYNOMIAL_BITS {
            let what = "the polynomial's degree times the bits of its largest coefficient";
            return Err(Error::limit(what, MAX_POLYNOMIAL_BITS, "use smaller coefficients"));
        }
        let roots = RealRoot::all(&polynomial)?.into_iter();
        Ok(roots.map(|root| Self::atom(Atom::new(Kind::Root(root)), None)).collect())
    }

    /// The real root of a polynomial that is nearest to a number. Its coefficients start from
    /// the constant term, and it need not be irreducible.
    ///
    /// # Errors
    /// If there is no real root, two are equally near, or the polynomial is past a
    /// [limit](crate::limits).
    pub fn polynomial_root(coefficients: &[BigInt], near: &Self) -> Result<Self> {
        let mut roots = Self::unsimplified_roots(coefficients)?.into_iter();
        let mut nearest = roots.next().ok_or_else(|| {
            let polynomial = Polynomial::new(coefficients.to_vec());
            Error::domain(&polynomial, "it has no real root; check its signs")
        })?;
        for next in roots {
            match (near * 2).compare(&(&nearest + &next))? {
                Ordering::Less => break,
                Ordering::Greater => nearest = next,
                Ordering::Equal => {
                    let [low, high] = [nearest, next].map(|root| abbreviate(&root.simplified()));
                    let rule = format!(
                        "it is equally near the roots {low} and {high}; move it towards one"
                    );
                    return Err(Error::domain(near, rule));
                }
            }
        }
        Ok(nearest.simplified())
    }
}
