//! One level, made ready to be drawn: each box has its size, and each port its place.
//!
//! Where the side or the order of ports is free, a first drawing chooses them.

use hashbrown::HashMap;

use super::border::Fixity;
use super::describe::{Description, describe};
use super::model::{ElkModel, NodeNumber, PieceEnd, PortNumber};
use super::options::ElkOption;
use crate::base::arrays::{MapEach, pairs};
use crate::base::heading::Heading;
use crate::base::limits::Limits;
use crate::base::sort::LeanSort;
use crate::{Drawing, Options, Result, Sides};

#[derive(Clone)]
pub(super) struct ElkLevel {
    pub(super) root: NodeNumber,
    /// What it draws as boxes, and as frames. Outer ones come first.
    pub(super) boxes: Vec<NodeNumber>,
    pub(super) frames: Vec<NodeNumber>,
    /// The ports of its root that it places.
    pub(super) gates: Vec<PortNumber>,
    pub(super) flow: Option<Heading>,
    /// Whether this is for the first of two drawings.
    pub(super) is_trial: bool,
    /// Boxes that share a rank, in the order that they must have.
    pub(super) rows: Vec<Vec<NodeNumber>>,
}

impl ElkLevel {
    pub(super) fn prepare(
        model: &mut ElkModel,
        root: NodeNumber,
        limits: Limits,
    ) -> Result<(Self, Description)> {
        let mut level = Self::of(model, root);
        level.fit(model);
        level.add_ports(model);
        level.fit(model);
        if level.has_choices(model) {
            level.is_trial = true;
            let trial = describe(model, &level, limits)?;
            let drawing = crate::draw(&trial.graph, &Options::new())?;
            level.learn(model, &trial, &drawing);
            level.is_trial = false;
            level.fit(model);
        }
        let description = describe(model, &level, limits)?;
        Ok((level, description))
    }

    fn of(model: &mut ElkModel, root: NodeNumber) -> Self {
        let (mut boxes, mut frames, mut next) = (Vec::new(), vec![root], 0);
        while let Some(&frame) = frames.get(next) {
            for &child in &model.nodes[frame].children {
                if model.nodes[child].is_open { &mut frames } else { &mut boxes }.push(child);
            }
            next += 1;
        }
        frames.remove(0);
        let mut gates = model.nodes[root].ports.clone();
        gates.retain(|&it| model.ports[it].degrees[1] > 0 || model.fixity(it) >= Fixity::Order);
        // Only ranks can put something first, last or aside.
        let needs_flow = !gates.is_empty() && !model.is_fixed(root);
        let flow = model.nodes[root].flow.filter(|_| !boxes.is_empty() || needs_flow);
        let flow = flow.or(needs_flow.then_some(Heading::EAST));
        model.choose_sides(root, flow.unwrap_or(Heading::EAST));
        Self { root, boxes, frames, gates, flow, is_trial: false, rows: Vec::new() }
    }

    /// The direction around a node.
    pub(super) fn flow_at(&self, model: &ElkModel, node: NodeNumber) -> Option<Heading> {
        model.nodes[model.nodes[node].parent].flow.or(self.flow)
    }

    fn fit(&self, model: &mut ElkModel) {
        self.boxes.iter().for_each(|&node| model.fit(node, self.flow_at(model, node)));
        if model.is_fixed(self.root) {
            model.fit_round_fixed_children(self.root);
            self.gates.iter().for_each(|&gate| model.ports[gate].is_settled = true);
        }
    }

    /// An end that may lie anywhere on a box could miss a node that does not fill it, so it gets a
    /// port. Ends share one where they are to merge, or the node is too small for them.
    fn add_ports(&self, model: &mut ElkModel) {
        let pieces = model.nodes[self.root].pieces.clone();
        let ends = pieces.iter().flat_map(|&piece| [0, 1].map_each(|end| (piece, end)));
        let loose = ends.filter_map(|(piece, end)| match model.pieces[piece].ends[end] {
            PieceEnd::Node(node) if !model.nodes[node].is_open => Some((node, piece, end)),
            _ => None,
        });
        let mut loose: Vec<_> = loose.collect();
        loose.lean_sort();
        for ends in loose.chunk_by(|a, b| a.0 == b.0) {
            let (number, node) = (ends[0].0, &model.nodes[ends[0].0]);
            let size = node.element.size;
            let face =
                self.flow_at(model, number).map_or(size[0].min(size[1]), |it| size[it.across()]);
            let is_crowded = face <= ends.len() as f64;
            // The ends at a diamond keep to the middle halves of its sides.
            let is_narrow =
                size[0].min(size[1]) <= (ends.len() << u8::from(node.shape.is_some())) as f64 + 1.0;
            if is_narrow || !node.ports.is_empty() || node.outline != [[0.0; 2], size] {
                let is_shared = is_crowded || model.options(self.root).is_on(ElkOption::MergeEdges);
                let mut ports = [None; 2];
                for &(node, piece, end) in ends {
                    let port =
                        ports[end].filter(|_| is_shared).unwrap_or_else(|| model.add_port(node));
                    ports[end] = Some(port);
                    model.attach(piece, end, PieceEnd::Port(port));
                }
            }
        }
    }

    /// The sides among which the first drawing chooses, unless the port's place is known.
    pub(super) fn choice(&self, model: &ElkModel, port: PortNumber) -> Option<Sides> {
        let (own, fixity) = (&model.ports[port], model.fixity(port));
        if own.is_settled || fixity > Fixity::Side || own.degrees[0] == 0 {
            return None;
        }
        // The edges of one port must not take several sides.
        if fixity == Fixity::Side || own.degrees[0] > 1 {
            return Some(Sides::only(model.side(port)));
        }
        if own.element.json.is_some() {
            let faces = |flow: Heading| Sides::only(flow) | Sides::only(flow.opposite());
            return Some(self.flow_at(model, own.node).map_or(Sides::ANY, faces));
        }
        let node = &model.nodes[own.node];
        let is_short = |side: &Heading| node.element.size[side.across()] <= node.ports.len() as f64;
        let labelled = model.stacks(own.node).into_iter().filter_map(|stack| stack.outside);
        let unfit = labelled.chain(Heading::ALL.into_iter().filter(is_short));
        let clear = unfit.fold(Sides::ANY.0, |sides, side| sides & !Sides::only(side).0);
        Some(if clear == 0 { Sides::only(model.side(port)) } else { Sides(clear) })
    }

    /// What a box is sorted by within its rank, if it is.
    fn key_in_rank(&self, model: &ElkModel, node: NodeNumber) -> Option<f64> {
        let (options, own, flow) = (model.options(self.root), model.options(node), self.flow?);
        let is_listed = options.is_on(ElkOption::ForceModelOrder)
            || options.is(ElkOption::Crossings, "NONE")
                && options.get(ElkOption::ModelOrder).is_some();
        let listed = (is_listed && !own.is_on(ElkOption::NoModelOrder)).then_some(node.0.into());
        let given =
            own.pair(ElkOption::Position).filter(|_| options.is_on(ElkOption::SemiInteractive));
        listed
            .or(given.map(|at| at[flow.across()]))
            .filter(|_| model.nodes[node].parent == self.root)
    }

    fn has_choices(&self, model: &ElkModel) -> bool {
        let is_flank = |side: Heading| self.flow.is_some_and(|it| it.across() != side.across());
        let gates = self.gates.iter().filter(|&&gate| model.fixity(gate) <= Fixity::Side);
        let mut seats: Vec<_> = gates.map(|&it| (self.root, model.side(it))).collect();
        seats.retain(|seat| is_flank(seat.1));
        for &node in &self.boxes {
            for &port in &model.nodes[node].ports {
                match self.choice(model, port) {
                    Some(sides) if sides.0.count_ones() > 1 => return true,
                    choice => seats.extend(choice.map(|_| (node, model.side(port)))),
                }
            }
        }
        seats.lean_sort_by_key(|seat| (seat.0, seat.1.index()));
        pairs(&seats).any(|[a, b]| a == b)
            || self.boxes.iter().any(|&node| self.key_in_rank(model, node).is_some())
    }

    fn learn(&mut self, model: &mut ElkModel, trial: &Description, drawing: &Drawing) {
        let mut chosen = HashMap::new();
        for (edge, &piece) in model.nodes[self.root].pieces.iter().enumerate() {
            let mut points = trial.points(drawing, edge);
            for end in model.pieces[piece].ends {
                let side = side_toward(points[0], points[1]);
                let order = points[0][side.across()];
                match end {
                    PieceEnd::Port(port) if self.choice(model, port).is_some() => {
                        chosen.insert(port, (side, order));
                    }
                    PieceEnd::Gate(port) if model.fixity(port) <= Fixity::Side => {
                        chosen.insert(port, (model.side(port), order));
                    }
                    _ => {}
                }
                points.reverse();
            }
        }
        for (port, (side, order)) in chosen {
            (model.ports[port].side, model.ports[port].order) = (Some(side), order);
        }
        let along = self.flow.map_or(0, |flow| 1 - flow.across());
        let seat = |(vertex, &node): (usize, &NodeNumber)| {
            let (corner, size) = (drawing.positions()[vertex], drawing.sizes()[vertex]);
            let middle = [2 * corner.x + size.width, 2 * corner.y + size.height][along];
            Some((middle, self.key_in_rank(model, node)?, node))
        };
        let mut seats: Vec<_> = self.boxes.iter().enumerate().filter_map(seat).collect();
        seats.lean_sort_by_key(|seat| seat.0);
        // The middles of odd and even boxes lie a half apart.
        for rank in seats.chunk_by_mut(|a, b| b.0 - a.0 <= 1).filter(|rank| rank.len() > 1) {
            rank.lean_sort_by(|a, b| a.1.total_cmp(&b.1));
            self.rows.push(rank.iter().map(|seat| seat.2).collect());
        }
    }
}

/// The side by which an edge leaves that runs from one point to another.
pub(super) fn side_toward(from: [f64; 2], to: [f64; 2]) -> Heading {
    let axis = usize::from((to[0] - from[0]).abs() < (to[1] - from[1]).abs());
    Heading::along(axis).turned(if from[axis] < to[axis] { 0 } else { 2 })
}
