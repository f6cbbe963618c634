//! The aperiodic generator of random numbers.

use cap_arith::Task;
use cap_words::rand_core::Rng;
use cap_words::{AperiodicRng, InfiniteWord};

use crate::bridge::prelude::*;

/// Random numbers with no period: one PCG generator for each letter, steered by the word of a set.
///
/// Output n comes from the generator that letter n names. Any stretch of outputs is computed from
/// its index alone, and equals that of `cutproj random`. It is not for cryptography.
///
/// >>> generator = cp.AperiodicGenerator(cp.CutProjectSet.preset("fibonacci"), seed=7)
/// >>> bool(generator.integers(10**30, 5)[4] == generator.integers(10**30 + 4, 1)[0])
/// True
#[pyclass(frozen, get_all, module = "cutproj")]
pub(crate) struct AperiodicGenerator {
    /// The set whose word steers it.
    set: CutProjectSet,
    /// What the generators of the letters are made from.
    seed: u64,
}

value!(AperiodicGenerator, |this, py| Recipe::new::<Self>(py, (this.set.clone(), this.seed)));

impl AperiodicGenerator {
    fn fill<T>(&self, start: BigInt, buffer: &mut [T], convert: fn(u64) -> T) -> Result<()> {
        let mut generator =
            AperiodicRng::seeded(&InfiniteWord::new(&self.set.0)?, self.seed, start)?;
        let task = Task::start("numbers", Some(buffer.len() as u64));
        for piece in buffer.chunks_mut(1 << 16) {
            piece.fill_with(|| convert(generator.next_u64()));
            task.advance(piece.len() as u64)?;
        }
        Ok(())
    }
}

#[pymethods]
impl AperiodicGenerator {
    #[new]
    #[pyo3(signature = (set, seed = None))]
    fn new(set: CutProjectSet, seed: Option<Integer>) -> Result<Self> {
        InfiniteWord::new(&set.0)?;
        let seed = seed.map_or(Ok(0), |seed| seed.0.try_into());
        Ok(Self {
            set,
            seed: seed.map_err(|_| Failure::bad_input("the seed must be from 0 to 2**64 - 1"))?,
        })
    }

    /// So many outputs from an index on, as a uint64 array, which is `out` if that is given.
    #[pyo3(signature = (start, count, *, out = None))]
    fn integers<'py>(
        &self,
        py: Python<'py>,
        start: Integer,
        count: Size,
        out: Option<Out<'py>>,
    ) -> Result<Array<'py, u64>> {
        filled(py, &[count.0], out, |buffer| self.fill(start.0, buffer, |bits| bits))
    }

    /// The same outputs as floats in [0, 1), each from the 53 highest bits of one.
    #[pyo3(signature = (start, count, *, out = None))]
    fn random<'py>(
        &self,
        py: Python<'py>,
        start: Integer,
        count: Size,
        out: Option<Out<'py>>,
    ) -> Result<Array<'py, f64>> {
        let fraction = |bits: u64| (bits >> 11) as f64 / (1_u64 << 53) as f64;
        filled(py, &[count.0], out, |buffer| self.fill(start.0, buffer, fraction))
    }

    fn __repr__(&self) -> String {
        format!("AperiodicGenerator({}, seed={})", self.set.__repr__(), self.seed)
    }
}
