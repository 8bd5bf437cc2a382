//! What a picture has on request, the bands of lanes, hairlines, and the trunks of merged edges.

use std::collections::HashSet;

use orthobend::io::Format;
use orthobend::{Setting, verify, verify_layout};

use super::picture::{self, attribute, corners, group, number, text};
use super::{convert, draw, read, write};

const CROSSED: &str = "graph { {a b c d} -- {w x y z} }";

/// The start, the radii, the sweep and the end of each arc of an edge.
fn arcs(svg: &str) -> Vec<[f64; 7]> {
    let mut arcs = Vec::new();
    for edge in group(svg, "edges") {
        for line in attribute(edge, "d").unwrap().split('L').filter(|line| line.contains('A')) {
            let n = Vec::from_iter(line.split([' ', 'A']).map(|it| it.parse::<f64>().unwrap()));
            arcs.push([n[0], n[1], n[2], n[3], n[6], n[7], n[8]]);
        }
    }
    arcs
}

#[test]
fn each_crossing_has_a_hop_on_request() {
    let plain = picture::of(CROSSED);
    assert!(arcs(&plain).is_empty());
    let routes = Vec::from_iter(group(&plain, "edges").into_iter().map(corners));
    let segments = || routes.iter().flat_map(|route| route.windows(2));
    let is_between = |value: f64, a: f64, b: f64| a.min(b) < value && value < a.max(b);
    let mut crossings = Vec::new();
    for (flat, upright) in segments().flat_map(|a| segments().map(move |b| (a, b))) {
        let (x, y) = (upright[0][0], flat[0][1]);
        if is_between(x, flat[0][0], flat[1][0]) && is_between(y, upright[0][1], upright[1][1]) {
            crossings.push([x, y]);
        }
    }
    assert_eq!(crossings.len() as u64, draw(&read(CROSSED)).crossings());
    for radius in ["0", "50"] {
        let mut hops =
            arcs(&picture::with(CROSSED, &[("hops", "true"), ("corner_radius", radius)]).0);
        hops.retain(|arc| arc[1] == arc[6]);
        let spans = |arc: &[f64; 7], [x, y]: [f64; 2]| arc[1] == y && is_between(x, arc[0], arc[5]);
        assert!(crossings.iter().all(|&at| hops.iter().filter(|arc| spans(arc, at)).count() == 1));
        assert!(hops.iter().all(|arc| crossings.iter().any(|&at| spans(arc, at))));
        assert!(hops.len() >= 2 && hops.iter().all(|arc| (arc[4] == 1.0) == (arc[0] < arc[5])));
    }
}

#[test]
fn bends_are_rounded_on_request_and_spare_the_arrowheads() {
    let source = "digraph { rankdir=TB; a -> {b c d e}; b -> f; e -> f; f -> a }";
    let (plain, bends) = (picture::of(source), draw(&read(source)).bends());
    let small = arcs(&picture::with(source, &[("corner_radius", "2")]).0);
    assert!(bends > 0 && small.len() as u64 == bends);
    assert!(small.iter().all(|arc| arc[2] == 2.0 && (arc[0] - arc[5]).abs() == 2.0));
    let large = picture::with(source, &[("corner_radius", "1000")]).0;
    assert_eq!(group(&large, "arrows"), group(&plain, "arrows"));
    for point in group(&large, "arrows").into_iter().map(|arrow| corners(arrow)[0]) {
        assert!(arcs(&large).iter().all(|arc| (arc[5] - point[0]).hypot(arc[6] - point[1]) > 7.99));
    }
}

const LINKED: &str = r#"digraph { layout_links=true; node [fontname="Courier-Bold"]
    subgraph cluster { href="https://example.org/?a=1&b=2"; label=all; one }
    one [URL="\N.html", tooltip="first <step>\nof two"]; one -> two [tooltip="\T to \H"] }"#;

#[test]
fn links_tooltips_and_fonts_are_for_the_caller_to_ask() {
    let json = r#"{"links": [], "layout": {"links": true}, "nodes": [{"URL": "a.html"}]}"#;
    for source in [LINKED, json] {
        let svg = picture::of(source);
        assert!(!svg.contains("<a") && !svg.contains("Courier") && !svg.contains("first"), "{svg}");
    }
    assert_eq!(attribute(text(&picture::of(LINKED), "one"), "font-weight"), Some("bold"));

    let (svg, warnings) = picture::with(LINKED, &[("links", "true"), ("fonts", "true")]);
    assert_eq!(warnings, [""; 0]);
    let starts = [
        ("nodes", r#"<a href="one.html"><title>first &lt;step&gt;&#10;of two</title>"#),
        ("edges", "<a><title>one to two</title>"),
        ("groups", r#"<a href="https://example.org/?a=1&amp;b=2">"#),
    ];
    starts.iter().for_each(|&(class, start)| assert_eq!(group(&svg, class)[0], start));
    assert_eq!(group(&svg, "labels")[0], starts[0].1);
    assert_eq!(attribute(text(&svg, "one"), "font-family"), Some("'Courier', monospace"));

    let mut graph = read("digraph { a [URL=\"a.html\"] }");
    graph.set(Setting::LINKS, true).unwrap();
    for format in [Format::Json, Format::GraphMl, Format::Gml, Format::Dot] {
        assert!(!write(&graph, &draw(&graph), format).0.contains("links"));
    }
}

#[test]
fn only_relative_and_web_links_are_kept_and_text_stays_text() {
    let painted = |value: &str| {
        let node = serde_json::json!({"URL": value, "fontname": value, "tooltip": value});
        let source = format!(r#"{{"nodes": [{node}], "edges": []}}"#);
        picture::with(&source, &[("links", "true"), ("fonts", "true")])
    };
    for kept in ["HTTP://a.example/x", "../a:b", "#part", "?q=a:b", "/top", "a\" onclick=\"b<c"] {
        let (svg, warnings) = painted(kept);
        assert!(svg.contains("<a href=") && warnings.is_empty(), "{kept}");
        assert!(!svg.contains(" onclick=\"") && !svg.contains("b<c"), "{svg}");
    }
    let schemes = ["javascript:x", " JavaScript:x", "java\tscript:x", "\u{1}data:x", "file:///x"];
    for refused in schemes.into_iter().chain(["//host/x", "\\\\host\\x", "/\\host", "/\n/host"]) {
        let (svg, warnings) = painted(refused);
        assert!(
            !svg.contains("href") && warnings[0].starts_with("links that are not"),
            "{refused}"
        );
    }
}

#[test]
fn monospaced_text_fits_its_box() {
    for label in ["\"illiliililli\"", "\"illiliililli\\l\""] {
        let source = format!("graph {{ a [fontname=monospace, label={label}] }}");
        let svg = picture::with(&source, &[("fonts", "true")]).0;
        let width = 12.0 * 0.6 * number(text(&svg, "illiliililli"), "font-size");
        assert!(width <= number(group(&svg, "nodes")[0], "width"), "{svg}");
    }
}

#[test]
fn a_large_picture_has_hairlines() {
    let source = |length: u32| {
        let edges = format!(
            r#"[{{"source": 0, "target": 1, "min_length": {length}, "color": "red"}},
            {{"source": 0, "target": 1, "style": "invis"}}]"#
        );
        let node = r#"{"width": 40, "height": 40}"#;
        picture::of(&format!(r#"{{"nodes": [{node}, {node}], "edges": {edges}}}"#))
    };
    assert!(!source(500).contains("hairlines"));
    let svg = source(20_000);
    assert!(svg.contains(".hairlines * { vector-effect: non-scaling-stroke }"));
    let hairlines = group(&svg, "hairlines");
    assert_eq!(hairlines, [group(&svg, "edges"), group(&svg, "nodes")].concat());
    assert_eq!(hairlines.len(), 3);
}

const FAMILY: &str = "digraph { rankdir=BT; edge [arrowhead=empty]; {a b c d} -> base
    e -> base [dir=forward, color=black, style=solid]
    {f g h} -> base [style=dashed]; {i j k} -> base [color=red]
    l -> base [arrowhead=diamond]; m -> base [penwidth=3]; n -> base [dir=both] }";

#[test]
fn only_edges_that_look_alike_merge() {
    for direction in ["up", "right", "null"] {
        let mut graph = read(FAMILY);
        graph.set(Setting::DIRECTION, direction).unwrap();
        graph.set_merge_fans(true);
        let drawing = draw(&graph);
        verify(&graph, &drawing).unwrap();
        let ends =
            Vec::from_iter((0..14).map(|edge| *drawing.polyline(edge).unwrap().last().unwrap()));
        let trunks = Vec::from_iter(ends.chunk_by(|a, b| a == b).map(<[_]>::len));
        assert_eq!(trunks, [5, 3, 3, 1, 1, 1], "{direction}");
        assert_eq!(HashSet::<_>::from_iter(ends.iter().map(|end| (end.x, end.y))).len(), 6);
        for format in [Format::Json, Format::GraphMl, Format::Gml, Format::Dot] {
            verify_layout(&read(&write(&graph, &drawing, format).0)).unwrap();
        }
        // Dashes that start together stay dashes.
        let svg = write(&graph, &drawing, Format::Svg).0;
        let starts = Vec::from_iter(group(&svg, "edges")[5..8].iter().map(|edge| corners(edge)[0]));
        assert_eq!(starts, [starts[0]; 3]);
    }
}

#[test]
fn a_trunk_of_unlike_edges_is_a_fault_only_in_todays_drawings() {
    let source = r#"{"directed": true, "merge": true, "direction": "down", "edges": [[0, 3], [1, 3], [2, 3]],
        "nodes": [{"width": 40, "height": 40}, {"width": 40, "height": 40},
                  {"width": 40, "height": 40}, {"width": 40, "height": 40}]}"#;
    let mut drawing: serde_json::Value =
        serde_json::from_str(&convert(source, Format::Json)).unwrap();
    drawing["edges"][0]["color"] = "red".into();
    assert!(verify_layout(&read(&drawing.to_string())).is_err());
    drawing["summary"].as_object_mut().unwrap().remove("format").unwrap();
    assert_eq!(verify_layout(&read(&drawing.to_string())).unwrap().unmet_demands, 0);
    drawing.as_object_mut().unwrap().remove("summary").unwrap();
    verify_layout(&read(&drawing.to_string())).unwrap();
}

#[test]
fn the_title_of_a_lane_lies_in_its_band() {
    for (rankdir, is_turned) in [("LR", true), ("RL", true), ("TB", false), ("BT", false)] {
        let svg = picture::of(&format!(
            "digraph {{ rankdir={rankdir}; ask -> lend -> read
             subgraph cluster_a {{ layout_lane=true; label=Visitor; ask; read }}
             subgraph cluster_b {{ layout_lane=true; label=Desk; lend }} }}"
        ));
        assert_eq!(svg.matches("rotate(-90").count(), if is_turned { 2 } else { 0 }, "{svg}");
        let bands = Vec::from_iter(svg.lines().filter(|line| line.contains("class=\"band\"")));
        let holds = |band: &str, name: &str| {
            [["x", "width"], ["y", "height"]].iter().all(|&[start, side]| {
                (0.0..number(band, side))
                    .contains(&(number(text(&svg, name), start) - number(band, start)))
            })
        };
        assert!(bands.len() == 2 && holds(bands[0], "Visitor") && holds(bands[1], "Desk"), "{svg}");
        assert!(["ask", "lend", "read"].iter().all(|name| bands.iter().all(|it| !holds(it, name))));
    }
}

#[test]
fn a_hidden_edge_is_not_painted() {
    let svg = picture::of(
        r#"{"directed": true, "edges": [[0, 1], {"source": 1, "target": 2, "layout": {"hidden": true}}]}"#,
    );
    assert_eq!(["edges", "arrows"].map(|class| group(&svg, class).len()), [1; 2]);
}
