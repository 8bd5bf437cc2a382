//! The scale of the picture, and the place and size of each label.

use crate::graph::Vertex;
use crate::io::font::{self, fit};
use crate::{Drawing, Graph, Point, Size};

/// Around the picture.
pub(super) const MARGIN: i64 = 12;

/// The least distance between two points of a drawing without boxes.
const POINT_PITCH: f64 = 40.0;

/// A label beside a point is shrunk to this width and height.
const LARGEST_CAPTION: [f64; 2] = [180.0, 60.0];

/// From a point to the corner of the label beside it.
const CAPTION_GAP: f64 = 5.0;

/// The radius of a point whose label is not inside it.
const DOT: f64 = 4.0;

/// A smaller font is hard to read.
const LEGIBLE: f64 = 9.0;

/// Maps a drawing to the picture.
pub(super) struct Canvas<'a> {
    pub(super) graph: &'a Graph,
    pub(super) drawing: &'a Drawing,
    scale: [i64; 2],
    /// Of the circle that stands for a point.
    pub(super) radius: f64,
    /// The room for a label above and right of a point. `None` puts labels inside the circles.
    caption: Option<[f64; 2]>,
}

/// Where a label goes.
pub(super) struct Placement {
    pub(super) centre: [f64; 2],
    pub(super) font_size: f64,
    /// Half the label's width and height.
    reach: [f64; 2],
}

impl<'a> Canvas<'a> {
    pub(super) fn new(graph: &'a Graph, drawing: &'a Drawing) -> Self {
        let has_boxes = drawing.sizes().iter().any(|&size| size != Size::default());
        let spacing = graph.spacing().unwrap_or(if has_boxes { 20.0 } else { 1.0 }).max(1.0);
        let points = graph.rotations.vertices().filter(|&v| drawing.sizes()[v] == Size::default());
        let extents = points.map(|vertex| font::extent(&graph.shown_text(vertex)));
        let largest = extents.fold([0.0f64; 2], |[a, b], [c, d]| [a.max(c), b.max(d)]);
        let wanted = [0, 1].map(|axis| (largest[axis] * font::SIZE).min(LARGEST_CAPTION[axis]));
        let factor = |pitch: f64| (pitch / spacing).ceil() as i64;

        let mut radius = if largest[0] > 1.5 { 13.0f64 } else { 11.0 };
        let fits = |radius| fit(largest, circle_room(radius)) >= LEGIBLE - 1.0;
        let mut scale = if has_boxes {
            let least = if largest[0] > 0.0 { 1.5 * radius + 6.0 } else { 10.0 };
            [factor(least).max(box_zoom(graph, drawing)); 2]
        } else {
            [factor(POINT_PITCH); 2]
        };
        let mut caption = None;
        if largest[0] == 0.0 || !fits(radius) {
            // No edge enters the square of the spacing that has a point at its corner, but for
            // the point's own edges, which run along its sides.
            let needed = wanted.map(|side| factor(side + 2.0 * CAPTION_GAP + DOT));
            scale = if has_boxes {
                [scale[0].max(needed[0].min(2)); 2]
            } else {
                [0, 1].map(|axis| scale[axis].max(needed[axis]))
            };
            let room = |axis: usize| spacing * scale[axis] as f64 - 2.0 * CAPTION_GAP;
            caption = Some([0, 1].map(|axis| room(axis).min(LARGEST_CAPTION[axis])));
            radius = DOT;
        }
        Self { graph, drawing, scale, radius, caption }
    }

    pub(super) fn point(&self, point: Point) -> [i64; 2] {
        [i64::from(point.x) * self.scale[0], i64::from(point.y) * self.scale[1]]
    }

    /// The top-left corner of a vertex, and its size unless it is a point.
    pub(super) fn outline(&self, vertex: Vertex) -> ([i64; 2], Option<[i64; 2]>) {
        let Size { width: x, height: y } = self.drawing.sizes()[vertex];
        let size = (x != 0 || y != 0).then(|| self.point(Point { x, y }));
        (self.point(self.drawing.positions()[vertex]), size)
    }

    pub(super) fn place(&self, vertex: Vertex, label: &str) -> Placement {
        let (corner, size) = self.outline(vertex);
        let ([x, y], size) = (corner.map(|v| v as f64), size.map(|size| size.map(|v| v as f64)));
        let extent = font::extent(label);
        let room = size.map(box_room).or(self.caption).unwrap_or(circle_room(self.radius));
        let font_size = fit(extent, room);
        let reach = extent.map(|side| side * font_size / 2.0);
        let centre = match (size, self.caption) {
            (Some([width, height]), _) => [x + width / 2.0, y + height / 2.0],
            (None, Some(_)) => [x + CAPTION_GAP + reach[0], y - CAPTION_GAP + 2.0 - reach[1]],
            (None, None) => [x, y],
        };
        Placement { centre, font_size, reach }
    }

    /// Whether the label of a vertex stands beside it.
    pub(super) fn has_caption(&self, vertex: Vertex) -> bool {
        self.caption.is_some() && self.outline(vertex).1.is_none()
    }

    /// The left, top, right and bottom of the picture.
    pub(super) fn bounds(&self) -> [i64; 4] {
        let [width, height] =
            self.point(Point { x: self.drawing.width(), y: self.drawing.height() });
        let border = MARGIN + self.radius as i64;
        let (mut top, mut right) = (-border, width + border);
        for vertex in self.graph.rotations.vertices().filter(|&vertex| self.has_caption(vertex)) {
            let Placement { centre, reach, .. } =
                self.place(vertex, &self.graph.shown_text(vertex));
            top = top.min((centre[1] - reach[1]) as i64 - MARGIN);
            right = right.max((centre[0] + reach[0]) as i64 + MARGIN);
        }
        [-border, top, right, height + border]
    }
}

impl Placement {
    /// The x of the label's left end.
    pub(super) fn left(&self) -> f64 {
        self.centre[0] - self.reach[0]
    }
}

fn circle_room(radius: f64) -> [f64; 2] {
    [1.7 * radius, 1.4 * radius]
}

fn box_room(size: [f64; 2]) -> [f64; 2] {
    size.map(|side| (side - 4.0).max(0.8 * side))
}

/// The magnification that makes the labels of most boxes legible, unless that makes boxes huge.
fn box_zoom(graph: &Graph, drawing: &Drawing) -> i64 {
    const LARGEST_ZOOMED_SIDE: f64 = 80.0;
    let zoom = |vertex: Vertex| {
        let Size { width, height } = drawing.sizes()[vertex];
        let size = [width, height].map(f64::from);
        let (longest, extent) = (size[0].max(size[1]), font::extent(&graph.shown_text(vertex)));
        (longest > 0.0).then(|| {
            let is_legible =
                |&zoom: &i64| fit(extent, box_room(size.map(|side| side * zoom as f64))) >= LEGIBLE;
            let most = ((LARGEST_ZOOMED_SIDE / longest) as i64).max(1);
            (1..most).find(is_legible).unwrap_or(most)
        })
    };
    let mut zooms: Vec<i64> = graph.rotations.vertices().filter_map(zoom).collect();
    let most = zooms.len() * 3 / 4;
    *zooms.select_nth_unstable(most).1
}
