//! Nodes, groups and edges as a file lists them: in any order, and placed in the file's way.

mod build;
mod demands;
mod sheet;

use hashbrown::HashMap;

pub(in crate::io) use sheet::{FileLabel, Sheet, fitted_size};

use crate::base::messages::quote;
use crate::graph::attributes::Owner;
use crate::graph::{check_count, index_type};
use crate::io::builder::Builder;
use crate::{Result, Setting, Sides, limits};

pub(in crate::io) const LATER_GRAPHS: &str = "only the first graph of the file is read";

pub(in crate::io) const UNKNOWN_PORTS: &str = "ports that their nodes lack are ignored";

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
    /// A box that also fits the label or id.
    AtLeast,
    Point,
}

/// A node or a group.
#[derive(Default)]
pub(in crate::io) struct DraftNode {
    pub at: usize,
    pub name: Name,
    /// Takes the place of the name.
    pub id: Option<String>,
    pub label: Option<String>,
    pub size: [Option<f64>; 2],
    pub sizing: Sizing,
    /// The size that fits the label in its style, if that is known.
    pub fitted: Option<[f64; 2]>,
    pub centre: [Option<f64>; 2],
    pub is_group: bool,
    /// The group directly around it.
    pub parent: Option<u32>,
    /// Its number in the graph that we wrote it from.
    rank: Option<u32>,
}

pub(in crate::io) struct DraftEdge {
    pub at: usize,
    pub ends: [Name; 2],
    pub route: Vec<[f64; 2]>,
    pub anchors: Option<Anchors>,
    asked: Option<Box<Asked>>,
}

/// What is asked of an edge. Arrays are by end.
#[derive(Default)]
pub(in crate::io) struct Asked {
    pub ports: [Option<String>; 2],
    /// The node that stands for an end at a group.
    pub members: [Option<Name>; 2],
}

impl DraftEdge {
    pub fn asked(&mut self) -> &mut Asked {
        self.asked.get_or_insert_default()
    }
}

/// Where yEd ends an edge: from the centre of its source, and from that of its target.
#[derive(Clone, Copy)]
pub(in crate::io) enum Anchors {
    /// In the units of the layout. The route holds the bends alone.
    Absolute([[f64; 2]; 2]),
    /// In half sizes of the node. They replace the ends of the route.
    Relative([[f64; 2]; 2]),
}

/// Of two with one id on a node, the first holds.
pub(in crate::io) struct DraftPort {
    pub node: u32,
    pub id: String,
    pub sides: Sides,
    pub offset: Option<f64>,
    /// From the centre of the node.
    pub place: Option<[f64; 2]>,
}

/// Owners are indices into `nodes` and `edges`.
pub(in crate::io) struct Draft<'a> {
    pub builder: Builder<'a>,
    pub nodes: Vec<DraftNode>,
    pub edges: Vec<DraftEdge>,
    pub ports: Vec<DraftPort>,
    /// Each with the number to store. Of two for one owner, the later holds.
    pub settings: Vec<(Owner, Setting, f64)>,
    /// Whether the data `x` and `y` are known to be a layout, and nothing else.
    pub has_plain_layout: bool,
    /// Each with its size.
    labels: Vec<(Owner, FileLabel)>,
    /// The data `name` of nodes, while none has a label.
    titles: Vec<(u32, String)>,
    names: HashMap<String, Name>,
    name_count: usize,
}

impl<'a> Draft<'a> {
    pub fn new(builder: Builder<'a>) -> Self {
        let (nodes, edges, ports, settings, labels, titles, names) = Default::default();
        let (has_plain_layout, name_count) = (false, 0);
        Self {
            builder,
            nodes,
            edges,
            ports,
            settings,
            has_plain_layout,
            labels,
            titles,
            names,
            name_count,
        }
    }

    /// Names are numbered in the order of their first use.
    pub fn name(&mut self, text: &str) -> Name {
        let name = *self.names.entry_ref(text).or_insert(Name::new(self.name_count));
        self.name_count = self.name_count.max(name.index() + 1);
        name
    }

    /// A node without a name gets a number for its id, unless it is given one.
    pub fn add_node(&mut self, at: usize, name: Option<&str>) -> u32 {
        let name = name.map_or(Name::new(self.name_count), |name| self.name(name));
        self.name_count = self.name_count.max(name.index() + 1);
        self.nodes.push(DraftNode { at, name, ..DraftNode::default() });
        self.nodes.len() as u32 - 1
    }

    pub fn add_edge(&mut self, at: usize, ends: [Name; 2]) -> u32 {
        self.edges.push(DraftEdge { at, ends, route: Vec::new(), anchors: None, asked: None });
        self.edges.len() as u32 - 1
    }

    /// Parses a coordinate. One that cannot be used is only a warning.
    pub fn coordinate(&mut self, what: &str, text: &str) -> Option<f64> {
        let value = text.trim().parse().ok().filter(|&value| is_coordinate(value));
        value.or_else(|| self.ignore(what, text))
    }

    /// The same for a width or a height.
    pub fn length(&mut self, what: &str, text: &str) -> Option<f64> {
        text.trim().parse().ok().filter(|&value| value >= 0.0).or_else(|| self.ignore(what, text))
    }

    /// Warns of a value that cannot be used, and returns `None`.
    pub fn ignore<T>(&mut self, what: &str, text: &str) -> Option<T> {
        let name = format!("{what}={}", quote(text));
        self.builder.warnings.add_name("values that cannot be used are ignored", &name);
        None
    }
}

pub(in crate::io) fn is_coordinate(value: f64) -> bool {
    // Half the limit leaves room for what is added to a coordinate.
    value.abs() <= limits::COORDINATE / 2.0
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::io) enum Counted {
    Vertex,
    Edge,
    Group,
}

/// Counts the items of a file before they take memory.
#[derive(Default)]
pub(in crate::io) struct Census([u64; 3]);

impl Census {
    /// Whether a text could have too many nodes or edges, if each of them needs this byte.
    pub fn is_due(builder: &Builder, mark: u8) -> bool {
        let (text, limits) = (builder.text, builder.graph.limits());
        let limit = limits.vertices.min(limits.edges) as usize;
        text.len() > limit && text.bytes().filter(|&byte| byte == mark).count() > limit
    }

    pub fn count(&mut self, builder: &Builder, at: usize, item: Counted) -> Result<()> {
        let limits = builder.graph.limits();
        let (what, limit) = match item {
            Counted::Vertex => ("vertices", limits.vertices),
            Counted::Edge => ("edges", limits.edges),
            Counted::Group => ("groups", limits.groups),
        };
        self.0[item as usize] += 1;
        check_count(what, self.0[item as usize], limit).map_err(|error| builder.locate(at, error))
    }
}
