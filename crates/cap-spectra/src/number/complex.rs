use super::{Float, Number};

/// A complex number. Its operations combine a few real ones, which costs three bits of precision.
#[derive(Clone, Debug)]
pub(crate) struct Complex<N> {
    pub(crate) real: N,
    pub(crate) imaginary: N,
}

impl<N: Float> From<&N> for Complex<N> {
    fn from(real: &N) -> Self {
        Self { real: real.clone(), imaginary: real.constant(0.0) }
    }
}

impl<N: Float> Number for Complex<N> {
    fn plus(&self, other: &Self) -> Self {
        Self { real: self.real.plus(&other.real), imaginary: self.imaginary.plus(&other.imaginary) }
    }

    fn negated(&self) -> Self {
        Self { real: self.real.negated(), imaginary: self.imaginary.negated() }
    }

    fn times(&self, other: &Self) -> Self {
        Self {
            real: self.real.times(&other.real).minus(&self.imaginary.times(&other.imaginary)),
            imaginary: self.real.times(&other.imaginary).plus(&self.imaginary.times(&other.real)),
        }
    }

    fn reciprocal(&self) -> Self {
        let squared_size = self.real.times(&self.real).plus(&self.imaginary.times(&self.imaginary));
        let factor = squared_size.reciprocal();
        Self { real: self.real.times(&factor), imaginary: self.imaginary.times(&factor).negated() }
    }

    fn exponent(&self) -> i64 {
        self.real.exponent().max(self.imaginary.exponent()) + 1
    }

    fn flushed(self) -> Self {
        Self { real: self.real.flushed(), imaginary: self.imaginary.flushed() }
    }

    fn precision(&self) -> u32 {
        self.real.precision() - 3
    }
}
