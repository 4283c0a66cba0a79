//! The inner loops.
//!
//! Vector lanes hold different sums, and each sum adds its terms in order, so the width of the vectors
//! has no effect on rounding.

use super::strided::Runs;
use super::{Job, Packed, Product, Update, Vector, widest};
use crate::{BigFloat, Scalar};

/// The loops that each number type does in its own way.
pub trait Kernels: Sized {
    /// The number of columns that are best worked on together.
    const PANEL: usize;
    /// Roughly how many multiply-adds of [`Kernels::multiply`] take the time of one on scattered entries.
    const SPEED_UP: usize;

    /// Carries out a product.
    fn multiply(product: Product<Self>);

    /// Sets `sum` to Σ value·(row `index` of `table`), for rows of `PANEL` entries.
    fn combine(sum: &mut [Self], terms: &[(usize, Self)], table: &[Self]);

    /// The inner product.
    fn inner(a: &[Self], b: &[Self]) -> Self;

    /// Adds factor·b to a.
    fn add_multiple(a: &mut [Self], factor: &Self, b: &[Self]);
}

impl Kernels for BigFloat {
    const PANEL: usize = 1;
    const SPEED_UP: usize = 1;

    fn multiply(p: Product<Self>) {
        for j in 0..p.columns {
            for i in 0..p.rows {
                let (row, column) = (p.a.from(i, 0), p.b.from(0, j));
                let terms = (0..p.depth).map(|k| (&row.data[k * row.across], &column.data[k * column.down]));
                let (target, sum) = (&mut p.target[i + j * p.stride], Self::dot(terms));
                *target = match p.update {
                    Update::Set => sum,
                    Update::Add => target.plus(&sum),
                    Update::Subtract => target.minus(&sum),
                };
            }
        }
    }

    fn combine(sum: &mut [Self], terms: &[(usize, Self)], table: &[Self]) {
        sum[0] = Self::dot(terms.iter().map(|(index, value)| (value, &table[*index])));
    }

    fn inner(a: &[Self], b: &[Self]) -> Self {
        Self::dot(a.iter().zip(b))
    }

    fn add_multiple(a: &mut [Self], factor: &Self, b: &[Self]) {
        a.iter_mut().zip(b).for_each(|(a, b)| *a = a.plus_product(factor, b));
    }
}

impl<T: Packed> Kernels for T {
    const PANEL: usize = 16 / T::REGISTERS;
    const SPEED_UP: usize = 12 / T::REGISTERS;

    fn multiply(product: Product<T>) {
        widest(product);
    }

    fn combine(sum: &mut [T], terms: &[(usize, T)], table: &[T]) {
        widest(Combine { sum, terms, table });
    }

    #[inline]
    fn inner(a: &[T], b: &[T]) -> T {
        if a.len() < 2 * INTERLEAVED { T::dot(a.iter().zip(b)) } else { widest(Inner(a, b)) }
    }

    fn add_multiple(a: &mut [T], factor: &T, b: &[T]) {
        widest(AddMultiple(a, *factor, b));
    }
}

impl<T: Packed> Job for Product<'_, T> {
    type Output = ();

    /// Works down the rows in strips that get narrower towards the end.
    #[inline(always)]
    fn run<V: Vector>(mut self) {
        let mut i = 0;
        if T::REGISTERS == 1 {
            i = self.strips::<V, 2>(i);
        }
        i = self.strips::<V, 1>(i);
        if V::WIDTH > 4 {
            i = self.strips::<V::Half, 1>(i);
        }
        if V::WIDTH > 2 {
            i = self.strips::<<V::Half as Vector>::Half, 1>(i);
        }
        self.strips::<f64, 1>(i);
    }
}

impl<T: Packed> Product<'_, T> {
    /// Updates as many strips of `R` packs as fit from row `i` on, and returns the first row that is left.
    #[inline(always)]
    fn strips<V: Vector, const R: usize>(&mut self, mut i: usize) -> usize {
        while i + R * V::WIDTH <= self.rows {
            let mut j = 0;
            // With the step across b a known 1, the widest tile needs no arithmetic for its addresses.
            while V::WIDTH == 8 && R == 2 && self.b.across == 1 && j + 8 <= self.columns {
                j = self.tile::<V, R, 8>(i, j, 1);
            }
            while (T::REGISTERS == 1 || V::WIDTH > 2) && j + 4 <= self.columns {
                j = self.tile::<V, R, 4>(i, j, self.b.across);
            }
            while j < self.columns {
                j = self.tile::<V, R, 1>(i, j, self.b.across);
            }
            i += R * V::WIDTH;
        }
        i
    }

    /// Updates `R` packs in each of `C` columns from (i, j) on, and returns the next column.
    #[inline(always)]
    #[allow(clippy::needless_range_loop)]
    fn tile<V: Vector, const R: usize, const C: usize>(
        &mut self,
        i: usize,
        j: usize,
        across: usize,
    ) -> usize {
        let zero = T::zero().splat::<V>();
        let (a, b, mut sums) = (self.a.from(i, 0), self.b.from(0, j), [[zero; R]; C]);
        let columns = Runs::new(a.data, R * V::WIDTH, a.across, self.depth);
        let rows = Runs::new(b.data, (C - 1) * across + 1, b.down, self.depth);
        for k in 0..self.depth {
            let (column, row, mut left) = (columns.get(k), Runs::new(rows.get(k), 1, across, C), [zero; R]);
            for r in 0..R {
                left[r] = T::load::<V>(&column[r * V::WIDTH..]);
            }
            for c in 0..C {
                let right = row.get(c)[0].splat::<V>();
                for r in 0..R {
                    sums[c][r] = T::accumulate::<V>(sums[c][r], left[r], right);
                }
            }
        }
        let sign = V::splat(if self.update == Update::Subtract { -1.0 } else { 1.0 });
        let totals = sums;
        for c in 0..C {
            let column = &mut self.target[i + (j + c) * self.stride..][..R * V::WIDTH];
            for r in 0..R {
                let (target, mut value) = (&mut column[r * V::WIDTH..], T::total::<V>(totals[c][r]));
                if self.update != Update::Set {
                    value = T::add_signed(T::load::<V>(target), sign, value);
                }
                T::store::<V>(value, target);
            }
        }
        j + C
    }
}

struct Combine<'a, T> {
    sum: &'a mut [T],
    terms: &'a [(usize, T)],
    table: &'a [T],
}

impl<T: Packed> Job for Combine<'_, T> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        let sums = &mut [T::zero().splat::<V>(); 16][..T::PANEL / V::WIDTH];
        for &(index, value) in self.terms {
            let (row, value) = (&self.table[index * T::PANEL..][..T::PANEL], value.splat::<V>());
            for (k, sum) in sums.iter_mut().enumerate() {
                *sum = T::accumulate::<V>(*sum, value, T::load::<V>(&row[k * V::WIDTH..]));
            }
        }
        for (k, sum) in sums.iter().enumerate() {
            T::store::<V>(T::total::<V>(*sum), &mut self.sum[k * V::WIDTH..]);
        }
    }
}

/// The number of sums among which an inner product deals out its terms, on every machine.
const INTERLEAVED: usize = 8;

struct Inner<'a, T>(&'a [T], &'a [T]);

impl<T: Packed> Job for Inner<'_, T> {
    type Output = T;

    #[inline(always)]
    fn run<V: Vector>(self) -> T {
        let ((a, a_rest), (b, b_rest)) =
            (self.0.as_chunks::<INTERLEAVED>(), self.1.as_chunks::<INTERLEAVED>());
        let sums = &mut [T::zero().splat::<V>(); INTERLEAVED][..INTERLEAVED / V::WIDTH];
        for (a, b) in a.iter().zip(b) {
            for (k, sum) in sums.iter_mut().enumerate() {
                let (a, b) = (T::load::<V>(&a[k * V::WIDTH..]), T::load::<V>(&b[k * V::WIDTH..]));
                *sum = T::accumulate::<V>(*sum, a, b);
            }
        }
        let mut totals = [T::zero(); INTERLEAVED];
        for (k, sum) in sums.iter().enumerate() {
            T::store::<V>(T::total::<V>(*sum), &mut totals[k * V::WIDTH..]);
        }
        totals.iter().fold(T::dot(a_rest.iter().zip(b_rest)), |sum, total| sum.plus(total))
    }
}

struct AddMultiple<'a, T>(&'a mut [T], T, &'a [T]);

impl<T: Packed> Job for AddMultiple<'_, T> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        #[inline(always)]
        fn update<T: Packed, V: Vector>(a: &mut [T], factor: T, b: &[T]) {
            for (a, b) in a.chunks_exact_mut(V::WIDTH).zip(b.chunks_exact(V::WIDTH)) {
                let sum = T::accumulate::<V>(T::load::<V>(a), factor.splat::<V>(), T::load::<V>(b));
                T::store::<V>(T::total::<V>(sum), a);
            }
        }
        let AddMultiple(a, factor, b) = self;
        let whole = a.len() - a.len() % V::WIDTH;
        update::<T, V>(a, factor, b);
        update::<T, f64>(&mut a[whole..], factor, &b[whole..]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::DoubleDouble;
    use crate::linear::Strided;

    /// The results of every kernel, with one lane or with the most.
    fn results<T: Packed>(wide: bool) -> Vec<T> {
        fn run<J: Job>(job: J, wide: bool) -> J::Output {
            if wide { widest(job) } else { job.run::<f64>() }
        }
        let n = 31;
        let entry = |k: usize| T::from_f64((k * k % 101) as f64 - 50.0, 0).over(&T::from_f64(7.0, 0));
        let (numbers, mut target): (Vec<T>, _) = ((0..n * n).map(entry).collect(), vec![entry(3); n * n]);
        let (a, b, update) = (Strided::columns(&numbers, n), Strided::rows(&numbers, n), Update::Subtract);
        run(Product { rows: n, columns: n, depth: n, a, b, update, target: &mut target, stride: n }, wide);
        run(AddMultiple(&mut target, entry(5), &numbers), wide);
        let (terms, mut sum) = ([(3, entry(1)), (0, entry(2)), (9, entry(4))], vec![T::zero(); T::PANEL]);
        run(Combine { sum: &mut sum, terms: &terms, table: &target }, wide);
        sum.push(run(Inner(&numbers, &target), wide));
        [target, sum].concat()
    }

    #[test]
    fn the_width_of_the_vectors_changes_no_bit() {
        assert_eq!(results::<f64>(true), results::<f64>(false));
        assert_eq!(results::<DoubleDouble>(true), results::<DoubleDouble>(false));
    }
}
