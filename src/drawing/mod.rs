//! The finished drawing.

mod belonging;
mod bends;
mod ignored;
mod totals;

pub(crate) use bends::bent_edges;
pub use bends::{Method, Turns};

use crate::graph::Graph;
use crate::graph::Setting;
use crate::graph::kinds::Kind;
use crate::options::Nodes;

/// A point of the integer grid. y grows downwards.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(C)]
pub struct Point {
    /// It grows to the right.
    pub x: i32,
    /// It grows downwards.
    pub y: i32,
}

/// The size of a box; 0 by 0 for a point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Size {
    /// The extent along x.
    pub width: i32,
    /// The extent along y.
    pub height: i32,
}

/// The place of a label or of a group's frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Rectangle {
    /// The top-left corner.
    pub corner: Point,
    /// The width and the height.
    pub size: Size,
}

/// An orthogonal drawing. Its smallest x and y are 0, unless a node is [pinned](Setting::PINNED).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Drawing {
    pub(crate) positions: Vec<Point>,
    pub(crate) sizes: Vec<Size>,
    pub(crate) points: Vec<Point>,
    pub(crate) point_offsets: Vec<u32>,
    pub(crate) ports: Vec<Point>,
    pub(crate) labels: Vec<Rectangle>,
    pub(crate) frames: Vec<Rectangle>,
    pub(crate) junctions: Vec<Point>,
    pub(crate) turns: Vec<Turns>,
    pub(crate) angles: Vec<u8>,
    pub(crate) certificate: Option<Vec<i32>>,
    /// Whether no drawing of the embedding meets the demands with cheaper bends.
    pub(crate) is_optimal: bool,
    pub(crate) origin: Point,
    pub(crate) extent: Size,
    pub(crate) length: u64,
    pub(crate) bends: u64,
    pub(crate) crossings: u64,
    pub(crate) method: Method,
    /// The option that it was drawn with.
    pub(crate) nodes: Nodes,
    /// The demands of its graph that it was drawn without.
    pub(crate) ignored: Vec<Kind>,
    /// The single demands that gave way to others, each with a note: the number of a rank set, or
    /// the owner of a setting.
    pub(crate) waived: Vec<(Kind, u32)>,
    /// Those that it was drawn with, and that its graph does not state.
    pub(crate) gaps: Vec<(Setting, u32)>,
    pub(crate) notes: Vec<String>,
}

impl Drawing {
    /// Whether a label lies with its width and height exchanged, as the title of a lane may.
    pub(crate) fn turns_label(&self, graph: &Graph, label: u32) -> bool {
        let [width, height] = graph.demands.labels[label as usize].size;
        self.labels.get(label as usize).is_some_and(|place| {
            let drawn = [f64::from(place.size.width), f64::from(place.size.height)];
            drawn != [width.ceil(), height.ceil()] && drawn == [height.ceil(), width.ceil()]
        })
    }

    /// The exact width and height of a label as it lies.
    pub(crate) fn label_size(&self, graph: &Graph, label: u32) -> [f64; 2] {
        let [width, height] = graph.demands.labels[label as usize].size;
        if self.turns_label(graph, label) { [height, width] } else { [width, height] }
    }

    /// By vertex: its point, or the top-left corner of its box.
    pub fn positions(&self) -> &[Point] {
        &self.positions
    }

    /// By vertex: the size of its box.
    pub fn sizes(&self) -> &[Size] {
        &self.sizes
    }

    /// An edge from source to target: its two ends and every bend. `None` if there is no such edge.
    pub fn polyline(&self, edge: u32) -> Option<&[Point]> {
        let bounds = self.point_offsets.get(edge as usize..)?.first_chunk::<2>()?;
        Some(&self.points[bounds[0] as usize..bounds[1] as usize])
    }

    /// The polylines of all edges, one after another.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// Where each edge starts in [`Drawing::points`], and lastly the number of points.
    pub fn point_offsets(&self) -> &[u32] {
        &self.point_offsets
    }

    /// The bends of each edge.
    pub fn turns(&self) -> &[Turns] {
        &self.turns
    }

    /// By dart: the angle on its left, as for [`Shape::angles`](crate::Shape::angles). It is 0
    /// between two edges on one side of a box.
    pub fn angles(&self) -> &[u8] {
        &self.angles
    }

    /// By port: its place on the border of its vertex. A port that is used on several sides has
    /// the place of its first edge, and one that gave way the position of its vertex.
    pub fn ports(&self) -> &[Point] {
        &self.ports
    }

    /// By label, in the order in which they were added: its place. It is empty if the labels gave way.
    pub fn labels(&self) -> &[Rectangle] {
        &self.labels
    }

    /// By group: its frame. It is empty if the groups gave way.
    pub fn frames(&self) -> &[Rectangle] {
        &self.frames
    }

    /// The points at which the edges of a net part or meet, ascending.
    pub fn junctions(&self) -> &[Point] {
        &self.junctions
    }

    /// The number of bends. One that several edges of a net share counts once.
    pub fn bends(&self) -> u64 {
        self.bends
    }

    /// The number of points at which edges of two nets cross.
    pub fn crossings(&self) -> u64 {
        self.crossings
    }

    /// The smallest x and y. They are 0 unless a node is pinned.
    pub fn origin(&self) -> Point {
        self.origin
    }

    pub(crate) fn far_corner(&self) -> Point {
        Point { x: self.origin.x + self.extent.width, y: self.origin.y + self.extent.height }
    }

    /// The largest x less the smallest.
    pub fn width(&self) -> i32 {
        self.extent.width
    }

    /// The largest y less the smallest.
    pub fn height(&self) -> i32 {
        self.extent.height
    }

    /// The total length of the edges.
    pub fn length(&self) -> u64 {
        self.length
    }

    /// Which solver found the bends.
    pub fn method(&self) -> Method {
        self.method
    }

    /// Whether no drawing of the same embedding that meets the demands has fewer bends, each counted
    /// at its edge's cost. That holds for every drawing of points without crossings, with labels and
    /// least lengths too, unless a [note](Self::notes) names a demand that stands in the way. Where
    /// sides, bend costs or straight edges cost further bends there is no
    /// [certificate](Self::certificate).
    pub fn is_minimum(&self) -> bool {
        self.is_optimal || self.certificate.is_some()
    }

    /// The proof of minimality: by dart, the number π of the face on its left.
    ///
    /// π is 0 on outer faces and differs by at most 1 across an edge. No drawing of the embedding
    /// has fewer bends than `Σ (length(f) - 4)·π(f) - Σ (4 - degree(v))·(max of π at v)`, and this
    /// drawing has that many.
    pub fn certificate(&self) -> Option<&[i32]> {
        self.certificate.as_deref()
    }

    /// Remarks on the input, such as positions that could not be used or demands that gave way.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }
}
