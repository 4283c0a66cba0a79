//! Hensel lifting: from a factor on a coordinate axis to a factor on the whole space.

use crate::modular::polynomial::Ring;
use crate::modular::{PrimeField, out_of_primes};
use crate::number_traits::BitTest;
use crate::univariate::{add_product, height};
use crate::{Budget, Integer, Monomial, Polynomial, Stop, Univariate};
use std::collections::BTreeMap;

/// The terms of one degree in the variables off the axis. Coefficients are polynomials on the axis.
type Layer = BTreeMap<Monomial, Vec<Integer>>;

/// The primitive factor of `f` whose restriction to `axis` is a multiple of `factor`.
///
/// `f` must have integer coefficients and keep its degree on the axis. `None` if there is no such
/// factor, or if `factor`, which must be primitive, is not coprime to its cofactor on the axis.
pub fn lift(
    f: &Polynomial,
    axis: usize,
    factor: &Univariate,
    budget: &Budget,
) -> Result<Option<Polynomial>, Stop> {
    // Solve g * h = lead * f, where g and h both have the leading coefficient of f.
    let one = Monomial::one(f.variables());
    let lead = f.coefficient(&one.with_exponent(axis, f.degree())).into_parts().0;
    let mut errors = layers(f, axis, &lead, budget)?;
    let image = Univariate::new(errors[0].remove(&one).unwrap_or_default());
    let g0 = factor.times(&Univariate::new(vec![&lead / factor.leading_coefficient()]));
    let Some(h0) = image.quotient(&g0, budget)? else { return Ok(None) };
    // Mahler's bound on the coefficients of a factor.
    let degrees: u32 = (0..f.variables()).map(|i| f.degree_in(i)).sum();
    let most_bits = f.height() + lead.bit_len() + f.terms().len().bit_len() + degrees as usize;
    let Some(bezout) = Bezout::new(&g0, &h0, most_bits, budget)? else { return Ok(None) };
    // The negated layers of g, and the layers of h, from degree 1 on. Layer k corrects `errors[k]`.
    let (mut minus_g, mut h) = (Vec::<Layer>::new(), Vec::<Layer>::new());
    for k in 1..errors.len() {
        let mut error = std::mem::take(&mut errors[k]);
        for (left, right) in minus_g.iter().zip(h.iter().rev()) {
            for (m, a) in left {
                for (other_m, b) in right {
                    add_product(error.entry(m * other_m).or_default(), a, b, budget)?;
                }
            }
        }
        minus_g.push(Layer::new());
        h.push(Layer::new());
        for (m, e) in error {
            let Some([u, v]) = bezout.solve(e)? else { return Ok(None) };
            for (part, start) in [(&u, &g0), (&v, &h0)] {
                if !part.is_zero() && k + part.degree() > start.degree() {
                    return Ok(None);
                }
            }
            let negated = u.coefficients().iter().map(|c| -c).collect();
            minus_g[k - 1].extend((!u.is_zero()).then(|| (m.clone(), negated)));
            h[k - 1].extend((!v.is_zero()).then(|| (m, v.coefficients().to_vec())));
        }
    }
    // The product is right up to the degree of f, and has no higher terms.
    let terms = minus_g.into_iter().flatten().flat_map(|(m, part)| {
        part.into_iter().zip(0..).map(move |(c, power)| (m.with_exponent(axis, power), c.into()))
    });
    let g = &g0.to_polynomial(f.variables(), axis) - &Polynomial::new(f.variables(), terms);
    Ok(Some(g.primitive()))
}

/// The layers of `scale * f`, one for each degree up to that of `f`.
fn layers(f: &Polynomial, axis: usize, scale: &Integer, budget: &Budget) -> Result<Vec<Layer>, Stop> {
    let (mut layers, bits) = (vec![Layer::new(); f.degree() as usize + 1], f.height());
    for (m, c) in f.terms() {
        budget.spend_products(4, bits)?;
        let (power, m) = (m.exponents()[axis] as usize, m.with_exponent(axis, 0));
        let part = layers[m.degree() as usize].entry(m).or_default();
        part.resize(part.len().max(power + 1), Integer::ZERO);
        part[power] = c.numerator() * scale;
    }
    Ok(layers)
}

/// Solves `u * h + v * g = e` over Z, with `u` of lower degree than `g`, one p-adic digit at a time.
struct Bezout<'a> {
    ring: Ring<'a>,
    exact: [&'a Univariate; 2],
    g: Vec<u32>,
    h: Vec<u32>,
    /// The inverse of `h` modulo `g`.
    inverse: Vec<u32>,
    most_digits: usize,
}

impl<'a> Bezout<'a> {
    /// A solver for solutions of at most `most_bits` bits, if `g` and `h` are coprime.
    fn new(
        g: &'a Univariate,
        h: &'a Univariate,
        most_bits: usize,
        budget: &'a Budget<'a>,
    ) -> Result<Option<Self>, Stop> {
        if g.gcd(h, budget)?.degree() > 0 {
            return Ok(None);
        }
        let exact = [h, g];
        for field in PrimeField::large().filter(|field| field.integer(g.leading_coefficient()) != 0) {
            let ring = Ring { field, budget };
            let (g, h) = (ring.image(g.coefficients())?, ring.image(h.coefficients())?);
            if ring.gcd(g.clone(), h.clone())?.len() == 1 {
                let inverse = ring.inverse_modulo(&h, &g)?;
                return Ok(Some(Bezout { ring, exact, g, h, inverse, most_digits: most_bits / 30 + 2 }));
            }
        }
        Err(out_of_primes())
    }

    /// `[u, v]`, if they have small enough integer coefficients.
    fn solve(&self, mut e: Vec<Integer>) -> Result<Option<[Univariate; 2]>, Stop> {
        let (ring, p) = (self.ring, self.ring.field.prime());
        let (mut solution, mut minus_unit) = ([Vec::new(), Vec::new()], [Integer::NEG_ONE]);
        for _ in 0..=self.most_digits {
            if height(&e) == 0 {
                return Ok(Some(solution.map(Univariate::new)));
            }
            let image = ring.image(&e)?;
            let u = ring.product_modulo(&image, &self.inverse, &self.g)?;
            let v = ring.divide(ring.difference(&image, &ring.product(&u, &self.h)?), &self.g)?.0;
            for ((digits, sum), partner) in [u, v].iter().zip(&mut solution).zip(self.exact) {
                let negated =
                    |&c: &u32| Integer::from(i64::from(if c > p / 2 { p } else { 0 }) - i64::from(c));
                let minus_digits = Vec::from_iter(digits.iter().map(negated));
                add_product(&mut e, &minus_digits, partner.coefficients(), ring.budget)?;
                add_product(sum, &minus_unit, &minus_digits, ring.budget)?;
            }
            e.iter_mut().for_each(|c| *c /= p);
            minus_unit[0] *= p;
        }
        Ok(None)
    }
}
