//! Views of matrices whose rows and columns lie at fixed distances in a slice.

use crate::Scalar;

/// Copies start at a multiple of this many bytes, so that no vector lies across two lines of the cache.
const CACHE_LINE: usize = 64;

/// A matrix whose entry (i, j) is `data[i * down + j * across]`.
pub struct Strided<'a, T> {
    pub data: &'a [T],
    pub down: usize,
    pub across: usize,
}

impl<'a, T> Strided<'a, T> {
    /// The matrix whose columns start `stride` apart.
    pub fn columns(data: &'a [T], stride: usize) -> Self {
        Strided { data, down: 1, across: stride }
    }

    /// The matrix whose rows start `stride` apart.
    pub fn rows(data: &'a [T], stride: usize) -> Self {
        Strided { data, down: stride, across: 1 }
    }

    /// The part below and to the right of an entry.
    #[inline(always)]
    pub fn from(&self, row: usize, column: usize) -> Self {
        Strided { data: &self.data[row * self.down + column * self.across..], ..*self }
    }

    pub(super) fn transposed(&self) -> Self {
        Strided { data: self.data, down: self.across, across: self.down }
    }

    /// A copy in `room` as strips of `HEIGHT` rows, one after another, each column by column.
    pub(super) fn copy_in_strips<'r, const HEIGHT: usize>(
        &self,
        rows: usize,
        columns: usize,
        room: &'r mut Vec<T>,
    ) -> &'r [T]
    where
        T: Scalar,
    {
        let slack = CACHE_LINE / size_of::<T>();
        room.resize(room.len().max(rows * columns + slack), T::zero());
        let start = room.as_ptr().align_offset(CACHE_LINE).min(slack);
        let copy = &mut room[start..][..rows * columns];
        for j in 0..columns {
            for i in (0..rows).step_by(HEIGHT) {
                let (source, height) = (self.from(i, j), HEIGHT.min(rows - i));
                let target = &mut copy[i * columns + j * height..][..height];
                // A copy of known length needs no call.
                if self.down == 1 && height == HEIGHT {
                    target[..HEIGHT].clone_from_slice(&source.data[..HEIGHT]);
                } else {
                    let entries = source.data.iter().step_by(self.down);
                    target.iter_mut().zip(entries).for_each(|(t, s)| t.clone_from(s));
                }
            }
        }
        copy
    }
}

/// Slices of one length, at a fixed distance. Their bounds are checked once, outside the inner loops.
pub(super) struct Runs<'a, T> {
    data: &'a [T],
    length: usize,
    stride: usize,
    count: usize,
}

impl<'a, T> Runs<'a, T> {
    /// Panics unless there is a last run, and it lies in `data`.
    #[inline(always)]
    pub fn new(data: &'a [T], length: usize, stride: usize, count: usize) -> Self {
        assert!(
            count > 0 && length <= data.len() && (count - 1).saturating_mul(stride) <= data.len() - length
        );
        Runs { data, length, stride, count }
    }

    /// The check of `index` costs nothing in a loop up to `count`.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub fn get(&self, index: usize) -> &'a [T] {
        assert!(index < self.count);
        let start = index * self.stride;
        // SAFETY: this run starts no later than the last, which `new` found to lie in `data`.
        unsafe { self.data.get_unchecked(start..start + self.length) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_run_may_end_with_the_data() {
        let runs = Runs::new(&[0, 1, 2, 3, 4, 5, 6, 7], 2, 3, 3);
        assert_eq!([0, 1, 2].map(|index| runs.get(index)), [[0, 1], [3, 4], [6, 7]]);
    }

    #[test]
    fn no_run_reaches_past_the_data() {
        let data = [0; 8];
        for (length, stride, count, index) in
            [(3, 3, 3, 0), (9, 0, 1, 0), (1, usize::MAX / 2 + 1, 3, 0), (1, 1, 0, 0), (2, 3, 3, 3)]
        {
            let outcome = std::panic::catch_unwind(|| Runs::new(&data, length, stride, count).get(index));
            assert!(outcome.is_err(), "{count} runs of {length}, {stride} apart, have no run {index}");
        }
    }
}
