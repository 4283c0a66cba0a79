//! Factorisation over Q, by the method of Zassenhaus.

use super::hensel::{LiftedFactor, Modulo};
use super::{Univariate, height};
use crate::modular::polynomial::Ring;
use crate::modular::{PrimeField, Splitting, out_of_primes, symmetric};
use crate::number_traits::BitTest;
use crate::{Budget, Integer, Natural, Stop};

/// How many primes are compared before one is chosen for lifting.
const PRIMES: usize = 5;

impl Univariate {
    /// The irreducible factors over Q with their multiplicities, by increasing degree; none for a constant.
    ///
    /// Each is primitive, with a positive leading coefficient.
    pub fn factors(&self, budget: &Budget) -> Result<Vec<(Univariate, u32)>, Stop> {
        let zeros = self.coefficients.iter().take_while(|c| c.is_zero()).count();
        let mut factors = Vec::new();
        if zeros > 0 {
            factors.push((Univariate::new(vec![Integer::ZERO, Integer::ONE]), zeros as u32));
        }
        for (part, multiplicity) in
            Univariate::new(self.coefficients[zeros..].to_vec()).square_free_factors(budget)?
        {
            factors
                .extend(irreducible_factors(part, budget)?.into_iter().map(|factor| (factor, multiplicity)));
        }
        factors.sort_by(|(f, _), (g, _)| (f.degree(), &f.coefficients).cmp(&(g.degree(), &g.coefficients)));
        Ok(factors)
    }
}

/// The factors of a non-constant, primitive, square-free polynomial that does not vanish at 0.
fn irreducible_factors(f: Univariate, budget: &Budget) -> Result<Vec<Univariate>, Stop> {
    if f.degree() == 1 {
        return Ok(vec![f]);
    }
    // Bit `d` is set as long as a factor of degree `d` is possible.
    let mut degrees = Natural::ones(f.degree() + 1);
    let mut splittings = Vec::new();
    for field in PrimeField::large() {
        let Some(splitting) = Splitting::new(&f, Ring { field, budget })? else { continue };
        degrees &= splitting.degrees().iter().fold(Natural::ONE, |sums, &d| (&sums << d) | sums);
        if degrees.count_ones() == 2 {
            return Ok(vec![f]);
        }
        splittings.push(splitting);
        if splittings.len() == PRIMES.min(f.degree() / 2) {
            break;
        }
    }
    let best = splittings.iter().min_by_key(|s| s.degrees().len()).ok_or_else(out_of_primes)?;
    let (ring, image) = (best.ring, best.ring.image(&f.coefficients)?);
    let lifted = best.factors()?.into_iter().map(|factor| LiftedFactor::new(ring, &image, &factor));
    let lifted = lifted.collect::<Result<_, _>>()?;
    let (mut search, mut factors, mut exponent) =
        (Search { rest: f.clone(), lifted, degrees }, Vec::new(), 1);
    loop {
        let modulo = Modulo::prime_power(ring, exponent);
        // Small factors often show long before the modulus is large enough for all of them.
        let complete = exponent >= search.exponent_needed();
        let mut size = 1;
        while 2 * size <= search.lifted.len() && (complete || size <= 2) {
            for factor in search.split_off(size, &modulo)? {
                match size == 1 || complete {
                    true => factors.push(factor),
                    false => factors.extend(irreducible_factors(factor, budget)?),
                }
            }
            size += 1;
        }
        if complete || search.lifted.len() == 1 {
            factors.push(search.rest);
            return Ok(factors);
        }
        let mut next = search.exponent_needed().max(exponent);
        while next > 2 * exponent {
            next = next.div_ceil(2);
        }
        let finer = Modulo::prime_power(ring, next);
        search.lifted.iter_mut().try_for_each(|factor| factor.lift(&f, &modulo, &finer))?;
        exponent = next;
    }
}

/// The search for true factors among the products of modular ones.
struct Search {
    /// What is still to be factored.
    rest: Univariate,
    /// Its monic factors modulo a power of the prime.
    lifted: Vec<LiftedFactor>,
    /// Bit `d` is set if a factor may have degree `d`.
    degrees: Natural,
}

impl Search {
    /// An exponent at which powers of primes above 2^30 exceed twice Mignotte's bound.
    fn exponent_needed(&self) -> usize {
        let length = self.rest.coefficients.len();
        (height(&self.rest.coefficients) + length + length.bit_len()).div_ceil(30)
    }

    /// Removes and returns the factors that show as products of `size` modular ones.
    fn split_off(&mut self, size: usize, modulo: &Modulo) -> Result<Vec<Univariate>, Stop> {
        let (mut subset, mut factors) = (Vec::from_iter(0..size), Vec::new());
        while 2 * size <= self.lifted.len() && subset[size - 1] < self.lifted.len() {
            if let Some((factor, rest)) = self.trial(&subset, modulo)? {
                factors.push(factor);
                self.rest = rest;
                subset.iter().rev().for_each(|&i| drop(self.lifted.remove(i)));
                subset = (subset[0]..subset[0] + size).collect();
            } else if !next_subset(&mut subset, self.lifted.len()) {
                break;
            }
        }
        Ok(factors)
    }

    /// The factor that belongs to `subset`, if there is one, and its cofactor.
    fn trial(&self, subset: &[usize], modulo: &Modulo) -> Result<Option<(Univariate, Univariate)>, Stop> {
        let mut chosen = subset.iter().map(|&i| &self.lifted[i].coefficients);
        modulo.budget.spend(1)?;
        if !self.degrees.bit(chosen.clone().map(|g| g.len() - 1).sum()) {
            return Ok(None);
        }
        modulo.budget.spend_products(2 * subset.len() + 2, modulo.modulus.bit_len())?;
        let lead = self.rest.leading_coefficient();
        let constant = chosen.clone().fold(lead.clone(), |c, g| symmetric(c * &g[0], &modulo.modulus));
        if constant.is_zero() || !(lead * &self.rest.coefficients[0] % constant).is_zero() {
            return Ok(None);
        }
        let product = chosen.try_fold(vec![lead.clone()], |product, g| modulo.product(&product, g))?;
        let factor = Univariate::new(product).primitive();
        Ok(self.rest.quotient(&factor, modulo.budget)?.map(|cofactor| (factor, cofactor)))
    }
}

/// Steps to the next increasing list of numbers below `count`, in lexicographic order, if there is one.
fn next_subset(subset: &mut [usize], count: usize) -> bool {
    let size = subset.len();
    let Some(i) = (0..size).rfind(|&i| subset[i] + size < count + i) else { return false };
    let start = subset[i] + 1;
    subset[i..].iter_mut().zip(start..).for_each(|(entry, value)| *entry = value);
    true
}
