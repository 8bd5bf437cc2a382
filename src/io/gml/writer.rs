//! Writes a drawing as GML with `graphics`.

use std::collections::BTreeMap;
use std::fmt::{self, Display, Write as _};
use std::io::{Result, Write};

use hashbrown::{HashMap, HashSet};
use serde_json::value::RawValue;

use super::syntax::LIST_START;
use crate::Setting;
use crate::base::arrays::MapEach;
use crate::base::messages::Warnings;
use crate::base::sort::LeanSort;
use crate::graph::Vertex;
use crate::graph::attributes::{Owner, Value, substitute};
use crate::graph::kinds::LAYOUT_PREFIX;
use crate::io::interchange::export::{DOT, Dialect, Export};
use crate::io::interchange::own::{POINT_KEY, is_ours};
use crate::io::interchange::values::{Type, domain, not_finite};
use crate::io::interchange::yed;
use crate::io::markup::Markup;
use crate::io::style::{Dash, NodeShape, Style, Tip};
use crate::io::{DrawnEdge, Output, edges_of};
use crate::{Drawing, Graph};

const DIALECT: Dialect = Dialect {
    holds_id: |id| id.parse::<i32>().is_ok_and(|number| number.to_string() == id),
    group_prefix: "",
    is_reserved: |owner, key| {
        let is_among = |keys: &[&str]| keys.contains(&key);
        is_ours(owner, key)
            || match owner {
                Owner::Graph => {
                    ["node", "edge", "directed"].iter().any(|word| word.eq_ignore_ascii_case(key))
                        || is_among(&["rootcluster", "hierarchic"])
                }
                Owner::Node(_) | Owner::Group(_) => {
                    is_among(&["id", "graphics", "LabelGraphics", "isGroup", "gid"])
                }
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
    let columns = export.columns(|owner| export.attributes(owner));
    let (renamed, taken) = (HashMap::new(), columns.keys().map(|&(_, key)| key.into()).collect());
    let mut writer = GmlWriter { export: &export, columns, renamed, taken, out, warnings };
    writeln!(writer.out, "Creator \"orthobend\"\ngraph [")?;
    writeln!(writer.out, "  directed {}", u8::from(graph.is_directed()))?;
    if has_parallel_edges(&export) {
        // networkx refuses them otherwise.
        writeln!(writer.out, "  multigraph 1")?;
    }
    writer.attributes(Owner::Graph, "  ")?;
    for vertex in graph.rotations.vertices() {
        writer.node(vertex)?;
    }
    for group in 0..graph.group_count() {
        writer.group(Owner::Group(group))?;
    }
    for edge in edges_of(graph, drawing) {
        writer.edge(&edge)?;
    }
    writeln!(writer.out, "]")
}

fn has_parallel_edges(export: &Export) -> bool {
    let edges = edges_of(export.graph, export.drawing);
    let mut pairs: Vec<_> = edges.map(|edge| export.ends(&edge)).collect();
    if !export.graph.is_directed() {
        pairs.iter_mut().for_each(|pair| pair.lean_sort());
    }
    pairs.lean_sort();
    pairs.windows(2).any(|pair| pair[0] == pair[1])
}

struct GmlWriter<'a, 'o> {
    export: &'a Export<'a>,
    columns: BTreeMap<(usize, &'a str), Type>,
    /// The keys for names that are none, and all keys in use.
    renamed: HashMap<String, String>,
    taken: HashSet<String>,
    out: &'a mut Output<'o>,
    warnings: &'a mut Warnings,
}

impl GmlWriter<'_, '_> {
    fn node(&mut self, vertex: Vertex) -> Result<()> {
        let (export, owner) = (self.export, Owner::Node(vertex.0));
        self.start_node(owner)?;
        let (mut style, mut anchor) = (yed::shown(Style::of(export.graph, owner)), "c");
        if export.size(owner).is_none() {
            writeln!(self.out, "    {POINT_KEY} 1")?;
            (style.shape, anchor) = (NodeShape::Ellipse, "ne");
        }
        self.outline(owner, &style)?;
        let sized = Style { font_size: Some(export.font_size(vertex, &style)), ..style.clone() };
        self.text(owner, &export.text(vertex), &sized, &format!("anchor \"{anchor}\""))?;
        self.end(owner, &style)
    }

    fn group(&mut self, owner: Owner) -> Result<()> {
        let style = yed::shown(Style::of(self.export.graph, owner));
        self.start_node(owner)?;
        writeln!(self.out, "    isGroup 1")?;
        self.outline(owner, &style)?;
        self.end(owner, &style)
    }

    fn start_node(&mut self, owner: Owner) -> Result<()> {
        writeln!(self.out, "  node [\n    id {}", self.export.name(owner))?;
        self.attributes(owner, "    ")?;
        let parent = self.export.parent(owner).map(|group| self.export.name(group));
        parent.map_or(Ok(()), |name| writeln!(self.out, "    gid {name}"))
    }

    fn outline(&mut self, owner: Owner, style: &Style) -> Result<()> {
        let size = self.export.size(owner).unwrap_or([DOT; 2]);
        let ([x, y], [w, h]) = (self.export.centre(owner).map_each(Real), size.map_each(Real));
        let ((shape, configuration), fill) =
            (yed::shape_names(style.shape), style.fill.unwrap_or(yed::USUAL_FILL));
        write!(
            self.out,
            "    graphics [ x {x} y {y} w {w} h {h} type \"{shape}\" fill \"{fill:X}\""
        )?;
        if let Some(name) = configuration {
            write!(self.out, " customconfiguration \"{name}\"")?;
        }
        self.line(style, ["outline", "outlineWidth", "outlineStyle"])?;
        writeln!(self.out, " ]")
    }

    /// Writes what is unusual of a line, under these keys.
    fn line(&mut self, style: &Style, [colour, width, dash]: [&str; 3]) -> Result<()> {
        style.line.map_or(Ok(()), |line| write!(self.out, " {colour} \"{line:X}\""))?;
        style.line_width.map_or(Ok(()), |value| write!(self.out, " {width} {}", Real(value)))?;
        match style.dash {
            Dash::Solid => Ok(()),
            other => write!(self.out, " {dash} \"{}\"", yed::dash_name(other)),
        }
    }

    fn text(&mut self, owner: Owner, text: &str, style: &Style, place: &str) -> Result<()> {
        let (source, font_size) = (yed::label_source(text), style.font_size());
        write!(
            self.out,
            "    LabelGraphics [ text {} fontSize {font_size} {place}",
            GmlString(&source)
        )?;
        style.ink.map_or(Ok(()), |ink| write!(self.out, " color \"{ink:X}\""))?;
        if let Some(alignment) = yed::alignment(Markup::of(self.export.graph, owner, text)) {
            write!(self.out, " alignment \"{alignment}\"")?;
        }
        writeln!(self.out, " ]")
    }

    /// Ends an item with its labels.
    fn end(&mut self, owner: Owner, style: &Style) -> Result<()> {
        for label in self.export.labels(owner).iter().filter(|label| !label.is_hidden) {
            let place = match (owner, label.centre().map(|centre| centre.map_each(Real))) {
                (Owner::Group(_), _) => "anchor \"t\"".into(),
                (_, Some([x, y])) => format!("model \"free\" x {x} y {y}"),
                (_, None) => "model \"free\"".into(),
            };
            self.text(owner, &label.text, style, &place)?;
        }
        writeln!(self.out, "  ]")
    }

    fn edge(&mut self, edge: &DrawnEdge) -> Result<()> {
        let (export, owner) = (self.export, Owner::Edge(edge.index));
        let ends = export.ends(edge);
        let [source, target] = ends.map_each(|end| export.name(end));
        writeln!(self.out, "  edge [\n    source {source}\n    target {target}")?;
        self.attributes(owner, "    ")?;
        let style = yed::shown(Style::of(export.graph, owner));
        let tips = style.tips(export.graph.is_directed());
        let [first, last] = tips.map_each(|tip| usize::from(tip.is_some()));
        let arrow = [["none", "last"], ["first", "both"]][first][last];
        write!(self.out, "    graphics [\n      type \"line\"\n      arrow \"{arrow}\"")?;
        for (key, tip) in ["sourceArrow", "targetArrow"].into_iter().zip(tips) {
            if tip.is_some_and(|tip| tip != Tip::NORMAL) {
                write!(self.out, " {key} \"{}\"", yed::tip_name(tip))?;
            }
        }
        self.line(&style, ["fill", "width", "style"])?;
        writeln!(self.out, "\n      Line [")?;
        for &point in edge.points {
            let [x, y] = export.point(point).map_each(Real);
            writeln!(self.out, "        point [ x {x} y {y} ]")?;
        }
        writeln!(self.out, "      ]\n    ]")?;
        // yEd takes the ends of an edge from here: -1 to 1 across the node.
        let offsets = export.end_offsets(edge);
        if offsets != [[0.0; 2]; 2] {
            let [[xs, ys], [xt, yt]] = [0, 1].map_each(|end| {
                let size = export.size(ends[end]).unwrap_or([DOT; 2]);
                [0, 1].map_each(|axis| Real(2.0 * offsets[end][axis] / size[axis].max(1.0)))
            });
            writeln!(
                self.out,
                "    edgeAnchor [ xSource {xs} ySource {ys} xTarget {xt} yTarget {yt} ]"
            )?;
        }
        self.end(owner, &style)
    }

    fn attributes(&mut self, owner: Owner, indent: &str) -> Result<()> {
        /// Deeper values are written as text, which bounds the recursion.
        const DEEPEST: u32 = 8;
        for (key, json) in self.export.editor_attributes(owner, false) {
            write!(self.out, "{indent}")?;
            let is_numeric =
                key != "label" && self.columns.get(&(domain(owner), key)) == Some(&Type::Double);
            match not_finite(&json).filter(|_| is_numeric) {
                Some(number) => {
                    self.key(key).and_then(|()| write!(self.out, "{}", Real(number)))?
                }
                None => self.pair(key, &json, DEEPEST)?,
            }
            writeln!(self.out)?;
        }
        Ok(())
    }

    /// An object becomes a list, and an array repeats its key.
    fn pair(&mut self, key: &str, json: &str, levels: u32) -> Result<()> {
        if levels > 0 && json.starts_with('[') {
            let items: Vec<&RawValue> = serde_json::from_str(json).unwrap_or_default();
            if !items.is_empty() && !items.iter().any(|item| item.get().starts_with('[')) {
                if items.len() == 1 {
                    self.key(key)?;
                    write!(self.out, "{LIST_START} ")?;
                }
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
                // A setting reads back as it was.
                if key.strip_prefix(LAYOUT_PREFIX).is_none_or(|name| Setting::named(name).is_err())
                {
                    self.warnings.add_name("GML has no booleans; 1 and 0 stand for them in", key);
                }
                write!(self.out, "{}", u8::from(json == "true"))
            }
            Ok(_) if !json.contains(['.', 'e', 'E']) => write!(self.out, "{json}"),
            Ok(number) if number.is_finite() => write!(self.out, "{}", Real(number)),
            _ => {
                if !json.starts_with('"') {
                    self.warnings
                        .add_name("values that GML cannot hold are written as JSON text", key);
                }
                write!(self.out, "{}", GmlString(&Value(json).text()))
            }
        }
    }

    fn key(&mut self, name: &str) -> Result<()> {
        let starts_well = |key: &str| key.starts_with(|c: char| c.is_ascii_alphabetic());
        if starts_well(name) && name.bytes().all(|c| c.is_ascii_alphanumeric() || c == b'_') {
            return write!(self.out, "{name} ");
        }
        let (count, taken) = (self.renamed.len(), &mut self.taken);
        let key = self.renamed.entry_ref(name).or_insert_with(|| {
            let mut key = name.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
            key.insert_str(0, if starts_well(&key) { "" } else { "key" });
            if taken.contains(&key) {
                key = substitute(&format!("{key}{}", count + 1), |key| taken.contains(key));
            }
            taken.insert(key.clone());
            key
        });
        let text = "attributes whose names are not GML keys are renamed";
        self.warnings.add_name(text, &format!("{name} to {key}"));
        write!(self.out, "{key} ")
    }
}

/// A number with a decimal point, by which GML tells a real from an integer.
struct Real(f64);

impl Display for Real {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match &*format!("{:?}", self.0 + 0.0) {
            "NaN" => out.write_str("NAN"),
            "inf" => out.write_str("+INF"),
            "-inf" => out.write_str("-INF"),
            text if text.contains('.') => out.write_str(text),
            text => out.write_str(&text.replace('e', ".0e")),
        }
    }
}

/// A string in quotes. GML files are ASCII, with references for everything else.
struct GmlString<'a>(&'a str);

impl Display for GmlString<'_> {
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
