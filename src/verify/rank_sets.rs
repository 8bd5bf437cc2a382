//! The members of a rank set share a centre line, at their end of the flow and in their order.
//!
//! A set that lies within a turned group belongs to the flow of that group.

use super::cycles::strong_components;
use super::layout::Subject;
use super::rules::{Region, around, axis_of, progress};
use crate::base::arrays::pairs;
use crate::base::sort::LeanSort;
use crate::graph::Vertex;
use crate::graph::demands::Group;
use crate::graph::kinds::Kind;
use crate::graph::ranks::{RankEnd, RankSet};
use crate::{Direction, Graph, Result};

/// A set whose members share a line. One that gave way may still do so, and then it still bears on
/// the edges.
pub(super) struct LevelSet<'a> {
    number: u32,
    pub(super) set: &'a RankSet,
    pub(super) scope: Region,
    direction: Direction,
    /// The end that it asks for, if it lies there.
    pub(super) reached: Option<RankEnd>,
}

/// The rank sets as they are drawn.
pub(super) struct DrawnSets<'a> {
    layout: &'a Subject<'a>,
    pub(super) level: Vec<LevelSet<'a>>,
    /// Pairs of vertices that these sets put into one rank.
    pub(super) ties: Vec<[Vertex; 2]>,
    /// The first set that binds and is not level or not at its end, and two vertices that show it.
    miss: Option<(u32, Vertex, &'static str, Vertex)>,
}

impl<'a> DrawnSets<'a> {
    pub(super) fn of(layout: &'a Subject<'a>) -> Self {
        let (graph, rules) = (layout.graph, &layout.rules);
        let mut drawn = Self { layout, level: Vec::new(), ties: Vec::new(), miss: None };
        if graph.demands.ranks.is_empty() {
            return drawn;
        }
        let extremes = drawn.extremes();
        // By scope and end: a member of an earlier set for it.
        let mut at_ends = vec![[None; 2]; extremes.len()];
        for (number, set) in (0..).zip(&graph.demands.ranks) {
            let homes = set.members.iter().map(|&member| graph.demands.home(member));
            let scope = rules.scope_of(homes.reduce(|a, b| rules.common([a, b])).flatten());
            let direction = rules.direction_in(scope).expect("rank sets imply a direction");
            let mut span = None;
            set.members.iter().for_each(|&member| drawn.widen(&mut span, member, direction));
            let Some([low, high]) = span else { continue };
            let [first, last] = extremes[slot(scope)].expect("the members lie in their scope");
            let is_level = layout.are_level([low, high], direction);
            let miss = match set.at {
                _ if !is_level => Some((high, "is not on the centre line of", low)),
                Some(RankEnd::First) if !layout.are_level([first, high], direction) => {
                    Some((first, "lies before", high))
                }
                Some(RankEnd::Last) if !layout.are_level([low, last], direction) => {
                    Some((last, "lies after", low))
                }
                _ => None,
            };
            if !rules.is_waived(Kind::Ranks, number) {
                drawn.miss = drawn.miss.or(miss.map(|(a, verb, b)| (number, a, verb, b)));
            }
            if is_level {
                let reached = set.at.filter(|_| miss.is_none());
                let fellow =
                    reached.map(|end| *at_ends[slot(scope)][end as usize].get_or_insert(low));
                drawn.ties.extend(fellow.map(|it| [low, it]));
                drawn.ties.extend(pairs(&in_nesting_order(graph, &set.members)));
                drawn.level.push(LevelSet { number, set, scope, direction, reached });
            }
        }
        drawn
    }

    /// By [`slot`]: the first and the last vertex in each scope, at any depth.
    fn extremes(&self) -> Vec<Option<[Vertex; 2]>> {
        let (graph, rules) = (self.layout.graph, &self.layout.rules);
        let mut extremes = vec![None; graph.demands.parents.len() + 1];
        for vertex in graph.rotations.vertices() {
            for scope in rules.scopes_around(graph.demands.home(vertex)).map(Some).chain([None]) {
                let direction = rules.direction_in(scope).expect("rank sets imply a direction");
                self.widen(&mut extremes[slot(scope)], vertex, direction);
            }
        }
        extremes
    }

    fn widen(&self, span: &mut Option<[Vertex; 2]>, vertex: Vertex, direction: Direction) {
        let line = |vertex: Vertex| progress(self.layout.vertices[vertex].centre(), direction);
        let [low, high] = span.get_or_insert([vertex; 2]);
        if line(vertex) < line(*low) {
            *low = vertex;
        } else if line(vertex) > line(*high) {
            *high = vertex;
        }
    }

    pub(super) fn check(&self) -> Result<()> {
        if let Some((number, vertex, verb, member)) = self.miss {
            return self.fault(number, vertex, verb, member);
        }
        for &LevelSet { number, set, direction, .. } in self.binding() {
            let across =
                |vertex: Vertex| self.layout.vertices[vertex].centre()[1 - axis_of(direction)];
            let mut pairs = set.members.windows(2).filter(|_| set.is_ordered);
            if let Some(pair) = pairs.find(|pair| across(pair[0]) > across(pair[1])) {
                return self.fault(number, pair[1], "is out of order with", pair[0]);
            }
        }
        self.check_alone()
    }

    fn binding(&self) -> impl Iterator<Item = &LevelSet<'a>> {
        self.level.iter().filter(|it| !self.layout.rules.is_waived(Kind::Ranks, it.number))
    }

    /// Only what the sets tie to a lone set shares its line.
    fn check_alone(&self) -> Result<()> {
        let (layout, graph) = (self.layout, self.layout.graph);
        if !self.binding().any(|it| it.set.is_alone) {
            return Ok(());
        }
        let mut lone = vec![[None; 2]; graph.demands.parents.len() + 1];
        for drawn in self.binding().filter(|it| it.set.is_alone) {
            drawn
                .reached
                .into_iter()
                .for_each(|end| lone[slot(drawn.scope)][end as usize] = Some(drawn));
        }
        let arcs: Vec<_> = self.ties.iter().flat_map(|&[a, b]| [[a.0, b.0], [b.0, a.0]]).collect();
        let ranks = strong_components(layout.vertices.len(), &arcs);
        for vertex in graph.rotations.vertices() {
            let scopes = layout.rules.scopes_around(graph.demands.home(vertex)).map(Some);
            for drawn in scopes.chain([None]).flat_map(|scope| lone[slot(scope)]).flatten() {
                let member = drawn.set.members[0];
                if ranks[vertex] != ranks[member]
                    && layout.are_level([vertex, member], drawn.direction)
                {
                    return self.fault(drawn.number, vertex, "does not leave the rank to", member);
                }
            }
        }
        Ok(())
    }

    fn fault(&self, number: u32, vertex: Vertex, verb: &str, member: Vertex) -> Result<()> {
        let member = self.layout.graph.name(member);
        Err(self
            .layout
            .vertex_fault(vertex, &format!("{verb} {member}, against rank set {number}")))
    }
}

/// A number for each scope.
fn slot(scope: Region) -> usize {
    scope.map_or(0, |group| group.index() + 1)
}

/// The members of each group come together, so that ties between neighbours join all that it holds.
fn in_nesting_order(graph: &Graph, members: &[Vertex]) -> Vec<Vertex> {
    let path = |&member: &Vertex| (around(graph, graph.demands.home(member)).collect(), member);
    let mut paths: Vec<(Vec<Group>, Vertex)> = members.iter().map(path).collect();
    paths.lean_sort_by(|a, b| a.0.iter().rev().cmp(b.0.iter().rev()));
    paths.into_iter().map(|path| path.1).collect()
}
