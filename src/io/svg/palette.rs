//! The colours of whatever a graph leaves unsaid.

use crate::Graph;
use crate::graph::attributes::Owner;
use crate::io::markup;
use crate::io::style::{Colour, Style};

pub(super) const INK: Colour = Colour([0x1c, 0x21, 0x28, 255]);
pub(super) const FRAME: Colour = Colour([0x8c, 0x95, 0x9f, 255]);

pub(super) const DARK_SCHEME: &str = "<style>@media (prefers-color-scheme: dark) {
.orthobend .paper { fill: #0d1117 }
.orthobend .edges { stroke: #9da7b3 }
.orthobend .arrows { fill: #9da7b3; stroke: #9da7b3 }
.orthobend .junctions { fill: #9da7b3 }
.orthobend .nodes { fill: #172a45; stroke: #6ca4e8 }
.orthobend .labels { fill: #e6edf3 }
}</style>";

pub(super) struct Palette {
    pub(super) paper: Colour,
    pub(super) ink: Colour,
    /// Of edges.
    pub(super) line: Colour,
    /// Of nodes.
    pub(super) fill: Colour,
    pub(super) border: Colour,
    pub(super) line_width: f64,
    /// Whether it has no hue, so that each colour in the picture is one that the graph chose.
    pub(super) is_neutral: bool,
    /// Whether the graph chose any colour, which was meant for its own paper.
    pub(super) is_fixed: bool,
}

impl Palette {
    pub(super) fn new(graph: &Graph, has_coloured_nodes: bool) -> Self {
        let attributes = &graph.annotations.attributes;
        // A graph's `style=filled` is for its clusters to inherit.
        let is_for_paper = |key: &str| match key {
            "fillcolor" => attributes.get(Owner::Graph, "style").is_none(),
            _ => key != "style",
        };
        let own = attributes.passing(Owner::Graph).filter(|(key, _)| is_for_paper(key));
        let paper = Style::new(own.map(|(key, value)| (key, value.text()))).fill;
        let is_fixed = has_coloured_nodes
            || attributes.all().any(|(_, key, value)| match key {
                "style" => value.0.contains("filled"),
                "colorscheme" => true,
                "color" | "fillcolor" | "pencolor" | "fontcolor" | "bgcolor" => {
                    Colour::parse(&value.text()).is_some_and(|colour| colour.opacity() > 0.0)
                        || key == "bgcolor" && paper.is_some()
                }
                _ => key.ends_with(markup::SUFFIX) && value.0.contains("color"),
            });
        let usual = Self {
            paper: paper.unwrap_or(Colour::WHITE),
            ink: INK,
            line: Colour([0x57, 0x60, 0x6a, 255]),
            fill: Colour([0xe8, 0xf0, 0xfb, 255]),
            border: Colour([0x3b, 0x6e, 0xa8, 255]),
            line_width: 1.5,
            is_neutral: false,
            is_fixed,
        };
        let is_dark = usual.paper.is_dark();
        if !has_coloured_nodes && !is_dark {
            return usual;
        }
        let ink = if is_dark { Colour::WHITE } else { INK };
        let line = Colour(if is_dark { [0xd0, 0xd7, 0xde, 255] } else { [0x32, 0x38, 0x3f, 255] });
        Self {
            ink,
            line,
            fill: usual.paper,
            border: line,
            line_width: 1.2,
            is_neutral: true,
            ..usual
        }
    }
}
