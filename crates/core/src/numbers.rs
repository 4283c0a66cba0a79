//! Binary orders of magnitude of exact numbers.

use real_radical_algebra::number_traits::BitTest;
use real_radical_algebra::{Natural, Polynomial, Rational, parse_decimal, to_decimal};

/// log2 of the absolute value, to within 1.
pub fn magnitude(value: &Rational) -> isize {
    value.numerator().bit_len() as isize - value.denominator().bit_len() as isize
}

/// The magnitude of the largest coefficient; 0 for the polynomial 0.
pub fn size(polynomial: &Polynomial) -> isize {
    polynomial.terms().iter().map(|(_, c)| magnitude(c)).max().unwrap_or(0)
}

/// 2 to the power `exponent`.
pub fn power_of_two(exponent: isize) -> Rational {
    let power = Rational::from(Natural::ONE << exponent.unsigned_abs());
    if exponent < 0 { Rational::ONE / power } else { power }
}

/// The nearest multiple of 2^-bits.
pub fn rounded(value: &Rational, bits: isize) -> Rational {
    Rational::from((value * power_of_two(bits)).round()) * power_of_two(-bits)
}

/// A decimal with this many significant digits. It keeps its final zeros unless it is exactly `value`, so that
/// a number close to 1 does not look like 1.
pub fn decimal(value: &Rational, digits: usize) -> String {
    let text = to_decimal(value, digits);
    if parse_decimal(&text).as_ref() == Some(value) {
        return text;
    }
    let (mantissa, exponent) = text.split_at(text.find('e').unwrap_or(text.len()));
    let written = mantissa.bytes().filter(u8::is_ascii_digit).skip_while(|&digit| digit == b'0').count();
    format!("{mantissa}{}{exponent}", "0".repeat(digits.saturating_sub(written)))
}
