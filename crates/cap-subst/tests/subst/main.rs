//! Each module compares one part of the crate with its definition.

mod fixed_points;
mod guest;
mod invariance;
mod morphisms;
mod steps;
#[cfg(feature = "serde")]
mod stored;

use cap_subst::{Morphism, Symbol};
use proptest::prelude::*;

/// Erasing, slow and imprimitive ones included.
fn any_morphism() -> impl Strategy<Value = Morphism> {
    let images =
        |size: Symbol| prop::collection::vec(prop::collection::vec(0..size, 0..4), size as usize);
    (1u32..5).prop_flat_map(images).prop_map(|images| Morphism::new(images).unwrap())
}
