//! Square-free and irreducible factors, found on a line and lifted.

use super::lift::lift;
use super::line::Line;
use crate::{Budget, Polynomial, Stop, Univariate};

/// Polynomials with their multiplicities.
type Factors<P> = Vec<(P, u32)>;

impl Polynomial {
    /// The irreducible factors over Q, primitive and sorted, with their multiplicities; none for a constant.
    pub fn factors(&self, budget: &Budget) -> Result<Vec<(Polynomial, u32)>, Stop> {
        let mut factors = self.split_as(Univariate::factors, budget)?;
        factors.sort();
        Ok(factors)
    }

    /// For each multiplicity that occurs, in increasing order, the primitive product of the factors with it.
    pub fn square_free_factors(&self, budget: &Budget) -> Result<Vec<(Polynomial, u32)>, Stop> {
        let mut parts = self.split_as(Univariate::square_free_factors, budget)?;
        parts.sort_by_key(|part| part.1);
        let merge = |parts: &[(Polynomial, u32)]| {
            Ok((Polynomial::product(self.variables(), parts.iter().map(|part| &part.0), budget)?, parts[0].1))
        };
        parts.chunk_by(|a, b| a.1 == b.1).map(merge).collect()
    }

    /// Coprime factors that `split`, on some line that keeps their degree, does not take further apart.
    fn split_as(
        &self,
        split: fn(&Univariate, &Budget) -> Result<Factors<Univariate>, Stop>,
        budget: &Budget,
    ) -> Result<Factors<Polynomial>, Stop> {
        let n = self.variables();
        budget.spend_products(8 * self.terms().len(), self.height())?;
        let (monomial, mut rest) = self.without_monomial_factor();
        let powers = monomial.support().map(|i| (Polynomial::variable(n, i), monomial.exponents()[i]));
        let (mut factors, mut attempt) = (Vec::from_iter(powers), 0);
        while !rest.is_constant() {
            let (line, image) = Line::for_polynomial(&rest, attempt, budget)?;
            let images = split(&image, budget)?;
            if let [(_, 1)] = images[..] {
                factors.push((rest, 1));
                break;
            }
            if rest.support() == [line.axis] {
                factors.extend(images.iter().map(|(image, k)| (image.to_polynomial(n, line.axis), *k)));
                break;
            }
            for (factor, multiplicity) in lift_all(&rest, &line, images, budget)? {
                rest = without_power(rest, &factor, multiplicity, budget)?
                    .expect("it divides in other coordinates");
                factors.push((factor, multiplicity));
            }
            attempt += 1;
        }
        Ok(factors)
    }
}

/// Those factors of `f` that belong to `images`, its factors on `line`. One image may be left out.
fn lift_all(
    f: &Polynomial,
    line: &Line,
    mut images: Factors<Univariate>,
    budget: &Budget,
) -> Result<Factors<Polynomial>, Stop> {
    images.sort_by_key(|(image, multiplicity)| (*multiplicity == 1, image.degree()));
    // The largest simple factor is cheaper to get by division.
    images.pop_if(|(_, multiplicity)| *multiplicity == 1);
    let (mut rest, mut factors) = (line.straighten(f, budget)?, Vec::new());
    for (image, multiplicity) in images {
        // A factor of multiplicity k is a simple factor of derivative k - 1.
        let mut derivative = rest.clone();
        for _ in 1..multiplicity {
            budget.spend_products(4 * derivative.terms().len(), derivative.height())?;
            derivative = derivative.derivative(line.axis);
        }
        if let Some(factor) = lift(&derivative.primitive(), line.axis, &image, budget)?
            && let Some(quotient) = without_power(rest.clone(), &factor, multiplicity, budget)?
        {
            rest = quotient;
            factors.push((line.restore(&factor, budget)?.primitive(), multiplicity));
        }
    }
    Ok(factors)
}

/// The quotient of `f` by a power of `factor`, if there is no remainder.
fn without_power(
    f: Polynomial,
    factor: &Polynomial,
    exponent: u32,
    budget: &Budget,
) -> Result<Option<Polynomial>, Stop> {
    (0..exponent).try_fold(Some(f), |f, _| f.map_or(Ok(None), |f| f.divided_by(factor, budget)))
}
