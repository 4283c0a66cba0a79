//! No evidence makes an ideal pass as I(V) when it is not.
//!
//! Each result here is a true sandwich, so only the check of reality can refuse it. Components are judged
//! one by one, so the forger tries all its evidence on each, and then every choice among those that passed.

use crate::*;
use real_radical_algebra::{Fibration, Random, Rational, RealRoot};
use real_radical_verify::format::{Argument, Component, Fibre};
use real_radical_verify::reality::{SmoothPoints, open_inequalities};
use std::collections::BTreeSet;

const INTERSECTION: &str = "the components do not intersect to the ideal of the generators";
const NOT_FINITE: &str = "a component is not finite over its free variables";
const MISSED: &str = "a component has a piece that its fibres miss";
const NOT_REDUCED: &str = "a fibre is not shown to be reduced";
const NO_POINT: &str = "a component has no smooth real point";
const SAMPLE: &str = "a sample point is not a smooth point of the real set";
const PIECES: &str = "the smooth points are not shown to meet every piece of a component";

/// How many fibres are sampled: more than a rank check here has columns.
const FIBRES: usize = 12;

/// What a forger achieved.
#[derive(Default)]
struct Outcome {
    /// The arguments of the proofs that were accepted.
    accepted: Vec<Argument>,
    reasons: BTreeSet<String>,
}

/// Tries to prove that `<equation>` is I(V), from itself and from other `ideals` as components.
fn forge(variables: &[&str], equation: &str, inequalities: &[&str], ideals: &[&[&str]]) -> Outcome {
    let sandwich = trivial_sandwich(variables, &[equation], inequalities);
    let mut outcome = Outcome::default();
    // Returns whether each component passed its own check.
    let mut submit = |components: Vec<Component>| {
        let mut report = Report { status: Status::Proved, ..sandwich.clone() };
        report.certificate.reality.components = components.clone();
        match judge(&report) {
            Ok(_) => outcome.accepted.extend(components.into_iter().map(|c| c.argument)),
            Err(rejection) => {
                outcome.reasons.insert(rejection.to_string());
                return rejection.to_string() == INTERSECTION;
            }
        }
        true
    };
    let mut passed = Vec::new();
    for ideal in [[equation].as_slice()].iter().chain(ideals) {
        let mut all = evidence(&sandwich, &strings(ideal));
        all.retain(|component| submit(vec![component.clone()]));
        passed.extend(all.pop());
    }
    subsets(&passed).for_each(|components| assert!(submit(components)));
    outcome
}

fn subsets<T: Clone>(all: &[T]) -> impl Iterator<Item = Vec<T>> {
    (0..1 << all.len())
        .map(|mask| (0..all.len()).filter(|i| mask >> i & 1 == 1).map(|i| all[i].clone()).collect())
}

/// Components with these generators, for every set of free variables, several forms and all the arguments.
fn evidence(report: &Report, generators: &[String]) -> Vec<Component> {
    let (budget, names, n) = (Budget::unlimited(), &report.variables, report.variables.len());
    let ideal = Ideal::new(n, &polynomials(generators, names), &budget).unwrap();
    let open = open_inequalities(&ideal, &polynomials(&report.inequalities, names), &budget).unwrap();
    let weighted: Vec<_> = (2..).zip(names).map(|(k, name)| format!("{k}*{name}")).collect();
    let forms = [names.as_slice(), &["0".into(), weighted.join(" + ")]].concat();
    let mut components = Vec::new();
    for free in subsets(&Vec::from_iter(0..n)) {
        let fibration = Fibration::new(&ideal, &free, &budget).unwrap();
        for (text, form) in forms.iter().zip(polynomials(&forms, names)) {
            let origin = Fibre { at: vec!["0".into(); free.len()], roots: vec![["0".into(), "0".into()]] };
            let mut choices = vec![Vec::new(), vec![origin]];
            if let Some(fibration) = &fibration {
                choices.extend([open.as_slice(), &[]].map(|under| samples(fibration, &form, under)));
            }
            choices.dedup();
            for (fibres, argument) in choices.iter().flat_map(|f| arguments(free.len()).map(move |a| (f, a)))
            {
                components.push(Component {
                    generators: generators.to_vec(),
                    free: free.iter().map(|&i| names[i].clone()).collect(),
                    form: text.clone(),
                    fibres: fibres.clone(),
                    argument,
                });
            }
            if fibration.is_none() {
                break;
            }
        }
    }
    components
}

/// True fibres with all their real points at which `inequalities` are positive, the fullest first.
fn samples(fibration: &Fibration, form: &Polynomial, inequalities: &[Polynomial]) -> Vec<Fibre> {
    let (budget, mut random) = (Budget::unlimited(), Random::new(1));
    let interval = |mut root: RealRoot| {
        root.enclosure(24, &budget).unwrap();
        [root.low(), root.high()].map(|end| end.to_string())
    };
    let fibre = |_| {
        let value = |_| Rational::from_parts(random.between(-40, 40).into(), 16u8.into());
        let at: Vec<_> = fibration.free().iter().map(value).collect();
        let points = SmoothPoints::over(fibration, form, &at, inequalities, &budget).unwrap()?;
        let roots: Vec<_> = points.roots.into_iter().map(interval).collect();
        (!roots.is_empty()).then(|| Fibre { at: at.iter().map(Rational::to_string).collect(), roots })
    };
    let mut fibres: Vec<_> = (0..4 * FIBRES).filter_map(fibre).take(FIBRES).collect();
    fibres.sort_by_key(|fibre| std::cmp::Reverse(fibre.roots.len()));
    fibres
}

/// Modulo 2 and 3 many polynomials degenerate. 2 is a cube modulo 31, and is none modulo 7 and 103.
fn arguments(dimension: usize) -> impl Iterator<Item = Argument> {
    let mut random = Random::new(2);
    let at: Vec<Vec<_>> =
        (0..8).map(|_| (0..dimension).map(|_| random.between(-9, 9) as i32).collect()).collect();
    let irreducible = [2, 3, 7, 31, 103].map(|prime| Argument::Irreducible { prime, at: at.clone() });
    [Argument::FullFibre, Argument::Interpolation].into_iter().chain(irreducible)
}

/// Asserts that nothing is accepted, also with a variable that does not occur, and that the forgeries get as
/// far as the checks named by `reached`.
fn never(variables: &[&str], equation: &str, inequalities: &[&str], ideals: &[&[&str]], reached: &[&str]) {
    for variables in [variables, &[variables, &["w"]].concat()] {
        let Outcome { accepted, reasons } = forge(variables, equation, inequalities, ideals);
        assert_eq!(accepted, [], "in {variables:?}");
        let known = [INTERSECTION, NOT_FINITE, MISSED, NOT_REDUCED, NO_POINT, SAMPLE, PIECES];
        assert!(reasons.iter().all(|reason| known.contains(&reason.as_str())), "{reasons:?}");
        assert!(reached.iter().all(|reason| reasons.contains(*reason)), "{reasons:?}");
    }
}

#[test]
fn the_forger_proves_what_is_true() {
    let circle = forge(&["x", "y"], "y^2 + x^2 - 1", &["2*x - 1"], &[]).accepted;
    assert!(circle.contains(&Argument::FullFibre));
    let cubic = forge(&["x", "y", "w"], "y^3 + x^3 - 1", &[], &[]).accepted;
    assert!(cubic.contains(&Argument::Interpolation) && !cubic.contains(&Argument::FullFibre));
    assert!(cubic.iter().any(|argument| matches!(argument, Argument::Irreducible { .. })));
    assert!(!forge(&["x", "y"], "x*y", &["x + 1"], &[&["x"], &["y"]]).accepted.is_empty());
}

#[test]
fn a_double_point() {
    never(&["x"], "x^2", &[], &[&["x"], &["1"]], &[NOT_REDUCED, INTERSECTION]);
}

#[test]
fn a_pair_of_complex_lines() {
    never(&["x", "y"], "y^2 + x^2", &[], &[&["x", "y"], &["x"], &["x^2", "y^2"]], &[NOT_REDUCED, NO_POINT]);
}

#[test]
fn a_line_with_a_conic_that_has_no_real_point() {
    let equation = "x^3 + x*y^2 + x - x^2*y - y^3 - y";
    never(&["x", "y"], equation, &[], &[&["x - y"], &["x^2 + y^2 + 1"]], &[PIECES, INTERSECTION]);
}

#[test]
fn three_lines_that_are_conjugate_over_the_rationals() {
    never(&["x", "y"], "x^3 - 2*y^3", &[], &[&["x", "y"], &["50*x - 63*y"]], &[PIECES, NOT_REDUCED]);
}

#[test]
fn a_plane_with_a_pair_of_complex_planes() {
    let ideals: [&[&str]; 4] = [&["x"], &["y", "z"], &["y^2 + z^2"], &["x*y", "x*z"]];
    never(&["x", "y", "z"], "x*y^2 + x*z^2", &[], &ideals, &[MISSED, PIECES, INTERSECTION]);
}

#[test]
fn two_lines_of_which_an_inequality_removes_one() {
    never(&["x", "y"], "x*y", &["x - 1"], &[&["x"], &["y"], &["x", "y"]], &[MISSED, SAMPLE, INTERSECTION]);
}

#[test]
fn a_circle_of_which_an_inequality_leaves_one_point() {
    never(&["x", "y"], "y^2 + x^2 - 1", &["x - 1"], &[&["x - 1", "y"]], &[SAMPLE, NO_POINT, INTERSECTION]);
}

#[test]
fn a_smooth_point_on_the_edge_of_the_real_set() {
    never(&["x", "y"], "y - x", &["-x^2"], &[&["x", "y"]], &[SAMPLE, INTERSECTION]);
}
