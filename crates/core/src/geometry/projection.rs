//! Projections of a variety, by linear algebra in its quotient ring.

use real_radical_algebra::echelon::relations;
use real_radical_algebra::{Budget, Fibration, Ideal, Monomial, Polynomial, Staircase, Stop};

/// A non-zero polynomial of least degree that `values` satisfy modulo `ideal`, in one variable for each.
/// There must be one.
pub fn least_relation(ideal: &Ideal, values: &[Polynomial], budget: &Budget) -> Result<Polynomial, Stop> {
    let mut images = vec![ideal.reduce(&Polynomial::one(ideal.variables()), budget)?];
    let mut degree = 0;
    loop {
        let monomials = Staircase::new(values.len(), []).standard_monomials(degree, budget)?;
        for monomial in &monomials[images.len()..] {
            let i = monomial.class() - 1;
            let lower = monomial.with_exponent(i, monomial.exponents()[i] - 1);
            let product = images[monomials.partition_point(|m| *m < lower)].times(&values[i], budget)?;
            images.push(ideal.reduce(&product, budget)?);
        }
        if let Some(relation) = relations(&images, budget)?.into_iter().next() {
            return Ok(Polynomial::new(
                values.len(),
                relation.into_iter().map(|(k, c)| (monomials[k].clone(), c)),
            ));
        }
        degree += 1;
    }
}

/// The polynomial of least degree in the free variables and `form` that lies in the ideal, with the form as
/// one more variable after all the others.
pub fn minimal_polynomial(
    fibration: &Fibration,
    form: &Polynomial,
    budget: &Budget,
) -> Result<Polynomial, Stop> {
    let n = fibration.ideal().variables();
    let mut kept = occurring(fibration.ideal(), fibration.free());
    let values: Vec<_> = kept.iter().map(|&i| Polynomial::variable(n, i)).chain([form.clone()]).collect();
    kept.push(n);
    Ok(spread(&least_relation(fibration.ideal(), &values, budget)?, &kept, n + 1))
}

/// A non-zero member of `ideal` in the variables `free` alone, which must outnumber its dimension.
pub fn eliminant(ideal: &Ideal, free: &[usize], budget: &Budget) -> Result<Polynomial, Stop> {
    let (n, kept) = (ideal.variables(), occurring(ideal, free));
    let values: Vec<_> = kept.iter().map(|&i| Polynomial::variable(n, i)).collect();
    Ok(spread(&least_relation(ideal, &values, budget)?, &kept, n))
}

fn occurring(ideal: &Ideal, variables: &[usize]) -> Vec<usize> {
    ideal.support().into_iter().filter(|i| variables.contains(i)).collect()
}

/// The polynomial with its variable `k` renamed to variable `places[k]` of `n`.
fn spread(polynomial: &Polynomial, places: &[usize], n: usize) -> Polynomial {
    let renamed = |m: &Monomial| {
        places.iter().zip(m.exponents()).fold(Monomial::one(n), |all, (&i, &e)| all.with_exponent(i, e))
    };
    polynomial.map_monomials(n, renamed)
}
