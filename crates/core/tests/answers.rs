//! Systems that each need a different part of the solver, with answers that can be seen by hand.

mod common;

use real_radical_core::{Method, Options, Report, Status, solve};

/// Solves the expanded system, so that typed squares give nothing away.
fn auto(text: &str) -> Report {
    let mut system = real_radical_input::parse(text, None).unwrap();
    system.sums_of_squares.clear();
    solve(&system, &Options::default(), &common::Polls::ten_seconds())
}

fn assert_proved(cases: &[(&str, &[&str])]) {
    for (text, generators) in cases {
        let report = auto(text);
        assert_eq!(report.status, Status::Proved, "{text}: {:?}", report.reason);
        assert_eq!(report.generators, *generators, "{text}");
    }
}

#[test]
fn inequalities_cut_down_to_singular_points_and_edges() {
    assert_proved(&[
        ("x^2 = y^2 z; z <= -1", &["x", "y"]),
        ("y^2 = x^3 - x^2; x <= 1/2", &["x", "y"]),
        ("x >= 0; y >= 0; z >= 0; xyz >= 1; x + y + z <= 3", &["x - 1", "y - 1", "z - 1"]),
        ("y >= x^4; y <= x^6; x^2 <= 1/4", &["x", "y"]),
        ("x^2 + y^2 <= 1; (x + y)^2 >= 2", &["y - x", "x^2 - 1/2"]),
        ("x^2 + y^2 <= 1; x + y >= 1.4142135623730951", &["1"]),
        ("x^2 + y^2 <= 1; x + y >= 1.414213562373095", &[]),
        ("x^5 = x + 1; x <= 0", &["1"]),
    ]);
}

#[test]
fn ten_inequalities_need_no_thousand_blocks() {
    let cube = "0 <= a <= 1; 0 <= b <= 1; 0 <= c <= 1; 0 <= d <= 1; 0 <= f <= 1; a + b + c + d + f >= ";
    assert_proved(&[
        (&format!("{cube}5"), &["a - 1", "b - 1", "c - 1", "d - 1", "f - 1"]),
        (&format!("{cube}4.999999999999"), &[]),
    ]);
}

#[test]
fn shears_and_units_hide_nothing() {
    assert_proved(&[
        ("(x + 2y + 1)^2 + (x + y - 1)^20", &["x - 3", "y + 2"]),
        ("((x + 2y + 1)(x + y - 1) - 1)^4 + (x + 2y + 1)^4", &["1"]),
        ("(x + 2y)^4 (x - y)^2 + (x + 2y)^2 (x - y)^4 - 3(x + 2y)^2 (x - y)^2 + 2", &["1"]),
        (
            "((1000x - 7)^2 + (y/1000)^2 - 1)^2 + (z - 3000x)^4",
            &["z - 3000*x", "y^2 + 1000000000000*x^2 - 14000000000*x + 48000000"],
        ),
        ("(x - 1)^2 + 1/10^120", &["1"]),
    ]);
}

#[test]
fn every_kind_of_reality_argument_is_found() {
    for (text, kind) in [
        ("x^2 + y^2 - 1", "full-fibre"),
        ("x^40 + y^40 - 1", "irreducible"),
        ("(x^2 + y^2 + 199)^2 - 800x^2", "interpolation"),
    ] {
        let report = auto(text);
        assert_eq!(report.status, Status::Proved, "{text}");
        assert_eq!(
            serde_json::to_value(&report.certificate.reality.components[0].argument).unwrap()["kind"],
            kind
        );
    }
}

#[test]
fn many_conjugate_points_and_components_are_proved() {
    let rows = "a^2+b^2+c^2=1; d^2+f^2+g^2=1; h^2+j^2+k^2=1; ad+bf+cg; ah+bj+ck; dh+fj+gk";
    let cyclic = "a+b+c+d+f; ab+bc+cd+df+fa; abc+bcd+cdf+dfa+fab; abcd+bcdf+cdfa+dfab+fabc; abcdf-1";
    for (text, dimension, degree) in [(rows, 3, 16), (cyclic, 0, 10), ("x^41 - 1", 0, 1)] {
        let report = auto(text);
        assert_eq!(
            (report.status, report.dimension, report.degree),
            (Status::Proved, Some(dimension), Some(degree)),
            "{text}"
        );
    }
}

#[test]
fn irrational_ideals_have_correctly_rounded_digits() {
    let cases: [(&str, &[&str]); 6] = [
        ("x^3 - 2", &["x - 1.259921049894873"]),
        ("x^2 = 2y^2; x >= 0; y >= 0", &["y - 0.7071067811865475*x"]),
        ("x^2 = 2; y^2 + z^2 = x", &["x - 1.414213562373095", "z^2 + y^2 - 1.414213562373095"]),
        ("(x - 1)^3 = 2/10^200", &["x - 1.000000000000000"]),
        ("x^3 = 2/10^90", &["x - 1.259921049894873e-30"]),
        (
            "(y^3 - 2x^3)(x^2 + (y - 1)^2)",
            &["x*y - 1.259921049894873*x^2", "y^2 - 1.587401051968199*x^2 - y + 1.259921049894873*x"],
        ),
    ];
    for (text, generators) in cases {
        let report = auto(text);
        assert_eq!((report.status, report.exact), (Status::Numerical, false), "{text}");
        assert_eq!(report.generators, generators, "{text}");
        if !text.contains("10^") {
            assert_eq!(
                common::solved(text, &Options { method: Method::Paper, ..Options::default() }).generators,
                generators
            );
        }
    }
}

#[test]
fn a_real_point_of_a_piece_without_smooth_ones_is_kept() {
    // One conjugate factor is two lines through (-√2, 0), and the other is the point (√2, 0).
    let report = auto("(x^2 + 2)^2 - 2(y^2 - 2x)^2");
    assert_eq!((report.dimension, report.degree, report.generators.len()), (Some(1), Some(2), 2));
}

#[test]
fn a_generator_of_higher_degree_than_any_equation_is_found() {
    // Of the 16 parallel lines, the inequality takes away one, and only a quartic tells it from the others.
    let report = auto("vars t, a, b, c, d; a^2 = 2; b^2 = 3; c^2 = 5; d^2 = 7; a + b + c + d >= -7");
    assert_eq!((report.dimension, report.degree, report.generators.len()), (Some(1), Some(15), 5));
}

#[test]
fn points_are_exact_where_rational_and_told_apart_where_close() {
    let values = |text: &str| auto(text).point_values.unwrap();
    assert_eq!(values("3x = 1; y^2 = 2"), [["1/3", "-1.4142135623730950"], ["1/3", "1.4142135623730950"]]);
    assert_eq!(values("(x - 2^100)(x^2 + 1)"), [["1267650600228229401496703205376"]]);
    let close = values("x^2 = 2; x >= 0; (y - x)(y - x - 1/10^60)");
    assert_eq!((close.len(), &close[0][1][..50]), (2, &close[1][1][..50]));
    assert_ne!(close[0][1], close[1][1]);
    assert_eq!(auto("x = 10^400").points, Some(vec![vec![None]]));
}

#[test]
fn no_step_lists_a_square_twice() {
    for step in auto("x^2 + y^2 + z^2 = 2; x^2 + y^2 = z").certificate.steps {
        let distinct: std::collections::BTreeSet<_> = step.iter().map(|square| &square.polynomial).collect();
        assert_eq!(distinct.len(), step.len());
    }
}

#[test]
fn systems_without_variables_or_conditions_are_ordinary() {
    assert_proved(&[("1 = 0", &["1"]), ("0 = 0", &[]), ("vars x; 1 >= 0", &[]), ("vars x; -1 >= 0", &["1"])]);
}
