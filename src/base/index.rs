//! Typed indices into flat arrays.

/// Declares a `u32` newtype that indexes vectors and slices.
macro_rules! index_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[repr(transparent)]
        pub(crate) struct $name(pub(crate) u32);

        impl $name {
            #[inline]
            pub(crate) fn new(index: usize) -> Self {
                Self(index as u32)
            }

            #[inline]
            pub(crate) fn index(self) -> usize {
                self.0 as usize
            }
        }

        $crate::base::index::index_type!(@index $name, [T]);
        $crate::base::index::index_type!(@index $name, Vec<T>);
    };
    (@index $name:ident, $array:ty) => {
        impl<T> std::ops::Index<$name> for $array {
            type Output = T;

            #[inline]
            fn index(&self, id: $name) -> &T {
                &self[id.index()]
            }
        }

        impl<T> std::ops::IndexMut<$name> for $array {
            #[inline]
            fn index_mut(&mut self, id: $name) -> &mut T {
                &mut self[id.index()]
            }
        }
    };
}
pub(crate) use index_type;

index_type!(Vertex);
index_type!(Edge);
index_type! {
    /// A half-edge: `2e` leaves the source of edge `e`, and `2e + 1` leaves its target.
    Dart
}

impl Edge {
    /// The dart from source to target.
    #[inline]
    pub(crate) fn forward(self) -> Dart {
        Dart(2 * self.0)
    }

    /// The dart that leaves the source, and the one that leaves the target.
    #[inline]
    pub(crate) fn darts(self) -> [Dart; 2] {
        [self.forward(), self.forward().twin()]
    }
}

impl Dart {
    /// The same edge, the other way.
    #[inline]
    pub(crate) fn twin(self) -> Dart {
        Dart(self.0 ^ 1)
    }

    #[inline]
    pub(crate) fn edge(self) -> Edge {
        Edge(self.0 >> 1)
    }

    #[inline]
    pub(crate) fn is_forward(self) -> bool {
        self.0 & 1 == 0
    }
}
