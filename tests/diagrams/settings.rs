//! The table of settings in calls and in JSON, and what `edge_spacing` does.

use orthobend::{
    Drawing, Embedding, ErrorKind, Graph, Options, Setting, SettingValue, draw, verify_layout,
};
use serde_json::{Value, json};

use super::{boxes, read, verified, write};

fn drawn(graph: &Graph) -> Value {
    serde_json::from_str(&write(graph, &verified(graph))).unwrap()
}

/// The least distance between two parallel segments of different edges that face each other.
fn least_gap(drawing: &Drawing) -> i32 {
    let mut segments = Vec::new();
    for edge in 0..drawing.turns().len() as u32 {
        for ends in drawing.polyline(edge).unwrap().windows(2) {
            let [a, b] = [ends[0].min(ends[1]), ends[0].max(ends[1])];
            let is_level = a.y == b.y;
            segments.push((
                edge,
                is_level,
                if is_level { [a.y, a.x, b.x] } else { [a.x, a.y, b.y] },
            ));
        }
    }
    let pairs = segments.iter().flat_map(|a| segments.iter().map(move |b| (a, b)));
    let facing =
        pairs.filter(|(a, b)| a.0 != b.0 && a.1 == b.1 && a.2[1] < b.2[2] && b.2[1] < a.2[2]);
    facing.map(|(a, b)| (a.2[0] - b.2[0]).abs()).min().unwrap()
}

#[test]
fn edges_lie_as_far_apart_as_the_edge_spacing_and_no_further() {
    for gap in [2, 9, 35] {
        let mut graph = boxes(2, [8.0; 2], [[0, 1]; 5]);
        graph.set(Setting::EDGE_SPACING, gap).unwrap();
        assert_eq!(least_gap(&verified(&graph)), gap);
    }
}

#[test]
fn points_keep_their_proof_under_an_edge_spacing() {
    let mut graph = Graph::from_arrays(3, &[0, 1, 1, 2, 2, 0], None).unwrap();
    graph.set(Setting::EDGE_SPACING, 6.5).unwrap();
    let drawing = verified(&graph);
    assert_eq!((least_gap(&drawing), drawing.bends()), (7, 1));
    assert!(drawing.certificate().is_some() && !graph.has_demands());
}

#[test]
fn every_setting_has_its_name_and_its_default() {
    let mut graph = boxes(2, [8.0; 2], [[0, 1]]);
    graph.add_group(None).unwrap();
    for setting in Setting::all() {
        assert_eq!(Setting::named(&setting.to_string()), Ok(setting));
        let default = graph.get(setting, 0).unwrap();
        let refusal = graph.set(setting, "no such value").unwrap_err();
        assert_eq!(refusal.kind(), ErrorKind::InvalidArgument, "{setting}");
        graph.set(setting, SettingValue::None).unwrap();
        assert_eq!(graph.get(setting, 0), Ok(default));
    }
}

#[test]
fn settings_under_layout_are_read_and_go_back_there() {
    let layout = json!({"direction": "down", "edge_spacing": 12.5, "spacing": 30, "mine": [1]});
    let edge = json!({"source": 0, "target": 1, "layout": {"bend_cost": 4}, "straight": true});
    let graph = read(&json!({"layout": layout, "direction": "mine", "edges": [edge]}).to_string());
    assert_eq!((graph.spacing(), graph.bend_cost(0), graph.is_straight(0)), (Some(30.0), 4, true));
    assert_eq!(graph.get(Setting::DIRECTION, 0), Ok("down".into()));
    let drawing = drawn(&graph);
    assert_eq!((&drawing["layout"], &drawing["direction"]), (&layout, &json!("mine")));
    assert_eq!(drawing["edges"][0]["layout"], edge["layout"]);
    assert_eq!(drawing["edges"][0]["straight"], true);
}

#[test]
fn what_is_wrong_under_layout_gets_a_warning_and_passes_through() {
    let layout = json!({"edge_spacng": 5, "direction": "dwon", "aspect": -1, "bend_cost": 2});
    let port = json!({"id": "p", "layout": {"free": true}});
    let graph = read(&json!({"layout": layout, "nodes": [{"id": 0, "ports": [port]}]}).to_string());
    let warnings = graph.warnings().join("\n");
    for words in [
        "edge_spacng (nearest: edge_spacing)",
        "bend_cost (nearest: bend_cost of the edge)",
        "free (nearest: free of the edge)",
        "direction=\"dwon\" (nearest: down)",
        "aspect=-1 (it must be a number above 0)",
    ] {
        assert!(warnings.contains(words), "{words} is not in {warnings}");
    }
    let drawing = drawn(&graph);
    assert_eq!(drawing["layout"], layout);
    assert_eq!(drawing["nodes"][0]["ports"][0]["layout"], port["layout"]);
}

#[test]
fn a_bare_name_and_a_layout_that_is_no_object_are_data() {
    let mut graph = read(r#"{"edge_spacing": 9, "layout": "neato", "edges": [[0, 1]]}"#);
    assert_eq!(
        (graph.get(Setting::EDGE_SPACING, 0), graph.warnings()),
        (Ok(SettingValue::None), &[][..])
    );
    assert_eq!(drawn(&graph)["layout"], "neato");
    graph.set(Setting::EDGE_SPACING, 3).unwrap();
    let drawing = drawn(&graph);
    let kept = ["edge_spacing", "layout", "layout_"].map(|key| drawing[key].clone());
    assert_eq!(kept, [json!(9), json!({"edge_spacing": 3}), json!("neato")]);
}

#[test]
fn a_lifted_setting_stays_as_data_until_it_is_set_again() {
    let layout = json!({"direction": "left", "edge_spacing": 4});
    let mut graph = read(&json!({"layout": layout, "edges": [[0, 1]]}).to_string());
    graph.clear_demands();
    let drawing = drawn(&graph);
    assert_eq!(
        (&drawing["layout"], &drawing["summary"]["ignored"]),
        (&layout, &json!(["direction"]))
    );
    graph.set(Setting::DIRECTION, "down").unwrap();
    assert_eq!(read(&drawn(&graph).to_string()).get(Setting::DIRECTION, 0), Ok("down".into()));
}

#[test]
fn in_a_drawing_of_an_earlier_release_an_unmet_setting_is_no_fault() {
    let mut drawing = drawn(&boxes(2, [40.0; 2], [[0, 1]; 3]));
    drawing["layout"] = json!({"edge_spacing": 100});
    assert_eq!(
        verify_layout(&read(&drawing.to_string())).unwrap_err().kind(),
        ErrorKind::WrongDrawing
    );
    drawing["summary"].as_object_mut().unwrap().remove("format");
    let verdict = verify_layout(&read(&drawing.to_string())).unwrap();
    assert!(verdict.to_string().contains("1 unmet demand (edge_spacing)"), "{verdict}");
}

#[test]
fn the_settings_for_ranks_leave_every_other_drawing_alone() {
    let ends = [[0, 1], [1, 2], [2, 0], [0, 3], [3, 1]];
    let points = Graph::from_arrays(4, ends.as_flattened(), None).unwrap();
    // Its read demands give way to a strict proof, unless a call has set one.
    let stored =
        read(r#"{"edges": [{"source": 0, "target": 1, "straight": true}, [1, 2], [2, 0]]}"#);
    for mut plain in [points, boxes(4, [40.0; 2], ends), stored] {
        plain.set_embedding(Embedding::Automatic);
        let mut graph = plain.clone();
        graph.set(Setting::WRAP, true).unwrap();
        graph.set(Setting::END_ROOM, 90).unwrap();
        graph.set(Setting::OUTLINE, "diamond").unwrap();
        assert_eq!(graph.has_demands(), plain.has_demands());
        for strict in [false, true] {
            let mut options = Options::new();
            options.strict = strict;
            let [with, without] = [&graph, &plain].map(|it| format!("{:?}", draw(it, &options)));
            assert_eq!(with, without);
        }
    }
}
