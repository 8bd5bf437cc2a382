//! The decomposition tree, in binary form.
//!
//! An S- or P-node of the paper's SPQ*-tree is a run of binary nodes here, and a Q*-node is a run of
//! series nodes over edges. Children come before their parents, so one loop goes bottom-up and the
//! reverse loop goes top-down.
//!
//! Spiralities and turns are doubled throughout, so that the paper's halves stay whole: one unit is
//! 45°, and right turns are positive.

use crate::graph::{Dart, Vertex};

/// A component with a direction, from one of its poles to the other. It is a dart, or a node.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Component(u32);

impl Component {
    const NODE: u32 = 1 << 31;

    pub(crate) fn from_dart(dart: Dart) -> Self {
        Self(dart.0)
    }

    pub(crate) fn from_node(node: usize) -> Self {
        Self(Self::NODE | (node as u32) << 1)
    }

    pub(crate) fn reversed(self) -> Self {
        Self(self.0 ^ 1)
    }

    /// 1 if the component runs the way it was made, else -1.
    pub(crate) fn sign(self) -> i32 {
        1 - 2 * (self.0 & 1) as i32
    }

    pub(crate) fn node(self) -> Option<usize> {
        (self.0 >= Self::NODE).then_some((self.0 ^ Self::NODE) as usize >> 1)
    }

    /// Its node counted from 1, or 0 for a dart. A branch here would be a coin toss.
    pub(crate) fn node_number(self) -> usize {
        (((self.0 ^ Self::NODE) / 2 + 1) * (self.0 / Self::NODE)) as usize
    }

    /// The dart that a leaf stands for.
    pub(crate) fn dart(self) -> Dart {
        Dart(self.0)
    }
}

/// A vertex that a path passes through, and how the path can turn there.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Joint {
    /// The turn when no spare angle lies on the left.
    pub(crate) least: i8,
    /// The quarter turns that the vertex has to spare. Each one put on the left turns the path right.
    pub(crate) spare: u8,
    /// The ranks of the darts by which the path arrives and leaves, if there is a spare angle.
    pub(crate) ranks: [u8; 2],
}

impl Joint {
    pub(crate) fn turns(self) -> [i32; 2] {
        let least = i32::from(self.least);
        [least, least + 2 * i32::from(self.spare)]
    }
}

/// How the two children of a parallel node meet at one pole.
///
/// The child's spirality is the parent's plus its offsets at both poles. At a pole of degree 3 these
/// are the offsets of a T, and either child may instead run straight on from the third edge:
///
/// ```text
///                     |             |
///   ---o---        ---o             o---
///      |              |             |
///   (2, -2)        (2, 0)        (0, -2)
/// ```
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pole(u8);

impl Pole {
    const FLEXIBLE: u8 = 1 << 4;

    /// A pole of degree 4. The left child's offset is `left` and the right child's is `-right`.
    pub(crate) fn fixed(left: u8, right: u8) -> Self {
        Self(left | right << 2)
    }

    /// A pole of degree 3, where the child that comes first clockwise has this rank.
    pub(crate) fn flexible(first_rank: u8) -> Self {
        Self(Self::fixed(2, 2).0 | Self::FLEXIBLE | first_rank << 5)
    }

    /// The offsets of the left and the right child.
    pub(crate) fn offsets(self) -> [i32; 2] {
        [i32::from(self.0 & 3), -i32::from(self.0 >> 2 & 3)]
    }

    pub(crate) fn is_flexible(self) -> bool {
        self.0 & Self::FLEXIBLE != 0
    }

    pub(crate) fn first_rank(self) -> u8 {
        self.0 >> 5
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum SpqNode {
    /// The first child ends at the vertex where the second starts.
    Series { children: [Component; 2], vertex: Vertex, joint: Joint },
    /// The left and the right child, which both run from the first vertex to the second.
    Parallel { children: [Component; 2], vertices: [Vertex; 2], poles: [Pole; 2] },
    /// A root: the child runs clockwise from the vertex back to it.
    Cycle { child: Component, vertex: Vertex, joint: Joint },
    /// A root: the child lies on no cycle, so any spirality will do.
    Pendant { child: Component },
}

impl SpqNode {
    /// An only child comes twice.
    pub(crate) fn children(&self) -> [Component; 2] {
        match *self {
            Self::Series { children, .. } | Self::Parallel { children, .. } => children,
            Self::Cycle { child, .. } | Self::Pendant { child } => [child; 2],
        }
    }
}

/// The spirality of a cycle that is walked clockwise.
pub(crate) const FULL_TURN: i32 = 8;
