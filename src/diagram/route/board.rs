//! The coarse grid, with what covers each point and what runs along each link between two. On a
//! large one only the points that are in use take room.

use hashbrown::{HashMap, HashSet};

use crate::base::arrays::MapEach;
use crate::base::heading::{Axis, Heading};
use crate::base::lists::Lists;
use crate::base::measure::crossing;
use crate::base::sort::{FastSort, LeanSort};
use crate::diagram::model::{
    Body, Bounds, Diagram, Layout, Place, TRACK_BITS, VERGE, grown, span, touch, union,
};
use crate::graph::{Edge, Vertex};

/// What an edge of one pitch costs. All costs here are whole numbers of this scale.
pub(crate) const PITCH: f64 = 32.0;

/// More than any detour costs.
const CROSSING_IF_PLANAR: f64 = 1_000.0;

/// The free lines around a layout, and one more that stops every route.
const MARGIN: i64 = 4;

/// The points of a grid that is kept as an array.
const FEW: i64 = 1 << 16;

/// A tile has 2 to this power lines on each axis.
const TILE_BITS: u32 = 4;

/// Tracks are spread out again once a gap is narrower than this.
const NARROW: i64 = 1 << 16;

pub(crate) fn line(coordinate: i64) -> i64 {
    coordinate >> TRACK_BITS
}

/// Puts a free line after each line, which makes room for a node between any two.
pub(crate) fn spread_lines(layout: &mut Layout) {
    layout.places_mut().flatten().for_each(|at| *at += line(*at) << TRACK_BITS);
}

/// A segment, as each link that it runs along knows it.
#[derive(Clone, Copy)]
pub(super) struct Wire {
    pub(super) at: i64,
    pub(super) span: [i64; 2],
    pub(super) edge: Edge,
    pub(super) net: u32,
    /// The nodes that it starts and ends at, each counted from 1.
    pub(super) anchors: [u32; 2],
    /// At each end of the span: the sign of the side to which its edge turns there.
    pub(super) turns: [i8; 2],
}

/// The fields of a grid point. 0 stands for none, so nodes are counted from 1.
const NODE: usize = 0;
const LINKS: usize = 1;

/// The node of the outermost points.
pub(super) const FENCE: u32 = u32::MAX;

pub(crate) struct Board<'a> {
    pub(crate) diagram: &'a Diagram,
    pub(crate) layout: Layout,
    pub(crate) size: [i64; 2],
    /// By point: its box, and its links east and south.
    points: HashMap<usize, [u32; 3]>,
    /// The same in its place if there are few points, which is quicker.
    few_points: Vec<[u32; 3]>,
    /// By axis and line: the sides of frames on it, ascending, each with its span and its frame.
    walls: [Lists<([i64; 2], u32)>; 2],
    /// The tiles that routes may use, if not all. No wire is known outside them.
    focus: Option<HashSet<i64>>,
    /// The wires of links, ascending. The first list stays empty.
    lists: Vec<Vec<Wire>>,
    /// By axis: the coordinates that were given out. No two nets get the same, so none touch.
    taken: [HashSet<i64>; 2],
    is_narrow: bool,
    /// What a link costs on each axis.
    pub(crate) step: [u32; 2],
    /// What a crossing costs.
    pub(super) crossing: u32,
    /// Any detour is better than a crossing.
    pub(super) is_planar: bool,
    pub(crate) steps: u64,
}

impl<'a> Board<'a> {
    /// The steps that [`Board::new`] takes.
    pub(crate) fn effort(layout: &Layout) -> u64 {
        let lines = |[low, high]: Bounds| {
            [0, 1].map_each(|axis| (line(high[axis]) - line(low[axis])) as u64)
        };
        let segments = layout.routes.iter().flat_map(|route| route.windows(2));
        let links = segments.map(|ends| lines(span(ends)).iter().sum::<u64>()).sum::<u64>();
        8 * (links + layout.boxes.len() as u64)
    }

    /// The layout must lie on the coarse grid. A box that has no place yet is all zeros.
    /// A board that `is_local` serves only to route the edges that have no route, near their ends.
    pub(crate) fn new(
        diagram: &'a Diagram,
        mut layout: Layout,
        is_planar: bool,
        is_local: bool,
    ) -> Self {
        // Loops are drawn again at the end, but one that names the outer face must keep its sense.
        let mut is_outer = vec![false; layout.routes.len()];
        diagram.outer.iter().for_each(|dart| is_outer[dart.edge()] = true);
        for edge in diagram.graph.edges().filter(|&edge| diagram.is_loop(edge) && !is_outer[edge]) {
            let is_box = diagram.nodes[diagram.graph.tail[edge.forward()]].kind == Body::Box;
            if is_box && !diagram.parameters.keeps_embedding {
                layout.routes[edge].clear();
            }
        }
        let [low, high] = layout.bounds().map_each(|corner| corner.map_each(line));
        let shift = low.map_each(|low| (MARGIN - low) << TRACK_BITS);
        layout
            .places_mut()
            .for_each(|place| *place = [0, 1].map_each(|axis| place[axis] + shift[axis]));
        let size = [0, 1].map_each(|axis| high[axis] - low[axis] + 2 * MARGIN + 1);
        let (parameters, pitch) = (&diagram.parameters, diagram.parameters.measure().pitch);
        let mut board = Self {
            diagram,
            size,
            points: HashMap::new(),
            few_points: vec![
                [0; 3];
                if size[0] * size[1] <= FEW { (size[0] * size[1]) as usize } else { 0 }
            ],
            walls: [0, 1].map_each(|axis| walls(diagram, &layout, axis, size[axis])),
            focus: None,
            lists: vec![Vec::new()],
            taken: Default::default(),
            is_narrow: false,
            step: parameters
                .period
                .map_each(|period| ((PITCH * period / pitch / 2.0).round() as u32).max(2)),
            crossing: (PITCH
                * if is_planar { CROSSING_IF_PLANAR } else { crossing(diagram.density()) })
                as u32,
            is_planar,
            steps: 0,
            layout,
        };
        for node in diagram.graph.vertices().filter(|&node| !diagram.is_frame(node)) {
            board.fill(board.lines(node), node.0 + 1);
        }
        board.focus = is_local.then(|| board.tiles_with_work());
        diagram.graph.edges().for_each(|edge| board.register(edge));
        board
    }

    fn tiles_with_work(&self) -> HashSet<i64> {
        let (diagram, mut tiles) = (self.diagram, HashSet::new());
        let is_open = |&edge: &Edge| self.layout.routes[edge].is_empty() && !diagram.is_loop(edge);
        for edge in diagram.graph.edges().filter(is_open) {
            let [from, to] = diagram.ends_of(edge).map_each(|node| self.lines(node));
            let around = grown(union(from, to).map_each(|it| it.map_each(|at| at >> TILE_BITS)), 1);
            tiles.extend(places(around).map(|[x, y]| (x << 32) + y));
        }
        tiles
    }

    fn is_in_focus(&self, [x, y]: Place) -> bool {
        self.focus
            .as_ref()
            .is_none_or(|it| it.contains(&((x >> TILE_BITS << 32) + (y >> TILE_BITS))))
    }

    /// Lets routes go anywhere, and gives them room between any two tracks.
    pub(super) fn widen(&mut self) {
        self.focus = None;
        self.spread_tracks();
    }

    pub(crate) fn take_steps(&mut self) -> u64 {
        std::mem::take(&mut self.steps)
    }

    /// The first and the last point that a node covers.
    pub(crate) fn lines(&self, node: Vertex) -> Bounds {
        self.layout.boxes[node].map_each(|corner| corner.map_each(line))
    }

    pub(crate) fn point(&self, [x, y]: Place) -> usize {
        (y * self.size[0] + x) as usize
    }

    pub(super) fn place(&self, point: usize) -> Place {
        [point as i64 % self.size[0], point as i64 / self.size[0]]
    }

    /// From a point to the next in a heading.
    pub(super) fn stride(&self, heading: Heading) -> isize {
        [-self.size[0], 1, self.size[0], -1][heading.index()] as isize
    }

    /// The link that leaves a point in a heading.
    pub(super) fn link(&self, point: usize, heading: Heading) -> usize {
        let from = if heading.is_ascending() {
            point
        } else {
            point.wrapping_add_signed(self.stride(heading))
        };
        2 * from + 1 - heading.across()
    }

    #[inline]
    fn field(&self, point: usize, field: usize) -> u32 {
        self.few_points.get(point).or_else(|| self.points.get(&point)).map_or(0, |it| it[field])
    }

    fn field_mut(&mut self, point: usize, field: usize) -> &mut u32 {
        &mut self.few_points.get_mut(point).unwrap_or_else(|| self.points.entry(point).or_default())
            [field]
    }

    #[inline]
    pub(super) fn wires(&self, link: usize) -> &[Wire] {
        &self.lists[self.field(link / 2, LINKS + link % 2) as usize]
    }

    /// Counted from 1.
    #[inline]
    pub(super) fn node_at(&self, place: Place) -> u32 {
        if (0..2).any(|axis| place[axis] <= 0 || place[axis] >= self.size[axis] - 1) {
            return FENCE;
        }
        for axis in (0..2).filter(|_| !self.walls[0].all().is_empty()) {
            let (walls, at) = (self.walls[axis].of(place[axis] as usize), place[1 - axis]);
            let next = walls.get(walls.partition_point(|wall| wall.0[1] < at));
            if let Some(&(_, frame)) = next.filter(|wall| wall.0[0] <= at) {
                return frame;
            }
        }
        if self.is_in_focus(place) { self.field(self.point(place), NODE) } else { FENCE }
    }

    /// Whether a point lies inside a frame, and not on it.
    pub(crate) fn is_inside(&self, frame: Vertex, place: Place) -> bool {
        touch(grown(self.lines(frame), -1), [place; 2])
    }

    fn fill(&mut self, bounds: Bounds, node: u32) {
        for place in places(bounds) {
            *self.field_mut(self.point(place), NODE) = node;
        }
    }

    /// Takes a node off the grid. Its edges must be off already.
    pub(crate) fn lift_node(&mut self, node: Vertex) {
        self.fill(self.lines(node), 0);
    }

    pub(crate) fn put_node(&mut self, node: Vertex, [low, high]: Bounds) {
        self.layout.boxes[node] =
            [low.map_each(|at| at << TRACK_BITS), high.map_each(|at| ((at + 1) << TRACK_BITS) - 1)];
        self.fill([low, high], node.0 + 1);
    }

    /// Whether a node could lie here, with a free line all round.
    pub(crate) fn has_room(&self, bounds: Bounds) -> bool {
        places(grown(bounds, 1)).all(|place| self.node_at(place) == 0)
    }

    /// Fills `edges` with those that run over these points.
    pub(crate) fn edges_over(&self, bounds: Bounds, edges: &mut Vec<Edge>) {
        edges.clear();
        for point in places(bounds) {
            let links = Heading::ALL.map_each(|heading| self.link(self.point(point), heading));
            edges.extend(links.into_iter().flat_map(|link| self.wires(link)).map(|wire| wire.edge));
        }
        edges.fast_sort();
        edges.dedup();
    }

    /// The axis of a segment, and the links that it runs along, ascending.
    pub(super) fn links_of(&self, ends: &[Place]) -> (Axis, impl Iterator<Item = usize> + use<>) {
        let [low, high] = span(ends);
        let axis = usize::from(low[0] == high[0]);
        let (first, stride) = (
            2 * self.point(low.map_each(line)) + axis,
            2 * self.stride(Heading::along(axis)) as usize,
        );
        (
            axis,
            (0..(line(high[axis]) - line(low[axis])) as usize)
                .map(move |index| first + index * stride),
        )
    }

    fn register(&mut self, edge: Edge) {
        let (route, graph) = (std::mem::take(&mut self.layout.routes[edge]), &self.diagram.graph);
        for (index, ends) in route.windows(2).enumerate() {
            let ([low, high], (axis, links)) = (span(ends), self.links_of(ends));
            let darts =
                [(index == 0, edge.forward()), (index + 2 == route.len(), edge.forward().twin())];
            let anchors =
                darts.map_each(|(is_end, dart)| if is_end { graph.tail[dart].0 + 1 } else { 0 });
            let (at, net) = (low[1 - axis], self.diagram.links[edge].net);
            let mut turns = [index.wrapping_sub(1), index + 2].map_each(|beyond| {
                route.get(beyond).map_or(0, |p| (p[1 - axis] - at).signum() as i8)
            });
            turns.rotate_left(usize::from(ends[0] != low));
            let wire = Wire { at, span: [low[axis], high[axis]], edge, net, anchors, turns };
            self.taken[1 - axis].insert(at);
            let is_idle = self.focus.as_ref().is_some_and(HashSet::is_empty);
            let mut place = low.map_each(line);
            for link in links.take_while(|_| !is_idle) {
                let from = place;
                place[axis] += 1;
                if !self.is_in_focus(from) && !self.is_in_focus(place) {
                    continue;
                }
                let mut list = self.field(link / 2, LINKS + link % 2);
                if list == 0 {
                    list = self.lists.len() as u32;
                    *self.field_mut(link / 2, LINKS + link % 2) = list;
                    self.lists.push(Vec::new());
                }
                let wires = &mut self.lists[list as usize];
                wires.insert(wires.partition_point(|other| other.at <= at), wire);
                self.steps += 8;
            }
        }
        self.layout.routes[edge] = route;
    }

    pub(crate) fn put_edge(&mut self, edge: Edge, route: Vec<Place>) {
        self.layout.routes[edge] = route;
        self.register(edge);
    }

    /// Takes an edge off the grid, and returns its route.
    pub(crate) fn lift_edge(&mut self, edge: Edge) -> Vec<Place> {
        let route = std::mem::take(&mut self.layout.routes[edge]);
        for link in route.windows(2).flat_map(|ends| self.links_of(ends).1).collect::<Vec<_>>() {
            let list = self.field(link / 2, LINKS + link % 2);
            let wires = &mut self.lists[list as usize];
            self.steps += 4 + wires.len() as u64;
            wires.retain(|wire| wire.edge != edge);
        }
        route
    }

    /// A coordinate within a range that no other net has.
    pub(super) fn give_track(&mut self, axis: Axis, [low, high]: [i64; 2]) -> Option<i64> {
        if low == high {
            return Some(low);
        }
        self.is_narrow |= high - low < NARROW;
        // Beside the outermost wire, and not halfway to the verge, which leaves room for more.
        let step = ((high - low) / 2).min(1 << (TRACK_BITS - 10));
        let [first, last] = tracks(line(low));
        let wanted = match (low == first, high == last) {
            (true, false) => high - step,
            (false, true) => low + step,
            _ => low.midpoint(high),
        };
        // Scattered, or wires that came from different links would leave no gap between them.
        let scatter = (self.taken[axis].len() as i64 * 0x9e37_79b9) % (step / 2 + 1);
        (wanted + scatter..=high).find(|&at| self.taken[axis].insert(at))
    }

    /// Spreads the tracks out again if they are running short. No route may be held elsewhere.
    pub(crate) fn tidy(&mut self) {
        if std::mem::take(&mut self.is_narrow) {
            self.spread_tracks();
        }
    }

    fn spread_tracks(&mut self) {
        for axis in [0, 1] {
            let segments = self.layout.routes.iter().flat_map(|route| route.windows(2));
            let mut old: Vec<i64> =
                segments.filter(|p| p[0][axis] == p[1][axis]).map(|p| p[0][axis]).collect();
            old.fast_sort();
            old.dedup();
            let spread = |same: &[i64]| {
                let ([first, last], count) = (tracks(line(same[0])), same.len() as i64);
                (1..=count).map(move |place| first + 1 + (last - first) / (count + 1) * place)
            };
            let new: Vec<i64> =
                old.chunk_by(|&a, &b| line(a) == line(b)).flat_map(spread).collect();
            for route in &mut self.layout.routes {
                for index in 1..route.len() {
                    if let (true, Ok(place)) = (
                        route[index - 1][1 - axis] != route[index][1 - axis],
                        old.binary_search(&route[index][axis]),
                    ) {
                        (route[index - 1][axis], route[index][axis]) = (new[place], new[place]);
                    }
                }
            }
            self.taken[axis].clear();
        }
        self.lists.iter_mut().for_each(Vec::clear);
        self.diagram.graph.edges().for_each(|edge| self.register(edge));
    }
}

fn walls(diagram: &Diagram, layout: &Layout, axis: Axis, lines: i64) -> Lists<([i64; 2], u32)> {
    let mut walls = Vec::new();
    for frame in diagram.graph.vertices().filter(|&node| diagram.is_frame(node)) {
        let corners = layout.boxes[frame].map_each(|corner| corner.map_each(line));
        let wall = (corners.map_each(|corner| corner[1 - axis]), frame.0 + 1);
        walls.extend(corners.map_each(|corner| (corner[axis] as u32, wall)));
    }
    walls.lean_sort();
    Lists::new(lines as usize, walls.iter().copied())
}

fn places([low, high]: Bounds) -> impl Iterator<Item = Place> {
    (low[1]..=high[1]).flat_map(move |y| (low[0]..=high[0]).map(move |x| [x, y]))
}

/// The first and the last track of a line that an edge may have.
pub(super) fn tracks(line: i64) -> [i64; 2] {
    [(line << TRACK_BITS) + VERGE, ((line + 1) << TRACK_BITS) - VERGE]
}
