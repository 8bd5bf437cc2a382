//! Runs the stages for a graph with pins, at once or step by step.

use crate::base::arrays::MapEach;
use crate::base::error::Result;
use crate::base::limits::too_dense;
use crate::base::progress::Progress;
use crate::diagram::model::Picture;
use crate::diagram::pinned::Floorplan;
use crate::diagram::reduce::{Kept, Reduced, reduce, resolve_for_sizes};
use crate::drawing::{Drawing, Method, bent_edges};
use crate::exact::compact::check_extent;
use crate::graph::subgraph::Renumbering;
use crate::graph::{Edge, Graph};
use crate::options::Options;

pub(super) fn draw(graph: &Graph, options: &Options, progress: &mut Progress) -> Result<Drawing> {
    let reduced = reduce(graph, options.nodes, &Kept::Nothing);
    let mut plan = Floorplan::new(graph, &reduced);
    update(&mut plan, graph, options, &mut progress.step(0.0, 0.95))?;
    finish(graph, reduced, plan.picture(None), options)
}

/// It has yet to be updated.
pub(crate) fn floorplan(graph: &Graph, options: &Options) -> Floorplan {
    Floorplan::new(graph, &reduce(graph, options.nodes, &Kept::Nothing))
}

/// Takes in what depends on all edges together: merged fans, and which groups can be lanes. `graph`
/// has only what is not removed.
pub(crate) fn rewire(
    plan: &mut Floorplan,
    graph: &Graph,
    numbers: &Renumbering,
    options: &Options,
) {
    let reduced = reduce(graph, options.nodes, &Kept::Nothing);
    let edges = (0..).map(Edge).zip(&numbers.edges).filter(|edge| edge.1.is_some());
    let darts = edges.flat_map(|(edge, _)| [edge.forward(), edge.forward().twin()]);
    plan.merge_fans(&mut darts.zip(reduced.whole.ends.iter().map(|end| end.terminal)));
    plan.read_duties(&reduced);
}

pub(crate) fn update(
    plan: &mut Floorplan,
    graph: &Graph,
    options: &Options,
    progress: &mut Progress,
) -> Result<()> {
    let drafter = &mut |part: &Graph, progress: &mut Progress| super::draw(part, options, progress);
    plan.update(graph, options.compaction, drafter, progress)
}

/// The drawing of a floorplan. `graph` has only what is not removed from it.
pub(crate) fn assemble(
    plan: &Floorplan,
    graph: &Graph,
    numbers: &Renumbering,
    options: &Options,
) -> Result<Drawing> {
    let reduced = reduce(graph, options.nodes, &Kept::Nothing);
    finish(graph, reduced, plan.picture(Some(numbers)), options)
}

fn finish(
    graph: &Graph,
    mut reduced: Reduced,
    picture: Picture,
    options: &Options,
) -> Result<Drawing> {
    let [low, high] = picture.bounds();
    let reach = [0, 1].map_each(|axis| high[axis].max(0) - low[axis].min(0));
    check_extent(reach[0].max(reach[1]))?;
    resolve_for_sizes(graph, &mut reduced.ports, &picture.layout.boxes);
    let mut drawing = Drawing::from_picture(graph, &reduced, picture, Method::Flow);
    let most = graph.limits().crossings;
    if drawing.crossings > most.into() {
        return Err(too_dense(most));
    }
    let is_bent = |&edge: &Edge| graph.is_straight(edge.0) && drawing.turns()[edge].count() > 0;
    let bent: Vec<Edge> = graph.rotations.edges().filter(is_bent).collect();
    drawing.notes.extend(bent_edges(graph, &bent, options)?);
    Ok(drawing)
}
