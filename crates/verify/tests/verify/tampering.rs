//! Each kind of tampering, at every place of every saved result where it applies.

use crate::*;
use real_radical_algebra::{Rational, parse_rational};
use real_radical_verify::format::{Argument, Component, Fibre, Square};

const STEP: &str = "is not in the ideal known before it";
const NOT_SHOWN: &str = "the steps do not show that every generator vanishes";
const NOT_REDUCED: &str = "not a reduced, monic Gröbner basis";
const EQUATION: &str = "an equation is not in the ideal";
const INTERSECTION: &str = "the components do not intersect";
const SAMPLE: &str = "a sample point is not a smooth point";
const PIECES: &str = "not shown to meet every piece";
const CONES: &str = "the Pommaret cones do not partition";
const POINT: &str = "a listed point is not a solution";

/// Applies `change` to each of the `places` of a result in turn, and expects one of `reasons` every time.
#[track_caller]
fn refuses<T>(places: impl Fn(&mut Report) -> Vec<&mut T>, change: impl Fn(&mut T), reasons: &[&str]) {
    let mut tried = 0;
    for (name, original) in claims() {
        for k in 0..places(&mut original.clone()).len() {
            let mut report = original.clone();
            change(places(&mut report).swap_remove(k));
            if report != original {
                match judge(&report) {
                    Err(Rejection::Invalid(why)) if reasons.iter().any(|r| why.contains(r)) => tried += 1,
                    other => panic!("{name}, place {k}: {other:?}, but expected {reasons:?}"),
                }
            }
        }
    }
    assert!(tried > 0, "no saved result has such a place");
}

/// [`refuses`], for dropping each entry of some lists.
#[track_caller]
fn refuses_dropping<T>(lists: impl Fn(&mut Report) -> Vec<&mut Vec<T>>, reasons: &[&str]) {
    let longest = claims().flat_map(|(_, mut report)| lists(&mut report).iter().map(|list| list.len()).max());
    for k in 0..longest.max().unwrap_or(0).max(1) {
        refuses(&lists, |list| drop((k < list.len()).then(|| list.remove(k))), reasons);
    }
}

fn whole(report: &mut Report) -> Vec<&mut Report> {
    vec![report]
}

fn squares(report: &mut Report) -> Vec<&mut Square> {
    report.certificate.steps.iter_mut().flatten().collect()
}

fn components(report: &mut Report) -> Vec<&mut Component> {
    report.certificate.reality.components.iter_mut().collect()
}

fn fibres(report: &mut Report) -> Vec<&mut Fibre> {
    components(report).into_iter().flat_map(|component| &mut component.fibres).collect()
}

fn intervals(report: &mut Report) -> Vec<&mut [String; 2]> {
    fibres(report).into_iter().flat_map(|fibre| &mut fibre.roots).collect()
}

fn pommaret(report: &mut Report) -> Vec<&mut Pommaret> {
    report.pommaret.iter_mut().collect()
}

/// The elements of a Pommaret basis other than that of the whole ring.
fn elements(report: &mut Report) -> Vec<&mut BasisElement> {
    report.pommaret.iter_mut().flat_map(|p| &mut p.basis).filter(|e| e.polynomial != "1").collect()
}

fn with_points(report: &mut Report) -> Vec<&mut Report> {
    if report.points.is_some() { vec![report] } else { Vec::new() }
}

fn change_constant(polynomial: &mut String) {
    polynomial.push_str(" + 1/7");
}

fn shift(number: &mut String) {
    *number = (parse_rational(number).unwrap() + Rational::from_parts(1.into(), 7u8.into())).to_string();
}

#[test]
fn a_changed_coefficient() {
    refuses(|r| r.generators.iter_mut().collect(), change_constant, &[NOT_SHOWN, NOT_REDUCED]);
    refuses(squares, |square| change_constant(&mut square.polynomial), &[STEP]);
    // The weight of a step's only square does not matter.
    refuses(
        |r| r.certificate.steps.iter_mut().filter(|step| step.len() > 1).flatten().collect(),
        |square: &mut Square| shift(&mut square.coefficient),
        &[STEP],
    );
}

#[test]
fn a_weight_that_is_not_positive() {
    refuses(squares, |square| square.coefficient.insert(0, '-'), &["weight that is not positive"]);
    refuses(squares, |square| square.coefficient = "0".into(), &["weight that is not positive"]);
}

#[test]
fn a_changed_product_of_inequalities() {
    refuses(squares, |square| square.inequalities.clear(), &[STEP]);
    refuses(squares, |square| square.inequalities.push(2), &["no known inequality"]);
}

#[test]
fn a_dropped_step_or_square() {
    refuses_dropping(|r| vec![&mut r.certificate.steps], &[STEP, NOT_SHOWN]);
    refuses_dropping(|r| r.certificate.steps.iter_mut().collect(), &[STEP, NOT_SHOWN]);
}

#[test]
fn an_added_or_dropped_generator() {
    refuses(whole, |r| r.generators.push("x - 17".into()), &[NOT_SHOWN, NOT_REDUCED]);
    refuses(whole, |r| r.generators.push("0".into()), &[NOT_REDUCED]);
    refuses(whole, |r| r.generators.extend(r.generators.first().cloned()), &[NOT_REDUCED]);
    refuses_dropping(|r| vec![&mut r.generators], &[EQUATION]);
}

#[test]
fn a_changed_input() {
    refuses(|r| r.equations.iter_mut().collect(), change_constant, &[STEP, NOT_SHOWN]);
    refuses_dropping(|r| vec![&mut r.equations], &[STEP, NOT_SHOWN]);
    refuses(
        |r| if r.dimension == Some(-1) { Vec::new() } else { vec![&mut r.equations] },
        |equations| equations.push("x - 17".into()),
        &[EQUATION],
    );
    // A sandwich with J = 0 holds under any inequalities.
    refuses(
        |r| if r.status == Status::Proved { r.inequalities.iter_mut().collect() } else { Vec::new() },
        |inequality| inequality.push_str(" - 100"),
        &[STEP, SAMPLE],
    );
    refuses(
        |r| if components(r).is_empty() { Vec::new() } else { vec![&mut r.inequalities] },
        |inequalities| inequalities.push("x - 17".into()),
        &[SAMPLE],
    );
}

#[test]
fn a_wrong_invariant() {
    refuses(whole, |r| r.dimension = r.dimension.map(|d| d + 1), &["the dimension is wrong"]);
    refuses(whole, |r| r.dimension = None, &["the dimension is wrong"]);
    refuses(whole, |r| r.degree = Some(r.degree.unwrap_or(0) + 1), &["the degree is wrong"]);
    let follows = ["does not follow from the Pommaret basis"];
    refuses(whole, |r| r.depth = Some(r.depth.unwrap_or(0) + 1), &follows);
    refuses(whole, |r| r.projective_dimension = Some(r.projective_dimension.unwrap_or(0) + 1), &follows);
    refuses(whole, |r| r.regularity = Some(r.regularity.unwrap_or(0) + 1), &follows);
}

#[test]
fn a_wrong_pommaret_basis() {
    refuses(whole, |r| r.pommaret = None, &["the Pommaret basis is missing"]);
    refuses(elements, |e| change_constant(&mut e.polynomial), &["a Pommaret polynomial is not in the ideal"]);
    refuses(elements, |e| e.class -= 1, &["the wrong class"]);
    refuses_dropping(|r| pommaret(r).into_iter().map(|p| &mut p.basis).collect(), &[CONES]);
    refuses(pommaret, |p| p.basis.extend(p.basis.first().cloned()), &[CONES]);
}

#[test]
fn wrong_coordinates() {
    let singular = ["not an invertible linear change"];
    refuses(pommaret, |p| p.coordinates[0] = p.coordinates.last().unwrap().clone(), &singular);
    refuses(pommaret, |p| change_constant(&mut p.coordinates[0]), &singular);
    refuses(pommaret, |p| drop(p.coordinates.pop()), &["not as many coordinates as variables"]);
    refuses(pommaret, |p| p.coordinates.reverse(), &["the name of a variable that it is not"]);
}

#[test]
fn a_wrong_row() {
    let wrong = ["the row of order"];
    refuses(|r| r.orders.iter_mut().collect(), |row| row.rank[0] += 1, &wrong);
    refuses(|r| r.orders.iter_mut().collect(), |row| row.alpha[0] += u64::from(row.passes), &wrong);
    refuses(|r| r.orders.iter_mut().collect(), |row| row.passes = !row.passes, &wrong);
    refuses(|r| r.orders.iter_mut().collect(), |row| row.stops |= !row.passes, &wrong);
    refuses(|r| r.orders.iter_mut().collect(), |row| row.t += 1, &wrong);
}

#[test]
fn a_moved_sample_point() {
    refuses(intervals, |ends| ends.iter_mut().for_each(shift), &[SAMPLE]);
    refuses(intervals, |ends| ends.reverse(), &[SAMPLE]);
    // The form 0 has the same value on every fibre.
    refuses(
        |r| components(r).into_iter().filter(|c| c.form != "0").flat_map(|c| &mut c.fibres).collect(),
        |fibre: &mut Fibre| fibre.at.iter_mut().for_each(shift),
        &[SAMPLE],
    );
    refuses(fibres, |fibre| fibre.at.push("0".into()), &["does not fix each free variable"]);
}

#[test]
fn a_sample_point_that_is_not_singled_out() {
    refuses(fibres, |fibre| fibre.roots.push(fibre.roots[0].clone()), &["a sample point is listed twice"]);
    for name in ["full-fibre", "interpolation", "irrational-points"] {
        let mut report = saved(name);
        *intervals(&mut report)[0] = ["-100".into(), "100".into()];
        assert_refused(&report, "holds another point too");
    }
}

#[test]
fn weakened_evidence_of_reality() {
    refuses_dropping(|r| vec![&mut r.certificate.reality.components], &[INTERSECTION]);
    refuses(components, |c| c.fibres.clear(), &["no smooth real point"]);
    refuses(components, |c| drop(c.fibres[0].roots.pop()), &[PIECES, "no smooth real point"]);
    refuses(components, |c| c.fibres.truncate(2), &[PIECES]);
    refuses(components, |c| c.argument = Argument::FullFibre, &[PIECES]);
    refuses(components, |c| drop(c.free.pop()), &["not finite over its free variables"]);
    refuses(components, |c| c.free.extend(c.free.last().cloned()), &["not in order"]);
    refuses(components, |c| change_constant(&mut c.form), &["not linear with whole coefficients"]);
    let with_prime = |prime, keep| {
        move |c: &mut Component| {
            if let Argument::Irreducible { at, .. } = &c.argument {
                c.argument = Argument::Irreducible { prime, at: at[..keep].to_vec() };
            }
        }
    };
    refuses(components, with_prime(45, 2), &["not a prime"]);
    refuses(components, with_prime(3, 2), &[PIECES]);
    refuses(components, with_prime(43, 1), &[PIECES]);
}

#[test]
fn wrong_points() {
    fn lists(report: &mut Report) -> (&mut Vec<Vec<Option<f64>>>, &mut Vec<Vec<String>>) {
        (report.points.as_mut().unwrap(), report.point_values.as_mut().unwrap())
    }
    let number = ["the number of points is wrong"];
    refuses(with_points, |r| (r.points, r.point_values) = (None, None), &number);
    refuses(whole, |r| r.points.get_or_insert_default().push(vec![Some(0.0); 2]), &number);
    refuses(with_points, |r| lists(r).0[0][0] = Some(17.0), &["the two lists of points differ"]);
    refuses(with_points, |r| lists(r).0[0].push(None), &["one coordinate for each variable"]);
    let moved = |r: &mut Report| (lists(r).0[0][0], lists(r).1[0][0]) = (Some(17.0), "17".into());
    refuses(with_points, moved, &[POINT]);
    let repeated = |r: &mut Report| {
        let (doubles, texts) = lists(r);
        (doubles[0], texts[0]) = (doubles[1].clone(), texts[1].clone());
    };
    refuses(with_points, repeated, &["a point is listed twice"]);
    let without_texts = |r: &mut Report| {
        lists(r).0[0] = lists(r).0.last().unwrap().clone();
        r.point_values = None;
    };
    refuses(with_points, without_texts, &[POINT]);
}

#[test]
fn a_raised_status() {
    let proved = |name| Report { status: Status::Proved, ..saved(name) };
    assert_refused(&proved("sandwich"), INTERSECTION);
    assert_refused(&proved("numerical"), "inexact coefficients");
    assert_refused(&Report { exact: true, ..proved("numerical") }, "not an expanded polynomial over Q");
    assert_refused(&Report { status: Status::Sandwich, ..saved("undecided") }, "Pommaret basis is missing");
}

#[test]
fn broken_json() {
    let malformed = |text: &str, reason: &str| match read_report(text) {
        Err(Rejection::Malformed(why)) => assert!(why.contains(reason), "expected {reason:?}, but {why}"),
        other => panic!("{other:?} for {text}"),
    };
    for (name, _) in SAVED {
        let text = saved_text(name);
        for (end, _) in text.trim_end().match_indices('\n').step_by(7) {
            malformed(&text[..end], "EOF");
        }
        malformed(&format!("{text}{text}"), "trailing characters");
        malformed(&text.replacen("\"format\": 1", "\"format\": 2", 1), "it has format 2");
        malformed(&text.replacen("\"generators\"", "\"generator\"", 1), "missing field `generators`");
        malformed(&text.replacen("\"status\": \"", "\"status\": \"un", 1), "unknown variant");
        malformed(&text.replacen('{', "{\"equations\": [],", 1), "duplicate field `equations`");
    }
    malformed("", "EOF");
    malformed("null", "invalid type");
    malformed("{\"error\": {\"message\": \"bad input\"}}", "missing field `format`");
}
