//! A drawing as the editors and viewers of other formats need it.

use std::borrow::Cow;

use hashbrown::{HashMap, HashSet};

use super::{DEFAULT_FILL, FILL_KEY, ID_KEY, POINT_KEY};
use crate::base::messages::Warnings;
use crate::graph::Vertex;
use crate::graph::attributes::{Owner, Renaming, Value};
use crate::graph::font;
use crate::io::xml;
use crate::{Drawing, Graph, Point, Size};

/// The width and height of the dot that shows a point.
pub(in crate::io) const DOT: f64 = 8.0;

/// What a format can hold.
pub(in crate::io) struct Dialect {
    /// Whether an id can be written as it is. Every whole number below 2^31 must be.
    pub holds_id: fn(&str) -> bool,
    /// Whether an attribute of this name would be misread.
    pub is_reserved: fn(Owner, &str) -> bool,
}

/// Whether [`Draft::set`](super::draft::Draft::set) would take an attribute for one of ours.
pub(in crate::io) fn is_ours(owner: Owner, key: &str) -> bool {
    match owner {
        Owner::Graph => key == "spacing",
        Owner::Node(_) => matches!(key, "x" | "y" | "width" | "height" | ID_KEY | POINT_KEY),
        _ => false,
    }
}

pub(in crate::io) struct Export<'a> {
    pub graph: &'a Graph,
    pub drawing: &'a Drawing,
    scale: f64,
    /// The numbers that stand in for ids, each with the id in a form that the format can hold.
    substitutes: HashMap<Vertex, (u32, Option<String>)>,
    renaming: Renaming<'a>,
}

impl<'a> Export<'a> {
    pub fn new(
        graph: &'a Graph,
        drawing: &'a Drawing,
        dialect: &Dialect,
        warnings: &mut Warnings,
    ) -> Self {
        /// These formats count in pixels, in which points one unit apart would be a blot.
        const POINT_PITCH: f64 = 40.0;
        let scale = if drawing.sizes().iter().all(|&size| size == Size::default()) {
            (POINT_PITCH / graph.spacing().unwrap_or(1.0).max(1.0)).ceil()
        } else {
            1.0
        };
        let substitutes = substitutes(graph, dialect.holds_id, warnings);
        let renaming = graph.annotations.attributes.renaming(dialect.is_reserved, warnings);
        Self { graph, drawing, scale, substitutes, renaming }
    }

    /// What the file calls a vertex.
    pub fn name(&self, vertex: Vertex) -> Cow<'a, str> {
        match self.substitutes.get(&vertex) {
            Some((number, _)) => number.to_string().into(),
            None => self.graph.annotations.ids.get(vertex).into_text(),
        }
    }

    pub fn point(&self, point: Point) -> [f64; 2] {
        [point.x, point.y].map(|value| f64::from(value) * self.scale)
    }

    /// The size of a vertex, unless it is a point.
    pub fn size(&self, vertex: Vertex) -> Option<[f64; 2]> {
        let size = self.drawing.sizes()[vertex];
        (size != Size::default()).then(|| [size.width, size.height].map(f64::from))
    }

    pub fn centre(&self, vertex: Vertex) -> [f64; 2] {
        let ([x, y], size) = (self.point(self.drawing.positions()[vertex]), self.size(vertex));
        let [width, height] = size.unwrap_or_default();
        [x + width / 2.0, y + height / 2.0]
    }

    /// The whole font size at which the label of a vertex fits.
    pub fn font_size(&self, vertex: Vertex) -> f64 {
        let extent = font::extent(&self.graph.shown_text(vertex));
        self.size(vertex).map_or(font::SIZE, |size| font::fit(extent, size).floor().max(1.0))
    }

    /// The colour of a vertex as `#RRGGBB`.
    pub fn fill(&self, vertex: Vertex) -> Cow<'a, str> {
        let is_rgb = |text: &Cow<str>| {
            text.strip_prefix('#')
                .is_some_and(|hex| hex.len() == 6 && hex.bytes().all(|c| c.is_ascii_hexdigit()))
        };
        let given = self.graph.annotations.attributes.get(Owner::Node(vertex.0), FILL_KEY);
        given.map(Value::text).filter(is_rgb).unwrap_or(DEFAULT_FILL.into())
    }

    /// The attributes to write, with those that let the file read back as the same graph.
    pub fn attributes(&self, owner: Owner) -> Vec<(&str, Cow<'_, str>)> {
        let ours = match owner {
            Owner::Graph => self.graph.spacing().map(|value| ("spacing", value.to_string().into())),
            Owner::Node(vertex) => {
                let id = self.substitutes.get(&Vertex(vertex)).and_then(|(_, id)| id.as_deref());
                id.map(|id| (ID_KEY, id.into()))
            }
            _ => None,
        };
        // networkx puts these into every JSON file, and they say nothing that the edges do not.
        let is_noise = |key, value: Value| {
            owner == Owner::Graph && (key == "multigraph" || (key, value.0) == ("graph", "{}"))
        };
        let passing = self.graph.annotations.attributes.passing(owner);
        let passing = passing.filter(|&(key, value)| !is_noise(key, value));
        let renamed = passing.map(|(key, value)| (self.renaming.key(owner, key), value.0.into()));
        ours.into_iter().chain(renamed).collect()
    }
}

/// Finds unused numbers for the ids that a format cannot hold or tell apart.
fn substitutes(
    graph: &Graph,
    holds_id: fn(&str) -> bool,
    warnings: &mut Warnings,
) -> HashMap<Vertex, (u32, Option<String>)> {
    let mut taken = HashSet::new();
    let mut needy = Vec::new();
    for vertex in graph.rotations.vertices() {
        let id = graph.annotations.ids.get(vertex).into_text();
        if !taken.insert(id.clone()) {
            warnings.add_name("ids that differ only in their JSON type are replaced", &id);
            needy.push((vertex, None));
        } else if !holds_id(&id) {
            needy.push((vertex, Some(super::values::json_string(&percent_encode(&id)))));
        }
    }
    let unused = (0u32..).filter(|number| !taken.contains(&*number.to_string()));
    needy.into_iter().zip(unused).map(|((vertex, id), number)| (vertex, (number, id))).collect()
}

fn percent_encode(text: &str) -> String {
    let mut encoded = String::new();
    for character in text.chars() {
        if matches!(character, '%' | '\\') || character.is_control() || !xml::is_allowed(character)
        {
            let mut buffer = [0; 4];
            let bytes = character.encode_utf8(&mut buffer).bytes();
            encoded.extend(bytes.map(|byte| format!("%{byte:02X}")));
        } else {
            encoded.push(character);
        }
    }
    encoded
}
