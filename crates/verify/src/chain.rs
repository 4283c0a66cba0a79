//! J ⊆ I(V): a chain of sums of squares, each in the ideal that the earlier ones leave.

use crate::format::Square;
use crate::limits;
use crate::reading::{Ring, rational};
use crate::rejection::{Rejection, require, required};
use real_radical_algebra::{Budget, Ideal, Polynomial, Rational, Stop};

/// An ideal whose Gröbner basis is computed only when it is needed. The basis of the equations alone can
/// be far harder than the basis after a first step.
struct Known {
    ideal: Ideal,
    pending: Vec<Polynomial>,
}

impl Known {
    /// Adds `vanishing`, and returns whether `sum`, a combination of those, lay in the ideal before.
    fn step(&mut self, sum: &Polynomial, vanishing: Vec<Polynomial>, budget: &Budget) -> Result<bool, Stop> {
        for (k, generator) in self.pending.iter().enumerate() {
            if sum.divided_by(generator, budget)?.is_some() {
                // A generator that is the sum, but for a constant, is a combination of the new ones too.
                if sum.lead() == generator.lead() {
                    self.pending.remove(k);
                }
                self.pending.extend(vanishing);
                return Ok(true);
            }
        }
        self.ideal = self.ideal.with(&std::mem::replace(&mut self.pending, vanishing), budget)?;
        self.ideal.contains(sum, budget)
    }
}

/// The ideal of the equations and of all that the steps show to vanish on the real set.
pub(crate) fn follow(
    ring: &Ring,
    equations: &[Polynomial],
    inequalities: &[Polynomial],
    steps: &[Vec<Square>],
    budget: &Budget,
) -> Result<Ideal, Rejection> {
    let pending = equations.iter().filter(|h| !h.is_zero()).cloned().collect();
    let mut known = Known { ideal: Ideal::zero(ring.len()), pending };
    let times = |f: &Polynomial, g: &Polynomial| limits::product(f, g, budget);
    for (number, step) in (1..).zip(steps) {
        budget.spend(4)?;
        let (mut sum, mut vanishing) = (Polynomial::zero(ring.len()), Vec::new());
        for square in step {
            let coefficient = rational(&square.coefficient, budget)?;
            require(coefficient > Rational::ZERO, || {
                format!("step {number} has a weight that is not positive")
            })?;
            let factors: Option<Vec<_>> = square.inequalities.iter().map(|&i| inequalities.get(i)).collect();
            let factors = required(factors, "a step names no known inequality")?;
            let polynomial = ring.polynomial(&square.polynomial, budget)?;
            let product = factors.into_iter().try_fold(polynomial.clone(), |p, f| times(&p, f))?;
            let scaled = times(&polynomial, &Polynomial::constant(ring.len(), coefficient))?;
            sum = limits::sum(&sum, &times(&product, &scaled)?, budget)?;
            ring.reserve_terms(product.terms().len(), limits::cleared_height(&product, budget)?)?;
            vanishing.extend((!product.is_zero()).then_some(product));
        }
        limits::cleared_height(&sum, budget)?;
        require(known.step(&sum, vanishing, budget)?, || {
            format!("the sum of squares of step {number} is not in the ideal known before it")
        })?;
    }
    Ok(known.ideal.with(&known.pending, budget)?)
}
