//! Runs the stages that make a drawing with boxes or demands.

mod candidates;
mod refine;

use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::base::threads::Threads;
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::diagram::fit::no_room_for_tags;
use crate::diagram::layered;
use crate::exact::compact::pack;
use crate::graph::demands::Sides;
use crate::diagram::model::{Bounds, Diagram, Picture};
use crate::diagram::place::shaped;
use crate::diagram::reduce::{Given, Kept, Part, join, reduce, split};
use crate::drawing::{Drawing, Method, bent_edges};
use crate::exact::embedder::{Crossings, Embedder};
use crate::graph::{Edge, Embedding, Graph};
use crate::options::{Compaction, Options};

pub(crate) fn draw(graph: &Graph, options: &Options, progress: &mut Progress) -> Result<Drawing> {
    let mut embedder = Embedder::new(graph, Crossings::Allowed, shaped::cost);
    let placed =
        (0..graph.vertex_count()).filter(|&vertex| graph.position(vertex).is_some()).count();
    // Nodes without a position among others are new, and that makes the rest a sketch.
    let is_sketch = placed > 0 && (graph.is_sketch() || placed < graph.rotations.vertex_count());
    let is_given = graph.embedding() == Embedding::Given;
    let plane = if is_sketch && !is_given { None } else { embedder.keep()? };
    let loose = if placed > 0 { Kept::Sketch } else { Kept::Nothing };
    let flow = flow(graph);
    let is_kept = |_: &_| graph.group_count() == 0 && (is_given || flow.is_none());
    let kept = plane.as_ref().filter(is_kept).map(Kept::Embedding);
    for kept in kept.iter().chain([&loose]) {
        let (mut whole, resolved) = reduce(graph, options.nodes, kept);
        let given = if flow.is_none() || whole.parameters.keeps_embedding { Given::read(graph, &whole) } else { None };
        if given.is_some() || flow.is_some() && (0..graph.edge_count()).any(|edge| !graph.route(edge).is_empty()) {
            embedder.notes.clear();
        } else if plane.is_none() && !is_sketch && placed > 0 {
            whole = reduce(graph, options.nodes, &Kept::Nothing).0;
        }
        let progress = &mut progress.step(0.0, 0.95);
        let in_ranks = flow.map(|flow| in_ranks(graph, &whole, flow, options, progress)).transpose()?.flatten();
        let drawn = match in_ranks {
            Some(picture) => Some((picture, Method::Flow)),
            None => draw_parts(&whole, given, is_sketch, options, progress)?,
        };
        let Some((picture, method)) = drawn else { continue };
        let mut drawing = Drawing::from_picture(graph, &whole, &resolved, picture, method);
        if is_given && !whole.parameters.keeps_embedding {
            embedder
                .notes
                .push("the given rotations were not kept: ports or groups need others".into());
        }
        let is_bent = |&edge: &Edge| graph.is_straight(edge.0) && drawing.turns()[edge].count() > 0;
        let bent: Vec<Edge> = graph.rotations.edges().filter(is_bent).collect();
        embedder.notes.extend(bent_edges(graph, &bent, options)?);
        drawing.notes = embedder.notes;
        return Ok(drawing);
    }
    Err(no_room_for_tags())
}

/// The direction, or else the side by which more than half of the edges leave a port for the opposite
/// one, or for none.
fn flow(graph: &Graph) -> Option<Heading> {
    let demands = &graph.demands;
    let runs = |edge: Edge, side: Heading| {
        let [from, to] = [edge.forward(), edge.forward().twin()]
            .map_each(|dart| demands.port(dart).map(|port| demands.ports[port].sides));
        from == Some(Sides::only(side)) && to.is_none_or(|to| to == Sides::only(side.opposite()))
    };
    let edges = || graph.rotations.edges();
    let is_faced = |&side: &Heading| 2 * edges().filter(|&edge| runs(edge, side)).count() > edges().count();
    graph.heading().or_else(|| Heading::ALL.into_iter().find(is_faced))
}

fn effort(whole: &Diagram, options: &Options) -> Effort {
    match options.compaction {
        Compaction::Fast => Effort::default(),
        Compaction::Tight => Effort::for_size(whole.size()),
    }
}

/// `None` if ranks cannot keep the embedding. It may come by itself, and else its rotations are
/// imposed.
fn in_ranks(
    graph: &Graph,
    whole: &Diagram,
    flow: Heading,
    options: &Options,
    progress: &mut Progress,
) -> Result<Option<Picture>> {
    let mut draw = |diagram: Diagram| {
        let (threads, effort) = (Threads::new(options.threads), &mut effort(whole, options));
        let picture = layered::draw(graph, diagram, flow, threads, effort, progress)?;
        Ok(Some(picture).filter(|it| !whole.parameters.keeps_embedding || whole.keeps_embedding(&it.layout)))
    };
    if whole.parameters.keeps_embedding || graph.embedding() != Embedding::Given {
        let mut free = whole.clone();
        free.ends.iter_mut().for_each(|end| end.turn = None);
        if let found @ (Ok(Some(_)) | Err(_)) = draw(free) {
            return found;
        }
    }
    draw(whole.clone())
}

/// `None` if a kept embedding contradicts the ports.
fn draw_parts(
    whole: &Diagram,
    given: Option<Given>,
    is_sketch: bool,
    options: &Options,
    progress: &mut Progress,
) -> Result<Option<(Picture, Method)>> {
    let (mut effort, mut left) = (effort(whole, options), whole.size());
    let job = |part: Part| {
        let share = effort.share(part.diagram.size(), left);
        left -= part.diagram.size();
        (part, share, None)
    };
    let is_whole = is_sketch || given.is_some();
    let mut jobs: Vec<_> = split(whole, is_whole).map(job).collect();
    // The threads work on the candidates of a part that is most of the whole, and else on the parts.
    let is_large = |part: &Part| 2 * part.diagram.size() > whole.size();
    let threads = Threads::new(options.threads);
    let [outer, inner] = match jobs.iter().any(|job| is_large(&job.0)) {
        true => [Threads::ONE, threads],
        false => [threads, Threads::ONE],
    };
    outer.try_each(&mut jobs, progress, |(part, share, best), progress| {
        *best = candidates::best(&part.diagram, given.clone(), options, inner, share, progress)?;
        Ok(())
    })?;
    let (mut pictures, mut method) = (Vec::new(), Method::SeriesParallel);
    for (_, _, best) in &mut jobs {
        let Some((picture, its_method)) = best.take() else { return Ok(None) };
        method = if its_method == Method::Flow { its_method } else { method };
        pictures.push(picture);
    }
    let bounds: Vec<Bounds> = pictures.iter().map(Picture::bounds).collect();
    let size = |[low, high]: &Bounds| {
        [0, 1].map_each(|axis| high[axis] - low[axis] + whole.parameters.node_gap(axis))
    };
    let corners = pack(&bounds.iter().map(size).collect::<Vec<_>>(), whole.parameters.aspect);
    let shifts = corners.iter().zip(&bounds).map(|(to, from)| [to[0] - from[0][0], to[1] - from[0][1]]);
    let placed = pictures.into_iter().zip(shifts).zip(&jobs);
    let mut picture = join(whole, placed.map(|((picture, shift), job)| (picture, shift, &job.0)));
    picture.move_to_origin()?;
    Ok(Some((picture, method)))
}
