//! From the text of a result to exact values.

use crate::Rejection;
use crate::format::{FORMAT, Report};
use real_radical_algebra::{Budget, Polynomial, Rational, parse_rational};
use serde::Deserialize;

/// The most variables in a result.
const MAX_VARIABLES: usize = 256;

/// Reads a saved result. This checks its shape and its format version, and none of its claims.
pub fn read_report(json: &str) -> Result<Report, Rejection> {
    #[derive(Deserialize)]
    struct Version {
        format: u32,
    }
    let malformed = |error: serde_json::Error| Rejection::Malformed(error.to_string());
    check_version(serde_json::from_str::<Version>(json).map_err(malformed)?.format)?;
    serde_json::from_str(json).map_err(malformed)
}

pub(crate) fn check_version(format: u32) -> Result<(), Rejection> {
    match format {
        FORMAT => Ok(()),
        _ => Err(Rejection::Malformed(format!(
            "it has format {format}, and this release reads format {FORMAT}"
        ))),
    }
}

/// The named variables of a polynomial ring.
pub(crate) struct Ring<'a>(&'a [String]);

impl<'a> Ring<'a> {
    pub fn new(names: &'a [String]) -> Result<Self, Rejection> {
        if names.len() > MAX_VARIABLES {
            return Err(Rejection::Malformed(format!("it is past the limit of {MAX_VARIABLES} variables")));
        }
        for (i, name) in names.iter().enumerate() {
            if name.is_empty()
                || Polynomial::from_text(name, names) != Some(Polynomial::variable(names.len(), i))
            {
                return Err(unreadable(name, "the name of a new variable"));
            }
        }
        Ok(Ring(names))
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn variable(&self, name: &str) -> Result<usize, Rejection> {
        self.0.iter().position(|n| n == name).ok_or_else(|| unreadable(name, "one of the variables"))
    }

    pub fn polynomial(&self, text: &str, budget: &Budget) -> Result<Polynomial, Rejection> {
        Polynomial::read(text, self.0, budget)?
            .ok_or_else(|| unreadable(text, "an expanded polynomial over Q"))
    }

    pub fn polynomials(&self, texts: &[String], budget: &Budget) -> Result<Vec<Polynomial>, Rejection> {
        texts.iter().map(|text| self.polynomial(text, budget)).collect()
    }
}

pub(crate) fn rational(text: &str, budget: &Budget) -> Result<Rational, Rejection> {
    budget.spend(text.len() as u64)?;
    parse_rational(text).ok_or_else(|| unreadable(text, "a rational number"))
}

pub(crate) fn unreadable(text: &str, expected: &str) -> Rejection {
    Rejection::Malformed(format!("{:?} is not {expected}", text.chars().take(60).collect::<String>()))
}
