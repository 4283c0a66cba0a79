//! Arithmetic modulo primes, and the way back to the integers and the rationals.

mod factor;
mod field;
pub(crate) mod polynomial;
mod residues;

pub(crate) use factor::Splitting;
pub use factor::factor_degrees;
pub use field::PrimeField;
pub(crate) use field::out_of_primes;
pub(crate) use residues::symmetric;
pub use residues::{Residues, rational_reconstruction};
