//! Random problems that are built around a known optimum.

use std::ops::ControlFlow;

use nalgebra::DMatrix;
use real_radical_algebra::Random;
use real_radical_sdp::{
    BigFloat, DoubleDouble, Entry, Monitor, Outcome, Problem, Scalar, Settings, solve, symmetric_eigenvalues,
};

/// The projection on the columns `kept` of the reflection in `normal`, times the square of a whole number.
fn projection(normal: &DMatrix<f64>, kept: std::ops::Range<usize>) -> DMatrix<f64> {
    let n = normal.len();
    let reflection = DMatrix::identity(n, n) * normal.dot(normal) - normal * normal.transpose() * 2.0;
    let columns = reflection.columns_range(kept);
    columns * columns.transpose()
}

fn entries(blocks: &[DMatrix<f64>]) -> Vec<Entry<f64>> {
    let mut entries = Vec::new();
    for (block, matrix) in blocks.iter().enumerate() {
        for column in 0..matrix.ncols() {
            let entry = |row| Entry { block, row, column, value: matrix[(row, column)] };
            entries.extend((0..=column).map(entry).filter(|entry| entry.value != 0.0));
        }
    }
    entries
}

fn inner(a: &[DMatrix<f64>], b: &[DMatrix<f64>]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a.dot(b)).sum()
}

/// A problem in whole numbers and its optimum, from an S and an X with S·X = 0. A_0 is the identity, and
/// each other A_i has one entry above the diagonal to itself, and besides one entry in `sparsity`.
fn planted(random: &mut Random, blocks: &[usize], unknowns: usize, sparsity: u64) -> (Problem<f64>, f64) {
    let (mut constant, mut dual) = (Vec::new(), Vec::new());
    for &n in blocks {
        let normal = DMatrix::from_fn(n, 1, |i, _| if i == 0 { 1.0 } else { random.between(-1, 1) as f64 });
        let rank = random.below(n as u64 + 1) as usize;
        constant.push(projection(&normal, 0..rank));
        dual.push(projection(&normal, rank..n));
    }
    let own: Vec<_> = (0..blocks[0]).flat_map(|j| (0..j).map(move |i| (i, j))).take(unknowns - 1).collect();
    let mut matrices = vec![blocks.iter().map(|&n| DMatrix::identity(n, n)).collect::<Vec<_>>()];
    for &place in &own {
        let block = |(block, &n): (usize, &usize)| {
            let upper = DMatrix::from_fn(n, n, |i, j| match block == 0 && own.contains(&(i, j)) {
                true => f64::from((i, j) == place),
                false if i <= j && random.below(sparsity) == 0 => random.between(-3, 3) as f64,
                false => 0.0,
            });
            &upper + upper.transpose()
        };
        matrices.push(blocks.iter().enumerate().map(block).collect());
    }
    for matrix in &matrices {
        let y = random.between(-3, 3) as f64;
        constant.iter_mut().zip(matrix).for_each(|(c, a)| *c -= a * y);
    }
    let problem = Problem {
        blocks: blocks.to_vec(),
        constant: entries(&constant),
        matrices: matrices.iter().map(|matrix| entries(matrix)).collect(),
        objective: matrices.iter().map(|matrix| -inner(matrix, &dual)).collect(),
    };
    (problem, inner(&constant, &dual))
}

#[track_caller]
fn assert_solves<T: Scalar>(problem: &Problem<T>, optimum: f64, tolerance: f64) {
    let solution = solve(problem, &Settings { tolerance, centring_steps: 1, ..Settings::default() }, &mut ());
    assert_eq!(solution.outcome, Outcome::Solved, "{:?}: {:?}", problem.blocks, solution.measures);
    let error = T::dot(problem.objective.iter().zip(&solution.y)).minus(&T::from_f64(optimum, 53)).to_f64();
    assert!(
        error.abs() <= 10.0 * tolerance * (1.0 + optimum.abs()),
        "{:?}: off by {error:e}",
        problem.blocks
    );
    let rounded = solution.map(T::to_f64);
    for block in rounded.slack.iter().chain(&rounded.dual) {
        let eigenvalues = symmetric_eigenvalues(block);
        assert!(eigenvalues[eigenvalues.len() - 1] >= -1e-14 * eigenvalues[0]);
    }
}

#[test]
fn small_problems_at_every_precision() {
    let mut random = Random::new(1);
    for round in 0..60 {
        let blocks: Vec<_> = (0..=round % 4).map(|_| random.between(1, 7) as usize).collect();
        let (problem, optimum) = planted(&mut random, &blocks, 1 + round % 9, 1 + round as u64 % 5);
        assert_solves(&problem, optimum, 1e-7);
        assert_solves(&problem.map(|&x| DoubleDouble::from(x)), optimum, 1e-16);
        if round % 7 == 0 {
            assert_solves(&problem.map(|&x| BigFloat::from_f64(x, 256)), optimum, 1e-40);
        }
    }
}

#[test]
fn problems_that_span_several_panels() {
    let mut random = Random::new(2);
    let many_scalars = [vec![12], vec![1; 300]].concat();
    for (blocks, unknowns, sparsity) in [(&[37, 18][..], 300, 40), (&[141], 20, 3000), (&many_scalars, 40, 2)]
    {
        let (problem, optimum) = planted(&mut random, blocks, unknowns, sparsity);
        assert_solves(&problem, optimum, 1e-7);
    }
    let (problem, optimum) = planted(&mut random, &[35], 45, 100);
    assert_solves(&problem.map(|&x| DoubleDouble::from(x)), optimum, 1e-16);
}

#[test]
fn the_units_of_the_data_do_not_matter() {
    let (problem, optimum) = planted(&mut Random::new(3), &[6, 1, 4], 8, 2);
    for (slack_unit, dual_unit) in [(1e9, 1.0), (1.0, 1e9), (1e-6, 1e6), (1e6, 1e-6), (1e12, 1e12)] {
        let mut scaled = problem.clone();
        scaled.constant.iter_mut().for_each(|entry| entry.value *= slack_unit);
        for (i, (matrix, b)) in scaled.matrices.iter_mut().zip(&mut scaled.objective).enumerate() {
            let unit = [1.0, 1e5, 1e-5][i % 3];
            matrix.iter_mut().for_each(|entry| entry.value *= unit);
            *b *= unit * dual_unit;
        }
        assert_solves(&scaled, optimum * slack_unit * dual_unit, 1e-7);
    }
}

#[test]
fn every_random_problem_gets_the_same_verdict_in_two_precisions() {
    let (mut random, mut verdicts) = (Random::new(7), Vec::new());
    for round in 0..200 {
        let mut matrix = |shift: f64| {
            let block = |n| {
                DMatrix::from_fn(n, n, |i, j| random.between(-999, 999) as f64 + shift * f64::from(i == j))
            };
            entries(&[4, 5].map(block))
        };
        let (constant, matrices) =
            (matrix(500.0), (0..1 + round % 16).map(|_| matrix(0.0)).collect::<Vec<_>>());
        let problem =
            Problem { blocks: vec![4, 5], constant, objective: vec![1.0; matrices.len()], matrices };
        let verdict = solve(&problem, &Settings::default(), &mut ()).outcome;
        let tight = Settings { tolerance: 1e-18, ..Settings::default() };
        assert_eq!(
            solve(&problem.map(|&x| DoubleDouble::from(x)), &tight, &mut ()).outcome,
            verdict,
            "{round}"
        );
        verdicts.push(verdict);
    }
    let expected = [Outcome::Solved, Outcome::Infeasible, Outcome::Unbounded];
    assert!(verdicts.iter().all(|v| expected.contains(v)) && expected.iter().all(|v| verdicts.contains(v)));
}

#[test]
fn centring_brings_the_product_close_to_a_multiple_of_the_identity() {
    let (problem, _) = planted(&mut Random::new(4), &[7], 9, 1);
    let solution =
        solve(&problem, &Settings { tolerance: 1e-5, centring_steps: 6, ..Settings::default() }, &mut ());
    let product = &solution.dual[0] * &solution.slack[0] * (7.0 / solution.measures.complementarity);
    assert!((product - DMatrix::identity(7, 7)).amax() < 1e-3);
}

#[test]
fn work_is_announced_in_small_portions() {
    #[derive(Default)]
    struct Portions {
        largest: u64,
        total: u64,
    }
    impl Monitor for Portions {
        fn work(&mut self, operations: u64) -> ControlFlow<()> {
            (self.largest, self.total) = (self.largest.max(operations), self.total + operations);
            ControlFlow::Continue(())
        }
    }
    let (problem, _) = planted(&mut Random::new(5), &[30], 100, 100);
    let (settings, mut portions) =
        (Settings { max_iterations: 1, ..Settings::default() }, Portions::default());
    solve(&problem.map(|&x| BigFloat::from_f64(x, 1024)), &settings, &mut portions);
    assert!(portions.total > 100 * 100 * 100 / 6 + 10 * 30 * 30 * 30, "{}", portions.total);
    assert!(portions.largest < 10_000, "{}", portions.largest);
}

#[test]
fn eigenvalues_come_largest_first() {
    let normal = DMatrix::from_fn(19, 1, |i, _| (i % 3) as f64);
    let unit = normal.dot(&normal) * normal.dot(&normal);
    let spectrum: Vec<f64> = (0..19).map(|i| (4 - i / 2) as f64).collect();
    let terms = spectrum.iter().enumerate().map(|(i, value)| projection(&normal, i..i + 1) * *value);
    let matrix = terms.fold(DMatrix::zeros(19, 19), |sum, term| sum + term);
    for scale in [1.0, 1e-250, 1e250] {
        let eigenvalues = symmetric_eigenvalues(&(&matrix * scale));
        assert_eq!(eigenvalues.len(), 19);
        assert!(eigenvalues.iter().zip(&spectrum).all(|(a, b)| (a / scale / unit - b).abs() < 1e-14));
    }
    assert_eq!(symmetric_eigenvalues(&DMatrix::zeros(0, 0)), []);
    assert_eq!(symmetric_eigenvalues(&DMatrix::zeros(2, 2)), [0.0, 0.0]);
    assert!(symmetric_eigenvalues(&DMatrix::from_element(2, 2, f64::NAN)).iter().all(|x| x.is_nan()));
}

#[test]
fn sdpa_files_are_read_back() {
    let (problem, _) = planted(&mut Random::new(6), &[4, 1, 1, 3, 1], 5, 2);
    let problem = problem.map(|x| x / 3e-20);
    assert_eq!(Problem::from_sdpa(&problem.to_sdpa()), Ok(problem));
}

#[test]
fn sdpa_files_may_have_comments_and_brackets_and_faults_have_a_line() {
    let header = "\"y1 + y2 with y1·y2 >= 1 and y1 >= 2\n2 = mDIM\n2 = nBLOCK\n(2, -1)\n{1.0, 1.0}\n";
    let text = format!("{header}0 1 2 1 -1\n0 2 1 1 2\n1 1 1 1 1\n1 2 1 1 1\n2 1 2 2 +1e0\n");
    assert_solves(&Problem::from_sdpa(&text).unwrap(), -2.5, 1e-8);
    for fault in ["3 1 1 1 1", "1 3 1 1 1", "1 1 0 1 1", "1 2 1 2 1", "1 1 1 2 nan", "1 1 1 2", "0 1 1 2 5"] {
        assert_eq!(Problem::from_sdpa(&format!("{text}{fault}")).unwrap_err().line, 11, "{fault}");
    }
    assert_eq!(Problem::from_sdpa("").unwrap_err().to_string(), "line 1: expected the number of unknowns");
    assert!(Problem::from_sdpa("0 1 -99999999999").is_err());
}
