//! Judges a drawing by its coordinates. Nothing here is shared with the solvers, so that a fault
//! of theirs cannot hide itself.
//!
//! ```text
//! Drawing ------------.                 .- contacts, clearance: nothing touches or comes close
//!                      +-> Layout -> Ends -> Faces: the embedding as drawn
//! Graph -> foreign ---'      |          |- ports, frames, frame_sizes, labels, courses: the demands
//!                            |          |- pins: what stays where it was given
//!                            |          |- direction, cycles, approaches: what a direction asks
//!                            |          |- rank_sets, ranks: what is asked of ranks
//!                      Nets, FlowRules  '- certificate, claims: what a Drawing says of itself
//! ```
//!
//! [`shape`] judges angles and bends that have no coordinates.

mod approaches;
mod certificate;
mod claims;
mod clearance;
mod contacts;
mod courses;
mod cycles;
mod direction;
mod ends;
mod faces;
mod foreign;
mod frame_sizes;
mod frames;
mod labels;
mod layout;
mod nets;
mod pins;
mod ports;
mod rank_sets;
mod ranks;
mod rectangles;
mod rules;
mod shape;
#[cfg(test)]
mod tests;

use std::fmt;

use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::exact;
use crate::graph::Author;
use crate::graph::kinds::Kind;
use crate::{Compaction, Drawing, Embedding, Error, ErrorKind, Graph, Options, Result, Setting};
use direction::Excuses;
use ends::Ends;
use faces::DrawnFaces;
use layout::Subject;
use rank_sets::DrawnSets;
pub(crate) use shape::verify_shape;

/// The spacing that `draw` promises for a drawing with boxes when none is set.
const BOX_SPACING: f64 = 20.0;

/// What the verifier found in a drawing that has no fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verdict {
    /// The number of bends. One that several edges of a net share counts once.
    pub bends: u64,
    /// The number of points at which edges of two nets cross.
    pub crossings: u64,
    /// The fewest bends of any drawing of the same embedding, as proven by a certificate. `None`
    /// for a drawing with boxes or crossings, and where demands may force further bends.
    pub minimum: Option<u64>,
    /// The number of edges that have a segment against the direction.
    pub backward_edges: u64,
    /// The number of edges that were to be straight and have a bend.
    pub bent_edges: u64,
    /// The number of kinds of demand of which the drawing says that one gave way to another, or that
    /// a drawing of release 0.1 or 0.2 does not meet. Any other unmet demand is a fault.
    pub unmet_demands: u64,
    /// Those kinds, as a flag for each.
    unmet: [bool; Kind::COUNT],
    /// Whether it is for demands alone that there is no minimum.
    is_beyond_proof: bool,
}

impl Verdict {
    fn report(&mut self, kind: Kind) {
        self.unmet_demands += u64::from(!std::mem::replace(&mut self.unmet[kind.index()], true));
    }
}

/// One line, such as `7 bends, 0 crossings: 2 bends above the minimum for this embedding`.
impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let count = |n: u64, noun: &str| format!("{n} {noun}{}", if n == 1 { "" } else { "s" });
        write!(f, "{}, {}", count(self.bends, "bend"), count(self.crossings, "crossing"))?;
        if self.backward_edges > 0 {
            write!(f, ", {}", count(self.backward_edges, "backward edge"))?;
        }
        if self.bent_edges > 0 {
            write!(f, ", {} that should be straight", count(self.bent_edges, "bent edge"))?;
        }
        if self.unmet_demands > 0 {
            let kinds = Kind::with_parts().filter(|&kind| self.unmet[kind.index()]);
            write!(f, ", {} ({})", count(self.unmet_demands, "unmet demand"), Kind::names(kinds))?;
        }
        write!(f, ": ")?;
        match self.minimum.map(|minimum| self.bends.saturating_sub(minimum)) {
            None if self.is_beyond_proof => {
                write!(f, "no certificate of a minimum can be given under these demands")
            }
            None => write!(f, "no minimum is known with boxes or crossings"),
            Some(0) => write!(f, "the proven minimum for this embedding"),
            Some(n) => write!(f, "{} above the minimum for this embedding", count(n, "bend")),
        }
    }
}

/// Checks a drawing of `graph`: that it is orthogonal and free of overlap, that it keeps the
/// graph's rotations, outer faces, sizes, spacing and demands, that its totals are true, and that its
/// certificate proves its bends to be the fewest. Takes O(n log n) time.
///
/// # Errors
///
/// [`ErrorKind::WrongDrawing`], naming the first fault and its vertex or edge.
pub fn verify(graph: &Graph, drawing: &Drawing) -> Result<Verdict> {
    claims::check_ignored(drawing)?;
    let (graph, drawing) = &drawing.as_drawn(graph);
    let layout = Subject::of_drawing(graph, drawing)?;
    let spacing = graph.spacing().or(layout.has_boxes.then_some(BOX_SPACING));
    let Findings { ends, faces, mut verdict } = examine(&layout, spacing, Author::Marked)?;
    drawing.waived.iter().for_each(|&(kind, _)| verdict.report(kind));
    pins::check(&layout, drawing.nodes)?;
    claims::check(drawing, &layout, &ends, verdict.crossings)?;
    claims::check_bent_edges(drawing, &layout)?;
    let is_plane = !layout.has_boxes && verdict.crossings == 0;
    match (faces.filter(|_| is_plane), drawing.certificate()) {
        (Some(faces), Some(numbers)) => {
            certificate::check(numbers, &layout, &ends, &faces)?;
            verdict.minimum = Some(verdict.bends);
        }
        (None, Some(_)) => {
            return Err(wrong("a certificate cannot cover boxes or crossings, nor nets or frames"));
        }
        (_, None) if !is_plane && drawing.is_minimum() => {
            return Err(wrong("a drawing with boxes or crossings is said to be a minimum"));
        }
        (_, None) if !is_plane => {}
        (_, None) if layout.has_pins || claims::explains_its_lack_of_proof(graph, drawing) => {
            verdict.is_beyond_proof = true
        }
        (_, None) => return Err(wrong("the drawing of points has no certificate")),
    }
    Ok(verdict)
}

/// Judges another program's drawing, held as the positions, sizes and routes of `graph`.
///
/// Coordinates may be fractional. Routes may list points that are no bends, start inside their
/// boxes, or, if most of them do, leave out their ends. The spacing and a JSON file's summary are
/// checked where they are set, and the rotations unless the embedding is
/// [`Embedding::Automatic`]. Bends above the minimum are no fault: compare [`Verdict::bends`] with
/// [`Verdict::minimum`]. Demands are checked, except labels and groups that a file gives no place,
/// and a bend on a straight edge is only counted. In a file that release 0.1 or 0.2 wrote, an unmet
/// demand is only counted too.
///
/// # Errors
///
/// [`ErrorKind::WrongDrawing`], naming the first fault and its vertex or edge.
pub fn verify_layout(graph: &Graph) -> Result<Verdict> {
    let graph = &*foreign::as_drawn(graph);
    judge_layout(graph).or_else(|fault| {
        // Release 0.2 merged edges whatever they looked like, and took that from other programs.
        if graph.merges_fans() && graph.annotations.author != Author::Marked {
            let mut alike = graph.clone();
            if alike.implied.forget_looks()
                && let Ok(verdict) = verify_layout(&alike)
            {
                return Ok(verdict);
            }
        }
        if graph.annotations.author != Author::Unmarked {
            return Err(fault);
        }
        // These change what the geometry means, and may have been the user's data.
        let settings = graph.annotations.from_layout.clone();
        let structure = [Kind::Ports, Kind::Groups, Kind::MERGE];
        let both = [&settings[..], &structure].concat();
        let without = |mut kinds: Vec<Kind>| {
            kinds.retain(|&kind| graph.has(kind));
            let mut bare = (!kinds.is_empty()).then(|| graph.without(&kinds).into_owned())?;
            bare.places.junctions.take_if(|_| structure.iter().any(|kind| kinds.contains(kind)));
            let mut verdict = judge_layout(&bare).ok()?;
            kinds.into_iter().for_each(|kind| verdict.report(kind));
            Some(verdict)
        };
        without(settings).or_else(|| without(both)).ok_or(fault)
    })
}

fn judge_layout(graph: &Graph) -> Result<Verdict> {
    let (layout, junctions) = foreign::layout(graph)?;
    let Findings { ends, faces, mut verdict } =
        examine(&layout, graph.spacing(), graph.annotations.author)?;
    graph.annotations.waived.iter().for_each(|&(kind, _)| verdict.report(kind));
    claims::check_totals(&layout, verdict.crossings, graph.stated_totals())?;
    junctions.map_or(Ok(()), |junctions| claims::check_junctions(&layout, junctions))?;
    if layout.has_boxes || verdict.crossings > 0 {
        return Ok(verdict);
    }
    let minimum = faces.map(|faces| proven_minimum(graph, &ends, &faces)).transpose()?.flatten();
    // The certificate knows no demands: it holds only for a drawing that is as good as a free one.
    let may_force_bends = !layout.frames.is_empty()
        || [
            Kind::PINNED,
            Kind::Ports,
            Kind::Ranks,
            Kind::DIRECTION,
            Kind::STRAIGHT,
            Kind::BEND_COST,
            Kind::Angles,
        ]
        .iter()
        .any(|&kind| graph.has(kind));
    verdict.minimum = minimum.filter(|&minimum| minimum == verdict.bends || !may_force_bends);
    verdict.is_beyond_proof = verdict.minimum.is_none();
    Ok(verdict)
}

struct Findings {
    ends: Ends,
    /// Only a drawing without crossings, nets and frames has faces.
    faces: Option<DrawnFaces>,
    /// As yet without a minimum.
    verdict: Verdict,
}

/// The checks that hold for every drawing, whoever made it.
fn examine(layout: &Subject, spacing: Option<f64>, author: Author) -> Result<Findings> {
    layout.check_polylines()?;
    let ends = Ends::new(layout)?;
    let crossings = contacts::check_and_count_crossings(layout)?;
    clearance::check(layout, spacing)?;
    let mut verdict = Verdict {
        bends: layout.bends(),
        crossings,
        minimum: None,
        backward_edges: direction::backward_edges(layout).count() as u64,
        bent_edges: courses::bent_edges(layout).count() as u64,
        unmet_demands: 0,
        unmet: [false; Kind::COUNT],
        is_beyond_proof: false,
    };
    let mut demand = |kind, outcome: Result<()>| match outcome {
        Err(_) if author == Author::Unmarked => {
            verdict.report(kind);
            Ok(())
        }
        outcome => outcome,
    };
    demand(Kind::Ports, ports::check(layout))?;
    demand(Kind::Groups, frames::check(layout))?;
    demand(Kind::Labels, labels::check(layout, spacing.unwrap_or(BOX_SPACING)))?;
    demand(Kind::MIN_LENGTH, courses::check_lengths(layout))?;
    demand(
        Kind::Setting(Setting::LANE),
        frame_sizes::check_lanes(layout, spacing.unwrap_or(BOX_SPACING)),
    )?;
    let is_bare = !layout.nets.are_any() && layout.frames.is_empty() && layout.is_clear();
    let faces = (crossings == 0 && is_bare).then(|| DrawnFaces::new(layout, &ends));
    // Pins come before the sizes of frames, all that a flow asks, and the embedding.
    if layout.has_pins {
        return Ok(Findings { ends, faces, verdict });
    }
    demand(Kind::Setting(Setting::PADDING), frame_sizes::check_padding(layout))?;
    for least in [Setting::MIN_WIDTH, Setting::MIN_HEIGHT] {
        demand(Kind::Setting(least), frame_sizes::check_least(layout, least))?;
    }
    let spaced = frame_sizes::check_spaced(layout, spacing.unwrap_or(BOX_SPACING));
    demand(Kind::Setting(Setting::SPACE_FRAMES), spaced)?;
    demand(Kind::Angles, courses::check_angles(layout, &ends))?;
    let sets = DrawnSets::of(layout);
    let excuses = &Excuses::new(layout, &sets);
    demand(Kind::Ranks, sets.check())?;
    demand(Kind::DIRECTION, direction::check(layout, excuses, author))?;
    demand(Kind::Setting(Setting::RANK_SPACING), ranks::check_spacing(layout, excuses))?;
    demand(Kind::Setting(Setting::MIN_RANKS), ranks::check_min_ranks(layout, excuses, spacing))?;
    demand(Kind::Setting(Setting::NODE_ORDER), ranks::check_order(layout, excuses))?;
    demand(Kind::Setting(Setting::END_ROOM), approaches::check_end_rooms(layout, author))?;
    demand(Kind::Setting(Setting::PRIORITY), ranks::check_priorities(layout))?;
    demand(Kind::Setting(Setting::PART_SPACING), ranks::check_part_spacing(layout))?;
    let margins = approaches::check_end_margins(layout, &ends, spacing.unwrap_or(BOX_SPACING));
    demand(Kind::Setting(Setting::END_MARGIN), margins)?;
    demand(Kind::Setting(Setting::OUTLINE), approaches::check_tips(layout, author))?;
    // Rank sets come before the embedding.
    let is_ranked = !layout.graph.demands.ranks.is_empty();
    if layout.graph.embedding() == Embedding::Given && !is_ranked {
        check_given_embedding(layout, &ends, crossings, is_bare)?;
    }
    if let Some(faces) = faces.as_ref().filter(|_| !is_ranked) {
        faces.check_outer(layout.graph)?;
    }
    Ok(Findings { ends, faces, verdict })
}

/// Ports, nets and frames come before the rotations, and may cost crossings.
fn check_given_embedding(
    layout: &Subject,
    ends: &Ends,
    crossings: u64,
    is_bare: bool,
) -> Result<()> {
    let graph = layout.graph;
    if crossings > 0 && is_bare && graph.port_count() == 0 {
        return Err(contacts::name_a_crossing(layout));
    }
    let is_plane = is_bare && crossings == 0 && !layout.has_boxes;
    let mut bound: Vec<_> = graph.demands.ports.iter().map(|port| port.vertex).collect();
    let terminals = graph.rotations.tail.iter().zip(graph.terminals());
    bound.extend(terminals.filter_map(|(&vertex, terminal)| terminal.and(Some(vertex))));
    bound.lean_sort();
    ends.check_rotations(graph, |vertex| is_plane || bound.binary_search(&vertex).is_err())
}

/// The solvers are asked but not trusted: their drawing of the same embedding shows that the
/// number can be reached, and its certificate that it cannot be beaten.
fn proven_minimum(graph: &Graph, ends: &Ends, faces: &DrawnFaces) -> Result<Option<u64>> {
    let mut plane = Graph::new();
    plane.rotations = graph.rotations.clone();
    for vertex in graph.rotations.vertices() {
        plane.rotations.set_order(ends.clockwise(vertex));
    }
    plane.outer = faces.outer_darts().collect();
    let options = Options { compaction: Compaction::Fast, ..Options::new() };
    let drawing = exact::plan::draw(&plane, &options, &mut Progress::silent())?;
    Ok(verify(&plane, &drawing.expect("it has no demands"))?.minimum)
}

fn wrong(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::WrongDrawing, message)
}
