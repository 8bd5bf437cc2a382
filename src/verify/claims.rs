//! What a [`Drawing`] says about itself, held against its coordinates.

use super::layout::{Layout, show};
use super::ports::Ports;
use super::wrong;
use crate::{Drawing, Result};

pub(super) fn check(
    drawing: &Drawing,
    layout: &Layout,
    ports: &Ports,
    crossings: u64,
) -> Result<()> {
    check_sizes(layout)?;
    check_totals(drawing, layout, crossings)?;
    for (edge, stated) in layout.graph.rotations.edges().zip(drawing.turns()) {
        let [left, right] = layout.turns(edge);
        if [left, right] != [stated.left, stated.right] {
            let fault = format!(
                "has {left} left and {right} right turns, but is said to have {} and {}",
                stated.left, stated.right
            );
            return Err(layout.edge_fault(edge, &fault));
        }
    }
    for (dart, angle) in layout.graph.rotations.darts().zip(&ports.angles) {
        if drawing.angles().get(dart.index()) != Some(angle) {
            let verb = format!("has an angle of {angle} quarter turns, not the stated one, at");
            return Err(layout.meeting_fault(dart.edge(), &verb, layout.tail(dart)));
        }
    }
    Ok(())
}

fn check_sizes(layout: &Layout) -> Result<()> {
    let graph = layout.graph;
    // `Nodes::Points` ignores all sizes, and leaves only the boxes that a high degree calls for.
    let mut vertices = graph.rotations.vertices();
    if vertices.all(|v| layout.vertices[v].is_point() || graph.rotations.degree[v] > 4) {
        return Ok(());
    }
    for (vertex, outline) in graph.rotations.vertices().zip(&layout.vertices) {
        let [width, height] = [0, 1].map(|axis| outline.max[axis] - outline.min[axis]);
        if let Some([w, h]) = graph.size(vertex.0).filter(|&[w, h]| width < w || height < h) {
            let fault = format!("is drawn {width} by {height}, below its size of {w} by {h}");
            return Err(layout.vertex_fault(vertex, &fault));
        }
    }
    Ok(())
}

fn check_totals(drawing: &Drawing, layout: &Layout, crossings: u64) -> Result<()> {
    let (min, max) = layout.bounds().map_or_else(Default::default, |all| (all.min, all.max));
    if min != [0.0; 2] {
        return Err(wrong(format!("the drawing starts at {} and not at (0, 0)", show(min))));
    }
    let extent = |axis: usize, min: [f64; 2], max: [f64; 2]| (max[axis] - min[axis]) as i64;
    let length = layout.segments().map(|s| extent(s.axis(), s.span.min, s.span.max)).sum();
    let totals = [
        ("width", extent(0, min, max), i64::from(drawing.width())),
        ("height", extent(1, min, max), i64::from(drawing.height())),
        ("length", length, drawing.length() as i64),
        ("number of bends", layout.bends() as i64, drawing.bends() as i64),
        ("number of crossings", crossings as i64, drawing.crossings() as i64),
    ];
    match totals.into_iter().find(|(_, found, stated)| found != stated) {
        Some((name, found, stated)) => {
            Err(wrong(format!("the drawing's {name} is {found}, but is said to be {stated}")))
        }
        None => Ok(()),
    }
}
