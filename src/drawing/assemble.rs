//! Makes a [`Drawing`] from the results of the stages.

use super::{Drawing, Point, Rectangle, Size};
use crate::base::cache;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::lists::Lists;
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::compact::{Grid, Picture};
use crate::diagram::{Bounds, Diagram, Place, crossings, junctions};
use crate::embed::pieces;
use crate::graph::{Dart, Graph, RotationSystem};
use crate::options::Nodes;
use crate::reduce::Pin;
use crate::shape::{Method, Shape, Turns};

fn point([x, y]: [i32; 2]) -> Point {
    Point { x, y }
}

fn heading(from: Point, to: Point) -> Heading {
    Heading::between([from.x, from.y], [to.x, to.y])
}

impl Drawing {
    /// A drawing of points on the unit grid. `rotations` has the graph's `vertices` and then any
    /// crossings.
    pub(crate) fn from_grid(
        rotations: &RotationSystem,
        vertices: usize,
        shape: Shape,
        grid: Grid,
        progress: &mut Progress,
    ) -> Result<Self> {
        let mut drawing = Self::with_positions(grid.vertices().map(point).collect(), shape.method);
        drawing.points.reserve_exact(rotations.tail.len() + shape.bends as usize);
        drawing.point_offsets.reserve_exact(rotations.edge_count());
        if vertices == rotations.vertex_count() {
            let edges = rotations.edge_count();
            for edge in rotations.edges() {
                if edge.index().is_multiple_of(cache::BATCH) && cache::is_exceeded_by(edges) {
                    let batch = edge.index()..edges.min(edge.index() + cache::BATCH);
                    let ends = &rotations.tail[2 * batch.start..2 * batch.end];
                    progress.tick(batch.len())?;
                    cache::fetch(ends.iter().map(|&end| drawing.positions[end].x as u32));
                    grid.fetch_bends(batch);
                }
                drawing.add_edge(rotations, &[edge.forward()], &shape, &grid);
            }
            (drawing.turns, drawing.angles) = (shape.turns, shape.angles);
            drawing.certificate = Some(grid.face_numbers);
        } else {
            for route in pieces(rotations, vertices).iter() {
                drawing.add_edge(rotations, route, &shape, &grid);
                drawing.angles.extend(
                    [route[0], route[route.len() - 1].twin()].map(|dart| shape.angles[dart]),
                );
            }
            drawing.crossings = (rotations.vertex_count() - vertices) as u64;
            drawing.positions.truncate(vertices);
            drawing.count_turns();
        }
        progress.report(0.8)?;
        drawing.sizes = vec![Size::default(); vertices];
        drawing.measure();
        Ok(drawing)
    }

    /// A drawing of the diagram that a graph was reduced to. Its least coordinates are 0.
    pub(crate) fn from_picture(
        graph: &Graph,
        diagram: &Diagram,
        pins: &[Pin],
        picture: Picture,
        method: Method,
    ) -> Self {
        let Picture { layout, mut labels } = picture;
        let narrow = |place: Place| point(place.map(|at| at as i32));
        let rectangle = |&[low, high]: &Bounds| {
            let [width, height] = [0, 1].map(|axis| (high[axis] - low[axis]) as i32);
            Rectangle { corner: narrow(low), size: Size { width, height } }
        };
        let (nodes, frames) = layout.boxes.split_at(graph.rotations.vertex_count());
        let mut drawing =
            Self::with_positions(nodes.iter().map(|&[low, _]| narrow(low)).collect(), method);
        drawing.sizes = nodes.iter().map(|bounds| rectangle(bounds).size).collect();
        for route in &layout.routes {
            drawing.points.extend(route.iter().copied().map(narrow));
            drawing.point_offsets.push(drawing.points.len() as u32);
        }
        labels.lean_sort();
        drawing.labels = labels.iter().map(|(_, bounds)| rectangle(bounds)).collect();
        drawing.frames = frames.iter().map(rectangle).collect();
        drawing.ports =
            super::ports::places(graph, pins, &layout).into_iter().map(narrow).collect();
        drawing.junctions = junctions(diagram, &layout).into_iter().map(narrow).collect();
        drawing.crossings = crossings(diagram, &layout);
        drawing.count_turns();
        drawing.measure_angles(&diagram.graph);
        drawing.measure();
        let mut bends: Vec<_> =
            layout.routes.iter().flat_map(|route| &route[1..route.len() - 1]).collect();
        if diagram.links.iter().any(|link| link.is_shared) {
            bends.lean_sort();
            bends.dedup();
        }
        drawing.bends = bends.len() as u64;
        drawing
    }

    fn with_positions(positions: Vec<Point>, method: Method) -> Self {
        Self {
            positions,
            sizes: Vec::new(),
            points: Vec::new(),
            point_offsets: vec![0],
            ports: Vec::new(),
            labels: Vec::new(),
            frames: Vec::new(),
            junctions: Vec::new(),
            bends: 0,
            turns: Vec::new(),
            angles: Vec::new(),
            certificate: None,
            is_optimal: false,
            extent: Size::default(),
            length: 0,
            crossings: 0,
            method,
            nodes: Nodes::default(),
            ignored: Vec::new(),
            notes: Vec::new(),
        }
    }

    /// Appends the polyline of an edge, which goes straight through the crossings between its pieces.
    #[inline]
    fn add_edge(&mut self, rotations: &RotationSystem, route: &[Dart], shape: &Shape, grid: &Grid) {
        self.points.push(self.positions[rotations.tail[route[0]]]);
        for piece in route {
            self.points.extend(grid.bends(piece.edge(), shape).iter().copied().map(point));
        }
        self.points.push(self.positions[rotations.head(route[route.len() - 1])]);
        self.point_offsets.push(self.points.len() as u32);
    }

    fn polylines(&self) -> impl Iterator<Item = &[Point]> {
        self.point_offsets.windows(2).map(|ends| &self.points[ends[0] as usize..ends[1] as usize])
    }

    fn count_turns(&mut self) {
        let turns = |polyline: &[Point]| {
            let is_right = |p: &&[Point]| heading(p[0], p[1]).turned(1) == heading(p[1], p[2]);
            let right = polyline.windows(3).filter(is_right).count() as u32;
            Turns { left: polyline.len() as u32 - 2 - right, right }
        };
        self.turns = self.polylines().map(turns).collect();
    }

    fn measure_angles(&mut self, rotations: &RotationSystem) {
        let ends = self.polylines().flat_map(|p| [[p[0], p[1]], [p[p.len() - 1], p[p.len() - 2]]]);
        let exits: Vec<_> = ends.map(|[port, next]| (port, heading(port, next))).collect();
        let darts = (0..exits.len()).map(|dart| (rotations.tail[dart].0, Dart::new(dart)));
        let mut stars = Lists::new(rotations.vertex_count(), darts);
        self.angles = vec![0; exits.len()];
        for vertex in rotations.vertices() {
            let star = stars.of_mut(vertex.index());
            star.sort_unstable_by_key(|&dart| {
                let (Point { x, y }, side) = (exits[dart].0, exits[dart].1.index());
                (side, [x, y, -x, -y][side])
            });
            let Some((&first, &last)) = star.first().zip(star.last()) else { continue };
            self.angles[first] = 4 - exits[first].1.turns_to(exits[last].1);
            for pair in star.windows(2) {
                self.angles[pair[1]] = exits[pair[0]].1.turns_to(exits[pair[1]].1);
            }
        }
    }

    pub(crate) fn measure(&mut self) {
        self.bends = (self.points.len() - 2 * self.turns.len()) as u64;
        let boxes = self.positions.iter().zip(&self.sizes);
        let others = self.labels.iter().chain(&self.frames);
        let boxes = boxes.chain(others.map(|rectangle| (&rectangle.corner, &rectangle.size)));
        let far_corners =
            boxes.map(|(p, size)| Point { x: p.x + size.width, y: p.y + size.height });
        self.extent =
            far_corners.chain(self.points.iter().copied()).fold(Size::default(), |size, p| Size {
                width: size.width.max(p.x),
                height: size.height.max(p.y),
            });
        let distance = |i: usize| {
            let [a, b] = [self.points[i - 1], self.points[i]];
            u64::from(a.x.abs_diff(b.x)) + u64::from(a.y.abs_diff(b.y))
        };
        // One walk through all points, less the jumps from one edge to the next.
        let jumps = self.point_offsets.iter().skip(1).rev().skip(1).map(|&i| distance(i as usize));
        self.length = (1..self.points.len()).map(distance).sum::<u64>() - jumps.sum::<u64>();
    }
}
