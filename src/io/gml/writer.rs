//! Writes a drawing as GML with `graphics`.

use std::collections::BTreeMap;
use std::fmt::{self, Display, Write as _};
use std::io::{Result, Write};

use serde_json::value::RawValue;

use crate::base::messages::Warnings;
use crate::graph::Vertex;
use crate::graph::attributes::{Owner, Value};
use crate::io::arrows::Arrows;
use crate::io::interchange::export::{DOT, Dialect, Export, is_ours};
use crate::io::interchange::{FILL_KEY, POINT_KEY};
use crate::io::{DrawnEdge, Output, edges_of};
use crate::{Drawing, Graph};

const DIALECT: Dialect = Dialect {
    holds_id: |id| id.parse::<i32>().is_ok_and(|number| number.to_string() == id),
    is_reserved: |owner, key| {
        let is_among = |keys: &[&str]| keys.contains(&key);
        is_ours(owner, key)
            || match owner {
                Owner::Graph => {
                    ["node", "edge", "directed"].iter().any(|word| word.eq_ignore_ascii_case(key))
                        || is_among(&["rootcluster", "hierarchic"])
                }
                Owner::Node(_) => is_among(&["id", "graphics", "LabelGraphics", "isGroup", "gid"]),
                _ => is_among(&["source", "target", "graphics", "LabelGraphics", "edgeAnchor"]),
            }
    },
};

pub(in crate::io) fn write(
    graph: &Graph,
    drawing: &Drawing,
    out: &mut Output,
    warnings: &mut Warnings,
) -> Result<()> {
    let export = Export::new(graph, drawing, &DIALECT, warnings);
    let mut writer = Writer { export: &export, out, warnings };
    writeln!(writer.out, "Creator \"orthobend\"\ngraph [")?;
    writeln!(writer.out, "  directed {}", u8::from(graph.is_directed()))?;
    if has_parallel_edges(graph) {
        // networkx refuses them otherwise.
        writeln!(writer.out, "  multigraph 1")?;
    }
    writer.attributes(Owner::Graph, "  ")?;
    for vertex in graph.rotations.vertices() {
        writer.node(vertex)?;
    }
    for edge in edges_of(graph, drawing) {
        writer.edge(&edge)?;
    }
    writeln!(writer.out, "]")
}

fn has_parallel_edges(graph: &Graph) -> bool {
    let mut pairs: Vec<[Vertex; 2]> = graph.rotations.tail.as_chunks().0.to_vec();
    if !graph.is_directed() {
        pairs.iter_mut().for_each(|pair| pair.sort());
    }
    pairs.sort_unstable();
    pairs.windows(2).any(|pair| pair[0] == pair[1])
}

struct Writer<'a, 'o> {
    export: &'a Export<'a>,
    out: &'a mut Output<'o>,
    warnings: &'a mut Warnings,
}

impl Writer<'_, '_> {
    fn node(&mut self, vertex: Vertex) -> Result<()> {
        let export = self.export;
        let label = export.graph.shown_text(vertex);
        writeln!(
            self.out,
            "  node [\n    id {}\n    label {}",
            export.name(vertex),
            Quoted(&label)
        )?;
        self.attributes(Owner::Node(vertex.0), "    ")?;
        let (size, shape, anchor) = match export.size(vertex) {
            Some(size) => (size, "rectangle", "c"),
            None => {
                writeln!(self.out, "    {POINT_KEY} 1")?;
                ([DOT; 2], "ellipse", "ne")
            }
        };
        let ([x, y], [w, h]) = (export.centre(vertex).map(Real), size.map(Real));
        let (fill, font_size) = (export.fill(vertex), export.font_size(vertex));
        writeln!(
            self.out,
            "    graphics [ x {x} y {y} w {w} h {h} type \"{shape}\" fill \"{fill}\" ]"
        )?;
        let text = Quoted(&label);
        writeln!(
            self.out,
            "    LabelGraphics [ text {text} fontSize {font_size} anchor \"{anchor}\" ]"
        )?;
        writeln!(self.out, "  ]")
    }

    fn edge(&mut self, edge: &DrawnEdge) -> Result<()> {
        let export = self.export;
        let [source, target] = [edge.source, edge.target].map(|vertex| export.name(vertex));
        writeln!(self.out, "  edge [\n    source {source}\n    target {target}")?;
        self.attributes(Owner::Edge(edge.index), "    ")?;
        let Arrows { at_source, at_target } = Arrows::of(export.graph, edge.index);
        let arrow =
            [["none", "last"], ["first", "both"]][usize::from(at_source)][usize::from(at_target)];
        writeln!(
            self.out,
            "    graphics [\n      type \"line\"\n      arrow \"{arrow}\"\n      Line ["
        )?;
        for &point in edge.points {
            let [x, y] = export.point(point).map(Real);
            writeln!(self.out, "        point [ x {x} y {y} ]")?;
        }
        writeln!(self.out, "      ]\n    ]")?;
        // yEd takes the ends of an edge from here: -1 to 1 across the node.
        let ends =
            [(edge.source, edge.points[0]), (edge.target, edge.points[edge.points.len() - 1])];
        let anchors = ends.map(|(vertex, end)| {
            let (end, centre) = (export.point(end), export.centre(vertex));
            let size = export.size(vertex).unwrap_or([DOT; 2]);
            [0, 1].map(|axis| 2.0 * (end[axis] - centre[axis]) / size[axis].max(1.0))
        });
        if anchors != [[0.0; 2]; 2] {
            let [[xs, ys], [xt, yt]] = anchors.map(|anchor| anchor.map(Real));
            writeln!(
                self.out,
                "    edgeAnchor [ xSource {xs} ySource {ys} xTarget {xt} yTarget {yt} ]"
            )?;
        }
        writeln!(self.out, "  ]")
    }

    fn attributes(&mut self, owner: Owner, indent: &str) -> Result<()> {
        /// Deeper values are written as text, which bounds the recursion.
        const DEEPEST: u32 = 8;
        for (key, json) in self.export.attributes(owner) {
            let is_in_graphics = match (owner, key) {
                (Owner::Node(node), FILL_KEY) => {
                    self.export.fill(Vertex(node)) == Value(&json).text()
                }
                (Owner::Edge(edge), Arrows::KEY) => {
                    Arrows::of(self.export.graph, edge).name() == Value(&json).text()
                }
                _ => false,
            };
            if !is_in_graphics {
                write!(self.out, "{indent}")?;
                self.pair(key, &json, DEEPEST)?;
                writeln!(self.out)?;
            }
        }
        Ok(())
    }

    /// An object becomes a list, and an array repeats its key.
    fn pair(&mut self, key: &str, json: &str, levels: u32) -> Result<()> {
        if levels > 0 && json.starts_with('[') {
            let items: Vec<&RawValue> = serde_json::from_str(json)?;
            if items.len() > 1 && !items.iter().any(|item| item.get().starts_with('[')) {
                return items.iter().enumerate().try_for_each(|(index, item)| {
                    write!(self.out, "{}", if index == 0 { "" } else { " " })?;
                    self.pair(key, item.get(), levels - 1)
                });
            }
        }
        self.key(key)?;
        if levels > 0
            && json.starts_with('{')
            && let Ok(members) = serde_json::from_str::<BTreeMap<String, &RawValue>>(json)
        {
            write!(self.out, "[ ")?;
            for (key, value) in members {
                self.pair(&key, value.get(), levels - 1)?;
                write!(self.out, " ")?;
            }
            return write!(self.out, "]");
        }
        match json.parse::<f64>() {
            _ if json == "true" || json == "false" => {
                write!(self.out, "{}", u8::from(json == "true"))
            }
            Ok(_) if !json.contains(['.', 'e', 'E']) => write!(self.out, "{json}"),
            Ok(number) if number.is_finite() => write!(self.out, "{}", Real(number)),
            _ => {
                if !json.starts_with('"') {
                    self.warnings
                        .add_name("values that GML cannot hold are written as JSON text", key);
                }
                write!(self.out, "{}", Quoted(&Value(json).text()))
            }
        }
    }

    fn key(&mut self, key: &str) -> Result<()> {
        let mut plain = key.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
        if !plain.starts_with(|c: char| c.is_ascii_alphabetic()) {
            plain.insert_str(0, "key");
        }
        if plain != key {
            let text = "attributes whose names are not GML keys are renamed";
            self.warnings.add_name(text, &format!("{key} to {plain}"));
        }
        write!(self.out, "{plain} ")
    }
}

/// A number with a decimal point, by which GML tells a real from an integer.
struct Real(f64);

impl Display for Real {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let text = format!("{:?}", self.0 + 0.0);
        out.write_str(&if text.contains('.') { text } else { text.replace('e', ".0e") })
    }
}

/// A string in quotes. GML files are ASCII, with references for everything else.
struct Quoted<'a>(&'a str);

impl Display for Quoted<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_char('"')?;
        self.0.chars().try_for_each(|character| match character {
            '"' => out.write_str("&quot;"),
            '&' => out.write_str("&amp;"),
            // Readers disagree on whether a backslash escapes.
            ' '..='~' if character != '\\' => out.write_char(character),
            _ => write!(out, "&#{};", u32::from(character)),
        })?;
        out.write_char('"')
    }
}
