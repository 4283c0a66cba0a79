//! How the caller follows the solver, and stops it.

use std::ops::ControlFlow;

/// How good an iterate is. All figures are absolute.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Measures {
    /// The number of steps that led to it.
    pub iteration: usize,
    /// b·y.
    pub objective: f64,
    /// ⟨C, X⟩.
    pub dual_objective: f64,
    /// ⟨X, S⟩.
    pub complementarity: f64,
    /// The largest entry of C + Σ y_i A_i - S. It is 0 once S is computed from y alone.
    pub infeasibility: f64,
    /// The largest |⟨A_i, X⟩ + b_i|.
    pub dual_infeasibility: f64,
}

/// Follows a solve. `()` is the monitor that never stops it.
pub trait Monitor {
    /// Announces scalar multiply-adds that are about to be done, some milliseconds' worth at most.
    /// `Break` ends the solve as [`Interrupted`](crate::Outcome::Interrupted).
    fn work(&mut self, _operations: u64) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }

    /// Shows each iterate. `Break` ends the solve as [`Accepted`](crate::Outcome::Accepted), with it.
    fn iterate(&mut self, _measures: &Measures) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }
}

impl Monitor for () {}

/// The monitor asked to stop.
#[derive(Clone, Copy)]
pub(crate) struct Interrupted;

/// The result of work that the monitor may stop.
pub(crate) type Metered<T> = Result<T, Interrupted>;

/// The monitor, and the working precision, which says how long an operation takes.
pub(crate) struct Meter<'a> {
    pub monitor: &'a mut dyn Monitor,
    pub bits: usize,
}

impl Meter<'_> {
    /// Announces multiply-adds.
    pub fn work(&mut self, operations: usize) -> Metered<()> {
        if self.monitor.work(operations as u64).is_break() { Err(Interrupted) } else { Ok(()) }
    }

    /// The number of multiply-adds that take about a millisecond.
    pub fn portion(&self) -> usize {
        if self.bits <= 106 { 1 << 20 } else { (1 << 19) / (self.bits / 64 + 1).saturating_pow(2) + 1 }
    }
}
