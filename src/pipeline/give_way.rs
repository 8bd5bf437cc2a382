//! Which demands give way where they cannot be met, or not with these options.

use std::borrow::Cow;

use crate::base::error::{Error, ErrorKind, Result};
use crate::drawing::Drawing;
use crate::exact::shape::SHAPE_DEMANDS;
use crate::graph::Graph;
use crate::graph::kinds::Kind;
use crate::options::{Nodes, Options};

/// Has `attempt` draw the graph, with fewer demands each time until it can.
pub(super) fn draw(
    graph: &Graph,
    options: &Options,
    mut attempt: impl FnMut(&Graph) -> Result<Drawing>,
) -> Result<Drawing> {
    let are_only_read = graph.demands.are_only_read;
    let may_give_way = are_only_read || options.strict || options.nodes == Nodes::Points;
    let mut rest = Rest { graph: Cow::Borrowed(graph), ignored: Vec::new(), notes: Vec::new() };
    if options.strict {
        rest.lift(&graph.beyond_strict(), "a strict drawing cannot have them");
    }
    if super::first_box(graph, options.nodes).is_none() {
        rest.lift(&graph.habits.for_boxes, "a drawing of points has the fewest bends");
    }
    if graph.habits.are_declined && graph.habits.for_boxes.contains(&Kind::Ranks) {
        rest.lift(&[Kind::Ranks], "the drawing is to have no direction");
    }
    if graph.has(Kind::Angles) && !keeps_angles(&rest.graph, options) {
        let cause = "they need a drawing of points with given rotations, and without ports, groups, ranks, pins or a rough sketch";
        rest.lift(&[Kind::Angles], cause);
    }
    let mut drawing = loop {
        let (kind, error) = match rest.try_to_draw(options, &mut attempt) {
            Ok(drawing) if options.strict && are_only_read && drawing.certificate.is_none() => {
                if rest.lift(&SHAPE_DEMANDS, "a strict drawing has the fewest bends") {
                    continue;
                }
                break drawing;
            }
            Ok(drawing) => break drawing,
            Err(refusal) => refusal,
        };
        if !(may_give_way && rest.lift(kind.as_slice(), &error.to_string())) {
            return Err(error);
        }
    };
    drawing.notes.splice(..0, rest.notes);
    drawing.ignore(graph, rest.ignored);
    Ok(drawing)
}

fn keeps_angles(graph: &Graph, options: &Options) -> bool {
    super::needs_box(graph, options).is_none() && crate::exact::plan::keeps_angles(graph, options)
}

/// A graph less the demands that have given way.
struct Rest<'a> {
    graph: Cow<'a, Graph>,
    ignored: Vec<Kind>,
    notes: Vec<String>,
}

impl Rest<'_> {
    /// A refusal comes with the demand that may be to blame.
    fn try_to_draw(
        &self,
        options: &Options,
        attempt: &mut impl FnMut(&Graph) -> Result<Drawing>,
    ) -> Result<Drawing, (Option<Kind>, Error)> {
        let blame = |kind: Kind| {
            move |error: Error| match error.kind() {
                ErrorKind::InvalidArgument => (Some(kind), error),
                // Lengths that each are within the limit may add up to too large a drawing.
                ErrorKind::Limit if self.graph.demands.are_only_read => {
                    (Some(Kind::MIN_LENGTH), error)
                }
                _ => (None, error),
            }
        };
        self.graph.check_groups().map_err(blame(Kind::Groups))?;
        self.graph.check_ports(options.nodes).map_err(blame(Kind::Ports))?;
        if self.graph.has(Kind::Angles) {
            self.graph.settled_angles().map_err(blame(Kind::Angles))?;
        }
        self.graph.check_pins().map_err(|error| (None, error))?;
        attempt(&self.graph).map_err(blame(Kind::Ports))
    }

    /// `false` if the graph has none of these.
    fn lift(&mut self, kinds: &[Kind], cause: &str) -> bool {
        if !kinds.iter().any(|&kind| self.graph.has(kind)) {
            return false;
        }
        let mut lifted: Vec<_> = self.graph.kinds().collect();
        lifted
            .iter()
            .filter(|kind| kinds.contains(kind))
            .for_each(|&k| self.graph.to_mut().lift(k));
        lifted.retain(|&kind| !self.graph.has(kind));
        let names = Kind::names(lifted.iter().copied());
        self.notes.push(format!("these demands are ignored: {names}; {cause}"));
        self.ignored.append(&mut lifted);
        true
    }
}
