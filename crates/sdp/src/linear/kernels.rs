//! The inner loops.
//!
//! Vector lanes hold different entries of the result, and each entry adds its terms in order, so the
//! width of the vectors has no effect on rounding.

use super::Product;
use crate::{BigFloat, DoubleDouble, Scalar};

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
}

impl Kernels for BigFloat {
    const PANEL: usize = 1;
    const SPEED_UP: usize = 1;

    fn multiply(p: Product<Self>) {
        for j in 0..p.columns {
            for i in 0..p.rows {
                let (row, column) = (p.a.from(i, 0), p.b.from(0, j));
                let terms = (0..p.depth).map(|k| (&row.data[k * row.across], &column.data[k * column.down]));
                p.update.apply(&mut p.target[i + j * p.stride], Self::dot(terms));
            }
        }
    }

    fn combine(sum: &mut [Self], terms: &[(usize, Self)], table: &[Self]) {
        sum[0] = Self::dot(terms.iter().map(|(index, value)| (value, &table[*index])));
    }

    fn inner(a: &[Self], b: &[Self]) -> Self {
        Self::dot(a.iter().zip(b))
    }
}

/// `N` running sums of products.
trait Sums<T, const N: usize>: Copy {
    const ZERO: Self;
    fn add(&mut self, lane: usize, a: T, b: T);
    fn total(&self, lane: usize) -> T;
}

impl<const N: usize> Sums<f64, N> for [f64; N] {
    const ZERO: Self = [0.0; N];

    #[inline(always)]
    fn add(&mut self, lane: usize, a: f64, b: f64) {
        self[lane] += a * b;
    }

    #[inline(always)]
    fn total(&self, lane: usize) -> f64 {
        self[lane]
    }
}

impl<const N: usize> Sums<DoubleDouble, N> for ([f64; N], [f64; N]) {
    const ZERO: Self = ([0.0; N], [0.0; N]);

    #[inline(always)]
    fn add(&mut self, lane: usize, a: DoubleDouble, b: DoubleDouble) {
        let sum = DoubleDouble { high: self.0[lane], low: self.1[lane] }.accumulate(a, b);
        (self.0[lane], self.1[lane]) = (sum.high, sum.low);
    }

    #[inline(always)]
    fn total(&self, lane: usize) -> DoubleDouble {
        DoubleDouble { high: self.0[lane], low: self.1[lane] }.normalised()
    }
}

/// A number type that fits in vector registers.
trait Lane: Scalar + Copy {
    type Sums<const N: usize>: Sums<Self, N>;
}

impl Lane for f64 {
    type Sums<const N: usize> = [f64; N];
}

impl Lane for DoubleDouble {
    type Sums<const N: usize> = ([f64; N], [f64; N]);
}

/// Updates the `R` × `C` entries from (i, j) on.
#[inline(always)]
fn tile<T: Lane, const R: usize, const C: usize>(p: &mut Product<T>, i: usize, j: usize) {
    let mut sums = [T::Sums::<R>::ZERO; C];
    let (a, b) = (p.a.from(i, 0), p.b.from(0, j));
    let length = (p.depth - 1) * b.down + 1;
    let columns: [&[T]; C] = std::array::from_fn(|c| &b.data[c * b.across..][..length]);
    for k in 0..p.depth {
        let left = &a.data[k * a.across..][..R];
        for c in 0..C {
            let right = columns[c][k * b.down];
            for (r, &left) in left.iter().enumerate() {
                sums[c].add(r, left, right);
            }
        }
    }
    for (c, sums) in sums.iter().enumerate() {
        let totals: [T; R] = std::array::from_fn(|r| sums.total(r));
        for (target, total) in p.target[i + (j + c) * p.stride..][..R].iter_mut().zip(totals) {
            p.update.apply(target, total);
        }
    }
}

/// Updates as many strips of `R` rows as fit from row `i` on, and returns the first row that is left.
#[inline(always)]
fn strips<T: Lane, const R: usize, const C: usize>(p: &mut Product<T>, mut i: usize) -> usize {
    while i + R <= p.rows {
        let whole = if C > 1 { p.columns - p.columns % C } else { 0 };
        for j in (0..whole).step_by(C) {
            tile::<T, R, C>(p, i, j);
        }
        for j in whole..p.columns {
            tile::<T, R, 1>(p, i, j);
        }
        i += R;
    }
    i
}

/// Carries out a product in tiles of at most `R` × `C`.
#[inline(always)]
fn tiles<T: Lane, const R: usize, const C: usize>(mut p: Product<T>) {
    let mut i = 0;
    if R >= 16 {
        i = strips::<T, 16, C>(&mut p, i);
    }
    if R >= 8 {
        i = strips::<T, 8, C>(&mut p, i);
    }
    i = strips::<T, 4, C>(&mut p, i);
    i = strips::<T, 2, C>(&mut p, i);
    strips::<T, 1, C>(&mut p, i);
}

#[inline(always)]
fn combine<T: Lane, const N: usize>(sum: &mut [T], terms: &[(usize, T)], table: &[T]) {
    let mut sums = T::Sums::<N>::ZERO;
    for &(index, value) in terms {
        for (lane, &entry) in table[index * N..][..N].iter().enumerate() {
            sums.add(lane, value, entry);
        }
    }
    for (lane, sum) in sum[..N].iter_mut().enumerate() {
        *sum = sums.total(lane);
    }
}

/// The inner product, as eight interleaved sums on every machine.
#[inline(always)]
fn inner<T: Lane>(a: &[T], b: &[T]) -> T {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<8>(), b.as_chunks::<8>());
    let rest = T::dot(a_rest.iter().zip(b_rest));
    if a.is_empty() {
        return rest;
    }
    let mut sums = T::Sums::<8>::ZERO;
    for (a, b) in a.iter().zip(b) {
        for lane in 0..8 {
            sums.add(lane, a[lane], b[lane]);
        }
    }
    (0..8).fold(rest, |sum, lane| sum.plus(&sums.total(lane)))
}

/// Defines a function with one body for AVX-512, one for AVX2 and one for any processor.
macro_rules! widest {
    (fn $name:ident($($argument:ident: $kind:ty),*) $(-> $result:ty)? { $any:expr }) => {
        widest!(fn $name($($argument: $kind),*) $(-> $result)? { $any, $any, $any });
    };
    (fn $name:ident($($argument:ident: $kind:ty),*) $(-> $result:ty)? { $avx512:expr, $avx2:expr, $any:expr }) => {
        #[allow(unsafe_code)]
        fn $name($($argument: $kind),*) $(-> $result)? {
            #[cfg(target_arch = "x86_64")]
            {
                #[target_feature(enable = "avx512f")]
                fn avx512($($argument: $kind),*) $(-> $result)? {
                    $avx512
                }
                #[target_feature(enable = "avx2")]
                fn avx2($($argument: $kind),*) $(-> $result)? {
                    $avx2
                }
                if is_x86_feature_detected!("avx512f") {
                    // SAFETY: the function is safe code, and the processor has the feature it needs.
                    return unsafe { avx512($($argument),*) };
                }
                if is_x86_feature_detected!("avx2") {
                    // SAFETY: as above.
                    return unsafe { avx2($($argument),*) };
                }
            }
            $any
        }
    };
}

impl Kernels for f64 {
    const PANEL: usize = 16;
    const SPEED_UP: usize = 12;

    widest!(fn multiply(p: Product<f64>) {
        tiles::<_, 16, 4>(p), tiles::<_, 8, 4>(p), tiles::<_, 4, 4>(p)
    });
    widest!(
        fn combine(sum: &mut [f64], terms: &[(usize, f64)], table: &[f64]) {
            combine::<_, { f64::PANEL }>(sum, terms, table)
        }
    );
    widest!(
        fn inner(a: &[f64], b: &[f64]) -> f64 {
            inner(a, b)
        }
    );
}

impl Kernels for DoubleDouble {
    const PANEL: usize = 8;
    const SPEED_UP: usize = 4;

    widest!(fn multiply(p: Product<DoubleDouble>) {
        tiles::<_, 8, 4>(p), tiles::<_, 4, 2>(p), tiles::<_, 4, 1>(p)
    });
    widest!(
        fn combine(sum: &mut [DoubleDouble], terms: &[(usize, DoubleDouble)], table: &[DoubleDouble]) {
            combine::<_, { DoubleDouble::PANEL }>(sum, terms, table)
        }
    );
    widest!(
        fn inner(a: &[DoubleDouble], b: &[DoubleDouble]) -> DoubleDouble {
            inner(a, b)
        }
    );
}
