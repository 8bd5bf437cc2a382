//! The faces of a rotation system.
//!
//! A dart's face lies on its left. Arriving at a vertex, the walk leaves by the next dart
//! clockwise from the one that points back, which is the sharpest left turn:
//!
//! ```text
//!     next <---- o ---->
//!                ^
//!       face     | dart
//! ```

use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::graph::{Dart, RotationSystem, Stars, index_type};

index_type!(Face);

pub(crate) struct Faces {
    /// By dart: the face on its left.
    pub(crate) left: Vec<Face>,
    /// The darts of all faces, each face in walking order from its lowest dart.
    walks: Vec<Dart>,
    start: Vec<u32>,
}

impl Faces {
    pub(crate) fn new(rotations: &RotationSystem) -> Self {
        Self::of_stars(&rotations.stars())
    }

    /// For a caller that needs the stars too.
    pub(crate) fn of_stars(stars: &Stars) -> Self {
        Progress::unheard(|progress| Self::reporting(stars, progress))
    }

    pub(crate) fn reporting(stars: &Stars, progress: &mut Progress) -> Result<Self> {
        const UNSEEN: Face = Face(u32::MAX);
        let clockwise = stars.clockwise();
        let mut left = vec![UNSEEN; clockwise.len()];
        let (mut walks, mut start) = (Vec::with_capacity(clockwise.len()), vec![0]);
        for first in (0..clockwise.len()).map(Dart::new) {
            if left[first] != UNSEEN {
                continue;
            }
            let (face, mut dart) = (Face::new(start.len() - 1), first);
            loop {
                progress.tick_at(walks.len())?;
                left[dart] = face;
                walks.push(dart);
                dart = clockwise[dart.twin()];
                if dart == first {
                    break;
                }
            }
            start.push(walks.len() as u32);
        }
        Ok(Self { left, walks, start })
    }

    pub(crate) fn into_left(self) -> Vec<Face> {
        self.left
    }

    pub(crate) fn count(&self) -> usize {
        self.start.len() - 1
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = Face> + use<> {
        (0..self.count()).map(Face::new)
    }

    /// The darts that have this face on their left, in order.
    pub(crate) fn walk(&self, face: Face) -> &[Dart] {
        &self.walks[self.start[face] as usize..self.start[face.index() + 1] as usize]
    }
}
