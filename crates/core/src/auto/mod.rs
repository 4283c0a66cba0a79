//! The `auto` method: work on one component of the ideal known so far at a time.
//!
//! The answer comes first and its proof second, so a proof that is not found never costs the answer.

mod equations;
mod examine;
mod no_real_roots;
mod proof;
mod real_set;
mod search;
mod strata;

pub use real_set::RealSet;
pub use search::Search;
pub use strata::strata;

use crate::answer::Answer;
use crate::chain::Step;
use crate::journal::Journal;
use equations::Equations;
use examine::FIRST_ALLOWANCE;
use real_radical_algebra::{Budget, Ideal, Stop};

/// The most work that goes into writing one factor of an equation as a sum of squares.
const LAST_ALLOWANCE: u64 = 1 << 30;

/// Finds I(V), writes it to the journal, and then tries to prove it.
pub fn run(journal: &Journal, budget: &Budget) -> Result<(), Stop> {
    let search = Search::new(journal, budget);
    let (ideal, first_steps) = start(&search)?;
    let answer = search.real_set(&ideal)?.answer(journal.system(), budget)?;
    if journal.answer(&answer, None, budget)? && matches!(answer, Answer::Rational { .. }) {
        journal.begin("Looking for a proof");
        let steps = [first_steps, search.prove(&ideal)?.steps].concat();
        journal.certify(&steps, Ok(answer.witnesses()), budget)?;
    }
    Ok(())
}

/// The closure of V, without a proof.
pub fn real_set(journal: &Journal, budget: &Budget) -> Result<RealSet, Stop> {
    let search = Search::new(journal, budget);
    search.real_set(&start(&search)?.0)
}

/// The steps that lead from the equations to I(V), when that is rational.
pub fn steps(journal: &Journal, budget: &Budget) -> Result<Vec<Step>, Stop> {
    let search = Search::new(journal, budget);
    let (ideal, first_steps) = start(&search)?;
    Ok([first_steps, search.prove(&ideal)?.steps].concat())
}

/// An ideal with the real points of the equations, split into its components, and the steps that lead to it.
///
/// An equation that is a sum of squares brings many complex components that do not matter. So while one
/// might be, simplifying it and splitting the ideal take turns.
fn start(search: &Search) -> Result<(Ideal, Vec<Step>), Stop> {
    let (journal, budget) = (search.journal, search.budget);
    let mut equations = Equations::new(journal.system());
    let mut allowance = 8 * FIRST_ALLOWANCE;
    loop {
        journal.begin("Simplifying the equations");
        let unfinished = equations.simplify(allowance, journal, budget)?;
        let split = || {
            journal.begin("Completing the equations to a Gröbner basis");
            let ideal = Ideal::new(journal.system().variables.len(), &equations.polynomials, budget)?;
            journal.know(ideal.basis());
            search.parts(&ideal).map(|_| ideal)
        };
        let unfinished = unfinished && allowance < LAST_ALLOWANCE;
        if let Some(ideal) = if unfinished { budget.attempt(4 * allowance, split)? } else { Some(split()?) } {
            return Ok((ideal, equations.steps));
        }
        allowance *= 4;
    }
}
