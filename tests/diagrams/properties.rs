//! Whatever is asked, the result passes the verifier and a demand gives way only to a contradiction.
//!
//! `DIAGRAM_SEEDS=1000..5000` tries other mixes, and `DIAGRAM_WITHOUT=lane,ranks` takes these
//! keys out of every `layout`. Each kind of fault is printed with the smallest JSON that has it.

use std::collections::BTreeMap;
use std::ops::Range;
use std::panic::catch_unwind;

use orthobend::{ErrorKind, Graph, Nodes, Options, Verdict, io, verify, verify_layout};
use serde_json::Value;

use super::mixes::Mix;
use super::write;
use crate::support::Flow;

pub fn seeds() -> Range<u64> {
    let Ok(text) = std::env::var("DIAGRAM_SEEDS") else { return 0..1500 };
    let (start, end) = text.split_once("..").expect("DIAGRAM_SEEDS is like 0..100");
    start.parse().unwrap()..end.parse().unwrap()
}

fn mix(seed: u64) -> Mix {
    let (mut mix, keys) = (Mix::new(seed), std::env::var("DIAGRAM_WITHOUT").unwrap_or_default());
    let strip = |owner: &mut Value| {
        if let Some(Value::Object(layout)) = owner.get_mut("layout") {
            layout.retain(|key, _| keys.split(',').all(|unwanted| unwanted != key));
        }
    };
    strip(&mut mix.diagram);
    for list in ["nodes", "edges", "groups"] {
        mix.diagram[list].as_array_mut().into_iter().flatten().for_each(strip);
    }
    mix
}

/// Draws, verifies, and does both again with the drawing's JSON.
fn judge(graph: &Graph, options: &Options, may_contradict: bool) -> Result<(), String> {
    let drawing = orthobend::draw(graph, options).map_err(|error| format!("refused: {error}"))?;
    // Angles are given with no regard to each other, or to whether the drawing is one of points.
    let is_concession =
        |note: &&String| note.contains("demands are ignored") && !note.contains("ignored: angles;");
    let concession = drawing.notes().iter().find(is_concession);
    // Edges get their ports with no regard to the rotations, which on a point may rule them out.
    let is_forced = |note: &String| may_contradict || note.ends_with("in this clockwise order");
    if let Some(note) = concession.filter(|note| !is_forced(note)) {
        return Err(format!("without need, {note}"));
    }
    let verdict = verify(graph, &drawing).map_err(|error| error.to_string())?;
    let stored = super::read(&write(graph, &drawing));
    let again = verify_layout(&stored).map_err(|error| format!("as JSON: {error}"))?;
    let counts = |it: Verdict| [it.bends, it.crossings, it.backward_edges, it.unmet_demands];
    if counts(again) != counts(verdict) {
        return Err(format!("as JSON it has {again}, and not {verdict}"));
    }
    let redrawn =
        orthobend::draw(&stored, options).map_err(|error| format!("fed back, refused: {error}"))?;
    verify(&stored, &redrawn).map_err(|error| format!("fed back: {error}"))?;
    // What gave way to pins, and an edge that should be straight, get another try.
    let is_settled =
        !drawing.notes().iter().any(|it| it.contains("pins") || it.contains("cannot be straight"));
    let mut sketch = stored;
    sketch.set_sketch(true);
    let again = orthobend::draw(&sketch, options)
        .map_err(|error| format!("as a sketch, refused: {error}"))?;
    verify(&sketch, &again).map_err(|error| format!("as a sketch: {error}"))?;
    if is_settled && concession.is_none() && super::geometry(&again) != super::geometry(&drawing) {
        return Err("as its own sketch it changes".into());
    }
    Ok(())
}

fn fault(diagram: &Value, mix: &Mix) -> Option<String> {
    let graph = io::read(diagram.to_string().as_bytes(), None).ok()?;
    let outcome = catch_unwind(|| judge(&graph, &mix.options, mix.may_contradict));
    let text = |panic: Box<dyn std::any::Any + Send>| {
        let text =
            panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref().copied());
        Some(format!("panic: {}", text.unwrap_or_default()))
    };
    outcome.map_or_else(text, Result::err)
}

/// A message less its names and numbers.
pub fn kind(message: &str) -> String {
    message.replace(|c: char| c.is_ascii_digit() || c == '.' || c == '-', "")
}

/// The value less one member or item, at any depth, in every way.
fn smaller(value: &Value) -> Vec<Value> {
    let mut found = Vec::new();
    for (key, inner) in value.as_object().into_iter().flatten() {
        found.push(value.clone());
        found.last_mut().and_then(Value::as_object_mut).unwrap().remove(key);
        found.extend(smaller(inner).into_iter().map(|less| replaced(value, key, less)));
    }
    for (index, inner) in value.as_array().into_iter().flatten().enumerate() {
        found.push(value.clone());
        found.last_mut().and_then(Value::as_array_mut).unwrap().remove(index);
        found.extend(smaller(inner).into_iter().map(|less| replaced(value, index, less)));
    }
    found
}

fn replaced(value: &Value, at: impl serde_json::value::Index, inner: Value) -> Value {
    let mut value = value.clone();
    value[at] = inner;
    value
}

fn shrunk(mix: &Mix, wanted: &str) -> Value {
    let (mut diagram, mut tried) = (mix.diagram.clone(), 0);
    loop {
        // It goes on from where the last step succeeded, and then round once.
        let candidates = smaller(&diagram);
        let order = (0..candidates.len()).map(|step| (tried + step) % candidates.len());
        let is_alike = |&index: &usize| {
            fault(&candidates[index], mix).is_some_and(|found| kind(&found) == wanted)
        };
        let Some(index) = order.into_iter().find(is_alike) else { return diagram };
        (diagram, tried) = (candidates[index].clone(), index);
    }
}

#[test]
fn any_mix_of_demands_is_drawn_rightly() {
    // By kind of fault: the seeds that have it, and the smallest of their mixes.
    let mut faults: BTreeMap<String, (Vec<u64>, Mix)> = BTreeMap::new();
    for (seed, mix) in seeds().map(|seed| (seed, mix(seed))) {
        let Some(kind) = fault(&mix.diagram, &mix).map(|message| kind(&message)) else { continue };
        let (mut seeds, smallest) = match faults.remove(&kind) {
            Some((seeds, old)) if old.diagram.to_string().len() < mix.diagram.to_string().len() => {
                (seeds, old)
            }
            old => (old.map_or(Vec::new(), |old| old.0), mix),
        };
        seeds.push(seed);
        faults.insert(kind, (seeds, smallest));
    }
    for (kind, (seeds, mix)) in &faults {
        let diagram = shrunk(mix, kind);
        let (message, Options { nodes, compaction, .. }) =
            (fault(&diagram, mix).unwrap(), &mix.options);
        println!("seeds {seeds:?}, with {nodes:?} and {compaction:?}: {message}\n{diagram}");
    }
    assert_eq!(faults.len(), 0, "kinds of fault");
}

#[test]
fn a_node_that_its_labels_make_a_box_is_held_to_the_order_of_its_unused_ports() {
    let mut graph = super::read(
        r#"{"nodes": [{"id": 0, "labels": [{"text": "a"}, {"text": "b"}],
            "ports": [{"id": 1, "side": "right"}, {"id": 2, "side": "top"}]}], "edges": []}"#,
    );
    graph.set_port_order(0, true).unwrap();
    let error = orthobend::draw(&graph, &Options::new()).unwrap_err();
    assert_eq!((error.kind(), error.vertex()), (ErrorKind::InvalidArgument, Some(0)));
}

#[test]
fn two_nets_that_pass_through_a_point_do_not_cross_there() {
    let graph = super::read(
        r#"{"nodes": [{"id": 0, "ports": [{"id": "n", "side": "top"}, {"id": "s", "side": "bottom"},
                                         {"id": "e", "side": "right"}, {"id": "w", "side": "left"}]},
                      {"id": 1, "width": 40, "height": 40, "ports": [{"id": "p"}]},
                      {"id": 2, "width": 40, "height": 40, "ports": [{"id": "p"}]}],
            "edges": [{"source": 0, "source_port": "n", "target": 1, "target_port": "p"},
                      {"source": 0, "source_port": "s", "target": 1, "target_port": "p"},
                      {"source": 0, "source_port": "e", "target": 2, "target_port": "p"},
                      {"source": 0, "source_port": "w", "target": 2, "target_port": "p"}]}"#,
    );
    assert_eq!(judge(&graph, &Options::new(), false), Ok(()));
}

#[test]
fn a_shortcut_along_another_edge_keeps_clear_of_the_target_of_that() {
    let graph = super::read(
        r#"{"direction": "right", "groups": [{"id": 0, "members": [0, 1, 7, 8, 10, 13, 18, 22]}],
            "nodes": [
                {"id": 0, "ports": [{"id": 0, "side": ["bottom"]}]},
                {"id": 1, "port_order": "fixed", "ports": [{"id": 0}, {"id": 1}, {"id": 3, "side": ["left"]}]},
                {"id": 2}, {"id": 4}, {"id": 7}, {"id": 8}, {"id": 9}, {"id": 10},
                {"id": 13, "labels": [{"text": ""}, {"text": "", "width": 58.3}]}, {"id": 17},
                {"id": 18, "height": 29.5, "labels": [{"height": 4.5, "width": 51.5}], "ports": [{"id": 6, "side": "right"}]},
                {"id": 20}, {"id": 22, "width": 61.0}, {"id": 26}],
            "edges": [
                {"source": 1, "target": 20, "source_port": 0}, {"source": 0, "target": 17},
                {"source": 0, "target": 0, "labels": [{"text": ""}], "source_port": 0}, {"source": 9, "target": 0},
                {"source": 1, "target": 10, "source_port": 3}, {"source": 2, "target": 20},
                {"source": 26, "target": 1, "labels": [{"text": ""}]}, {"source": 0, "target": 2},
                {"source": 1, "target": 13, "source_port": 1}, {"source": 1, "target": 22, "source_port": 0},
                {"source": 1, "target": 18, "source_port": 1, "target_port": 6}, {"source": 1, "target": 4},
                {"source": 2, "target": 18}, {"source": 2, "target": 13}]}"#,
    );
    assert_eq!(judge(&graph, &Options::new(), false), Ok(()));
}

#[test]
fn every_mix_is_read_without_a_warning_unless_its_ports_contradict_each_other() {
    for (seed, mix) in seeds().map(|seed| (seed, Mix::new(seed))) {
        // The reader does not know that the points will be boxes.
        let may_warn = mix.may_contradict || mix.options.nodes == Nodes::Boxes;
        let is_fair = |line: &String| may_warn && line.contains("may have to give way");
        assert!(super::read(&mix.diagram.to_string()).warnings().iter().all(is_fair), "{seed}");
    }
}

#[test]
fn models_of_data_flow_are_drawn_rightly_before_and_after_an_edit() {
    for (flow, seed) in Flow::ALL.into_iter().flat_map(|flow| (0..3).map(move |seed| (flow, seed)))
    {
        let earlier = super::read(&flow.generate(100, seed).to_string());
        let mut edited = earlier.clone();
        let leaf = edited.add_vertices(1).unwrap();
        edited.add_edge(50, leaf).unwrap();
        edited.start_from(&earlier, &super::draw(&earlier)).unwrap();
        for graph in [earlier, edited] {
            assert_eq!(judge(&graph, &Options::new(), false), Ok(()), "{flow:?} {seed}");
        }
    }
}

#[test]
fn mixes_that_once_failed_are_drawn_rightly() {
    let cases = [
        // An unused port of a point takes no side from those after it.
        r#"{"direction": "right", "nodes": [{"id": 0, "port_order": "fixed", "ports": [
              {"id": 0, "side": "bottom"}, {"id": 1}, {"id": 2}, {"id": 3, "side": ["left", "top"]}]},
              {"id": 1}, {"id": 2}, {"id": 3}],
            "edges": [{"source": 0, "source_port": 2, "target": 1}, {"source": 0, "source_port": 3, "target": 2},
              {"source": 0, "source_port": 1, "target": 3}, {"source": 0, "target": 2}]}"#,
        // Among pins a box grows, and an unused port then fits another side.
        r#"{"layout": {"edge_spacing": 55}, "edges": [{"source": 3, "source_port": 3, "target": 11}],
            "nodes": [{"id": 3, "width": 11, "port_order": "fixed",
              "ports": [{"id": 1}, {"id": 2, "offset": 8}, {"id": 3}]},
              {"id": 11, "layout": {"pinned": true}, "x": 81, "y": 111}]}"#,
        // Edges that no direction holds fill a point too.
        r#"{"edges": [{"source": 0, "target": 9}, {"source": 5, "target": 9}, {"source": 7, "target": 9},
              {"source": 8, "target": 9}],
            "groups": [{"groups": [1], "id": 0, "layout": {"direction": "left"}, "members": [9]},
              {"id": 1, "members": [8]}]}"#,
        // An edge at a turned frame advances, as one at any frame does.
        r#"{"nodes": [{"id": 0}, {"id": 1, "labels": [{"text": ""}]}],
            "edges": [{"source": 0, "source_group": 5, "target": 1, "labels": [{"text": ""}],
              "layout": {"min_ranks": 0}}],
            "groups": [{"id": 2, "groups": [5], "members": [1], "layout": {"direction": "down"}},
              {"id": 5, "layout": {"direction": "right"}}]}"#,
        // An edge to the next line keeps the spacing from its first node, however close edges may lie.
        r#"{"direction": "right", "layout": {"edge_spacing": 0, "wrap": true},
            "edges": [{"source": 18, "target": 23}, {"source": 13, "target": 3},
              {"source": 3, "target": 23, "target_port": 2}],
            "nodes": [{"id": 3, "x": 35356, "y": 85365}, {"x": 62311, "y": 91132}, {"x": 63343, "y": 58428},
              {"id": 13, "labels": [{"text": "", "width": 57}]}, {"x": 28924, "y": 33757},
              {"id": 18, "width": 38, "x": 17609, "y": 1454},
              {"id": 23, "ports": [{"id": 2, "side": "top"}], "x": 73806, "y": 89210}], "spacing": 20}"#,
        // Parents in two lines of a wrapped flow have no order.
        r#"{"direction": "left", "spacing": 2, "layout": {"order": "incoming", "wrap": true}, "edges": [
              {"source": 0, "target": 2}, {"source": 0, "target": 14}, {"source": 14, "target": 0},
              {"source": 0, "target": 17}, {"source": 0, "target": 11}, {"source": 0, "target": 23},
              {"source": 0, "target": 23, "layout": {"end_room": 10}}, {"source": 0, "target": 5},
              {"source": 0, "target": 6}, {"source": 0, "target": 4, "layout": {"end_room": 49}},
              {"source": 12, "target": 0}, {"source": 0, "target": 7}, {"source": 0, "target": 3}]}"#,
        // Of four edges into a point, one that crosses the turned frame takes the far side.
        r#"{"edges": [{"source": 1, "target": 9}, {"source": 0, "target": 9},
              {"source": 3, "target": 9, "free": true}, {"source": 4, "target": 9}],
            "groups": [{"groups": [5], "id": 3, "layout": {"direction": "left"}, "members": [9]},
              {"id": 5, "members": [0]}], "layout": {"ranks": [{"members": [3]}]}}"#,
        // The order of children puts nodes between the ends of an edge within a rank.
        r#"{"direction": "left", "layout": {"order": "given"}, "edges": [
              {"source": 0, "target": 1}, {"source": 1, "target": 17}, {"source": 17, "target": 0},
              {"source": 2, "target": 20}, {"source": 10, "target": 1}, {"source": 1, "target": 2},
              {"source": 2, "target": 17}, {"source": 1, "target": 10}, {"source": 19, "target": 1},
              {"source": 1, "target": 20}, {"source": 1, "target": 5}],
            "groups": [{"groups": [2], "id": 0, "layout": {"direction": "up"}, "members": [2, 10, 17, 20]},
              {"id": 2, "members": [1, 3]}],
            "nodes": [{}, {}, {"x": 29700, "y": 73035}, {}, {"id": 5}, {"id": 10, "x": 3857, "y": 70107},
              {"id": 17}, {"id": 19}, {"id": 20}]}"#,
        // A frame is another parent than the node that stands for it.
        r#"{"direction": "down", "layout": {"order": "given", "rank_spacing": 0},
            "edges": [{"source": 0, "target": 1}, {"source": 0, "target": 7},
              {"source": 0, "source_group": 0, "target": 7}], "groups": [{"id": 0, "members": [1, 6, 7]}],
            "nodes": [{}, {}, {"id": 6, "x": 23273, "y": 92134}, {"id": 7}]}"#,
        // The two ends of a loop in a net do not share the corner of a pinned box.
        r#"{"spacing": 1, "edges": [{"source": 0, "target": 3}, {"source": 0, "source_port": 4, "target": 3},
              {"source": 0, "source_port": 4, "target": 0}, {"source": 0, "target": 2}],
            "nodes": [{"layout": {"pinned": true}, "ports": [{"id": 4, "side": "left"}], "x": -251.7, "y": -362},
              {"id": 2}, {"id": 3, "layout": {"pinned": true}, "x": -287.7, "y": -363}]}"#,
        // A node is a box for an edge that only names it, in a draft too.
        r#"{"edges": [{"source": 0, "target": 0}, {"source": 0, "source_group": 3, "target": 3},
              {"source": 0, "target": 4}, {"source": 0, "target": 2}], "groups": [{"id": 3}],
            "nodes": [{}, {"id": 2}, {"id": 3, "layout": {"pinned": true}, "x": 20565.5, "y": 61346},
              {"id": 4, "layout": {"pinned": true}, "x": 61868.5, "y": 88178}]}"#,
        // A group that is no lane for the edge at its frame stays as it is among pins.
        r#"{"edges": [{"source": 0, "target": 2}, {"source": 2, "target": 2}, {"source": 2, "target": 2},
              {"source": 0, "source_group": 1, "target": 0}], "layout": {"edge_spacing": 30},
            "groups": [{"id": 0}, {"id": 1, "layout": {"lane": true}}],
            "nodes": [{"layout": {"pinned": true}, "x": 323.3, "y": 174}, {}, {}]}"#,
        // The order leaves a port only the side at whose end its offset lies.
        r#"{"direction": "down", "edges": [{"source": 0, "source_port": 0, "target": 1},
              {"source": 0, "source_port": 1, "target": 1}],
            "nodes": [{"id": 0, "width": 40, "height": 20, "port_order": "fixed",
              "ports": [{"id": 0, "side": "bottom", "offset": 5}, {"id": 1, "offset": 20}]}, {"id": 1}]}"#,
        // So does another port with the same offset.
        r#"{"direction": "down", "edges": [{"source": 0, "source_port": 0, "target": 1},
              {"source": 0, "source_port": 1, "target": 1}],
            "nodes": [{"id": 0, "width": 40, "height": 20, "ports": [{"id": 0, "side": "bottom", "offset": 20},
              {"id": 1, "side": ["bottom", "right"], "offset": 20}]}, {"id": 1}]}"#,
        // Two ports of one net do not share the corner of a pinned box.
        r#"{"spacing": 1, "nodes": [{"layout": {"pinned": true}, "ports": [{"id": 1}, {"id": 3}],
              "x": 0, "y": 0, "width": 1, "height": 1}],
            "edges": [{"source": 0, "target": 0, "target_port": 3}, {"source": 0, "source_port": 1, "target": 0},
              {"source": 0, "source_port": 1, "target": 0, "target_port": 3}]}"#,
        // A pinned node stays the box that its labels make, if its ports have an order.
        r#"{"edges": [{"source": 1, "target": 2, "target_port": 1}, {"source": 0, "target": 2, "target_port": 0}],
            "nodes": [{}, {}, {"labels": [{"text": ""}, {"text": ""}], "layout": {"pinned": true}, "x": 0, "y": 0,
              "port_order": "fixed", "ports": [{"id": 0}, {"id": 1, "side": "top"}]}]}"#,
        // A set ties two siblings, though its first member lies outside their group.
        r#"{"direction": "down", "layout": {"ranks": [{"members": [8, 9, 2], "ordered": true}]},
            "edges": [{"source": 4, "target": 9}, {"source": 3, "target": 4}, {"source": 0, "target": 7},
              {"source": 0, "target": 8}, {"source": 4, "target": 7}, {"source": 2, "target": 9}],
            "groups": [{"groups": [1], "id": 0, "layout": {"lane": true}, "members": [4, 7, 9]},
              {"groups": [2], "id": 1}, {"id": 2, "members": [2, 3]},
              {"id": 3, "layout": {"lane": true}, "members": [0]}]}"#,
    ];
    for case in cases {
        assert_eq!(judge(&super::read(case), &Options::new(), false), Ok(()), "{case}");
    }
}

#[test]
fn a_point_that_a_flow_would_make_a_box_stays_a_point_among_pins() {
    let graph = super::read(
        r#"{"edges": [[0, 1], [0, 0], [0, 2]], "layout": {"edge_spacing": 30, "ranks": [{"members": [0]}]},
            "nodes": [{}, {}, {}, {"layout": {"pinned": true}, "x": 0, "y": 0}]}"#,
    );
    let mut options = Options::new();
    options.nodes = Nodes::Points;
    assert_eq!(orthobend::draw(&graph, &options).unwrap().sizes()[0].width, 0);
    assert_eq!(judge(&graph, &options, false), Ok(()));
}

#[test]
fn an_outer_face_may_be_named_beside_any_loop_of_a_box() {
    for (loops, leaves) in (1..20).flat_map(|loops| (0..3).map(move |leaves| (loops, leaves))) {
        let edges = (0..loops).map(|_| [0, 0]).chain((1..=leaves).map(|leaf| [0, leaf]));
        let mut graph = super::boxes(1 + leaves, [40.0, 30.0], edges);
        for side in [orthobend::Side::Left, orthobend::Side::Right] {
            graph.set_outer_face(loops / 4, side).unwrap();
            assert_eq!(judge(&graph, &Options::new(), false), Ok(()), "{loops} {leaves} {side:?}");
        }
    }
}

#[test]
fn a_flow_and_a_sketch_keep_an_outer_face_that_was_named() {
    let cycles: [&[[u32; 2]]; 3] =
        [&[[0, 0], [0, 1], [1, 2]], &[[0, 1], [0, 1], [1, 2]], &[[0, 1], [1, 2], [0, 2]]];
    let changes: [fn(&mut Graph); 2] = [
        |graph| graph.set_direction(Some(orthobend::Direction::Down)),
        |graph| graph.set_position(1, 50.0, 20.0).unwrap(),
    ];
    for (edges, change) in cycles.into_iter().flat_map(|it| changes.map(|change| (it, change))) {
        let mut graph = super::boxes(3, [40.0, 30.0], edges.iter().copied());
        change(&mut graph);
        for side in [orthobend::Side::Left, orthobend::Side::Right] {
            graph.set_outer_face(0, side).unwrap();
            super::verified(&graph);
        }
    }
}
