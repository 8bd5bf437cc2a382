//! Successive shortest paths: each deficit in turn looks for the nearest excess.
//!
//! Most find one within a few arcs, and neighbours come one after another, so the searches stay in
//! the cache. Nearly all nodes of a search lie at a few distances. It therefore goes breadth first
//! along the arcs of zero reduced cost, and looks at the others only when those lead nowhere.

use super::network::BLOCKED;
use super::residual::{HalfArc, Residual};
use crate::base::arrays::MapEach;
use crate::base::cache;
use crate::base::error::Result;
use crate::base::progress::Progress;

/// A search of more nodes has left what the searches before it brought into the cache.
const NODES_IN_CACHE: usize = 512;

/// A node of the search tree.
#[derive(Clone, Copy)]
struct PathNode {
    node: u32,
    /// The parent's place in the tree, and its half-arc to this node.
    parent: u32,
    half: u32,
}

/// Buffers that are kept from search to search.
pub(super) struct Paths {
    /// In the order of distance. The label of a node in it is the number of the search.
    tree: Vec<PathNode>,
    searches: u32,
    /// The distances that are searched to their end, each with the size of the tree by then.
    levels: Vec<(i64, usize)>,
    /// The ways out of those levels, each with its distance.
    frontier: Vec<(i64, PathNode)>,
}

impl Paths {
    pub(super) fn new(nodes: usize) -> Self {
        let (tree, frontier) = (Vec::with_capacity(nodes), Vec::with_capacity(nodes));
        Self { tree, searches: 0, levels: Vec::new(), frontier }
    }

    /// Serves a deficit along one path, and returns whether that was done before the residual
    /// network's work passed `limit`. It is not if there is no path.
    pub(super) fn serve(
        &mut self,
        residual: &mut Residual,
        deficit: usize,
        limit: u64,
        progress: &mut Progress,
    ) -> Result<bool> {
        self.searches += 1;
        self.tree.clear();
        self.levels.clear();
        self.frontier.clear();
        self.tree.push(PathNode { node: deficit as u32, parent: 0, half: 0 });
        residual.nodes[deficit].label = self.searches;
        let (mut distance, mut first) = (0, 0);
        loop {
            if residual.work > limit || self.searches == u32::MAX {
                return Ok(false);
            }
            if let Some(found) = self.flood(residual, first, progress)? {
                self.raise_potentials(residual, distance);
                self.augment(residual, found);
                return Ok(true);
            }
            let end = self.tree.len();
            self.levels.push((distance, end));
            let Some(next) = self.open_next_level(residual, first, distance) else {
                return Ok(false);
            };
            (distance, first) = (next, end);
        }
    }

    /// Grows a level from the place `first` on, and returns the place of an excess in it.
    fn flood(
        &mut self,
        residual: &mut Residual,
        first: usize,
        progress: &mut Progress,
    ) -> Result<Option<usize>> {
        let Residual { halves, start, nodes, excess, work, .. } = residual;
        let (halves, nodes, mark) = (&halves[..], &mut nodes[..], self.searches);
        if let Some(at) = self.tree[first..].iter().position(|s| excess[s.node as usize] > 0) {
            return Ok(Some(first + at));
        }
        let (mut place, mut fetched) = (first, first.max(NODES_IN_CACHE));
        while let Some(step) = self.tree.get(place) {
            if place == fetched {
                fetched = self.tree.len().min(place + cache::BATCH);
                progress.tick(fetched - place)?;
                fetch(&self.tree[place..fetched], start, halves);
            }
            let node = step.node as usize;
            let (from, to, potential) = (start[node], start[node + 1], nodes[node].potential);
            *work += u64::from(to - from);
            for (half, arc) in (from..).zip(&halves[from as usize..to as usize]) {
                let other = &mut nodes[arc.head as usize];
                let reduced = i64::from(arc.inward) + other.potential - potential;
                // One branch that cannot be predicted, in place of two.
                if reduced | i64::from(other.label == mark) == 0 && arc.inward != BLOCKED {
                    other.label = mark;
                    self.tree.push(PathNode { node: arc.head, parent: place as u32, half });
                    if excess[arc.head as usize] > 0 {
                        return Ok(Some(self.tree.len() - 1));
                    }
                }
            }
            place += 1;
        }
        Ok(None)
    }

    /// Adds the nearest nodes beyond the level that starts at `first`, and returns their distance.
    fn open_next_level(
        &mut self,
        residual: &mut Residual,
        first: usize,
        distance: i64,
    ) -> Option<i64> {
        let Residual { halves, start, nodes, work, .. } = residual;
        let (halves, nodes, mark) = (&halves[..], &mut nodes[..], self.searches);
        *work += self.frontier.len() as u64;
        self.frontier.retain(|(_, step)| nodes[step.node as usize].label != mark);
        for (parent, step) in (first as u32..).zip(&self.tree[first..]) {
            let place = parent as usize;
            if place.is_multiple_of(cache::BATCH) && self.tree.len() > 4 * NODES_IN_CACHE {
                fetch(&self.tree[place..self.tree.len().min(place + cache::BATCH)], start, halves);
            }
            let node = step.node as usize;
            let (from, to, base) = (start[node], start[node + 1], distance - nodes[node].potential);
            for (half, arc) in (from..).zip(&halves[from as usize..to as usize]) {
                let other = &nodes[arc.head as usize];
                if other.label != mark && arc.inward != BLOCKED {
                    let through = base + i64::from(arc.inward) + other.potential;
                    self.frontier.push((through, PathNode { node: arc.head, parent, half }));
                }
            }
        }
        let least = self.frontier.iter().map(|way| way.0).min()?;
        for &(through, step) in &self.frontier {
            if through == least && nodes[step.node as usize].label != mark {
                nodes[step.node as usize].label = mark;
                self.tree.push(step);
            }
        }
        Some(least)
    }

    /// Gives all arcs of the tree a reduced cost of zero.
    fn raise_potentials(&self, residual: &mut Residual, reached: i64) {
        let mut first = 0;
        for &(distance, end) in &self.levels {
            for step in &self.tree[first..end] {
                residual.nodes[step.node as usize].potential += reached - distance;
            }
            first = end;
        }
    }

    /// Sends what it can from a place of the tree to its root.
    fn augment(&self, residual: &mut Residual, from: usize) {
        let [source, deficit] = [from, 0].map_each(|place| self.tree[place].node as usize);
        let up = |step: &PathNode| (step.parent != 0).then(|| self.tree[step.parent as usize]);
        let path = std::iter::successors(Some(self.tree[from]), up);
        let inward =
            |residual: &Residual, step: PathNode| residual.outlets[step.half as usize].dart ^ 1;
        let mut amount = residual.excess[source].min(-residual.excess[deficit]);
        for step in path.clone() {
            if amount == 1 {
                break;
            }
            amount = amount.min(residual.room(inward(residual, step)));
        }
        for step in path {
            residual.send(inward(residual, step), amount);
        }
        residual.excess[source] -= amount;
        residual.excess[deficit] += amount;
    }
}

/// Brings the half-arcs of some nodes into the cache. A node that a search reaches has one.
fn fetch(steps: &[PathNode], start: &[u32], halves: &[HalfArc]) {
    cache::fetch(steps.iter().map(|step| {
        let [from, to] = [step.node, step.node + 1].map_each(|node| start[node as usize] as usize);
        halves[from].head ^ halves[to - 1].head
    }));
}
