//! Stable sorts that take little code.
//!
//! The standard sorts are compiled anew for each caller, at 7 kB and a quarter of a second apiece.
//! [`LeanSort`] is for the places where speed hardly matters: its callers share a single copy.
//! [`FastSort`] is for the others: it is the standard one, except in WebAssembly, which is downloaded.
//! To `collect` a B-tree also takes a standard sort, which `extend` does not.

use std::cmp::Ordering;

/// Up to so many items are sorted by insertion, which allocates nothing.
const SHORT: usize = 16;

pub(crate) trait LeanSort<T> {
    fn lean_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn lean_sort_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.lean_sort_by(|a, b| key(a).cmp(&key(b)));
    }

    fn lean_sort(&mut self)
    where
        T: Ord,
    {
        self.lean_sort_by(T::cmp);
    }
}

impl<T> LeanSort<T> for [T] {
    fn lean_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        if self.len() > SHORT {
            return by_index(self, compare);
        }
        for mut at in 1..self.len() {
            while at > 0 && compare(&self[at], &self[at - 1]).is_lt() {
                self.swap(at, at - 1);
                at -= 1;
            }
        }
    }
}

fn by_index<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    for (one, other) in swaps(items.len(), &|a, b| compare(&items[a], &items[b])) {
        items.swap(one, other);
    }
}

/// The swaps that sort `count` items.
#[inline(never)]
fn swaps(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<(usize, usize)> {
    let mut sources: Vec<usize> = (0..count).collect();
    sources.sort_by(|&a, &b| compare(a, b));
    let mut swaps = Vec::new();
    for start in 0..count {
        // Along a cycle of the permutation, each place fetches its item and is then settled.
        let mut place = start;
        loop {
            let source = std::mem::replace(&mut sources[place], place);
            if source == start || source == place {
                break;
            }
            swaps.push((place, source));
            place = source;
        }
    }
    swaps
}

pub(crate) trait FastSort<T> {
    fn fast_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn fast_sort_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.fast_sort_by(|a, b| key(a).cmp(&key(b)));
    }

    /// Only puts the item at `index` in its place, with the lesser ones before it.
    fn fast_select_by_key<K: Ord>(&mut self, index: usize, key: impl Fn(&T) -> K);

    /// Items that are equal must be alike in all.
    fn fast_sort(&mut self)
    where
        T: Ord;
}

impl<T: Clone> FastSort<T> for [T] {
    fn fast_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        if cfg!(target_family = "wasm") { by_merging(self, compare) } else { self.sort_by(compare) }
    }

    fn fast_select_by_key<K: Ord>(&mut self, index: usize, key: impl Fn(&T) -> K) {
        match cfg!(target_family = "wasm") {
            true => self.fast_sort_by_key(key),
            false => _ = self.select_nth_unstable_by_key(index, key),
        }
    }

    fn fast_sort(&mut self)
    where
        T: Ord,
    {
        if cfg!(target_family = "wasm") { by_merging(self, T::cmp) } else { self.sort_unstable() }
    }
}

/// Sorts short runs by insertion, and merges them in pairs.
fn by_merging<T: Clone>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    for run in items.chunks_mut(SHORT) {
        for mut at in 1..run.len() {
            let item = run[at].clone();
            while at > 0 && compare(&item, &run[at - 1]).is_lt() {
                run[at] = run[at - 1].clone();
                at -= 1;
            }
            run[at] = item;
        }
    }
    let (mut width, mut first) = (SHORT, Vec::new());
    while width < items.len() {
        for pair in items.chunks_mut(2 * width).filter(|pair| pair.len() > width) {
            first.clear();
            first.extend_from_slice(&pair[..width]);
            let (mut at, mut next) = (0, width);
            for item in &first {
                while next < pair.len() && compare(&pair[next], item).is_lt() {
                    pair[at] = pair[next].clone();
                    (at, next) = (at + 1, next + 1);
                }
                pair[at] = item.clone();
                at += 1;
            }
        }
        width *= 2;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_sorts_equal_the_standard_one() {
        for count in 0..200_usize {
            let mut items: Vec<_> = (0..count).map(|at| (at * (at + count) % 13, at)).collect();
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);
            let mut merged = items.clone();
            by_merging(&mut merged, |a, b| a.0.cmp(&b.0));
            items.lean_sort_by_key(|item| item.0);
            assert_eq!((&items, &merged), (&expected, &expected));
        }
    }
}
