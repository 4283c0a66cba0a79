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

pub use search::Search;
pub use strata::strata;

use crate::answer::Answer;
use crate::chain::Step;
use crate::journal::Journal;
use real_radical_algebra::{Budget, Ideal, Stop};

/// Finds I(V), writes it to the journal, and then tries to prove it.
pub fn run(journal: &Journal, budget: &Budget) -> Result<(), Stop> {
    let (ideal, first_steps) = start(journal, budget)?;
    let search = Search::new(journal, budget);
    let answer = search.real_set(&ideal)?.answer(journal.system(), budget)?;
    if journal.answer(&answer, None, budget)? && matches!(answer, Answer::Rational { .. }) {
        journal.begin("Looking for a proof");
        let steps = [first_steps, search.prove(&ideal)?.steps].concat();
        journal.certify(&steps, Ok(answer.witnesses()), budget)?;
    }
    Ok(())
}

/// I(V) alone.
pub fn answer(journal: &Journal, budget: &Budget) -> Result<Answer, Stop> {
    Search::new(journal, budget).real_set(&start(journal, budget)?.0)?.answer(journal.system(), budget)
}

/// The steps that lead from the equations to I(V), when that is rational.
pub fn steps(journal: &Journal, budget: &Budget) -> Result<Vec<Step>, Stop> {
    let (ideal, first_steps) = start(journal, budget)?;
    Ok([first_steps, Search::new(journal, budget).prove(&ideal)?.steps].concat())
}

/// The ideal to start from, and the steps that lead to it from the equations.
fn start(journal: &Journal, budget: &Budget) -> Result<(Ideal, Vec<Step>), Stop> {
    journal.begin("Simplifying the equations");
    let (generators, steps) = equations::simplify(journal, budget)?;
    journal.begin("Completing the equations to a Gröbner basis");
    let ideal = Ideal::new(journal.system().variables.len(), &generators, budget)?;
    journal.know(ideal.basis());
    Ok((ideal, steps))
}
