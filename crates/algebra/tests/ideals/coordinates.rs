//! Linear changes of coordinates.

use crate::*;

/// Independent linear forms, made by row operations.
fn forms(random: &mut Random, n: usize) -> Vec<Polynomial> {
    let mut forms: Vec<_> = (0..n).map(|i| Polynomial::variable(n, i)).collect();
    for _ in 0..size(random, 0, 2 * n) {
        let (i, j) = (size(random, 0, n - 1), size(random, 0, n - 1));
        let factor = if i == j { Rational::from(-3) } else { fraction(random) };
        forms[i] = &forms[i] + &forms[j].scaled(&factor);
        forms.swap(i, j);
    }
    forms
}

#[test]
fn rewriting_keeps_values_and_ideals() {
    for_seeds(150, |random, budget| {
        let n = size(random, 1, 4);
        let coordinates = Coordinates::new(forms(random, n), budget)?.unwrap();
        let (old, point) = (polynomials(random, n, 2, 2), Vec::from_iter((0..n).map(|_| fraction(random))));
        let new = coordinates.rewrite(&old, budget)?;
        let image: Vec<_> = coordinates.forms().iter().map(|form| value_at(form, &point)).collect();
        for (old, new) in old.iter().zip(&new) {
            assert_eq!(value_at(new, &image), value_at(old, &point));
            assert_eq!(new.substituted(coordinates.forms(), budget)?, *old);
        }
        assert_eq!(
            coordinates.rewrite_ideal(&Ideal::new(n, &old, budget)?, budget)?,
            Ideal::new(n, &new, budget)?
        );
        Ok(())
    });
}

#[test]
fn only_a_basis_of_the_linear_forms_is_accepted() {
    for_seeds(50, |random, budget| {
        let n = size(random, 2, 4);
        let (basis, k) = (forms(random, n), size(random, 0, n - 1));
        let dependent = basis[(k + 1) % n].scaled(&fraction(random));
        for wrong in [dependent, &basis[k] + &Polynomial::one(n), basis[k].power(2, budget)?] {
            let mut forms = basis.clone();
            forms[k] = wrong;
            assert_eq!(Coordinates::new(forms, budget)?, None);
        }
        assert_eq!(Coordinates::new(basis[1..].to_vec(), budget)?, None);
        Ok(())
    });
}
