//! Truncated ideals, against the span of all the multiples written out.

use crate::*;
use real_radical_algebra::echelon::reduced_basis;

fn multiples(polynomial: &Polynomial, degree: u32) -> Vec<Polynomial> {
    let monomials = all_monomials(polynomial.variables(), degree);
    monomials.iter().map(|m| polynomial.times_term(m, &Rational::ONE)).collect()
}

/// The multiples of `polynomials` of at most this degree.
fn multiples_up_to(polynomials: &[Polynomial], degree: u32) -> Vec<Polynomial> {
    polynomials
        .iter()
        .filter(|p| p.degree() <= degree)
        .flat_map(|p| multiples(p, degree - p.degree()))
        .collect()
}

fn assert_spanned(
    space: &mut Truncation,
    degree: u32,
    span: &[Polynomial],
    budget: &Budget,
) -> Result<(), Stop> {
    let basis = reduced_basis(span, budget)?;
    let mut standard = Vec::new();
    for m in all_monomials(space.variables(), degree) {
        let row = basis.iter().find(|row| row.lead() == Some(&m));
        let whole = Polynomial::from(m.clone());
        assert_eq!(space.reduce(&whole, budget)?, row.map_or(whole.clone(), |row| &whole - row));
        standard.extend(row.is_none().then_some(m));
    }
    assert_eq!(space.standard_monomials(degree, budget)?, standard);
    for level in 0..=degree {
        let generators: Vec<_> = space.generators(level).cloned().collect();
        for multiple in generators.iter().flat_map(|p| multiples(p, degree - level)) {
            assert!(space.reduce(&multiple, budget)?.is_zero());
        }
    }
    Ok(())
}

#[test]
fn a_truncation_is_the_span_of_its_multiples() {
    for_seeds(150, |random, budget| {
        let (n, degree, count) = (size(random, 1, 3), size(random, 2, 5) as u32, size(random, 0, 3));
        let given = polynomials(random, n, 3, count);
        let (mut space, mut span) =
            (Truncation::of_multiples(n, &given, degree, budget)?, multiples_up_to(&given, degree));
        assert_spanned(&mut space, degree, &span, budget)?;

        let added = polynomial(random, n, 2, 3);
        let (bound, before) =
            (random.below(u64::from(degree - added.degree()) + 1) as u32, reduced_basis(&span, budget)?);
        span.extend(multiples(&added, bound));
        // The basis can change though the span does not, when a polynomial is known at a lower level.
        assert!(space.add(&[(added.clone(), bound)], budget)? || reduced_basis(&span, budget)? == before);
        assert!(!space.add(&[(added, bound)], budget)?);
        assert_spanned(&mut space, degree, &span, budget)
    });
}

#[test]
fn the_truncation_of_an_ideal_is_spanned_by_the_multiples_of_its_basis() {
    for_seeds(60, |random, budget| {
        let (n, degree) = (size(random, 2, 3), size(random, 0, 5) as u32);
        let ideal = Ideal::new(n, &polynomials(random, n, 3, 2), budget)?;
        let span = multiples_up_to(ideal.basis(), degree);
        assert_spanned(&mut Truncation::of_ideal(&ideal, degree, budget)?, degree, &span, budget)
    });
}

#[test]
fn normal_forms_of_too_many_terms_are_refused() -> Result<(), Stop> {
    let (n, budget) = (200, Budget::unlimited());
    let plane = Polynomial::new(n, (0..n).map(|i| (Monomial::power(n, i, 1), Rational::ONE)));
    let mut space = Truncation::of_multiples(n, &[plane], 3, &budget)?;
    let outcome = space.reduce(&Monomial::power(n, n - 1, 3).into(), &budget);
    assert!(matches!(outcome, Err(Stop::Limit(limit)) if limit.contains("limit of 256 MiB")));
    Ok(())
}
