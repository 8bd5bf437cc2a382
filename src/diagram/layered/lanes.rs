//! Swimlanes are frames that span all the ranks of their *pool*, lie as listed, and let edges pass.

use super::titles::Titles;
use super::view::{FACES, FLANKS, FlowView};
use crate::base::arrays::pairs;
use crate::base::lists::Lists;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Body, Bounds, Diagram, Duty, Host, Node};
use crate::diagram::reduce::{number_nests, stars};
use crate::graph::Vertex;

/// Puts a pool round the lanes of each parent, after all other nodes. The diagram runs down.
pub(super) fn add_pools(diagram: &mut Diagram, view: FlowView) {
    let count = diagram.nodes.len();
    let lanes: Vec<Vertex> =
        diagram.graph.vertices().filter(|&node| diagram.nodes[node].duty == Duty::Lane).collect();
    if lanes.is_empty() {
        return;
    }
    let home = |node: &Node| node.parent.map_or(count, Vertex::index);
    // By parent: its pool, and whether it holds more than that.
    let (mut pools, mut is_mixed) = (vec![None; count + 1], vec![false; count + 1]);
    diagram.nodes.iter().for_each(|node| is_mixed[home(node)] |= node.duty != Duty::Lane);
    for lane in lanes {
        let (at, parent) = (home(&diagram.nodes[lane]), diagram.nodes[lane].parent);
        let is_bare =
            |it: Vertex| diagram.nodes[it].padding.is_none() && diagram.star(it).is_empty();
        let is_flush = !is_mixed[at] && parent.is_some_and(is_bare);
        let is_open =
            !is_mixed[at] && parent.is_some_and(|it| diagram.nodes[it].duty == Duty::Lane);
        diagram.nodes[lane].parent = Some(*pools[at].get_or_insert_with(|| {
            let pool = Node {
                duty: Duty::Pool,
                parent,
                is_flush,
                is_open,
                ..Node::new(Body::Frame, [0; 2], 1)
            };
            diagram.nodes.push(pool);
            diagram.graph.add_vertex()
        }));
        (diagram.nodes[lane].is_flush, diagram.nodes[lane].is_open) = (true, true);
        // A title at the start of a lane reads across it.
        let is_turned = view.is_transposed && diagram.nodes[lane].title.is_none();
        if let Some(title) = diagram.caption(Host::Node(lane)).filter(|_| is_turned) {
            diagram.captions[title].labels.iter_mut().for_each(|label| label.1.reverse());
        }
    }
    diagram.stars = stars(&diagram.graph);
    number_nests(&mut diagram.nodes);
}

/// Stretches each frame that is flush with its parent to fill that, and each lane up to the next.
pub(super) fn close_up(diagram: &Diagram, titles: &Titles, boxes: &mut [Bounds]) {
    let flush = diagram.graph.vertices().filter(|&node| diagram.nodes[node].is_flush);
    let flush: Vec<_> = flush.filter_map(|it| Some((diagram.nodes[it].parent?.0, it))).collect();
    if flush.is_empty() {
        return;
    }
    let inside = Lists::new(boxes.len(), flush.iter().copied());
    let mut parents: Vec<Vertex> = flush.iter().map(|it| Vertex(it.0)).collect();
    parents.lean_sort_by_key(|&parent| diagram.nodes[parent].nest.start);
    parents.dedup();
    for parent in parents {
        let (lanes, [low, high]) = (inside.of(parent.index()), boxes[parent]);
        let inset = |end: usize| [FLANKS[end], FACES[end]].map(|side| titles.inset(parent, side));
        let inner = [
            [low[0] + inset(0)[0], low[1] + inset(0)[1]],
            [high[0] - inset(1)[0], high[1] - inset(1)[1]],
        ];
        let starts: Vec<i64> = lanes[1..].iter().map(|&lane| boxes[lane][0][0]).collect();
        let borders = [&[inner[0][0]], &starts[..], &[inner[1][0]]].concat();
        for (&lane, [left, right]) in lanes.iter().zip(pairs(&borders)) {
            boxes[lane] = [[left, inner[0][1]], [right, inner[1][1]]];
        }
    }
}
