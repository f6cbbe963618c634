//! `subst --explain`: the steps as the paper's worked example shows them.

use cap_subst::{CutProjectSet, Cuts, Quadratic, Real, Steps};

use crate::failure::Result;
use crate::output::text::{self, Columns};

/// Longer orbits are cut short.
const MAX_ROWS: usize = 40;

/// As p + qε.
fn in_eps(set: &CutProjectSet, x: impl Into<Real>) -> Result<String> {
    let (p, q) = x.into().coordinates_in(set.eps())?.unwrap_or_default();
    let multiple = match q.to_string().as_str() {
        "0" => return Ok(p.to_string()),
        "1" => "ε".to_owned(),
        "-1" => "-ε".to_owned(),
        text if q.is_integer() => format!("{text}ε"),
        text => format!("{text}·ε"),
    };
    Ok(match p.to_string().as_str() {
        "0" => multiple,
        text if multiple.starts_with('-') => format!("{text}{multiple}"),
        text => format!("{text}+{multiple}"),
    })
}

fn indented(table: Columns) -> String {
    table.finish().lines().map(|line| format!("  {line}\n")).collect()
}

pub(super) fn steps(set: &CutProjectSet, steps: &Steps) -> Result<String> {
    let gamma = steps.step1_unit()?;
    let cuts = steps.step2_cuts(&gamma)?;
    let mut text =
        format!("ε = {}, and the window less x₀* is Ω = {}.\n", set.eps(), steps.window());
    if steps.is_induced() {
        text += "This is a smaller window than the set's, where the conjugates of the two steps have one sign.\n\
                 After Step 5, each letter is split into one for each letter of its return word.\n";
    }
    text += &format!(
        "\nStep 1. γ = {} = {gamma}, with γ′ = {}.\n",
        in_eps(set, &gamma)?,
        gamma.conjugate()
    );
    text +=
        &format!("\nStep 2. S is closed under g(x) = f^(-ind x)(x)/γ:\n{}", closure(set, &cuts)?);
    text += "\nStep 3. The orbit of each γcᵢ, until it returns to γΩ:\n";
    let morphism = steps.step3_morphism(&cuts)?;
    for (image, i) in morphism.images().iter().zip(0..) {
        let mut rows = Columns::default();
        for (j, (y, letter)) in steps.tower(&cuts, i)?.take(MAX_ROWS).enumerate() {
            rows.row([
                format!("f^{j}(γc{i})"),
                format!("= {}", in_eps(set, y)?),
                format!("in cell {letter}"),
            ]);
        }
        let more = if image.len() > MAX_ROWS { "  …\n" } else { "" };
        text += &format!(
            "{}{more}  so j{i} = {} and φ({i}) = {}\n\n",
            indented(rows),
            image.len(),
            morphism.spell(image)?
        );
    }
    let [before, first] = steps.step4_seed(&cuts)?;
    text += &format!(
        "Step 4. f^(-1)(0) is in cell {before} and 0 in cell {first}, so the seed is {before}|{first}.\n"
    );
    let projection = steps.step5_projection(&cuts)?;
    let projection = projection.iter().enumerate().map(|(i, word)| format!("ψ({i}) = {word}"));
    Ok(text + &format!("\nStep 5. {}.\n\n", text::list(projection, ", ")))
}

fn closure(set: &CutProjectSet, cuts: &Cuts) -> Result<String> {
    let mut rows = Columns::default();
    let place = |x: &Quadratic| cuts.points().partition_point(|cut| cut.point() < x);
    for (i, cut) in cuts.points().iter().enumerate() {
        rows.row([
            format!("c{i} = {}", in_eps(set, cut.point())?),
            format!("ind = {}", cut.index()),
            format!("enters γΩ at {}", in_eps(set, cut.image() * cuts.gamma())?),
            format!("g = {} = c{}", in_eps(set, cut.image())?, place(cut.image())),
        ]);
    }
    Ok(indented(rows))
}
