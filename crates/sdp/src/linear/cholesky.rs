//! The Cholesky factorisation A = L·Lᵀ, and what is computed from it.

use std::ops::Range;

use nalgebra::DMatrix;

use super::{Product, Strided, Update, entrywise, is_diagonal, zeros};
use crate::Scalar;
use crate::monitor::{Meter, Metered};

/// The rows of a diagonal block that are updated together.
const BAND: usize = 32;

/// The factor L of a symmetric matrix.
pub struct Cholesky<T> {
    /// L below the diagonal. The other entries mean nothing.
    lower: DMatrix<T>,
    /// 1/L_jj.
    reciprocals: Vec<T>,
}

/// Chooses the pivot of a column from its index and the value that was computed; `None` gives up.
type PivotRule<'a, T> = &'a dyn Fn(usize, &T) -> Option<T>;

/// The width of the panels into which `columns` columns are cut.
fn panel_width<T: Scalar>(columns: usize) -> usize {
    let widths = [T::PANEL * T::PANEL / 2, T::PANEL, T::PANEL / 4];
    widths.into_iter().find(|&width| width < columns).unwrap_or(1).max(1)
}

impl<T: Scalar> Cholesky<T> {
    /// Factors a positive semidefinite matrix, given by its lower triangle, whose entries have relative
    /// errors of `noise`. The diagonal is raised by twice as much. A pivot that is lost in the noise even
    /// so is replaced by its diagonal entry, which all but freezes that unknown. `None` if that entry is
    /// not positive.
    pub fn regularised(mut matrix: DMatrix<T>, noise: f64, meter: &mut Meter) -> Metered<Option<Self>> {
        let (n, noise) = (matrix.nrows(), T::from_f64(noise, meter.bits));
        let mut diagonal = Vec::with_capacity(n);
        for entry in matrix.as_mut_slice().iter_mut().step_by(n + 1) {
            *entry = entry.plus(&noise.plus(&noise).times(entry));
            diagonal.push(entry.clone());
        }
        let rule = |j: usize, pivot: &T| {
            let sound = pivot.minus(&noise.times(&diagonal[j])).is_positive();
            Some(if sound { pivot } else { &diagonal[j] }.clone()).filter(T::is_positive)
        };
        Self::new(matrix, &rule, meter)
    }

    /// U = L⁻ᵀ for a block A, so that Uᵀ·A·U = I and A⁻¹ = U·Uᵀ. `None` if A is not positive definite.
    pub fn inverse_factor(block: &DMatrix<T>, meter: &mut Meter) -> Metered<Option<DMatrix<T>>> {
        if is_diagonal(block) {
            meter.work(4 * block.len())?;
            let (one, positive) = (T::from_f64(1.0, meter.bits), block.as_slice().iter().all(T::is_positive));
            return Ok(positive.then(|| entrywise(block, block, |x, _| one.over(&x.sqrt()))));
        }
        let rule = |_, pivot: &T| Some(pivot.clone()).filter(T::is_positive);
        let Some(factor) = Self::new(block.clone(), &rule, meter)? else { return Ok(None) };
        let mut inverse = zeros(block.shape());
        factor.invert(inverse.as_mut_slice(), 0..block.nrows(), meter)?;
        Ok(Some(inverse))
    }

    /// The memory that holds the factor.
    pub fn into_entries(self) -> Vec<T> {
        self.lower.data.into()
    }

    /// Replaces x by A⁻¹·x.
    pub fn solve(&self, x: &mut [T], meter: &mut Meter) -> Metered<()> {
        let (n, lower) = (x.len(), self.lower.as_slice());
        for start in (0..n).step_by(T::PANEL) {
            let end = n.min(start + T::PANEL);
            for j in start..end {
                let known = T::dot((start..j).map(|k| (&lower[j + k * n], &x[k])));
                x[j] = x[j].minus(&known).times(&self.reciprocals[j]);
            }
            let (known, target) = x.split_at_mut(end);
            let (a, b) =
                (Strided::columns(&lower[end + start * n..], n), Strided::columns(&known[start..], n));
            let (rows, depth) = (n - end, end - start);
            if rows > 0 {
                Product { rows, columns: 1, depth, a, b, update: Update::Subtract, target, stride: n }
                    .run(meter)?;
            }
        }
        for j in (0..n).rev() {
            meter.work(n - j)?;
            let known = T::inner(&lower[j * n..][j + 1..n], &x[j + 1..]);
            x[j] = x[j].minus(&known).times(&self.reciprocals[j]);
        }
        Ok(())
    }

    fn new(matrix: DMatrix<T>, rule: PivotRule<T>, meter: &mut Meter) -> Metered<Option<Self>> {
        let n = matrix.nrows();
        let mut factor = Cholesky { lower: matrix, reciprocals: Vec::with_capacity(n) };
        Ok(factor.eliminate(0..n, rule, meter)?.then_some(factor))
    }

    /// Computes some columns of L, from which all earlier ones have been subtracted.
    fn eliminate(&mut self, columns: Range<usize>, rule: PivotRule<T>, meter: &mut Meter) -> Metered<bool> {
        let (n, first, width) = (self.lower.nrows(), columns.start, panel_width::<T>(columns.len()));
        for j in columns.clone().step_by(width) {
            let end = columns.end.min(j + width);
            if j > first {
                self.subtract(first..j, end, meter)?;
            }
            if width == 1 {
                let column = &mut self.lower.as_mut_slice()[j * n..][..n];
                let Some(pivot) = rule(j, &column[j]) else { return Ok(false) };
                let reciprocal = T::from_f64(1.0, meter.bits).over(&pivot.sqrt());
                column[j + 1..].iter_mut().for_each(|x| *x = x.times(&reciprocal));
                self.reciprocals.push(reciprocal);
            } else if !self.eliminate(j..end, rule, meter)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Subtracts the share of the `known` columns of L from those that follow them, up to `end`.
    fn subtract(&mut self, known: Range<usize>, end: usize, meter: &mut Meter) -> Metered<()> {
        let (n, j, depth) = (self.lower.nrows(), known.end, known.len());
        let (known, rest) = self.lower.as_mut_slice()[known.start * n..].split_at_mut(depth * n);
        // In bands of rows that stop near the diagonal. The last reaches to the bottom.
        for top in (j..end).step_by(BAND) {
            let (a, b) = (Strided::columns(&known[top..], n), Strided::rows(&known[j..], n));
            let (rows, columns) = if top + BAND < end { (BAND, top + BAND - j) } else { (n - top, end - j) };
            let target = &mut rest[top..];
            Product { rows, columns, depth, a, b, update: Update::Subtract, target, stride: n }.run(meter)?;
        }
        Ok(())
    }

    /// Computes some columns of U from U·Lᵀ = I, in the same order as `eliminate`.
    fn invert(&self, inverse: &mut [T], columns: Range<usize>, meter: &mut Meter) -> Metered<()> {
        let (n, first, width) = (self.lower.nrows(), columns.start, panel_width::<T>(columns.len()));
        for j in columns.clone().step_by(width) {
            let end = columns.end.min(j + width);
            let (done, target) = inverse.split_at_mut(j * n);
            let a = Strided::columns(&done[first * n..], n);
            let b = Strided::rows(&self.lower.as_slice()[j + first * n..], n);
            let (columns, depth) = (end - j, j - first);
            Product { rows: j, columns, depth, a, b, update: Update::Subtract, target, stride: n }
                .run(meter)?;
            if width == 1 {
                target[..j].iter_mut().for_each(|x| *x = x.times(&self.reciprocals[j]));
                target[j] = self.reciprocals[j].clone();
            } else {
                self.invert(inverse, j..end, meter)?;
            }
        }
        Ok(())
    }
}
