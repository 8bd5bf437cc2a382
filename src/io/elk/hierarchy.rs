//! Which compound nodes are levels of their own, and the piece of each edge in each level.
//!
//! A compound node is drawn by itself, and is then a box with fixed ports. Only one that an edge
//! enters without a port is *open*: a frame in the level around it, so that they share their ranks.

use super::model::{EdgePiece, ElkEdge, ElkModel, NodeNumber, PieceEnd, PieceNumber, ROOT};
use super::options::ElkOption;
use super::tokens::JsonValue;
use crate::Result;
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;

/// What a piece takes, with its two ports and its part in the drawing of its level.
const PIECE_BYTES: u64 = 2_048;

/// `charge` counts what the text implies without spelling it out.
pub(super) fn split(
    model: &mut ElkModel,
    charge: &mut dyn FnMut(JsonValue, u64) -> Result<()>,
) -> Result<()> {
    let mut has_loop = vec![false; model.nodes.len()];
    for edge in 0..model.edges.len() {
        let ends = model.edges[edge].ends.map_each(|end| end.0);
        let [mut deeper, mut other] = ends;
        while deeper != other {
            if model.nodes[deeper].depth < model.nodes[other].depth {
                (deeper, other) = (other, deeper);
            }
            model.nodes[deeper].is_open |= !ends.contains(&deeper);
            deeper = model.nodes[deeper].parent;
        }
        let stays_inside = model.edges[edge].element.options.is_on(ElkOption::InsideLoop)
            && model.options(deeper).is_on(ElkOption::InsideLoops)
            && model.is_compound(deeper);
        if ends[0] == ends[1] {
            has_loop[deeper] = true;
            deeper = if stays_inside { deeper } else { model.nodes[deeper].parent };
        }
        model.edges[edge].container = deeper;
    }
    for node in model.node_numbers() {
        let parent = model.nodes[node].parent;
        // A frame has no ports, no loops and nothing outside it, and it follows its contents.
        let needs_box = !model.nodes[node].ports.is_empty()
            || has_loop[node]
            || model.has_labels_outside(node)
            || model.is_fixed(node)
            || model.is_fixed(parent);
        model.nodes[node].is_open &= !needs_box;
        model.nodes[node].level =
            if model.nodes[parent].is_open { model.nodes[parent].level } else { parent };
        model.nodes[node].flow = flow_in(model, node);
    }
    for edge in 0..model.edges.len() {
        cut(model, edge);
        let ElkEdge { element, pieces, .. } = &model.edges[edge];
        charge(element.json.unwrap_or_default(), (pieces.len() as u64 - 1) * PIECE_BYTES)?;
    }
    Ok(())
}

fn flow_in(model: &ElkModel, node: NodeNumber) -> Option<Heading> {
    let (own, options) = (&model.nodes[node], model.options(node));
    let (around, is) = (&model.nodes[own.parent], |word| options.is(ElkOption::Algorithm, word));
    let is_included = node != ROOT && own.includes_children && around.includes_children;
    match options.heading(ElkOption::Direction) {
        _ if is("FIXED") => None,
        Some(flow) => Some(flow),
        None if own.is_open || is_included && !model.is_fixed(own.parent) => around.flow,
        None if is("ORTHOBEND") => None,
        None => Some(if is("MRTREE") { Heading::SOUTH } else { Heading::EAST }),
    }
}

/// An edge gets a port on each level that it leaves.
fn cut(model: &mut ElkModel, edge: usize) {
    let container = model.edges[edge].container;
    let [mut source, mut target] = model.edges[edge].ends.map_each(|(node, port)| {
        match (node == container && !model.nodes[node].is_open, port) {
            (true, _) => (node, PieceEnd::Gate(port.unwrap_or_else(|| model.add_port(node)))),
            (false, _) => {
                (model.nodes[node].level, port.map_or(PieceEnd::Node(node), PieceEnd::Port))
            }
        }
    });
    let add = |model: &mut ElkModel, level: NodeNumber, ends: [PieceEnd; 2]| {
        let (piece, (points, junctions)) =
            (PieceNumber::new(model.pieces.len()), Default::default());
        model.pieces.push(EdgePiece { edge, level, ends, points, junctions });
        model.nodes[level].pieces.push(piece);
        (0..2).for_each(|end| model.attach(piece, end, ends[end]));
        piece
    };
    let (mut pieces, mut last) = (Vec::new(), Vec::new());
    while source.0 != target.0 {
        let is_at_source = model.nodes[source.0].depth >= model.nodes[target.0].depth;
        let (level, end) = if is_at_source { &mut source } else { &mut target };
        debug_assert!(*level != ROOT);
        let port = model.add_port(*level);
        match is_at_source {
            true => pieces.push(add(model, *level, [*end, PieceEnd::Gate(port)])),
            false => last.push(add(model, *level, [PieceEnd::Gate(port), *end])),
        }
        (*level, *end) = (model.nodes[*level].level, PieceEnd::Port(port));
    }
    let outermost = add(model, source.0, [source.1, target.1]);
    pieces.push(outermost);
    pieces.extend(last.into_iter().rev());
    (model.edges[edge].pieces, model.edges[edge].outermost) = (pieces, outermost);
}
