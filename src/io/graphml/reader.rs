//! Reads the structure of GraphML, and its plain data.

use super::desktop;
use super::events::{Element, Events};
use super::keys::{KeyDeclaration, Keys, boolean};
use super::lanes::LaneTable;
use super::live::Live;
use super::ports::{Declared, GraphmlPorts};
use super::tree::Tree;
use crate::base::arrays::MapEach;
use crate::base::messages::excerpt;
use crate::graph::attributes::Owner;
use crate::io::builder::Builder;
use crate::io::foreign::xml_advice;
use crate::io::interchange::draft::{
    Census, Counted, Draft, LATER_GRAPHS, Sheet, Sizing, is_coordinate,
};
use crate::io::interchange::values::domain;
use crate::io::style::{Colour, Tip};
use crate::{Graph, Result};

pub(in crate::io) fn read(mut builder: Builder) -> Result<Graph> {
    if super::writer::has_our_header(builder.text) {
        builder.know_as_ours();
    }
    if Census::is_due(&builder, b'<') {
        count(&builder)?;
    }
    let (events, draft) = (Events::new(builder.text), Draft::new(builder));
    let (keys, live, ports, sheets, tables, last_id) = Default::default();
    let mut reader = GraphmlReader {
        events,
        draft,
        keys,
        live,
        ports,
        sheets,
        tables,
        last_id,
        has_graph: false,
    };
    reader.document()?;
    let GraphmlReader { mut draft, keys, ports, .. } = reader;
    ports.attach(&mut draft, keys.are_lives);
    draft.finish(false)
}

/// Counts the items of the first graph without keeping anything.
fn count(builder: &Builder) -> Result<()> {
    let (mut events, mut census) = (Events::new(builder.text), Census::default());
    // The open elements: where each starts, what it counts as, and whether it is a graph.
    let mut open: Vec<(usize, Option<Counted>, bool)> = Vec::new();
    loop {
        if let Some(element) = events.child(builder)? {
            let item = match (element.name(), open.last_mut()) {
                ("node", Some((.., true))) => Some(Counted::Vertex),
                ("edge", Some((.., true))) => Some(Counted::Edge),
                ("graph", Some((_, Some(outer @ Counted::Vertex), _))) => {
                    *outer = Counted::Group;
                    None
                }
                _ => None,
            };
            open.push((element.at, item, element.name() == "graph"));
            continue;
        }
        match open.pop() {
            Some((at, Some(item), _)) => census.count(builder, at, item)?,
            Some((.., is_graph)) if !is_graph || open.len() > 1 => {}
            _ => return Ok(()),
        }
    }
}

/// An element whose children are being read.
#[derive(Clone, Copy)]
enum OpenElement {
    /// The root, a node or an edge. Its sheet is the last.
    Counted {
        at: usize,
        owner: Owner,
    },
    Graph {
        is_top: bool,
        is_directed: bool,
        group: Option<u32>,
    },
    /// With its place among the declared ones.
    Port {
        node: u32,
        index: usize,
    },
}

struct GraphmlReader<'a> {
    events: Events<'a>,
    draft: Draft<'a>,
    keys: Keys,
    live: Live,
    ports: GraphmlPorts,
    /// Of the open items.
    sheets: Vec<Sheet<'static>>,
    /// Of the open nodes.
    tables: Vec<LaneTable>,
    /// Of the node that was opened last.
    last_id: String,
    has_graph: bool,
}

impl GraphmlReader<'_> {
    fn document(&mut self) -> Result<()> {
        let root = self.events.child(&self.draft.builder)?;
        let Some(root) = root.as_ref().filter(|root| root.name() == "graphml") else {
            let (at, name) = root.as_ref().map_or((0, ""), |root| (root.at, root.name()));
            let unknown = || format!("this XML is not GraphML: its root is <{}>", excerpt(name));
            return Err(self.draft.builder.error(at, &xml_advice(name).unwrap_or_else(unknown)));
        };
        self.sheets.push(Sheet::default());
        let mut open = vec![OpenElement::Counted { at: root.at, owner: Owner::Graph }];
        while let Some(&parent) = open.last() {
            if let Some(element) = self.events.child(&self.draft.builder)? {
                open.extend(self.element(parent, &element)?);
            } else if let Some(OpenElement::Counted { at, owner }) = open.pop() {
                self.close(at, owner)?;
            }
        }
        if !self.has_graph {
            return Err(self.draft.builder.error(root.at, "<graphml> holds no <graph>"));
        }
        if let Some(next) = self.events.child(&self.draft.builder)? {
            self.draft.builder.warnings.add_at(next.at, LATER_GRAPHS);
        }
        Ok(())
    }

    fn sheet(&mut self) -> &mut Sheet<'static> {
        self.sheets.last_mut().expect("the root has one")
    }

    /// Reads an element to its end, or returns it if its children are still to come.
    fn element(&mut self, parent: OpenElement, element: &Element) -> Result<Option<OpenElement>> {
        let is_top = self.events.depth == 2;
        let owner = match parent {
            OpenElement::Counted { owner, .. } => Some(owner),
            OpenElement::Graph { is_top: true, .. } => Some(Owner::Graph),
            _ => None,
        };
        let builder = &mut self.draft.builder;
        let warning = match (element.name(), parent, owner) {
            ("key", ..) => {
                return self.keys.declare(builder, &mut self.events, element).map(|()| None);
            }
            ("graph", ..) if is_top && self.has_graph => LATER_GRAPHS,
            ("graph", ..) => return self.graph(owner, element, is_top).map(Some),
            ("node", OpenElement::Graph { group, .. }, _) => {
                return self.node(element, group).map(Some);
            }
            ("edge", OpenElement::Graph { is_directed, .. }, _) => {
                return self.edge(element, is_directed).map(Some);
            }
            ("node" | "edge", ..) => {
                let cause = format!("<{}> must be inside a <graph>", element.name());
                return Err(builder.error(element.at, &cause));
            }
            (
                "port",
                OpenElement::Port { node, .. }
                | OpenElement::Counted { owner: Owner::Node(node), .. },
                _,
            ) => {
                let name = element.get(builder, "name")?.unwrap_or_default().into_owned();
                self.ports.declared.push(Declared { node, name, ratio: None });
                return Ok(Some(OpenElement::Port { node, index: self.ports.declared.len() - 1 }));
            }
            ("data", OpenElement::Port { index, .. }, _) => {
                return self.port_data(index, element).map(|()| None);
            }
            ("data", _, Some(owner)) => return self.data(owner, element).map(|()| None),
            ("desc", _, Some(_)) => {
                let text = self.events.leading_text(builder)?;
                self.sheet().set("desc", &text);
                return Ok(None);
            }
            ("data" | "desc", ..) => "the data of nested graphs is dropped",
            ("hyperedge", ..) => "a hyperedge is dropped",
            ("locator", ..) => "a <locator> is not followed",
            (name, ..) => {
                builder.warnings.add_name("unknown elements are dropped", name);
                return self.events.skip(builder).map(|()| None);
            }
        };
        builder.warnings.add_at(element.at, warning);
        self.events.skip(builder).map(|()| None)
    }

    fn graph(
        &mut self,
        parent: Option<Owner>,
        element: &Element,
        is_top: bool,
    ) -> Result<OpenElement> {
        let builder = &mut self.draft.builder;
        let stated = element.get(builder, "edgedefault")?;
        let is_directed = stated.map_or(builder.graph.is_directed(), |direction| {
            direction.trim().eq_ignore_ascii_case("directed")
        });
        let mut group = None;
        match parent {
            _ if is_top => {
                self.has_graph = true;
                builder.graph.set_directed(is_directed);
                // Nearly every program calls its graph G.
                let is_unnamed = element.get(builder, "id")?.is_some_and(|id| id == "G");
                let known = ["edgedefault", if is_unnamed { "id" } else { "" }];
                self.draft.has_plain_layout = self.keys.are_gephis();
                self.start(Owner::Graph, element, &known)?;
            }
            Some(Owner::Node(node)) => {
                (self.draft.nodes[node as usize].is_group, group) = (true, Some(node))
            }
            _ => builder
                .warnings
                .add_at(element.at, "a nested graph that is in no node makes no group"),
        }
        Ok(OpenElement::Graph { is_top, is_directed, group })
    }

    fn node(&mut self, element: &Element, group: Option<u32>) -> Result<OpenElement> {
        let id = element.require(&self.draft.builder, "id")?;
        let node = self.draft.add_node(element.at, Some(&id));
        self.draft.nodes[node as usize].parent = group;
        self.last_id.replace_range(.., &id);
        self.sheets.push(Sheet::default());
        self.start(Owner::Node(node), element, &["id"])
    }

    fn edge(&mut self, element: &Element, by_default: bool) -> Result<OpenElement> {
        const KNOWN: [&str; 5] = ["source", "target", "directed", "sourceport", "targetport"];
        let draft = &mut self.draft;
        let [source, target] =
            ["source", "target"].map_each(|end| element.require(&draft.builder, end));
        let ends = [draft.name(&source?), draft.name(&target?)];
        let edge = draft.add_edge(element.at, ends);
        for (end, key) in ["sourceport", "targetport"].into_iter().enumerate() {
            let name = element.get(&draft.builder, key)?;
            self.ports.uses.extend(name.map(|name| (edge, end, name.into_owned())));
        }
        let stated = element.get(&draft.builder, "directed")?.and_then(|text| boolean(&text));
        let (is_directed, mut sheet) = (stated.unwrap_or(by_default), Sheet::default());
        if is_directed != draft.builder.graph.is_directed() {
            sheet.style.set_tips([None, is_directed.then_some(Tip::NORMAL)]);
        }
        self.sheets.push(sheet);
        self.start(Owner::Edge(edge), element, &KNOWN)
    }

    /// Applies the keys' defaults, and takes the element's own attributes as data.
    fn start(&mut self, owner: Owner, element: &Element, known: &[&str]) -> Result<OpenElement> {
        for index in 0..self.keys.defaults[domain(owner)].len() {
            let key = self.keys.defaults[domain(owner)][index].clone();
            self.value(element.at, owner, &key, key.default.as_deref().unwrap_or_default())?;
        }
        for [key, text] in element.others(&self.draft.builder, known)? {
            self.sheet().set(key, &text);
        }
        Ok(OpenElement::Counted { at: element.at, owner })
    }

    fn close(&mut self, at: usize, owner: Owner) -> Result<()> {
        let mut sheet = self.sheets.pop().unwrap_or_default();
        if self.draft.has_plain_layout {
            self.gephi(owner, &mut sheet);
        }
        while let Some(table) = self.tables.pop_if(|table| owner == Owner::Node(table.node)) {
            table.divide(&mut self.draft, at)?;
        }
        self.draft.describe(at, owner, sheet)
    }

    /// Gephi gives a colour in three parts, and a node one `size`.
    fn gephi(&mut self, owner: Owner, sheet: &mut Sheet) {
        let [red, green, blue] = ["r", "g", "b"].map(|key| sheet.get(key)?.trim().parse().ok());
        let colour =
            red.zip(green).zip(blue).map(|((red, green), blue)| Colour([red, green, blue, 255]));
        let Owner::Node(node) = owner else {
            sheet.style.line = sheet.style.line.or(colour);
            return;
        };
        sheet.style.fill = sheet.style.fill.or(colour);
        let node = &mut self.draft.nodes[node as usize];
        let size =
            sheet.get("size").and_then(|text| text.trim().parse().ok()).filter(|&size| size >= 0.0);
        if size.is_some() && node.size == [None; 2] && sheet.get("width").is_none() {
            node.size = [size; 2];
            node.sizing = if sheet.get("label").is_some() { Sizing::AtLeast } else { node.sizing };
        }
    }

    fn data(&mut self, owner: Owner, element: &Element) -> Result<()> {
        let key = self.keys.get(owner, &element.require(&self.draft.builder, "key")?);
        let first = match self.events.text(&self.draft.builder)? {
            (_, Some(first)) => first,
            (text, None) if text.is_empty() && desktop::BLANK_PROPERTIES.contains(&&*key.name) => {
                return Ok(());
            }
            (text, None) => return self.value(element.at, owner, &key, &text),
        };
        let tree = Tree::read(&self.draft.builder, &mut self.events, first)?;
        let (draft, sheet) = (&mut self.draft, self.sheets.last_mut().expect("the root has one"));
        if key.name == "SharedData" {
            self.live.share(tree);
        } else if self.live.read(draft, owner, &key.name, tree.tag(0), sheet).is_none() {
            desktop::read(draft, owner, tree.tag(0), sheet);
            if let Owner::Node(node) = owner {
                self.tables.extend(LaneTable::read(draft, node, &self.last_id, tree.tag(0)));
            }
        }
        Ok(())
    }

    fn port_data(&mut self, index: usize, element: &Element) -> Result<()> {
        let builder = &mut self.draft.builder;
        let key = self.keys.get(Owner::Graph, &element.get(builder, "key")?.unwrap_or_default());
        let first = self.events.text(builder)?.1;
        let tree = first.map(|first| Tree::read(builder, &mut self.events, first)).transpose()?;
        match tree.filter(|_| key.name == "PortLocationParameter") {
            Some(tree) => self.ports.declared[index].ratio = self.live.port_ratio(tree.tag(0)),
            None => builder.warnings.add_name("the data of ports is dropped", &key.name),
        }
        Ok(())
    }

    fn value(&mut self, at: usize, owner: Owner, key: &KeyDeclaration, text: &str) -> Result<()> {
        self.draft.builder.charge_attribute(at, &key.name, text)?;
        let name = self.keys.name(owner, key);
        if let (Owner::Edge(edge), "bends") = (owner, name)
            && let Some(route) = ogdf_bends(text)
        {
            self.draft.edges[edge as usize].route = route;
            return Ok(());
        }
        let entry = (name.to_owned().into(), key.json(text));
        self.sheet().data.push(entry);
        Ok(())
    }
}

/// Parses `x y x y ...`.
fn ogdf_bends(text: &str) -> Option<Vec<[f64; 2]>> {
    let number = |text: &str| text.parse().ok().filter(|&value| is_coordinate(value));
    let numbers: Vec<f64> = text.split_ascii_whitespace().map(number).collect::<Option<_>>()?;
    let (points, odd) = numbers.as_chunks();
    odd.is_empty().then(|| points.to_vec())
}
