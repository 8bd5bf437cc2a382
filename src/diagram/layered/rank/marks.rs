//! The unknowns of a ranking: one for each node or set, a second for each frame, and lastly the origin.

use super::sets::Peers;
use crate::base::lists::Lists;
use crate::base::sort::LeanSort;
use crate::diagram::layered::view::{DOWN, UP};
use crate::diagram::model::Diagram;
use crate::graph::Vertex;

pub(super) struct Marks<'a> {
    diagram: &'a Diagram,
    /// By node: its first and its last.
    pub(super) of: Vec<[u32; 2]>,
    pub(super) origin: u32,
}

impl<'a> Marks<'a> {
    pub(super) fn new(diagram: &'a Diagram, peers: &Peers) -> Self {
        let mut origin = diagram.nodes.len() as u32;
        let marks = |node: Vertex| {
            origin += u32::from(diagram.is_frame(node));
            [peers.of[node], if diagram.is_frame(node) { origin - 1 } else { peers.of[node] }]
        };
        let of = diagram.graph.vertices().map(marks).collect();
        Self { diagram, of, origin }
    }

    /// The marks that an edge joins if it runs down from one node to another.
    pub(super) fn between(&self, [upper, lower]: [Vertex; 2]) -> [u32; 2] {
        let border = frame_borders(self.diagram, [upper, lower]);
        [self.of[upper][border[UP]], self.of[lower][border[DOWN]]]
    }

    /// The frame whose marks enclose those of a node. An open one has none of its own.
    pub(super) fn home(&self, node: Vertex) -> Option<Vertex> {
        self.diagram.frames_around(node).find(|&frame| !self.diagram.is_open(frame))
    }

    /// The marks, with the nodes of each frame between its two and in the order of `place`.
    pub(super) fn nested(&self, place: &[u32]) -> Vec<u32> {
        let mut sorted: Vec<Vertex> = self.diagram.graph.vertices().collect();
        sorted.lean_sort_by_key(|&node| place[node]);
        let homes = sorted.iter().map(|&node| (self.home(node).map_or(0, |it| it.0 + 1), node));
        let inside = Lists::new(sorted.len() + 1, homes);
        let (mut marks, mut path) = (Vec::new(), vec![(None, inside.of(0).iter())]);
        while let Some((last, rest)) = path.last_mut() {
            if let Some(&node) = rest.next() {
                marks.push(self.of[node][UP]);
                let last = self.diagram.is_frame(node).then_some(self.of[node][DOWN]);
                path.push((last, inside.of(node.index() + 1).iter()));
            } else {
                marks.extend(*last);
                path.pop();
            }
        }
        marks
    }
}

/// For each end of an edge that runs down: the border that it meets, if that end is a frame.
pub(in crate::diagram::layered) fn frame_borders(
    diagram: &Diagram,
    [upper, lower]: [Vertex; 2],
) -> [usize; 2] {
    [
        if diagram.holds(upper, lower) { UP } else { DOWN },
        if diagram.holds(lower, upper) { DOWN } else { UP },
    ]
}
