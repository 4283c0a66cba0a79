//! Sparse polynomials with rational coefficients.

use crate::limits::check_size;
use crate::number_traits::{BitTest, Gcd, Sign, UnsignedAbs};
use crate::{Arrange, Budget, Integer, Monomial, Natural, Rational, Stop};
use std::cmp::Ordering;
use std::ops::{Add, Neg, Sub};

/// A polynomial over Q in a fixed number of variables.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Polynomial {
    variables: usize,
    terms: Vec<(Monomial, Rational)>,
}

impl Polynomial {
    /// The sum of `terms`, which may come in any order and repeat monomials.
    pub fn new(variables: usize, terms: impl IntoIterator<Item = (Monomial, Rational)>) -> Self {
        let mut terms: Vec<_> = terms.into_iter().collect();
        terms.arrange_by(|a, b| b.0.cmp(&a.0));
        terms.dedup_by(|next, kept| {
            let same = next.0 == kept.0;
            if same {
                kept.1 += &next.1;
            }
            same
        });
        terms.retain(|(_, c)| !c.is_zero());
        Polynomial { variables, terms }
    }

    /// The polynomial 0.
    pub fn zero(variables: usize) -> Self {
        Polynomial { variables, terms: Vec::new() }
    }

    /// The polynomial 1.
    pub fn one(variables: usize) -> Self {
        Polynomial::constant(variables, Rational::ONE)
    }

    /// A constant polynomial.
    pub fn constant(variables: usize, value: Rational) -> Self {
        Polynomial::new(variables, [(Monomial::one(variables), value)])
    }

    /// Variable `i`.
    pub fn variable(variables: usize, i: usize) -> Self {
        Monomial::power(variables, i, 1).into()
    }

    /// The number of variables of the ring.
    pub fn variables(&self) -> usize {
        self.variables
    }

    /// The non-zero terms, largest monomial first.
    pub fn terms(&self) -> &[(Monomial, Rational)] {
        &self.terms
    }

    /// Whether this is the polynomial 0.
    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// Whether no variable occurs.
    pub fn is_constant(&self) -> bool {
        self.degree() == 0
    }

    /// The largest monomial, unless the polynomial is 0.
    pub fn lead(&self) -> Option<&Monomial> {
        self.terms.first().map(|(m, _)| m)
    }

    /// The coefficient of the largest monomial; 0 for the polynomial 0.
    pub fn leading_coefficient(&self) -> Rational {
        self.terms.first().map_or(Rational::ZERO, |(_, c)| c.clone())
    }

    /// The coefficient of `monomial`.
    pub fn coefficient(&self, monomial: &Monomial) -> Rational {
        self.terms
            .binary_search_by(|(m, _)| monomial.cmp(m))
            .map_or(Rational::ZERO, |i| self.terms[i].1.clone())
    }

    /// The total degree; 0 for the polynomial 0.
    pub fn degree(&self) -> u32 {
        self.lead().map_or(0, Monomial::degree)
    }

    /// The degree in variable `i`.
    pub fn degree_in(&self, i: usize) -> u32 {
        self.terms.iter().map(|(m, _)| m.exponents()[i]).max().unwrap_or(0)
    }

    /// The variables that occur, in increasing order.
    pub fn support(&self) -> Vec<usize> {
        (0..self.variables).filter(|&i| self.terms.iter().any(|(m, _)| m.exponents()[i] > 0)).collect()
    }

    /// The bits of the longest coefficient, numerator and denominator together.
    pub fn height(&self) -> usize {
        height(&self.terms)
    }

    /// This polynomial times a number.
    pub fn scaled(&self, factor: &Rational) -> Self {
        self.times_term(&Monomial::one(self.variables), factor)
    }

    /// This polynomial times one term.
    pub fn times_term(&self, monomial: &Monomial, factor: &Rational) -> Self {
        let terms = self.terms.iter().filter(|_| !factor.is_zero());
        Polynomial {
            variables: self.variables,
            terms: terms.map(|(m, c)| (m * monomial, c * factor)).collect(),
        }
    }

    /// The multiple with leading coefficient 1.
    pub fn monic(&self) -> Self {
        self.terms.first().map_or_else(|| self.clone(), |(_, c)| self.scaled(&(Rational::ONE / c)))
    }

    /// The multiple with coprime integer coefficients, of which the leading one is positive.
    pub fn primitive(&self) -> Self {
        let (_, terms) = self.integer_terms();
        Polynomial {
            variables: self.variables,
            terms: terms.into_iter().map(|(m, c)| (m, c.into())).collect(),
        }
    }

    /// `(content, terms)`, where `terms` are those of [`Self::primitive`] and their product is `self`.
    pub fn integer_terms(&self) -> (Rational, Vec<(Monomial, Integer)>) {
        let (mut divisor, mut denominator) = (Natural::ZERO, Natural::ONE);
        for (_, c) in &self.terms {
            if !divisor.is_one() {
                divisor = divisor.gcd(c.numerator().unsigned_abs());
            }
            if !(&denominator % c.denominator()).is_zero() {
                denominator = &denominator / (&denominator).gcd(c.denominator()) * c.denominator();
            }
        }
        let divisor =
            Integer::from_parts(self.terms.first().map_or(Sign::Positive, |(_, c)| c.sign()), divisor);
        let cleared = |c: &Rational| c.numerator() / &divisor * (&denominator / c.denominator());
        let terms = self.terms.iter().map(|(m, c)| (m.clone(), cleared(c))).collect();
        (Rational::from_parts(divisor, denominator), terms)
    }

    /// The sum of two polynomials, counted as work.
    pub fn plus(&self, other: &Polynomial, budget: &Budget) -> Result<Self, Stop> {
        let mut terms = Vec::new();
        let mut left = self.terms.as_slice();
        // In runs, so that long sums of long numbers can be interrupted.
        for run in other.terms.chunks(16) {
            let upper = left.partition_point(|(m, _)| run.last().is_some_and(|last| *m >= last.0));
            budget.spend_products(upper + 8 * run.len(), height(run))?;
            terms.append(&mut merged(&left[..upper], run, Sign::Positive));
            left = &left[upper..];
        }
        budget.spend(left.len() as u64)?;
        terms.extend_from_slice(left);
        terms.first().map_or(Ok(()), |(lead, _)| check_size(lead, terms.len()))?;
        Ok(Polynomial { variables: self.variables, terms })
    }

    /// The product of two polynomials.
    pub fn times(&self, other: &Polynomial, budget: &Budget) -> Result<Self, Stop> {
        let (short, long) = if self.terms.len() <= other.terms.len() { (self, other) } else { (other, self) };
        let bits = self.height().max(other.height());
        budget.spend_products(4 * long.terms.len(), bits)?;
        self.lead().zip(other.lead()).map_or(Ok(()), |(a, b)| check_size(&(a * b), 0))?;
        match short.terms.as_slice() {
            [] => return Ok(short.clone()),
            [(m, c)] => return Ok(long.times_term(m, c)),
            _ => {}
        }
        let ((a, short), (b, long)) = (short.integer_terms(), long.integer_terms());
        let terms = crate::product::multiply(&short, &long, bits, budget)?;
        Polynomial::from_integer_terms(self.variables, &(a * b), terms, budget)
    }

    /// `content` times integer terms that come smallest first.
    pub(crate) fn from_integer_terms(
        variables: usize,
        content: &Rational,
        ascending: impl IntoIterator<Item = (Monomial, Integer)>,
        budget: &Budget,
    ) -> Result<Self, Stop> {
        let mut terms = Vec::new();
        for (m, c) in ascending.into_iter().filter(|(_, c)| !c.is_zero()) {
            budget.spend_products(4, c.bit_len().max(content.denominator().bit_len()))?;
            terms.push((m, content * c));
        }
        terms.reverse();
        Ok(Polynomial { variables, terms })
    }

    /// The product of `factors`.
    pub fn product<'a>(
        variables: usize,
        factors: impl IntoIterator<Item = &'a Polynomial>,
        budget: &Budget,
    ) -> Result<Self, Stop> {
        factors
            .into_iter()
            .try_fold(Polynomial::one(variables), |product, factor| product.times(factor, budget))
    }

    /// This polynomial raised to `exponent`.
    pub fn power(&self, exponent: u32, budget: &Budget) -> Result<Self, Stop> {
        Polynomial::product(self.variables, std::iter::repeat_n(self, exponent as usize), budget)
    }

    /// The partial derivative by variable `i`.
    pub fn derivative(&self, i: usize) -> Self {
        let terms = self.terms.iter().filter(|(m, _)| m.exponents()[i] > 0).map(|(m, c)| {
            let exponent = m.exponents()[i];
            (m.with_exponent(i, exponent - 1), c * Integer::from(exponent))
        });
        Polynomial { variables: self.variables, terms: terms.collect() }
    }

    /// The terms of exactly this degree.
    pub fn homogeneous_part(&self, degree: u32) -> Self {
        let terms = self.terms.iter().filter(|(m, _)| m.degree() == degree);
        Polynomial { variables: self.variables, terms: terms.cloned().collect() }
    }

    /// The coefficients of the powers 0, 1, 2, ... of variable `i`, in the same ring.
    pub fn coefficients_in(&self, i: usize) -> Vec<Polynomial> {
        let mut coefficients = vec![Polynomial::zero(self.variables); self.degree_in(i) as usize + 1];
        for (m, c) in &self.terms {
            coefficients[m.exponents()[i] as usize].terms.push((m.with_exponent(i, 0), c.clone()));
        }
        coefficients
    }

    /// The image in a ring of `variables` variables under a map of monomials.
    pub fn map_monomials(&self, variables: usize, map: impl Fn(&Monomial) -> Monomial) -> Self {
        Polynomial::new(variables, self.terms.iter().map(|(m, c)| (map(m), c.clone())))
    }

    /// The form of this degree in a new smallest variable and the old ones.
    pub(crate) fn homogenised(&self, degree: u32) -> Self {
        let form = |m: &Monomial| {
            Monomial::new([degree - m.degree()].into_iter().chain(m.exponents().iter().copied()))
        };
        self.map_monomials(self.variables + 1, form)
    }

    /// The polynomial in the other variables that is left when the smallest is set to 1.
    pub(crate) fn dehomogenised(&self) -> Self {
        self.map_monomials(self.variables - 1, |m| Monomial::new(m.exponents()[1..].iter().copied()))
    }

    /// The same polynomial in a ring with variables added or, if they do not occur, dropped at the end.
    pub fn resized(&self, variables: usize) -> Self {
        let exponent = |m: &Monomial, i: usize| m.exponents().get(i).copied().unwrap_or(0);
        self.map_monomials(variables, |m| Monomial::new((0..variables).map(|i| exponent(m, i))))
    }

    /// The polynomial, in the same ring, that is left when each listed variable takes its value.
    pub fn specialised(&self, values: &[(usize, Rational)], budget: &Budget) -> Result<Self, Stop> {
        let mut terms = Vec::with_capacity(self.terms.len());
        for (m, c) in &self.terms {
            let (mut m, mut c) = (m.clone(), c.clone());
            for (i, value) in values {
                let exponent = m.exponents()[*i];
                if exponent > 0 {
                    let bits = value.numerator().bit_len() + value.denominator().bit_len();
                    budget.spend_products(4, bits.saturating_mul(exponent as usize))?;
                    c *= Rational::from_parts(
                        value.numerator().pow(exponent as usize),
                        value.denominator().pow(exponent as usize),
                    );
                    m = m.with_exponent(*i, 0);
                }
            }
            terms.push((m, c));
        }
        Ok(Polynomial::new(self.variables, terms))
    }

    /// The polynomial with `images[i]` in place of variable `i`. It lies in the ring of the images.
    pub fn substituted(&self, images: &[Polynomial], budget: &Budget) -> Result<Self, Stop> {
        let variables = images.first().map_or(0, Polynomial::variables);
        let Some(i) = self.lead().and_then(|m| m.support().last()) else {
            return Ok(Polynomial::constant(variables, self.leading_coefficient()));
        };
        let mut horner = Polynomial::zero(variables);
        for coefficient in self.coefficients_in(i).iter().rev() {
            horner = &horner.times(&images[i], budget)? + &coefficient.substituted(images, budget)?;
        }
        Ok(horner)
    }
}

type Term = (Monomial, Rational);

fn height(terms: &[Term]) -> usize {
    terms.iter().map(|(_, c)| c.numerator().bit_len() + c.denominator().bit_len()).max().unwrap_or(0)
}

/// `left + sign * right`, for descending terms.
fn merged(left: &[Term], right: &[Term], sign: Sign) -> Vec<Term> {
    let mut terms = Vec::with_capacity(left.len() + right.len());
    let mut left = left.iter().peekable();
    for (m, c) in right {
        let mut sum = c.clone() * sign;
        while let Some(term) = left.next_if(|term| term.0 >= *m) {
            match term.0.cmp(m) {
                Ordering::Equal => sum += &term.1,
                _ => terms.push(term.clone()),
            }
        }
        if !sum.is_zero() {
            terms.push((m.clone(), sum));
        }
    }
    terms.extend(left.cloned());
    terms
}

impl From<Monomial> for Polynomial {
    fn from(monomial: Monomial) -> Self {
        Polynomial { variables: monomial.exponents().len(), terms: vec![(monomial, Rational::ONE)] }
    }
}

impl Add for &Polynomial {
    type Output = Polynomial;

    fn add(self, other: &Polynomial) -> Polynomial {
        Polynomial { variables: self.variables, terms: merged(&self.terms, &other.terms, Sign::Positive) }
    }
}

impl Sub for &Polynomial {
    type Output = Polynomial;

    fn sub(self, other: &Polynomial) -> Polynomial {
        Polynomial { variables: self.variables, terms: merged(&self.terms, &other.terms, Sign::Negative) }
    }
}

impl Neg for &Polynomial {
    type Output = Polynomial;

    fn neg(self) -> Polynomial {
        self.scaled(&Rational::NEG_ONE)
    }
}
