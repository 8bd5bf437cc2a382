//! The clockwise orders that ports and turns ask for.

use crate::base::heading::Heading;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Diagram, around};
use crate::graph::demands::Sides;
use crate::graph::{Dart, RotationSystem};

type Key = (usize, i64, Option<u32>);

/// Rises clockwise round a node, for the darts that have a place there.
fn key(diagram: &Diagram, dart: Dart) -> Option<Key> {
    let end = diagram.ends[dart];
    if let Some(turn) = end.turn {
        return Some((0, turn.into(), None));
    }
    let side = Heading::ALL.into_iter().find(|&side| end.sides == Sides::only(side))?;
    // On a side with offsets, the ports that slide come last.
    let (side, at) = around(side, end.order.unwrap_or(i64::MAX));
    Some((side, at, end.terminal.filter(|_| diagram.links[dart.edge()].is_shared)))
}

/// Makes those darts of a planarization change places that lie in the wrong order, and returns by
/// dart whether it has moved. `own` gives the dart of the diagram that one starts.
///
/// Trees may change places whatever faces they lie in. If other darts do, the result is not plane.
pub(super) fn impose(
    diagram: &Diagram,
    rotations: &mut RotationSystem,
    own: &[Option<Dart>],
) -> Vec<bool> {
    let (stars, mut has_moved) = (rotations.stars(), vec![false; own.len()]);
    for node in diagram.graph.vertices() {
        let keyed = |&dart: &Dart| Some((key(diagram, own[dart]?)?, dart));
        let mut places: Vec<(Key, Dart)> = stars.of(node).iter().filter_map(keyed).collect();
        // From where the order starts, so that a right one stays as it is.
        let before = |index: usize| places[(index + places.len() - 1) % places.len()].0;
        let first = (0..places.len()).filter(|&index| places[index].0 < before(index));
        let Some(first) = first.min_by_key(|&index| places[index].0) else { continue };
        places.rotate_left(first);
        let old: Vec<_> = places.iter().map(|&(_, dart)| (dart, rotations.rank[dart])).collect();
        places.lean_sort_by_key(|place| place.0);
        for (&(_, dart), (other, rank)) in places.iter().zip(old) {
            (rotations.rank[dart], has_moved[dart]) = (rank, dart != other);
        }
    }
    has_moved
}
