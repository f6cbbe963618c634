//! Section 7: diffraction and the aperiodic generator, with periodic approximants beside them.

use std::collections::BTreeSet;
use std::f64::consts::{PI, TAU};

use cap_sets::{Approximant, BigInt, Diffraction, Preset};
use cap_words::rand_core::{Rng, SeedableRng};
use cap_words::{AperiodicRng, InfiniteWord};
use insta::assert_snapshot;
use rand_pcg::Pcg64;

use super::support::{joined, naive, real, varied_sets};
use super::{Claim, Outcome};

pub(super) const CLAIMS: &[Claim] = &[
    Claim(
        "diffraction",
        "an amplitude is the limit of (1/R) Σ exp(−2πikx) over the points",
        amplitudes,
    ),
    Claim(
        "Bragg peaks",
        "Fibonacci's peak (2, 3) has its reference values, and no strong one is missed",
        peaks,
    ),
    Claim(
        "approximants",
        "Fibonacci's of size 55 has 55 shifts, each with 34 long tiles and 21 short",
        approximants,
    ),
    Claim(
        "generator",
        "step n is the next output of the generator that uₙ names, and it can seek",
        generator,
    ),
];

fn amplitudes() -> Outcome {
    for set in varied_sets()? {
        let (pattern, mut positions) = (Diffraction::new(&set)?, vec![0.0; 20_001]);
        set.fill_positions(0, &mut positions)?;
        let (length, density) = (positions.pop().ok_or("no points")?, set.density()?.to_f64()?);
        for (p, q) in [(0, 0), (0, 1), (1, 2), (-1, 3)] {
            let k = ((-set.eps() * p + q) / (set.eta() - set.eps()))?;
            let (peak, angle) = (pattern.peak(p, q)?, -TAU * k.to_f64()?);
            assert_eq!(peak.k(), k);
            for (part, wave) in peak.amplitude().into_iter().zip([f64::cos, f64::sin]) {
                let sum: f64 = positions.iter().map(|x| wave(angle * x)).sum();
                // The sums converge slowest for π, which is so near to 355/113.
                assert!((sum / length - part).abs() < 5e-3 * density);
            }
        }
    }
    Ok(())
}

fn peaks() -> Outcome {
    let pattern = Diffraction::new(&Preset::Fibonacci.set())?;
    let peak = pattern.peak(2, 3)?;
    assert_snapshot!(format!("{:.9} {:.12}", peak.k().to_f64()?, peak.intensity()), @"1.894427191 0.192773197386");

    let (root, mut strong) = (5f64.sqrt(), BTreeSet::new());
    for (p, q) in (-40..40).flat_map(|p| (-40..40).map(move |q| (p, q))) {
        let k = (f64::from(q) + f64::from(p) * (root - 1.0) / 2.0) / root;
        let angle = PI * (f64::from(p) - k);
        if k > 0.0 && k <= 4.0 && (angle.sin() / angle / root).powi(2) >= 1e-3 {
            strong.insert((BigInt::from(p), BigInt::from(q)));
        }
    }
    let listed = pattern.peaks(&"(0,4]".parse()?, 1e-3)?;
    assert!(listed.is_sorted_by(|x, y| x.k() < y.k()));
    assert_eq!(
        listed.iter().map(|x| (x.p().clone(), x.q().clone())).collect::<BTreeSet<_>>(),
        strong
    );
    Ok(())
}

fn approximants() -> Outcome {
    let set = Preset::Fibonacci.set();
    assert_snapshot!(joined(Approximant::sizes(&set, 100)?), @"2 3 5 8 13 21 34 55 89");
    let chain = Approximant::new(&set, 55)?;
    assert_eq!(chain.letter_counts(), [34, 0, 21].map(Into::into));
    assert_eq!(chain.period().value(), &real("34tau^2+21tau")?);
    assert_eq!(&chain.point(55)?, chain.period().vector());

    // Two periods of each, against the mechanical words of slope 21/55.
    let word = |j: i32| -> Outcome<String> {
        Ok(chain.shifted(j).orbit().letters_from(0)?.take(110).collect())
    };
    let letter =
        |j: i32, n: i32| if (21 * (n + 1) + j) / 55 > (21 * n + j) / 55 { 'C' } else { 'A' };
    let expected: BTreeSet<String> =
        (0..55).map(|j| (0..110).map(|n| letter(j, n)).collect()).collect();
    assert_eq!((0..55).map(word).collect::<Outcome<BTreeSet<_>>>()?, expected);
    assert_eq!(expected.len(), 55);
    assert_eq!(word(0)?[..34], set.letters_from(0)?.take(34).collect::<String>());
    Ok(())
}

fn generator() -> Outcome {
    for (preset, alphabet) in [(Preset::Fibonacci, "AC"), (Preset::Paper, "ABC")] {
        let parts = || (0..alphabet.len() as u64).map(Pcg64::seed_from_u64);
        let (twin, mut plain) = (naive(&preset.set()), parts().collect::<Vec<_>>());
        let mut expected = Vec::new();
        for letter in twin.word(&twin.points_near(&0.into(), 101, false)).chars() {
            expected.push(plain[alphabet.find(letter).ok_or("no letter")?].next_u64());
        }
        let word = InfiniteWord::new(&preset.set())?;
        let mut rng = AperiodicRng::new(&word, parts())?;
        assert!(expected.iter().all(|&output| rng.next_u64() == output));
        let mut rng = AperiodicRng::starting_at(&word, 60, parts(), |part, count| {
            part.advance(count.try_into().unwrap_or_default());
        })?;
        assert!(expected[60..].iter().all(|&output| rng.next_u64() == output));
    }
    Ok(())
}
