//! The nodes directly inside one frame, as rigid *items* on sites, with the edges that pull on them.

use hashbrown::HashMap;

use super::estimate::Estimator;
use super::{Field, Placer};
use crate::base::arrays::MapEach;
use crate::base::lists::Lists;
use crate::base::sort::FastSort;
use crate::diagram::model::{Bounds, Diagram, Place, grown, touch};
use crate::graph::{Edge, Vertex};

/// An edge with an end in an item.
#[derive(Clone, Copy)]
pub(super) struct Tie {
    pub(super) edge: Edge,
    /// At each end: the item, or none outside the frame.
    pub(super) items: [Option<u32>; 2],
    /// At each end: the sites of its node, counted from the item's first.
    sites: [Bounds; 2],
}

pub(super) struct Level<'a, 'b> {
    pub(super) diagram: &'a Diagram,
    pub(super) estimator: &'a Estimator,
    pub(super) field: &'a mut Field<'b>,
    frame: Option<Vertex>,
    /// By item, as are the next three.
    pub(super) nodes: &'a [Vertex],
    pub(super) places: Vec<Bounds>,
    /// The nodes in it that have a place in the sketch, with their sites counted from its first.
    pub(super) sketched: Lists<(Vertex, Bounds)>,
    pub(super) tied: Lists<u32>,
    pub(super) ties: Vec<Tie>,
    /// The sites that items may have.
    room: Option<Bounds>,
    /// The items that are down: by site, or else in a list if they cover too many.
    occupants: HashMap<[i32; 2], u32>,
    vast: Vec<u32>,
    is_down: Vec<bool>,
}

pub(super) fn shifted(bounds: Bounds, by: Place) -> Bounds {
    bounds.map_each(|corner| [corner[0] + by[0], corner[1] + by[1]])
}

pub(super) fn on_lines(sites: Bounds) -> Bounds {
    sites.map_each(|corner| corner.map_each(|site| 2 * site))
}

fn area([low, high]: Bounds) -> usize {
    ((high[0] - low[0] + 1) * (high[1] - low[1] + 1)) as usize
}

fn covered([low, high]: Bounds) -> impl Iterator<Item = [i32; 2]> {
    (low[1]..=high[1]).flat_map(move |y| (low[0]..=high[0]).map(move |x| [x as i32, y as i32]))
}

impl<'a, 'b> Level<'a, 'b> {
    /// The first time the items may overlap, and the frame has no size yet.
    pub(super) fn new(
        placer: &'a Placer,
        field: &'a mut Field<'b>,
        frame: Option<Vertex>,
        is_first: bool,
    ) -> Self {
        let (diagram, nodes) = (placer.diagram, placer.inside(frame));
        let places: Vec<Bounds> = nodes.iter().map(|&node| placer.sites[node]).collect();
        let members = || {
            (0..)
                .zip(nodes)
                .flat_map(|(item, &node)| placer.nest(node).iter().map(move |&b| (item, b)))
        };
        let item_of: HashMap<Vertex, u32> = members().map(|(item, node)| (node, item)).collect();
        let within = |node: Vertex, item: Option<u32>| {
            shifted(
                placer.sites[node],
                item.map_or([0; 2], |item| places[item as usize][0].map_each(|at| -at)),
            )
        };
        let mut ties = Vec::new();
        for &dart in members().flat_map(|(_, node)| diagram.star(node)) {
            let ends = [dart.edge().forward(), dart.edge().forward().twin()]
                .map_each(|dart| diagram.graph.tail[dart]);
            let items = ends.map_each(|end| item_of.get(&end).copied());
            let is_new = dart.is_forward() || items[0].is_none();
            if is_new && items[0] != items[1] && !ends.iter().any(|&end| Some(end) == frame) {
                let sites = [0, 1].map_each(|end| within(ends[end], items[end]));
                ties.push(Tie { edge: dart.edge(), items, sites });
            }
        }
        let tied = ties
            .iter()
            .zip(0..)
            .flat_map(|(tie, index)| tie.items.into_iter().flatten().map(move |i| (i, index)));
        let sketched = members().filter(|&(_, node)| diagram.nodes[node].sketched.is_some());
        let sketched: Vec<_> =
            sketched.map(|(item, node)| (item, (node, within(node, Some(item))))).collect();
        let mut level = Self {
            diagram,
            estimator: &placer.estimator,
            field,
            frame,
            nodes,
            sketched: Lists::new(nodes.len(), sketched.into_iter()),
            tied: Lists::new(nodes.len(), tied),
            places,
            ties,
            room: frame.filter(|_| !is_first).map(|frame| grown(placer.sites[frame], -1)),
            occupants: HashMap::new(),
            vast: Vec::new(),
            is_down: vec![false; nodes.len()],
        };
        if is_first {
            level.spread();
        } else {
            (0..nodes.len() as u32).for_each(|item| level.put(item, level.places[item as usize]));
        }
        level.gather();
        level
    }

    pub(super) fn into_places(self) -> Vec<Bounds> {
        self.places
    }

    pub(super) fn gather(&mut self) {
        self.field
            .gather(self.frame, &self.places.iter().copied().map(on_lines).collect::<Vec<_>>());
    }

    /// The sites of a tie's source and target.
    #[inline]
    pub(super) fn ends(&self, tie: &Tie) -> [Bounds; 2] {
        [0, 1].map_each(|end| {
            shifted(
                tie.sites[end],
                tie.items[end].map_or([0; 2], |item| self.places[item as usize][0]),
            )
        })
    }

    /// Whether it is quicker to look at all items than at these sites.
    fn is_vast(&self, place: Bounds) -> bool {
        area(place) > self.places.len()
    }

    /// The steps that it takes to find the [occupants](Self::occupants).
    pub(super) fn effort(&self, place: Bounds) -> u64 {
        (area(place).min(self.places.len()) + self.vast.len()) as u64
    }

    pub(super) fn lift(&mut self, item: u32) {
        let place = self.places[item as usize];
        self.is_down[item as usize] = false;
        match self.is_vast(place) {
            true => self.vast.retain(|&other| other != item),
            false => covered(place).for_each(|site| _ = self.occupants.remove(&site)),
        }
    }

    pub(super) fn put(&mut self, item: u32, place: Bounds) {
        self.set_place(item, place);
        self.is_down[item as usize] = true;
        match self.is_vast(place) {
            true => self.vast.push(item),
            false => self.occupants.extend(covered(place).map(|site| (site, item))),
        }
    }

    /// Moves an item for pricing, and leaves its sites as they are.
    pub(super) fn set_place(&mut self, item: u32, place: Bounds) {
        self.places[item as usize] = place;
        for &(node, sites) in self.sketched.of(item as usize) {
            self.field.move_node(node, on_lines(shifted(sites, place[0])));
        }
    }

    /// The items on these sites, some of them several times.
    pub(super) fn occupants(&self, place: Bounds) -> impl Iterator<Item = u32> {
        let (sites, all, vast) = match self.is_vast(place) {
            true => (0, self.places.len() as u32, &[][..]),
            false => (usize::MAX, 0, &self.vast[..]),
        };
        let touches = move |&item: &u32| {
            self.is_down[item as usize] && touch(self.places[item as usize], place)
        };
        let by_site =
            covered(place).take(sites).filter_map(|site| self.occupants.get(&site).copied());
        by_site.chain((0..all).chain(vast.iter().copied()).filter(touches))
    }

    pub(super) fn is_within(&self, [low, high]: Bounds) -> bool {
        self.room.is_none_or(|room| {
            (0..2).all(|axis| room[0][axis] <= low[axis] && high[axis] <= room[1][axis])
        })
    }

    /// Gives each item the free sites nearest to its target, the large and busy ones first.
    fn spread(&mut self) {
        let area = |item: u32| area(self.places[item as usize]) + self.tied.of(item as usize).len();
        let all = 0..self.places.len() as u32;
        let mut items: Vec<_> = all.map(|item| (std::cmp::Reverse(area(item)), item)).collect();
        items.fast_sort();
        for (_, item) in items {
            self.put(item, self.nearest_free(self.places[item as usize]));
        }
    }

    /// Looks in ever wider rings. The wide ones are only sampled, or a crowd would take quadratic time.
    fn nearest_free(&self, wanted: Bounds) -> Bounds {
        let radii = std::iter::successors(Some(0i64), |radius| Some(radius + 1 + radius / 12));
        let ring = |radius: i64| {
            let steps = (0..radius.max(1)).step_by(1 + radius as usize / 12);
            steps.flat_map(move |step| {
                [
                    [step, radius - step],
                    [radius - step, -step],
                    [-step, step - radius],
                    [step - radius, step],
                ]
            })
        };
        let is_free = |by: Place| self.occupants(shifted(wanted, by)).next().is_none();
        let far = radii.flat_map(ring).find(|&by| is_free(by)).expect("the grid has no end");
        // Back from a ring that was too wide, or each frame of a nest would multiply the error.
        let (length, mut short) = (far[0].abs() + far[1].abs(), 0);
        let back = |short: i64| far.map_each(|by| by - by * short / length.max(1));
        for bit in (0..(length / 12 + 1).ilog2() + u32::from(length > 12)).rev() {
            short += i64::from(is_free(back(short + (1 << bit)))) << bit;
        }
        shifted(wanted, back(short))
    }
}
