//! From columns, tracks and heights to boxes, routes and labels.

use super::captions::PlacedCaption;
use super::channels::Tracks;
use super::columns::Strip;
use super::lanes;
use super::lattice::{ItemId, LatticeLeg, Stuff};
use super::rank::frame_borders;
use super::routing::Routing;
use super::rows::{Heights, seam};
use super::view::{DOWN, FLANKS, FlowView, UP};
use crate::base::arrays::MapEach;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::diagram::model::{Host, Layout, Picture, Place, length, straighten};
use crate::graph::{Dart, Edge, Vertex};

/// A part with all its coordinates.
pub(super) struct Measured<'a> {
    pub(super) strip: &'a Strip<'a>,
    pub(super) x: &'a [i64],
    pub(super) tracks: &'a Tracks,
    pub(super) heights: Heights,
}

impl Measured<'_> {
    /// The top-left corner of a node or a hairpin.
    fn corner(&self, item: ItemId) -> Place {
        let row = self.strip.lattice.items[item].rows[UP] as usize;
        [self.x[item], self.heights.centres[row] - self.strip.cells.of[item].size[1] / 2]
    }

    /// From the top to the bottom.
    fn route(&self, leg: &LatticeLeg) -> Vec<Place> {
        let (strip, lattice, diagram) = (self.strip, self.strip.lattice, self.strip.diagram);
        let steps = &lattice.steps[leg.steps.clone()];
        let nodes = [diagram.graph.tail[leg.dart], diagram.graph.head(leg.dart)];
        let [mut route, mut last] = [UP, DOWN].map_each(|end| {
            let hop = &lattice.hops[steps[end * (steps.len() - 1)]];
            let Some(path) = hop.pins[end].map(|pin| strip.cells.paths[pin]) else {
                let border = frame_borders(diagram, nodes)[end];
                return vec![[self.x[hop.items[end]], self.heights.frames[nodes[end]][border]]];
            };
            let [left, top] = self.corner(hop.items[end]);
            let [x, y] = [left + path.start[0], top + path.start[1]];
            let turn = path.elbow.map_or(y, |elbow| top + elbow);
            vec![[x, y], [x, turn], [path.shaft.map_or(x, |shaft| self.x[shaft as usize]), turn]]
        });
        for &id in steps {
            let (hop, track) = (&lattice.hops[id], self.tracks.of[id]);
            let first = self.heights.tracks[hop.channel as usize];
            let y = |track: u32| {
                first + i64::from(track) * diagram.parameters.gaps.between_ranks().edges
            };
            let [upper, lower] = strip.ends(hop, self.x);
            if hop.is_turn {
                route.push([upper, y(track.track)]);
                last.clear();
            } else if upper != lower {
                let (column, second) = track.dogleg.unwrap_or((lower, track.track));
                route.extend([
                    [upper, y(track.track)],
                    [column, y(track.track)],
                    [column, y(second)],
                    [lower, y(second)],
                ]);
            }
        }
        route.extend(last.into_iter().rev());
        straighten(&mut route);
        route
    }

    /// By row: how much longer the edges below it must be, for their least lengths, and so that a
    /// label at an end lies wholly beside its own half.
    pub(super) fn lacks(&self) -> Vec<i64> {
        let (lattice, diagram) = (self.strip.lattice, self.strip.diagram);
        let mut lacks = vec![0; lattice.names.len()];
        for (number, leg) in lattice.legs.iter().enumerate() {
            let (edge, darts) = (leg.dart.edge(), [leg.dart, leg.dart.twin()]);
            let captions = darts.map_each(|dart| diagram.caption(Host::End(dart)));
            let mut needed = diagram.links[edge].least_length();
            if needed == 0 && captions == [None; 2] {
                continue;
            }
            let route = self.route(leg);
            let items =
                lattice.steps[leg.steps.clone()].iter().flat_map(|&hop| lattice.hops[hop].items);
            for flag in items.flat_map(|item| lattice.flags.of(item.index())) {
                let Some(end) = captions.iter().position(|&caption| caption == Some(flag.caption))
                else {
                    continue;
                };
                let y = self.heights.centres[flag.row as usize];
                let passed = route.iter().rposition(|place| place[1] < y).unwrap_or(0);
                let from_top = length(&route[..=passed]) + y - route[passed][1];
                let distance = if end == UP { from_top } else { length(&route) - from_top };
                needed = needed.max(2 * distance + diagram.captions[flag.caption].size(1)[1] + 2);
            }
            let mut lack = needed - length(&route);
            if lattice.routings[edge].is_hairpin() {
                // The two legs follow one another, and grow alike.
                let other =
                    &lattice.legs[if leg.dart.is_forward() { number + 1 } else { number - 1 }];
                let other = self.route(other);
                let between = (route[route.len() - 1][0] - other[other.len() - 1][0]).abs();
                lack = (lack - between - length(&other) + 1) / 2;
            }
            let first = lattice.hops[lattice.steps[leg.steps.start]].items[UP];
            let seam =
                seam(&lattice.names, lattice.names[lattice.items[first].rows[UP] as usize].0);
            lacks[seam] = lacks[seam].max(lack);
        }
        lacks
    }

    /// How far a bridge's label can move toward its middle.
    fn slack_on_bridge(&self, bridge: Edge, label: PlacedCaption) -> i64 {
        let (strip, diagram) = (self.strip, self.strip.diagram);
        let [left, right] = strip.piers(bridge).map_each(|node| ItemId(node.0));
        let row = strip.lattice.items[left].rows[UP];
        let items = strip.order.rows.of(row as usize);
        let after = items.partition_point(|&item| strip.order.keys[item] <= strip.order.keys[left]);
        let (unknown, extent) = match strip.cells.of[left].shafts[1].clone().next() {
            Some(shaft) => (shaft, 0),
            None => {
                let (unknown, extent) = strip.outside(items[after], 0, row);
                (unknown, extent.outermost())
            }
        };
        let start = self.x[left] + label.anchor[0];
        let end = start + diagram.captions[label.caption].size(0)[0];
        let free =
            self.x[unknown as usize] - extent - diagram.parameters.gaps.label_to_node() - end;
        let middle = (self.x[left] + strip.cells.of[left].size[0]).midpoint(self.x[right]);
        // What rings its node may lie just past it.
        let is_ringed = strip.cells.of[left].beyond[FLANKS[1].index()].outermost()
            + strip.cells.of[left].size[0]
            > end - self.x[left];
        if is_ringed { 0 } else { free.min(middle - start.midpoint(end)).max(0) }
    }

    pub(super) fn picture(&self, view: FlowView, progress: &mut Progress) -> Result<Picture> {
        let (strip, lattice, diagram) = (self.strip, self.strip.lattice, self.strip.diagram);
        let bounds = |node: Vertex| match lattice.walls[node] {
            [low, high] if low != high => {
                let [top, bottom] = self.heights.frames[node];
                [[self.x[low], top], [self.x[high], bottom]]
            }
            [item, _] => {
                let ([x, y], size) = (self.corner(item), strip.cells.of[item].size);
                [[x, y], [x + size[0], y + size[1]]]
            }
        };
        let mut boxes: Vec<_> = diagram.graph.vertices().map(bounds).collect();
        lanes::close_up(diagram, strip.titles, &mut boxes);
        let mut routes = vec![Vec::new(); diagram.links.len()];
        for leg in &lattice.legs {
            progress.tick(leg.steps.len())?;
            let mut route = self.route(leg);
            if !leg.dart.is_forward() {
                route.reverse();
            }
            routes[leg.dart.edge()].append(&mut route);
            straighten(&mut routes[leg.dart.edge()]);
        }
        for edge in lattice.edges(Routing::Bridge) {
            let start = |dart: Dart| {
                let pin = lattice.pin_of[dart].expect("a bridge has pins");
                let ([x, y], start) =
                    (boxes[diagram.graph.tail[dart]][0], strip.cells.paths[pin].start);
                [x + start[0], y + start[1]]
            };
            let mut ends = edge.darts().map_each(start);
            // A gate is cut off, and follows the node.
            let gate = diagram.ends_of(edge).iter().position(|&it| diagram.is_gate(it));
            gate.into_iter().for_each(|gate| ends[gate][1] = ends[1 - gate][1]);
            routes[edge] = ends.to_vec();
        }
        for (edge, ring) in &strip.cells.rings {
            let [x, y] = boxes[diagram.graph.tail[edge.forward()]][0];
            routes[*edge] = ring.iter().map(|place| [x + place[0], y + place[1]]).collect();
        }

        let mut labels = Vec::new();
        for &(item, mut caption) in &strip.cells.captions {
            if let Host::Middle(edge) = diagram.captions[caption.caption].host
                && lattice.routings[edge] == Routing::Bridge
            {
                caption.anchor[0] += self.slack_on_bridge(edge, caption);
            }
            caption.lay_out(diagram, view, self.corner(item), &mut labels);
        }
        for (frame, start) in diagram.graph.vertices().zip(strip.title_starts(self.x, progress)?) {
            if let Some(title) = strip.titles.place(frame, boxes[frame]) {
                // A lane may have grown since, so the start counts from its wall.
                let grown = if start > 0 { self.x[frame] - boxes[frame][0][0] } else { 0 };
                title.lay_out(diagram, view, [start + grown, 0], &mut labels);
            }
        }
        let (is_before, gap) =
            (strip.titles.flag_flank == 0, diagram.parameters.gaps.label_to_owner);
        for wire in lattice.item_ids().filter(|&item| lattice.items[item].stuff == Stuff::Wire) {
            for flag in lattice.flags.of(wire.index()) {
                let (caption, first) = (flag.caption, labels.len());
                let is_inline = diagram.is_inline(caption);
                let (is_before, gap) = if is_inline { (false, 0) } else { (is_before, gap) };
                let anchor = [
                    if is_before { -gap } else { gap },
                    -(diagram.captions[caption].size(1)[1] / 2),
                ];
                let origin = [self.x[wire], self.heights.centres[flag.row as usize]];
                let placed = PlacedCaption { caption, along: 1, anchor, is_before };
                placed.lay_out(diagram, view, origin, &mut labels);
                for (_, bounds) in labels[first..].iter_mut().filter(|_| is_inline) {
                    let half = (bounds[1][0] - bounds[0][0]) / 2;
                    bounds.iter_mut().for_each(|corner| corner[0] -= half);
                }
            }
        }
        Ok(Picture { layout: Layout { boxes, routes }, labels, waived: Vec::new() })
    }
}
