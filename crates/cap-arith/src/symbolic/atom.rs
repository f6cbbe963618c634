//! The numbers that are not taken apart, and their enclosures.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive};

use super::{Fraction, Sum};
use crate::enclosure::Enclosure;
use crate::polynomial::{Polynomial, RealRoot};
use crate::rational;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Function {
    Ln,
    Exp,
    Cos,
    Sin,
    Atan,
    Asin,
    Acos,
}

/// Each variant gives the exponents that it may carry in a reduced term.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    /// An integer > 1 under a radical: in (0, 1).
    Integer(BigInt),
    /// Positive integers below the degree.
    Root(RealRoot),
    /// cos(π · angle), angle in (0, 1/2): positive integers, below the degree if it is known.
    Cosine(BigRational, Option<Polynomial>),
    /// A positive sum under a radical: in (0, 1).
    Surd(Sum),
    /// Any rational.
    Pi,
    /// Any rational.
    E,
    /// Any integer.
    Applied(Function, Fraction),
}

/// For each index n, the best enclosure so far of the n-th root, with its working precision.
type Cache = BTreeMap<BigInt, (u64, Enclosure)>;

struct Data {
    kind: Kind,
    depth: usize,
    size: u64,
    cache: Mutex<Cache>,
}

#[derive(Clone)]
pub(crate) struct Atom(Arc<Data>);

static PI: LazyLock<Atom> = LazyLock::new(|| Atom::new(Kind::Pi));
static E: LazyLock<Atom> = LazyLock::new(|| Atom::new(Kind::E));

impl Atom {
    pub(crate) fn new(kind: Kind) -> Self {
        let (depth, size) = match &kind {
            Kind::Integer(base) => (0, base.bits()),
            Kind::Root(root) => (0, root.polynomial().height() + 1),
            Kind::Cosine(angle, _) => (0, angle.denom().bits()),
            Kind::Pi | Kind::E => (0, 2),
            Kind::Surd(base) => (base.depth() + 1, base.size()),
            Kind::Applied(function, argument) => {
                // The argument of exp counts by its value, which is the bits of the result.
                let value = argument.enclose(64).filter(|_| *function == Function::Exp);
                let growth = value.map_or(0, |x| 1 << x.top().clamp(0, 30));
                (argument.depth() + 1, argument.size().saturating_add(growth))
            }
        };
        let cache = Mutex::default();
        Self(Arc::new(Data { kind, depth, size, cache }))
    }

    pub(crate) fn pi() -> Self {
        PI.clone()
    }

    pub(crate) fn e() -> Self {
        E.clone()
    }

    pub(crate) fn kind(&self) -> &Kind {
        &self.0.kind
    }

    /// The x for which the atom is f(x).
    pub(crate) fn argument_of(&self, function: Function) -> Option<&Fraction> {
        match self.kind() {
            Kind::Applied(found, argument) if *found == function => Some(argument),
            _ => None,
        }
    }

    /// How many radicals and functions are nested in it.
    pub(crate) fn depth(&self) -> usize {
        self.0.depth
    }

    /// Roughly the bits that a power of it takes to write down or to tell from 0.
    pub(crate) fn size(&self, exponent: &BigRational) -> u64 {
        let whole = exponent.to_integer().magnitude().to_u64().unwrap_or(u64::MAX);
        (self.0.size.saturating_mul(whole.max(1))).saturating_add(rational::bits(exponent))
    }

    /// A polynomial that the atom satisfies, by which its powers are reduced.
    pub(crate) fn modulus(&self) -> Option<&Polynomial> {
        match self.kind() {
            Kind::Root(root) => Some(root.polynomial()),
            Kind::Cosine(_, polynomial) => polynomial.as_ref(),
            _ => None,
        }
    }

    /// Whether it is positive and takes any rational exponent.
    pub(crate) fn takes_roots(&self) -> bool {
        matches!(self.kind(), Kind::Integer(_) | Kind::Pi | Kind::E)
    }

    /// Whether it takes negative exponents.
    pub(crate) fn is_invertible(&self) -> bool {
        self.takes_roots() || matches!(self.kind(), Kind::Applied(..))
    }

    pub(crate) fn is_algebraic(&self) -> bool {
        match self.kind() {
            Kind::Integer(_) | Kind::Root(_) | Kind::Cosine(..) => true,
            Kind::Surd(base) => base.atoms().all(Self::is_algebraic),
            Kind::Pi | Kind::E | Kind::Applied(..) => false,
        }
    }

    fn cache(&self) -> MutexGuard<'_, Cache> {
        self.0.cache.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// An enclosure of a power, or `None` if the working precision is too low to give one.
    pub(crate) fn enclose(&self, exponent: &BigRational, bits: u64) -> Option<Enclosure> {
        let bits = bits + exponent.numer().bits() - 1;
        self.enclose_root(exponent.denom(), bits)?.pow(exponent.numer(), bits)
    }

    fn enclose_root(&self, index: &BigInt, bits: u64) -> Option<Enclosure> {
        if let Some((cached_bits, cached)) = self.cache().get(index)
            && *cached_bits >= bits
        {
            return Some(cached.clone().rounded(bits));
        }
        // Some headroom, so that a slowly rising precision does not recompute each time.
        let bits = (bits + 16).next_multiple_of(64);
        let enclosure = if index.is_one() {
            self.evaluate(bits)?
        } else {
            self.enclose_root(&BigInt::one(), bits)?.root(index, bits)?
        };
        self.cache().insert(index.clone(), (bits, enclosure.clone()));
        Some(enclosure)
    }

    fn evaluate(&self, bits: u64) -> Option<Enclosure> {
        match self.kind() {
            Kind::Integer(base) => Some(Enclosure::exact(base.clone(), 0).rounded(bits)),
            Kind::Root(root) => Some(root.enclose(bits)),
            Kind::Cosine(angle, _) => {
                let pi = PI.enclose_root(&BigInt::one(), bits)?;
                pi.mul(&Enclosure::rational(angle, bits), bits).cos(bits)
            }
            Kind::Surd(base) => base.enclose(bits),
            Kind::Pi => Some(Enclosure::pi(bits)),
            Kind::E => Enclosure::one().exp(bits),
            Kind::Applied(function, argument) => {
                let argument = argument.enclose(bits)?;
                match function {
                    Function::Ln => argument.ln(bits),
                    Function::Exp => argument.exp(bits),
                    Function::Cos => argument.cos(bits),
                    Function::Sin => argument.sin(bits),
                    Function::Atan => argument.atan(bits),
                    Function::Asin => argument.asin(bits),
                    Function::Acos => argument.acos(bits),
                }
            }
        }
    }
}

impl Ord for Atom {
    fn cmp(&self, other: &Self) -> Ordering {
        if Arc::ptr_eq(&self.0, &other.0) {
            return Ordering::Equal;
        }
        self.kind().cmp(other.kind())
    }
}

impl PartialOrd for Atom {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Atom {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Atom {}
