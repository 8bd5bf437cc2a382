//! Runs the stages that make a drawing of points.

use super::embedder::{Crossings, Embedder, cost, has_sketch};
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::messages::counted;
use crate::base::progress::Progress;
use crate::base::threads::Threads;
use crate::drawing::{Drawing, bent_edges};
use crate::exact::compact::{Aim, Grid, reshape};
use crate::exact::embed::{PlaneGraph, Template, from_positions};
use crate::exact::shape::{SHAPE_DEMANDS, Shape, Solution, meet_demands};
use crate::exact::stretch::{pitch, stretch};
use crate::graph::kinds::Kind;
use crate::graph::{Embedding, Graph, Setting, Vertex};
use crate::options::{Compaction, Options};

const SKETCH: Kind = Kind::Setting(Setting::SKETCH);

/// What a graph asks for and [`draw`] may not be able to give it, although its vertices are points.
/// Only a sketch needs a closer look.
fn unmet_demands(graph: &Graph, options: &Options) -> Vec<Kind> {
    // An embedding that was chosen without them may make sides impossible, and a direction poor.
    let has_embedding = graph.embedding() == Embedding::Given;
    let is_unmet = |&kind: &Kind| match kind {
        Kind::DIRECTION => !has_embedding,
        Kind::Ports => {
            !has_embedding && !options.strict || graph.has_offsets() || graph.has_shared_ports()
        }
        Kind::MERGE => graph.terminals().iter().flatten().any(|&at| at >= graph.port_count()),
        Kind::Labels => !graph.labels_fit_points(graph.has(Kind::Ports)),
        Kind::MIN_LENGTH | Kind::STRAIGHT | Kind::BEND_COST | Kind::Angles | Kind::ASPECT => false,
        Kind::Groups | Kind::Ranks | Kind::Routes | Kind::Setting(_) => true,
    };
    graph.kinds().filter(is_unmet).collect()
}

/// Whether [`draw`] can give a graph of points its fixed angles.
pub(crate) fn keeps_angles(graph: &Graph, options: &Options) -> bool {
    let is_resumed = || {
        let embedder = Embedder::new(graph, Crossings::Refused, cost);
        matches!(embedder.resume(&mut Progress::silent()), Ok(Some(_)))
    };
    graph.embedding() == Embedding::Given
        && !graph.has(Kind::Ports)
        && unmet_demands(graph, options).iter().all(|&kind| kind == SKETCH)
        && (!has_sketch(graph) || is_resumed())
}

/// Needs a degree of at most 4. Returns the demands that stand in the way, if any do.
pub(crate) fn draw(
    graph: &Graph,
    options: &Options,
    progress: &mut Progress,
) -> Result<Result<Drawing, Vec<Kind>>> {
    let unmet = unmet_demands(graph, options);
    if unmet.iter().any(|&kind| kind != SKETCH) {
        return Ok(Err(unmet));
    }
    let crossings = if options.strict { Crossings::Refused } else { Crossings::Allowed };
    let mut embedder = Embedder::new(graph, crossings, cost);
    let (earlier, (plane, solution)) = match embedder.resume(&mut progress.step(0.0, 0.2))? {
        Some((earlier, plane)) => {
            let solution =
                Solution::of_valid(&plane, options.solver, &mut progress.step(0.2, 0.5))?;
            (Some(earlier), (plane, solution))
        }
        None if has_sketch(graph) => return Ok(Err(unmet)),
        None => (None, embedder.embed_and_solve(options.solver, &mut progress.step(0.0, 0.5))?),
    };
    let shape = solution.into_shape(&plane, &mut progress.step(0.5, 0.6))?;
    let mut drawing =
        draw_shape(graph, &plane, shape, earlier, options, &mut progress.step(0.6, 0.95))?;
    drawing.notes.splice(..0, embedder.notes);
    Ok(Ok(drawing))
}

/// `shape` has the fewest bends for `plane`, which may have crossings after the graph's vertices.
fn draw_shape(
    graph: &Graph,
    plane: &PlaneGraph,
    mut shape: Shape,
    earlier: Option<Template>,
    options: &Options,
    progress: &mut Progress,
) -> Result<Drawing> {
    let rotations = &*plane.rotations;
    let aim = Aim { pitch: pitch(graph), ..Aim::of_points(graph.wanted_aspect()) };
    let (vertices, fewest_bends) = (graph.rotations.vertex_count(), shape.bends);
    let threads = Threads::new(options.threads);
    let has_crossings = rotations.vertex_count() > vertices;
    let is_demanding = SHAPE_DEMANDS.iter().any(|&kind| graph.has(kind));
    let mut effort = match options.compaction {
        Compaction::Fast => Effort::default(),
        Compaction::Tight => Effort::for_size(rotations.vertex_count() + rotations.edge_count()),
    };
    // Points have no routing and no polish, which take the rest where there are boxes.
    let mut for_grid = effort.share(1, 4);
    progress.report(0.0)?;

    let is_placed = || !has_crossings && matches!(from_positions(graph), Some(Ok(_)));
    let mut template = earlier.or_else(|| is_placed().then(|| Template::new(graph)));
    let drawn = template.as_ref().and_then(|template| template.shape(plane, &shape));
    let drawn = drawn.filter(|drawn| is_demanding || drawn.bends == fewest_bends);
    // Only what has no position is shaped for the eye.
    let new = template.as_ref().map_or(vertices, |template| {
        let is_new = |&v: &Vertex| template.places[v].is_none() && rotations.degree[v] > 1;
        rotations.vertices().filter(is_new).count()
    });
    if new > 0 && !effort.is_spent() {
        let mut share = effort.share(1, 6).share(new, vertices);
        reshape(plane, &mut shape, &aim, threads, &mut share, &mut progress.step(0.0, 0.3))?;
    }
    if let Some(drawn) = &drawn {
        shape.clone_from(drawn);
    } else if let Some(template) = &template {
        if template.is_earlier {
            shape.approach(template, plane, is_demanding, &mut progress.step(0.0, 0.2))?;
        }
        if !is_demanding {
            shape = template.nearest(plane, shape, &mut effort, &mut progress.step(0.2, 0.3))?;
        }
    }
    let mut bent = Vec::new();
    if is_demanding {
        (shape, bent) =
            meet_demands(graph, plane, shape, template.as_ref(), &mut progress.step(0.3, 0.6))?;
    }
    let note = bent_edges(graph, &bent, options)?;

    let (whole, steps) = (progress, 0.3 + 0.3 * f64::from(u8::from(is_demanding)));
    let progress = &mut whole.step(steps, 0.9);
    let is_as_drawn = drawn.is_some_and(|drawn| drawn.is_like(&shape));
    template.iter_mut().for_each(|template| template.number_lines(is_as_drawn));
    let grid = match &template {
        Some(template) if is_as_drawn => Grid::copied(plane, &shape, template, progress)?,
        Some(template) => {
            Grid::following(plane, &shape, template, &aim, threads, &mut for_grid, progress)?
        }
        None => Grid::new(plane, &shape, &aim, threads, &mut for_grid, progress)?,
    };
    let mut drawing =
        Drawing::from_grid(rotations, vertices, shape, grid, &mut whole.step(0.9, 1.0))?;
    stretch(graph, &mut drawing)?;
    drawing.put_ports_on_vertices(graph);
    let bends = drawing.bends;
    if drawing.certificate.take_if(|_| bends != fewest_bends).is_some() {
        let kinds = Kind::names(SHAPE_DEMANDS.into_iter().filter(|&kind| graph.has(kind)));
        let more = counted(bends - fewest_bends, "bend");
        drawing.notes.push(format!(
            "these demands cost {more} above the minimum, so there is no certificate: {kinds}"
        ));
    }
    drawing.is_optimal = !has_crossings && note.is_none() && !graph.has(Kind::DIRECTION);
    drawing.notes.extend(note);
    Ok(drawing)
}
