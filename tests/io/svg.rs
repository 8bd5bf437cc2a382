use orthobend::io::{self, Format};
use orthobend::{ErrorKind, Graph, Options};

use super::picture::{corners, group, number};
use super::{convert, draw, read, write};

#[test]
fn labels_stay_text() {
    let graph = read(r#"{"nodes": [{"id": 0, "label": "<script>&\"\u0001\nline"}]}"#);
    let (svg, warnings) = write(&graph, &draw(&graph), Format::Svg);
    let labels = group(&svg, "labels");
    assert!(labels[0].ends_with(">&lt;script&gt;&amp;&quot;␁</text>"), "{svg}");
    assert!(labels[1].ends_with(">line</text>"));
    assert_eq!(warnings, ["XML cannot hold control characters; symbols stand for them"]);
}

#[test]
fn points_are_spread_to_make_room_for_their_labels() {
    let pitch = |label: &str| {
        let mut graph = Graph::from_arrays(4, &[0, 1, 1, 2, 2, 3, 3, 0], None).unwrap();
        graph.set_label(0, label).unwrap();
        let (svg, _) = write(&graph, &draw(&graph), Format::Svg);
        assert!(group(&svg, "labels").iter().all(|label| !label.contains("font-size")));
        group(&svg, "nodes").iter().map(|node| number(node, "cx")).fold(0.0, f64::max)
    };
    assert_eq!(pitch("a"), 40.0);
    assert!(pitch("Massachusetts") > 100.0);
}

#[test]
fn a_label_shrinks_to_a_small_box() {
    let text = r#"{"nodes": [{"id": "a label that is far too long", "width": 100, "height": 20}]}"#;
    let svg = convert(text, Format::Svg);
    assert_eq!(number(group(&svg, "nodes")[0], "width"), 100.0);
    assert!((5.0..8.0).contains(&number(group(&svg, "labels")[0], "font-size")), "{svg}");
}

#[test]
fn arrowheads_follow_the_direction() {
    let arrows = |text| group(&convert(text, Format::Svg), "arrows").len();
    assert_eq!(arrows("graph { a -- b -- c }"), 0);
    assert_eq!(arrows("digraph { a -> b -> c }"), 2);
    assert_eq!(arrows("digraph { a -> b [dir=both]; b -> c [dir=none]; c -> d }"), 3);
    assert_eq!(arrows("digraph { a -> b [arrowhead=none] }"), 0);
}

#[test]
fn arrowheads_on_a_crowded_side_do_not_overlap() {
    let leaves: String = (0..24).map(|leaf| format!("{leaf} -> hub; ")).collect();
    let svg = convert(&format!("digraph {{ {leaves} }}"), Format::Svg);
    let bounds = |arrow: &&str| {
        [0, 1].map(|axis| {
            let values = || corners(arrow).into_iter().map(|corner| corner[axis]);
            (values().fold(f64::MAX, f64::min), values().fold(f64::MIN, f64::max))
        })
    };
    let bounds: Vec<_> = group(&svg, "arrows").iter().map(bounds).collect();
    assert_eq!(bounds.len(), 24);
    for (index, a) in bounds.iter().enumerate() {
        for b in &bounds[..index] {
            assert!([0, 1].iter().any(|&i| a[i].1 <= b[i].0 || b[i].1 <= a[i].0), "{a:?} {b:?}");
        }
    }
}

#[test]
fn only_what_changes_the_meaning_is_named() {
    let warnings = |text| super::picture::with(text, &[]).1;
    let harmless = r#"digraph { node [fontname=Arial, cost=3, tooltip=t, URL="a.html", margin=0.2]
        a [style=filled, fillcolor="red:blue"]; a -> b [label=x, labelangle=20, id=e, style=""]
        b -> c [style=invis, color="red:blue"] }"#;
    assert_eq!(warnings(harmless), [""; 0]);
    assert_eq!(
        warnings(
            r#"digraph { a [shape=blob, image="a.png"]; b [shape=blob, image="b.png"]
               a -> b [color=nocolour, arrowhead=spear]; a -> b [color="red:blue"] }"#
        ),
        [
            "these shapes are drawn as boxes: blob",
            "the SVG shows no images",
            "the SVG does not know these styles: color=nocolour, arrowhead=spear",
            "the SVG shows only the first of several colours",
        ]
    );
    assert_eq!(
        warnings(r#"{"edges": [{"source": 1, "target": 2, "headlabel": "has no place"}]}"#),
        ["the SVG does not show these attributes: headlabel"]
    );
}

#[test]
fn an_explanation_lays_its_cycles_over_the_drawing() {
    let graph = Graph::from_arrays(4, &[0, 1, 1, 2, 2, 0, 3, 3], None).unwrap();
    let explanation = orthobend::explain(&graph, &Options::new()).unwrap();
    let mut svg = Vec::new();
    io::write_explanation_svg(&graph, &draw(&graph), &explanation, &mut svg).unwrap();
    let svg = String::from_utf8(svg).unwrap();
    assert_eq!(svg.matches("<g class=\"cycle\">").count(), 2);
    assert_eq!(svg.matches("r=\"7\"").count(), 4, "one mark for each bend");
    assert!(svg.contains(">3 bends, short of convex corners: 3</text>"), "{svg}");

    let other = Graph::from_arrays(4, &[0, 1], None).unwrap();
    let error = io::write_explanation(&other, &explanation, true, Vec::new()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidArgument);
}
