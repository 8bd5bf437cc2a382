//! The shapes of nodes, and how edges meet them.

use std::collections::HashSet;

use orthobend::io::Format;

use super::picture::{self, attribute, corners, group, number, text};
use super::{as_json, convert, graphml, read};

/// Those of Graphviz that differ in more than their proportions.
const GRAPHVIZ: &str = "box ellipse egg triangle diamond trapezium parallelogram house pentagon \
    hexagon septagon octagon doublecircle doubleoctagon tripleoctagon invtriangle invtrapezium \
    invhouse Mdiamond Msquare Mcircle Mrecord star underline cylinder note tab folder box3d component \
    promoter cds terminator utr primersite restrictionsite fivepoverhang threepoverhang noverhang \
    assembly signature insulator ribosite rnastab proteasesite proteinstab rpromoter rarrow larrow \
    lpromoter";

const YED: &str = "start1 terminator process predefinedProcess decision loopLimit loopLimitEnd \
    document data directData storedData sequentialData dataBase internalStorage manualInput card \
    paperType cloud delay display manualOperation preparation offPageReference userMessage \
    networkMessage annotation";

fn outline(source: &str) -> String {
    let (svg, warnings) = picture::with(source, &[]);
    assert_eq!([read(source).warnings(), &warnings[..]].concat(), [""; 0], "{source}");
    group(&svg, "nodes").concat()
}

fn node(attributes: &str) -> String {
    format!("graph {{ a [{attributes}, width=1, height=1, fixedsize=true] }}")
}

fn polygon(element: &str) -> Vec<[f64; 2]> {
    let numbers = attribute(element, "points").unwrap().split([' ', ',']);
    Vec::from_iter(numbers.map(|number| number.parse().unwrap())).as_chunks().0.to_vec()
}

#[test]
fn each_shape_of_graphviz_has_its_own_outline_in_every_format() {
    let mut seen = HashSet::new();
    let others = ["polygon, sides=9", "polygon, skew=0.5", "polygon, distortion=0.5"]
        .into_iter()
        .chain(["triangle, orientation=90", "box, peripheries=3", "diamond, style=rounded"]);
    for shape in GRAPHVIZ.split(' ').chain(others) {
        let source = node(&format!("shape={shape}"));
        assert!(seen.insert(outline(&source)), "{shape}");
        for format in [Format::Json, Format::GraphMl, Format::Gml, Format::Dot] {
            assert_eq!(outline(&convert(&source, format)), outline(&source), "{shape} {format:?}");
        }
    }
}

#[test]
fn each_flowchart_shape_of_yed_has_its_own_outline() {
    let mut seen = HashSet::new();
    for name in YED.split(' ') {
        let content = format!(
            "<node id='a'><data key='g'><y:GenericNode configuration='com.yworks.flowchart.{name}'>\
             <y:Geometry width='80' height='40'/></y:GenericNode></data></node>"
        );
        let key = "<key id='g' for='node' yfiles.type='nodegraphics'/><graph>";
        let source = graphml(&[], &content).replace("<graph>", key);
        assert!(seen.insert(outline(&source)), "{name}");
        for format in [Format::Json, Format::GraphMl, Format::Gml] {
            assert_eq!(outline(&convert(&source, format)), outline(&source), "{name} {format:?}");
        }
    }
}

#[test]
fn a_polygon_bends_as_its_attributes_say() {
    let sorted = |attributes| {
        let mut corners = polygon(&outline(&node(attributes)));
        corners.sort_by(|a, b| (a[1], a[0]).partial_cmp(&(b[1], b[0])).unwrap());
        corners
    };
    assert_eq!(sorted("shape=polygon, sides=3"), [[36.0, 0.0], [0.0, 72.0], [72.0, 72.0]]);
    assert_eq!(sorted("shape=triangle, orientation=90"), [[72.0, 0.0], [0.0, 36.0], [72.0, 72.0]]);
    assert_eq!(sorted("shape=box, orientation=45"), sorted("shape=diamond"));
    let (leaning, widened) =
        (sorted("shape=polygon, skew=0.5"), sorted("shape=polygon, distortion=0.5"));
    assert!(leaning[0][0] > 0.0 && leaning[1][0] == 72.0 && leaning[2][0] == 0.0, "{leaning:?}");
    assert!(widened[0][0] == 0.0 && widened[2][0] > 0.0 && widened[3][0] < 72.0, "{widened:?}");
    for extreme in ["sides=0", "sides=100, skew=100", "distortion=-100", "peripheries=100"] {
        let drawn = outline(&node(&format!("shape=polygon, {extreme}")));
        assert!(!drawn.contains("NaN") && !drawn.contains('-'), "{drawn}");
    }
}

#[test]
fn arrowheads_touch_a_polygon_whole_and_its_text_lies_inside() {
    let shapes = "triangle invtriangle star pentagon septagon hexagon octagon house invhouse folder \
        parallelogram trapezium rarrow lpromoter polygon,sides=6,skew=0.7,orientation=20";
    for (shape, count) in shapes.split(' ').flat_map(|shape| [(shape, 4), (shape, 9)]) {
        let spokes: String = (0..count).map(|leaf| format!("{leaf} -> hub; ")).collect();
        let svg = picture::of(&format!(
            "digraph {{ hub [shape={shape}, label=\"a longer text\"]; {spokes} }}"
        ));
        let ring = polygon(group(&svg, "nodes")[0]);
        let sides = || (0..ring.len()).map(|index| (ring[index], ring[(index + 1) % ring.len()]));
        let distance = |[x, y]: [f64; 2]| {
            let to_side = |(a, b): ([f64; 2], [f64; 2])| {
                let (dx, dy) = (b[0] - a[0], b[1] - a[1]);
                let share =
                    (((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy)).clamp(0.0, 1.0);
                (a[0] + share * dx - x).hypot(a[1] + share * dy - y)
            };
            sides().map(to_side).fold(f64::MAX, f64::min)
        };
        let is_inside = |[x, y]: [f64; 2]| {
            let passes = |(a, b): &([f64; 2], [f64; 2])| {
                (a[1] > y) != (b[1] > y) && x < a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0])
            };
            sides().filter(passes).count() % 2 == 1
        };
        let arrows = group(&svg, "arrows");
        assert_eq!(arrows.len(), count);
        for arrow in arrows {
            let [point, left, right] = corners(arrow)[..] else { panic!("{arrow}") };
            let base = [0, 1].map(|axis| (left[axis] + right[axis]) / 2.0);
            assert!(distance(point) <= 0.52 && !is_inside(base), "{shape}: {arrow}");
            assert_eq!((base[0] - point[0]).hypot(base[1] - point[1]).round(), 8.0, "{shape}");
        }
        // In Helvetica the text is 67 wide, and reaches 9 above its baseline.
        let label = text(&svg, "a longer text");
        assert_eq!(attribute(label, "font-size"), None, "{shape}");
        for [dx, dy] in [[-34.0, 0.0], [34.0, 0.0], [-34.0, -9.0], [34.0, -9.0]] {
            assert!(is_inside([number(label, "x") + dx, number(label, "y") + dy]), "{shape}");
        }
    }
}

#[test]
fn edges_meet_a_diamond_at_its_tips() {
    let svg = picture::of(
        "digraph { rankdir=TB; ask [shape=diamond]; edge [dir=none]
         open -> ask -> {keep drop}; open -> keep; retry -> ask }",
    );
    let tips = polygon(group(&svg, "nodes")[0]);
    let ends = group(&svg, "edges").into_iter().flat_map(corners).filter(|end| tips.contains(end));
    assert_eq!(HashSet::<String>::from_iter(ends.map(|end| format!("{end:?}"))).len(), 4);
}

#[test]
fn a_junction_of_many_edges_stays_a_dot_that_they_all_reach() {
    for (kind, count) in [("graph", 5), ("graph", 12), ("digraph", 7)] {
        let arrow = if kind == "graph" { "--" } else { "->" };
        let spokes: String = (0..count).map(|leaf| format!("tap {arrow} {leaf}; ")).collect();
        let source = format!("{kind} {{ tap [shape=point]; {spokes} }}");
        for svg in [picture::of(&source), picture::of(&convert(&source, Format::Json))] {
            let [x, y, radius] = ["cx", "cy", "r"].map(|key| number(group(&svg, "nodes")[0], key));
            assert!(radius <= 5.0 && group(&svg, "edges").len() == count, "{svg}");
            for route in group(&svg, "edges").into_iter().map(corners) {
                assert_eq!((route[0][0] - x).hypot(route[0][1] - y), radius);
                assert!(
                    route.windows(2).all(|s| s[0][0] == s[1][0] || s[0][1] == s[1][1]),
                    "{route:?}"
                );
            }
        }
    }
}

#[test]
fn a_box_stands_for_an_image_and_labelloc_moves_text() {
    assert!(picture::of("graph { a [shape=none, image=\"a.png\"] }").contains("rx=\"10\""));
    for label in ["a", "<<b>a</b>>"] {
        let baseline = |place| {
            let source = node(&format!("labelloc={place}, label={label}"));
            assert_eq!(as_json(&source)["nodes"][0]["y"], 0);
            number(text(&picture::of(&source), "a"), "y")
        };
        let [top, middle, bottom] = ["t", "c", "b"].map(baseline);
        assert!((9.0..20.0).contains(&top) && middle == 40.2 && (60.0..70.0).contains(&bottom));
    }
}

#[test]
fn boxes_that_lie_close_are_not_magnified() {
    assert!(!picture::of("digraph { nodesep=0.03; a -> {b c} }").contains("data-scale"));
    let node = r#"{"width": 8, "height": 8, "label": ""}"#;
    let tiny = format!(r#"{{"spacing": 2, "nodes": [{node}, {node}], "edges": [[0, 1]]}}"#);
    assert!(picture::of(&tiny).contains("data-scale"));
}

#[test]
fn a_point_is_as_small_as_its_file_says() {
    for (width, radius) in [("0", 0.0), ("0.05", 1.8), ("2", 5.0)] {
        let source = format!("digraph {{ a -> knot -> b; knot [shape=point, width={width}] }}");
        for source in [convert(&source, Format::Json), convert(&source, Format::Dot), source] {
            assert_eq!(number(group(&picture::of(&source), "nodes")[1], "r"), radius, "{source}");
        }
    }
}

#[test]
fn only_the_innermost_outline_is_filled() {
    let svg = picture::of(&node("shape=doublecircle, style=filled, fillcolor=black"));
    let fills = Vec::from_iter(group(&svg, "nodes").iter().map(|ring| attribute(ring, "fill")));
    assert_eq!(fills, [Some("none"), Some("#000000")]);
}
