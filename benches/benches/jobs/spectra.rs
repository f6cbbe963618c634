//! Eigenvalues, bands, counts and Lyapunov exponents, and the loops over the sites that they replace.

use std::hint::black_box;

use cap_spectra::{Approximant, Bands, Chain, Gaps, Letter, Model, Preset};
use multiversion::multiversion;

use crate::{Job, Result, Timer};

const SITES: usize = 1_000_000;
const ENERGIES: usize = 10_000;
/// The energies that a loop over the sites is timed on. They fill several vectors.
const SAMPLED: usize = 32;

pub(crate) const JOBS: &[Job] = &[
    ("spectra/fibonacci", |timer| eigenvalues(timer, Preset::Fibonacci, 20_000)),
    ("spectra/paper", |timer| eigenvalues(timer, Preset::Paper, 20_000)),
    ("spectra/large", |timer| eigenvalues(timer, Preset::Fibonacci, 100_000)),
    ("spectra/bands", |timer| bands(timer, 10_946)),
    ("spectra/bands-large", |timer| bands(timer, 1_346_269)),
    ("spectra/count", count),
    ("spectra/count/sturm", sturm_count),
    ("spectra/lyapunov", lyapunov),
    ("spectra/lyapunov/vector", |timer| lyapunov_loop(timer, loop_in_vectors)),
    ("spectra/lyapunov/scalar", |timer| lyapunov_loop(timer, loop_for_each_energy)),
    ("spectra/gaps", gaps),
];

/// The energy 1 on A for the Fibonacci chain, and the hoppings 1, 0.8 and 0.5 for the other.
fn model(preset: Preset) -> Result<Model> {
    Ok(match preset {
        Preset::Fibonacci => Model::new().with_onsite(Letter::A, 1)?,
        _ => Model::new().with_hopping(Letter::B, 0.8)?.with_hopping(Letter::C, 0.5)?,
    })
}

/// From a new set, so that its cost is counted.
fn chain(preset: Preset, size: u64) -> Result<Chain> {
    Ok(Chain::new(preset.set().orbit()?, 0, size, &model(preset)?)?)
}

/// Every 97th value.
fn sample(values: &[f64]) -> String {
    values.iter().step_by(97).map(|value| format!("{value:.15e}")).collect::<Vec<_>>().join(" ")
}

fn eigenvalues(timer: &mut Timer, preset: Preset, size: u64) -> Result<String> {
    let size = size * timer.scale as u64;
    Ok(sample(&timer.time(|| Result::Ok(chain(preset, size)?.eigenvalues()?))?))
}

fn bands(timer: &mut Timer, period: u32) -> Result<String> {
    let bands = timer.time(|| {
        let approximant = Approximant::new(&Preset::Fibonacci.set(), period)?;
        Result::Ok(Bands::of_approximant(&approximant, &model(Preset::Fibonacci)?)?)
    })?;
    Ok(sample(bands.intervals().as_flattened()))
}

fn gaps(timer: &mut Timer) -> Result<String> {
    let gaps = timer
        .time(|| Result::Ok(Gaps::new(&Preset::Paper.set(), &model(Preset::Paper)?, 1e-3)?))?;
    Ok(format!("{} {}", gaps.proved().len(), gaps.undecided().len()))
}

const COUNT_ENERGY: f64 = 0.3;

/// The answer is the count at the size that the loop can reach.
fn count(timer: &mut Timer) -> Result<String> {
    let count = |size| Result::Ok(chain(Preset::Paper, size)?.count_below(COUNT_ENERGY)?);
    timer.time(|| count(10u64.pow(18)))?;
    Ok(count(SITES as u64)?.to_string())
}

fn sturm_count(timer: &mut Timer) -> Result<String> {
    let (onsite, hopping) = chain(Preset::Paper, SITES as u64)?.diagonals()?;
    let squares: Vec<f64> = [0.0].iter().chain(&hopping).map(|t| t * t).collect();
    let count = timer.time(|| {
        let (energy, mut pivot, mut count) = (black_box(COUNT_ENERGY), 1.0, 0);
        for (onsite, square) in onsite.iter().zip(&squares) {
            pivot = onsite - energy - square / pivot;
            count += u64::from(pivot < 0.0);
        }
        count
    });
    Ok(count.to_string())
}

fn energies() -> Vec<f64> {
    (0..ENERGIES).map(|step| -2.0 + 4.0 * step as f64 / (ENERGIES - 1) as f64).collect()
}

fn sampled(values: &[f64]) -> [f64; SAMPLED] {
    std::array::from_fn(|place| values[place * (ENERGIES / SAMPLED)])
}

fn answer(exponents: [f64; SAMPLED]) -> String {
    exponents.map(|exponent| format!("{exponent:.15e}")).join(" ")
}

fn lyapunov(timer: &mut Timer) -> Result<String> {
    let energies = energies();
    let work = || Result::Ok(chain(Preset::Paper, SITES as u64)?.lyapunov(&energies)?);
    Ok(answer(sampled(&timer.time_each(ENERGIES, work)?)))
}

/// For each letter its energy, its hopping and the reciprocal of that.
type Sites = [[f64; 3]; 3];

type Loop = fn(&[u8], &Sites, &[f64; SAMPLED]) -> [f64; SAMPLED];

fn lyapunov_loop(timer: &mut Timer, run: Loop) -> Result<String> {
    let mut word = vec![0; SITES];
    Preset::Paper.set().fill_values(0, [0, 1, 2], &mut word)?;
    let sites = black_box([1.0, 0.8, 0.5].map(|hopping| [0.0, hopping, 1.0 / hopping]));
    let energies = sampled(&energies());
    Ok(answer(timer.time_each(SAMPLED, || run(&word, &sites, &energies))))
}

#[multiversion(targets("x86_64+avx512f", "x86_64+avx2+fma"))]
fn loop_in_vectors(word: &[u8], sites: &Sites, energies: &[f64; SAMPLED]) -> [f64; SAMPLED] {
    loop_over_sites(word, sites, energies)
}

#[multiversion(targets("x86_64+avx2+fma"))]
fn loop_for_each_energy(word: &[u8], sites: &Sites, energies: &[f64; SAMPLED]) -> [f64; SAMPLED] {
    let mut exponents = [0.0; SAMPLED];
    for (exponent, &energy) in exponents.iter_mut().zip(energies) {
        [*exponent] = loop_over_sites(word, sites, &[energy]);
    }
    exponents
}

/// Multiplies the site matrices, and rescales the product as seldom as this model allows.
#[inline(always)]
fn loop_over_sites<const K: usize>(word: &[u8], sites: &Sites, energies: &[f64; K]) -> [f64; K] {
    let corners = sites.map(|[onsite, _, reciprocal]| energies.map(|e| (e - onsite) * reciprocal));
    let [mut a, mut b, mut c, mut d, mut logarithm] = [1.0, 0.0, 0.0, 1.0, 0.0].map(|x| [x; K]);
    for stretch in word.chunks(400) {
        for &letter in stretch {
            let (corner, [_, t, reciprocal]) = (&corners[letter as usize], sites[letter as usize]);
            for k in 0..K {
                (a[k], c[k]) = (corner[k].mul_add(a[k], -reciprocal * c[k]), t * a[k]);
                (b[k], d[k]) = (corner[k].mul_add(b[k], -reciprocal * d[k]), t * b[k]);
            }
        }
        for k in 0..K {
            let size = a[k].abs() + b[k].abs() + c[k].abs() + d[k].abs();
            let factor = 1.0 / size;
            (a[k], b[k], c[k], d[k]) = (a[k] * factor, b[k] * factor, c[k] * factor, d[k] * factor);
            logarithm[k] += size.ln();
        }
    }
    std::array::from_fn(|k| {
        let norm = ((a[k] + d[k]).hypot(b[k] - c[k]) + (a[k] - d[k]).hypot(b[k] + c[k])) / 2.0;
        (logarithm[k] + norm.ln()) / word.len() as f64
    })
}
