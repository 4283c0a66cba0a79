//! The number types that the solver works in.

mod big_float;
mod double_double;
mod limbs;

pub use big_float::BigFloat;
pub use double_double::DoubleDouble;
pub(crate) use double_double::Pair;

use crate::linear::Kernels;

/// A floating-point type: `f64`, [`DoubleDouble`] or [`BigFloat`]. No operation panics.
pub trait Scalar: nalgebra::Scalar + Kernels {
    /// Zero.
    fn zero() -> Self;
    /// The number `value`, with a precision of `bits` if the type leaves a choice.
    fn from_f64(value: f64, bits: usize) -> Self;
    /// The nearest `f64`, or nearly.
    fn to_f64(&self) -> f64;
    /// The precision in bits.
    fn precision(&self) -> usize;
    /// Whether this is greater than zero.
    fn is_positive(&self) -> bool;
    /// The sum.
    fn plus(&self, other: &Self) -> Self;
    /// The difference.
    fn minus(&self, other: &Self) -> Self;
    /// The product.
    fn times(&self, other: &Self) -> Self;
    /// The quotient.
    fn over(&self, other: &Self) -> Self;
    /// The square root.
    fn sqrt(&self) -> Self;

    /// The sum of the products of the pairs.
    #[inline]
    fn dot<'a>(pairs: impl Iterator<Item = (&'a Self, &'a Self)> + Clone) -> Self {
        pairs.fold(Self::zero(), |sum, (a, b)| sum.plus(&a.times(b)))
    }
}

impl Scalar for f64 {
    #[inline(always)]
    fn zero() -> Self {
        0.0
    }
    #[inline(always)]
    fn from_f64(value: f64, _: usize) -> Self {
        value
    }
    #[inline(always)]
    fn to_f64(&self) -> f64 {
        *self
    }
    #[inline(always)]
    fn precision(&self) -> usize {
        53
    }
    #[inline(always)]
    fn is_positive(&self) -> bool {
        *self > 0.0
    }
    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        self + other
    }
    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        self - other
    }
    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        self * other
    }
    #[inline(always)]
    fn over(&self, other: &Self) -> Self {
        self / other
    }
    #[inline(always)]
    fn sqrt(&self) -> Self {
        f64::sqrt(*self)
    }
}

/// 2 to the given power: zero below the normal range of `f64`, infinite above it.
pub(crate) fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent.clamp(-1023, 1024) + 1023) as u64) << 52)
}
