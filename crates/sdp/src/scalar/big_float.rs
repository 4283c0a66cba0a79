//! Floating-point numbers of any precision.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

use dashu_base::{BitTest, Sign, SquareRoot, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use smallvec::SmallVec;

use super::{Scalar, limbs, power_of_two};

/// The limbs that a number holds without allocating: enough for 256 bits.
const INLINE: usize = 5;

/// A binary floating-point number that carries its precision, with no practical bound on its exponent.
///
/// An operation works at the larger precision of its operands, and keeps up to two limbs more. Numbers
/// compare by value. There is no infinity and no NaN: x/0 and the root of a negative number are 0.
#[derive(Clone, Debug, Default)]
pub struct BigFloat {
    /// Least significant first. Neither the first nor the last is zero.
    limbs: SmallVec<[u64; INLINE]>,
    /// The first limb counts units of 2^(64·exponent), so that sums need no shifts. 0 for zero.
    exponent: i64,
    bits: u32,
    negative: bool,
}

/// The limbs that hold `bits` bits however few of them are in the leading one.
fn limbs_for(bits: u32) -> usize {
    bits.div_ceil(64) as usize + 1
}

impl BigFloat {
    /// Zero, with no precision of its own.
    pub fn zero() -> Self {
        Self::default()
    }

    /// `value`, rounded to `bits` bits.
    pub fn from_rational(value: &RBig, bits: usize) -> Self {
        let (numerator, denominator) = (value.numerator().unsigned_abs(), value.denominator());
        let shift = (bits + 2 + denominator.bit_len()).saturating_sub(numerator.bit_len());
        let quotient = (numerator << shift) / denominator;
        Self::from_integer(value.sign() == Sign::Negative, quotient, -(shift as i64), bits)
    }

    /// `value` exactly, with a precision of `bits`. What is not finite becomes zero.
    pub fn from_f64(value: f64, bits: usize) -> Self {
        let (biased, fraction) = ((value.to_bits() >> 52 & 0x7ff) as i64, value.to_bits() & ((1 << 52) - 1));
        let mantissa = match biased {
            0x7ff => 0,
            0 => fraction << 1,
            _ => fraction | 1 << 52,
        };
        Self::shifted(value < 0.0, &[mantissa], biased - 1075, bits as u32)
    }

    /// This number with a precision of `bits`, rounded to it.
    pub fn with_precision(&self, bits: usize) -> Self {
        Self::from_integer(self.negative, limbs::to_integer(&self.limbs), 64 * self.exponent, bits)
    }

    /// The precision in bits.
    pub fn precision(&self) -> usize {
        self.bits as usize
    }

    /// The exact value.
    pub fn to_rational(&self) -> RBig {
        let sign = if self.negative { Sign::Negative } else { Sign::Positive };
        let mantissa = IBig::from_parts(sign, limbs::to_integer(&self.limbs));
        let shift = 64 * self.exponent.unsigned_abs() as usize;
        if self.exponent >= 0 {
            RBig::from(mantissa << shift)
        } else {
            RBig::from_parts(mantissa, UBig::ONE << shift)
        }
    }

    /// The nearest `f64`; infinite beyond its range.
    pub fn to_f64(&self) -> f64 {
        let Some((&leading, rest)) = self.limbs.split_last() else { return 0.0 };
        let spare = leading.leading_zeros();
        let head = (u128::from(leading) << 64 | u128::from(rest.last().copied().unwrap_or(0))) << spare;
        let sticky = u64::from(head as u64 != 0 || rest.len() > 1);
        let exponent = 64 * (self.top() - 1) - i64::from(spare);
        let size = ((head >> 64) as u64 | sticky) as f64
            * power_of_two(exponent / 2)
            * power_of_two(exponent - exponent / 2);
        if self.negative { -size } else { size }
    }

    /// Whether this is zero.
    pub fn is_zero(&self) -> bool {
        self.limbs.is_empty()
    }

    /// The absolute value.
    pub fn abs(&self) -> Self {
        BigFloat { negative: false, ..self.clone() }
    }

    /// The square root; zero for a negative number.
    pub fn sqrt(&self) -> Self {
        if self.negative {
            return Self::rounded(false, &[], 0, self.bits);
        }
        let mut padding = (2 * limbs_for(self.bits)).saturating_sub(self.limbs.len()) as i64;
        padding += (self.exponent - padding) & 1;
        let root = (limbs::to_integer(&self.limbs) << (64 * padding as usize)).sqrt();
        Self::rounded(false, &limbs::from_integer(&root), (self.exponent - padding) / 2, self.bits)
    }

    /// The floor of log2 |x|; `None` for zero.
    pub fn magnitude(&self) -> Option<isize> {
        self.limbs.last().map(|leading| (64 * self.top() - 1 - i64::from(leading.leading_zeros())) as isize)
    }

    /// This number times 2 to the given power, exactly.
    pub fn scaled(&self, power_of_two: isize) -> Self {
        Self::shifted(self.negative, &self.limbs, 64 * self.exponent + power_of_two as i64, self.bits)
    }

    /// The sum of the products of the pairs, several times quicker than term by term. Its error is small
    /// beside the largest product.
    pub fn dot<'a>(pairs: impl Iterator<Item = (&'a Self, &'a Self)> + Clone) -> Self {
        let (mut bits, mut top) = (0, i64::MIN);
        pairs.clone().for_each(|(a, b)| {
            bits = bits.max(a.bits).max(b.bits);
            if !a.is_zero() && !b.is_zero() {
                top = top.max(a.top() + b.top());
            }
        });
        if top == i64::MIN {
            return BigFloat { bits, ..Self::zero() };
        }
        Self::signed_sum(top, bits, |sums, bottom| {
            pairs.for_each(|(a, b)| {
                let sum = &mut sums[usize::from(a.negative != b.negative)];
                limbs::add_term(sum, &a.limbs, &b.limbs, a.exponent + b.exponent - bottom);
            });
        })
    }

    /// self + a·b, in one operation.
    pub fn plus_product(&self, a: &Self, b: &Self) -> Self {
        let one = BigFloat { limbs: SmallVec::from_buf_and_len([1; INLINE], 1), ..Self::zero() };
        Self::dot([(self, &one), (a, b)].iter().copied())
    }

    /// The number is below 2^(64·top).
    #[inline]
    fn top(&self) -> i64 {
        self.exponent + self.limbs.len() as i64
    }

    /// A sum of terms below 2^(64·top). `add` gets room for the positive and for the negative terms, and
    /// the exponent of its first limb.
    #[inline]
    fn signed_sum(top: i64, bits: u32, add: impl FnOnce(&mut [&mut [u64]; 2], i64)) -> Self {
        let width = limbs_for(bits) + 3;
        let bottom = top + 1 - width as i64;
        limbs::with_zeros(2 * width, |room| {
            let (positive, negative) = room.split_at_mut(width);
            add(&mut [&mut *positive, &mut *negative], bottom);
            Self::rounded(limbs::distance(positive, negative), positive, bottom, bits)
        })
    }

    /// self + other, or self - other.
    fn sum(&self, other: &Self, subtract: bool) -> Self {
        let terms = [(self, self.negative), (other, other.negative != subtract)];
        let top = terms.iter().filter(|(x, _)| !x.is_zero()).map(|(x, _)| x.top()).max().unwrap_or(0);
        Self::signed_sum(top, self.bits.max(other.bits), |sums, bottom| {
            for (x, negative) in terms {
                if !x.is_zero() {
                    limbs::add(sums[usize::from(negative)], &x.limbs, x.exponent - bottom);
                }
            }
        })
    }

    /// ±mantissa·2^(64·exponent), exactly.
    #[inline]
    fn exact(negative: bool, mantissa: &[u64], exponent: i64, bits: u32) -> Self {
        let Some(first) = mantissa.iter().position(|&limb| limb != 0) else {
            return BigFloat { bits, ..Self::zero() };
        };
        let last = mantissa.iter().rposition(|&limb| limb != 0).unwrap_or(first);
        let kept = &mantissa[first..=last];
        let limbs = if kept.len() <= INLINE {
            SmallVec::from_buf_and_len(std::array::from_fn(|i| kept.get(i).copied().unwrap_or(0)), kept.len())
        } else {
            SmallVec::from_slice(kept)
        };
        BigFloat { limbs, exponent: exponent + first as i64, bits, negative }
    }

    /// ±mantissa·2^(64·exponent), cut to the limbs that `bits` bits need.
    fn rounded(negative: bool, mantissa: &[u64], exponent: i64, bits: u32) -> Self {
        let length = mantissa.iter().rposition(|&limb| limb != 0).map_or(0, |last| last + 1);
        let cut = length.saturating_sub(limbs_for(bits));
        Self::exact(negative, &mantissa[cut..length], exponent + cut as i64, bits)
    }

    /// ±mantissa·2^power, exactly.
    fn shifted(negative: bool, mantissa: &[u64], power: i64, bits: u32) -> Self {
        limbs::with_zeros(mantissa.len() + 1, |room| {
            limbs::add_product(room, &[1 << power.rem_euclid(64)], mantissa, 0);
            Self::exact(negative, room, power.div_euclid(64), bits)
        })
    }

    /// ±mantissa·2^power, rounded to `bits` bits.
    fn from_integer(negative: bool, mantissa: UBig, power: i64, bits: usize) -> Self {
        let excess = mantissa.bit_len().saturating_sub(bits);
        let round_up = excess > 0 && mantissa.bit(excess - 1);
        let mantissa = (mantissa >> excess) + u8::from(round_up);
        Self::shifted(negative, &limbs::from_integer(&mantissa), power + excess as i64, bits as u32)
    }
}

impl PartialEq for BigFloat {
    fn eq(&self, other: &Self) -> bool {
        (self.negative, self.exponent, &self.limbs) == (other.negative, other.exponent, &other.limbs)
    }
}

impl PartialOrd for BigFloat {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let by_size = ((!self.is_zero(), self.top()).cmp(&(!other.is_zero(), other.top())))
            .then_with(|| self.limbs.iter().rev().cmp(other.limbs.iter().rev()));
        Some(other.negative.cmp(&self.negative).then(if self.negative { by_size.reverse() } else { by_size }))
    }
}

impl Neg for &BigFloat {
    type Output = BigFloat;
    fn neg(self) -> BigFloat {
        BigFloat { negative: !self.negative && !self.is_zero(), ..self.clone() }
    }
}

impl Add for &BigFloat {
    type Output = BigFloat;
    fn add(self, other: Self) -> BigFloat {
        self.sum(other, false)
    }
}

impl Sub for &BigFloat {
    type Output = BigFloat;
    fn sub(self, other: Self) -> BigFloat {
        self.sum(other, true)
    }
}

impl Mul for &BigFloat {
    type Output = BigFloat;
    fn mul(self, other: Self) -> BigFloat {
        let (negative, bits) = (self.negative != other.negative, self.bits.max(other.bits));
        limbs::with_zeros(self.limbs.len() + other.limbs.len(), |room| {
            limbs::add_product(room, &self.limbs, &other.limbs, 0);
            BigFloat::rounded(negative, room, self.exponent + other.exponent, bits)
        })
    }
}

impl Div for &BigFloat {
    type Output = BigFloat;
    fn div(self, other: Self) -> BigFloat {
        let bits = self.bits.max(other.bits);
        if other.is_zero() {
            return BigFloat { bits, ..BigFloat::zero() };
        }
        let padding = (limbs_for(bits) + other.limbs.len()).saturating_sub(self.limbs.len());
        let quotient = (limbs::to_integer(&self.limbs) << (64 * padding)) / limbs::to_integer(&other.limbs);
        let exponent = self.exponent - other.exponent - padding as i64;
        BigFloat::rounded(self.negative != other.negative, &limbs::from_integer(&quotient), exponent, bits)
    }
}

impl Scalar for BigFloat {
    fn zero() -> Self {
        Self::zero()
    }
    fn from_f64(value: f64, bits: usize) -> Self {
        Self::from_f64(value, bits)
    }
    fn to_f64(&self) -> f64 {
        self.to_f64()
    }
    fn precision(&self) -> usize {
        self.precision()
    }
    fn is_positive(&self) -> bool {
        !self.negative && !self.is_zero()
    }
    fn plus(&self, other: &Self) -> Self {
        self + other
    }
    fn minus(&self, other: &Self) -> Self {
        self - other
    }
    fn times(&self, other: &Self) -> Self {
        self * other
    }
    fn over(&self, other: &Self) -> Self {
        self / other
    }
    fn sqrt(&self) -> Self {
        self.sqrt()
    }
    fn dot<'a>(pairs: impl Iterator<Item = (&'a Self, &'a Self)> + Clone) -> Self {
        Self::dot(pairs)
    }
}
