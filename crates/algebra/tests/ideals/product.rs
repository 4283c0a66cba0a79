//! Products, on both sides of the size at which a monomial no longer packs into one number.

use crate::*;

#[test]
fn a_product_is_the_sum_of_the_products_of_terms() {
    for_seeds(600, |random, budget| {
        let n = [1, 2, 5, 6, 8, 9, 13, 14, 17, 20, 24, 25, 30, 31, 41, 42, 62, 63, 100][size(random, 0, 18)];
        let (degree, stretch) = (size(random, 1, 8), [1, 1, 1, 7, 255, 30_000][size(random, 0, 5)]);
        let mut factor = || {
            let terms = size(random, 0, 12);
            let stretched = |m: &Monomial| Monomial::new(m.exponents().iter().map(|e| e * stretch));
            polynomial(random, n, degree, terms).map_monomials(n, stretched)
        };
        let (f, g) = (factor(), factor());
        // In the second pair the mixed terms cancel.
        for (f, g) in [(f.clone(), g.clone()), (&f + &g, &f - &g)] {
            let terms =
                f.terms().iter().flat_map(|(a, c)| g.terms().iter().map(move |(b, d)| (a * b, c * d)));
            assert_eq!(f.times(&g, budget)?, Polynomial::new(n, terms));
            assert_eq!(f.plus(&g, budget)?, Polynomial::new(n, [f.terms(), g.terms()].concat()));
        }
        Ok(())
    });
}
