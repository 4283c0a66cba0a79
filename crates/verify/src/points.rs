//! The listed points of a finite real set are its points, each once.

use crate::format::Report;
use crate::reading::{rational, unreadable};
use crate::rejection::{Rejection, require, required};
use real_radical_algebra::number_traits::Abs;
use real_radical_algebra::{
    Budget, Ideal, Interval, Parametrisation, Polynomial, Rational, RealPoint, parse_decimal,
};

/// How many leading bits of a listed coordinate must be right: 12 digits.
const BITS: usize = 40;

/// A coordinate as a result gives it.
struct Listed {
    value: Rational,
    exact: bool,
}

pub(crate) fn check(
    ideal: &Ideal,
    inequalities: &[Polynomial],
    report: &Report,
    budget: &Budget,
) -> Result<(), Rejection> {
    let mut points = Vec::new();
    if ideal.staircase().is_finite() && !ideal.is_unit() {
        let finite = Parametrisation::of_radical(ideal, budget)?;
        points = finite.points(&finite.roots_where(inequalities, false, budget)?, budget)?;
    }
    let mut listed = listed_points(report, budget)?;
    require(listed.len() == points.len(), || {
        format!("the number of points is wrong: it is {}", points.len())
    })?;
    let mut unmatched = Vec::new();
    for mut point in points {
        unmatched.push((point.enclosure(BITS + 8, budget)?, point));
    }
    // A decimal can stand for any point of a cluster, so exact coordinates choose first.
    listed.sort_by_key(|point| point.iter().filter(|x| !x.exact).count());
    for point in &listed {
        let mut found = None;
        for (k, (enclosure, candidate)) in unmatched.iter_mut().enumerate() {
            if matches(point, enclosure, candidate, budget)? {
                found = Some(k);
                break;
            }
        }
        unmatched.swap_remove(required(found, "a listed point is not a solution, or is listed twice")?);
    }
    Ok(())
}

fn matches(
    listed: &[Listed],
    enclosure: &[Interval],
    point: &mut RealPoint,
    budget: &Budget,
) -> Result<bool, Rejection> {
    budget.spend(32)?;
    if listed.len() != enclosure.len()
        || !listed.iter().zip(enclosure).all(|(x, e)| close(&x.value, &e.midpoint()))
    {
        return Ok(false);
    }
    for (i, x) in listed.iter().enumerate() {
        if x.exact && !point.has_coordinate(i, &x.value, budget)? {
            return Ok(false);
        }
    }
    Ok(true)
}

fn close(a: &Rational, b: &Rational) -> bool {
    (a - b).abs() * Rational::from(1u64 << BITS) <= b.clone().abs()
}

/// The points as text, once the doubles are seen to be their roundings; without the text, the doubles.
fn listed_points(report: &Report, budget: &Budget) -> Result<Vec<Vec<Listed>>, Rejection> {
    let doubles = report.points.as_deref().unwrap_or_default();
    let exactly = |x: &Option<f64>| x.and_then(|x| Rational::try_from(x).ok());
    let Some(texts) = &report.point_values else {
        let listed = |x| Ok(Listed { value: required(exactly(x), "a coordinate is missing")?, exact: false });
        return doubles.iter().map(|point| point.iter().map(listed).collect()).collect();
    };
    let differ = || "the two lists of points differ".into();
    require(texts.iter().map(Vec::len).eq(doubles.iter().map(Vec::len)), differ)?;
    let listed = |(text, double): (&String, &Option<f64>)| {
        let exact = !text.contains('.');
        let value = if exact {
            rational(text, budget)?
        } else {
            parse_decimal(text).ok_or_else(|| unreadable(text, "a decimal"))?
        };
        let agree = match (exactly(double), exactly(&Some(value.to_f64().value()))) {
            (Some(given), Some(rounded)) => close(&given, &rounded),
            (given, rounded) => given == rounded,
        };
        require(agree, differ).map(|()| Listed { value, exact })
    };
    texts
        .iter()
        .zip(doubles)
        .map(|(texts, doubles)| texts.iter().zip(doubles).map(listed).collect())
        .collect()
}
