//! Irreducibility over the complex numbers, from the factors of fibres modulo a prime.

use real_radical_algebra::modular::{PrimeField, factor_degrees};
use real_radical_algebra::{Budget, Fibration, Polynomial, Powers, Rational, Stop};

/// What some fibres show about the factors of F(t, u), the characteristic polynomial of a form, modulo p.
///
/// A factor of F restricts to a product of factors in every fibre. If no degree between 0 and δ is a sum of
/// factor degrees in all of them, F is irreducible over F_p. A simple root in F_p then makes it irreducible
/// over the algebraic closure, and so over C.
pub struct Irreducibility<'a> {
    fibration: &'a Fibration,
    form: &'a Polynomial,
    field: PrimeField,
    /// For each degree, whether a factor of F could have it.
    possible: Vec<bool>,
    has_root: bool,
}

impl<'a> Irreducibility<'a> {
    /// No evidence yet, if `prime` is a prime below 2^31. `form` must have whole coefficients.
    pub fn new(fibration: &'a Fibration, form: &'a Polynomial, prime: u32) -> Option<Self> {
        let possible = vec![true; fibration.degree() + 1];
        Some(Irreducibility { fibration, form, field: PrimeField::new(prime)?, possible, has_root: false })
    }

    /// Takes in the fibre over `at`, and returns whether it showed anything new.
    pub fn include(&mut self, at: &[i32], budget: &Budget) -> Result<bool, Stop> {
        let Some(degrees) = self.degrees_over(at, budget)? else { return Ok(false) };
        let mut sums = vec![false; self.possible.len()];
        sums[0] = true;
        for &degree in &degrees {
            (degree..sums.len()).rev().for_each(|k| sums[k] |= sums[k - degree]);
        }
        let possible: Vec<_> = self.possible.iter().zip(sums).map(|(a, b)| *a && b).collect();
        let has_root = self.has_root || degrees.contains(&1);
        let new = (&possible, has_root) != (&self.possible, self.has_root);
        (self.possible, self.has_root) = (possible, has_root);
        Ok(new)
    }

    /// Whether F is now shown to be irreducible over C.
    pub fn is_complete(&self) -> bool {
        self.has_root && self.possible.iter().filter(|p| **p).count() == 2
    }

    /// The degrees of the factors of F(at, u) modulo p, if it is defined and square-free there.
    fn degrees_over(&self, at: &[i32], budget: &Budget) -> Result<Option<Vec<usize>>, Stop> {
        budget.spend((4 + at.len() * self.fibration.leading_coefficients().len()) as u64)?;
        let at: Vec<_> = at.iter().map(|&a| Rational::from(a)).collect();
        let is_unit = |h: &Rational| self.field.rational(h).is_some_and(|h| h != 0);
        if at.len() != self.fibration.free().len()
            || !self.fibration.leading_values(&at, budget)?.iter().all(is_unit)
        {
            return Ok(None);
        }
        let Some(fibre) = self.fibration.fibre(&at, budget)? else { return Ok(None) };
        let powers = Powers::new(&fibre, self.form, budget)?;
        if powers.generate_quotient() {
            factor_degrees(powers.minimal_polynomial(), self.field, budget)
        } else {
            Ok(None)
        }
    }
}
