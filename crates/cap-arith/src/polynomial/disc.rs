//! How many complex roots lie outside the unit circle, in integer arithmetic.

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::Polynomial;

impl Polynomial {
    /// Whether 1/z is a root with each root z.
    pub(crate) fn is_reciprocal(&self) -> bool {
        let pairs = || self.0.iter().zip(self.0.iter().rev());
        pairs().all(|(c, d)| c == d) || pairs().all(|(c, d)| *c == -d)
    }

    /// For an irreducible polynomial that is not reciprocal, and so has no root on the circle.
    ///
    /// z = (1 + w)/(1 − w) takes the outside of the circle to the right half-plane. There the
    /// theorem of Routh and Hurwitz counts the roots: with b₀wⁿ + b₁wⁿ⁻¹ + …, the Cauchy index of
    /// (b₁yⁿ⁻¹ − b₃yⁿ⁻³ + …)/(b₀yⁿ − b₂yⁿ⁻² + …) is n less twice their number.
    pub(crate) fn roots_outside_unit_circle(&self) -> usize {
        let degree = self.degree();
        let times_one_plus = |x: &mut Vec<BigInt>, slope: i32| {
            x.push(BigInt::zero());
            for k in (1..x.len()).rev() {
                x[k] = &x[k] + &x[k - 1] * slope;
            }
        };
        // Horner's rule for Σ aₖ(1 + w)ᵏ(1 − w)ⁿ⁻ᵏ.
        let mut mapped = vec![self.leading()];
        let mut denominator = vec![BigInt::from(1)];
        for coefficient in self.0[..degree].iter().rev() {
            times_one_plus(&mut mapped, 1);
            times_one_plus(&mut denominator, -1);
            mapped.iter_mut().zip(&denominator).for_each(|(c, d)| *c += coefficient * d);
        }
        let mut parts = [vec![BigInt::zero(); degree + 1], vec![BigInt::zero(); degree + 1]];
        for (power, coefficient) in mapped.into_iter().enumerate() {
            let place = degree - power;
            parts[place % 2][power] = if place % 4 < 2 { coefficient } else { -coefficient };
        }
        let [below, above] = parts.map(Self::new);
        let chain = below.remainder_sequence(above);
        let sign_changes = |is_positive: fn(&Self) -> bool| {
            chain.windows(2).filter(|pair| is_positive(&pair[0]) != is_positive(&pair[1])).count()
        };
        let at_left = sign_changes(|p| p.leading().is_positive() == (p.degree() % 2 == 0));
        let at_right = sign_changes(|p| p.leading().is_positive());
        (degree + at_right - at_left) / 2
    }
}
