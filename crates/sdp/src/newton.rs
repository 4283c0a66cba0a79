//! Newton's equations for the central path X·S = μI, in the form of Helmberg, Kojima and Monteiro.
//!
//! With K the second-order term of a corrector, or zero:
//!
//! ```text
//! ΔS = R + Σ Δy_i A_i
//! X + ΔX = the symmetric part of (μI - K - X·ΔS)·S⁻¹
//! ⟨A_i, X + ΔX⟩ = -b_i,   that is   (M·Δy)_i = b_i + ⟨A_i, (μI - K - X·R)·S⁻¹⟩
//! ```

use crate::Scalar;
use crate::data::Data;
use crate::iterate::Iterate;
use crate::linear::{Blocks, Cholesky, add_blocks, for_mirrored, gram, largest, product};
use crate::monitor::{Meter, Metered};
use crate::schur::schur_complement;
use crate::stopping::epsilon;

/// The most times that a direction is refined.
const REFINEMENTS: usize = 2;
/// The part of μ below which a residual needs no refinement.
const NEGLIGIBLE: f64 = 0.01;
/// The most correctors after the first. Each saves about a tenth of the iterations.
const FURTHER_CORRECTORS: usize = 3;
/// A direction and its lengths take about 6n³ multiply-adds in a block of n rows, and the factorisation of M
/// takes m³/6. A further corrector has to cost less than a sixth of that.
const CORRECTOR_COST: f64 = 6.0 * 6.0 * 6.0;

/// A solution of Newton's equations.
pub struct Direction<T> {
    pub y: Vec<T>,
    pub slack: Blocks<T>,
    pub dual: Blocks<T>,
}

/// Newton's equations at one iterate, factored.
pub struct Newton<'a, T> {
    data: &'a Data<'a, T>,
    iterate: &'a Iterate<T>,
    slack_inverse: Blocks<T>,
    schur: Cholesky<T>,
}

fn products<T: Scalar>(a: &Blocks<T>, b: &Blocks<T>, meter: &mut Meter) -> Metered<Blocks<T>> {
    let mut blocks = Vec::with_capacity(a.len());
    for (a, b) in a.iter().zip(b) {
        blocks.push(product(a, b, meter)?);
    }
    Ok(blocks)
}

impl<'a, T: Scalar> Newton<'a, T> {
    /// `None` if the Schur complement cannot be factored. `room` is memory to use for it.
    pub fn new(
        data: &'a Data<T>,
        iterate: &'a Iterate<T>,
        room: Vec<T>,
        meter: &mut Meter,
    ) -> Metered<Option<Self>> {
        let mut slack_inverse = Vec::with_capacity(data.blocks.len());
        for factor in &iterate.slack.inverse_factor {
            slack_inverse.push(gram(factor, meter)?);
        }
        let schur = schur_complement(data, &iterate.dual.matrix, &slack_inverse, room, meter)?;
        let schur = Cholesky::regularised(schur, epsilon(meter.bits), meter)?;
        Ok(schur.map(|schur| Newton { data, iterate, slack_inverse, schur }))
    }

    /// The memory of the Schur complement. A large one costs much time to allocate afresh.
    pub fn into_room(self) -> Vec<T> {
        self.schur.into_entries()
    }

    /// How many correctors after the first are cheap beside the factorisation.
    pub fn further_correctors(&self) -> usize {
        let m = self.data.objective.len() as f64;
        let products: f64 = self.slack_inverse.iter().map(|b| b.len() as f64 * b.ncols() as f64).sum();
        FURTHER_CORRECTORS.min((m * m * m / (CORRECTOR_COST * products)) as usize)
    }

    /// The direction towards the point of the central path with the given μ, corrected for the
    /// second-order term of `predictor`.
    pub fn direction(
        &self,
        mu: f64,
        predictor: Option<&Direction<T>>,
        meter: &mut Meter,
    ) -> Metered<Direction<T>> {
        let (data, dual, bits) = (self.data, &self.iterate.dual.matrix, meter.bits);

        // What X + ΔX would be if Δy were zero.
        let mut target = data.scalar_matrix(&T::from_f64(mu, bits));
        if let Some(predictor) = predictor {
            add_blocks(&mut target, -1.0, &products(&predictor.dual, &predictor.slack, meter)?, meter)?;
        }
        if let Some(residual) = &self.iterate.residual {
            add_blocks(&mut target, -1.0, &products(dual, residual, meter)?, meter)?;
        }
        if mu != 0.0 || predictor.is_some() || self.iterate.residual.is_some() {
            target = products(&target, &self.slack_inverse, meter)?;
        }

        let y = self.make_feasible(&mut target, mu, meter)?;
        let mut slack = data.combination(&y, meter)?;

        if let Some(residual) = &self.iterate.residual {
            add_blocks(&mut slack, 1.0, residual, meter)?;
        }
        let half = T::from_f64(0.5, bits);
        for block in &mut target {
            meter.work(block.len())?;
            for_mirrored(block, |lower, upper| {
                *lower = lower.plus(upper).times(&half);
                upper.clone_from(lower);
            });
        }
        add_blocks(&mut target, -1.0, dual, meter)?;
        Ok(Direction { y, slack, dual: target })
    }

    /// Finds the Δy for which target - X·(Σ Δy_i A_i)·S⁻¹ meets the dual's equations, and makes that the
    /// target. What rounding leaves over is solved for again, if it matters beside a positive μ.
    fn make_feasible(&self, target: &mut Blocks<T>, mu: f64, meter: &mut Meter) -> Metered<Vec<T>> {
        let (mut y, mut previous) = (vec![T::zero(); self.data.objective.len()], f64::INFINITY);
        for pass in 0..=if mu > 0.0 { REFINEMENTS } else { 0 } {
            let mut change = self.data.dual_residual(target, meter)?;
            let size = largest(&change);
            if pass > 0 && (size < NEGLIGIBLE * mu || size > previous / 2.0) {
                break;
            }
            previous = size;
            self.schur.solve(&mut change, meter)?;
            let image = products(&self.iterate.dual.matrix, &self.data.combination(&change, meter)?, meter)?;
            add_blocks(target, -1.0, &products(&image, &self.slack_inverse, meter)?, meter)?;
            T::add_multiple(&mut y, &T::from_f64(1.0, meter.bits), &change);
        }
        Ok(y)
    }
}
