//! Stable sorting that is compiled once.
//!
//! The standard sorts are compiled anew for every type and comparison, which would make up a twentieth of
//! the download in a browser. These sort indices, and so also move each large item only once.

use std::cmp::Ordering;

/// Stable sorts for slices.
pub trait Arrange<T> {
    /// Sorts by a comparison.
    fn arrange_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    /// Sorts by a key.
    fn arrange_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.arrange_by(|a, b| key(a).cmp(&key(b)));
    }

    /// Sorts into increasing order.
    fn arrange(&mut self)
    where
        T: Ord,
    {
        self.arrange_by(T::cmp);
    }
}

/// A B-tree of some items. To `collect` them would compile a standard sort.
pub fn tree_of<T, Tree: Default + Extend<T>>(items: impl IntoIterator<Item = T>) -> Tree {
    let mut tree = Tree::default();
    tree.extend(items);
    tree
}

impl<T> Arrange<T> for [T] {
    fn arrange_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let swaps = swaps(self.len(), &|i, j| compare(&self[i], &self[j]));
        swaps.into_iter().enumerate().for_each(|(i, j)| self.swap(i, j));
    }
}

/// For each place in turn, the place to swap it with. There are no swaps if the items are in order.
#[inline(never)]
fn swaps(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    if (1..count).all(|i| compare(i - 1, i).is_le()) {
        return Vec::new();
    }
    let mut sources: Vec<_> = (0..count).collect();
    sources.sort_by(|&i, &j| compare(i, j));
    // The item that began at `i` is now at `places[i]`, and the one at place `i` began at `items[i]`.
    let (mut places, mut items): (Vec<_>, Vec<_>) = (0..count).map(|i| (i, i)).unzip();
    for (i, source) in sources.iter_mut().enumerate() {
        *source = places[*source];
        places[items[i]] = *source;
        items[*source] = items[i];
    }
    sources
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_the_standard_stable_sort() {
        let mut random = crate::Random::new(0);
        for length in 0..60 {
            let mut items: Vec<_> = (0..length).map(|i| (random.below(9), i)).collect();
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);
            items.arrange_by_key(|item| item.0);
            assert_eq!(items, expected);
        }
    }
}
