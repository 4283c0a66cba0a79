//! Problems whose answers are known, at every precision.

use std::ops::ControlFlow;

use dashu_ratio::RBig;
use real_radical_sdp::{
    BigFloat, Entry, Measures, Monitor, Outcome, Problem, Settings, Solution, solve, solve_at,
};

/// Each precision, with a tolerance that it must reach on well-posed problems.
const PRECISIONS: [(usize, f64); 4] = [(53, 1e-11), (106, 1e-24), (192, 1e-45), (640, 1e-150)];

type Sparse<'a> = &'a [(usize, usize, usize, i64)];

fn problem(blocks: &[usize], constant: Sparse, matrices: &[Sparse], objective: &[i64]) -> Problem<RBig> {
    let matrix = |entries: &Sparse| {
        entries.iter().map(|&(block, row, column, value)| Entry { block, row, column, value }).collect()
    };
    let (constant, matrices) = (matrix(&constant), matrices.iter().map(matrix).collect());
    Problem { blocks: blocks.to_vec(), constant, matrices, objective: objective.to_vec() }.map(|&x| x.into())
}

fn within(tolerance: f64) -> Settings {
    Settings { tolerance, ..Settings::default() }
}

fn number(value: f64) -> BigFloat {
    BigFloat::from_f64(value, 1024)
}

fn assert_optimum(problem: &Problem<RBig>, optimum: &BigFloat) {
    for (bits, tolerance) in PRECISIONS {
        let solution = solve_at(problem, bits, &within(tolerance), &mut ());
        assert_eq!(solution.outcome, Outcome::Solved, "{bits} bits: {:?}", solution.measures);
        let objective: Vec<_> = problem.objective.iter().map(|b| BigFloat::from_rational(b, 1024)).collect();
        let error = (&BigFloat::dot(objective.iter().zip(&solution.y)) - optimum).to_f64();
        assert!(
            error.abs() <= 10.0 * tolerance * (1.0 + optimum.to_f64().abs()),
            "{bits} bits: off by {error:e}"
        );
    }
}

fn assert_outcome(problem: &Problem<RBig>, outcome: Outcome) {
    for (bits, tolerance) in PRECISIONS {
        let solution = solve_at(problem, bits, &within(tolerance), &mut ());
        assert_eq!(solution.outcome, outcome, "{bits} bits: {:?}", solution.measures);
    }
}

/// The largest y with [[1, y], [y, 2]] ⪰ 0.
fn root_of_two() -> Problem<RBig> {
    problem(&[2], &[(0, 0, 0, 1), (0, 1, 1, 2)], &[&[(0, 0, 1, 1)]], &[1])
}

/// Minus Lovász's number of the n-cycle.
fn cycle(n: usize) -> Problem<RBig> {
    let ones: Vec<_> = (0..n).flat_map(|j| (0..=j).map(move |i| (0, i, j, -1))).collect();
    let mut matrices = vec![(0..n).map(|i| (0, i, i, 1)).collect::<Vec<_>>()];
    matrices.extend((0..n).map(|i| vec![(0, i.min((i + 1) % n), i.max((i + 1) % n), 1)]));
    let objective: Vec<_> = (0..=n).map(|i| -i64::from(i == 0)).collect();
    problem(&[n], &ones, &matrices.iter().map(Vec::as_slice).collect::<Vec<_>>(), &objective)
}

/// The largest λ with M - λI ⪰ 0, for the moment matrices M of trace 1 on 1, x, x² modulo x⁴.
/// It is 0, and no optimal pair is strictly complementary.
fn fourth_power() -> Problem<RBig> {
    let lambda = [(0, 0, 0, -1), (0, 1, 1, -1), (0, 2, 2, -1)];
    let second = [(0, 0, 0, -1), (0, 1, 1, 1), (0, 0, 2, 1)];
    problem(&[3], &[(0, 0, 0, 1)], &[&[(0, 0, 1, 1)], &second, &[(0, 1, 2, 1)], &lambda], &[0, 0, 0, 1])
}

#[test]
fn irrational_optima() {
    assert_optimum(&root_of_two(), &number(2.0).sqrt());
    assert_optimum(&cycle(5), &-&number(5.0).sqrt());
}

#[test]
fn an_even_cycle_has_half_its_length_as_lovasz_number() {
    assert_optimum(&cycle(18), &number(-9.0));
}

#[test]
fn a_linear_program_among_empty_blocks() {
    // x <= 4, y <= 3, x + y <= 5, x >= 0.
    let constant = [(0, 0, 0, 4), (2, 0, 0, 3), (3, 0, 0, 5)];
    let (x, y) = ([(0, 0, 0, -1), (3, 0, 0, -1), (4, 0, 0, 1)], [(2, 0, 0, -1), (3, 0, 0, -1)]);
    let program = problem(&[1, 0, 1, 1, 1], &constant, &[&x, &y], &[1, 2]);
    assert_optimum(&program, &number(8.0));
    let Solution { slack, dual, .. } = solve_at(&program, 53, &Settings::default(), &mut ());
    let rounded = |blocks: &[nalgebra::DMatrix<BigFloat>]| -> Vec<Vec<f64>> {
        blocks.iter().map(|block| block.iter().map(|x| x.to_f64().round()).collect()).collect()
    };
    assert_eq!(rounded(&slack), [vec![2.0], vec![], vec![0.0], vec![0.0], vec![2.0]]);
    assert_eq!(rounded(&dual), [vec![0.0], vec![], vec![1.0], vec![1.0], vec![0.0]]);
}

#[test]
fn an_optimum_without_strict_complementarity() {
    assert_optimum(&fourth_power(), &number(0.0));
}

#[test]
fn a_feasible_set_without_interior() {
    // y <= 1 and y >= 1.
    let point = problem(&[1, 1], &[(0, 0, 0, 1), (1, 0, 0, -1)], &[&[(0, 0, 0, -1), (1, 0, 0, 1)]], &[1]);
    assert_optimum(&point, &number(1.0));
}

#[test]
fn problems_without_unknowns() {
    assert_optimum(&problem(&[], &[], &[], &[]), &number(0.0));
    assert_optimum(&problem(&[2], &[], &[], &[]), &number(0.0));
    assert_optimum(&problem(&[2], &[(0, 0, 0, 2), (0, 0, 1, 1), (0, 1, 1, 1)], &[], &[]), &number(0.0));
    assert_outcome(
        &problem(&[2], &[(0, 0, 0, 1), (0, 0, 1, 2), (0, 1, 1, 1)], &[], &[]),
        Outcome::Infeasible,
    );
}

#[test]
fn infeasible_and_unbounded_problems() {
    let opposite = [(0, 0, 0, 1), (0, 1, 1, -1)];
    assert_outcome(&problem(&[2], &[(0, 0, 1, 1)], &[&opposite], &[1]), Outcome::Infeasible);
    assert_outcome(
        &problem(&[2], &[(0, 0, 1, 1)], &[&[(0, 0, 0, 1), (0, 1, 1, 2)]], &[1]),
        Outcome::Unbounded,
    );
}

#[test]
fn a_tolerance_beyond_the_precision_is_a_stall_near_the_optimum() {
    let solution = solve_at(&cycle(5), 53, &within(1e-40), &mut ());
    assert_eq!(solution.outcome, Outcome::Stalled);
    assert!((solution.measures.objective + 5f64.sqrt()).abs() < 1e-12, "{:?}", solution.measures);
}

#[test]
fn iterations_run_out() {
    let solution = solve_at(&cycle(5), 53, &Settings { max_iterations: 2, ..Settings::default() }, &mut ());
    assert_eq!(solution.outcome, Outcome::IterationLimit);
}

#[test]
fn data_that_is_not_finite_stalls() {
    for bad in [f64::NAN, f64::INFINITY] {
        let mut broken = root_of_two().map(|x| x.to_f64().value());
        broken.matrices[0][0].value = bad;
        assert_eq!(solve(&broken, &Settings::default(), &mut ()).outcome, Outcome::Stalled);
    }
}

#[test]
fn the_monitor_accepts_an_iterate() {
    struct Third(Measures);
    impl Monitor for Third {
        fn iterate(&mut self, measures: &Measures) -> ControlFlow<()> {
            self.0 = *measures;
            if measures.iteration == 3 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        }
    }
    let mut monitor = Third(Measures::default());
    let solution = solve_at(&root_of_two(), 53, &Settings::default(), &mut monitor);
    assert_eq!((solution.outcome, solution.measures), (Outcome::Accepted, monitor.0));
    assert_eq!(solution.y[0].to_f64(), monitor.0.objective);
}

#[test]
fn the_monitor_interrupts_at_any_point_and_is_not_asked_again() {
    struct Calls(usize);
    impl Monitor for Calls {
        fn work(&mut self, _: u64) -> ControlFlow<()> {
            self.0 = self.0.checked_sub(1).expect("asked again");
            if self.0 == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        }
    }
    for calls in 1..200 {
        let solution = solve_at(&cycle(5), 53, &Settings::default(), &mut Calls(calls));
        assert_eq!(solution.outcome, Outcome::Interrupted);
    }
}
