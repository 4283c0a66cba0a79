//! Division, divisors, factors and resultants in several variables, on inputs with planted answers.

use real_radical_algebra::*;

fn read(text: &str) -> Polynomial {
    Polynomial::from_text(text, &["x", "y", "z"].map(String::from)).unwrap()
}

fn expand(variables: usize, factors: &[(Polynomial, u32)]) -> Polynomial {
    let repeated = factors.iter().flat_map(|(f, k)| std::iter::repeat_n(f, *k as usize));
    Polynomial::product(variables, repeated, &Budget::unlimited()).unwrap()
}

fn sparse(random: &mut Random, n: usize, degree: u64, terms: u64) -> Polynomial {
    let term = |_| {
        let m = (0..random.below(degree + 1))
            .fold(Monomial::one(n), |m, _| m.times_variable(random.below(n as u64) as usize));
        (m, Rational::from(random.between(-4, 4) << (random.below(5) / 4 * 40)))
    };
    Polynomial::new(n, (0..terms).map(term))
}

/// A polynomial that Eisenstein's criterion at 2 shows to be irreducible.
fn irreducible(random: &mut Random, n: usize) -> Polynomial {
    let (degree, i) = (1 + random.below(3), random.below(n as u64) as usize);
    let tail =
        sparse(random, n, 3, 3).map_monomials(n, |m| m.with_exponent(i, m.exponents()[i] % degree as u32));
    // An odd multiple of a monomial leads, and the constant term rules out a monomial factor.
    let lead = Monomial::power(n, random.below(n as u64) as usize, 1).with_exponent(i, degree as u32);
    let ends =
        Polynomial::new(n, [(lead, (2 * random.between(0, 2) + 1).into()), (Monomial::one(n), 2.into())]);
    (&ends + &tail.scaled(&4.into())).primitive()
}

#[test]
fn constants_are_handled() {
    let budget = Budget::unlimited();
    for n in [0, 2] {
        let (zero, one, c) = (Polynomial::zero(n), Polynomial::one(n), Polynomial::constant(n, (-3).into()));
        for f in [&zero, &c] {
            assert_eq!((f.factors(&budget), f.square_free_factors(&budget)), (Ok(vec![]), Ok(vec![])));
            assert_eq!(
                (f.divided_by(&zero, &budget), f.divided_by(&one, &budget)),
                (Ok(None), Ok(Some(f.clone())))
            );
            assert_eq!((f.gcd(&c, &budget), f.gcd(&zero, &budget)), (Ok(one.clone()), Ok(f.primitive())));
            assert_eq!(f.resultant(&c, 0, &budget), Ok(f.primitive()));
        }
    }
}

#[test]
fn division_undoes_multiplication_and_nothing_else() {
    let (mut random, budget) = (Random::new(1), Budget::unlimited());
    for n in (1..6).cycle().take(200) {
        let (f, g) = (
            sparse(&mut random, n, 4, 5),
            irreducible(&mut random, n).scaled(&parse_rational("-2/3").unwrap()),
        );
        let product = f.times(&g, &budget).unwrap();
        assert_eq!(product.divided_by(&g, &budget), Ok(Some(f)));
        assert_eq!((&product + &Polynomial::variable(n, 0)).divided_by(&g, &budget), Ok(None));
    }
}

#[test]
fn planted_factors_and_divisors_are_found() {
    let (mut random, budget) = (Random::new(2), Budget::unlimited());
    for round in 0..150 {
        let n = 1 + round % 5;
        let mut planted = Vec::from_iter((0..1 + round % 3).map(|_| irreducible(&mut random, n)));
        planted.extend((round % 7 == 0).then(|| Polynomial::variable(n, 0)));
        planted.sort();
        planted.dedup();
        let mut with_powers =
            |least| Vec::from_iter(planted.iter().map(|f| (f.clone(), random.between(least, 2) as u32)));
        let (first, second) = (with_powers(1), with_powers(0));
        let f = expand(n, &first).scaled(&(-6).into());
        assert_eq!(f.factors(&budget).as_ref(), Ok(&first));
        let parts = f.square_free_factors(&budget).unwrap();
        assert_eq!(expand(n, &parts), f.primitive());
        assert!(first.iter().all(|(g, k)| {
            parts.iter().any(|(part, j)| j == k && part.divided_by(g, &budget).unwrap().is_some())
        }));
        let common = Vec::from_iter(first.iter().zip(&second).map(|(a, b)| (a.0.clone(), a.1.min(b.1))));
        let other = expand(n, &second)
            .times(&(&Polynomial::variable(n, n - 1) + &Polynomial::one(n)), &budget)
            .unwrap();
        assert_eq!(f.gcd(&other, &budget), Ok(expand(n, &common)));
    }
}

#[test]
fn awkward_shapes_are_factored() {
    for texts in [
        &["x*y - 1", "x*z + 2", "y^2 + x^2"][..],
        &["x - 1", "y - 1", "z - 1", "x + 1", "y^2 - 2"],
        &["y - x", "z - x", "z - y", "z + y + x", "z^2 + y^2 + x^2"],
        &["y^2 - x", "x^2 - y", "y^2 + x", "x^2 + y", "y^4 - 2*x^4", "x*y*z - 1"],
    ] {
        let mut planted = Vec::from_iter(
            texts.iter().zip([1, 3].into_iter().cycle()).map(|(text, k)| (read(text).primitive(), k)),
        );
        planted.sort();
        assert_eq!(expand(3, &planted).factors(&Budget::unlimited()), Ok(planted));
    }
}

#[test]
fn the_resultant_with_linear_factors_is_the_product_of_the_values() {
    let (mut random, budget) = (Random::new(3), Budget::unlimited());
    for n in (1..8).cycle().take(70) {
        let (f, x) = (sparse(&mut random, n, 4, 6), Polynomial::variable(n, 0));
        let (mut g, mut expected) = (Polynomial::one(n), Polynomial::one(n));
        for _ in 0..3 {
            let mut point = Vec::from_iter((0..n).map(|i| Polynomial::variable(n, i)));
            point[0] = sparse(&mut random, n, 2, 3).map_monomials(n, |m| m.with_exponent(0, 0));
            g = g.times(&(&x - &point[0]), &budget).unwrap();
            expected = expected.times(&f.substituted(&point, &budget).unwrap(), &budget).unwrap();
        }
        assert_eq!(f.resultant(&g, 0, &budget), Ok(expected.primitive()));
        assert_eq!(g.resultant(&g.times(&f, &budget).unwrap(), 0, &budget), Ok(Polynomial::zero(n)));
    }
}
