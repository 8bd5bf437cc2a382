//! A picture says what the file said, in whichever format it said it.

use std::collections::HashSet;

use orthobend::io::Format;

use super::picture::{self, attribute, corners, group, number, text, texts};
use super::{as_json, convert, graphml, read, shown};

const STYLED: &str = r##"digraph { label="Nightly run"
    fetch [shape=box, style="filled,rounded", fillcolor="#202060", fontcolor=yellow, fontsize=30]
    pack [shape=diamond, style=filled, fillcolor=palegreen, color=brown, penwidth=4]
    ship [shape=cylinder, style=dotted]
    fetch -> pack [style=dashed, color=red, penwidth=3, arrowhead=empty]
    pack -> ship [dir=both, arrowtail=odiamond, arrowhead=crowodot] }"##;

#[test]
fn styles_reach_the_picture_through_every_format() {
    let formats = [Format::Json, Format::GraphMl, Format::Gml, Format::Dot];
    for source in formats.map(|format| convert(STYLED, format)).into_iter().chain([STYLED.into()]) {
        let svg = picture::of(&source);
        let (nodes, edges) = (group(&svg, "nodes"), group(&svg, "edges"));
        let look = |element, names: &[&str]| {
            Vec::from_iter(names.iter().map(|name| attribute(element, name).unwrap_or("")))
        };
        assert_eq!(look(nodes[0], &["fill", "rx"]), ["#202060", "10"], "{source}");
        assert_eq!(look(text(&svg, "fetch"), &["fill", "font-size"]), ["#ffff00", "30"]);
        let outline = ["fill", "stroke", "stroke-width"];
        assert_eq!(look(nodes[1], &outline), ["#98fb98", "#a52a2a", "4"]);
        assert!(nodes[1].starts_with("<polygon") && nodes[2].starts_with("<path"), "{svg}");
        assert_eq!(look(nodes[2], &["stroke-dasharray"]), ["1.5 3"]);
        let line = ["stroke", "stroke-width", "stroke-dasharray"];
        assert_eq!(look(edges[0], &line[..2]), ["#ff0000", "3"]);
        // Even on a short edge a gap must show.
        let dashes = look(edges[0], &line)[2].split(' ').map(|part| part.parse::<f64>().unwrap());
        let bare = corners(edges[0]);
        let steps = bare.windows(2).map(|s| (s[1][0] - s[0][0]).hypot(s[1][1] - s[0][1]));
        assert!(dashes.sum::<f64>() < steps.sum(), "{}", edges[0]);
        assert_eq!(look(edges[1], &line), [""; 3]);
        assert_eq!(group(&svg, "arrows").len(), 4);
        assert_eq!(texts(&svg), ["fetch", "pack", "ship", "Nightly run"]);
    }
}

#[test]
fn a_fill_is_spelled_as_each_program_needs_it() {
    let gml = r##"graph [ node [ id 0 label "a" graphics [ fill "#00CC00" ] ] ]"##;
    assert!(convert(gml, Format::Dot).contains(r##"style="filled", fillcolor="#00CC00""##));
    // In Graphviz this one has no effect.
    let unfilled = "graph { a [fillcolor=red] }";
    assert_eq!(attribute(group(&picture::of(unfilled), "nodes")[0], "fill"), None);
    assert!(!convert(unfilled, Format::Dot).contains("filled"));

    let keys = ["size", "r", "g", "b"].map(|key| [key, "node", key, "int"]);
    let node =
        "<node id='a'><data key='r'>0</data><data key='g'>204</data><data key='b'>17</data></node>";
    let output = convert(&graphml(&keys, node), Format::GraphMl);
    assert!(output.contains(r##"<y:Fill color="#00CC11""##), "{output}");
}

#[test]
fn text_on_a_dark_fill_is_light() {
    let svg = picture::of("graph { node [style=filled]; a [fillcolor=navy]; b [fillcolor=pink] }");
    let inks = ["a", "b"].map(|name| attribute(text(&svg, name), "fill").unwrap());
    assert_eq!(inks, ["#ffffff", "#000000"]);
}

#[test]
fn the_ends_of_uml_and_of_crows_feet_all_differ() {
    let tips =
        "normal empty open diamond odiamond dot odot tee crow teetee crowtee teeodot crowodot";
    let painted = |tip| {
        let svg = picture::of(&format!("digraph {{ a -> b [arrowhead={tip}] }}"));
        Some(group(&svg, "arrows").concat()).filter(|marks| !marks.is_empty()).unwrap()
    };
    assert_eq!(tips.split(' ').map(painted).collect::<HashSet<_>>().len(), 13);
}

#[test]
fn edges_reach_the_outline_of_a_shape() {
    for (shape, exponent) in [("ellipse", 2), ("diamond", 1)] {
        let spokes: String = (0..11).map(|leaf| format!("hub -- {leaf}; ")).collect();
        let source = format!("graph {{ hub [shape={shape}, width=2, height=1]; {spokes} }}");
        let (hub, svg) = (as_json(&source)["nodes"][0].take(), picture::of(&source));
        let [x, y, width, height] = ["x", "y", "width", "height"].map(|k| hub[k].as_f64().unwrap());
        let edges = group(&svg, "edges");
        assert_eq!(edges.len(), 11);
        for [end_x, end_y] in edges.into_iter().map(|edge| corners(edge)[0]) {
            let shares = [(end_x - x) / width, (end_y - y) / height];
            let sum: f64 =
                shares.map(|share| (2.0 * share - 1.0).abs().powi(exponent)).iter().sum();
            assert!((sum - 1.0).abs() < 0.01, "{shape}: {end_x} {end_y}");
        }
    }
}

#[test]
fn what_is_invisible_takes_room_and_no_ink() {
    let source = r#"digraph { ghost [style=invis]; ghost -> a [xlabel="in"]; a -> b; a -> c
        b -> c [style=invis, label="never"] }"#;
    let svg = picture::of(source);
    assert_eq!(["nodes", "edges", "arrows"].map(|class| group(&svg, class).len()), [3; 3]);
    assert_eq!(texts(&svg), ["a", "b", "c", "in"]);
    assert_eq!((read(source).vertex_count(), read(source).edge_count()), (4, 4));
}

#[test]
fn a_junction_is_a_bare_dot_and_leaves_the_scale_alone() {
    let source = "graph { tap [shape=point]; pump -- tap -- {sink bath} }";
    let (svg, document) = (picture::of(source), as_json(source));
    assert_eq!(texts(&svg), ["pump", "sink", "bath"]);
    for (node, element) in group(&svg, "nodes").into_iter().enumerate().skip(1) {
        for side in ["width", "height"] {
            assert_eq!(Some(number(element, side)), document["nodes"][node][side].as_f64());
        }
    }
}

#[test]
fn lines_keep_their_alignment_and_their_indent() {
    let svg = picture::of(r#"graph { a [label="for each:\l  add it\lend\lsum\r"] }"#);
    let lines = ["for each:", "  add it", "end"].map(|line| text(&svg, line));
    for line in lines {
        assert_eq!(attribute(line, "text-anchor"), Some("start"));
        assert_eq!(number(line, "x"), number(lines[0], "x"));
    }
    assert_eq!(attribute(lines[1], "xml:space"), Some("preserve"));
    assert_eq!(attribute(text(&svg, "sum"), "text-anchor"), Some("end"));
}

#[test]
fn the_widest_line_is_flush_with_lines_that_are_flush_left() {
    let svg = picture::of(r#"graph { a [shape=record, label="shop::\lOrderConfirmation\nv2"] }"#);
    let anchors =
        ["OrderConfirmation", "v2"].map(|line| attribute(text(&svg, line), "text-anchor"));
    assert_eq!(anchors, [Some("start"), None]);
}

#[test]
fn a_record_in_html_shows_its_fields_and_none_of_its_syntax() {
    let source = r#"digraph { lamp [shape=record,
        label=<{Lamp|watts : int \| str<br ALIGN="LEFT"/>|dim()<br ALIGN="LEFT"/>}>] }"#;
    assert_eq!(shown(&read(source)), ["Lamp\nwatts : int | str\ndim()"]);
    let svg = picture::of(source);
    assert_eq!(texts(&svg), ["Lamp", "watts : int | str", "dim()"]);
    assert_eq!(svg.matches("class=\"rules\"").count(), 2);
}

#[test]
fn a_table_has_rules_and_columns() {
    let svg = picture::of(
        r#"graph { t [shape=plain, label=<<table border="0" cellborder="1" cellspacing="0">
           <tr><td colspan="2"><b>parcel</b></td></tr><tr><td align="left">id</td><td>int</td></tr>
           <tr><td align="left">weight_in_grams</td><td>real</td></tr></table>>] }"#,
    );
    let place = |name| ["x", "y"].map(|axis| number(text(&svg, name), axis));
    let [head, id, weight, int] = ["parcel", "id", "weight_in_grams", "int"].map(place);
    assert!(id[0] == weight[0] && id[1] == int[1] && id[0] < int[0], "{svg}");
    assert_eq!(attribute(text(&svg, "parcel"), "font-weight"), Some("bold"));
    let rule = svg.lines().find(|line| line.contains("class=\"rules\"")).unwrap();
    let bottom = attribute(rule, "d").unwrap().split(['V', 'H']).nth(2).unwrap();
    assert!((head[1]..id[1]).contains(&bottom.parse().unwrap()), "{rule}");
}

#[test]
fn values_from_a_file_never_become_markup() {
    let svg = picture::of(
        r#"digraph { bgcolor="\"><script>"; label=<<font color="red&quot; onload=&quot;x">t</font>>
           a [style=filled, fillcolor="url(#x)", color="red\" onclick=\"x", URL="javascript:x",
              fontsize="1\" onclick=\"x", label=<<table><tr><td href="javascript:x"
              bgcolor="&quot;&gt;&lt;script&gt;"><img src="x.png"/>&lt;script&gt;</td></tr></table>>]
           a -> a [label="</title><script>", arrowhead="\"/><script>"] }"#,
    );
    for markup in ["<script", "javascript", "onclick", "onload", "url(", "href", "x.png"] {
        assert!(!svg.contains(markup), "{markup} in {svg}");
    }
    assert!(texts(&svg).contains(&"&lt;script&gt;"));
}
