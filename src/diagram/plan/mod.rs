//! Runs the stages that make a drawing with boxes or demands.

mod candidates;
mod refine;

use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::base::threads::Threads;
use crate::diagram::fit::{Picture, no_room_for_tags, pack_parts};
use crate::diagram::model::Diagram;
use crate::diagram::place::shaped;
use crate::diagram::reduce::{Given, Kept, Part, reduce, split};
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
    let kept = plane.as_ref().filter(|_| graph.group_count() == 0).map(Kept::Embedding);
    for kept in kept.iter().chain([&loose]) {
        let (mut whole, resolved) = reduce(graph, options.nodes, kept);
        let given = Given::read(graph, &whole);
        if given.is_some() {
            embedder.notes.clear();
        } else if plane.is_none() && !is_sketch && placed > 0 {
            whole = reduce(graph, options.nodes, &Kept::Nothing).0;
        }
        let Some((picture, method)) =
            draw_parts(&whole, given, is_sketch, options, &mut progress.step(0.0, 0.95))?
        else {
            continue;
        };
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

/// `None` if a kept embedding contradicts the ports.
fn draw_parts(
    whole: &Diagram,
    given: Option<Given>,
    is_sketch: bool,
    options: &Options,
    progress: &mut Progress,
) -> Result<Option<(Picture, Method)>> {
    let mut effort = match options.compaction {
        Compaction::Fast => Effort::default(),
        Compaction::Tight => Effort::for_size(whole.size()),
    };
    let mut left = whole.size();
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
    let (mut parts, mut method) = (Vec::new(), Method::SeriesParallel);
    for (part, _, best) in jobs {
        let Some((picture, its_method)) = best else { return Ok(None) };
        method = if its_method == Method::Flow { its_method } else { method };
        parts.push((picture, part.nodes, part.edges));
    }
    Ok(Some((pack_parts(whole, parts)?, method)))
}
