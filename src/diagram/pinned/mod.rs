//! Drawings in the caller's coordinates: routes, frames and labels among boxes that stay, and places
//! for those that do not.
//!
//! ```text
//!   read, edits -> frames -> route -> draft, place -> route, spread -> labels
//! ```
//!
//! A [`Floorplan`] holds a drawing and an agenda of what is missing from it. To draw a graph is one
//! update with everything on the agenda, and an editor's step is one with little.

mod draft;
mod edits;
mod exits;
mod floorplan;
mod frames;
mod labels;
mod place;
mod prices;
mod read;
mod rectangles;
mod route;
mod spread;

pub(crate) use draft::Drafter;
pub(crate) use floorplan::Floorplan;

use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Bounds, Layout, Picture, Waiver, grown, length, span, touch};
use crate::graph::attributes::Owner;
use crate::graph::subgraph::Renumbering;
use crate::graph::{Edge, Graph, Vertex};
use crate::options::Compaction;
use floorplan::{Connector, Fixture, PlacedLabel, PlacedShape, ShapeId};

use route::Wiring;

impl Floorplan {
    /// Works off the agenda. After a failure it can be called again.
    pub(crate) fn update(
        &mut self,
        graph: &Graph,
        compaction: Compaction,
        drafter: Drafter,
        progress: &mut Progress,
    ) -> Result<()> {
        let wiring = &mut Wiring::default();
        self.clear_the_way();
        let drafted = self.place_flocks(graph, drafter, &mut progress.step(0.0, 0.2))?;
        self.route_all(self.agenda.edges.clone(), wiring, &mut progress.step(0.2, 0.5))?;
        self.place_strays(&drafted, wiring, &mut progress.step(0.5, 0.6))?;
        self.route_all(self.agenda.edges.clone(), wiring, &mut progress.step(0.6, 0.6))?;
        self.improve(compaction, wiring, &mut progress.step(0.6, 0.9))?;
        self.spread(self.agenda.edges.clone());
        self.uncramp(wiring, &mut progress.step(0.9, 0.9))?;
        self.place_labels(wiring, &mut progress.step(0.9, 1.0))
    }

    /// Gives a box other bounds, or none. Its edges and labels lose their places.
    fn move_box(&mut self, shape: ShapeId, bounds: Option<Bounds>) {
        let old = self.shapes[shape].bounds;
        if old == bounds {
            return;
        }
        self.set_bounds(shape, bounds);
        for bounds in [old, bounds].into_iter().flatten() {
            self.agenda.disturbed.push(bounds);
            self.unsettle_frames(shape, bounds);
        }
        self.edges_at(shape).into_iter().for_each(|edge| self.lift(edge));
        self.lift_labels(shape);
    }

    /// Fits the frames, and lifts the labels and routes that something has come too close to, or that
    /// may now find room. Returns those edges.
    fn clear_the_way(&mut self) -> Vec<Edge> {
        self.fit_frames();
        let (mut found, reach) = (Vec::new(), self.gaps.edge_to_node);
        for place in std::mem::take(&mut self.agenda.disturbed) {
            self.index.visit(grown(place, reach), &mut |bounds, fixture| {
                if matches!(fixture, Fixture::Segment(_) | Fixture::Label(_)) {
                    found.push((fixture, !touch(grown(place, self.tariff.tight - 1), bounds)));
                }
            });
        }
        found.lean_sort();
        found.dedup_by_key(|found| found.0);
        let mut lifted = Vec::new();
        for &(fixture, is_far) in found.iter().rev() {
            match fixture {
                Fixture::Label(label) => {
                    let PlacedLabel { bounds, is_crowded, .. } = self.labels[label as usize];
                    if bounds.is_some_and(|place| is_crowded || !self.has_room(label, place)) {
                        self.set_label(label, None);
                    }
                }
                Fixture::Segment(edge) if self.connectors[edge].is_pinned => {}
                Fixture::Segment(edge)
                    if self.is_faulty(edge) || !is_far && self.grazes_a_newcomer(edge) =>
                {
                    self.lift(edge);
                    lifted.push(edge);
                }
                _ => {}
            }
        }
        lifted
    }

    /// Whether a foreign box has come so near in this update that the edge seems to end at it.
    fn grazes_a_newcomer(&self, edge: Edge) -> bool {
        let mut grazes = false;
        for own in self.connectors[edge].route.windows(2).map(span) {
            self.index.visit(grown(own, self.tariff.tight - 1), &mut |_, fixture| {
                grazes |= matches!(fixture, Fixture::Box(shape)
                    if self.shapes[shape].earlier.is_some() && !self.ends(edge).contains(&shape));
            });
        }
        grazes
    }

    /// Ends an update, and returns what lies elsewhere than before it. From now on every box stays.
    pub(crate) fn commit(&mut self) -> Vec<Owner> {
        let (agenda, mut changed) = (std::mem::take(&mut self.agenda), Vec::new());
        for shape in agenda.shapes {
            let PlacedShape { earlier, bounds, is_pinned, .. } = &mut self.shapes[shape];
            *is_pinned = true;
            let has_changed = earlier.take() != Some(*bounds);
            changed.extend(has_changed.then(|| self.owner_of(shape)));
        }
        for edge in agenda.edges {
            let Connector { earlier, route, is_adopted, .. } = &mut self.connectors[edge];
            *is_adopted = false;
            changed.extend(earlier.take().filter(|it| it != route).map(|_| Owner::Edge(edge.0)));
        }
        for label in agenda.labels {
            let PlacedLabel { earlier, bounds, .. } = &mut self.labels[label as usize];
            changed.extend(earlier.take().filter(|it| it != bounds).map(|_| Owner::Label(label)));
        }
        changed.lean_sort();
        changed
    }

    /// The whole drawing, with all that had to give way. `numbers` leave out what is removed.
    pub(crate) fn picture(&self, numbers: Option<&Renumbering>) -> Picture {
        let number =
            |owner: Owner| numbers.map_or(Some(owner), |it| it.owner(owner)).map(Owner::index);
        let (frames, boxes) = self.shapes.split_at(self.frames.len());
        let mut boxes: Vec<Bounds> = boxes.iter().filter_map(|shape| shape.bounds).collect();
        let (mut waived, mut routes, mut labels) = (Vec::new(), Vec::new(), Vec::new());
        for (shape, frame) in frames.iter().zip(&self.frames) {
            waived.extend(frame.is_tangled.then_some(Waiver::Frame(Vertex::new(boxes.len()))));
            waived.extend(frame.is_astray.then_some(Waiver::Pool(Vertex::new(boxes.len()))));
            boxes.extend(shape.bounds);
        }
        for (edge, connector) in (0..).map(Edge).zip(&self.connectors).filter(|it| !it.1.is_removed)
        {
            let (new, is_short) =
                (Edge::new(routes.len()), length(&connector.route) < connector.link.min_length);
            waived.extend(self.is_faulty(edge).then_some(Waiver::Route(new)));
            waived.extend(is_short.then_some(Waiver::MinLength(new)));
            routes.push(connector.route.clone());
        }
        for (old, label) in (0..).zip(&self.labels) {
            let Some((new, place)) = number(Owner::Label(old)).zip(label.bounds) else { continue };
            waived.extend(
                (label.is_crowded || !self.has_room(old, place)).then_some(Waiver::Label(new)),
            );
            labels.push((new, place));
        }
        Picture { layout: Layout { boxes, routes }, labels, waived }
    }
}
