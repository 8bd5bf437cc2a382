//! From the drawing of a level to the geometry of its elements.

use hashbrown::{HashMap, HashSet};

use super::describe::Description;
use super::level::{ElkLevel, side_toward};
use super::model::{ElkModel, NodeNumber, PieceEnd, Xy, cover, minus, plus, vector};
use crate::base::arrays::MapEach;
use crate::{Drawing, Point, Rectangle};

fn corner_and_size(Rectangle { corner, size }: Rectangle) -> [Xy; 2] {
    [vector(corner), [size.width.into(), size.height.into()]]
}

struct ElkPlacer<'a> {
    model: &'a mut ElkModel,
    level: &'a ElkLevel,
    made: &'a Description,
    drawing: &'a Drawing,
    /// By node: its corner in the drawing.
    corners: HashMap<NodeNumber, Xy>,
    /// Of all that shows.
    bounds: [Xy; 2],
}

pub(super) fn place(model: &mut ElkModel, level: &ElkLevel, made: &Description, drawing: &Drawing) {
    let (corners, bounds) = (HashMap::new(), [[f64::MAX; 2], [f64::MIN; 2]]);
    let mut placer = ElkPlacer { model, level, made, drawing, corners, bounds };
    placer.take_nodes();
    placer.take_edges();
    let origin = if placer.model.is_fixed(level.root) { [0.0; 2] } else { placer.enclose() };
    placer.corners.insert(level.root, origin);
    for &node in level.frames.iter().chain(&level.boxes) {
        let parent = placer.model.nodes[node].parent;
        if !placer.model.is_fixed(parent) {
            placer.model.nodes[node].element.at =
                minus(placer.corners[&node], placer.corners[&parent]);
        }
    }
    placer.finish_edges(origin);
}

impl ElkPlacer<'_> {
    fn take_nodes(&mut self) {
        let (model, drawing) = (&mut *self.model, self.drawing);
        for (vertex, &node) in self.level.boxes.iter().enumerate() {
            let (corner, size) = (drawing.positions()[vertex], drawing.sizes()[vertex]);
            let ([corner, size], [inset, asked]) =
                (corner_and_size(Rectangle { corner, size }), self.made.boxes[vertex]);
            // The caller may have changed it.
            if size != asked {
                let size = plus(model.nodes[node].element.size, minus(size, asked));
                model.resize(node, size.map_each(|side| side.max(0.0)));
                model.dress(node);
            }
            let (corner, [low, high]) = (plus(corner, inset), model.nodes[node].outline);
            self.bounds = cover(self.bounds, plus(corner, low), minus(high, low));
            self.corners.insert(node, corner);
        }
        for (&node, &frame) in self.level.frames.iter().zip(drawing.frames()) {
            let [corner, size] = corner_and_size(frame);
            model.nodes[node].element.size = size;
            model.dress(node);
            self.bounds = cover(self.bounds, corner, size);
            self.corners.insert(node, corner);
        }
        // A title at a corner makes way for edges.
        for &(node, label) in &self.made.titles {
            let Some(title) = model.title(node) else { continue };
            let start =
                f64::from(drawing.labels()[label as usize].corner.x) - self.corners[&node][0];
            let now =
                title.labels.iter().map(|&it| model.labels[it].at[0]).fold(f64::MAX, f64::min);
            title.labels.into_iter().for_each(|label| model.labels[label].at[0] += start - now);
        }
    }

    fn take_edges(&mut self) {
        let model = &mut *self.model;
        let mut junctions: HashSet<Point> = self.drawing.junctions().iter().copied().collect();
        for (edge, piece) in model.nodes[self.level.root].pieces.clone().into_iter().enumerate() {
            let points = self.made.points(self.drawing, edge);
            let bends = &points[1..points.len() - 1];
            self.bounds = bends.iter().fold(self.bounds, |all, &bend| cover(all, bend, [0.0; 2]));
            let drawn = self.drawing.polyline(edge as u32).unwrap_or_default().iter();
            let own = drawn.filter(|point| junctions.remove(*point)).map(|&point| vector(point));
            (model.pieces[piece].points, model.pieces[piece].junctions) = (points, own.collect());
        }
        for &(label, number) in &self.made.labels {
            let [corner, room] = corner_and_size(self.drawing.labels()[number as usize]);
            let label = &mut model.labels[label];
            label.at = plus(corner, minus(room, label.size).map_each(|spare| spare / 2.0));
            self.bounds = cover(self.bounds, label.at, label.size);
        }
    }

    /// Puts the level's node round all that, and its ports where their gates are. Returns its corner.
    fn enclose(&mut self) -> Xy {
        let (model, first) = (&mut *self.model, self.drawing.ports());
        for (&gate, &point) in self.level.gates.iter().zip(first) {
            let (along, [lead, length]) = (model.side(gate).across(), model.slot(gate));
            let inset = model.inset(gate);
            let ([low, high], start) = (&mut self.bounds, vector(point)[along] - inset + lead);
            (low[along], high[along]) = (low[along].min(start), high[along].max(start + length));
        }
        let [low, high] = self.bounds;
        let low = [0, 1].map_each(|axis| if low[axis] <= high[axis] { low[axis] } else { 0.0 });
        let contents = minus(high, low).map_each(|extent| extent.max(0.0));
        let mut origin = minus(low, model.enclose(self.level.root, contents));
        if !self.level.gates.is_empty() {
            // The level around it meets the ports on whole coordinates.
            let spare = origin.map_each(|it| it - it.floor());
            model.resize(self.level.root, plus(model.nodes[self.level.root].element.size, spare));
            origin = origin.map_each(f64::floor);
        }
        for (&gate, &point) in self.level.gates.iter().zip(first) {
            model.put_port(gate, minus(vector(point), origin)[model.side(gate).across()]);
            model.ports[gate].is_settled = true;
        }
        origin
    }

    /// Runs the start of a route on from its box to what it meets.
    fn run_on(&self, end: PieceEnd, points: &mut Vec<Xy>) {
        let (model, side) = (&*self.model, side_toward(points[0], points[1]));
        let (along, axis, mut stop) = (side.across(), 1 - side.across(), points[0]);
        let far = |size: Xy| if side.is_ascending() { size[axis] } else { 0.0 };
        match end {
            PieceEnd::Node(node) if model.nodes[node].is_open => {}
            PieceEnd::Node(node) => {
                stop[axis] = self.corners[&node][axis] + far(model.nodes[node].element.size)
            }
            PieceEnd::Port(port) => {
                stop = plus(self.corners[&model.ports[port].node], model.anchor(port))
            }
            PieceEnd::Gate(port) => {
                let (corner, own) = (self.corners[&self.level.root], &model.ports[port].element);
                stop = plus(corner, model.anchor(port));
                stop[axis] = corner[axis] + own.at[axis] + far(own.size);
            }
        }
        points[0][axis] = stop[axis];
        // Nodes that stay on top of each other may leave an edge no way to its port but through them.
        if (stop[along] - points[0][along]).abs() > 0.5 + 1e-6 {
            points.insert(0, stop);
        }
    }

    /// Completes the edges, and counts all from the level's corner.
    fn finish_edges(&mut self, origin: Xy) {
        for number in self.model.nodes[self.level.root].pieces.clone() {
            let mut points = std::mem::take(&mut self.model.pieces[number].points);
            for end in self.model.pieces[number].ends {
                self.run_on(end, &mut points);
                points.reverse();
            }
            let piece = &mut self.model.pieces[number];
            let last = points.len() - 1;
            points.iter_mut().chain(&mut piece.junctions).for_each(|it| *it = minus(*it, origin));
            let edge = piece.edge;
            for label in self.model.edges[edge].element.labels.clone() {
                let ((own, end), label) =
                    (self.model.site(edge, label), &mut self.model.labels[label]);
                if own == number && label.shows() {
                    label.at = minus(label.at, origin);
                } else if own == number {
                    let [a, b] = end.map_or([last / 2, last.div_ceil(2)], |end| [end * last; 2]);
                    label.at =
                        minus(plus(points[a], points[b]), label.size).map_each(|it| it / 2.0);
                }
            }
            self.model.pieces[number].points = points;
        }
    }
}
