//! The ways in which a result can fail to be confirmed.

use real_radical_algebra::Stop;
use std::fmt;

/// Why a result was not confirmed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Rejection {
    /// It cannot be read as a result.
    Malformed(String),
    /// A claim does not follow from the evidence.
    Invalid(String),
    /// Its status is neither `proved` nor `sandwich`.
    NoClaim,
    /// The check did not finish, which says nothing about the result.
    Interrupted(Stop),
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Rejection::Malformed(why) => write!(f, "this is not a readable result: {why}"),
            Rejection::Invalid(why) => f.write_str(why),
            Rejection::NoClaim => f.write_str("the result claims no proof, so there is nothing to confirm"),
            Rejection::Interrupted(stop) => write!(f, "the check did not finish: {stop}"),
        }
    }
}

impl std::error::Error for Rejection {}

impl From<Stop> for Rejection {
    fn from(stop: Stop) -> Self {
        Rejection::Interrupted(stop)
    }
}

/// Rejects the result unless `holds`.
pub(crate) fn require(holds: bool, why: impl FnOnce() -> String) -> Result<(), Rejection> {
    if holds { Ok(()) } else { Err(Rejection::Invalid(why())) }
}

/// Rejects the result unless `value` is there.
pub(crate) fn required<T>(value: Option<T>, why: &str) -> Result<T, Rejection> {
    value.ok_or_else(|| Rejection::Invalid(why.into()))
}
