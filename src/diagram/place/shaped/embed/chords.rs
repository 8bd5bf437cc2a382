//! Leaves out the edges of a planarization that keep it from being plane, or from having frames.
//!
//! A spanning tree that spans each frame too is plane under any rotations. Every other edge is
//! a *chord* of the walk round that tree. Chords must not interleave, and one inside a frame must
//! not cut off anything foreign (after Di Battista, Didimo and Marcandalli, *Planarization of
//! Clustered Graphs*). The router draws what is left out.

use hashbrown::HashSet;

use super::regions::{FrameRegion, Regions};
use crate::base::arrays::MapEach;
use crate::base::lists::Lists;
use crate::base::partition::Partition;
use crate::base::sort::FastSort;
use crate::graph::{Dart, RotationSystem};

/// About, in a sparse graph.
const DARTS_PER_NODE: u32 = 3;

/// The nodes for whose sake an edge takes a crossing. Tuned on the benchmark's groups.
const WORTH_A_CROSSING: u32 = 30;

/// Of two cords that are in each other's way, the one that is worth less goes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Worth {
    Tie,
    /// It no longer lies as the planarizer had it.
    Moved,
    Sound,
}

/// The part of an edge between two vertices that stay.
pub(super) struct Cord {
    pub(super) edge: u32,
    /// The darts by which it leaves its two ends.
    pub(super) darts: [Dart; 2],
    pub(super) ends: [FrameRegion; 2],
    /// By end: its turn in the walk round the tree.
    pub(super) turns: [u32; 2],
    pub(super) worth: Worth,
    pub(super) is_left_out: bool,
}

/// A planarization whose `paths` each are an edge or a tie. Its vertices are the nodes, then the
/// meeting vertices, and from `first_crossing` on the crossings.
pub(super) struct Planarized<'a> {
    pub(super) rotations: &'a RotationSystem,
    pub(super) paths: &'a Lists<Dart>,
    pub(super) first_crossing: usize,
    pub(super) first_tie: u32,
    /// By dart.
    pub(super) has_moved: &'a [bool],
}

impl Planarized<'_> {
    /// In the order of the paths, and along each.
    pub(super) fn cords(&self, regions: &Regions) -> Vec<Cord> {
        let (homes, mut cords) = (self.homes(regions), Vec::new());
        let stays = |dart: &Dart| homes[self.rotations.head(*dart)].is_some();
        for (edge, path) in (0..).zip(self.paths.iter()) {
            for pieces in path.split_inclusive(stays) {
                let darts = [pieces[0], pieces[pieces.len() - 1].twin()];
                let is_moved = pieces.len() > 1 || darts.iter().any(|&dart| self.has_moved[dart]);
                let worth = if is_moved { Worth::Moved } else { Worth::Sound };
                cords.push(Cord {
                    edge,
                    darts,
                    ends: darts.map_each(|dart| homes[self.rotations.tail[dart]].flatten()),
                    turns: [0; 2],
                    worth: if edge < self.first_tie { worth } else { Worth::Tie },
                    is_left_out: false,
                });
            }
        }
        self.leave_out(regions, &mut cords);
        cords
    }

    /// By vertex: its region, if it stays. A crossing does if some region is on both edges' ways.
    fn homes(&self, regions: &Regions) -> Vec<Option<FrameRegion>> {
        let rotations = self.rotations;
        let mut homes: Vec<_> = regions.home.iter().copied().map(Some).collect();
        homes.resize(self.first_crossing, None);
        homes.resize(rotations.vertex_count(), Some(None));
        let ends = |path: &[Dart]| {
            [path[0], path[path.len() - 1].twin()].map_each(|it| regions.home[rotations.tail[it]])
        };
        for path in self.paths.iter() {
            let common = regions.common(ends(path));
            for &dart in &path[1..] {
                let home = homes[rotations.tail[dart]].as_mut();
                home.filter(|it| regions.holds(**it, common))
                    .into_iter()
                    .for_each(|it| *it = common);
            }
        }
        // An edge that is led through a meeting vertex may cross itself.
        let mut passer = vec![u32::MAX; homes.len()];
        for (edge, path) in (0..).zip(self.paths.iter()) {
            for crossing in path[1..].iter().map(|&dart| rotations.tail[dart]) {
                let is_own = std::mem::replace(&mut passer[crossing], edge) == edge;
                homes[crossing] = homes[crossing].filter(|_| !is_own);
            }
        }
        for path in self.paths.iter() {
            let mut way = ends(path);
            for &dart in &path[1..] {
                let home = &mut homes[rotations.tail[dart]];
                *home = home.filter(|&region| regions.is_on_the_way(region, way));
                way[0] = home.unwrap_or(way[0]);
            }
        }
        homes
    }

    fn leave_out(&self, regions: &Regions, cords: &mut [Cord]) {
        let level = |cord: &Cord| regions.level(regions.common(cord.ends));
        let levels: Vec<u32> = cords.iter().map(level).collect();
        let mut order: Vec<u32> = (0..cords.len() as u32).collect();
        order.fast_sort_by_key(|&at| (levels[at as usize], cords[at as usize].worth, !at));
        let mut sets = Partition::new(self.rotations.vertex_count());
        // By dart: its cord, and whether that is in the tree.
        let (mut cord_of, mut linked) = (vec![(0, false); self.has_moved.len()], HashSet::new());
        for &at in order.iter().rev() {
            let darts = cords[at as usize].darts;
            let [a, b] = darts.map_each(|dart| self.rotations.tail[dart].0);
            let is_in_tree = sets.join(a, b);
            linked.extend(
                regions.link(cords[at as usize].ends).filter(|_| is_in_tree).map(|it| it.0),
            );
            darts.iter().for_each(|&dart| cord_of[dart] = (at as usize, is_in_tree));
        }

        // From a corner outside all frames.
        let Some(first) = order.first().map(|&at| cords[at as usize].darts[0]) else { return };
        let (clockwise, mut dart) = (self.rotations.clockwise(), first);
        // The chords that are open, and the turns and levels of the tree's edges that no later one
        // lies outside of.
        let (mut open, mut outermost) = (Vec::<usize>::new(), Vec::<(u32, u32)>::new());
        for turn in 1..=2 * cords.len() as u32 {
            let (at, is_in_tree) = cord_of[dart];
            let end = usize::from(cords[at].darts[1] == dart);
            cords[at].turns[end] = turn;
            let opened = cords[at].turns[1 - end];
            if is_in_tree {
                while outermost.pop_if(|last| last.1 >= levels[at]).is_some() {}
                outermost.push((turn, levels[at]));
                dart = cords[at].darts[1 - end];
            } else if opened == 0 {
                open.push(at);
            } else {
                let cut_off = outermost.get(outermost.partition_point(|it| it.0 < opened));
                cords[at].is_left_out |= cut_off.is_some_and(|it| it.1 < levels[at]);
                // Two edges between the same frames should lie side by side. If they part much else,
                // they pull those frames round it, and a crossing is cheaper.
                let parted = (turn - opened).min(2 * cords.len() as u32 - (turn - opened));
                let is_far = |(link, nodes): (i64, u32)| {
                    linked.contains(&link) && parted > DARTS_PER_NODE * (nodes + WORTH_A_CROSSING)
                };
                cords[at].is_left_out |= regions.link(cords[at].ends).is_some_and(is_far);
                close(at, &mut open, cords);
            }
            dart = clockwise[dart];
        }
    }
}

/// The chords that were opened after this one and are still open interleave with it.
fn close(chord: usize, open: &mut Vec<usize>, cords: &mut [Cord]) {
    while !cords[chord].is_left_out
        && let Some(other) = open.pop().filter(|&other| other != chord)
    {
        if cords[other].is_left_out || cords[other].worth < cords[chord].worth {
            cords[other].is_left_out = true;
        } else {
            cords[chord].is_left_out = true;
            open.push(other);
        }
    }
}
