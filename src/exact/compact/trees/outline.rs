//! The room that a drawn subtree takes, and how subtrees are put together at their parent.
//!
//! A subtree is seen from its parent, which lies straight behind its root:
//!
//! ```text
//!     +-------+---+   -
//!     | left  |   |   | ahead
//!     | wing  o---+   -
//!     |       :       | back of the left wing
//!     +-------:       -
//!             : kept free for the edge from the parent
//! ```
//!
//! Two wings in place of one box let a path turn and run along the side of what it carries.

use crate::base::arrays::MapEach;

/// The left, the straight and the right child of a vertex.
pub(super) type Slots<T> = [Option<T>; 3];

pub(super) const STRAIGHT: usize = 1;

#[derive(Clone, Copy, Default)]
pub(super) struct Wing {
    /// 0 if there is nothing on this side.
    pub(super) width: i32,
    /// Negative if the wing starts ahead of the root.
    pub(super) back: i32,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Outline {
    pub(super) ahead: i32,
    /// The left and the right one.
    pub(super) wings: [Wing; 2],
}

impl Wing {
    fn is_empty(self) -> bool {
        self.width == 0
    }

    /// The shortest edge to the root that keeps the wing `margin` ahead of the parent.
    fn stem(self, margin: i32) -> i32 {
        if self.is_empty() { 1 } else { (self.back + margin).max(1) }
    }
}

impl Outline {
    /// How far anything lies behind the root.
    pub(super) fn back(&self) -> i32 {
        self.wings[0].stem(1).max(self.wings[1].stem(1)) - 1
    }

    /// The grid lines that it takes across and along the edge from its parent.
    pub(super) fn extent(&self) -> [i32; 2] {
        [self.wings[0].width + 1 + self.wings[1].width, self.ahead + 1 + self.back()]
    }

    /// The sides, as bits, on which the straight child and the child there want the same corner.
    pub(super) fn contested(children: Slots<&Self>) -> u8 {
        let is_contested = |side: usize| match (children[STRAIGHT], children[2 * side]) {
            (Some(straight), Some(child)) => {
                !straight.wings[side].is_empty() && !child.wings[1 - side].is_empty()
            }
            _ => false,
        };
        u8::from(is_contested(0)) | u8::from(is_contested(1)) << 1
    }

    /// The outline of a vertex with these children, and the length of the edge to each. The straight
    /// child moves out of the corners in `yields`; from the others the child on that side does.
    #[inline]
    pub(super) fn join(children: Slots<&Self>, yields: u8) -> (Self, [i32; 3]) {
        let (mut joined, mut stems) = (Self::default(), [0; 3]);
        let straight = children[STRAIGHT].copied().unwrap_or_default();
        if children[STRAIGHT].is_some() {
            stems[STRAIGHT] = 1;
            for side in 0..2 {
                if let Some(child) = children[2 * side] {
                    let corner = child.wings[1 - side].width * i32::from(yields >> side & 1);
                    stems[STRAIGHT] = stems[STRAIGHT].max(straight.wings[side].stem(corner + 1));
                }
            }
            joined.ahead = stems[STRAIGHT] + straight.ahead;
            joined.wings =
                straight.wings.map_each(|w| Wing { back: w.back - stems[STRAIGHT], ..w });
        }
        for side in 0..2 {
            let Some(child) = children[2 * side] else { continue };
            let (rear, front, above) =
                (child.wings[side], child.wings[1 - side], joined.wings[side]);
            let mut stem = rear.stem(1);
            if children[STRAIGHT].is_some() || children[2 - 2 * side].is_some() {
                let taken = if -above.back <= front.width { above.width } else { 0 };
                stem = stem.max(front.stem(taken + 1));
            } else if !front.is_empty() && front.back > stem {
                // An only child may reach over its parent.
                joined.wings[1 - side] = Wing { width: front.back - stem, back: -1 };
            }
            stems[2 * side] = stem;
            joined.ahead = joined.ahead.max(front.width);
            joined.wings[side] =
                Wing { width: above.width.max(stem + child.ahead), back: rear.width };
        }
        (joined, stems)
    }

    /// The length of an edge between the roots of two subtrees, and the extent of the whole.
    pub(super) fn face(&self, other: &Self) -> (i32, [i32; 2]) {
        let (mut stem, mut across) = (1, 1);
        for (mine, theirs) in self.wings.into_iter().zip(other.wings.into_iter().rev()) {
            across += mine.width.max(theirs.width);
            if !theirs.is_empty() {
                stem = stem.max(mine.stem(theirs.back + 1));
            }
        }
        let ends = self.ahead.max(other.back() - stem) + other.ahead.max(self.back() - stem);
        (stem, [across, ends + stem + 1])
    }
}
