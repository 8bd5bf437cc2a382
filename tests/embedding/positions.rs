//! Embeddings that are read from positions.

use orthobend::{Side, verify};

use super::*;
use crate::support::{Family, Plane, Random, grid, placed};

fn at(places: &[[f64; 2]], edges: &[[u32; 2]]) -> Graph {
    let mut graph = Graph::from_arrays(places.len() as u32, edges.as_flattened(), None).unwrap();
    graph.set_embedding(Embedding::Automatic);
    for (vertex, &[x, y]) in (0..).zip(places) {
        graph.set_position(vertex, x, y).unwrap();
    }
    graph
}

fn note(graph: &Graph) -> String {
    drawn(graph).notes().concat()
}

const CHORDED: [[u32; 2]; 5] = [[0, 1], [1, 2], [2, 3], [3, 0], [0, 2]];
const DIAMOND: [[f64; 2]; 4] = [[0.0, 0.0], [50.0, -50.0], [100.0, 0.0], [50.0, 50.0]];
/// Vertex 3 lies inside the triangle of the others.
const ARROWHEAD: [[f64; 2]; 4] = [[0.0, 0.0], [50.0, -50.0], [100.0, 0.0], [50.0, -20.0]];

#[test]
fn positions_decide_the_outer_face() {
    assert_eq!(drawn(&at(&DIAMOND, &CHORDED)).bends(), 2);
    assert_eq!(drawn(&at(&ARROWHEAD, &CHORDED)).bends(), 3);
}

#[test]
fn a_given_outer_face_overrides_the_drawn_one() {
    let mut graph = at(&DIAMOND, &CHORDED);
    graph.set_outer_face(4, Side::Left).unwrap();
    assert_eq!(drawn(&graph).bends(), 3);
}

#[test]
fn routes_count_with_or_without_their_ends() {
    let bend = [50.0, 90.0];
    for route in [&[bend][..], &[DIAMOND[0], bend, bend, DIAMOND[2]]] {
        let mut graph = at(&DIAMOND, &CHORDED);
        graph.set_route(4, route).unwrap();
        assert_eq!((drawn(&graph).bends(), note(&graph)), (3, String::new()));
    }
}

#[test]
fn boxes_count_as_their_centres_even_where_they_overlap() {
    // The corners alone would make a diamond.
    let mut graph = at(&[[0.0, 0.0], [100.0, -50.0], [100.0, 0.0], [100.0, 20.0]], &CHORDED);
    for (vertex, size) in (0..).zip([120.0, 20.0, 120.0, 20.0]) {
        graph.set_size(vertex, size, size).unwrap();
    }
    let arrowhead = Plane::new([vec![0, 7, 8], vec![1, 2], vec![9, 4, 3], vec![5, 6]], vec![0]);
    let drawing = drawn(&graph);
    assert!(drawing.notes().is_empty());
    verify(&arrowhead.graph(), &drawing).unwrap();
}

#[test]
fn edges_may_share_a_port() {
    let mut graph = at(&[[0.0, 0.0], [100.0, -50.0], [100.0, 50.0]], &[[0, 1], [0, 2]]);
    graph.set_size(0, 20.0, 20.0).unwrap();
    graph.set_route(0, &[[20.0, 10.0], [100.0, -50.0]]).unwrap();
    graph.set_route(1, &[[20.0, 10.0], [100.0, 50.0]]).unwrap();
    assert_eq!(note(&graph), "");
}

#[test]
fn loops_and_parallel_edges_need_no_routes() {
    let edges = [&CHORDED[..], &[[0, 0], [2, 0], [0, 2], [1, 1], [1, 1], [3, 2]]].concat();
    let drawing = drawn(&at(&ARROWHEAD, &edges));
    assert!(drawing.notes().is_empty() && drawing.crossings() == 0);
}

#[test]
fn unusable_positions_get_a_note_with_the_cause() {
    let line = [[0.0, 0.0], [1.0, 1.0], [2.0, 2.0]];
    let mut partial = edge_list([[0, 1]]);
    partial.set_position(0, 0.0, 0.0).unwrap();
    let mut knotted = at(&line[..2], &[[0, 1]]);
    knotted.set_route(0, &[[4.0, 0.0], [2.0, -2.0]]).unwrap();
    let cases = [
        (partial, "has none"),
        (at(&[[0.0, 0.0], [-0.0, 0.0]], &[]), "coincide"),
        (at(&DIAMOND, &[[0, 2], [1, 3]]), "crosses edge 1"),
        (at(&line, &[[0, 2]]), "lies on edge 0"),
        (at(&line, &[[0, 1], [0, 2]]), "overlaps edge 1"),
        (knotted, "crosses itself"),
    ];
    for (graph, cause) in cases {
        assert!(note(&graph).contains(cause), "{:?} lacks {cause:?}", note(&graph));
    }
}

#[test]
fn the_predicate_is_exact() {
    // In plain floating point both of these lie on the edge.
    let off_by = |y: f64| at(&[[-1e15, -1e15], [1e15, 1e15], [0.5, y]], &[[0, 1]]);
    assert_eq!(note(&off_by(0.5_f64.next_up())), "");
    assert!(note(&off_by(0.5)).contains("lies on"));
}

#[test]
fn the_sweep_agrees_with_a_test_of_all_pairs() {
    let turn =
        |[a, b, c]: [[f64; 2]; 3]| (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    let (mut random, mut plane_cases) = (Random::new(4), 0);
    for _ in 0..4000 {
        // A coarse lattice is full of vertical edges and points in a row.
        let cells = &random.permutation(25)[..random.within(3..=8) as usize];
        let places: Vec<[f64; 2]> =
            cells.iter().map(|cell| [cell % 5, cell / 5].map(f64::from)).collect();
        let edges: Vec<_> =
            complete(cells.len() as u32).into_iter().filter(|_| random.percent(22)).collect();
        let lines: Vec<_> = edges.iter().map(|edge| edge.map(|end| places[end as usize])).collect();
        let parts =
            |[a, b]: [[f64; 2]; 2], [c, d]: [[f64; 2]; 2]| turn([a, b, c]) * turn([a, b, d]) < 0.0;
        let is_clear = |&[a, b]: &[[f64; 2]; 2]| {
            !places.iter().any(|&p| turn([a, b, p]) == 0.0 && (a < p && p < b || b < p && p < a))
                && !lines.iter().any(|&other| parts([a, b], other) && parts(other, [a, b]))
        };
        let is_plane = lines.iter().all(is_clear);
        assert_eq!(note(&at(&places, &edges)).is_empty(), is_plane, "{places:?} {edges:?}");
        plane_cases += u32::from(is_plane);
    }
    assert!((1000..3000).contains(&plane_cases), "{plane_cases}");
}

/// Adds edges across faces, loops and parallel edges among them, which gives any degree.
fn thickened(mut plane: Plane, count: u32, random: &mut Random) -> Plane {
    for _ in 0..count {
        let faces = plane.faces();
        let face = &faces[random.below(faces.len() as u32) as usize];
        let mut stars: Vec<Vec<u32>> = plane.stars().map(<[u32]>::to_vec).collect();
        for dart in [0, 1].map(|end| 2 * plane.edge_count() + end) {
            let corner = face[random.below(face.len() as u32) as usize];
            let star = &mut stars[plane.ends[corner as usize] as usize];
            star.insert(star.iter().position(|&other| other == corner).unwrap(), dart);
        }
        plane = Plane::new(stars, plane.outer);
    }
    plane
}

/// Draws `graph` again from the coordinates of its drawing alone.
fn assert_survives(plane: &Plane, graph: &Graph) {
    let first = drawn(graph);
    let second = drawn(&placed(plane.unembedded(), &first));
    assert_eq!(second.notes(), [""; 0], "{plane:?}");
    verify(graph, &second).unwrap();
    assert!(!first.is_minimum() || second.bends() == first.bends());
}

#[test]
fn drawings_of_points_come_back_the_same() {
    let mut random = Random::new(6);
    for (family, seed) in Family::ALL.into_iter().flat_map(|f| (0..15).map(move |seed| (f, seed))) {
        let plane = family.generate(2 + 4 * seed as u32, seed);
        let plane = plane.with_outer(&[random.below(2 * plane.edge_count())]).beside(&grid(2, 2));
        assert_survives(&plane, &plane.graph());
    }
}

#[test]
fn drawings_of_boxes_come_back_the_same() {
    let mut random = Random::new(7);
    for (family, seed) in Family::ALL.into_iter().flat_map(|f| (0..15).map(move |seed| (f, seed))) {
        let plane = thickened(family.generate(4 + seed as u32, seed), seed as u32, &mut random);
        let mut graph = plane.graph();
        for vertex in 0..plane.vertex_count() {
            let [width, height] =
                [(); 2].map(|()| [0.0, 1.0, 25.0, 80.0][random.below(4) as usize]);
            graph.set_size(vertex, width, height).unwrap();
        }
        assert_survives(&plane, &graph);
    }
}

#[test]
fn a_large_drawing_comes_back_on_a_small_stack() {
    on_a_small_stack(|| {
        let plane = Family::Deep.generate(100_000, 1);
        assert_survives(&plane, &plane.graph());
    });
}
