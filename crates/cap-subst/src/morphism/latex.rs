//! Morphisms as LaTeX that pdflatex accepts with `amsmath` alone, whatever their size or letters.
//!
//! TeX has a limit on the length of an input line, on the width of a box, and on the memory for
//! one display. So images are wrapped into rows, and rows are dealt into displays of under a page.

use super::{Morphism, Symbol};

/// The most characters of an image in one row, which fills about the width of an article.
const ROW_WIDTH: usize = 48;

/// The most rows in one `align*`, which cannot break across pages.
const ROWS_PER_DISPLAY: usize = 30;

/// A longer name is shown by its start, and its place in the alphabet.
const MAX_NAME: usize = 24;

/// The Latin letters and signs below U+0180 that LaTeX's default fonts lack.
const MISSING_LATIN: &str = "«»ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";

/// From α, in the order of Unicode. `\varepsilon` stands for the empty word, so ε is `\epsilon`.
const SMALL_GREEK: &str = r"\alpha \beta \gamma \delta \epsilon \zeta \eta \theta \iota \kappa
    \lambda \mu \nu \xi \mathrm{o} \pi \rho \varsigma \sigma \tau \upsilon \phi \chi \psi \omega";

/// From Α. Unicode has a hole where a final sigma would be.
const CAPITAL_GREEK: &str = r"\mathrm{A} \mathrm{B} \Gamma \Delta \mathrm{E} \mathrm{Z} \mathrm{H}
    \Theta \mathrm{I} \mathrm{K} \Lambda \mathrm{M} \mathrm{N} \Xi \mathrm{O} \Pi \mathrm{P} \Box
    \Sigma \mathrm{T} \Upsilon \Phi \mathrm{X} \Psi \Omega";

impl Morphism {
    /// The rules as LaTeX `align*` environments, which need the package `amsmath`.
    ///
    /// Long images are wrapped, and a long list of rules is split so that pages can break. Greek
    /// letters and subscripts become their commands, and other signs are escaped and stay text. A
    /// character that pdflatex has no font for is written as its code point, such as `[U+4E00]`.
    ///
    /// ```
    /// let phi: cap_subst::Morphism = "α->αβ, β->α".parse()?;
    /// assert!(phi.to_latex().contains(r"\varphi({\alpha}) &= {\alpha}{\beta}"));
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn to_latex(&self) -> String {
        let names: Vec<Name> = self.names.iter().enumerate().map(Name::new).collect();
        let is_spaced = !self.separator().is_empty();
        let mut rows = Vec::new();
        for (name, image) in names.iter().zip(self.images.iter()) {
            let mut lines = wrapped(&names, image, is_spaced).into_iter();
            let first = lines.next().unwrap_or_else(|| r"\varepsilon".to_owned());
            rows.push(format!(r"  \varphi({}) &= {first}", name.latex));
            rows.extend(lines.map(|line| format!(r"  &\phantom{{{{}}={{}}}} {line}")));
        }
        let display = |rows: &[String]| {
            format!("\\begin{{align*}}\n{}\n\\end{{align*}}", rows.join(" \\\\\n"))
        };
        rows.chunks(ROWS_PER_DISPLAY).map(display).collect::<Vec<_>>().join("\n")
    }
}

/// The rows of a word, of which the empty word has none.
fn wrapped(names: &[Name], word: &[Symbol], is_spaced: bool) -> Vec<String> {
    let mut rows: Vec<String> = Vec::new();
    let mut width = 0;
    for name in word.iter().map(|&letter| &names[letter as usize]) {
        width += name.width + usize::from(is_spaced);
        match rows.last_mut() {
            Some(row) if width <= ROW_WIDTH => {
                row.extend([if is_spaced { r"\," } else { "" }, &name.latex]);
            }
            _ => {
                rows.push(name.latex.clone());
                width = name.width;
            }
        }
    }
    rows
}

/// A letter's name, for math mode.
struct Name {
    latex: String,
    /// About how many characters it prints.
    width: usize,
}

impl Name {
    fn new((place, name): (usize, &String)) -> Self {
        if name.chars().count() > MAX_NAME {
            let start: String = name.chars().take(MAX_NAME / 2).collect();
            let Self { latex, width } = Self::spelt(&start);
            return Self { latex: format!(r"{latex}\text{{\dots\#{place}}}"), width: width + 8 };
        }
        Self::spelt(name)
    }

    fn spelt(name: &str) -> Self {
        if name.chars().all(|character| character.is_ascii_alphanumeric()) {
            return Self { latex: name.to_owned(), width: name.len() };
        }
        let mut spelt = Self { latex: String::new(), width: 0 };
        let mut is_in_text = false;
        for character in name.chars() {
            let formula = as_formula(character);
            match (is_in_text, formula.is_some()) {
                (true, true) => spelt.latex += "}",
                (false, false) => spelt.latex += r"\text{",
                _ => {}
            }
            is_in_text = formula.is_none();
            match formula.or_else(|| as_text(character)) {
                Some(latex) => {
                    spelt.latex += &latex;
                    spelt.width += 1;
                }
                None => {
                    spelt.latex += &format!("[U+{:04X}]", u32::from(character));
                    spelt.width += 10;
                }
            }
        }
        spelt.latex += if is_in_text { "}" } else { "" };
        spelt
    }
}

/// The command of a character that only math mode has. Braces keep it apart from what follows.
fn as_formula(character: char) -> Option<String> {
    let after = |first: char| character as usize - first as usize;
    let command = match character {
        'α'..='ω' => SMALL_GREEK.split_whitespace().nth(after('α'))?,
        'Α'..='Ρ' | 'Σ'..='Ω' => CAPITAL_GREEK.split_whitespace().nth(after('Α'))?,
        '₀'..='₉' => return Some(format!("{{}}_{{{}}}", after('₀'))),
        '⁰' | '⁴'..='⁹' => return Some(format!("{{}}^{{{}}}", after('⁰'))),
        '⁻' => "{}^{-}",
        '′' => r"{}^{\prime}",
        'ℓ' => r"\ell",
        _ => return None,
    };
    Some(format!("{{{command}}}"))
}

/// A character for `\text`, or `None` if the default fonts lack it.
fn as_text(character: char) -> Option<String> {
    Some(match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!(r"\{character}"),
        '\\' => r"\textbackslash{}".to_owned(),
        '^' => r"\textasciicircum{}".to_owned(),
        '~' => r"\textasciitilde{}".to_owned(),
        '<' => r"\textless{}".to_owned(),
        '>' => r"\textgreater{}".to_owned(),
        // A soft hyphen would print nothing.
        '\u{ad}' => return None,
        ..'\u{180}' if !MISSING_LATIN.contains(character) => character.to_string(),
        _ => return None,
    })
}
