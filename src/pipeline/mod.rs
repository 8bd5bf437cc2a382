//! The entry points: each chooses an engine, and runs it.

mod checked;
mod give_way;

use std::ops::ControlFlow;

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::progress::Progress;
use crate::drawing::Drawing;
use crate::exact::embed::PlaneGraph;
use crate::exact::embedder::{Crossings, Embedder, cost};
use crate::exact::explain::Explanation;
use crate::exact::shape::{CONSTRAINTS, Shape, Solution};
use crate::graph::kinds::Kind;
use crate::graph::{Author, Embedding, Graph, Setting, Vertex};
use crate::options::{Compaction, Nodes, Options};
use crate::verify::{verify, verify_shape};
use crate::{diagram, exact};

/// Up to so many nodes and edges, a diagram has so much effort that the verifier adds little to it.
const CHECKED_SIZE: usize = 4_000;

/// Draws a graph. Demands that the options rule out give way, with a [note](Drawing::notes).
pub fn draw(graph: &Graph, options: &Options) -> Result<Drawing> {
    draw_reporting(graph, options, &mut Progress::silent())
}

/// Draws a graph, and calls `progress` now and then on this thread with the fraction that is done.
/// The fraction never falls and ends at 1. `Break` cancels the call.
pub fn draw_with_progress(
    graph: &Graph,
    options: &Options,
    mut progress: impl FnMut(f64) -> ControlFlow<()>,
) -> Result<Drawing> {
    // The stages round differently, and only the end may report 1.
    let mut last = 0.0;
    let mut rising = |fraction: f64| {
        last = fraction.clamp(last, 0.999);
        progress(last)
    };
    let drawing = draw_reporting(graph, options, &mut Progress::new(&mut rising))?;
    Progress::new(&mut progress).report(1.0)?;
    Ok(drawing)
}

/// The angles and bends of a bend-minimum drawing of points. Sizes and demands are ignored, and
/// a graph that needs a crossing or has a degree above 4 is refused. [`draw`] may choose another
/// shape with as few bends.
///
/// With [`Options::keep_demands`] it is the cheapest shape of the embedding that has the graph's
/// straight edges, bend costs and fixed angles, with a [certificate](Shape::certificate). If there is
/// none, the error names a vertex or a face.
pub fn shape(graph: &Graph, options: &Options) -> Result<Shape> {
    if is_constrained(graph, options) {
        return verified(graph, constrained_shape(graph)?);
    }
    let (plane, solution) = solve_exactly(graph, options)?;
    let mut shape = solution.into_shape(&plane, &mut Progress::silent())?;
    if !options.keep_demands {
        return Ok(shape);
    }
    shape.certify(&plane, &plane.rotations.stars(), |shape, dart| shape.step(dart).into())?;
    verified(graph, shape)
}

/// The number of bends of [`shape`], found without choosing angles. 0 means rectilinear.
pub fn count_bends(graph: &Graph, options: &Options) -> Result<u64> {
    if is_constrained(graph, options) {
        return Ok(constrained_shape(graph)?.bends());
    }
    Ok(solve_exactly(graph, options)?.1.bends())
}

/// The reasons for the bends of [`shape`]. Demands are always ignored.
pub fn explain(graph: &Graph, options: &Options) -> Result<Explanation> {
    let (plane, solution) = solve_exactly(graph, options)?;
    Ok(Explanation::new(graph, &plane, solution))
}

fn draw_reporting(graph: &Graph, options: &Options, progress: &mut Progress) -> Result<Drawing> {
    progress.report(0.0)?;
    give_way::draw(graph, options, |graph| draw_as_asked(graph, options, progress))
}

fn draw_as_asked(graph: &Graph, options: &Options, progress: &mut Progress) -> Result<Drawing> {
    let mut drawing = match needs_box(graph, options) {
        Some(error) if options.strict => return Err(error),
        Some(_) => draw_diagram(graph, options, progress)?,
        None => draw_points(graph, options, progress)?,
    };
    drawing.nodes = options.nodes;
    Ok(drawing)
}

/// Boxes follow the habits of their file, unless those take the drawing past a limit.
fn draw_diagram(graph: &Graph, options: &Options, progress: &mut Progress) -> Result<Drawing> {
    let mut habitual = first_box(graph, options.nodes).and_then(|_| graph.with_habits());
    let flow = habitual.as_mut().filter(|it| diagram::plan::is_flow(it));
    let gaps = flow.as_ref().map_or(Vec::new(), |_| graph.habitual_gaps());
    flow.into_iter().for_each(|flow| flow.assume(&gaps));
    match habitual.map(|graph| keep_or_draw(&graph, options, None, progress)) {
        Some(Err(error)) if error.kind() != ErrorKind::Limit => Err(error),
        Some(Ok(drawing)) => Ok(Drawing { gaps, ..drawing }),
        _ => keep_or_draw(graph, options, None, progress),
    }
}

fn draw_points(graph: &Graph, options: &Options, progress: &mut Progress) -> Result<Drawing> {
    let note = |unmet: &[Kind]| {
        Some(format!(
            "no minimum of bends is proven under these demands: {}",
            Kind::names(unmet.iter().copied())
        ))
    };
    match exact::plan::draw(graph, options, progress)? {
        // A drawing of ours that followed a rough sketch is no minimum, and stays all the same.
        Ok(drawing)
            if graph.is_sketch()
                && (graph.places.is_unedited || graph.annotations.author == Author::Marked) =>
        {
            let is_unedited = |given: &Drawing| {
                let length = graph.stated_totals().iter().find(|total| total.0 == "length");
                (given.points != drawing.points || given.positions != drawing.positions)
                    && length.map_or(graph.places.is_unedited, |it| it.1 == given.length as f64)
            };
            let kept = kept(graph, options, &note(&[Kind::Setting(Setting::SKETCH)]));
            Ok(kept.filter(is_unedited).unwrap_or(drawing))
        }
        Ok(drawing) => Ok(drawing),
        Err(unmet) => keep_or_draw(graph, options, note(&unmet), progress),
    }
}

fn keep_or_draw(
    graph: &Graph,
    options: &Options,
    note: Option<String>,
    progress: &mut Progress,
) -> Result<Drawing> {
    if let Some(drawing) = kept(graph, options, &note) {
        return Ok(drawing);
    }
    let size = graph.rotations.vertex_count() + graph.rotations.edge_count();
    let is_checked = options.compaction == Compaction::Tight && size <= CHECKED_SIZE;
    let draw = &mut |options: &Options| {
        let mut drawing = diagram::plan::draw(graph, options, progress)?;
        drawing.nodes = options.nodes;
        drawing.notes.extend(note.clone());
        Ok(drawing)
    };
    if is_checked { checked::draw(graph, options, draw) } else { draw(options) }
}

/// A sketch that is a right drawing already stays as it is.
fn kept(graph: &Graph, options: &Options, note: &Option<String>) -> Option<Drawing> {
    let mut drawing = Drawing { nodes: options.nodes, ..diagram::plan::as_given(graph, options)? };
    drawing.notes.extend(note.clone());
    let is_right =
        drawing.crossings <= graph.limits().crossings.into() && verify(graph, &drawing).is_ok();
    is_right.then_some(drawing)
}

fn solve_exactly<'a>(graph: &'a Graph, options: &Options) -> Result<(PlaneGraph<'a>, Solution)> {
    refuse_high_degree(graph)?;
    Embedder::new(graph, Crossings::Refused, cost)
        .embed_and_solve(options.solver, &mut Progress::silent())
}

fn is_constrained(graph: &Graph, options: &Options) -> bool {
    options.keep_demands && CONSTRAINTS.iter().any(|&kind| graph.has(kind))
}

fn constrained_shape(graph: &Graph) -> Result<Shape> {
    refuse_high_degree(graph)?;
    if graph.has(Kind::Angles) && graph.embedding() != Embedding::Given {
        let message = "fixed angles lie between neighbouring edges, so the rotations must be given";
        return Err(Error::new(ErrorKind::InvalidArgument, message));
    }
    let plane = Embedder::new(graph, Crossings::Refused, cost).embed(&mut Progress::silent())?;
    Shape::constrained(graph, &plane)
}

fn verified(graph: &Graph, shape: Shape) -> Result<Shape> {
    verify_shape(graph, &shape).map(|()| shape)
}

/// Why a drawing cannot be one of points.
fn needs_box(graph: &Graph, options: &Options) -> Option<Error> {
    refuse_high_degree(graph).and_then(|()| refuse_sizes(graph, options.nodes)).err()
}

fn refuse_high_degree(graph: &Graph) -> Result<()> {
    let degrees = &graph.rotations.degree;
    // The maximum is quicker to find than its place.
    let degree = degrees.iter().copied().max().unwrap_or(0);
    if degree <= 4 {
        return Ok(());
    }
    let vertex = Vertex::new(degrees.iter().take_while(|&&other| other != degree).count());
    let message = format!(
        "{} has degree {degree}, and needs a box: a point has room for 4 edges",
        graph.name(vertex)
    );
    Err(Error::new(ErrorKind::NeedsBox, message).at_vertex(vertex))
}

/// The first vertex that is a box whatever its degree.
fn first_box(graph: &Graph, nodes: Nodes) -> Option<Vertex> {
    match nodes {
        Nodes::AsGiven => graph.first_box(),
        Nodes::Points => None,
        Nodes::Boxes => graph.rotations.vertices().next(),
    }
}

fn refuse_sizes(graph: &Graph, nodes: Nodes) -> Result<()> {
    first_box(graph, nodes).map_or(Ok(()), |vertex| {
        let message = format!(
            "{} is a box, and a strict drawing has none; draw the nodes as points",
            graph.name(vertex)
        );
        Err(Error::new(ErrorKind::NeedsBox, message).at_vertex(vertex))
    })
}
