//! Reads the structure of GraphML, and its plain data.

use super::events::{Element, Events};
use super::keys::{Key, Keys, boolean, domain};
use super::yed;
use crate::base::messages::excerpt;
use crate::graph::attributes::{Owner, Value};
use crate::graph::font;
use crate::io::arrows::Arrows;
use crate::io::builder::Builder;
use crate::io::interchange::draft::{self, Draft, LATER_GRAPHS, PORTS_IGNORED, Sizing};
use crate::{Graph, Result};

pub(in crate::io) fn read(builder: Builder) -> Result<Graph> {
    let events = Events::new(builder.text);
    let mut reader =
        Reader { events, draft: Draft::new(builder), keys: Keys::default(), has_graph: false };
    reader.document()?;
    reader.draft.finish(false)
}

/// An element whose children are being read.
#[derive(Clone, Copy)]
struct Open {
    /// Of its `<data>`. A nested graph has no place in the result.
    owner: Option<Owner>,
    /// For a `<graph>`, whether its edges are directed by default.
    edge_default: Option<bool>,
}

struct Reader<'a> {
    events: Events<'a>,
    draft: Draft<'a>,
    keys: Keys,
    has_graph: bool,
}

impl Reader<'_> {
    fn document(&mut self) -> Result<()> {
        let root = self.events.child(&self.draft.builder)?;
        let Some(root) = root.as_ref().filter(|root| root.name() == "graphml") else {
            let (at, name) = root.as_ref().map_or((0, ""), |root| (root.at, root.name()));
            let cause = crate::io::foreign::xml_advice(name).unwrap_or_else(|| {
                format!("this XML is not GraphML: its root is <{}>", excerpt(name))
            });
            return Err(self.draft.builder.error(at, &cause));
        };
        let mut open = vec![Open { owner: Some(Owner::Graph), edge_default: None }];
        while let Some(&parent) = open.last() {
            match self.events.child(&self.draft.builder)? {
                Some(element) => open.extend(self.element(parent, &element)?),
                None => drop(open.pop()),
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

    /// Reads an element to its end, or returns it if its children are still to come.
    fn element(&mut self, parent: Open, element: &Element) -> Result<Option<Open>> {
        let is_top = self.events.depth == 2;
        let builder = &mut self.draft.builder;
        let warning = match (element.name(), parent.owner, parent.edge_default) {
            ("key", ..) => {
                return self.keys.declare(builder, &mut self.events, element).map(|()| None);
            }
            ("graph", ..) if is_top && self.has_graph => LATER_GRAPHS,
            ("graph", ..) => return self.graph(parent, element, is_top).map(Some),
            ("node", _, Some(_)) => return self.node(element).map(Some),
            ("edge", _, Some(directed)) => return self.edge(element, directed).map(Some),
            ("node" | "edge", ..) => {
                let cause = format!("<{}> must be inside a <graph>", element.name());
                return Err(builder.error(element.at, &cause));
            }
            ("data", Some(owner), _) => return self.data(owner, element).map(|()| None),
            ("desc", Some(owner), _) => {
                let text = self.events.leading_text(builder)?;
                return self.draft.set_text(element.at, owner, "desc", &text).map(|()| None);
            }
            ("data" | "desc", None, _) => "the data of nested graphs is dropped",
            ("hyperedge", ..) => "a hyperedge is dropped",
            ("port", ..) => PORTS_IGNORED,
            ("locator", ..) => "a <locator> is not followed",
            (name, ..) => {
                builder.warnings.add_name("unknown elements are dropped", name);
                return self.events.skip(builder).map(|()| None);
            }
        };
        builder.warnings.add_at(element.at, warning);
        self.events.skip(builder).map(|()| None)
    }

    fn graph(&mut self, parent: Open, element: &Element, is_top: bool) -> Result<Open> {
        let builder = &mut self.draft.builder;
        let stated = element.get(builder, "edgedefault")?;
        let directed = stated.map_or(builder.graph.is_directed(), |direction| {
            direction.trim().eq_ignore_ascii_case("directed")
        });
        match parent.owner {
            _ if is_top => {
                self.has_graph = true;
                builder.graph.set_directed(directed);
                // Nearly every program calls its graph G.
                let is_unnamed = element.get(builder, "id")?.is_some_and(|id| id == "G");
                let known = ["edgedefault", if is_unnamed { "id" } else { "" }];
                self.start(Owner::Graph, element, &known)?;
            }
            Some(Owner::Node(node)) => self.draft.nodes[node as usize].is_group = true,
            _ => builder.warnings.add_at(element.at, draft::GROUPS_FLATTENED),
        }
        Ok(Open { owner: is_top.then_some(Owner::Graph), edge_default: Some(directed) })
    }

    fn node(&mut self, element: &Element) -> Result<Open> {
        let id = element.require(&self.draft.builder, "id")?;
        let owner = Owner::Node(self.draft.add_node(element.at, &id));
        self.start(owner, element, &["id"])
    }

    fn edge(&mut self, element: &Element, by_default: bool) -> Result<Open> {
        const KNOWN: [&str; 5] = ["source", "target", "directed", "sourceport", "targetport"];
        let draft = &mut self.draft;
        let [source, target] = ["source", "target"].map(|end| element.require(&draft.builder, end));
        let ends = [draft.name(&source?), draft.name(&target?)];
        let edge = draft.add_edge(element.at, ends);
        let directed = element.get(&draft.builder, "directed")?.and_then(|text| boolean(&text));
        let at_target = directed.unwrap_or(by_default);
        draft.set_arrows(edge, Arrows { at_source: false, at_target });
        self.start(Owner::Edge(edge), element, &KNOWN)
    }

    /// Applies the keys' defaults, and takes the element's own attributes as data.
    fn start(&mut self, owner: Owner, element: &Element, known: &[&str]) -> Result<Open> {
        for index in 0..self.keys.defaults[domain(owner)].len() {
            let key = self.keys.defaults[domain(owner)][index].clone();
            self.value(element.at, owner, &key, key.default.as_deref().unwrap_or_default())?;
        }
        for [key, text] in element.others(&self.draft.builder, known)? {
            self.draft.set_text(element.at, owner, &key, &text)?;
        }
        Ok(Open { owner: Some(owner), edge_default: None })
    }

    fn data(&mut self, owner: Owner, element: &Element) -> Result<()> {
        let key = self.keys.get(owner, &element.require(&self.draft.builder, "key")?);
        match self.events.text(&self.draft.builder)? {
            (_, Some(first)) => yed::read(&mut self.events, &mut self.draft, owner, first),
            (text, None) if text.is_empty() && yed::BLANK_PROPERTIES.contains(&&*key.name) => {
                Ok(())
            }
            (text, None) => self.value(element.at, owner, &key, &text),
        }
    }

    fn value(&mut self, at: usize, owner: Owner, key: &Key, text: &str) -> Result<()> {
        self.draft.builder.charge_attribute(at, &key.name, text)?;
        match (owner, &*key.name) {
            (Owner::Node(_), "label") => return self.draft.set_text(at, owner, "label", text),
            (Owner::Node(node), "size") if self.keys.are_gephis() => {
                let node = &mut self.draft.nodes[node as usize];
                if let (Ok(size), [None, None]) = (text.trim().parse(), node.size) {
                    node.size = [Some(size); 2];
                    node.sizing = if node.label.is_some() {
                        Sizing::AtLeast(font::SIZE)
                    } else {
                        node.sizing
                    };
                }
            }
            (Owner::Edge(edge), "bends") => {
                if let Some(route) = ogdf_bends(text) {
                    self.draft.edges[edge as usize].route = route;
                    return Ok(());
                }
            }
            _ => {}
        }
        self.draft.set(at, owner, &key.name, Value(&key.json(text)))
    }
}

/// Parses `x y x y ...`.
fn ogdf_bends(text: &str) -> Option<Vec<[f64; 2]>> {
    let numbers = text.split_ascii_whitespace().map(|number| number.parse().ok());
    let numbers: Vec<f64> = numbers.collect::<Option<_>>()?;
    let (points, odd) = numbers.as_chunks();
    odd.is_empty().then(|| points.to_vec())
}
