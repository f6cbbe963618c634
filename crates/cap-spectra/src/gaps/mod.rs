//! The gaps of the infinite chain.

mod labels;
mod probe;
mod search;

use cap_sets::{BigInt, CutProjectSet, Real};

use labels::Labels;
use probe::Prober;

use crate::limits::MIN_GAP_WIDTH;
use crate::model::ScaledModel;
use crate::number::Float;
use crate::{Error, Model, Result};

/// A bounded gap in the spectrum of an infinite chain.
#[derive(Clone, Debug, PartialEq)]
pub struct Gap {
    lower: f64,
    upper: f64,
    ids: Real,
    label: [BigInt; 2],
}

impl Gap {
    /// The lower edge. It is proved to lie in the gap, and within 10⁻⁹‖H‖ of the spectrum.
    pub fn lower(&self) -> f64 {
        self.lower
    }

    /// The upper edge. It is proved to lie in the gap, and within 10⁻⁹‖H‖ of the spectrum.
    pub fn upper(&self) -> f64 {
        self.upper
    }

    /// The integrated density of states: the share of all states that lie below the gap. It is
    /// exact and proved.
    pub fn ids(&self) -> &Real {
        &self.ids
    }

    /// The integers \[m, n\] with ids ≡ m·f_A + n·f_C modulo 1, where f is a letter's frequency.
    ///
    /// For two letters n is 0. If the frequencies are rationally dependent there are several such
    /// pairs. This one then has the least |m| + |n|, then the least |n|, then the greatest m, then
    /// the greatest n. Frequencies whose dependence is undecided are taken to be independent.
    pub fn label(&self) -> &[BigInt; 2] {
        &self.label
    }
}

/// All the gaps of an infinite chain that are wider than a given width.
///
/// The result is complete: every bounded gap of that width is among the [`proved`](Self::proved)
/// ones, or inside an [`undecided`](Self::undecided) interval. It depends only on the set's ε, η
/// and the length of its window, and has none of the edge states of a finite chain.
///
/// ```
/// use cap_spectra::{Gaps, Letter, Model, Preset};
///
/// let model = Model::new().with_hopping(Letter::B, 0.8)?.with_hopping(Letter::C, 0.5)?;
/// let gaps = Gaps::new(&Preset::Paper.set(), &model, 0.3)?;
/// assert!(gaps.undecided().is_empty());
///
/// let gap = &gaps.proved()[0];
/// assert_eq!(format!("{:.4} to {:.4}", gap.lower(), gap.upper()), "-0.9680 to -0.5801");
/// assert_eq!(gap.ids().to_string(), "sqrt(2)/4");
/// # Ok::<(), cap_spectra::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Gaps {
    proved: Vec<Gap>,
    undecided: Vec<[f64; 2]>,
}

impl Gaps {
    /// Finds the gaps wider than `min_width`. One that falls short of it by less than the accuracy
    /// of its edges may be listed too.
    ///
    /// It examines some 50 energies for each gap, and a few for each `min_width` of spectrum
    /// between them. Each takes about ten microseconds.
    ///
    /// # Errors
    /// If the width is not positive and finite, or is below [`MIN_GAP_WIDTH`] times the model's
    /// largest number. If it needs more than
    /// [`MAX_GAP_ENERGIES`](crate::limits::MAX_GAP_ENERGIES) energies. If the window is singular,
    /// the model sets B in place of C for a set with two letters, or a comparison of the set's
    /// parameters is undecided.
    pub fn new(set: &CutProjectSet, model: &Model, min_width: f64) -> Result<Self> {
        if !(min_width.is_finite() && min_width > 0.0) {
            let rule = "the least width of a gap is a positive number, such as 0.01";
            return Err(Error::invalid(&min_width, rule));
        }
        let alphabet = set.stepping_function()?.alphabet();
        model.check_alphabet(alphabet)?;
        let mut gaps = Self { proved: Vec::new(), undecided: Vec::new() };
        let site = |&letter| (model.onsite(letter), model.hopping(letter) * model.hopping(letter));
        if alphabet.iter().all(|letter| site(letter) == site(&alphabet[0])) {
            // The spectrum of a uniform chain is one interval.
            return Ok(gaps);
        }

        let scaled = ScaledModel::new(model, alphabet, alphabet)?;
        if min_width < MIN_GAP_WIDTH * scaled.largest() {
            let what = "the model's largest number over the least width of a gap";
            return Err(Error::limit(
                what,
                MIN_GAP_WIDTH.recip().round() as u64,
                "ask for wider gaps",
            ));
        }
        let labels = Labels::new(set)?;
        let prober = Prober::new(set, &scaled, &labels)?;
        let found = search::search(&prober, min_width.scaled(-scaled.unit_exponent))?;

        let in_callers_unit = |ends: [f64; 2]| ends.map(|end| end.scaled(scaled.unit_exponent));
        for (edges, share) in found.gaps {
            let [lower, upper] = in_callers_unit(edges);
            gaps.proved.push(Gap {
                lower,
                upper,
                ids: labels.ids(&share),
                label: labels.label(&share),
            });
        }
        gaps.undecided.extend(found.undecided.into_iter().map(in_callers_unit));
        Ok(gaps)
    }

    /// The gaps, increasing.
    pub fn proved(&self) -> &[Gap] {
        &self.proved
    }

    /// The intervals of energy, increasing, that may hold a further gap of the width, but where
    /// no proof was found either way.
    pub fn undecided(&self) -> &[[f64; 2]] {
        &self.undecided
    }
}
