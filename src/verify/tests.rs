//! Drawings and certificates with one fault each. Only the crate can damage a `Drawing`; faults of
//! geometry alone are tested through `verify_layout` in tests/verifier.

use super::verify;
use crate::drawing::bent_edges;
use crate::graph::Edge;
use crate::graph::kinds::Kind;
use crate::{Drawing, ErrorKind, Graph, Nodes, Options, Point, Setting, Side, draw};

/// K4 with a leaf in an inner face.
fn graph() -> Graph {
    let ends = [0, 1, 0, 2, 0, 3, 1, 2, 2, 3, 3, 1, 0, 4];
    let rotations = [0, 1, 6, 2, 0, 5, 3, 1, 3, 4, 2, 4, 5, 6];
    let mut graph = Graph::from_arrays(5, &ends, Some(&rotations)).unwrap();
    graph.set_outer_face(3, Side::Left).unwrap();
    graph
}

fn drawn(graph: &Graph) -> Drawing {
    let drawing = draw(graph, &Options::new()).unwrap();
    verify(graph, &drawing).unwrap();
    drawing
}

#[track_caller]
fn assert_fault(graph: &Graph, drawing: &Drawing, words: &str) {
    let error = verify(graph, drawing).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::WrongDrawing);
    assert!(error.to_string().contains(words), "{error}");
}

#[track_caller]
fn assert_damage(words: &str, damage: impl FnOnce(&mut Drawing)) {
    let mut drawing = drawn(&graph());
    damage(&mut drawing);
    assert_fault(&graph(), &drawing, words);
}

fn numbers(drawing: &mut Drawing) -> &mut Vec<i32> {
    drawing.certificate.as_mut().unwrap()
}

#[test]
fn any_single_moved_point_is_found() {
    let (graph, sound) = (graph(), drawn(&graph()));
    for index in 0..sound.points.len() + sound.positions.len() {
        for (dx, dy) in [(1, 0), (-1, 0), (0, 1), (0, -1)] {
            let mut drawing = sound.clone();
            let point = drawing.points.iter_mut().chain(&mut drawing.positions).nth(index).unwrap();
            *point = Point { x: point.x + dx, y: point.y + dy };
            let error = verify(&graph, &drawing).unwrap_err();
            assert!(error.kind() == ErrorKind::WrongDrawing && error.edge().is_some(), "{error}");
        }
    }
}

#[test]
fn false_totals_are_found() {
    assert_damage("\"width\"", |drawing| drawing.extent.width += 1);
    assert_damage("\"height\"", |drawing| drawing.extent.height -= 1);
    assert_damage("\"length\"", |drawing| drawing.length += 1);
    assert_damage("\"crossings\"", |drawing| drawing.crossings = 1);
    assert_damage("is said to have", |drawing| drawing.turns[2].left += 1);
    assert_damage("has an angle of", |drawing| drawing.angles[5] += 1);
    assert_damage("negative size", |drawing| drawing.sizes[0].width = -1);
    assert_damage("starts at (1, 0)", |drawing| {
        drawing.points.iter_mut().chain(&mut drawing.positions).for_each(|point| point.x += 1);
    });
}

#[test]
fn damaged_certificates_are_found() {
    assert_damage("no certificate", |drawing| drawing.certificate = None);
    assert_damage("it needs 14", |drawing| numbers(drawing).truncate(13));
    assert_damage("two numbers", |drawing| numbers(drawing)[12] += 1);
    assert_damage("is not 0", |drawing| numbers(drawing).iter_mut().for_each(|n| *n += 1));
    assert_damage("more than 1", |drawing| numbers(drawing).iter_mut().for_each(|n| *n *= 2));
    assert_damage("proves 0", |drawing| numbers(drawing).fill(0));
    for extreme in [i32::MIN, i32::MAX] {
        assert_damage("certificate", |drawing| {
            numbers(drawing).iter_mut().filter(|n| **n != 0).for_each(|n| *n = extreme);
        });
    }
}

#[test]
fn no_certificate_covers_a_needless_bend() {
    let graph = Graph::from_arrays(2, &[0, 1], None).unwrap();
    let mut drawing = drawn(&graph);
    drawing.points = [(0, 0), (1, 0), (1, 1)].map(|(x, y)| Point { x, y }).into();
    drawing.positions = vec![drawing.points[0], drawing.points[2]];
    (drawing.point_offsets[1], drawing.turns[0].right, drawing.length) = (3, 1, 2);
    (drawing.extent.width, drawing.extent.height, drawing.bends) = (1, 1, 1);
    assert_fault(&graph, &drawing, "has 1 bends, but its certificate proves 0");
}

#[test]
fn a_drawing_of_other_wishes_is_found() {
    let drawing = drawn(&graph());
    let changed = |change: fn(&mut Graph) -> crate::Result<()>| {
        let mut graph = graph();
        change(&mut graph).unwrap();
        graph
    };
    assert_fault(&changed(|g| g.add_vertices(1).map(drop)), &drawing, "the graph has 6");
    assert_fault(&changed(|g| g.set_rotation(1, &[0, 3, 5])), &drawing, "at vertex 1, against");
    assert_fault(&changed(|g| g.set_outer_face(0, Side::Left)), &drawing, "left of edge 0");
    assert_fault(&changed(|g| g.set_spacing(50.0)), &drawing, "spacing of 50");
}

#[test]
fn boxes_keep_their_sizes_unless_points_were_asked_for() {
    let mut graph = graph();
    graph.set_size(4, 30.0, 20.0).unwrap();
    let mut boxes = drawn(&graph);
    let points = draw(&graph, &Options { nodes: Nodes::Points, ..Options::new() }).unwrap();
    assert_eq!(verify(&graph, &points).unwrap().minimum, Some(points.bends()));

    boxes.certificate = points.certificate;
    assert_fault(&graph, &boxes, "cannot cover boxes");
    graph.set_size(4, 30.5, 20.0).unwrap();
    assert_fault(&graph, &boxes, "vertex 4 is drawn 30 by 20");
}

#[test]
fn a_note_excuses_only_the_bent_edges_that_it_names_and_counts() {
    let mut graph = graph();
    let mut drawing = drawn(&graph);
    let bent: Vec<u32> = (0..7).filter(|&edge| drawing.turns[edge as usize].count() > 0).collect();
    let note = |graph: &Graph, edges: &[u32]| {
        let edges: Vec<_> = edges.iter().map(|&edge| Edge(edge)).collect();
        Vec::from_iter(bent_edges(graph, &edges, &Options::new()).unwrap())
    };
    graph.set_straight(bent[0], true).unwrap();
    assert_fault(&graph, &drawing, "was to be straight");
    drawing.notes = note(&graph, &bent[1..2]);
    assert_fault(&graph, &drawing, "was to be straight");
    drawing.notes = note(&graph, &bent[..1]);
    assert_eq!(verify(&graph, &drawing).unwrap().bent_edges, 1);
    graph.set_straight(bent[1], true).unwrap();
    assert_fault(&graph, &drawing, "and 1 more cannot be straight");
    drawing.notes = note(&graph, &bent[..2]);
    assert_eq!(verify(&graph, &drawing).unwrap().bent_edges, 2);
}

/// Two boxes in a titled group, drawn before anything more is asked of them.
fn framed() -> (Graph, Drawing) {
    let text = r#"{"nodes": [{"id": "a", "width": 40, "height": 20}, {"id": "b", "width": 40, "height": 20}],
        "edges": [["a", "b"]], "direction": "down",
        "groups": [{"id": "g", "members": ["a", "b"], "labels": [{"text": "t", "width": 10, "height": 3.5}]}]}"#;
    let graph = crate::io::read(text.as_bytes(), None).unwrap();
    let drawing = drawn(&graph);
    (graph, drawing)
}

#[test]
fn a_box_of_fixed_size_does_not_grow_unless_a_note_says_so() {
    let (mut graph, mut drawing) = framed();
    graph.set(Setting::FIXED_SIZE, true).unwrap();
    graph.set_size(1, 39.5, 20.0).unwrap();
    verify(&graph, &drawing).unwrap();
    graph.set_size(1, 39.0, 20.0).unwrap();
    assert_fault(&graph, &drawing, "above its fixed size of 39 by 20");
    drawing.waived.push((Kind::Setting(Setting::FIXED_SIZE), 1));
    assert_fault(&graph, &drawing, "gave way, and no note says so");
    drawing.notes.push("the fixed_size of b gives way".into());
    assert_eq!(verify(&graph, &drawing).unwrap().unmet_demands, 1);
}

/// Each file of a drawing gets the verdict of the drawing, and holds its graph.
#[cfg(feature = "formats")]
fn stored(graph: &Graph, drawing: &Drawing) -> [Graph; 4] {
    use crate::io::{self, Format};
    [Format::Json, Format::GraphMl, Format::Gml, Format::Dot].map(|format| {
        let mut text = Vec::new();
        io::write(graph, drawing, format, &mut text).unwrap();
        let stored = io::read(&text, None).unwrap();
        assert_eq!(stored.warnings(), [""; 0], "{format:?}");
        assert_eq!(
            super::verify_layout(&stored),
            Ok(verify(graph, drawing).unwrap()),
            "{format:?}"
        );
        stored
    })
}

#[cfg(feature = "formats")]
#[test]
fn every_format_says_what_gave_way() {
    let (mut graph, mut drawing) = framed();
    graph.add_rank_set(&[0], crate::RankPlace::Any, false).unwrap();
    graph.add_rank_set(&[0, 1], crate::RankPlace::Any, false).unwrap();
    drawing.waived.push((Kind::Ranks, 1));
    for (setting, owner, value) in [
        (Setting::NODE_ORDER, 1, "given"),
        (Setting::FIXED_SIZE, 1, "true"),
        (Setting::MIN_RANKS, 0, "50"),
        (Setting::LANE, 0, "true"),
        (Setting::GROUP_DIRECTION, 0, "up"),
    ] {
        graph.set_each(setting, owner, [value]).unwrap();
        drawing.waived.push((Kind::Setting(setting), owner));
    }
    drawing.notes.push("rank set, order, fixed_size, min_ranks, lane, direction".into());
    assert_eq!(verify(&graph, &drawing).unwrap().unmet_demands, 6);
    for stored in stored(&graph, &drawing) {
        assert_eq!(stored.annotations.waived, drawing.waived);
    }
}

#[cfg(feature = "formats")]
#[test]
fn a_turned_title_is_stored_as_it_lies_and_read_as_it_was_given() {
    let (mut graph, mut drawing) = framed();
    let size = &mut drawing.labels[0].size;
    (size.width, size.height) = (size.height, size.width);
    drawing.labels[0].corner = drawing.frames[0].corner;
    assert_fault(&graph, &drawing, "is below its size");
    graph.set(Setting::LANE, true).unwrap();
    for stored in stored(&graph, &drawing) {
        assert_eq!(stored.demands.labels[0].size, [10.0, 3.5]);
    }
}

#[test]
fn any_single_damage_to_a_shape_is_found() {
    let mut graph = graph();
    graph.set_bend_cost(3, 4).unwrap();
    let sound = crate::shape(&graph, &Options { keep_demands: true, ..Options::new() }).unwrap();
    assert_eq!(super::verify_shape(&graph, &sound), Ok(()));
    let damages: [fn(&mut crate::Shape, usize); 6] = [
        |shape, dart| shape.angles[dart] += 1,
        |shape, dart| shape.ranks[dart] += 1,
        |shape, dart| shape.turns[dart / 2].left += 1,
        |shape, dart| shape.certificate.as_mut().unwrap()[dart] -= 1,
        |shape, _| shape.certificate.iter_mut().flatten().for_each(|number| *number *= 2),
        |shape, _| shape.outer[0] ^= 1,
    ];
    for (damage, dart) in damages.iter().flat_map(|it| (0..14).map(move |dart| (it, dart))) {
        let mut shape = sound.clone();
        damage(&mut shape, dart);
        assert_eq!(
            super::verify_shape(&graph, &shape).unwrap_err().kind(),
            ErrorKind::WrongDrawing
        );
    }
}

#[test]
fn a_shape_is_held_to_its_graph() {
    let mut graph = Graph::from_arrays(3, &[0, 1, 1, 2, 2, 0], None).unwrap();
    graph.set_outer_face(0, Side::Left).unwrap();
    graph.set_each(Setting::BEND_COST, 1, [3, 3]).unwrap();
    let shape = crate::shape(&graph, &Options { keep_demands: true, ..Options::new() }).unwrap();
    let assert_found = |words: &str, change: fn(&mut Graph) -> crate::Result<()>| {
        let mut changed = graph.clone();
        change(&mut changed).unwrap();
        let fault = super::verify_shape(&changed, &shape).unwrap_err();
        assert!(fault.to_string().contains(words), "{fault}");
    };
    assert_found("was to be straight", |graph| graph.set_straight(0, true));
    assert_found("cost 2, but the certificate proves 1", |graph| graph.set_bend_cost(0, 2));
    assert_found("has an angle of 3", |graph| graph.set(Setting::SOURCE_ANGLE, 2));
    assert_found("given as outer", |graph| graph.set_outer_face(0, Side::Right));
    assert_found("not in their order", |graph| graph.set_rotation(1, &[1, 0]));
    assert_found("has 3 edges", |graph| graph.add_edge(0, 1).map(drop));
}
