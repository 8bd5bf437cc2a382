//! What lies where, and what has changed since the last update.

use std::ops::Range;

use super::prices::Tariff;
use super::rectangles::{start_of, widened};
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::diagram::model::SpatialIndex;
use crate::diagram::model::{Bounds, Gaps, Link, Place, TitlePlace, span, union};
use crate::graph::demands::{PortId, Sides};
use crate::graph::{Dart, Edge, index_type};

index_type! {
    /// The frames come first, since an editor adds boxes.
    ShapeId
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fixture {
    Box(ShapeId),
    Frame(ShapeId),
    Segment(Edge),
    Label(u32),
}

/// A box, a point or a frame.
#[derive(Clone, Default)]
pub(super) struct PlacedShape {
    /// `None` while it waits for a place, and once it is removed.
    pub(super) bounds: Option<Bounds>,
    pub(super) size: [i64; 2],
    /// Other things keep the spacing from a box that is not pinned.
    pub(super) is_pinned: bool,
    pub(super) is_removed: bool,
    pub(super) has_tips: bool,
    pub(super) parent: Option<ShapeId>,
    pub(super) darts: Vec<Dart>,
    /// By side: the routes that start there and share no terminal.
    pub(super) loads: [i64; 4],
    pub(super) labels: Vec<u32>,
    /// The box before it in a rank set.
    pub(super) rank_mate: Option<ShapeId>,
    /// Its bounds at the last update, if they were set since.
    pub(super) earlier: Option<Option<Bounds>>,
}

/// What a frame has besides.
#[derive(Clone, Default)]
pub(super) struct Enclosure {
    /// The boxes and frames directly inside.
    pub(super) members: Vec<ShapeId>,
    /// Its own number and those of the frames inside it, in a preorder of the nesting.
    pub(super) nest: Range<u32>,
    pub(super) padding: i64,
    pub(super) title: Option<TitlePlace>,
    pub(super) is_lane: bool,
    /// The direction around it.
    pub(super) course: Option<Heading>,
    /// The caller's frame, which stays while it is right.
    pub(super) given: Option<Bounds>,
    /// `None` until it holds something that has a place.
    pub(super) extents: Option<FrameExtents>,
    /// No rectangle holds its members and nothing else.
    pub(super) is_tangled: bool,
    /// It was to be a lane, and its pool does not lie side by side.
    pub(super) is_astray: bool,
    pub(super) is_stale: bool,
}

/// Each lies within the next.
#[derive(Clone, Copy)]
pub(super) struct FrameExtents {
    /// The least that the frame can be.
    pub(super) core: Bounds,
    /// With room for titles, labels and loops.
    pub(super) snug: Bounds,
    /// With its padding.
    pub(super) wanted: Bounds,
}

impl FrameExtents {
    pub(super) fn exactly(bounds: Bounds) -> Self {
        Self { core: bounds, snug: bounds, wanted: bounds }
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self {
            core: union(self.core, other.core),
            snug: union(self.snug, other.snug),
            wanted: union(self.wanted, other.wanted),
        }
    }
}

/// Where a dart may start.
#[derive(Clone, Copy)]
pub(super) struct ConnectorEnd {
    pub(super) shape: ShapeId,
    pub(super) sides: Sides,
    /// Darts with the same terminal leave a side at one point.
    pub(super) terminal: Option<u32>,
    pub(super) is_port: bool,
    /// The offsets that its port's own, and those of the ports beside it, leave to it.
    pub(super) offsets: [i64; 2],
    /// Under a fixed order: its place among the used ports of its side, and their number.
    pub(super) slot: Option<[i64; 2]>,
}

#[derive(Clone)]
pub(super) struct Connector {
    pub(super) ends: [ConnectorEnd; 2],
    pub(super) link: Link,
    /// Empty while it waits for one, and once it is removed.
    pub(super) route: Vec<Place>,
    pub(super) is_pinned: bool,
    /// Its route is from a sketch or a draft, and stays unless it gets a fault.
    pub(super) is_adopted: bool,
    pub(super) is_removed: bool,
    pub(super) labels: Vec<u32>,
    /// Its route at the last update, if this one is free to change it.
    pub(super) earlier: Option<Vec<Place>>,
}

#[derive(Clone, Copy)]
pub(super) enum LabelOwner {
    Shape(ShapeId),
    Middle(Edge),
    End(Dart),
}

#[derive(Clone)]
pub(super) struct PlacedLabel {
    pub(super) owner: LabelOwner,
    pub(super) size: [i64; 2],
    pub(super) bounds: Option<Bounds>,
    /// It found no room. Nothing keeps clear of it.
    pub(super) is_crowded: bool,
    pub(super) earlier: Option<Option<Bounds>>,
}

/// The work that the next update has.
#[derive(Clone, Default)]
pub(super) struct Agenda {
    /// Those whose `earlier` is set.
    pub(super) shapes: Vec<ShapeId>,
    pub(super) edges: Vec<Edge>,
    pub(super) labels: Vec<u32>,
    /// The boxes that need a place.
    pub(super) strays: Vec<ShapeId>,
    /// Those that are stale.
    pub(super) frames: Vec<ShapeId>,
    /// Where a box or a side of a frame has come or gone.
    pub(super) disturbed: Vec<Bounds>,
}

/// A drawing in the caller's coordinates, which can be changed in small steps.
#[derive(Clone)]
pub(crate) struct Floorplan {
    pub(super) shapes: Vec<PlacedShape>,
    pub(super) frames: Vec<Enclosure>,
    pub(super) connectors: Vec<Connector>,
    pub(super) labels: Vec<PlacedLabel>,
    /// By vertex, ascending.
    pub(super) ports: Vec<Vec<PortId>>,
    pub(super) index: SpatialIndex<Fixture>,
    pub(super) agenda: Agenda,
    pub(super) gaps: Gaps,
    pub(super) tariff: Tariff,
    pub(super) flow: Option<Heading>,
    /// By axis: from a box that is not pinned to another box, and to a foreign edge.
    pub(super) apart: [i64; 2],
    pub(super) halo: [i64; 2],
}

impl Floorplan {
    pub(super) fn is_frame(&self, shape: ShapeId) -> bool {
        shape.index() < self.frames.len()
    }

    /// Whether a shape lies in a frame, at any depth.
    pub(super) fn holds(&self, frame: ShapeId, shape: ShapeId) -> bool {
        let nest = |frame: ShapeId| &self.frames[frame].nest;
        self.is_frame(frame)
            && self.shapes[shape].parent.is_some_and(|it| nest(frame).contains(&nest(it).start))
    }

    /// The frames around a shape, from the inside out.
    pub(super) fn around(&self, shape: ShapeId) -> impl Iterator<Item = ShapeId> {
        std::iter::successors(self.shapes[shape].parent, |&frame| self.shapes[frame].parent)
    }

    /// Whether edges may pass straight through a frame.
    pub(super) fn is_lane(&self, frame: ShapeId) -> bool {
        self.frames[frame].is_lane && !self.frames[frame].is_astray
    }

    pub(super) fn end(&self, dart: Dart) -> &ConnectorEnd {
        &self.connectors[dart.edge()].ends[dart.index() & 1]
    }

    pub(super) fn ends(&self, edge: Edge) -> [ShapeId; 2] {
        self.connectors[edge].ends.map_each(|end| end.shape)
    }

    /// Whether a dart starts at a frame, into it.
    pub(super) fn is_inward(&self, dart: Dart) -> bool {
        self.holds(self.end(dart).shape, self.end(dart.twin()).shape)
    }

    /// Whether a dart starts inside a frame.
    pub(super) fn starts_in(&self, dart: Dart, frame: ShapeId) -> bool {
        let shape = self.end(dart).shape;
        if shape == frame { self.is_inward(dart) } else { self.holds(frame, shape) }
    }

    pub(super) fn share_a_net(&self, a: Edge, b: Edge) -> bool {
        self.connectors[a].link.net == self.connectors[b].link.net
    }

    /// Of a shape that has its place.
    pub(super) fn bounds(&self, shape: ShapeId) -> Bounds {
        self.shapes[shape].bounds.unwrap_or_default()
    }

    /// Moves a shape, and leaves what that disturbs to the next update.
    pub(super) fn set_bounds(&mut self, shape: ShapeId, bounds: Option<Bounds>) {
        let fixture = if self.is_frame(shape) { Fixture::Frame } else { Fixture::Box }(shape);
        let old = std::mem::replace(&mut self.shapes[shape].bounds, bounds);
        if self.shapes[shape].earlier.is_none() {
            self.shapes[shape].earlier = Some(old);
            self.agenda.shapes.push(shape);
        }
        old.into_iter().for_each(|old| self.index.remove(old, fixture));
        bounds.into_iter().for_each(|new| self.index.insert(new, fixture));
    }

    /// Returns the route that it had.
    pub(super) fn set_route(&mut self, edge: Edge, route: Vec<Place>) -> Vec<Place> {
        self.weigh(edge, -1);
        let old = std::mem::replace(&mut self.connectors[edge].route, route);
        self.weigh(edge, 1);
        old.windows(2).for_each(|ends| self.index.remove(span(ends), Fixture::Segment(edge)));
        let segments = self.connectors[edge].route.windows(2);
        segments.for_each(|ends| self.index.insert(span(ends), Fixture::Segment(edge)));
        old
    }

    pub(super) fn weigh(&mut self, edge: Edge, change: i64) {
        let Connector { route, ends, .. } = &self.connectors[edge];
        for (dart, end) in edge.darts().into_iter().zip(ends).filter(|it| it.1.terminal.is_none()) {
            start_of(route, dart)
                .into_iter()
                .for_each(|it| self.shapes[end.shape].loads[it.1.index()] += change);
        }
    }

    /// Takes away the route of an edge and the places of its labels, for this update to find anew.
    pub(super) fn lift(&mut self, edge: Edge) {
        let old = self.set_route(edge, Vec::new());
        self.connectors[edge].is_adopted = false;
        if self.connectors[edge].earlier.is_none() {
            self.connectors[edge].earlier = Some(old);
            self.agenda.edges.push(edge);
        }
        self.connectors[edge].labels.clone().into_iter().for_each(|it| self.set_label(it, None));
    }

    pub(super) fn lift_labels(&mut self, shape: ShapeId) {
        self.shapes[shape].labels.clone().into_iter().for_each(|it| self.set_label(it, None));
    }

    pub(super) fn set_label(&mut self, label: u32, bounds: Option<Bounds>) {
        let entry = &mut self.labels[label as usize];
        let old = std::mem::replace(&mut entry.bounds, bounds);
        entry.is_crowded = false;
        if entry.earlier.is_none() || old.is_some() && bounds.is_none() {
            entry.earlier.get_or_insert(old);
            self.agenda.labels.push(label);
        }
        old.into_iter().for_each(|old| self.index.remove(old, Fixture::Label(label)));
        bounds.into_iter().for_each(|new| self.index.insert(new, Fixture::Label(label)));
    }

    /// Visits what things keep clear of, in no fixed order.
    pub(super) fn near(&self, query: Bounds, visit: &mut dyn FnMut(Bounds, Fixture)) {
        self.index.visit(query, &mut |bounds, fixture| match fixture {
            Fixture::Label(label) if self.labels[label as usize].is_crowded => {}
            Fixture::Frame(frame) if self.frames[frame].is_tangled => {}
            _ => visit(bounds, fixture),
        });
    }

    /// What the route of an edge must not touch of a box.
    pub(super) fn keep_out(&self, edge: Edge, shape: ShapeId, bounds: Bounds) -> Bounds {
        match self.shapes[shape].is_pinned || self.ends(edge).contains(&shape) {
            true => bounds,
            false => widened(bounds, self.halo.map_each(|halo| halo - 1)),
        }
    }
}
