//! Which direction holds where, which groups are lanes, and which single demands gave way.
//!
//! A group is *turned* if its direction differs from that around it. It is laid out by itself and
//! placed as one block, so it is a *scope*: ranks and cycles are judged within each.

use super::layout::Location;
use super::rectangles::ClosedRectangle;
use crate::base::sort::LeanSort;
use crate::graph::demands::Group;
use crate::graph::kinds::Kind;
use crate::{Direction, Graph, Setting};

/// The space directly inside a frame. `None` is the outside.
pub(super) type Region = Option<Group>;

pub(super) struct FlowRules<'a> {
    graph: &'a Graph,
    /// By [`Kind::index`] and number, ascending.
    waived: Vec<(usize, u32)>,
    /// The direction of the whole, stated or implied. What gave way still implies it.
    pub(super) flow: Option<Direction>,
    /// Each before the groups inside it.
    pub(super) outer_first: Vec<Group>,
    /// By group: the number of groups around it, and itself.
    depths: Vec<u32>,
    /// By group: the innermost direction that is stated.
    stated: Vec<Option<Direction>>,
    /// By group: the innermost turned one, which may be itself.
    scopes: Vec<Region>,
}

impl<'a> FlowRules<'a> {
    pub(super) fn new(graph: &'a Graph, waived: &[(Kind, u32)]) -> Self {
        let mut waived: Vec<_> = waived.iter().map(|&(kind, at)| (kind.index(), at)).collect();
        waived.lean_sort();
        let own = |group: Group| {
            let index = graph.settings.given(Setting::GROUP_DIRECTION, group.0)?;
            Some(Direction::ALL[index as usize])
        };
        let mut groups: Vec<_> = (0..graph.group_count()).map(Group).collect();
        let flow = (graph.direction())
            .or(graph.has(Kind::Ranks).then_some(Direction::Down))
            .or(graph.settings.has(Setting::LANE).then_some(Direction::Right))
            .or(groups.iter().copied().find_map(own));
        let depths: Vec<_> =
            groups.iter().map(|&it| around(graph, Some(it)).count() as u32).collect();
        groups.lean_sort_by_key(|&group| depths[group]);
        let (stated, scopes) = (vec![None; groups.len()], vec![None; groups.len()]);
        let mut rules =
            Self { graph, waived, flow, outer_first: Vec::new(), depths, stated, scopes };
        for &group in &groups {
            let parent = graph.demands.parents[group];
            let own = own(group).filter(|_| rules.binds(Setting::GROUP_DIRECTION, group.0));
            let is_turned = own.is_some() && own != rules.direction_in(parent);
            rules.stated[group] = own.or(rules.stated_in(parent));
            rules.scopes[group] = if is_turned { Some(group) } else { rules.scope_of(parent) };
        }
        Self { outer_first: groups, ..rules }
    }

    pub(super) fn is_waived(&self, kind: Kind, number: u32) -> bool {
        self.waived.binary_search(&(kind.index(), number)).is_ok()
    }

    /// Whether an owner has a setting that did not give way.
    pub(super) fn binds(&self, setting: Setting, owner: u32) -> bool {
        self.graph.settings.is_on(setting, owner) && !self.is_waived(Kind::Setting(setting), owner)
    }

    pub(super) fn is_lane(&self, group: Group) -> bool {
        self.binds(Setting::LANE, group.0)
    }

    /// The direction that edges within a region are held to.
    pub(super) fn stated_in(&self, region: Region) -> Option<Direction> {
        region.map_or(self.graph.direction(), |group| self.stated[group])
    }

    /// The direction that its ranks lie across.
    pub(super) fn direction_in(&self, region: Region) -> Option<Direction> {
        self.stated_in(region).or(self.flow)
    }

    pub(super) fn scope_of(&self, region: Region) -> Region {
        self.scopes[region?]
    }

    /// The turned groups around a region, from the innermost.
    pub(super) fn scopes_around(&self, region: Region) -> impl Iterator<Item = Group> {
        let outer = |&scope: &Group| self.scope_of(self.graph.demands.parents[scope]);
        std::iter::successors(self.scope_of(region), outer)
    }

    /// For each of two regions, the outermost turned group that holds it and not the other.
    pub(super) fn blocks(&self, regions: [Region; 2]) -> [Option<Group>; 2] {
        let scope = self.scope_of(self.common(regions));
        let block = |region| self.scopes_around(region).take_while(|&it| Some(it) != scope).last();
        [block(regions[0]), block(regions[1])]
    }

    /// The innermost region that holds both.
    pub(super) fn common(&self, regions: [Region; 2]) -> Region {
        let [mut a, mut b] = [regions[0]?, regions[1]?];
        while a != b {
            if self.depths[a] < self.depths[b] {
                (a, b) = (b, a);
            }
            a = self.graph.demands.parents[a]?;
        }
        Some(a)
    }

    /// The groups that hold one of two regions and not the other.
    pub(super) fn between(&self, regions: [Region; 2]) -> impl Iterator<Item = Group> {
        let common = self.common(regions);
        let up = move |region| around(self.graph, region).take_while(move |&it| Some(it) != common);
        regions.into_iter().flat_map(up)
    }
}

/// From a region outwards, through the groups around it.
pub(super) fn around(graph: &Graph, region: Region) -> impl Iterator<Item = Group> {
    std::iter::successors(region, |&group| graph.demands.parents[group])
}

/// The coordinate that changes along a direction.
pub(super) fn axis_of(direction: Direction) -> usize {
    1 - direction as usize % 2
}

/// How far along a direction a place lies.
pub(super) fn progress(place: Location, direction: Direction) -> f64 {
    let at = place[axis_of(direction)];
    if matches!(direction, Direction::Right | Direction::Down) { at } else { -at }
}

/// Where a rectangle starts and ends along a direction.
pub(super) fn stretch(outline: ClosedRectangle, direction: Direction) -> [f64; 2] {
    let (a, b) = (progress(outline.min, direction), progress(outline.max, direction));
    [a.min(b), a.max(b)]
}
