//! Matrix products, cut into portions between which the monitor is heard.

use std::ops::Range;

use nalgebra::DMatrix;

use crate::Scalar;
use crate::monitor::{Meter, Metered};

/// The most terms that are summed before the result is updated.
const DEPTH: usize = 256;
/// The rows of a large left factor that are copied at a time. They fit in the second-level cache.
const COPIED_ROWS: usize = 80;

/// What becomes of the matrix that receives a product.
#[derive(Clone, Copy, PartialEq)]
pub enum Update {
    Set,
    Add,
    Subtract,
}

/// A matrix whose entry (i, j) is `data[i * down + j * across]`.
pub struct Strided<'a, T> {
    pub data: &'a [T],
    pub down: usize,
    pub across: usize,
}

impl<'a, T> Strided<'a, T> {
    /// The matrix whose columns start `stride` apart.
    pub fn columns(data: &'a [T], stride: usize) -> Self {
        Strided { data, down: 1, across: stride }
    }

    /// The matrix whose rows start `stride` apart.
    pub fn rows(data: &'a [T], stride: usize) -> Self {
        Strided { data, down: stride, across: 1 }
    }

    /// The part below and to the right of an entry.
    #[inline(always)]
    pub fn from(&self, row: usize, column: usize) -> Self {
        Strided { data: &self.data[row * self.down + column * self.across..], ..*self }
    }
}

/// The update of a `rows` × `columns` matrix by a·b. The columns of `a` and `target` are contiguous.
pub struct Product<'a, T> {
    pub rows: usize,
    pub columns: usize,
    pub depth: usize,
    pub a: Strided<'a, T>,
    pub b: Strided<'a, T>,
    pub update: Update,
    pub target: &'a mut [T],
    pub stride: usize,
}

impl<T: Scalar> Product<'_, T> {
    /// Carries out the update. With a depth of 0 nothing changes.
    #[inline(never)]
    pub(crate) fn run(self, meter: &mut Meter) -> Metered<()> {
        if self.depth == 0 {
            return Ok(());
        }
        let operations = self.rows.saturating_mul(self.columns).saturating_mul(self.depth);
        if self.depth > DEPTH || operations > meter.portion() {
            return self.run_in_portions(meter);
        }
        meter.work(operations)?;
        T::multiply(self);
        Ok(())
    }

    fn run_in_portions(self, meter: &mut Meter) -> Metered<()> {
        // Rows that are far apart in memory and read many times are first copied side by side.
        let copy = T::PANEL > 1 && self.columns > T::PANEL && self.a.across > DEPTH;
        let mut strip = Vec::new();
        for k in (0..self.depth).step_by(DEPTH) {
            let depth = DEPTH.min(self.depth - k);
            let update = if k > 0 && self.update == Update::Set { Update::Add } else { self.update };
            let height = if copy {
                COPIED_ROWS
            } else {
                (meter.portion() / (depth * self.columns).max(1) + 1).next_multiple_of(T::PANEL)
            };
            for i in (0..self.rows).step_by(height) {
                let rows = height.min(self.rows - i);
                meter.work(rows * self.columns * depth)?;
                let (mut a, b, target) = (self.a.from(i, k), self.b.from(k, 0), &mut self.target[i..]);
                if copy {
                    strip.clear();
                    a.data
                        .chunks(a.across)
                        .take(depth)
                        .for_each(|column| strip.extend_from_slice(&column[..rows]));
                    a = Strided::columns(&strip, rows);
                }
                T::multiply(Product { rows, depth, a, b, update, target, ..self });
            }
        }
        Ok(())
    }
}

/// Sets the square `target` to a·b, a few columns at a time. For those columns `extent` gives the rows
/// that are wanted and the terms that may be non-zero, which is how triangles save work.
pub(crate) fn multiply_panels<T: Scalar>(
    target: &mut DMatrix<T>,
    a: Strided<T>,
    b: Strided<T>,
    extent: &dyn Fn(Range<usize>) -> (Range<usize>, Range<usize>),
    meter: &mut Meter,
) -> Metered<()> {
    let n = target.nrows();
    for j in (0..n).step_by(T::PANEL) {
        let columns = T::PANEL.min(n - j);
        let (rows, terms) = extent(j..j + columns);
        Product {
            rows: rows.len(),
            columns,
            depth: terms.len(),
            a: a.from(rows.start, terms.start),
            b: b.from(terms.start, j),
            update: Update::Set,
            target: &mut target.as_mut_slice()[rows.start + j * n..],
            stride: n,
        }
        .run(meter)?;
    }
    Ok(())
}
