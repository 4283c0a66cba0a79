//! Several `f64` or double-double numbers in vector registers.

use super::Vector;
use crate::scalar::Pair;
use crate::{DoubleDouble, Scalar};

/// A number type that fits in vector registers.
pub trait Packed: Scalar + Copy {
    /// As many numbers as `V` has lanes.
    type Pack<V: Vector>: Copy;
    /// The vectors in one pack.
    const REGISTERS: usize;

    fn load<V: Vector>(numbers: &[Self]) -> Self::Pack<V>;
    fn store<V: Vector>(pack: Self::Pack<V>, numbers: &mut [Self]);
    fn splat<V: Vector>(self) -> Self::Pack<V>;
    /// sum + a·b, where `sum` is a running sum.
    fn accumulate<V: Vector>(sum: Self::Pack<V>, a: Self::Pack<V>, b: Self::Pack<V>) -> Self::Pack<V>;
    /// The value of a running sum.
    fn total<V: Vector>(sum: Self::Pack<V>) -> Self::Pack<V>;
    /// a + sign·b, for a sign of ±1.
    fn add_signed<V: Vector>(a: Self::Pack<V>, sign: V, b: Self::Pack<V>) -> Self::Pack<V>;
}

impl Packed for f64 {
    type Pack<V: Vector> = V;
    const REGISTERS: usize = 1;

    #[inline(always)]
    fn load<V: Vector>(numbers: &[f64]) -> V {
        let numbers = &numbers[..V::WIDTH];
        V::from_fn(|lane| numbers[lane])
    }

    #[inline(always)]
    fn store<V: Vector>(pack: V, numbers: &mut [f64]) {
        for (lane, number) in numbers[..V::WIDTH].iter_mut().enumerate() {
            *number = pack.lane(lane);
        }
    }

    #[inline(always)]
    fn splat<V: Vector>(self) -> V {
        V::splat(self)
    }

    #[inline(always)]
    fn accumulate<V: Vector>(sum: V, a: V, b: V) -> V {
        sum + a * b
    }

    #[inline(always)]
    fn total<V: Vector>(sum: V) -> V {
        sum
    }

    #[inline(always)]
    fn add_signed<V: Vector>(a: V, sign: V, b: V) -> V {
        a + sign * b
    }
}

impl Packed for DoubleDouble {
    type Pack<V: Vector> = Pair<V>;
    const REGISTERS: usize = 2;

    #[inline(always)]
    fn load<V: Vector>(numbers: &[Self]) -> Pair<V> {
        let numbers = &numbers[..V::WIDTH];
        Pair { high: V::from_fn(|lane| numbers[lane].0.high), low: V::from_fn(|lane| numbers[lane].0.low) }
    }

    #[inline(always)]
    fn store<V: Vector>(pack: Pair<V>, numbers: &mut [Self]) {
        for (lane, number) in numbers[..V::WIDTH].iter_mut().enumerate() {
            number.0 = Pair { high: pack.high.lane(lane), low: pack.low.lane(lane) };
        }
    }

    #[inline(always)]
    fn splat<V: Vector>(self) -> Pair<V> {
        Pair { high: V::splat(self.0.high), low: V::splat(self.0.low) }
    }

    #[inline(always)]
    fn accumulate<V: Vector>(sum: Pair<V>, a: Pair<V>, b: Pair<V>) -> Pair<V> {
        sum.accumulate(a, b)
    }

    #[inline(always)]
    fn total<V: Vector>(sum: Pair<V>) -> Pair<V> {
        Pair::sum(sum.high, sum.low)
    }

    #[inline(always)]
    fn add_signed<V: Vector>(a: Pair<V>, sign: V, b: Pair<V>) -> Pair<V> {
        a.plus(Pair { high: sign * b.high, low: sign * b.low })
    }
}
