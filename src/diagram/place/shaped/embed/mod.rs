//! A plane graph for a diagram, with its crossings as vertices and its frames as cycles.
//!
//! ```text
//!     bundles -> ties -> planarize -> orders -> chords -> walls
//! ```

mod bundles;
mod chords;
mod orders;
mod regions;
mod ties;
mod walls;

use std::borrow::Cow;

use crate::base::error::{ErrorKind, Result};
use crate::base::lists::Lists;
use crate::base::progress::Progress;
use crate::diagram::model::{Body, Diagram};
use crate::exact::embed::planarize::planarize;
use crate::exact::embed::{PlaneGraph, pieces};
use crate::graph::{Dart, Edge, Vertex};
pub(super) use bundles::Bundles;
use chords::Planarized;
use regions::Regions;

/// With more crossings than this for each edge, a planarization is vast and never wins.
pub(crate) const CROSSINGS_PER_EDGE: usize = 5;

/// Among more edges, the few other embeddings that could be tried save too little to pay.
const WORTH_TRIALS: usize = 4_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    /// Of this bundle.
    Piece(u32),
    /// It holds the graph together, and is not drawn.
    Tie,
    /// Of this frame.
    Wall(Vertex),
    /// Like a wall, but round an island, and not drawn.
    Shore { may_turn: bool },
}

/// The vertices are the nodes, and then the *joints*, at which edges cross or pass a wall.
pub(super) struct Topology {
    pub(super) plane: PlaneGraph<'static>,
    /// By edge.
    pub(super) purposes: Vec<Purpose>,
    /// By dart: the angle on its left if it leaves a joint with fewer than four edges, and else any.
    pub(super) angles: Vec<u8>,
    /// By bundle: its pieces, or none if it is left to the router.
    pub(super) paths: Lists<Dart>,
}

impl Topology {
    pub(super) fn of_pieces(plane: PlaneGraph<'static>, paths: Lists<Dart>) -> Self {
        let mut purposes = vec![Purpose::Tie; plane.rotations.edge_count()];
        for (bundle, path) in (0..).zip(paths.iter()) {
            path.iter().for_each(|dart| purposes[dart.edge()] = Purpose::Piece(bundle));
        }
        Self { angles: vec![0; 2 * purposes.len()], plane, purposes, paths }
    }
}

/// By dart of a planarization: the dart of the diagram that it starts.
pub(super) fn starts(bundles: &Bundles, paths: &Lists<Dart>, darts: usize) -> Vec<Option<Dart>> {
    let mut starts = vec![None; darts];
    for (path, members) in paths.iter().zip(bundles.members.iter()) {
        if let [first, .., last] | [first @ last] = *path {
            (starts[first], starts[last.twin()]) = (Some(members[0]), Some(members[0].twin()));
        }
    }
    starts
}

/// `None` if the diagram is too dense.
pub(super) fn embed(
    diagram: &Diagram,
    progress: &mut Progress,
) -> Result<Option<(Bundles, Topology)>> {
    let whole =
        PlaneGraph { rotations: Cow::Borrowed(&diagram.graph), outer: diagram.outer.clone() };
    let plain_boxes = diagram.plain_boxes();
    let is_plain = |dart: Dart| plain_boxes[diagram.graph.tail[dart]];
    if diagram.parameters.keeps_embedding {
        let (bundles, plane) = Bundles::of_two_sided_faces(&whole, is_plain);
        let paths = pieces(&plane.rotations, diagram.nodes.len());
        return Ok(Some((bundles, Topology::of_pieces(plane, paths))));
    }
    let may_join = |dart: Dart| is_plain(dart) && diagram.ends[dart].turn.is_none();
    let can_hug = |edge: Edge| {
        diagram.is_plain_loop(edge) && diagram.nodes[diagram.ends_of(edge)[0]].kind == Body::Box
    };
    let (bundles, thin) = Bundles::of_parallel_edges(&whole, may_join, can_hug);
    let (mut graph, mut outer) = (thin.rotations.into_owned(), thin.outer);
    let (regions, first_tie, mut parts) = (Regions::new(diagram), graph.edge_count() as u32, None);
    if !regions.frames.is_empty() {
        let has_cycle = ties::tie(diagram, &regions, &mut graph);
        let gathered = ties::gather(&regions, &graph, &has_cycle, &mut progress.step(0.0, 0.0))?;
        (graph, parts, outer) = (gathered.0, Some(gathered.1), Vec::new());
    }
    let most = (CROSSINGS_PER_EDGE * diagram.links.len() + 8)
        .min(diagram.parameters.most_crossings as usize) as u32;
    let cost = &mut |plane: &PlaneGraph| {
        if graph.edge_count() > WORTH_TRIALS { 0 } else { super::cost(plane) }
    };
    let mut plane = match planarize(&graph, &outer, Some(most), cost, progress) {
        Err(error) if error.kind() == ErrorKind::Limit => return Ok(None),
        plane => plane?,
    };
    let mut paths = pieces(&plane.rotations, graph.vertex_count());
    if let Some(parts) = &parts {
        let joined = (0..).zip(parts.iter()).flat_map(|(edge, parts)| {
            parts.iter().flat_map(|part| paths.of(part.index())).map(move |&dart| (edge, dart))
        });
        paths = Lists::new(parts.iter().count(), joined.collect::<Vec<_>>().into_iter());
    }
    let own = starts(&bundles, &paths, plane.rotations.tail.len());
    let has_moved = orders::impose(diagram, plane.rotations.to_mut(), &own);
    progress.report(1.0)?;
    // A port may have taken the outer dart into another face.
    let is_at_port = |dart: Dart| own[dart].is_some_and(|own| !diagram.is_free(own));
    let is_as_found = !plane.rotations.darts().any(|dart| has_moved[dart] && is_at_port(dart));
    if parts.is_none() && is_as_found && (!has_moved.contains(&true) || plane.check().is_ok()) {
        return Ok(Some((bundles, Topology::of_pieces(plane, paths))));
    }
    let (rotations, first_crossing) = (&*plane.rotations, graph.vertex_count());
    let planarized =
        Planarized { rotations, paths: &paths, first_crossing, first_tie, has_moved: &has_moved };
    let given = plane.outer.first().copied().filter(|_| !outer.is_empty());
    let cords = planarized.cords(&regions);
    progress.report(1.0)?;
    let topology = walls::build(&regions, rotations, &cords, first_tie, given);
    progress.report(1.0)?;
    Ok(Some((bundles, topology)))
}
