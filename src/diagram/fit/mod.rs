//! Coordinates for boxes, frames, routes and labels.
//!
//! A pass solves one axis. It keeps apart what sees each other along that axis, so it keeps the
//! topology and needs only the order of the old coordinates. Two passes make any layout legal, and
//! further ones tighten it. Ports slide along their sides meanwhile, which takes out jogs; a side
//! whose edges cannot all reach it gets new ones.

mod jogs;
mod pass;
mod rims;
mod sight;
mod solve;
mod tags;
mod tidy;
mod unknowns;

use crate::base::effort::Effort;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::heading::Axis;
use crate::base::progress::Progress;
use crate::diagram::model::{Diagram, Disorder, Layout, Picture};
use rims::Rim;
use tags::Tag;

/// After so many attempts at a legal layout, every side gets room for jogs.
const ATTEMPTS: usize = 8;

/// Room for a label may bring new jogs, and those ask for more room. So often, and no more.
const REPAIRS: usize = 3;

/// Tightening stops when a round gains less than this share.
const WORTH_A_ROUND: f64 = 0.01;

/// A round of tidying brings other boxes face to face. So many steps for each node and edge pay for
/// a second.
const STEPS_FOR_MORE_TIDYING: u64 = 100;

/// What a pass may read from the old coordinates.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    /// Only their order.
    Order,
    /// Those on the other axis are distances, and this pass completes a legal layout.
    Across,
    /// All are distances, and the layout is legal. Ports may slide to take out a jog.
    Legal,
    /// The same, but ports go back to their places, and the picture is made [tidy].
    Last,
}

#[derive(Clone)]
struct Fitting<'a> {
    diagram: &'a Diagram,
    sketch: &'a Disorder,
    /// Distances are lines of the coarse grid.
    is_coarse: bool,
    /// Nothing moves unless it must.
    is_settled: bool,
    /// Each box is the *hull* of its node: with its labels, and any room for jogs.
    layout: Layout,
    /// By axis: the bits by which its coordinates are shifted.
    scale: [u32; 2],
    /// By axis: whether the boxes are still without their labels.
    is_bare: [bool; 2],
    /// By node.
    rims: Vec<Rim>,
    tags: Vec<Tag>,
}

/// Gives a layout its sizes and distances, and makes it as small as the effort allows.
pub(crate) fn fit(
    diagram: &Diagram,
    layout: Layout,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<Picture> {
    let sketch = Disorder::of(diagram);
    let mut fitting = Fitting::new(diagram, &sketch, layout, false);
    fitting.legalize_with_tags(&mut progress.step(0.0, 0.3))?;
    fitting.tighten(effort, &mut progress.step(0.3, 1.0))?;
    fitting.into_picture(&mut progress.step(1.0, 1.0))
}

/// The same for a layout whose coordinates are the user's. They change only where they are not
/// legal, or labels need room.
pub(crate) fn settle(
    diagram: &Diagram,
    layout: Layout,
    progress: &mut Progress,
) -> Result<Picture> {
    let sketch = Disorder::of(diagram);
    let mut fitting = Fitting::new(diagram, &sketch, layout, false);
    fitting.is_settled = true;
    fitting.legalize_with_tags(progress)?;
    fitting.into_picture(&mut progress.step(1.0, 1.0))
}

/// Moves a layout onto the coarse grid, on which a typical box covers one point. Boxes keep a free
/// line between them, a frame has its lines to itself, and any number of edges share a line.
pub(crate) fn snap(
    diagram: &Diagram,
    layout: Layout,
    first: Axis,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<Layout> {
    let sketch = Disorder::of(diagram);
    let mut fitting = Fitting::new(diagram, &sketch, layout, true);
    fitting.pass(first, Phase::Order, effort, &mut progress.step(0.0, 0.5))?;
    fitting.pass(1 - first, Phase::Across, effort, &mut progress.step(0.5, 1.0))?;
    Ok(fitting.layout)
}

/// How [`fit`] and [`settle`] fail for this layout, where another may do.
pub(crate) fn no_room_for_tags() -> Error {
    let message = "the labels at the ends of the edges have no room; use a larger spacing";
    Error::new(ErrorKind::Limit, message)
}

impl<'a> Fitting<'a> {
    fn new(diagram: &'a Diagram, sketch: &'a Disorder, layout: Layout, is_coarse: bool) -> Self {
        let rim = |node| match is_coarse {
            true => Rim::coarse(diagram, node),
            false => Rim::new(diagram, &layout, node),
        };
        let rims = diagram.graph.vertices().map(rim).collect();
        Self {
            diagram,
            sketch,
            is_coarse,
            is_settled: false,
            layout,
            scale: [0; 2],
            is_bare: [true; 2],
            rims,
            tags: Vec::new(),
        }
    }

    /// Tags find their seats in a layout that is legal without them.
    fn legalize_with_tags(&mut self, progress: &mut Progress) -> Result<()> {
        self.legalize(&mut progress.step(0.0, 0.7))?;
        if self.seat_tags() {
            self.legalize(&mut progress.step(0.7, 1.0))?;
        }
        Ok(())
    }

    /// Room for jogs that the second pass asks for is room along the first axis, so then both
    /// start again. No side asks twice.
    fn legalize(&mut self, progress: &mut Progress) -> Result<()> {
        let effort = &mut Effort::default();
        let start = (self.layout.clone(), self.scale, self.is_bare, self.tags.clone());
        for attempt in 1.. {
            self.pass(0, Phase::Order, effort, &mut progress.step(0.0, 0.5))?;
            if self.pass(1, Phase::Across, effort, &mut progress.step(0.5, 1.0))? {
                break;
            }
            (self.layout, self.scale, self.is_bare, self.tags) = start.clone();
            if attempt == ATTEMPTS {
                self.rims.iter_mut().for_each(Rim::pad_all);
            }
        }
        self.insert_jogs();
        Ok(())
    }

    fn tighten(&mut self, effort: &mut Effort, progress: &mut Progress) -> Result<()> {
        let tidy_rounds =
            1 + u8::from(effort.left() >= STEPS_FOR_MORE_TIDYING * self.diagram.size() as u64);
        let (mut penalty, for_the_last) = (self.rough_penalty(), effort.share(2, 3));
        loop {
            self.round(Phase::Legal, effort, &mut progress.step(0.0, 0.6))?;
            let before = std::mem::replace(&mut penalty, self.rough_penalty());
            if penalty >= before * (1.0 - WORTH_A_ROUND) || effort.is_spent() {
                break;
            }
        }
        effort.take_back(for_the_last);
        for _ in 0..tidy_rounds {
            self.round(Phase::Last, effort, &mut progress.step(0.6, 1.0))?;
        }
        Ok(())
    }

    fn round(&mut self, phase: Phase, effort: &mut Effort, progress: &mut Progress) -> Result<()> {
        self.pass(0, phase, effort, &mut progress.step(0.0, 0.5))?;
        self.pass(1, phase, effort, &mut progress.step(0.5, 1.0)).map(drop)
    }

    /// The measure, without what no pass changes.
    fn rough_penalty(&self) -> f64 {
        self.diagram.parameters.measure().penalty(&self.diagram.rough_figures(&self.layout))
    }

    fn into_picture(mut self, progress: &mut Progress) -> Result<Picture> {
        for repair in 0.. {
            if !self.outweigh_jogs() {
                break;
            } else if repair == REPAIRS {
                return Err(no_room_for_tags());
            }
            self.legalize(progress)?;
        }
        let mut labels = Vec::new();
        for tag in &self.tags {
            tag.list_labels(self.diagram, &mut labels);
        }
        for node in self.diagram.graph.vertices().filter(|&node| !self.diagram.is_frame(node)) {
            let bounds = self.rims[node].core(self.layout.boxes[node]);
            self.rims[node].list_labels(self.diagram, bounds, &mut labels);
            self.set_box(node, bounds);
        }
        Ok(Picture { layout: self.layout, labels, waived: Vec::new() })
    }
}
