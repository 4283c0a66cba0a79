//! Dense polynomials in one variable over the integers.

mod factor;
mod gcd;
mod hensel;
mod isolate;
mod lattice;
mod recombine;
mod root;
mod sample;

pub use root::RealRoot;
pub use sample::sample_points;

use crate::modular::polynomial::trimmed;
use crate::number_traits::{BitTest, Gcd};
use crate::{Budget, Integer, Interval, Monomial, Natural, Polynomial, Rational, Stop};
use std::cmp::Ordering;

/// A polynomial in one variable over Z.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Univariate {
    coefficients: Vec<Integer>,
}

impl Univariate {
    /// The polynomial with these coefficients, constant term first.
    pub fn new(coefficients: Vec<Integer>) -> Self {
        Univariate { coefficients: trimmed(coefficients) }
    }

    /// The positive multiple, with coprime integer coefficients, of the polynomial with these coefficients.
    pub fn from_rationals(coefficients: &[Rational]) -> Self {
        let denominators = coefficients.iter().map(Rational::denominator);
        let common = denominators.fold(Natural::ONE, |common, d| d / (&common).gcd(d) * common);
        let cleared = coefficients.iter().map(|c| c.numerator() * (&common / c.denominator()));
        Univariate::new(cleared.collect()).without_content()
    }

    /// As [`Self::from_rationals`], for a polynomial in which only `variable` occurs.
    pub fn from_polynomial(polynomial: &Polynomial, variable: usize) -> Self {
        let mut coefficients = vec![Rational::ZERO; polynomial.degree() as usize + 1];
        for (m, c) in polynomial.terms() {
            debug_assert!(m.support().all(|i| i == variable));
            coefficients[m.degree() as usize] = c.clone();
        }
        Univariate::from_rationals(&coefficients)
    }

    /// This polynomial in `variable`, in a ring of `variables` variables.
    pub fn to_polynomial(&self, variables: usize, variable: usize) -> Polynomial {
        let power = |k: u32| Monomial::new((0..variables).map(|i| if i == variable { k } else { 0 }));
        Polynomial::new(
            variables,
            self.coefficients.iter().zip(0..).map(|(c, k)| (power(k), c.clone().into())),
        )
    }

    /// The coefficients, constant term first. The last is not zero; the polynomial 0 has none.
    pub fn coefficients(&self) -> &[Integer] {
        &self.coefficients
    }

    /// The degree; 0 for the polynomial 0.
    pub fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    /// Whether this is the polynomial 0.
    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// The derivative.
    pub fn derivative(&self) -> Self {
        Univariate::new(self.coefficients.iter().enumerate().skip(1).map(|(i, c)| c * i).collect())
    }

    /// The sign of the value at `x`.
    pub fn sign_at(&self, x: &Rational) -> Ordering {
        // The exact value has `degree` times the bits of `x`; far fewer usually settle the sign.
        let bits = x.numerator().bit_len() + x.denominator().bit_len() + 64;
        let precisions = [bits, 4 * bits].into_iter().filter(|_| self.degree() >= 32);
        let mut signs = precisions.filter_map(|p| self.enclose(&Interval::from_rational(x, p)).sign());
        signs.next().unwrap_or_else(|| self.fraction_at(x).0.cmp(&Integer::ZERO))
    }

    /// The value at `x`.
    pub fn value_at(&self, x: &Rational) -> Rational {
        let (numerator, denominator) = self.fraction_at(x);
        Rational::from_parts(numerator, denominator)
    }

    /// An interval, of the precision of `x`, that holds the values at all points of `x`.
    pub fn enclose(&self, x: &Interval) -> Interval {
        let constant = |c: &Integer| Interval::from_dyadic(c, 0, x.bits());
        self.coefficients.iter().rev().fold(constant(&Integer::ZERO), |sum, c| &(&sum * x) + &constant(c))
    }

    /// The product of two polynomials.
    pub fn times(&self, other: &Univariate) -> Self {
        let product = product(&self.coefficients, &other.coefficients, &Budget::unlimited());
        Univariate::new(product.expect("the budget is unlimited"))
    }

    /// The value at `x`, as a numerator and a denominator that may have a common factor.
    fn fraction_at(&self, x: &Rational) -> (Integer, Natural) {
        let (mut numerator, mut denominator) = (self.leading_coefficient().clone(), Natural::ONE);
        for c in self.coefficients.iter().rev().skip(1) {
            denominator *= x.denominator();
            numerator = numerator * x.numerator() + c * &denominator;
        }
        (numerator, denominator)
    }

    pub(crate) fn leading_coefficient(&self) -> &Integer {
        static ZERO: Integer = Integer::ZERO;
        self.coefficients.last().unwrap_or(&ZERO)
    }

    fn without_content(mut self) -> Self {
        let mut content = Natural::ZERO;
        for c in self.coefficients.iter().rev().filter(|c| !c.is_zero()) {
            content = c.gcd(&content);
            if content.is_one() {
                return self;
            }
        }
        self.coefficients.iter_mut().for_each(|c| *c = &*c / &content);
        self
    }

    /// The multiple with coprime coefficients, of which the leading one is positive.
    fn primitive(&self) -> Self {
        let sign = self.leading_coefficient().sign();
        Univariate::new(self.coefficients.iter().map(|c| c.clone() * sign).collect()).without_content()
    }
}

/// The bits of the longest of some integers.
pub(crate) fn height(coefficients: &[Integer]) -> usize {
    coefficients.iter().map(Integer::bit_len).max().unwrap_or(0)
}

/// The coefficients of the product of two polynomials.
pub(crate) fn product(f: &[Integer], g: &[Integer], budget: &Budget) -> Result<Vec<Integer>, Stop> {
    let mut product = Vec::new();
    add_product(&mut product, f, g, budget)?;
    Ok(product)
}

/// Adds the product of two polynomials to `sum`.
pub(crate) fn add_product(
    sum: &mut Vec<Integer>,
    f: &[Integer],
    g: &[Integer],
    budget: &Budget,
) -> Result<(), Stop> {
    sum.resize(sum.len().max((f.len() + g.len()).saturating_sub(1)), Integer::ZERO);
    let bits = height(g);
    for (i, a) in f.iter().enumerate().filter(|(_, a)| !a.is_zero()) {
        budget.spend_products(g.len(), a.bit_len().isqrt() * bits.isqrt())?;
        sum[i..].iter_mut().zip(g).for_each(|(s, b)| *s += a * b);
    }
    Ok(())
}
