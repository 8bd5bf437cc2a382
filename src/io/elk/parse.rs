//! From ELK's JSON to its elements. Every error names one.

use std::sync::Arc;

use hashbrown::{HashMap, HashSet};

use super::model::{
    ElkEdge, ElkElement, ElkModel, ElkNode, ElkPort, MermaidShape, NodeNumber, PortNumber, ROOT,
};
use super::options::{ElkOption, OptionValues};
use super::tokens::{JsonTree, JsonValue};
use crate::base::limits::{self, Limits};
use crate::base::messages::{excerpt, located, quote};
use crate::graph::check_count;
use crate::{Error, ErrorKind, Result};

/// Mermaid's names for them.
const SHAPES: [(MermaidShape, &str); 3] = [
    (MermaidShape::Diamond, "diamond diam question decision choice"),
    (
        MermaidShape::Ellipse,
        "ellipse circle circ doublecircle dbl-circ sm-circ f-circ fr-circ stateStart stateEnd",
    ),
    (MermaidShape::Table, "classBox erBox"),
];

/// Past so many warnings about options, the rest are counted.
const MOST_WARNINGS: usize = 50;

struct ElkParser<'a> {
    tree: &'a JsonTree,
    model: ElkModel,
    defaults: Option<Arc<OptionValues>>,
    limits: Limits,
    warnings: &'a mut Vec<String>,
    nodes: HashMap<Box<str>, NodeNumber>,
    /// Programs often repeat a port's id on every node. Such an id names none by itself.
    ports: HashMap<Box<str>, Option<PortNumber>>,
    own_ports: HashMap<(NodeNumber, Box<str>), PortNumber>,
    /// The nodes that `noLayout` leaves out, and all inside them.
    left_out: HashSet<NodeNumber>,
}

pub(super) fn parse(
    tree: &JsonTree,
    limits: Limits,
    warnings: &mut Vec<String>,
) -> Result<ElkModel> {
    let (model, defaults, nodes, ports, own_ports, left_out) = Default::default();
    let mut parser =
        ElkParser { tree, model, defaults, limits, warnings, nodes, ports, own_ports, left_out };
    let root = JsonValue(0);
    parser.expect(root, '{', &|| "the graph".into())?;
    parser.defaults =
        Some(Arc::new(parser.options(root, &["defaultLayoutOptions"], &|| "the graph".into())?));
    parser.add_node(root, ROOT)?;
    let mut next = ROOT;
    while next.index() < parser.model.nodes.len() {
        for child in parser.list(next, "children")? {
            parser.add_node(child, next)?;
            check_count("nodes", parser.model.nodes.len() as u64 - 1, limits.vertices)?;
        }
        next.0 += 1;
    }
    for node in parser.model.node_numbers() {
        parser.list(node, "edges")?.into_iter().try_for_each(|it| parser.add_edge(it, node))?;
    }
    let model = parser.model;
    let compounds = model.node_numbers().skip(1).filter(|&node| model.is_compound(node));
    check_count("groups", compounds.count() as u64, limits.groups)?;
    Ok(model)
}

/// How a message names an element.
type Naming<'n> = &'n dyn Fn() -> String;

impl ElkParser<'_> {
    fn fault(&self, value: JsonValue, kind: ErrorKind, cause: &str) -> Error {
        Error::new(kind, located(&self.tree.text, self.tree.span(value).start, cause))
    }

    fn expect(&self, value: JsonValue, bracket: char, what: Naming) -> Result<()> {
        let json = self.tree.json(value);
        if json.starts_with(bracket) {
            return Ok(());
        }
        let kind = if bracket == '{' { "an object" } else { "an array" };
        let cause = format!("{} must be {kind}, not {}", what(), excerpt(json));
        Err(self.fault(value, ErrorKind::Parse, &cause))
    }

    fn objects(&self, owner: JsonValue, key: &str, name: Naming) -> Result<Vec<JsonValue>> {
        let Some(list) = self.tree.given(owner, key) else { return Ok(Vec::new()) };
        self.expect(list, '[', &|| format!("the {key} of {}", name()))?;
        let what = || format!("each of the {key} of {}", name());
        self.tree.inside(list).map(|item| self.expect(item, '{', &what).map(|()| item)).collect()
    }

    fn list(&self, node: NodeNumber, key: &str) -> Result<Vec<JsonValue>> {
        let element = &self.model.nodes[node].element;
        self.objects(element.json.unwrap_or_default(), key, &|| quote(&element.id))
    }

    fn options(&mut self, owner: JsonValue, keys: &[&str], name: Naming) -> Result<OptionValues> {
        let (tree, mut options) = (self.tree, OptionValues::with_defaults(self.defaults.clone()));
        for (key, object) in keys.iter().filter_map(|key| Some((key, tree.given(owner, key)?))) {
            // Programs keep their own data there too.
            if *key == "properties" && !tree.json(object).starts_with('{') {
                continue;
            }
            self.expect(object, '{', &|| format!("the {key} of {}", name()))?;
            for value in tree.inside(object) {
                let (key, text) = (tree.key(value), tree.word(value));
                let warning = options.set(&key, &text).map_err(|form| {
                    let (key, name, text) = (excerpt(&key), name(), quote(&text));
                    let cause = format!("the option {key} of {name} is {text}; it must be {form}");
                    self.fault(value, ErrorKind::Parse, &cause)
                })?;
                let is_full = self.warnings.len() >= MOST_WARNINGS;
                let warning = warning
                    .map(|it| if is_full { "further options are not followed".into() } else { it });
                self.warnings.extend(warning.filter(|it| !self.warnings.contains(it)));
            }
        }
        Ok(options)
    }

    /// Without its labels.
    fn bare(&mut self, json: JsonValue, id: &str, name: Naming) -> Result<ElkElement> {
        let measure = |key: &str, least: f64| {
            let Some(value) = self.tree.given(json, key) else { return Ok(0.0) };
            let (text, most) = (self.tree.word(value), f64::from(limits::SIZE));
            let most = if least < 0.0 { -least } else { most };
            let (kind, cause) = match text.trim().parse::<f64>() {
                Ok(number) if (least..=most).contains(&number) => return Ok(number),
                Ok(number) if number.abs() > most => {
                    (ErrorKind::Limit, format!("the limit is {most}"))
                }
                _ if least < 0.0 => (ErrorKind::Parse, "it must be a number".into()),
                _ => (ErrorKind::Parse, "it must be a number of 0 or more".into()),
            };
            let cause = format!("the {key} of {} is {}; {cause}", name(), excerpt(&text));
            Err(self.fault(value, kind, &cause))
        };
        let far = -limits::COORDINATE;
        Ok(ElkElement {
            json: Some(json),
            id: id.into(),
            at: [measure("x", far)?, measure("y", far)?],
            size: [measure("width", 0.0)?, measure("height", 0.0)?],
            has_place: ["x", "y"].iter().any(|key| self.tree.given(json, key).is_some()),
            options: self.options(json, &["layoutOptions", "properties"], name)?,
            labels: 0..0,
        })
    }

    fn element(&mut self, json: JsonValue, kind: &str) -> Result<ElkElement> {
        let tree = self.tree;
        let text =
            |object, key| tree.given(object, key).map(|it| tree.word(it)).unwrap_or_default();
        let id = text(json, "id");
        let name = || format!("{kind}{}", quote(&id));
        let (element, first) = (self.bare(json, &id, &name)?, self.model.labels.len());
        for label in self.objects(json, "labels", &name)? {
            let label =
                self.bare(label, &text(label, "text"), &|| format!("a label of {}", name()))?;
            self.model.labels.push(label);
            check_count("labels", self.model.labels.len() as u64, self.limits.labels)?;
        }
        Ok(ElkElement { labels: first..self.model.labels.len(), ..element })
    }

    fn add_node(&mut self, json: JsonValue, parent: NodeNumber) -> Result<()> {
        let (number, mut element) =
            (NodeNumber::new(self.model.nodes.len()), self.element(json, "")?);
        let mut node = ElkNode { parent, ..ElkNode::default() };
        // The root often has a name that a node has too.
        let twin = self.nodes.insert(element.id.clone(), number).filter(|&twin| twin != ROOT);
        if let Some(around) = self.model.nodes.get(parent.index()) {
            (node.depth, node.includes_children) = (around.depth + 1, around.includes_children);
            let (id, most) = (quote(&element.id), limits::GROUP_DEPTH);
            if self.tree.given(json, "id").is_none() {
                let cause = format!("a child of {} has no id", quote(&around.element.id));
                return Err(self.fault(json, ErrorKind::Parse, &cause));
            } else if twin.is_some() {
                return Err(self.fault(
                    json,
                    ErrorKind::Parse,
                    &format!("two nodes have the id {id}"),
                ));
            } else if around.depth > most {
                let cause = format!("{id} lies too deep; the limit is {most} levels");
                return Err(self.fault(json, ErrorKind::Limit, &cause));
            } else if element.is_laid_out() && !self.left_out.contains(&parent) {
                self.model.nodes[parent].children.push(number);
            } else {
                self.left_out.insert(number);
            }
            let position = element.options.pair(ElkOption::Position);
            element.at = position.filter(|_| self.model.is_fixed(parent)).unwrap_or(element.at);
        }
        let handles = |word| element.options.is(ElkOption::Hierarchy, word);
        node.includes_children =
            handles("INCLUDE_CHILDREN") || node.includes_children && !handles("SEPARATE_CHILDREN");
        let shape = self.tree.given(json, "shape").map(|it| self.tree.word(it)).unwrap_or_default();
        let shape = SHAPES.iter().find(|names| names.1.split(' ').any(|name| name == shape));
        self.model.nodes.push(ElkNode { element, shape: shape.map(|it| it.0), ..node });
        for json in self.list(number, "ports")? {
            let (port, element) =
                (PortNumber::new(self.model.ports.len()), self.element(json, "port ")?);
            self.ports.entry(element.id.clone()).and_modify(|it| *it = None).or_insert(Some(port));
            self.own_ports.entry((number, element.id.clone())).or_insert(port);
            self.model.nodes[number].ports.extend(element.is_laid_out().then_some(port));
            self.model.ports.push(ElkPort { element, node: number, ..ElkPort::default() });
            check_count("ports", self.model.ports.len() as u64, self.limits.ports)?;
        }
        Ok(())
    }

    fn end(&self, edge: &ElkElement, key: &str) -> Result<(NodeNumber, Option<PortNumber>)> {
        let (tree, json, name) = (self.tree, edge.json.unwrap_or_default(), || quote(&edge.id));
        let ids: Vec<_> = match tree.given(json, &format!("{key}s")) {
            Some(list) => {
                self.expect(list, '[', &|| format!("the {key}s of edge {}", name()))?;
                tree.inside(list).collect()
            }
            None => tree.given(json, key).into_iter().collect(),
        };
        let [mut value] = ids[..] else {
            let cause = format!("edge {} has {} {key}s; it must have one", name(), ids.len());
            return Err(self.fault(json, ErrorKind::Parse, &cause));
        };
        let port =
            match (self.nodes.get(&*tree.word(value)), tree.given(json, &format!("{key}Port"))) {
                (Some(&node), None) => return Ok((node, None)),
                (Some(&node), Some(port)) => {
                    value = port;
                    self.own_ports.get(&(node, tree.word(port).into())).copied().map(Some)
                }
                (None, _) => self.ports.get(&*tree.word(value)).copied(),
            };
        port.flatten().map(|port| (self.model.ports[port].node, Some(port))).ok_or_else(|| {
            let fault =
                if port.is_some() { "is the id of several ports" } else { "does not exist" };
            let cause =
                format!("the {key} {} of edge {} {fault}", quote(&tree.word(value)), name());
            self.fault(value, ErrorKind::Parse, &cause)
        })
    }

    fn add_edge(&mut self, json: JsonValue, listed_in: NodeNumber) -> Result<()> {
        let element = self.element(json, "edge ")?;
        let ends = [self.end(&element, "source")?, self.end(&element, "target")?];
        let model = &self.model;
        let is_there = |&(node, port): &(NodeNumber, Option<PortNumber>)| {
            !self.left_out.contains(&node)
                && port.is_none_or(|port| model.ports[port].element.is_laid_out())
        };
        // Among nodes that stay, a route stays too.
        let has_route = self.tree.given(json, "sections").is_some_and(|sections| {
            self.tree.inside(sections).next().is_some()
                && ends.iter().all(|end| model.is_fixed(model.nodes[end.0].parent))
        });
        if ends[0] == ends[1] && ends[0].0 == ROOT {
            let cause = format!("edge {} leads from the root to itself", quote(&element.id));
            return Err(self.fault(json, ErrorKind::Parse, &cause));
        }
        if element.is_laid_out() && ends.iter().all(is_there) && !has_route {
            let (container, pieces, outermost) = Default::default();
            self.model.edges.push(ElkEdge {
                element,
                ends,
                listed_in,
                container,
                pieces,
                outermost,
            });
        }
        check_count("edges", self.model.edges.len() as u64, self.limits.edges)
    }
}
