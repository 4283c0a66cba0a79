//! Monomial ideals, against counting monomials one by one.

use crate::*;

/// The highest degree of a generator.
const DEGREE: usize = 4;

fn staircase(random: &mut Random) -> Staircase {
    let (n, count) = (size(random, 1, 4), size(random, 0, 5));
    let mut corners: Vec<_> =
        (0..count).map(|_| monomial(random, n, DEGREE - 1).times_variable(size(random, 0, n - 1))).collect();
    // Powers of the last variables make quasi-stable ideals common.
    corners
        .extend((size(random, 0, n + 1)..n).map(|i| Monomial::power(n, i, size(random, 0, DEGREE) as u32)));
    Staircase::new(n, corners)
}

#[test]
fn the_hilbert_function_counts_the_standard_monomials() {
    for_seeds(200, |random, budget| {
        let ideal = staircase(random);
        let (n, series) = (ideal.variables(), ideal.hilbert_series(budget)?);
        let top = (n * (DEGREE + 1)) as u32;
        let mut standard = all_monomials(n, top);
        standard.retain(|m| !ideal.contains(m));
        assert_eq!(ideal.standard_monomials(top, budget)?, standard);
        assert_eq!(ideal.is_finite(), standard.iter().all(|m| m.degree() < top));
        let mut counts: Vec<_> =
            (0..=top).map(|d| standard.partition_point(|m| m.degree() <= d) as i64).collect();
        assert!((0..).zip(&counts).all(|(d, &count)| series.count_up_to(d) == count.into()));
        assert_eq!(series.count_up_to(-1), Integer::ZERO);

        // The dimension is the size of a largest set of variables that holds no corner.
        let independent =
            |set: &[usize]| !ideal.corners().iter().any(|m| m.support().all(|i| set.contains(&i)));
        let sets = (0..1 << n).map(|mask| (0..n).filter(|i| mask >> i & 1 == 1).collect::<Vec<_>>());
        let dimension = sets.filter(|set| independent(set)).map(|set| set.len()).max();
        assert_eq!(series.dimension(), dimension);
        if let Some(dimension) = dimension {
            let free = ideal.independent_variables(budget)?;
            assert!(independent(&free) && free.len() == dimension);
            (0..dimension).for_each(|_| counts = counts.windows(2).map(|pair| pair[1] - pair[0]).collect());
            assert_eq!(series.degree(), counts.last().map(|&degree| degree as u64));
        }
        Ok(())
    });
}

#[test]
fn pommaret_cones_partition_the_ideal_unless_it_needs_infinitely_many() {
    for_seeds(200, |random, budget| {
        let ideal = staircase(random);
        // The regularity is at most the degree of the least common multiple of the corners.
        let bound =
            ideal.corners().iter().fold(Monomial::one(ideal.variables()), |lcm, m| lcm.lcm(m)).degree();
        let in_cone = |apex: &Monomial, m: &Monomial| {
            apex.divides(m) && m.quotient(apex).support().all(|i| i < apex.class())
        };
        let mut apexes: Vec<Monomial> = Vec::new();
        for m in all_monomials(ideal.variables(), bound + 1).into_iter().filter(|m| ideal.contains(m)) {
            match apexes.iter().filter(|apex| in_cone(apex, &m)).count() {
                0 => apexes.push(m),
                cones => assert_eq!(cones, 1),
            }
        }
        let finite = apexes.iter().all(|m| m.degree() <= bound);
        assert_eq!(ideal.obstruction().is_none(), finite, "{ideal:?}");
        assert_eq!(ideal.pommaret_basis(budget)?, finite.then_some(apexes), "{ideal:?}");
        Ok(())
    });
}
