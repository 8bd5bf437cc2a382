//! The input: a graph as its owner describes it.

pub(crate) mod angles;
mod annotations;
pub(crate) mod attributes;
pub(crate) mod bulk;
mod contradictions;
pub(crate) mod demands;
pub(crate) mod font;
mod geometry;
mod groups;
pub(crate) mod ids;
pub(crate) mod kinds;
mod labels;
mod outer;
pub(crate) mod pins;
mod ports;
pub(crate) mod ranks;
mod rotations;
pub(crate) mod settings;
pub(crate) mod subgraph;

pub(crate) use crate::base::index::{Dart, Edge, Vertex, index_type};
pub(crate) use annotations::{Author, FORMAT, ReaderState};
pub use demands::Sides;
pub(crate) use geometry::{LabelPlace, USUAL_SPACING, check_length};
pub use labels::LabelSite;
pub use outer::Side;
pub use ports::{Attachment, End};
pub use ranks::RankPlace;
pub(crate) use rotations::{RotationSystem, Stars};
pub use settings::{Direction, Setting, SettingValue};

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::{self, Limits};

/// Where the clockwise order of the edges at each vertex comes from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Embedding {
    /// From the order in which edges were added, and from [`Graph::set_rotation`]. It must be
    /// planar.
    #[default]
    Given,
    /// From the positions if they make a drawing without crossings, else chosen by the library.
    /// Any graph is accepted.
    Automatic,
}

/// A graph to draw. Loops and parallel edges are allowed. A failed call leaves it as it was.
#[derive(Clone, Debug, Default)]
pub struct Graph {
    pub(crate) rotations: RotationSystem,
    /// Darts that have an outer face on their left. The last in each component counts.
    pub(crate) outer: Vec<Dart>,
    outer_sieve: outer::OuterSieve,
    embedding: Embedding,
    limits: Limits,
    geometry: geometry::Geometry,
    pub(crate) places: geometry::Places,
    pub(crate) demands: demands::Demands,
    pub(crate) settings: settings::SettingColumns,
    pub(crate) implied: settings::Implied,
    pub(crate) habits: settings::Habits,
    pub(crate) annotations: annotations::Annotations,
}

impl Graph {
    /// An empty graph.
    pub fn new() -> Self {
        Self::default()
    }

    /// Builds a graph from flat arrays.
    ///
    /// `ends` holds the source and target of each edge in turn. `rotations` holds the clockwise
    /// edges of vertex 0, then of vertex 1, and so on, each as for [`Graph::set_rotation`]; without
    /// it they are in the order of `ends`.
    pub fn from_arrays(vertex_count: u32, ends: &[u32], rotations: Option<&[u32]>) -> Result<Self> {
        if !ends.len().is_multiple_of(2) {
            let message = format!("{} edge ends were given; each edge has two", ends.len());
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        check_count("edges", ends.len() as u64 / 2, limits::EDGES)?;
        let mut graph = Self::new();
        graph.add_vertices(vertex_count)?;
        graph.rotations.tail.reserve_exact(ends.len());
        graph.rotations.rank.reserve_exact(ends.len());
        for pair in ends.chunks_exact(2) {
            graph.add_edge(pair[0], pair[1])?;
        }
        if let Some(mut rest) = rotations {
            if rest.len() != ends.len() {
                let (found, needed) = (rest.len(), ends.len());
                let message = format!("the rotations have {found} entries; they need {needed}");
                return Err(Error::new(ErrorKind::InvalidEmbedding, message));
            }
            for vertex in graph.rotations.vertices() {
                let (edges, later) = rest.split_at(graph.rotations.degree[vertex] as usize);
                graph.set_rotation(vertex.0, edges)?;
                rest = later;
            }
        }
        Ok(graph)
    }

    /// Adds vertices and returns the number of the first.
    pub fn add_vertices(&mut self, count: u32) -> Result<u32> {
        let first = self.vertex_count();
        check_count("vertices", u64::from(first) + u64::from(count), self.limits.vertices)?;
        self.rotations.degree.resize((first + count) as usize, 0);
        Ok(first)
    }

    /// Adds an edge, last in the clockwise order at both ends, and returns its number.
    pub fn add_edge(&mut self, source: u32, target: u32) -> Result<u32> {
        let (source, target) = (self.vertex(source)?, self.vertex(target)?);
        check_count("edges", u64::from(self.edge_count()) + 1, self.limits.edges)?;
        Ok(self.rotations.add_edge(source, target).0)
    }

    /// Sets the clockwise order of all edges at a vertex. A loop appears twice, its source end
    /// first.
    pub fn set_rotation(&mut self, vertex: u32, edges: &[u32]) -> Result<()> {
        let vertex = self.vertex(vertex)?;
        let degree = self.rotations.degree[vertex] as usize;
        if edges.len() != degree {
            let fault = format!("has {} entries, but its degree is {degree}", edges.len());
            return Err(self.bad_rotation(vertex, &fault));
        }
        // Marks the darts as they are met, by their old rank. Most vertices need no allocation.
        let (mut few, mut many) = ([None; 8], Vec::new());
        let met = few.get_mut(..degree).unwrap_or_else(|| {
            many.resize(degree, None);
            &mut many
        });
        let RotationSystem { tail, rank, .. } = &self.rotations;
        for (new_rank, &edge) in (0u32..).zip(edges) {
            let edge = self.edge(edge).map_err(|_| {
                self.bad_rotation(vertex, &format!("lists edge {edge}, which does not exist"))
            })?;
            let darts = edge.darts();
            let is_free = |&dart: &Dart| tail[dart] == vertex && met[rank[dart] as usize].is_none();
            let Some(dart) = darts.into_iter().find(is_free) else {
                let is_incident = darts.iter().any(|&dart| tail[dart] == vertex);
                let why = if is_incident { " too often" } else { ", which does not end there" };
                let fault = format!("lists edge {}{why}", edge.0);
                return Err(self.bad_rotation(vertex, &fault).at_edge(edge));
            };
            met[rank[dart] as usize] = Some((dart, new_rank));
        }
        for &(dart, new_rank) in met.iter().flatten() {
            self.rotations.rank[dart] = new_rank;
        }
        Ok(())
    }

    /// Says whether the order of the edges at each vertex is to be kept or chosen.
    pub fn set_embedding(&mut self, embedding: Embedding) {
        self.embedding = embedding;
    }

    /// Whether the order of the edges at each vertex is kept or chosen.
    pub fn embedding(&self) -> Embedding {
        self.embedding
    }

    /// Sets how far the graph may grow, and how many crossings its drawing may have. Fails if it
    /// is already larger.
    pub fn set_limits(&mut self, limits: Limits) -> Result<()> {
        let counts = [
            ("vertices", self.vertex_count(), limits.vertices),
            ("edges", self.edge_count(), limits.edges),
            ("ports", self.port_count(), limits.ports),
            ("labels", self.label_count(), limits.labels),
            ("groups", self.group_count(), limits.groups),
        ];
        counts
            .into_iter()
            .try_for_each(|(what, count, most)| check_count(what, count.into(), most))?;
        self.limits = limits.capped();
        Ok(())
    }

    /// The limits that hold for this graph.
    pub fn limits(&self) -> Limits {
        self.limits
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> u32 {
        self.rotations.vertex_count() as u32
    }

    /// The number of edges.
    pub fn edge_count(&self) -> u32 {
        self.rotations.edge_count() as u32
    }

    /// The source and target of an edge, if it exists.
    pub fn ends(&self, edge: u32) -> Option<[u32; 2]> {
        let dart = self.edge(edge).ok()?.forward();
        Some([self.rotations.tail[dart].0, self.rotations.head(dart).0])
    }

    pub(crate) fn vertex(&self, index: u32) -> Result<Vertex> {
        check_index("vertex", index, self.vertex_count())
            .map(Vertex)
            .map_err(|error| error.at_vertex(Vertex(index)))
    }

    pub(crate) fn edge(&self, index: u32) -> Result<Edge> {
        check_index("edge", index, self.edge_count())
            .map(Edge)
            .map_err(|error| error.at_edge(Edge(index)))
    }

    fn bad_rotation(&self, vertex: Vertex, fault: &str) -> Error {
        let message = format!("the rotation of {} {fault}", self.name(vertex));
        Error::new(ErrorKind::InvalidEmbedding, message).at_vertex(vertex)
    }
}

pub(crate) fn check_index(what: &str, index: u32, count: u32) -> Result<u32> {
    if index < count {
        return Ok(index);
    }
    let message = format!("{what} {index} does not exist; the graph has {count}");
    Err(Error::new(ErrorKind::InvalidArgument, message))
}

pub(crate) fn check_count(what: &str, count: u64, limit: u32) -> Result<()> {
    if count <= u64::from(limit) {
        return Ok(());
    }
    let message = format!("the graph would have {count} {what}; the limit is {limit}");
    Err(Error::new(ErrorKind::Limit, message))
}

/// Sets an entry of a vector that grows only as far as it is used.
fn set_sparse<T: Default>(entries: &mut Vec<T>, index: usize, value: T) {
    if entries.len() <= index {
        entries.resize_with(index + 1, T::default);
    }
    entries[index] = value;
}
