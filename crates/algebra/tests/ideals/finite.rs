//! Planted points come back from their ideal.

use crate::*;
use std::collections::BTreeSet;

/// Points that often share coordinates, so that many forms fail to separate them.
fn planted(random: &mut Random, n: usize) -> BTreeSet<Vec<Rational>> {
    let values = [fraction(random), fraction(random), Rational::ZERO];
    (0..size(random, 1, 5)).map(|_| (0..n).map(|_| values[size(random, 0, 2)].clone()).collect()).collect()
}

fn ideal_of(n: usize, points: &BTreeSet<Vec<Rational>>, budget: &Budget) -> Result<Ideal, Stop> {
    points
        .iter()
        .try_fold(Ideal::unit(n), |all, point| product_of(&all, &ideal_of_point(point, budget)?, budget))
}

fn coordinates(
    set: &Parametrisation,
    roots: &[RealRoot],
    budget: &Budget,
) -> Result<Vec<Vec<Rational>>, Stop> {
    let n = set.ideal().variables();
    let exact = |mut point: RealPoint| {
        (0..n)
            .map(|i| Ok(point.rational_coordinate(i, 16, budget)?.unwrap()))
            .collect::<Result<Vec<_>, Stop>>()
    };
    let mut points: Vec<_> = set.points(roots, budget)?.into_iter().map(exact).collect::<Result<_, _>>()?;
    points.sort();
    Ok(points)
}

#[test]
fn real_points_come_back_once_from_multiple_and_complex_ones() {
    for_seeds(100, |random, budget| {
        let n = size(random, 1, 3);
        let points = planted(random, n);
        let mut complex: Vec<_> = (0..n).map(|i| fixing(n, i, &fraction(random))).collect();
        complex[0] = &complex[0].power(2, budget)? + &Polynomial::one(n);
        let radical = product_of(&ideal_of(n, &points, budget)?, &Ideal::new(n, &complex, budget)?, budget)?;
        let doubled = product_of(&radical, &ideal_of_point(points.first().unwrap(), budget)?, budget)?;
        let set = Parametrisation::of_radical(&doubled, budget)?;
        assert_eq!((set.ideal(), set.polynomial().degree()), (&radical, points.len() + 2));
        assert!(Parametrisation::new(&doubled, set.form(), budget)?.is_none());

        let inequalities = polynomials(random, n, 2, 1);
        for strict in [false, true] {
            let holds = |value: Rational| value > Rational::ZERO || (value.is_zero() && !strict);
            let expected = points.iter().filter(|point| holds(value_at(&inequalities[0], point))).cloned();
            let roots = set.roots_where(&inequalities, strict, budget)?;
            assert_eq!(coordinates(&set, &roots, budget)?, Vec::from_iter(expected));
        }
        Ok(())
    });
}

#[test]
fn a_grid_is_parametrised_though_every_short_form_fails_on_it() -> Result<(), Stop> {
    let budget = Budget::unlimited();
    let side = |i| {
        let planes: Vec<_> = (0..4).map(|k| fixing(3, i, &Rational::from(k))).collect();
        Polynomial::product(3, &planes, &budget)
    };
    let grid = Ideal::new(3, &[side(0)?, side(1)?, side(2)?], &budget)?;
    let set = Parametrisation::of_radical(&grid, &budget)?;
    let expected = (0..64).map(|k| [k / 16, k / 4 % 4, k % 4].map(Rational::from).to_vec());
    assert_eq!(coordinates(&set, &set.roots_where(&[], false, &budget)?, &budget)?, Vec::from_iter(expected));
    Ok(())
}

#[test]
fn a_form_parametrises_exactly_when_it_separates() {
    for_seeds(100, |random, budget| {
        let n = size(random, 1, 3);
        let (points, form) = (planted(random, n), polynomial(random, n, 1, 4).homogeneous_part(1));
        let values: BTreeSet<_> = points.iter().map(|point| value_at(&form, point)).collect();
        let ideal = ideal_of(n, &points, budget)?;
        let minimal = Powers::new(&ideal, &form, budget)?.minimal_polynomial().clone();
        assert!(minimal.degree() == values.len() && values.iter().all(|u| minimal.value_at(u).is_zero()));
        let set = Parametrisation::new(&ideal, &form, budget)?;
        assert_eq!(set.is_some(), values.len() == points.len());
        if let (Some(set), Some(point)) = (set, points.first()) {
            let factor = Univariate::from_rationals(&[-value_at(&form, point), Rational::ONE]);
            assert_eq!(set.part(&factor, budget)?, ideal_of_point(point, budget)?);
        }
        Ok(())
    });
}

#[test]
fn irrational_coordinates_are_enclosed_and_rational_ones_recognised() {
    for_seeds(40, |random, budget| {
        // The points (±√d, ±√d * a, b).
        let (d, a, b) = (Rational::from(4 * random.below(9) + 2), fraction(random), fraction(random));
        let (x, y) = (Polynomial::variable(3, 0), Polynomial::variable(3, 1));
        let square = &x.power(2, budget)? - &Polynomial::constant(3, d.clone());
        let ideal = Ideal::new(3, &[square, &y - &x.scaled(&a), fixing(3, 2, &b)], budget)?;
        let set = Parametrisation::of_radical(&ideal, budget)?;
        let points = set.points(&set.roots_where(&[x], true, budget)?, budget)?;
        let [mut point] = <[RealPoint; 1]>::try_from(points).unwrap();
        let enclosure = point.enclosure(200, budget)?;
        let (low, high) = (enclosure[0].low(), enclosure[0].high());
        assert!(Rational::ZERO < low && &low * &low < d && d < &high * &high);
        assert!((&high - &low) * Rational::from(Natural::ONE << 195) < Rational::ONE);
        assert_eq!(enclosure[1].sign(), Some(a.cmp(&Rational::ZERO)));
        assert!(!point.has_coordinate(0, &low, budget)?);
        assert_eq!(point.rational_coordinate(0, 64, budget)?, None);
        assert_eq!(point.rational_coordinate(2, 64, budget)?, Some(b));
        Ok(())
    });
}
