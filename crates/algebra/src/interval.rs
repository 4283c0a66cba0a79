//! Interval arithmetic with dyadic endpoints.

use crate::number_traits::{BitTest, DivRem};
use crate::{Integer, Natural, Rational};
use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

/// The closed interval from `low * 2^exponent` to `high * 2^exponent`.
///
/// The result of an operation holds the result for all points of the operands. It is rounded outwards
/// to the larger of their precisions, counted from the leading bit of the end further from 0.
#[derive(Clone, Debug)]
pub struct Interval {
    low: Integer,
    high: Integer,
    exponent: isize,
    bits: usize,
}

impl Interval {
    /// An interval around `value`; a point if `value` can be written with `bits` bits.
    pub fn from_rational(value: &Rational, bits: usize) -> Self {
        if value.is_int() {
            return Interval::from_dyadic(value.numerator(), 0, bits);
        }
        let denominator = Integer::from(value.denominator().clone());
        let shift = (bits + 2 + denominator.bit_len()).saturating_sub(value.numerator().bit_len());
        let (low, high) = floor_and_ceiling(value.numerator() << shift, &denominator);
        Interval::rounded(low, high, -(shift as isize), bits)
    }

    /// An interval that holds `a`, `b` and everything between them.
    pub fn between(a: &Rational, b: &Rational, bits: usize) -> Self {
        let (a, b) = (Interval::from_rational(a, bits), Interval::from_rational(b, bits));
        let exponent = a.common_exponent(&b);
        let (a, b) = (a.ends_at(exponent), b.ends_at(exponent));
        Interval::rounded(a.0.min(b.0), a.1.max(b.1), exponent, bits)
    }

    /// An interval around `mantissa * 2^exponent`.
    pub(crate) fn from_dyadic(mantissa: &Integer, exponent: isize, bits: usize) -> Self {
        Interval::rounded(mantissa.clone(), mantissa.clone(), exponent, bits)
    }

    /// The quotient, unless `other` holds 0.
    pub fn checked_div(&self, other: &Interval) -> Option<Interval> {
        match other.sign()? {
            Ordering::Equal => None,
            Ordering::Less => (-self).checked_div(&-other),
            Ordering::Greater => {
                let bits = self.bits.max(other.bits);
                let shift = (bits + 2 + other.length()).saturating_sub(self.length());
                let for_low = if self.low < Integer::ZERO { &other.low } else { &other.high };
                let for_high = if self.high < Integer::ZERO { &other.high } else { &other.low };
                let (low, _) = floor_and_ceiling(&self.low << shift, for_low);
                let (_, high) = floor_and_ceiling(&self.high << shift, for_high);
                Some(Interval::rounded(low, high, self.exponent - other.exponent - shift as isize, bits))
            }
        }
    }

    /// The sign that all its points have, if there is one.
    pub fn sign(&self) -> Option<Ordering> {
        let sign = self.low.cmp(&Integer::ZERO);
        (sign == self.high.cmp(&Integer::ZERO)).then_some(sign)
    }

    /// The lower end.
    pub fn low(&self) -> Rational {
        dyadic(&self.low, self.exponent)
    }

    /// The upper end.
    pub fn high(&self) -> Rational {
        dyadic(&self.high, self.exponent)
    }

    /// The point halfway between the ends.
    pub fn midpoint(&self) -> Rational {
        dyadic(&(&self.low + &self.high), self.exponent - 1)
    }

    /// The least `m` with all absolute values below `2^m`; `None` for the point 0.
    pub fn magnitude(&self) -> Option<isize> {
        let length = self.length();
        (length > 0).then(|| self.exponent + length as isize)
    }

    /// About how many leading bits are certain: `isize::MAX` for a point, else at most 0 if it holds 0.
    pub fn accuracy(&self) -> isize {
        match (&self.high - &self.low).bit_len() {
            0 => isize::MAX,
            width => self.length() as isize - width as isize,
        }
    }

    /// The precision.
    pub fn bits(&self) -> usize {
        self.bits
    }

    /// The ends as multiples of `2^exponent`, rounded outwards.
    pub(crate) fn ends_at(&self, exponent: isize) -> (Integer, Integer) {
        let shift = self.exponent.abs_diff(exponent);
        if exponent <= self.exponent {
            (&self.low << shift, &self.high << shift)
        } else {
            (&self.low >> shift, -(-&self.high >> shift))
        }
    }

    /// An interval around the one from `low * 2^exponent` to `high * 2^exponent`.
    pub(crate) fn rounded(low: Integer, high: Integer, exponent: isize, bits: usize) -> Self {
        let bits = bits.max(2);
        match low.bit_len().max(high.bit_len()) {
            0 => Interval { low, high, exponent: 0, bits },
            length if length <= bits => Interval { low, high, exponent, bits },
            length => {
                let excess = length - bits;
                let exponent = exponent + excess as isize;
                Interval { low: low >> excess, high: -(-high >> excess), exponent, bits }
            }
        }
    }

    fn length(&self) -> usize {
        self.low.bit_len().max(self.high.bit_len())
    }

    /// An exponent at which both can be written without losing more than rounding would.
    fn common_exponent(&self, other: &Interval) -> isize {
        match (self.magnitude(), other.magnitude()) {
            (None, _) => other.exponent,
            (_, None) => self.exponent,
            (Some(a), Some(b)) => {
                self.exponent.min(other.exponent).max(a.max(b) - self.bits.max(other.bits) as isize - 2)
            }
        }
    }
}

/// The number `mantissa * 2^exponent`.
pub(crate) fn dyadic(mantissa: &Integer, exponent: isize) -> Rational {
    match usize::try_from(exponent) {
        Ok(shift) => (mantissa << shift).into(),
        Err(_) => Rational::from_parts(mantissa.clone(), Natural::ONE << exponent.unsigned_abs()),
    }
}

fn floor_and_ceiling(numerator: Integer, positive: &Integer) -> (Integer, Integer) {
    let (quotient, remainder) = numerator.div_rem(positive);
    let other = &quotient + remainder.signum();
    if other < quotient { (other, quotient) } else { (quotient, other) }
}

impl Add for &Interval {
    type Output = Interval;

    fn add(self, other: &Interval) -> Interval {
        let exponent = self.common_exponent(other);
        let (a, b) = (self.ends_at(exponent), other.ends_at(exponent));
        Interval::rounded(a.0 + b.0, a.1 + b.1, exponent, self.bits.max(other.bits))
    }
}

impl Sub for &Interval {
    type Output = Interval;

    fn sub(self, other: &Interval) -> Interval {
        let exponent = self.common_exponent(other);
        let (a, b) = (self.ends_at(exponent), other.ends_at(exponent));
        Interval::rounded(a.0 - b.1, a.1 - b.0, exponent, self.bits.max(other.bits))
    }
}

impl Mul for &Interval {
    type Output = Interval;

    fn mul(self, other: &Interval) -> Interval {
        let (a, b, c, d) = (&self.low, &self.high, &other.low, &other.high);
        let (low, high) = match (self.sign().map(Ordering::is_ge), other.sign().map(Ordering::is_ge)) {
            (Some(true), Some(true)) => (a * c, b * d),
            (Some(true), Some(false)) => (b * c, a * d),
            (Some(false), Some(true)) => (a * d, b * c),
            (Some(false), Some(false)) => (b * d, a * c),
            _ => ((a * d).min(b * c), (a * c).max(b * d)),
        };
        Interval::rounded(low, high, self.exponent + other.exponent, self.bits.max(other.bits))
    }
}

impl Neg for &Interval {
    type Output = Interval;

    fn neg(self) -> Interval {
        Interval { low: -&self.high, high: -&self.low, ..*self }
    }
}
