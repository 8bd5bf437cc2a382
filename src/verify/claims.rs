//! What a drawing says about itself, held against its coordinates.

use super::courses::bent_edges;
use super::ends::Ends;
use super::layout::{Location, Subject, compare, place, show};
use super::nets::junctions;
use super::wrong;
use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::graph::kinds::Kind;
use crate::{Drawing, Graph, Nodes, Result, Setting};

pub(super) fn check(
    drawing: &Drawing,
    layout: &Subject,
    ends: &Ends,
    crossings: u64,
) -> Result<()> {
    if drawing.nodes != Nodes::Points {
        check_sizes(layout)?;
    }
    let origin = if layout.has_pins { place(&drawing.origin()) } else { [0.0; 2] };
    if let Some(bounds) = layout.bounds().filter(|bounds| bounds.min != origin) {
        return Err(wrong(format!(
            "the drawing starts at {} and not at {}",
            show(bounds.min),
            show(origin)
        )));
    }
    let totals = [
        ("bends", drawing.bends() as f64),
        ("crossings", drawing.crossings() as f64),
        ("width", drawing.width().into()),
        ("height", drawing.height().into()),
        ("length", drawing.length() as f64),
    ];
    check_totals(layout, crossings, &totals)?;
    if !drawing.junctions().is_sorted_by(|a, b| a < b) {
        return Err(wrong("the junctions are not listed in ascending order"));
    }
    check_junctions(layout, drawing.junctions().iter().map(place).collect())?;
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
    for (dart, angle) in layout.graph.rotations.darts().zip(&ends.angles) {
        if drawing.angles().get(dart.index()) != Some(angle) && ends.is_ordered(layout.tail(dart)) {
            let verb = format!("has an angle of {angle} quarter turns, not the stated one, at");
            return Err(layout.meeting_fault(dart.edge(), &verb, layout.tail(dart)));
        }
    }
    Ok(())
}

/// The note on bent edges that were to be straight names the first, and counts the others.
pub(super) fn check_bent_edges(drawing: &Drawing, layout: &Subject) -> Result<()> {
    let mut bent = bent_edges(layout);
    let Some(first) = bent.next() else { return Ok(()) };
    let others = match bent.count() {
        0 => String::new(),
        count => format!(" and {count} more"),
    };
    let words = format!("{}{others} cannot be straight", layout.graph.edge_name(first));
    if has_note(drawing, &words) {
        return Ok(());
    }
    let fault = format!("was to be straight, and no note says \"{words}\"");
    Err(layout.edge_fault(first, &fault))
}

fn has_note(drawing: &Drawing, words: &str) -> bool {
    drawing.notes().iter().any(|note| note.contains(words))
}

/// No demand gives way in silence.
pub(super) fn check_ignored(drawing: &Drawing) -> Result<()> {
    let is_named = |kind: Kind| has_note(drawing, kind.name());
    if let Some(kind) = drawing.ignored.iter().find(|&&kind| !is_named(kind)) {
        return Err(wrong(format!(
            "the demand \"{}\" is ignored, and no note says so",
            kind.name()
        )));
    }
    let mut is_waived = [false; Kind::COUNT];
    for &(kind, _) in &drawing.waived {
        let word = if kind == Kind::Ranks { "rank set" } else { kind.name() };
        if !std::mem::replace(&mut is_waived[kind.index()], true) && !has_note(drawing, word) {
            return Err(wrong(format!("a demand \"{word}\" gave way, and no note says so")));
        }
    }
    Ok(())
}

/// Whether a note names a demand that can cost a drawing of points its certificate. Those that only
/// need room cannot.
pub(super) fn explains_its_lack_of_proof(graph: &Graph, drawing: &Drawing) -> bool {
    let may_cost_bends =
        |&kind: &Kind| !matches!(kind, Kind::Labels | Kind::MIN_LENGTH | Kind::ASPECT);
    graph.kinds().filter(may_cost_bends).any(|kind| has_note(drawing, kind.name()))
}

fn check_sizes(layout: &Subject) -> Result<()> {
    let graph = layout.graph;
    for (vertex, outline) in graph.rotations.vertices().zip(&layout.vertices) {
        if graph.is_pinned(vertex) {
            continue;
        }
        let [width, height] = [0, 1].map_each(|axis| outline.extent(axis));
        if let Some([w, h]) = graph.size(vertex.0).filter(|&[w, h]| width < w || height < h) {
            let fault = format!("is drawn {width} by {height}, below its size of {w} by {h}");
            return Err(layout.vertex_fault(vertex, &fault));
        }
        let fixed =
            graph.size(vertex.0).filter(|_| layout.rules.binds(Setting::FIXED_SIZE, vertex.0));
        if let Some([w, h]) =
            fixed.filter(|&[w, h]| width > w.ceil().max(1.0) || height > h.ceil().max(1.0))
        {
            let fault = format!("is drawn {width} by {height}, above its fixed size of {w} by {h}");
            return Err(layout.vertex_fault(vertex, &fault));
        }
    }
    Ok(())
}

/// Holds totals, by their keys in a JSON summary, against the coordinates.
pub(super) fn check_totals(layout: &Subject, crossings: u64, stated: &[(&str, f64)]) -> Result<()> {
    let extent = |axis| layout.bounds().map_or(0.0, |bounds| bounds.extent(axis));
    // Each coordinate may have been rounded.
    let rounding = 2.0 * layout.tolerance;
    for &(key, stated) in stated {
        let (found, slack) = match key {
            "bends" => (layout.bends() as f64, 0.0),
            "crossings" => (crossings as f64, 0.0),
            "width" => (extent(0), rounding),
            "height" => (extent(1), rounding),
            "length" => {
                layout.graph.rotations.edges().flat_map(|edge| layout.segments_of(edge)).fold(
                    (0.0, 0.0),
                    |(length, slack), segment| {
                        (length + segment.span.extent(segment.axis()), slack + rounding)
                    },
                )
            }
            _ => continue,
        };
        if (found - stated).abs() > slack {
            return Err(wrong(format!(
                "the total \"{key}\" is {found}, but is stated as {stated}"
            )));
        }
    }
    Ok(())
}

pub(super) fn check_junctions(layout: &Subject, mut stated: Vec<Location>) -> Result<()> {
    let found = junctions(layout);
    stated.lean_sort_by(compare);
    let first_of_only = |some: &[Location], others: &[Location]| {
        some.iter().copied().find(|at| others.binary_search_by(|other| compare(other, at)).is_err())
    };
    if let Some(at) = first_of_only(&found, &stated) {
        return Err(wrong(format!(
            "the edges of a net part at {}, which is not listed as a junction",
            show(at)
        )));
    }
    first_of_only(&stated, &found).map_or(Ok(()), |at| {
        Err(wrong(format!("{} is listed as a junction, but no edges part there", show(at))))
    })
}
