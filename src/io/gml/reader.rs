//! Reads a graph from GML.

use hashbrown::HashMap;

use super::graphics;
use super::syntax::{Document, Pair, gather};
use crate::base::arrays::MapEach;
use crate::graph::attributes::Owner;
use crate::io::builder::{Builder, whole_number};
use crate::io::interchange::draft::{Draft, LATER_GRAPHS, Sheet};
use crate::{Graph, Result};

pub(in crate::io) fn read(mut builder: Builder) -> Result<Graph> {
    let document = Document::parse(&builder)?;
    let creator = document.root().get("Creator").map(Pair::text).unwrap_or_default();
    let (is_ours, is_yeds) = (creator == "orthobend", creator == "yFiles");
    if is_ours {
        builder.know_as_ours();
    }
    let mut reader =
        GmlReader { draft: Draft::new(builder), is_ours, is_yeds, groups: HashMap::new() };
    let (mut has_graph, mut clusters) = (false, Vec::new());
    for pair in document.root().children() {
        let at = reader.at(pair);
        let warnings = &mut reader.draft.builder.warnings;
        match pair.key() {
            _ if is_list(pair, "graph") && has_graph => warnings.add_at(at, LATER_GRAPHS),
            _ if is_list(pair, "graph") => {
                has_graph = true;
                reader.graph(pair)?;
                clusters.extend(pair.get("rootcluster"));
            }
            "rootcluster" => clusters.push(pair),
            "Creator" | "Version" => {}
            key => warnings.add_name("keys outside the graph are dropped", key),
        }
    }
    if !has_graph {
        return Err(reader.draft.builder.error(0, "the file holds no graph [ ... ]"));
    }
    clusters.into_iter().try_for_each(|root| reader.clusters(root))?;
    reader.draft.finish(true)
}

fn is_list(pair: Pair, key: &str) -> bool {
    pair.is_list() && pair.key().eq_ignore_ascii_case(key)
}

fn is_group(node: Pair) -> bool {
    node.get("isGroup").is_some_and(Pair::is_true)
}

/// `7`, `7.0` and `"7"` name one node, but `"007"` another.
fn name(pair: Pair) -> String {
    let text = pair.text();
    let number = whole_number(&text).filter(|_| !pair.is_string());
    number.map_or(text.into_owned(), |number| number.to_string())
}

fn sheet(pairs: Vec<Pair>) -> Sheet {
    let data = gather(pairs.into_iter().map(|pair| (pair.key(), pair.json())));
    Sheet { data: data.map(|(key, json)| (key.into(), json)).collect(), ..Sheet::default() }
}

struct GmlReader<'a> {
    draft: Draft<'a>,
    is_ours: bool,
    is_yeds: bool,
    /// By id: the nodes that are groups.
    groups: HashMap<String, u32>,
}

impl GmlReader<'_> {
    fn at(&self, pair: Pair) -> usize {
        self.draft.builder.offset(pair.key())
    }

    fn graph(&mut self, graph: Pair) -> Result<()> {
        let is_direction = |pair: &Pair| pair.key().eq_ignore_ascii_case("directed");
        let is_directed = graph.children().filter(is_direction).any(Pair::is_true);
        self.draft.builder.graph.set_directed(is_directed);
        let nodes = graph.children().filter(|&pair| is_list(pair, "node")).zip(0..);
        for (group, index) in nodes.filter(|&(node, _)| is_group(node)) {
            self.groups.extend(self.reference(group, "id")?.map(|id| (name(id), index)));
        }
        let mut others = Vec::new();
        for pair in graph.children().filter(|pair| !is_direction(pair)) {
            match pair.key() {
                _ if is_list(pair, "node") => self.node(pair)?,
                _ if is_list(pair, "edge") => self.edge(pair)?,
                "rootcluster" | "multigraph" | "hierarchic" => {}
                "label" if pair.text().is_empty() => {}
                _ => others.push(pair),
            }
        }
        self.draft.describe(self.at(graph), Owner::Graph, sheet(others))
    }

    fn node(&mut self, node: Pair) -> Result<()> {
        let id = self.reference(node, "id")?;
        let index = self.draft.add_node(self.at(node), id.map(name).as_deref());
        // A `gid` that names no group is data, as it often is in geography.
        let parent = node.get("gid").and_then(|gid| self.groups.get(&name(gid)).copied());
        let made = &mut self.draft.nodes[index as usize];
        (made.is_group, made.parent) = (is_group(node), parent);
        let is_used = |pair: &Pair| match pair.key() {
            "isGroup" => true,
            "gid" => parent.is_some(),
            key => id.is_some_and(|id| id.key() == key),
        };
        self.item(Owner::Node(index), node, is_used)
    }

    fn edge(&mut self, edge: Pair) -> Result<()> {
        let [source, target] = ["source", "target"].map_each(|key| {
            let fault =
                || self.draft.builder.error(self.at(edge), &format!("this edge has no {key}"));
            self.reference(edge, key)?.ok_or_else(fault)
        });
        let pairs = [source?, target?];
        let ends = pairs.map_each(|pair| self.draft.name(&name(pair)));
        let index = self.draft.add_edge(self.at(edge), ends);
        let is_used = |pair: &Pair| {
            pairs.iter().any(|end| end.key() == pair.key())
                || pair.key() == "label" && pair.text().is_empty()
        };
        self.item(Owner::Edge(index), edge, is_used)
    }

    /// Reads the graphics, and takes the rest as data unless it `is_used`.
    fn item(&mut self, owner: Owner, item: Pair, is_used: impl Fn(&Pair) -> bool) -> Result<()> {
        let (graphics, data): (Vec<_>, Vec<_>) = item
            .children()
            .filter(|pair| !is_used(pair))
            .partition(|&pair| graphics::is_graphics(owner, pair));
        let mut sheet = sheet(data);
        for pair in graphics {
            graphics::read(&mut self.draft, owner, pair, &mut sheet, self.is_ours);
        }
        if !self.is_ours {
            graphics::marked_label(&mut self.draft, &mut sheet, self.is_yeds);
        }
        self.draft.describe(self.at(item), owner, sheet)
    }

    /// OGDF's tree of clusters, each of which lists the ids of its vertices.
    fn clusters(&mut self, root: Pair) -> Result<()> {
        let named: HashMap<_, _> = self.draft.nodes.iter().map(|node| node.name).zip(0..).collect();
        let mut due = vec![(root, None)];
        while let Some((cluster, parent)) = due.pop() {
            let index =
                (cluster.key() == "cluster").then(|| self.draft.add_node(self.at(cluster), None));
            if let Some(index) = index {
                let node = &mut self.draft.nodes[index as usize];
                (node.is_group, node.parent, node.id) = (true, parent, cluster.get("id").map(name));
                let is_used = |pair: &Pair| ["id", "vertex", "cluster"].contains(&pair.key());
                self.item(Owner::Node(index), cluster, is_used)?;
            }
            for vertex in cluster.children().filter(|pair| pair.key() == "vertex") {
                match named.get(&self.draft.name(name(vertex).trim_start_matches('v'))) {
                    Some(&node) => self.draft.nodes[node as usize].parent = index,
                    None => drop(self.draft.ignore::<()>("vertex", &vertex.text())),
                }
            }
            let inner: Vec<_> = cluster.children().filter(|pair| pair.key() == "cluster").collect();
            due.extend(inner.into_iter().rev().map(|pair| (pair, index)));
        }
        Ok(())
    }

    /// The pair by which a list names a node under `key`, in any case.
    fn reference<'d>(&self, list: Pair<'d>, key: &str) -> Result<Option<Pair<'d>>> {
        let mut exact = list.children().filter(|pair| pair.key() == key);
        let in_other_case = || list.children().find(|pair| pair.key().eq_ignore_ascii_case(key));
        let pair = exact.next().or_else(in_other_case).filter(|pair| !pair.is_list());
        if let Some(second) = exact.next() {
            let cause = format!("this {} has a second {key}; is a ] missing?", list.key());
            return Err(self.draft.builder.error(self.at(second), &cause));
        }
        Ok(pair)
    }
}
