//! The largest polynomial that arithmetic may build.

use crate::{Monomial, Stop};

/// The highest degree. Exponents would overflow not far above it.
const MAX_DEGREE: u32 = 1 << 20;
/// The most terms in up to 8 variables. With more, each term is larger and the limit falls in proportion.
const MAX_TERMS: usize = 1_000_000;
/// The most bits in the coefficients of one polynomial or matrix: 256 MB.
const MAX_TOTAL_BITS: u64 = 1 << 31;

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
