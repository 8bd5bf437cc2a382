//! Whose names colours have, and what is painted where a file names none.

use orthobend::io::Format;

use super::convert;
use super::picture::{self, attribute, group, text};

const FORMATS: [Format; 4] = [Format::Json, Format::GraphMl, Format::Gml, Format::Dot];

fn fill(source: &str) -> String {
    attribute(group(&picture::of(source), "nodes")[0], "fill").unwrap_or_default().into()
}

#[test]
fn dot_names_colours_as_graphviz_does() {
    let colours = [
        ("fillcolor=green", "#00ff00"),
        ("color=Grey", "#c0c0c0"),
        ("fillcolor=purple", "#a020f0"),
        ("fillcolor=maroon", "#b03060"),
        ("fillcolor=maroon3", "#cd2990"),
        ("fillcolor=green4", "#008b00"),
        ("fillcolor=steelblue2", "#5cacee"),
        ("fillcolor=seashell4", "#8b8682"),
        ("fillcolor=hotpink3", "#cd6090"),
        ("fillcolor=lightgoldenrod", "#eedd82"),
        ("fillcolor=gray50", "#7f7f7f"),
        ("fillcolor=grey30", "#4d4d4d"),
        ("fillcolor=webgreen", "#008000"),
        ("fillcolor=\"0.5 1 1\"", "#00ffff"),
        ("fillcolor=\"/svg/green\"", "#008000"),
        ("fillcolor=green colorscheme=svg", "#008000"),
        ("fillcolor=12 colorscheme=set312", "#ffed6f"),
        ("fillcolor=2 colorscheme=dark23", "#d95f02"),
        ("colorscheme=blues3 fillcolor=3", "#3182bd"),
        ("colorscheme=blues9 fillcolor=3", "#c6dbef"),
        ("colorscheme=blues9 fillcolor=green", "#00ff00"),
        ("fillcolor=\"/RdYlGn11/11\"", "#006837"),
    ];
    for (attributes, colour) in colours {
        let source = format!("graph {{ a [style=filled {attributes}] }}");
        assert_eq!(fill(&source), colour, "{attributes}");
        for format in FORMATS {
            assert_eq!(fill(&convert(&source, format)), colour, "{attributes} {format:?}");
        }
    }
    let svg = picture::of(r#"graph { a [label=<<font color="green">go</font>>] }"#);
    assert_eq!(attribute(text(&svg, "go"), "fill"), Some("#00ff00"));
}

#[test]
fn other_formats_name_colours_as_css_does() {
    let source = r#"{"nodes": [{"fillcolor": "green", "width": 40, "height": 40}], "edges": []}"#;
    assert_eq!(fill(source), "#008000");
    FORMATS.iter().for_each(|&format| assert_eq!(fill(&convert(source, format)), "#008000"));
}

#[test]
fn a_colour_outside_its_scheme_is_named() {
    for colour in ["/blues3/4", "/blues3/0", "/blues2/1", "/blues10/1", "/é/1", "7", "red5", "/"] {
        let source = format!("graph {{ a [color=\"{colour}\"] }}");
        let warning = format!("the SVG does not know these styles: color={colour}");
        assert_eq!(picture::with(&source, &[]).1, [warning]);
    }
}

#[test]
fn beside_coloured_nodes_the_others_have_no_colour() {
    let usual = |source| {
        let svg = picture::of(source);
        let start = svg.lines().find(|line| line.starts_with("<g class=\"nodes\"")).unwrap();
        attribute(start, "fill").unwrap().to_owned()
    };
    assert_eq!(usual("graph { a -- b [color=red] }"), "#e8f0fb");
    assert_eq!(usual("graph { a [style=filled, fillcolor=lightblue]; a -- b }"), "#ffffff");
    assert_eq!(usual("graph { bgcolor=black; a -- b }"), "#000000");
    // That is for clusters to inherit.
    assert_eq!(usual("graph { style=filled; color=black; a -- b }"), "#e8f0fb");
}

#[test]
fn a_frame_shows_what_the_file_gave_it() {
    let frames = |attributes: &str| {
        let svg =
            picture::of(&format!("digraph {{ subgraph cluster {{ {attributes}; a }} a -> b }}"));
        let paint =
            |it: &&str| ["fill", "stroke"].map(|key| attribute(it, key).unwrap_or("")).join(" ");
        Vec::from_iter(group(&svg, "groups").iter().map(paint))
    };
    for hidden in
        ["color=None", "pencolor=transparent", "style=invis", "peripheries=0", "penwidth=0"]
    {
        assert_eq!(frames(hidden), [""; 0], "{hidden}");
    }
    assert_eq!(frames("color=red"), ["none #ff0000"]);
    assert_eq!(frames("peripheries=0; bgcolor=gold"), ["#ffd700 none"]);
    assert_eq!(frames("style=filled; color=gray"), ["#c0c0c0 #c0c0c0"]);
}
