//! Eigenvalues of symmetric `f64` matrices, by Sturm counts on a tridiagonal matrix.

use nalgebra::DMatrix;

use super::{Kernels, Product, Strided, Update, for_mirrored, largest};
use crate::monitor::{Meter, Metered};

/// The number of shifts that one pass of Sturm's recurrence tries.
const SHIFTS: usize = 8;
/// Matrices up to this size are reduced in full. It is also the most steps of Lanczos's method.
const SMALL: usize = 24;
/// Lanczos's method looks at its estimate once in this many steps.
const LANCZOS_STRIDE: usize = 6;

/// The eigenvalues of a symmetric matrix, largest first, with errors of about 1e-16 times its norm.
/// Only the lower triangle is used. If an entry is not finite, they are all NaN.
pub fn symmetric_eigenvalues(matrix: &DMatrix<f64>) -> Vec<f64> {
    let (n, scale) = (matrix.nrows(), largest(matrix.as_slice()));
    if scale == 0.0 || scale.is_infinite() {
        return vec![scale * 0.0; n];
    }
    let tridiagonal = Tridiagonal::similar_to(matrix.as_slice().iter().map(|x| x / scale).collect(), n);
    let radius = tridiagonal.radius();
    let mut eigenvalues = Vec::with_capacity(n + SHIFTS);
    for first in (0..n).step_by(SHIFTS) {
        let (mut centres, mut reach) = ([0.0; SHIFTS], radius);
        while reach > f64::EPSILON / 16.0 {
            reach /= 2.0;
            for (lane, below) in tridiagonal.count_below(centres).into_iter().enumerate() {
                centres[lane] += if below + first + lane >= n { -reach } else { reach };
            }
        }
        eigenvalues.extend(centres.map(|centre| centre * scale));
    }
    eigenvalues.truncate(n);
    eigenvalues
}

/// The lesser of the negative `ceiling` and the least eigenvalue of the matrix with this lower triangle,
/// to two or three digits. For a large matrix it is an estimate, which on rare occasions is too high.
pub fn least_eigenvalue_up_to(ceiling: f64, mut matrix: DMatrix<f64>, meter: &mut Meter) -> Metered<f64> {
    let n = matrix.nrows();
    if n <= SMALL {
        return Ok(Tridiagonal::similar_to(matrix.data.into(), n).least_eigenvalue(ceiling));
    }
    for_mirrored(&mut matrix, |lower, upper| *upper = *lower);
    // Lanczos's method, from a start that has no symmetry in common with the matrix.
    let mut next: Vec<f64> =
        (1..=n).map(|i| (i as f64 * i as f64 * std::f64::consts::SQRT_2).fract() - 0.5).collect();
    let (mut basis, mut projection, mut estimate) = (Vec::new(), Tridiagonal { rows: Vec::new() }, f64::NAN);
    for step in 0..SMALL {
        let coupling = f64::inner(&next, &next);
        if step > 0 && coupling < 1e-16 * projection.radius() * projection.radius() + 1e-100 {
            break;
        }
        let scale = 1.0 / coupling.sqrt();
        basis.extend(next.iter().map(|x| x * scale));
        let (a, b) = (Strided::columns(matrix.as_slice(), n), Strided::columns(&basis[step * n..], n));
        Product { rows: n, columns: 1, depth: n, a, b, update: Update::Set, target: &mut next, stride: n }
            .run(meter)?;
        projection.rows.push((f64::inner(&next, &basis[step * n..]), if step > 0 { coupling } else { 0.0 }));
        for known in basis.chunks_exact(n).rev().take(2) {
            let along = f64::inner(&next, known);
            f64::add_multiple(&mut next, &-along, known);
        }
        if (step + 1) % LANCZOS_STRIDE == 0 {
            let earlier = std::mem::replace(&mut estimate, projection.least_eigenvalue(ceiling));
            if earlier - estimate < -2e-3 * estimate {
                break;
            }
        }
    }
    Ok(projection.least_eigenvalue(ceiling))
}

/// A symmetric tridiagonal matrix.
struct Tridiagonal {
    /// For each row, its diagonal entry and the square of the entry to the left of it.
    rows: Vec<(f64, f64)>,
}

impl Tridiagonal {
    /// A matrix with the eigenvalues of the n × n matrix whose lower triangle is in `entries`,
    /// by Householder reflections.
    fn similar_to(mut entries: Vec<f64>, n: usize) -> Self {
        let (mut rows, mut coupling, mut image) = (Vec::with_capacity(n), 0.0, Vec::with_capacity(n));
        for j in 0..n {
            let (column, rest) = entries[j * n..].split_at_mut(n);
            rows.push((column[j], coupling));
            let normal = &mut column[j + 1..];
            coupling = f64::inner(normal, normal);
            if normal.len() < 2 || coupling < 1e-200 {
                continue;
            }
            // The reflection I - normal·normalᵀ/half clears this column below its subdiagonal.
            let length = coupling.sqrt().copysign(normal[0]);
            normal[0] += length;
            let half = length * normal[0];
            image.clear();
            image.resize(normal.len(), 0.0);
            for (k, column) in rest.chunks_exact(n).enumerate() {
                let column = &column[j + 1 + k..];
                image[k] += f64::inner(column, &normal[k..]);
                f64::add_multiple(&mut image[k + 1..], &normal[k], &column[1..]);
            }
            image.iter_mut().for_each(|x| *x /= half);
            let along = f64::inner(&image, normal) / (2.0 * half);
            f64::add_multiple(&mut image, &-along, normal);
            for (k, column) in rest.chunks_exact_mut(n).enumerate() {
                for ((entry, v), w) in column[j + 1 + k..].iter_mut().zip(&normal[k..]).zip(&image[k..]) {
                    *entry -= v * image[k] + w * normal[k];
                }
            }
        }
        Tridiagonal { rows }
    }

    /// The lesser of the least eigenvalue and the negative `ceiling`, from below and to three digits.
    fn least_eigenvalue(&self, ceiling: f64) -> f64 {
        let (mut low, mut high) = (-self.radius(), ceiling);
        while high - low > -1e-3 * high && low.is_finite() {
            let spacing = (high - low) / SHIFTS as f64;
            let shifts = std::array::from_fn(|lane| high - spacing * lane as f64);
            match self.count_below(shifts).iter().position(|&count| count == 0) {
                Some(0) => return high,
                Some(lane) => (low, high) = (shifts[lane], shifts[lane - 1]),
                None => high = shifts[SHIFTS - 1],
            }
        }
        low.min(ceiling)
    }

    /// A bound on the absolute values of the eigenvalues.
    fn radius(&self) -> f64 {
        largest(self.rows.iter().map(|row| &row.0)) + 2.0 * largest(self.rows.iter().map(|row| &row.1)).sqrt()
    }

    /// The number of eigenvalues below each shift.
    fn count_below(&self, shifts: [f64; SHIFTS]) -> [usize; SHIFTS] {
        let (mut pivots, mut counts) = ([1.0; SHIFTS], [0.0; SHIFTS]);
        for &(diagonal, coupling) in &self.rows {
            for lane in 0..SHIFTS {
                let pivot = diagonal - shifts[lane] - coupling / pivots[lane];
                pivots[lane] = if pivot == 0.0 { 1e-100 } else { pivot };
                counts[lane] += if pivot < 0.0 { 1.0 } else { 0.0 };
            }
        }
        counts.map(|count: f64| count as usize)
    }
}
