//! An edge is put together from the ways round its nodes and a step in each channel, which can leave
//! it with stairs. Where there is room, a later segment runs back until it meets an earlier one: of the
//! same edge, or of one that starts at the same port.
//!
//! ```text
//!     ---.            ------.           .---+--         .-----
//!        '--.    =>         |           '[] |     =>    +[]
//!           |               |           .---'           |
//!                                       '[]             '[]
//! ```

use hashbrown::HashMap;

use super::clearance::{Clearance, Extent, Matter};
use crate::base::arrays::{MapEach, pairs};
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::measure::{BEND, crossing};
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::diagram::model::{
    Bounds, Diagram, Host, Picture, Place, SpatialIndex, Thing, grown, length, span, touch,
};
use crate::graph::Edge;

/// An edge may follow so many of its net on each side, in the order of their targets.
const NEIGHBOURS: usize = 3;

/// A shortcut replaces at most so many bends.
const MOST_BENDS: usize = 8;

/// A length, and how many other nets and sides of frames lie across it.
type Ink = [i64; 3];

/// Edges, each with its new route.
type Rerouted = [(Edge, Vec<Place>)];

struct StairCutter<'a> {
    diagram: &'a Diagram,
    routes: &'a mut [Vec<Place>],
    things: SpatialIndex<Thing>,
    /// The edges that bend at a place.
    bending: HashMap<Place, Vec<Edge>>,
    /// By matter and axis: how far an edge keeps from it.
    gaps: [Place; 4],
}

pub(super) fn cut_stairs(
    diagram: &Diagram,
    picture: &mut Picture,
    progress: &mut Progress,
) -> Result<()> {
    let routes = &picture.layout.routes;
    let mut edges: Vec<Edge> =
        diagram.graph.edges().filter(|&it| may_change(diagram, it)).collect();
    if edges.iter().all(|&edge| routes[edge].len() < 5) {
        return Ok(());
    }
    let ends = |edge: Edge| (routes[edge][0], routes[edge][routes[edge].len() - 1]);
    edges.lean_sort_by_key(|&edge| (ends(edge).0, ends(edge).1[1], ends(edge).1[0]));
    let mut things = SpatialIndex::of_layout(diagram, &picture.layout, 0);
    picture.labels.iter().for_each(|&(number, bounds)| things.insert(bounds, Thing::Label(number)));
    let mut bending: HashMap<Place, Vec<Edge>> = HashMap::new();
    for (edge, route) in diagram.graph.edges().zip(routes) {
        route[1..route.len() - 1]
            .iter()
            .for_each(|&bend| bending.entry(bend).or_default().push(edge));
    }
    let (across, line) = (diagram.parameters.gaps, Extent::of(Matter::Line, 0));
    let gaps = [Matter::Box, Matter::Line, Matter::Text, Matter::Frame].map_each(|matter| {
        [across, across.between_ranks()]
            .map_each(|it| Clearance::new(&it).between(Extent::of(matter, 0), line))
    });
    let routes = &mut picture.layout.routes;
    let mut cutter = StairCutter { diagram, routes, things, bending, gaps };
    // There and back, since a later shortcut may make room for an earlier edge.
    for (at, &edge) in edges.iter().enumerate().chain(edges.iter().enumerate().rev()) {
        progress.tick(cutter.routes[edge].len())?;
        let near = &edges[at.saturating_sub(NEIGHBOURS)..edges.len().min(at + NEIGHBOURS + 1)];
        while [edge].iter().chain(near).any(|&guide| cutter.shorten(edge, guide)) {}
    }
    Ok(())
}

/// Labels lie along the way that it has, and a gate is cut off where that crosses its frame.
fn may_change(diagram: &Diagram, edge: Edge) -> bool {
    let [source, target] = edge.darts().map_each(Host::End);
    [source, Host::Middle(edge), target].iter().all(|&host| diagram.caption(host).is_none())
        && diagram.ends_of(edge).iter().all(|&node| !diagram.is_gate(node))
        && edge.darts().iter().all(|&dart| diagram.ends[dart].turn.is_none())
}

fn heading(route: &[Place], segment: usize) -> Heading {
    Heading::between(route[segment], route[segment + 1])
}

fn runs_back(route: &[Place]) -> bool {
    pairs(route).any(|[from, to]| to[1] < from[1])
}

impl StairCutter<'_> {
    /// Has an edge follow a guide, and then turn once to join its own route.
    fn shorten(&mut self, edge: Edge, guide: Edge) -> bool {
        let (own, led) = (&self.routes[edge], &self.routes[guide]);
        if own.len() < 5 || own[0] != led[0] || heading(own, 0) != heading(led, 0) {
            return false;
        }
        let common = if edge == guide {
            0
        } else {
            own.iter().zip(led).take_while(|it| it.0 == it.1).count()
        };
        for joined in (common.max(3)..own.len() - 1).rev() {
            let left = match edge == guide {
                true => joined.saturating_sub(MOST_BENDS)..joined - 2,
                false => common - 1..(led.len() - 1).min(common + MOST_BENDS),
            };
            for left in left {
                if let Some(moved) = self.rerouted([edge, guide], left, joined) {
                    moved.into_iter().for_each(|(edge, route)| self.replace(edge, route));
                    return true;
                }
            }
        }
        false
    }

    /// If it is better to leave a guide at one of its segments, and to join an edge at one of its own.
    /// All that run with the edge up to there do so together, or their bends would stay.
    fn rerouted(
        &self,
        [edge, guide]: [Edge; 2],
        left: usize,
        joined: usize,
    ) -> Option<Vec<(Edge, Vec<Place>)>> {
        let (own, led, gaps) =
            (&self.routes[edge], &self.routes[guide], &self.diagram.parameters.gaps);
        let (before, after) = (heading(led, left), heading(own, joined));
        let mut corner = led[left];
        corner[after.across()] = own[joined][after.across()];
        let holds = |[from, to]: [Place; 2], way: Heading, edge: Edge, is_outermost: bool| {
            let room = self.diagram.links[edge].end_room.max(gaps.edge_to_node);
            length(&[from, to]) >= if is_outermost { room } else { gaps.edges }.max(1)
                && Heading::between(from, to) == way
        };
        if before.across() == after.across() || !holds([led[left], corner], before, edge, left == 0)
        {
            return None;
        }
        let start = [&led[..=left], &[corner]].concat();
        let is_fellow = |&&other: &&Edge| {
            self.routes[other].starts_with(&own[..=joined])
                && heading(&self.routes[other], joined) == after
        };
        let fellows: Vec<Edge> =
            self.bending[&own[joined]].iter().filter(is_fellow).copied().collect();
        let is_freed =
            |bend: &&Place| self.bending[*bend].len() == fellows.len() && !start.contains(bend);
        let is_new = self.bending.get(&corner).is_none_or(Vec::is_empty);
        let saved = own[1..=joined].iter().filter(is_freed).count() as i64 - i64::from(is_new);
        if saved <= 0 || guide != edge && fellows.contains(&guide) {
            return None;
        }
        let reroute = |&other: &Edge| {
            let (old, link) = (&self.routes[other], &self.diagram.links[other]);
            let route = [&start, &old[joined + 1..]].concat();
            let is_right = may_change(self.diagram, other)
                && (route[1] == old[1]
                    || holds([route[0], route[1]], heading(own, 0), other, true))
                && holds([corner, old[joined + 1]], after, other, joined + 2 == old.len())
                && length(&route) >= link.least_length()
                && (runs_back(old) || !runs_back(&route))
                && !self.meets_itself(&route, left);
            is_right.then_some((other, route))
        };
        let moved = fellows.iter().map(reroute).collect::<Option<Vec<_>>>()?;
        let same = own.iter().zip(&start).take_while(|it| it.0 == it.1).count() - 1;
        let new = [&start[same..], &[own[joined + 1]]].concat();
        let [less, more] = [&own[same..=joined + 1], &new].map_each(|stretch| {
            pairs(stretch)
                .map(|line| self.ink(span(&line), &moved))
                .fold([0; 3], |all: Ink, own| std::array::from_fn(|part| all[part] + own[part]))
        });
        // Only where one of the two segments grows is there a line that was not there before.
        let lines = [([led[left + 1], corner], before), ([corner, own[joined]], after)];
        let mut added = lines
            .into_iter()
            .filter(|&([from, to], way)| from != to && Heading::between(from, to) == way);
        let [longer, crossed, passed] =
            std::array::from_fn(|part| (more[part] - less[part]) as f64);
        let cost = longer / self.diagram.parameters.measure().pitch
            + crossed * crossing(self.diagram.density());
        let is_better = cost < BEND * saved as f64 && passed == 0.0;
        let is_right = is_better
            && added.all(|(line, _)| self.is_clear(line, &moved))
            && !self.grazes_end_of(guide, &start[same..], &moved);
        is_right.then_some(moved)
    }

    /// A guide may run closer to its own target than the `moved` edges may, which end elsewhere.
    fn grazes_end_of(&self, guide: Edge, stretch: &[Place], moved: &Rerouted) -> bool {
        let target = |edge: Edge| self.diagram.ends_of(edge)[1];
        let [x, y] = self.gaps[Matter::Box as usize];
        let grazes = |line: Bounds| {
            self.things.touching(grown(line, x.max(y))).any(|(bounds, thing)| {
                thing == Thing::Node(target(guide)) && self.is_near(line, bounds, Matter::Box)
            })
        };
        moved.iter().any(|&(edge, _)| !self.diagram.ends_of(edge).contains(&target(guide)))
            && pairs(stretch).any(|line| grazes(span(&line)))
    }

    fn replace(&mut self, edge: Edge, route: Vec<Place>) {
        let old = std::mem::replace(&mut self.routes[edge], route);
        pairs(&old).for_each(|ends| self.things.remove(span(&ends), Thing::Segment(edge)));
        for &bend in &old[1..old.len() - 1] {
            self.bending.entry(bend).or_default().retain(|&other| other != edge);
        }
        let route = &self.routes[edge];
        self.things.insert_route(edge, route);
        route[1..route.len() - 1]
            .iter()
            .for_each(|&bend| self.bending.entry(bend).or_default().push(edge));
    }

    fn is_near(&self, one: Bounds, other: Bounds, matter: Matter) -> bool {
        let gap = self.gaps[matter as usize];
        (0..2).all(|it| one[0][it] - gap[it] < other[1][it] && other[0][it] < one[1][it] + gap[it])
    }

    /// Whether its segments up to one come near to those after it.
    fn meets_itself(&self, route: &[Place], last: usize) -> bool {
        let segment = |at: usize| span(&route[at..]);
        (0..=last + 1).any(|one| {
            let later = (one + 2).max(last)..route.len() - 1;
            later.into_iter().any(|other| self.is_near(segment(one), segment(other), Matter::Line))
        })
    }

    /// What a line of the `moved` edges adds to the picture, where the rest of their net does not run
    /// along it.
    fn ink(&self, line: Bounds, moved: &Rerouted) -> Ink {
        let (links, along) = (&self.diagram.links, usize::from(line[0][0] == line[1][0]));
        let (mut crossings, mut shared, mut sides) = (Vec::new(), [line[0][along]; 2], 0);
        for (bounds, thing) in self.things.touching(line) {
            let within =
                [0, 1].map_each(|end| bounds[end][along].clamp(line[0][along], line[1][along]));
            match thing {
                Thing::Side(_) => sides += 1,
                Thing::Segment(other) if links[other].net != links[moved[0].0].net => {
                    crossings.push(within[0])
                }
                Thing::Segment(other) if moved.iter().all(|it| it.0 != other) => {
                    shared = std::cmp::max_by_key(shared, within, |&[from, to]| (to - from, from));
                }
                _ => {}
            }
        }
        crossings.retain(|at| !(shared[0] + 1..shared[1]).contains(at));
        crossings.lean_sort();
        crossings.dedup();
        [length(&line) - (shared[1] - shared[0]), crossings.len() as i64, sides]
    }

    /// Whether a new line of the `moved` edges keeps its distance from all that it does not cross.
    fn is_clear(&self, line: [Place; 2], moved: &Rerouted) -> bool {
        let (links, own, gap) =
            (&self.diagram.links, span(&line), self.gaps[Matter::Line as usize]);
        let across = Heading::between(line[0], line[1]).across();
        let spans = |one: Bounds, other: Bounds, axis: usize| {
            one[0][axis] + gap[axis] <= other[0][axis] && other[0][axis] + gap[axis] <= one[1][axis]
        };
        let is_in_the_way = |(bounds, thing): (Bounds, Thing)| {
            let matter = match thing {
                Thing::Node(_) => Matter::Box,
                Thing::Label(_) => Matter::Text,
                Thing::Side(_) => Matter::Frame,
                Thing::Segment(other) if links[other].net != links[moved[0].0].net => {
                    if spans(bounds, own, across) && spans(own, bounds, 1 - across) {
                        return false;
                    }
                    Matter::Line
                }
                Thing::Segment(other)
                    if touch(own, bounds) || moved.iter().any(|it| it.0 == other) =>
                {
                    return false;
                }
                Thing::Segment(_) => Matter::Line,
            };
            self.is_near(own, bounds, matter)
        };
        let reach = self.gaps.as_flattened().iter().copied().fold(0, i64::max);
        !self.things.touching(grown(own, reach)).any(is_in_the_way)
    }
}
