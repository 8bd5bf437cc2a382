//! One level as a graph of ours. A node with its ports and labels is one box.

use hashbrown::HashMap;

use super::level::ElkLevel;
use super::model::{
    ElkModel, MermaidShape, NodeNumber, PieceEnd, PortNumber, Xy, minus, plus, site_on_edge, vector,
};
use super::options::ElkOption;
use super::steering;
use crate::base::arrays::MapEach;
use crate::base::limits::Limits;
use crate::diagram::model::Gaps;
use crate::graph::USUAL_SPACING;
use crate::{
    Attachment, Drawing, Embedding, End, Graph, LabelSite, Result, Setting, SettingValue, Sides,
};

/// What Mermaid's crow's feet and class marks need before a rounded bend. Chosen by eye.
const MARK_ROOM: f64 = 32.0;

/// What became of the elements of a level. Its boxes are the first vertices, its frames the first
/// groups, and its pieces the first edges.
#[derive(Clone, Default)]
pub(super) struct Description {
    pub(super) graph: Graph,
    /// By box: from its corner to that of its node, and its size.
    pub(super) boxes: Vec<[Xy; 2]>,
    /// By piece: whether its edge runs the other way.
    pub(super) is_flipped: Vec<bool>,
    /// Labels of edges with their numbers in the graph, and the same for the titles of frames.
    pub(super) labels: Vec<(usize, u32)>,
    pub(super) titles: Vec<(NodeNumber, u32)>,
}

impl Description {
    /// The route of a piece, from its source.
    pub(super) fn points(&self, drawing: &Drawing, edge: usize) -> Vec<Xy> {
        let points = drawing.polyline(edge as u32).unwrap_or_default().iter();
        let mut points: Vec<Xy> = points.copied().map(vector).collect();
        if self.is_flipped[edge] {
            points.reverse();
        }
        points
    }
}

pub(super) struct Describer<'a> {
    pub(super) model: &'a ElkModel,
    pub(super) level: &'a ElkLevel,
    pub(super) made: Description,
    /// By node: its vertex or its group.
    pub(super) numbers: HashMap<NodeNumber, u32>,
    /// By gate: its vertex and its port.
    pub(super) gates: HashMap<PortNumber, [u32; 2]>,
    /// By vertex, side and offset: ports that lie in one place are one.
    places: HashMap<(u32, usize, i64), u32>,
}

pub(super) fn describe(model: &ElkModel, level: &ElkLevel, limits: Limits) -> Result<Description> {
    let (made, numbers, gates, places) = Default::default();
    let mut describer = Describer { model, level, made, numbers, gates, places };
    let graph = &mut describer.made.graph;
    graph.set_embedding(Embedding::Automatic);
    // The caller's counts were those of the file, which has no gates.
    graph.set_limits(Limits { crossings: limits.crossings, ..Limits::new() })?;
    steering::set_options(graph, model, level)?;
    level.frames.iter().try_for_each(|&frame| describer.add_frame(frame))?;
    let mut corners = HashMap::new();
    for &node in level.frames.iter().chain(&level.boxes) {
        let around = corners.get(&model.nodes[node].parent).copied().unwrap_or_default();
        corners.insert(node, plus(around, model.nodes[node].element.at));
    }
    level.boxes.iter().try_for_each(|&node| describer.add_box(node, corners[&node]))?;
    level.gates.iter().try_for_each(|&gate| describer.add_gate(gate))?;
    let pieces = &model.nodes[level.root].pieces;
    (0..pieces.len()).try_for_each(|piece| describer.add_piece(piece))?;
    describer.set_priorities()?;
    let middle = describer.add_lanes()?;
    describer.add_partitions(middle)?;
    describer.add_rank_sets()?;
    Ok(describer.made)
}

impl Describer<'_> {
    pub(super) fn set(
        &mut self,
        setting: Setting,
        at: u32,
        to: impl Into<SettingValue>,
    ) -> Result<()> {
        self.made.graph.set_each(setting, at, [to.into()])
    }

    fn group_around(&self, node: NodeNumber) -> Option<u32> {
        self.numbers.get(&self.model.nodes[node].parent).copied()
    }

    /// A frame has one padding. What the side with the title has more is the height of a label.
    fn add_frame(&mut self, node: NodeNumber) -> Result<()> {
        let (model, around) = (self.model, self.group_around(node));
        let (group, mut padding) = (self.made.graph.add_group(around)?, model.padding(node));
        self.numbers.insert(node, group);
        self.made.graph.set_group_id(group, &model.nodes[node].element.id)?;
        let (title, strips) = (model.title(node), model.title_strips(node));
        let [column, row] = title.as_ref().map_or([1, 0], |title| title.cell);
        let depth = std::mem::take(&mut padding[row]);
        let padding = padding.into_iter().fold(0.0, f64::max);
        self.set(Setting::PADDING, group, padding.min(1e6))?;
        if title.is_some() || depth > padding {
            let gaps = Gaps::of(&self.made.graph, true).in_ranks();
            let height = (depth - gaps.label_to_node() as f64).max(strips[row / 2]);
            // One in the middle stays there, so it needs no place that edges leave free.
            let width = title.filter(|_| column != 1).map_or(1.0, |title| title.size[0]);
            let size = [width, (height - gaps.label_to_owner as f64).max(1.0)];
            let label = self.made.graph.add_label(LabelSite::Group(group), "", Some(size))?;
            self.made.titles.extend((column != 1).then_some((node, label)));
            let side = ["top", "bottom"][row / 2].to_owned() + ["-left", "", "-right"][column];
            self.set(Setting::TITLE, group, side.as_str())?;
        }
        let least = model.least_compound_size(node);
        self.set(Setting::MIN_WIDTH, group, least[0])?;
        self.set(Setting::MIN_HEIGHT, group, least[1])?;
        let own = model.nodes[node]
            .flow
            .filter(|_| model.options(node).get(ElkOption::Direction).is_some());
        own.map_or(Ok(()), |flow| {
            self.set(Setting::GROUP_DIRECTION, group, crate::Direction::ALL[flow.index()].name())
        })
    }

    /// `corner` is where the node lies now.
    fn add_box(&mut self, number: NodeNumber, corner: Xy) -> Result<()> {
        let (model, around) = (self.model, self.group_around(number));
        let (node, is_pinned) = (&model.nodes[number], model.is_fixed(self.level.root));
        let base = if is_pinned { corner } else { [0.0; 2] };
        let (flow, mut outline) = (self.level.flow_at(model, number), node.outline);
        if let Some(axis) = flow.map(|flow| 1 - flow.across()) {
            // The nodes of a rank share the centre line of their boxes.
            let margin = (-outline[0][axis]).max(outline[1][axis] - node.element.size[axis]);
            // A long label on one side would waste as much on the other.
            let waste =
                node.element.size[axis] + 2.0 * margin - (outline[1][axis] - outline[0][axis]);
            if waste <= node.element.size[axis].max(USUAL_SPACING as f64) {
                (outline[0][axis], outline[1][axis]) = (-margin, node.element.size[axis] + margin);
            }
        }
        let low = plus(base, outline[0]).map_each(f64::floor);
        let mut size = minus(plus(base, outline[1]), low).map_each(|it| it.ceil().max(2.0));
        let mut inset = minus(base, low);
        if let Some(flow) = flow.filter(|_| node.ports.is_empty()) {
            // So that its middle is a whole coordinate.
            let axis = flow.across();
            size[axis] += size[axis] % 2.0;
            let spare = size[axis] - (node.outline[1][axis] - node.outline[0][axis]);
            inset[axis] = spare / 2.0 - node.outline[0][axis];
        }
        let graph = &mut self.made.graph;
        let vertex = graph.add_vertices(1)?;
        graph.set_id(vertex, &node.element.id)?;
        graph.set_size(vertex, size[0], size[1])?;
        graph.set_group(vertex, around)?;
        model.text(number).into_iter().try_for_each(|text| graph.set_label(vertex, text))?;
        if is_pinned || graph.is_sketch() && node.element.has_place {
            let [x, y] = if is_pinned { low } else { minus(corner, inset) };
            graph.set_position(vertex, x, y)?;
        }
        self.numbers.insert(number, vertex);
        self.made.boxes.push([inset, size]);
        self.set(Setting::PINNED, vertex, is_pinned)?;
        self.set(Setting::FIXED_SIZE, vertex, true)?;
        match node.shape {
            Some(MermaidShape::Diamond) => self.set(Setting::OUTLINE, vertex, "diamond"),
            Some(MermaidShape::Ellipse) => self.set(Setting::OUTLINE, vertex, "ellipse"),
            _ => Ok(()),
        }
    }

    fn attachment(&mut self, end: PieceEnd) -> Result<(u32, Attachment)> {
        let model = self.model;
        let port = match end {
            // An end at a frame still names a vertex, and any will do.
            PieceEnd::Node(node) if model.nodes[node].is_open => {
                return Ok((0, Attachment::Frame(self.numbers[&node])));
            }
            PieceEnd::Node(node) => return Ok((self.numbers[&node], Attachment::Vertex)),
            PieceEnd::Gate(gate) => {
                return Ok((self.gates[&gate][0], Attachment::Port(self.gates[&gate][1])));
            }
            PieceEnd::Port(port) => port,
        };
        let (vertex, side) = (self.numbers[&model.ports[port].node], model.side(port));
        let choice = self.level.choice(model, port).filter(|_| self.level.is_trial);
        let offset =
            plus(self.made.boxes[vertex as usize][0], model.anchor(port))[side.across()].round();
        let place = (
            vertex,
            side.index(),
            if choice.is_some() { -1 - i64::from(port.0) } else { offset as i64 },
        );
        if !self.places.contains_key(&place) {
            let (sides, offset) = choice.map_or((Sides::only(side), Some(offset)), |it| (it, None));
            self.places.insert(place, self.made.graph.add_port(vertex, sides, offset)?);
        }
        Ok((vertex, Attachment::Port(self.places[&place])))
    }

    fn add_piece(&mut self, number: usize) -> Result<()> {
        let (model, options) = (self.model, self.model.options(self.level.root));
        let own = model.nodes[self.level.root].pieces[number];
        let (piece, is_flipped) = (&model.pieces[own], self.must_return(model.pieces[own].ends));
        let mut ends = [self.attachment(piece.ends[0])?, self.attachment(piece.ends[1])?];
        ends.rotate_left(is_flipped.into());
        let edge = self.made.graph.add_edge(ends[0].0, ends[1].0)?;
        self.made.graph.attach(edge, End::Source, ends[0].1)?;
        self.made.graph.attach(edge, End::Target, ends[1].1)?;
        self.made.is_flipped.push(is_flipped);
        let nodes = model.edges[piece.edge].ends.map_each(|end| end.0);
        let is_loop = nodes[0] == nodes[1];
        let room = if is_loop { ElkOption::NodeSelfLoop } else { ElkOption::EdgeNodeBetweenLayers };
        let has_marks = nodes.iter().any(|&it| model.nodes[it].shape == Some(MermaidShape::Table));
        let least = if has_marks { MARK_ROOM } else { 0.0 };
        self.set(Setting::END_ROOM, edge, options.spacing(room).max(least))?;
        let labels = model.shown(&model.edges[piece.edge].element).into_iter();
        for label in labels.filter(|&label| model.site(piece.edge, label).0 == own) {
            let end = model.site(piece.edge, label).1.map(|end| end ^ usize::from(is_flipped));
            let site = site_on_edge(edge, end);
            let is_inline = end.is_none() && model.labels[label].options.is_on(ElkOption::Inline);
            if is_inline {
                self.set(Setting::INLINE, edge, true)?;
            }
            // It lies in the middle of a larger one, which is as near to the edge as ours are.
            let near = Gaps::of(&self.made.graph, true).label_to_owner as f64;
            let rim = if is_inline {
                0.0
            } else {
                (options.spacing(ElkOption::EdgeLabel) - near).max(0.0)
            };
            let size = plus(model.labels[label].size, [2.0 * rim; 2]);
            let number = self.made.graph.add_label(site, &model.labels[label].id, Some(size))?;
            self.made.labels.push((label, number));
        }
        Ok(())
    }
}
