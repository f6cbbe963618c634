//! The search for every gap wider than W, in the unit of the scaled model.
//!
//! The axis is halved from left to right into cells, each of which is proved to be in a gap, or
//! is shorter than W/2. A gap cannot hold a whole cell that meets the spectrum. So each wide gap
//! lies in a [`Run`] from one such cell to the next, and only runs longer than W are looked into.

use cap_sets::arith::{Task, memory};

use super::labels::Share;
use super::probe::{Between, ERROR_EXPONENT, Probe, Prober};
use crate::limits::MAX_GAP_ENERGIES;
use crate::{Error, Result};

/// These enclose the spectrum. They are uneven, so that no halving lands on an energy such as 0,
/// at which a pivot often vanishes.
const OUTER_ENERGIES: [f64; 2] = [-6.391_827_3, 6.577_215_7];

/// The distance to which edges are narrowed down: about 2⁻³⁵.
const EDGE_TARGET: f64 = 3e-11;

/// The distance within which they must be proved. With 2η it stays below 10⁻⁹.
const EDGE_TOLERANCE: f64 = 9e-10;

/// What a probe proves is blurred by η. Twice that also covers the rounding of a sum.
const BLUR: f64 = 2.0 / (1u64 << -ERROR_EXPONENT) as f64;

/// Progress is counted in so many parts of the axis.
const PROGRESS_PARTS: f64 = 1000.0;

#[derive(Default)]
pub(super) struct Found {
    pub(super) gaps: Vec<([f64; 2], Share)>,
    pub(super) undecided: Vec<[f64; 2]>,
}

/// The cells since the last one that met the spectrum, with that one.
struct Run {
    start: f64,
    /// The first and the last probe after the start that have a share.
    resolved: Option<[Probe; 2]>,
}

impl Run {
    fn new(start: f64, probe: &Probe) -> Self {
        let mut run = Self { start, resolved: None };
        run.extend(probe);
        run
    }

    fn extend(&mut self, probe: &Probe) {
        if probe.share.is_some() {
            let first = self.resolved.take().map_or_else(|| probe.clone(), |[first, _]| first);
            self.resolved = Some([first, probe.clone()]);
        }
    }
}

/// One edge of a gap, as it is narrowed down.
struct Edge {
    /// A probe in the gap.
    inner: Probe,
    /// The nearest energy that is not proved to be in the gap.
    outer: f64,
    /// The nearest energy that is proved to be past a point of the spectrum.
    proved_outer: f64,
}

impl Edge {
    fn uncertainty(&self) -> f64 {
        (self.outer - self.inner.energy).abs()
    }
}

struct Search<'a> {
    prober: &'a Prober<'a>,
    min_width: f64,
    task: Task,
    probes_made: u64,
    /// The probes below and above the whole spectrum.
    outermost: [Probe; 2],
    found: Found,
}

pub(super) fn search(prober: &Prober, min_width: f64) -> Result<Found> {
    let [Some(lowest), Some(highest)] =
        [prober.probe(OUTER_ENERGIES[0])?, prober.probe(OUTER_ENERGIES[1])?]
    else {
        unreachable!("outside the spectrum no pivot is small, so nothing grows");
    };
    let mut search = Search {
        prober,
        min_width: min_width - BLUR,
        task: Task::start("thousandths of the energy range", Some(PROGRESS_PARTS as u64)),
        probes_made: 0,
        outermost: [lowest, highest],
        found: Found::default(),
    };
    search.sweep()?;
    Ok(search.found)
}

impl Search<'_> {
    fn sweep(&mut self) -> Result<()> {
        let [mut low, highest] = self.outermost.clone();
        let mut run = Run::new(low.energy, &low);
        // The upper ends of the cells that are still to come, with the nearest last.
        let mut pending = vec![highest];
        while let Some(high) = pending.pop() {
            let between = self.prober.between(&low, &high)?;
            let longest = match between {
                Between::Gap => f64::INFINITY,
                Between::Spectrum => self.min_width / 2.0,
                Between::Unknown => self.min_width / 8.0,
            };
            if high.energy - low.energy > longest
                && let Some(middle) = self.probe_between(low.energy, high.energy)?
            {
                pending.extend([high, middle]);
                continue;
            }

            if between == Between::Spectrum {
                self.close(run, high.energy)?;
                run = Run::new(low.energy, &high);
            } else if between == Between::Gap && self.is_outside(&high)? {
                self.close(run, low.energy)?;
                run = Run::new(high.energy, &high);
            } else {
                run.extend(&high);
            }
            self.task.advance(progress(high.energy) - progress(low.energy))?;
            low = high;
        }
        self.close(run, low.energy)
    }

    /// Whether a probe is proved to lie below or above the whole spectrum.
    fn is_outside(&self, probe: &Probe) -> Result<bool> {
        let [lowest, highest] = &self.outermost;
        Ok(self.prober.between(lowest, probe)? == Between::Gap
            || self.prober.between(probe, highest)? == Between::Gap)
    }

    /// A probe near the middle of two energies, or `None` if each that is tried is inaccurate.
    fn probe_between(&mut self, from: f64, to: f64) -> Result<Option<Probe>> {
        for fraction in [0.5, 0.43, 0.61] {
            self.probes_made += 1;
            if self.probes_made > MAX_GAP_ENERGIES {
                let what = "the energies that a search for gaps examines";
                return Err(Error::limit(what, MAX_GAP_ENERGIES, "ask for wider gaps"));
            }
            self.task.advance(0)?;
            if let Some(probe) = self.prober.probe(from + fraction * (to - from))? {
                return Ok(Some(probe));
            }
        }
        Ok(None)
    }

    /// Records what a run holds, which ends at this energy.
    fn close(&mut self, run: Run, end: f64) -> Result<()> {
        if end - run.start <= self.min_width {
            return Ok(());
        }
        let edge = |inner, outer| Edge { inner, outer, proved_outer: outer };
        let mut edges = match run.resolved {
            Some([first, last])
                if self.prober.between(&first, &last)? == Between::Gap
                    && !self.is_outside(&first)? =>
            {
                [edge(first, run.start), edge(last, end)]
            }
            _ => return self.record_undecided([run.start, end]),
        };

        while edges[1].proved_outer - edges[0].proved_outer > self.min_width {
            let vaguer = usize::from(edges[1].uncertainty() > edges[0].uncertainty());
            if edges[vaguer].uncertainty() <= EDGE_TARGET || !self.narrow(&mut edges[vaguer])? {
                return self.record(edges);
            }
        }
        Ok(())
    }

    /// Halves the uncertainty of an edge, and says whether it could.
    fn narrow(&mut self, edge: &mut Edge) -> Result<bool> {
        let Some(middle) = self.probe_between(edge.inner.energy, edge.outer)? else {
            return Ok(false);
        };
        let between = match middle.energy < edge.inner.energy {
            true => self.prober.between(&middle, &edge.inner)?,
            false => self.prober.between(&edge.inner, &middle)?,
        };
        match between {
            Between::Gap => edge.inner = middle,
            Between::Spectrum => (edge.outer, edge.proved_outer) = (middle.energy, middle.energy),
            Between::Unknown => edge.outer = middle.energy,
        }
        Ok(true)
    }

    fn record(&mut self, [lower, upper]: [Edge; 2]) -> Result<()> {
        let is_sharp =
            |edge: &Edge| (edge.proved_outer - edge.inner.energy).abs() <= EDGE_TOLERANCE;
        let edges = [lower.inner.energy + BLUR, upper.inner.energy - BLUR];
        if !(is_sharp(&lower) && is_sharp(&upper) && edges[0] < edges[1]) {
            return self.record_undecided([lower.proved_outer, upper.proved_outer]);
        }
        memory::reserve(&mut self.found.gaps, 1)?;
        self.found.gaps.push((edges, lower.inner.share.expect("a probe in a gap has a share")));
        Ok(())
    }

    fn record_undecided(&mut self, [start, end]: [f64; 2]) -> Result<()> {
        let overlapped =
            self.found.undecided.pop_if(|[_, earlier_end]| *earlier_end >= start - BLUR);
        memory::reserve(&mut self.found.undecided, 1)?;
        self.found
            .undecided
            .push([overlapped.map_or(start - BLUR, |[start, _]| start), end + BLUR]);
        Ok(())
    }
}

fn progress(energy: f64) -> u64 {
    let [lowest, highest] = OUTER_ENERGIES;
    (PROGRESS_PARTS * (energy - lowest) / (highest - lowest)) as u64
}

#[cfg(test)]
mod tests {
    use cap_sets::{Letter, Preset};

    use super::*;
    use crate::Model;
    use crate::gaps::labels::Labels;
    use crate::model::ScaledModel;

    #[test]
    fn words_too_short_for_a_proof_leave_each_gap_in_an_undecided_interval() {
        let (set, model) =
            (Preset::Fibonacci.set(), Model::new().with_onsite(Letter::A, 1).unwrap());
        let model = ScaledModel::new(&model, set.alphabet(), set.alphabet()).unwrap();
        let labels = Labels::new(&set).unwrap();
        let search_with = |length| {
            search(&Prober::with_word_length(&set, &model, &labels, length).unwrap(), 0.05).unwrap()
        };
        let (complete, partial) = (search_with(1 << 48), search_with(30));
        assert!(
            complete.undecided.is_empty() && complete.gaps.len() > 5 && partial.gaps.is_empty()
        );
        for ([lower, upper], _) in complete.gaps {
            assert!(partial.undecided.iter().any(|&[start, end]| start <= lower && upper <= end));
        }
    }
}
