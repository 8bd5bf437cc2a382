//! `map` for the short arrays that stand for two axes, two ends or four sides.
//!
//! The standard one is seven functions for each caller. They were a fifteenth of all generated code,
//! and without link-time optimization they doubled the time of a diagram.

pub(crate) trait MapEach<T, const N: usize> {
    fn map_each<U>(self, f: impl FnMut(T) -> U) -> [U; N];
}

impl<T> MapEach<T, 2> for [T; 2] {
    #[inline]
    fn map_each<U>(self, mut f: impl FnMut(T) -> U) -> [U; 2] {
        let [a, b] = self;
        [f(a), f(b)]
    }
}

impl<T> MapEach<T, 4> for [T; 4] {
    #[inline]
    fn map_each<U>(self, mut f: impl FnMut(T) -> U) -> [U; 4] {
        let [a, b, c, d] = self;
        [f(a), f(b), f(c), f(d)]
    }
}

/// Each item with the next.
pub(crate) fn pairs<T: Copy>(items: &[T]) -> impl Iterator<Item = [T; 2]> + '_ {
    items.windows(2).map(|pair| [pair[0], pair[1]])
}
