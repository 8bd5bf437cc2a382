//! A part that is nothing but paths from one busy box, or between two, is a flow in all but name.
//! It gets a sketch and sides from which the layered placer lays its branches side by side.
//!
//! ```text
//!       .-[ ]-[ ]-.           [ ]-..-[ ]
//!      [a]--[ ]--[b]          [ ]-[a]-[ ]
//!       '---[ ]---'           [ ]-''-[ ]
//! ```

use crate::base::heading::Heading;
use crate::base::sort::LeanSort;
use crate::diagram::model::Diagram;
use crate::graph::demands::Sides;
use crate::graph::{Dart, Vertex};

/// With fewer branches between two hubs, or at one, the shaped placer draws the better picture.
const LEAST_BETWEEN: usize = 5;
const LEAST_AT_ONE: usize = 13;

/// With more, the layered placer runs out of work before their edges are straight.
const MOST: usize = 2_000;

/// Between the ranks of the sketch: more than any box is long.
const RANK_STEP: f64 = 1e7;

/// The darts of a path that starts at a hub.
type HubPath = Vec<Dart>;

pub(super) fn as_flow(part: &Diagram) -> Option<(Diagram, Heading)> {
    let is_hub = |node: Vertex| part.star(node).len() > 2;
    let hubs: Vec<Vertex> = part.graph.vertices().filter(|&node| is_hub(node)).take(3).collect();
    let branches = |hub: Vertex| {
        let onward = |&dart: &Dart| {
            let node = part.graph.head(dart);
            let star = if is_hub(node) { &[] } else { part.star(node) };
            star.iter().copied().find(|&next| next != dart.twin())
        };
        let mut star = part.star(hub).to_vec();
        star.lean_sort_by_key(|dart| dart.index());
        star.into_iter()
            .map(move |first| std::iter::successors(Some(first), onward).collect::<HubPath>())
    };
    let end = |branch: &HubPath| part.graph.head(branch[branch.len() - 1]);
    if hubs.len() > 2
        || hubs.iter().any(|&hub| part.star(hub).len() > MOST)
        || hubs.iter().any(|&hub| branches(hub).any(|branch| end(&branch) == hub))
    {
        return None;
    }
    let (mut between, mut before): (Vec<_>, Vec<_>) =
        branches(*hubs.first()?).partition(|branch| is_hub(end(branch)));
    let after = match hubs.get(1) {
        Some(&hub) if between.len() >= LEAST_BETWEEN => {
            branches(hub).filter(|branch| !is_hub(end(branch))).collect()
        }
        None if before.len() >= LEAST_AT_ONE => {
            // Clockwise round the hub, as they are listed.
            let second = before.split_off(before.len() / 2);
            std::mem::replace(&mut before, second.into_iter().rev().collect())
        }
        _ => return None,
    };

    // An edge from hub to hub finds its own way, down the middle.
    between.retain(|branch| branch.len() > 1);
    let is_wide = part.parameters.period[0] >= part.parameters.period[1];
    let mut sketch = BranchSketch::new(part, if is_wide { Heading::EAST } else { Heading::SOUTH });
    let last = between.iter().map(Vec::len).fold(hubs.len() - 1, usize::max) as f64;
    sketch.put(hubs[0], 0.0, 0.25);
    sketch.put(hubs[hubs.len() - 1], last, 0.25);
    for (branches, rank, step) in [(&before, 0.0, -1.0), (&between, 0.0, 1.0), (&after, last, 1.0)]
    {
        sketch.fan_out(branches, rank, step, &hubs);
    }
    Some((sketch.diagram, sketch.flow))
}

struct BranchSketch {
    diagram: Diagram,
    flow: Heading,
}

impl BranchSketch {
    /// Edges may run either way, and the settings for ranks do not act.
    fn new(part: &Diagram, flow: Heading) -> Self {
        let mut diagram = part.clone();
        diagram.parameters.wraps = false;
        let gaps = &mut diagram.parameters.gaps;
        (gaps.ranks, gaps.clearance) = (gaps.nodes, None);
        for node in &mut diagram.nodes {
            (node.has_tips, node.keeps_order) = (false, [false; 2]);
        }
        diagram.ends.iter_mut().for_each(|end| end.turn = None);
        for link in &mut diagram.links {
            (link.is_free, link.is_hidden) = (true, false);
            (link.end_room, link.weight, link.min_ranks) = (0, 1.0, 1);
        }
        Self { diagram, flow }
    }

    fn put(&mut self, node: Vertex, rank: f64, place: f64) {
        let mut middle = [rank * RANK_STEP; 2];
        middle[self.flow.across()] = place;
        self.diagram.nodes[node].sketched = Some(middle);
    }

    /// All but a middle branch meet their hubs on the flanks, with one bend.
    fn fan_out(&mut self, branches: &[HubPath], rank: f64, step: f64, hubs: &[Vertex]) {
        let low = if self.flow == Heading::EAST { Heading::NORTH } else { Heading::WEST };
        for (place, branch) in branches.iter().enumerate() {
            let side = if 2 * place < branches.len() { low } else { low.opposite() };
            for (depth, &dart) in (1..).zip(branch) {
                for end in [dart, dart.twin()] {
                    if hubs.contains(&self.diagram.graph.tail[end])
                        && 2 * place + 1 != branches.len()
                    {
                        self.diagram.ends[end].sides = Sides::only(side);
                    }
                }
                let node = self.diagram.graph.head(dart);
                if !hubs.contains(&node) {
                    self.put(
                        node,
                        rank + step * f64::from(depth),
                        place as f64 - (branches.len() - 1) as f64 / 2.0,
                    );
                }
            }
        }
    }
}
