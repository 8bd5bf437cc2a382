//! The choice of outer faces for given rotations.

use std::borrow::Cow;
use std::cmp::Reverse;

use super::parts::{BendCount, Extractor, edges_by_component, in_part};
use super::{Components, Face, Faces, PlaneGraph};
use crate::base::lists::Lists;
use crate::base::sort::{FastSort, LeanSort};
use crate::graph::kinds::Kind;
use crate::graph::{Dart, Graph, RotationSystem, Vertex};

/// Every face is tried in a component of up to this many edges...
const SMALL_COMPONENT: usize = 64;
/// ...and in all components if together they have up to this many.
const SMALL_GRAPH: usize = 256;
/// Otherwise at most this many of a component's longest faces are tried...
const TRIES: usize = 8;
/// ...and only as long as the tries of all larger components add up to this many edges.
const EFFORT: usize = 1 << 16;

/// One dart for each component that has an edge, with the outer face on its left.
///
/// The last dart of `given` in a component decides. Elsewhere it is the face with the fewest bends
/// among those tried, and the longest of these. The rotations must be planar. Linear time.
pub(crate) fn choose_outer_faces(
    rotations: &RotationSystem,
    given: &[Dart],
    cost: &mut BendCount,
) -> Vec<Dart> {
    let components = Components::new(rotations);
    let component = |dart: Dart| components.of[rotations.tail[dart]];
    let mut outer = vec![None; components.count()];
    for &dart in given {
        outer[component(dart) as usize] = Some(dart);
    }
    let is_open =
        |(dart, &first): (&Option<Dart>, &Vertex)| dart.is_none() && rotations.degree[first] > 0;
    if outer.iter().zip(&components.first).any(is_open) {
        choose_missing(rotations, &components, &mut outer, cost);
    }
    outer.into_iter().flatten().collect()
}

/// A dart of each face whose fixed angles turn it clockwise, as only an outer face does without
/// bends. The plainest case comes last.
pub(crate) fn outer_by_angles(graph: &Graph) -> Vec<Dart> {
    let angles = graph.has(Kind::Angles).then(|| graph.settled_angles());
    let Some(Ok(angles)) = angles else { return Vec::new() };
    let faces = Faces::new(&graph.rotations);
    let left_turns = |face: Face| {
        let most = |&dart: &Dart| 2 - i32::from(angles[dart].max(1));
        (faces.walk(face).iter().map(most).sum::<i32>(), faces.walk(face)[0])
    };
    let mut clockwise: Vec<_> = faces.iter().map(left_turns).filter(|face| face.0 < 0).collect();
    clockwise.lean_sort();
    clockwise.into_iter().rev().map(|face| face.1).collect()
}

fn choose_missing(
    rotations: &RotationSystem,
    components: &Components,
    outer: &mut [Option<Dart>],
    cost: &mut BendCount,
) {
    let (faces, edges) = (Faces::new(rotations), edges_by_component(rotations, components));
    let component = |face: Face| components.of[rotations.tail[faces.walk(face)[0]]];
    let all_faces = (0..faces.count()).map(Face::new);
    let mut candidates = Lists::new(outer.len(), all_faces.map(|face| (component(face), face)));
    let open_edges: usize =
        edges.iter().zip(&*outer).filter(|(_, dart)| dart.is_none()).map(|(e, _)| e.len()).sum();
    let mut extractor = Extractor::new(rotations);
    for (index, (edges, chosen)) in edges.iter().zip(outer).enumerate() {
        if chosen.is_some() || edges.is_empty() {
            continue;
        }
        let is_small = edges.len() <= SMALL_COMPONENT || open_edges <= SMALL_GRAPH;
        let tries = if is_small { usize::MAX } else { (EFFORT / open_edges).clamp(1, TRIES) };
        let longest = longest_first(&faces, candidates.of_mut(index), tries);
        let mut darts = longest.iter().map(|&face| faces.walk(face)[0]);
        // The two faces of a plain cycle are mirror images.
        let is_cycle =
            faces.walk(longest[0]).iter().all(|&d| rotations.degree[rotations.tail[d]] == 2);
        if longest.len() == 1 || is_cycle {
            *chosen = darts.next();
            continue;
        }
        let mut part =
            PlaneGraph { rotations: Cow::Owned(extractor.component(edges)), outer: vec![] };
        let mut fewest = u64::MAX;
        for dart in darts {
            part.outer = vec![in_part(edges, dart)];
            let bends = cost(&part);
            if chosen.is_none() || bends < fewest {
                (*chosen, fewest) = (Some(dart), bends);
            }
            if fewest == 0 {
                break;
            }
        }
    }
}

/// The `count` longest of `candidates`, in falling order.
fn longest_first<'a>(faces: &Faces, candidates: &'a mut [Face], count: usize) -> &'a [Face] {
    let key = |&face: &Face| (Reverse(faces.walk(face).len()), face);
    let count = count.min(candidates.len());
    if count < candidates.len() {
        candidates.fast_select_by_key(count, key);
    }
    candidates[..count].fast_sort_by_key(key);
    &candidates[..count]
}
