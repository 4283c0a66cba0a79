//! The algorithm of Ma, Wang and Zhi: raise the order until Cartan's test passes and I ⊆ <ker M_{t-2}>.

use crate::answer::Answer;
use crate::auto::{self, Search};
use crate::chain::Chain;
use crate::geometry::Orbit;
use crate::journal::{Journal, Round};
use crate::moments::{DOUBLE, Kernel, Relaxation};
use crate::regular::regular_coordinates;
use crate::{MAX_ORDER, MIN_ORDER, table};
use real_radical_algebra::{Budget, Coordinates, Ideal, Stop, System, Truncation};
use real_radical_verify::format::Order;
use std::ops::RangeInclusive;
use std::rc::Rc;

/// The precision, in bits, at which an unclear kernel is given up as not rational.
const MAX_BITS: usize = 8 * DOUBLE;
/// The work allowed for a question to the method `auto`.
const AUTO_ALLOWANCE: u64 = 200_000_000;

/// A solved order.
struct Solved {
    t: u32,
    kernel: Kernel,
    /// J = <ker M_{t-2}>, if it holds the equations.
    ideal: Option<Ideal>,
}

/// Runs the algorithm, writes the table and the answer to the journal, and tries to prove the answer.
pub fn run(journal: &Journal, budget: &Budget) -> Result<(), Stop> {
    let (system, options) = (journal.system(), journal.options());
    let n = system.variables.len();
    let (mut solved, mut coordinates, mut stop) = (Vec::<Solved>::new(), Coordinates::identity(n), None);
    let mut hint = None;
    for t in orders(journal) {
        journal.begin(&format!("Solving the moment relaxation of order {t}"));
        let Some(kernel) = rational_kernel(journal, t, &mut hint, budget)? else {
            return run_numerically(journal, budget);
        };
        let ideal = Ideal::new(n, &kernel.generators, budget)?;
        journal.record(Round::Moments(t), &[], ideal.basis());
        let ideal = ideal.contains_all(&system.equations, budget)?.then_some(ideal);
        if let Some(ideal) = &ideal {
            journal.know(ideal.basis());
            if !options.keep_coordinates
                && coordinates.rewrite_ideal(ideal, budget)?.staircase().obstruction().is_some()
            {
                let leads_in = &mut |coordinates: &Coordinates| {
                    Ok((coordinates.rewrite_ideal(ideal, budget)?.staircase(), ()))
                };
                coordinates = regular_coordinates((ideal.staircase(), ()), leads_in, budget)?.0;
            }
        }
        solved.push(Solved { t, kernel, ideal });

        let mut rows: Vec<_> =
            solved.iter().map(|order| row(order, &coordinates, budget)).collect::<Result<_, _>>()?;
        let largest = solved.iter().rev().find_map(|order| order.ideal.as_ref());
        stop = (0..rows.len())
            .find(|&k| rows[k].passes && largest.is_some() && solved[k].ideal.as_ref() == largest);
        stop.iter().for_each(|&k| rows[k].stops = true);
        journal.set_rows(rows);
        if stop.is_some() && options.orders.is_none() {
            break;
        }
        // In coordinates that are not δ-regular for I(V), no order will ever pass.
        if let Some(ideal) =
            largest.filter(|ideal| options.keep_coordinates && ideal.staircase().obstruction().is_some())
            && options.orders.as_ref().is_none_or(|orders| t == *orders.end())
            && let (answer, None) = judge(ideal, journal, budget)?
        {
            return journal.answer(&answer, None, budget).map(drop);
        }
    }
    let Some(Solved { kernel, ideal: Some(ideal), .. }) = stop.map(|k| &solved[k]) else {
        return Err(no_order_stops());
    };
    let (answer, doubt) = judge(ideal, journal, budget)?;
    journal.answer(&answer, Some(&coordinates), budget)?;
    let mut chain = Chain::new(&Ideal::new(n, &system.equations, budget)?, &system.inequalities);
    for step in &kernel.steps {
        if !chain.ideal.contains_all(ideal.basis(), budget)? {
            chain.push(step, budget)?;
        }
    }
    journal.certify(&chain.steps, doubt.map_or(Ok(answer.witnesses()), Err), budget)
}

/// The orders that the user listed, or those from 2d on.
fn orders(journal: &Journal) -> RangeInclusive<u32> {
    let system = journal.system();
    let d = system
        .equations
        .iter()
        .chain(&system.inequalities)
        .map(|p| p.degree().div_ceil(2))
        .max()
        .unwrap_or(0);
    journal.options().orders.clone().unwrap_or((2 * d).max(MIN_ORDER)..=MAX_ORDER)
}

fn no_order_stops() -> Stop {
    Stop::Limit(
        "at none of these orders does Cartan's test pass with a kernel that holds the equations".into(),
    )
}

/// The generic kernel of order `t`, unless it does not seem to be rational. Once double precision has failed,
/// `auto` is asked for I(V) as a `hint`, which later orders keep.
fn rational_kernel(
    journal: &Journal,
    t: u32,
    hint: &mut Option<Ideal>,
    budget: &Budget,
) -> Result<Option<Kernel>, Stop> {
    let mut relaxation = Relaxation::new(journal.system(), t, budget)?;
    if hint.is_none() {
        if let Some(kernel) = relaxation.generic_kernel(DOUBLE, None, budget)? {
            return Ok(Some(kernel));
        }
        match budget.attempt(AUTO_ALLOWANCE, || auto::answer(&journal.aside(), budget))? {
            Some(Answer::Irrational { .. }) => return Ok(None),
            Some(Answer::Rational { ideal, .. }) => *hint = Some(ideal),
            None => {}
        }
    }
    relaxation.generic_kernel(MAX_BITS, hint.as_ref(), budget)
}

/// The row of a solved order in some coordinates. Only α depends on them.
fn row(order: &Solved, coordinates: &Coordinates, budget: &Budget) -> Result<Order, Stop> {
    let n = coordinates.forms().len();
    let row = table::row_of_matrix(n, order.t, &order.kernel.standard, budget)?;
    if coordinates.is_identity() {
        return Ok(row);
    }
    let kernel = Truncation::of_multiples(
        n,
        &coordinates.rewrite(&order.kernel.generators, budget)?,
        order.t - 2,
        budget,
    )?;
    table::row(n, order.t, row.rank, &kernel.standard_monomials(order.t - 2, budget)?, budget)
}

/// J as an answer, with the reason to doubt that it is all of I(V) if there is one.
fn judge(ideal: &Ideal, journal: &Journal, budget: &Budget) -> Result<(Answer, Option<&'static str>), Stop> {
    journal.begin("Looking for smooth real points");
    let (system, aside) = (journal.system(), journal.aside());
    let doubt = match budget
        .attempt(AUTO_ALLOWANCE, || Search::new(&aside, budget).real_set(ideal)?.answer(system, budget))?
    {
        Some(answer) if matches!(&answer, Answer::Rational { ideal: real, .. } if real == ideal) => {
            return Ok((answer, None));
        }
        Some(_) => {
            "more polynomials vanish on the real set than this order shows; the method auto finds them"
        }
        None => "smooth real points were not found on every component",
    };
    let mut points = Vec::new();
    if ideal.staircase().is_finite() {
        let orbits: Vec<_> =
            Orbit::all(ideal, &system.inequalities, budget)?.into_iter().map(Rc::new).collect();
        points = Orbit::points(&orbits, budget)?;
    }
    Ok((Answer::Rational { ideal: ideal.clone(), witnesses: Vec::new(), points }, Some(doubt)))
}

/// The algorithm for kernels that are not rational. The ranks come from solves in high precision. They cannot
/// give certain digits, so the coefficients come from `auto`, once the kernel has the same leading monomials.
fn run_numerically(journal: &Journal, budget: &Budget) -> Result<(), Stop> {
    let (system, n) = (journal.system(), journal.system().variables.len());
    let answer = auto::answer(&journal.aside(), budget)?;
    let identity = Coordinates::identity(n);
    let own = answer.basis_in(&identity, system, budget)?;
    let (coordinates, (leads, _)) = match journal.options().keep_coordinates {
        true => (identity, own),
        false => {
            regular_coordinates(own, &mut |coordinates| answer.basis_in(coordinates, system, budget), budget)?
        }
    };
    let (equations, inequalities) =
        (coordinates.rewrite(&system.equations, budget)?, coordinates.rewrite(&system.inequalities, budget)?);
    let moved = System { equations, inequalities, ..system.clone() };
    let (mut rows, mut reached) = (Vec::<Order>::new(), false);
    for t in orders(journal) {
        journal.begin(&format!("Solving the moment relaxation of order {t} in high precision"));
        let mut standard = Relaxation::new(&moved, t, budget)?.standard_monomials(2 * DOUBLE, budget)?;
        let mut row = table::row_of_matrix(n, t, &standard, budget)?;
        standard.retain(|m| m.degree() + 2 <= t);
        let generates = standard == leads.standard_monomials(t - 2, budget)?
            && leads.corners().iter().all(|m| m.degree() + 2 <= t);
        row.stops = generates && row.passes && !reached;
        reached |= generates && (row.passes || leads.obstruction().is_some());
        rows.push(row);
        journal.set_rows(rows.clone());
        if reached && journal.options().orders.is_none() {
            break;
        }
    }
    if !reached {
        return Err(no_order_stops());
    }
    journal.note("A kernel was not rational, so the ranks were decided in high precision and the coefficients come from the method auto.");
    if journal.answer(&answer, Some(&coordinates), budget)? && matches!(answer, Answer::Rational { .. }) {
        journal.certify(&auto::steps(&journal.aside(), budget)?, Ok(answer.witnesses()), budget)?;
    }
    Ok(())
}
