//! The scale of the picture, and the place and size of each label.

use std::io::Result;

use hashbrown::HashMap;

use super::palette::Palette;
use crate::base::arrays::MapEach;
use crate::base::sort::FastSort;
use crate::graph::Vertex;
use crate::graph::attributes::Owner;
use crate::graph::demands::PortId;
use crate::graph::font::{self, fit};
use crate::io::Output;
use crate::io::markup::{Markup, Typeset};
use crate::io::style::{NodeShape, Style};
use crate::{Drawing, Graph, Nodes, Point, Rectangle, Setting, Size};

/// Around the picture.
pub(super) const MARGIN: i64 = 12;

/// The least size of the spacing in a picture that has points.
const POINT_PITCH: f64 = 40.0;

/// The same in one that has only boxes.
const BOX_PITCH: f64 = 10.0;

/// A label beside a point is shrunk to this width and height.
const LARGEST_CAPTION: [f64; 2] = [180.0, 60.0];

/// From a point to the corner of the label beside it.
const CAPTION_GAP: f64 = 5.0;

/// The radius of a point whose label is not inside it.
const DOT: f64 = 4.0;

/// The radius of a point that shows no text.
const MUTE_DOT: f64 = 3.0;

/// That of such a point with a size, at most.
const LARGEST_DOT: f64 = 5.0;

/// A smaller font is hard to read.
const LEGIBLE: f64 = 9.0;

/// Maps a drawing to the picture.
pub(super) struct Canvas<'a> {
    pub(super) graph: &'a Graph,
    pub(super) drawing: &'a Drawing,
    scale: [i64; 2],
    /// Of the circle that stands for a point.
    radius: f64,
    /// The room for a label above and right of a point. `None` puts labels inside the circles.
    caption: Option<[f64; 2]>,
    pub(super) palette: Palette,
    /// Whether anything has an attribute that may be a style.
    pub(super) is_styled: bool,
    /// Of the vertices that have one.
    styles: HashMap<Vertex, Style>,
    plain: Style,
    /// Of the boxes that have some, laid out in the picture.
    pub(super) markup: HashMap<Vertex, (Markup, Typeset)>,
    /// By vertex and the name of its port: a cell that lies at no border.
    buried: HashMap<(Vertex, String), Area>,
}

/// The top-left and the bottom-right corner.
pub(super) type Area = [[f64; 2]; 2];

/// Where a label goes.
pub(super) struct Placement {
    pub(super) centre: [f64; 2],
    /// Half the label's width and height.
    pub(super) reach: [f64; 2],
    /// Lines are flush left at -1, centred at 0 and flush right at 1.
    pub(super) anchor: f64,
    pub(super) font_size: f64,
}

impl<'a> Canvas<'a> {
    pub(super) fn new(graph: &'a Graph, drawing: &'a Drawing) -> Self {
        let (plain, is_styled) =
            (Style::default(), graph.annotations.attributes.all().next().is_some());
        let vertices = graph.rotations.vertices().filter(|_| is_styled);
        let styles = vertices.map(|vertex| (vertex, shown_style(graph, Owner::Node(vertex.0))));
        let styles: HashMap<_, _> = styles.filter(|(_, style)| *style != plain).collect();
        let is_coloured = |style: &Style| {
            [style.fill, style.line, style.ink]
                .iter()
                .flatten()
                .any(|colour| colour.opacity() > 0.0)
        };
        let palette = Palette::new(graph, styles.values().any(is_coloured));
        let (markup, buried) = (HashMap::new(), HashMap::new());
        let mut canvas = Self {
            graph,
            drawing,
            scale: [1; 2],
            radius: MUTE_DOT,
            caption: None,
            palette,
            is_styled,
            styles,
            plain,
            markup,
            buried,
        };
        (canvas.scale, canvas.radius, canvas.caption) = canvas.choose_scale();
        graph
            .rotations
            .vertices()
            .filter(|_| is_styled)
            .for_each(|vertex| canvas.set_markup(vertex));
        canvas
    }

    /// The scale, the radius of points, and the room beside them.
    fn choose_scale(&self) -> ([i64; 2], f64, Option<[f64; 2]>) {
        let Self { graph, drawing, .. } = *self;
        let is_point = |&vertex: &Vertex| drawing.sizes()[vertex] == Size::default();
        let has_boxes = !graph.rotations.vertices().all(|vertex| is_point(&vertex));
        let has_extents = has_boxes || !drawing.labels().is_empty() || !drawing.frames().is_empty();
        let spacing = graph.spacing().unwrap_or(if has_extents { 20.0 } else { 1.0 }).max(1.0);
        let factor = |pitch: f64| (pitch / spacing).ceil() as i64;
        let zoom = if has_boxes { box_zoom(graph, drawing) } else { 1 };
        let points =
            graph.rotations.vertices().filter(|vertex| is_point(vertex) && self.has_text(*vertex));
        let extents = points.map(|vertex| font::extent(&graph.shown_text(vertex)));
        let Some(largest) = extents.reduce(|[a, b], [c, d]| [a.max(c), b.max(d)]) else {
            // Boxes that hold a line of text are meant at their size, however close they lie.
            let sides = drawing.sizes().iter().map(|size| f64::from(size.width.min(size.height)));
            let roomy =
                sides.clone().filter(|&side| side >= font::SIZE * font::LINE_HEIGHT).count();
            let pitch = match has_extents {
                true if 2 * roomy > sides.filter(|&side| side > 0.0).count() => 1.0,
                true => BOX_PITCH,
                false => POINT_PITCH,
            };
            return ([factor(pitch).max(zoom); 2], MUTE_DOT, None);
        };

        let radius = if largest[0] > 1.5 { 13.0 } else { 11.0 };
        let least = factor(POINT_PITCH);
        if fit(largest, circle_room(radius)) >= LEGIBLE - 1.0 {
            return ([least.max(zoom); 2], radius, None);
        }
        // No edge enters the square of the spacing that has a point at its corner, but for the
        // point's own edges, which run along its sides.
        let [wide, high] = [0, 1].map_each(|axis| {
            let side = (largest[axis] * font::SIZE).min(LARGEST_CAPTION[axis]);
            factor(side + 2.0 * CAPTION_GAP + DOT).max(least)
        });
        // Boxes that were asked for keep their proportions, and must not become huge.
        let has_given_boxes = drawing.nodes != Nodes::Points && graph.first_box().is_some();
        let scale = match has_given_boxes {
            true => [wide.min(3).max(zoom); 2],
            false => [wide.max(zoom), high],
        };
        let room = |axis: usize| (spacing * scale[axis] as f64 - 2.0 * CAPTION_GAP).max(1.0);
        let caption = Some([0, 1].map_each(|axis| room(axis).min(LARGEST_CAPTION[axis])));
        (scale, DOT, caption)
    }

    fn set_markup(&mut self, vertex: Vertex) {
        let (graph, (corner, Some(_))) = (self.graph, self.outline(vertex)) else { return };
        let Some(markup) = Markup::of(graph, Owner::Node(vertex.0), &graph.shown_text(vertex))
        else {
            return;
        };
        let Size { width, height } = self.drawing.sizes()[vertex];
        let layout = markup.lay_out_as_drawn(
            self.look(vertex),
            graph.size(vertex.0),
            [width, height].map_each(f64::from),
        );
        let layout = layout.moved(
            corner.map_each(|value| value as f64),
            self.scale.map_each(|value| value as f64),
        );
        let buried = markup.ports(&layout).into_iter().filter(|cell| cell.is_buried);
        self.buried.extend(buried.map(|cell| ((vertex, cell.name.to_lowercase()), cell.place)));
        self.markup.insert(vertex, (markup, layout));
    }

    pub(super) fn look(&self, vertex: Vertex) -> &Style {
        self.styles.get(&vertex).unwrap_or(&self.plain)
    }

    /// Has `write` paint each vertex that is visible.
    pub(super) fn each_vertex(
        &self,
        out: &mut Output,
        write: impl Fn(Vertex, Style, &mut Output) -> Result<()> + Sync,
    ) -> Result<()> {
        out.each(self.graph.vertex_count(), |index, out| match self.look(Vertex(index)) {
            style if style.is_invisible => Ok(()),
            style => write(Vertex(index), style.clone(), out),
        })
    }

    fn has_text(&self, vertex: Vertex) -> bool {
        self.look(vertex).shape != NodeShape::Point && !self.look(vertex).is_invisible
    }

    /// Of the circle that stands for a point.
    pub(super) fn radius_of(&self, vertex: Vertex) -> f64 {
        if self.look(vertex).shape != NodeShape::Point {
            return self.radius;
        }
        // The box of a junction may have grown for its edges.
        let given = self.graph.size(vertex.0).map(|[width, height]| width.min(height));
        let size = self.look(vertex).dot_size.or(given.filter(|&size| size > 0.0));
        size.map_or(MUTE_DOT, |size| (size / 2.0).min(LARGEST_DOT))
    }

    /// The inner cell that a port such as `name` or `name:e` stands for.
    pub(super) fn buried_cell(&self, port: PortId) -> Option<Area> {
        let (vertex, id) =
            (self.graph.demands.ports[port].vertex, self.graph.id_of_port(port).into_text());
        let mut names = [&*id].into_iter().chain(id.rsplit_once(':').map(|(name, _)| name));
        names.find_map(|name| self.buried.get(&(vertex, name.to_lowercase())).copied())
    }

    pub(super) fn point(&self, point: Point) -> [i64; 2] {
        [i64::from(point.x) * self.scale[0], i64::from(point.y) * self.scale[1]]
    }

    pub(super) fn area(&self, &Rectangle { corner, size }: &Rectangle) -> Area {
        let last = Point { x: corner.x + size.width, y: corner.y + size.height };
        [corner, last].map_each(|corner| self.point(corner).map_each(|value| value as f64))
    }

    /// The top-left corner of a vertex, and its size unless it is a point.
    pub(super) fn outline(&self, vertex: Vertex) -> ([i64; 2], Option<[i64; 2]>) {
        let Size { width: x, height: y } = self.drawing.sizes()[vertex];
        let size = (x != 0 || y != 0).then(|| self.point(Point { x, y }));
        (self.point(self.drawing.positions()[vertex]), size)
    }

    pub(super) fn place(&self, vertex: Vertex, label: &str, style: &Style) -> Placement {
        let (corner, size) = self.outline(vertex);
        let ([x, y], size) =
            (corner.map_each(|v| v as f64), size.map(|size| size.map_each(|v| v as f64)));
        let (extent, mut middle) = (style.font.extent(label), [0.0; 2]);
        let inside = size.map(|size| {
            let [low, high] = style.text_room(size);
            middle = [0, 1].map_each(|axis| (low[axis] + high[axis]) / 2.0);
            // In a box that is too small, text had better touch the outline than be tiny.
            let lenient = |axis: usize| middle[axis].min(size[axis] - middle[axis]) * 2.0 / 1.3;
            box_room([0, 1].map_each(|axis| (high[axis] - low[axis]).max(lenient(axis))))
        });
        let room = inside.or(self.caption).unwrap_or(circle_room(self.radius));
        let font_size = font::fit_at(style.font_size(), extent, room);
        let reach = extent.map_each(|side| side * font_size / 2.0);
        if let Some((share, size)) = style.text_share.zip(size) {
            let [low, high] = style.text_room(size);
            middle[1] += (share - 0.5) * (high[1] - low[1] - 2.0 * reach[1] - 6.0).max(0.0);
        }
        let (centre, anchor) = match (size, self.caption) {
            (Some(_), _) => ([x + middle[0], y + middle[1]], 0.0),
            (None, Some(_)) => ([x + CAPTION_GAP + reach[0], y - DOT - reach[1]], -1.0),
            (None, None) => ([x, y], 0.0),
        };
        Placement { centre, reach, anchor, font_size }
    }

    /// The left, top, right and bottom of the picture.
    pub(super) fn bounds(&self) -> [i64; 4] {
        let (origin, radius) = (self.drawing.origin(), self.radius as i64);
        let mut low = self.point(origin).map_each(|at| at - radius);
        let mut high = self.point(self.drawing.far_corner()).map_each(|at| at + radius);
        let vertices =
            self.graph.rotations.vertices().filter(|&v| self.caption.is_some() && self.has_text(v));
        let captions =
            vertices.map(|v| self.place(v, &self.graph.shown_text(v), self.look(v)).rectangle());
        for [first, last] in captions {
            low = [0, 1].map_each(|axis| low[axis].min(first[axis] as i64));
            high = [0, 1].map_each(|axis| high[axis].max(last[axis] as i64));
        }
        [low[0] - MARGIN, low[1] - MARGIN, high[0] + MARGIN, high[1] + MARGIN]
    }
}

impl Placement {
    pub(super) fn rectangle(&self) -> Area {
        [-1.0, 1.0]
            .map_each(|side| [0, 1].map_each(|axis| self.centre[axis] + side * self.reach[axis]))
    }
}

/// The style of an owner, less what the picture does not show.
pub(super) fn shown_style(graph: &Graph, owner: Owner) -> Style {
    let mut style = Style::of(graph, owner);
    style.font.family.take_if(|_| !graph.settings.is_on(Setting::FONTS, 0));
    style.is_invisible |=
        matches!(owner, Owner::Edge(edge) if graph.settings.is_on(Setting::HIDDEN, edge));
    if style.has_image {
        // A box stands for the image, or edges would end at nothing.
        style.text_share = None;
        style.shape =
            if style.shape == NodeShape::Plain { NodeShape::Rounded } else { style.shape };
    }
    style
}

fn circle_room(radius: f64) -> [f64; 2] {
    [1.7 * radius, 1.4 * radius]
}

fn box_room(size: [f64; 2]) -> [f64; 2] {
    size.map_each(|side| (side - 4.0).max(0.8 * side))
}

/// The magnification that makes the labels of most boxes legible, unless that makes boxes huge.
fn box_zoom(graph: &Graph, drawing: &Drawing) -> i64 {
    const LARGEST_ZOOMED_SIDE: f64 = 80.0;
    let zoom = |vertex: Vertex| {
        let Size { width, height } = drawing.sizes()[vertex];
        let size = [width, height].map_each(f64::from);
        let (longest, extent) = (size[0].max(size[1]), font::extent(&graph.shown_text(vertex)));
        (longest > 0.0).then(|| {
            let is_legible = |&zoom: &i64| {
                fit(extent, box_room(size.map_each(|side| side * zoom as f64))) >= LEGIBLE
            };
            let most = ((LARGEST_ZOOMED_SIDE / longest) as i64).max(1);
            (1..most).find(is_legible).unwrap_or(most)
        })
    };
    let mut zooms: Vec<i64> = graph.rotations.vertices().filter_map(zoom).collect();
    let most = zooms.len() * 3 / 4;
    zooms.fast_select_by_key(most, |&zoom| zoom);
    zooms[most]
}
