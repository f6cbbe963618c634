//! `cutproj transport`.

use cap_arith::{Real, memory};
use clap::ArgGroup;

use super::{ChainArgs, finite, write_rows};
use crate::arguments::Common;
use crate::failure::Result;
use crate::output::{Format, Output, Progress};

const MAX_ENERGIES: u64 = 1 << 24;

#[derive(clap::Args)]
#[command(group(ArgGroup::new("energies").required(true).args(["energy", "range"])))]
pub(crate) struct Args {
    /// One energy, which is rounded to a float
    #[arg(long, value_name = "E", allow_hyphen_values = true)]
    energy: Option<String>,
    /// Evenly spaced energies with both ends of this range, such as '[-2,2]'
    #[arg(long, value_name = "R", allow_hyphen_values = true)]
    range: Option<String>,
    /// How many energies of the range to take [default: 101]
    #[arg(long, value_name = "K", allow_hyphen_values = true, conflicts_with = "energy")]
    count: Option<String>,
    /// Add the local density of states at the site with this index
    #[arg(long, value_name = "INDEX", allow_hyphen_values = true, requires = "broadening")]
    site: Option<String>,
    /// The half-width that each eigenvalue gets in the local density
    #[arg(long, value_name = "G", allow_hyphen_values = true, requires = "site")]
    broadening: Option<String>,
    #[command(flatten)]
    chain: ChainArgs,
}

impl Args {
    pub(crate) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json, Format::Csv, Format::Npy])?;
        let (set, chain) = self.chain.build(common)?;
        let energies = self.energies(set.eps(), common)?;

        let mut densities = None;
        if let (Some(site), Some(broadening)) = (&self.site, &self.broadening) {
            let broadening = finite("--broadening", &common.real("--broadening", broadening)?)?;
            let site = common.integer("--site", site)?;
            densities = Some(chain.local_density(site, &energies, broadening)?);
        }
        let (exponents, transmissions) =
            (chain.lyapunov(&energies)?, chain.log_transmission(&energies)?);

        let mut columns = vec![&energies, &exponents, &transmissions];
        columns.extend(&densities);
        let names = &["energy", "lyapunov", "log_transmission", "local_density"][..columns.len()];
        output.write(|out| {
            write_rows(out, output.format, names, energies.len(), |row, column| {
                columns[column][row]
            })
        })
    }

    /// Each is the float nearest to its exact place in the range.
    fn energies(&self, eps: &Real, common: &Common) -> Result<Vec<f64>> {
        let range = match (&self.energy, &self.range) {
            (Some(energy), _) => {
                return Ok(vec![finite("--energy", &common.real_in("--energy", energy, eps)?)?]);
            }
            (None, Some(range)) => common.interval("--range", range, eps)?,
            (None, None) => unreachable!("the parser requires one of the group"),
        };
        let count = common.size("--count", self.count.as_deref().unwrap_or("101"), MAX_ENERGIES)?;
        let step = (range.length() / Real::from(count.max(2) - 1))?;
        let (mut energies, mut progress) =
            (memory::with_capacity(count as usize)?, Progress::new(count));
        for place in 0..count {
            energies.push(finite("--range", &(range.left() + &step * Real::from(place)))?);
            progress.advance(1);
        }
        Ok(energies)
    }
}
