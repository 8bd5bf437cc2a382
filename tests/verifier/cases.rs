//! Small drawings with one point to make each.

use orthobend::{Embedding, ErrorKind, Graph, Side, verify_layout};

use super::{Outline, layout};

const fn dot(x: f64, y: f64) -> Outline {
    [x, y, 0., 0.]
}

const SQUARE: [Outline; 4] = [dot(0., 0.), dot(4., 0.), dot(4., 4.), dot(0., 4.)];
const BOXES: [Outline; 2] = [[0., 0., 20., 20.], [60., 0., 20., 20.]];

/// Bends, crossings and the minimum.
fn judged(graph: &Graph) -> (u64, u64, Option<u64>) {
    let verdict = verify_layout(graph).unwrap();
    (verdict.bends, verdict.crossings, verdict.minimum)
}

/// Returns the vertex and the edge that are blamed.
#[track_caller]
fn fault(graph: &Graph, words: &str) -> (Option<u32>, Option<u32>) {
    let error = verify_layout(graph).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::WrongDrawing);
    assert!(error.to_string().contains(words), "{error}");
    (error.vertex(), error.edge())
}

#[test]
fn needless_bends_are_counted() {
    let detour = [[-2., 4.], [-2., 0.]];
    let graph = layout(&SQUARE, &[(0, 1, &[]), (1, 2, &[]), (2, 3, &[]), (3, 0, &detour)]);
    assert_eq!(
        verify_layout(&graph).unwrap().to_string(),
        "2 bends, 0 crossings: 2 bends above the minimum for this embedding"
    );
    assert_eq!(judged(&Graph::new()), (0, 0, Some(0)));
}

#[test]
fn the_minimum_is_that_of_the_embedding_drawn() {
    // Two leaves inside a corner of the square make it a reflex one, and so cost two bends.
    let vertices = [dot(0., 0.), dot(4., -4.), dot(4., 4.), dot(-4., 4.), dot(2., 0.), dot(0., 2.)];
    let edges =
        [(0, 1, &[[0., -4.]][..]), (1, 2, &[]), (2, 3, &[]), (3, 0, &[[-4., 0.]]), (0, 4, &[])];
    assert_eq!(judged(&layout(&vertices, &edges)), (2, 0, Some(1)));
    let both = [&edges[..], &[(0, 5, &[])]].concat();
    assert_eq!(judged(&layout(&vertices, &both)), (2, 0, Some(2)));
}

#[test]
fn loops_run_either_way_and_components_may_nest() {
    let clockwise = [[1., 0.], [1., 1.], [0., 1.]];
    let counterclockwise = [[-1., 0.], [-1., -1.], [0., -1.]].map(|[x, y]| [y, x]);
    let around = [[5., -5.], [5., 5.], [-5., 5.]];
    let edges = [(0, 0, &clockwise[..]), (0, 0, &counterclockwise), (1, 1, &around)];
    assert_eq!(judged(&layout(&[dot(0., 0.), dot(-5., -5.)], &edges)), (9, 0, Some(9)));
}

#[test]
fn notation_is_forgiven() {
    let routes: [&[[f64; 2]]; 6] = [
        &[],
        &[[20., 5.], [60., 5.]],
        &[[10., 10.], [70., 10.]],
        &[[40., 15.]],
        &[[10., 10.], [20., 3.], [20., 3.], [30., 3.], [60., 3.], [70., 10.]],
        &[[19.999_99, 0.1 + 0.2], [60.000_01, 0.3]],
    ];
    for route in routes {
        assert_eq!(judged(&layout(&BOXES, &[(0, 1, route)])), (0, 0, None), "{route:?}");
    }
    let tiny = [dot(-0., 0.), dot(1e-4, 1e-4)];
    assert_eq!(judged(&layout(&tiny, &[(0, 1, &[[0., 1e-4]])])), (1, 0, Some(0)));
}

#[test]
fn a_loose_end_is_not_taken_for_one_left_out() {
    let loose = [(0, 1, &[[0., 0.], [4., 0.]][..]), (3, 2, &[[0., 5.], [4., 5.]])];
    assert_eq!(fault(&layout(&SQUARE, &loose), "ends at (0, 5) and not at"), (Some(3), Some(1)));
    fault(&layout(&BOXES, &[(0, 1, &[[20., 5.], [59., 5.]])]), "ends at (59, 5)");
    let hidden = r#"{"nodes": [{"id": 0, "x": 0, "y": 0, "width": 2, "height": 2},
        {"id": 1, "x": 5, "y": 1}],
        "edges": [{"source": 0, "target": 1, "points": [[1, 1], [5, 1]]}],
        "summary": {"bends": 0}}"#;
    fault(&orthobend::io::read(hidden.as_bytes(), None).unwrap(), "does not leave outwards");
}

#[test]
fn faults_of_one_edge_are_named() {
    let faults: [(&[[f64; 2]], &str); 8] = [
        (&[], "is slanted"),
        (&[[4., 0.01]], "is slanted"),
        (&[[0., 0.], [4., 0.], [4., 3.]], "ends at (4, 3) and not at vertex 1"),
        (&[[6., 0.], [4., 0.]], "doubles back at (6, 0)"),
        (&[[0., 6.], [2., 6.], [2., 7.], [1., 7.], [1., 4.]], "crosses itself"),
        (&[[0., 6.], [-1., 6.], [-1., 4.], [0., 4.], [0., 3.], [4., 3.]], "overlaps itself"),
        (&[[0., 4.], [6., 4.], [6., 6.], [4., 6.]], "runs through vertex 1"),
        (&[[9., 0.], [9., 9.], [4., 9.]], "runs through vertex 2"),
    ];
    for (route, words) in faults {
        let graph = layout(&[dot(0., 0.), dot(4., 4.), dot(9., 9.)], &[(0, 1, route)]);
        assert_eq!(fault(&graph, words).1, Some(0));
    }
    fault(&layout(&SQUARE, &[(0, 0, &[])]), "has no length");
}

#[test]
fn faults_between_vertices_and_edges_are_named() {
    let mut unplaced = layout(&SQUARE, &[]);
    unplaced.add_vertices(1).unwrap();
    assert_eq!(fault(&unplaced, "has no position"), (Some(4), None));
    assert_eq!(fault(&layout(&[dot(1., 1.); 2], &[]), "lies on vertex 0"), (Some(1), None));
    fault(&layout(&[BOXES[0], dot(20., 20.)], &[]), "touches or overlaps vertex 0");
    fault(&layout(&SQUARE, &[(0, 1, &[]), (1, 0, &[])]), "shares its port");
    let kissing =
        [(0, 1, &[[0., 2.], [4., 2.]][..]), (3, 2, &[[1., 4.], [1., 2.], [2., 2.], [2., 4.]])];
    fault(&layout(&SQUARE, &kissing), "overlaps edge 0");
    let blocked = layout(&[BOXES[0], BOXES[1], [30., 10., 5., 5.]], &[(0, 1, &[])]);
    assert_eq!(fault(&blocked, "runs into vertex 2"), (Some(2), Some(0)));
    let corner = [
        (0, 1, &[[20., 0.], [60., 0.]][..]),
        (0, 1, &[[20., 0.], [20., -9.], [70., -9.], [70., 0.]]),
    ];
    fault(&layout(&BOXES, &corner), "shares its port");
}

#[test]
fn the_spacing_is_checked_where_it_is_set() {
    let vertices = [dot(0., 0.), dot(40., 0.), dot(0., 20.), dot(40., 20.)];
    let dip = [[10., 0.], [10., 7.5], [30., 7.5], [30., 0.]];
    let rise = dip.map(|[x, y]| [x, 20. - y]);
    let mut graph = layout(&vertices, &[(0, 1, &dip), (2, 3, &rise)]);
    graph.set_spacing(10.).unwrap();
    assert_eq!(judged(&graph), (8, 0, Some(0)));
    for (spacing, words) in [(10.1, "half the spacing"), (13., "passes closer"), (21., "is closer")]
    {
        graph.set_spacing(spacing).unwrap();
        fault(&graph, words);
    }
}

#[test]
fn a_stated_embedding_is_checked() {
    let vertices = [&SQUARE[..], &[dot(-2., 0.)]].concat();
    let edges = [(0, 1, &[][..]), (1, 2, &[]), (2, 3, &[]), (3, 0, &[]), (0, 4, &[])];
    let mut graph = layout(&vertices, &edges);
    graph.set_embedding(Embedding::Given);
    graph.set_outer_face(1, Side::Right).unwrap();
    assert_eq!(fault(&graph, "right of edge 1 is given as outer"), (None, Some(1)));
    graph.set_outer_face(2, Side::Left).unwrap();
    assert_eq!(judged(&graph), (0, 0, Some(0)));
    graph.set_rotation(0, &[0, 4, 3]).unwrap();
    assert_eq!(fault(&graph, "against the given rotation").0, Some(0));
}

#[test]
fn a_stated_summary_is_checked() {
    let text = r#"{"nodes": [{"id": 0, "x": 0, "y": 0}, {"id": 1, "x": 3, "y": 0}],
        "edges": [{"source": 0, "target": 1}], "summary": {"bends": 0, "length": 3}}"#;
    let read = |text: &str| orthobend::io::read(text.as_bytes(), None).unwrap();
    assert_eq!(judged(&read(text)), (0, 0, Some(0)));
    fault(&read(&text.replace(r#""length": 3"#, r#""length": 4"#)), "is 3, but is stated as 4");
}

#[test]
#[cfg(feature = "formats")]
fn a_label_does_not_make_a_drawn_point_a_box() {
    let text = r#"graph { a [label="one", pos="0,0"]; b [label="other", pos="3,0"]; a -- b }"#;
    assert_eq!(judged(&orthobend::io::read(text.as_bytes(), None).unwrap()), (0, 0, Some(0)));
}

#[test]
fn ten_billion_crossings_are_counted() {
    let count = 100_000;
    let far = f64::from(count + 1);
    let lines = (1..=count).map(f64::from);
    let vertices: Vec<_> =
        lines.flat_map(|at| [dot(0., at), dot(far, at), dot(at, 0.), dot(at, far)]).collect();
    let edges: Vec<_> = (0..2 * count).map(|edge| (2 * edge, 2 * edge + 1, &[][..])).collect();
    let mut graph = layout(&vertices, &edges);
    assert_eq!(judged(&graph), (0, 10_000_000_000, None));
    graph.set_embedding(Embedding::Given);
    fault(&graph, "at (1, 1), but the given rotations allow no crossing");
}
