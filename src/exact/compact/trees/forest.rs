//! The trees that hang from the cycles of a skeleton.

use super::table::Branch;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::progress::Progress;
use crate::exact::compact::skeleton::{Skeleton, SkeletonNode};

/// The edge by which a vertex hangs from its parent.
#[derive(Clone, Copy)]
pub(super) struct Stem {
    pub(super) node: SkeletonNode,
    /// Away from the parent.
    pub(super) heading: Heading,
}

pub(super) struct Forest {
    /// The roots come first.
    pub(super) branches: Vec<Branch>,
    /// By branch.
    pub(super) stems: Vec<Stem>,
    pub(super) roots: usize,
    /// Without a cycle there are two roots, each the other's parent.
    pub(super) is_all: bool,
}

impl Forest {
    /// `None` if there is no leaf.
    pub(super) fn of(skeleton: &Skeleton, progress: &mut Progress) -> Result<Option<Self>> {
        let mut leaves: Vec<SkeletonNode> =
            skeleton.nodes().filter(|&n| skeleton.degree(n) == 1).collect();
        let Some(&first_leaf) = leaves.first() else { return Ok(None) };
        let mut degrees: Vec<u8> = skeleton.nodes().map(|node| skeleton.degree(node)).collect();
        while let Some(leaf) = leaves.pop() {
            progress.tick(1)?;
            degrees[leaf] = 0;
            for stem in stems_at(skeleton, leaf) {
                degrees[stem.node] = degrees[stem.node].saturating_sub(1);
                leaves.extend((degrees[stem.node] == 1).then_some(stem.node));
            }
        }
        let core = skeleton.nodes().filter(|&node| degrees[node] > 0);
        let stems = core.flat_map(|node| stems_at(skeleton, node));
        let roots: Vec<Stem> = stems.filter(|stem| degrees[stem.node] == 0).collect();
        if !roots.is_empty() {
            return Self::grow(skeleton, roots, false, progress).map(Some);
        }
        let mut both_ways =
            |stem: Stem| Self::grow(skeleton, vec![stem, stem.reversed(skeleton)], true, progress);
        let anyhow = both_ways(stems_at(skeleton, first_leaf).next().expect("a leaf has an edge"))?;
        both_ways(anyhow.middle(skeleton)).map(Some)
    }

    fn grow(
        skeleton: &Skeleton,
        mut stems: Vec<Stem>,
        is_all: bool,
        progress: &mut Progress,
    ) -> Result<Self> {
        let (roots, mut branches) = (stems.len(), Vec::new());
        while let Some(&Stem { node, heading }) = stems.get(branches.len()) {
            progress.tick(1)?;
            let children = [-1, 0, 1].map(|turn| {
                let heading = heading.turned(turn);
                stems.push(Stem { node: skeleton.neighbour(node, heading)?, heading });
                Some(stems.len() as u32 - 1)
            });
            branches.push(Branch { children, size: 1, is_free: false });
        }
        for index in (0..branches.len()).rev() {
            for child in branches[index].children.into_iter().flatten() {
                branches[index].size += branches[child as usize].size;
            }
        }
        Ok(Self { branches, stems, roots, is_all })
    }

    /// The edge that parts a whole tree most evenly, moved to the end of its chain so that the
    /// chain is folded in one piece.
    fn middle(&self, skeleton: &Skeleton) -> Stem {
        let all = self.branches.len() as u32;
        let sides = self.branches.iter().map(|branch| branch.size.max(all - branch.size));
        let evenest = sides.zip(&self.stems).min_by_key(|&(larger, _)| larger);
        let mut stem = evenest.map_or(self.stems[0], |(_, &stem)| stem);
        while skeleton.degree(stem.node) == 2 {
            let back = stem.heading.opposite();
            stem = stems_at(skeleton, stem.node).find(|next| next.heading != back).unwrap_or(stem);
        }
        stem
    }
}

impl Stem {
    pub(super) fn reversed(self, skeleton: &Skeleton) -> Self {
        let heading = self.heading.opposite();
        Self { node: skeleton.neighbours[self.node][heading.index()], heading }
    }
}

fn stems_at(skeleton: &Skeleton, node: SkeletonNode) -> impl Iterator<Item = Stem> {
    let stem = move |heading| Some(Stem { node: skeleton.neighbour(node, heading)?, heading });
    Heading::ALL.into_iter().filter_map(stem)
}
