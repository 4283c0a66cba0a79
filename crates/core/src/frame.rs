//! A centre and a unit for each variable, so that floating point sees a set of size 1 near the origin.

use crate::chain::{Square, Step};
use crate::numbers::{magnitude, power_of_two, size};
use nalgebra::{DMatrix, DVector};
use real_radical_algebra::echelon::{SparseRow, combination, kernel};
use real_radical_algebra::{Budget, Ideal, Polynomial, Rational, Stop, simplest_between};

/// The change `x_i = centre_i + unit_i * z_i`. It keeps degrees and leading monomials.
#[derive(Clone, Debug)]
pub struct Frame {
    centre: Vec<Rational>,
    units: Vec<Rational>,
}

impl Frame {
    /// The frame in which `z = x`.
    pub fn identity(variables: usize) -> Self {
        Frame { centre: vec![Rational::ZERO; variables], units: vec![Rational::ONE; variables] }
    }

    /// A frame read from the coefficients. It moves with the system when that is shifted or rescaled.
    pub fn fitting(
        variables: usize,
        equations: &[Polynomial],
        inequalities: &[Polynomial],
        budget: &Budget,
    ) -> Result<Self, Stop> {
        let mut frame = Frame::identity(variables);
        let mut directions: Vec<_> = (0..variables).map(|i| Polynomial::variable(variables, i)).collect();
        for polynomials in [equations, inequalities] {
            for depth in 1..=polynomials.iter().map(Polynomial::degree).max().unwrap_or(0) {
                directions = frame.recentre(polynomials, depth, &directions, budget)?;
            }
        }
        let all = [equations, inequalities].concat();
        let exponents = balancing_exponents(variables, &frame.enter_all(&all, budget)?);
        frame.units = exponents.into_iter().map(power_of_two).collect();
        // A centre with long coordinates would lengthen every fraction that has to be recognised later.
        let mut shortest = None;
        for slack in [Rational::from(2), Rational::ONE, power_of_two(-1), power_of_two(-4)] {
            let nearby = |(c, unit): (&Rational, &Rational)| {
                simplest_between(&(c - unit * &slack), &(c + unit * &slack))
            };
            let candidate = Frame {
                centre: frame.centre.iter().zip(&frame.units).map(nearby).collect(),
                ..frame.clone()
            };
            let length: usize = candidate
                .enter_all(&all, budget)?
                .iter()
                .map(|p| p.terms().len() * p.primitive().height())
                .sum();
            if shortest.as_ref().is_none_or(|(least, _)| length < *least) {
                shortest = Some((length, candidate));
            }
        }
        Ok(shortest.map_or(frame, |(_, frame)| frame))
    }

    /// Moves the centre along `directions` (given as linear forms) to make the terms `depth` below the top
    /// degree as small as possible. Returns the directions in which those terms do not change.
    fn recentre(
        &mut self,
        polynomials: &[Polynomial],
        depth: u32,
        directions: &[Polynomial],
        budget: &Budget,
    ) -> Result<Vec<Polynomial>, Stop> {
        let (n, count) = (self.centre.len(), directions.len());
        if count == 0 {
            return Ok(Vec::new());
        }
        let mut normal = vec![vec![Rational::ZERO; count + 1]; count];
        for polynomial in polynomials.iter().filter(|p| p.degree() >= depth) {
            let top = polynomial.degree();
            let moved = self
                .enter(&polynomial.scaled(&power_of_two(-size(&polynomial.homogeneous_part(top)))), budget)?;
            let upper = moved.homogeneous_part(top - depth + 1);
            let gradient: Vec<_> = (0..n).map(|i| upper.derivative(i)).collect();
            let mut columns: Vec<_> =
                directions.iter().map(|d| combination(n, &components(d), &gradient)).collect();
            columns.push(moved.homogeneous_part(top - depth));
            for (row, left) in normal.iter_mut().zip(&columns) {
                budget.spend_products(4 * left.terms().len() * columns.len(), moved.height())?;
                for (entry, right) in row.iter_mut().zip(&columns) {
                    left.terms().iter().for_each(|(m, c)| *entry += c * right.coefficient(m));
                }
            }
        }
        let sparse = |row: Vec<Rational>| row.into_iter().enumerate().filter(|(_, c)| !c.is_zero()).collect();
        let mut solutions = kernel(&normal.into_iter().map(sparse).collect::<Vec<_>>(), count + 1, budget)?;
        let mut shift = solutions.pop().unwrap_or_default();
        shift.pop();
        components(&combination(n, &shift, directions)).into_iter().for_each(|(i, c)| self.centre[i] += c);
        Ok(solutions.iter().map(|weights| combination(n, weights, directions)).collect())
    }

    /// The value of `x_i` at which `z_i` is `z`.
    pub fn coordinate(&self, i: usize, z: &Rational) -> Rational {
        &self.centre[i] + &self.units[i] * z
    }

    /// A polynomial in x, written in z.
    pub fn enter(&self, polynomial: &Polynomial, budget: &Budget) -> Result<Polynomial, Stop> {
        if self.is_identity() {
            Ok(polynomial.clone())
        } else {
            polynomial.substituted(&self.images(), budget)
        }
    }

    /// Polynomials in x, written in z.
    pub fn enter_all(&self, polynomials: &[Polynomial], budget: &Budget) -> Result<Vec<Polynomial>, Stop> {
        polynomials.iter().map(|p| self.enter(p, budget)).collect()
    }

    /// An ideal in x, written in z.
    pub fn enter_ideal(&self, ideal: &Ideal, budget: &Budget) -> Result<Ideal, Stop> {
        if self.is_identity() { Ok(ideal.clone()) } else { ideal.substituted(&self.images(), budget) }
    }

    /// A polynomial in z, written in x.
    pub fn leave(&self, polynomial: &Polynomial, budget: &Budget) -> Result<Polynomial, Stop> {
        let inverse = Frame {
            centre: self.centre.iter().zip(&self.units).map(|(c, unit)| -(c / unit)).collect(),
            units: self.units.iter().map(|unit| Rational::ONE / unit).collect(),
        };
        inverse.enter(polynomial, budget)
    }

    /// A step in z, written in x.
    pub fn leave_step(&self, step: &[Square], budget: &Budget) -> Result<Step, Stop> {
        step.iter().map(|square| Ok(square.with(&self.leave(&square.polynomial, budget)?))).collect()
    }

    fn is_identity(&self) -> bool {
        self.centre.iter().all(Rational::is_zero) && self.units.iter().all(Rational::is_one)
    }

    fn images(&self) -> Vec<Polynomial> {
        let n = self.centre.len();
        let image = |i| {
            &Polynomial::variable(n, i).scaled(&self.units[i])
                + &Polynomial::constant(n, self.centre[i].clone())
        };
        (0..n).map(image).collect()
    }
}

/// The coefficient of each variable in a linear form.
fn components(form: &Polynomial) -> SparseRow {
    form.terms().iter().map(|(m, c)| (m.class() - 1, c.clone())).collect()
}

/// Powers of two for the units that bring the coefficients of each polynomial closest together, by least
/// squares on their logarithms.
fn balancing_exponents(n: usize, polynomials: &[Polynomial]) -> Vec<isize> {
    // The ridge keeps the unit 1 in directions that the coefficients say nothing about.
    let (mut normal, mut right) = (DMatrix::<f64>::identity(n, n) * 1e-3, DVector::<f64>::zeros(n));
    for polynomial in polynomials.iter().filter(|p| !p.is_zero()) {
        let weight = 1.0 / polynomial.terms().len() as f64;
        let (mut mean, mut mean_log) = (DVector::<f64>::zeros(n), 0.0);
        for (m, c) in polynomial.terms() {
            let (exponent, log) = (|i: usize| f64::from(m.exponents()[i]), magnitude(c) as f64);
            for i in m.support() {
                m.support().for_each(|j| normal[(i, j)] += weight * exponent(i) * exponent(j));
                right[i] -= weight * exponent(i) * log;
                mean[i] += weight * exponent(i);
            }
            mean_log += weight * log;
        }
        normal.ger(-1.0, &mean, &mean, 1.0);
        right.axpy(mean_log, &mean, 1.0);
    }
    let solution = normal.cholesky().map_or_else(|| DVector::zeros(n), |factor| factor.solve(&right));
    solution.iter().map(|&exponent| exponent as isize).collect()
}
