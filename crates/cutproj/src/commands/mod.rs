//! One module for each command.

mod approximant;
mod beta;
mod cases;
mod complexity;
mod count;
mod diffraction;
mod factor;
mod factors;
mod info;
mod integer_table;
mod invariance;
mod ladder;
mod letter_values;
mod mechanical;
mod morphism;
mod number;
mod plot;
mod points;
mod random;
mod rauzy;
mod recognize;
mod repetitions;
mod spectra;
mod subst;
mod values;
mod wavelet;
mod word;

use clap::{CommandFactory, Parser, Subcommand};

use crate::arguments::Common;
use crate::failure::Result;
use crate::output::{Format, Output};

/// Exact points and words of one-dimensional cut-and-project sets
#[derive(Parser)]
#[command(name = "cutproj", version, after_help = AFTER_HELP)]
pub(crate) struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    common: Common,
}

const AFTER_HELP: &str = "\
Examples:
  cutproj word --preset paper --from -10 --count 32
  cutproj points --eps 3-pi --eta e --window '[0,9/10)' --from 10^30 --format csv

Numbers are exact: -1/tau, (1+sqrt(5))/2, 2^(1/3), pi-3, cos(pi/7), root(x^3-x-1,1.3), [0;2,(1,2)].
Exit status: 0; 1 for I/O; 2 for bad input; 3 for a limit reached or a comparison undecided.";

impl Cli {
    /// Runs the command that the arguments name.
    pub(crate) fn run(&self) -> Result<()> {
        self.command.run(&self.common)
    }
}

#[derive(Subcommand)]
enum Command {
    /// All about a set at a glance [text, json]
    Info(info::Args),
    /// Points by index, or in a range of x [text, csv, json, npy]
    Points(points::Args),
    /// The letters that code the gaps, or numbers in their place [text, json, csv, npy]
    Word(word::Args),
    /// The number of points in a range of x [text, json]
    Count(count::Args),
    /// The window lengths with two distances around this one [text, json]
    Ladder(ladder::Args),
    /// A lower or upper mechanical word [text, json, npy]
    Mechanical(mechanical::Args),
    /// A number's value, continued fraction and algebra [text, json]
    Number(number::Args),
    /// All the factors of one length, with their densities [text, json]
    Factors(factors::Args),
    /// Whether a word is a factor, with its density, occurrences and return words [text, json]
    Factor(factor::Args),
    /// The number of factors of any length, and their densities; or of a range of lengths [text, json, csv, npy]
    Complexity(complexity::Args),
    /// Record repetitions, the critical exponent, bispecial factors and abelian powers [text, json, csv, npy]
    Repetitions(repetitions::Args),
    /// Whether a word is a factor of any set's word, and of which [text, json]
    Recognize(recognize::Args),
    /// How the factors of one length change with the window's length [text, json]
    Cases(cases::Args),
    /// The weighted Rauzy graph, full or reduced [text, json, dot, graphml, svg]
    Rauzy(rauzy::Args),
    /// A proved substitution that generates the word of a quadratic set [text, json, latex, sage]
    Subst(subst::Args),
    /// A morphism's matrix, Perron data and fixed points [text, json, latex, sage]
    Morphism(morphism::Args),
    /// Expansions and integers in a real base [text, json]
    Beta(beta::Args),
    /// Spline wavelets on the set: bases, transforms and denoising
    #[command(subcommand)]
    Wavelet(wavelet::Command),
    /// Every Bragg peak above an intensity, in a range of k [text, json, csv, svg]
    Diffraction(diffraction::Args),
    /// A periodic approximant, with its phason shifts [text, json, csv, npy]
    Approximant(approximant::Args),
    /// Eigenvalues of a tight-binding chain of any size, or their number below an energy [text, json, csv, npy]
    Spectrum(spectra::spectrum::Args),
    /// The bands of a periodic tight-binding chain [text, json, csv, npy]
    Bands(spectra::bands::Args),
    /// The gaps of the infinite tight-binding chain, with exact labels [text, json, csv, npy]
    Gaps(spectra::gaps::Args),
    /// A chain's Lyapunov exponent, transmission and local density of states [text, json, csv, npy]
    Transport(spectra::transport::Args),
    /// Aperiodic pseudo-random numbers steered by the word; not for cryptography [text, npy]
    Random(random::Args),
    // As a doc comment, rustdoc would take the brackets for a link.
    #[command(subcommand, about = "A picture [svg]")]
    Plot(plot::Command),
    /// Completions for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

impl Command {
    fn run(&self, common: &Common) -> Result<()> {
        match self {
            Self::Info(args) => args.run(common),
            Self::Points(args) => args.run(common),
            Self::Word(args) => args.run(common),
            Self::Count(args) => args.run(common),
            Self::Ladder(args) => args.run(common),
            Self::Mechanical(args) => args.run(common),
            Self::Number(args) => args.run(common),
            Self::Factors(args) => args.run(common),
            Self::Factor(args) => args.run(common),
            Self::Complexity(args) => args.run(common),
            Self::Repetitions(args) => args.run(common),
            Self::Recognize(args) => args.run(common),
            Self::Cases(args) => args.run(common),
            Self::Rauzy(args) => args.run(common),
            Self::Subst(args) => args.run(common),
            Self::Morphism(args) => args.run(common),
            Self::Beta(args) => args.run(common),
            Self::Wavelet(command) => command.run(common),
            Self::Diffraction(args) => args.run(common),
            Self::Approximant(args) => args.run(common),
            Self::Spectrum(args) => args.run(common),
            Self::Bands(args) => args.run(common),
            Self::Gaps(args) => args.run(common),
            Self::Transport(args) => args.run(common),
            Self::Random(args) => args.run(common),
            Self::Plot(command) => command.run(common),
            Self::Completions { shell } => {
                // The generator would panic at a closed pipe.
                let mut script = Vec::new();
                clap_complete::generate(*shell, &mut Cli::command(), "cutproj", &mut script);
                Output::new(common, &[Format::Text])?.write(|out| Ok(out.write_all(&script)?))
            }
        }
    }
}
