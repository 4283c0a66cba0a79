//! Polynomials in one variable, on inputs with planted factors and roots.

use real_radical_algebra::modular::{PrimeField, factor_degrees};
use real_radical_algebra::*;
use std::cmp::Ordering;

fn polynomial(coefficients: &[i64]) -> Univariate {
    Univariate::new(coefficients.iter().map(|&c| c.into()).collect())
}

fn product<'a>(factors: impl IntoIterator<Item = &'a Univariate>) -> Univariate {
    factors.into_iter().fold(polynomial(&[1]), |product, factor| product.times(factor))
}

fn with_root(root: &Rational) -> Univariate {
    Univariate::from_rationals(&[-root, Rational::ONE])
}

/// A polynomial that Eisenstein's criterion at 2 shows to be irreducible.
fn irreducible(random: &mut Random, degree: u64, words: u64) -> Univariate {
    let coefficient = |i: u64| {
        let c = (0..words).fold(Integer::from(random.below(9)), |c, _| (c << 60) + random.below(1 << 60));
        let sign = 2 * random.between(0, 1) - 1;
        Rational::from(if i == degree { 2 * c + 1 } else { sign * if i == 0 { 4 * c + 2 } else { 2 * c } })
    };
    Univariate::from_rationals(&Vec::from_iter((0..=degree).map(coefficient)))
}

/// The polynomial whose roots are the sums `± sqrt a ± sqrt b ...` over `squares`.
fn sums_of_square_roots(squares: &[i64]) -> Univariate {
    let (budget, x) = (Budget::unlimited(), Polynomial::variable(2, 0));
    let f = squares.iter().fold(x.clone(), |f, &square| {
        let y = Polynomial::variable(2, 1);
        let [a, b] = [&x + &y, &x - &y].map(|image| f.substituted(&[image, y.clone()], &budget).unwrap());
        let even = a.times(&b, &budget).unwrap();
        let halved = even.map_monomials(2, |m| m.with_exponent(1, m.exponents()[1] / 2));
        halved.specialised(&[(1, square.into())], &budget).unwrap()
    });
    Univariate::from_polynomial(&f, 0)
}

#[test]
fn constants_have_no_factors_and_no_roots() {
    let budget = Budget::unlimited();
    for (f, part) in [(polynomial(&[]), polynomial(&[])), (polynomial(&[-6]), polynomial(&[1]))] {
        assert!(f.factors(&budget).unwrap().is_empty() && f.real_roots(&budget).unwrap().is_empty());
        assert_eq!((f.gcd(&f, &budget).unwrap(), f.square_free_part(&budget).unwrap()), (part.clone(), part));
        assert_eq!(f.is_square_free(&budget), Ok(!f.is_zero()));
        assert_eq!(Univariate::from_polynomial(&f.to_polynomial(0, 0), 0).is_zero(), f.is_zero());
        assert_eq!(sample_points(&[f], &budget), Ok(vec![Rational::ZERO]));
    }
}

#[test]
fn degrees_modulo_a_prime_follow_the_orders_of_roots_of_unity() {
    let degrees =
        |f: &[i64], p| factor_degrees(&polynomial(f), PrimeField::new(p).unwrap(), &Budget::unlimited());
    let seventh = [-1, 0, 0, 0, 0, 0, 0, 1];
    assert_eq!(degrees(&seventh, 2), Ok(Some(vec![1, 3, 3])));
    assert_eq!(degrees(&seventh, 3), Ok(Some(vec![1, 6])));
    assert_eq!(degrees(&seventh, 13), Ok(Some(vec![1, 2, 2, 2])));
    assert_eq!(
        (degrees(&seventh, 7), degrees(&[1, 1, 5], 5), degrees(&[], 5)),
        (Ok(None), Ok(None), Ok(None))
    );
    assert_eq!(degrees(&[3], 5), Ok(Some(vec![])));
}

#[test]
fn planted_factors_and_divisors_are_found() {
    let (mut random, budget) = (Random::new(1), Budget::unlimited());
    for round in 0..120 {
        let mut planted: Vec<(Univariate, u32)> = Vec::new();
        for _ in 0..1 + round % 6 {
            let degree = 1 + random.below(7);
            let f = irreducible(&mut random, degree, round % 4 / 2 * (degree % 3));
            if planted.iter().all(|(g, _)| *g != f) {
                planted.push((f, 1 + random.below(4) as u32 / 2));
            }
        }
        let f = product(planted.iter().flat_map(|(g, k)| std::iter::repeat_n(g, *k as usize)));
        let found = f.times(&polynomial(&[-6])).factors(&budget).unwrap();
        assert!(found.len() == planted.len() && planted.iter().all(|g| found.contains(g)), "{planted:?}");
        assert_eq!(f.square_free_part(&budget), Ok(product(planted.iter().map(|(g, _)| g))));
        let [a, b] = [8, 9].map(|degree| irreducible(&mut random, degree, 1).times(&f));
        assert_eq!(a.gcd(&b, &budget), Ok(f));
    }
}

#[test]
fn an_unlucky_prime_does_not_mislead_the_gcd() {
    let (p, common) = (i64::from(i32::MAX), polynomial(&[3, 1]));
    let [a, b] = [1, 1 + p].map(|c| polynomial(&[c, 1]).times(&common));
    assert_eq!(a.gcd(&b, &Budget::unlimited()), Ok(common));
}

#[test]
fn many_modular_factors_are_recombined() {
    let count = |f: &Univariate| {
        let factors = f.factors(&Budget::unlimited()).unwrap();
        assert_eq!(product(factors.iter().map(|(g, _)| g)), *f);
        factors.len()
    };
    assert_eq!(count(&product(&Vec::from_iter((0..60).map(|k| polynomial(&[k - 20, 1]))))), 60);
    assert_eq!(count(&product(&Vec::from_iter((1..=30).map(|k| polynomial(&[k, 0, 1]))))), 30);
    assert_eq!(count(&polynomial(&[vec![-1], vec![0; 119], vec![1]].concat())), 16);
    assert_eq!(count(&sums_of_square_roots(&[2, 3, 5, 7, 11, 13])), 1);
    let stretched = |k: u32| {
        let f = sums_of_square_roots(&[2, 3, 5, 7]);
        let scaled = |(i, c): (usize, &Integer)| Rational::from(c * Integer::from(k).pow(i));
        Univariate::from_rationals(&Vec::from_iter(f.coefficients().iter().enumerate().map(scaled)))
    };
    assert_eq!(count(&product(&[1, 6, 1001].map(stretched))), 3);
    assert_eq!(count(&sums_of_square_roots(&[2, 3, 5, 7]).times(&sums_of_square_roots(&[2, 3, 11]))), 2);
}

#[test]
fn planted_roots_are_isolated_and_separated() {
    let (mut random, budget) = (Random::new(2), Budget::unlimited());
    let tiny = Rational::from_parts(Integer::ONE, Natural::from(10u8).pow(60));
    for round in 0..100 {
        let mut planted = Vec::new();
        for _ in 0..1 + round % 8 {
            let root = Rational::from_parts(random.between(-16, 16).into(), (1 + random.below(8)).into());
            match random.below(8) {
                0 => planted.push(&root + &tiny),
                1 => planted.push(&root * &tiny),
                2 => planted.push(&root * (Integer::ONE << 100)),
                _ => {}
            }
            planted.push(root);
        }
        let mut factors = Vec::from_iter(planted.iter().map(with_root));
        factors.push(polynomial(&[1, 1, 1]));
        planted.sort();
        planted.dedup();
        let mut roots = product(&factors).real_roots(&budget).unwrap();
        assert_eq!(roots.len(), planted.len(), "{planted:?}");
        for (root, value) in roots.iter_mut().zip(&planted) {
            assert!(planted.iter().all(|x| root.compare(x) == value.cmp(x)));
            assert!(planted.iter().all(|x| (root.low() <= *x && *x <= root.high()) == (x == value)));
            assert!(factors.iter().all(|g| root.clone().sign_of(g, &budget) == Ok(g.sign_at(value))));
            let x = root.enclosure(300, &budget).unwrap();
            assert!(x.accuracy() >= 300 && x.low() <= *value && *value <= x.high());
        }
        let overlapping =
            [product(&factors[1..]), product(&factors[..factors.len() / 2]), factors[0].clone()];
        let points = sample_points(&overlapping, &budget).unwrap();
        assert_eq!(points.len(), planted.len() + 1);
        assert!(planted.iter().zip(points.windows(2)).all(|(x, pair)| pair[0] < *x && *x < pair[1]));
    }
}

#[test]
fn close_irrational_roots_are_told_apart() {
    let budget = Budget::unlimited();
    // Mignotte's x^40 - 2(1000x - 1)^2 has two roots within 1e-62 of 1/1000.
    let f = polynomial(&[vec![-2, 4000, -2_000_000], vec![0; 37], vec![1]].concat());
    let mut roots = f.real_roots(&budget).unwrap();
    let signs = roots.iter_mut().map(|root| root.sign_of(&polynomial(&[-1, 1000]), &budget).unwrap());
    assert_eq!(Vec::from_iter(signs), [Ordering::Less, Ordering::Less, Ordering::Greater, Ordering::Greater]);
    let thousandth = parse_rational("1/1000").unwrap();
    assert_eq!((f.sign_at(&thousandth), f.value_at(&thousandth)), (Ordering::Greater, thousandth.pow(40)));
    assert_eq!(f.times(&with_root(&thousandth)).sign_at(&thousandth), Ordering::Equal);
    assert_eq!(roots[1].sign_of(&f.times(&polynomial(&[1, 1])), &budget), Ok(Ordering::Equal));
    assert_eq!(sums_of_square_roots(&[2, 3, 5, 7, 11]).real_roots(&budget).unwrap().len(), 32);
}

#[test]
fn sample_points_are_simple() {
    let points = sample_points(
        &[polynomial(&[-2, 0, 1]), polynomial(&[3, -2]), polynomial(&[-100, 1])],
        &Budget::unlimited(),
    );
    assert_eq!(
        Vec::from_iter(points.unwrap().iter().map(Rational::to_string)),
        ["-2", "0", "10/7", "2", "101"]
    );
}

#[test]
fn refinement_doubles_the_bits_with_each_step() {
    let budget = Budget::unlimited();
    let mut root = polynomial(&[-2, 0, 0, 1]).real_roots(&budget).unwrap().remove(0);
    // Bisection would spend a hundred times as much.
    let x = budget.attempt(100_000, || root.enclosure(4000, &budget)).unwrap().unwrap();
    assert!(x.accuracy() >= 4000 && root.compare(&x.low()).is_gt() && root.compare(&x.high()).is_lt());
}
