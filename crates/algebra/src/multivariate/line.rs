//! Restriction of polynomials to lines, and coordinates in which a line is an axis.

use crate::univariate::{height, product};
use crate::{Budget, Integer, Polynomial, Random, Rational, Stop, Univariate};

/// The line of the points `point + t * direction`, on which variable `axis` equals `t`.
///
/// If a polynomial keeps its degree on a line then so do its factors. So it is irreducible,
/// square-free or coprime to another if its restriction is; and for most lines the converse holds.
pub struct Line {
    pub axis: usize,
    point: Vec<i64>,
    direction: Vec<i64>,
}

impl Line {
    /// A line on which the non-constant `f` keeps its degree, with the restriction of `f`.
    ///
    /// Each `attempt` gives another line, from a wider range. The first two have sparse directions.
    pub fn for_polynomial(f: &Polynomial, attempt: u32, budget: &Budget) -> Result<(Line, Univariate), Stop> {
        let top = f.terms().iter().map(|(m, _)| m).take_while(|m| m.degree() == f.degree());
        let top = top.min_by_key(|m| m.support().count()).expect("the polynomial is not zero");
        let axis = top.support().max_by_key(|&i| top.exponents()[i]).expect("the polynomial is not constant");
        let (mut random, mut slope) = (Random::new(attempt.into()), 1 + i64::from(attempt));
        let range = 15 << (2 * attempt).min(40);
        loop {
            let point = (0..f.variables()).map(|_| random.between(-range, range));
            let mut line = Line { axis, point: point.collect(), direction: vec![0; f.variables()] };
            let moving = (0..f.variables()).filter(|&i| attempt > 1 || top.exponents()[i] > 0);
            moving.for_each(|i| line.direction[i] = random.between(1, slope));
            (line.point[axis], line.direction[axis]) = (0, 1);
            let image = line.restrict(f, budget)?;
            if image.degree() == f.degree() as usize {
                return Ok((line, image));
            }
            slope += 2;
        }
    }

    /// The values on the line, as a polynomial in `t`, of an `f` with integer coefficients.
    pub fn restrict(&self, f: &Polynomial, budget: &Budget) -> Result<Univariate, Stop> {
        let mut powers = vec![vec![vec![Integer::ONE]]; f.variables()];
        let mut sum = vec![Integer::ZERO; f.degree() as usize + 1];
        for (m, c) in f.terms() {
            let mut term = vec![c.numerator().clone()];
            for i in m.support().filter(|&i| i != self.axis) {
                let (powers, exponent) = (&mut powers[i], m.exponents()[i] as usize);
                while powers.len() <= exponent {
                    let image = Univariate::new(vec![self.point[i].into(), self.direction[i].into()]);
                    powers.push(product(image.coefficients(), &powers[powers.len() - 1], budget)?);
                }
                term = product(&term, &powers[exponent], budget)?;
            }
            budget.spend(2 + (term.len() * (1 + height(&term) / 1024)) as u64)?;
            sum[m.exponents()[self.axis] as usize..].iter_mut().zip(term).for_each(|(s, c)| *s += c);
        }
        Ok(Univariate::new(sum))
    }

    /// `f` in coordinates in which the line is the axis: all the other variables vanish on it.
    pub fn straighten(&self, f: &Polynomial, budget: &Budget) -> Result<Polynomial, Stop> {
        self.sheared(f, 1, budget)
    }

    /// The inverse of [`Self::straighten`].
    pub fn restore(&self, f: &Polynomial, budget: &Budget) -> Result<Polynomial, Stop> {
        self.sheared(f, -1, budget)
    }

    fn sheared(&self, f: &Polynomial, sign: i64, budget: &Budget) -> Result<Polynomial, Stop> {
        let n = f.variables();
        let image = |i: usize| {
            let point = Polynomial::constant(n, self.point[i].into());
            let offset = &point + &Polynomial::variable(n, self.axis).scaled(&self.direction[i].into());
            &Polynomial::variable(n, i)
                + &offset.scaled(&Rational::from(if i == self.axis { 0 } else { sign }))
        };
        f.substituted(&Vec::from_iter((0..n).map(image)), budget)
    }
}
