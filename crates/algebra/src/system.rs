//! Systems of polynomial equations and inequalities.

use crate::{Polynomial, Rational};

/// Equations `h = 0` and inequalities `f >= 0` in named variables.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct System {
    /// The names of the variables, smallest first.
    pub variables: Vec<String>,
    /// The polynomials that must vanish.
    pub equations: Vec<Polynomial>,
    /// The polynomials that must be non-negative.
    pub inequalities: Vec<Polynomial>,
    /// Sums `c_1 p_1^2 + c_2 p_2^2 + ...` with positive `c_i`, as pairs `(c_i, p_i)`, that the text showed
    /// to be an equation up to sign. They are hints: the solver checks each before it uses it.
    pub sums_of_squares: Vec<Vec<(Rational, Polynomial)>>,
}
