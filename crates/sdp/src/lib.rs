//! A dense primal-dual interior-point solver for semidefinite programs.
//!
//! ```text
//! maximise b·y     subject to  S = C + Σ y_i A_i ⪰ 0
//! minimise ⟨C, X⟩  subject to  ⟨A_i, X⟩ = -b_i,  X ⪰ 0     (the dual)
//! ```
//!
//! It works in `f64`, [`DoubleDouble`] or [`BigFloat`], and gives the same bits on every machine.
//!
//! ```
//! use real_radical_sdp::{Entry, Outcome, Problem, Settings, solve};
//!
//! // The largest y for which [[1, y], [y, 4]] is positive semidefinite.
//! let entry = |row, column, value| Entry { block: 0, row, column, value };
//! let problem = Problem {
//!     blocks: vec![2],
//!     constant: vec![entry(0, 0, 1.0), entry(1, 1, 4.0)],
//!     matrices: vec![vec![entry(0, 1, 1.0)]],
//!     objective: vec![1.0],
//! };
//! let solution = solve(&problem, &Settings::default(), &mut ());
//! assert_eq!(solution.outcome, Outcome::Solved);
//! assert!((solution.y[0] - 2.0_f64).abs() < 1e-7);
//! ```

mod data;
mod iterate;
mod linear;
mod monitor;
mod newton;
mod problem;
mod scalar;
mod schur;
mod sdpa;
mod solver;
mod step;
mod stopping;

pub use linear::symmetric_eigenvalues;
pub use monitor::{Measures, Monitor};
pub use problem::{Entry, Outcome, Problem, Settings, Solution};
pub use scalar::{BigFloat, DoubleDouble, Scalar};
pub use sdpa::SdpaError;
pub use solver::{solve, solve_at};
