//! Results that are small to write and would be wrongly judged, or costly to check, without a special care.

use crate::*;
use real_radical_verify::format::{Argument, Component, Fibre, Square};

fn proved(mut report: Report, component: Component) -> Report {
    report.status = Status::Proved;
    report.certificate.reality.components = vec![component];
    report
}

fn numbered(count: usize) -> Vec<String> {
    (0..count).map(|i| format!("x{i}")).collect()
}

/// The sum of the first powers of `x0`.
fn powers(count: usize) -> String {
    Vec::from_iter((0..count).map(|k| format!("x0^{k}"))).join(" + ")
}

fn square(coefficient: &str, inequalities: &[usize], polynomial: &str) -> Square {
    Square {
        coefficient: coefficient.into(),
        inequalities: inequalities.into(),
        polynomial: polynomial.into(),
    }
}

/// A result that claims the ideal of `equations`, and has none of the later fields.
fn bare(variables: Vec<String>, equations: Vec<String>) -> Report {
    let claim = Report { format: FORMAT, status: Status::Sandwich, exact: true, ..Report::default() };
    Report { variables, generators: equations.clone(), equations, ..claim }
}

#[test]
fn the_form_of_a_rank_check_may_not_hold_an_unused_variable() {
    // On the line x = y the values of x and y + z obey no equation, although the conic is missed.
    let report = trivial_sandwich(&["x", "y", "z"], &["x^3 + x*y^2 + x - x^2*y - y^3 - y"], &[]);
    let fibre = |k: i32| {
        let (x, z) = (k / 3, k % 3);
        Fibre { at: vec![x.to_string(), z.to_string()], roots: vec![[x + z; 2].map(|u| u.to_string())] }
    };
    let component = Component {
        generators: report.generators.clone(),
        free: strings(&["x", "z"]),
        form: "z + y".into(),
        fibres: (0..9).map(fibre).collect(),
        argument: Argument::Interpolation,
    };
    assert_refused(&proved(report, component), "not shown to meet every piece");
}

#[test]
fn every_written_digit_of_a_point_is_checked() {
    let with_first = |text: &str| {
        let mut report = saved("irrational-points");
        report.point_values.as_mut().unwrap()[0][0] = text.into();
        report
    };
    for right in ["-1.4142135623731", "-1.41421356237309504880168872421", "-14.142135623730950e-1"] {
        assert_eq!(judge(&with_first(right)), Ok(Status::Proved), "{right}");
    }
    for wrong in
        ["-1.414213562373099", "-1.41421356237309504880168872521", "-282842712474619/200000000000000"]
    {
        assert_refused(&with_first(wrong), "a listed point is not a solution");
    }
    assert_refused(&with_first(".-1414213562373095e2"), "is not a decimal");
}

#[test]
fn close_points_match_in_any_order_and_only_once() {
    let mut report = saved("close-points");
    for _ in 0..8 {
        report.points.as_mut().unwrap().rotate_left(1);
        report.point_values.as_mut().unwrap().rotate_left(1);
        assert_eq!(judge(&report), Ok(Status::Proved));
        assert_eq!(judge(&Report { point_values: None, ..report.clone() }), Ok(Status::Proved));
    }
    let texts = report.point_values.as_mut().unwrap();
    texts[2][0] = format!("{}1", texts[3][0]);
    assert_refused(&report, "a listed point is not a solution");
}

#[test]
fn an_infinite_set_has_no_list_of_points_not_even_an_empty_one() {
    for name in ["full-fibre", "sandwich", "whole-space"] {
        assert_refused(&Report { points: Some(Vec::new()), ..saved(name) }, "dimension is positive");
        assert_refused(&Report { point_values: Some(Vec::new()), ..saved(name) }, "dimension is positive");
    }
    assert_eq!(judge(&Report { points: Some(Vec::new()), ..saved("empty") }), Ok(Status::Proved));
}

#[test]
fn the_fibre_of_one_component_does_not_stand_for_all_points() {
    let mut report = Report { status: Status::Proved, ..trivial_sandwich(&["x"], &["x^2 - x"], &[]) };
    let fibre = |root: &&str| Fibre { at: Vec::new(), roots: vec![[root.to_string(), root.to_string()]] };
    let component = |generator: &str, roots: &[&str]| Component {
        generators: strings(&[generator]),
        free: Vec::new(),
        form: "x".into(),
        fibres: roots.iter().map(fibre).collect(),
        argument: Argument::Interpolation,
    };
    for components in
        [vec![component("x - 1", &["1"]), component("x", &["0"])], vec![component("x^2 - x", &["0", "1"])]]
    {
        report.certificate.reality.components = components;
        assert_eq!(judge(&report), Ok(Status::Proved));
        let short = Report { points: Some(vec![vec![Some(0.0)]]), ..report.clone() };
        assert_refused(&short, "the number of points is wrong");
    }
}

#[test]
fn a_step_keeps_the_equation_that_its_sum_is_a_proper_multiple_of() {
    for (step, generators) in [(Vec::new(), &[][..]), (vec![square("1", &[], "x^2")], &["x^2"])] {
        let mut report = Report { equations: strings(&["x"]), ..trivial_sandwich(&["x"], generators, &[]) };
        report.certificate.steps.push(step);
        assert_refused(&report, "an equation is not in the ideal");
    }
}

#[test]
fn a_name_cannot_disguise_an_equation() {
    // This would be a proof about a linear equation that reads as a square.
    assert_refused(&bare(strings(&["(x", "y)²"]), strings(&["(x + y)²"])), "not the name of a new variable");
    for names in [["x", "x"], ["x", ""], ["x", "2"], ["x", "x²"], ["x", "x y"], ["x", "x/2"]] {
        assert_refused(&bare(strings(&names), Vec::new()), "not the name of a new variable");
    }
    trivial_sandwich(&["α1", "v_max", "x1_2"], &["α1*v_max - x1_2^2"], &[]);
}

#[test]
fn there_may_be_no_variable() {
    let point = Fibre { at: Vec::new(), roots: vec![["0".into(), "0".into()]] };
    let (generators, free) = (Vec::new(), Vec::new());
    let component =
        Component { generators, free, form: "0".into(), fibres: vec![point], argument: Argument::FullFibre };
    assert_eq!(judge(&proved(trivial_sandwich(&[], &["0"], &["1"]), component.clone())), Ok(Status::Proved));
    assert_refused(&proved(trivial_sandwich(&[], &[], &["-1"]), component), "not a smooth point");
    assert_eq!(
        judge(&Report { status: Status::Proved, ..trivial_sandwich(&[], &["2"], &[]) }),
        Ok(Status::Proved)
    );
}

#[test]
fn exponents_do_not_wrap_around() {
    let mut report = trivial_sandwich(&["x"], &[], &["x^65536"]);
    report.certificate.steps.push(vec![square("1", &[0; 65536], "1")]);
    assert_refused(&report, "for the degree of a product");
}

#[test]
fn a_high_power_of_a_leading_coefficient_does_not_exhaust_the_stack() {
    let mut report = saved("full-fibre");
    report.certificate.reality.components[0].generators = strings(&["x^99999*y"]);
    assert_refused(&report, "a piece that its fibres miss");
}

#[test]
fn coordinates_are_counted_before_they_are_inverted() {
    let mut report = saved("full-fibre");
    report.pommaret.as_mut().unwrap().coordinates = vec!["x".into(); 100_000];
    assert_refused(&report, "not as many coordinates as variables");
}

#[test]
fn short_text_cannot_ask_for_much_memory() {
    let ones = |count: usize| vec!["1"; count].join("+");
    assert_refused(&bare(numbered(257), Vec::new()), "limit of 256 variables");
    assert_refused(&bare(numbered(1), vec![ones(300_000)]), "terms of a polynomial");
    assert_refused(&bare(numbered(1), vec![ones(1); 300_000]), "polynomials in a list");
    assert_refused(&bare(numbered(256), vec![ones(240_000)]), "bytes of polynomials and numbers");
    let powers = numbered(64).iter().map(|name| format!("{name}^100000")).collect();
    assert_refused(&bare(numbered(64), powers), "coefficients of a Hilbert series");
    let fractions: Vec<_> = (1..30_000).map(|k| format!("1/{k}*x0^{k}")).collect();
    assert_refused(&bare(numbered(1), vec![fractions.join(" + ")]), "without denominators");
}

#[test]
fn a_square_in_many_variables_is_not_multiplied_out() {
    let terms: Vec<_> = (0..1600).map(|k| format!("x{}^{}", k % 256, 1 + k / 256)).collect();
    let mut report = bare(numbered(256), Vec::new());
    report.certificate.steps.push(vec![square("1", &[], &terms.join(" + "))]);
    assert_refused(&report, "bytes of a product");
}

#[test]
fn a_long_number_is_not_copied_into_many_terms() {
    let long = "7".repeat(50_000);
    let leading = format!("{long}*x0^20000 + {}", powers(20_000));
    assert_refused(&bare(numbered(1), vec![leading]), "bytes of polynomials and numbers");
    let with_step = |inequality: String, step: Vec<Square>| {
        let mut report = Report { inequalities: vec![inequality], ..bare(numbered(1), strings(&["x0"])) };
        report.certificate.steps.push(step);
        report
    };
    assert_refused(&with_step(powers(20_000), vec![square("1", &[0], &long)]), "bytes of a product");
    // Each of these terms is short, but their common denominator is not.
    let fraction = |k: usize| square(&format!("1/{}{k}", &long[..300]), &[], &format!("x0^{k}"));
    assert_refused(&with_step("1".into(), (0..1000).map(fraction).collect()), "without denominators");
}

#[test]
fn a_dense_square_is_judged_by_the_terms_that_it_can_have() {
    let mut report = bare(numbered(1), Vec::new());
    report.certificate.steps.push(vec![square(&"7".repeat(12_000), &[], &powers(300))]);
    assert_refused(&report, "is not in the ideal known before it");
}

#[test]
fn a_long_list_of_useless_fibres_can_be_interrupted() {
    let work = |count: usize| {
        let (mut report, budget) = (saved("irreducible"), Budget::unlimited());
        let argument = Argument::Irreducible { prime: 43, at: vec![Vec::new(); count] };
        report.certificate.reality.components[0].argument = argument;
        assert!(verify(&report, &budget).is_err());
        budget.spent()
    };
    assert!(work(1000) >= work(0) + 1000);
}

#[test]
fn a_long_sample_value_is_not_raised_to_a_high_power() {
    let mut report = saved("full-fibre");
    report.certificate.reality.components[0].fibres[0].at = vec![format!("1/{}", "7".repeat(50_000))];
    assert_refused(&report, "bits of a power of a sample value");
    report.certificate.reality.components[0].fibres[0].at = vec!["7".repeat(150_000)];
    assert_refused(&report, "characters of a number");
    let component = &mut report.certificate.reality.components[0];
    component.generators = vec![format!("y^40000 + {}", powers(40_000).replace("x0", "x"))];
    component.fibres[0].at = strings(&["13/11"]);
    assert_refused(&report, "bytes of a fibre");
}

#[test]
fn oversized_json_gets_a_short_message() {
    let message = |json: String| read_report(&json).unwrap_err().to_string();
    assert!(message(" ".repeat(64_000_001)).contains("limit of 64000000 bytes"));
    assert!(message(format!("[{}0]", "0,".repeat(2_000_000))).contains("limit of 2000000 values"));
    let quoted = message(format!("{{\"format\": \"{}\"}}", "é".repeat(100_000)));
    assert!(quoted.chars().count() < 300 && quoted.contains("at line 1 column"), "{quoted}");
    let nested =
        saved_text("irreducible").replacen("\"prime\":", &format!("\"a\": {}", "[".repeat(100_000)), 1);
    assert!(message(nested).contains("not a readable result"));
}
