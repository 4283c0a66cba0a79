//! What each equation shows by itself, before any Gröbner basis is computed.

use crate::chain::{Square, Step, multiplied, vanishing};
use crate::journal::{Journal, Round};
use crate::moments::Ladder;
use real_radical_algebra::{Budget, Ideal, Polynomial, Random, Rational, Stop};

/// The work allowed for writing one factor of one equation as a sum of squares.
const ALLOWANCE: u64 = 400_000;
/// At how many points a factor is evaluated to see it change sign.
const SIGN_PROBES: i64 = 24;

/// Simpler equations with the same real solutions, and the steps that lead to them.
pub fn simplify(journal: &Journal, budget: &Budget) -> Result<(Vec<Polynomial>, Vec<Step>), Stop> {
    let mut pending: Vec<_> = journal.system().equations.iter().rev().cloned().collect();
    let (mut simple, mut steps) = (Vec::new(), Vec::new());
    while let Some(equation) = pending.pop() {
        let alone = pending.is_empty() && simple.is_empty();
        match simpler(&equation, alone, journal, budget)? {
            None => simple.push(equation),
            Some((round, step)) => {
                let found = vanishing(&step, &[], budget)?;
                journal.record(round, &[], &found);
                pending.extend(found.into_iter().rev());
                steps.push(step);
            }
        }
    }
    Ok((simple, steps))
}

/// A step whose sum is a multiple of `equation`, and whose polynomials have lower degree. The factors of an
/// equation that is `alone` are components, and are left to be examined as such.
fn simpler(
    equation: &Polynomial,
    alone: bool,
    journal: &Journal,
    budget: &Budget,
) -> Result<Option<(Round, Step)>, Stop> {
    if equation.degree() < 2 {
        return Ok(None);
    }
    if let Some(step) = typed_squares(equation, journal, budget)? {
        return Ok(Some((Round::TypedSquares, step)));
    }
    let n = equation.variables();
    let factors = equation.square_free_factors(budget)?;
    if factors.iter().any(|(_, multiplicity)| *multiplicity > 1) {
        let halves: Vec<_> =
            factors.iter().map(|(f, k)| f.power(k.div_ceil(2), budget)).collect::<Result<_, _>>()?;
        return Ok(Some((Round::SquareRoots, vec![Square::of(&Polynomial::product(n, &halves, budget)?)])));
    }
    if alone {
        return Ok(None);
    }
    for (factor, _) in budget.attempt(4 * ALLOWANCE, || equation.factors(budget))?.unwrap_or_default() {
        if changes_sign(&factor, budget)? {
            continue;
        }
        let mut ladder = Ladder::new(&Ideal::new(n, std::slice::from_ref(&factor), budget)?, &[], budget)?
            .up_to(factor.degree() / 2);
        if let Some((order, step)) = ladder.climb(ALLOWANCE, budget)?
            && let Some(cofactor) = equation.divided_by(&factor, budget)?
        {
            return Ok(Some((Round::Moments(order), multiplied(&step, &cofactor.primitive(), budget)?)));
        }
    }
    Ok(None)
}

/// The user's own squares, if the equation was typed as a sum of them.
fn typed_squares(equation: &Polynomial, journal: &Journal, budget: &Budget) -> Result<Option<Step>, Stop> {
    for squares in &journal.system().sums_of_squares {
        let valid = squares.iter().all(|(c, p)| *c > Rational::ZERO && p.variables() == equation.variables());
        if !valid || squares.iter().map(|(_, p)| 2 * p.degree()).max() != Some(equation.degree()) {
            continue;
        }
        let mut sum = Polynomial::zero(equation.variables());
        for (c, p) in squares {
            sum = sum.plus(&p.times(&p.scaled(c), budget)?, budget)?;
        }
        if sum.monic() == equation.monic() {
            return Ok(Some(
                squares.iter().filter(|(_, p)| !p.is_zero()).map(|(c, p)| Square::new(c, &[], p)).collect(),
            ));
        }
    }
    Ok(None)
}

/// Whether the polynomial was seen to take both signs.
fn changes_sign(polynomial: &Polynomial, budget: &Budget) -> Result<bool, Stop> {
    if polynomial.support().iter().any(|&i| polynomial.degree_in(i) % 2 == 1) || polynomial.degree() % 2 == 1
    {
        return Ok(true);
    }
    let (mut random, mut signs) = (Random::new(5), [false; 2]);
    for probe in 0..SIGN_PROBES {
        let reach = (probe + 1) / 2;
        let point: Vec<_> = polynomial
            .support()
            .into_iter()
            .map(|i| (i, Rational::from(random.between(-reach, reach))))
            .collect();
        let value = polynomial.specialised(&point, budget)?.leading_coefficient();
        signs = [signs[0] || value < Rational::ZERO, signs[1] || value > Rational::ZERO];
        if signs == [true; 2] {
            return Ok(true);
        }
    }
    Ok(false)
}
