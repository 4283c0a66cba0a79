//! Mehrotra's predictor-corrector method, from an infeasible start.

use std::mem::take;
use std::rc::Rc;

use dashu_ratio::RBig;

use crate::data::Data;
use crate::iterate::{Assessment, Iterate};
use crate::monitor::{Meter, Metered};
use crate::newton::{Direction, Newton};
use crate::step::{Lengths, advance};
use crate::stopping::{Stopping, dead_end, near_the_limit};
use crate::{BigFloat, DoubleDouble, Measures, Monitor, Outcome, Problem, Scalar, Settings, Solution};

/// The fraction of the way to the boundary that a step goes, after a short and after a full predictor.
const STEP_FRACTION: (f64, f64) = (0.9, 0.99);
/// Near the limit of the precision a step aims to keep this part of the gap. Such steps can be taken in
/// full and stay on the central path, where rounding does least harm and the range of X is sharpest.
const CAUTIOUS_SHRINKAGE: f64 = 0.2;
/// After a stall, centring may let the error grow by this factor.
const CENTRING_LOSS: f64 = 4.0;

/// Solves a problem at the largest precision that its numbers have.
///
/// # Panics
/// If an entry lies outside the upper triangle of its block, or b and the A_i differ in number.
pub fn solve<T: Scalar>(problem: &Problem<T>, settings: &Settings, monitor: &mut dyn Monitor) -> Solution<T> {
    let entries = problem.matrices.iter().flatten().chain(&problem.constant).map(|entry| &entry.value);
    let bits =
        entries.chain(&problem.objective).map(T::precision).fold(T::zero().precision().max(53), usize::max);
    solve_with(problem, settings, Meter { monitor, bits })
}

fn solve_with<T: Scalar>(problem: &Problem<T>, settings: &Settings, meter: Meter) -> Solution<T> {
    let data = Data::new(problem);
    let iterate = Rc::new(Iterate::start(&data, meter.bits));
    let current = Assessed { iterate, assessment: Assessment::default() };
    let mut solver = Solver { data: &data, settings, meter, current, room: Vec::new() };
    let outcome = solver.run().unwrap_or(Outcome::Interrupted);
    let Assessed { iterate, assessment } = solver.current;
    Solution {
        outcome,
        measures: assessment.measures,
        y: iterate.y.clone(),
        slack: data.as_given(&iterate.slack.matrix),
        dual: data.as_given(&iterate.dual.matrix),
    }
}

/// Rounds the data to at least `bits` bits and solves: in `f64` up to 53, in [`DoubleDouble`] up to 106,
/// and in [`BigFloat`] above. It panics where [`solve`] does.
pub fn solve_at(
    problem: &Problem<RBig>,
    bits: usize,
    settings: &Settings,
    monitor: &mut dyn Monitor,
) -> Solution<BigFloat> {
    let solution = match bits {
        ..=53 => solve_rounded(problem, |x| x.to_f64().value(), settings, Meter { monitor, bits: 53 })
            .map(|solution| solution.map(|&x| BigFloat::from_f64(x, 53))),
        54..=106 => {
            let round = |x: &RBig| DoubleDouble::from(&BigFloat::from_rational(x, 128));
            solve_rounded(problem, round, settings, Meter { monitor, bits: 106 })
                .map(|solution| solution.map(|x| x.into()))
        }
        _ => solve_rounded(problem, |x| BigFloat::from_rational(x, bits), settings, Meter { monitor, bits }),
    };
    let (outcome, measures) = (Outcome::Interrupted, Measures::default());
    solution.unwrap_or(Solution { outcome, measures, y: Vec::new(), slack: Vec::new(), dual: Vec::new() })
}

fn solve_rounded<T: Scalar>(
    problem: &Problem<RBig>,
    round: impl Fn(&RBig) -> T,
    settings: &Settings,
    mut meter: Meter,
) -> Metered<Solution<T>> {
    let mut going = Ok(());
    let rounded = problem.map(|x| {
        going = going.and_then(|()| meter.work(1));
        if going.is_ok() { round(x) } else { T::zero() }
    });
    going.map(|()| solve_with(&rounded, settings, meter))
}

/// An iterate and its assessment, cheap to keep.
#[derive(Clone)]
struct Assessed<T> {
    iterate: Rc<Iterate<T>>,
    assessment: Assessment,
}

struct Solver<'a, 'm, T> {
    data: &'a Data<'a, T>,
    settings: &'a Settings,
    meter: Meter<'m>,
    current: Assessed<T>,
    /// Memory for the Schur complement.
    room: Vec<T>,
}

impl<T: Scalar> Solver<'_, '_, T> {
    fn run(&mut self) -> Metered<Outcome> {
        let mut stopping = Stopping::new(self.settings, self.meter.bits);
        self.current.assessment = self.current.iterate.assess(0, self.data, &mut self.meter)?;
        let mut best = self.current.clone();
        let outcome = loop {
            if self.meter.monitor.iterate(&self.current.assessment.measures).is_break() {
                break Outcome::Accepted;
            }
            if self.current.assessment.error < best.assessment.error {
                best = self.current.clone();
            }
            if let Some(outcome) = stopping.test(&self.current.assessment) {
                break outcome;
            }
            let Some(next) = self.predict_and_correct()? else { break dead_end(&self.current.assessment) };
            self.current = self.assessed(next)?;
        };
        if matches!(outcome, Outcome::Stalled | Outcome::IterationLimit) {
            self.current = best;
        }
        match outcome {
            Outcome::Solved => self.centre(self.settings.tolerance)?,
            Outcome::Stalled => self.centre(CENTRING_LOSS * self.current.assessment.error)?,
            _ => {}
        }
        Ok(outcome)
    }

    /// One step: see how far the gap could fall, aim at a μ to match, and correct for the curvature.
    /// Where that is cheap the correction is itself corrected, unless this shortens the step.
    fn predict_and_correct(&mut self) -> Metered<Option<Iterate<T>>> {
        let (iterate, meter) = (&*self.current.iterate, &mut self.meter);
        let gap = self.current.assessment.measures.complementarity;
        let Some(newton) = Newton::new(self.data, iterate, take(&mut self.room), meter)? else {
            return Ok(None);
        };

        let predictor = newton.direction(0.0, None, meter)?;
        let reach = Lengths::to_boundary(iterate, &predictor, meter)?.fraction(1.0);
        let shrinkage = (1.0 + reach.gap_change(iterate, &predictor, meter)? / gap).clamp(0.0, 1.0);
        let cautious = near_the_limit(self.current.assessment.error, meter.bits);
        let (floor, repeats) =
            if cautious { (CAUTIOUS_SHRINKAGE, 0) } else { (0.0, newton.further_correctors()) };
        let mu = floor.max(shrinkage * shrinkage) * gap / self.data.order as f64;

        let fraction = STEP_FRACTION.0 + (STEP_FRACTION.1 - STEP_FRACTION.0) * reach.shorter();
        let mut correct = |direction: &Direction<T>| {
            let corrector = newton.direction(mu, Some(direction), meter)?;
            Lengths::to_boundary(iterate, &corrector, meter)
                .map(|reach| (corrector, reach.fraction(fraction)))
        };
        let (mut corrector, mut lengths) = correct(&predictor)?;
        for _ in 0..repeats {
            let (next, further) = correct(&corrector)?;
            if further.slack + further.dual < lengths.slack + lengths.dual {
                break;
            }
            (corrector, lengths) = (next, further);
        }
        self.room = newton.into_room();
        advance(iterate, &corrector, lengths, self.data, meter)
    }

    /// Newton steps at the present μ, for as long as the error stays within `allowed`.
    fn centre(&mut self, allowed: f64) -> Metered<()> {
        for _ in 0..self.settings.centring_steps {
            let (iterate, meter) = (&*self.current.iterate, &mut self.meter);
            let mu = self.current.assessment.measures.complementarity / self.data.order as f64;
            let Some(newton) = Newton::new(self.data, iterate, take(&mut self.room), meter)? else { break };
            let direction = newton.direction(mu, None, meter)?;
            self.room = newton.into_room();
            let lengths = Lengths::to_boundary(iterate, &direction, meter)?.fraction(STEP_FRACTION.0);
            let Some(next) = advance(iterate, &direction, lengths, self.data, meter)? else { break };
            let next = self.assessed(next)?;
            if next.assessment.error > allowed {
                break;
            }
            self.current = next;
        }
        Ok(())
    }

    /// The successor of the current iterate, with its assessment.
    fn assessed(&mut self, next: Iterate<T>) -> Metered<Assessed<T>> {
        let assessment =
            next.assess(self.current.assessment.measures.iteration + 1, self.data, &mut self.meter)?;
        Ok(Assessed { iterate: Rc::new(next), assessment })
    }
}
