//! Numbers of 106 bits, as unevaluated sums of two `f64`.

use super::{BigFloat, Scalar};
use crate::linear::Vector;

/// A number with 106 bits of precision and the range of `f64`.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct DoubleDouble(pub(crate) Pair<f64>);

/// high + low, in each lane.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Pair<V> {
    pub high: V,
    pub low: V,
}

impl<V: Vector> Pair<V> {
    /// a + b, exactly (Knuth).
    #[inline(always)]
    pub fn sum(a: V, b: V) -> Self {
        let high = a + b;
        let from_b = high - a;
        Pair { high, low: (a - (high - from_b)) + (b - from_b) }
    }

    /// a + b, exactly if |a| >= |b|.
    #[inline(always)]
    fn ordered_sum(a: V, b: V) -> Self {
        let high = a + b;
        Pair { high, low: b - (high - a) }
    }

    /// x, in two parts of 26 bits.
    #[inline(always)]
    fn split(x: V) -> Self {
        let spread = x * V::splat(134_217_729.0);
        let high = spread - (spread - x);
        Pair { high, low: x - high }
    }

    /// self·other, with parts that may overlap (Dekker). Wasm has no fused multiply-add to shorten this.
    #[inline(always)]
    fn product(self, other: Self) -> Self {
        let (a, b, high) = (Self::split(self.high), Self::split(other.high), self.high * other.high);
        let error = ((a.high * b.high - high) + a.high * b.low + a.low * b.high) + a.low * b.low;
        Pair { high, low: error + (self.high * other.low + self.low * other.high) }
    }

    /// self + other.
    #[inline(always)]
    pub fn plus(self, other: Self) -> Self {
        let (upper, lower) = (Self::sum(self.high, other.high), Self::sum(self.low, other.low));
        let sum = Self::ordered_sum(upper.high, upper.low + lower.high);
        Self::ordered_sum(sum.high, sum.low + lower.low)
    }

    /// self + a·b, with an error that is small beside the terms, and with parts that may overlap.
    #[inline(always)]
    pub fn accumulate(self, a: Self, b: Self) -> Self {
        let product = a.product(b);
        let sum = Self::sum(self.high, product.high);
        Pair { high: sum.high, low: self.low + (sum.low + product.low) }
    }
}

impl From<f64> for DoubleDouble {
    #[inline]
    fn from(high: f64) -> Self {
        Self(Pair { high, low: 0.0 })
    }
}

impl From<&BigFloat> for DoubleDouble {
    fn from(value: &BigFloat) -> Self {
        let high = value.to_f64();
        Self(Pair::ordered_sum(high, (value - &BigFloat::from_f64(high, 106)).to_f64()))
    }
}

impl From<&DoubleDouble> for BigFloat {
    fn from(value: &DoubleDouble) -> Self {
        &BigFloat::from_f64(value.0.high, 106) + &BigFloat::from_f64(value.0.low, 106)
    }
}

impl Scalar for DoubleDouble {
    #[inline(always)]
    fn zero() -> Self {
        Self(Pair { high: 0.0, low: 0.0 })
    }

    #[inline]
    fn from_f64(value: f64, _: usize) -> Self {
        value.into()
    }

    #[inline]
    fn to_f64(&self) -> f64 {
        self.0.high
    }

    #[inline]
    fn precision(&self) -> usize {
        106
    }

    #[inline]
    fn is_positive(&self) -> bool {
        self.0.high > 0.0
    }

    #[cfg_attr(target_arch = "wasm32", inline(never))]
    fn plus(&self, other: &Self) -> Self {
        Self(self.0.plus(other.0))
    }

    #[inline]
    fn minus(&self, other: &Self) -> Self {
        Self(self.0.plus(Pair { high: -other.0.high, low: -other.0.low }))
    }

    #[cfg_attr(target_arch = "wasm32", inline(never))]
    fn times(&self, other: &Self) -> Self {
        let product = self.0.product(other.0);
        Self(Pair::ordered_sum(product.high, product.low))
    }

    fn over(&self, other: &Self) -> Self {
        let first = self.0.high / other.0.high;
        let rest = self.minus(&other.times(&first.into()));
        Self(Pair::ordered_sum(first, rest.0.high / other.0.high))
    }

    fn sqrt(&self) -> Self {
        if !self.is_positive() {
            return Self::zero();
        }
        let root = self.0.high.sqrt();
        let rest = self.minus(&Self::from(root).times(&root.into()));
        Self(Pair::ordered_sum(root, rest.0.high / (2.0 * root)))
    }

    #[inline]
    fn dot<'a>(pairs: impl Iterator<Item = (&'a Self, &'a Self)> + Clone) -> Self {
        let sum = pairs.fold(Pair::default(), |sum, (a, b)| sum.accumulate(a.0, b.0));
        Self(Pair::sum(sum.high, sum.low))
    }
}
