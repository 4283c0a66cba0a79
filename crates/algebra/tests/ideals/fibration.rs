//! Fibrations, against adding the equations of a fibre to the ideal.

use crate::*;

#[test]
fn a_fibre_is_the_ideal_with_the_free_variables_fixed() {
    let compared = std::sync::atomic::AtomicUsize::new(0);
    for_seeds(400, |random, budget| {
        let n = size(random, 2, 4);
        let free: Vec<_> = (0..n).filter(|_| random.below(3) == 0).collect();
        let generators: Vec<_> = (free.len()..n).map(|_| polynomial(random, n, 2, 5)).collect();
        let ideal = Ideal::new(n, &generators, budget)?;
        let Some(fibration) = Fibration::new(&ideal, &free, budget)? else { return Ok(()) };
        assert!(
            fibration.leading_coefficients().iter().flat_map(Polynomial::support).all(|i| free.contains(&i))
        );
        for _ in 0..3 {
            let at: Vec<_> = free.iter().map(|_| fraction(random)).collect();
            let fibre = fibration.fibre(&at, budget)?;
            assert_eq!(fibre.is_none(), fibration.leading_values(&at, budget)?.contains(&Rational::ZERO));
            if let Some(fibre) = fibre {
                let fixed: Vec<_> = free.iter().zip(&at).map(|(&i, a)| fixing(n, i, a)).collect();
                assert_eq!(fibre, ideal.with(&fixed, budget)?);
                assert_eq!(fibre.staircase().standard_monomials(u32::MAX, budget)?.len(), fibration.degree());
                compared.fetch_add(1, std::sync::atomic::Ordering::Relaxed);
            }
        }
        Ok(())
    });
    assert!(compared.into_inner() > 400);
}

#[test]
fn the_generic_part_leaves_out_what_lies_over_one_value() {
    for_seeds(100, |random, budget| {
        let n = size(random, 2, 3);
        let t = size(random, 0, n - 1);
        let in_t = |f: Polynomial| f.map_monomials(n, |m| Monomial::power(n, t, m.degree()));
        let mut graph = || {
            let equation = |i| &Polynomial::variable(n, i) - &in_t(polynomial(random, 1, 2, 3));
            Ideal::new(n, &(0..n).filter(|&i| i != t).map(equation).collect::<Vec<_>>(), budget)
        };
        let (first, second) = (graph()?, graph()?);
        let curves = first.intersection(&second, budget)?;
        let count = size(random, 0, 2);
        let over = fixing(n, t, &fraction(random)).power(size(random, 1, 2) as u32, budget)?;
        let vertical = Ideal::new(n, &polynomials(random, n, 1, count), budget)?.with(&[over], budget)?;
        let fibration = Fibration::new(&product_of(&curves, &vertical, budget)?, &[t], budget)?.unwrap();
        assert_eq!(fibration.degree(), if first == second { 1 } else { 2 });
        assert_eq!(fibration.generic_part(budget)?, curves);
        // Over t there is nothing of the vertical part, and over no variable a curve is not finite.
        assert!(Fibration::new(&vertical, &[t], budget)?.is_none());
        assert!(Fibration::new(&curves, &[], budget)?.is_none());
        Ok(())
    });
}
