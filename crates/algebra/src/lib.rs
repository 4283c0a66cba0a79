//! Exact polynomial algebra over the rationals.
//!
//! Variables are numbered from 0, smallest first, and monomials are ordered by the graded reverse
//! lexicographic order. Nothing here uses floating point to decide anything, and every long loop
//! draws on a [`Budget`].

mod arithmetic;
mod budget;
mod content;
mod coordinates;
pub mod echelon;
mod fibration;
mod groebner;
mod ideal;
mod interval;
mod limits;
pub mod modular;
mod monomial;
mod multivariate;
mod parametrisation;
mod point;
mod polynomial;
mod product;
mod random;
mod rounding;
mod sorting;
mod staircase;
mod system;
mod text;
mod truncation;
mod univariate;
mod unmetered;

pub use budget::{Budget, Stop};
pub use content::over_common_denominator;
pub use coordinates::Coordinates;
pub use dashu_int::{IBig as Integer, UBig as Natural};
pub use dashu_ratio::RBig as Rational;
pub use fibration::Fibration;
pub use ideal::Ideal;
pub use interval::Interval;
pub use limits::TableSize;
pub use monomial::Monomial;
pub use parametrisation::{Function, Parametrisation, Powers, separating_form};
pub use point::{RealPoint, roots_where};
pub use polynomial::Polynomial;
pub use random::Random;
pub use rounding::{simplest_fraction, to_decimal};
pub use sorting::{Arrange, tree_of};
pub use staircase::{HilbertSeries, Staircase};
pub use system::System;
pub use text::{parse_decimal, parse_rational};
pub use truncation::Truncation;
pub use univariate::{RealRoot, Univariate, sample_points};
pub use unmetered::simplest_between;

/// The traits that give the big numbers their methods (`abs`, `gcd`, `bit_len` and so on).
pub mod number_traits {
    pub use dashu_base::{Abs, BitTest, DivRem, Gcd, Sign, Signed, SquareRoot, UnsignedAbs};
}
