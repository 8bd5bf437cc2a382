//! A drawing with boxes or demands.

use super::embed::Embedder;
use super::rivals;
use crate::Drawing;
use crate::base::budget::Budget;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::progress::Progress;
use crate::compact::{Picture, check_extent, pack};
use crate::diagram::{Bounds, Diagram, Layout, Place, union};
use crate::graph::{Embedding, Graph};
use crate::options::{Compaction, Options};
use crate::reduce::{Given, Kept, reduce, split};
use crate::shape::Method;

pub(super) fn draw(
    graph: &Graph,
    options: &Options,
    embedder: &mut Embedder,
    progress: &mut Progress,
) -> Result<Drawing> {
    let placed =
        (0..graph.vertex_count()).filter(|&vertex| graph.position(vertex).is_some()).count();
    // Nodes without a position among others are new, and that makes the rest a sketch.
    let is_sketch = placed > 0 && (graph.is_sketch() || placed < graph.rotations.vertex_count());
    let is_given = graph.embedding() == Embedding::Given;
    let plane = if is_sketch && !is_given { None } else { embedder.keep()? };
    let loose = if placed > 0 { Kept::Sketch } else { Kept::Nothing };
    let kept = plane.as_ref().filter(|_| graph.group_count() == 0).map(Kept::Embedding);
    for kept in kept.iter().chain([&loose]) {
        let (mut whole, pins) = reduce(graph, options.nodes, kept);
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
        let drawing = Drawing::from_picture(graph, &whole, &pins, picture, method);
        if is_given && !whole.style.keeps_embedding {
            embedder
                .notes
                .push("the given rotations were not kept: ports or groups need others".into());
        }
        check_straight(graph, &drawing, options, &mut embedder.notes)?;
        return Ok(drawing);
    }
    unreachable!("a free embedding has a drawing")
}

/// `None` if a kept embedding contradicts the ports.
fn draw_parts(
    whole: &Diagram,
    mut given: Option<Given>,
    is_sketch: bool,
    options: &Options,
    progress: &mut Progress,
) -> Result<Option<(Picture, Method)>> {
    let mut budget = match options.compaction {
        Compaction::Fast => Budget::default(),
        Compaction::Tight => Budget::for_size(whole.size()),
    };
    let mut left = whole.size();
    let (mut parts, mut method) = (Vec::new(), Method::SeriesParallel);
    for part in split(whole, is_sketch || given.is_some()) {
        let (size, done) =
            (part.diagram.size(), |left: usize| 1.0 - left as f64 / whole.size() as f64);
        let (mut share, mut progress) =
            (budget.share(size, left), progress.step(done(left), done(left - size)));
        let Some((picture, its_method)) =
            rivals::best(&part.diagram, given.take(), options, &mut share, &mut progress)?
        else {
            return Ok(None);
        };
        method = if its_method == Method::Flow { its_method } else { method };
        left -= size;
        parts.push((picture, part.blocks, part.edges));
    }
    let bounds = |picture: &Picture| {
        picture.labels.iter().map(|label| label.1).fold(picture.layout.bounds(), union)
    };
    let bounds: Vec<Bounds> = parts.iter().map(|part| bounds(&part.0)).collect();
    let size =
        |[low, high]: &Bounds| [0, 1].map(|axis| high[axis] - low[axis] + whole.style.spacing);
    let corners = pack(&bounds.iter().map(size).collect::<Vec<_>>(), whole.style.aspect);
    let layout = Layout {
        boxes: vec![Bounds::default(); whole.blocks.len()],
        routes: vec![Vec::new(); whole.links.len()],
    };
    let mut all = Picture { layout, labels: Vec::new() };
    for (((mut picture, blocks, edges), bounds), corner) in
        parts.into_iter().zip(bounds).zip(corners)
    {
        (0..2).try_for_each(|axis| check_extent(corner[axis] + size(&bounds)[axis]))?;
        let shift = |place: &mut Place| {
            *place = [0, 1].map(|axis| place[axis] - bounds[0][axis] + corner[axis])
        };
        picture
            .layout
            .places_mut()
            .chain(picture.labels.iter_mut().flat_map(|label| &mut label.1))
            .for_each(shift);
        blocks
            .into_iter()
            .zip(picture.layout.boxes)
            .for_each(|(block, bounds)| all.layout.boxes[block] = bounds);
        edges
            .into_iter()
            .zip(picture.layout.routes)
            .for_each(|(edge, route)| all.layout.routes[edge] = route);
        all.labels.append(&mut picture.labels);
    }
    Ok(Some((all, method)))
}

fn check_straight(
    graph: &Graph,
    drawing: &Drawing,
    options: &Options,
    notes: &mut Vec<String>,
) -> Result<()> {
    let is_bent =
        |edge: &crate::graph::Edge| graph.is_straight(edge.0) && drawing.turns()[*edge].count() > 0;
    let mut bent = graph.rotations.edges().filter(is_bent);
    let Some(first) = bent.next() else { return Ok(()) };
    let others = match bent.count() {
        0 => String::new(),
        count => format!(", nor could {count} more"),
    };
    let message = format!("{} could not be straight{others}", graph.edge_name(first));
    if options.strict {
        return Err(Error::new(ErrorKind::InvalidArgument, message).at_edge(first));
    }
    notes.push(message);
    Ok(())
}
