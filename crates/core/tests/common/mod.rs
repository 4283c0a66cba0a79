//! Solving text in tests.

use real_radical_core::{Host, Options, Report, Stop, solve};
use std::cell::Cell;

/// A host that stops the solver after a number of polls, which is the same on every machine.
pub struct Polls(pub Cell<u64>);

impl Polls {
    /// About as much work as ten seconds allow.
    pub fn ten_seconds() -> Self {
        Polls(Cell::new(50_000))
    }
}

impl Host for Polls {
    fn interruption(&self) -> Option<Stop> {
        self.0.set(self.0.get().saturating_sub(1));
        (self.0.get() == 0).then_some(Stop::TimeLimit)
    }
}

/// Solves `text`, within a bound on the work.
pub fn solved(text: &str, options: &Options) -> Report {
    let system = real_radical_input::parse(text, None).unwrap_or_else(|error| panic!("{text}: {error}"));
    solve(&system, options, &Polls::ten_seconds())
}
