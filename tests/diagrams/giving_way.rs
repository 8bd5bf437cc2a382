//! Demands that the options rule out give way, and a note says so.

use orthobend::{
    Attachment, Direction, Drawing, End, ErrorKind, Graph, Nodes, Options, Sides, io, verify,
    verify_layout,
};

use super::mixes::Mix;
use super::{read, write};

fn as_points(strict: bool) -> Options {
    let mut options = Options::new();
    (options.nodes, options.strict) = (Nodes::Points, strict);
    options
}

#[track_caller]
fn verified(graph: &Graph, options: &Options) -> Drawing {
    let drawing = orthobend::draw(graph, options).unwrap();
    verify(graph, &drawing).unwrap();
    verify_layout(&read(&write(graph, &drawing))).unwrap();
    drawing
}

fn triangle() -> Graph {
    Graph::from_arrays(3, &[0, 1, 1, 2, 2, 0], None).unwrap()
}

#[test]
fn a_port_with_an_offset_gives_way_on_a_point_and_keeps_its_entry() {
    let mut graph = triangle();
    graph.set_size(0, 40.0, 40.0).unwrap();
    let port = graph.add_port(0, Sides::TOP, Some(10.0)).unwrap();
    graph.attach(0, End::Source, Attachment::Port(port)).unwrap();
    for strict in [false, true] {
        let drawing = verified(&graph, &as_points(strict));
        assert!(drawing.notes()[0].starts_with("these demands are ignored: ports; "));
        assert_eq!((drawing.ports(), drawing.bends()), (&drawing.positions()[..1], 1));
        assert!(drawing.certificate().is_some());
    }
}

#[test]
fn a_strict_drawing_has_the_bends_that_are_explained() {
    let mut graph = triangle();
    graph.set_direction(Some(Direction::Right));
    graph.add_group(None).unwrap();
    graph.set_group(1, Some(0)).unwrap();
    let options = as_points(true);
    let drawing = verified(&graph, &options);
    let note = "these demands are ignored: groups, direction; a strict drawing cannot have them";
    assert_eq!((drawing.notes(), drawing.frames().len()), (&[note.into()][..], 1));
    let explanation = orthobend::explain(&graph, &options).unwrap();
    io::write_explanation_svg(&graph, &drawing, &explanation, Vec::new()).unwrap();
}

#[test]
fn a_strict_drawing_of_any_file_has_a_certificate_if_it_has_one_without_demands() {
    let (options, mut drawn) = (as_points(true), 0);
    for seed in 0..800 {
        let graph = read(&Mix::new(seed).diagram.to_string());
        let mut bare = graph.clone();
        bare.clear_demands();
        if orthobend::draw(&bare, &options).is_err() {
            continue;
        }
        match orthobend::draw(&graph, &options) {
            Err(error) => assert!(error.to_string().contains("cannot be straight"), "{seed}"),
            Ok(_) => {
                assert!(verified(&graph, &options).certificate().is_some(), "{seed}");
                drawn += 1;
            }
        }
    }
    assert!(drawn > 100, "{drawn}");
}

#[test]
fn sides_that_cost_bends_stay_in_a_strict_drawing_only_if_the_caller_asks_for_them() {
    let mut graph = read(
        r#"{"nodes": [{"id": 0, "ports": [{"id": "p", "side": "top"}]}, {"id": 1, "ports": [{"id": "p", "side": "top"}]}],
            "edges": [{"source": 0, "source_port": "p", "target": 1, "target_port": "p"}]}"#,
    );
    assert_eq!(verified(&graph, &as_points(true)).bends(), 0);
    assert_eq!(graph.keep_strict_demands(), [""; 0]);
    let drawing = verified(&graph, &as_points(true));
    let note = "these demands cost 2 bends above the minimum, so there is no certificate: ports";
    assert_eq!((drawing.notes(), drawing.certificate()), (&[note.into()][..], None));
}

/// Here 0.1 and 0.2 conflict: see docs/upgrading.md.
#[test]
fn a_straight_edge_that_cannot_be_had_is_still_refused_in_a_strict_drawing() {
    let loop_edge = r#"{"edges": [{"source": 0, "target": 0, "straight": true}]}"#;
    let error = orthobend::draw(&read(loop_edge), &as_points(true)).unwrap_err();
    assert_eq!((error.kind(), error.edge()), (ErrorKind::InvalidArgument, Some(0)));
}

#[test]
fn a_note_names_the_demand_under_which_points_have_no_proof() {
    let text = r#"{"direction": "down", "edges": [[1, 2], [2, 3], [1, 3]]}"#;
    let drawing = verified(&read(text), &Options::new());
    assert_eq!(drawing.notes(), ["no minimum of bends is proven under these demands: direction"]);
}
