//! Matrix products, cut into portions between which the monitor is heard.

use std::ops::Range;

use nalgebra::DMatrix;

use super::Strided;
use crate::Scalar;
use crate::monitor::{Meter, Metered};

/// The most terms that are summed before the result is updated.
const DEPTH: usize = 256;
/// The rows of a large left factor that are copied at a time. They fit in the second-level cache.
const COPIED_ROWS: usize = 80;
/// Copies are cut into strips, of so many rows on the left and columns on the right: the widest tile's.
const STRIP_ROWS: usize = 16;
const STRIP_COLUMNS: usize = 8;

/// What becomes of the matrix that receives a product.
#[derive(Clone, Copy, PartialEq)]
pub enum Update {
    Set,
    Add,
    Subtract,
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
        // Factors that lie far apart in memory and are read many times are first copied side by side.
        let copy = T::PANEL > 1 && self.columns > T::PANEL && self.a.across > DEPTH;
        let (mut left_room, mut right_room) = (Vec::new(), Vec::new());
        for k in (0..self.depth).step_by(DEPTH) {
            let (depth, b) = (DEPTH.min(self.depth - k), self.b.from(k, 0).transposed());
            let update = if k > 0 && self.update == Update::Set { Update::Add } else { self.update };
            let right = copy.then(|| b.copy_in_strips::<STRIP_COLUMNS>(self.columns, depth, &mut right_room));
            let height = if copy {
                COPIED_ROWS
            } else {
                (meter.portion() / (depth * self.columns).max(1) + 1).next_multiple_of(T::PANEL)
            };
            for i in (0..self.rows).step_by(height) {
                let rows = height.min(self.rows - i);
                meter.work(rows * self.columns * depth)?;
                let (a, b, target) = (self.a.from(i, k), self.b.from(k, 0), &mut self.target[i..]);
                let portion = Product { rows, depth, a, b, update, target, ..self };
                if let Some(right) = right {
                    let left = portion.a.copy_in_strips::<STRIP_ROWS>(rows, depth, &mut left_room);
                    portion.run_on_strips(left, right);
                } else {
                    T::multiply(portion);
                }
            }
        }
        Ok(())
    }

    /// Carries out the update from copies of a and of the transpose of b.
    fn run_on_strips(self, left: &[T], right: &[T]) {
        let Product { depth, stride, update, .. } = self;
        for (j, b) in right.chunks(STRIP_COLUMNS * depth).enumerate() {
            for (i, a) in left.chunks(STRIP_ROWS * depth).enumerate() {
                let (rows, columns) = (a.len() / depth, b.len() / depth);
                let (a, b) = (Strided::columns(a, rows), Strided::rows(b, columns));
                let target = &mut self.target[i * STRIP_ROWS + j * STRIP_COLUMNS * stride..];
                T::multiply(Product { rows, columns, depth, a, b, update, target, stride });
            }
        }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn copied_strips_give_the_plain_product() {
        // Each size is past its threshold and leaves a remainder. Small integers add without rounding.
        let (rows, columns, depth, n) = (COPIED_ROWS + 19, 21, DEPTH + 5, DEPTH + 7);
        let numbers: Vec<f64> = (0..n * n).map(|k| (k * k % 101) as f64 - 50.0).collect();
        for layout in [Strided::rows, Strided::columns] {
            let (a, b) = (Strided::columns(&numbers, n), layout(&numbers, n));
            let mut expected = numbers.clone();
            for (i, j) in (0..rows).flat_map(|i| (0..columns).map(move |j| (i, j))) {
                expected[i + j * n] = (0..depth).map(|k| a.from(i, k).data[0] * b.from(k, j).data[0]).sum();
            }
            let target = &mut numbers.clone();
            let product = Product { rows, columns, depth, a, b, update: Update::Set, target, stride: n };
            assert!(product.run(&mut Meter { monitor: &mut (), bits: 53 }).is_ok());
            assert_eq!(*target, expected);
        }
    }
}
