//! Common denominators, contents and primitive parts.

use crate::limits::check_bits;
use crate::number_traits::{BitTest, Gcd, Sign, UnsignedAbs};
use crate::{Budget, Integer, Monomial, Natural, Polynomial, Rational, Stop};

/// The least common denominator of `values`, and each of them times it.
pub fn over_common_denominator<'a>(
    values: impl Iterator<Item = &'a Rational> + Clone,
    budget: &Budget,
) -> Result<(Natural, Vec<Integer>), Stop> {
    let mut common = Natural::ONE;
    for denominator in values.clone().map(Rational::denominator).filter(|d| !d.is_one()) {
        budget.spend_products(4, (common.bit_len() + denominator.bit_len()) / 2)?;
        if !(&common % denominator).is_zero() {
            common = &common / (&common).gcd(denominator) * denominator;
        }
    }
    let count = values.clone().count();
    check_bits(count, common.bit_len())?;
    let mut whole = Vec::with_capacity(count);
    for value in values {
        budget.spend_products(1, common.bit_len())?;
        let same = *value.denominator() == common;
        whole.push(if same {
            value.numerator().clone()
        } else {
            value.numerator() * (&common / value.denominator())
        });
    }
    Ok((common, whole))
}

/// Divides `values` by their greatest common divisor, and returns that; 1 if they are all 0.
pub(crate) fn remove_content(values: &mut [Integer], budget: &Budget) -> Result<Natural, Stop> {
    let content = content(values.iter().rev(), budget)?;
    divide(values.iter_mut(), &content, budget)?;
    Ok(content)
}

/// The greatest common divisor of `values`; 1 if they are all 0.
pub(crate) fn content<'a>(
    values: impl Iterator<Item = &'a Integer>,
    budget: &Budget,
) -> Result<Natural, Stop> {
    let mut content = Natural::ZERO;
    for value in values.filter(|value| !value.is_zero()) {
        budget.spend_products(4, value.bit_len())?;
        content = if content.is_zero() { value.unsigned_abs() } else { content.gcd(value) };
        if content.is_one() {
            break;
        }
    }
    Ok(content.max(Natural::ONE))
}

/// Divides each of `values` by a common divisor.
pub(crate) fn divide<'a>(
    values: impl Iterator<Item = &'a mut Integer>,
    divisor: &Natural,
    budget: &Budget,
) -> Result<(), Stop> {
    for value in values.take_while(|_| !divisor.is_one()) {
        budget.spend_products(1, value.bit_len())?;
        *value /= divisor;
    }
    Ok(())
}

impl Polynomial {
    /// The multiple with coprime integer coefficients, of which the leading one is positive.
    pub fn primitive_part(&self, budget: &Budget) -> Result<Self, Stop> {
        Ok(self.content_and_primitive_part(budget)?.1)
    }

    /// A number and [`Self::primitive_part`], whose product is this polynomial.
    pub fn content_and_primitive_part(&self, budget: &Budget) -> Result<(Rational, Self), Stop> {
        let (content, terms) = self.content_and_terms(budget)?;
        Ok((
            content,
            Polynomial::from_descending(
                self.variables(),
                terms.into_iter().map(|(m, c)| (m, c.into())).collect(),
            ),
        ))
    }

    /// The same, with the primitive part as its terms, largest monomial first.
    pub(crate) fn content_and_terms(
        &self,
        budget: &Budget,
    ) -> Result<(Rational, Vec<(Monomial, Integer)>), Stop> {
        let coefficients = self.terms().iter().map(|(_, c)| c);
        // The numerators are shorter than the cleared coefficients, and have the same common divisor.
        let divisor = content(coefficients.clone().map(Rational::numerator), budget)?;
        let (denominator, mut whole) = over_common_denominator(coefficients, budget)?;
        divide(whole.iter_mut(), &divisor, budget)?;
        let sign = whole.first().map_or(Sign::Positive, Integer::sign);
        let terms = self.terms().iter().zip(whole).map(|((m, _), c)| (m.clone(), c * sign)).collect();
        let divisor = if self.is_zero() { Natural::ZERO } else { divisor };
        Ok((Rational::from_parts(Integer::from_parts(sign, divisor), denominator), terms))
    }
}
