//! A one-thread fill of 2²⁸ letters, beside the f64 stepping loop and `memset`.

use std::hint::black_box;

use cap_sets::{CutProjectSet, Letter, Preset, Result};
use criterion::{Criterion, SamplingMode, Throughput};

const COUNT: usize = 1 << 28;

/// The loop that this library replaces. Its letters go wrong once rounding errors add up.
fn float_loop(set: &CutProjectSet) -> Result<impl Fn(&mut [u8]) + use<>> {
    let f = set.stepping_function()?;
    let [first, second] = [f.discontinuities()[0].to_f64()?, f.discontinuities()[1].to_f64()?];
    let (up, down) = (f.shift(Letter::A).to_f64()?, f.shift(Letter::C).to_f64()?);
    let start = set.orbit()?.start().to_f64()?;
    Ok(move |buffer: &mut [u8]| {
        let mut y = start;
        for out in buffer {
            (*out, y) = if y < first {
                (b'A', y + up)
            } else if y < second {
                (b'B', y + (up + down))
            } else {
                (b'C', y + down)
            };
        }
    })
}

fn main() -> Result<()> {
    let mut criterion = Criterion::default().configure_from_args();
    let mut group = criterion.benchmark_group("letters");
    group
        .sample_size(10)
        .sampling_mode(SamplingMode::Flat)
        .throughput(Throughput::Elements(COUNT as u64));
    let mut buffer = vec![1u8; COUNT];
    group.bench_function("memset", |b| b.iter(|| black_box(&mut buffer).fill(black_box(b'A'))));
    let transcendental = CutProjectSet::new("3-pi".parse()?, "e".parse()?, "[0,9/10)".parse()?)?;
    for (name, set) in [("paper", Preset::Paper.set()), ("3-pi", transcendental)] {
        let float_loop = float_loop(&set)?;
        group.bench_function(format!("{name}/f64"), |b| {
            b.iter(|| float_loop(black_box(&mut buffer)))
        });
        group.bench_function(format!("{name}/exact"), |b| {
            b.iter(|| set.fill_values(0, *b"ABC", black_box(&mut buffer)))
        });
    }
    group.finish();
    criterion.final_summary();
    Ok(())
}
