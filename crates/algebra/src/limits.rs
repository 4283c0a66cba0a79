//! The largest polynomials and tables that arithmetic may build.

use crate::polynomial::bits;
use crate::{Monomial, Polynomial, Stop};

/// The highest degree. Exponents would overflow not far above it.
const MAX_DEGREE: u32 = 1 << 20;
/// The most terms in up to 8 variables. With more, each term is larger and the limit falls in proportion.
const MAX_TERMS: usize = 1_000_000;
/// The most bits in the coefficients of one polynomial or matrix: 256 MB.
const MAX_TOTAL_BITS: u64 = 1 << 31;
/// The most bytes of a table of polynomials.
const MAX_TABLE_BYTES: usize = 1 << 28;

/// Stops if a polynomial that has this monomial among so many terms is too large.
pub(crate) fn check_size(monomial: &Monomial, terms: usize) -> Result<(), Stop> {
    let most = MAX_TERMS / monomial.exponents().len().div_ceil(8).max(1);
    if monomial.degree() > MAX_DEGREE {
        return Err(Stop::Limit(format!("a polynomial grew past the limit of degree {MAX_DEGREE}")));
    }
    if terms > most {
        return Err(Stop::Limit(format!("a polynomial grew past the limit of {most} terms")));
    }
    Ok(())
}

/// Stops before so many numbers, all of about this length, are built.
pub(crate) fn check_bits(count: usize, bits: usize) -> Result<(), Stop> {
    if count as u64 * bits as u64 > MAX_TOTAL_BITS {
        return Err(Stop::Limit(format!("coefficients grew past the limit of {MAX_TOTAL_BITS} bits in all")));
    }
    Ok(())
}

/// About the memory of a term whose coefficient has so many bits.
pub(crate) fn term_bytes(monomial: &Monomial, bits: usize) -> usize {
    100 + 4 * monomial.exponents().len() + bits / 8
}

/// Stops if a table of so many bytes, which holds `what`, is too large.
pub(crate) fn check_table(bytes: usize, what: &str) -> Result<(), Stop> {
    if bytes > MAX_TABLE_BYTES {
        return Err(Stop::Limit(format!("{what} grew past the limit of {} MiB", MAX_TABLE_BYTES >> 20)));
    }
    Ok(())
}

/// About the memory that a growing table of polynomials takes. The figure is the same on every machine.
#[derive(Clone, Debug, Default)]
pub struct TableSize(usize);

impl TableSize {
    /// Counts one more polynomial, and stops if the table, which holds `what`, has grown too large.
    pub fn add(&mut self, polynomial: &Polynomial, what: &str) -> Result<(), Stop> {
        self.0 += polynomial.terms().iter().map(|(m, c)| term_bytes(m, bits(c))).sum::<usize>();
        check_table(self.0, what)
    }
}
