//! Boxes that stay: routes and frames among them, and places for the others.

use orthobend::{
    Direction, Drawing, ErrorKind, Graph, LabelSite, Nodes, Options, Point, Setting, verify,
};
use serde_json::{Value, json};

use super::{boxes, drawn, edges, flow, geometry, nodes, read, span, verified, write};
use crate::support::{Flow, scattered};

/// Boxes by their x, y, width and height.
fn pinned(rectangles: &[[i32; 4]], edges: &[[u32; 2]]) -> Graph {
    let mut graph = boxes(rectangles.len() as u32, [1.0; 2], edges.iter().copied());
    for (vertex, rectangle) in (0..).zip(rectangles) {
        let [x, y, width, height] = rectangle.map(f64::from);
        graph.set_position(vertex, x, y).unwrap();
        graph.set_size(vertex, width, height).unwrap();
    }
    graph.set(Setting::PINNED, true).unwrap();
    graph
}

fn pin(graph: &mut Graph, vertex: u32, Point { x, y }: Point) {
    graph.set_position(vertex, x.into(), y.into()).unwrap();
    graph.set_each(Setting::PINNED, vertex, [true]).unwrap();
}

/// Nothing gave way.
#[track_caller]
fn clear(graph: &Graph) -> Drawing {
    let drawing = verified(graph);
    assert_eq!(drawing.notes(), [""; 0]);
    drawing
}

fn route(drawing: &Drawing, edge: u32) -> Vec<[i32; 2]> {
    drawing.polyline(edge).unwrap().iter().map(|point| [point.x, point.y]).collect()
}

#[test]
fn a_drawing_is_in_the_callers_coordinates() {
    let drawing = clear(&pinned(&[[-300, -40, 60, 40], [100, 200, 80, 20]], &[[0, 1]]));
    assert_eq!(drawing.positions(), [Point { x: -300, y: -40 }, Point { x: 100, y: 200 }]);
    assert_eq!(
        (drawing.origin(), drawing.width(), drawing.height()),
        (Point { x: -300, y: -40 }, 480, 260)
    );
    assert_eq!(route(&drawing, 0), [[-270, 0], [-270, 210], [100, 210]]);
}

#[test]
fn fractions_are_kept_to_within_a_half() {
    let node = json!({"id": 0, "x": 0.4, "y": -7.6, "width": 10.4, "height": 20.5, "layout": {"pinned": true}});
    let (_, json) = drawn(json!({"nodes": [node], "edges": []}));
    assert_eq!([0, 1].map(|axis| span(&json["nodes"][0], axis)), [[0.0, 10.0], [-8.0, 13.0]]);
}

#[test]
fn parallel_edges_lie_evenly_apart_in_the_middle_of_their_channel() {
    let rectangles =
        [[0, 0, 40, 200], [400, 0, 40, 200], [180, -900, 80, 980], [180, 120, 80, 980]];
    let drawing = clear(&pinned(&rectangles, &[[0, 1]; 3]));
    let mut lines: Vec<_> = (0..3).map(|edge| route(&drawing, edge)).collect();
    lines.sort();
    assert_eq!(lines, [90, 100, 110].map(|y| [[40, y], [400, y]]));
}

#[test]
fn boxes_that_touch_or_overlap_are_joined_round_the_outside() {
    for x in [60, 45] {
        let drawing = clear(&pinned(&[[0, 0, 60, 30], [x, 0, 60, 30]], &[[0, 1]]));
        assert_eq!(drawing.bends(), 2, "{x}");
    }
}

#[test]
fn an_edge_takes_a_gap_of_two_or_goes_far_round_before_it_enters_a_box() {
    let ends = [[0, 0, 40, 20], [300, 0, 40, 20]];
    let gap = [[100, -90_000, 40, 90_050], [100, 52, 40, 90_000]];
    assert!(
        route(&clear(&pinned(&[ends, gap].concat(), &[[0, 1]])), 0)
            .iter()
            .any(|point| point[1] == 51)
    );
    let wall = (-200..200).map(|row| [100, 50 * row, 40, 50]);
    assert!(
        clear(&pinned(&Vec::from_iter(ends.into_iter().chain(wall)), &[[0, 1]])).length() > 19_000
    );
}

#[test]
fn an_edge_that_is_walled_in_enters_a_box_with_a_note() {
    let walls = [[-50, -50, 140, 20], [-50, 50, 140, 20], [-50, -30, 20, 80], [70, -30, 20, 80]];
    let graph =
        pinned(&[&[[0, 0, 40, 20], [300, 0, 40, 20]], &walls[..]].concat(), &[[0, 1], [1, 5]]);
    let drawing = verified(&graph);
    assert_eq!(
        drawing.notes(),
        ["pins leave no clear routes for these edges: edge 0 (from vertex 0 to vertex 1)"]
    );
    let mut json: Value = serde_json::from_str(&write(&graph, &drawing)).unwrap();
    assert_eq!(json["summary"]["waived"].take(), json!({"edge.route": [0]}));
    json["summary"].as_object_mut().unwrap().remove("waived");
    assert!(orthobend::verify_layout(&read(&json.to_string())).is_err());
}

#[test]
fn a_label_makes_its_edge_go_round_if_the_gap_is_too_small() {
    let mut graph = pinned(&[[0, 0, 60, 80], [80, 0, 60, 80]], &[[0, 1]]);
    graph.add_label(LabelSite::Edge(0), "", Some([50.0, 15.0])).unwrap();
    assert_eq!(clear(&graph).bends(), 2);
}

#[test]
fn our_own_diagrams_can_be_routed_anew_with_about_as_few_bends() {
    for flow in Flow::ALL {
        let mut graph = read(&flow.generate(60, 3).to_string());
        let first = verified(&graph);
        for (vertex, size) in (0..).zip(first.sizes()) {
            pin(&mut graph, vertex, first.positions()[vertex as usize]);
            graph.set_size(vertex, size.width.into(), size.height.into()).unwrap();
        }
        assert!(clear(&graph).bends() * 10 <= first.bends() * 12, "{flow:?}");
    }
}

#[test]
fn many_boxes_get_few_bends_and_crossings() {
    let graph = scattered(2_000, 0);
    let (drawing, edges) = (clear(&graph), u64::from(graph.edge_count()));
    assert!(
        drawing.bends() <= edges && drawing.crossings() * 4 <= edges,
        "{} {}",
        drawing.bends(),
        drawing.crossings()
    );
}

#[test]
fn one_pin_moves_the_usual_drawing_to_it() {
    for flow in Flow::ALL {
        let mut graph = read(&flow.generate(40, 1).to_string());
        graph.set_each(Setting::FIXED_SIZE, 7, [true]).unwrap();
        let usual = verified(&graph);
        let moved = |&Point { x, y }: &Point| Point { x: x - 1_000, y: y + 70 };
        pin(&mut graph, 7, moved(&usual.positions()[7]));
        assert_eq!(
            clear(&graph).points(),
            Vec::from_iter(usual.points().iter().map(moved)),
            "{flow:?}"
        );
    }
}

#[test]
fn free_boxes_follow_the_direction_where_it_fits() {
    let mut graph = flow(5, Direction::Right, [[0, 1], [1, 2], [2, 3], [2, 4]]);
    pin(&mut graph, 0, Point { x: 0, y: 0 });
    pin(&mut graph, 2, Point { x: 400, y: 0 });
    pin(&mut graph, 3, Point { x: 600, y: 0 });
    let drawing = clear(&graph);
    let [between, leaf] = [1, 4].map(|vertex| drawing.positions()[vertex]);
    assert!(
        between.y == 0 && (80..=320).contains(&between.x) && leaf.x >= 480,
        "{between:?} {leaf:?}"
    );
}

#[test]
fn a_new_box_among_pins_moves_nothing_and_reroutes_little() {
    let earlier = scattered(200, 2);
    let (before, mut graph) = (clear(&earlier), earlier.clone());
    let leaf = graph.add_vertices(1).unwrap();
    graph.set_size(leaf, 30.0, 20.0).unwrap();
    graph.add_edge(77, leaf).unwrap();
    graph.start_from(&earlier, &before).unwrap();
    let after = clear(&graph);
    assert_eq!(after.positions()[..200], *before.positions());
    assert!(
        (0..earlier.edge_count()).filter(|&it| before.polyline(it) != after.polyline(it)).count()
            <= 2
    );
}

fn in_lanes(corners: [[i32; 2]; 2]) -> (Drawing, Value) {
    let mut nodes = nodes(2);
    for (node, [x, y]) in nodes.iter_mut().zip(corners) {
        (node["x"], node["y"], node["layout"]) = (json!(x), json!(y), json!({"pinned": true}));
    }
    let lane = |id: &str, members: &[u32]| json!({"id": id, "label": id, "members": members, "layout": {"lane": true}});
    drawn(
        json!({"nodes": nodes, "edges": edges(&[[0, 1]]), "groups": [lane("a", &[0]), lane("b", &[]), lane("c", &[1])]}),
    )
}

#[test]
fn lanes_lie_side_by_side_unless_pins_say_otherwise() {
    let (drawing, json) = in_lanes([[0, 0], [300, 300]]);
    assert_eq!(
        (drawing.notes().len(), span(&json["groups"][0], 0)),
        (0, span(&json["groups"][2], 0))
    );
    let (_, json) = in_lanes([[0, 300], [300, 0]]);
    assert_eq!(json["summary"]["waived"], json!({"group.lane": ["a", "b", "c"]}));
}

#[test]
fn a_frame_gives_up_padding_and_then_says_what_lies_within_it() {
    let mut graph =
        pinned(&[[0, 0, 40, 20], [200, 100, 40, 20], [250, 0, 40, 20]], &[[0, 1], [1, 2]]);
    let group = graph.add_group(None).unwrap();
    (0..2).for_each(|member| graph.set_group(member, Some(group)).unwrap());
    let frame = clear(&graph).frames()[0];
    assert_eq!((frame.corner, frame.size.width), (Point { x: -20, y: -20 }, 267));
    graph.set_position(2, 100.0, 0.0).unwrap();
    assert!(verified(&graph).notes()[0].ends_with("within the frames of these groups: group 0"));
}

#[test]
fn a_pinned_edge_keeps_its_route_and_others_go_round_it() {
    let mut graph = pinned(&[[0, 0, 60, 30], [300, 0, 60, 30]], &[[0, 1], [0, 1]]);
    let points = [[60, 15], [100, 15], [100, 90], [330, 90], [330, 30]];
    graph.set_route(0, &points.map(|point| point.map(f64::from))).unwrap();
    graph.set_each(Setting::EDGE_PINNED, 0, [true]).unwrap();
    let drawing = clear(&graph);
    assert_eq!((route(&drawing, 0), drawing.crossings()), (points.to_vec(), 0));

    graph.set_route(0, &[[60.0, 20.0], [300.0, 20.0]]).unwrap();
    assert!(verify(&graph, &drawing).unwrap_err().to_string().contains("has another route"));
    graph.set_position(1, 301.0, 0.0).unwrap();
    assert!(verify(&graph, &drawing).unwrap_err().to_string().contains("has moved"));
}

#[test]
fn an_unsound_pin_is_an_error_in_a_call_and_a_warning_in_a_file() {
    let refusal = |graph: &Graph| orthobend::draw(graph, &Options::new()).unwrap_err();
    let mut graph = pinned(&[[0, 0, 60, 30], [300, 0, 60, 30]], &[[0, 1]]);
    graph.set_route(0, &[[60.0, 10.0], [280.0, 10.0]]).unwrap();
    graph.set(Setting::EDGE_PINNED, true).unwrap();
    assert_eq!(
        (refusal(&graph).kind(), refusal(&graph).edge()),
        (ErrorKind::InvalidArgument, Some(0))
    );
    graph.clear_position(1).unwrap();
    assert!(refusal(&graph).to_string().ends_with("not both its ends are pinned nodes"));
    graph.set(Setting::PINNED, true).unwrap();
    assert_eq!(refusal(&graph).to_string(), "vertex 1 is pinned, and has no position");
    graph.set_position(1, 1e12, 0.0).unwrap();
    assert_eq!(refusal(&graph).kind(), ErrorKind::Limit);

    let graph = read(
        r#"{"nodes": [{"id": "a", "x": 0, "y": 0, "layout": {"pinned": true}}, {"id": "b", "layout": {"pinned": true}}],
            "edges": [{"source": "a", "target": "a", "points": [[1, 1], [2, 1]], "layout": {"pinned": true}}]}"#,
    );
    let [warning] = graph.warnings() else { panic!("{:?}", graph.warnings()) };
    assert!(warning.contains(r#"node "b" is pinned, and has no position"#), "{warning}");
    assert!(warning.contains(r#"its route misses the border of node "a""#), "{warning}");
    verified(&graph);
}

#[test]
fn a_drawing_that_a_graph_starts_from_comes_out_the_same() {
    for flow in Flow::ALL {
        let mut earlier = read(&flow.generate(50, 4).to_string());
        (0..10).for_each(|edge| {
            _ = earlier.add_label(LabelSite::Edge(3 * edge), "label", None).unwrap()
        });
        let (before, mut graph) = (verified(&earlier), earlier.clone());
        graph.start_from(&earlier, &before).unwrap();
        let after = verified(&graph);
        assert_eq!(geometry(&after), geometry(&before), "{flow:?}");
    }
}

#[test]
fn a_node_that_is_pinned_after_an_earlier_drawing_keeps_the_box_that_it_had_there() {
    let earlier = boxes(25, [20.0; 2], (1..25).map(|leaf| [0, leaf]));
    let (before, mut graph) = (verified(&earlier), earlier.clone());
    assert!(before.sizes()[0] != before.sizes()[1], "the hub has grown");
    graph.start_from(&earlier, &before).unwrap();
    graph.set(Setting::PINNED, true).unwrap();
    let after = clear(&graph);
    assert_eq!(geometry(&after), geometry(&before));
}

#[test]
fn a_draft_does_without_ports_that_only_the_whole_graph_has_room_for() {
    let graph = super::read(
        r#"{"nodes": [{"id": 1}, {"id": 2}, {"id": 3}, {"id": 4},
                {"id": 5, "layout": {"pinned": true}, "x": 1, "y": 0},
                {"id": 0, "layout": {"pinned": true}, "x": 0, "y": 0,
                 "ports": [{"id": "a", "side": "left"}, {"id": "b", "side": "left"}]}],
            "edges": [{"source": 0, "source_port": "a", "target": 1}, {"source": 0, "source_port": "b", "target": 2},
                {"source": 3, "target": 0}, {"source": 4, "target": 0}, {"source": 5, "target": 0}]}"#,
    );
    let mut options = orthobend::Options::new();
    options.nodes = orthobend::Nodes::Points;
    orthobend::verify(&graph, &orthobend::draw(&graph, &options).unwrap()).unwrap();
}

#[test]
fn a_pinned_box_without_a_size_is_large_enough_for_its_offsets() {
    // The option, a high degree or two labels make it a box.
    let boxes = [
        (Nodes::Boxes, 1, 0),
        (Nodes::Points, 5, 0),
        (Nodes::AsGiven, 5, 0),
        (Nodes::AsGiven, 1, 2),
    ];
    for ((nodes, degree, labels), is_used) in
        boxes.into_iter().flat_map(|it| [(it, false), (it, true)])
    {
        let mut diagram = json!({
            "nodes": super::nodes(degree + 1),
            "edges": super::edges(&(1..=degree).map(|leaf| [0, leaf]).collect::<Vec<_>>()),
        });
        diagram["nodes"][0] = json!({
            "id": 0, "x": 7, "y": -3, "layout": {"pinned": true},
            "labels": vec![json!({"text": "valve"}); labels],
            "ports": [{"id": "p", "side": "right", "offset": 109}],
        });
        if is_used {
            diagram["edges"][0]["source_port"] = json!("p");
        }
        let graph = super::read(&diagram.to_string());
        let mut options = Options::new();
        options.nodes = nodes;
        let drawing = orthobend::draw(&graph, &options).unwrap();
        verify(&graph, &drawing).unwrap();
        let (corner, port) = (drawing.positions()[0], drawing.ports()[0]);
        assert_eq!([corner.x, corner.y], [7, -3]);
        assert_eq!([port.x, port.y], [7 + drawing.sizes()[0].width, 106], "{nodes:?} {degree}");
    }
}
