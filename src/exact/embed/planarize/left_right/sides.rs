//! The second phase: a side for each edge, or a contradiction.

use super::orientation::{Orientation, Traversal};
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::graph::{Dart, Edge};

/// Each edge's side, relative to that of another edge.
pub(super) struct RelativeSides {
    /// By edge: the edge whose side it shares. Without one that is the right side.
    reference: Vec<Option<Edge>>,
    /// By edge: whether it takes the other side instead.
    is_opposite: Vec<bool>,
}

impl RelativeSides {
    /// By edge: whether it lies on the left.
    pub(super) fn resolve(mut self) -> Vec<bool> {
        let mut chain = Vec::new();
        for mut edge in (0..self.reference.len()).map(Edge::new) {
            while let Some(next) = self.reference[edge].take() {
                chain.push(edge);
                edge = next;
            }
            while let Some(before) = chain.pop() {
                self.is_opposite[before] ^= self.is_opposite[edge];
                edge = before;
            }
        }
        self.is_opposite
    }
}

/// Back edges that share a side, chained by `reference` from the highest return to the lowest.
#[derive(Clone, Copy)]
struct Interval {
    low: Edge,
    high: Edge,
}

/// Two intervals that need opposite sides. At least one is present.
#[derive(Clone, Copy, Default)]
struct ConflictPair {
    left: Option<Interval>,
    right: Option<Interval>,
}

impl ConflictPair {
    fn swapped(self) -> Self {
        Self { left: self.right, right: self.left }
    }
}

/// `None` if the graph is not planar.
pub(super) fn find_sides(
    tree: &Orientation,
    progress: &mut Progress,
) -> Result<Option<RelativeSides>> {
    let edges = tree.graph.edge_count();
    let mut test = Test {
        tree,
        sides: RelativeSides { reference: vec![None; edges], is_opposite: vec![false; edges] },
        stack: Vec::new(),
        stack_bottom: vec![0; edges],
        lowest_return: vec![Edge(0); edges],
    };
    for step in tree.walk() {
        progress.tick(1)?;
        match step {
            Traversal::Down(dart) => test.stack_bottom[dart.edge()] = test.stack.len() as u32,
            Traversal::Back(dart) => {
                let edge = dart.edge();
                (test.stack_bottom[edge], test.lowest_return[edge]) =
                    (test.stack.len() as u32, edge);
                let right = Some(Interval { low: edge, high: edge });
                test.stack.push(ConflictPair { left: None, right });
                if test.integrate(dart).is_none() {
                    return Ok(None);
                }
            }
            Traversal::Up(dart) => {
                test.leave(dart);
                if test.integrate(dart).is_none() {
                    return Ok(None);
                }
            }
        }
    }
    Ok(Some(test.sides))
}

struct Test<'a> {
    tree: &'a Orientation<'a>,
    sides: RelativeSides,
    /// The back edges that pass over the current vertex.
    stack: Vec<ConflictPair>,
    /// By edge: the size of the stack when the walk took it.
    stack_bottom: Vec<u32>,
    /// By edge: a back edge that reaches its lowpoint.
    lowest_return: Vec<Edge>,
}

impl Test<'_> {
    /// Sets the back edges of a finished edge against those of its earlier siblings.
    fn integrate(&mut self, dart: Dart) -> Option<()> {
        let (tree, edge) = (self.tree, dart.edge());
        let tail = tree.graph.tail[dart];
        if tree.lowpoint[edge] >= tree.height[tail] {
            return Some(());
        }
        let parent = tree.entry[tail].expect("nothing returns below a root").edge();
        if tree.leaving.of(tail.index())[0] == dart {
            self.lowest_return[parent] = self.lowest_return[edge];
            return Some(());
        }
        let mut merged = ConflictPair { left: None, right: self.align_own(edge, parent)? };
        let conflicts = |side: Option<Interval>| {
            side.is_some_and(|side| tree.lowpoint[side.high] > tree.lowpoint[edge])
        };
        while let Some(pair) = self.stack.pop_if(|top| conflicts(top.left) || conflicts(top.right))
        {
            let pair = if conflicts(pair.right) { pair.swapped() } else { pair };
            if conflicts(pair.right) {
                return None;
            }
            merged.right = self.concatenate(merged.right, pair.right);
            merged.left = self.concatenate(merged.left, pair.left);
        }
        if merged.left.is_some() || merged.right.is_some() {
            self.stack.push(merged);
        }
        Some(())
    }

    /// Takes the back edges of `edge` off the stack. They must all share a side.
    fn align_own(&mut self, edge: Edge, parent: Edge) -> Option<Option<Interval>> {
        let mut merged = None;
        while self.stack.len() > self.stack_bottom[edge] as usize {
            let pair = self.stack.pop()?;
            let interval = pair.left.xor(pair.right)?;
            if self.tree.lowpoint[interval.low] > self.tree.lowpoint[parent] {
                merged = self.concatenate(merged, Some(interval));
            } else {
                self.sides.reference[interval.low] = Some(self.lowest_return[parent]);
            }
        }
        Some(merged)
    }

    fn concatenate(
        &mut self,
        upper: Option<Interval>,
        lower: Option<Interval>,
    ) -> Option<Interval> {
        let (Some(upper), Some(lower)) = (upper, lower) else {
            return upper.or(lower);
        };
        self.sides.reference[upper.low] = Some(lower.high);
        Some(Interval { low: lower.low, high: upper.high })
    }

    /// Drops the back edges that end at the tail of a tree edge, which then takes the side of its
    /// highest remaining one.
    fn leave(&mut self, dart: Dart) {
        let (lowpoint, height) =
            (&self.tree.lowpoint, self.tree.height[self.tree.graph.tail[dart]]);
        let is_over = |side: Option<Interval>| side.is_none_or(|side| lowpoint[side.low] == height);
        while let Some(pair) = self.stack.pop_if(|top| is_over(top.left) && is_over(top.right)) {
            if let Some(left) = pair.left {
                self.sides.is_opposite[left.low] = true;
            }
        }
        let Some(mut pair) = self.stack.pop() else {
            return;
        };
        pair.left = self.trim(pair, height);
        pair.right = self.trim(pair.swapped(), height);
        self.stack.push(pair);
        if lowpoint[dart.edge()] < height {
            let highs = [pair.left, pair.right].into_iter().flatten().map(|side| side.high);
            self.sides.reference[dart.edge()] = highs.max_by_key(|&high| lowpoint[high]);
        }
    }

    /// The left interval of a pair without the edges that return to `height`.
    fn trim(&mut self, pair: ConflictPair, height: u32) -> Option<Interval> {
        let Interval { low, mut high } = pair.left?;
        if self.tree.lowpoint[low] == height {
            self.sides.reference[low] = pair.right.map(|right| right.low);
            self.sides.is_opposite[low] = true;
            return None;
        }
        while self.tree.lowpoint[high] == height {
            high = self.sides.reference[high].expect("the chain leads to `low`");
        }
        Some(Interval { low, high })
    }
}
