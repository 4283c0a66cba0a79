//! What a result says, in the words that every format shares.

use real_radical_verify::format::{Method, Order, Pommaret, Report, Round, Status};

/// One plain sentence that says what was shown, and why no more was.
pub fn status_sentence(report: &Report) -> String {
    let because =
        report.reason.as_ref().map_or(String::new(), |reason| format!(", because {}", one_line(reason)));
    let shown = match report.status {
        Status::Proved | Status::Sandwich if report.generators == ["1"] => {
            "Proved: the system has no real solution, as a check in exact arithmetic confirms"
        }
        Status::Proved => {
            "Proved: the ideal holds exactly the polynomials that vanish on all real solutions, as a check in exact \
             arithmetic confirms"
        }
        Status::Sandwich => {
            "Sandwich: a check in exact arithmetic confirms that the ideal holds the equations and vanishes on all \
             real solutions, but not that it holds every polynomial that does"
        }
        Status::Numerical => "Numerical: this answer has not been confirmed in exact arithmetic",
        Status::Undecided => "Undecided: there is no answer, only what was found so far",
    };
    format!("{shown}{because}.")
}

/// `text` without the characters that would end a line or steer a terminal.
pub(crate) fn one_line(text: &str) -> String {
    let steers = |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.chars().map(|c| if steers(c) { ' ' } else { c }).collect()
}

pub(crate) fn is_certified(report: &Report) -> bool {
    matches!(report.status, Status::Proved | Status::Sandwich)
}

/// What the generators are.
pub(crate) fn answer_title(report: &Report) -> &'static str {
    match report.status {
        Status::Proved => "The ideal of the real solutions",
        Status::Sandwich => "An ideal that vanishes on the real solutions",
        Status::Numerical => "The ideal that was found, without a proof",
        Status::Undecided => "Polynomials found so far, which may not be all",
    }
}

/// Sentences on the generators.
pub(crate) fn answer_remarks(report: &Report) -> Vec<&'static str> {
    let decided = report.status != Status::Undecided;
    let remarks = [
        (is_certified(report) && report.generators == ["1"], "There is no real solution."),
        (report.status == Status::Numerical && report.generators == ["1"], "No real solution was found."),
        (
            report.status == Status::Proved && report.generators.is_empty(),
            "Only the polynomial 0 vanishes on all real solutions.",
        ),
        (decided && !report.exact, "Coefficients with a decimal point are rounded."),
    ];
    remarks.iter().filter(|(applies, _)| *applies).map(|(_, remark)| *remark).collect()
}

/// The invariants that are known, by name.
pub(crate) fn invariants(report: &Report) -> Vec<(&'static str, String)> {
    let all = [
        ("dimension", report.dimension.map(|n| n.to_string())),
        ("degree", report.degree.map(|n| n.to_string())),
        ("depth", report.depth.map(|n| n.to_string())),
        ("projective dimension", report.projective_dimension.map(|n| n.to_string())),
        ("regularity", report.regularity.map(|n| n.to_string())),
    ];
    all.into_iter().filter_map(|(name, value)| Some((name, value?))).collect()
}

/// The points, exact where they are rational, if the real set is finite.
pub(crate) fn points(report: &Report) -> Option<Vec<Vec<String>>> {
    let coordinate = |x: &Option<f64>| x.map_or("?".into(), |x| format!("{x:?}"));
    let from_doubles =
        || Some(report.points.as_ref()?.iter().map(|p| p.iter().map(coordinate).collect()).collect());
    report.point_values.clone().or_else(from_doubles)
}

/// How far the list of points can be trusted.
pub(crate) fn points_remark(report: &Report) -> &'static str {
    match report.status {
        Status::Proved | Status::Sandwich => {
            "These are all the real solutions. Coordinates with a decimal point are rounded."
        }
        Status::Numerical if !report.exact => {
            "The points are certain, although the generators are decimals: each was isolated in exact arithmetic, \
             and there is no other. Coordinates with a decimal point are rounded."
        }
        _ => "These points come with no proof that they are the real solutions.",
    }
}

/// Whose moment matrices the rank table describes.
pub(crate) fn table_remark(report: &Report) -> String {
    let mut remark = String::from(match report.method {
        Method::Paper => "Generic moment matrices of the system as typed.",
        Method::Auto => "Generic moment matrices of the ideal above.",
    });
    if let Some(tolerance) = report.tolerance {
        remark += &format!(" Ranks were read with the fixed tolerance {tolerance:e}, and may be wrong.");
    }
    remark
}

/// The cells of a row: the order, ranks, coranks, α, the two sides of Cartan's test, and its outcome.
pub(crate) fn table_row(row: &Order) -> [String; 7] {
    let list = |numbers: &[u64]| numbers.iter().map(u64::to_string).collect::<Vec<_>>().join(" ");
    let weighted =
        (1u64..).zip(&row.alpha).fold(0u64, |sum, (j, alpha)| sum.saturating_add(j.saturating_mul(*alpha)));
    let growth = (row.corank[1] as i64).wrapping_sub(row.corank[2] as i64);
    let outcome = match (row.passes, row.stops) {
        (true, true) => "passes, stop",
        (true, false) => "passes",
        (false, _) => "fails",
    };
    [
        row.t.to_string(),
        list(&row.rank),
        list(&row.corank),
        list(&row.alpha),
        weighted.to_string(),
        growth.to_string(),
        outcome.into(),
    ]
}

/// Each new coordinate of a Pommaret basis with its linear form, or none if they are the user's variables.
pub(crate) fn new_coordinates(pommaret: &Pommaret) -> Vec<(&String, &String)> {
    pommaret.variables.iter().zip(&pommaret.coordinates).filter(|(name, form)| name != form).collect()
}

/// The multiplicative variables of a class.
pub(crate) fn multiplicative(pommaret: &Pommaret, class: usize) -> &[String] {
    &pommaret.variables[..class.min(pommaret.variables.len())]
}

/// What was done in a round.
pub(crate) fn round_sentence(round: &Round) -> String {
    match round.order {
        Some(order) if !round.action.contains(&format!("order {order}")) => {
            format!("Order {order}. {}", round.action)
        }
        _ => round.action.clone(),
    }
}
