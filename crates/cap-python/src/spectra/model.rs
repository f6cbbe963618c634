//! The arguments `onsite` and `hopping`.

use cap_spectra::{IntoExact, Model};

use crate::bridge::prelude::*;

/// An exact number, or a float, which stands for its exact binary value.
pub(super) struct Energy(pub(super) cap_arith::Real);

argument!(Energy, hint!("ComparedLike"), |object| {
    let as_float: Option<f64> =
        helper!(object.py(), "_spectra", "as_float").call1((object,))?.extract()?;
    Ok(Self(match as_float {
        Some(float) => float.into_exact()?,
        None => object.extract::<Number>()?.0,
    }))
});

/// A dict with an [`Energy`] for some of the letters, by their names.
pub(crate) struct LetterEnergies(Vec<(char, Energy)>);

argument!(LetterEnergies, hint!("LetterValues"), |object| {
    let items = helper!(object.py(), "_spectra", "items").call1((object,))?;
    let items: Vec<(Object<'_>, Object<'_>)> = items.extract()?;
    let read = |(letter, value): &(Object<'_>, Object<'_>)| {
        let name =
            letter.extract().map_err(|_| Failure::wrong_type("one letter, as a str", letter))?;
        Ok((name, value.extract()?))
    };
    Ok(Self(items.iter().map(read).collect::<Result<_>>()?))
});

pub(crate) fn model(
    py: Python<'_>,
    onsite: Option<LetterEnergies>,
    hopping: Option<LetterEnergies>,
) -> Result<Model> {
    model_with_letters(py, onsite, hopping, None)
}

/// For a call that takes `letters`, whose names then hold in its arguments too.
pub(crate) fn model_with_letters(
    py: Python<'_>,
    onsite: Option<LetterEnergies>,
    hopping: Option<LetterEnergies>,
    letters: Option<LetterNames>,
) -> Result<Model> {
    let LetterNames(names) = letters.unwrap_or_default();
    run_here(py, || {
        let mut model = Model::new();
        for (name, Energy(energy)) in onsite.into_iter().flat_map(|given| given.0) {
            model = model.with_onsite(names.letter(name)?, energy)?;
        }
        for (name, Energy(energy)) in hopping.into_iter().flat_map(|given| given.0) {
            model = model.with_hopping(names.letter(name)?, energy)?;
        }
        Ok(model)
    })
}
