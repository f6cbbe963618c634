//! Our side of `cargo xtask bench`, and the peers that are written in Rust.
//!
//! `cargo bench -p cap-benches -- PREFIX` runs the jobs whose names start so. After criterion's
//! report, each prints `result`, its name, its seconds, the peak MiB and its answer, between tabs.
//! `CAP_BENCH_SCALE` multiplies the sizes.

mod arithmetic;
mod command;
mod fills;
mod indices;
mod language;
mod spectra;
mod splines;
mod timer;
mod words;

use timer::Timer;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// A name, and a function that times the job once and gives its answer.
type Job = (&'static str, fn(&mut Timer) -> Result<String>);

/// Σ (i + 1)·xᵢ, as the peers compute it.
fn checksum(items: impl IntoIterator<Item = u8>) -> String {
    items.into_iter().zip(1u64..).map(|(x, weight)| u64::from(x) * weight).sum::<u64>().to_string()
}

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let filter = arguments.iter().find(|word| !word.starts_with('-')).map_or("", String::as_str);
    let is_exact = arguments.iter().any(|word| word == "--exact");
    let scale = std::env::var("CAP_BENCH_SCALE").map_or(Ok(1), |text| text.parse())?;
    let jobs = [
        fills::JOBS,
        indices::JOBS,
        arithmetic::JOBS,
        language::JOBS,
        words::JOBS,
        spectra::JOBS,
        splines::JOBS,
        command::JOBS,
    ];
    for (name, job) in jobs.concat() {
        if name == filter || (!is_exact && name.starts_with(filter)) {
            let mut timer = Timer::new(name, scale);
            let answer = job(&mut timer)?;
            println!("result\t{name}\t{:e}\t{:.0}\t{answer}", timer.seconds(), timer.peak_mib());
        }
    }
    Ok(())
}
