//! Exact row echelon forms.

use crate::*;
use real_radical_algebra::echelon::*;
use real_radical_algebra::modular::PrimeField;

type Matrix = Vec<Vec<Rational>>;

fn sparse(matrix: &[Vec<Rational>]) -> Vec<SparseRow> {
    matrix.iter().map(|row| row.iter().cloned().enumerate().filter(|(_, c)| !c.is_zero()).collect()).collect()
}

/// A matrix in reduced row echelon form.
fn planted(random: &mut Random, columns: usize, entry: impl Fn(&mut Random) -> Rational) -> Matrix {
    let pivots: Vec<_> = (0..columns).filter(|_| random.below(2) == 0).collect();
    let mut at = |pivot: usize, j: usize| {
        if j > pivot && !pivots.contains(&j) { entry(random) } else { u8::from(j == pivot).into() }
    };
    pivots.iter().map(|&pivot| (0..columns).map(|j| at(pivot, j)).collect()).collect()
}

/// Other rows with the same span, some of them redundant.
fn disguised(
    random: &mut Random,
    rows: &Matrix,
    columns: usize,
    entry: impl Fn(&mut Random) -> Rational,
) -> Matrix {
    let mut rows = rows.clone();
    rows.resize(rows.len() + size(random, 0, 2), vec![Rational::ZERO; columns]);
    for _ in 0..4 * rows.len() {
        let (i, j) = (size(random, 0, rows.len() - 1), size(random, 0, rows.len() - 1));
        let factor = entry(random);
        if i != j || factor != Rational::NEG_ONE {
            rows[i] = rows[i].iter().zip(&rows[j]).map(|(a, b)| a + b * &factor).collect();
        }
        rows.swap(0, j);
    }
    rows
}

fn planted_form_comes_back(entry: fn(&mut Random) -> Rational) {
    for_seeds(300, |random, budget| {
        let columns = size(random, 0, 8);
        let expected = planted(random, columns, entry);
        let matrix = disguised(random, &expected, columns, entry);
        let rows = sparse(&matrix);
        assert_eq!(row_echelon(&rows, budget)?, sparse(&expected));
        let vectors = kernel(&rows, columns, budget)?;
        assert_eq!(vectors.len() + expected.len(), columns);
        assert_eq!(row_echelon(&vectors, budget)?.len(), vectors.len());
        for (row, vector) in matrix.iter().flat_map(|row| vectors.iter().map(move |vector| (row, vector))) {
            assert!(vector.iter().fold(Rational::ZERO, |sum, (j, c)| sum + &row[*j] * c).is_zero());
        }
        let chosen: Vec<_> = independent_rows(&rows, budget)?.into_iter().map(|i| rows[i].clone()).collect();
        assert_eq!(row_echelon(&chosen, budget)?.len(), chosen.len());
        Ok(())
    });
}

#[test]
fn a_planted_echelon_form_comes_back() {
    planted_form_comes_back(fraction);
}

#[test]
fn it_comes_back_when_the_first_primes_are_unlucky() {
    planted_form_comes_back(|random| {
        let primes = PrimeField::large().take(4).filter(|_| random.below(2) == 0);
        let product = primes.fold(Rational::ONE, |product, field| product * Rational::from(field.prime()));
        match random.below(4) {
            0 => Rational::ONE / product,
            1 => product - Rational::ONE,
            _ => product * fraction(random),
        }
    });
}

#[test]
fn relations_and_a_reduced_basis_account_for_all_polynomials() {
    for_seeds(100, |random, budget| {
        let count = size(random, 1, 8);
        let all = polynomials(random, 2, 2, count);
        let (relations, basis) = (relations(&all, budget)?, reduced_basis(&all, budget)?);
        assert_eq!(relations.len() + basis.len(), all.len());
        assert!(relations.iter().all(|relation| combination(2, relation, &all).is_zero()));
        for f in &all {
            let weights = basis.iter().map(|b| f.coefficient(b.lead().unwrap())).enumerate().collect();
            assert_eq!(combination(2, &weights, &basis), *f);
        }
        Ok(())
    });
}
