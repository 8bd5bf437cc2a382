//! Frames as cycles of *walls*, with a vertex wherever an edge passes.
//!
//! ```text
//!            | 0
//!     3 -----o-----> 1      the ranks there; walls run clockwise, with the inside on their right
//!            | 2
//! ```

use std::borrow::Cow;

use super::chords::Cord;
use super::regions::{FrameRegion, Regions};
use super::{Purpose, Topology};
use crate::base::arrays::MapEach;
use crate::base::lists::Lists;
use crate::base::partition::Partition;
use crate::base::sort::FastSort;
use crate::exact::embed::{Faces, PlaneGraph};
use crate::graph::{Dart, RotationSystem, Vertex};

/// An edge of the result.
struct Rod {
    /// Each vertex, and the rank there.
    ends: [(Vertex, u32); 2],
    purpose: Purpose,
    /// On its left.
    region: FrameRegion,
    /// What it starts with in the planarization.
    first: Option<Dart>,
}

/// The edges below `bundles` are drawn if none of their cords is left out. `outer` is a dart whose
/// face must be outside.
pub(super) fn build(
    regions: &Regions,
    old: &RotationSystem,
    cords: &[Cord],
    bundles: u32,
    outer: Option<Dart>,
) -> Topology {
    let (mut graph, mut rods) = (RotationSystem::with_vertices(old.vertex_count()), Vec::new());
    let mut passages = Vec::new();
    for path in cords.chunk_by(|a, b| a.edge == b.edge) {
        let is_drawn = path[0].edge < bundles && path.iter().all(|cord| !cord.is_left_out);
        let purpose = if is_drawn { Purpose::Piece(path[0].edge) } else { Purpose::Tie };
        for cord in path.iter().filter(|cord| !cord.is_left_out) {
            let [mut from, to] = cord.darts.map_each(|dart| (old.tail[dart], old.rank[dart]));
            let (mut region, mut first) = (cord.ends[0], Some(cord.darts[0]));
            for (frame, leaves) in regions.passed(cord.ends) {
                let (passage, rank) = (graph.add_vertex(), if leaves { 2 } else { 0 });
                passages.push((frame, cord.turns[usize::from(!leaves)], passage));
                rods.push(Rod { ends: [from, (passage, rank)], purpose, region, first });
                region = if leaves { regions.around[frame] } else { Some(frame) };
                (from, first) = ((passage, 2 - rank), None);
            }
            rods.push(Rod { ends: [from, to], purpose, region, first });
        }
    }
    passages.fast_sort();
    for ring in passages.chunk_by(|a, b| a.0 == b.0) {
        for (&(frame, _, from), &(_, _, to)) in ring.iter().zip(ring.iter().cycle().skip(1)) {
            let (purpose, region) = (Purpose::Wall(frame), regions.around[frame]);
            rods.push(Rod { ends: [(from, 1), (to, 3)], purpose, region, first: None });
        }
    }
    drop_needless_ties(&mut rods, graph.vertex_count());
    for rod in &rods {
        graph.add_edge(rod.ends[0].0, rod.ends[1].0);
    }
    let angles = set_ranks(&mut graph, &rods, regions.home.len());
    let outer = Vec::from_iter(outer_dart(regions, &graph, &rods, outer));
    let purposes: Vec<Purpose> = rods.iter().map(|rod| rod.purpose).collect();
    let piece = |(edge, &purpose): (crate::graph::Edge, &Purpose)| match purpose {
        Purpose::Piece(bundle) => Some((bundle, edge.forward())),
        _ => None,
    };
    let paths = Lists::new(bundles as usize, graph.edges().zip(&purposes).filter_map(piece));
    Topology { plane: PlaneGraph { rotations: Cow::Owned(graph), outer }, purposes, angles, paths }
}

/// Walls connect much that only ties did.
fn drop_needless_ties(rods: &mut Vec<Rod>, vertices: usize) {
    let mut sets = Partition::new(vertices);
    let mut joins = |rod: &Rod| sets.join(rod.ends[0].0.0, rod.ends[1].0.0);
    rods.iter().filter(|rod| rod.purpose != Purpose::Tie).for_each(|rod| _ = joins(rod));
    rods.retain(|rod| rod.purpose != Purpose::Tie || joins(rod));
}

/// Closes the gaps between the ranks. Returns by dart the angle on its left, where that is no node's.
fn set_ranks(graph: &mut RotationSystem, rods: &[Rod], nodes: usize) -> Vec<u8> {
    let ends = rods.iter().flat_map(|rod| rod.ends).zip(0..);
    let mut darts: Vec<_> = ends.map(|((vertex, rank), dart)| (vertex, rank, Dart(dart))).collect();
    darts.fast_sort();
    let mut angles = vec![0; darts.len()];
    for star in darts.chunk_by(|a, b| a.0 == b.0) {
        let mut before = star[star.len() - 1].1;
        for (&(vertex, old, dart), rank) in star.iter().zip(0..) {
            graph.rank[dart] = rank;
            if vertex.index() >= nodes {
                angles[dart] = ((old + 3 - std::mem::replace(&mut before, old)) % 4 + 1) as u8;
            }
        }
    }
    angles
}

/// That of the longest face outside all frames, unless one is given.
fn outer_dart(
    regions: &Regions,
    graph: &RotationSystem,
    rods: &[Rod],
    given: Option<Dart>,
) -> Option<Dart> {
    let faces = Faces::new(graph);
    let is_inside =
        |dart: Dart| matches!(rods[dart.edge()].purpose, Purpose::Wall(_)) && !dart.is_forward();
    graph.darts().filter(|&dart| !is_inside(dart)).min_by_key(|&dart| {
        let rod = &rods[dart.edge()];
        let is_given = given.is_some_and(|given| {
            rod.first == Some(given.edge().forward()) && given.is_forward() == dart.is_forward()
        });
        (regions.level(rod.region), !is_given, !faces.walk(faces.left[dart]).len())
    })
}
