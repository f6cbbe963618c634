//! The arguments that several commands share.

use std::fmt::Display;
use std::path::PathBuf;

use cap_arith::limits::{DEFAULT_PRECISION, MAX_PRECISION};
use cap_arith::{BigInt, ErrorKind, Interval, Parser, Real, abbreviate};
use cap_sets::limits::MAX_ITERATED;
use cap_sets::{CutProjectSet, LetterNames, Preset};
use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use num_traits::{Signed, ToPrimitive};

use crate::failure::{Failure, Result, warn};
use crate::format::Format;

// The flags of every command. A doc comment here would become each command's help.
#[derive(Args)]
#[command(next_help_heading = "Output and precision")]
pub(crate) struct Common {
    /// The format of the output [default: from the extension of FILE, else text]
    #[arg(long, global = true, ignore_case = true)]
    pub(crate) format: Option<Format>,

    /// Write to FILE, which is replaced only once all has gone well
    #[arg(short, long, global = true, value_name = "FILE")]
    pub(crate) output: Option<PathBuf>,

    /// Other names for the letters, wherever a word is read or written, as in A=L,C=S
    #[arg(
        long,
        global = true,
        value_name = "NAMES",
        default_value = "A=A",
        hide_default_value = true
    )]
    pub(crate) letters: LetterNames,

    /// Print long words, numbers and tables whole in a text report; other formats always do
    #[arg(long, global = true)]
    pub(crate) full: bool,

    /// Bits after which a comparison outside the exact classes is left undecided
    #[arg(long, global = true, value_name = "BITS", default_value_t = DEFAULT_PRECISION,
          value_parser = from_one_to(MAX_PRECISION))]
    precision: u32,
}

/// For a small setting, spelt like any other count.
pub(crate) fn from_one_to<T>(most: T) -> impl TypedValueParser<Value = T>
where
    T: TryFrom<BigInt> + PartialOrd + Display + Copy + Send + Sync + 'static,
{
    move |text: &str| {
        let number = Parser::new().integer(text).map_err(|error| error.to_string())?;
        let setting = Some(number).filter(Signed::is_positive).and_then(|n| T::try_from(n).ok());
        setting.filter(|&n| n <= most).ok_or_else(|| format!("it must be from 1 to {most}"))
    }
}

/// Names the argument that an error is about.
pub(crate) fn argument<T>(name: &str, parsed: Result<T, impl Into<Failure>>) -> Result<T> {
    parsed.map_err(|error| error.into().about(name))
}

impl Common {
    pub(crate) fn parser(&self) -> Parser {
        Parser::new().with_precision(self.precision)
    }

    /// An exact number, whose errors name the argument.
    pub(crate) fn real(&self, name: &str, text: &str) -> Result<Real> {
        argument(name, self.parser().real(text))
    }

    /// A number in which `eps` is that of the set.
    pub(crate) fn real_in(&self, name: &str, text: &str, eps: &Real) -> Result<Real> {
        argument(name, self.parser().with_eps(eps.clone()).real(text))
    }

    /// An integer of any size and sign, such as `-10^30`.
    pub(crate) fn integer(&self, name: &str, text: &str) -> Result<BigInt> {
        argument(name, self.parser().integer(text))
    }

    /// An integer ≥ 0 of any size.
    pub(crate) fn natural(&self, name: &str, text: &str) -> Result<BigInt> {
        let number = self.integer(name, text)?;
        if number.is_negative() {
            let message = format!("{} is negative; give 0 or more", abbreviate(&number));
            return Err(Failure::bad_input(message).about(name));
        }
        Ok(number)
    }

    /// An integer from 0 to a limit.
    pub(crate) fn size(&self, name: &str, text: &str, most: u64) -> Result<u64> {
        let size = self.natural(name, text)?.to_u64().filter(|&size| size <= most);
        size.ok_or_else(|| Failure::limit(format!("{name} can be at most {most}; ask for fewer")))
    }

    /// An interval, in which `eps` is that of the set.
    pub(crate) fn interval(&self, name: &str, text: &str, eps: &Real) -> Result<Interval> {
        argument(name, self.parser().with_eps(eps.clone()).interval(text))
    }
}

#[derive(Args)]
#[command(next_help_heading = "The set")]
pub(crate) struct SetArgs {
    /// The irrational ε of the stars a + bε
    #[arg(long, value_name = "E", allow_hyphen_values = true)]
    eps: Option<String>,

    /// The irrational η of the points a + bη [default: ε's conjugate if quadratic, else -1/ε]
    #[arg(long, value_name = "H", allow_hyphen_values = true)]
    eta: Option<String>,

    /// The window, such as '[0,1)' or '(-eps,1/2]' [default: [0,1)]
    #[arg(long, value_name = "W", allow_hyphen_values = true)]
    window: Option<String>,

    /// A well-known set, whose parts the flags above override
    #[arg(long, value_name = "NAME", ignore_case = true, value_parser = presets())]
    preset: Option<Preset>,
}

fn presets() -> impl TypedValueParser<Value = Preset> {
    PossibleValuesParser::new(Preset::ALL.iter().map(|preset| preset.name()))
        .try_map(|name| name.parse())
}

impl SetArgs {
    /// Whether any flag names a part of a set.
    pub(crate) fn is_given(&self) -> bool {
        self.eps.is_some() || self.eta.is_some() || self.has_window() || self.has_preset()
    }

    pub(crate) fn has_window(&self) -> bool {
        self.window.is_some()
    }

    pub(crate) fn has_preset(&self) -> bool {
        self.preset.is_some()
    }

    pub(crate) fn build(&self, common: &Common) -> Result<CutProjectSet> {
        let Parameters { eps, eta, window } = self.parameters(common)?;
        Ok(match eta {
            Some(eta) => CutProjectSet::new(eps, eta, window)?,
            None => CutProjectSet::with_default_eta(eps, window)?,
        })
    }

    pub(crate) fn parameters(&self, common: &Common) -> Result<Parameters> {
        let preset = self.preset.map(Preset::set);
        let eps = match (&self.eps, &preset) {
            (Some(text), _) => common.real("--eps", text)?,
            (None, Some(preset)) => preset.eps().clone(),
            (None, None) => {
                let message =
                    "no set is given; add --eps, as in --eps -1/tau, or --preset fibonacci";
                return Err(Failure::bad_input(message));
            }
        };
        let window = match (&self.window, &preset) {
            (None, Some(preset)) => preset.window().clone(),
            (text, _) => common.interval("--window", text.as_deref().unwrap_or("[0,1)"), &eps)?,
        };
        refuse_rational(&eps, &window)?;
        if is_undecided(eps.to_quadratic()) {
            warn_of_assumption(
                "eps",
                &eps,
                "rational or quadratic",
                "irrational and not quadratic",
            );
        }
        let eta = self.eta.as_ref().map(|text| common.real_in("--eta", text, &eps)).transpose()?;
        if let Some(eta) = eta.as_ref().filter(|eta| is_undecided(eta.to_rational())) {
            warn_of_assumption("eta", eta, "rational", "irrational");
        }
        Ok(Parameters { eps, eta, window })
    }
}

/// What the flags say of a set, before it is built.
pub(crate) struct Parameters {
    pub(crate) eps: Real,
    /// `None` for the default.
    pub(crate) eta: Option<Real>,
    pub(crate) window: Interval,
}

/// Whoever gives a rational ε may want a periodic chain, so the refusal says how to get one.
fn refuse_rational(eps: &Real, window: &Interval) -> Result<()> {
    let Ok(Some(fraction)) = eps.to_rational() else { return Ok(()) };
    // With the default η and window, this is the share of the letter C.
    let slope = -fraction.abs() + BigInt::ONE;
    let is_slope = slope.is_positive() && !slope.is_integer();
    let slope = if is_slope { abbreviate(&slope) } else { "P/Q".to_owned() };
    let hint = format!("for a periodic chain, use `cutproj approximant --slope {slope}`");
    match CutProjectSet::with_default_eta(eps.clone(), window.clone()) {
        Ok(_) => Ok(()),
        // The digits of a well-known irrational were surely meant as that number.
        Err(error @ cap_sets::Error::RationalSlope { suggestion: Some(_), .. }) => {
            Err(error.into())
        }
        Err(error) => Err(Failure::from(error).with_hint(&hint)),
    }
}

fn is_undecided<T>(answer: cap_arith::Result<T>) -> bool {
    answer.is_err_and(|error| error.kind() == ErrorKind::Undecided)
}

fn warn_of_assumption(name: &str, slope: &Real, question: &str, assumption: &str) {
    let slope = abbreviate(slope);
    warn(format!(
        "it is not known whether {name} = {slope} is {question}, so it is taken to be {assumption}"
    ));
}

/// A stretch of indices.
#[derive(Args)]
#[command(next_help_heading = "The stretch")]
pub(crate) struct StretchArgs {
    /// The first index, of any size and sign, such as -5 or 10^30 [default: 0]
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    from: Option<String>,

    /// How many to give, such as 100 or 1e6 [default: 40]
    #[arg(long, value_name = "K", allow_hyphen_values = true)]
    count: Option<String>,
}

pub(crate) struct Stretch {
    pub(crate) from: BigInt,
    pub(crate) count: u64,
}

impl Stretch {
    /// Leaves room for the point after the last.
    pub(crate) const MAX_COUNT: u64 = MAX_ITERATED - 2;
}

impl StretchArgs {
    pub(crate) fn is_given(&self) -> bool {
        self.from.is_some() || self.count.is_some()
    }

    pub(crate) fn build(&self, common: &Common) -> Result<Stretch> {
        Ok(Stretch {
            from: common.integer("--from", self.from.as_deref().unwrap_or("0"))?,
            count: common.size(
                "--count",
                self.count.as_deref().unwrap_or("40"),
                Stretch::MAX_COUNT,
            )?,
        })
    }
}

/// The length of the factors.
#[derive(Args)]
pub(crate) struct LengthArgs {
    /// The length n of the factors
    #[arg(short = 'n', long = "length", value_name = "N", allow_hyphen_values = true)]
    n: String,
}

impl LengthArgs {
    /// For a search that takes any n ≥ 0.
    pub(crate) fn any(&self, common: &Common) -> Result<BigInt> {
        common.natural("-n", &self.n)
    }

    /// For a listing that grows with n. `instead` says what can answer past the limit.
    pub(crate) fn at_most(&self, common: &Common, most: usize, instead: &str) -> Result<usize> {
        let n = self.any(common)?.to_usize().filter(|&n| n <= most);
        n.ok_or_else(|| {
            Failure::limit(format!("this listing is made for -n up to {most}; {instead}"))
        })
    }
}
