//! How far to go along a direction.

use nalgebra::DMatrix;

use crate::Scalar;
use crate::data::Data;
use crate::iterate::{Interior, Iterate};
use crate::linear::{Blocks, add_blocks, congruence, inner, is_diagonal, least_eigenvalue_up_to};
use crate::monitor::{Meter, Metered};
use crate::newton::Direction;

/// Steps longer than this need not be told apart.
const FAR: f64 = 1.25;

/// The lengths of a step in (y, S) and in X.
#[derive(Clone, Copy)]
pub struct Lengths {
    pub slack: f64,
    pub dual: f64,
}

impl Lengths {
    /// The distances to the boundaries of the cones, up to a little over 1.
    pub fn to_boundary<T: Scalar>(
        from: &Iterate<T>,
        direction: &Direction<T>,
        meter: &mut Meter,
    ) -> Metered<Self> {
        let slack = distance(&from.slack, &direction.slack, meter)?;
        Ok(Lengths { slack, dual: distance(&from.dual, &direction.dual, meter)? })
    }

    /// A fraction of these lengths, and at most the full step.
    pub fn fraction(self, fraction: f64) -> Self {
        Lengths { slack: (fraction * self.slack).min(1.0), dual: (fraction * self.dual).min(1.0) }
    }

    pub fn shorter(self) -> f64 {
        self.slack.min(self.dual)
    }

    /// ⟨X, S⟩ after the step, less its present value.
    pub fn gap_change<T: Scalar>(
        self,
        from: &Iterate<T>,
        direction: &Direction<T>,
        meter: &mut Meter,
    ) -> Metered<f64> {
        Ok(self.slack * inner(&from.dual.matrix, &direction.slack, meter)?.to_f64()
            + self.dual * inner(&direction.dual, &from.slack.matrix, meter)?.to_f64()
            + self.slack * self.dual * inner(&direction.dual, &direction.slack, meter)?.to_f64())
    }
}

/// The largest t up to `FAR` with point + t·direction ⪰ 0: the least eigenvalue of Uᵀ·direction·U is -1/t.
fn distance<T: Scalar>(point: &Interior<T>, direction: &Blocks<T>, meter: &mut Meter) -> Metered<f64> {
    let mut least = -1.0 / FAR;
    for (factor, direction) in point.inverse_factor.iter().zip(direction) {
        least = least_eigenvalue(direction, factor, least, meter)?;
    }
    Ok(-1.0 / least)
}

/// The lesser of `ceiling` and the least eigenvalue of Uᵀ·D·U. That matrix is well scaled however badly
/// U is, so that `f64` serves for its eigenvalues at every precision.
fn least_eigenvalue<T: Scalar>(
    d: &DMatrix<T>,
    u: &DMatrix<T>,
    ceiling: f64,
    meter: &mut Meter,
) -> Metered<f64> {
    let scaled = congruence(d, u, meter)?;
    let entries: Vec<f64> = scaled.as_slice().iter().map(T::to_f64).collect();
    if is_diagonal(u) {
        return Ok(entries.into_iter().fold(ceiling, f64::min));
    }
    least_eigenvalue_up_to(ceiling, DMatrix::from_vec(u.nrows(), u.nrows(), entries), meter)
}

/// The iterate after a step. `None` if not even a much shorter one stays inside the cones.
pub fn advance<T: Scalar>(
    from: &Iterate<T>,
    direction: &Direction<T>,
    lengths: Lengths,
    data: &Data<T>,
    meter: &mut Meter,
) -> Metered<Option<Iterate<T>>> {
    let Some(dual) = advance_dual(&from.dual, &direction.dual, lengths.dual, meter)? else { return Ok(None) };
    for length in backtracking(lengths.slack) {
        let mut y = from.y.clone();
        T::add_multiple(&mut y, &T::from_f64(length, meter.bits), &direction.y);
        // S is computed afresh from y, so that rounding errors do not pile up in R.
        let mut slack = data.combination(&y, meter)?;
        add_blocks(&mut slack, 1.0, &data.constant, meter)?;
        let mut residual = None;
        if let Some(before) = from.residual.as_ref().filter(|_| length < 1.0) {
            let after = residual.insert(before.clone());
            add_blocks(after, -length, before, meter)?;
            add_blocks(&mut slack, -1.0, after, meter)?;
        }
        if let Some(slack) = Interior::new(slack, meter)? {
            return Ok(Some(Iterate { y, slack, dual, residual }));
        }
    }
    Ok(None)
}

fn advance_dual<T: Scalar>(
    from: &Interior<T>,
    direction: &Blocks<T>,
    length: f64,
    meter: &mut Meter,
) -> Metered<Option<Interior<T>>> {
    for length in backtracking(length) {
        let mut dual = from.matrix.clone();
        add_blocks(&mut dual, length, direction, meter)?;
        if let Some(dual) = Interior::new(dual, meter)? {
            return Ok(Some(dual));
        }
    }
    Ok(None)
}

/// The lengths to try in turn, since rounding errors may take a step out of the cone.
fn backtracking(length: f64) -> impl Iterator<Item = f64> {
    std::iter::successors(Some(length), |length| Some(0.7 * length)).take(8)
}
