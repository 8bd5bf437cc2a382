//! Makes a [`Drawing`] from the results of the stages.

use super::{Drawing, Point, Size};
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::lists::Lists;
use crate::boxes::BoxLayout;
use crate::compact::{Grid, check_extent};
use crate::embed::pieces;
use crate::graph::{Dart, RotationSystem};
use crate::options::Nodes;
use crate::shape::{Method, Shape, Turns};

fn point([x, y]: [i32; 2]) -> Point {
    Point { x, y }
}

fn heading(from: Point, to: Point) -> Heading {
    Heading::between([from.x, from.y], [to.x, to.y])
}

impl Drawing {
    /// A drawing of points, with `spacing` between grid lines. `rotations` has the graph's
    /// `vertices` and then any crossings.
    pub(crate) fn from_grid(
        rotations: &RotationSystem,
        vertices: usize,
        shape: Shape,
        grid: Grid,
        spacing: u32,
    ) -> Result<Self> {
        let mut drawing = Self::with_positions(grid.vertices().map(point).collect(), shape.method);
        drawing.points.reserve_exact(rotations.tail.len() + shape.bends as usize);
        drawing.point_offsets.reserve_exact(rotations.edge_count());
        if vertices == rotations.vertex_count() {
            for edge in rotations.edges() {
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
        drawing.sizes = vec![Size::default(); vertices];
        drawing.measure();
        if spacing > 1 {
            drawing.scale(spacing)?;
        }
        Ok(drawing)
    }

    pub(crate) fn from_boxes(rotations: &RotationSystem, layout: &BoxLayout) -> Self {
        let corners =
            || layout.boxes.iter().map(|corners| corners.map(|c| point(c.map(|v| v as i32))));
        let mut drawing =
            Self::with_positions(corners().map(|[first, _]| first).collect(), layout.method);
        drawing.sizes =
            corners().map(|[a, b]| Size { width: b.x - a.x, height: b.y - a.y }).collect();
        for polyline in layout.polylines.iter() {
            drawing.points.extend(polyline.iter().copied().map(point));
            drawing.point_offsets.push(drawing.points.len() as u32);
        }
        drawing.crossings = layout.crossings;
        drawing.move_to_origin();
        drawing.count_turns();
        drawing.measure_angles(rotations);
        drawing.measure();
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

    /// The room that was kept for a bundle may be a unit more than its lanes take.
    fn move_to_origin(&mut self) {
        let least = self.positions.iter().chain(&self.points).copied();
        let least =
            least.reduce(|a, b| Point { x: a.x.min(b.x), y: a.y.min(b.y) }).unwrap_or_default();
        for point in self.positions.iter_mut().chain(&mut self.points) {
            *point = Point { x: point.x - least.x, y: point.y - least.y };
        }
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

    fn measure(&mut self) {
        self.bends = (self.points.len() - 2 * self.turns.len()) as u64;
        let boxes = self.positions.iter().zip(&self.sizes);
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

    fn scale(&mut self, factor: u32) -> Result<()> {
        check_extent(i64::from(self.extent.width.max(self.extent.height)) * i64::from(factor))?;
        for point in self.positions.iter_mut().chain(&mut self.points) {
            *point = Point { x: point.x * factor as i32, y: point.y * factor as i32 };
        }
        self.measure();
        Ok(())
    }
}
