//! The graph that a reader fills, and the places in the text that its errors point to.

use super::ReadOptions;
use crate::base::messages::{Warnings, located};
use crate::base::threads::Threads;
use crate::graph::attributes::AttributeCollector;
use crate::graph::ids::{Id, IdIndex};
use crate::graph::{Author, FORMAT, Vertex};
use crate::{Embedding, Error, ErrorKind, Graph, Result, limits};

/// Every `at` is a byte offset into the text.
pub(super) struct Builder<'a> {
    pub(super) text: &'a str,
    pub(super) graph: Graph,
    pub(super) warnings: Warnings,
    pub(super) ids: IdIndex,
    pub(super) attributes: AttributeCollector,
    pub(super) threads: Threads,
    /// The bytes that the text may still expand to.
    allowance: u64,
}

impl<'a> Builder<'a> {
    pub(super) fn new(text: &'a str, warnings: Warnings, options: &ReadOptions) -> Result<Self> {
        let mut graph = Graph::new();
        graph.set_embedding(Embedding::Automatic);
        graph.set_limits(options.limits)?;
        let threads = Threads::new(options.threads);
        let allowance = limits::EXPANSION_BYTES + limits::EXPANSION_FACTOR * text.len() as u64;
        let (ids, attributes) = Default::default();
        Ok(Self { text, graph, warnings, ids, attributes, threads, allowance })
    }

    /// Goes on with a JSON text whose `NaN` and `Infinity` are in quotes, if it had any.
    pub(super) fn with_quoted(mut self, quoted: Option<&'a str>) -> Self {
        if let Some(text) = quoted {
            self.warnings.add("JSON has no NaN or Infinity; they are read as strings");
            self.text = text;
        }
        self
    }

    /// Where a slice of the text starts.
    pub(super) fn offset(&self, slice: &str) -> usize {
        slice.as_ptr().addr() - self.text.as_ptr().addr()
    }

    pub(super) fn error(&self, at: usize, cause: &str) -> Error {
        self.locate(at, Error::new(ErrorKind::Parse, cause))
    }

    pub(super) fn too_deep(&self, at: usize) -> Error {
        let cause = format!("this is nested deeper than the limit of {} levels", limits::NESTING);
        self.locate(at, Error::new(ErrorKind::Limit, cause))
    }

    /// Adds a place to an error.
    pub(super) fn locate(&self, at: usize, error: Error) -> Error {
        let mut placed = Error::new(error.kind(), located(self.text, at, &error.to_string()));
        if let Some(vertex) = error.vertex() {
            placed = placed.at_vertex(Vertex(vertex));
        }
        match error.edge() {
            Some(edge) => placed.at_edge(crate::graph::Edge(edge)),
            None => placed,
        }
    }

    /// Changes the graph. A refusal names the node by its id and gives the place.
    pub(super) fn edit<T>(
        &mut self,
        at: usize,
        change: impl Fn(&mut Graph) -> Result<T>,
    ) -> Result<T> {
        change(&mut self.graph).or_else(|_| {
            // The graph gets its ids only at the end, and a failed call left it as it was.
            self.graph.annotations.ids = std::mem::take(&mut self.ids).finish();
            change(&mut self.graph).map_err(|error| self.locate(at, error))
        })
    }

    pub(super) fn add_node(&mut self, at: usize, id: Id) -> Result<Vertex> {
        if self.ids.find(id).is_some() {
            return Err(self.repeated_id(at, id));
        }
        let vertex = self.edit(at, |graph| graph.add_vertices(1))?;
        self.ids.push(id);
        Ok(Vertex(vertex))
    }

    pub(super) fn add_edge(&mut self, at: usize, source: Vertex, target: Vertex) -> Result<u32> {
        self.edit(at, |graph| graph.add_edge(source.0, target.0))
    }

    pub(super) fn repeated_id(&self, at: usize, id: Id) -> Error {
        self.error(at, &format!("a second node has the id {}; give each its own", id.quoted()))
    }

    pub(super) fn unknown_node(&self, at: usize, id: Id) -> Error {
        let id = id.quoted();
        self.error(at, &format!("no node has the id {id}; add the node or correct the edge"))
    }

    #[cfg(feature = "formats")]
    pub(super) fn charge_attribute(&mut self, at: usize, key: &str, text: &str) -> Result<()> {
        const ENTRY_BYTES: usize = 32;
        self.charge(at, (ENTRY_BYTES + key.len() + text.len()) as u64)
    }

    /// Counts bytes that a short text could multiply, before they are allocated.
    pub(super) fn charge(&mut self, at: usize, bytes: u64) -> Result<()> {
        self.allowance = self.allowance.checked_sub(bytes).ok_or_else(|| {
            let (bytes, factor) = (limits::EXPANSION_BYTES, limits::EXPANSION_FACTOR);
            let cause = format!(
                "defaults, or edges between sets of nodes or across levels, expand the input past the \
                 limit of {factor} times its size and {bytes} bytes more"
            );
            self.locate(at, Error::new(ErrorKind::Limit, cause))
        })?;
        Ok(())
    }

    /// Takes the number by which a drawing of ours says which rules it was made under.
    pub(super) fn take_mark(&mut self, format: &str) {
        self.graph.annotations.author = Author::Marked;
        if format.trim().parse().is_ok_and(|format: f64| format > FORMAT.into()) {
            self.warnings.add("a later release wrote this drawing; what is new in it is only data");
        }
    }

    /// Notes that the file is written as we write ours, whether or not it has a mark.
    pub(super) fn know_as_ours(&mut self) {
        if self.graph.annotations.author == Author::Other {
            self.graph.annotations.author = Author::Unmarked;
        }
    }

    pub(super) fn finish(mut self) -> Graph {
        let annotations = &mut self.graph.annotations;
        annotations.ids = self.ids.finish();
        annotations.attributes = self.attributes.finish();
        annotations.warnings = self.warnings.into_lines(self.text);
        self.graph.demands.are_only_read = true;
        self.graph
    }
}

/// The whole number that a text such as `12`, `12.0` or `1.2e1` stands for.
pub(super) fn whole_number(text: &str) -> Option<u64> {
    // Above 2^53 a float may have been rounded, and two ids would become one.
    let is_exact = |value: &f64| value.fract() == 0.0 && (0.0..9e15).contains(value);
    text.parse().ok().or_else(|| text.parse().ok().filter(is_exact).map(|value| value as u64))
}
