//! Criterion, with the median kept for the table.

use std::hint::black_box;
use std::time::{Duration, Instant};

use criterion::{Criterion, SamplingMode};

const SAMPLES: usize = 11;

pub(crate) struct Timer {
    name: &'static str,
    /// What multiplies the size of the job.
    pub(crate) scale: usize,
    /// Seconds for an item, in each batch that criterion ran.
    batches: Vec<f64>,
    /// Set where the work is done in another process.
    pub(crate) child_mib: Option<f64>,
}

/// Linux's high-water mark of a process that is still running.
pub(crate) fn peak_mib(process: u32) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kib = status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.strip_suffix("kB"))?;
    Some(kib.trim().parse::<f64>().ok()? / 1024.0)
}

impl Timer {
    pub(crate) fn new(name: &'static str, scale: usize) -> Self {
        Self { name, scale, batches: Vec::new(), child_mib: None }
    }

    /// Times the work, and returns what it gives.
    pub(crate) fn time<T>(&mut self, work: impl FnMut() -> T) -> T {
        self.time_each(1, work)
    }

    /// For work on so many items, whose time is reported for one.
    pub(crate) fn time_each<T>(&mut self, items: usize, mut work: impl FnMut() -> T) -> T {
        let mut criterion = Criterion::default()
            .sample_size(SAMPLES)
            .nresamples(2000)
            .warm_up_time(Duration::from_millis(200))
            .measurement_time(Duration::from_millis(500));
        let mut group = criterion.benchmark_group(self.name);
        group.sampling_mode(SamplingMode::Flat).bench_function(self.scale.to_string(), |bencher| {
            bencher.iter_custom(|rounds| {
                let start = Instant::now();
                (0..rounds).for_each(|_| drop(black_box(work())));
                let elapsed = start.elapsed();
                self.batches.push(elapsed.as_secs_f64() / (rounds as f64 * items as f64));
                elapsed
            })
        });
        work()
    }

    /// With the job's input and buffers.
    pub(crate) fn peak_mib(&self) -> f64 {
        self.child_mib.or_else(|| peak_mib(std::process::id())).unwrap_or(f64::NAN)
    }

    /// The median of criterion's samples, which follow its warm-up.
    pub(crate) fn seconds(&self) -> f64 {
        let mut samples = self.batches[self.batches.len().saturating_sub(SAMPLES)..].to_vec();
        samples.sort_by(f64::total_cmp);
        samples.get(samples.len() / 2).copied().unwrap_or(f64::NAN)
    }
}
