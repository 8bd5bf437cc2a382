//! A large planar subgraph of a core.

use super::cycles::take_local;
use super::obstructions::take_obstructions;
use super::tester::Tester;
use crate::base::arrays::MapEach;
use crate::base::error::Result;
use crate::base::lists::Lists;
use crate::base::sort::FastSort;
use crate::exact::embed::planarize::blocks::darts_by_tail;
use crate::graph::{Dart, Edge, RotationSystem, Vertex};

/// Splits the edges into a spanning, connected, planar subgraph and the rest. Earlier edges of
/// `order` are preferred, and the subgraph is maximal unless the effort runs out.
pub(super) fn greedy(tester: &mut Tester, order: Vec<Edge>) -> Result<(Vec<Edge>, Vec<Edge>)> {
    extend(tester, Vec::new(), order)
}

/// The same in an order of its own. Edges on short cycles make a frame, so that a long edge across
/// a mesh is left out, and not the row that it would cut.
pub(super) fn framed(tester: &mut Tester) -> Result<(Vec<Edge>, Vec<Edge>)> {
    let stars = darts_by_tail(tester.core);
    let mut long = breadth_first(tester.core, &stars);
    let mut frame = take_local(tester.core, &stars, &mut long);
    let mut offered = take_obstructions(tester, &stars, &mut frame)?;
    frame.fast_sort();
    offered.append(&mut long);
    extend(tester, frame, offered)
}

/// The edges as a disc meets them that grows from one vertex. Where it runs into itself, as on a
/// torus, the edges that do not fit then make a short seam.
fn breadth_first(core: &RotationSystem, stars: &Lists<Dart>) -> Vec<Edge> {
    let (mut place, mut queue) = (vec![None; core.vertex_count()], vec![Vertex(0)]);
    let mut edges = Vec::with_capacity(core.edge_count());
    place[0] = Some(0);
    for done in 0..core.vertex_count() as u32 {
        for &dart in stars.of(queue[done as usize].index()) {
            let head = core.head(dart);
            let reached = *place[head].get_or_insert_with(|| {
                queue.push(head);
                queue.len() as u32 - 1
            });
            edges.extend((reached < done).then_some(dart.edge()));
        }
    }
    edges
}

fn extend(
    tester: &mut Tester,
    mut kept: Vec<Edge>,
    mut offered: Vec<Edge>,
) -> Result<(Vec<Edge>, Vec<Edge>)> {
    connect(tester.core, &mut kept, &mut offered);
    let (mut offered, mut rest, mut guess) = (&offered[..], Vec::new(), 2);
    while !offered.is_empty() && !tester.effort.is_spent() {
        let count = tester.longest_fit(&kept, offered, guess)?;
        kept.extend(&offered[..count]);
        rest.extend(offered.get(count));
        (offered, guess) = (offered.get(count + 1..).unwrap_or_default(), count.max(1));
    }
    rest.extend(offered);
    Ok((kept, rest))
}

/// Keeps the offered edges that join two components, which needs no test.
fn connect(core: &RotationSystem, kept: &mut Vec<Edge>, offered: &mut Vec<Edge>) {
    let mut parent: Vec<Vertex> = core.vertices().collect();
    let mut joins = |edge: Edge| {
        let [a, b] =
            [core.tail[edge.forward()], core.head(edge.forward())].map_each(|mut vertex| {
                while parent[vertex] != vertex {
                    parent[vertex] = parent[parent[vertex]];
                    vertex = parent[vertex];
                }
                vertex
            });
        parent[a.max(b)] = a.min(b);
        a != b
    };
    for &edge in &*kept {
        joins(edge);
    }
    kept.extend(offered.extract_if(.., |edge| joins(*edge)));
}
