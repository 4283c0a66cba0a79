//! Numbers of 106 bits, as unevaluated sums of two `f64`.

use super::{BigFloat, Scalar};

/// A number with 106 bits of precision and the range of `f64`.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct DoubleDouble {
    pub(crate) high: f64,
    pub(crate) low: f64,
}

/// a + b, exactly (Knuth).
#[inline(always)]
fn exact_sum(a: f64, b: f64) -> DoubleDouble {
    let high = a + b;
    let from_b = high - a;
    DoubleDouble { high, low: (a - (high - from_b)) + (b - from_b) }
}

/// a + b, exactly if |a| >= |b|.
#[inline(always)]
fn ordered_sum(a: f64, b: f64) -> DoubleDouble {
    let high = a + b;
    DoubleDouble { high, low: b - (high - a) }
}

/// a·b, exactly (Dekker). A fused multiply-add would be shorter, but wasm has none.
#[inline(always)]
fn exact_product(a: f64, b: f64) -> DoubleDouble {
    #[inline(always)]
    fn halves(x: f64) -> (f64, f64) {
        let spread = x * 134_217_729.0;
        let upper = spread - (spread - x);
        (upper, x - upper)
    }
    let ((a1, a0), (b1, b0), high) = (halves(a), halves(b), a * b);
    DoubleDouble { high, low: ((a1 * b1 - high) + a1 * b0 + a0 * b1) + a0 * b0 }
}

impl DoubleDouble {
    /// self + a·b, with an error that is small beside the terms, and with parts that may overlap.
    #[inline(always)]
    pub(crate) fn accumulate(self, a: Self, b: Self) -> Self {
        let product = exact_product(a.high, b.high);
        let sum = exact_sum(self.high, product.high);
        let small = product.low + (a.high * b.low + a.low * b.high);
        DoubleDouble { high: sum.high, low: self.low + (sum.low + small) }
    }

    /// The same value with parts that do not overlap.
    #[inline(always)]
    pub(crate) fn normalised(self) -> Self {
        exact_sum(self.high, self.low)
    }
}

impl From<&BigFloat> for DoubleDouble {
    fn from(value: &BigFloat) -> Self {
        let high = value.to_f64();
        ordered_sum(high, (value - &BigFloat::from_f64(high, 106)).to_f64())
    }
}

impl From<&DoubleDouble> for BigFloat {
    fn from(value: &DoubleDouble) -> Self {
        &BigFloat::from_f64(value.high, 106) + &BigFloat::from_f64(value.low, 106)
    }
}

impl Scalar for DoubleDouble {
    #[inline(always)]
    fn zero() -> Self {
        Self::default()
    }

    #[inline]
    fn from_f64(high: f64, _: usize) -> Self {
        DoubleDouble { high, low: 0.0 }
    }

    #[inline]
    fn to_f64(&self) -> f64 {
        self.high
    }

    #[inline]
    fn precision(&self) -> usize {
        106
    }

    #[inline]
    fn is_positive(&self) -> bool {
        self.high > 0.0
    }

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        let (upper, lower) = (exact_sum(self.high, other.high), exact_sum(self.low, other.low));
        let sum = ordered_sum(upper.high, upper.low + lower.high);
        ordered_sum(sum.high, sum.low + lower.low)
    }

    #[inline]
    fn minus(&self, other: &Self) -> Self {
        self.plus(&DoubleDouble { high: -other.high, low: -other.low })
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        let product = exact_product(self.high, other.high);
        ordered_sum(product.high, product.low + (self.high * other.low + self.low * other.high))
    }

    fn over(&self, other: &Self) -> Self {
        let first = self.high / other.high;
        let rest = self.minus(&other.times(&Self::from_f64(first, 106)));
        ordered_sum(first, rest.high / other.high)
    }

    fn sqrt(&self) -> Self {
        if !self.is_positive() {
            return Self::zero();
        }
        let root = self.high.sqrt();
        ordered_sum(root, self.minus(&exact_product(root, root)).high / (2.0 * root))
    }

    #[inline]
    fn dot<'a>(pairs: impl Iterator<Item = (&'a Self, &'a Self)> + Clone) -> Self {
        pairs.fold(Self::zero(), |sum, (a, b)| sum.accumulate(*a, *b)).normalised()
    }
}
