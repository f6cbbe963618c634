//! The energies and hoppings of the letters.

use cap_sets::{BigRational, Letter, LetterNames, Real};

use crate::limits::MAX_DECIMAL_EXPONENT;
use crate::number::{DoubleDouble, Float, Number, Wide};
use crate::{Error, Result};

/// A number that is taken exactly: a [`Real`], an `i32`, or the binary value of an `f64`.
///
/// So `0.1` is not quite a tenth, while `"0.1".parse::<Real>()?` is.
pub trait IntoExact {
    /// The same number.
    ///
    /// # Errors
    /// If it is a float that is not finite.
    fn into_exact(self) -> Result<Real>;
}

impl IntoExact for Real {
    fn into_exact(self) -> Result<Real> {
        Ok(self)
    }
}

impl IntoExact for &Real {
    fn into_exact(self) -> Result<Real> {
        Ok(self.clone())
    }
}

impl IntoExact for i32 {
    fn into_exact(self) -> Result<Real> {
        Ok(self.into())
    }
}

impl IntoExact for f64 {
    fn into_exact(self) -> Result<Real> {
        let exact = BigRational::from_float(self).map(Real::from);
        exact.ok_or_else(|| Error::invalid(&self, "an energy or a hopping must be a finite number"))
    }
}

/// An exact number with its nearest float.
#[derive(Clone, Debug)]
pub(crate) struct Parameter {
    pub(crate) exact: Real,
    pub(crate) float: f64,
}

impl Parameter {
    fn new(exact: Real) -> Result<Self> {
        let (float, largest) = (exact.to_f64()?, 10f64.powi(MAX_DECIMAL_EXPONENT));
        // The margin lets the ends of the range pass, however they are rounded.
        if exact.sign()?.is_ne() && !(0.99 / largest..1.01 * largest).contains(&float.abs()) {
            let what = "the size of the decimal exponent of an energy or a hopping";
            return Err(Error::limit(what, MAX_DECIMAL_EXPONENT, "choose another unit of energy"));
        }
        Ok(Self { exact, float })
    }

    fn integer(value: i32) -> Self {
        Self { exact: value.into(), float: value.into() }
    }

    pub(crate) fn to_wide(&self, precision: u32) -> Result<Wide> {
        Wide::from_real(&self.exact, self.float.exponent() - 1, precision)
    }
}

/// A tight-binding model: an on-site energy and a hopping for each letter.
///
/// Site n has the energy of the letter uₙ, and the bond from n to n + 1 has the hopping of that
/// letter. A letter that is left out has the energy 0 and the hopping 1.
///
/// A word with two letters is over A and C. A model that sets B but not C is refused wherever it
/// meets such a word, since B was surely meant for the second letter.
///
/// ```
/// use cap_spectra::{Letter, Model, Real};
///
/// let model = Model::new().with_onsite(Letter::A, 1)?.with_hopping(Letter::C, Real::tau())?;
/// assert_eq!(model.hopping(Letter::A), Real::from(1));
/// assert!(model.with_hopping(Letter::A, 0.0).is_err());
/// # Ok::<(), cap_spectra::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Model {
    onsite: [Option<Parameter>; 3],
    hopping: [Option<Parameter>; 3],
}

impl Model {
    /// The uniform chain: every energy is 0, and every hopping 1.
    pub fn new() -> Self {
        Self::default()
    }

    /// The model with this energy on the sites of a letter.
    ///
    /// # Errors
    /// If the energy is not finite, cannot be told from 0, or is past [`MAX_DECIMAL_EXPONENT`].
    pub fn with_onsite(mut self, letter: Letter, energy: impl IntoExact) -> Result<Self> {
        self.onsite[letter.index()] = Some(Parameter::new(energy.into_exact()?)?);
        Ok(self)
    }

    /// The model with this hopping on the bonds of a letter. Its sign changes no eigenvalue.
    ///
    /// # Errors
    /// If the hopping is 0, cannot be told from 0, is not finite, or is past
    /// [`MAX_DECIMAL_EXPONENT`].
    pub fn with_hopping(mut self, letter: Letter, hopping: impl IntoExact) -> Result<Self> {
        let hopping = Parameter::new(hopping.into_exact()?)?;
        if hopping.float == 0.0 {
            let rule = "a hopping of 0 cuts the chain into pieces; use a small one, such as 1e-30";
            return Err(Error::invalid(&0, rule));
        }
        self.hopping[letter.index()] = Some(hopping);
        Ok(self)
    }

    /// The energy on the sites of a letter.
    pub fn onsite(&self, letter: Letter) -> Real {
        self.onsite_parameter(letter).exact
    }

    /// The hopping on the bonds of a letter.
    pub fn hopping(&self, letter: Letter) -> Real {
        self.hopping_parameter(letter).exact
    }

    pub(crate) fn onsite_parameter(&self, letter: Letter) -> Parameter {
        self.onsite[letter.index()].clone().unwrap_or_else(|| Parameter::integer(0))
    }

    pub(crate) fn hopping_parameter(&self, letter: Letter) -> Parameter {
        self.hopping[letter.index()].clone().unwrap_or_else(|| Parameter::integer(1))
    }

    /// Refuses B in place of C for a word with two letters.
    pub(crate) fn check_alphabet(&self, alphabet: &[Letter]) -> Result<()> {
        self.check_alphabet_with(alphabet, LetterNames::default())
    }

    /// The same, in the user's names for the letters.
    ///
    /// # Errors
    /// If the model makes that mistake.
    #[doc(hidden)]
    pub fn check_alphabet_with(&self, alphabet: &[Letter], names: LetterNames) -> Result<()> {
        let mistakes_b_for_c = |[_, b, c]: &[Option<Parameter>; 3]| b.is_some() && c.is_none();
        if !alphabet.contains(&Letter::B)
            && [&self.onsite, &self.hopping].into_iter().any(mistakes_b_for_c)
        {
            let [a, b, c] = Letter::ALL.map(|letter| names.name(letter));
            let rule = format!("this word has two letters, {a} and {c}; give the value to {c}");
            return Err(Error::invalid(&format!("the letter {b}"), rule));
        }
        Ok(())
    }
}

/// A model in the unit 2^`unit_exponent`, in which its largest number lies in \[1, 2\].
///
/// So the unit is at most the norm of the matrix, and the spectrum lies in \[−6, 6\]. The numbers
/// that the matrix does not hold are set to 0, so that they do not coarsen the unit.
#[derive(Clone, Debug)]
pub(crate) struct ScaledModel {
    onsite: [Parameter; 3],
    hopping: [Parameter; 3],
    pub(crate) unit_exponent: i64,
    pub(crate) double: Entries<DoubleDouble>,
}

/// The numbers of a [`ScaledModel`], rounded.
#[derive(Clone, Debug, Default)]
pub(crate) struct Entries<N> {
    pub(crate) onsite: [N; 3],
    pub(crate) squared_hopping: [N; 3],
}

impl<N> Entries<N> {
    pub(crate) fn map<M>(&self, convert: impl Fn(&N) -> M) -> Entries<M> {
        Entries {
            onsite: self.onsite.each_ref().map(&convert),
            squared_hopping: self.squared_hopping.each_ref().map(&convert),
        }
    }
}

impl ScaledModel {
    /// For a matrix with these letters on its sites, and these on its bonds.
    pub(crate) fn new(model: &Model, sites: &[Letter], bonds: &[Letter]) -> Result<Self> {
        let keep = |used: &[Letter], parameter: fn(&Model, Letter) -> Parameter| {
            Letter::ALL.map(|letter| match used.contains(&letter) {
                true => parameter(model, letter),
                false => Parameter::integer(0),
            })
        };
        let onsite = keep(sites, Model::onsite_parameter);
        let hopping = keep(bonds, Model::hopping_parameter);
        let mut scaled = Self { onsite, hopping, unit_exponent: 0, double: Entries::default() };
        if scaled.largest() > 0.0 {
            scaled.unit_exponent = scaled.largest().exponent() - 1;
        }
        scaled.double = scaled.wide(128)?.map(DoubleDouble::from_wide);
        Ok(scaled)
    }

    /// The size of the largest number, in the caller's unit.
    pub(crate) fn largest(&self) -> f64 {
        self.onsite.iter().chain(&self.hopping).map(|x| x.float.abs()).fold(0.0, f64::max)
    }

    pub(crate) fn wide(&self, precision: u32) -> Result<Entries<Wide>> {
        let round = |[a, b, c]: &[Parameter; 3]| -> Result<[Wide; 3]> {
            let values = [a.to_wide(precision)?, b.to_wide(precision)?, c.to_wide(precision)?];
            Ok(values.map(|value| value.scaled(-self.unit_exponent)))
        };
        let squared_hopping = round(&self.hopping)?.map(|hopping| hopping.times(&hopping));
        Ok(Entries { onsite: round(&self.onsite)?, squared_hopping })
    }
}
