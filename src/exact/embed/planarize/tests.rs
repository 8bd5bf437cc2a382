//! The promises of [`planarize`] on small graphs, whatever the cost function says.

use super::*;
use crate::base::random::Random;
use crate::exact::embed::{Components, Faces};
use crate::graph::{Edge, Vertex};

fn graph(vertices: usize, ends: impl IntoIterator<Item = (usize, usize)>) -> RotationSystem {
    let mut graph = RotationSystem::with_vertices(vertices);
    for (source, target) in ends {
        graph.add_edge(Vertex::new(source), Vertex::new(target));
    }
    graph
}

/// The crossings of each edge, after checking the layout that `planarize` promises.
fn routes(original: &RotationSystem, plane: &PlaneGraph) -> Vec<Vec<Vertex>> {
    assert_eq!(plane.check(), Ok(()));
    let (split, vertices) = (&*plane.rotations, original.vertex_count());
    assert_eq!(split.degree[..vertices], original.degree);
    assert!(split.degree[vertices..].iter().all(|&degree| degree == 4));
    let clockwise = split.clockwise();
    let route = |edge: Edge| {
        let (mut dart, mut crossings) = (edge.forward(), Vec::new());
        assert_eq!(split.tail[dart], original.tail[dart]);
        while split.head(dart).index() >= vertices {
            assert!(!crossings.contains(&split.head(dart)), "an edge crosses itself");
            crossings.push(split.head(dart));
            dart = clockwise[clockwise[dart.twin()]];
            assert!(dart.is_forward());
        }
        assert_eq!(split.head(dart), original.head(edge.forward()));
        crossings
    };
    let routes: Vec<_> = original.edges().map(route).collect();
    assert_eq!(routes.concat().len(), 2 * (split.vertex_count() - vertices));
    routes
}

/// Planarizes with a cost that is noise, so that the search takes every kind of move.
fn planarized(graph: &RotationSystem, outer: &[Dart]) -> PlaneGraph<'static> {
    let (mut random, mut ceiling) = (Random::default(), 1 << 20);
    let mut cost = |plane: &PlaneGraph| {
        assert_eq!(plane.check(), Ok(()));
        ceiling -= 1;
        ceiling + random.below(4) as u64
    };
    planarize(graph, outer, Some(u32::MAX), &mut cost, &mut Progress::silent()).unwrap()
}

fn crossings(graph: &RotationSystem) -> usize {
    routes(graph, &planarized(graph, &[])).concat().len() / 2
}

fn pairs(vertices: usize) -> impl Iterator<Item = (usize, usize)> + Clone {
    (0..vertices).flat_map(|a| (0..a).map(move |b| (a, b)))
}

#[test]
fn counts_the_labelled_planar_graphs() {
    // OEIS A066537.
    for (vertices, expected) in [(4, 64), (5, 1023), (6, 32_071)] {
        let is_planar = |mask: &u32| {
            let chosen = pairs(vertices).zip(0..).filter(|(_, bit)| mask >> bit & 1 == 1);
            left_right::is_planar(&graph(vertices, chosen.map(|(pair, _)| pair)))
        };
        assert_eq!((0..1 << pairs(vertices).count()).filter(is_planar).count(), expected);
    }
}

#[test]
fn embeds_every_graph_that_passes_the_test() {
    let mut random = Random::default();
    for round in 0..300 {
        let vertices = 5 + round % 30;
        let mut offered: Vec<_> = pairs(vertices).collect();
        random.shuffle(&mut offered);
        let mut kept = Vec::new();
        for pair in offered {
            kept.push(pair);
            let mut rotations = graph(vertices, kept.iter().copied());
            if !left_right::embed(&mut rotations, &mut Progress::silent()).unwrap() {
                kept.pop();
                continue;
            }
            let outer = crate::exact::embed::choose_outer_faces(&rotations, &[], &mut |_| 0);
            assert_eq!(
                PlaneGraph { rotations: std::borrow::Cow::Owned(rotations), outer }.check(),
                Ok(())
            );
        }
        // A wrong refusal would most likely leave it short of a triangulation.
        assert_eq!(kept.len(), 3 * vertices - 6);
    }
}

#[test]
fn random_multigraphs_keep_every_promise() {
    let mut random = Random::default();
    for round in 0..3000 {
        let vertices = 1 + round % 16;
        let ends = (0..1 + random.below(3 * vertices))
            .map(|_| (random.below(vertices), random.below(vertices)));
        let graph = graph(vertices, ends.collect::<Vec<_>>());
        let given: Vec<Dart> =
            (0..round % 3).map(|_| Dart::new(random.below(graph.tail.len()))).collect();
        let plane = planarized(&graph, &given);
        let (routes, faces) = (routes(&graph, &plane), Faces::new(&plane.rotations));
        let strict = planarize(&graph, &given, None, &mut |_| 0, &mut Progress::silent());
        assert_eq!(strict.is_ok(), routes.concat().is_empty());
        for edge in graph.edges().filter(|e| graph.tail[e.forward()] == graph.head(e.forward())) {
            let sides = edge.darts().map(|dart| faces.left[dart]);
            assert!(
                routes[edge].is_empty() && sides.iter().any(|&face| faces.walk(face).len() == 1)
            );
        }
        if let Some(&dart) = given.last() {
            assert!(plane.outer.iter().any(|&outer| faces.left[outer] == faces.left[dart]));
        }
        assert_eq!(Components::new(&plane.rotations).count(), Components::new(&graph).count());
    }
}

#[test]
fn reaches_known_crossing_numbers() {
    for (vertices, expected) in [(4, 0), (5, 1), (6, 3), (7, 9), (8, 18), (9, 36), (10, 60)] {
        assert_eq!(crossings(&graph(vertices, pairs(vertices))), expected, "K{vertices}");
    }
    for (a, b, expected) in [(3, 3, 1), (3, 4, 2), (4, 4, 4), (5, 5, 16), (3, 20, 90)] {
        let ends = (0..a).flat_map(|i| (a..a + b).map(move |j| (i, j)));
        assert_eq!(crossings(&graph(a + b, ends)), expected, "K{a},{b}");
    }
}

#[test]
fn bundles_cross_in_grids_and_only_where_they_are_thin() {
    assert_eq!(crossings(&graph(5, pairs(5).flat_map(|pair| [pair, (pair.1, pair.0), pair]))), 9);
    assert_eq!(crossings(&graph(6, pairs(6).flat_map(|pair| [pair; 2]))), 12);
    let is_thin = |pair| pair == (1, 0) || pair == (3, 2);
    let ends = pairs(5).flat_map(|pair| vec![pair; if is_thin(pair) { 1 } else { 5 }]);
    assert_eq!(crossings(&graph(5, ends)), 1);
}

#[test]
fn edges_that_only_touch_are_parted() {
    // Two paths of a 4-cycle "cross" twice, which no embedding of the split graph needs.
    let square = graph(4, [(0, 1), (1, 2), (2, 3), (3, 0)]);
    let mut passages = split::Passages::default();
    let both = [passages.add(1), passages.add(1)];
    passages.route(Dart(0), both.into_iter());
    passages.route(Dart(5), both.into_iter());
    let split = Split::new(&square, &passages);
    let mut fewest = usize::MAX;
    for outer in split.graph.darts() {
        let plane = split.keep_true_crossings(
            &square,
            planar::embed(&split.graph, &[outer], Progress::silent()).unwrap(),
        );
        fewest = fewest.min(routes(&square, &plane).concat().len() / 2);
    }
    assert!(fewest < 2);
}
