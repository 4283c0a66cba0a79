//! Arithmetic on long coefficients can be interrupted, and is refused before it takes too much memory.

use crate::*;
use std::cell::Cell;

/// The sum of x^k / (2^bits + k), whose denominators are nearly coprime.
fn fractions(terms: u32, bits: usize) -> Polynomial {
    let term = |k| (Monomial::new([k]), Rational::from_parts(Integer::ONE, (Natural::ONE << bits) + k));
    Polynomial::new(1, (0..terms).map(term))
}

#[test]
fn each_operation_polls_as_it_goes() {
    let f = fractions(50, 10_000);
    let long = f.leading_coefficient();
    let g = Univariate::new((0..50u32).map(|k| (Integer::ONE << 10_000) + k).collect());
    let (names, next) = (["x".to_string()], Rational::from_parts(3.into(), 2u8.into()) + &long);
    type Operation<'a> = &'a dyn Fn(&Budget) -> Option<Stop>;
    let operations: [(&str, Operation); 9] = [
        ("primitive part", &|budget| f.primitive_part(budget).err()),
        ("sum", &|budget| f.plus(&f, budget).err()),
        ("multiple", &|budget| f.times_number(&long, budget).err()),
        ("product", &|budget| f.times(&f, budget).err()),
        ("value", &|budget| f.specialised(&[(0, Rational::from(2))], budget).err()),
        ("text", &|budget| f.write(&names, budget).err()),
        ("univariate form", &|budget| Univariate::in_variable(&f, 0, budget).err()),
        ("univariate value", &|budget| g.value(&next, budget).err()),
        ("univariate product", &|budget| g.product(&g, budget).err()),
    ];
    for (name, operation) in operations {
        let polls = Cell::new(0);
        let fourth_poll_stops = || (polls.replace(polls.get() + 1) >= 3).then_some(Stop::Cancelled);
        assert_eq!(operation(&Budget::new(&fourth_poll_stops)), Some(Stop::Cancelled), "{name}");
    }
}

#[test]
fn many_copies_of_a_long_number_are_refused() {
    let (many, long) = (fractions(10_000, 0), Rational::from(Integer::ONE << 500_000));
    let with_denominator = &many + &Polynomial::constant(1, Rational::ONE / &long);
    let budget = Budget::unlimited();
    for outcome in [many.times_number(&long, &budget), with_denominator.primitive_part(&budget)] {
        assert!(matches!(outcome, Err(Stop::Limit(limit)) if limit.contains("bits in all")));
    }
}
