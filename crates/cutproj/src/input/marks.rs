//! The marks that part the columns of a table, and the digits of a number.

use clap::ValueEnum;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum Delimiter {
    #[value(alias = "\t")]
    Tab,
    #[value(alias = ";")]
    Semicolon,
    #[value(alias = "|")]
    Bar,
    #[value(alias = ",")]
    Comma,
    #[value(alias = " ")]
    Space,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum Decimal {
    #[value(alias = ".", alias = "dot")]
    Point,
    #[value(alias = ",")]
    Comma,
}

impl Delimiter {
    pub(super) fn mark(self) -> char {
        ['\t', ';', '|', ',', ' '][self as usize]
    }

    pub(super) fn is_mark(character: char) -> bool {
        Self::value_variants().iter().any(|delimiter| delimiter.mark() == character)
    }
}

impl Decimal {
    pub(super) fn mark(self) -> char {
        ['.', ','][self as usize]
    }

    pub(super) fn other_mark(self) -> char {
        [',', '.'][self as usize]
    }
}
