//! Nodes and edges as a file lists them: in any order, with groups, and placed in the file's way.

use hashbrown::HashMap;

use super::values::json_string;
use super::{DEFAULT_FILL, FILL_KEY, ID_KEY, POINT_KEY};
use crate::base::messages::quote;
use crate::graph::attributes::{Owner, Value};
use crate::graph::font;
use crate::graph::ids::Id;
use crate::graph::{Vertex, index_type};
use crate::io::arrows::Arrows;
use crate::io::builder::Builder;
use crate::{Graph, Result};

pub(in crate::io) const GROUPS_FLATTENED: &str =
    "groups and clusters are flattened: their members are drawn without them";

pub(in crate::io) const PORTS_IGNORED: &str = "ports are ignored: edges may end anywhere on a node";

pub(in crate::io) const LATER_GRAPHS: &str = "only the first graph of the file is read";

index_type! {
    /// What the file calls a node. An edge may use it before the node appears.
    Name
}

/// How the size in a file is meant.
#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::io) enum Sizing {
    /// A box of that size. Without one, a box that fits the label, or a point if there is none.
    #[default]
    Exact,
    /// A box that also fits the label or id, set in a font of this size.
    AtLeast(f64),
    Point,
}

#[derive(Default)]
pub(in crate::io) struct Node {
    pub at: usize,
    pub name: Name,
    /// Takes the place of the name.
    id: Option<String>,
    pub label: Option<String>,
    pub size: [Option<f64>; 2],
    pub sizing: Sizing,
    pub centre: [Option<f64>; 2],
    pub is_group: bool,
    /// One that is no rectangle.
    shape: Option<Box<str>>,
}

pub(in crate::io) struct Edge {
    pub at: usize,
    pub ends: [Name; 2],
    pub route: Vec<[f64; 2]>,
    pub anchors: Option<Anchors>,
}

/// Where yEd ends an edge: from the centre of its source, and from that of its target.
#[derive(Clone, Copy)]
pub(in crate::io) enum Anchors {
    /// In the units of the layout. The route holds the bends alone.
    Absolute([[f64; 2]; 2]),
    /// In half sizes of the node. They replace the ends of the route.
    Relative([[f64; 2]; 2]),
}

/// Attributes are owned by indices into `nodes` and `edges`.
pub(in crate::io) struct Draft<'a> {
    pub builder: Builder<'a>,
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    names: HashMap<String, Name>,
}

impl<'a> Draft<'a> {
    pub fn new(builder: Builder<'a>) -> Self {
        Self { builder, nodes: Vec::new(), edges: Vec::new(), names: HashMap::new() }
    }

    /// Names are numbered in the order of their first use.
    pub fn name(&mut self, text: &str) -> Name {
        let next = Name::new(self.names.len());
        *self.names.entry_ref(text).or_insert(next)
    }

    pub fn add_node(&mut self, at: usize, name: &str) -> u32 {
        let name = self.name(name);
        self.nodes.push(Node { at, name, ..Node::default() });
        self.nodes.len() as u32 - 1
    }

    pub fn add_edge(&mut self, at: usize, ends: [Name; 2]) -> u32 {
        self.edges.push(Edge { at, ends, route: Vec::new(), anchors: None });
        self.edges.len() as u32 - 1
    }

    /// Uses an attribute if its name says that it is one of ours, and passes it on if not.
    pub fn set(&mut self, at: usize, owner: Owner, key: &str, value: Value) -> Result<()> {
        let number = || value.text().trim().parse::<f64>().ok();
        match (owner, key) {
            (Owner::Graph, "spacing") if number().is_some() => {
                let spacing = number().unwrap_or_default();
                return self.builder.edit(at, |graph| graph.set_spacing(spacing));
            }
            (Owner::Node(index), _) => {
                let node = &mut self.nodes[index as usize];
                match key {
                    "label" => node.label = Some(value.text().into_owned()),
                    "x" if number().is_some() => node.centre[0] = number(),
                    "y" if number().is_some() => node.centre[1] = number(),
                    "width" if number().is_some() => node.size[0] = number(),
                    "height" if number().is_some() => node.size[1] = number(),
                    ID_KEY => node.id = Some(percent_decode(&value.text())),
                    POINT_KEY if matches!(&*value.text(), "true" | "1") => {
                        node.sizing = Sizing::Point;
                    }
                    POINT_KEY => {}
                    FILL_KEY if value.text() == DEFAULT_FILL => {}
                    _ => self.builder.attributes.set(owner, key, value),
                }
            }
            _ => self.builder.attributes.set(owner, key, value),
        }
        Ok(())
    }

    pub fn set_text(&mut self, at: usize, owner: Owner, key: &str, text: &str) -> Result<()> {
        self.set(at, owner, key, Value(&json_string(text)))
    }

    /// Notes a shape, to warn of it unless it is a rectangle or the node turns out a point.
    pub fn set_shape(&mut self, node: u32, shape: &str) {
        const BOXES: [&str; 7] =
            ["box", "rect", "rectangle", "square", "plain", "plaintext", "none"];
        let is_box = BOXES.iter().any(|name| name.eq_ignore_ascii_case(shape));
        self.nodes[node as usize].shape = (!is_box).then(|| shape.into());
    }

    /// Notes the arrowheads of an edge, unless the graph's direction implies them.
    pub fn set_arrows(&mut self, edge: u32, arrows: Arrows) {
        if arrows != Arrows::usual(&self.builder.graph) {
            let value = json_string(arrows.name());
            self.builder.attributes.set(Owner::Edge(edge), Arrows::KEY, Value(&value));
        }
    }

    /// Builds the graph. With `numeric`, a name that is a whole number is a number in JSON.
    pub fn finish(self, numeric: bool) -> Result<Graph> {
        let Self { mut builder, nodes, edges, names } = self;
        let mut texts = vec![""; names.len()];
        for (text, &name) in &names {
            texts[name] = text;
        }
        let mut has_edge = vec![false; names.len()];
        for name in edges.iter().flat_map(|edge| edge.ends) {
            has_edge[name] = true;
        }
        let id = |text| if numeric { Id::numeric(text) } else { Id::Text(text) };

        let mut named: Vec<Option<(Vertex, &Node)>> = vec![None; names.len()];
        let mut vertices = Vec::with_capacity(nodes.len());
        for node in &nodes {
            if node.is_group {
                builder.warnings.add_at(node.at, GROUPS_FLATTENED);
                if !has_edge[node.name] {
                    vertices.push(None);
                    continue;
                }
                builder.warnings.add_at(node.at, "a group at which edges end is drawn as a node");
            }
            if named[node.name].is_some() {
                return Err(builder.repeated_id(node.at, id(texts[node.name])));
            }
            let id = node.id.as_deref().map_or_else(|| id(texts[node.name]), Id::Text);
            let vertex = node.add_to(&mut builder, id)?;
            named[node.name] = Some((vertex, node));
            vertices.push(Some(vertex));
        }
        builder.attributes.renumber_nodes(&vertices);

        for edge in edges {
            let [source, target] = edge.ends.map(|name| {
                named[name].ok_or_else(|| builder.unknown_node(edge.at, id(texts[name])))
            });
            edge.add_to(&mut builder, [source?, target?])?;
        }
        Ok(builder.finish())
    }
}

impl Node {
    fn add_to(&self, builder: &mut Builder, id: Id) -> Result<Vertex> {
        let vertex = builder.add_node(self.at, id)?;
        let id = id.into_text();
        if let Some(label) = &self.label {
            builder.graph.set_label(vertex.0, label)?;
        }
        if let Some(shape) = self.shape.as_ref().filter(|_| self.sizing != Sizing::Point) {
            builder.warnings.add_name("these shapes are drawn as boxes", shape);
        }
        // A group's own size is that of its members together.
        let given = if self.is_group { [None; 2] } else { self.size };
        let [width, height] = given.map(|side| side.unwrap_or(0.0));
        if given != [None; 2] {
            builder.edit(self.at, |graph| graph.set_size(vertex.0, width, height))?;
        }
        let [width, height] = self.box_size(given, &id);
        if given != [None; 2] || width > 0.0 {
            builder.edit(self.at, |graph| graph.set_size(vertex.0, width, height))?;
        }
        if given == [None; 2] && width > 0.0 {
            builder.graph.mark_fitted(vertex);
        }
        match self.centre {
            [Some(x), Some(y)] => {
                let (x, y) = (x - width / 2.0, y - height / 2.0);
                builder.edit(self.at, |graph| graph.set_position(vertex.0, x, y))?;
            }
            [None, None] => {}
            _ => builder.warnings.add_at(self.at, "a position that lacks x or y is ignored"),
        }
        Ok(vertex)
    }

    /// 0 by 0 for a point.
    fn box_size(&self, given: [Option<f64>; 2], id: &str) -> [f64; 2] {
        let text = self.label.as_deref().unwrap_or(id);
        let has_label = self.label.as_deref().is_some_and(|label| !label.is_empty());
        let fitted = |font_size| font::box_around(text, font_size).map(f64::from);
        match self.sizing {
            Sizing::Point => [0.0; 2],
            Sizing::Exact if given == [None; 2] && !has_label => [0.0; 2],
            Sizing::Exact => {
                [0, 1].map(|axis| given[axis].unwrap_or_else(|| fitted(font::SIZE)[axis]))
            }
            Sizing::AtLeast(font_size) => {
                let fitted = fitted(font_size);
                [0, 1].map(|axis| fitted[axis].max(given[axis].unwrap_or(0.0)))
            }
        }
    }
}

impl Edge {
    fn add_to(mut self, builder: &mut Builder, ends: [(Vertex, &Node); 2]) -> Result<()> {
        let edge = builder.add_edge(self.at, ends[0].0, ends[1].0)?;
        if let Some(anchors) = self.anchors
            && let [Some(first), Some(last)] = [0, 1].map(|end| anchors.point(end, ends[end].1))
        {
            let bends = match (anchors, &self.route[..]) {
                (Anchors::Relative(_), [_, bends @ .., _]) | (_, bends) => bends,
            };
            self.route = [&[first], bends, &[last]].concat();
        }
        if self.route.is_empty() {
            return Ok(());
        }
        builder.edit(self.at, |graph| graph.set_route(edge, &self.route))
    }
}

impl Anchors {
    fn point(self, end: usize, node: &Node) -> Option<[f64; 2]> {
        let [x, y] = [0, 1].map(|axis| {
            let offset = match self {
                Self::Absolute(offsets) => offsets[end][axis],
                // Rounded, or the error of the fraction would tilt the edge.
                Self::Relative(shares) => {
                    (shares[end][axis] * node.size[axis]? * 512.0).round() / 1024.0
                }
            };
            Some(node.centre[axis]? + offset)
        });
        Some([x?, y?])
    }
}

/// Parses a coordinate or a size.
pub(in crate::io) fn number(builder: &Builder, at: usize, what: &str, text: &str) -> Result<f64> {
    let refusal = |_| builder.error(at, &format!("{what} must be a number, not {}", quote(text)));
    text.trim().parse().map_err(refusal)
}

fn percent_decode(text: &str) -> String {
    let mut parts = text.split('%');
    let mut bytes = parts.next().unwrap_or_default().as_bytes().to_vec();
    for part in parts {
        let byte = part.get(..2).and_then(|digits| u8::from_str_radix(digits, 16).ok());
        bytes.push(byte.unwrap_or(b'%'));
        bytes.extend(&part.as_bytes()[if byte.is_some() { 2 } else { 0 }..]);
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
