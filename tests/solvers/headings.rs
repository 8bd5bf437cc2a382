//! Sides, bend costs, straight edges and a direction on points, against an exhaustive search.

use orthobend::{
    Attachment, Compaction, Direction, Drawing, Embedding, End, ErrorKind, Graph, Options, Sides,
    Solver,
};
use proptest::prelude::*;

use super::judge::{options, seeded};
use crate::support::{Family, Plane, Random, grid};

const SIDES: [Sides; 4] = [Sides::TOP, Sides::RIGHT, Sides::BOTTOM, Sides::LEFT];

/// Dearer than all other bends together.
const STRAIGHT: u64 = 1 << 20;

struct Demands {
    /// By dart: the headings that it may leave in, as bits from north.
    sides: Vec<u32>,
    /// By vertex: whether its darts with ports must lie clockwise by their numbers.
    is_ordered: Vec<bool>,
    /// By edge.
    prices: Vec<u64>,
}

impl Demands {
    fn random(plane: &Plane, random: &mut Random) -> Self {
        let sides =
            |_| if random.percent(30) { 1 << random.below(4) | 1 << random.below(4) } else { 15 };
        let sides = plane.ends.iter().map(sides).collect();
        let is_ordered = plane.stars().map(|_| random.percent(20)).collect();
        let price = |_| [1, 1, 1, 2, 3, 7, 1000, STRAIGHT][random.below(8) as usize];
        Self { sides, is_ordered, prices: (0..plane.edge_count()).map(price).collect() }
    }

    fn graph(&self, plane: &Plane) -> Graph {
        let mut graph = plane.graph();
        for (dart, &bits) in self.sides.iter().enumerate().filter(|&(_, &bits)| bits != 15) {
            let sides = (0..4).filter(|side| bits >> side & 1 == 1).map(|side| SIDES[side]);
            let port = graph.add_port(plane.ends[dart], sides.reduce(|a, b| a | b).unwrap(), None);
            let end = [End::Source, End::Target][dart % 2];
            graph.attach(dart as u32 / 2, end, Attachment::Port(port.unwrap())).unwrap();
        }
        for (vertex, &is_ordered) in (0..).zip(&self.is_ordered) {
            graph.set_port_order(vertex, is_ordered).unwrap();
        }
        for (edge, &price) in (0..).zip(&self.prices) {
            match price {
                STRAIGHT => graph.set_straight(edge, true).unwrap(),
                _ => graph.set_bend_cost(edge, price as u32).unwrap(),
            }
        }
        graph
    }

    /// The headings, by rank, that the darts of a vertex may have.
    fn headings_at(&self, plane: &Plane, vertex: u32) -> Vec<Vec<i32>> {
        let star = plane.star(vertex);
        let all = (0..1 << (2 * star.len()))
            .map(|code| (0..star.len()).map(|i| code >> (2 * i) & 3).collect());
        let fits = |headings: &Vec<i32>| {
            let mut ports: Vec<_> =
                star.iter().zip(headings).filter(|p| self.sides[*p.0 as usize] != 15).collect();
            ports.sort();
            (0..star.len()).map(|rank| angle(headings, rank)).sum::<i32>() == 4
                && ports
                    .iter()
                    .all(|&(&dart, heading)| self.sides[dart as usize] >> heading & 1 == 1)
                && (!self.is_ordered[vertex as usize] || ports.is_sorted_by_key(|port| port.1))
        };
        all.filter(fits).collect()
    }

    /// Tries all headings at all vertices. They fix the bends of each edge up to four, and the faces
    /// then need a number of whole loops each.
    fn least_cost(&self, plane: &Plane) -> Option<u64> {
        let choices: Vec<_> =
            (0..plane.vertex_count()).map(|v| self.headings_at(plane, v)).collect();
        let (faces, left) = (plane.faces(), plane.left_faces());
        let cost = |mut code: usize| {
            let (mut headings, mut angles) = (vec![0; plane.ends.len()], vec![0; plane.ends.len()]);
            for (star, choices) in plane.stars().zip(&choices) {
                let chosen = &choices[code % choices.len()];
                code /= choices.len();
                for (rank, &dart) in star.iter().enumerate() {
                    (headings[dart as usize], angles[dart as usize]) =
                        (chosen[rank], angle(chosen, rank));
                }
            }
            let turns: Vec<i32> =
                headings.chunks(2).map(|ends| (ends[1] + 3 - ends[0]) % 4 - 1).collect();
            let mut missing = vec![4; faces.len()];
            missing[left[plane.outer[0] as usize]] = -4;
            for dart in 0..plane.ends.len() {
                missing[left[dart]] -= 2 - angles[dart] - [1, -1][dart % 2] * turns[dart / 2];
            }
            self.close_faces(&left, turns, missing)
        };
        (0..choices.iter().map(Vec::len).product()).map(cost).min()
    }

    /// Adds loops of four bends along cheapest paths between faces until each has its left turns.
    /// Each edge starts at its cheapest, so that these are successive shortest paths.
    fn close_faces(&self, left: &[usize], mut turns: Vec<i32>, mut missing: Vec<i32>) -> u64 {
        let price = |edge: usize, turns: i32| self.prices[edge] as i64 * i64::from(turns.abs());
        while let Some(start) = missing.iter().position(|&turns| turns > 0) {
            let mut reached: Vec<Option<(i64, usize)>> = vec![None; missing.len()];
            reached[start] = Some((0, 0));
            for dart in (0..missing.len()).flat_map(|_| 0..left.len()) {
                let (edge, Some((so_far, _))) = (dart / 2, reached[left[dart]]) else { continue };
                let offer = so_far + price(edge, turns[edge] - [4, -4][dart % 2])
                    - price(edge, turns[edge]);
                if reached[left[dart ^ 1]].is_none_or(|(known, _)| offer < known) {
                    reached[left[dart ^ 1]] = Some((offer, dart));
                }
            }
            let mut face = missing.iter().position(|&turns| turns < 0).unwrap();
            missing[start] -= 4;
            missing[face] += 4;
            while face != start {
                let dart = reached[face].unwrap().1;
                turns[dart / 2] -= [4, -4][dart % 2];
                face = left[dart];
            }
        }
        turns.iter().enumerate().map(|(edge, &turns)| price(edge, turns) as u64).sum()
    }

    fn cost_of(&self, drawing: &Drawing) -> u64 {
        let bends = drawing.turns().iter().map(|turns| u64::from(turns.left + turns.right));
        bends.zip(&self.prices).map(|(bends, price)| bends * price).sum()
    }
}

/// The clockwise angle before the dart of a rank.
fn angle(headings: &[i32], rank: usize) -> i32 {
    (headings[rank] - headings[(rank + headings.len() - 1) % headings.len()] + 3).rem_euclid(4) + 1
}

#[track_caller]
fn drawn(graph: &Graph, options: &Options) -> Drawing {
    let drawing = orthobend::draw(graph, options).unwrap();
    orthobend::verify(graph, &drawing).unwrap();
    drawing
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_cost_is_that_of_an_exhaustive_search(
        family in prop::sample::select(&Family::ALL),
        size in 2..6u32,
        seed: u64,
    ) {
        let plane = family.generate(size, seed);
        prop_assume!((2..=5).contains(&plane.vertex_count()));
        let demands = Demands::random(&plane, &mut Random::new(seed));
        let graph = demands.graph(&plane);
        let Some(least) = demands.least_cost(&plane) else {
            let error = orthobend::draw(&graph, &Options::new()).unwrap_err();
            prop_assert!(demands.headings_at(&plane, error.vertex().unwrap()).is_empty());
            return Ok(());
        };
        for compaction in [Compaction::Tight, Compaction::Fast] {
            let drawing = drawn(&graph, &options(Solver::Automatic, compaction));
            let (lost, bent): (Vec<_>, Vec<_>) =
                drawing.notes().iter().partition(|note| note.contains("no certificate"));
            prop_assert_eq!(bent.is_empty(), least < STRAIGHT);
            prop_assert_eq!(lost.is_empty(), drawing.certificate().is_some());
            prop_assert_eq!(drawing.is_minimum(), least < STRAIGHT || drawing.certificate().is_some());
            if least < STRAIGHT {
                prop_assert_eq!(demands.cost_of(&drawing), least);
            }
        }
    }
}

/// The demands that a drawing meets, with most of its bends on cheap edges.
fn met_by(plane: &Plane, drawing: &Drawing, random: &mut Random) -> Demands {
    let side = |dart: u32| {
        let points = drawing.polyline(dart / 2).unwrap();
        let [from, to] =
            [[0, 1], [points.len() - 1, points.len() - 2]][dart as usize % 2].map(|i| points[i]);
        [to.y < from.y, to.x > from.x, to.y > from.y, to.x < from.x]
            .iter()
            .position(|&is| is)
            .unwrap()
    };
    let sides = (0..2 * plane.edge_count())
        .map(|dart| if random.percent(20) { 1 << side(dart) } else { 15 });
    let (sides, is_ordered) = (sides.collect(), vec![false; plane.vertex_count() as usize]);
    let is_bent = drawing.turns().iter().map(|turns| turns.left + turns.right > 0);
    let prices =
        is_bent.map(|is_bent| if is_bent { 1 } else { [1, 5, STRAIGHT][random.below(3) as usize] });
    Demands { sides, is_ordered, prices: prices.collect() }
}

#[test]
fn demands_that_a_minimum_meets_cost_no_bend_at_any_size() {
    let sizes = Family::ALL.into_iter().flat_map(|family| [(family, 30), (family, 300)]);
    for (family, size) in sizes.chain([(Family::General, 3000)]) {
        let plane = family.generate(size, 1).beside(&Family::Cut.generate(12, 2));
        let free = drawn(&plane.graph(), &options(Solver::Flow, Compaction::Fast));
        let demands = met_by(&plane, &free, &mut Random::new(size.into()));
        let drawing = drawn(&demands.graph(&plane), &Options::new());
        assert_eq!(demands.cost_of(&drawing), free.bends(), "{family:?}");
        assert!(drawing.certificate().is_some(), "{family:?}");
    }
}

#[test]
fn two_edges_from_one_side_of_a_point_are_refused() {
    let plane = grid(3, 1);
    let demands =
        Demands { sides: vec![15, 2, 2, 15], is_ordered: vec![false; 3], prices: vec![1; 2] };
    let error = orthobend::draw(&demands.graph(&plane), &Options::new()).unwrap_err();
    assert_eq!((error.kind(), error.vertex()), (ErrorKind::InvalidArgument, Some(1)));
    assert!(error.to_string().ends_with("of vertex 1 need the same side of a point"), "{error}");
}

#[test]
fn a_straight_triangle_gives_way_or_is_refused() {
    let mut graph = Plane::new([[0, 5], [1, 2], [3, 4]], vec![0]).graph();
    (0..3).for_each(|edge| graph.set_straight(edge, true).unwrap());
    let drawing = drawn(&graph, &Options::new());
    assert!(drawing.bends() == 1 && drawing.notes()[0].contains("cannot be straight"));
    let mut strict = Options::new();
    strict.strict = true;
    let edge = orthobend::draw(&graph, &strict).unwrap_err().edge().unwrap();
    assert_eq!(drawing.polyline(edge).unwrap().len(), 3);
}

#[test]
fn straight_edges_hold_through_crossings() {
    let ends: Vec<u32> = (0..5).flat_map(|a| (0..a).flat_map(move |b| [a, b])).collect();
    for edge in 0..10 {
        let mut graph = Graph::from_arrays(5, &ends, None).unwrap();
        graph.set_embedding(Embedding::Automatic);
        graph.set_straight(edge, true).unwrap();
        let drawing = drawn(&graph, &Options::new());
        assert_eq!((drawing.crossings(), drawing.polyline(edge).unwrap().len()), (1, 2));
    }
}

#[test]
fn a_grid_reads_in_the_direction() {
    let steps = [(Direction::Up, [0, -1]), (Direction::Right, [1, 0]), (Direction::Down, [0, 1])];
    for (direction, [x, y]) in steps {
        let mut graph = grid(4, 3).beside(&grid(9, 1)).graph();
        graph.set_direction(Some(direction));
        let drawing = drawn(&graph, &Options::new());
        let headway = |from: usize, to: usize| {
            let [from, to] = [from, to].map(|vertex| drawing.positions()[vertex]);
            x * (to.x - from.x) + y * (to.y - from.y)
        };
        assert_eq!((drawing.bends(), headway(0, 11), headway(12, 20)), (0, 3, 8));
    }
}

#[test]
fn an_explanation_says_what_it_ignores() {
    let mut graph = grid(2, 2).graph();
    assert!(orthobend::explain(&graph, &Options::new()).unwrap().notes.is_empty());
    graph.set_bend_cost(0, 5).unwrap();
    let notes = orthobend::explain(&graph, &Options::new()).unwrap().notes;
    assert!(notes[0].contains("ignores \"bend_cost\""), "{notes:?}");
}
