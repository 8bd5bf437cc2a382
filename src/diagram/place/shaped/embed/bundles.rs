//! Parallel edges between two boxes, drawn side by side as one *bundle*.

use std::borrow::Cow;

use crate::base::lists::Lists;
use crate::base::sort::LeanSort;
use crate::exact::embed::PlaneGraph;
use crate::graph::{Dart, Edge, RotationSystem};

/// For each edge of a thinned graph, the edges that it stands for.
pub(crate) struct Bundles {
    /// From left to right, each as the dart that runs the way of the bundle.
    pub(crate) members: Lists<Dart>,
}

impl Bundles {
    /// Bundles all parallel edges, for a graph whose rotations are still to be chosen. Leaves out
    /// the loops that can hug their boxes wherever the other edges leave room.
    pub(super) fn of_parallel_edges(
        graph: &PlaneGraph,
        may_join: impl Fn(Dart) -> bool,
        can_hug: impl Fn(Edge) -> bool,
    ) -> (Self, PlaneGraph<'static>) {
        let rotations = &*graph.rotations;
        let mut is_outer = vec![false; rotations.edge_count()];
        graph.outer.iter().for_each(|dart| is_outer[dart.edge()] = true);
        let ends = |dart: Dart| (rotations.tail[dart], rotations.head(dart));
        let mut darts: Vec<Dart> =
            candidates(rotations, &may_join).filter(|d| !is_outer[d.edge()]).collect();
        darts.lean_sort_by_key(|&dart| ends(dart));
        let neighbours = darts.windows(2).map(|pair| [pair[0], pair[1]]);
        let is_kept = rotations.edges().map(|edge| is_outer[edge] || !can_hug(edge)).collect();
        Self::thin(graph, is_kept, neighbours.filter(|&[left, right]| ends(left) == ends(right)))
    }

    /// Bundles the edges that have nothing between them, which keeps the embedding.
    pub(super) fn of_two_sided_faces(
        plane: &PlaneGraph,
        may_join: impl Fn(Dart) -> bool,
    ) -> (Self, PlaneGraph<'static>) {
        let rotations = &*plane.rotations;
        let clockwise = rotations.clockwise();
        let mut is_outer = vec![false; clockwise.len()];
        plane.outer.iter().for_each(|&dart| is_outer[dart] = true);
        let neighbours = candidates(rotations, &may_join).map(|left| [left, clockwise[left]]);
        let is_empty_between = |&[left, right]: &[Dart; 2]| {
            clockwise[right.twin()] == left.twin() && !is_outer[right] && !is_outer[left.twin()]
        };
        Self::thin(plane, vec![true; rotations.edge_count()], neighbours.filter(is_empty_between))
    }

    /// Keeps the leftmost edge of each bundle, as it is.
    fn thin(
        graph: &PlaneGraph,
        mut is_kept: Vec<bool>,
        neighbours: impl Iterator<Item = [Dart; 2]>,
    ) -> (Self, PlaneGraph<'static>) {
        let whole = &*graph.rotations;
        let mut on_right = vec![None; whole.edge_count()];
        for [left, right] in neighbours {
            on_right[left.edge()] = Some(right);
            is_kept[right.edge()] = false;
        }
        let mut thin = RotationSystem::with_vertices(whole.vertex_count());
        let (mut members, mut renamed) = (Vec::new(), vec![Dart(0); whole.tail.len()]);
        for first in whole.edges().filter(|&edge| is_kept[edge]).map(Edge::forward) {
            let (source, start) = (whole.tail[first], members.len());
            let bundle = thin.add_edge(source, whole.head(first));
            for member in std::iter::successors(Some(first), |member| on_right[member.edge()]) {
                let member = if whole.tail[member] == source { member } else { member.twin() };
                (renamed[member], renamed[member.twin()]) =
                    (bundle.forward(), bundle.forward().twin());
                members.push((bundle.0, member));
            }
            // Left and right were told from the lower vertex.
            if source > whole.head(first) {
                members[start..].reverse();
            }
        }
        let stars = whole.stars();
        for vertex in whole.vertices() {
            let kept = stars.of(vertex).iter().filter(|dart| is_kept[dart.edge()]);
            kept.zip(0..).for_each(|(&dart, rank)| thin.rank[renamed[dart]] = rank);
        }
        let members = Lists::new(thin.edge_count(), members.into_iter());
        let outer = graph.outer.iter().map(|&dart| renamed[dart]).collect();
        (Self { members }, PlaneGraph { rotations: Cow::Owned(thin), outer })
    }
}

/// The edges that may join a bundle at both ends, each as the dart from its lower vertex.
fn candidates(
    rotations: &RotationSystem,
    may_join: impl Fn(Dart) -> bool,
) -> impl Iterator<Item = Dart> {
    rotations.darts().filter(move |&dart| {
        let (tail, head) = (rotations.tail[dart], rotations.head(dart));
        tail < head && may_join(dart) && may_join(dart.twin())
    })
}
