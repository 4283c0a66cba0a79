//! What the solver is given, and what it gives back.

use nalgebra::DMatrix;

use crate::Measures;

/// An entry of a symmetric block-diagonal matrix. It stands for its mirror image too.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry<T> {
    /// The index of the block.
    pub block: usize,
    /// The row within the block, at most `column`.
    pub row: usize,
    /// The column within the block.
    pub column: usize,
    /// The value.
    pub value: T,
}

/// Maximise b·y subject to S = C + Σ y_i A_i ⪰ 0.
///
/// Every entry lies inside its block, and no matrix lists a place twice.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem<T> {
    /// The sizes of the blocks.
    pub blocks: Vec<usize>,
    /// C.
    pub constant: Vec<Entry<T>>,
    /// The A_i, linearly independent. There may be none.
    pub matrices: Vec<Vec<Entry<T>>>,
    /// b, with one number for each A_i.
    pub objective: Vec<T>,
}

impl<T> Problem<T> {
    /// The same problem with every number converted.
    pub fn map<U>(&self, mut convert: impl FnMut(&T) -> U) -> Problem<U> {
        let mut matrix = |entries: &Vec<Entry<T>>| {
            let entry = |e: &Entry<T>| Entry {
                block: e.block,
                row: e.row,
                column: e.column,
                value: convert(&e.value),
            };
            entries.iter().map(entry).collect()
        };
        let (constant, matrices) = (matrix(&self.constant), self.matrices.iter().map(matrix).collect());
        let objective = self.objective.iter().map(convert).collect();
        Problem { blocks: self.blocks.clone(), constant, matrices, objective }
    }
}

/// When to stop.
#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    /// The bound on the gap, relative to 1 + |b·y| + |⟨C, X⟩|, and on the two infeasibilities, relative
    /// to 1 + the largest entry of C and of b. With 0 the solver goes as far as its precision allows.
    /// The default is 1e-8.
    pub tolerance: f64,
    /// The most predictor-corrector steps to take. The default is 1000.
    pub max_iterations: usize,
    /// The most steps towards the central path to add once the solver has solved or stalled. They keep
    /// the gap, and bring the ranges of X and S closer to their limits. The default is 0.
    pub centring_steps: usize,
}

impl Default for Settings {
    fn default() -> Self {
        Settings { tolerance: 1e-8, max_iterations: 1000, centring_steps: 0 }
    }
}

/// Why the solver stopped. All of these are numerical findings, not proofs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The gap and both infeasibilities are within the tolerance.
    Solved,
    /// [`Monitor::iterate`](crate::Monitor::iterate) accepted this iterate.
    Accepted,
    /// Progress ended short of the tolerance. More precision may get further.
    Stalled,
    /// The iterations ran out.
    IterationLimit,
    /// No y is feasible: ⟨C, X⟩ is negative, and every ⟨A_i, X⟩ is negligible beside it.
    Infeasible,
    /// No X is feasible: b·y is positive, and Σ y_i A_i is semidefinite but for a part that is negligible
    /// beside it. If any point is feasible, the objective grows from there without bound.
    Unbounded,
    /// [`Monitor::work`](crate::Monitor::work) asked to stop.
    Interrupted,
}

/// The last iterate, or the best one if the solver stalled or ran out of iterations. It is empty if
/// [`solve_at`](crate::solve_at) was interrupted while it rounded the data.
#[derive(Clone, Debug, PartialEq)]
pub struct Solution<T> {
    /// Why the solver stopped.
    pub outcome: Outcome,
    /// How good this iterate is.
    pub measures: Measures,
    /// The unknowns.
    pub y: Vec<T>,
    /// The blocks of S.
    pub slack: Vec<DMatrix<T>>,
    /// The blocks of X.
    pub dual: Vec<DMatrix<T>>,
}

impl<T: nalgebra::Scalar> Solution<T> {
    /// The same solution with every number converted.
    pub fn map<U: nalgebra::Scalar>(&self, convert: impl Fn(&T) -> U) -> Solution<U> {
        let block = |m: &DMatrix<T>| {
            DMatrix::from_vec(m.nrows(), m.ncols(), m.as_slice().iter().map(&convert).collect())
        };
        Solution {
            outcome: self.outcome,
            measures: self.measures,
            y: self.y.iter().map(&convert).collect(),
            slack: self.slack.iter().map(block).collect(),
            dual: self.dual.iter().map(block).collect(),
        }
    }
}
