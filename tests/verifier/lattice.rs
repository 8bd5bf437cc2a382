//! The sweeps against a judge that compares every two lattice points of random small drawings.

use std::collections::BTreeMap;

use orthobend::Graph;

use crate::support::Random;

/// Coordinates of the drawings are even, so that an odd one is the middle of a step.
type Point = [i32; 2];

#[derive(Debug)]
struct Sketch {
    /// By vertex: two opposite corners.
    vertices: Vec<[Point; 2]>,
    /// By edge: its ends, and every lattice point on it.
    edges: Vec<([usize; 2], Vec<Point>)>,
    spacing: i32,
}

impl Sketch {
    fn new(random: &mut Random) -> Self {
        let spacing = if random.percent(50) { 0 } else { random.within(1..=9) as i32 };
        let mut sketch = Self { vertices: Vec::new(), edges: Vec::new(), spacing };
        for _ in 0..random.within(2..=5) {
            let (corner, largest) = (even_point(random, 14), 2 * random.below(2));
            sketch.vertices.push([corner, add(corner, even_point(random, largest))]);
        }
        for _ in 0..random.within(1..=3) {
            let ends = [(); 2].map(|()| random.below(sketch.vertices.len() as u32) as usize);
            let [[start, second], [stop, last]] =
                ends.map(|end| port(sketch.vertices[end], random));
            let detour = if random.percent(30) { even_point(random, 14) } else { last };
            let mut path = vec![start];
            for goal in [second, detour, last, stop] {
                walk(&mut path, goal, random.below(2) as usize);
            }
            sketch.edges.push((ends, path));
        }
        sketch
    }

    fn graph(&self) -> Graph {
        let outline = |&[[x, y], [right, bottom]]: &[Point; 2]| [x, y, right - x, bottom - y];
        let vertices: Vec<_> = self.vertices.iter().map(|v| outline(v).map(f64::from)).collect();
        let mut graph = super::layout(&vertices, &[]);
        for ([source, target], path) in &self.edges {
            let edge = graph.add_edge(*source as u32, *target as u32).unwrap();
            let route: Vec<_> = path.iter().map(|point| point.map(f64::from)).collect();
            graph.set_route(edge, &route).unwrap();
        }
        graph.set_spacing(self.spacing.into()).unwrap();
        graph
    }

    fn vertices_are_clear(&self) -> bool {
        let least = self.spacing.max(1);
        self.vertices.iter().enumerate().all(|(vertex, &outline)| {
            let is_clear = |(ends, path): &([usize; 2], Vec<Point>)| {
                let (points, least) = if ends.contains(&vertex) {
                    (&path[1..path.len() - 1], 1)
                } else {
                    (&path[..], least)
                };
                points.iter().all(|&point| distance(outline, [point; 2]) >= least)
            };
            self.vertices[..vertex].iter().all(|&other| distance(outline, other) >= least)
                && self.edges.iter().all(is_clear)
        })
    }

    /// `None` if edges meet in any other way, but for their ends at a point.
    fn crossings(&self) -> Option<u64> {
        let mut visits = BTreeMap::<Point, Vec<_>>::new();
        for (edge, (ends, path)) in self.edges.iter().enumerate() {
            for step in path.windows(3) {
                let is_straight = add(step[0], step[2]) == add(step[1], step[1]);
                visits.entry(step[1]).or_default().push((edge, is_straight));
            }
            for (&end, port) in ends.iter().zip([path[0], path[path.len() - 1]]) {
                if self.vertices[end] != [port; 2] {
                    visits.entry(port).or_default().push((edge, false));
                }
            }
        }
        let crossing = |(point, visits): (Point, Vec<_>)| match visits[..] {
            [_] => Some(0),
            [(a, true), (b, true)] if a != b && point.iter().all(|c| c % 2 == 0) => Some(1),
            _ => None,
        };
        visits.into_iter().map(crossing).sum()
    }

    fn edges_run_apart(&self) -> bool {
        let too_close = |p: &Point, q: &Point, axis: usize| {
            p[axis] % 2 != 0
                && p[axis] == q[axis]
                && 2 * (p[1 - axis] - q[1 - axis]).abs() < self.spacing
        };
        self.edges.iter().all(|(ends, path)| {
            let strangers =
                self.edges.iter().filter(|other| !ends.iter().any(|e| other.0.contains(e)));
            let mut points = strangers.flat_map(|other| &other.1);
            !points.any(|q| path.iter().any(|p| too_close(p, q, 0) || too_close(p, q, 1)))
        })
    }
}

fn add(a: Point, b: Point) -> Point {
    [a[0] + b[0], a[1] + b[1]]
}

fn distance([min, max]: [Point; 2], [other_min, other_max]: [Point; 2]) -> i32 {
    let gap = |axis: usize| (min[axis] - other_max[axis]).max(other_min[axis] - max[axis]);
    gap(0).max(gap(1))
}

fn even_point(random: &mut Random, steps: u32) -> Point {
    [(); 2].map(|()| 2 * random.within(0..=steps) as i32)
}

/// A point on the border, and one step outwards from it.
fn port(outline: [Point; 2], random: &mut Random) -> [Point; 2] {
    let (axis, side) = (random.below(2) as usize, random.below(2) as usize);
    let inner = add(outline[0], even_point(random, 2));
    let mut port = [0, 1].map(|axis| inner[axis].min(outline[1][axis]));
    port[axis] = outline[side][axis];
    let mut outside = port;
    outside[axis] += [-2, 2][side];
    [port, outside]
}

fn walk(path: &mut Vec<Point>, goal: Point, first_axis: usize) {
    let mut at = path[path.len() - 1];
    for axis in [first_axis, 1 - first_axis] {
        while at[axis] != goal[axis] {
            at[axis] += (goal[axis] - at[axis]).signum();
            path.push(at);
        }
    }
}

#[test]
fn the_verifier_agrees_with_brute_force() {
    // Wrong, right without crossings, and right with some.
    let mut outcomes = [0; 3];
    for seed in 0..200_000 {
        let sketch = Sketch::new(&mut Random::new(seed));
        let is_clear = sketch.vertices_are_clear() && sketch.edges_run_apart();
        let expected = is_clear.then(|| sketch.crossings()).flatten();
        let verdict = orthobend::verify_layout(&sketch.graph());
        let found = verdict.as_ref().ok().map(|verdict| verdict.crossings);
        assert_eq!(found, expected, "seed {seed}: {verdict:?} for {sketch:?}");
        outcomes[expected.map_or(0, |crossings| 1 + usize::from(crossings > 0))] += 1;
    }
    assert!(outcomes.iter().all(|&count| count > 500), "{outcomes:?}");
}
