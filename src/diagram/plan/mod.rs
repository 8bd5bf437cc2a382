//! Chooses the placer for a drawing with boxes or demands, by rule, and runs it.

mod as_given;
mod branches;
mod in_ranks;
mod pins;
mod placers;
mod refine;
mod selection;
mod starts;

use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::{ErrorKind, Result};
use crate::base::heading::Heading;
use crate::base::progress::Progress;
use crate::base::threads::Threads;
use crate::diagram::fit::no_room_for_tags;
use crate::diagram::model::{Bounds, Diagram, Picture};
use crate::diagram::place::shaped;
use crate::diagram::reduce::{Given, Kept, join, reduce, split_with_effort};
use crate::drawing::{Drawing, Method, bent_edges};
use crate::exact::compact::pack;
use crate::exact::embedder::{Crossings, Embedder};
use crate::graph::{Edge, Embedding, Graph};
use crate::options::{Compaction, Options};
pub(crate) use as_given::as_given;
pub(crate) use pins::{assemble, floorplan, rewire, update};
use placers::PartPlacer::{self, Annealed, Branches, Shaped};

/// The placers that are tried for a part, in turn. A flow comes here only if ranks cannot keep its
/// rotations, its outer faces or its straight edges.
fn placers(part: &Diagram, given: Option<&Given>) -> Vec<PartPlacer> {
    let is_bare = !part.has_frames() && part.graph.darts().all(|dart| part.is_free(dart));
    let afresh = match (part.parameters.keeps_embedding, part.is_sketched()) {
        (true, true) => vec![Annealed, Shaped],
        (true, false) => vec![Shaped, Annealed],
        (false, true) if part.owes_outer_faces() => vec![Annealed, Shaped, Annealed],
        (false, true) => vec![Annealed],
        (false, false) if is_bare => vec![Branches, Shaped, Annealed],
        (false, false) => vec![Shaped, Annealed],
    };
    let mostly_routed = given.filter(|given| 2 * given.lacking() <= part.links.len());
    mostly_routed.cloned().map(PartPlacer::Given).into_iter().chain(afresh).collect()
}

/// Whether a graph is drawn in ranks, if its rotations allow.
pub(crate) fn is_flow(graph: &Graph) -> bool {
    in_ranks::flow(graph).is_some()
}

pub(crate) fn draw(graph: &Graph, options: &Options, progress: &mut Progress) -> Result<Drawing> {
    if graph.has_pins() {
        return pins::draw(graph, options, progress);
    }
    let mut embedder = Embedder::new(graph, Crossings::Allowed, shaped::cost);
    let placed =
        (0..graph.vertex_count()).filter(|&vertex| graph.position(vertex).is_some()).count();
    // Nodes without a position among others are new, and that makes the rest a sketch.
    let is_sketch = placed > 0 && (graph.is_sketch() || placed < graph.rotations.vertex_count());
    let (is_given, flow) = (graph.embedding() == Embedding::Given, in_ranks::flow(graph));
    let plane = if is_sketch && !is_given { None } else { embedder.keep()? };
    let loose = if placed > 0 { Kept::Sketch } else { Kept::Nothing };
    // Ranks take positions as a sketch, and not as an embedding.
    let is_kept = |_: &_| {
        graph.group_count() == 0 && graph.demands.ranks.is_empty() && (is_given || flow.is_none())
    };
    let kept = plane.as_ref().filter(is_kept).map(Kept::Embedding);
    let last_resort = (placed > 0).then_some(&Kept::Nothing);
    let mut refusal = None;
    for kept in kept.iter().chain([&loose]).chain(last_resort) {
        let mut reduced = reduce(graph, options.nodes, kept);
        let is_in_ranks = flow.is_some() && !reduced.whole.parameters.keeps_embedding;
        let given = if is_in_ranks || refusal.is_some() {
            None
        } else {
            Given::read(graph, &reduced.whole)
        };
        let has_routes = || (0..graph.edge_count()).any(|edge| !graph.route(edge).is_empty());
        if given.is_some() || is_in_ranks && has_routes() {
            embedder.notes.clear();
        } else if plane.is_none() && !is_sketch && placed > 0 {
            reduced = reduce(graph, options.nodes, &Kept::Nothing);
        }
        let whole = &reduced.whole;
        let job = Commission { graph, whole, options };
        let drawn = job.draw(flow, given.as_ref(), is_sketch, &mut progress.step(0.0, 0.95));
        let (picture, method) = match drawn {
            Ok(Some(drawn)) => drawn,
            Ok(None) => continue,
            Err(error)
                if error.kind() == ErrorKind::Limit && whole.is_sketched() && flow.is_none() =>
            {
                refusal = Some(error);
                continue;
            }
            Err(error) => return Err(error),
        };
        embedder
            .notes
            .extend(refusal.map(|error| format!("the positions were not followed: {error}")));
        let mut drawing = Drawing::from_picture(graph, &reduced, picture, method);
        if is_given && !whole.parameters.keeps_embedding {
            embedder.notes.push(
                "the given rotations were not kept: ports, groups or ranks need others".into(),
            );
        }
        let is_bent = |&edge: &Edge| graph.is_straight(edge.0) && drawing.turns()[edge].count() > 0;
        let bent: Vec<Edge> = graph.rotations.edges().filter(is_bent).collect();
        embedder.notes.extend(bent_edges(graph, &bent, options)?);
        drawing.notes.splice(..0, embedder.notes);
        return Ok(drawing);
    }
    Err(refusal.unwrap_or_else(no_room_for_tags))
}

/// A diagram to be drawn, and the graph that it was reduced from.
struct Commission<'a> {
    graph: &'a Graph,
    whole: &'a Diagram,
    options: &'a Options,
}

impl Commission<'_> {
    /// `None` if a kept embedding contradicts the ports.
    fn draw(
        &self,
        flow: Option<Heading>,
        given: Option<&Given>,
        is_sketch: bool,
        progress: &mut Progress,
    ) -> Result<Option<(Picture, Method)>> {
        match flow.map(|flow| self.in_ranks(flow, progress)).transpose()?.flatten() {
            Some(picture) => Ok(Some((picture, Method::Flow))),
            None => self.in_parts(given, is_sketch, progress),
        }
    }

    fn effort(&self) -> Effort {
        match self.options.compaction {
            Compaction::Fast => Effort::default(),
            Compaction::Tight => Effort::for_size(self.whole.size()),
        }
    }

    fn in_parts(
        &self,
        given: Option<&Given>,
        is_sketch: bool,
        progress: &mut Progress,
    ) -> Result<Option<(Picture, Method)>> {
        let (whole, options) = (self.whole, self.options);
        let mut jobs = split_with_effort(whole, is_sketch || given.is_some(), self.effort());
        // The threads work on the starts of a part that is most of the whole, and else on the parts.
        let threads = Threads::new(options.threads);
        let [outer, inner] = match jobs.iter().any(|job| 2 * job.0.diagram.size() > whole.size()) {
            true => [Threads::ONE, threads],
            false => [threads, Threads::ONE],
        };
        outer.try_each(&mut jobs, progress, |(part, effort, drawn), progress| {
            let placers = placers(&part.diagram, given);
            *drawn = placers::draw(&part.diagram, placers, options, inner, effort, progress)?;
            Ok(())
        })?;
        let (mut pictures, mut method) = (Vec::new(), Method::SeriesParallel);
        for (_, _, drawn) in &mut jobs {
            let Some((picture, its_method)) = drawn.take() else { return Ok(None) };
            method = if its_method == Method::Flow { its_method } else { method };
            pictures.push(picture);
        }
        let bounds: Vec<Bounds> = pictures.iter().map(Picture::bounds).collect();
        let size = |[low, high]: &Bounds| {
            [0, 1].map_each(|axis| high[axis] - low[axis] + whole.parameters.gaps.nodes)
        };
        let corners = pack(&bounds.iter().map(size).collect::<Vec<_>>(), whole.parameters.aspect);
        let shift = |(to, from): (&[i64; 2], &Bounds)| [to[0] - from[0][0], to[1] - from[0][1]];
        let placed = pictures.into_iter().zip(corners.iter().zip(&bounds).map(shift)).zip(&jobs);
        let mut picture =
            join(whole, placed.map(|((picture, shift), job)| (picture, shift, &job.0)));
        picture.align_titles(whole, None);
        picture.move_to_origin()?;
        Ok(Some((picture, method)))
    }
}
