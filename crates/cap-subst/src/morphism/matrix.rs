//! The matrix of a morphism, which counts the letters of its images.

use cap_words::BigInt;
use cap_words::sets::arith::memory;

use super::{Morphism, Symbol};
use crate::limits::MAX_MATRIX_SIZE;
use crate::{Error, Result};

/// A square matrix of counts.
pub(crate) struct Sparse {
    /// The column and the value of each row's nonzero entries.
    pub(crate) rows: Vec<Vec<(usize, u64)>>,
}

impl Sparse {
    pub(crate) fn size(&self) -> usize {
        self.rows.len()
    }

    pub(crate) fn transposed(&self) -> Self {
        let mut rows = vec![Vec::new(); self.size()];
        for (row, entries) in self.rows.iter().enumerate() {
            for &(column, count) in entries {
                rows[column].push((row, count));
            }
        }
        Self { rows }
    }

    /// The product with a column. It takes the lengths of the φᵏ(a) to those of the φᵏ⁺¹(a).
    pub(crate) fn times(&self, vector: &[BigInt]) -> Vec<BigInt> {
        let product = |row: &Vec<(usize, u64)>| {
            row.iter().map(|&(column, count)| &vector[column] * count).sum()
        };
        self.rows.iter().map(product).collect()
    }
}

impl Morphism {
    /// The matrix whose row i counts each letter in φ(i). SageMath uses the transpose.
    ///
    /// # Errors
    /// If the alphabet exceeds [`MAX_MATRIX_SIZE`].
    ///
    /// ```
    /// let phi: cap_subst::Morphism = "a->abbb, b->a".parse()?;
    /// assert_eq!(phi.matrix()?, [[1, 3], [1, 0]]);
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn matrix(&self) -> Result<Vec<Vec<u64>>> {
        let size = self.images.len();
        if size > MAX_MATRIX_SIZE {
            let advice = "count the letters of the images";
            return Err(Error::limit("the rows of a matrix", MAX_MATRIX_SIZE, advice));
        }
        let row = |image: &Vec<Symbol>| {
            let mut counts: Vec<u64> = memory::zeros(size)?;
            for &letter in image {
                counts[letter as usize] += 1;
            }
            Ok(counts)
        };
        self.images.iter().map(row).collect()
    }

    pub(crate) fn sparse_matrix(&self) -> Sparse {
        // One table serves all the rows, as taking an entry clears it.
        let mut counts = vec![0; self.images.len()];
        let row = |image: &Vec<Symbol>| {
            for &letter in image {
                counts[letter as usize] += 1;
            }
            let columns = image.iter().map(|&letter| letter as usize);
            let entries = columns.map(|column| (column, std::mem::take(&mut counts[column])));
            entries.filter(|&(_, count)| count > 0).collect()
        };
        Sparse { rows: self.images.iter().map(row).collect() }
    }
}
