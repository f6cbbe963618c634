//! Steps 1–5 as text, laid out as the paper's worked example is.

use cap_words::sets::arith::{Module, Task, abbreviate};

use super::{Cuts, Steps};
use crate::{LetterNames, Quadratic, Result};

/// Longer orbits are cut short, and so are longer alphabets in a brief explanation.
const MAX_ROWS: usize = 40;

/// One huge cell should not pad all the others.
const MAX_PADDING: usize = 100;

impl Steps {
    /// Each step with its cuts and orbits, for a reader who follows the paper. Numbers are written
    /// as p + qε, for the ε of the set. An orbit is shown up to its 40th point.
    ///
    /// # Errors
    /// [`Error::TooLarge`](crate::Error::TooLarge), or another limit of [`run`](Self::run).
    ///
    /// ```
    /// use cap_subst::{Preset, Steps};
    ///
    /// let text = Steps::new(&Preset::Paper.set())?.explain()?;
    /// assert!(text.contains("Step 1. γ = 3+4ε") && text.contains("φ(2) = 00202013"));
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn explain(&self) -> Result<String> {
        self.explain_with(LetterNames::default(), false)
    }

    /// As [`explain`](Self::explain), with other names for A, B and C. A brief explanation has
    /// only the first 40 letters, and abbreviates long images.
    ///
    /// # Errors
    /// [`Error::TooLarge`](crate::Error::TooLarge), or another limit of [`run`](Self::run).
    pub fn explain_with(&self, names: LetterNames, is_brief: bool) -> Result<String> {
        Explanation::new(self, names, is_brief)?.text()
    }
}

struct Explanation<'a> {
    steps: &'a Steps,
    cuts: Cuts,
    module: Module,
    names: LetterNames,
    is_brief: bool,
    /// The number of letters that get their own lines.
    shown: usize,
}

impl<'a> Explanation<'a> {
    fn new(steps: &'a Steps, names: LetterNames, is_brief: bool) -> Result<Self> {
        let cuts = steps.step2_cuts(&steps.step1_unit()?)?;
        let shown = cuts.points().len().min(if is_brief { MAX_ROWS } else { usize::MAX });
        Ok(Self { steps, cuts, module: Module::new(steps.eps.clone())?, names, is_brief, shown })
    }

    fn text(&self) -> Result<String> {
        let steps = self.steps;
        let gamma = self.cuts.gamma();
        let mut text =
            format!("ε = {}, and the window less x₀* is Ω = {}.\n", steps.eps, steps.window());
        if steps.is_induced() {
            text += "This is a smaller window than the set's, where the conjugates of the two \
                     steps have one sign.\nAfter Step 5, each letter is split into one for each \
                     letter of its return word.\n";
        }
        let in_eps = self.in_eps(gamma)?;
        text += &format!("\nStep 1. γ = {in_eps} = {gamma}, with γ′ = {}.\n", gamma.conjugate());
        text += "\nStep 2. S is closed under g(x) = f^(-ind x)(x)/γ:\n";
        text += &self.closure()?;
        text += "\nStep 3. The orbit of each γcᵢ, until it returns to γΩ:\n";
        text += &self.orbits()?;
        let [before, first] = steps.step4_seed(&self.cuts)?;
        text += &format!(
            "Step 4. f^(-1)(0) is in cell {before} and 0 in cell {first}, \
             so the seed is {before}|{first}.\n"
        );
        Ok(text + &format!("\nStep 5. {}.\n\n", self.projection()?))
    }

    fn closure(&self) -> Result<String> {
        let points = self.cuts.points();
        let mut rows = Vec::new();
        for (letter, cut) in points[..self.shown].iter().enumerate() {
            let image_letter = points.partition_point(|other| other.point() < cut.image());
            let entry = cut.image().checked_mul(self.cuts.gamma())?;
            rows.push([
                format!("c{letter} = {}", self.in_eps(cut.point())?),
                format!("ind = {}", cut.index()),
                format!("enters γΩ at {}", self.in_eps(&entry)?),
                format!("g = {} = c{image_letter}", self.in_eps(cut.image())?),
            ]);
        }
        Ok(table(&rows) + &self.remainder("  ", "\n"))
    }

    fn orbits(&self) -> Result<String> {
        let morphism = self.steps.step3_morphism(&self.cuts)?;
        let task = Task::start("orbits", Some(self.shown as u64));
        let mut text = String::new();
        for (letter, image) in (0..).zip(&morphism.images()[..self.shown]) {
            task.advance(1)?;
            let mut rows = Vec::new();
            for (step, (point, cell)) in (0..MAX_ROWS).zip(self.steps.tower(&self.cuts, letter)?) {
                rows.push([
                    format!("f^{step}(γc{letter})"),
                    format!("= {}", self.in_eps(&point)?),
                    format!("in cell {cell}"),
                ]);
            }
            text += &table(&rows);
            text += if image.len() > MAX_ROWS { "  …\n" } else { "" };
            let word = self.word(morphism.spell(image)?);
            text += &format!("  so j{letter} = {} and φ({letter}) = {word}\n\n", image.len());
        }
        Ok(text + &self.remainder("  ", "\n\n"))
    }

    fn projection(&self) -> Result<String> {
        let words = self.steps.step5_projection(&self.cuts)?;
        let values: Vec<String> = (0..self.shown)
            .map(|letter| format!("ψ({letter}) = {}", self.word(self.names.spell(&words[letter]))))
            .collect();
        Ok(values.join(", ") + &self.remainder(", ", ""))
    }

    /// Says how many letters are left out, between two texts, if any is.
    fn remainder(&self, before: &str, after: &str) -> String {
        match self.cuts.points().len() - self.shown {
            0 => String::new(),
            more => format!("{before}… and {more} more{after}"),
        }
    }

    fn word(&self, word: String) -> String {
        if self.is_brief { abbreviate(&word) } else { word }
    }

    fn in_eps(&self, number: &Quadratic) -> Result<String> {
        Ok(self.module.expression(&number.into())?.expect("the steps stay in Q(ε)"))
    }
}

/// Indented rows, with their columns aligned.
fn table<const COLUMNS: usize>(rows: &[[String; COLUMNS]]) -> String {
    let widths: [usize; COLUMNS] = std::array::from_fn(|column| {
        rows.iter().map(|row| row[column].chars().count()).fold(0, usize::max).min(MAX_PADDING)
    });
    let line = |row: &[String; COLUMNS]| {
        let cells = row.iter().zip(widths).map(|(cell, width)| format!("  {cell:width$}"));
        cells.collect::<String>().trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}
