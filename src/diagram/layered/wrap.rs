//! Brings a flow nearer to its aspect. A wide one has the leaves of its nodes stacked, and a long one
//! is cut into lines, which lie side by side.
//!
//! ```text
//!       [   ]               [1]  .--.
//!      | |  | |              |   | [3]
//!      | '-[a] | '-[c]      [2]  |  |
//!      '---[b] '---[d]       '---' [4]
//! ```

use super::rank::Ranking;
use super::view::{FLANKS, UP};
use crate::base::arrays::{MapEach, pairs};
use crate::base::sort::LeanSort;
use crate::diagram::model::{Body, Bounds, Diagram, Gaps, Picture, Place, span, straighten, union};
use crate::graph::demands::Sides;
use crate::graph::{Dart, Edge, Vertex};

/// How many times too wide or too long a size is.
fn misfit([width, height]: [f64; 2], aspect: f64) -> f64 {
    let ratio = width.max(1.0) / height.max(1.0) / aspect;
    ratio.max(ratio.recip())
}

/// The stacks of leaves that suit the aspect best, each from the top down and by the edge that leads
/// to the leaf. Their edges are sent to the leaves' flanks.
pub(super) fn stack_leaves(diagram: &mut Diagram, ranks: &Ranking) -> Vec<Vec<Edge>> {
    let mut is_named = vec![false; diagram.nodes.len()];
    diagram.rank_sets.iter().flat_map(|set| &set.1.members).for_each(|&it| is_named[it] = true);
    let is_leaf = |&dart: &Dart| {
        let (leaf, link) = (diagram.graph.head(dart), &diagram.links[dart.edge()]);
        dart.is_forward()
            && diagram.star(leaf).len() == 1
            && diagram.nodes[leaf].kind == Body::Box
            && diagram.nodes[leaf].parent == diagram.nodes[diagram.graph.tail[dart]].parent
            && diagram.ends[dart.twin()].sides == Sides::ANY
            && diagram.ends[dart].order.is_none()
            && !link.is_straight
            && !link.is_free
            && link.min_ranks > 0
            && !is_named[leaf]
            && !diagram.nodes[diagram.graph.tail[dart]].keeps_order[1]
    };
    let leaves =
        |node: Vertex| diagram.star(node).iter().copied().filter(is_leaf).map(Dart::edge).collect();
    let mut families: Vec<Vec<Edge>> =
        diagram.graph.vertices().filter(|&v| !diagram.is_frame(v)).map(leaves).collect();
    families.retain(|family| family.len() > 2);

    let (gaps, count) =
        (diagram.parameters.gaps, ranks.of.iter().map(|rank| rank[1] + 1).max().unwrap_or(0));
    let width = |node: Vertex| diagram.nodes[node].size[0] + gaps.nodes;
    let (mut widths, mut depth) = (vec![0; count as usize], 0);
    for node in diagram.graph.vertices().filter(|&node| !diagram.is_frame(node)) {
        widths[ranks.of[node][UP] as usize] += width(node);
        depth += diagram.nodes[node].size[1] + gaps.ranks;
    }
    let pitch = depth as f64 / diagram.nodes.len() as f64;
    let size = |rows: usize| {
        let (mut widths, mut tracks) = (widths.clone(), 0);
        for family in families.iter().filter(|_| rows > 1) {
            let leaf = |edge: &Edge| diagram.graph.head(edge.forward());
            let own = &mut widths[ranks.of[leaf(&family[0])][UP] as usize];
            let shafts = if diagram.links[family[0]].is_shared { 0 } else { family.len() as i64 };
            *own +=
                family.chunks(rows).map(|stack| width(leaf(&stack[0])) + gaps.nodes).sum::<i64>();
            *own += shafts * gaps.edges - family.iter().map(|edge| width(leaf(edge))).sum::<i64>();
            tracks = tracks.max(shafts / 2 * gaps.edges);
        }
        let height = (f64::from(count) * 1.3 + rows as f64 - 1.0) * pitch + tracks as f64;
        [widths.into_iter().max().unwrap_or(0) as f64, height]
    };
    let most = families.iter().map(Vec::len).max().unwrap_or(1);
    let choices = std::iter::successors(Some(1), |&rows| Some(rows + 1 + rows / 8))
        .take_while(|&rows| rows <= most);
    let cost = |rows: usize| misfit(size(rows), diagram.parameters.aspect);
    let is_wide = size(1)[0] > size(1)[1] * diagram.parameters.aspect;
    let rows =
        choices.min_by(|&a, &b| cost(a).total_cmp(&cost(b))).filter(|&rows| rows > 1 && is_wide);
    let Some(rows) = rows else { return Vec::new() };
    let even = |family: &Vec<Edge>| family.len().div_ceil(family.len().div_ceil(rows));
    let stacks: Vec<Vec<Edge>> =
        families.iter().flat_map(|family| family.chunks(even(family))).map(<[_]>::to_vec).collect();
    for edge in stacks.iter().flatten() {
        diagram.ends[edge.forward().twin()].sides = Sides::only(FLANKS[0]);
    }
    stacks
}

/// Cuts a picture at some of the `seams`: heights, ascending, at which there are only upright lines.
pub(super) fn cut_into_lines(picture: &mut Picture, seams: &[i64], diagram: &Diagram) {
    let (gaps, aspect) = (&diagram.parameters.gaps, diagram.parameters.aspect);
    let end_room = diagram.links.iter().map(|link| link.end_room).max().unwrap_or(0);
    let [low, high] = picture.bounds();
    let slices = Slices::new(picture, seams);
    let cuts_for = |lines: i64| {
        let mut cuts: Vec<usize> = Vec::new();
        for line in 1..lines {
            // The seam that fewest edges pass, of those near the even cut.
            let [even, slack] =
                [low[1] + (high[1] - low[1]) * line / lines, (high[1] - low[1]) / lines / 4];
            let [from, to] =
                [even - slack, even + slack].map_each(|y| seams.partition_point(|&seam| seam < y));
            let near = from.saturating_sub(usize::from(from == to))..to;
            cuts.extend(
                near.min_by_key(|&seam| (slices.wires[seam].len(), (seams[seam] - even).abs())),
            );
        }
        cuts.dedup();
        cuts
    };
    let choices = std::iter::successors(Some(1), |&lines| Some(lines + 1 + lines / 8));
    let plans = choices.take_while(|&lines| lines <= seams.len() as i64 + 1).map(cuts_for);
    let plans = plans.map(|cuts| (slices.lines(&cuts, gaps), cuts));
    let cost = |lines: &[Line]| {
        let [low, high] = lines.iter().map(Line::placed).reduce(union).unwrap_or_default();
        misfit([0, 1].map_each(|axis| (high[axis] - low[axis]) as f64), aspect)
    };
    let Some((lines, cuts)) = plans.min_by(|a, b| cost(&a.0).total_cmp(&cost(&b.0))) else {
        return;
    };

    let line_of = |place: Place| cuts.partition_point(|&cut| seams[cut] < place[1]);
    let moved =
        |line: usize, place: Place| [0, 1].map_each(|axis| place[axis] + lines[line].shift[axis]);
    let way_round = |cut: usize, x: i64| {
        let wires = &slices.wires[cuts[cut]];
        let [inner, outer] = [
            wires.len() - 1 - wires.partition_point(|&wire| wire < x),
            wires.partition_point(|&wire| wire < x),
        ];
        let distance = |nested: usize| gaps.edge_to_node + nested as i64 * gaps.edges;
        let ([right, bottom], top) = (lines[cut].placed()[1], lines[cut + 1].placed()[0][1]);
        let (shaft, [from, to]) =
            (right + distance(inner), [cut, cut + 1].map_each(|line| x + lines[line].shift[0]));
        let beyond = |nested: usize, least: i64| least.max(end_room) + nested as i64 * gaps.edges;
        let below = bottom + beyond(inner, gaps.edge_to_node);
        // The first boxes of each line start at 0.
        let above = top - beyond(outer, gaps.edges.max(top + gaps.edge_to_node));
        [[from, below], [shaft, below], [shaft, above], [to, above]]
    };
    for route in &mut picture.layout.routes {
        let mut whole = vec![moved(line_of(route[0]), route[0])];
        for [from, to] in pairs(route) {
            let [first, last] = [from, to].map_each(line_of);
            let mut between: Vec<Place> = (first.min(last)..first.max(last))
                .flat_map(|cut| way_round(cut, from[0]))
                .collect();
            if first > last {
                between.reverse();
            }
            whole.extend(between.into_iter().chain([moved(last, to)]));
        }
        straighten(&mut whole);
        *route = whole;
    }
    for bounds in
        picture.layout.boxes.iter_mut().chain(picture.labels.iter_mut().map(|label| &mut label.1))
    {
        *bounds = bounds.map_each(|corner| moved(line_of(bounds[0]), corner));
    }
}

/// A picture, cut at all its seams.
struct Slices {
    /// By slice: what it covers, and the top of its first box.
    bounds: Vec<(Bounds, i64)>,
    /// By seam: the x of the lines through it, ascending.
    wires: Vec<Vec<i64>>,
}

struct Line {
    bounds: Bounds,
    shift: Place,
}

impl Line {
    fn placed(&self) -> Bounds {
        self.bounds.map_each(|corner| [corner[0] + self.shift[0], corner[1] + self.shift[1]])
    }
}

impl Slices {
    fn new(picture: &Picture, seams: &[i64]) -> Self {
        let nothing = [[i64::MAX; 2], [i64::MIN; 2]];
        let (mut bounds, mut wires) =
            (vec![(nothing, i64::MAX); seams.len() + 1], vec![Vec::new(); seams.len()]);
        let slice = |y: i64| seams.partition_point(|&seam| seam < y);
        let corners = picture.layout.routes.iter().flatten().map(|&place| [place; 2]);
        for thing in picture.labels.iter().map(|label| label.1).chain(corners) {
            bounds[slice(thing[0][1])].0 = union(bounds[slice(thing[0][1])].0, thing);
        }
        for &thing in &picture.layout.boxes {
            let slice = &mut bounds[slice(thing[0][1])];
            *slice = (union(slice.0, thing), slice.1.min(thing[0][1]));
        }
        for [low, high] in picture.layout.routes.iter().flat_map(|route| route.windows(2)).map(span)
        {
            wires[slice(low[1])..slice(high[1])].iter_mut().for_each(|wires| wires.push(low[0]));
        }
        for (seam, wires) in wires.iter_mut().enumerate() {
            wires.lean_sort();
            wires.dedup();
            for (bounds, _) in &mut bounds[seam..seam + 2] {
                // Each slice keeps its whole height, so that no edge gets shorter.
                let ends = wires.first().into_iter().chain(wires.last());
                *bounds = ends.map(|&x| [[x, seams[seam]]; 2]).fold(*bounds, union);
            }
        }
        Self { bounds, wires }
    }

    /// Side by side, with their first boxes level.
    fn lines(&self, cuts: &[usize], gaps: &Gaps) -> Vec<Line> {
        let (mut lines, mut first, mut left) = (Vec::new(), 0, 0);
        for last in cuts.iter().copied().chain([self.wires.len()]) {
            let slices = self.bounds[first..=last].iter().copied();
            let (bounds, top) =
                slices.reduce(|a, b| (union(a.0, b.0), a.1.min(b.1))).unwrap_or_default();
            lines.push(Line { bounds, shift: [left - bounds[0][0], -top] });
            let shafts = self.wires.get(last).map_or(0, |wires| wires.len().max(1) as i64 - 1);
            left += bounds[1][0] - bounds[0][0]
                + gaps.nodes.max(2 * gaps.edge_to_node + shafts * gaps.edges);
            first = last + 1;
        }
        lines
    }
}
