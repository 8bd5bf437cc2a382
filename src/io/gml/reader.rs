//! Reads a graph from GML.

use super::syntax::{Document, Pair, gather};
use crate::graph::attributes::{Owner, Value};
use crate::io::arrows::Arrows;
use crate::io::builder::{Builder, whole_number};
use crate::io::interchange::FILL_KEY;
use crate::io::interchange::draft::{self, Draft, GROUPS_FLATTENED, LATER_GRAPHS};
use crate::{Graph, Result};

const STYLES_DROPPED: &str = "styles in graphics are dropped";

pub(in crate::io) fn read(builder: Builder) -> Result<Graph> {
    let document = Document::parse(&builder)?;
    let mut reader = Reader { draft: Draft::new(builder) };
    let mut has_graph = false;
    for pair in document.root().children() {
        let at = reader.at(pair);
        let warnings = &mut reader.draft.builder.warnings;
        match pair.key() {
            _ if is_list(pair, "graph") && has_graph => warnings.add_at(at, LATER_GRAPHS),
            _ if is_list(pair, "graph") => {
                has_graph = true;
                reader.graph(pair)?;
            }
            "rootcluster" => warnings.add_at(at, GROUPS_FLATTENED),
            "Creator" | "Version" => {}
            key => warnings.add_name("keys outside the graph are dropped", key),
        }
    }
    if !has_graph {
        return Err(reader.draft.builder.error(0, "the file holds no graph [ ... ]"));
    }
    reader.draft.finish(true)
}

fn is_list(pair: Pair, key: &str) -> bool {
    pair.is_list() && pair.key().eq_ignore_ascii_case(key)
}

fn is_true(pair: Pair) -> bool {
    let text = pair.text();
    text.eq_ignore_ascii_case("true") || text.trim().parse().is_ok_and(|value: f64| value != 0.0)
}

struct Reader<'a> {
    draft: Draft<'a>,
}

impl Reader<'_> {
    fn at(&self, pair: Pair) -> usize {
        self.draft.builder.offset(pair.key())
    }

    fn graph(&mut self, graph: Pair) -> Result<()> {
        let is_direction = |pair: &Pair| pair.key().eq_ignore_ascii_case("directed");
        self.draft.builder.graph.set_directed(graph.children().filter(is_direction).any(is_true));
        let mut others = Vec::new();
        for pair in graph.children().filter(|pair| !is_direction(pair)) {
            match pair.key() {
                _ if is_list(pair, "node") => self.node(pair)?,
                _ if is_list(pair, "edge") => self.edge(pair)?,
                "rootcluster" => {
                    self.draft.builder.warnings.add_at(self.at(pair), GROUPS_FLATTENED)
                }
                "multigraph" | "hierarchic" => {}
                "label" if pair.text().is_empty() => {}
                _ => others.push(pair),
            }
        }
        self.pass_on(Owner::Graph, others)
    }

    fn node(&mut self, node: Pair) -> Result<()> {
        let (id_key, name) = self.reference(node, "id")?;
        let index = self.draft.add_node(self.at(node), &name);
        let mut others = Vec::new();
        for pair in node.children().filter(|pair| pair.key() != id_key) {
            match pair.key() {
                "graphics" if pair.is_list() => self.node_graphics(index, pair)?,
                "label" if !pair.is_list() => self.label(Owner::Node(index), pair)?,
                "LabelGraphics" if pair.is_list() => {
                    self.label_graphics(Owner::Node(index), pair)?
                }
                "isGroup" => self.draft.nodes[index as usize].is_group = is_true(pair),
                "gid" => {}
                _ => others.push(pair),
            }
        }
        self.pass_on(Owner::Node(index), others)
    }

    fn node_graphics(&mut self, index: u32, graphics: Pair) -> Result<()> {
        for pair in graphics.children() {
            let (at, number) = (self.at(pair), || self.number(pair).map(Some));
            match pair.key() {
                "x" => self.draft.nodes[index as usize].centre[0] = number()?,
                "y" => self.draft.nodes[index as usize].centre[1] = number()?,
                "w" => self.draft.nodes[index as usize].size[0] = number()?,
                "h" => self.draft.nodes[index as usize].size[1] = number()?,
                "type" => self.draft.set_shape(index, &pair.text()),
                "fill" => self.draft.set_text(at, Owner::Node(index), FILL_KEY, &pair.text())?,
                key => self.draft.builder.warnings.add_name(STYLES_DROPPED, key),
            }
        }
        // Gephi alone gives a depth. Its nodes are dots with the label across them.
        if graphics.children().any(|pair| pair.key() == "d") {
            self.draft.nodes[index as usize].sizing =
                draft::Sizing::AtLeast(crate::graph::font::SIZE);
        }
        Ok(())
    }

    fn edge(&mut self, edge: Pair) -> Result<()> {
        let (source_key, source) = self.reference(edge, "source")?;
        let (target_key, target) = self.reference(edge, "target")?;
        let ends = [self.draft.name(&source), self.draft.name(&target)];
        let index = self.draft.add_edge(self.at(edge), ends);
        let mut others = Vec::new();
        for pair in edge.children().filter(|pair| ![source_key, target_key].contains(&pair.key())) {
            match pair.key() {
                "graphics" if pair.is_list() => self.edge_graphics(index, pair)?,
                "LabelGraphics" if pair.is_list() => {
                    self.label_graphics(Owner::Edge(index), pair)?
                }
                "label" if pair.text().is_empty() => {}
                "edgeAnchor" => {}
                _ => others.push(pair),
            }
        }
        if let Some(anchor) = edge.children().find(|pair| pair.key() == "edgeAnchor") {
            self.anchor(index, anchor)?;
        }
        self.pass_on(Owner::Edge(index), others)
    }

    fn edge_graphics(&mut self, index: u32, graphics: Pair) -> Result<()> {
        let mut arrows: Option<Arrows> = None;
        for pair in graphics.children() {
            let none = Arrows { at_source: false, at_target: false };
            match pair.key() {
                "Line" => {
                    let points = pair.children().map(|point| self.point(point, ["x", "y"]));
                    self.draft.edges[index as usize].route = points.collect::<Result<_>>()?;
                }
                "arrow" => {
                    let has = |end| pair.text() == end || pair.text() == "both";
                    arrows = Some(Arrows { at_source: has("first"), at_target: has("last") });
                }
                "sourceArrow" => arrows.get_or_insert(none).at_source = pair.text() != "none",
                "targetArrow" => arrows.get_or_insert(none).at_target = pair.text() != "none",
                "type" if pair.text() == "line" => {}
                key => self.draft.builder.warnings.add_name(STYLES_DROPPED, key),
            }
        }
        if let Some(arrows) = arrows {
            self.draft.set_arrows(index, arrows);
        }
        Ok(())
    }

    /// yEd's `Line` runs from centre to centre, and its anchors move the two ends.
    fn anchor(&mut self, index: u32, anchor: Pair) -> Result<()> {
        let source = self.point(anchor, ["xSource", "ySource"])?;
        let target = self.point(anchor, ["xTarget", "yTarget"])?;
        self.draft.edges[index as usize].anchors = Some(draft::Anchors::Relative([source, target]));
        Ok(())
    }

    fn label_graphics(&mut self, owner: Owner, graphics: Pair) -> Result<()> {
        for pair in graphics.children() {
            match pair.key() {
                "text" => self.label(owner, pair)?,
                // The layout decides these.
                "fontSize" | "anchor" => {}
                key => self.draft.builder.warnings.add_name(STYLES_DROPPED, key),
            }
        }
        Ok(())
    }

    fn label(&mut self, owner: Owner, pair: Pair) -> Result<()> {
        self.draft.set_text(self.at(pair), owner, "label", &pair.text())
    }

    fn pass_on(&mut self, owner: Owner, pairs: Vec<Pair>) -> Result<()> {
        for (key, json) in gather(pairs.into_iter().map(|pair| (pair.key(), pair.json()))) {
            self.draft.set(self.draft.builder.offset(key), owner, key, Value(&json))?;
        }
        Ok(())
    }

    /// The node that a list names under `key`, and how the list spells that key.
    fn reference<'d>(&self, list: Pair<'d>, key: &str) -> Result<(&'d str, String)> {
        let builder = &self.draft.builder;
        let mut exact = list.children().filter(|pair| pair.key() == key);
        let in_other_case = || list.children().find(|pair| pair.key().eq_ignore_ascii_case(key));
        let Some(pair) = exact.next().or_else(in_other_case).filter(|pair| !pair.is_list()) else {
            return Err(builder.error(self.at(list), &format!("this {} has no {key}", list.key())));
        };
        if let Some(second) = exact.next() {
            let cause = format!("this {} has a second {key}; is a ] missing?", list.key());
            return Err(builder.error(self.at(second), &cause));
        }
        // `7`, `7.0` and `"7"` are one node, but `"007"` is another.
        let text = pair.text();
        let number = whole_number(&text).filter(|_| !pair.is_string());
        Ok((pair.key(), number.map_or(text.into_owned(), |number| number.to_string())))
    }

    /// A coordinate that is left out is 0.
    fn point(&self, list: Pair, keys: [&str; 2]) -> Result<[f64; 2]> {
        let [x, y] = keys.map(|key| {
            list.children().find(|pair| pair.key() == key).map_or(Ok(0.0), |pair| self.number(pair))
        });
        Ok([x?, y?])
    }

    fn number(&self, pair: Pair) -> Result<f64> {
        draft::number(&self.draft.builder, self.at(pair), pair.key(), &pair.text())
    }
}
