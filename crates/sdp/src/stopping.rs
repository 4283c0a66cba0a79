//! When to stop, and with which outcome.

use crate::iterate::Assessment;
use crate::scalar::power_of_two;
use crate::{Outcome, Settings};

/// A figure has made progress when it has shrunk by this factor.
const PROGRESS: f64 = 0.7;
/// The iterations without progress that make a stall, where rounding errors are the likely cause.
const PATIENCE_NEAR: usize = 4;
/// The same far from a solution, where a run of short steps is no rarity.
const PATIENCE_FAR: usize = 25;
/// The weakest evidence that is taken for infeasibility or unboundedness. A tighter tolerance asks for
/// more, for as long as there is progress.
const WEAKEST_EVIDENCE: f64 = 1e-8;

/// The relative size of a rounding error, as far as `f64` can express it.
pub fn epsilon(bits: usize) -> f64 {
    power_of_two(-(bits.min(1000) as i64))
}

/// Whether an error is so small that rounding may soon end all progress.
pub fn near_the_limit(error: f64, bits: usize) -> bool {
    error < epsilon(bits * 2 / 5)
}

/// Infeasibility or unboundedness, if the iterate shows one with evidence this strong.
fn divergence(iterate: &Assessment, evidence: f64) -> Option<Outcome> {
    let infeasible = (iterate.feasibility < evidence).then_some(Outcome::Infeasible);
    infeasible.or((iterate.boundedness < evidence).then_some(Outcome::Unbounded))
}

/// The outcome when there is no way on from an iterate.
pub fn dead_end(iterate: &Assessment) -> Outcome {
    divergence(iterate, WEAKEST_EVIDENCE).unwrap_or(Outcome::Stalled)
}

/// The stopping tests, and the progress that they have seen.
pub struct Stopping<'a> {
    settings: &'a Settings,
    bits: usize,
    /// The error, feasibility and boundedness when each last made progress.
    records: [f64; 3],
    last_progress: usize,
}

impl<'a> Stopping<'a> {
    pub fn new(settings: &'a Settings, bits: usize) -> Self {
        Stopping { settings, bits, records: [f64::INFINITY; 3], last_progress: 0 }
    }

    /// The reason to stop at the next iterate, if there is one.
    pub fn test(&mut self, iterate: &Assessment) -> Option<Outcome> {
        let iteration = iterate.measures.iteration;
        for (record, now) in
            self.records.iter_mut().zip([iterate.error, iterate.feasibility, iterate.boundedness])
        {
            if now < PROGRESS * *record {
                (*record, self.last_progress) = (now, iteration);
            }
        }
        let patience = if near_the_limit(self.records[0], self.bits) { PATIENCE_NEAR } else { PATIENCE_FAR };
        let evidence = self.settings.tolerance.max(epsilon(self.bits * 2 / 3)).min(WEAKEST_EVIDENCE);
        if iterate.error <= self.settings.tolerance {
            Some(Outcome::Solved)
        } else if let Some(outcome) = divergence(iterate, evidence) {
            Some(outcome)
        } else if iterate.error.is_infinite()
            || iterate.error < epsilon(self.bits)
            || iteration >= self.last_progress + patience
        {
            Some(dead_end(iterate))
        } else {
            (iteration >= self.settings.max_iterations).then_some(Outcome::IterationLimit)
        }
    }
}
