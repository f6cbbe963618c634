use num_bigint::{BigInt, BigUint};

/// An integer of any size: a primitive one, a [`BigInt`], or a reference to either.
///
/// Every index and count that may be huge is taken as one.
///
/// ```
/// use cap_arith::{BigInt, LatticePoint};
///
/// let far = BigInt::from(10).pow(30);
/// assert_eq!(LatticePoint::new(&far, -1).a(), &far);
/// ```
pub trait IntoInteger {
    /// The same integer.
    fn into_integer(self) -> BigInt;
}

impl<T: IntoInteger + Clone> IntoInteger for &T {
    #[inline]
    fn into_integer(self) -> BigInt {
        T::clone(self).into_integer()
    }
}

macro_rules! by_from {
    ($($type:ty),*) => {$(
        impl IntoInteger for $type {
            #[inline]
            fn into_integer(self) -> BigInt {
                self.into()
            }
        }
    )*};
}
by_from!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, BigInt, BigUint);
