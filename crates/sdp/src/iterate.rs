//! A point inside both cones, and how far it is from optimal.

use crate::data::Data;
use crate::linear::{Blocks, Cholesky, entrywise, inner, largest, largest_entry};
use crate::monitor::{Meter, Metered};
use crate::stopping::epsilon;
use crate::{Measures, Scalar};

/// A positive definite matrix.
#[derive(Clone)]
pub struct Interior<T> {
    pub matrix: Blocks<T>,
    /// The upper triangular U with Uᵀ·matrix·U = I.
    pub inverse_factor: Blocks<T>,
}

impl<T: Scalar> Interior<T> {
    /// `None` if the matrix is not positive definite to working precision.
    pub fn new(matrix: Blocks<T>, meter: &mut Meter) -> Metered<Option<Self>> {
        let mut inverse_factor = Vec::with_capacity(matrix.len());
        for block in &matrix {
            let Some(factor) = Cholesky::inverse_factor(block, meter)? else { return Ok(None) };
            inverse_factor.push(factor);
        }
        Ok(Some(Interior { matrix, inverse_factor }))
    }

    /// A multiple of the identity that is a safe way above `size`, if that is a usable number.
    fn above(size: f64, data: &Data<T>, bits: usize) -> Self {
        let size = if size > 1e-100 && size < 1e100 { size } else { 1.0 };
        let value = T::from_f64(size * (data.order.max(1) as f64).sqrt(), bits);
        let inverse_factor = data.scalar_matrix(&T::from_f64(1.0, bits).over(&value.sqrt()));
        Interior { matrix: data.scalar_matrix(&value), inverse_factor }
    }
}

/// An iterate.
#[derive(Clone)]
pub struct Iterate<T> {
    pub y: Vec<T>,
    /// S.
    pub slack: Interior<T>,
    /// X.
    pub dual: Interior<T>,
    /// R = C + Σ y_i A_i - S, until a full step has removed it.
    pub residual: Option<Blocks<T>>,
}

/// What the stopping tests need to know of an iterate.
#[derive(Clone, Copy, Default)]
pub struct Assessment {
    pub measures: Measures,
    /// The largest of the relative gap and the relative infeasibilities.
    pub error: f64,
    /// By X, a feasible y would be larger than the data suggest by about the reciprocal of this.
    pub feasibility: f64,
    /// By y, a feasible X would be larger than the data suggest by about the reciprocal of this.
    pub boundedness: f64,
}

impl<T: Scalar> Iterate<T> {
    /// y = 0 with multiples of the identity.
    pub fn start(data: &Data<T>, bits: usize) -> Self {
        let slack = Interior::above(data.constant_size, data, bits);
        let residual = data.constant.iter().zip(&slack.matrix).map(|(c, s)| entrywise(c, s, T::minus));
        Iterate {
            y: vec![T::zero(); data.objective.len()],
            dual: Interior::above(data.dual_size, data, bits),
            residual: Some(residual.collect()),
            slack,
        }
    }

    pub fn assess(&self, iteration: usize, data: &Data<T>, meter: &mut Meter) -> Metered<Assessment> {
        let dual = &self.dual.matrix;
        let (objective, dual_objective) =
            (T::inner(data.objective, &self.y), inner(&data.constant, dual, meter)?);
        let dual_residual = data.dual_residual(dual, meter)?;
        let measures = Measures {
            iteration,
            objective: objective.to_f64(),
            dual_objective: dual_objective.to_f64(),
            complementarity: inner(dual, &self.slack.matrix, meter)?.to_f64(),
            infeasibility: self.residual.as_ref().map_or(0.0, largest_entry),
            dual_infeasibility: largest(&dual_residual),
        };
        let gap = largest(&[measures.complementarity, dual_objective.minus(&objective).to_f64()]);
        let error = largest(&[
            gap / (1.0 + measures.objective.abs() + measures.dual_objective.abs()),
            measures.infeasibility / (1.0 + data.constant_size),
            measures.dual_infeasibility / (1.0 + largest(data.objective)),
        ]);

        // Sums of this size may be rounding errors, and are no evidence of anything.
        let noise = epsilon(meter.bits) * data.order as f64;
        let traces = dual_residual.iter().zip(data.objective).zip(&data.sizes);
        let trace = traces.map(|((r, b), size)| r.minus(b).to_f64().abs() / size).fold(0.0, f64::max);
        let ratio = |small: f64, large: f64| if large > 0.0 { small / large } else { f64::INFINITY };
        let feasibility = (trace + noise * largest_entry(dual)) * data.constant_size;
        let offset = data.constant_size + measures.infeasibility + noise * largest_entry(&self.slack.matrix);
        Ok(Assessment {
            measures,
            error,
            feasibility: ratio(feasibility, -measures.dual_objective),
            boundedness: ratio(offset * data.dual_size, measures.objective),
        })
    }
}
