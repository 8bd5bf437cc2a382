//! Points whose distances are about those in the graph, by the sparse stochastic descent of Zheng,
//! Pawar and Goodman, *Graph Drawing by Stochastic Gradient Descent*.

use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::lists::Lists;
use crate::base::random::Random;
use crate::diagram::model::Diagram;

const ROUNDS: u32 = 12;
const FEWEST_PIVOTS: usize = 8;
const TERM_STEPS: u64 = 2;

/// An edge is about 1 long. `flows` has, by edge, the way in which it should run, or zeros.
pub(super) fn stress(
    diagram: &Diagram,
    flows: &[[f32; 2]],
    random: &mut Random,
    effort: &mut Effort,
) -> Vec<[f32; 2]> {
    let (graph, count) = (&diagram.graph, diagram.nodes.len());
    let edges = graph.tail.chunks_exact(2).map(|ends| [ends[0].0, ends[1].0]);
    // A frame is a neighbour of its members, which holds them together.
    let nested =
        diagram.nodes.iter().zip(0..).filter_map(|(node, number)| Some([number, node.parent?.0]));
    let pairs = edges.clone().chain(nested.clone());
    let neighbours = Lists::new(count, pairs.clone().flat_map(|[a, b]| [(a, b), (b, a)]));
    let pivot_steps = TERM_STEPS * u64::from(ROUNDS + 4) * count as u64;
    let pivots = ((effort.left() / pivot_steps) as usize).max(FEWEST_PIVOTS).min(count);
    effort.spend(pivot_steps * pivots as u64);
    let (mut pivots, farthest) = distances(&neighbours, count, pivots, random);
    let crowd = count as f32 / pivots.len() as f32;

    let mut at: Vec<[f32; 2]> =
        (0..count).map(|_| [(); 2].map_each(|()| random.below(1024) as f32 / 1024.0)).collect();
    // From a step that moves even the farthest pair all the way, down to a tenth for an edge.
    let mut rate = farthest * farthest;
    let decay = (0..ROUNDS.ilog2()).fold(0.1 / rate, |ratio, _| ratio.sqrt());
    for _ in 0..ROUNDS {
        random.shuffle(&mut pivots);
        for (pivot, distances) in &pivots {
            let from = at[*pivot];
            for (place, &distance) in at.iter_mut().zip(distances) {
                let share = (rate * crowd.min(distance) / (distance * distance + 1e-6)).min(1.0);
                let way = slack(from, *place, distance);
                *place = [0, 1].map_each(|axis| place[axis] - share * way[axis]);
            }
        }
        let share = rate.min(1.0) / 2.0;
        for [a, b] in
            pairs.clone().chain(nested.clone()).map(|pair| pair.map_each(|end| end as usize))
        {
            pull(&mut at, [a, b], |from, to| slack(from, to, 1.0).map_each(|way| share * way));
        }
        for (ends, flow) in edges
            .clone()
            .zip(flows)
            .filter(|(_, flow)| **flow != [0.0; 2])
            .cycle()
            .take(3 * flows.len())
        {
            pull(&mut at, ends.map_each(|end| end as usize), |from, to| {
                let lack = 1.0 - (to[0] - from[0]) * flow[0] - (to[1] - from[1]) * flow[1];
                flow.map_each(|way| -way * lack.max(0.0) / 2.0)
            });
        }
        rate = (rate * decay).max(0.02);
    }
    at
}

/// Moves two points toward each other, each by what `way` says.
fn pull(at: &mut [[f32; 2]], [a, b]: [usize; 2], way: impl Fn([f32; 2], [f32; 2]) -> [f32; 2]) {
    let way = way(at[a], at[b]);
    for axis in [0, 1] {
        at[a][axis] += way[axis];
        at[b][axis] -= way[axis];
    }
}

/// The part of the way from one point to another that is more than a distance.
#[inline]
fn slack(from: [f32; 2], to: [f32; 2], distance: f32) -> [f32; 2] {
    let way = [to[0] - from[0], to[1] - from[1]];
    let share = 1.0 - distance / (way[0] * way[0] + way[1] * way[1] + 1e-6).sqrt();
    way.map_each(|way| way * share)
}

/// Pivots, each as far as can be from those before, with their distances; and the greatest of these.
fn distances(
    neighbours: &Lists<u32>,
    count: usize,
    pivots: usize,
    random: &mut Random,
) -> (Vec<(usize, Vec<f32>)>, f32) {
    let (mut all, mut nearest, mut queue) = (Vec::new(), vec![f32::INFINITY; count], Vec::new());
    let (mut pivot, mut farthest) = (random.below(count), 1.0f32);
    for _ in 0..pivots {
        let mut distances = vec![-1.0; count];
        distances[pivot] = 0.0;
        queue.clear();
        queue.push(pivot);
        let mut next = 0;
        while let Some(&node) = queue.get(next) {
            next += 1;
            for other in neighbours.of(node).iter().map(|&other| other as usize) {
                if distances[other] < 0.0 {
                    distances[other] = distances[node] + 1.0;
                    queue.push(other);
                }
            }
        }
        let last = distances[queue[next - 1]];
        farthest = farthest.max(last);
        for (distance, nearest) in distances.iter_mut().zip(&mut nearest) {
            *distance = if *distance < 0.0 { last + 1.0 } else { *distance };
            *nearest = nearest.min(*distance);
        }
        all.push((pivot, distances));
        pivot = (0..count).max_by(|&a, &b| nearest[a].total_cmp(&nearest[b])).unwrap_or(0);
    }
    (all, farthest)
}
