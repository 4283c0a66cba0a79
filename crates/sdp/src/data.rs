//! The problem, arranged block by block. All 1 × 1 blocks become one diagonal block.

use std::collections::BinaryHeap;

use nalgebra::DMatrix;

use crate::linear::{Blocks, is_diagonal, largest, largest_entry, zeros};
use crate::monitor::{Meter, Metered};
use crate::{Entry, Problem, Scalar};

/// The part of one A_i that lies in one block.
pub struct Part<T> {
    /// i.
    pub unknown: usize,
    /// Its entries, as an index into the block's places and a value.
    pub terms: Vec<(usize, T)>,
    /// The number of the block's places that this part and all later ones need.
    pub places_needed: usize,
}

/// The A_i within one block.
pub struct BlockData<T> {
    /// The rows and columns in which the block is stored.
    pub shape: (usize, usize),
    /// The (row, column) of each entry that some A_i has, on or above the diagonal.
    pub places: Vec<(usize, usize)>,
    /// Those with the most entries come first.
    pub parts: Vec<Part<T>>,
}

impl<T: Scalar> BlockData<T> {
    fn new(shape: (usize, usize), mut parts: Vec<Part<T>>) -> Self {
        // On entry a term's index is its position in the stored block.
        let mut by_size =
            BinaryHeap::from_iter(parts.iter().enumerate().map(|(k, part)| (part.terms.len(), !k)));
        let take = |(_, k): (usize, usize)| Part { terms: std::mem::take(&mut parts[!k].terms), ..parts[!k] };
        let mut parts: Vec<_> = std::iter::from_fn(|| by_size.pop()).map(take).collect();
        let (mut places, mut index_at) = (Vec::new(), vec![usize::MAX; shape.0 * shape.1]);
        for part in parts.iter_mut().rev() {
            for (index, _) in &mut part.terms {
                if index_at[*index] == usize::MAX {
                    index_at[*index] = places.len();
                    let row = *index % shape.0;
                    places.push((row, if shape.1 == 1 { row } else { *index / shape.0 }));
                }
                *index = index_at[*index];
            }
            part.places_needed = places.len();
        }
        BlockData { shape, places, parts }
    }
}

/// Sets an entry of a symmetric block, and its mirror image.
#[inline(never)]
fn set<T: Scalar>(block: &mut DMatrix<T>, (row, column): (usize, usize), value: T) {
    if is_diagonal(block) {
        block[row] = value;
    } else {
        block[(row, column)] = value.clone();
        block[(column, row)] = value;
    }
}

/// A problem in the form that the solver uses.
pub struct Data<'a, T> {
    pub blocks: Vec<BlockData<T>>,
    /// C.
    pub constant: Blocks<T>,
    /// b.
    pub objective: &'a [T],
    /// The largest entry of each A_i.
    pub sizes: Vec<f64>,
    /// The largest entry of C.
    pub constant_size: f64,
    /// The largest |b_i| over the size of A_i: the least size that a feasible X can have, roughly.
    pub dual_size: f64,
    /// The number of rows of S.
    pub order: usize,
    /// For each block of the problem: its size, the block that holds it, and its first row there.
    homes: Vec<(usize, usize, usize)>,
}

impl<'a, T: Scalar> Data<'a, T> {
    pub fn new(problem: &'a Problem<T>) -> Self {
        let mut shapes: Vec<_> = problem.blocks.iter().filter(|&&n| n > 1).map(|&n| (n, n)).collect();
        let (mut homes, mut squares, mut scalars) = (Vec::new(), 0, 0);
        for &n in &problem.blocks {
            homes.push(if n > 1 { (n, squares, 0) } else { (n, shapes.len(), scalars) });
            squares += usize::from(n > 1);
            scalars += usize::from(n == 1);
        }
        shapes.extend((scalars > 0).then_some((scalars, 1)));

        let locate = |entry: &Entry<T>| {
            let (n, block, first) = homes[entry.block];
            assert!(
                entry.row <= entry.column && entry.column < n,
                "an entry lies outside its block's triangle"
            );
            (block, first + entry.row, entry.column)
        };
        let mut constant: Blocks<T> = shapes.iter().copied().map(zeros).collect();
        for entry in &problem.constant {
            let (block, row, column) = locate(entry);
            set(&mut constant[block], (row, column), entry.value.clone());
        }
        let mut parts: Vec<Vec<Part<T>>> = shapes.iter().map(|_| Vec::new()).collect();
        for (unknown, matrix) in problem.matrices.iter().enumerate() {
            for entry in matrix {
                let (block, row, column) = locate(entry);
                let term = (row + column * shapes[block].0, entry.value.clone());
                match parts[block].last_mut() {
                    Some(part) if part.unknown == unknown => part.terms.push(term),
                    _ => parts[block].push(Part { unknown, terms: vec![term], places_needed: 0 }),
                }
            }
        }

        assert_eq!(problem.objective.len(), problem.matrices.len(), "b needs one number for each A_i");
        let sizes: Vec<_> = problem.matrices.iter().map(|a| largest(a.iter().map(|e| &e.value))).collect();
        let ratios = problem.objective.iter().zip(&sizes).map(|(b, size)| b.to_f64().abs() / size);
        Data {
            blocks: shapes
                .into_iter()
                .zip(parts)
                .map(|(shape, parts)| BlockData::new(shape, parts))
                .collect(),
            objective: &problem.objective,
            constant_size: largest_entry(&constant),
            dual_size: ratios.fold(0.0, f64::max),
            order: problem.blocks.iter().sum(),
            constant,
            sizes,
            homes,
        }
    }

    /// The multiple value·I of the identity.
    #[inline(never)]
    pub fn scalar_matrix(&self, value: &T) -> Blocks<T> {
        let block = |data: &BlockData<T>| {
            let mut block = zeros(data.shape);
            (0..data.shape.0).for_each(|i| set(&mut block, (i, i), value.clone()));
            block
        };
        self.blocks.iter().map(block).collect()
    }

    /// Σ y_i A_i.
    pub fn combination(&self, y: &[T], meter: &mut Meter) -> Metered<Blocks<T>> {
        let mut blocks = Vec::with_capacity(self.blocks.len());
        for data in &self.blocks {
            let mut sums = vec![T::zero(); data.places.len()];
            for part in &data.parts {
                meter.work(part.terms.len())?;
                for (index, value) in &part.terms {
                    sums[*index] = sums[*index].plus(&value.times(&y[part.unknown]));
                }
            }
            let mut block = zeros(data.shape);
            data.places.iter().zip(sums).for_each(|(&place, sum)| set(&mut block, place, sum));
            blocks.push(block);
        }
        Ok(blocks)
    }

    /// The numbers ⟨A_i, G⟩ + b_i. G need not be symmetric.
    pub fn dual_residual(&self, g: &Blocks<T>, meter: &mut Meter) -> Metered<Vec<T>> {
        let mut residual = self.objective.to_vec();
        for (data, g) in self.blocks.iter().zip(g) {
            let folded: Vec<T> = data.places.iter().map(|&place| fold(g, place)).collect();
            for part in &data.parts {
                meter.work(part.terms.len())?;
                let sum = T::dot(part.terms.iter().map(|(index, value)| (value, &folded[*index])));
                residual[part.unknown] = residual[part.unknown].plus(&sum);
            }
        }
        Ok(residual)
    }

    /// The same matrix in the blocks of the problem as it was given.
    #[inline(never)]
    pub fn as_given(&self, blocks: &Blocks<T>) -> Blocks<T> {
        let block = |&(n, block, first): &(usize, usize, usize)| match n {
            0 => zeros((0, 0)),
            1 => DMatrix::from_vec(1, 1, vec![blocks[block][first].clone()]),
            _ => blocks[block].clone(),
        };
        self.homes.iter().map(block).collect()
    }
}

/// ⟨E, G⟩, where E has ones at a place and its mirror image.
#[inline]
pub fn fold<T: Scalar>(g: &DMatrix<T>, (row, column): (usize, usize)) -> T {
    let (n, entries) = (g.nrows(), g.as_slice());
    if row != column {
        entries[row + column * n].plus(&entries[column + row * n])
    } else {
        entries[if is_diagonal(g) { row } else { row + row * n }].clone()
    }
}
