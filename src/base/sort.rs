//! A stable sort for the places where its speed hardly matters.
//!
//! The standard sorts are compiled anew for each caller, at 7 kB and a quarter of a second apiece.
//! The callers of this one share a single copy.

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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_shared_sort_equals_the_standard_one() {
        for count in 0..200_usize {
            let mut items: Vec<_> = (0..count).map(|at| (at * (at + count) % 13, at)).collect();
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);
            items.lean_sort_by_key(|item| item.0);
            assert_eq!(items, expected);
        }
    }
}
