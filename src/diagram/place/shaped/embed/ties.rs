//! Changes to a graph after which a planarizer that knows no frames keeps each in one piece.
//!
//! If the inside and the outside of every frame are connected, any plane drawing has room for the
//! frames (Cornelsen and Wagner, *Completely Connected Clustered Graphs*). *Ties*, which are edges
//! that are not drawn, connect the inside. The pieces of the outside meet at a vertex that one edge
//! of each is led through.

use hashbrown::HashSet;

use super::regions::{FrameRegion, Regions};
use crate::base::arrays::MapEach;
use crate::base::error::Result;
use crate::base::lists::Lists;
use crate::base::partition::Partition;
use crate::base::progress::Progress;
use crate::diagram::model::Diagram;
use crate::exact::embed::planarize::{Blocks, darts_by_tail};
use crate::graph::{Edge, RotationSystem, Vertex};

pub(super) fn homes(regions: &Regions, graph: &RotationSystem, edge: Edge) -> [FrameRegion; 2] {
    [graph.tail[edge.forward()], graph.head(edge.forward())].map_each(|end| regions.home[end])
}

/// Adds the ties. Returns by node whether it is a frame that holds a cycle.
pub(super) fn tie(diagram: &Diagram, regions: &Regions, graph: &mut RotationSystem) -> Vec<bool> {
    let count = diagram.nodes.len();
    let (mut inner_edges, mut members) = (Vec::new(), Vec::new());
    for edge in graph.edges() {
        let frame = regions.common(homes(regions, graph, edge));
        inner_edges.extend(frame.map(|frame| (frame.0, edge)));
    }
    // A vertex with an edge to the outside is tied first: it lies on the rim anyway.
    for dart in graph.darts() {
        let [from, to] = [graph.tail[dart], graph.head(dart)].map_each(|end| regions.home[end]);
        members.extend(regions.left(from, to).map(|frame| (frame.0, graph.tail[dart])));
    }
    let is_vertex = |&node: &Vertex| graph.degree[node] > 0 || diagram.nodes[node].nest.len() == 1;
    let vertices = graph.vertices().filter(is_vertex);
    members.extend(vertices.filter_map(|node| Some((regions.home[node]?.0, node))));
    let inner_edges = Lists::new(count, inner_edges.iter().copied());
    let members = Lists::new(count, members.iter().copied());

    let (mut sets, mut has_cycle) = (Partition::new(count), vec![false; count]);
    // By frame: a vertex of each frame directly inside.
    let mut deputies = vec![Vec::new(); count];
    for &frame in &regions.frames {
        for dart in inner_edges.of(frame.index()).iter().map(|edge| edge.forward()) {
            has_cycle[frame] |= !sets.join(graph.tail[dart].0, graph.head(dart).0);
        }
        let inner = std::mem::take(&mut deputies[frame]);
        let mut all = members.of(frame.index()).iter().chain(&inner).copied();
        let mut last = all.next().expect("a frame with walls holds something");
        for next in all {
            if sets.join(last.0, next.0) {
                graph.add_edge(std::mem::replace(&mut last, next), next);
            }
        }
        if let Some(outer) = regions.around[frame] {
            has_cycle[outer] |= has_cycle[frame];
            deputies[outer].push(last);
        }
    }
    has_cycle
}

/// The graph with its meeting vertices, and for each edge the edges that it has become. Without
/// a cycle a frame has a single face, and needs none.
pub(super) fn gather(
    regions: &Regions,
    graph: &RotationSystem,
    has_cycle: &[bool],
    progress: &mut Progress,
) -> Result<(RotationSystem, Lists<Edge>)> {
    // Each region by itself, with a vertex for each frame in it and one for what is around it. The
    // pieces outside a frame are then the blocks at its vertex.
    let count = graph.vertex_count() as u32;
    let (mut levels, mut passages) =
        (RotationSystem::with_vertices(3 * count as usize), Vec::new());
    for edge in graph.edges() {
        let mut from = graph.tail[edge.forward()];
        for (frame, leaves) in regions.passed(homes(regions, graph, edge)) {
            progress.tick(1)?;
            let [near, far] = if leaves { [2, 1] } else { [1, 2] };
            let piece = levels.add_edge(from, Vertex(near * count + frame.0));
            passages.push((edge, frame, Edge(piece.0 + u32::from(leaves))));
            from = Vertex(far * count + frame.0);
        }
        levels.add_edge(from, graph.head(edge.forward()));
    }
    let blocks = Blocks::new(&levels, &darts_by_tail(&levels), progress)?.of;
    let (mut seen, mut pieces) = (HashSet::new(), vec![0; count as usize]);
    passages.retain(|&(_, frame, outside)| {
        has_cycle[frame] && seen.insert([frame.0, blocks[outside].0].map_each(i64::from))
    });
    passages.iter().for_each(|&(_, frame, _)| pieces[frame] += 1);

    let mut gathered = RotationSystem::with_vertices(count as usize);
    let (mut meetings, mut parts) = (vec![None; count as usize], Vec::new());
    let mut passages = passages.iter().filter(|passage| pieces[passage.1] > 1).peekable();
    for edge in graph.edges() {
        let mut from = graph.tail[edge.forward()];
        while let Some(&(_, frame, _)) = passages.next_if(|passage| passage.0 == edge) {
            let meeting = *meetings[frame].get_or_insert_with(|| gathered.add_vertex());
            parts.push((edge.0, gathered.add_edge(std::mem::replace(&mut from, meeting), meeting)));
        }
        parts.push((edge.0, gathered.add_edge(from, graph.head(edge.forward()))));
    }
    Ok((gathered, Lists::new(graph.edge_count(), parts.iter().copied())))
}
