//! The Schur complement M_ij = ⟨A_i, X·A_j·S⁻¹⟩.
//!
//! An A_j with k non-zero columns gives X·A_j·S⁻¹ = P·Qᵀ, where P and Q have k columns. That product is
//! needed only at the places where the A_i have entries. A table holds those values for several j side
//! by side, so that each entry of an A_i is read once for all of them.

use nalgebra::DMatrix;

use crate::Scalar;
use crate::data::{BlockData, Data, Part, fold};
use crate::linear::{Blocks, Product, Strided, Update, is_diagonal, multiply_panels, zeros};
use crate::monitor::{Meter, Metered};

/// The lower triangle of M, in the memory of `schur`.
pub fn schur_complement<T: Scalar>(
    data: &Data<T>,
    dual: &Blocks<T>,
    slack_inverse: &Blocks<T>,
    mut schur: Vec<T>,
    meter: &mut Meter,
) -> Metered<DMatrix<T>> {
    let m = data.objective.len();
    schur.clear();
    schur.reserve_exact(m * m);
    for columns in 1..=m {
        meter.work(m)?;
        schur.resize(columns * m, T::zero());
    }
    let mut sums = vec![T::zero(); T::PANEL];
    for ((block, dual), slack_inverse) in data.blocks.iter().zip(dual).zip(slack_inverse) {
        let mut images = Images::new(block, dual, slack_inverse);
        for (number, batch) in block.parts.chunks(T::PANEL).enumerate() {
            for (lane, part) in batch.iter().enumerate() {
                images.tabulate(part, lane, meter)?;
            }
            for (offset, part) in block.parts[number * T::PANEL..].iter().enumerate() {
                meter.work(part.terms.len() * batch.len())?;
                T::combine(&mut sums, &part.terms, &images.table);
                for (other, sum) in batch.iter().zip(&sums).take(offset + 1) {
                    let (i, j) = (part.unknown.max(other.unknown), part.unknown.min(other.unknown));
                    let entry = &mut schur[i + j * m];
                    *entry = entry.plus(sum);
                }
            }
        }
    }
    Ok(DMatrix::from_vec(m, m, schur))
}

/// The matrices X·A_j·S⁻¹ of one block.
struct Images<'a, T> {
    block: &'a BlockData<T>,
    dual: &'a DMatrix<T>,
    slack_inverse: &'a DMatrix<T>,
    /// A row for each place and a lane for each j of the batch, with the folded entry of the image.
    table: Vec<T>,
    /// The non-zero columns of the current A_j.
    support: Vec<usize>,
    /// Where each column stands in `support`.
    slots: Vec<Option<usize>>,
    /// A_j without its zero rows and columns.
    core: Vec<T>,
    /// Those columns of X.
    gathered: Vec<T>,
    /// P: those columns of X·A_j.
    left: Vec<T>,
    /// Q: those columns of S⁻¹.
    right: Vec<T>,
    /// Room for P·Qᵀ.
    image: DMatrix<T>,
}

impl<'a, T: Scalar> Images<'a, T> {
    fn new(block: &'a BlockData<T>, dual: &'a DMatrix<T>, slack_inverse: &'a DMatrix<T>) -> Self {
        Images {
            block,
            dual,
            slack_inverse,
            table: vec![T::zero(); block.places.len() * T::PANEL],
            support: Vec::new(),
            slots: vec![None; dual.nrows()],
            core: Vec::new(),
            gathered: Vec::new(),
            left: vec![T::zero(); dual.len()],
            right: Vec::new(),
            image: zeros(block.shape),
        }
    }

    /// Writes the image of `part` into a lane of the table.
    fn tabulate(&mut self, part: &Part<T>, lane: usize, meter: &mut Meter) -> Metered<()> {
        let (n, places) = (self.dual.nrows(), &self.block.places[..part.places_needed]);
        if is_diagonal(self.dual) {
            meter.work(places.len())?;
            self.table.chunks_exact_mut(T::PANEL).take(places.len()).for_each(|row| row[lane] = T::zero());
            for (index, value) in &part.terms {
                let i = places[*index].0;
                self.table[index * T::PANEL + lane] = self.dual[i].times(value).times(&self.slack_inverse[i]);
            }
            return Ok(());
        }
        self.factor(part, meter)?;
        let (k, left, right) = (self.support.len(), &self.left, &self.right);
        let rows = self.table.chunks_exact_mut(T::PANEL).zip(places);
        if 2 * places.len() * T::SPEED_UP > n * (n + 1) {
            let (a, b) = (Strided::columns(left, n), Strided::rows(right, n));
            multiply_panels(&mut self.image, a, b, &|_| (0..n, 0..k), meter)?;
            rows.for_each(|(row, &place)| row[lane] = fold(&self.image, place));
            return Ok(());
        }
        for (index, (row, &(i, j))) in rows.enumerate() {
            if index % 64 == 0 {
                meter.work(2 * k * (places.len() - index).min(64))?;
            }
            let terms = |i: usize, j: usize| (0..k).map(move |c| (&left[i + c * n], &right[j + c * n]));
            row[lane] = if i == j { T::dot(terms(i, i)) } else { T::dot(terms(i, j).chain(terms(j, i))) };
        }
        Ok(())
    }

    /// Computes P and Q.
    fn factor(&mut self, part: &Part<T>, meter: &mut Meter) -> Metered<()> {
        let (n, places) = (self.dual.nrows(), &self.block.places);
        self.support.drain(..).for_each(|column| self.slots[column] = None);
        self.gathered.clear();
        self.right.clear();
        for &(index, _) in &part.terms {
            for column in <[usize; 2]>::from(places[index]) {
                if self.slots[column].is_none() {
                    self.slots[column] = Some(self.support.len());
                    self.support.push(column);
                    self.gathered.extend_from_slice(&self.dual.as_slice()[column * n..][..n]);
                    self.right.extend_from_slice(&self.slack_inverse.as_slice()[column * n..][..n]);
                }
            }
        }
        let k = self.support.len();
        self.core.clear();
        self.core.resize(k * k, T::zero());
        for (index, value) in &part.terms {
            if let [Some(i), Some(j)] = <[usize; 2]>::from(places[*index]).map(|column| self.slots[column]) {
                self.core[i + j * k].clone_from(value);
                self.core[j + i * k].clone_from(value);
            }
        }
        let (a, b, target) =
            (Strided::columns(&self.gathered, n), Strided::columns(&self.core, k), &mut self.left);
        Product { rows: n, columns: k, depth: k, a, b, update: Update::Set, target, stride: n }.run(meter)
    }
}
