//! Labels on edges and frames. A *tag* is a row of them that slides along one segment.
//!
//! It starts as a speck beside its segment, where the fewest things are in the way. The next
//! passes give it its size, and push the rest aside.

use hashbrown::HashMap;

use super::Fitting;
use super::rims::list_row;
use super::solve::{Firmness, System};
use super::unknowns::{Mark, Unknowns};
use crate::base::arrays::MapEach;
use crate::base::heading::{Axis, Heading};
use crate::diagram::model::{
    Body, Bounds, Caption, Diagram, Gaps, Host, Layout, Place, SpatialIndex, Thing, length, span,
};
use crate::graph::{Dart, Edge, Vertex};

/// Coordinates are shifted by so many bits, which leaves room for specks between them.
const SPECK_BITS: u32 = 26;

#[derive(Clone, Copy)]
enum Seat {
    Segment(Edge, usize),
    /// The top of a frame, or with 1 its bottom.
    Frame(Vertex, usize),
}

#[derive(Clone)]
pub(super) struct Tag {
    caption: usize,
    seat: Seat,
    /// Of its seat, on which it lies.
    side: Heading,
    /// The end of the seat, low or high, that it stays at.
    end: Option<usize>,
    /// The length before it at that end: for jogs, and for other tags where edges share a port.
    queue: i64,
    /// What its seat must outweigh, so that it lies in its own half of the edge.
    longest_jog: i64,
    pub(super) size: [i64; 2],
    pub(super) bounds: Bounds,
}

impl Fitting<'_> {
    /// Returns whether there are any. The layout must be legal, and then keeps only its order.
    pub(super) fn seat_tags(&mut self) -> bool {
        let diagram = self.diagram;
        let is_tag =
            |caption: &Caption| !matches!(caption.host, Host::Node(b) if !diagram.is_frame(b));
        if !diagram.captions.iter().any(is_tag) {
            return false;
        }
        let margin = (diagram.parameters.gaps.edge_to_node + 1) / 2;
        let mut taken = SpatialIndex::of_layout(diagram, &self.layout, margin);
        let mut queues = HashMap::new();
        // Those at the ends have the least choice.
        for (index, _) in
            diagram.captions.iter().enumerate().rev().filter(|(_, caption)| is_tag(caption))
        {
            let rated = self
                .seats(index)
                .into_iter()
                .map(|(tag, misfit)| (misfit + crowding(&taken, &tag), tag));
            let (_, mut tag) = rated.min_by_key(|(cost, _)| *cost).expect("every host has a seat");
            if let Some(end) = tag.end {
                let stub = (tag.seat.span(&self.layout)[end], end, tag.side.index());
                let queue = queues.entry(stub).or_insert(0);
                tag.queue = *queue;
                *queue += tag.size[tag.side.across()] + diagram.parameters.gaps.labels;
            }
            taken.insert(tag.bounds, Thing::Label(0));
            self.tags.push(tag);
        }
        self.shrink_tags();
        true
    }

    fn shrink_tags(&mut self) {
        for (number, tag) in (0..).zip(&mut self.tags) {
            tag.shrink(number, &self.layout, &self.diagram.parameters.gaps);
        }
        self.layout.places_mut().for_each(|place| *place = place.map_each(|at| at << SPECK_BITS));
        self.scale = [SPECK_BITS; 2];
    }

    /// Returns whether a jog has pushed a tag out of its half of an edge, and asks for room if so.
    /// The layout then keeps only its order.
    pub(super) fn outweigh_jogs(&mut self) -> bool {
        let mut has_asked = false;
        for index in 0..self.tags.len() {
            let tag = &self.tags[index];
            let Seat::Segment(edge, _) = tag.seat else { continue };
            let (jog, reach) = tag.way_from_its_end(self);
            let lack = 2 * (jog + reach) - length(&self.layout.routes[edge]);
            if lack > 0 {
                self.tags[index].longest_jog = 2 * tag.longest_jog.max(jog + lack);
                has_asked = true;
            }
        }
        if has_asked {
            self.shrink_tags();
        }
        has_asked
    }

    /// The places that a caption could have, each with what it costs even if it is free.
    fn seats(&self, caption: usize) -> Vec<(Tag, i64)> {
        let (diagram, layout) = (self.diagram, &self.layout);
        let seats: Vec<(Seat, Option<usize>, i64)> = match diagram.captions[caption].host {
            Host::Node(frame) => {
                let is_at_bottom = diagram.nodes[frame].title.is_some_and(|it| it.is_at_bottom);
                vec![(Seat::Frame(frame, is_at_bottom.into()), None, 0)]
            }
            Host::End(dart) => {
                let index =
                    if dart.is_forward() { 0 } else { layout.routes[dart.edge()].len() - 2 };
                let end = layout.exit(dart).map(|(_, side)| usize::from(!side.is_ascending()));
                vec![(Seat::Segment(dart.edge(), index), end, 0)]
            }
            Host::Middle(edge) => {
                let last = layout.routes[edge].len() - 2;
                (0..=last)
                    .map(|i| (Seat::Segment(edge, i), None, i.abs_diff(last - i) as i64))
                    .collect()
            }
        };
        let mut tags = Vec::new();
        for (seat, end, off_middle) in seats {
            let [low, high] = seat.span(layout);
            let (along, gap) =
                (usize::from(low[0] == high[0]), diagram.parameters.gaps.label_to_owner);
            let size = diagram.captions[caption].size(along).map_each(|side| side.max(1));
            let inset =
                diagram.parameters.gaps.label_to_node().min((high[along] - low[along] - 1) / 2);
            let slack = high[along] - low[along] - 2 * inset - size[along];
            let both = [Heading::along(1 - along).opposite(), Heading::along(1 - along)];
            let (sides, is_title) = match seat {
                Seat::Frame(_, end) => (&both[1 - end..2 - end], true),
                Seat::Segment(..) => (&both[..], false),
            };
            let eighths: &[i64] = match end {
                Some(end) => &[8 * end as i64],
                None if is_title => &[0, 4, 8, 2, 6],
                None => &[4, 2, 6, 0, 8],
            };
            for (&side, (choice, eighths)) in
                sides.iter().flat_map(|s| (0..).zip(eighths).map(move |e| (s, e)))
            {
                let mut corner = low;
                corner[along] += inset + slack * eighths / 8;
                corner[1 - along] += if side.is_ascending() { gap } else { -gap - size[1 - along] };
                let bounds = [corner, [0, 1].map_each(|axis| corner[axis] + size[axis])];
                let misfit = 2 * (-slack).max(0) + 2 * choice + 4 * off_middle;
                tags.push((
                    Tag { caption, seat, side, end, queue: 0, longest_jog: 0, size, bounds },
                    misfit,
                ));
            }
        }
        tags
    }
}

/// About how far other things must move for a tag.
fn crowding(taken: &SpatialIndex<Thing>, tag: &Tag) -> i64 {
    let (along, [low, high]) = (tag.side.across(), tag.bounds);
    let push = |([from, to], _): (Bounds, Thing)| {
        let aside = (to[along] - low[along]).min(high[along] - from[along]);
        let away = if tag.side.is_ascending() {
            high[1 - along] - from[1 - along]
        } else {
            to[1 - along] - low[1 - along]
        };
        8 + 3 * aside.min(away)
    };
    taken.touching(tag.bounds).map(push).sum()
}

impl Seat {
    fn span(self, layout: &Layout) -> Bounds {
        match self {
            Self::Segment(edge, index) => span(&layout.routes[edge][index..]),
            Self::Frame(frame, end) => {
                layout.boxes[frame].map_each(|corner| [corner[0], layout.boxes[frame][end][1]])
            }
        }
    }

    /// For the low and the high end on its axis: whether a node without a size lies there.
    fn ends_at_points(self, diagram: &Diagram, layout: &Layout, axis: Axis) -> [bool; 2] {
        let Self::Segment(edge, index) = self else { return [false; 2] };
        let (route, dart) = (&layout.routes[edge], edge.forward());
        let is_point = |dart: Dart| diagram.nodes[diagram.graph.tail[dart]].kind == Body::Point;
        let mut ends =
            [index == 0 && is_point(dart), index + 2 == route.len() && is_point(dart.twin())];
        ends.rotate_left(usize::from(route[index][axis] > route[index + 1][axis]));
        ends
    }

    /// The low and the high end on an axis.
    fn marks(self, layout: &Layout, unknowns: &Unknowns, axis: Axis) -> [Mark; 2] {
        match self {
            Self::Segment(edge, index) => {
                let (route, marks) = (&layout.routes[edge], unknowns.route(edge));
                let is_falling = usize::from(route[index][axis] > route[index + 1][axis]);
                [marks[index + is_falling], marks[index + 1 - is_falling]]
            }
            Self::Frame(frame, _) if axis == 0 => unknowns.nodes[frame].hull,
            Self::Frame(frame, end) => [unknowns.nodes[frame].hull[end]; 2],
        }
    }
}

impl Tag {
    /// Becomes a speck in shifted coordinates. Its number keeps it clear of other specks.
    fn shrink(&mut self, number: i64, layout: &Layout, gaps: &Gaps) {
        let (along, [low, high]) = (self.side.across(), self.seat.span(layout));
        let middle = self.bounds[0][along]
            .midpoint(self.bounds[1][along])
            .clamp(low[along], high[along] - 1);
        // Titles cannot part in y, and tags at an end should lie side by side, so there they keep their size.
        let mut size = [1; 2];
        match self.seat {
            Seat::Frame(..) => size[1] = self.size[1] + gaps.labels,
            _ if self.end.is_some() => size[along] = self.size[along] + gaps.labels - 1,
            _ => {}
        }
        let mut speck: Place = low.map_each(|at| at << SPECK_BITS);
        speck[1 - along] += if self.side.is_ascending() { 1 } else { -1 - size[1 - along] };
        speck[along] = match self.end {
            Some(0) => (low[along] << SPECK_BITS) + 4 + self.queue,
            Some(_) => (high[along] << SPECK_BITS) - 4 - self.queue - size[along],
            None => (middle << SPECK_BITS) + (1 << (SPECK_BITS - 1)) + 2 * number,
        };
        self.bounds = [speck, [0, 1].map_each(|axis| speck[axis] + size[axis])];
    }

    /// Its low border, if that is not an unknown of its own.
    pub(super) fn held_mark(
        &self,
        fitting: &Fitting,
        unknowns: &Unknowns,
        axis: Axis,
    ) -> Option<Mark> {
        let (end, gap) = (
            usize::from(!self.side.is_ascending()),
            fitting.diagram.parameters.gaps.label_to_owner,
        );
        let mark = self.seat.marks(&fitting.layout, unknowns, axis)[end];
        (self.side.across() != axis)
            .then(|| mark.plus(if end == 0 { gap } else { -gap - self.size[axis] }))
    }

    /// Keeps it beside its seat, and in the half of the edge that it asks for.
    pub(super) fn hold(
        &self,
        fitting: &Fitting,
        unknowns: &Unknowns,
        mark: Mark,
        (axis, is_legal): (Axis, bool),
        system: &mut System,
    ) {
        if self.side.across() != axis {
            return;
        }
        let (diagram, [low, high]) =
            (fitting.diagram, self.seat.marks(&fitting.layout, unknowns, axis));
        // A point is too thin to be seen from beside its edge.
        let (is_point, far) = (
            self.seat.ends_at_points(diagram, &fitting.layout, axis),
            diagram.parameters.gaps.label_to_node(),
        );
        let [before, after] = [0, 1].map_each(|end| {
            if is_point[end] || self.end == Some(end) {
                far
            } else {
                diagram.parameters.gaps.labels
            }
        });
        system.separate(low, mark, before, Firmness::Hard);
        system.separate(mark, high, self.size[axis] + after, Firmness::Hard);
        if let Some(end) = self.end {
            // It goes further from its end only if something is in the way.
            let (near, outer) =
                if end == 0 { (mark, low) } else { (high, mark.plus(self.size[axis])) };
            system.separate(near, outer, -far - self.queue, Firmness::Order);
            system.pull(outer, near, 1);
            let (jog, reach) = self.way_from_its_end(fitting);
            let jog = if is_legal { jog.max(self.longest_jog) } else { self.longest_jog };
            system.separate(low, high, jog + 2 * reach, Firmness::Hard);
        }
    }

    /// For a tag at an end: the length of the edge before its seat, and from there to the start of
    /// its farthest label. Half of what the edge passes inside the hull counts too.
    fn way_from_its_end(&self, fitting: &Fitting) -> (i64, i64) {
        let (diagram, axis) = (fitting.diagram, self.side.across());
        let caption = &diagram.captions[self.caption];
        let (Host::End(dart), Seat::Segment(edge, index)) = (caption.host, self.seat) else {
            return (0, 0);
        };
        let route = &fitting.layout.routes[edge];
        let jog = if dart.is_forward() { &route[..=index] } else { &route[index + 1..] };
        let margin = fitting.rims[diagram.graph.tail[dart]].label_room.into_iter().max();
        let shortest = caption.labels.iter().map(|label| label.1[axis]).min().unwrap_or(0);
        let reach =
            diagram.parameters.gaps.label_to_node() + self.queue + self.size[axis] - shortest;
        (length(jog), reach + (margin.unwrap_or(0) + 1) / 2 + 1)
    }

    /// Where its own unknown should be: a title at the left, and others at their end or in the middle.
    pub(super) fn best_place(
        &self,
        fitting: &Fitting,
        unknowns: &Unknowns,
        axis: Axis,
        system: &System,
    ) -> Option<i64> {
        let [low, high] =
            self.seat.marks(&fitting.layout, unknowns, axis).map_each(|mark| system.value(mark));
        let place = match (self.seat, self.end) {
            (Seat::Frame(..), _) => low + fitting.diagram.parameters.gaps.frames,
            (_, Some(end)) => [low, high][end],
            _ => (low + high - self.size[axis]) / 2,
        };
        (self.side.across() == axis).then_some(place)
    }

    /// The layout has its new coordinates, and still the points that are no longer bends.
    pub(super) fn move_to(&mut self, axis: Axis, low: i64, layout: &Layout) {
        (self.bounds[0][axis], self.bounds[1][axis]) = (low, low + self.size[axis]);
        if let Seat::Segment(edge, index) = &mut self.seat {
            let vanished = layout.routes[*edge][..=*index].windows(2).filter(|p| p[0] == p[1]);
            *index -= 2 * vanished.count();
        }
    }

    /// Stays where it is, now that jogs have taken the room between it and its box. `is_shifted`
    /// says by edge whether it has got a jog at its source.
    pub(super) fn pass_jogs(&mut self, is_shifted: &[bool], layout: &Layout, gaps: &Gaps) {
        if let Seat::Segment(edge, index) = &mut self.seat {
            *index += 2 * usize::from(is_shifted[*edge]);
        }
        self.stay(layout, gaps);
    }

    /// A tag at an end is held as far from it as it is now.
    pub(super) fn stay(&mut self, layout: &Layout, gaps: &Gaps) {
        if let (Some(end), along) = (self.end, self.side.across()) {
            let away = self.bounds[end][along] - self.seat.span(layout)[end][along];
            self.queue = away.abs() - gaps.label_to_node();
        }
    }

    pub(super) fn list_labels(&self, diagram: &Diagram, out: &mut Vec<(u32, Bounds)>) {
        let (mut corner, across) = (self.bounds[0], 1 - self.side.across());
        corner[across] = self.bounds[usize::from(!self.side.is_ascending())][across];
        list_row(&diagram.captions[self.caption], corner, self.side, out);
    }
}
