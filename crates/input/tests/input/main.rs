//! The reader, through its public interface.

mod dialects;
mod encodings;
mod fuzz;
mod limits;
mod notation;
mod refusals;

use real_radical_algebra::{Budget, Polynomial};
use real_radical_input::{parse, read};

/// The system of `text` as `x, y: equation; inequality >= 0`, or else its error.
fn reading(text: &str) -> String {
    let system = match parse(text, None) {
        Ok(system) => system,
        Err(error) => return error.to_string(),
    };
    let written = |p: &Polynomial| p.to_text(&system.variables);
    let inequalities = system.inequalities.iter().map(|p| written(p) + " >= 0");
    let items: Vec<_> = system.equations.iter().map(written).chain(inequalities).collect();
    format!("{}: {}", system.variables.join(", "), items.join("; "))
}

fn notes(text: &str) -> String {
    read(text, None, &Budget::unlimited()).unwrap().notes.join(" ")
}

#[track_caller]
fn assert_readings(cases: &[(&str, &str)]) {
    let wrong = cases.iter().filter(|(text, expected)| reading(text) != *expected);
    let report: Vec<_> = wrong.map(|(text, _)| format!("{text:?} gave {}", reading(text))).collect();
    assert!(report.is_empty(), "\n{}", report.join("\n"));
}

#[track_caller]
fn assert_all_read(expected: &str, texts: &[&str]) {
    assert_readings(&texts.iter().map(|text| (*text, expected)).collect::<Vec<_>>());
}

/// Each case is a text, a part of its message, and the part of the text that is marked.
#[track_caller]
fn assert_refusals(cases: &[(&str, &str, &str)]) {
    let report = cases.iter().filter_map(|(text, cause, marked)| match parse(text, None) {
        Err(error) if error.message.contains(cause) && text[error.span.clone()] == **marked => None,
        Err(error) => Some(format!("{text:?} gave {error}, at {:?}", &text[error.span.clone()])),
        Ok(_) => Some(format!("{text:?} was read as {}", reading(text))),
    });
    let report: Vec<_> = report.collect();
    assert!(report.is_empty(), "\n{}", report.join("\n"));
}
