//! Operations on one block of a block-diagonal matrix. A diagonal block is stored as a single column.
//!
//! Those that are called from many places are kept out of line, for the size of the wasm.

use nalgebra::DMatrix;

use super::{Strided, multiply_panels};
use crate::Scalar;
use crate::monitor::{Meter, Metered};

/// A block is sparse if at most one entry in so many is not zero.
const SPARSITY: usize = 8;

/// The blocks of a block-diagonal matrix.
pub type Blocks<T> = Vec<DMatrix<T>>;

pub fn is_diagonal<T>(block: &DMatrix<T>) -> bool {
    block.ncols() == 1
}

#[inline(never)]
pub fn zeros<T: Scalar>((rows, columns): (usize, usize)) -> DMatrix<T> {
    DMatrix::from_vec(rows, columns, vec![T::zero(); rows * columns])
}

/// The matrix of f(a_ij, b_ij).
pub fn entrywise<T: Scalar>(a: &DMatrix<T>, b: &DMatrix<T>, f: impl Fn(&T, &T) -> T) -> DMatrix<T> {
    let entries = a.as_slice().iter().zip(b.as_slice()).map(|(a, b)| f(a, b));
    DMatrix::from_vec(a.nrows(), a.ncols(), entries.collect())
}

/// Adds factor·b to a.
#[inline(never)]
pub fn add_blocks<T: Scalar>(
    a: &mut Blocks<T>,
    factor: f64,
    b: &Blocks<T>,
    meter: &mut Meter,
) -> Metered<()> {
    let (factor, portion) = (T::from_f64(factor, meter.bits), meter.portion());
    for (a, b) in a.iter_mut().zip(b) {
        for (a, b) in a.as_mut_slice().chunks_mut(portion).zip(b.as_slice().chunks(portion)) {
            meter.work(a.len())?;
            T::add_multiple(a, &factor, b);
        }
    }
    Ok(())
}

/// The largest absolute value, or infinity if there is a NaN.
#[inline(never)]
pub fn largest<'a, T: Scalar>(numbers: impl IntoIterator<Item = &'a T>) -> f64 {
    // The bits of absolute values are in the same order as the values, with NaN last.
    let bits = numbers.into_iter().fold(0, |most, x| x.to_f64().abs().to_bits().max(most));
    f64::from_bits(bits.min(f64::INFINITY.to_bits()))
}

/// The largest absolute value of an entry.
#[inline(never)]
pub fn largest_entry<T: Scalar>(blocks: &Blocks<T>) -> f64 {
    largest(blocks.iter().flat_map(|block| block.as_slice()))
}

/// ⟨a, b⟩, the sum of the products of corresponding entries.
#[inline(never)]
pub fn inner<T: Scalar>(a: &Blocks<T>, b: &Blocks<T>, meter: &mut Meter) -> Metered<T> {
    let (mut sum, portion) = (T::zero(), meter.portion());
    for (a, b) in a.iter().zip(b) {
        for (a, b) in a.as_slice().chunks(portion).zip(b.as_slice().chunks(portion)) {
            meter.work(a.len())?;
            sum = sum.plus(&T::inner(a, b));
        }
    }
    Ok(sum)
}

/// Calls `f` on each entry below the diagonal of a square block, and its mirror image.
pub fn for_mirrored<T: Scalar>(block: &mut DMatrix<T>, f: impl Fn(&mut T, &mut T)) {
    let n = block.ncols();
    for j in 1..n {
        let (before, column) = block.as_mut_slice().split_at_mut(j * n);
        for (earlier, upper) in before.chunks_exact_mut(n).zip(column) {
            f(&mut earlier[j], upper);
        }
    }
}

/// Whether a product by this block is quicker entry by entry. Never for a `BigFloat`, which may be too small
/// for `f64` without being zero.
fn is_sparse<T: Scalar>(block: &DMatrix<T>) -> bool {
    let mut entries = block.as_slice().iter().filter(|x| x.to_f64() != 0.0);
    T::PANEL > 1 && block.nrows() > 2 * T::PANEL && entries.nth(block.len() / SPARSITY).is_none()
}

/// a·b.
#[inline(never)]
pub fn product<T: Scalar>(a: &DMatrix<T>, b: &DMatrix<T>, meter: &mut Meter) -> Metered<DMatrix<T>> {
    if is_diagonal(a) {
        meter.work(a.len())?;
        return Ok(entrywise(a, b, T::times));
    }
    let (n, mut result) = (a.nrows(), zeros(a.shape()));
    if is_sparse(b) {
        for (target, column) in result.as_mut_slice().chunks_mut(n).zip(b.as_slice().chunks(n)) {
            for (k, factor) in column.iter().enumerate().filter(|(_, x)| x.to_f64() != 0.0) {
                meter.work(n)?;
                T::add_multiple(target, factor, &a.as_slice()[k * n..][..n]);
            }
        }
        return Ok(result);
    }
    let (a, b) = (Strided::columns(a.as_slice(), n), Strided::columns(b.as_slice(), n));
    multiply_panels(&mut result, a, b, &|_| (0..n, 0..n), meter)?;
    Ok(result)
}

/// U·Uᵀ, for an upper triangular U.
pub fn gram<T: Scalar>(u: &DMatrix<T>, meter: &mut Meter) -> Metered<DMatrix<T>> {
    if is_diagonal(u) {
        return product(u, u, meter);
    }
    let (n, mut result) = (u.nrows(), zeros(u.shape()));
    let (a, b) = (Strided::columns(u.as_slice(), n), Strided::rows(u.as_slice(), n));
    multiply_panels(&mut result, a, b, &|columns| (0..columns.end, columns.start..n), meter)?;
    for_mirrored(&mut result, |lower, upper| lower.clone_from(upper));
    Ok(result)
}

/// The lower triangle of Uᵀ·D·U, for a symmetric D and an upper triangular U.
pub fn congruence<T: Scalar>(d: &DMatrix<T>, u: &DMatrix<T>, meter: &mut Meter) -> Metered<DMatrix<T>> {
    if is_diagonal(u) {
        return product(&product(d, u, meter)?, u, meter);
    }
    let (n, mut half, mut result) = (u.nrows(), zeros(u.shape()), zeros(u.shape()));
    let view = |m| Strided::columns(DMatrix::as_slice(m), n);
    multiply_panels(&mut half, view(d), view(u), &|columns| (0..columns.end, 0..columns.end), meter)?;
    for_mirrored(&mut half, std::mem::swap);
    multiply_panels(&mut result, view(&half), view(u), &|columns| (columns.start..n, 0..columns.end), meter)?;
    Ok(result)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sparse_factor_gives_the_plain_product() {
        let a = DMatrix::from_fn(41, 41, |i, j| ((i * i + 3 * j) % 17) as f64 - 8.0);
        let b = DMatrix::from_fn(41, 41, |i, j| if (i + 2 * j) % 11 == 0 { i as f64 - 20.0 } else { 0.0 });
        assert!(is_sparse(&b) && !is_sparse(&a));
        assert_eq!(product(&a, &b, &mut Meter { monitor: &mut (), bits: 53 }).ok(), Some(&a * &b));
    }
}
